"""Axial columns, the limits on a column's steel, and steel read from an interaction chart."""

from ecpcore.report.formula import Formula, Operand, Symbol, constant, greatest, symbol
from ecpcore.report.items import NOTES, Source, clause
from ecpcore.report.model import Report
from ecpcore.rules.materials import AXIAL_CONCRETE, AXIAL_STEEL, Materials
from ecpcore.units import AREA, PER_STRESS, PERCENT
from ecpcore.words import msg

MIN_RATIO = 0.006
STEPPED_RATIO = 0.008
SIZING_RATIO = 0.01
MAX_RATIOS = {"interior": 0.04, "edge": 0.05, "corner": 0.06}
MIN_SIDE = 250.0
MIN_DIAMETER = 300.0
MAX_ASPECT = 5
# μ = ρ fcu × 10⁻⁴, with fcu in MPa.
RHO_UNIT = constant(1e-4, PER_STRESS)


def axial_source(materials: Materials) -> Source:
    return clause("Eq 4-12-a") if materials.deducts_bars else NOTES


def axial_stress(materials: Materials, ratio: Operand) -> Formula:
    """Pu/Ac at a steel ratio."""
    fcu, fy = materials.symbols
    concrete = AXIAL_CONCRETE * fcu * (1 - ratio) if materials.deducts_bars else AXIAL_CONCRETE * fcu
    return concrete + AXIAL_STEEL * fy * ratio


def axial_steel(
    report: Report, load: Symbol, concrete: Symbol, materials: Materials
) -> tuple[Symbol, Symbol]:
    """For a given size: the steel that the axial formula asks for, and that steel after the minima."""
    fcu, fy = materials.symbols
    gain = AXIAL_STEEL * fy - AXIAL_CONCRETE * fcu if materials.deducts_bars else AXIAL_STEEL * fy
    formula = (load - AXIAL_CONCRETE * fcu * concrete) / gain
    required = report.let("A_s,req", formula, AREA, "column.solve_steel", axial_source(materials))
    ratio = report.let("μ", required / concrete, PERCENT).value
    if ratio >= STEPPED_RATIO:
        return required, required
    taken, why = (
        (MIN_RATIO, "column.under_minimum") if ratio <= MIN_RATIO else (STEPPED_RATIO, "column.stepped")
    )
    return required, report.let("A_s,min", taken * concrete, AREA, why, NOTES)


def max_steel(concrete: float, position: str) -> Symbol:
    return symbol("A_s,max", MAX_RATIOS[position] * concrete, AREA)


def check_maximum(report: Report, total: Symbol, concrete: Symbol, position: str) -> bool:
    why = msg("column.maximum", position=msg(f"choice.{position}"))
    limit = report.let("A_s,max", MAX_RATIOS[position] * concrete, AREA, why, NOTES)
    return report.check("column.within_maximum", total, limit, NOTES)


def chart_steel(
    report: Report, area: float | None, concrete: Symbol, materials: Materials, name: str, tag: str = ""
) -> Symbol | None:
    """Turns a solved area into the chart's ρ (published as `rho` + `tag`) and back, as the notes write it."""
    if area is None:
        report.failures.append(msg("chart.off_chart"))
        return None
    fcu = materials.symbols[0]
    read = report.let("ρ_chart", area / (fcu * RHO_UNIT * concrete).value, why="chart.read")
    rho = report.let("ρ", greatest(read, 1), why="chart.at_least_one", source=NOTES, result=f"rho{tag}")
    return report.let(name, rho * fcu * RHO_UNIT * concrete, AREA)


def chart_area(area: float | None, concrete: float, materials: Materials) -> float | None:
    """The same area with no steps written."""
    return None if area is None else max(area, materials.fcu * RHO_UNIT.value * concrete)
