"""The frame as a designer sees it: whole girders, columns, cantilevers and links.

Members that only continue each other are one element, and each element runs left to right or upward, so
the design does not depend on how the frame was typed. A station is a distance along an element.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum, StrEnum
from typing import NamedTuple

from ecpcore.drawing.plane import cross, dot, unit
from ecpcore.frames.analysis.diagrams import Diagram, Diagrams, joined
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.model import Frame, MemberLoad, NodeLoad

# Directions this close, as a sine, are one straight line.
STRAIGHT = 2e-3
# Rise over run. A member at exactly 45° is still a girder.
_STEEPEST_GIRDER = 1.001
# A hinge is a crown if its two members open wider than this (the cosine of 107°).
_WIDE_OPEN = -0.3
_NO_RUN = 1e-6


def _is_steep(way: complex) -> bool:
    return abs(way.imag) > _STEEPEST_GIRDER * abs(way.real)


class End(IntEnum):
    """A girder starts at its left end, and a column at its foot."""

    START = 0
    FINISH = 1

    @property
    def other(self) -> "End":
        return End.FINISH if self == End.START else End.START


class Side(IntEnum):
    """A face, whose value is the sign of its offset from the centre line. A column's top is its left face."""

    TOP = 1
    BOTTOM = -1

    @property
    def opposite(self) -> "Side":
        return Side.BOTTOM if self == Side.TOP else Side.TOP

    @staticmethod
    def at(offset: float) -> "Side":
        return Side.TOP if offset > 0 else Side.BOTTOM

    @staticmethod
    def pulled_by(moment: float) -> "Side":
        return Side.TOP if moment < 0 else Side.BOTTOM

    def pulling(self, moments: Floats) -> Floats:
        """The moments, positive where they put this face in tension."""
        return -moments if self == Side.TOP else moments


SIDES: tuple[int, ...] = tuple(Side)


class Role(StrEnum):
    GIRDER = "girder"
    COLUMN = "column"
    CANTILEVER = "cantilever"
    LINK = "link"
    TIE = "tie"

    @property
    def is_axial(self) -> bool:
        return self in (Role.LINK, Role.TIE)


class EndKind(StrEnum):
    JOINT = "joint"
    FREE = "free"  # A cantilever's tip.
    FIXED = "fixed"
    FOOT = "foot"  # A column on a hinge or a roller.
    BEARING = "bearing"  # A girder on one.
    CROWN = "crown"  # A hinge between two elements.

    @property
    def is_hinge(self) -> bool:
        """Whether the concrete is notched there, so that only dowels pass."""
        return self in (EndKind.FOOT, EndKind.CROWN)

    @property
    def stops_bars(self) -> bool:
        """Whether there is nothing beyond it for the main bars to be anchored in."""
        return self.is_hinge or self == EndKind.FREE


class Part(NamedTuple):
    member: int
    runs_backwards: bool
    length: float


@dataclass(frozen=True, eq=False)
class Element:
    """`t` is None unless the user fixed it. `nodes`, `ends` and `pinned` are indexed by `End`.

    `asked_role` and `slab` are as the user gave them. `is_loaded` leaves its own weight out.
    """

    name: str
    role: Role
    nodes: tuple[str, str]
    origin: complex
    axis: complex
    length: float
    b: float
    t: float | None
    parts: tuple[Part, ...]
    ends: tuple[EndKind, EndKind]
    pinned: tuple[bool, bool]
    asked_role: str
    slab: float | str
    is_loaded: bool

    @property
    def is_steep(self) -> bool:
        return _is_steep(self.axis)

    @property
    def is_beam(self) -> bool:
        return self.role in (Role.GIRDER, Role.CANTILEVER)

    def point(self, station: float, offset: float = 0.0) -> complex:
        return self.origin + self.axis * complex(station, offset)

    def local(self, point: complex) -> complex:
        """station + offset × 1j"""
        return (point - self.origin) / self.axis

    def station_of(self, point: complex) -> float:
        return self.local(point).real

    def outward(self, end: int) -> complex:
        """The way it leaves the node at that end."""
        return self.axis if end == End.START else -self.axis

    def facing(self, side: Side) -> complex:
        """The way out of the concrete through that face."""
        return side * self.axis * 1j

    def from_end(self, end: int, distance: float) -> float:
        """The station that far from an end; also the reverse."""
        return distance if end == End.START else self.length - distance

    def station_at(self, end: End) -> float:
        return self.from_end(end, 0.0)

    def nearer_end(self, station: float) -> End:
        return End.FINISH if station > self.length / 2 else End.START

    def diagram(self, diagrams: Diagrams) -> Diagram:
        own = []
        for part in self.parts:
            diagram = diagrams.of(part.member)
            own.append(diagram.reversed() if part.runs_backwards else diagram)
        return joined(own)


class Tip(NamedTuple):
    """One end of an element."""

    element: Element
    end: End

    @property
    def node(self) -> str:
        return self.element.nodes[self.end]

    @property
    def point(self) -> complex:
        return self.element.point(self.element.station_at(self.end))

    @property
    def kind(self) -> EndKind:
        return self.element.ends[self.end]

    @property
    def is_pinned(self) -> bool:
        return self.element.pinned[self.end]

    @property
    def outward(self) -> complex:
        return self.element.outward(self.end)


def tips_by_node(elements: Iterable[Element]) -> dict[str, list[Tip]]:
    tips = defaultdict(list)
    for element in elements:
        for end in End:
            tips[element.nodes[end]].append(Tip(element, end))
    return dict(tips)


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
        is_steep = _is_steep(self.leaving(_Stop(index, member.start)))
        return Role.COLUMN if is_steep and member.role != "corbel" else Role.GIRDER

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
