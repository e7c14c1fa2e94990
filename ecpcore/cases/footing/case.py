"""The case's fields, its steps and its examples."""

from dataclasses import replace

from ecpcore.cases import Ask, Case, Example, fields
from ecpcore.cases.footing.answer import write_answer
from ecpcore.cases.footing.design import Footing, Outcome, check_bearing, check_sliding, design_footing
from ecpcore.cases.footing.loads import write_loads
from ecpcore.cases.footing.other_cases import OTHER_CASES
from ecpcore.cases.footing.plan import Ground, Site
from ecpcore.cases.footing.starters import Column, read_starters
from ecpcore.cases.footing.steel import Steel
from ecpcore.errors import InputError
from ecpcore.inputs.fields import YES_NO, Choice, Number, Text, Values
from ecpcore.inputs.limits import MAX_FORCE, MAX_SIZE
from ecpcore.report.model import Report
from ecpcore.rules import footings as rules
from ecpcore.rules.reinforcement import STOCK_DIAMETERS
from ecpcore.rules.sizes import SIZE_STEP, round_up
from ecpcore.sections.links import as_typed
from ecpcore.sections.verdict import (
    first_that_works,
    note_borrowed_rules,
    offer_sizes,
    publish_utilisation,
    steps_above,
)
from ecpcore.units import MOMENT, SIZE, SOIL_STRENGTH, Amount
from ecpcore.words import msg

_THICKEST = 3000.0
FIELDS = (
    fields.force("P_dead", required=False),
    fields.force("P_live", -MAX_FORCE, required=False),
    fields.force("P", 0.001, required=False),
    fields.force("Pu", 0.001, required=False),
    replace(fields.size("c1", required=True), symbol="c_1"),
    replace(fields.size("c2", required=True), symbol="c_2"),
    Number(name="q_allow", symbol="q_all", quantity=SOIL_STRENGTH, low=20, high=5000, required=True),
    Number(name="t_plain", symbol="t_p", quantity=SIZE, low=0, high=2000),
    fields.FCU,
    fields.FY,
    fields.moment("M", required=False),
    fields.force("H", -MAX_FORCE, required=False),
    fields.size("L", low=400),
    fields.size("B", low=400),
    replace(fields.size("t", low=200), high=_THICKEST),
    Text(name="starters", sample="8Ø16"),
    *(replace(fields.moment(name, required=False), advanced=True) for name in ("M_dead", "M_live")),
    *(
        replace(fields.force(name, -MAX_FORCE, required=False), advanced=True)
        for name in ("H_dead", "H_live")
    ),
    replace(fields.size("c_min"), advanced=True),
    OTHER_CASES,
    replace(fields.moment("M_across", required=False), symbol="M_u,B", advanced=True),
    Choice(name="one_combination", choices=YES_NO, default="no", advanced=True),
    Number(name="shift", symbol="x_s", quantity=SIZE, low=-MAX_SIZE / 4, high=MAX_SIZE / 4, advanced=True),
    Choice(name="transient", choices=YES_NO, default="no", advanced=True),
    Choice(name="tied", choices=YES_NO, default="no", advanced=True),
    Number(name="friction", symbol="μ", low=0.1, high=0.8, default=rules.USUAL_FRICTION.value, advanced=True),
    Number(name="weight_factor", symbol="f", low=1, high=1.5, default=1, advanced=True),
    replace(fields.FCU, name="fcu_plain", required=False, default=rules.PLAIN_GRADE.value, advanced=True),
    replace(fields.FCU, name="fcu_column", required=False, advanced=True),
    replace(fields.COVER, low=30, high=150),
    replace(fields.CLEAR, low=25, default=None),
    fields.COLUMN_BAR,
)


def _footing_of(values: Values, report: Report) -> Footing:
    materials, plain = fields.materials_of(values, report), values.get("t_plain", 0.0)
    on_plain, on_soil = rules.FOOTING_COVERS.value
    usual = on_plain if plain else on_soil
    clear = values.get("clear_cover", usual)
    least = {"L": values["c1"] + 2 * abs(values.get("shift", 0.0)), "B": values["c2"], "t": 0.0}
    for name, size in least.items():
        if values.get(name, MAX_SIZE) <= size + 2 * clear + STOCK_DIAMETERS.value[-1]:
            smallest = Amount(size + 2 * clear + STOCK_DIAMETERS.value[-1], SIZE)
            raise InputError(name, msg("footing.too_small", least=smallest))
    spread = 0.0
    if plain >= rules.WORKING_PLAIN.value:
        spread = rules.plain_projection(plain, values["q_allow"], values["fcu_plain"])
    ground = Ground(values["q_allow"], values["weight_factor"], plain, spread)
    loads = write_loads(report, values)
    site = Site(
        loads, ground, values["c1"], values["c2"], values.get("L"), values.get("B"), values.get("shift")
    )
    bars = tuple(float(bar) for bar in STOCK_DIAMETERS.value if bar >= rules.FOOTING_BARS.value[1])
    steel = Steel(materials, clear, (float(values["bar_dia"]),) if "bar_dia" in values else bars)
    shorter_side = max(min(site.c1, site.c2), values.get("c_min", 0.0))
    is_bent = loads.is_eccentric or bool(values.get("M_across"))
    column = Column(read_starters(values, materials), values.get("fcu_column", materials.fcu), is_bent)
    return Footing(site, steel, values.get("cover", usual), column, shorter_side)


