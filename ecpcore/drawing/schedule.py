"""The bar schedule: bars of one diameter and one shape share a mark."""

import math
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from ecpcore.bars.layout import Bar, Layout, bar_area
from ecpcore.drawing.bends import centre_radius, outside_gain, saved_by_bend, starts_with_hook, turns_of
from ecpcore.drawing.plane import bounds, path_length
from ecpcore.rules.bond import STIRRUP_TAIL, bend_diameter
from ecpcore.rules.materials import STEEL_DENSITY
from ecpcore.units import Quantity

MASS = Quantity("mass", ("kg", 1), ("kg", 1))
# A tie that spans this share of the outer stirrup's height reaches both faces.
_FULL_HEIGHT = 0.9
_NO_LOSS = 0.5
# In degrees: the hooks of a closed stirrup and of a single tie.
HOOK_ANGLES = {"stirrup": 135, "link": 180}


@dataclass
class Mark:
    """`legs` and `turns` (degrees) give the shape; a stirrup's legs are its width and its height.

    In a taper `smallest` holds the first stirrup's legs, `legs` the last one's, and `length` is their mean.
    `cut_range` then holds the first one's cutting length and the last one's.
    Legs are along the centre line, between sharp corners. `bend` is the diameter inside each bend, and
    `length` is the cutting length.
    """

    number: int
    kind: str
    diameter: float
    legs: tuple[float, ...]
    length: float
    bend: float
    turns: tuple[int, ...] = ()
    smallest: tuple[float, ...] = ()
    cut_range: tuple[float, ...] = ()
    count: int = 0
    example: tuple[complex, ...] = ()

    @property
    def is_tie(self) -> bool:
        return self.kind in ("stirrup", "link")

    @property
    def hooks(self) -> int:
        if not self.example:
            return 2 if self.is_tie else 0
        ends = (self.example, self.example[::-1])
        return len([points for points in ends if starts_with_hook(points, self.diameter)])

    @property
    def likeness(self) -> Hashable:
        """Straight bars are alike if they are cut alike. Cut for a longer one, a bar would lose its cover."""
        if not (self.turns or self.is_tie):
            return self.diameter, self.length
        mean_cut = self.length if self.smallest else None
        return self.is_tie, self.diameter, self.legs, self.turns, self.smallest, mean_cut, self.bend

    def _true_legs(self) -> list[float]:
        """The example's, in the order of `legs`."""
        lengths = [abs(end - start) for start, end in pairwise(self.example)]
        return min(lengths, lengths[::-1], key=lambda own: math.dist(own, self.legs))

    def outside(self, legs: Sequence[float] = ()) -> tuple[float, ...]:
        """The sizes that a bender works to: of its own legs, or of `smallest`."""
        legs = legs or self.legs
        if not self.example:
            return tuple(_to_five(leg + self.diameter) for leg in legs)
        if not self.turns:
            return (self.length,)
        # The rounded legs would put up to 5 mm on a size, and take it from the cover.
        legs = self._true_legs()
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
        mark.number = len(self.by_shape) + 1
        shared = self.by_shape.setdefault(mark.likeness, mark)
        shared.count += count
        # Bent bars of one shape may differ by a few millimetres, and are all cut for the longest.
        shared.length = max(shared.length, mark.length)
        return shared


def _to_ten(length: float) -> float:
    return math.floor(length / 10 + 0.5001) * 10.0


def _cut(length: float) -> float:
    """Up to the next 10 mm, since a bar that is cut short loses anchorage. Half a millimetre is no loss."""
    return math.ceil((length - _NO_LOSS) / 10) * 10.0


def _to_five(length: float) -> float:
    return _to_ten(2 * length) / 2


def bar_mark(points: tuple[complex, ...], diameter: float, kind: str, grade: float) -> Mark:
    """A bar turned over or end for end is the same bar."""
    legs = [_to_ten(abs(end - start)) for start, end in pairwise(points)]
    turns = [round(math.degrees(turn)) for turn in turns_of(points)]
    length = path_length(points)
    legs[legs.index(max(legs))] += _to_ten(length) - sum(legs)
    shape = max(
        (tuple(legs[::way]), tuple(sign * turn for turn in turns[::way]))
        for way in (1, -1)
        for sign in (1, -1)
    )
    bend = bend_diameter(grade, diameter)
    radius = centre_radius(bend, diameter)
    cut = _cut(length - sum(saved_by_bend(turn, radius) for turn in turns_of(points)))
    return Mark(0, kind, diameter, shape[0], cut, bend, shape[1], example=points)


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
    grade: float,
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
        return (upright,) if height > width else (across,)

    kind, bend = "link" if is_link else "stirrup", bend_diameter(grade, diameter)
    hooks = 2 * STIRRUP_TAIL.value * diameter + _gained_by_hooks(kind, centre_radius(bend, diameter))

    def cut(depth: float) -> float:
        # It is bent to its outside sizes, which are rounded again.
        sides = sum(_to_five(leg + diameter) - diameter for leg in legs(depth))
        return _cut((sides if is_link else 2 * sides) + hooks)

    mark = Mark(0, kind, diameter, legs(max(depths)), cut(sum(depths) / len(depths)), bend)
    if legs(min(depths)) != mark.legs:
        mark.smallest, mark.cut_range = legs(min(depths)), (cut(min(depths)), cut(max(depths)))
    return mark


def tie_marks(
    layout: Layout, diameter: float, cover: float, depths: Sequence[float], grade: float
) -> list[Mark]:
    """One for each tie of a rectangular section. `depths` are the member's, at each set of ties."""
    return [_tie_mark(tie, layout, diameter, cover, depths, grade) for tie in layout.ties]
