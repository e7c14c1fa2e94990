"""The bar schedule: bars of one diameter and one shape share a mark. Lengths are along the centre line."""

import cmath
import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from ecpcore.bars.layout import Layout, bar_area
from ecpcore.frames.detailing.steel import Bar
from ecpcore.frames.detailing.stirrups import Run
from ecpcore.frames.elements import Element
from ecpcore.frames.plane import bounds
from ecpcore.rules.bond import STIRRUP_TAIL
from ecpcore.rules.materials import STEEL_DENSITY
from ecpcore.units import Quantity

MASS = Quantity("mass", ("kg", 1), ("kg", 1))
_ORDER = ("main", "hanger", "starter", "dowel", "side", "splitting")


@dataclass
class Mark:
    """`legs` and `turns` (degrees) give the shape; a stirrup's legs are its width and its height.

    In a taper `smallest` holds the first stirrup's legs, `legs` the last one's, and `length` is their mean.
    """

    number: int
    kind: str
    diameter: float
    legs: tuple[float, ...]
    length: float
    turns: tuple[int, ...] = ()
    smallest: tuple[float, ...] = ()
    count: int = 0
    example: tuple[complex, ...] = ()

    @property
    def mass(self) -> float:
        return self.count * self.length * bar_area(self.diameter) * STEEL_DENSITY.value


@dataclass
class Schedule:
    """`of_run` lists a zone's outer stirrup, then its inner ties."""

    by_shape: dict[Hashable, Mark] = field(default_factory=dict)
    of_bar: dict[Bar, Mark] = field(default_factory=dict)
    of_run: dict[Run, list[Mark]] = field(default_factory=dict)

    @property
    def marks(self) -> list[Mark]:
        return list(self.by_shape.values())

    @property
    def mass(self) -> float:
        return sum(mark.mass for mark in self.marks)

    def enter(self, mark: Mark, count: int) -> Mark:
        key = mark.kind in _ORDER, mark.diameter, mark.legs, mark.turns, mark.smallest, mark.length
        mark.number = len(self.by_shape) + 1
        mark = self.by_shape.setdefault(key, mark)
        mark.count += count
        return mark


def _to_ten(length: float) -> float:
    return math.floor(length / 10 + 0.5001) * 10.0


def _bar_mark(bar: Bar) -> Mark:
    """A bar turned over or end for end is the same bar."""
    vectors = [end - start for start, end in pairwise(bar.points)]
    legs = [_to_ten(abs(vector)) for vector in vectors]
    turns = [round(math.degrees(cmath.phase(after / before))) for before, after in pairwise(vectors)]
    length = _to_ten(bar.length)
    legs[legs.index(max(legs))] += length - sum(legs)
    shape = max(
        (tuple(legs[::way]), tuple(sign * turn for turn in turns[::way]))
        for way in (1, -1)
        for sign in (1, -1)
    )
    return Mark(0, bar.kind, bar.diameter, shape[0], length, shape[1], example=bar.points)


def _tie_marks(runs: Sequence[Run], layout: Layout, cover: float) -> list[Mark]:
    """One for each tie of the element's section, over the range of its depths."""
    body, diameter = runs[0].body, runs[0].zone.diameter
    heights = [body.depth(station) - 2 * cover - diameter for run in runs for station in run.stations]
    full, marks = layout.shape.depth - 2 * cover - diameter, []
    for tie in layout.ties:
        wrap = max(bar.diameter for bar in tie) + diameter
        low, high = bounds(complex(bar.x, bar.y) for bar in tie)
        width, height = (high - low).real + wrap, (high - low).imag + wrap
        if tie is layout.ties[0]:
            width = layout.shape.width - 2 * cover - diameter
        is_link, share = len(tie) == 2, 1.0 if height > 0.9 * full else height / full

        def legs(
            outer: float, width: float = width, share: float = share, is_link: bool = is_link
        ) -> tuple[float, ...]:
            sizes = _to_ten(width), _to_ten(outer * share)
            return sizes if not is_link else sizes[1:] if share == 1 else sizes[:1]

        length = (
            sum(legs(sum(heights) / len(heights))) * (1 if is_link else 2) + 2 * STIRRUP_TAIL.value * diameter
        )
        largest, smallest = legs(max(heights)), legs(min(heights))
        kind = "link" if is_link else "stirrup"
        marks.append(
            Mark(0, kind, diameter, largest, length, smallest=smallest if smallest != largest else ())
        )
    return marks


def make_schedule(
    bars: Sequence[Bar], runs: Sequence[Run], layouts: Mapping[Element, Layout], cover: float
) -> Schedule:
    """`layouts` is the section that sets each element's ties."""
    schedule = Schedule()
    for bar in sorted(bars, key=lambda bar: _ORDER.index(bar.kind)):
        schedule.of_bar[bar] = schedule.enter(_bar_mark(bar), bar.count)
    for element, layout in layouts.items():
        for diameter in sorted({run.zone.diameter for run in runs if run.body.element is element}):
            own = [run for run in runs if run.body.element is element and run.zone.diameter == diameter]
            count = sum(len(run.stations) for run in own)
            marks = [schedule.enter(mark, count) for mark in _tie_marks(own, layout, cover)]
            schedule.of_run |= dict.fromkeys(own, marks)
    return schedule
