"""The case's fields, its steps and its examples."""

import math
from dataclasses import replace

from ecpcore.cases import Ask, Case, Example, fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Number, Values
from ecpcore.inputs.limits import MAX_FORCE, MAX_SIZE
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.book import Edition
from ecpcore.rules.shear import MAX_TAN_BETA
from ecpcore.rules.sizes import SIZE_STEP, hand_cover
from ecpcore.sections.grades import write_concrete_grade
from ecpcore.sections.links import as_typed
from ecpcore.sections.stirrups import MAX_LEGS, Shear, Stresses, design_stirrups
from ecpcore.units import COUNT, SIZE, Amount
from ecpcore.words import msg

# A third may be typed rounded up.
_STEEPEST = math.ceil(1e4 * MAX_TAN_BETA.value) / 1e4
_FREE_STIRRUPS: dict[str, object] = {"legs": None, "stirrup_dia": None}

FIELDS = (
    fields.force("Q", -MAX_FORCE),
    fields.size("b", required=True),
    fields.size("d"),
    fields.FCU,
    fields.FY_STIRRUP,
    fields.Diameter(name="stirrup_dia", choices=fields.diameters(6, 20)),
    Number(name="legs", symbol="n", quantity=COUNT, low=2, high=MAX_LEGS),
    replace(fields.size("t"), advanced=True),
    replace(fields.size("ts", low=30), symbol="t_s", advanced=True),
    Choice(name="member", choices=("beam", "column"), default="beam", advanced=True),
    replace(fields.moment("M", required=False), advanced=True),
    Number(name="tan_beta", symbol="tan β", low=-_STEEPEST, high=_STEEPEST, advanced=True),
    replace(fields.force("N", -MAX_FORCE, required=False), advanced=True),
    Choice(name="pulled_concrete", choices=("ignored", "reduced"), default="ignored", advanced=True),
    fields.COVER,
    fields.CLEAR,
)


def _works(report: Report, problem: Shear) -> Report | None:
    trial = report.scratch()
    return None if design_stirrups(problem, trial).failures else trial


def _suggest(report: Report, problem: Shear, stresses: Stresses) -> None:
    """Other stirrups if they are enough, or else the least depth at which the concrete is."""
    free = replace(problem, legs=None, stirrup=None)
    if free != problem and (trial := _works(report, free)):
        report.fact("answer.stirrups_that_work", trial.answer[0].value)
        report.reopen(msg("link.other_bars", bars=trial.answer[0].value), _FREE_STIRRUPS)
        return
    start, step = problem.d, SIZE_STEP.value
    if not problem.tan_beta:
        start *= max(1.0, stresses.acting.value / stresses.most.value)
    for steps in range(int(start // step) + 1, int(MAX_SIZE // step) + 1):
        depth = steps * step
        deeper = replace(free, d=depth, t=problem.t and problem.t + depth - problem.d)
        if _works(report, deeper):
            report.values["d_new"] = report.values["d_works"] = symbol("d", depth, SIZE)
            label = f"d = {report.voice.say(Amount(depth, SIZE))}"
            report.fact("answer.size_that_works", label)
            sizes = {"d": Amount(depth, SIZE), "t": deeper.t and Amount(deeper.t, SIZE)}
            changes = _FREE_STIRRUPS | as_typed(sizes, report.voice.units)
            report.reopen(msg("link.size_that_works", size=label), changes)
            return
    report.failures.append(msg("size.none_works"))


def _with_effective_depth(values: Values, report: Report) -> Values:
    if "d" in values:
        return values
    if "t" not in values:
        raise InputError("d", msg("shear.no_depth"))
    fields.check_cover(values, "t")
    report.heading("hand.size")
    depth = symbol("t", values["t"], SIZE) - hand_cover(values["t"], values.get("cover"))
    return {**values, "d": report.let("d", depth, SIZE, result="d").value}


def solve(values: Values, report: Report) -> None:
    values = _with_effective_depth(values, report)
    if values.get("tan_beta") and "M" not in values:
        raise InputError("M", msg("shear.needs_moment"))
    if values.get("t", math.inf) <= values["d"]:
        raise InputError("t", msg("shear.depths"))
    write_concrete_grade(report, values["fcu"], Edition(report.edition))
    if "N" not in values:
        report.leave_unchecked("axial_tension")
    problem = Shear(
        Edition(report.edition),
        values["Q"],
        values["b"],
        values["d"],
        values["fcu"],
        stirrup_grade=values["fy_stirrup"],
        moment=values.get("M", 0.0),
        tan_beta=values.get("tan_beta", 0.0),
        normal=values.get("N", 0.0),
        legs=int(values["legs"]) if "legs" in values else None,
        stirrup=float(values["stirrup_dia"]) if "stirrup_dia" in values else None,
        cover=values.get("cover"),
        clear_cover=values["clear_cover"],
        t=values.get("t"),
        slab=values.get("ts"),
        is_beam=values["member"] == "beam",
        counts_pulled_concrete=values["pulled_concrete"] == "reduced",
    )
    report.values["t"] = symbol("t", problem.depth, SIZE)
    found = design_stirrups(problem, report)
    if found.failures and report.suggests:
        _suggest(report, problem, found.stresses)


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
    exercise=("qu", Ask("stirrup_dia", choice=True), Ask("legs", choice=True), "per_metre"),
    not_checked=("bending", "torsion", "deep_or_hung", "earthquake"),
)
