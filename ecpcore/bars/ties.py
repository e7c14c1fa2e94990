"""Ties: which bars the inner ones hold, and how far apart they stand along a column."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ecpcore.bars.layout import Bar, Detailing, Layout, bar_area, gaps_over
from ecpcore.rules.book import Edition
from ecpcore.rules.reinforcement import (
    MAX_BAR_SPACING,
    MAX_LEG_SPACING,
    STOCK_DIAMETERS,
    TIE_SPACING,
    TIE_VOLUME,
)
from ecpcore.rules.shear import PER_METRE

_HEAVIEST_HOOP = 16


def line_up(first: list[Bar], second: list[Bar], detailing: Detailing, legs_apart: float) -> None:
    """Moves the sparser face's inner bars opposite bars of the other, where the spacing rules allow."""
    few, many = sorted((first, second), key=len)
    if len(few) < 3 or len(few) == len(many) or many[-1].x - many[0].x <= legs_apart:
        return
    moved = list(few)
    for i in range(1, len(few) // 2):
        slot = round(i * (len(many) - 1) / (len(few) - 1))
        moved[i], moved[-1 - i] = few[i]._replace(x=many[slot].x), few[-1 - i]._replace(x=many[-1 - slot].x)
    largest = max(bar.diameter for bar in few)
    closest, furthest = largest + detailing.gap(largest), min(MAX_BAR_SPACING.value, legs_apart)
    if all(closest <= b.x - a.x <= furthest for a, b in pairwise(moved)):
        few[:] = moved


def _held(
    positions: Sequence[float], at_least: int = 0, legs_apart: float = MAX_LEG_SPACING.value
) -> list[int]:
    """The fewest inner bars to tie, evenly spread, so that legs are close enough."""
    last = len(positions) - 1
    for gaps in range(at_least + 1, last + 1):
        half = [round(i * last / gaps) for i in range(gaps // 2 + 1)]
        picked = sorted({*half, *(last - i for i in half)})
        if max(positions[j] - positions[i] for i, j in pairwise(picked)) <= legs_apart + 1e-9:
            return picked[1:-1]
    return list(range(1, last))


def closed_ties(legs: list[tuple[Bar, Bar]]) -> list[tuple[Bar, ...]]:
    """Legs pair up into closed ties; an odd one in the middle is a single link."""
    ties: list[tuple[Bar, ...]] = []
    while len(legs) > 1:
        if len(legs) == 3:
            ties.append((*legs.pop(0), *legs.pop()))
        else:
            ties.append((*legs.pop(0), *legs.pop(0)))
            legs.reverse()
    return [*ties, *legs]


def inner_ties(
    bottom: list[Bar], top: list[Bar], sides: list[tuple[Bar, Bar]], legs: int, legs_apart: float
) -> list[tuple[Bar, ...]]:
    """`sides` are the pairs of side bars that may need a tie across the width."""
    few, many = sorted((bottom, top), key=len)
    upright = _held([bar.x for bar in few], legs - 2, legs_apart)
    # A leg runs square to the faces, even where it passes between two bars of the fuller one.
    down = [(few[i], many[0]._replace(x=few[i].x)) for i in upright]
    across = _held([bottom[0].y, *(left.y for left, _ in sides), top[0].y])
    return closed_ties(down) + closed_ties([sides[i - 1] for i in across])


def hexagon_ties(sides: Sequence[list[Bar]], length: float) -> list[tuple[Bar, ...]]:
    """Across each pair of opposite sides, which follow each other in `sides` and leave out the corners."""
    ties = []
    for near, far in zip(sides[::2], sides[1::2], strict=True):
        if len(near) == len(far) and length > MAX_LEG_SPACING.value:
            held = _held([length * i / (len(near) + 1) for i in range(len(near) + 2)])
            ties += closed_ties([(near[i - 1], far[-i]) for i in held])
    return ties


def _tie_length(tie: Sequence[Bar], stirrup: float) -> float:
    """Along its centre line, without its hooks."""
    if len(tie) == 2:
        return math.dist(tie[0][:2], tie[1][:2])
    x, y = (sum(along) / len(tie) for along in zip(*(bar[:2] for bar in tie), strict=True))
    ring = sorted(tie, key=lambda bar: math.atan2(bar.y - y, bar.x - x))
    straights = sum(math.dist(first[:2], second[:2]) for first, second in pairwise([*ring, ring[0]]))
    return straights + math.pi * (min(bar.diameter for bar in tie) + stirrup)


def ties_length(layout: Layout) -> float:
    """Of one set: the outer tie and all the inner ones."""
    if layout.shape.is_round:
        bar = layout.bars[0]
        return math.pi * (2 * math.hypot(bar.x, bar.y) + bar.diameter + layout.stirrup)
    return sum(_tie_length(tie, layout.stirrup) for tie in layout.ties)


def buckling_spacing(bars: Sequence[Bar]) -> float:
    """The furthest apart that ties may stand round compressed bars."""
    diameters, furthest = TIE_SPACING.value
    return min(diameters * min(bar.diameter for bar in bars), furthest)


def ties_per_metre(layout: Layout, edition: Edition) -> int:
    volume = ties_length(layout) * bar_area(layout.stirrup)
    for_volume = math.ceil(1000 * TIE_VOLUME.under(edition) * layout.shape.area / volume - 1e-9)
    return max(gaps_over(1000, buckling_spacing(layout.bars)), for_volume)


def with_hoops_for(diameter: float, detailing: Detailing) -> Detailing:
    """A circle has no inner ties, so its hoops thicken where the least volume would crowd them."""
    _, most_per_metre = PER_METRE.value
    needed = TIE_VOLUME.under(detailing.edition) * bar_area(diameter) * 1000 / most_per_metre
    thicker = (bar for bar in STOCK_DIAMETERS.value if detailing.stirrup < bar <= _HEAVIEST_HOOP)
    for hoop in (detailing.stirrup, *thicker):
        centre_line = diameter - 2 * max(detailing.clear_cover, detailing.cover) - hoop
        if math.pi * centre_line * bar_area(hoop) >= needed:
            break
    return replace(detailing, stirrup=hoop)
