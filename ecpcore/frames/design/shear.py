"""Shear along an element, cell by cell gathered into stirrup zones."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from ecpcore.bars.layout import Layout, gaps_over
from ecpcore.bars.ties import buckling_spacing, ties_per_metre
from ecpcore.drawing.plane import between
from ecpcore.frames.design.hanging import hangers_per_metre, under_the_load
from ecpcore.frames.design.sections import Designer, Section
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.shear_places import Places
from ecpcore.frames.design.splitting import beside_the_hinge, splitting_diameter
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.cuts import Cuts
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.detailing.steel import Demand
from ecpcore.frames.detailing.stirrups import METRE, ShearSheet, Zone
from ecpcore.frames.elements import End, Side
from ecpcore.rules.frames import CLOSEST_HANGERS, HINGE_STIRRUPS
from ecpcore.rules.shear import PER_METRE

# Stirrups change only at multiples of this from a joint's face, or of more in a long element.
_CELL = 500.0
_MOST_CELLS = 24
# A shorter zone is not worth setting out.
_SLIVER = 400.0
# A tie over this share of the outer stirrup's height crosses the shear cracks.
_FULL_HEIGHT = 0.95
# Stirrups are made one of these, if that lets them hang the point loads.
_FOR_HANGERS = (10.0, 12.0)


class _Need(NamedTuple):
    """What a place asks of its stirrups, in order of severity."""

    fails: bool
    diameter: float
    per_metre: int


def _need(sheet: ShearSheet) -> _Need:
    return _Need(bool(sheet.stirrups.failures), sheet.stirrups.diameter, sheet.stirrups.per_metre)


def _severity(sheet: ShearSheet) -> tuple[_Need, float]:
    return _need(sheet), sheet.stirrups.stresses.acting.value


def legs_of(layout: Layout) -> int:
    """The legs that run across the depth. A tie holds a bar at each end of each leg."""
    heights = [max(bar.y for bar in tie) - min(bar.y for bar in tie) for tie in layout.ties]
    full = _FULL_HEIGHT * heights[0]
    return sum(len(tie) // 2 for tie, height in zip(layout.ties, heights, strict=True) if height > full)


def _cells(body: Body) -> list[tuple[float, float]]:
    """Set out from the face of each joint, so that the odd one is in the middle."""
    length, (low, high) = body.element.length, body.clear
    size = _CELL * gaps_over(length, _MOST_CELLS * _CELL)
    steps = np.arange(size, (high - low - size / 2) / 2, size).tolist()
    from_the_start, from_the_finish = [low + step for step in steps], [high - step for step in steps]
    return list(pairwise([0.0, *from_the_start, *reversed(from_the_finish), length]))


def _zone(low: float, high: float, sheet: ShearSheet, legs: int, diameter: float, ties: int) -> Zone:
    """Where the concrete itself fails the sheet has no stirrups, and close ones are drawn."""
    _, closest = PER_METRE.value
    return Zone(low, high, max(ties, sheet.stirrups.per_metre or closest), diameter, legs, sheet)


def _gathered(cells: list[Zone]) -> list[Zone]:
    """The least stirrups wherever they do, and one stronger zone over each length that needs more."""
    least, zones = min(cell.per_metre for cell in cells), []
    for _, group in groupby(cells, lambda cell: cell.per_metre > least):
        run = list(group)
        worst = max(run, key=lambda cell: cell.per_metre)
        zones.append(replace(worst, low=run[0].low, high=run[-1].high))
    return zones


def _changed(zones: list[Zone], low: float, high: float, change: Callable[[Zone], Zone]) -> list[Zone]:
    """The same zones, changed between two stations."""
    parts = []
    for zone in zones:
        outside = between([(low, high)], zone.low, zone.high)
        parts += [replace(zone, low=start, high=end) for start, end in outside]
        if zone.low < high and zone.high > low:
            parts.append(change(replace(zone, low=max(low, zone.low), high=min(high, zone.high))))
    return sorted(parts, key=lambda part: part.low)


def _closer(zones: list[Zone], low: float, high: float, per_metre: int) -> list[Zone]:
    return _changed(zones, low, high, lambda zone: replace(zone, per_metre=max(zone.per_metre, per_metre)))


def _hanging(zone: Zone, force: float, length: float, settings: Settings) -> Zone:
    """With its share of the stirrups that hang a force over a length."""
    wanted = zone.per_metre + hangers_per_metre(force, length, zone.legs, zone.diameter, settings)
    closest = CLOSEST_HANGERS.value
    return replace(zone, per_metre=max(zone.per_metre, min(wanted, closest)), is_unhung=wanted > closest)


def _with_hangers(zones: list[Zone], demand: Demand, settings: Settings) -> list[Zone]:
    for station, force in demand.hung.items():
        low, high = under_the_load(demand.body, station)
        zones = _changed(
            zones, low, high, partial(_hanging, force=force, length=high - low, settings=settings)
        )
    return zones


def _tidy(zones: list[Zone]) -> list[Zone]:
    """Joins neighbours that are alike, and gives a sliver to its stronger neighbour."""
    kept = zones[:1]
    for zone in zones[1:]:
        previous = kept[-1]
        weaker, stronger = sorted((previous, zone), key=lambda one: (one.per_metre, one.is_unhung))
        if weaker.per_metre == stronger.per_metre or weaker.high - weaker.low < _SLIVER:
            kept[-1] = replace(stronger, low=previous.low, high=zone.high)
        else:
            kept.append(zone)
    return kept


def _round_compression_steel(section: Section, layout: Layout) -> int:
    """The stirrups in a metre that keep a beam's compression steel from buckling; zero if it has none."""
    critical = section.critical
    if not section.sheet.designed.opposite_steel or critical.force < -NO_FORCE:
        return 0
    compressed_bars = layout.at("bottom" if critical.side == Side.TOP else "top")
    return gaps_over(METRE, buckling_spacing(compressed_bars))


