"""The case's fields, its steps and its examples."""

from dataclasses import replace
from functools import partial

from ecpcore.cases import Ask, Case, Example, fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Values
from ecpcore.report.model import Report
from ecpcore.rules.biaxial import MAX_UNSYMMETRIC_RB
from ecpcore.rules.columns import ASSUMED_ZETA, MAX_RATIOS
from ecpcore.sections.biaxial import METHODS, design_biaxial
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import column_actions
from ecpcore.sections.column_link import link_bent_column
from ecpcore.sections.perimeter import Column
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.units import PERCENT, Amount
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
    else:
        column.add_unread_chart()


def _offer_position(values: Values, brief: Brief, report: Report, sizes: Sizes) -> None:
    """Says so if the section fails only by the limit on steel where the column stands."""
    limits, needed = MAX_RATIOS.value, report.values.get("As")
    for position, limit in limits.items():
        if limit > limits[brief.position] and needed and needed.value <= limit * sizes["b"] * sizes["t"]:
            trial = report.scratch()
            _attempt(values, replace(brief, position=position), False, trial, sizes)
            if not trial.failures:
                place = msg(f"column.at.{position}")
                report.warn(msg("biaxial.other_position", position=place, limit=Amount(limit, PERCENT)))
                return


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
    brief = fields.brief_of(values, report)
    attempt = partial(_attempt, values, brief)
    settle(report, partial(attempt, False), sizes, [], remedies, first=partial(attempt, True))
    if not report.failures:
        link_bent_column(report, (values["t"], values["b"]), values, brief.materials)
    elif report.suggests:
        _offer_position(values, brief, report, sizes)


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
    exercise=(Ask("As", assumed={"zeta": ASSUMED_ZETA.value}),),
    not_checked=("shear", "laps", "earthquake"),
)
