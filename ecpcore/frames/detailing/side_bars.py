"""Side bars: against shrinkage cracks in a deep beam, and to keep a column's bars close enough together."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ecpcore.drawing.plane import unit
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.pours import is_level
from ecpcore.frames.detailing.starters import has_starters, starter, starter_lap
from ecpcore.frames.detailing.steel import PAIR, Bar, BarKind, Demand
from ecpcore.frames.detailing.tracing import Bends, Turn, trace
from ecpcore.frames.elements import End, Side

# A beam's side bars only control cracks, so they stop at the node, or this far into a support.
_LEAST_EMBEDMENT = 150.0
# Axes within this angle, in radians, are one line.
_IN_LINE = 1e-4


def side_diameters(demand: Demand, tension_steel: float) -> list[float]:
    """Of the bars on one side, by the sections' own rule."""
    between_faces = demand.body.t - 2 * demand.detailing.inset(demand.diameter)
    return demand.detailing.side_bars(demand.body.t, between_faces, tension_steel, demand.slab)


def _embedment(demand: Demand, end: End, diameter: float) -> float:
    if demand.element.is_beam:
        return max(demand.body.zones[end], _LEAST_EMBEDMENT)
    return demand.bond.anchorage(diameter, is_top=is_level(demand.element.axis))


def runs_on(lower: Demand, upper: Demand) -> bool:
    """Whether its side bars are in line with those of the next, and so can be lapped or coupled to them."""
    is_straight = abs(lower.element.axis - upper.element.axis) < _IN_LINE
    is_rigid = not (lower.element.pinned[End.FINISH] or upper.element.pinned[End.START])
    is_one_section = len({*lower.body.depths, *upper.body.depths}) == 1 and lower.element.b == upper.element.b
    return (
        is_straight
        and is_rigid
        and is_one_section
        and lower.side_bars == upper.side_bars
        and lower.is_tie == upper.is_tie
    )


def _pair(
    demand: Demand,
    concrete: Concrete,
    diameter: float,
    level: int,
    height: float,
    spliced: Mapping[End, Demand],
) -> Iterator[Bar]:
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
            bar = bar.lapped_at(end, starter_lap(demand, diameter))
        elif end in spliced and demand.is_tie:
            ends[end] += heading * body.zones[end]
            bar = bar.coupled_at(end)
        elif end in spliced:
            lap = starter_lap(demand, diameter)
            bar = bar.lapped_at(end, lap)
            if end == End.FINISH:
                above = spliced[end]
                ends[end] += heading * (body.zones[end] + above.body.zones[End.START] + lap)
                bar = replace(bar, elements=(element, above.element))
        elif not element.ends[end].stops_bars:
            # They stop a clear gap short of the bars at the back of the joint.
            ends[end], *_ = trace(
                concrete,
                ends[end],
                heading,
                length=_embedment(demand, end, diameter),
                inset=inset,
                bends=Bends.STRAIGHT,
                shortest_leg=demand.bond.shortest_leg(diameter),
                nest=demand.diameter + demand.detailing.gap(demand.diameter),
            )
    yield replace(bar, points=tuple(ends))


def side_bars(demand: Demand, concrete: Concrete, spliced: Mapping[End, Demand]) -> Iterator[Bar]:
    """Evenly spaced between the two faces. `spliced` holds the members whose side bars run on from these."""
    diameters = demand.side_bars
    for level, diameter in enumerate(diameters, start=1):
        yield from _pair(demand, concrete, diameter, level, level / (len(diameters) + 1), spliced)
