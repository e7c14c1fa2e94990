"""Shear along an element, cell by cell gathered into stirrup zones."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from ecpcore.bars.layout import Layout, gaps_over
from ecpcore.bars.ties import buckling_spacing, ties_per_metre
from ecpcore.drawing.plane import between
from ecpcore.frames.analysis.diagrams import M, N, Q
from ecpcore.frames.design.sections import Designer, Section
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.splitting import beside_the_hinge, splitting_diameter
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.cuts import Cuts
from ecpcore.frames.detailing.forces import NO_FORCE, on_both_sides
from ecpcore.frames.detailing.stirrups import METRE, ShearSheet, Zone
from ecpcore.frames.elements import End, Side
from ecpcore.rules.frames import HINGE_STIRRUPS
from ecpcore.rules.reinforcement import MIN_STIRRUP
from ecpcore.rules.shear import MAX_TAN_BETA, PER_METRE
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.stirrups import Shear

# Stirrups change only at multiples of this from a joint's face, or of more in a long element.
_CELL = 500.0
_MOST_CELLS = 24
# A shorter zone is not worth setting out.
_SLIVER = 400.0
# A tie over this share of the outer stirrup's height crosses the shear cracks.
_FULL_HEIGHT = 0.95
# The figures that a zone's own sheet shows. The shear is rounded up to them, and d down.
FORCE_STEP = 100.0
_MOMENT_DECIMALS, _SLOPE_DECIMALS, _NORMAL_DECIMALS = -2, 4, 1
_ROUNDING_SLACK = 1e-6
_SAME_STATION = 1e-3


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


class _Places:
    """An element's shear at each [combination, station], with the depth of the bars that are drawn there."""

    def __init__(self, cuts: Cuts, settings: Settings, legs: int) -> None:
        self.cuts, self.settings, self.legs = cuts, settings, legs
        body, stations = cuts.demand.body, cuts.stations
        forces = on_both_sides(cuts.demand.diagram, stations)
        self.normal, self.shear, self.moment = forces[N], forces[Q], forces[M]
        cover = {side: np.maximum(cuts.cover(side), hand_cover(body.t).value) for side in Side}
        self.d = cuts.depths - np.where(self.moment > 0, cover[Side.BOTTOM], cover[Side.TOP])
        # A taper relieves the shear where the depth grows with the moment. It ends at the joints' faces.
        slope = float(np.clip(body.slope, -MAX_TAN_BETA.value, MAX_TAN_BETA.value))
        low, high = body.clear
        is_clear = (stations >= low) & (stations <= high)
        self.tan_beta = np.where(is_clear, slope * np.sign(self.moment * self.shear), 0.0)
        # This only ranks the places; the shear case applies the rule.
        self.stress = np.abs(np.abs(self.shear) - np.abs(self.moment) * self.tan_beta / self.d) / self.d

    def _problem(self, combination: int, station: int) -> Shear:
        place = combination, station
        steps = max(1, math.ceil(abs(self.shear[place]) / FORCE_STEP - _ROUNDING_SLACK))
        problem = self.settings.shear_at(
            self.cuts.demand.element,
            force=steps * FORCE_STEP,
            d=float(np.floor(self.d[place] + _ROUNDING_SLACK)),
            t=float(np.floor(self.cuts.depths[station] + _ROUNDING_SLACK)),
        )
        problem = replace(problem, legs=self.legs)
        if self.tan_beta[place]:
            moment = round(abs(float(self.moment[place])), _MOMENT_DECIMALS)
            problem = replace(
                problem, moment=moment, tan_beta=round(float(self.tan_beta[place]), _SLOPE_DECIMALS)
            )
        if self.normal[place] < -NO_FORCE:
            problem = replace(problem, normal=round(float(self.normal[place]), _NORMAL_DECIMALS))
        return problem

    def worst_between(self, low: float, high: float) -> list[Shear]:
        """The most stressed place that has the concrete's help, and the most stressed under tension."""
        stations = self.cuts.stations
        first = np.searchsorted(stations, low + _SAME_STATION) - 1
        last = np.searchsorted(stations, high - _SAME_STATION)
        start = max(int(first), 0)
        within = slice(start, last + 1)
        stress, is_pulled = self.stress[:, within], self.normal[:, within] < -NO_FORCE
        problems = []
        for chosen in (~is_pulled, is_pulled):
            if chosen.any():
                combination, offset = divmod(int(np.where(chosen, stress, -np.inf).argmax()), stress.shape[1])
                problems.append(self._problem(combination, start + offset))
        return problems


