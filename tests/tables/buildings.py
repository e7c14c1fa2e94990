"""A made-up building, as ETABS lays out its workbook. Its forces come from a seeded rule, not an analysis."""

import io

import numpy as np
import openpyxl

HEIGHT, SPAN, BEAM_DEPTH = 3.2, 6.0, 0.6
_FORCES = ["P", "V2", "V3", "T", "M2", "M3"]
_UNITS = ["kN", "kN", "kN", "kN-m", "kN-m", "kN-m"]
_CASE = ["Output Case", "Case Type", "Step Type"]
# In kN from each floor, for a corner, an edge and an inner column.
_FLOOR_LOADS = (130, 230, 380)


def workbook(sheets):
    """From a sheet's name to its rows."""
    book, out = openpyxl.Workbook(write_only=True), io.BytesIO()
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(out)
    return out.getvalue()


def _column_size(load):
    area = 1e3 * load / 9
    width = 300 if area < 300 * 900 else 500
    return width, int(max(400, np.ceil(area / width / 200) * 200))


def _frame_table(title, label, rows):
    titles = ["Story", label, "Unique Name", *_CASE, "Station", *_FORCES, "Element", "Elem Station"]
    return [[f"TABLE:  {title}"], titles, [*[None] * 6, "m", *_UNITS, None, "m"], *rows]


def building(storeys=6, columns=9, beams=6, piers=1, combinations=4):
    """The sheets. `columns`, `beams` and `piers` are for each storey."""
    random = np.random.default_rng(12)
    forces = {"Column": [], "Beam": [], "Pier": []}
    frames, sections, walls = [], {"B25x60": (250, 600, "Beam")}, []
    column_shares, beam_shares = random.uniform(0.75, 1.15, columns), random.uniform(0.4, 1.3, beams)

    def add(kind, storey, label, case, station, values):
        own = str(len(frames))
        named = [storey, label, own, f"ULS{case + 1}", "Combination", None]
        forces[kind].append([*named, station, *np.round(values, 4).tolist(), own, station])

    for floors in range(1, storeys + 1):
        storey = f"Story{storeys + 1 - floors}"
        sways = [0, *random.uniform(-1, 1, combinations - 1)]
        for number, share in enumerate(column_shares):
            each = _FLOOR_LOADS[number % 3]
            b, t = _column_size(each * 2 * np.ceil(floors / 2))
            sections[f"C{b}x{t}"] = b, t, "Column"
            frames.append([storey, f"C{number + 1}", str(len(frames)), "Column", HEIGHT, f"C{b}x{t}"])
            for case, sway in enumerate(sways):
                load = each * floors * share * (1 - 0.3 * abs(sway))
                m3, m2 = t * (0.05 + 0.12 * sway) * share, b * random.uniform(-0.08, 0.08)
                clear = round(HEIGHT - BEAM_DEPTH, 3)
                for along in (0, 0.5, 1):
                    bent = 1 - 1.8 * along
                    values = -load + 12 * along, 1.8 * m3 / clear, 1.8 * m2 / clear, 0.3, m2 * bent, m3 * bent
                    add("Column", storey, f"C{number + 1}", case, along * clear, values)
        for number, share in enumerate(beam_shares):
            frames.append([storey, f"B{number + 1}", str(len(frames)), "Beam", SPAN, "B25x60"])
            for case, sway in enumerate(sways):
                w = 45 * share * (1 - 0.3 * abs(sway))
                left, right = -w * SPAN**2 / 16 + 45 * sway, -w * SPAN**2 / 10 - 45 * sway
                for x in np.linspace(0, SPAN, 5).tolist():
                    moment = left + (right - left) * x / SPAN + w * x * (SPAN - x) / 2
                    shear = -((right - left) / SPAN + w * (SPAN / 2 - x))
                    add("Beam", storey, f"B{number + 1}", case, x, (0, shear, 0, 0.5, 0, moment))
        for number in range(1, piers + 1):
            base = (storeys - floors) * HEIGHT
            walls.append([storey, f"P{number}", 0, 1, 0, 2.5, 0.25, 2.5, 0.25, "C25", base, base + HEIGHT])
            for case, sway in enumerate(sways):
                for location, arm in (("Top", floors - 0.8), ("Bottom", floors)):
                    values = np.round([-420 * floors, 70 * floors * sway, 3, 1, 5, 70 * arm**2 * sway], 4)
                    forces["Pier"].append(
                        [
                            storey,
                            f"P{number}",
                            f"ULS{case + 1}",
                            "Combination",
                            None,
                            location,
                            *values.tolist(),
                        ]
                    )
    sheets = {
        "Program Control": [["TABLE:  Program Control"], ["ProgramName", "Version"], [], ["ETABS", "21.0.0"]],
        "Element Forces - Beams": _frame_table("Element Forces - Beams", "Beam", forces["Beam"]),
        "Element Forces - Columns": _frame_table("Element Forces - Columns", "Column", forces["Column"]),
        "Frame Assigns - Summary": [
            ["TABLE:  Frame Assignments - Summary"],
            ["Story", "Label", "UniqueName", "Design Type", "Length", "Analysis Section", "Design Section"],
            [None, None, None, None, "m"],
            *([*row, row[-1]] for row in frames),
        ],
        "Frame Sec Def - Conc Rect": [
            ["TABLE:  Frame Section Property Definitions - Concrete Rectangular"],
            ["Name", "Material", "From File?", "Depth", "Width", "Design Type"],
            [None, None, None, "mm", "mm"],
            *([name, "C25", "No", t, b, kind] for name, (b, t, kind) in sections.items()),
        ],
        "Pier Forces": [
            ["TABLE:  Pier Forces"],
            ["Story", "Pier", *_CASE, "Location", *_FORCES],
            [*[None] * 6, *_UNITS],
            *forces["Pier"],
        ],
        "Pier Section Properties": [
            ["TABLE:  Pier Section Properties"],
            [
                "Story",
                "Pier",
                "AxisAngle",
                "# Area Objects",
                "# Line Objects",
                "Width Bottom",
                "Thickness Bottom",
                "Width Top",
                "Thickness Top",
                "Material",
                "CG Bottom Z",
                "CG Top Z",
            ],
            [None, None, "deg", None, None, "m", "m", "m", "m", None, "m", "m"],
            *walls,
        ],
    }
    return {name: rows for name, rows in sheets.items() if len(rows) > 3}
