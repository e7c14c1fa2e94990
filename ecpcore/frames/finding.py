"""Finds a frame's elements among its members, with each one's role and the kinds of its ends."""

from collections import defaultdict
from typing import NamedTuple

from ecpcore.drawing.plane import cross, dot, unit
from ecpcore.frames.elements import STRAIGHT, Element, EndKind, Part, Role, is_steep
from ecpcore.frames.model import Frame, MemberLoad, NodeLoad

# A hinge is a crown if its two members open wider than this (the cosine of 107°).
_WIDE_OPEN = -0.3
_NO_RUN = 1e-6


class _Stop(NamedTuple):
    """One end of a member."""

    member: int
    node: str


class _Finder:
    def __init__(self, frame: Frame, width: float) -> None:
        self.frame, self.width = frame, width
        self.points = {name: complex(*point) for name, point in frame.nodes.items()}
        self.meeting: dict[str, list[int]] = defaultdict(list)
        for index, member in enumerate(frame.members):
            self.meeting[member.start].append(index)
            self.meeting[member.end].append(index)
        self.loaded = {
            load.member
            for load in frame.loads
            if isinstance(load, MemberLoad) and (load.value or load.last_value)
        }
        self.pushed: set[str] = set()
        self.twisted: set[str] = set()
        for load in frame.loads:
            if isinstance(load, NodeLoad):
                *_, moment = load.forces
                self.pushed.add(load.node)
                if moment:
                    self.twisted.add(load.node)

    def others(self, stop: _Stop) -> list[_Stop]:
        return [_Stop(member, stop.node) for member in self.meeting[stop.node] if member != stop.member]

    def far_end(self, stop: _Stop) -> _Stop:
        member = self.frame.members[stop.member]
        return _Stop(stop.member, member.start if member.end == stop.node else member.end)

    def is_released(self, stop: _Stop) -> bool:
        member = self.frame.members[stop.member]
        at_start, at_end = member.hinges
        return at_end if member.end == stop.node else at_start

    def leaving(self, stop: _Stop) -> complex:
        return unit(self.points[self.far_end(stop).node] - self.points[stop.node])

    def role(self, index: int) -> Role:
        """By its slope, a column is steeper than 45°. The user may say otherwise."""
        member = self.frame.members[index]
        if member.role in (Role.GIRDER, Role.COLUMN):
            return Role(member.role)
        is_upright = is_steep(self.leaving(_Stop(index, member.start)))
        return Role.COLUMN if is_upright and member.role != "corbel" else Role.GIRDER

    def section(self, index: int) -> tuple[object, ...]:
        member = self.frame.members[index]
        return member.b or self.width, member.t, member.role, member.slab

    def walk(self, stop: _Stop) -> list[_Stop]:
        """This member and those that only continue it past the stop, each at its far node."""
        chain, heading = [stop], -self.leaving(stop)
        while len(others := self.others(stop)) == 1 and stop.node not in self.frame.supports:
            (after,) = others
            onward = self.leaving(after)
            is_straight = abs(cross(heading, onward)) < STRAIGHT and dot(heading, onward) > 0
            is_alike = self.section(stop.member) == self.section(after.member)
            is_hinged = self.is_released(stop) or self.is_released(after)
            if is_hinged or not (is_straight and is_alike):
                break
            stop = self.far_end(after)
            chain.append(stop)
        return chain

    def is_pinned(self, stop: _Stop) -> bool:
        """Whether no moment can reach this end."""
        if self.is_released(stop):
            return True
        if self.frame.supports.get(stop.node) == "fixed" or stop.node in self.twisted:
            return False
        return all(map(self.is_released, self.others(stop)))

    def is_crown(self, stop: _Stop) -> bool:
        """A hinge in mid-air between two members of one kind that carry on from each other."""
        other, *more = self.others(stop)
        if more or stop.node in self.frame.supports or not self.is_pinned(stop):
            return False
        is_alike = self.role(stop.member) == self.role(other.member)
        return is_alike and dot(self.leaving(stop), self.leaving(other)) < _WIDE_OPEN

    def end_kind(self, stop: _Stop, role: Role) -> EndKind:
        if self.others(stop):
            return EndKind.CROWN if self.is_crown(stop) else EndKind.JOINT
        support = self.frame.supports.get(stop.node)
        if support is None:
            return EndKind.FREE
        if support == "fixed" and not self.is_released(stop):
            return EndKind.FIXED
        return EndKind.FOOT if role in (Role.COLUMN, Role.LINK) else EndKind.BEARING

    def ends_in_order(self, index: int) -> tuple[_Stop, _Stop]:
        """A girder's from the left; any other member's from below."""
        member = self.frame.members[index]
        chord = self.points[member.end] - self.points[member.start]
        if self.role(index) == Role.GIRDER and abs(chord.real) > _NO_RUN:
            lead = chord.real
        else:
            lead = chord.imag or chord.real
        start, end = _Stop(index, member.start), _Stop(index, member.end)
        return (start, end) if lead > 0 else (end, start)

    def is_loaded(self, behind: list[_Stop], ahead: list[_Stop]) -> bool:
        """Anywhere between its two ends."""
        if any(self.frame.members[stop.member].name in self.loaded for stop in behind + ahead):
            return True
        return any(stop.node in self.pushed for stop in behind[:-1] + ahead[:-1])

    def is_link(self, behind: list[_Stop], ahead: list[_Stop]) -> bool:
        """Hinged at both ends, by a release at one at least, and with no load between them."""
        first, last = behind[-1], ahead[-1]
        if self.is_loaded(behind, ahead):
            return False
        has_release = self.is_released(first) or self.is_released(last)
        return has_release and self.is_pinned(first) and self.is_pinned(last)

    def element(self, index: int) -> Element:
        members = self.frame.members
        behind, ahead = map(self.walk, self.ends_in_order(index))
        first, last = behind[-1], ahead[-1]
        starts = [*reversed(behind), *map(self.far_end, ahead[1:])]
        parts = tuple(
            Part(stop.member, members[stop.member].end == stop.node, self.frame.length(members[stop.member]))
            for stop in starts
        )
        role = Role.LINK if self.is_link(behind, ahead) else self.role(index)
        ends = self.end_kind(first, role), self.end_kind(last, role)
        if members[index].role == Role.TIE:
            role = Role.TIE
        elif role == Role.GIRDER and EndKind.FREE in ends:
            role = Role.CANTILEVER
        name = members[first.member].name
        if len(parts) > 1:
            name = f"{name}–{members[last.member].name}"
        chord = self.points[last.node] - self.points[first.node]
        return Element(
            name=name,
            role=role,
            nodes=(first.node, last.node),
            origin=self.points[first.node],
            axis=unit(chord),
            length=abs(chord),
            b=members[index].b or self.width,
            t=members[index].t,
            parts=parts,
            ends=ends,
            pinned=(self.is_pinned(first), self.is_pinned(last)),
            asked_role=members[index].role,
            slab=members[index].slab,
            is_loaded=self.is_loaded(behind, ahead),
        )


def find_elements(frame: Frame, width: float) -> list[Element]:
    """`width` is for members that give none."""
    finder, elements, taken = _Finder(frame, width), [], set[int]()
    for index in range(len(frame.members)):
        if index not in taken:
            element = finder.element(index)
            elements.append(element)
            taken.update(part.member for part in element.parts)
    return elements
