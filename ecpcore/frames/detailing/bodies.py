"""Each element's concrete in elevation: its two faces, its taper, and the corners that it makes at joints."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from ecpcore.drawing.plane import Edge, cross, hull, meeting, unit
from ecpcore.frames.analysis.stability import connected
from ecpcore.frames.elements import SIDES, Element, tips_by_node

# At a tip, a hinge or a step, the first section that has the bars in it is this far from the end.
END_ZONE = 60.0
INNER_ROW = 125.0


@dataclass(eq=False)
class Body:
    """`depths` differ if it tapers. `zones` is how far each end's joint or support reaches into it.

    `top` is the level of a beam's top face above the centre line; a column has none, and is centred.
    """

    element: Element
    t: float
    depths: tuple[float, float]
    top: float | None
    zones: list[float] = field(default_factory=lambda: [0.0, 0.0])

    @property
    def clear(self) -> tuple[float, float]:
        return self.zones[0], self.element.length - self.zones[1]

    @property
    def is_tapered(self) -> bool:
        return self.depths[0] != self.depths[1]

    def depth(self, station: float) -> float:
        """The full depth stands at the face of the joint, and the small one at the very end."""
        start, end = self.depths
        low = self.zones[0] if start > end else 0.0
        high = self.element.length - (self.zones[1] if end > start else 0.0)
        return start + (end - start) * (station - low) / (high - low)

    def middle(self, station: float) -> float:
        return 0.0 if self.top is None else self.top - self.depth(station) / 2

    def face(self, side: int, station: float, inset: float = 0.0) -> float:
        """The offset of a face from the centre line, or of a line `inset` within it."""
        slope = (self.depth(1.0) - self.depth(0.0)) * (0.5 if self.top is None else side < 0)
        return self.middle(station) + side * (self.depth(station) / 2 - inset * math.hypot(1, slope))

    def on_face(self, side: int, station: float, inset: float = 0.0) -> complex:
        return self.element.point(station, self.face(side, station, inset))

    def face_line(self, side: int, inset: float = 0.0) -> Edge:
        return self.on_face(side, 0.0, inset), self.on_face(side, self.element.length, inset)

    def polygon(self) -> list[complex]:
        element = self.element
        beyond = [self.zones[end] if element.ends[end] == "bearing" else 0.0 for end in (0, 1)]
        return hull(self.on_face(side, s) for side in SIDES for s in (-beyond[0], element.length + beyond[1]))


@dataclass(frozen=True)
class Face:
    """One side of a body. Faces are walked with the concrete on the right: side +1 forwards, −1 backwards."""

    body: Body
    side: int

    @property
    def exit(self) -> int:
        """The end that the walk arrives at."""
        return int(self.side > 0)

    def line(self, inset: float = 0.0) -> Edge:
        start, end = self.body.face_line(self.side, inset)
        return (start, end) if self.side > 0 else (end, start)

    def reach(self, end: int, point: complex) -> float:
        """How far along the element a point lies from one of its ends."""
        return self.body.element.from_end(end, self.body.element.local(point).real)

    def continues_into(self, other: "Face") -> bool:
        """Whether the two are flush, in one straight line."""
        (start, end), (onward, far) = self.line(), other.line()
        along = unit(end - start)
        return abs(along - unit(far - onward)) < 1e-4 and abs(cross(along, onward - end)) < 0.5


@dataclass(frozen=True)
class Corner:
    """Where one face gives way to the next round a node. `point` is None at a step or on a straight."""

    node: str
    before: Face
    after: Face
    point: complex | None
    is_convex: bool


def _corner(node: str, before: Face, after: Face) -> Corner:
    first, second = before.line(), after.line()
    point = meeting(first, second)
    turn = cmath.phase((second[1] - second[0]) / (first[1] - first[0]))
    if point is not None:
        size = max(before.body.t, after.body.t)
        for face, end in ((before, before.exit), (after, 1 - after.exit)):
            if not -1.5 * size < face.reach(end, point) < min(1.5 * size, 0.45 * face.body.element.length):
                return Corner(node, before, after, None, turn < -1)
    return Corner(node, before, after, point, point is not None and turn < 0)


def find_corners(bodies: Mapping[Element, Body]) -> list[Corner]:
    corners = []
    for node, tips in tips_by_node(list(bodies)).items():
        clockwise = sorted(tips, key=lambda tip: -cmath.phase(tip[0].outward(tip[1])))
        for (first, arriving), (second, leaving) in zip(
            clockwise, clockwise[1:] + clockwise[:1], strict=True
        ):
            if first is not second:
                before, after = Face(bodies[first], 2 * arriving - 1), Face(bodies[second], 1 - 2 * leaving)
                corners.append(_corner(node, before, after))
    return corners


def _measure_zones(bodies: Mapping[Element, Body], bearings: Mapping[str, float]) -> None:
    reach = {(element, end): 0.0 for element in bodies for end in (0, 1)}
    for corner in find_corners(bodies):
        for face, end in ((corner.before, corner.before.exit), (corner.after, 1 - corner.after.exit)):
            tip = face.body.element, end
            if corner.point is not None:
                # Where the depths differ, bars can turn a convex corner well along the deeper member.
                bend = corner.is_convex and meeting(
                    corner.before.line(INNER_ROW), corner.after.line(INNER_ROW)
                )
                reach[tip] = max(
                    reach[tip], face.reach(end, corner.point), face.reach(end, bend or corner.point)
                )
            elif face.body.element.ends[end] == "joint" and not corner.before.continues_into(corner.after):
                reach[tip] = max(reach[tip], END_ZONE)
    for (element, end), distance in reach.items():
        kind = element.ends[end]
        if kind in ("free", "foot", "crown"):
            distance += END_ZONE
        elif kind != "fixed":
            distance = max(distance, bearings.get(element.nodes[end], 0.0) / 2)
        bodies[element].zones[end] = min(distance, 0.45 * element.length)


def shape_bodies(
    depths: Mapping[Element, tuple[float, float]], bearings: Mapping[str, float]
) -> dict[Element, Body]:
    """`depths` is at each element's two ends. `bearings` is the width of the support at a node."""
    beams = [element for element in depths if element.is_beam]
    line = connected((node for beam in beams for node in beam.nodes), (beam.nodes for beam in beams))
    bodies = {}
    for element, ends in depths.items():
        top = None
        # Beams that meet share one top level, that of the deepest girder; a tapered crown stays centred.
        if element.is_beam and (ends[0] == ends[1] or element.role == "cantilever"):
            fellows = [beam for beam in beams if line[beam.nodes[0]] == line[element.nodes[0]]]
            girders = [beam for beam in fellows if beam.role == "girder"] or fellows
            top = max(max(depths[beam]) for beam in girders) / 2
        bodies[element] = Body(element, max(ends), ends, top)
    # A taper starts at the joint's face, which moves a little with the taper.
    for _ in range(4):
        _measure_zones(bodies, bearings)
    return bodies
