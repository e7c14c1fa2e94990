"""The case's fields, its steps and its examples."""

from functools import partial

from ecpcore.cases import Case, Example, fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Values
from ecpcore.report.model import Report
from ecpcore.rules.biaxial import MAX_UNSYMMETRIC_RB
from ecpcore.sections.biaxial import METHODS, design_biaxial
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import column_actions
from ecpcore.sections.perimeter import Column
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.words import msg

FIELDS = (
    fields.force("N"),
    fields.moment("Mx"),
    fields.moment("My"),
    fields.size("b", required=True),
    fields.size("t", required=True),
    fields.FCU,
    fields.FY,
    Choice(name="method", choices=METHODS, default="exact"),
    fields.POSITION,
    fields.ZETA,
    fields.COLUMN_BAR,
    fields.COVER,
    fields.CLEAR,
    fields.AGGREGATE,
    fields.STIRRUP,
    *fields.SLENDERNESS,
    fields.FAR_END,
    fields.FAR_END_Y,
)


def _attempt(values: Values, brief: Brief, compare: bool, report: Report, sizes: Sizes) -> None:
    column = Column(report, brief, sizes, (values["N"], values["Mx"], values["My"]))
    if actions := column_actions(report, brief, column.strength.shape, column.load):
        design_biaxial(column, actions, values["method"], compare)


def solve(values: Values, report: Report) -> None:
    if not (values["N"] or values["Mx"] or values["My"]):
        raise InputError("N", msg("error.no_load"))
    fields.check_cover(values, "b", "t")
    rb = values["N"] / (values["fcu"] * values["b"] * values["t"])
    if values["method"] == "unsymmetric" and rb > MAX_UNSYMMETRIC_RB:
        raise InputError("method", msg("biaxial.rb_limit", rb=rb, limit=MAX_UNSYMMETRIC_RB))
    sizes = {"b": values["b"], "t": values["t"]}
    # A wall is better widened than enlarged all round.
    remedies = [("b",), ("b", "t")] if sizes["t"] >= 2.5 * sizes["b"] else [("b", "t"), ("b",)]
    attempt = partial(_attempt, values, fields.brief_of(values, report))
    settle(report, partial(attempt, False), sizes, [], remedies, first=partial(attempt, True))


_COLUMN = {"N": 2200, "Mx": 400, "My": 200, "b": 400, "t": 600, "fcu": 25, "fy": 360, "position": "edge"}
CASE = Case(
    "biaxial",
    FIELDS,
    solve,
    examples=(
        Example("biaxial.exact", {**_COLUMN, "method": "exact", "zeta": 0.9}),
        Example("biaxial.beta", {**_COLUMN, "method": "beta"}),
        Example("biaxial.unsymmetric", {**_COLUMN, "N": 1500, "Mx": 300, "My": 80, "method": "unsymmetric"}),
    ),
    headline=("As", "As_provided", "utilisation"),
    exercise=("As",),
    not_checked=("shear", "laps", "earthquake"),
)