def _thinnest(footing: Footing) -> float:
    by_cover = 2 * footing.steel.clear + 2 * STOCK_DIAMETERS.value[-1]
    return round_up(max(rules.THINNEST_FOOTING.value, footing.shorter_side, by_cover))


def _least_thickness(report: Report, footing: Footing, start: float) -> float | None:
    """The first from `start` at which the whole footing works."""

    def attempt(trial: Report, t: float) -> None:
        design_footing(trial, footing, t, is_trial=True)

    return first_that_works(report, attempt, [start, *steps_above(start, SIZE_STEP.value, _THICKEST)])


def _suggest(report: Report, footing: Footing, values: Values) -> None:
    """A thicker footing on the same plan, or else another plan."""
    start = max(values.get("t", 0.0), _thinnest(footing))
    for trial in (footing, replace(footing, site=replace(footing.site, length=None, width=None))):
        if thickness := _least_thickness(report, trial, start):
            plan = trial.site.plan(thickness)
            sizes = {"L": plan.length, "B": plan.width, "t": thickness}
            offer_sizes(report, sizes | ({"shift": plan.shift} if plan.shift else {}))
            return
    offer_sizes(report, {})


def _offer_shift(report: Report, site: Site, outcome: Outcome) -> None:
    """Only the engineer knows whether a moment that was given whole always acts."""
    if site.shift is not None or site.length or site.loads.working[1:]:
        return
    plan, shift = outcome.plan, site.best_shift(outcome.plan.t)
    shifted = replace(site, shift=shift).plan(plan.t)
    if shifted.length * shifted.width < plan.length * plan.width and abs(shift) <= MAX_SIZE / 4:
        amount = Amount(shift, SIZE)
        report.reopen(msg("footing.shift_it", shift=amount), as_typed({"shift": amount}, report.voice.units))


def _offer_lift(report: Report, footing: Footing, values: Values, thickness: float) -> None:
    """Only the engineer knows whether the moment is that of wind or earthquake.

    Beside other cases it is not: they hold those.
    """
    if values["transient"] == "yes" or values.get("other_cases") or not footing.site.loads.is_eccentric:
        return
    trial = report.scratch()
    site = replace(footing.site, loads=write_loads(trial, {**values, "transient": "yes"}))
    design_footing(trial, replace(footing, site=site), thickness, is_trial=True)
    if not trial.failures:
        report.reopen(msg("footing.let_it_lift"), {"transient": "yes"})


def solve(values: Values, report: Report) -> None:
    footing = _footing_of(values, report)
    site, start = footing.site, _thinnest(footing)
    note_borrowed_rules(report)
    thickness = values.get("t") or _least_thickness(report, footing, start) or start
    outcome = design_footing(report, footing, thickness)
    is_too_small = bool(report.failures)
    heaviest = max(action.force for action in site.loads.ultimate)
    check_bearing(report, outcome.plan, footing.steel.materials, footing.column, heaviest)
    report.leave_unchecked("footing_column" if outcome.starters else "footing_starters")
    ratios = [*outcome.ratios, check_sliding(report, site, outcome.plan, values["friction"])]
    if not report.failures or max(ratios) > 1:
        publish_utilisation(report, ratios)
    write_answer(report, footing, outcome)
    report.leave_unchecked("footing_soil", soil=Amount(values["q_allow"], SOIL_STRENGTH))
    if values.get("other_cases"):
        report.leave_unchecked("footing_unlisted_cases")
    else:
        report.leave_unchecked("footing_other_cases" if site.loads.is_eccentric else "footing_moments")
    if values["one_combination"] == "yes":
        report.breach(msg("footing.one_combination"))
    if across := values.get("M_across"):
        report.breach(msg("footing.moment_across", moment=Amount(abs(across), MOMENT)))
    if report.suggests:
        if is_too_small:
            _suggest(report, footing, values)
            _offer_lift(report, footing, values, thickness)
        _offer_shift(report, site, outcome)


_GRADES = {"fcu": 25, "fy": 360}
CASE = Case(
    "footing",
    FIELDS,
    solve,
    examples=(
        Example(
            "footing.axial",
            {
                "P_dead": 900,
                "P_live": 400,
                "c1": 600,
                "c2": 300,
                "q_allow": 150,
                "t_plain": 300,
                "starters": "10Ø16",
                **_GRADES,
            },
        ),
        Example(
            "footing.checked",
            {
                "P": 400,
                "Pu": 600,
                "c1": 300,
                "c2": 300,
                "q_allow": 100,
                "t_plain": 350,
                "L": 1400,
                "B": 1400,
                "t": 550,
                "weight_factor": 1.08,
                **_GRADES,
            },
        ),
        Example(
            "footing.moment",
            {
                "P": 80,
                "M": 15,
                "H": 4,
                "c1": 70,
                "c2": 30,
                "q_allow": 15,
                "t_plain": 30,
                "fcu": 250,
                "fy": 3600,
            },
            "tcm",
        ),
        Example(
            "footing.frame",
            {
                "P_dead": 380,
                "P_live": 140,
                "M_dead": 120,
                "M_live": 50,
                "H_dead": 60,
                "H_live": 25,
                "c1": 800,
                "c2": 350,
                "q_allow": 120,
                "t_plain": 300,
                **_GRADES,
            },
        ),
    ),
    headline=("q_soil", "As", "utilisation"),
    exercise=("L", "B", Ask("t", choice=True), "pressure", "qu", "qup", "Mu", "As"),
    not_checked=("footing_settlement", "earthquake"),
)
