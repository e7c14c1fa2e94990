"""Bars round a stirrup: the torsion's share in every place, and the bending steel on top of it."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ecpcore.bars.layout import MAX_BARS, Detailing, Layout, bar_area, count_for, gaps_over
from ecpcore.bars.placing import place_faces
from ecpcore.bars.search import cost_of
from ecpcore.mechanics.shape import Array, Shape
from ecpcore.rules.reinforcement import COMPRESSED_FACE_SHARE, HANGER_SHARES, MAX_ROWS, STOCK_DIAMETERS
from ecpcore.rules.torsion import TORSION_BARS

_EXTRA_ROW = 0.12


@dataclass(frozen=True)
class Cage:
    """`main` and `opposite` are the bending's areas, and `twisting` is Asl. `sides` are x1 and y1."""

    shape: Shape
    detailing: Detailing
    main: float
    opposite: float
    twisting: float
    sides: tuple[float, float]
    least_bar: float
    is_hogging: bool

    @property
    def faces(self) -> tuple[str, str]:
        """The pulled one first."""
        return ("top", "bottom") if self.is_hogging else ("bottom", "top")

    @property
    def side_count(self) -> int:
        return gaps_over(self.sides[1], TORSION_BARS.value[1]) - 1 if self.twisting else 0

    @property
    def side_share(self) -> float:
        """Of Asl, for the bars on both sides: each stands for its own length of the stirrup."""
        width, height = self.sides
        return self.twisting * height / (width + height) * self.side_count / (self.side_count + 1)

    @property
    def face_share(self) -> float:
        return (self.twisting - self.side_share) / 2

    def left_for_bending(self, layout: Layout) -> Array:
        """The steel, once torsion has had its share. Side bars count for nothing."""
        kept = {face: max(1 - self.face_share / layout.area(face), 0.0) for face in self.faces}
        return np.array(
            [(bar.x, bar.y, bar_area(bar.diameter) * kept.get(bar.place, 0.0)) for bar in layout.bars]
        )

    def _sizes(self) -> list[float]:
        return [bar for bar in STOCK_DIAMETERS.value if bar >= self.least_bar]

    def _count(self, area: float, bar: float) -> int:
        return max(count_for(area, bar), self.detailing.least_count(self.shape.width, self.shape.depth, bar))

    def _rows(self, count: int, bar: float) -> float:
        capacity = self.detailing.row_capacity(self.shape.width, bar)
        return math.ceil(count / capacity) if capacity >= self._count(0.0, bar) else math.inf

    def _cost(self, count: int, bar: float) -> float:
        return cost_of(count * bar_area(bar), count, bar, _EXTRA_ROW * (self._rows(count, bar) - 1))

    def _side_bars(self, main: float) -> list[float]:
        shrinkage = self.detailing.side_bars(self.shape.depth, self.sides[1], main)
        if not self.twisting:
            return shrinkage
        count = max(self.side_count, len(shrinkage))
        area = max(self.side_share / 2, sum(map(bar_area, shrinkage)))
        bar = next((bar for bar in self._sizes() if count_for(area, bar) <= count), self._sizes()[-1])
        return [bar] * max(count, count_for(area, bar))

    def _opposite_bars(self, main: float, growth: float) -> list[float]:
        """`growth` is the real bending steel over the hand method's."""
        hangers = max(HANGER_SHARES.value["beam"], COMPRESSED_FACE_SHARE.under(self.detailing.edition)) * main
        area = max(self.opposite * growth**2 + self.face_share, hangers)
        bar = min(self._sizes(), key=lambda bar: self._cost(self._count(area, bar), bar))
        return [bar] * self._count(area, bar)

    def layouts(self) -> Iterator[Layout]:
        """Those that give the areas and fit, the cheapest first."""
        options = []
        for bar in (bar for bar in self.detailing.diameters if bar >= self.least_bar):
            fewest = self._count(self.main + self.face_share, bar)
            counts = range(fewest, fewest + 3 + fewest // 4)
            options += [(count, bar) for count in counts if self._rows(count, bar) <= MAX_ROWS.value]
        for count, bar in sorted(options, key=lambda option: self._cost(*option)):
            area = count * bar_area(bar)
            growth = (area - self.face_share) / self.main if self.main else 1.0
            main, other, side = [bar] * count, self._opposite_bars(area, growth), self._side_bars(area)
            if (
                len(main) + len(other) + 2 * len(side) > MAX_BARS
                or self._rows(len(other), other[0]) > MAX_ROWS.value
            ):
                continue
            bottom, top = (other, main) if self.is_hogging else (main, other)
            if layout := place_faces(self.shape, self.shape.width, self.detailing, bottom, top, side):
                yield layout
