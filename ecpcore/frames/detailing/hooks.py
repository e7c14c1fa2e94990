"""The hook at each end of a plain bar: a half turn and a tail, drawn with square corners as all bends are."""

from dataclasses import replace

from ecpcore.drawing.plane import distance_to, unit
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.steel import Bar, Demand
from ecpcore.frames.detailing.tracing import Turn
from ecpcore.frames.elements import End


def _hook(bar: Bar, end: End, demand: Demand, concrete: Concrete) -> tuple[complex, ...]:
    """The points past the tip: towards the member's axis, or else away. Empty if neither way has cover."""
    tip, inner, *_ = bar.points if end == End.START else bar.points[::-1]
    heading, (across, back) = unit(tip - inner), demand.bond.hook(bar.diameter)
    axes = [(one.origin, one.point(one.length)) for one in bar.elements or (demand.element,)]
    corners = (tip + heading * 1j * turn * across for turn in Turn)
    for corner in sorted(corners, key=lambda corner: min(distance_to(corner, axis) for axis in axes)):
        points = corner, corner - heading * back
        if concrete.holds([tip, *points], demand.detailing.clear_cover + bar.diameter / 2):
            return points
    return ()


def hooked(bar: Bar, demand: Demand, concrete: Concrete) -> Bar:
    """A ribbed bar is left as it is, and so is an end in a coupler."""
    if not demand.bond.needs_hooks:
        return bar
    first, last = (() if bar.couplers[end] else _hook(bar, end, demand, concrete) for end in End)
    return replace(bar, points=(*first[::-1], *bar.points, *last), hooks=(bool(first), bool(last)))
