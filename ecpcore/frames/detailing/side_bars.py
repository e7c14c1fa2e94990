"""Side bars: against shrinkage cracks in a deep beam, and to keep a column's bars close enough together."""

from collections.abc import Iterator
from dataclasses import replace

from ecpcore.bars.layout import gaps_over
from ecpcore.drawing.plane import unit
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.starters import has_starters, starter
from ecpcore.frames.detailing.steel import ANCHORAGE, PAIR, Bar, BarKind, Demand
from ecpcore.frames.detailing.tracing import Bends, Turn, trace
from ecpcore.frames.elements import End, Side
from ecpcore.rules.reinforcement import (
    MAX_BAR_SPACING,
    MIN_MAIN_BAR,
    SHRINKAGE_BAR,
    SHRINKAGE_DEPTH,
    SHRINKAGE_SPACING,
)

# A beam's side bars only control cracks, so they stop at the node, or this far into a support.
_LEAST_EMBEDMENT = 150.0
# They stop this far short of the bars at the back of a joint.
_NEST = 50.0


def side_diameters(demand: Demand) -> list[float]:
    """Of the bars on one side, from the bottom up."""
    between_faces = demand.body.t - 2 * demand.detailing.inset(demand.diameter)
    if not demand.element.is_beam:
        return [MIN_MAIN_BAR.value] * (gaps_over(between_faces, MAX_BAR_SPACING.value) - 1)
    if demand.body.t <= SHRINKAGE_DEPTH.value:
        return []
    return [SHRINKAGE_BAR.value] * (gaps_over(between_faces, SHRINKAGE_SPACING.value) - 1)


def _embedment(demand: Demand, end: End, diameter: float) -> float:
    if demand.element.is_beam:
        return max(demand.body.zones[end], _LEAST_EMBEDMENT)
    return ANCHORAGE * diameter


def _pair(demand: Demand, concrete: Concrete, diameter: float, level: int, height: float) -> Iterator[Bar]:
    """Its starters, then the pair itself. `height` is its share of the way up from the bottom bars."""
    body, element, inset = demand.body, demand.element, demand.detailing.inset(demand.diameter)
    ends = []
    for station in body.clear:
        bottom, top = body.on_face(Side.BOTTOM, station, inset), body.on_face(Side.TOP, station, inset)
        ends.append(bottom * (1 - height) + top * height)
    bar = Bar(tuple(ends), diameter, PAIR, BarKind.SIDE, (element,), level=level)
    for end in End:
        heading = unit(bar.points[end] - bar.points[end.other])
        if has_starters(demand, end):
            turn = Turn.LEFT if height > 1 / 2 else Turn.RIGHT
            yield starter(bar, demand, concrete, foot=ends[end], down=heading, turn=turn)
        elif not element.ends[end].stops_bars:
            length = _embedment(demand, end, diameter)
            ends[end], *_ = trace(
                concrete, ends[end], heading, length=length, inset=inset, bends=Bends.STRAIGHT, nest=_NEST
            )
    yield replace(bar, points=tuple(ends))


def side_bars(demand: Demand, concrete: Concrete) -> Iterator[Bar]:
    """Evenly spaced between the two faces."""
    diameters = side_diameters(demand)
    for level, diameter in enumerate(diameters, start=1):
        yield from _pair(demand, concrete, diameter, level, height=level / (len(diameters) + 1))
