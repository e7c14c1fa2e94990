"""Members that are built alike, or as mirror images, are drawn once."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from ecpcore.drawing.plane import bounds
from ecpcore.frames.drawing.cut_offs import faces_of
from ecpcore.frames.drawing.members import Member, Twin, bars_in
from ecpcore.frames.elements import SIDES
from ecpcore.frames.plans import Plans

# What a part of a member is, and the points that place it.
_Part = tuple[Hashable, Sequence[complex]]


def _parts(member: Member, plans: Plans) -> Iterable[_Part]:
    for element in member.elements:
        body = plans.design.result.bodies[element]
        sections = frozenset(cut.number for cut in plans.cuts if cut.section.element is element)
        stations = (0.0, *faces_of(body, plans), element.length)
        yield (element.b, sections), [body.on_face(side, station) for side in SIDES for station in stations]
    for run in (run for run in plans.runs if run.body.element in member.elements):
        marks = tuple(mark.number for mark in plans.schedule.of_run[run])
        ends = [run.body.element.point(station) for station in (run.zone.low, run.zone.high)]
        yield (marks, run.zone.per_metre, len(run.stations)), ends
    for bar in bars_in(member, plans):
        yield (plans.schedule.of_bar[bar].number, bar.count, bar in member.bars), bar.points


def _likeness(member: Member, plans: Plans, *, is_mirrored: bool) -> Counter[Hashable]:
    """Its parts, to the millimetre, wherever it stands."""

    def seen(points: Iterable[complex]) -> list[complex]:
        return [-point.conjugate() if is_mirrored else point for point in points]

    origin = bounds(seen(member.ends))[0]
    likeness: Counter[Hashable] = Counter()
    for what, points in _parts(member, plans):
        places = (point - origin for point in seen(points))
        likeness[what, frozenset((round(place.real), round(place.imag)) for place in places)] += 1
    return likeness


def distinct(members: Sequence[Member], plans: Plans) -> list[Member]:
    """The first of each kind, with the others as its twins."""
    kinds: list[tuple[Counter[Hashable], Member]] = []
    for member in members:
        own, mirrored = (_likeness(member, plans, is_mirrored=way) for way in (False, True))
        for likeness, first in kinds:
            if likeness in (own, mirrored):
                first.twins.append(Twin(member.name, is_mirrored=likeness != own))
                break
        else:
            kinds.append((own, replace(member, twins=[])))
    return [first for _, first in kinds]
