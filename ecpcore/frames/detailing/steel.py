"""What each element asks for, and the bars that answer it."""

from dataclasses import dataclass, field, fields, replace
from enum import StrEnum
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ecpcore.bars.layout import MAX_BARS, Detailing, bar_area, count_for, gaps_over
from ecpcore.drawing.plane import path_length
from ecpcore.frames.analysis.diagrams import Diagram, M, N
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.bond import Bond
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.elements import Element, End, Side
from ecpcore.mechanics.strength import Load
from ecpcore.rules.reinforcement import STOCK_DIAMETERS
from ecpcore.rules.sizes import hand_cover

# One bar for each side of a stirrup: the fewest in any group.
PAIR = 2
_POINTS_OF_A_HOOK = 2


@dataclass(frozen=True)
class Packing(Detailing):
    """The sections' rules, with rows that may be kept short to leave room for laps and crossings."""

    most_in_a_row: int = MAX_BARS

    def row_capacity(self, width: float, diameter: float) -> int:
        return min(super().row_capacity(width, diameter), self.most_in_a_row)


@dataclass(frozen=True)
class Group:
    count: int
    diameter: float

    @property
    def area(self) -> float:
        return self.count * bar_area(self.diameter)


class Claim(NamedTuple):
    """A length of a face that needs so many main bars."""

    low: float
    high: float
    bars: int

    def overlaps(self, low: float, high: float) -> bool:
        return self.low < high and self.high > low


class Flange(NamedTuple):
    width: float
    thickness: float


class RuledLengths(NamedTuple):
    """From a support's face: how far the top bars go, and where the shorter bottom bars stop."""

    top: float
    bottom: float


@dataclass
class Demand:
    """What an element needs. The proof raises `bars` and `dowels` where the drawn steel falls short."""

    body: Body
    diagram: Diagram
    detailing: Detailing
    bond: Bond
    stations: Floats
    # The main bars: their diameter, and how many each face needs at each station.
    diameter: float
    bars: dict[Side, Floats]
    # A face has at least `least` bars, and curtailment leaves at least `base` where it is in tension.
    least: int
    base: int
    hangers: Group
    # The stations of each face's critical sections, where its bars work hardest.
    peaks: dict[Side, list[float]]
    # The elements that share bars with it, and itself. Their rows are cut short together, to make room.
    family: tuple[Element, ...]
    most_in_a_row: int = MAX_BARS
    # The like members, and itself, that are reinforced alike.
    fellows: tuple[Element, ...] = ()
    # The point loads that its stirrups must hang, by station.
    hung: dict[float, float] = field(default_factory=dict)
    # The thickness of the slab beside a beam, and the flange that it gives.
    slab: float = 0.0
    flange: Flange | None = None
    # The diameters on one side, from the bottom up. They follow the main bars that are drawn.
    side_bars: list[float] = field(default_factory=list)
    # A slender column's design loads, which every section of it must carry too.
    buckling: tuple[Load, ...] = ()
    # By `End`: the area of each crossing group at a hinge.
    dowels: list[float] = field(default_factory=lambda: [0.0, 0.0])
    # And the force that tends to split the concrete beside it.
    splitting: list[float] = field(default_factory=lambda: [0.0, 0.0])
    # Whether slenderness or sway has added to the bars.
    has_bars_for_buckling: bool = False
    # What a continuous beam's empirical rule asks for besides. A frame has none.
    ruled: dict[Side, list[Claim]] = field(default_factory=dict)
    ruled_lengths: dict[End, RuledLengths] = field(default_factory=dict)

    @property
    def element(self) -> Element:
        return self.body.element

    @property
    def d(self) -> float:
        """The hand method's effective depth."""
        return self.body.t - hand_cover(self.body.t).value

    @property
    def anchorage(self) -> float:
        """Of its main bars, where they are not top bars."""
        return self.bond.anchorage(self.diameter, is_top=False)

    @property
    def room(self) -> float:
        """The width inside its stirrups."""
        return self.element.b - 2 * (self.detailing.clear_cover + self.detailing.stirrup)

    @property
    def packing(self) -> Packing:
        rules = {one.name: getattr(self.detailing, one.name) for one in fields(Detailing)}
        return Packing(**rules, most_in_a_row=self.most_in_a_row)

    @cached_property
    def envelope(self) -> dict[Side, Floats]:
        """At each station, the most moment that pulls each face."""
        moments = self.diagram.at(self.stations)[M]
        return {side: side.pulling(moments).max(axis=0) for side in Side}

    @cached_property
    def is_tie(self) -> bool:
        """Pulled from end to end: a tie or a link, or a member whose line of force stays inside it."""
        forces = self.diagram.at(self.stations)
        is_pulled = forces[N] < -NO_FORCE
        if not self.element.role.is_axial:
            is_pulled &= abs(forces[M]) < -forces[N] * self.body.t / 2
        return bool(is_pulled.all(axis=1).any())

    def index(self, station: float) -> int:
        return int(np.abs(self.stations - station).argmin())

    def raise_at(self, station: float, side: Side, count: int) -> None:
        index = self.index(station)
        self.bars[side][index] = max(self.bars[side][index], count)

    def rows_at(self, side: Side, end: End) -> int:
        """How many the bars of a face fill at one of its ends."""
        bars = self.bars[side][self.index(self.element.station_at(end))]
        return gaps_over(bars, max(1, self.packing.row_capacity(self.element.b, self.diameter)))

    def is_pulled(self, side: Side, end: End) -> bool:
        """Whether a face is ever in tension at one of its ends."""
        forces = self.diagram.at([self.element.station_at(end)])
        tension = side.pulling(forces[M]) / self.body.t - forces[N] / 2
        return bool(tension.max() > NO_FORCE)

    def dowel_bars(self, end: End) -> Group | None:
        """The smallest bars, from the main ones up, whose two groups pass side by side. None if none do."""
        larger = (bar for bar in STOCK_DIAMETERS.value if bar > self.diameter)
        for diameter in (self.diameter, *larger):
            count = max(PAIR, count_for(self.dowels[end], diameter))
            half_a_row = (self.detailing.row_capacity(self.element.b, diameter) + 1) // 2
            if count <= max(PAIR, half_a_row):
                return Group(count, diameter)
        return None

    def claims(self, side: Side) -> list[Claim]:
        """Runs of stations with one count, each reaching to the stations on either side of it."""
        counts, stations = self.bars[side], self.stations.tolist()
        changes = (np.flatnonzero(np.diff(counts)) + 1).tolist()
        claims = []
        for first, after in pairwise([0, *changes, len(stations)]):
            if counts[first]:
                low, high = stations[max(first - 1, 0)], stations[min(after, len(stations) - 1)]
                claims.append(Claim(low, high, int(counts[first])))
        return claims


