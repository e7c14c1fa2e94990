"""Where a bar stops, measured as a steel fixer does: along a member, from the face of its nearer joint."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from ecpcore.drawing.bends import without_hooks
from ecpcore.drawing.plane import dot, unit
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.steel import Bar, BarKind
from ecpcore.frames.elements import End
from ecpcore.frames.plans import Plans

# The cosine of the greatest angle at which a leg still runs along a member.
_ALONG = 0.9


class CutOff(NamedTuple):
    """`face` is level with `tip` along the member's `axis`. `back` leads from the tip into the bar."""

    tip: complex
    face: complex
    axis: complex
    back: complex
    lap: float


def _body_at(tip: complex, back: complex, plans: Plans) -> Body | None:
    """The one that a leg runs along at its tip. Its clear length comes before its joints."""
    found = []
    for element, body in plans.design.result.bodies.items():
        place = element.local(tip)
        station = body.within_clear(place.real)
        is_within = abs(place.imag - body.middle(station)) <= body.t / 2
        reach = max(body.t, *body.zones) + max(body.zones)
        if is_within and abs(dot(back, element.axis)) > _ALONG and abs(place.real - station) <= reach:
            found.append((abs(place.real - station), body))
    return min(found, key=lambda pair: pair[0])[1] if found else None


def cut_offs(bar: Bar, plans: Plans) -> Iterator[CutOff]:
    """A tail that turns across its member, or ends in a joint, has none: the size of its leg places it."""
    if bar.kind in (BarKind.DOWEL, BarKind.SPLITTING):
        return
    points = without_hooks(bar.points, bar.diameter)
    longest = max(abs(second - first) for first, second in pairwise(points))
    for end, (tip, inner, *_) in zip(End, (points, points[::-1]), strict=True):
        back = unit(inner - tip)
        if body := _body_at(tip, back, plans):
            axis, station = body.element.axis, body.element.local(tip).real
            if abs(inner - tip) < longest and not (body.is_clear(station) or bar.laps[end]):
                continue
            face = min(body.clear, key=lambda face: abs(face - station))
            lap = 0.0 if bar.couplers[end] else bar.laps[end]
            yield CutOff(tip, tip + axis * (face - station), axis, back, lap)
