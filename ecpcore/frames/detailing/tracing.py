"""The path of a bar's end through the concrete: straight on, until a face turns it along itself.

Such a bend always presses into the concrete, and never against the cover.
"""

import cmath
import math
from collections.abc import Sequence
from enum import IntEnum

from ecpcore.drawing.plane import Edge, cross, dot, gap_between, simplified, unit
from ecpcore.frames.detailing.bond import Bond
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.elements import End

# A bar may pass a corner of the concrete this much closer than it runs behind stirrups.
_STIRRUP_ROOM = 5.0
# The sine of the angle between a bar and a face. Under 30° it only glances off the face.
_GLANCING = 0.5
_PARALLEL = 1e-6
# Cosines of the same angle. Under 26° the turn is a crank and no bend; over 66° it may go either way.
_CRANK = 0.9
_SQUARE = 0.4
_MOST_LEGS = 7
# No face further than this many insets from a bar's way can turn it.
_LOOK_AHEAD = 5


class Turn(IntEnum):
    LEFT = 1
    RIGHT = -1

    @property
    def opposite(self) -> "Turn":
        return Turn.RIGHT if self == Turn.LEFT else Turn.LEFT


class Bends(IntEnum):
    """The most that an end may have."""

    STRAIGHT = 0
    L_SHAPE = 1
    U_SHAPE = 2


def _room_ahead(
    faces: Sequence[Edge], start: complex, heading: complex, inset: float, nest: float
) -> tuple[float, complex]:
    """How far a bar can go, and the direction of the face that stops it."""
    room, stopping_face = math.inf, heading
    for first, last in faces:
        along = unit(last - first)
        approach, distance = -cross(along, heading), cross(along, start - first)
        if approach < _PARALLEL or distance <= 0:
            continue
        keep_off = inset + nest if approach > _GLANCING else inset
        travel = max(0.0, (distance - keep_off) / approach)
        if approach < _GLANCING:
            # A face cannot turn the bar before the bar has come to it.
            face_begins = min(dot(first - start, heading), dot(last - start, heading))
            travel = max(travel, face_begins - inset)
        through_the_face = (start, start + heading * (distance + inset) / approach)
        if travel < room and gap_between(through_the_face, (first, last)) < inset - _STIRRUP_ROOM:
            room, stopping_face = travel, along
    return room, stopping_face


def _turned(heading: complex, face: complex, turn: Turn) -> complex:
    """A bar follows a slanting face onward. One that it meets squarely sends it the way of `turn`."""
    if abs(dot(face, heading)) > _SQUARE:
        return face if dot(face, heading) > 0 else -face
    way_of_face = Turn.LEFT if cross(heading, face) > 0 else Turn.RIGHT
    return face if way_of_face == turn else -face


def trace(
    concrete: Concrete,
    start: complex,
    heading: complex,
    *,
    length: float,
    inset: float,
    bends: Bends,
    shortest_leg: float,
    turn: Turn = Turn.LEFT,
    nest: float = 0.0,
    barriers: Sequence[Edge] = (),
    bend_radius: float = 0.0,
) -> list[complex]:
    """The points after `start`. They fall short of `length` if the room or the bends run out.

    The bar keeps `inset` from every face, and `nest` more from one across its way, clear of that face's bars.
    `barriers` stop it as the faces do.
    """
    points: list[complex] = []
    bends_left = int(bends)
    while True:
        faces = concrete.edges.near([start, start + heading * length], _LOOK_AHEAD * (inset + nest))
        room, face = _room_ahead([*faces, *barriers], start, heading, inset, nest)
        ends_in_a_bend = abs(dot(face, heading)) < _CRANK
        if points and ends_in_a_bend and room < min(length, shortest_leg):
            return points
        start += heading * min(room, length)
        points.append(start)
        if ends_in_a_bend:
            bends_left -= 1
        if room >= length or bends_left < 0 or len(points) == _MOST_LEGS:
            return points
        before, heading = heading, _turned(heading, face, turn)
        # The bend is round, and so shorter than the corner that is drawn.
        angle = abs(cmath.phase(heading / before))
        length = max(length - room + bend_radius * (2 * math.tan(angle / 2) - angle), shortest_leg)


def anchor(
    concrete: Concrete,
    start: complex,
    heading: complex,
    *,
    bond: Bond,
    diameter: float,
    inset: float,
    bends: Bends,
    turn: Turn = Turn.LEFT,
    nest: float = 0.0,
    lead_in: float = 0.0,
    at_least: float = 0.0,
    barriers: Sequence[Edge] = (),
) -> list[complex]:
    """A trace that is one anchorage long after its `lead_in`: a top bar's, if any of it proves to be one."""

    def traced(anchorage: float) -> list[complex]:
        length, leg = max(lead_in + anchorage, at_least), bond.shortest_leg(diameter)
        return trace(
            concrete,
            start,
            heading,
            length=length,
            inset=inset,
            bends=bends,
            shortest_leg=leg,
            turn=turn,
            nest=nest,
            barriers=barriers,
            bend_radius=bond.bend_radius(diameter),
        )

    ordinary, top = bond.anchorage(diameter, is_top=False), bond.anchorage(diameter, is_top=True)
    points = traced(ordinary)
    # The proof looks for a top bar over the longer length, which reaches back past the start.
    path = [start - heading * top, start, *points]
    return traced(top) if concrete.pours.is_top_at(simplified(path), End.FINISH, top) else points