class BarKind(StrEnum):
    MAIN = "main"
    HANGER = "hanger"
    SIDE = "side"
    STARTER = "starter"
    DOWEL = "dowel"
    SPLITTING = "splitting"


@dataclass(frozen=True)
class Bar:
    """`count` bars side by side, along the centre line `points`, that reinforce `elements`.

    Main bars and hangers fill their `row` from the outside in, from `slot` on, so two that share a slot are
    lapping. `piece` counts along a lapped line, and `level` counts side bars across the depth.
    `laps` is the length of the splice at its first and its last point; zero where it is simply anchored.
    `couplers` tells whether each of those points is in one, and `hooks` whether it is the tip of a hook.
    """

    points: tuple[complex, ...]
    diameter: float
    count: int
    kind: BarKind
    elements: tuple[Element, ...]
    row: int = 0
    slot: int = 0
    piece: int = 0
    level: int = 0
    laps: tuple[float, float] = (0.0, 0.0)
    couplers: tuple[bool, bool] = (False, False)
    hooks: tuple[bool, bool] = (False, False)

    @property
    def stem(self) -> tuple[complex, ...]:
        """Its points without its hooks. Anchorages and laps are measured on these."""
        first, last = (_POINTS_OF_A_HOOK if is_hooked else 0 for is_hooked in self.hooks)
        return self.points[first : len(self.points) - last]

    @property
    def length(self) -> float:
        return path_length(self.points)

    @property
    def area(self) -> float:
        return self.count * bar_area(self.diameter)

    @property
    def is_on_a_face(self) -> bool:
        return self.kind in (BarKind.MAIN, BarKind.HANGER)

    @property
    def is_base(self) -> bool:
        """Whether it is the group that holds the stirrup's corners."""
        return self.row == self.slot == 0

    def lapped_at(self, end: End, lap: float) -> "Bar":
        at_start, at_finish = self.laps
        return replace(self, laps=(lap, at_finish) if end == End.START else (at_start, lap))

    def coupled_at(self, end: End) -> "Bar":
        at_start, at_finish = self.couplers
        return replace(self, couplers=(True, at_finish) if end == End.START else (at_start, True))

    def reversed(self) -> "Bar":
        return replace(
            self,
            points=self.points[::-1],
            laps=self.laps[::-1],
            couplers=self.couplers[::-1],
            hooks=self.hooks[::-1],
        )

    def shares_a_slot(self, other: "Bar") -> bool:
        overlaps = self.slot < other.slot + other.count and other.slot < self.slot + self.count
        return self.row == other.row and overlaps
