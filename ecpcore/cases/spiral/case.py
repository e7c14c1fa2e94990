"""The case's fields, its steps and its examples."""

import math
from dataclasses import replace
from functools import partial

from ecpcore.bars.layout import Layout
from ecpcore.bars.search import RUNNERS_UP, cheapest, weakest
from ecpcore.cases import Ask, Case, Example, fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Number, Values
from ecpcore.report.formula import PI, Symbol, greatest, sqrt, symbol
from ecpcore.report.model import Report
from ecpcore.rules import spiral
from ecpcore.rules.columns import MAX_RATIOS, MIN_DIAMETER, axial_stress, steel_gain
from ecpcore.rules.materials import AXIAL_CONCRETE, Materials
from ecpcore.rules.sizes import SIZE_STEP, round_up
from ecpcore.rules.spiral import SpiralColumn
from ecpcore.sections import figures
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import Actions, column_actions
from ecpcore.sections.column_link import link_axial_column, square_inside
from ecpcore.sections.column_steel import allow_greatest
from ecpcore.sections.confinement import check_spiral, check_turns, write_core, write_spiral_capacity
from ecpcore.sections.perimeter import Column
from ecpcore.sections.proof import choose_bars, offer_bars, publish_layout, write_proof, write_utilisation
from ecpcore.sections.sizing import ROUNDING, Sizes, settle, size_label
from ecpcore.units import AREA, BAR, FORCE, PERCENT, SIZE, STRESS, Amount
from ecpcore.words import Message, msg

_SPIRAL_BARS = (8, 10, 12, 14, 16)
_PITCH_STEP = 5.0
_LEAST_LOAD = 1.0

FIELDS = (
    *fields.AXIAL_LOADS,
    fields.size("D", low=150),
    Number(name="As", symbol="A_s", quantity=AREA, low=100, high=5_000_000),
    fields.SPIRAL_BAR,
    fields.PITCH,
    fields.FCU,
    fields.FY,
    fields.FYP,
    fields.POSITION,
    fields.COLUMN_BAR,
    fields.COVER,
    fields.CLEAR,
    fields.AGGREGATE,
    *fields.SLENDERNESS,
)


def _choose_spiral(values: Values, section: SpiralColumn, volume: float) -> tuple[float, float]:
    """The thinnest bar, at the widest pitch, that gives the volume and a gap; failing that, the most."""
    closest, furthest = spiral.PITCHES.value
    for bar in [float(values["spiral_dia"])] if "spiral_dia" in values else _SPIRAL_BARS:
        widest = math.floor(section.volume(bar, 1).value / volume / _PITCH_STEP) * _PITCH_STEP
        pitch = values.get("pitch", min(max(widest, closest), furthest))
        is_open = "pitch" in values or pitch - bar >= spiral.least_turn_gap(values.get("aggregate"))
        if is_open and section.volume(bar, pitch).value >= volume:
            break
    return bar, pitch


def _offer_others(column: Column, needed: Symbol, besides: float, report: Report) -> None:
    """Any bars with the area that was proved will do."""
    fitting = filter(None, (family(needed.value) for family in column.around.spread()))
    others = sorted((one for one in fitting if one.diameter != besides), key=lambda one: one.cost)
    for other in others[:RUNNERS_UP]:
        offer_bars(report, other.diameter, other.place()[0].label())


def _prove_short(
    values: Values, column: Column, section: SpiralColumn, needed: Symbol, volume: Symbol
) -> Layout | None:
    """The spiral's confinement is outside strain compatibility, so the formulas prove the real bars."""
    report = column.report
    report.heading("bars.heading")
    candidate = cheapest(column.around.spread(), needed.value)
    if candidate is None:
        report.failures.append(msg("bars.none_fit"))
        return None
    layout = candidate.place()[0]
    provided = column.write_bars(layout, needed)
    publish_layout(report, layout)
    report.offers.append(partial(_offer_others, column, needed, candidate.diameter))
    if report.is_analysis:
        return layout
    report.heading("spiral.proof")
    capacity = report.values["Pu_max"]
    if "As" in values:
        report.note(msg("spiral.given_steel"))
    else:
        capacity = write_spiral_capacity(report, section, provided, volume, publish=False)
    write_utilisation(report, symbol("P_u", column.load[0], capacity.quantity) / capacity)
    return layout


