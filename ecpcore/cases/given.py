"""The fields of a section that the user describes: by sizes and bars as on a drawing, or as a polygon."""

from dataclasses import replace

from ecpcore.cases import fields
from ecpcore.cases.bar_text import read_bars
from ecpcore.cases.polygon import SECTION
from ecpcore.errors import InputError
from ecpcore.inputs.fields import YES_NO, Choice, Text, Values
from ecpcore.report.model import Report
from ecpcore.sections.given import GivenSection
from ecpcore.words import msg

_WITH_FACES = ("rectangle", "T", "L")
_SIZES = {
    "rectangle": ("b", "t"),
    "circle": ("D",),
    "hexagon": ("side",),
    "T": ("b", "t", "B", "ts"),
    "L": ("b", "t", "B", "ts"),
    "polygon": (),
}
_FACE_FIELDS = ("bars_bottom", "bars_top", "bars_side")

OUTLINE_FIELDS = (
    Choice(name="shape", choices=tuple(_SIZES), default="rectangle"),
    fields.for_shapes(fields.size("b"), *_WITH_FACES),
    fields.for_shapes(fields.size("t"), *_WITH_FACES),
    fields.for_shapes(fields.size("D"), "circle"),
    fields.for_shapes(fields.size("side"), "hexagon"),
    fields.for_shapes(fields.size("B"), "T", "L"),
    fields.for_shapes(replace(fields.size("ts", low=30), symbol="t_s"), "T", "L"),
    Text(name="bars", sample="8Ø16", only_if=("shape", (*_WITH_FACES, "circle", "hexagon"))),
)
DETAIL_FIELDS = (
    *(Text(name=name, sample="3Ø16", only_if=("shape", _WITH_FACES), advanced=True) for name in _FACE_FIELDS),
    Choice(name="member", choices=("column", "beam"), advanced=True),
    Choice(name="restrained", choices=YES_NO, default="no", only_if=("shape", ("L",)), advanced=True),
    fields.POSITION,
    fields.COVER,
    fields.CLEAR,
    fields.AGGREGATE,
    replace(fields.STIRRUP, choices=fields.diameters(6, 20)),
    SECTION,
)


def _is_column(values: Values) -> bool:
    only_bent = values.get("N") == 0 and not values.get("My") and values["shape"] == "rectangle"
    usual = "beam" if only_bent or values["shape"] in ("T", "L") else "column"
    return bool(values.get("member", usual) == "column")


def has_bars(values: Values) -> bool:
    return any(name in values for name in ("section", "bars", *_FACE_FIELDS))


def _sizes_of(values: Values) -> dict[str, float]:
    for name in _SIZES[values["shape"]]:
        if name not in values:
            raise InputError(name, msg("error.required"))
    if values["shape"] == "polygon":
        raise InputError("section", msg("error.required"))
    return {name: values[name] for name in _SIZES[values["shape"]]}


def read_section(values: Values, report: Report) -> GivenSection:
    brief, is_column = fields.brief_of(values, report), _is_column(values)
    if "section" in values:
        described = values.keys() & {"b", "t", "D", "side", "bars", *_FACE_FIELDS}
        if described:
            raise InputError("section", msg("capacity.polygon_or_sizes", names=", ".join(sorted(described))))
        return GivenSection(brief, "polygon", {}, is_column, polygon=values["section"])
    sizes = _sizes_of(values)
    if "B" in sizes and sizes["B"] < sizes["b"]:
        raise InputError("B", msg("error.flange_width"))
    if "ts" in sizes and sizes["ts"] >= sizes["t"]:
        raise InputError("ts", msg("error.slab_depth"))
    if "cover" in values:
        fields.check_cover(values, "t", "D", "side", *(["b"] if is_column else []))
    bars = {name: read_bars(name, values[name]) for name in ("bars", *_FACE_FIELDS) if name in values}
    if "bars" in bars and len(bars) > 1:
        raise InputError("bars", msg("capacity.total_or_faces"))
    return GivenSection(brief, values["shape"], sizes, is_column, bars, values.get("restrained") == "yes")
