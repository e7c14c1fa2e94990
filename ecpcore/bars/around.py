"""Families of bars of one diameter, spread round a column."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from ecpcore.bars import placing
from ecpcore.bars.layout import MAX_BARS, Detailing, Layout, bar_area, count_for, gaps_over
from ecpcore.bars.search import Candidate, Family, cage_cost
from ecpcore.mechanics.shape import Shape
from ecpcore.rules.reinforcement import MAX_BAR_SPACING, MIN_RING_BARS

# Equal faces are what the biaxial chart assumes; other spreads serve when those do not fit or cost far more.
_UNEQUAL_FACES = 0.25
# Of two cages that cost about the same, the even one is taken.
_UNEVEN = 0.03


def _round_up(count: int, multiple: int) -> int:
    return -(-count // multiple) * multiple


def only(layout: Layout | None) -> tuple[Layout]:
    assert layout, "a family offered bars that do not go in"
    return (layout,)


@dataclass(frozen=True)
class Around:
    shape: Shape
    detailing: Detailing
    max_area: float

    def spread(self) -> list[Family]:
        """Evenly spaced, whatever the shape."""
        if self.shape.is_round:
            return self._each(self._ring)
        if len(self.shape.outline) == 6:
            return self._each(self._hexagon)
        if self.shape.width == self.shape.depth:
            # A square cage is best the same whichever way round it is set.
            return self._each(self._equally) + self._each(partial(self._evenly, 2, _UNEQUAL_FACES))
        return self._each(partial(self._evenly, 2, 0.0))

    def anywhere(self) -> list[Family]:
        """For a force alone, which the bars carry wherever they stand."""
        if len(self.shape.outline) != 4 or self.shape.width == self.shape.depth:
            return self.spread()
        return self.spread() + self._each(self._along_long_faces)

    def equal_faces(self) -> list[Family]:
        return self._each(self._equally) + self._each(partial(self._evenly, 4, _UNEQUAL_FACES))

    def by_faces(self, end_share: float) -> list[Family]:
        """The top and bottom faces take `end_share` of the steel; a corner bar counts half to each face."""
        return self._each(partial(self._shared, end_share))

    def _each(self, family: Callable[[float, float], Candidate | None]) -> list[Family]:
        return [partial(family, diameter) for diameter in self.detailing.diameters]

    def _candidate(
        self,
        count: int,
        bar: float,
        spacings: Sequence[float],
        place: Callable[[], tuple[Layout, ...]],
        awkwardness: float = 0.0,
    ) -> Candidate | None:
        area = count * bar_area(bar)
        if area > self.max_area or count > MAX_BARS:
            return None
        return Candidate(area, cage_cost(area, count, bar, spacings, awkwardness), place, bar)

    def _ring(self, bar: float, area: float) -> Candidate | None:
        diameter = 2 * self.shape.radius
        radius = placing.ring_radius(diameter, bar, self.detailing)
        least = max(MIN_RING_BARS.value, gaps_over(2 * math.pi * radius, MAX_BAR_SPACING.value))
        count = _round_up(max(count_for(area, bar), least), 2)
        spacing = 2 * radius * math.sin(math.pi / count)
        if spacing < bar + self.detailing.gap(bar):
            return None
        place = partial(placing.place_ring, self.shape, diameter, self.detailing, [bar] * count)
        return self._candidate(count, bar, [spacing], place)

    def _hexagon(self, bar: float, area: float) -> Candidate | None:
        side = self.shape.width / 2
        cage = placing.hexagon_cage_side(side, bar, self.detailing)
        count = _round_up(max(count_for(area, bar), 6 * gaps_over(cage, MAX_BAR_SPACING.value)), 6)
        if 6 * cage / count < bar + self.detailing.gap(bar):
            return None
        return self._candidate(
            count,
            bar,
            [6 * cage / count],
            lambda: only(placing.place_hexagon(self.shape, side, self.detailing, [bar] * count)),
        )

    def _cage(self, bar: float) -> tuple[float, float]:
        inset = 2 * self.detailing.side_inset(bar)
        return max(self.shape.width - inset, 1.0), max(self.shape.depth - inset, 1.0)

    def _least_gaps(self, bar: float) -> tuple[int, int]:
        width, depth = self._cage(bar)
        return gaps_over(width, MAX_BAR_SPACING.value), gaps_over(depth, MAX_BAR_SPACING.value)

    def _rectangle(self, bar: float, across: int, down: int, awkwardness: float = 0.0) -> Candidate | None:
        """`across` and `down` count the gaps between bars on a face."""
        shape, detailing = self.shape, self.detailing
        if across >= detailing.row_capacity(shape.width, bar) or down >= detailing.row_capacity(
            shape.depth, bar
        ):
            return None
        end, side = [bar] * (across + 1), [bar] * (down - 1)
        width, depth = self._cage(bar)
        return self._candidate(
            2 * (across + down),
            bar,
            [width / across] * across + [depth / down] * down,
            lambda: only(placing.place_faces(shape, shape.width, detailing, end, end, side)),
            awkwardness,
        )

    def _evenly(self, multiple: int, awkwardness: float, bar: float, area: float) -> Candidate | None:
        count = _round_up(max(count_for(area, bar), 2 * sum(self._least_gaps(bar))), multiple)
        on_end, on_side = placing.even_split(count, *self._cage(bar))
        return self._rectangle(bar, on_end - 1, on_side + 1, awkwardness)

    def _along_long_faces(self, bar: float, area: float) -> Candidate | None:
        """The short faces keep their fewest bars, where an even spread would crowd one more onto them."""
        across, down = self._least_gaps(bar)
        half = count_for(area / 2, bar)
        if self.shape.width < self.shape.depth:
            return self._rectangle(bar, across, max(down, half - across), _UNEVEN)
        return self._rectangle(bar, max(across, half - down), down, _UNEVEN)

    def _equally(self, bar: float, area: float) -> Candidate | None:
        gaps = max(count_for(area / 4, bar), *self._least_gaps(bar))
        return self._rectangle(bar, gaps, gaps)

    def _shared(self, end_share: float, bar: float, area: float) -> Candidate | None:
        across, down = self._least_gaps(bar)
        across = max(across, count_for(area * end_share / 2, bar))
        return self._rectangle(bar, across, max(down, count_for(area * (1 - end_share) / 2, bar)))
