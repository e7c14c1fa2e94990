"""A section that the user describes: by sizes and bars as on a drawing, or as a polygon."""

import math
from collections import Counter
from dataclasses import replace

import numpy as np

from ecpcore.bars import placing
from ecpcore.bars.layout import Detailing, Layout
from ecpcore.errors import InputError
from ecpcore.inputs.bar_text import read_bars
from ecpcore.inputs.fields import YES_NO, Choice, Text, Values
from ecpcore.inputs.polygon import SECTION
from ecpcore.mechanics import shape
from ecpcore.mechanics.shape import Shape
from ecpcore.sections import fields
from ecpcore.sections.perimeter import outline_of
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
    replace(fields.STIRRUP, choices=fields.diameters(6, 20)),
    SECTION,
)


def is_column(values: Values) -> bool:
    only_bent = values.get("N") == 0 and not values.get("My") and values["shape"] == "rectangle"
    usual = "beam" if only_bent or values["shape"] in ("T", "L") else "column"
    return bool(values.get("member", usual) == "column")


def has_bars(values: Values) -> bool:
    return any(name in values for name in ("section", "bars", *_FACE_FIELDS))


def sizes_of(values: Values) -> dict[str, float]:
    for name in _SIZES[values["shape"]]:
        if name not in values:
            raise InputError(name, msg("error.required"))
    if values["shape"] == "polygon":
        raise InputError("section", msg("error.required"))
    return {name: values[name] for name in _SIZES[values["shape"]]}


def _outline(values: Values) -> Shape:
    sizes = sizes_of(values)
    if "B" not in sizes:
        return outline_of(sizes)
    if sizes["B"] < sizes["b"]:
        raise InputError("B", msg("error.flange_width"))
    if sizes["ts"] >= sizes["t"]:
        raise InputError("ts", msg("error.slab_depth"))
    b, t, flange, slab = sizes.values()
    return shape.flanged(values["shape"], b, t, flange, slab, values.get("restrained") == "yes")


def _share_out(bars: list[float], width: float, depth: float, detailing: Detailing) -> list[list[float]]:
    """A total as (bottom, top, one side): the largest in the corners, opposite faces alike."""
    if len(bars) < 4 or any(count % 2 for count in Counter(bars).values()):
        raise InputError("bars", msg("capacity.uneven"))
    pairs = sorted(bars, reverse=True)[::2]
    inset = 2 * detailing.side_inset(pairs[0])
    on_end, on_side = placing.even_split(len(bars), max(width - inset, 1), max(depth - inset, 1))
    rest = pairs[2:]
    # Where sizes are mixed the larger ones go to the sides, which is the safe guess for the depth.
    side, end = rest[:on_side], pairs[:2] + rest[on_side:]
    assert len(end) == on_end
    return [end, end, side]


def _placed(values: Values, outline: Shape, heading: float) -> tuple[Layout | None, ...]:
    detailing = fields.detailing_of(values, is_column(values))
    by_face = [read_bars(name, values[name]) if name in values else [] for name in _FACE_FIELDS]
    if "bars" not in values:
        return (placing.place_faces(outline, values["b"], detailing, *by_face),)
    if any(by_face):
        raise InputError("bars", msg("capacity.total_or_faces"))
    bars = read_bars("bars", values["bars"])
    if "D" in values:
        return placing.place_ring(outline, values["D"], detailing, bars, heading)
    if "side" in values:
        if len(bars) < 6:
            raise InputError("bars", msg("capacity.six_corners"))
        return (placing.place_hexagon(outline, values["side"], detailing, bars),)
    return (
        placing.place_faces(
            outline, values["b"], detailing, *_share_out(bars, values["b"], values["t"], detailing)
        ),
    )


def given_layouts(values: Values, heading: float = math.pi / 2) -> tuple[Layout, ...]:
    """Every way in which the described section may stand. `heading` is where the moment crushes a circle."""
    if "section" in values:
        described = values.keys() & {"b", "t", "D", "side", "bars", *_FACE_FIELDS}
        if described:
            raise InputError("section", msg("capacity.polygon_or_sizes", names=", ".join(sorted(described))))
        return (values["section"],)
    outline = _outline(values)
    if "cover" in values:
        fields.check_cover(values, "t", "D", "side", *(["b"] if is_column(values) else []))
    if not has_bars(values):
        raise InputError("bars", msg("capacity.no_bars"))
    layouts = tuple(filter(None, _placed(values, outline, heading)))
    if not layouts or ("b" not in values and least_gap(layouts[0]) < 0):
        named = next(name for name in ("bars", *_FACE_FIELDS) if name in values)
        raise InputError(named, msg("capacity.no_room"))
    return layouts


def least_gap(layout: Layout) -> float:
    """The smallest clear distance between two bars."""
    x, y, diameter = np.array([bar[:3] for bar in layout.bars]).T
    gaps = np.hypot(x - x[:, None], y - y[:, None]) - (diameter + diameter[:, None]) / 2
    np.fill_diagonal(gaps, np.inf)
    return float(gaps.min())
