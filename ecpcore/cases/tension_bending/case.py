"""The case's fields, its steps and its examples."""

from ecpcore.cases import Ask, Case, Example, fields
from ecpcore.inputs.fields import Values
from ecpcore.report.model import Report
from ecpcore.sections.tension import Tension, design_tension

FIELDS = (
    fields.moment("M", required=False),
    fields.force("T", 0.001),
    fields.size("b", required=True),
    fields.size("t"),
    fields.FCU,
    fields.FY,
    fields.EFFECTIVE_DEPTH,
    fields.BEAM_BAR,
    fields.COVER,
    fields.CLEAR,
    fields.AGGREGATE,
    fields.STIRRUP,
)


def solve(values: Values, report: Report) -> None:
    values = fields.with_overall_depth(values, report)
    fields.check_cover(values, "t")
    brief = fields.brief_of(values, report)
    design_tension(Tension(brief, values.get("M", 0.0), values["T"], values["b"], values.get("t")), report)


_TCM = {"b": 30, "fcu": 250, "fy": 3600}
CASE = Case(
    "tension-bending",
    FIELDS,
    solve,
    examples=(
        Example("tension.tie", {"M": 0, "T": 500, "b": 300, "fcu": 25, "fy": 360}),
        Example("tension.big", {"M": 30, "T": 30, **_TCM}, "tcm"),
        Example("tension.small", {"M": 10, "T": 60, "t": 50, **_TCM}, "tcm"),
    ),
    headline=("As", "As2", "utilisation"),
    exercise=("t", Ask("As", in_all={"tie": "As_tie"}), Ask("As2", routes=("small", "big"))),
    not_checked=("shear", "cracking", "tie_splices"),
)
