"""What each element asks for, and the bars that answer it."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from ecpcore.bars.layout import Detailing, count_for
from ecpcore.drawing.plane import path_length
from ecpcore.frames.analysis.diagrams import Diagram
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.elements import Element
from ecpcore.mechanics.strength import Load
from ecpcore.rules.bond import COURSE_LENGTH
from ecpcore.rules.book import DEFAULT_EDITION
from ecpcore.rules.reinforcement import STOCK_DIAMETERS

# Anchorage and laps, in bar diameters.
ANCHORAGE = COURSE_LENGTH.under(DEFAULT_EDITION)
# A stretch of a face, as (from, to, bars).
Claim = tuple[float, float, int]


@dataclass
class Demand:
    """`bars[side]` is how many main bars each station needs; `ruled[side]` is what a rule asks for besides.

    A face has at least `least` bars, and curtailment leaves at least `base` where it is in tension.
    `buckling` holds a slender column's design loads, which every section of it must carry too.
    `dowels` is the area of each crossing group at a hinged end.
    """

    body: Body
    diagram: Diagram
    stations: Floats
    bars: dict[int, Floats]
    diameter: float
    detailing: Detailing
    least: int
    base: int
    hangers: tuple[int, float]
    flange: tuple[float, float] | None = None
    buckling: tuple[Load, ...] = ()
    dowels: list[float] = field(default_factory=lambda: [0.0, 0.0])
    ruled: dict[int, list[Claim]] = field(default_factory=dict)

    @property
    def anchorage(self) -> float:
        return ANCHORAGE * self.diameter

    def dowel_bars(self, end: int) -> tuple[int, float] | None:
        """The smallest bars, from the main ones up, whose two groups pass side by side."""
        for diameter in (bar for bar in (self.diameter, *STOCK_DIAMETERS.value) if bar >= self.diameter):
            count = max(2, count_for(self.dowels[end], diameter))
            if count <= max(2, (self.detailing.row_capacity(self.body.element.b, diameter) + 1) // 2):
                return count, diameter
        return None

    def claims(self, side: int) -> list[Claim]:
        """Runs of stations with one count, each reaching to its neighbours."""
        counts, last = self.bars[side], len(self.stations) - 1
        steps = [0, *(np.flatnonzero(np.diff(counts)) + 1).tolist(), last + 1]
        return [
            (
                float(self.stations[max(first - 1, 0)]),
                float(self.stations[min(after, last)]),
                int(counts[first]),
            )
            for first, after in pairwise(steps)
            if counts[first]
        ]


@dataclass(frozen=True)
class Bar:
    """`count` bars side by side, along the centre line `points`, that reinforce `elements`.

    `kind` is main, hanger, side, starter, dowel or splitting. Main bars and hangers fill their `row` from
    the outside in, from `slot` on, so two that share a slot are lapping. `piece` counts along a lapped line,
    and `level` counts side bars across the depth.
    """

    points: tuple[complex, ...]
    diameter: float
    count: int
    kind: str
    elements: tuple[Element, ...]
    row: int = 0
    slot: int = 0
    piece: int = 0
    level: int = 0

    @property
    def length(self) -> float:
        return path_length(self.points)
