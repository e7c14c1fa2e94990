"""Placed bars, and the rules on cover and spacing that every arrangement obeys."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ecpcore.mechanics.shape import Array, Shape

STOCK_DIAMETERS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32)
TYPED_DIAMETERS = tuple(sorted((*STOCK_DIAMETERS, 13, 19)))
STOCK_LENGTH = 12_000.0
CLEAR_COVER = 25.0
MIN_GAP = 25.0
MIN_STIRRUP = 8
MIN_MAIN_BAR = 12
MAX_BAR_SPACING = 250.0
MAX_LEG_SPACING = 300.0
FOUR_LEG_WIDTH = 400.0
SHRINKAGE_BAR = 10
SHRINKAGE_DEPTH = 700.0
SHRINKAGE_SPACING = 300.0
MIN_RING_BARS = 6
MAX_BARS = 1000


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


def clear_gap(diameter: float) -> float:
    return max(MIN_GAP, diameter)


def count_for(area: float, diameter: float) -> int:
    return math.ceil(area / bar_area(diameter) - 1e-9)


def gaps_over(length: float, spacing: float) -> int:
    """How many equal gaps, none above `spacing`, cover a length."""
    return max(1, math.ceil(length / spacing - 1e-9))


def bar_label(diameters: Iterable[float]) -> str:
    """As on a drawing, largest first: "4 Ø18 + 2 Ø16"."""
    counts = sorted(Counter(diameters).items(), reverse=True)
    return " + ".join(f"{count}\u00a0Ø{diameter:g}" for diameter, count in counts)


class Bar(NamedTuple):
    """`place` is bottom, top or side in a rectangle or a web, and around elsewhere."""

    x: float
    y: float
    diameter: float
    place: str = "around"


@dataclass(frozen=True)
class Detailing:
    """`cover` is the user's own, to the steel's centre: bars never sit nearer to the face than it."""

    column: bool = True
    clear_cover: float = CLEAR_COVER
    stirrup: float = MIN_STIRRUP
    cover: float = 0.0
    bar_dia: float | None = None

    @property
    def diameters(self) -> tuple[float, ...]:
        return (self.bar_dia,) if self.bar_dia else tuple(d for d in STOCK_DIAMETERS if d >= MIN_MAIN_BAR)

    def inset(self, diameter: float) -> float:
        """From a face to the centre of a bar that touches the stirrup."""
        return self.clear_cover + self.stirrup + diameter / 2

    def side_inset(self, diameter: float) -> float:
        # A beam's cover allows for its rows, so it says nothing about the sides.
        return max(self.inset(diameter), self.cover if self.column else 0.0)

    def least_count(self, width: float, diameter: float) -> int:
        """In a face's first row: bars close enough together, and one for each of a wide beam's four legs."""
        spread = gaps_over(width - 2 * self.side_inset(diameter), MAX_BAR_SPACING) + 1
        return max(spread, 4 if width >= FOUR_LEG_WIDTH and not self.column else 2)

    def row_capacity(self, width: float, diameter: float) -> int:
        """The notes' rule, or fewer if that many would not really fit."""
        by_notes = (width - MIN_GAP) / (diameter + MIN_GAP)
        real = (width - 2 * self.side_inset(diameter)) / (diameter + clear_gap(diameter)) + 1
        return math.floor(min(by_notes, real) + 1e-9)


@dataclass(frozen=True)
class Layout:
    """Each tie is the group of bars that it wraps; the first is the outer stirrup."""

    shape: Shape
    bars: tuple[Bar, ...]
    ties: tuple[tuple[Bar, ...], ...] = ()
    stirrup: float = MIN_STIRRUP

    @cached_property
    def steel(self) -> Array:
        return np.array([(bar.x, bar.y, bar_area(bar.diameter)) for bar in self.bars])

    def at(self, place: str | None = None) -> list[Bar]:
        return [bar for bar in self.bars if place in (None, bar.place)]

    def area(self, place: str | None = None) -> float:
        return sum(bar_area(bar.diameter) for bar in self.at(place))

    def label(self, place: str | None = None) -> str:
        return bar_label(bar.diameter for bar in self.at(place))

    def depth_to(self, face: str) -> float:
        """d: from the opposite face to the centroid of the bars at the `bottom` or the `top`."""
        level = sum(bar.y * bar_area(bar.diameter) for bar in self.at(face)) / self.area(face)
        return self.shape.bounds[3] - level if face == "bottom" else level - self.shape.bounds[1]

    @property
    def tie_spacing(self) -> float:
        """For a column: at most 15 φ and 200, at a whole number of ties a metre."""
        limit = min(15 * min(bar.diameter for bar in self.bars), 200.0)
        return 1000 / gaps_over(1000, limit)
