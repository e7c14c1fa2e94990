"""Bars that belong to one element: side bars, dowels through hinges, and splitting steel under pads."""

import cmath
import math
from collections.abc import Iterator, Mapping

from ecpcore.bars.layout import gaps_over
from ecpcore.drawing.plane import simplified, unit
from ecpcore.frames.detailing.bending import has_starters, starter
from ecpcore.frames.detailing.bodies import END_ZONE
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.steel import ANCHORAGE, Bar, Demand
from ecpcore.frames.elements import SIDES, Element, Tip
from ecpcore.rules.frames import DOWEL_ANGLE
from ecpcore.rules.reinforcement import (
    MAX_BAR_SPACING,
    MIN_MAIN_BAR,
    SHRINKAGE_BAR,
    SHRINKAGE_DEPTH,
    SHRINKAGE_SPACING,
)

DOWEL_SLOPE = math.radians(DOWEL_ANGLE.value)
SPLITTING_BAR = 10.0
SPLITTING_LAYERS = (80.0, 180.0, 280.0)


def side_levels(demand: Demand) -> tuple[int, float]:
    """How many pairs of side bars the element has, and their diameter."""
    free = demand.body.t - 2 * demand.detailing.inset(demand.diameter)
    if not demand.body.element.is_beam:
        return gaps_over(free, MAX_BAR_SPACING.value) - 1, MIN_MAIN_BAR.value
    is_deep = demand.body.t > SHRINKAGE_DEPTH.value
    return (gaps_over(free, SHRINKAGE_SPACING.value) - 1) * is_deep, SHRINKAGE_BAR.value


def side_bars(demand: Demand, concrete: Concrete) -> Iterator[Bar]:
    body, (levels, diameter) = demand.body, side_levels(demand)
    element, inset = body.element, demand.detailing.inset(demand.diameter)
    for level in range(1, levels + 1):
        share = level / (levels + 1)
        ends = [
            body.on_face(-1, station, inset) * (1 - share) + body.on_face(1, station, inset) * share
            for station in body.clear
        ]
        bar = Bar((), diameter, 2, "side", (element,), level=level)
        for end, outward in enumerate((unit(ends[0] - ends[1]), unit(ends[1] - ends[0]))):
            if has_starters(element, end):
                yield starter(concrete, bar, element, ends[end], outward, 1 if share > 0.5 else -1)
            elif element.ends[end] in ("joint", "fixed", "bearing"):
                # A beam's side bars only control cracks, so they stop at the node.
                length = max(body.zones[end], 150.0) if element.is_beam else ANCHORAGE * diameter
                ends[end] = concrete.trace(ends[end], outward, length, inset, 50.0, 1, 0)[0]
        yield Bar(tuple(ends), diameter, 2, "side", (element,), level=level)


def hinge_centre(demand: Demand, end: int) -> complex:
    station = demand.body.element.from_end(end, 0.0)
    return demand.body.element.point(station, demand.body.middle(station))


def hinge_axis(tips: list[Tip]) -> complex:
    """Square to the hinge's plane, into its first element."""
    ways = [element.outward(end) for element, end in tips]
    return unit(ways[0] - sum(ways[1:]))


def dowels(tips: list[Tip], concrete: Concrete, demands: Mapping[Element, Demand]) -> Iterator[Bar]:
    """Two groups that cross at the hinge's centre, where they can carry no moment."""
    demand, end = max(
        ((demands[element], end) for element, end in tips), key=lambda own: own[0].dowels[own[1]]
    )
    if not demand.dowels[end] or not (chosen := demand.dowel_bars(end)):
        return
    count, diameter = chosen
    thinner, at = min(tips, key=lambda tip: demands[tip[0]].body.depths[tip[1]])
    centre = hinge_centre(demands[thinner], at)
    inset, length = demand.detailing.inset(diameter) + diameter + 15, ANCHORAGE * diameter + 2 * END_ZONE
    for side in SIDES:
        heading = hinge_axis(tips) * cmath.rect(1, side * DOWEL_SLOPE)
        legs = [concrete.trace(centre, way, length, inset, 0.0, side, 2) for way in (heading, -heading)]
        points = tuple(simplified([*legs[0][::-1], *legs[1]]))
        yield Bar(points, diameter, count, "dowel", tuple(element for element, _ in tips))


def splitting_steel(demand: Demand, end: int) -> Iterator[Bar]:
    """Layers in the footing under a pad. The column's close stirrups do the same above it."""
    body, down = demand.body, -demand.body.element.outward(end)
    half = down * 1j * (body.depths[end] / 2 + 100)
    for layer in SPLITTING_LAYERS:
        middle = hinge_centre(demand, end) + down * layer
        yield Bar((middle - half, middle + half), SPLITTING_BAR, 4, "splitting", ())
