"""The bar schedule: bars of one diameter and one shape share a mark."""

import cmath
import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from ecpcore.bars.layout import Bar, Layout, bar_area
from ecpcore.drawing.bends import centre_radius, outside_gain, saved_by_bend, starts_with_hook
from ecpcore.drawing.plane import bounds, path_length
from ecpcore.rules.bond import STIRRUP_TAIL, bend_diameter
from ecpcore.rules.materials import STEEL_DENSITY
from ecpcore.units import Quantity

MASS = Quantity("mass", ("kg", 1), ("kg", 1))
# A tie that spans this share of the outer stirrup's height reaches both faces.
_FULL_HEIGHT = 0.9
# In degrees: the hooks of a closed stirrup and of a single tie.
HOOK_ANGLES = {"stirrup": 135, "link": 180}


@dataclass
class Mark:
    """`legs` and `turns` (degrees) give the shape; a stirrup's legs are its width and its height.

    In a taper `smallest` holds the first stirrup's legs, `legs` the last one's, and `length` is their mean.
    Legs are along the centre line, between sharp corners. `bend` is the diameter inside each bend, and
    `length` is the cutting length. With no grade of steel, `bend` is None and nothing is allowed for bends.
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
    bend: float | None = None

    @property
    def is_tie(self) -> bool:
        return self.kind in ("stirrup", "link")

    @property
    def hooks(self) -> int:
        if not self.example:
            return 2 if self.is_tie else 0
        ends = (self.example, self.example[::-1])
        return len([points for points in ends if starts_with_hook(points, self.diameter)])

    def outside(self, legs: Sequence[float] = ()) -> tuple[float, ...]:
        """The sizes that a bender works to: of its own legs, or of `smallest`."""
        legs = legs or self.legs
        if self.bend is None:
            return tuple(legs)
        if not self.example:
            return tuple(_to_five(leg + self.diameter) for leg in legs)
        radius = centre_radius(self.bend, self.diameter)
        gains = [0.0, *(outside_gain(math.radians(turn), radius, self.diameter) for turn in self.turns), 0.0]
        return tuple(_to_five(leg + sum(ends)) for leg, ends in zip(legs, pairwise(gains), strict=True))

    @property
    def mass(self) -> float:
        return self.count * self.length * bar_area(self.diameter) * STEEL_DENSITY.value


@dataclass
class Schedule:
    by_shape: dict[Hashable, Mark] = field(default_factory=dict)

    @property
    def marks(self) -> list[Mark]:
        return list(self.by_shape.values())

    @property
    def mass(self) -> float:
        return sum(mark.mass for mark in self.marks)

    def enter(self, mark: Mark, count: int) -> Mark:
        """Returns the mark that these bars now bear, which may be an earlier one."""
        key = mark.is_tie, mark.diameter, mark.legs, mark.turns, mark.smallest, mark.length, mark.bend
        mark.number = len(self.by_shape) + 1
        mark = self.by_shape.setdefault(key, mark)
        mark.count += count
        return mark


def _to_ten(length: float) -> float:
    return math.floor(length / 10 + 0.5001) * 10.0


def _to_five(length: float) -> float:
    return _to_ten(2 * length) / 2


def bar_mark(points: tuple[complex, ...], diameter: float, kind: str, grade: float | None = None) -> Mark:
    """A bar turned over or end for end is the same bar."""
    vectors = [end - start for start, end in pairwise(points)]
    legs = [_to_ten(abs(vector)) for vector in vectors]
    turns = [round(math.degrees(cmath.phase(after / before))) for before, after in pairwise(vectors)]
    length = _to_ten(path_length(points))
    legs[legs.index(max(legs))] += length - sum(legs)
    shape = max(
        (tuple(legs[::way]), tuple(sign * turn for turn in turns[::way]))
        for way in (1, -1)
        for sign in (1, -1)
    )
    bend = bend_diameter(grade, diameter) if grade else None
    if bend:
        radius = centre_radius(bend, diameter)
        length = _to_ten(length - sum(saved_by_bend(math.radians(turn), radius) for turn in turns))
    return Mark(0, kind, diameter, shape[0], length, shape[1], example=points, bend=bend)


def _gained_by_hooks(kind: str, radius: float) -> float:
    """A tie's arcs, less the straight lengths that they replace. Its tails start where the arcs end."""
    hooks = 2 * radius * math.radians(HOOK_ANGLES[kind])
    if kind == "link":
        return hooks - 2 * radius
    # Three plain corners; the hooks share the fourth.
    return hooks - 2 * radius - 3 * saved_by_bend(math.pi / 2, radius)


def _tie_mark(
    tie: Sequence[Bar],
    layout: Layout,
    diameter: float,
    cover: float,
    depths: Sequence[float],
    grade: float | None,
) -> Mark:
    wrap = max(bar.diameter for bar in tie) + diameter
    low, high = bounds(complex(bar.x, bar.y) for bar in tie)
    width, height = (high - low).real + wrap, (high - low).imag + wrap
    if tie is layout.ties[0]:
        width = layout.shape.width - 2 * cover - diameter
    full_height = layout.shape.depth - 2 * cover - diameter
    is_full = height > _FULL_HEIGHT * full_height
    share = 1.0 if is_full else height / full_height
    is_link = len(tie) == 2

    def legs(depth: float) -> tuple[float, ...]:
        across, upright = _to_ten(width), _to_ten((depth - 2 * cover - diameter) * share)
        if not is_link:
            return across, upright
        return (upright,) if is_full else (across,)

    mean = sum(legs(sum(depths) / len(depths)))
    length = (mean if is_link else 2 * mean) + 2 * STIRRUP_TAIL.value * diameter
    largest, smallest = legs(max(depths)), legs(min(depths))
    kind = "link" if is_link else "stirrup"
    bend = bend_diameter(grade, diameter) if grade else None
    if bend:
        length = _to_ten(length + _gained_by_hooks(kind, centre_radius(bend, diameter)))
    return Mark(
        0, kind, diameter, largest, length, smallest=smallest if smallest != largest else (), bend=bend
    )


def tie_marks(
    layout: Layout, diameter: float, cover: float, depths: Sequence[float], grade: float | None = None
) -> list[Mark]:
    """One for each tie of a rectangular section. `depths` are the member's, at each set of ties."""
    return [_tie_mark(tie, layout, diameter, cover, depths, grade) for tie in layout.ties]
