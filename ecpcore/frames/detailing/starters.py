"""Starters: cast into a fixed column's footing, for the column's own bars to lap with."""

from dataclasses import replace

from ecpcore.drawing.plane import simplified
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.steel import ANCHORAGE, Bar, BarKind, Demand
from ecpcore.frames.detailing.tracing import Bends, Turn, trace
from ecpcore.frames.elements import End, EndKind

# From a footing's faces to a starter's centre: it is cast against the ground, and stands on the mat.
_FOOTING_INSET = 70.0


def has_starters(demand: Demand, end: End) -> bool:
    return demand.element.ends[end] == EndKind.FIXED and not demand.element.is_beam


def starter(bar: Bar, demand: Demand, concrete: Concrete, *, foot: complex, down: complex, turn: Turn) -> Bar:
    """For a bar that stands on the footing at `foot`."""
    anchorage = ANCHORAGE * bar.diameter
    lap = min(anchorage, demand.body.clear_length)
    tail = trace(concrete, foot, down, length=anchorage, inset=_FOOTING_INSET, bends=Bends.U_SHAPE, turn=turn)
    points = simplified([foot - down * lap, *tail])
    return replace(bar, points=tuple(points), kind=BarKind.STARTER, elements=(demand.element,))
