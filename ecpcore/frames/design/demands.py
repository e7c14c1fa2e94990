"""From the designs of an element's critical sections to the bars that each of its stations needs."""

import math
from collections.abc import Sequence

import numpy as np

from ecpcore.bars.layout import bar_area, count_for, gaps_over
from ecpcore.frames.analysis.diagrams import Diagram, M, N, Q
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.design.sections import NO_FORCE, Section
from ecpcore.frames.design.settings import Curtailment, Settings
from ecpcore.frames.design.slenderness import Slenderness
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.extras import DOWEL_SLOPE, side_levels
from ecpcore.frames.detailing.steel import Demand
from ecpcore.frames.elements import SIDES
from ecpcore.report.formula import symbol
from ecpcore.rules.bending import design_yield, floor_steel
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.rules.reinforcement import HANGER_SHARES
from ecpcore.rules.sizes import hand_cover

STATION_SPACING = 100.0
# Compression steel goes where the moment is above this share of its peak.
COMPRESSION_REACH = 0.6


def _stations(body: Body, diagram: Diagram) -> Floats:
    length = body.element.length
    even = np.linspace(0, length, 2 * max(10, gaps_over(length / 2, STATION_SPACING)) + 1)
    keys = diagram.key_stations()
    # Of the peaks of many combinations, only those on the envelope matter.
    moments = diagram.at(keys)[M]
    own = diagram.at(np.maximum(keys - 1, 0))[M], diagram.at(np.minimum(keys + 1, length))[M]
    on_envelope = sum(
        (sign * moments).max(axis=0) >= np.maximum(*(sign * m for m in own)).max(axis=0) for sign in SIDES
    )
    return np.unique(np.concatenate([even, diagram.starts, keys[on_envelope > 0]]).round(3).clip(0, length))


def _depths(demand: Demand) -> Floats:
    return np.array(
        [demand.body.depth(station) for station in demand.stations.clip(*demand.body.clear).tolist()]
    )


def _spread(demand: Demand, section: Section) -> None:
    """The section's bars at its own station, and in proportion to the tension over the rest of its region."""
    critical, sheet, body, stations = section.critical, section.sheet, demand.body, demand.stations
    side, diameter = critical.side, demand.diameter
    forces = demand.diagram.at(stations)
    depths = _depths(demand)
    pull = (-side * forces[M] / (depths - hand_cover(body.t).value) + np.maximum(-forces[N], 0) / 2).max(
        axis=0
    )
    here = int(np.abs(stations - critical.station).argmin())
    inside = (stations >= critical.region[0]) & (stations <= critical.region[1]) & (pull > NO_FORCE)
    share = np.minimum(pull / max(pull[here], NO_FORCE), 1.0) * inside
    bars, other = demand.bars[side], demand.bars[-side]
    if critical.moment:
        np.maximum(bars, np.ceil(sheet.designed.steel / bar_area(diameter) * share - 1e-6), out=bars)
    bars[here] = max(bars[here], count_for(sheet.area(side), diameter))
    opposite = count_for(sheet.area(-side), diameter)
    if not body.element.is_beam or not critical.moment:
        if not sheet.designed.opposite_steel and critical.moment:
            # What the sheet adds for a column's minimum is met later, depth by depth.
            opposite = count_for(HANGER_SHARES.value["column"] * sheet.designed.steel, diameter)
        np.maximum(other, opposite, out=other)
        np.maximum(bars, opposite, out=bars)
    elif sheet.area(-side) > demand.hangers[0] * bar_area(demand.hangers[1]) + 1:
        np.maximum(other, opposite * (share > COMPRESSION_REACH), out=other)


def _hangers(sections: Sequence[Section], settings: Settings, least: int) -> tuple[int, float]:
    """As the sections' own sheets have them, where those are not compression steel."""
    faces = [
        s.sheet.face(-s.critical.side)
        for s in sections
        if s.critical.moment and not s.sheet.designed.opposite_steel
    ]
    own = max(filter(None, faces), key=lambda face: sum(map(bar_area, face)), default=[settings.hanger])
    return max(least, len(own)), max(settings.hanger, own[0])


