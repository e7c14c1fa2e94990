"""From depths to bodies: the level of each beam's top, and how far each joint reaches into its elements."""

from collections.abc import Mapping

from ecpcore.drawing.plane import meeting
from ecpcore.frames.analysis.stability import connected
from ecpcore.frames.detailing.bodies import Body, Corner, Face, find_corners, longest_joint
from ecpcore.frames.elements import Element, End, EndKind, Role, Tip
from ecpcore.rules.reinforcement import CLEAR_COVER, TYPED_DIAMETERS

# At a tip, a hinge or a step, the first section that has the bars in it is this far from the end,
# or further if the cover needs it.
END_ZONE = 60.0
# From a face to an inner row of bars, about.
_INNER_ROW = 125.0
# A taper starts at the joint's face, which moves a little with the taper. It has settled after these passes.
_PASSES = 4

Depths = Mapping[Element, tuple[float, float]]


def _reach_of(corner: Corner, face: Face, end: End) -> float:
    """How far from the node this corner leaves the face's element an ordinary section."""
    if corner.point is None:
        is_step = face.element.ends[end] == EndKind.JOINT and not corner.before.continues_into(corner.after)
        return END_ZONE if is_step else 0.0
    reach = face.reach(end, corner.point)
    if corner.is_convex:
        # Where the depths differ, bars can turn a convex corner well along the deeper member.
        bend = meeting(corner.before.line(_INNER_ROW), corner.after.line(_INNER_ROW))
        if bend is not None:
            reach = max(reach, face.reach(end, bend))
    return reach


def _measure_zones(bodies: Mapping[Element, Body], bearings: Mapping[str, float], end_zone: float) -> None:
    reaches = {Tip(element, end): 0.0 for element in bodies for end in End}
    for corner in find_corners(bodies):
        for face, end in corner.faces:
            tip = Tip(face.element, end)
            reaches[tip] = max(reaches[tip], _reach_of(corner, face, end))
    for tip, reach in reaches.items():
        if tip.kind.stops_bars:
            reach += end_zone
        elif tip.kind != EndKind.FIXED:
            reach = max(reach, bearings.get(tip.node, 0.0) / 2)
        bodies[tip.element].zones[tip.end] = min(reach, longest_joint(tip.element))


def lines_of(beams: list[Element]) -> dict[Element, list[Element]]:
    """For each beam, all those that it meets end to end, however far on, and itself."""
    line = connected((node for beam in beams for node in beam.nodes), (beam.nodes for beam in beams))
    lines: dict[str, list[Element]] = {}
    for beam in beams:
        lines.setdefault(line[beam.nodes[End.START]], []).append(beam)
    return {beam: lines[line[beam.nodes[End.START]]] for beam in beams}


def _top_levels(depths: Depths) -> dict[Element, float]:
    """Beams that meet share one top level, that of the deepest girder. A tapered girder stays centred."""
    levels = {}
    for beam, fellows in lines_of([element for element in depths if element.is_beam]).items():
        at_start, at_finish = depths[beam]
        if at_start == at_finish or beam.role == Role.CANTILEVER:
            girders = [other for other in fellows if other.role == Role.GIRDER] or fellows
            levels[beam] = max(max(depths[girder]) for girder in girders) / 2
    return levels


def shape_bodies(
    depths: Depths, bearings: Mapping[str, float], clear_cover: float = CLEAR_COVER.value
) -> dict[Element, Body]:
    """`depths` is at each element's two ends. `bearings` is the width of the support at a node."""
    tops, end_zone = _top_levels(depths), max(END_ZONE, clear_cover + max(TYPED_DIAMETERS) / 2)
    bodies = {
        element: Body(element, t=max(ends), depths=ends, top=tops.get(element))
        for element, ends in depths.items()
    }
    for _ in range(_PASSES if any(body.is_tapered for body in bodies.values()) else 1):
        _measure_zones(bodies, bearings, end_zone)
    return bodies
