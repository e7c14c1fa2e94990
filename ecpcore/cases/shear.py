"""Shear in a beam: the concrete's limits, and stirrups."""

from dataclasses import replace

from ecpcore.cases import Case, Example
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Number, Values
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.sizes import MAX_SIZE, SIZE_STEP
from ecpcore.sections import fields
from ecpcore.sections.stirrups import design_stirrups
from ecpcore.units import COUNT, SIZE, Amount
from ecpcore.words import msg

FIELDS = (
    fields.force("Q", -fields.MAX_FORCE),
    fields.size("b", required=True),
    fields.size("d", required=True),
    fields.FCU,
    replace(fields.FY, name="fy_stirrup", symbol="f_y,st", required=False, default=240),
    fields.Diameter(name="stirrup_dia", choices=fields.diameters(6, 20)),
    Number(name="legs", symbol="n", quantity=COUNT, low=2, high=40),
    replace(fields.moment("M", required=False), advanced=True),
    Number(name="tan_beta", symbol="tan β", low=-0.3334, high=0.3334, advanced=True),
    replace(fields.force("N", -fields.MAX_FORCE, required=False), advanced=True),
    fields.COVER,
    fields.CLEAR,
)


def _works(report: Report, values: Values) -> Report | None:
    trial = report.scratch()
    design_stirrups(trial, values)
    return None if trial.failures else trial


def _suggest(report: Report, values: Values) -> None:
    """Other stirrups if they are enough, or else the least depth at which the concrete is."""
    free = {name: value for name, value in values.items() if name not in ("legs", "stirrup_dia")}
    if len(free) < len(values) and (trial := _works(report, free)):
        report.fact("answer.stirrups_that_work", trial.answer[0].value)
        return
    stress, limit = report.values["qu"].value, report.values["qmax"].value
    start = values["d"] * max(1.0, stress / limit) if not values.get("tan_beta") else values["d"]
    for steps in range(int(start // SIZE_STEP) + 1, int(MAX_SIZE // SIZE_STEP) + 1):
        depth = steps * SIZE_STEP
        if _works(report, {**free, "d": depth}):
            report.values["d_new"] = report.values["d_works"] = symbol("d", depth, SIZE)
            report.fact("answer.size_that_works", f"d = {report.voice.say(Amount(depth, SIZE))}")
            return
    report.failures.append(msg("size.none_works"))


def solve(values: Values, report: Report) -> None:
    if values.get("tan_beta") and "M" not in values:
        raise InputError("M", msg("shear.needs_moment"))
    design_stirrups(report, values)
    if report.failures and report.suggests:
        _suggest(report, values)


CASE = Case(
    "shear",
    FIELDS,
    solve,
    examples=(
        Example("shear.designed", {"Q": 280, "b": 300, "d": 650, "fcu": 25}),
        Example(
            "shear.frame", {"Q": 33.51, "b": 35, "d": 90, "fcu": 250, "legs": 2, "stirrup_dia": 8}, "tcm"
        ),
        Example("shear.minimum", {"Q": 7.2, "b": 25, "d": 40, "fcu": 225}, "tcm"),
        Example("shear.haunch", {"Q": 450, "b": 400, "d": 750, "M": 380, "tan_beta": 0.15, "fcu": 30}),
    ),
    headline=("qu", "per_metre", "utilisation"),
    exercise=("qu", "per_metre"),
)
