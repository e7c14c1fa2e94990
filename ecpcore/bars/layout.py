"""Placed bars, and the rules on cover and spacing that every arrangement obeys."""

import math
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ecpcore.mechanics.shape import Array, Shape
from ecpcore.rules import reinforcement, shear
from ecpcore.rules.book import Edition
from ecpcore.rules.reinforcement import (
    CLEAR_COVER,
    MAX_BAR_SPACING,
    MAX_LEG_SPACING,
    MIN_MAIN_BAR,
    MIN_STIRRUP,
    ROW_ALLOWANCE,
    SHRINKAGE_BAR,
    SHRINKAGE_SHARE,
    SHRINKAGE_SPACING,
    STOCK_DIAMETERS,
    TYPED_DIAMETERS,
)

MAX_BARS = 1000
_HEAVIEST_SIDE_BAR = 16


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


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

    edition: Edition
    column: bool = True
    clear_cover: float = CLEAR_COVER.value
    stirrup: float = MIN_STIRRUP.value
    cover: float = 0.0
    bar_dia: float | None = None
    aggregate: float | None = None

    @cached_property
    def least_gap(self) -> float:
        return reinforcement.least_gap(self.edition, self.aggregate)

    def gap(self, diameter: float) -> float:
        """The least clear distance between bars of this size."""
        return max(self.least_gap, diameter)

    @property
    def diameters(self) -> tuple[float, ...]:
        return (
            (self.bar_dia,)
            if self.bar_dia
            else tuple(d for d in STOCK_DIAMETERS.value if d >= MIN_MAIN_BAR.value)
        )

    def inset(self, diameter: float) -> float:
        """From a face to the centre of a bar that touches the stirrup."""
        return self.clear_cover + self.stirrup + diameter / 2

    def side_inset(self, diameter: float) -> float:
        # A beam's cover allows for its rows, so it says nothing about the sides.
        return max(self.inset(diameter), self.cover if self.column else 0.0)

    def held_bars(self, width: float, depth: float) -> tuple[int, float]:
        """Across a face: the fewest bars that legs must hold, and how far apart those may be."""
        if self.column or not shear.is_wide(width, depth):
            return 2, MAX_LEG_SPACING.value
        # Two legs may pass outside their bars, whichever size those turn out to be.
        return shear.WIDE_WEB.value[1], shear.WIDE_LEG_SPACING.value - max(TYPED_DIAMETERS) - self.stirrup

    def least_count(self, width: float, depth: float, diameter: float) -> int:
        """In a face's first row: bars close enough together, and one for each leg."""
        legs, legs_apart = self.held_bars(width, depth)
        gaps = gaps_over(width - 2 * self.side_inset(diameter), min(MAX_BAR_SPACING.value, legs_apart))
        return max(gaps + 1, legs)

    def side_bars(
        self, depth: float, between_rows: float, tension_steel: float, slab: float = 0.0
    ) -> list[float]:
        """The diameters on one side. A beam's depend on its tension steel and its depth below the slab."""
        if self.column:
            return [MIN_MAIN_BAR.value] * (gaps_over(between_rows, MAX_BAR_SPACING.value) - 1)
        if not reinforcement.needs_side_bars(self.edition, depth, slab):
            return []
        count = gaps_over(between_rows, SHRINKAGE_SPACING.value) - 1
        area = SHRINKAGE_SHARE.under(self.edition) * tension_steel / 2
        sizes = [bar for bar in STOCK_DIAMETERS.value if SHRINKAGE_BAR.value <= bar <= _HEAVIEST_SIDE_BAR]
        bar = next((bar for bar in sizes if count_for(area, bar) <= max(count, 1)), sizes[-1])
        return [bar] * max(count, count_for(area, bar))

    def row_capacity(self, width: float, diameter: float) -> int:
        """The notes' rule, or fewer if that many would not really fit."""
        by_notes = (width - ROW_ALLOWANCE.value) / (diameter + ROW_ALLOWANCE.value)
        real = (width - 2 * self.side_inset(diameter)) / (diameter + self.gap(diameter)) + 1
        return math.floor(min(by_notes, real) + 1e-9)


@dataclass(frozen=True)
class Layout:
    """Each tie is the group of bars that it wraps; the first is the outer stirrup."""

    shape: Shape
    bars: tuple[Bar, ...]
    ties: tuple[tuple[Bar, ...], ...] = ()
    stirrup: float = MIN_STIRRUP.value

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
