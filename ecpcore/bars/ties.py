"""Inner ties: which bars they hold, so that their legs are close enough together."""

from collections.abc import Sequence
from itertools import pairwise

from ecpcore.bars.layout import Bar, clear_gap
from ecpcore.rules.reinforcement import MAX_BAR_SPACING, MAX_LEG_SPACING
from ecpcore.rules.shear import WIDE_WEB


def line_up(first: list[Bar], second: list[Bar]) -> None:
    """Moves the sparser face's inner bars opposite bars of the other, where the spacing rules allow."""
    few, many = sorted((first, second), key=len)
    if len(few) < 3 or len(few) == len(many) or many[-1].x - many[0].x <= MAX_LEG_SPACING.value:
        return
    moved = list(few)
    for i in range(1, len(few) // 2):
        slot = round(i * (len(many) - 1) / (len(few) - 1))
        moved[i], moved[-1 - i] = few[i]._replace(x=many[slot].x), few[-1 - i]._replace(x=many[-1 - slot].x)
    largest = max(bar.diameter for bar in few)
    if all(largest + clear_gap(largest) <= b.x - a.x <= MAX_BAR_SPACING.value for a, b in pairwise(moved)):
        few[:] = moved


def _held(positions: Sequence[float], at_least: int = 0) -> list[int]:
    """The fewest inner bars to tie, evenly spread, so that legs are close enough."""
    last = len(positions) - 1
    for gaps in range(at_least + 1, last + 1):
        half = [round(i * last / gaps) for i in range(gaps // 2 + 1)]
        picked = sorted({*half, *(last - i for i in half)})
        if max(positions[j] - positions[i] for i, j in pairwise(picked)) <= MAX_LEG_SPACING.value + 1e-9:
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
    bottom: list[Bar], top: list[Bar], sides: list[tuple[Bar, Bar]], width: float, column: bool
) -> list[tuple[Bar, ...]]:
    few, many = sorted((bottom, top), key=len)
    wide, wide_legs = WIDE_WEB.value
    upright = _held([bar.x for bar in few], wide_legs - 2 if width >= wide and not column else 0)
    # A leg runs square to the faces, even where it passes between two bars of the fuller one.
    legs = [(few[i], many[0]._replace(x=few[i].x)) for i in upright]
    across = _held([bottom[0].y, *(left.y for left, _ in sides), top[0].y]) if column else []
    return closed_ties(legs) + closed_ties([sides[i - 1] for i in across])


def hexagon_ties(sides: Sequence[list[Bar]], length: float) -> list[tuple[Bar, ...]]:
    """Across each pair of opposite sides, which follow each other in `sides` and leave out the corners."""
    ties = []
    for near, far in zip(sides[::2], sides[1::2], strict=True):
        if len(near) == len(far) and length > MAX_LEG_SPACING.value:
            held = _held([length * i / (len(near) + 1) for i in range(len(near) + 2)])
            ties += closed_ties([(near[i - 1], far[-i]) for i in held])
    return ties
