"""Depths and tapers, by the course's rules."""

from collections.abc import Mapping

import numpy as np

from ecpcore.frames.analysis.diagrams import Diagram, M, N, Q
from ecpcore.frames.analysis.stability import connected
from ecpcore.frames.design.sections import NO_FORCE, Designer, critical_sections
from ecpcore.frames.elements import Element
from ecpcore.rules.columns import MIN_SIDE
from ecpcore.rules.frames import SECONDARY_BEAM, THIN_END
from ecpcore.rules.shear import MAX_TAN_BETA
from ecpcore.rules.sizes import SIZE_STEP, hand_cover, round_up


def first_guess(element: Element) -> float:
    return element.b if element.role == "link" else round_up(max(element.length / 12, 2 * element.b))


def _own_depth(element: Element, diagram: Diagram, designer: Designer, hogging_only: bool) -> float:
    """As a rectangle, at the element's largest moment."""
    if element.role == "link":
        return element.b
    found = [one for one in critical_sections(diagram) if one.moment < 0 or not hogging_only]
    if not found:
        return MIN_SIDE.value
    largest = max(found, key=lambda critical: (round(abs(critical.moment), -3), critical.force))
    return max(MIN_SIDE.value, designer.section(element, largest, None, designer.settings.bar_dia).designed.t)


def size_by_rules(
    diagrams: Mapping[Element, Diagram],
    fixed: Mapping[Element, float],
    floors: Mapping[Element, float],
    designer: Designer,
) -> dict[Element, float]:
    """Girders that meet share one depth, and a column is not much shallower than its girder."""
    is_beam, elements = designer.settings.curtailment is not None, list(diagrams)
    girders = [element for element in elements if element.role == "girder" or is_beam]
    hogging_only = is_beam and sum(element.role == "girder" for element in elements) > 1
    depths = {
        element: fixed.get(element)
        or max(floors.get(element, 0.0), _own_depth(element, diagram, designer, hogging_only))
        for element, diagram in diagrams.items()
    }
    line = connected(
        (node for girder in girders for node in girder.nodes), (girder.nodes for girder in girders)
    )
    sized = [girder for girder in girders if girder not in fixed]
    for girder in sized:
        depths[girder] = max(
            depths[other] for other in sized if line[other.nodes[0]] == line[girder.nodes[0]]
        )
    for column in elements:
        if column.role == "column" and column not in fixed:
            joints = {node for node, pinned in zip(column.nodes, column.pinned, strict=True) if not pinned}
            girder_depth = max(
                (depths[girder] for girder in girders if joints & {*girder.nodes}), default=0.0
            )
            if depths[column] < designer.settings.column_ratio * girder_depth:
                depths[column] = girder_depth
    return depths


def _thin_end(element: Element, t: float) -> int | None:
    """The end that tapers: a cantilever's tip, a column's hinge, or the crown of a sloping girder."""
    ends = [end for end in (0, 1) if element.pinned[end] and element.ends[end] in ("free", "foot", "crown")]
    if len(ends) != 1 or element.role == "link" or element.pinned[1 - ends[0]]:
        return None
    kind = element.ends[ends[0]]
    # A level girder keeps its level top, and a post its sides.
    if kind == "crown" and -element.outward(ends[0]).imag * element.length < t:
        return None
    return None if kind == "free" and not element.is_beam else ends[0]


def taper(element: Element, t: float, diagram: Diagram, designer: Designer) -> tuple[float, float]:
    """The depth at each end. No section may work harder in bending than the root, nor fail in shear."""
    end, settings = _thin_end(element, t), designer.settings
    if end is None:
        return t, t
    least = max(THIN_END.value * t, t - MAX_TAN_BETA.value * element.length, MIN_SIDE.value)
    if element.role == "cantilever" and settings.spacing:
        least = max(least, settings.spacing / SECONDARY_BEAM.value)
    shares = np.linspace(0, 1, 21)
    forces = np.abs(diagram.at([element.from_end(end, share * element.length) for share in shares])).max(
        axis=1
    )
    cover = hand_cover(t).value
    for thin in np.arange(round_up(least), t, SIZE_STEP.value).tolist():
        bending = forces[M] / (thin + (t - thin) * shares - cover) ** 2
        pressed = forces[N][0] <= settings.materials.axial_capacity(element.b * thin, 0.0)
        if pressed and bending.max() <= 1.02 * bending[-1] + 1e-9:
            force = max(NO_FORCE, round(float(forces[Q][0]), -1))
            at_thin_end = settings.shear_at(element, force, thin - cover, thin)
            if not designer.shear(at_thin_end).stirrups.failures:
                return (t, thin) if end else (thin, t)
    return t, t
