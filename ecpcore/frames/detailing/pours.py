"""A bar's place in the pour. Concrete settles away from a level bar that lies high in it: a top bar.

A footing is one pour, a column the next, and the beams with their joints the next. So a girder's bottom bars
are not top bars where they pass over a column.
"""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import pairwise

from ecpcore.drawing.plane import Edge, bounds, boxes_meet, hull, part_of, path_length, share_inside
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.nearby import Nearby
from ecpcore.frames.elements import Element, End, Tip, tips_by_node
from ecpcore.rules.bond import GENTLE_SLOPE, is_top_bar

# A plumb line this long reaches the bottom of any pour.
_PLUMB_LINE = 1e5
# A leg is sounded at these shares of its length.
_SOUNDINGS = (0.001, 0.25, 0.5, 0.75, 0.999)
_ROUNDING_SLACK = 1e-6


def is_level(way: complex) -> bool:
    """Or sloping so gently that it counts as level."""
    return abs(way.imag) <= abs(way) * math.sin(math.radians(GENTLE_SLOPE.value)) + _ROUNDING_SLACK


class _Pour:
    def __init__(self, corners: Iterable[complex]) -> None:
        self.polygon = hull(corners)
        self.box = bounds(self.polygon)

    def depth_below(self, point: complex) -> float:
        """Zero for a point that is not in it."""
        if not boxes_meet(self.box, (point, point)):
            return 0.0
        enters, leaves = share_inside((point, point - _PLUMB_LINE * 1j), self.polygon)
        return leaves * _PLUMB_LINE if enters == 0 else 0.0


def _with_its_joints(body: Body, bodies: Mapping[Element, Body], tips: Mapping[str, list[Tip]]) -> _Pour:
    """A beam is cast right through the columns that it meets."""
    corners = []
    for end in End:
        meeting = [tip.element for tip in tips[body.element.nodes[end]]]
        columns = [bodies[element].t for element in meeting if not is_level(element.axis)]
        corners += body.corners_past(end, max([body.zones[end], *columns]))
    return _Pour(corners)


class Pours:
    def __init__(self, bodies: Mapping[Element, Body], footings: Iterable[Sequence[complex]]) -> None:
        tips = tips_by_node(bodies)
        beams = [body for element, body in bodies.items() if is_level(element.axis)]
        lying = [*(_with_its_joints(body, bodies, tips) for body in beams), *map(_Pour, footings)]
        standing = [_Pour(body.polygon()) for element, body in bodies.items() if not is_level(element.axis)]
        self._lying, self._standing = (Nearby((one, one.box) for one in pours) for pours in (lying, standing))
        self._legs: dict[Edge, bool] = {}

    def _is_high(self, point: complex) -> bool:
        for pours in (self._lying, self._standing):
            if depth := max((pour.depth_below(point) for pour in pours.near([point])), default=0.0):
                return is_top_bar(depth)
        # What is left is the mitre of a joint, which is taken on the safe side.
        return True

    def _is_top_leg(self, leg: Edge) -> bool:
        if leg not in self._legs:
            start, end = leg
            points = (start + (end - start) * share for share in _SOUNDINGS)
            self._legs[leg] = is_level(end - start) and any(map(self._is_high, points))
        return self._legs[leg]

    def is_top(self, path: Sequence[complex]) -> bool:
        """Whether any part of it is."""
        return any(map(self._is_top_leg, pairwise(path)))

    def is_top_at(self, path: Sequence[complex], end: End, length: float) -> bool:
        """Whether any part is, within a length of one of its ends."""
        from_that_end = path if end == End.START else path[::-1]
        return self.is_top(part_of(from_that_end, 0.0, min(length, path_length(path))))
