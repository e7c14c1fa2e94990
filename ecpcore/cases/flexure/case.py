"""The case's fields, its steps and its examples."""

import math
from dataclasses import replace

from ecpcore.cases import Case, Example, fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Number, Values
from ecpcore.report.model import Report
from ecpcore.rules.bending import SPAN_FACTORS
from ecpcore.rules.reinforcement import MIN_HANGER
from ecpcore.sections.flexure import Flexure, Slab, design_flexure
from ecpcore.units import SPAN
from ecpcore.words import msg

_FLANGED = ("shape", ("T", "L"))
FIELDS = (
    fields.moment("M"),
    Choice(name="shape", choices=("R", "T", "L"), default="R"),
    fields.size("b", required=True),
    fields.size("t"),
    replace(fields.size("ts", required=True, low=30), symbol="t_s", only_if=_FLANGED),
    replace(fields.size("B"), only_if=_FLANGED),
    Number(name="span", symbol="L", quantity=SPAN, low=0.5, high=60, only_if=_FLANGED),
    Number(name="spacing", quantity=SPAN, low=0.1, high=30, only_if=_FLANGED),
    Choice(name="span_kind", choices=tuple(SPAN_FACTORS.value), default="simple", only_if=_FLANGED),
    fields.FCU,
    fields.FY,
    fields.BEAM_BAR,
    fields.Diameter(
        name="hanger_dia",
        choices=fields.diameters(MIN_HANGER.value, 16),
        default=MIN_HANGER.value,
        advanced=True,
    ),
    fields.COVER,
    fields.CLEAR,
    fields.AGGREGATE,
    fields.STIRRUP,
)


def _slab(values: Values, report: Report) -> Slab | None:
    if values["shape"] == "R":
        return None
    if values["ts"] >= values.get("t", math.inf):
        raise InputError("ts", msg("error.slab_depth"))
    spacings = values.keys() & {"span", "spacing"}
    if "B" in values:
        if values["B"] < values["b"]:
            raise InputError("B", msg("error.flange_width"))
        if spacings:
            report.warnings.append(msg("flexure.given_flange"))
        return Slab(values["shape"], values["ts"], values["B"], span=values.get("span", 0.0))
    for name in ("span", "spacing"):
        if name not in values:
            raise InputError(name if spacings else "B", msg("flexure.no_flange"))
    if values["spacing"] < values["b"]:
        raise InputError("spacing", msg("error.flange_width"))
    return Slab(values["shape"], values["ts"], None, values["span"], values["spacing"], values["span_kind"])


def solve(values: Values, report: Report) -> None:
    if not values["M"] and "t" not in values:
        raise InputError("M", msg("error.no_load"))
    fields.check_cover(values, "t")
    brief, slab, hanger = fields.brief_of(values, report), _slab(values, report), float(values["hanger_dia"])
    design_flexure(Flexure(brief, values["M"], values["b"], values.get("t"), slab, hanger), report)


_TCM = {"fcu": 225, "fy": 3600}
CASE = Case(
    "flexure",
    FIELDS,
    solve,
    examples=(
        Example("flexure.given", {"M": 180, "b": 250, "t": 600, "fcu": 25, "fy": 360}),
        Example("flexure.sized", {"M": 37.57, "b": 35, "fcu": 250, "fy": 3600}, "tcm"),
        Example(
            "flexure.tee",
            {
                "M": 6,
                "shape": "T",
                "b": 25,
                "t": 45,
                "ts": 14,
                "span": 6,
                "spacing": 2.5,
                "span_kind": "end",
                **_TCM,
            },
            "tcm",
        ),
        Example("flexure.doubly", {"M": 370, "b": 300, "t": 600, "fcu": 25, "fy": 360}),
        Example(
            "flexure.deep_block",
            {"M": 800, "shape": "L", "b": 300, "t": 800, "ts": 100, "B": 700, "fcu": 25, "fy": 400},
        ),
    ),
    headline=("As", "As_provided", "utilisation"),
    exercise=("t", "As"),
    not_checked=("shear", "service", "laps", "deep_or_narrow", "earthquake"),
)
