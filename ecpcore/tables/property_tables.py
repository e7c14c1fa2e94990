"""Reads the tables in which an export describes its model.

In ETABS and SAP2000 the depth (t3), and a pier's width, lie along local axis 2, and M3 bends them.
So they are t.
"""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ecpcore.errors import InputError
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.tables.blocks import Block
from ecpcore.tables.cells import read_cells
from ecpcore.tables.dialects import Titles
from ecpcore.tables.properties import Definition, Properties, Property
from ecpcore.tables.titles import names_of, split_title
from ecpcore.tables.units import LENGTH_UNITS, stress_size, unit_name
from ecpcore.words import msg

Row = Mapping[str, Any]
_KINDS = {"column": "column", "brace": "column", "beam": "beam"}
_NOT_SOLID = re.compile("steel|tube|pipe|fill|encase|box|hollow|precast|rod")
_HOLLOW_TITLES = ("flangethickness", "webthickness", "wallthickness")


def _positive(length: float) -> float | None:
    return length if length > 0 else None


def _sizes(**sizes: Iterable[float]) -> dict[str, float]:
    """The least of each, where it varies along the member. None at all if one is no number."""
    given = {name: [size for size in along if not math.isnan(size)] for name, along in sizes.items()}
    return {name: min(along) for name, along in given.items()} if all(given.values()) else {}


def _key(family: str, row: Row) -> tuple[str, str, str]:
    return family, row["storey"].casefold(), row["label"].casefold()


def _add_frame(found: Properties, row: Row) -> None:
    known = found.members.get(_key("frame", row), Property())
    found.members[_key("frame", row)] = Property(
        row["section"] or known.section,
        length=_positive(row["length"]) or known.length,
        kind=_KINDS.get(row["kind"].casefold(), known.kind),
    )


def _add_section(found: Properties, row: Row) -> None:
    shape, sizes = (row["shape"] or row["caption"]).casefold(), {}
    if not _NOT_SOLID.search(shape):
        if "circ" in shape:
            sizes = _sizes(D=[row["diameter"], row["depth"]])
        elif "rect" in shape:
            sizes = _sizes(b=[row["width"]], t=[row["depth"]])
    known = found.sections.get(row["name"].casefold(), Property())
    kind = _KINDS.get(row["kind"].casefold(), known.kind)
    found.sections[row["name"].casefold()] = Property(
        row["name"], sizes or known.sizes, None, kind, row["material"]
    )


def _add_use(kind: str) -> Callable[[Properties, Row], None]:
    def add(found: Properties, row: Row) -> None:
        name = row["name"].casefold()
        found.sections[name] = replace(found.sections.get(name, Property()), kind=kind)

    return add


def _add_pier(found: Properties, row: Row) -> None:
    sizes = _sizes(b=[row["thickness"], row["other_thickness"]], t=[row["width"], row["other_width"]])
    is_compound = row["areas"] not in ("", "0", "1") or row["lines"] not in ("", "0")
    height = _positive(row["top"] - row["bottom"])
    found.members[_key("pier", row)] = Property("", sizes, height, "pier", row["material"], is_compound)


def _add_spandrel(found: Properties, row: Row) -> None:
    sizes = _sizes(b=[row["thickness"], row["other_thickness"]], t=[row["depth"], row["other_depth"]])
    found.members[_key("spandrel", row)] = Property(
        "", sizes, _positive(row["length"]), "beam", row["material"]
    )


def _add_storey(found: Properties, row: Row) -> None:
    if row["height"] > 0:
        found.heights[row["name"].casefold()] = row["height"]


def _plain_number(text: str) -> float | None:
    try:
        return float(text.replace(",", "."))
    except ValueError:
        return None


def _add_concrete(found: Properties, row: Row) -> None:
    number, size = _plain_number(row["strength"]), stress_size(row["units"]["strength"])
    if number and size:
        found.strengths[row["name"].casefold()] = number * size


def _add_term(found: Properties, row: Row) -> None:
    """A row with no name goes on with the combination above it."""
    name = row["name"].casefold() or next(reversed(found.combinations), "")
    if name and (factor := _plain_number(row["factor"])) is not None:
        definition = found.combinations.setdefault(name, Definition("env" in row["type"].casefold()))
        definition.terms.append((row["case"], factor))


@dataclass(frozen=True)
class _Layout:
    """A kind of table, with one title from each of `marks`. `texts` and `lengths` name the cells to read."""

    marks: tuple[Titles, ...]
    texts: Mapping[str, Titles]
    lengths: Mapping[str, Titles]
    add: Callable[[Properties, Row], None]


