"""The data behind each section figure. It is computed only when the figure is drawn."""

from collections.abc import Sequence

from ecpcore.bars.layout import Layout
from ecpcore.bars.search import Trial
from ecpcore.drawing.views import ContourView, CurveView, SectionView, StrainView
from ecpcore.mechanics import diagrams
from ecpcore.mechanics.strength import Failure, Load
from ecpcore.report.model import Report
from ecpcore.rules.bending import block_stress
from ecpcore.rules.materials import BLOCK_DEPTH_RATIO, CRUSHING_STRAIN, CodeStrength
from ecpcore.units import FORCE, Amount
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