def _cells(body: Body) -> list[tuple[float, float]]:
    """Set out from the face of each joint, so that the odd one is in the middle."""
    length, (low, high) = body.element.length, body.clear
    size = _CELL * gaps_over(length, _MOST_CELLS * _CELL)
    steps = np.arange(size, (high - low - size / 2) / 2, size).tolist()
    from_the_start, from_the_finish = [low + step for step in steps], [high - step for step in steps]
    return list(pairwise([0.0, *from_the_start, *reversed(from_the_finish), length]))


def _zone(low: float, high: float, sheet: ShearSheet, legs: int, ties: Callable[[float], int]) -> Zone:
    """Where the concrete itself fails the sheet has no stirrups, and close ones are drawn."""
    diameter, (_, closest) = sheet.stirrups.diameter or MIN_STIRRUP.value, PER_METRE.value
    per_metre = max(ties(diameter), sheet.stirrups.per_metre or closest)
    return Zone(low, high, per_metre, diameter, legs, sheet)


def _gathered(cells: list[Zone], ties: Callable[[float], int]) -> list[Zone]:
    """The least stirrups wherever they do, and one stronger zone over each length that needs more."""
    least = min(_need(cell.sheet) for cell in cells)
    per_metre = max(least.per_metre, ties(least.diameter or MIN_STIRRUP.value))
    usual = _Need(fails=False, diameter=least.diameter, per_metre=per_metre)
    zones = []
    for _, group in groupby(cells, lambda cell: _need(cell.sheet) > usual):
        run = list(group)
        worst = max(run, key=lambda cell: _severity(cell.sheet))
        zones.append(replace(worst, low=run[0].low, high=run[-1].high))
    return zones


def _closer(zones: list[Zone], low: float, high: float, per_metre: int, diameter: float = 0.0) -> list[Zone]:
    """The same zones, with at least these stirrups between two stations."""
    parts = []
    for zone in zones:
        outside = between([(low, high)], zone.low, zone.high)
        parts += [replace(zone, low=start, high=end) for start, end in outside]
        if zone.low < high and zone.high > low:
            inside = replace(zone, low=max(low, zone.low), high=min(high, zone.high))
            parts.append(
                replace(
                    inside, per_metre=max(zone.per_metre, per_metre), diameter=max(zone.diameter, diameter)
                )
            )
    return sorted(parts, key=lambda part: part.low)


def _tidy(zones: list[Zone]) -> list[Zone]:
    """Joins neighbours that are alike, and gives a sliver to its stronger neighbour."""
    kept = zones[:1]
    for zone in zones[1:]:
        previous = kept[-1]
        weaker, stronger = sorted((previous, zone), key=lambda one: (one.diameter, one.per_metre))
        is_alike = (weaker.diameter, weaker.per_metre) == (stronger.diameter, stronger.per_metre)
        is_sliver = weaker.high - weaker.low < _SLIVER and weaker.per_metre <= stronger.per_metre
        if is_alike or is_sliver:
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


def design_shear(cuts: Cuts, drawn: list[tuple[Section, Layout]], designer: Designer) -> list[Zone]:
    """`drawn` holds the element's critical sections, each with the bars that it really has."""
    body, element, settings = cuts.demand.body, cuts.demand.element, designer.settings
    layouts = [layout for _, layout in drawn]
    legs = min(map(legs_of, layouts))

    @cache
    def ties(diameter: float) -> int:
        """What a column needs in a metre, whatever its shear."""
        if element.is_beam:
            return 0
        edition = settings.materials.edition
        return max(ties_per_metre(replace(layout, stirrup=diameter), edition) for layout in layouts)

    places = _Places(cuts, settings, legs)

    def worst(low: float, high: float) -> ShearSheet:
        return max(map(designer.shear, places.worst_between(low, high)), key=_severity)

    zones = _gathered([_zone(low, high, worst(low, high), legs, ties) for low, high in _cells(body)], ties)
    for end in End:
        if element.ends[end].is_hinge:
            diameter = splitting_diameter(cuts.demand, end, legs, settings)
            zones = _closer(zones, *beside_the_hinge(cuts.demand, end), HINGE_STIRRUPS.value, diameter)
    for section, layout in drawn:
        if element.is_beam and (per_metre := _round_compression_steel(section, layout)):
            zones = _closer(zones, *section.critical.region, per_metre=per_metre)
    return [replace(zone, sheet=worst(zone.low, zone.high)) for zone in _tidy(zones)]
