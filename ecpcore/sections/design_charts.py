"""The design charts that the hand method reads, in the style of the printed ECCS pages."""

from collections.abc import Mapping

import numpy as np

from ecpcore.drawing.biaxial_view import BiaxialChartView
from ecpcore.drawing.views import ChartView
from ecpcore.mechanics import diagrams
from ecpcore.mechanics.required import scaled
from ecpcore.mechanics.shape import Array, rectangle
from ecpcore.mechanics.strength import Load
from ecpcore.report.model import Report
from ecpcore.rules.columns import LEAST_RHO, RHO_UNIT
from ecpcore.rules.materials import MIN_ECCENTRICITY, CodeStrength
from ecpcore.units import STRESS, Amount, format_number
from ecpcore.words import msg

_CONTOUR_POINTS = 72


def _steel_at(strength: CodeStrength, pattern: Array, rho: float) -> Array:
    return scaled(pattern, rho * strength.materials.fcu * RHO_UNIT.value * strength.shape.area)


def balanced_ratio(strength: CodeStrength, pattern: Array) -> float:
    """e/t of the line between zones B and C, through the balanced point of the chart's first curve."""
    force, moment = diagrams.balanced_point(strength, _steel_at(strength, pattern, LEAST_RHO.value))
    return moment / (force * strength.shape.depth)


def _chart_ratios(rho: float | None) -> list[float]:
    step = next((step for step in (1, 2, 3, 4, 5, 10, 20, 50) if 4 * step >= (rho or 1)), 100)
    return sorted({1.0, *(float(step * i) for i in range(1, 7 if step == 1 else 6))})


def _key_lines(report: Report, strength: CodeStrength, key: Mapping[str, float]) -> list[str]:
    grade = report.voice.say(Amount(strength.materials.fy, STRESS))
    return [f"fy = {grade}", *(f"{name} = {format_number(value, 3)}" for name, value in key.items())]


def _read(report: Report, result: str) -> float | None:
    return report.values[result].value if result in report.values else None


def add_chart(
    report: Report,
    strength: CodeStrength,
    pattern: Array,
    load: Load,
    key: Mapping[str, float],
    hook: str = "interaction",
    result: str = "rho",
) -> None:
    """For a load with one moment. It shows the curve of the report's ρ, the `result`, if there is one."""
    rho, materials, axes = _read(report, result), strength.materials, ("M / (fcu b t²)", "N / (fcu b t)")
    ratio = "e/t"
    if strength.shape.is_round:
        axes, ratio = ("M / (fcu R³)", "N / (fcu R²)"), "e/D"
    elif load[2]:
        strength = materials.strength_of(rectangle(strength.shape.depth, strength.shape.width))
        pattern, axes, ratio = pattern[:, [1, 0, 2]], ("My / (fcu t b²)", axes[1]), "e/b"
    shape = strength.shape

    def build() -> ChartView:
        arm, area = (shape.radius, shape.radius**2) if shape.is_round else (shape.depth, shape.area)
        unit = materials.fcu * area * np.array([arm, 1.0])
        ratios = _chart_ratios(rho) + ([rho] if rho else [])
        steels = [_steel_at(strength, pattern, one) for one in ratios]
        curves = list(
            zip(ratios, (c[:, ::-1] / unit for c in diagrams.chart_curves(strength, steels)), strict=True)
        )
        force, moment = diagrams.balanced_point(strength, steels[-1 if rho else 0])
        return ChartView(
            curves=curves[:-1] if rho else curves,
            answer=curves[-1] if rho else None,
            load=(abs(load[1] or load[2]) / unit[0], load[0] / unit[1]),
            balanced=(moment / unit[0], force / unit[1]),
            least_eccentricity=(
                f"{ratio} = {MIN_ECCENTRICITY.value}",
                MIN_ECCENTRICITY.value * shape.depth / arm,
            ),
            key=_key_lines(report, strength, key),
            axes=axes,
        )

    report.figure("interaction", msg("figure.chart"), build, hook)


def biaxial_curve(strength: CodeStrength, pattern: Array, rho: float, force: float) -> Array | None:
    """Rows of (my, mx) from the my axis to the mx axis. None if this ρ cannot carry the force itself."""
    contour = diagrams.contour(strength, _steel_at(strength, pattern, rho), force, _CONTOUR_POINTS)
    if contour is None:
        return None
    quarter: Array = np.abs(contour[: _CONTOUR_POINTS // 4 + 1, ::-1]) / _moment_units(strength)
    return quarter


def _moment_units(strength: CodeStrength) -> Array:
    shape = strength.shape
    return np.array([side * strength.materials.fcu * shape.area for side in (shape.width, shape.depth)])


def add_biaxial_chart(
    report: Report, strength: CodeStrength, pattern: Array, load: Load, key: Mapping[str, float], hook: str
) -> None:
    rho, force = _read(report, "rho"), load[0]
    rb = force / (strength.materials.fcu * strength.shape.area)

    def curve_of(ratio: float) -> tuple[float, Array] | None:
        curve = biaxial_curve(strength, pattern, ratio, force)
        return None if curve is None else (ratio, curve)

    def build() -> BiaxialChartView:
        my, mx = np.abs([load[2], load[1]]) / _moment_units(strength)
        curves = list(filter(None, map(curve_of, _chart_ratios(rho))))
        lines = _key_lines(report, strength, {"Rb": rb, **key})
        return BiaxialChartView(curves, curve_of(rho) if rho else None, (my, mx), lines)

    report.figure("biaxial", msg("figure.biaxial_chart"), build, hook)
