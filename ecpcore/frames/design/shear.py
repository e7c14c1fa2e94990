"""Shear along an element, cell by cell gathered into stirrup zones."""

import math
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

import numpy as np

from ecpcore.bars.layout import Layout, gaps_over
from ecpcore.bars.ties import ties_per_metre
from ecpcore.drawing.plane import between
from ecpcore.frames.analysis.diagrams import M, N, Q
from ecpcore.frames.design.sections import NO_FORCE, Designer, ShearSheet
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.proof import Cuts
from ecpcore.frames.elements import SIDES
from ecpcore.rules.frames import HINGE_STIRRUPS
from ecpcore.rules.reinforcement import MIN_STIRRUP
from ecpcore.rules.shear import MAX_TAN_BETA
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.stirrups import Shear

CELL = 500.0
MAX_CELLS = 24
FORCE_STEP = 100.0


@dataclass(frozen=True)
class Zone:
    """`sheet` is the shear design of its worst place."""

    low: float
    high: float
    per_metre: int
    diameter: float
    legs: int
    sheet: ShearSheet

    @property
    def ratio(self) -> float:
        return self.sheet.stirrups.utilisation


def legs_of(layout: Layout) -> int:
    """The legs that run across the depth."""
    levels = [(max(bar.y for bar in tie) - min(bar.y for bar in tie), tie) for tie in layout.ties]
    return sum(len(tie) // 2 for height, tie in levels if height > 0.95 * levels[0][0])


def _cell_problems(
    cuts: Cuts, cells: list[tuple[float, float]], settings: Settings, legs: int
) -> list[list[Shear]]:
    """For each cell, the shear at its most stressed place: with the concrete's help, and under tension."""
    body, stations = cuts.demand.body, cuts.stations
    forces = np.concatenate([cuts.demand.diagram.at(stations, before) for before in (False, True)], axis=1)
    covers = {side: np.maximum(cuts.cover(side), hand_cover(body.t).value) for side in SIDES}
    d = cuts.depths - np.where(forces[M] > 0, covers[-1], covers[1])
    slope = float(np.clip(body.depth(1.0) - body.depth(0.0), -MAX_TAN_BETA.value, MAX_TAN_BETA.value))
    tan_beta = (
        slope * np.sign(forces[M] * forces[Q]) * ((stations >= body.clear[0]) & (stations <= body.clear[1]))
    )
    # This only ranks the places; the shear case applies the rule.
    stress = np.abs(np.abs(forces[Q]) - np.abs(forces[M]) * tan_beta / d) / d
    pulled, found = forces[N] < -NO_FORCE, []
    for low, high in cells:
        first, last = np.searchsorted(stations, low + 1e-3) - 1, np.searchsorted(stations, high - 1e-3)
        within, places = (np.arange(len(stations)) >= first) & (np.arange(len(stations)) <= last), []
        for chosen in (within & ~pulled, within & pulled):
            if chosen.any():
                at = np.unravel_index(np.where(chosen, stress, -1).argmax(), stress.shape)
                # The shear is rounded up, and d down, to the figures that the sheet shows.
                force = max(1, math.ceil(abs(forces[Q][at]) / FORCE_STEP - 1e-6)) * FORCE_STEP
                depths = float(np.floor(d[at] + 1e-6)), float(np.floor(cuts.depths[at[1]] + 1e-6))
                place = replace(settings.shear_at(body.element, force, *depths), legs=legs)
                if tan_beta[at]:
                    moment = round(abs(float(forces[M][at])), -2)
                    place = replace(place, moment=moment, tan_beta=round(float(tan_beta[at]), 4))
                if pulled[at]:
                    place = replace(place, normal=round(float(forces[N][at]), 1))
                places.append(place)
        found.append(places)
    return found


def design_shear(cuts: Cuts, layouts: list[Layout], designer: Designer) -> list[Zone]:
    """The least stirrups wherever they do, and one stronger zone over each length that needs more."""
    body, settings = cuts.demand.body, designer.settings
    element, legs = body.element, min(map(legs_of, layouts))
    (low, high), size = body.clear, CELL * gaps_over(element.length, MAX_CELLS * CELL)
    steps = np.arange(size, (high - low - size / 2) / 2, size).tolist()
    cells = list(pairwise([0.0, *(low + x for x in steps), *(high - x for x in steps[::-1]), element.length]))
    found = [
        max(map(designer.shear, places), key=_severity)
        for places in _cell_problems(cuts, cells, settings, legs)
    ]
    ties = (
        0
        if element.is_beam
        else max(ties_per_metre(layout, settings.materials.edition) for layout in layouts)
    )
    usual = min(_severity(sheet)[:3] for sheet in found)
    usual = (False, usual[1], max(usual[2], ties))
    zones = []
    for _, run in groupby(zip(cells, found, strict=True), lambda pair: _severity(pair[1])[:3] > usual):
        own, sheets = zip(*run, strict=True)
        worst = max(sheets, key=_severity)
        number = max(ties, worst.stirrups.per_metre or HINGE_STIRRUPS.value)
        zones.append(
            Zone(own[0][0], own[-1][1], number, worst.stirrups.diameter or MIN_STIRRUP.value, legs, worst)
        )
    for end in (0, 1):
        if element.ends[end] in ("foot", "crown"):
            reach = body.zones[end] + min(max(body.depths[end], CELL), element.length / 3)
            low, high = sorted(element.from_end(end, distance) for distance in (0.0, reach))
            zones = [part for zone in zones for part in _closer(zone, low, high)]
    return _tidy(zones)


def _severity(sheet: ShearSheet) -> tuple[bool, float, float, float]:
    found = sheet.stirrups
    return bool(found.failures), found.diameter, found.per_metre, found.stresses.acting.value


def _closer(zone: Zone, low: float, high: float) -> list[Zone]:
    parts = [replace(zone, low=start, high=end) for start, end in between([(low, high)], zone.low, zone.high)]
    if zone.low < high and zone.high > low:
        number = max(zone.per_metre, HINGE_STIRRUPS.value)
        parts.append(replace(zone, low=max(low, zone.low), high=min(high, zone.high), per_metre=number))
    return sorted(parts, key=lambda part: part.low)


def _tidy(zones: list[Zone]) -> list[Zone]:
    """Joins neighbours that are alike, and gives a sliver to its stronger neighbour."""
    kept = [zones[0]]
    for zone in zones[1:]:
        weaker, stronger = sorted((kept[-1], zone), key=lambda one: (one.diameter, one.per_metre))
        is_alike = (weaker.diameter, weaker.per_metre) == (stronger.diameter, stronger.per_metre)
        if is_alike or (weaker.high - weaker.low < 0.8 * CELL and weaker.per_metre <= stronger.per_metre):
            sheet = max(zone.sheet, kept[-1].sheet, key=_severity)
            kept[-1] = replace(stronger, low=kept[-1].low, high=zone.high, sheet=sheet)
        else:
            kept.append(zone)
    return kept
