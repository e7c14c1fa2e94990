"""Where a bar stops, measured as a steel fixer does: along a member, from the face of its nearer joint."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ecpcore.drawing.plane import Edge, cross, dot, unit
from ecpcore.frames.detailing.bodies import Body, Face
from ecpcore.frames.detailing.steel import Bar, BarKind
from ecpcore.frames.elements import End, EndKind, Side
from ecpcore.frames.plans import Plans

# The cosine of the greatest angle at which a leg still runs along a member.
_ALONG = 0.9
_TAPE_STEP = 10
# In mm: an edge this near to a face lies on it.
_FLUSH = 0.5


class CutOff(NamedTuple):
    """`face`, at `node`, is level with `tip` along the member's `axis`. `back` leads into the bar."""

    tip: complex
    face: complex
    axis: complex
    back: complex
    lap: float
    node: str


def taped(length: float) -> float:
    """To 10 mm. A half always goes up, so that like lengths read alike."""
    return math.floor(round(length) / _TAPE_STEP + 0.5) * _TAPE_STEP


def _emerges(face: Face, end: End, plans: Plans) -> float:
    """How far from the node this face comes out of the other members' concrete."""
    line, length = face.line(), face.element.length
    near = plans.detail.concrete.edges.near(line)
    own = (edge for edge in near if all(abs(cross(face.heading(), at - line[0])) < _FLUSH for at in edge))
    stretches = (sorted(face.reach(end, point) for point in edge) for edge in own)
    return min((low for low, high in stretches if high > _FLUSH and low < length), default=0.0)


def _to_the_face(body: Body, end: End, plans: Plans) -> float:
    """The last corner in the joint. Where members meet so sharply that it has none, the first beyond it."""
    element = body.element
    if element.ends[end].stops_bars:
        return 0.0
    corners = [reach for side in Side if (reach := _emerges(Face(body, side), end, plans)) > _FLUSH]
    in_the_joint = [reach for reach in corners if reach < body.zones[end] + _FLUSH]
    reach = max(in_the_joint, default=min(corners, default=0.0))
    if element.ends[end] == EndKind.FIXED:
        return reach
    return max(reach, plans.design.settings.bearings.get(element.nodes[end], 0.0) / 2)


def faces_of(body: Body, plans: Plans) -> tuple[float, float]:
    """The stations that a tape can be held to: a support's face, an inner corner, or else the node.

    `Body.clear` will not do: it stands off a hinge, a tip or a step, where nothing marks it on site.
    """
    at_start, at_finish = (_to_the_face(body, end, plans) for end in End)
    return at_start, body.element.length - at_finish


def _body_at(leg: Edge, plans: Plans) -> Body | None:
    """The one that a leg runs along from its tip: the most nearly parallel, and then the nearest."""
    tip, inner = leg
    back, found = unit(inner - tip), []
    for element, body in plans.design.result.bodies.items():
        place = element.local(tip)
        station = body.within_clear(place.real)
        beyond = abs(place.real - station)
        is_near = beyond <= max(body.t, *body.zones) + max(body.zones)
        other_end = element.local(inner)
        passes_the_face = (place.real - station) * (other_end.real - station) < 0
        if passes_the_face:
            # A sloping leg may have left the member's depth by its tip.
            place += (other_end - place) * beyond / abs(other_end.real - place.real)
        is_within = abs(place.imag - body.middle(station)) <= body.t / 2
        if is_within and abs(dot(back, element.axis)) > _ALONG and (is_near or passes_the_face):
            found.append(((round(abs(cross(back, element.axis)), 2), beyond), body))
    return min(found, key=lambda pair: pair[0])[1] if found else None


def cut_offs(bar: Bar, plans: Plans) -> Iterator[CutOff]:
    """A tail that only anchors its bar has none, since the size of its leg places it.

    Nor has a bar that runs to the very end of a cantilever or to a hinge, and stops at its cover.
    """
    if bar.kind in (BarKind.DOWEL, BarKind.SPLITTING):
        return
    points = bar.stem
    for end, path in zip(End, (points, points[::-1]), strict=True):
        tip, inner = path[:2]
        longest = max((second - first for first, second in pairwise(path)), key=abs)
        body = _body_at((tip, inner), plans)
        if body is None:
            continue
        element, lap = body.element, 0.0 if bar.couplers[end] else bar.laps[end]
        station, faces = element.local(tip).real, faces_of(body, plans)
        nearer = min(End, key=lambda one: abs(faces[one] - station))
        reinforces = element in bar.elements and body.is_clear(station)
        turns_back = dot(unit(inner - tip), unit(longest)) < -_ALONG
        is_tail = abs(inner - tip) < abs(longest) and (turns_back or not reinforces)
        is_at_the_end = element.ends[nearer].stops_bars and (
            abs(faces[nearer] - station) <= body.zones[nearer] + 1
        )
        if lap or not (is_tail or is_at_the_end):
            face = tip + element.axis * (faces[nearer] - station)
            yield CutOff(tip, face, element.axis, unit(inner - tip), lap, element.nodes[nearer])
