"""The girder depths that the notes' hand method allows, for marking an exercise."""

from ecpcore.frames.design.critical import Critical, critical_sections
from ecpcore.frames.design.sizing import hand_depth
from ecpcore.frames.design.whole import Design
from ecpcore.frames.elements import Element, Role
from ecpcore.report.model import Report
from ecpcore.rules.columns import DEPTH_MARGIN, MOST_DEPTH_MARGIN
from ecpcore.rules.materials import Materials
from ecpcore.rules.sizes import SIZE_STEP


def _hand_range(element: Element, critical: Critical, materials: Materials) -> tuple[float, float]:
    """A pull may be left out of the depth, and a thrust that counts adds a margin of the student's choice."""
    chosen = hand_depth(element, critical.moment, critical.force, materials)
    for_bending = hand_depth(element, critical.moment, 0.0, materials)
    if chosen <= for_bending:
        return chosen, for_bending
    before_the_margin = round(chosen / DEPTH_MARGIN.value) // SIZE_STEP.value * SIZE_STEP.value
    return chosen, max(chosen, MOST_DEPTH_MARGIN.value * before_the_margin)


def allow_hand_depths(report: Report, result: str, design: Design) -> None:
    """They are right even where Qitaa went on to deepen the girder, for checks that the notes do not make."""
    is_a_beam = design.settings.curtailment is not None
    spans = [element for element in design.result.bodies if element.role == Role.GIRDER]
    ranges = []
    for element in design.result.bodies if is_a_beam else spans:
        criticals = critical_sections(design.analysis.diagrams[element])
        if is_a_beam and len(spans) > 1:
            criticals = [critical for critical in criticals if critical.moment < 0]
        if element.t:
            ranges.append((element.t, element.t))
        elif criticals:
            heaviest = max(criticals, key=lambda critical: abs(critical.moment))
            ranges.append(_hand_range(element, heaviest, design.settings.materials))
    if ranges:
        report.allow(result, max(least for least, _ in ranges), max(most for _, most in ranges))
