"""Families of bars for bending about one axis: main rows, the opposite face, and side bars."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from ecpcore.bars import placing
from ecpcore.bars.around import only
from ecpcore.bars.ductility import Ductility
from ecpcore.bars.layout import MAX_BARS, Detailing, bar_area, count_for
from ecpcore.bars.placing import Row, centroid_level
from ecpcore.bars.search import Candidate, Family, cost_of
from ecpcore.mechanics.shape import Shape
from ecpcore.rules.bending import MAX_COMPRESSION_SHARE
from ecpcore.rules.reinforcement import (
    COLUMN_BAR_SPACINGS,
    COMPRESSED_FACE_SHARE,
    HANGER_SHARES,
    MAX_ROWS,
    MIN_MAIN_BAR,
)

_USUAL_OPPOSITE_BARS = (12, 16)
_EXTRA_ROW = 0.12
_EXTRA_DIAMETER = 0.05
_CROWDED_COLUMN = 0.15


@dataclass(frozen=True)
class Faces:
    """`main` and `opposite` are the hand method's areas. `ductility` keeps a beam's neutral axis high."""

    shape: Shape
    width: float
    detailing: Detailing
    main: float
    opposite: float = 0.0
    hogging: bool = False
    hanger: float = MIN_MAIN_BAR.value
    min_area: float = 0.0
    max_area: float = float("inf")
    ductility: Ductility | None = None
    slab: float = 0.0

    @property
    def main_face(self) -> str:
        return "top" if self.hogging else "bottom"

    @property
    def other_face(self) -> str:
        return "bottom" if self.hogging else "top"

    @property
    def hanger_share(self) -> float:
        return HANGER_SHARES.value["column" if self.detailing.column else "beam"]

    @property
    def hanger_area(self) -> float:
        return self.main * self.hanger_share

    def families(self) -> list[Family]:
        """The opposite face stays at its minimum, or grows with the main one if the section may need that."""
        if self.opposite >= self.main:
            shares = [1.0]
        elif self.ductility and not self.detailing.column:
            shares = [0.0]
        else:
            shares = [self.opposite / self.main, 1.0]
        return [partial(self._member, bar, share) for share in shares for bar in self.detailing.diameters]

    def _rows(self, bar: float, area: float) -> list[Row] | None:
        capacity = self.detailing.row_capacity(self.width, bar)
        least = self.detailing.least_count(self.width, self.shape.depth, bar)
        count = max(count_for(area, bar), least)
        if capacity == 2:
            # Rows of two have no place for an odd bar.
            count += count % 2
        if capacity < least or count > min(MAX_ROWS.value * capacity, MAX_BARS // 3):
            return None
        return placing.stack_rows([bar] * count, self.width, self.detailing)

    def _opposite_rows(self, main_bar: float, area: float) -> list[Row] | None:
        """The main diameter or the hangers' own; one in between only if it saves a good deal."""

        def price(rows: list[Row]) -> float:
            bar = rows[0][1][0]
            extra = _EXTRA_DIAMETER * (bar not in (main_bar, self.hanger, MIN_MAIN_BAR.value))
            return cost_of(_area(rows), _count(rows), bar, extra + (len(rows) - 1))

        sizes = {
            max(main_bar, self.hanger),
            self.hanger,
            *(bar for bar in _USUAL_OPPOSITE_BARS if self.hanger < bar < main_bar),
        }
        return min(filter(None, (self._rows(bar, area) for bar in sorted(sizes))), key=price, default=None)

    def _complete(self, main: list[Row], share: float, area: float) -> tuple[list[Row], list[float]] | None:
        """The opposite rows and the side bars that go with the main rows for this `area`."""
        bar, depth = main[0][1][0], self.shape.depth
        least_share = COMPRESSED_FACE_SHARE.under(self.detailing.edition)
        needed = max(self.opposite, self.hanger_area, share * area, least_share * _area(main))
        while opposite := main if share == 1 else self._opposite_rows(bar, needed):
            start, end = opposite[-1][0], depth - main[-1][0]
            side = self.detailing.side_bars(depth, end - start, _area(main), self.slab)
            largest = max(bar, opposite[0][1][0], *side)
            if (end - start) / (len(side) + 1) < largest + self.detailing.gap(largest):
                return None
            if self.ductility is None:
                return opposite, side
            layers = [
                *((level, _area([(level, row)])) for level, row in opposite),
                *(
                    (start + (end - start) * (i + 1) / (len(side) + 1), 2 * bar_area(d))
                    for i, d in enumerate(side)
                ),
                *((depth - level, _area([(level, row)])) for level, row in main),
            ]
            missing = self.ductility.missing_steel(
                layers, depth - centroid_level(main), centroid_level(opposite)
            )
            if missing <= 0:
                return opposite, side
            needed = _area(opposite) + max(missing, 1e-3)
            if needed > MAX_COMPRESSION_SHARE.value * _area(main):
                return None
        return None

    def _crowding(self, row: Sequence[float]) -> float:
        """A column is cast from its top, so its faces are better left open."""
        if not self.detailing.column:
            return 0.0
        spacing = (self.width - 2 * self.detailing.side_inset(row[0])) / (len(row) - 1)
        return _CROWDED_COLUMN * max(0.0, math.log(COLUMN_BAR_SPACINGS.value[0] / spacing))

    def _member(self, bar: float, share: float, area: float) -> Candidate | None:
        while True:
            main = self._rows(bar, area)
            rest = main and self._complete(main, share, area)
            if not main or not rest:
                return None
            opposite, side = rest
            total = _area(main) + _area(opposite) + 2 * sum(map(bar_area, side))
            if total >= self.min_area:
                break
            area = _area(main) + max((self.min_area - total) / 4, 1e-3)
        if total > self.max_area:
            return None
        count = _count(main) + _count(opposite) + 2 * len(side)
        lower, upper = (opposite, main) if self.hogging else (main, opposite)
        return Candidate(
            _area(main),
            cost_of(total, count, bar, _EXTRA_ROW * (len(main) - 1) + self._crowding(main[0][1])),
            lambda: only(
                placing.place_faces(self.shape, self.width, self.detailing, _flat(lower), _flat(upper), side)
            ),
            bar,
        )


def _flat(rows: Sequence[Row]) -> list[float]:
    return [bar for _, row in rows for bar in row]


def _count(rows: Sequence[Row]) -> int:
    return sum(len(row) for _, row in rows)


def _area(rows: Sequence[Row]) -> float:
    return _count(rows) * bar_area(rows[0][1][0])
