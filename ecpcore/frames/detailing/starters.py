"""Starters: cast into a fixed column's footing, for the column's own bars to lap with."""

from dataclasses import replace

from ecpcore.drawing.plane import simplified
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.pours import is_level
from ecpcore.frames.detailing.steel import Bar, BarKind, Demand
from ecpcore.frames.detailing.tracing import Bends, Turn, anchor
from ecpcore.frames.elements import End, EndKind, Role

# From a footing's faces to a starter's centre: it is cast against the ground, and stands on the mat.
_FOOTING_INSET = 70.0


def starter_lap(demand: Demand, diameter: float) -> float:
    return demand.bond.lap(diameter, is_top=is_level(demand.element.axis))


def has_starters(demand: Demand, end: End) -> bool:
    """A column that is too short for their lap, or is a tie, has its own bars cast into the footing."""
    is_fixed_column = demand.element.ends[end] == EndKind.FIXED and demand.element.role == Role.COLUMN
    return (
        is_fixed_column
        and not demand.is_tie
        and demand.body.clear_length >= starter_lap(demand, demand.diameter)
    )


def starter(bar: Bar, demand: Demand, concrete: Concrete, *, foot: complex, down: complex, turn: Turn) -> Bar:
    """For a bar that stands on the footing at `foot`."""
    lap = starter_lap(demand, bar.diameter)
    tail = anchor(
        concrete,
        foot,
        down,
        bond=demand.bond,
        diameter=bar.diameter,
        inset=max(_FOOTING_INSET, demand.detailing.clear_cover + bar.diameter / 2),
        bends=Bends.U_SHAPE,
        turn=turn,
    )
    points = tuple(simplified([foot - down * lap, *tail]))
    whole = Bar(points, bar.diameter, bar.count, BarKind.STARTER, (demand.element,))
    return replace(whole, row=bar.row, slot=bar.slot, level=bar.level).lapped_at(End.START, lap)
