"""A column under axial load: its size, or the steel for a given size."""

from dataclasses import dataclass
from functools import partial

from ecpcore.report.formula import PI, Formula, Symbol, sqrt, symbol
from ecpcore.report.model import Report
from ecpcore.rules import columns
from ecpcore.rules.columns import MAX_ASPECT, MAX_RATIOS, MIN_DIAMETER, MIN_HEXAGON_SIDE, MIN_SIDE
from ecpcore.rules.materials import AXIAL_CAPACITY
from ecpcore.rules.sizes import SIZE_STEP, round_up
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import column_actions
from ecpcore.sections.column_steel import axial_steel
from ecpcore.sections.designed import Designed
from ecpcore.sections.perimeter import Column, area_formula
from ecpcore.sections.sizing import ROUNDING, Sizes, settle
from ecpcore.units import AREA, FORCE, PERCENT, SIZE
from ecpcore.words import msg

_ROUNDING_BY_HAND = 0.01
SIZE_NAMES = {"square": ("b", "t"), "rectangle": ("b", "t"), "circle": ("D",), "hexagon": ("side",)}


@dataclass(frozen=True)
class Axial:
    """`sizes` are those that are fixed, as (name, size). The others are chosen at the steel `ratio`."""

    brief: Brief
    load: float
    shape: str
    sizes: tuple[tuple[str, float], ...]
    ratio: float = columns.SIZING_RATIO.value


def _sizes_for(report: Report, shape: str, area: Symbol, given: Sizes) -> dict[str, float]:
    """The sizes that give an area, keeping those that are given."""

    def take(name: str, formula: Formula, least: float) -> Symbol:
        exact = report.let(f"{name}_req", formula, SIZE)
        chosen = symbol(name, max(round_up(exact.value), least), SIZE)
        return report.let(
            name,
            chosen.value,
            SIZE,
            msg("size.rounded", step=ROUNDING, least=symbol("", least, SIZE)),
            SIZE_STEP,
        )

    if shape == "circle":
        return {"D": take("D", sqrt(4 * area / PI), MIN_DIAMETER.value).value}
    if shape == "hexagon":
        return {"side": take("side", sqrt(area / (1.5 * sqrt(3))), MIN_HEXAGON_SIDE.value).value}
    if shape == "square":
        return dict.fromkeys("bt", take("b", sqrt(area), MIN_SIDE.value).value)
    if "t" in given:
        return {"b": take("b", area / symbol("t", given["t"], SIZE), MIN_SIDE.value).value, "t": given["t"]}
    b = symbol("b", given.get("b", MIN_SIDE.value), SIZE)
    if "b" not in given and area.value / b.value > MAX_ASPECT.value * b.value:
        report.note(msg("axial.too_long", b=b, aspect=MAX_ASPECT.value), MAX_ASPECT)
        b = take("b", sqrt(area / MAX_ASPECT.value), MIN_SIDE.value)
    return {"b": b.value, "t": take("t", area / b, MIN_SIDE.value).value}


def _write_size_at_maximum(column: Column, shape: str, load: Symbol) -> None:
    report = column.report
    ratio = symbol("μ_max", MAX_RATIOS.value[column.brief.position], PERCENT)
    stress = columns.axial_stress(column.strength.materials, ratio)
    area = report.let("A_c,new", load / stress, AREA, "axial.at_maximum", MAX_RATIOS, "Ac_new")
    report.let("A_s,new", ratio * area, AREA, result="As_new")
    kept = {"b": column.sizes["b"]} if "b" in column.sizes else {}
    new = _sizes_for(report, shape, area, kept)
    report.values |= {
        f"{name}_new": symbol(name, size, SIZE) for name, size in new.items() if size != kept.get(name)
    }
    report.values.setdefault("t_new", symbol("t", max(new.values()), SIZE))


def _attempt(problem: Axial, sized: Symbol | None, report: Report, sizes: Sizes) -> None:
    """`sized` is the steel that came with a size chosen at the ratio μ."""
    load = symbol("P_u", problem.load, FORCE)
    column = Column(report, problem.brief, sizes, (load.value, 0.0, 0.0))
    report.heading("hand.steel")
    concrete = report.let("A_c", area_formula(sizes), AREA)
    required, steel = (
        (sized, sized) if sized else axial_steel(report, load, concrete, column.strength.materials)
    )
    report.values["As_req"] = required
    actions = column_actions(report, problem.brief, column.strength.shape, column.load)
    if actions is None:
        column.add_unread_chart()
        return
    areas = [steel]
    if actions.is_slender:
        report.note(msg("axial.slender_chart"))
        chart = column.chart_total(actions.load)
        if chart is None:
            column.add_chart(actions.load, "interaction")
            return
        areas.append(chart)
    needed = column.with_minimum(actions, *areas)
    if column.within_maximum(needed):
        families = column.around.spread() if actions.is_slender else column.around.anywhere()
        column.prove(families, needed, actions)
    elif not actions.is_slender:
        _write_size_at_maximum(column, problem.shape, load)
    if actions.is_slender and not report.figures:
        column.add_chart(actions.load, "interaction")
    if sized and not actions.is_slender:
        # The ratio may also be taken on the section as it was rounded.
        on_the_whole = problem.ratio * concrete.value
        report.allow("As", on_the_whole * (1 - _ROUNDING_BY_HAND), on_the_whole * (1 + _ROUNDING_BY_HAND))


def design_axial(problem: Axial, report: Report) -> Designed:
    shape, sizes, load = problem.shape, dict(problem.sizes), symbol("P_u", problem.load, FORCE)
    names = SIZE_NAMES[shape]
    free = [name for name in names if name not in sizes]
    ratio = symbol("μ", problem.ratio, PERCENT)
    area = load / columns.axial_stress(problem.brief.materials, ratio)
    report.values["Ac_req"] = symbol("A_c,req", area.value, AREA)
    sized = None
    if free:
        report.heading("hand.size")
        needed = report.let("A_c,req", area, AREA, msg("axial.sizing", ratio=ratio), AXIAL_CAPACITY)
        sized = report.let("A_s,req", ratio * needed, AREA)
        sizes = _sizes_for(report, shape, needed, sizes)
        if shape == "rectangle" and len(free) == len(names):
            report.allow("b", sizes["b"], round_up(sqrt(needed).value))
    remedies = [("t",), ("b",), names] if shape == "rectangle" else [names]
    settle(
        report,
        partial(_attempt, problem, None),
        sizes,
        free,
        remedies,
        partial(_attempt, problem, sized),
    )
    return Designed(report)
