"""All the concrete as one region: members, joints and footings."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ecpcore.drawing.plane import Edge, bounds, boxes_meet, cross, gap_between, hull, sides, union_outline
from ecpcore.frames.detailing.bodies import Body, Corner, Face, find_corners
from ecpcore.frames.detailing.footings import block_under, footing_under
from ecpcore.frames.detailing.nearby import Nearby
from ecpcore.frames.detailing.pours import Pours
from ecpcore.frames.elements import Element, End, EndKind, Side, Tip, tips_by_node

# A point this near the surface, in mm, is on it.
_SKIN = 0.01

Polygon = list[complex]


def _contains(part: Polygon, point: complex) -> bool:
    return all(cross(end - start, point - start) >= -_SKIN * abs(end - start) for start, end in sides(part))


@dataclass(frozen=True)
class Concrete:
    """`parts` are convex and overlap. `outline` is their boundary, with the concrete on its left."""

    bodies: Mapping[Element, Body]
    corners: list[Corner]
    footings: dict[str, Polygon]
    parts: list[Polygon]
    outline: list[Edge]
    pours: Pours

    @cached_property
    def edges(self) -> Nearby[Edge]:
        return Nearby((edge, edge) for edge in self.outline)

    @cached_property
    def _parts(self) -> Nearby[Polygon]:
        return Nearby((part, part) for part in self.parts)

    @cached_property
    def _tips(self) -> dict[str, list[Tip]]:
        return tips_by_node(self.bodies)

    @cached_property
    def corner_of(self) -> dict[tuple[Face, End], Corner]:
        return {face: corner for corner in self.corners for face in corner.faces}

    def covers(self, point: complex) -> bool:
        return any(_contains(part, point) for part in self._parts.near([point]))

    def holds(self, path: Sequence[complex], cover: float) -> bool:
        """Whether a path lies inside, nowhere nearer than `cover` to the surface."""
        for leg in pairwise(path):
            box = bounds(leg)
            near = (edge for edge in self.edges.near(leg, cover) if boxes_meet(bounds(edge), box, cover))
            if any(gap_between(leg, edge) < cover for edge in near):
                return False
        return self.covers(path[0])

    def others_at(self, tip: Tip) -> list[Tip]:
        return [other for other in self._tips[tip.node] if other != tip]

    def hinge_planes(self, tip: Tip) -> list[Edge]:
        """Across each other member that is hinged on the same node. Only a link's bars may pass into it."""
        planes = []
        for other in self.others_at(tip):
            if other.is_pinned and not tip.element.role.is_axial:
                body = self.bodies[other.element]
                bottom, top = (body.on_face(side, body.clear[other.end]) for side in (Side.BOTTOM, Side.TOP))
                planes.append((bottom, top) if other.end == End.START else (top, bottom))
        return planes


def _joint(tips: list[Tip], bodies: Mapping[Element, Body], corners: list[Corner]) -> Polygon:
    """What fills the space between the ends of the members that meet."""
    points = [point for element, end in tips for point in bodies[element].corners_past(end, 0.0)]
    for corner in corners:
        if corner.point is not None:
            points.append(corner.point)
        elif corner.is_convex:
            # A mitre that would be too long is cut off square, half a depth past the node.
            for face, end in corner.faces:
                points.append(face.body.on_face(face.side, face.element.from_end(end, -face.body.t / 2)))
    return hull(points)


def pour(
    bodies: Mapping[Element, Body], supports: Mapping[str, str], anchorage: Mapping[Element, float]
) -> Concrete:
    """`anchorage` is the longest that a footing must give to an element's bars."""
    corners = find_corners(bodies)
    parts = [body.polygon() for body in bodies.values()]
    footings = {}
    corners_at: dict[str, list[Corner]] = {}
    for corner in corners:
        corners_at.setdefault(corner.node, []).append(corner)
    for node, tips in tips_by_node(bodies).items():
        tip, *others = tips
        if others:
            joint = _joint(tips, bodies, corners_at[node])
            is_butt_joint = len(joint) <= 2
            if not is_butt_joint:
                parts.append(joint)
            if supports.get(node) == "fixed":
                footings[node] = block_under(joint, max(anchorage[tip.element] for tip in tips))
        elif tip.kind in (EndKind.FIXED, EndKind.FOOT):
            footings[node] = footing_under(bodies[tip.element], tip.end, anchorage[tip.element])
    parts += footings.values()
    return Concrete(bodies, corners, footings, parts, union_outline(parts), Pours(bodies, footings.values()))
