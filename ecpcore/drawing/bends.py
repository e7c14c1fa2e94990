"""Bent bars. A shape is given by its centre line with sharp corners; the real bar rounds each of them."""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

from ecpcore.drawing.plane import unit
from ecpcore.rules.bond import bend_diameter

# An arc is drawn in chords of at most this angle, in radians.
_CHORD = math.pi / 8
_NO_TURN = 0.01
# Two square turns this close together, in φ, are the half turn of a hook.
_WIDEST_HOOK = 6
_RIGHT_ANGLE = math.pi / 2


def turns_of(points: Sequence[complex]) -> list[float]:
    """At each corner, in radians anticlockwise."""
    legs = [end - start for start, end in pairwise(points)]
    return [cmath.phase(after / before) for before, after in pairwise(legs)]


def centre_radius(bend: float, diameter: float) -> float:
    """`bend` is the diameter inside the bend."""
    return (bend + diameter) / 2


def _tangent(turn: float, radius: float) -> float:
    """From the sharp corner to where the arc starts."""
    return radius * math.tan(abs(turn) / 2)


def saved_by_bend(turn: float, radius: float) -> float:
    """How much shorter the arc is than the way round the sharp corner."""
    return 2 * _tangent(turn, radius) - radius * abs(turn)


def saved_by_square_bend(grade: float, diameter: float) -> float:
    """What an anchorage loses, if it was measured round the sharp corner."""
    return saved_by_bend(_RIGHT_ANGLE, centre_radius(bend_diameter(grade, diameter), diameter))


def outside_gain(turn: float, radius: float, diameter: float) -> float:
    """What a leg gains when it is measured outside: to the faces' meeting, or past 90° to the arc's back."""
    if abs(turn) <= _RIGHT_ANGLE:
        return _tangent(turn, diameter / 2)
    return radius + diameter / 2 - _tangent(turn, radius)


def starts_with_hook(points: Sequence[complex], diameter: float) -> bool:
    turns = turns_of(points[:4])
    is_half_turn = len(turns) == 2 and math.isclose(abs(sum(turns)), math.pi, abs_tol=_NO_TURN)
    if not is_half_turn:
        return False
    tail, across, leg = (abs(end - start) for start, end in pairwise(points[:4]))
    return across <= _WIDEST_HOOK * diameter and tail < leg


def without_hooks(points: Sequence[complex], diameter: float) -> Sequence[complex]:
    for _ in ("first end", "last end"):
        if starts_with_hook(points, diameter):
            points = points[2:]
        points = points[::-1]
    return points


def rounded(points: Sequence[complex], radius: float) -> tuple[complex, ...]:
    """The path with an arc at each corner. The arc is tighter where a leg has no room for it."""
    path = [points[0]]
    for at, turn in enumerate(turns_of(points), 1):
        corner, is_last = points[at], at == len(points) - 2
        ahead = abs(points[at + 1] - corner)
        reach = min(_tangent(turn, radius), abs(corner - path[-1]), ahead if is_last else ahead / 2)
        if abs(turn) < _NO_TURN or not reach:
            path.append(corner)
            continue
        heading = unit(corner - points[at - 1])
        start = corner - heading * reach
        centre = start + heading * 1j * reach / math.tan(turn / 2)
        steps = math.ceil(abs(turn) / _CHORD - _NO_TURN)
        path += [centre + (start - centre) * cmath.rect(1, turn * step / steps) for step in range(steps + 1)]
    path.append(points[-1])
    return (path[0], *(point for before, point in pairwise(path) if abs(point - before) > 1e-6))
