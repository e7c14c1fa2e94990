"""A frame's grid lines and levels."""

from collections.abc import Collection, Iterable

from ecpcore.drawing.paper import Paper
from ecpcore.drawing.setting_out import GRID_RADIUS, grid_mark, level_mark
from ecpcore.frames.detailing.bodies import Body, Face
from ecpcore.frames.elements import Element, End, Role, Side
from ecpcore.frames.plans import Plans

_GAP = 4.0
# In points. Of two levels that are closer, the lower is left out, or their figures could be swapped.
_BETWEEN_LEVELS = 12.0


def grid_names(plans: Plans) -> dict[int, str]:
    """By x: a line through each support and each plumb column. Letters name nodes, and numbers sections."""
    frame = plans.design.frame
    places = {round(frame.nodes[node][0]) for node in frame.supports}
    places |= {round(one.origin.real) for one in plans.design.result.bodies if abs(one.axis.real) < 1e-9}
    return {x: f"X{number}" for number, x in enumerate(sorted(places), 1)}


def draw_grids(paper: Paper, elements: Iterable[Element], plans: Plans) -> None:
    """Over everything, for the lines that pass through these elements' nodes."""
    nodes = plans.design.frame.nodes
    places = {round(nodes[node][0]) for element in elements for node in element.nodes}
    top, last = paper.box()[1].imag + _GAP, -float("inf")
    for x, name in grid_names(plans).items():
        if x in places and x * paper.per_mm - last > 2 * GRID_RADIUS:
            last = x * paper.per_mm
            grid_mark(paper, name, complex(last, top), 1j)


def _top_at(body: Body, end: End, plans: Plans) -> float:
    """A sloping beam's top runs on to its corner, such as the ridge."""
    corner = plans.detail.concrete.corner_of.get((Face(body, Side.TOP), end))
    if corner and corner.point is not None and body.element.axis.imag:
        return corner.point.imag
    return body.face_line(Side.TOP)[end].imag


def _has_a_level(element: Element) -> bool:
    return element.is_beam or (element.role == Role.TIE and not element.axis.imag)


def draw_levels(paper: Paper, elements: Collection[Element], plans: Plans) -> None:
    """Left of everything: the supports and tops of these elements. A column has those of its beams."""
    frame, nodes = plans.design.frame, {node for element in elements for node in element.nodes}
    levels = {round(frame.nodes[node][1]) for node in nodes if node in plans.detail.concrete.footings}
    bodies = plans.design.result.bodies
    for element in list(filter(_has_a_level, elements)) or filter(_has_a_level, bodies):
        levels |= {round(_top_at(bodies[element], end, plans)) for end in End if element.nodes[end] in nodes}
    left, last = paper.box()[0].real - _GAP, float("inf")
    for level in sorted(levels, reverse=True):
        if last - level * paper.per_mm > _BETWEEN_LEVELS:
            last = level * paper.per_mm
            level_mark(paper, level, complex(left, last))
