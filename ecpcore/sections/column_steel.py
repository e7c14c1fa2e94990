"""A column's steel by hand: the axial formula, the maximum, and ρ from an interaction chart."""

from ecpcore.report.formula import Symbol, greatest
from ecpcore.report.model import Report
from ecpcore.rules.columns import LEAST_RHO, MAX_RATIOS, MIN_RATIO, RHO_UNIT, STEPPED_RATIO, steel_gain
from ecpcore.rules.materials import AXIAL_CAPACITY, AXIAL_CONCRETE, Materials
from ecpcore.units import AREA, PERCENT, Amount
from ecpcore.words import msg


def axial_steel(
    report: Report, load: Symbol, concrete: Symbol, materials: Materials
) -> tuple[Symbol, Symbol]:
    """For a given size: the steel that the axial formula asks for, and that steel after the minima."""
    formula = (load - AXIAL_CONCRETE * materials.symbols[0] * concrete) / steel_gain(materials)
    required = report.let("A_s,req", formula, AREA, "column.solve_steel", AXIAL_CAPACITY)
    ratio = report.let("μ", required / concrete, PERCENT).value
    if ratio >= STEPPED_RATIO.value:
        return required, required
    taken, why = (
        (MIN_RATIO.value, "column.under_minimum")
        if ratio <= MIN_RATIO.value
        else (STEPPED_RATIO.value, "column.stepped")
    )
    limits = {"least": Amount(MIN_RATIO.value, PERCENT), "stepped": Amount(STEPPED_RATIO.value, PERCENT)}
    return required, report.let("A_s,min", taken * concrete, AREA, msg(why, **limits), STEPPED_RATIO)


def check_maximum(report: Report, total: Symbol, concrete: Symbol, position: str) -> bool:
    why = msg("column.maximum", position=msg(f"choice.{position}"))
    limit = report.let("A_s,max", MAX_RATIOS.value[position] * concrete, AREA, why, MAX_RATIOS)
    return report.check("column.within_maximum", total, limit, MAX_RATIOS)


def chart_steel(
    report: Report, area: float | None, concrete: Symbol, materials: Materials, name: str, tag: str = ""
) -> Symbol | None:
    """Turns a solved area into the chart's ρ (published as `rho` + `tag`) and back, as the notes write it."""
    if area is None:
        report.failures.append(msg("chart.off_chart"))
        return None
    fcu = materials.symbols[0]
    read = report.let("ρ_chart", area / (fcu * RHO_UNIT * concrete).value, why="chart.read")
    rho = report.let(
        "ρ",
        greatest(read, LEAST_RHO.value),
        why=msg("chart.at_least_one", least=LEAST_RHO.value),
        source=LEAST_RHO,
        result=f"rho{tag}",
    )
    return report.let(name, rho * fcu * RHO_UNIT * concrete, AREA)


def chart_area(area: float | None, concrete: float, materials: Materials) -> float | None:
    """The same area with no steps written."""
    return None if area is None else max(area, LEAST_RHO.value * materials.fcu * RHO_UNIT.value * concrete)