def _dowels(demand: Demand, end: int, settings: Settings, slides: bool) -> float:
    """The area of each crossing group: the sideways parts take the shear, and the rest any tension."""
    element = demand.body.element
    if element.ends[end] not in ("foot", "crown"):
        return 0
    forces = demand.diagram.at([element.from_end(end, 0.0)], before=bool(end))
    pull = np.maximum(-forces[N], 0)
    if (slides or (settings.hinge == "pad" and element.ends[end] == "foot")) and pull.max() < NO_FORCE:
        return 0
    force = float((np.abs(forces[Q]) / math.sin(DOWEL_SLOPE) + pull / math.cos(DOWEL_SLOPE)).max())
    return max(2 * bar_area(min(demand.diameter, 16)), force / 2 / design_yield(settings.materials).value)


def build_demand(
    body: Body,
    diagram: Diagram,
    sections: Sequence[Section],
    diameter: float,
    slender: Slenderness | None,
    rollers: Sequence[bool],
    settings: Settings,
) -> Demand:
    element, stations = body.element, _stations(body, diagram)
    detailing = settings.detailing(element)
    least = detailing.least_count(element.b, min(body.depths), diameter)
    d = body.t - hand_cover(body.t).value
    sizes = symbol("b", element.b), symbol("d", d), symbol("t", body.t)
    base = count_for(floor_steel(settings.materials, *sizes).value, diameter)
    bars = {side: np.zeros(len(stations)) for side in SIDES}
    demand = Demand(
        body, diagram, stations, bars, diameter, detailing, least, base, _hangers(sections, settings, least)
    )
    for section in sections:
        _spread(demand, section)
        if section.sheet.slab and settings.slab:
            demand.flange = section.sheet.designed.flange_width, settings.slab
    if slender or not element.is_beam:
        levels, side_bar = side_levels(demand)
        total = (slender.min_ratio if slender else MIN_RATIO.value) * element.b * _depths(demand)
        floor = np.maximum(
            least, np.ceil((total / 2 - levels * bar_area(side_bar)) / bar_area(diameter) - 1e-9)
        )
        for counts in bars.values():
            np.maximum(counts, floor, out=counts)
        demand.base = int(min(counts.min() for counts in bars.values()))
        demand.buckling = slender.loads if slender else ()
    for end, at in ((0, 0), (1, -1)):
        demand.dowels[end] = _dowels(demand, end, settings, rollers[end])
        moments = diagram.at(stations[[at]])[M]
        if element.ends[end] == "fixed" and moments.min() < 0 < moments.max():
            bars[1][at] = bars[-1][at] = max(bars[1][at], bars[-1][at])
    return demand


def apply_rule(demands: Sequence[Demand], rule: Curtailment) -> None:
    """Adds the empirical lengths of a continuous beam. `demands` run from left to right."""

    def clear_span(at: int) -> float:
        low, high = demands[at].body.clear
        return (high - low) * (demands[at].body.element.role == "girder")

    for at, demand in enumerate(demands):
        demand.ruled = {1: [], -1: []}
        if not clear_span(at):
            continue
        element, stops = demand.body.element, []
        for end, neighbour in ((0, at - 1), (1, at + 1)):
            is_inner = 0 <= neighbour < len(demands)
            longer = max(clear_span(at), clear_span(neighbour) if is_inner else 0.0)
            reach = min(element.length, demand.body.zones[end] + rule.top[is_inner] * longer)
            count = max(demand.least, int(demand.bars[1][-end]))
            demand.ruled[1].append((element.from_end(end, 0.0), element.from_end(end, reach), count))
            stops.append(
                element.from_end(end, demand.body.zones[end] + rule.bottom[is_inner] * clear_span(at))
            )
        peak = max(demand.least, int(demand.bars[-1].max()))
        demand.ruled[-1] += [(stops[0], stops[1], peak), (0.0, element.length, math.ceil(peak / 2))]
