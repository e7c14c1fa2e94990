"""Rounding of sizes, and the hand method's cover."""

import math

from ecpcore.report.formula import Symbol, symbol
from ecpcore.units import SIZE

SIZE_STEP = 50.0
MAX_SIZE = 10_000.0
_ROUNDING_SLACK = 0.01
_DEEP_SECTION = 1000.0


def round_up(size: float) -> float:
    """To a multiple of 50; 400.003 is still 400."""
    return max(1, math.ceil((size - _ROUNDING_SLACK) / SIZE_STEP)) * SIZE_STEP


def hand_cover(t: float, chosen: float | None = None) -> Symbol:
    """To the steel's centre."""
    return symbol("d′", chosen or (50.0 if t <= _DEEP_SECTION else 100.0), SIZE)


def overall_depth(d: float, cover: float | None = None) -> float:
    """t for an effective depth that is already rounded."""
    if cover:
        return round_up(max(d, cover + 1) + cover)
    return d + hand_cover(d + 50).value
