"""The frame as a designer sees it: whole girders, columns, cantilevers and links.

Members that only continue each other are one element, and each element runs left to right or upward, so
the design does not depend on how the frame was typed. A station is a distance along an element.
"""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from enum import IntEnum, StrEnum
from typing import NamedTuple

from ecpcore.frames.analysis.diagrams import Diagram, Diagrams, joined
from ecpcore.frames.analysis.linear import Floats

# Directions this close, as a sine, are one straight line.
STRAIGHT = 2e-3
# Rise over run. A member at exactly 45° is still a girder.
_STEEPEST_GIRDER = 1.001


def is_steep(way: complex) -> bool:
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
        return is_steep(self.axis)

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