def _prove_slender(values: Values, column: Column, needed: Symbol, actions: Actions) -> Layout | None:
    report, families = column.report, column.around.spread()
    if "As" in values and (candidate := cheapest(families, needed.value)):
        report.heading("bars.heading")
        trial = weakest(column.strength, [candidate.place()], actions.loads)[0]
    elif found := choose_bars(report, column.strength, families, needed.value, actions.loads):
        trial = found
    else:
        return None
    column.write_bars(trial.layout, needed)
    write_proof(report, column.strength, trial)
    figures.add_curve(report, column.strength, trial, "interaction")
    return trial.layout


def _steel(values: Values, column: Column, actions: Actions, areas: list[Symbol]) -> Symbol | None:
    """The longitudinal steel: the user's, or the most that any rule asks for."""
    report = column.report
    if actions.is_slender:
        report.note(msg("spiral.slender"), spiral.AXIAL_ONLY)
        if (chart := column.chart_total(actions.load)) is None:
            return None
        floor = actions.min_ratio * column.concrete
        allow_greatest(report, "As", *areas, chart, floor)
        areas = [*areas, report.let("A_s,slender", greatest(chart, floor), AREA)]
    if "As" not in values:
        return report.let("A_s", greatest(*areas), AREA, result="As")
    report.values["As"] = steel = symbol("A_s", values["As"], AREA)
    if actions.is_slender:
        report.check("bars.enough", areas[-1], steel)
    return steel


def _attempt(values: Values, brief: Brief, load: Symbol, report: Report, sizes: Sizes) -> None:
    column = Column(report, brief, sizes, (load.value, 0.0, 0.0), has_spiral=True)
    actions = column_actions(report, brief, column.strength.shape, column.load)
    if actions is None:
        column.add_unread_chart()
        return
    report.heading("hand.steel")
    section = write_core(report, brief, sizes["D"], values["fyp"])
    areas = [report.let("A_s,min", section.min_steel, AREA, "spiral.steel_min", spiral.MIN_STEEL)]
    if "As" not in values:
        areas.append(
            report.let("A_s,gross", section.steel_for_gross(load), AREA, "spiral.by_gross", spiral.GROSS_GAIN)
        )
    steel_so_far = symbol("A_s", values.get("As", max(area.value for area in areas)), AREA)
    shortfall = load.value - section.core_capacity(steel_so_far, symbol("V_sp", 0.0)).value
    least = report.let("V_sp,min", section.min_volume, AREA, "spiral.volume_min", spiral.MIN_VOLUME)
    wanted = max(least.value, shortfall / (spiral.CONFINEMENT.value * section.fyp.value))
    bar, pitch = _choose_spiral(values, section, wanted)
    text: Message = msg("spiral.text", bar=f"{bar:g}", pitch=Amount(pitch, SIZE))
    volume = report.let(
        "V_sp", section.volume(bar, pitch), AREA, msg("spiral.volume", spiral=text), spiral.SPIRAL_VOLUME
    )
    report.values |= {"spiral_dia": symbol("φ_sp", bar, BAR), "pitch": symbol("p", pitch, SIZE)}
    if "As" not in values:
        areas.append(
            report.let(
                "A_s,core", section.steel_for_core(load, volume), AREA, "spiral.by_core", spiral.CONFINEMENT
            )
        )
        report.values["As_req"] = max(areas[1:], key=lambda area: area.value)
    if (steel := _steel(values, column, actions, areas)) is None:
        return
    capacity = write_spiral_capacity(report, section, steel, volume)
    if not report.is_analysis:
        report.check("spiral.carries", load, capacity)
    check_spiral(report, section, steel, bar, pitch)
    check_turns(report, brief, bar, pitch)
    if not column.within_maximum(steel):
        return
    column = replace(column, brief=replace(brief, stirrup=bar))
    layout = (
        _prove_slender(values, column, steel, actions)
        if actions.is_slender
        else _prove_short(values, column, section, steel, volume)
    )
    if layout:
        report.fact("answer.bars", layout.label())
        report.fact("answer.spiral", msg("spiral.graded", spiral=text, grade=Amount(values["fyp"], STRESS)))
        figures.add_section(report, layout, [msg("figure.spiral", spiral=text)])
        report.figures.insert(0, report.figures.pop())
        column.link(
            layout, {"spiral_dia": f"{bar:g}", "pitch": float(pitch), "fyp": Amount(values["fyp"], STRESS)}
        )


