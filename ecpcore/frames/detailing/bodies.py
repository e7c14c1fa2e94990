"""Each element's concrete in elevation: its two faces, its taper, and the corners that it makes at joints."""

import cmath
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from ecpcore.drawing.plane import Edge, cross, hull, meeting, unit
from ecpcore.frames.elements import Element, End, EndKind, Side, Tip, tips_by_node

# A joint takes at most this share of an element, so that some of it is left between two joints.
_LONGEST_JOINT = 0.45
# A bracket has one joint, which may take all but this much of it.
_SHORTEST_BRACKET = 160.0
# Two faces that meet further from their node than this many depths make no corner.
_LONGEST_MITRE = 1.5
# A corner with no mitre is still convex if it turns by more than this, in radians.
_SHARP_TURN = 1.0
# Faces are flush within this angle, in radians, and this step, in mm.
_FLUSH_ANGLE = 1e-4
_FLUSH_STEP = 0.5


def longest_joint(element: Element) -> float:
    between_two = _LONGEST_JOINT * element.length
    return (
        max(between_two, element.length - _SHORTEST_BRACKET) if EndKind.FREE in element.ends else between_two
    )


@dataclass(eq=False)
class Body:
    """By `End`: `depths`, which differ if it tapers, and `zones`, how far a joint or support reaches into it.

    `top` is the level of a beam's top face above the centre line; a column has none, and is centred.
    """

    element: Element
    t: float
    depths: tuple[float, float]
    top: float | None
    zones: list[float] = field(default_factory=lambda: [0.0, 0.0])
    _lines: dict[tuple[float, ...], Edge] = field(default_factory=dict, repr=False)

    @property
    def clear(self) -> tuple[float, float]:
        """The stations of the faces of its two joints."""
        at_start, at_finish = self.zones
        return at_start, self.element.length - at_finish

    @property
    def clear_length(self) -> float:
        low, high = self.clear
        return high - low

    @property
    def is_tapered(self) -> bool:
        at_start, at_finish = self.depths
        return at_start != at_finish

    @property
    def slope(self) -> float:
        """How much deeper it gets for each millimetre along it."""
        return self.depth(1.0) - self.depth(0.0)

    def is_clear(self, station: float) -> bool:
        low, high = self.clear
        return low <= station <= high

    def within_clear(self, station: float) -> float:
        """A station inside a joint is moved to the joint's face."""
        low, high = self.clear
        return min(max(station, low), high)

    def depth(self, station: float) -> float:
        """The full depth stands at the face of the joint, and the small one at the very end."""
        at_start, at_finish = self.depths
        low, high = 0.0, self.element.length
        if at_start > at_finish:
            low += self.zones[End.START]
        elif at_finish > at_start:
            high -= self.zones[End.FINISH]
        return at_start + (at_finish - at_start) * (station - low) / (high - low)

    def middle(self, station: float) -> float:
        """The offset of mid-depth from the centre line."""
        return 0.0 if self.top is None else self.top - self.depth(station) / 2

    def _face_slope(self, side: int) -> float:
        """A centred body tapers on both faces; a beam keeps its top, and tapers underneath."""
        if self.top is None:
            return self.slope / 2
        return self.slope if side == Side.BOTTOM else 0.0

    def face(self, side: int, station: float, inset: float = 0.0) -> float:
        """The offset of a face from the centre line, or of a line `inset` within it."""
        across = inset * math.hypot(1, self._face_slope(side))
        return self.middle(station) + side * (self.depth(station) / 2 - across)

    def on_face(self, side: int, station: float, inset: float = 0.0) -> complex:
        return self.element.point(station, self.face(side, station, inset))

    def centre(self, end: int) -> complex:
        """Mid-depth, at a node."""
        station = self.element.from_end(end, 0.0)
        return self.element.point(station, self.middle(station))

    def face_line(self, side: int, inset: float = 0.0) -> Edge:
        """Remembered, for these zones: a taper moves with them."""
        key = (side, inset, *self.zones)
        if key not in self._lines:
            self._lines[key] = self.on_face(side, 0.0, inset), self.on_face(side, self.element.length, inset)
        return self._lines[key]

    def corners_past(self, end: End, distance: float) -> list[complex]:
        """Where its two faces would be, that far beyond a node."""
        return [self.on_face(side, self.element.from_end(end, -distance)) for side in Side]

    def polygon(self) -> list[complex]:
        """From node to node, and on to the back of a bearing."""
        corners = []
        for end in End:
            is_on_bearing = self.element.ends[end] == EndKind.BEARING
            corners += self.corners_past(end, self.zones[end] if is_on_bearing else 0.0)
        return hull(corners)


