"""The case's fields, its steps and its examples."""

from collections.abc import Iterator, Mapping

import numpy as np

from ecpcore.cases import Case, Example, fields, given
from ecpcore.cases.table.assignments import MAX_SECTIONS, Assignments, on_line
from ecpcore.errors import InputError
from ecpcore.inputs.fields import YES_NO, Choice, Text, Values
from ecpcore.inputs.numbers import excerpt, is_blank
from ecpcore.inputs.reading import unknown_name
from ecpcore.report.model import Report
from ecpcore.sections.given import GivenSection
from ecpcore.tables import MAX_CHARACTERS
from ecpcore.tables.checking import check_rows
from ecpcore.tables.files import File, file_text
from ecpcore.tables.header import DEFAULT_UNITS, FORCE_UNITS, MOMENT_UNITS
from ecpcore.tables.reading import ForceTable, header_of, read_table
from ecpcore.tables.sheet import write_outcomes, write_reading
from ecpcore.words import msg

_CORRECTIONS = (
    *(Text(name=f"col_{role}", max_length=100, advanced=True) for role in ("N", "Mx", "My", "label")),
    Choice(name="compression", choices=("positive", "negative"), advanced=True),
    Choice(name="force_unit", choices=tuple(FORCE_UNITS), advanced=True),
    Choice(name="moment_unit", choices=tuple(MOMENT_UNITS), advanced=True),
    Choice(name="decimal", choices=("point", "comma"), advanced=True),
)
FIELDS = (
    Text(name="text", multiline=True, max_length=MAX_CHARACTERS, sample="N,Mx,My\n1200,80,25"),
    File(name="file", advanced=True),
    Text(name="sheet", advanced=True),
    *given.OUTLINE_FIELDS,
    fields.FCU,
    fields.FY,
    Assignments(name="sections", multiline=True, max_length=200_000, sample="C1, C2: 300x600 8Ø16\nC3: D500"),
    *_CORRECTIONS,
    Choice(name="separately", choices=YES_NO, default="no", advanced=True),
    fields.COLUMN_BAR,
    *given.DETAIL_FIELDS,
    *fields.SLENDERNESS,
)
_OWN_TO_A_SECTION = {field.name for field in given.OUTLINE_FIELDS} | {
    "bars_bottom",
    "bars_top",
    "bars_side",
    "section",
}


def _table(values: Values, report: Report) -> ForceTable:
    if ("text" in values) == ("file" in values):
        raise InputError("text", msg("table.text_or_file"))
    if "file" in values:
        return read_table(file_text(values["file"], "file", values.get("sheet")), values, "file", report)
    return read_table(values["text"], values, "text", report)


def _groups(values: Values, table: ForceTable) -> Iterator[tuple[str, Values, list[int]]]:
    """Each section with its rows, and the labels of its line in `sections` if it has one."""
    rows: dict[str, list[int]] = {}
    for row, label in enumerate(table.labels):
        rows.setdefault(label.casefold(), []).append(row)
    known = set(rows)
    shared = {name: value for name, value in values.items() if name not in _OWN_TO_A_SECTION}
    for line in values.get("sections", ()):
        own = []
        for label in line.labels:
            if table.header.label is None:
                raise InputError("col_label", msg("table.no_labels"))
            if label.casefold() not in rows:
                twice = msg("table.label_twice", label=excerpt(label))
                names = list(dict.fromkeys(table.labels))[:MAX_SECTIONS]
                raise InputError(
                    "sections", twice if label.casefold() in known else unknown_name(label, names)
                )
            own += rows.pop(label.casefold())
        yield ", ".join(line.labels), {**shared, **line.section}, sorted(own)
    if not rows:
        return
    if "sections" in values and not values.keys() & (_OWN_TO_A_SECTION - {"shape"}):
        missing = ", ".join(excerpt(table.labels[own[0]]) or "—" for own in list(rows.values())[:10])
        raise InputError("sections", msg("table.unassigned", labels=missing))
    if values["separately"] == "no" or given.has_bars(values):
        yield "", values, sorted(row for own in rows.values() for row in own)
    elif len(rows) > MAX_SECTIONS:
        raise InputError("separately", msg("table.too_many_sections", limit=MAX_SECTIONS))
    else:
        yield from (("", values, own) for own in rows.values())


def _section(values: Values, report: Report) -> GivenSection:
    section = given.read_section(values, report)
    if not section.has_bars:
        fields.check_cover(values, "b", "t", "D", "side")
    return section


def solve(values: Values, report: Report) -> None:
    table, done, checked = _table(values, report), 0, []
    write_reading(report, table)

    def advance(count: int) -> None:
        nonlocal done
        done += count
        # Designing goes through the rows more than once, and then the bar starts again.
        report.progress(msg("table.stage.checking"), (done - 1) % len(table.numbers) / len(table.numbers))

    for labels, section, rows in list(_groups(values, table)):
        try:
            checked.append(
                check_rows(report, _section(section, report), np.array(rows), table.loads, advance)
            )
        except InputError as error:
            raise on_line(labels, error) if labels and error.field in _OWN_TO_A_SECTION else error from None
    write_outcomes(report, table, checked)


def _pin_units(inputs: Mapping[str, object], units: str) -> dict[str, object]:
    """A table that states no units is read in the design's, so a switch must write those down."""
    text = inputs.get("text")
    try:
        chosen = {
            f.name: f.read(inputs[f.name], units) for f in _CORRECTIONS if not is_blank(inputs.get(f.name))
        }
        if not isinstance(text, str) or header_of(text, chosen, units).states_units:
            return {}
    except InputError:
        return {}
    pinned = zip(("force_unit", "moment_unit"), DEFAULT_UNITS[units], strict=True)
    return {name: unit for name, unit in pinned if name not in chosen}


_EXPORT = """TABLE:  Element Forces - Columns
Story,Column,Output Case,Station,P,M2,M3
,,,m,kN,kN-m,kN-m
Story2,C1,ULS1,0,-980,-18,64
Story2,C2,ULS1,0,-1420,35,-88
Story1,C1,ULS1,0,-1650,24,92
Story1,C1,ULS2,0,-720,12,185
Story1,C2,ULS1,0,-2480,61,-140
Story1,C2,ULS2,0,-1910,128,-236
Story1,C3,ULS1,0,-1380,30,42
Story1,C3,ULS2,0,95,22,58
"""
_PLAIN = "N,Mx,My\n1200,80,25\n900,150,10\n1650,40,40\n400,170,0\n-150,60,15\n"
_MATERIALS = {"fcu": 25, "fy": 360}
CASE = Case(
    "table",
    FIELDS,
    solve,
    examples=(
        Example("table.check", {"text": _EXPORT, "b": 400, "t": 600, "bars": "14Ø22", **_MATERIALS}),
        Example("table.design", {"text": _PLAIN, "b": 300, "t": 600, **_MATERIALS}),
        Example(
            "table.sections",
            {"text": _EXPORT, "sections": "C1: 300x600 10Ø18\nC2: 400x700\nC3: D500", **_MATERIALS},
        ),
    ),
    headline=("utilisation",),
    exercise=(),
    not_checked=("ultimate_rows", "shear", "stirrups", "laps", "earthquake"),
    pin_units=_pin_units,
)