def design_shear(
    cuts: Cuts, drawn: list[tuple[Section, Layout]], designer: Designer, of_fellows: Sequence[Zone] = ()
) -> list[Zone]:
    """`drawn` holds the element's critical sections, each with the bars that it really has.

    An element has one diameter: the thinnest that does for its shear, its hinges and its point loads.
    Its stirrups are nowhere further apart than those `of_fellows`.
    """
    demand, settings = cuts.demand, designer.settings
    body, element = demand.body, demand.element
    layouts = [layout for _, layout in drawn]
    legs = min(map(legs_of, layouts))

    @cache
    def ties(diameter: float) -> int:
        """What a column needs in a metre, whatever its shear."""
        if element.is_beam:
            return 0
        edition = settings.materials.edition
        return max(ties_per_metre(replace(layout, stirrup=diameter), edition) for layout in layouts)

    places = Places(cuts, settings, legs)

    @cache
    def worst(low: float, high: float, diameter: float | None = None) -> ShearSheet:
        """With these stirrups, or else with the thinnest that do."""
        problems = (replace(problem, stirrup=diameter) for problem in places.worst_between(low, high))
        return max(map(designer.shear, problems), key=_severity)

    cells = _cells(body)
    light = [cell for cell in cells if places.is_light(*cell)]

    def zone_of(cell: tuple[float, float], diameter: float) -> Zone:
        """The light cells all need the least stirrups, so the first is designed for them all."""
        sheet = worst(*(light[0] if cell in light else cell), diameter)
        return _zone(*cell, sheet, legs, diameter, ties(diameter))

    def zones_of(diameter: float) -> list[Zone]:
        zones = _gathered([zone_of(cell, diameter) for cell in cells])
        for end in hinges:
            zones = _closer(zones, *beside_the_hinge(demand, end), HINGE_STIRRUPS.value)
        for section, layout in drawn:
            if element.is_beam and (per_metre := _round_compression_steel(section, layout)):
                zones = _closer(zones, *section.critical.region, per_metre=per_metre)
        zones = _with_hangers(_tidy(zones), demand, settings)
        for other in of_fellows:
            zones = _closer(zones, other.low, other.high, other.per_metre)
        return [replace(zone, sheet=worst(zone.low, zone.high, diameter)) for zone in _tidy(zones)]

    hinges = [end for end in End if element.ends[end].is_hinge]
    for_splitting = (splitting_diameter(demand, end, legs, settings) for end in hinges)
    thinnest = max(demand.detailing.stirrup, worst(0.0, element.length).stirrups.diameter, *for_splitting)
    for diameter in (thinnest, *(bar for bar in _FOR_HANGERS if bar > thinnest)):
        zones = zones_of(diameter)
        if not any(zone.is_unhung for zone in zones):
            return zones
    return zones_of(thinnest)
