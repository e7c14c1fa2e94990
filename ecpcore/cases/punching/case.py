"""The case's fields, its steps and its examples."""

from dataclasses import replace

from ecpcore.cases import Case, Example, fields
from ecpcore.cases.punching.schedule import write_stirrups
from ecpcore.cases.punching.stirrups import design_arms
from ecpcore.drawing.member import show_member
from ecpcore.drawing.punching_plan import Arms, punching_view
from ecpcore.errors import InputError
from ecpcore.inputs.fields import YES_NO, Choice, Number, Values
from ecpcore.inputs.limits import MAX_SIZE
from ecpcore.report.formula import Symbol, symbol
from ecpcore.report.model import Report
from ecpcore.rules import punching as rules
from ecpcore.rules.book import Edition
from ecpcore.rules.shear import USUAL_STIRRUP_YIELD
from ecpcore.rules.slabs import CHOSEN_THICKNESS
from ecpcore.sections.grades import write_concrete_grade
from ecpcore.sections.punching import SIDES, Perimeter, write_full_stress, write_perimeter, write_strength
from ecpcore.sections.verdict import (
    first_that_works,
    note_borrowed_rules,
    offer_sizes,
    publish_utilisation,
    steps_above,
)
from ecpcore.units import FORCE, SIZE, SPAN, STRESS, Amount
from ecpcore.words import Message, msg

_WITH_STIRRUPS = ("stirrups", ("yes",))
# Floor load alone causes these moments.
_SQUARE_TO_AN_EDGE = {"interior": (), "edge": ("Mx",), "corner": ("Mx", "My")}
FIELDS = (
    fields.force("Q", 0.001),
    Choice(name="position", choices=tuple(SIDES), default="interior"),
    replace(fields.size("c1", required=True), symbol="c_1"),
    replace(fields.size("c2", required=True), symbol="c_2"),
    fields.size("d", required=True, low=40),
    fields.FCU,
    fields.moment("Mx", required=False),
    fields.moment("My", required=False),
    Choice(name="stirrups", choices=YES_NO, default="no"),
    fields.size("t"),
    replace(fields.FY, required=False, default=USUAL_STIRRUP_YIELD.value),
    fields.Diameter(name="stirrup_dia", choices=fields.diameters(8, 16), only_if=_WITH_STIRRUPS),
    *(Number(name=name, quantity=SPAN, low=1, high=30, only_if=_WITH_STIRRUPS) for name in ("short", "long")),
)


def _write_stress(report: Report, values: Values, perimeter: Perimeter) -> Symbol:
    force = symbol("Q", values["Q"], FORCE)
    if values.get("Mx") or values.get("My"):
        report.leave_unchecked("punching_moment_steel")
        for name in ("Mx", "My"):
            if name in values:
                continue
            report.leave_unchecked("punching_other_moment")
            if name in _SQUARE_TO_AN_EDGE[perimeter.position]:
                report.breach(msg("punching.edge_moment", name=name))
        if perimeter.position != "interior":
            report.leave_unchecked("punching_reversal")
        return write_full_stress(report, perimeter, force, values.get("Mx", 0.0), values.get("My", 0.0))
    report.leave_unchecked("punching_moments")
    beta = report.let(
        "β", rules.SIMPLE_METHOD.value[perimeter.position], why="punching.simple", source=rules.SIMPLE_METHOD
    )
    return report.let("q_up", beta * force / (perimeter.length * perimeter.d), STRESS, result="qup")


def _check(report: Report, values: Values) -> Arms | None:
    report.heading("punching.stress")
    note_borrowed_rules(report)
    c1, c2, d = (symbol(name, values[name.replace("_", "")], SIZE) for name in ("c_1", "c_2", "d"))
    perimeter = write_perimeter(report, values["position"], c1, c2, d)
    acting = _write_stress(report, values, perimeter)
    report.heading("punching.strength")
    alone = write_strength(report, values["fcu"], perimeter, (c1.value, c2.value))
    arms, ratio = None, acting.value / alone.value
    if ratio > 1 and values["stirrups"] == "yes":
        arms, ratio = design_arms(report, values, perimeter, acting, alone)
    else:
        report.check("punching.carries", acting, alone)
    publish_utilisation(report, [ratio])
    return arms


def _suggest(report: Report, values: Values) -> None:
    def deepened(depth: float) -> Values:
        return {**values, "d": depth} | ({"t": values["t"] + depth - values["d"]} if "t" in values else {})

    depths = steps_above(
        values["d"], CHOSEN_THICKNESS.value[1], min(MAX_SIZE / 2, MAX_SIZE - values.get("t", 0.0))
    )
    depth = first_that_works(report, lambda trial, d: _check(trial, deepened(d)), depths)
    offer_sizes(
        report, {name: deepened(depth)[name] for name in ("d", "t") if name in values} if depth else {}
    )
    if values["stirrups"] == "no" and "t" in values:
        trial = report.scratch()
        if _check(trial, {**values, "stirrups": "yes"}) and not trial.failures:
            report.reopen(msg("punching.use_stirrups"), {"stirrups": "yes"})


def _check_inputs(values: Values) -> None:
    if values["stirrups"] == "yes" and "t" not in values:
        raise InputError("t", msg("punching.needs_thickness"))
    if "t" in values and values["t"] <= values["d"]:
        raise InputError("t", msg("shear.depths"))
    for name, other in (("short", "long"), ("long", "short")):
        if other in values and name not in values:
            raise InputError(name, msg("error.required"))
    if values.get("short", 0.0) > values.get("long", 0.0):
        raise InputError("long", msg("slab.long_is_shorter"))


def solve(values: Values, report: Report) -> None:
    _check_inputs(values)
    write_concrete_grade(report, values["fcu"], Edition(report.edition))
    arms, key = _check(report, values), list[Message]()
    if values["position"] == "interior":
        report.leave_unchecked("punching_near_edge")
    if arms:
        key = [
            msg("punching.arms", rows=arms.rows, spacing=Amount(arms.spacing, SIZE)),
            msg("punching.legs", legs=arms.legs, bar=f"{arms.diameter:g}"),
        ]
        report.fact("answer.stirrups", msg("punching.both", rows=key[0], legs=key[1]))
    elif not report.failures:
        report.fact("answer.stirrups", msg("punching.none_needed"))
    if report.failures and report.suggests:
        _suggest(report, values)
    view = punching_view(values["position"], values["c1"], values["c2"], values["d"], arms, key)
    show_member(
        report, [view], write_stirrups(report, values, arms) if arms and not report.failures else None
    )


CASE = Case(
    "punching",
    FIELDS,
    solve,
    examples=(
        Example("punching.interior", {"Q": 600, "c1": 600, "c2": 400, "d": 200, "fcu": 30}),
        Example(
            "punching.edge",
            {
                "Q": 400,
                "position": "edge",
                "c1": 600,
                "c2": 300,
                "d": 230,
                "Mx": 75,
                "My": 25,
                "fcu": 30,
            },
        ),
        Example(
            "punching.stirrups",
            {
                "Q": 1050,
                "c1": 500,
                "c2": 500,
                "d": 240,
                "t": 280,
                "fcu": 30,
                "fy": 350,
                "stirrups": "yes",
                "short": 7,
                "long": 7.5,
            },
        ),
        Example(
            "punching.corner", {"Q": 14, "position": "corner", "c1": 40, "c2": 40, "d": 19, "fcu": 250}, "tcm"
        ),
    ),
    headline=("qup", "qcup", "utilisation"),
    exercise=("bo", "qup", "qcup"),
    not_checked=("punching_openings", "bending", "earthquake"),
)