def _choose_diameter(values: Values, materials: Materials, report: Report, load: Symbol) -> float:
    fcu = materials.symbols[0]
    report.heading("hand.size")
    ratio = symbol("μ", spiral.MIN_STEEL.value[0], PERCENT)
    area = load / (spiral.GROSS_GAIN.value * axial_stress(materials, ratio))
    why: Message | str = msg("axial.sizing", ratio=ratio)
    if "As" in values:
        steel = symbol("A_s", values["As"], AREA)
        by_load = (load / spiral.GROSS_GAIN.value - steel_gain(materials) * steel) / (AXIAL_CONCRETE * fcu)
        area, why = greatest(by_load, steel / MAX_RATIOS.value[values["position"]]), "spiral.by_gross"
    exact = report.let(
        "D_req", sqrt(4 * report.let("A_c,req", area, AREA, why, spiral.GROSS_GAIN) / PI), SIZE
    )
    rounded = msg("size.rounded", step=ROUNDING, least=Amount(MIN_DIAMETER.value, SIZE))
    diameter = report.let("D", max(round_up(exact.value), MIN_DIAMETER.value), SIZE, rounded).value
    # Sized by its core instead, the column may come out a step larger.
    report.allow("D", diameter, diameter + SIZE_STEP.value)
    return diameter


def _find_capacity(values: Values, brief: Brief, report: Report) -> None:
    """With no load: what a short column carries. It is worked out as a check under the least load."""
    if not values.keys() >= {"D", "As"}:
        raise InputError("P", msg("spiral.no_load"))
    report.is_analysis = True
    sizes = {"D": values["D"]}
    report.fact("answer.size", size_label(sizes, report.voice))
    report.values["D"] = symbol("D", values["D"], SIZE)
    _attempt(values, brief, symbol("P_u", _LEAST_LOAD, FORCE), report, sizes)
    if "Madd_t" in report.values and report.values["Madd_t"].value:
        raise InputError("P", msg("spiral.slender_needs_load"))
    if "Pu_max" in report.values and not report.failures:
        report.fact("result.Pu_max", report.values["Pu_max"])
    # There is no load for the site check to open with.
    report.links.clear()
    report.leave_unchecked(*CASE.not_checked)


def solve(values: Values, report: Report) -> None:
    fields.check_cover(values, "D")
    brief = fields.brief_of(values, report)
    if not values.keys() & {"P", "P_dead", "P_live"}:
        _find_capacity(values, brief, report)
        return
    load = fields.ultimate_load(report, values)
    sizes = {"D": values["D"] if "D" in values else _choose_diameter(values, brief.materials, report, load)}
    settle(report, partial(_attempt, values, brief, load), sizes, [] if "D" in values else ["D"], [("D",)])
    if not report.failures:
        link_axial_column(report, square_inside(report.values["D"].value), values, brief.materials)


CASE = Case(
    "spiral",
    FIELDS,
    solve,
    examples=(
        Example("spiral.design", {"P": 4000, "fcu": 25, "fy": 360}),
        Example(
            "spiral.check",
            {"P": 2500, "D": 500, "As": 2400, "spiral_dia": 10, "pitch": 50, "fcu": 25, "fy": 360},
        ),
    ),
    headline=("As", "Pu_max", "utilisation"),
    exercise=("D", "As", Ask("Pu_max", if_given="As")),
    not_checked=("moments", "laps", "earthquake"),
)
