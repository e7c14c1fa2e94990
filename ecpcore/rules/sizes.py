"""Sizes, and the hand method's cover."""

import math

from ecpcore.report.formula import Symbol, symbol
from ecpcore.rules.book import NOTES, Rule
from ecpcore.units import SIZE

SIZE_STEP = Rule("Sizes round up to a multiple of", 50.0, NOTES)
HAND_COVER = Rule("Cover to the steel's centre", 50.0, NOTES)
DEEP_HAND_COVER = Rule("Past this depth, this cover", (1000.0, 100.0), NOTES)
RING_COVER = Rule("The same in a circle", 30.0, NOTES)

_ROUNDING_SLACK = 0.01


def round_up(size: float) -> float:
    """To the next step; 400.003 is still 400."""
    return max(1, math.ceil((size - _ROUNDING_SLACK) / SIZE_STEP.value)) * SIZE_STEP.value


def hand_cover(t: float, chosen: float | None = None) -> Symbol:
    deep, deep_cover = DEEP_HAND_COVER.value
    return symbol("d′", chosen or (HAND_COVER.value if t <= deep else deep_cover), SIZE)


def cover_under(d: float, chosen: float | None = None) -> float:
    """The hand cover of a section that is known by its effective depth."""
    return hand_cover(d + HAND_COVER.value, chosen).value


def overall_depth(d: float, cover: float | None = None) -> float:
    """t for an effective depth that is already rounded."""
    return round_up(max(d, cover + 1) + cover) if cover else d + cover_under(d)
