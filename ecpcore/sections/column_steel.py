"""A column's steel by hand: the axial formula, the maximum, and ρ from an interaction chart."""

from ecpcore.report.formula import Formula, Symbol
from ecpcore.report.model import Report
from ecpcore.rules.columns import (
    LEAST_RHO,
    MAX_RATIOS,
    MIN_RATIO,
    READING_ERROR,
    RHO_UNIT,
    STEPPED_RATIO,
    max_steel,
    steel_gain,
)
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
    share, place = Amount(MAX_RATIOS.value[position], PERCENT), msg(f"column.at.{position}")
    text = msg("column.within_maximum", share=share, position=place)
    return report.check(text, total, max_steel(concrete.value, position), MAX_RATIOS)


def reading_range(rho: float) -> tuple[float, float]:
    """What an eye would read from a printed chart, where the exact curve is `rho`."""
    amount, share = READING_ERROR.value
    error = max(amount, share * rho)
    return max(rho - error, LEAST_RHO.value), max(rho + error, LEAST_RHO.value)


def write_rho(report: Report, read: float, result: str) -> Symbol:
    if read >= LEAST_RHO.value:
        return report.let("ρ", read, why="chart.read", result=result)
    why = msg("chart.at_least_one", least=LEAST_RHO.value)
    return report.let("ρ", LEAST_RHO.value, why=why, source=LEAST_RHO, result=result)


def chart_steel(
    report: Report, area: float | None, concrete: Symbol, materials: Materials, name: str, tag: str = ""
) -> Symbol | None:
    """Turns a solved area into the chart's ρ (published as `rho` + `tag`) and back, as the notes write it."""
    if area is None:
        report.failures.append(msg("chart.off_chart"))
        return None
    fcu = materials.symbols[0]
    per_rho = (fcu * RHO_UNIT * concrete).value
    read = area / per_rho
    rho = write_rho(report, read, f"rho{tag}")
    report.allow(name, *(end * per_rho for end in reading_range(read)))
    return report.let(name, rho * fcu * RHO_UNIT * concrete, AREA)


def range_of(report: Report, area: Formula) -> tuple[float, float]:
    """The least and the most that a hand calculation may find for an area that a chart may have given."""
    name = area.name if isinstance(area, Symbol) else ""
    return report.leeway.get(name, [(area.value, area.value)])[0]


def allow_greatest(report: Report, result: str, *areas: Formula) -> None:
    """Carries a chart's leeway over to the greatest of several areas."""
    least, most = zip(*(range_of(report, area) for area in areas), strict=True)
    report.allow(result, max(least), max(most))


def chart_area(area: float | None, concrete: float, materials: Materials) -> float | None:
    """The same area with no steps written."""
    return None if area is None else max(area, LEAST_RHO.value * materials.fcu * RHO_UNIT.value * concrete)
