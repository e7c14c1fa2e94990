"""The design charts that the hand method reads, in the style of the printed ECCS pages."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.drawing.biaxial_view import BiaxialChartView
from ecpcore.drawing.views import ChartView
from ecpcore.mechanics import diagrams
from ecpcore.mechanics.required import scaled
from ecpcore.mechanics.shape import Array, Point, rectangle
from ecpcore.mechanics.strength import Load
from ecpcore.report.model import Report
from ecpcore.rules.columns import LEAST_RHO, RHO_UNIT
from ecpcore.rules.materials import MIN_ECCENTRICITY, CodeStrength
from ecpcore.units import STRESS, Amount, format_number
from ecpcore.words import Voice, msg

_CONTOUR_POINTS = 72


@dataclass(frozen=True)
class Reading:
    """The ρ of each curve to draw; the point to mark, in the chart's ratios; and the ρ that is read there."""

    ratios: Sequence[float]
    point: Point | None
    rho: float | None


def _steel_at(strength: CodeStrength, pattern: Array, rho: float) -> Array:
    return scaled(pattern, rho * strength.materials.fcu * RHO_UNIT.value * strength.shape.area)


def balanced_ratio(strength: CodeStrength, pattern: Array) -> float:
    """e/t of the line between zones B and C, through the balanced point of the chart's first curve."""
    force, moment = diagrams.balanced_point(strength, _steel_at(strength, pattern, LEAST_RHO.value))
    return moment / (force * strength.shape.depth)


def _chart_ratios(rho: float | None) -> list[float]:
    step = next((step for step in (1, 2, 3, 4, 5, 10, 20, 50) if 4 * step >= (rho or 1)), 100)
    return sorted({1.0, *(float(step * i) for i in range(1, 7 if step == 1 else 6))})


def key_lines(voice: Voice, strength: CodeStrength, key: Mapping[str, float]) -> list[str]:
    grade = voice.say(Amount(strength.materials.fy, STRESS))
    return [f"fy = {grade}", *(f"{name} = {format_number(value, 3)}" for name, value in key.items())]


def _read(report: Report, result: str) -> float | None:
    return report.values[result].value if result in report.values else None


def axis_units(strength: CodeStrength) -> Point:
    """The moment and the force that count as 1 on a chart's axes."""
    shape = strength.shape
    arm, area = (shape.radius, shape.radius**2) if shape.is_round else (shape.depth, shape.area)
    return strength.materials.fcu * area * arm, strength.materials.fcu * area


def balanced_on(strength: CodeStrength, pattern: Array, rho: float) -> Point:
    """A curve's balanced point, in the chart's ratios."""
    force, moment = diagrams.balanced_point(strength, _steel_at(strength, pattern, rho))
    moment_unit, force_unit = axis_units(strength)
    return moment / moment_unit, force / force_unit


def chart_view(strength: CodeStrength, pattern: Array, reading: Reading, key: Sequence[str]) -> ChartView:
    unit, rho, least = np.array(axis_units(strength)), reading.rho, MIN_ECCENTRICITY.value
    ratios = [*reading.ratios, *([rho] if rho else [])]
    steels = [_steel_at(strength, pattern, one) for one in ratios]
    lines = (curve[:, ::-1] / unit for curve in diagrams.chart_curves(strength, steels))
    curves = list(zip(ratios, lines, strict=True))
    count, is_round = len(reading.ratios), strength.shape.is_round
    return ChartView(
        curves=curves[:count],
        answer=curves[-1] if rho else None,
        load=reading.point,
        balanced=balanced_on(strength, pattern, rho or ratios[0]),
        # A circle's axes are in R, which is half of D.
        least_eccentricity=(f"e/D = {least}", 2 * least) if is_round else (f"e/t = {least}", least),
        key=key,
        axes=("M / (fcu R³)", "N / (fcu R²)") if is_round else ("M / (fcu b t²)", "N / (fcu b t)"),
    )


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
    rho, is_across = _read(report, result), bool(load[2]) and not strength.shape.is_round
    if is_across:
        strength = strength.materials.strength_of(rectangle(strength.shape.depth, strength.shape.width))
        pattern = pattern[:, [1, 0, 2]]

    def build() -> ChartView:
        moment, force = axis_units(strength)
        reading = Reading(_chart_ratios(rho), (abs(load[1] or load[2]) / moment, load[0] / force), rho)
        view = chart_view(strength, pattern, reading, key_lines(report.voice, strength, key))
        if is_across:
            least = MIN_ECCENTRICITY.value
            axes = ("My / (fcu t b²)", view.axes[1])
            return replace(view, axes=axes, least_eccentricity=(f"e/b = {least}", least))
        return view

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


def biaxial_view(
    strength: CodeStrength, pattern: Array, force: float, reading: Reading, key: Sequence[str]
) -> BiaxialChartView:
    def curve_of(ratio: float) -> tuple[float, Array] | None:
        curve = biaxial_curve(strength, pattern, ratio, force)
        return None if curve is None else (ratio, curve)

    curves = list(filter(None, map(curve_of, reading.ratios)))
    return BiaxialChartView(curves, curve_of(reading.rho) if reading.rho else None, reading.point, key)


def add_biaxial_chart(
    report: Report, strength: CodeStrength, pattern: Array, load: Load, key: Mapping[str, float], hook: str
) -> None:
    rho, force = _read(report, "rho"), load[0]
    rb = force / (strength.materials.fcu * strength.shape.area)

    def build() -> BiaxialChartView:
        my, mx = np.abs([load[2], load[1]]) / _moment_units(strength)
        lines = key_lines(report.voice, strength, {"Rb": rb, **key})
        return biaxial_view(strength, pattern, force, Reading(_chart_ratios(rho), (my, mx), rho), lines)

    report.figure("biaxial", msg("figure.biaxial_chart"), build, hook)


def mark_unread(report: Report) -> None:
    """Past the limit on λ no added moment is known, so the chart's point must not be read as a design."""
    report.figures = [replace(figure, caption=msg("figure.unread_chart")) for figure in report.figures]
