"""Hypothesis strategies for the section cases' inputs, in SI units."""

import math

from hypothesis import strategies as st

from ecpcore import cases
from ecpcore.inputs.fields import Choice, Number
from ecpcore.units import COUNT

DESIGN_CASES = ("axial", "compression-bending", "flexure", "tension-bending", "circular", "biaxial", "spiral")
SECTION_CASES = (*DESIGN_CASES, "shear", "capacity")


def _steps(low, high, step):
    return st.sampled_from(range(low, high + 1, step))


def _spread(low, high):
    """Evenly on a log scale, to three figures."""
    return _steps(0, 400, 1).map(lambda i: float(f"{low * (high / low) ** (i / 400):.3g}"))


def _signed(values):
    return st.tuples(values, st.sampled_from([1, 1, -1])).map(math.prod)


_WIDTH, _DEPTH = _steps(200, 600, 50), _steps(300, 1300, 50)
_MATERIALS = {"fcu": _steps(20, 45, 5), "fy": st.sampled_from([240, 280, 360, 400, 420, 500])}
_DETAILS = {"bar_dia": st.sampled_from([12, 16, 19, 22, 25]), "cover": st.sampled_from([35, 50, 65])}
_COLUMN = {
    **_DETAILS,
    "position": st.sampled_from(["interior", "edge", "corner"]),
    "height": _spread(2.5, 7),
    "braced": st.booleans(),
}


def _inputs(required, optional):
    return st.fixed_dictionaries({**required, **_MATERIALS}, optional=optional)


_LOAD, _MOMENT = _spread(100, 6000), _signed(_spread(10, 900))
PRACTICAL = {
    "axial": st.one_of(
        _inputs({"P": _LOAD}, {"b": _WIDTH, "t": _DEPTH, **_COLUMN}),
        _inputs({"P": _LOAD, "shape": st.just("square")}, {"b": _WIDTH, **_COLUMN}),
        _inputs({"P": _LOAD, "shape": st.just("circle")}, {"D": _DEPTH, **_COLUMN}),
        _inputs({"P": _LOAD, "shape": st.just("hexagon")}, {"side": _WIDTH, **_COLUMN}),
    ),
    "compression-bending": _inputs(
        {"M": _MOMENT, "N": _LOAD, "b": _WIDTH},
        {"t": _DEPTH, "member": st.just("beam"), "alpha": st.sampled_from([0.4, 0.6, 0.8]), **_COLUMN},
    ),
    "flexure": st.one_of(
        _inputs({"M": _MOMENT, "b": _WIDTH}, {"t": _DEPTH, **_DETAILS}),
        _inputs(
            {
                "M": _MOMENT,
                "b": _WIDTH,
                "shape": st.sampled_from("TL"),
                "ts": _steps(80, 160, 20),
                "B": _steps(650, 2000, 150),
            },
            {"t": _DEPTH, **_DETAILS},
        ),
    ),
    "tension-bending": _inputs(
        {"M": _signed(_spread(1, 600)), "T": _spread(10, 1500), "b": _WIDTH}, {"t": _DEPTH, **_DETAILS}
    ),
    "circular": _inputs({"M": _MOMENT, "N": _LOAD}, {"D": _DEPTH, **_COLUMN}),
    "biaxial": _inputs(
        {"N": _spread(100, 3000), "Mx": _MOMENT, "My": _signed(_spread(5, 300)), "b": _WIDTH, "t": _DEPTH},
        {"method": st.sampled_from(["beta", "unsymmetric"]), **_COLUMN},
    ),
    "spiral": _inputs({"P": _LOAD}, {"D": _DEPTH, "pitch": _steps(30, 80, 10), **_COLUMN}),
    "shear": st.fixed_dictionaries(
        {"Q": _spread(20, 900), "b": _WIDTH, "d": _DEPTH, "fcu": _MATERIALS["fcu"]},
        optional={"N": _signed(_LOAD), "fy_stirrup": st.just(360)},
    ),
    "capacity": _inputs(
        {
            "N": _signed(_LOAD),
            "Mx": _MOMENT,
            "b": _WIDTH,
            "t": _DEPTH,
            "bars": st.sampled_from(["8Ø16", "4Ø22+6Ø16"]),
        },
        {"My": _signed(_spread(5, 300)), "height": _COLUMN["height"]},
    ),
}


def _anywhere_in_range(field):
    if isinstance(field, Choice):
        return st.sampled_from(field.choices)
    if not isinstance(field, Number):
        return st.sampled_from(["1Ø6", "4Ø12", "6Ø32+2Ø10", "40Ø16", "300Ø10"])
    if field.quantity is COUNT:
        return st.integers(int(field.low), int(field.high))
    inside = _spread(max(field.low, field.high * 1e-6), field.high)
    inside = _signed(inside) if field.low < 0 else inside
    ends = st.sampled_from([field.low, field.high, max(field.low, 0)])
    return st.one_of(inside, inside, inside, ends).map(lambda value: min(max(value, field.low), field.high))


@st.composite
def extreme(draw, case):
    """Any values within the stated ranges, however far from practice."""
    inputs = {}
    for field in cases.load(case).fields:
        served = not field.only_if or inputs.get(field.only_if[0]) in field.only_if[1]
        usual = field.name in ("shape", "P") or (case == "capacity" and not field.advanced)
        wanted = (
            field.required
            or usual
            or draw(st.integers(0, 7 if field.advanced or "P_" in field.name else 1)) == 1
        )
        if served and wanted and field.name != "section":
            inputs[field.name] = draw(_anywhere_in_range(field))
    return inputs
