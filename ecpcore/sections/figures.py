"""The data behind each section figure. It is computed only when the figure is drawn."""

from collections.abc import Sequence

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.bars.search import Trial
from ecpcore.drawing.views import ChartView, ContourView, CurveView, SectionView, StrainView
from ecpcore.mechanics import diagrams
from ecpcore.mechanics.required import scaled
from ecpcore.mechanics.shape import Array
from ecpcore.mechanics.strength import Failure, Load
from ecpcore.report.model import Report
from ecpcore.rules.bending import block_stress
from ecpcore.rules.columns import RHO_UNIT
from ecpcore.rules.materials import BLOCK_DEPTH_RATIO, CRUSHING_STRAIN, MIN_ECCENTRICITY, CodeStrength
from ecpcore.units import FORCE, STRESS, Amount, format_number
from ecpcore.words import Message, msg


def add_section(
    report: Report, layout: Layout, notes: Sequence[Message] = (), axis: Failure | None = None
) -> None:
    view = SectionView(layout, notes, axis)
    report.figure("section", msg("figure.section_axis" if axis else "figure.section"), lambda: view)


def add_curve(report: Report, strength: CodeStrength, trial: Trial, hook: str = "") -> None:
    def build() -> CurveView:
        force, mx, my = load = trial.failure.load
        direction = diagrams.moment_direction(load) if mx and my else (0.0, 1.0) if my else (1.0, 0.0)
        point, ratio = (force, mx * direction[0] + my * direction[1]), trial.failure.utilisation
        curve = diagrams.interaction_curve(strength, trial.layout.steel, direction)
        capacity = (point[0] / ratio, point[1] / ratio) if ratio else None
        return CurveView(curve, point, capacity, ratio, "My" if my and not mx else "M")

    report.figure("curve", msg("figure.curve"), build, hook)


def add_contour(report: Report, strength: CodeStrength, trial: Trial, hook: str = "") -> None:
    force, mx, my = trial.failure.load

    def build() -> ContourView:
        contour = diagrams.contour(strength, trial.layout.steel, force, 72)
        return ContourView(contour, (mx, my), force, trial.failure.utilisation)

    report.figure("contour", msg("figure.contour", force=Amount(force, FORCE)), build, hook)


def is_biaxial(strength: CodeStrength, load: Load) -> bool:
    return bool(load[1] and load[2]) and not strength.shape.is_round


def add_strength_figures(
    report: Report, strength: CodeStrength, trial: Trial, notes: Sequence[Message], has_chart: bool = False
) -> None:
    """The section, then its diagram, which is the page's interaction diagram unless a design chart is."""
    biaxial = is_biaxial(strength, trial.failure.load)
    skew = min(map(abs, trial.failure.normal)) > 1e-3 and not strength.shape.is_round
    add_section(report, trial.layout, notes, trial.failure if biaxial or skew else None)
    steel, force = trial.layout.steel, trial.failure.load[0]
    has_contour = biaxial and -strength.tension_capacity(steel) < force < strength.axial_capacity(steel)
    (add_contour if has_contour else add_curve)(report, strength, trial, "" if has_chart else "interaction")


def add_strain(report: Report, strength: CodeStrength, trial: Trial) -> None:
    failure = trial.failure
    stress = block_stress(strength.materials).value / failure.g
    view = StrainView(
        trial.layout, failure, BLOCK_DEPTH_RATIO.value * failure.c, stress, CRUSHING_STRAIN.value
    )
    report.figure("strain", msg("figure.strain"), lambda: view)


def _chart_ratios(rho: float) -> list[float]:
    step = next((step for step in (1, 2, 3, 4, 5, 10, 20, 50) if 4 * step >= rho), 100)
    return sorted({1.0, *(float(step * i) for i in range(1, 7 if step == 1 else 6))})


def add_chart(
    report: Report, strength: CodeStrength, pattern: Array, load: Load, key: dict[str, float]
) -> None:
    """The ECCS-style chart for a steel pattern, with the curve of the ρ on the report if it has one."""
    shape, materials = strength.shape, strength.materials
    rho = report.values["rho"].value if "rho" in report.values else None

    def build() -> ChartView:
        radius = shape.radius
        arm, area = (radius, radius**2) if shape.is_round else (shape.depth, shape.area)
        unit = materials.fcu * area * np.array([arm, 1.0])
        ratios = _chart_ratios(rho or 1) + ([rho] if rho else [])
        steels = [scaled(pattern, ratio * materials.fcu * RHO_UNIT.value * shape.area) for ratio in ratios]
        curves = list(
            zip(ratios, (c[:, ::-1] / unit for c in diagrams.chart_curves(strength, steels)), strict=True)
        )
        force, moment = diagrams.balanced_point(strength, steels[-1 if rho else 0])
        return ChartView(
            curves=curves[:-1] if rho else curves,
            answer=curves[-1] if rho else None,
            load=(abs(load[1]) / unit[0], load[0] / unit[1]),
            balanced=(moment / unit[0], force / unit[1]),
            least_eccentricity=(
                f"e/{'D' if shape.is_round else 't'} = {MIN_ECCENTRICITY.value}",
                MIN_ECCENTRICITY.value * shape.depth / arm,
            ),
            key=[
                f"fy = {report.voice.say(Amount(materials.fy, STRESS))}",
                *(f"{name} = {format_number(value, 3)}" for name, value in key.items()),
            ],
            axes=("M / (fcu R³)", "N / (fcu R²)") if shape.is_round else ("M / (fcu b t²)", "N / (fcu b t)"),
        )

    report.figure("interaction", msg("figure.chart"), build)
