"""The case's fields, its steps and its examples."""

from ecpcore.cases import Case, Example, fields
from ecpcore.cases.flange import SHAPE, SLAB_FIELDS, slab_of
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.report.model import Report
from ecpcore.rules.reinforcement import MIN_HANGER
from ecpcore.sections.flexure import Flexure, design_flexure
from ecpcore.words import msg

FIELDS = (
    fields.moment("M"),
    SHAPE,
    fields.size("b", required=True),
    fields.size("t"),
    *SLAB_FIELDS,
    fields.FCU,
    fields.FY,
    fields.EFFECTIVE_DEPTH,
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


def solve(values: Values, report: Report) -> None:
    values = fields.with_overall_depth(values, report)
    if not values["M"] and "t" not in values:
        raise InputError("M", msg("error.no_load"))
    fields.check_cover(values, "t")
    brief, slab, hanger = (
        fields.brief_of(values, report),
        slab_of(values, report),
        float(values["hanger_dia"]),
    )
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