_STOREY = {"storey": ("story", "storey")}
_MATERIAL = {"material": ("material",)}
_NAME = ("name", "sectionname")
_FRAME = ("label", "frame", "columnbay", "beambay", "column", "beam", "line")
_ASSIGNED = ("analysissection", "analsect", "analysissect", "sectionproperty")
_FRAME_TEXTS = {**_STOREY, "label": _FRAME, "section": _ASSIGNED, "kind": ("designtype", "linetype")}
_CONCRETE = {"name": ("material", "name"), "strength": ("fc", "fcu", "fck")}
_TERM = {
    "name": ("name", "comboname"),
    "type": ("type", "combotype"),
    "case": ("loadname", "loadcase/combo", "casename"),
    "factor": ("sf", "scalefactor"),
}
_PIER_PARTS = {"areas": ("#areaobjects", "numareaobj"), "lines": ("#lineobjects", "numlineobj")}
_LAYOUTS = (
    _Layout(
        (("pier",), ("widthbottom", "widthbot"), ("thicknessbottom", "thickbot")),
        {**_STOREY, **_MATERIAL, **_PIER_PARTS, "label": ("pier",)},
        {
            "width": ("widthbottom", "widthbot"),
            "thickness": ("thicknessbottom", "thickbot"),
            "other_width": ("widthtop",),
            "other_thickness": ("thicknesstop", "thicktop"),
            "bottom": ("cgbottomz", "cgbotz"),
            "top": ("cgtopz",),
        },
        _add_pier,
    ),
    _Layout(
        (("spandrel",), ("depthleft",), ("thicknessleft",)),
        {**_STOREY, **_MATERIAL, "label": ("spandrel",)},
        {
            "depth": ("depthleft",),
            "thickness": ("thicknessleft",),
            "other_depth": ("depthright",),
            "other_thickness": ("thicknessright",),
            "length": ("length",),
        },
        _add_spandrel,
    ),
    _Layout((_FRAME, _ASSIGNED), _FRAME_TEXTS, {"length": ("length",)}, _add_frame),
    _Layout(
        (_FRAME, ("length",), ("jointi", "uniquepti")), _FRAME_TEXTS, {"length": ("length",)}, _add_frame
    ),
    _Layout(
        (_NAME, ("material",), ("depth", "t3", "diameter")),
        {**_MATERIAL, "name": _NAME, "shape": ("shape",), "kind": ("designtype",)},
        {"depth": ("depth", "t3"), "width": ("width", "t2", "widthtop"), "diameter": ("diameter",)},
        _add_section,
    ),
    _Layout((("sectionname",), ("reinfconfig",)), {"name": _NAME}, {}, _add_use("column")),
    _Layout((("sectionname",), ("topcover",), ("botcover",)), {"name": _NAME}, {}, _add_use("beam")),
    _Layout(
        (("name", "story"), ("height",), ("masterstory", "similarto")),
        {"name": ("name", "story")},
        {"height": ("height",)},
        _add_storey,
    ),
    _Layout(tuple(_CONCRETE.values()), _CONCRETE, {}, _add_concrete),
    _Layout(tuple(_TERM.values()), _TERM, {}, _add_term),
)


def _layout_of(cells: Sequence[str]) -> _Layout | None:
    names = set(names_of(cells))
    return next((one for one in _LAYOUTS if all(map(names.intersection, one.marks))), None)


def describes_the_model(cells: Sequence[str]) -> bool:
    return _layout_of(cells) is not None


def _rows(
    block: Block, delimiter: str, header: tuple[int, list[str]], layout: _Layout, decimal: str | None
) -> Iterator[Row]:
    titles = header[1]
    names = names_of(titles)
    records = [
        (number, cells + [""] * len(titles))
        for number, cells in block.records(delimiter)
        if number > header[0]
    ]

    def column(options: Titles) -> int | None:
        return next((names.index(name) for name in options if name in names), None)

    lengths = {name: at for name, options in layout.lengths.items() if (at := column(options)) is not None}
    below = records[0][1] if records else [""] * len(titles)
    factors = {}
    for name, at in lengths.items():
        unit = unit_name(below[at], "length") or unit_name(split_title(titles[at])[1], "length")
        if unit is None:
            problem = msg("table.no_length_unit", table=excerpt(block.name), column=excerpt(titles[at]))
            raise InputError(block.field, problem)
        factors[name] = LENGTH_UNITS[unit]
    if any(unit_name(below[at], "length") for at in lengths.values()):
        records = records[1:]
    # A blank is a size that this shape does not have.
    cells = [row[at].strip() or "nan" for _, row in records for at in lengths.values()]
    numbers = iter(read_cells(cells, [number for number, _ in records], decimal, delimiter in ";؛").tolist())
    texts = {name: column(options) for name, options in layout.texts.items()}
    units = {name: split_title(titles[at])[1] or below[at] for name, at in texts.items() if at is not None}
    for _, row in records:
        read: dict[str, Any] = dict.fromkeys(layout.lengths, math.nan)
        read |= {name: round(next(numbers) * factor, 3) for name, factor in factors.items()}
        read |= {name: "" if at is None else tidy(row[at][:60]) for name, at in texts.items()}
        yield read | {"caption": _caption(block, names), "units": units}


def _caption(block: Block, names: Sequence[str]) -> str:
    """What tells a section's shape where no cell does: the table's title, or failing that its columns."""
    if block.title:
        return block.title
    if any(name in names for name in _HOLLOW_TITLES):
        return "hollow"
    return f"{block.sheet} {'circle' if 'diameter' in names else 'rectangle'}"


def read_properties(blocks: Iterable[Block], decimal: str | None) -> tuple[Properties, list[Block]]:
    """And the blocks that they were read from."""
    found, used = Properties(), []
    for block in blocks:
        if start := block.find(describes_the_model):
            delimiter, header = start
            layout = _layout_of(header[1])
            assert layout
            used.append(block)
            for row in _rows(block, delimiter, header, layout, decimal):
                layout.add(found, row)
    return found, used
