"""The case's fields, its steps and its examples."""

from ecpcore.cases import Case, Example, fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Number, Values
from ecpcore.report.model import Report
from ecpcore.sections.compression import Compression, design_compression
from ecpcore.words import msg

FIELDS = (
    fields.moment("M"),
    fields.force("N"),
    fields.size("b", required=True),
    fields.size("t"),
    fields.FCU,
    fields.FY,
    Choice(name="member", choices=("column", "beam"), default="column"),
    Number(name="alpha", symbol="α", low=0, high=1, default=1, advanced=True),
    fields.POSITION,
    fields.BEAM_BAR,
    fields.COVER,
    fields.CLEAR,
    fields.AGGREGATE,
    fields.STIRRUP,
    *fields.SLENDERNESS,
    fields.FAR_END,
)


def solve(values: Values, report: Report) -> None:
    if not values["M"] and not values["N"]:
        raise InputError("M", msg("error.no_load"))
    fields.check_cover(values, "t", *(["b"] if values["member"] == "column" and "cover" in values else []))
    brief, is_column = fields.brief_of(values, report), values["member"] == "column"
    problem = Compression(
        brief, values["M"], values["N"], values["b"], values.get("t"), is_column, values["alpha"]
    )
    design_compression(problem, report)


_SHARED = {"b": 300, "fcu": 25, "fy": 360}
CASE = Case(
    "compression-bending",
    FIELDS,
    solve,
    examples=(
        Example("eccentric.compression", {"M": 300, "N": 3000, **_SHARED, "member": "column"}),
        Example("eccentric.tension", {"M": 300, "N": 400, **_SHARED, "member": "beam"}),
        Example("eccentric.neglected", {"M": 500, "N": 200, **_SHARED, "fcu": 30, "member": "beam"}),
        Example("eccentric.minimum", {"M": 200, "N": 1200, "t": 800, **_SHARED, "member": "column"}),
        Example("eccentric.frame", {"M": 47.82, "N": 62.65, "b": 35, "fcu": 250, "fy": 3600}, "tcm"),
    ),
    headline=("As", "As2", "utilisation"),
    exercise=("t", "As"),
    not_checked=("other_axis", "shear", "laps", "earthquake"),
)
