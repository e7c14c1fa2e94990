"""All the concrete as one region, and the path that a bar can take through it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ecpcore.drawing.plane import (
    Edge,
    bounds,
    boxes_meet,
    cross,
    dot,
    gap_between,
    hull,
    sides,
    union_outline,
    unit,
)
from ecpcore.frames.detailing.bodies import Body, Corner, find_corners
from ecpcore.frames.elements import SIDES, Element, Tip, tips_by_node

# Footings are drawn only large enough to anchor the bars.
LEAST_FOOTING_DEPTH = 500.0
SHORTEST_LEG = 150.0
# A bar may pass a corner of the concrete this much closer than it runs behind stirrups.
STIRRUP_ROOM = 5.0


@dataclass(frozen=True)
class Concrete:
    """`parts` are convex and overlap. `outline` is their boundary, with the concrete on its left."""

    bodies: Mapping[Element, Body]
    corners: list[Corner]
    footings: dict[str, list[complex]]
    parts: list[list[complex]]
    outline: list[Edge]

    def covers(self, point: complex) -> bool:
        return any(
            all(cross(b - a, point - a) >= -0.01 * abs(b - a) for a, b in sides(part)) for part in self.parts
        )

    def holds(self, path: Sequence[complex], cover: float) -> bool:
        """Whether a path lies inside, nowhere nearer than `cover` to the surface."""
        box = bounds(path)
        near = [edge for edge in self.outline if boxes_meet(bounds(edge), box, cover)]
        return self.covers(path[0]) and all(
            gap_between(leg, edge) >= cover for leg in pairwise(path) for edge in near
        )

    def _ahead(self, start: complex, heading: complex, inset: float, nest: float) -> tuple[float, complex]:
        """How far a bar can go, and the direction of the face that stops it."""
        best = (1e9, heading)
        for a, b in self.outline:
            along = unit(b - a)
            closing, distance = -cross(along, heading), cross(along, start - a)
            if closing < 1e-6 or distance <= 0:
                continue
            travel = max(0.0, (distance - inset - (nest if closing > 0.5 else 0.0)) / closing)
            # A face cannot turn the bar before the bar has come to it.
            if closing < 0.5:
                travel = max(travel, min(dot(end - start, heading) for end in (a, b)) - inset)
            reach = (start, start + heading * (distance + inset) / closing)
            if travel < best[0] and gap_between(reach, (a, b)) < inset - STIRRUP_ROOM:
                best = (travel, along)
        return best

    def trace(
        self,
        start: complex,
        heading: complex,
        length: float,
        inset: float,
        nest: float,
        curl: int,
        bends: int,
    ) -> list[complex]:
        """The points after `start` of a bar that runs straight until a face turns it along itself.

        Such a bend always presses into the concrete. A face met squarely turns the bar to the left if
        `curl` is 1 and to the right if −1, and holds it `nest` further in, clear of that face's own bars.
        """
        points: list[complex] = []
        while True:
            room, along = self._ahead(start, heading, inset, nest)
            if points and room < min(length, SHORTEST_LEG) and abs(dot(along, heading)) < 0.9:
                return points
            start += heading * min(room, length)
            points.append(start)
            length -= room
            onward = dot(along, heading)
            bends -= abs(onward) < 0.9
            if length <= 0 or bends < 0 or len(points) > 6:
                return points
            forward = onward > 0 if abs(onward) > 0.4 else cross(heading, along) * curl > 0
            heading, length = along if forward else -along, max(length, SHORTEST_LEG)


def _footing(body: Body, end: int, anchorage: float) -> list[complex]:
    element, station = body.element, body.element.from_end(end, 0.0)
    down, middle = -element.outward(end), element.point(station, body.middle(station))
    if element.ends[end] == "foot":
        depth, half = max(LEAST_FOOTING_DEPTH, anchorage + 150), max(body.t, anchorage * 0.6 + 250)
    else:
        depth = max(LEAST_FOOTING_DEPTH, 0.6 * anchorage + 150)
        half = body.t / 2 + max(anchorage - depth, 0.0) + 450
    top = [middle + side * half * down * 1j for side in SIDES]
    base = [corner + depth * down for corner in top]
    if -0.9999 < down.imag < -0.5:
        # Under a leaning column the top is square to it, and the underside is level.
        level = min(point.imag for point in top) - depth
        base = [complex(point.real, level) for point in (*top, *base)]
        base += [complex(point.real, level + depth * 0.5) for point in base]
    return hull([*top, *base])


def _joint(tips: list[Tip], bodies: Mapping[Element, Body], corners: list[Corner]) -> list[complex]:
    caps = [
        bodies[element].on_face(side, element.from_end(end, 0.0)) for element, end in tips for side in SIDES
    ]
    for corner in corners:
        # A mitre that would be too long is cut off square, a little past the node.
        if corner.is_convex and corner.point is None:
            for face, end in ((corner.before, corner.before.exit), (corner.after, 1 - corner.after.exit)):
                caps.append(face.body.on_face(face.side, face.body.element.from_end(end, -face.body.t / 2)))
    return hull([*caps, *(corner.point for corner in corners if corner.point is not None)])


def pour(
    bodies: Mapping[Element, Body], supports: Mapping[str, str], anchorage: Mapping[Element, float]
) -> Concrete:
    corners = find_corners(bodies)
    parts = [body.polygon() for body in bodies.values()]
    footings = {}
    for node, tips in tips_by_node(list(bodies)).items():
        element, end = tips[0]
        if len(tips) > 1:
            joint = _joint(tips, bodies, [corner for corner in corners if corner.node == node])
            parts += [joint] if len(joint) > 2 else []
            if supports.get(node) == "fixed":
                low, high = bounds(joint)
                low, high = low - (300 + 700j), high + 300
                footings[node] = hull([low, high, complex(low.real, high.imag), complex(high.real, low.imag)])
        elif element.ends[end] in ("fixed", "foot"):
            footings[node] = _footing(bodies[element], end, anchorage[element])
    parts += footings.values()
    return Concrete(bodies, corners, footings, parts, union_outline(parts))
