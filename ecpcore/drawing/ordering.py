"""How many stock bars a schedule takes, and what is left over."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass

from ecpcore.bars.layout import bar_area
from ecpcore.drawing.schedule import Schedule
from ecpcore.rules.materials import STEEL_DENSITY
from ecpcore.rules.reinforcement import STOCK_LENGTH


@dataclass(frozen=True)
class Order:
    """`length` is that of all the cut pieces of one diameter."""

    diameter: float
    length: float
    stock_bars: int

    @property
    def mass(self) -> float:
        return self.length * bar_area(self.diameter) * STEEL_DENSITY.value

    @property
    def waste(self) -> float:
        """The offcuts, as a percentage of what is ordered."""
        return 100 * (1 - self.length / (self.stock_bars * STOCK_LENGTH.value))


def stock_bars(pieces: Mapping[float, int]) -> int:
    """Each bar gives the longest pieces that still fit. That can be cut, but may not be the very fewest."""
    stock, bars, wanted = STOCK_LENGTH.value, 0, Counter[float]()
    for length, count in pieces.items():
        whole, rest = divmod(length, stock)
        bars += int(whole) * count
        if rest:
            wanted[rest] += count
    while wanted := +wanted:
        left, cuts = stock, {}
        for length in sorted(wanted, reverse=True):
            if count := min(wanted[length], int(left // length)):
                cuts[length] = count
                left -= count * length
        repeats = min(wanted[length] // count for length, count in cuts.items())
        bars += repeats
        wanted.subtract({length: count * repeats for length, count in cuts.items()})
    return bars


def orders_of(schedule: Schedule) -> list[Order]:
    pieces: dict[float, Counter[float]] = {}
    for mark in schedule.marks:
        if mark.count:
            pieces.setdefault(mark.diameter, Counter())[mark.length] += mark.count
    return [
        Order(diameter, sum(length * count for length, count in own.items()), stock_bars(own))
        for diameter, own in sorted(pieces.items())
    ]
