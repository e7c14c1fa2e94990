"""The case's fields, its steps and its examples."""

from dataclasses import replace

from ecpcore.cases import Ask, Case, Example, fields
from ecpcore.cases.flange import SHAPE, SLAB_FIELDS, slab_of
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Number, Values
from ecpcore.report.model import Report
from ecpcore.sections.column_link import link_bent_column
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
    fields.EFFECTIVE_DEPTH,
    *(replace(field, advanced=True, required=False) for field in (SHAPE, *SLAB_FIELDS)),
    fields.ZETA,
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
    values = fields.with_overall_depth(values, report)
    slab = slab_of(values, report)
    is_column = values["member"] == "column" and not slab
    if slab:
        # A T or an L is a beam, whatever `member` was left at.
        report.given = [fact for fact in report.given if fact.label.key != "field.member"]
    fields.check_cover(values, "t", *(["b"] if is_column and "cover" in values else []))
    brief = fields.brief_of(values, report)
    problem = Compression(
        brief, values["M"], values["N"], values["b"], values.get("t"), is_column, values["alpha"], slab
    )
    design_compression(problem, report)
    if is_column and not report.failures:
        link_bent_column(report, (report.values["t"].value, values["b"]), values, brief.materials)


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
    exercise=("t", Ask("As", in_all={"axial": "As_axial"})),
    not_checked=("other_axis", "shear", "laps", "earthquake"),
)