@dataclass(frozen=True)
class Face:
    """One side of a body. It is walked with the concrete on the right: a top forwards, a bottom backwards."""

    body: Body
    side: Side

    @staticmethod
    def arriving(body: Body, end: End) -> "Face":
        return Face(body, Side.TOP if end == End.FINISH else Side.BOTTOM)

    @staticmethod
    def leaving(body: Body, end: End) -> "Face":
        return Face.arriving(body, end.other)

    @property
    def element(self) -> Element:
        return self.body.element

    @property
    def exit(self) -> End:
        """The end that the walk arrives at."""
        return End.FINISH if self.side == Side.TOP else End.START

    @property
    def entry(self) -> End:
        return self.exit.other

    def line(self, inset: float = 0.0) -> Edge:
        """From its entry to its exit."""
        start, finish = self.body.face_line(self.side, inset)
        return (start, finish) if self.side == Side.TOP else (finish, start)

    def heading(self) -> complex:
        start, end = self.line()
        return unit(end - start)

    def reach(self, end: End, point: complex) -> float:
        """How far along the element a point lies from one of its ends."""
        return self.element.from_end(end, self.element.station_of(point))

    def continues_into(self, other: "Face") -> bool:
        """Whether the two are flush, in one straight line."""
        (_, end), (onward, _) = self.line(), other.line()
        is_parallel = abs(self.heading() - other.heading()) < _FLUSH_ANGLE
        return is_parallel and abs(cross(self.heading(), onward - end)) < _FLUSH_STEP


@dataclass(frozen=True)
class Corner:
    """Where one face gives way to the next round a node. `point` is None at a step or on a straight."""

    node: str
    before: Face
    after: Face
    point: complex | None
    is_convex: bool

    @property
    def faces(self) -> tuple[tuple[Face, End], tuple[Face, End]]:
        """Each with its end at this corner."""
        return (self.before, self.before.exit), (self.after, self.after.entry)


def _corner(node: str, before: Face, after: Face) -> Corner:
    point = meeting(before.line(), after.line())
    if point is None:
        return Corner(node, before, after, point=None, is_convex=False)
    right_turn = -cmath.phase(after.heading() / before.heading())
    mitre = _LONGEST_MITRE * max(before.body.t, after.body.t)
    for face, end in ((before, before.exit), (after, after.entry)):
        if not -mitre < face.reach(end, point) < min(mitre, longest_joint(face.element)):
            return Corner(node, before, after, point=None, is_convex=right_turn > _SHARP_TURN)
    return Corner(node, before, after, point, is_convex=right_turn > 0)


def _clockwise(tip: Tip) -> float:
    return -cmath.phase(tip.outward)


def find_corners(bodies: Mapping[Element, Body]) -> list[Corner]:
    """One between each element and the next, going round each node."""
    corners = []
    for node, tips in tips_by_node(bodies).items():
        ring = sorted(tips, key=_clockwise)
        for first, second in pairwise([*ring, ring[0]]):
            if first.element is not second.element:
                before = Face.arriving(bodies[first.element], first.end)
                after = Face.leaving(bodies[second.element], second.end)
                corners.append(_corner(node, before, after))
    return corners
