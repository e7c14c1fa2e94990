"""A plane frame as the user gave it, in N and mm."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

Point = tuple[float, float]

MAX_MEMBERS = 5000
MAX_LOADS = 20_000
LOAD_CASES = ("ultimate", "dead", "live", "total", "wind", "seismic")
# What each support holds: x, y, rotation.
RESTRAINTS = {"hinged": (True, True, False), "fixed": (True, True, True), "roller": (False, True, False)}


def listed(names: Iterable[str], most: int = 8) -> str:
    """The first few names, for a message."""
    own = list(dict.fromkeys(names))
    return ", ".join(own[:most]) + ("…" if len(own) > most else "")


class Member(NamedTuple):
    """`t` is None until it is sized. `hinges` tells whether the start and the end are released.

    `slab` is the thickness of its own slab, or "yes" for the frame's, or "no"; with "" its role decides.
    """

    name: str
    start: str
    end: str
    b: float | None = None
    t: float | None = None
    hinges: tuple[bool, bool] = (False, False)
    role: str = ""
    slab: float | str = ""


class MemberLoad(NamedTuple):
    """A point load at `start`, or a distributed one from `start` to `end` (None: the member's end)."""

    member: str
    value: float
    is_point: bool = False
    start: float = 0.0
    end: float | None = None
    per: str = "length"
    case: str = "ultimate"
    group: str = ""
    end_value: float | None = None

    @property
    def last_value(self) -> float:
        """At its end, to which it varies linearly."""
        return self.value if self.end_value is None else self.end_value


class NodeLoad(NamedTuple):
    node: str
    forces: tuple[float, float, float]
    case: str = "ultimate"
    group: str = ""


Load = MemberLoad | NodeLoad


@dataclass(frozen=True)
class Frame:
    nodes: dict[str, Point]
    members: list[Member]
    supports: dict[str, str]
    loads: list[Load]
    self_weight: bool = False

    def length(self, member: Member) -> float:
        return math.dist(self.nodes[member.start], self.nodes[member.end])

    def extent(self) -> float:
        """The larger of the frame's width and height."""
        xs, ys = zip(*self.nodes.values(), strict=True)
        return float(max(max(xs) - min(xs), max(ys) - min(ys)))
