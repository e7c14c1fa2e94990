"""Which members to deepen, and by how much, when a frame is strong enough but moves too far."""

from ecpcore.frames.analysis.combinations import UNSPLIT
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.design.attempt import Attempt
from ecpcore.frames.elements import Element, Role, tips_by_node
from ecpcore.rules.frames import WIND_DRIFT

# A deeper member has less steel, so its cracked stiffness grows about as the square of its depth.
_BY_DEPTH = 1 / 2
_MOST_GROWTH = 1.3


def too_flexible(result: Attempt, structure: Structure) -> dict[Element, float]:
    """The factor on each one's depth.

    Loads that hide their live part give only a bound on the deflection, so the course's depths then stand.
    """
    tips, excess = tips_by_node(result.bodies), list[tuple[Element, float]]()
    for sag in [] if structure.has(*UNSPLIT) else result.sags:
        if sag.ratio > 1 and sag.span.elements[0].role != Role.TIE:
            elements = list(sag.span.elements)
            if sag.by_turning > sag.limit / 2:
                elements += [tip.element for tip in tips[sag.span.held[0].node] if not tip.is_pinned]
            excess += [(element, sag.ratio) for element in elements]
    for storey, ratio in result.drifts if structure.has("wind") else []:
        if ratio * WIND_DRIFT.value > 1:
            heads = [
                tip for column in storey for tip in tips[column.head.node] if tip.element.role == Role.GIRDER
            ]
            elements = [
                element for column in storey for element in column.elements if element.role == Role.COLUMN
            ]
            elements += [tip.element for tip in heads if not tip.is_pinned]
            excess += [(element, ratio * WIND_DRIFT.value) for element in elements]
    by_ratio = sorted(excess, key=lambda pair: pair[1])
    return {element: min(ratio**_BY_DEPTH, _MOST_GROWTH) for element, ratio in by_ratio}
