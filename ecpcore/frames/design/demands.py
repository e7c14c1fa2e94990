"""From the designs of an element's critical sections to the bars that each of its stations needs."""

from collections.abc import Mapping, Sequence

import numpy as np

from ecpcore.bars.layout import bar_area, count_for, gaps_over
from ecpcore.frames.analysis.diagrams import Diagram, M
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.design.hinges import Hinge
from ecpcore.frames.design.sections import Section
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.slenderness import Slenderness
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.bond import Bond
from ecpcore.frames.detailing.cuts import STATION_DECIMALS
from ecpcore.frames.detailing.forces import NO_FORCE, axial_tension
from ecpcore.frames.detailing.side_bars import side_diameters
from ecpcore.frames.detailing.steel import PAIR, Demand, Flange, Group
from ecpcore.frames.elements import Element, End, EndKind, Side, Tip
from ecpcore.report.formula import symbol
from ecpcore.rules.bending import design_yield, floor_steel
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.rules.reinforcement import HANGER_SHARES
from ecpcore.rules.sizes import hand_cover

_STATION_SPACING = 100.0
_FEWEST_GAPS_IN_A_HALF = 10
# A peak is higher than the envelope this far to either side of it.
_BESIDE_A_PEAK = 1.0
# Compression steel goes where the moment is above this share of its peak. The proof covers the rest.
_COMPRESSION_REACH = 0.6
# However small the shear, a hinge has a pair of the main bars each way, or of these if they are thinner.
_NOMINAL_DOWEL = 16
# Rounding error, in bars and in mm².
_NO_BAR = 1e-6
_NO_AREA = 1.0


def _envelope_peaks(diagram: Diagram, length: float) -> Floats:
    """Of the peaks of many combinations, only those on the envelope matter."""
    keys = diagram.key_stations()
    places = keys, np.maximum(keys - _BESIDE_A_PEAK, 0), np.minimum(keys + _BESIDE_A_PEAK, length)
    moments = [diagram.at(stations)[M] for stations in places]
    is_peak = np.full(len(keys), False)
    for side in Side:
        here, before, after = (side.pulling(own).max(axis=0) for own in moments)
        is_peak |= here >= np.maximum(before, after)
    return np.asarray(keys[is_peak])


def _stations(body: Body, diagram: Diagram) -> Floats:
    """Evenly spaced, with one at midspan; and at every load and peak."""
    length = body.element.length
    gaps = 2 * max(_FEWEST_GAPS_IN_A_HALF, gaps_over(length / 2, _STATION_SPACING))
    stations = np.concatenate(
        [np.linspace(0, length, gaps + 1), diagram.starts, _envelope_peaks(diagram, length)]
    )
    return np.unique(stations.round(STATION_DECIMALS).clip(0, length))


def _depths(demand: Demand) -> Floats:
    body = demand.body
    return np.asarray(body.depth(0.0) + body.slope * demand.stations.clip(*body.clear))


def _raise(demand: Demand, side: Side, counts: Floats | int) -> None:
    demand.bars[side] = np.maximum(demand.bars[side], counts)


def _shares_of_the_peak(demand: Demand, section: Section) -> Floats:
    """The tension of the section's face at each station over its own; zero outside its region."""
    critical, stations = section.critical, demand.stations
    forces = demand.diagram.at(stations)
    d = _depths(demand) - hand_cover(demand.body.t).value
    tension = (critical.side.pulling(forces[M]) / d + axial_tension(forces) / 2).max(axis=0)
    at_the_peak = max(tension[demand.index(critical.station)], NO_FORCE)
    low, high = critical.region
    is_inside = (stations >= low) & (stations <= high) & (tension > NO_FORCE)
    return np.where(is_inside, np.minimum(tension / at_the_peak, 1.0), 0.0)


def _bars_all_along(section: Section, diameter: float) -> int:
    """What both faces of a column, or of a member with no moment, keep from end to end."""
    critical, sheet = section.critical, section.sheet
    if critical.moment and not sheet.designed.opposite_steel:
        # What the sheet adds for a column's minimum is met later, depth by depth.
        return count_for(HANGER_SHARES.value["column"] * sheet.designed.steel, diameter)
    return count_for(sheet.area(critical.side.opposite), diameter)


def _spread(demand: Demand, section: Section) -> None:
    """The section's bars at its own station, and in proportion to the tension over the rest of its region."""
    critical, sheet, diameter = section.critical, section.sheet, demand.diameter
    side, shares = critical.side, _shares_of_the_peak(demand, section)
    if critical.moment:
        _raise(demand, side, np.ceil(sheet.designed.steel / bar_area(diameter) * shares - _NO_BAR))
    demand.raise_at(critical.station, side, count_for(sheet.area(side), diameter))
    if not demand.element.is_beam or not critical.moment:
        for face in Side:
            _raise(demand, face, _bars_all_along(section, diameter))
    elif sheet.area(side.opposite) > demand.hangers.area + _NO_AREA:
        compression_bars = count_for(sheet.area(side.opposite), diameter)
        _raise(demand, side.opposite, np.where(shares > _COMPRESSION_REACH, compression_bars, 0))


def _hangers(sections: Sequence[Section], settings: Settings, least: int) -> Group:
    """The heaviest that the sections' own sheets have, where those are not compression steel."""
    faces = [
        section.sheet.face(section.critical.side.opposite)
        for section in sections
        if section.critical.moment and not section.sheet.designed.opposite_steel
    ]
    heaviest = max(filter(None, faces), key=lambda face: sum(map(bar_area, face)), default=[settings.hanger])
    return Group(count=max(least, len(heaviest)), diameter=max(settings.hanger, heaviest[0]))


def _peaks(sections: Sequence[Section], side: Side) -> list[float]:
    criticals = [section.critical for section in sections]
    return [critical.station for critical in criticals if critical.moment and critical.side == side]


def _flange(sections: Sequence[Section]) -> Flange | None:
    """An element's T sections all have the same one."""
    sheets = [section.sheet for section in sections]
    return next((Flange(one.designed.flange_width, one.slab.thickness) for one in sheets if one.slab), None)


def _beam_minimum(body: Body, settings: Settings) -> float:
    d = body.t - hand_cover(body.t).value
    return floor_steel(
        settings.materials, symbol("b", body.element.b), symbol("d", d), symbol("t", body.t)
    ).value


def _raise_to_column_minimum(demand: Demand, ratio: float) -> None:
    """Depth by depth. Each face gives half of it, less the bars of one side."""
    half = ratio * demand.element.b * _depths(demand) / 2
    on_a_face = half - sum(map(bar_area, side_diameters(demand, tension_steel=0.0)))
    counts = np.array([max(demand.least, count_for(area, demand.diameter)) for area in on_a_face.tolist()])
    for side in Side:
        _raise(demand, side, counts)
    demand.base = int(min(demand.bars[side].min() for side in Side))


def _dowel_area(demand: Demand, hinge: Hinge, settings: Settings) -> float:
    """Of each crossing group."""
    if hinge.on_dowels is None:
        return 0.0
    nominal = PAIR * bar_area(min(demand.diameter, _NOMINAL_DOWEL))
    return max(nominal, hinge.on_dowels / 2 / design_yield(settings.materials).value)


def _equalise_if_reversing(demand: Demand, end: End) -> None:
    """A fixed support whose moment reverses has the same steel on both faces."""
    index = demand.index(demand.element.station_at(end))
    moments = demand.diagram.at(demand.stations[[index]])[M]
    if moments.min() < 0 < moments.max():
        most = max(demand.bars[side][index] for side in Side)
        for side in Side:
            demand.bars[side][index] = most


def build_demand(
    body: Body,
    diagram: Diagram,
    sections: Sequence[Section],
    *,
    diameter: float,
    family: tuple[Element, ...],
    hung: dict[float, float],
    slender: Slenderness | None,
    hinges: Mapping[Tip, Hinge],
    settings: Settings,
) -> Demand:
    element, stations = body.element, _stations(body, diagram)
    detailing = settings.detailing(element)
    least = detailing.least_count(element.b, min(body.depths), diameter)
    demand = Demand(
        body=body,
        diagram=diagram,
        detailing=detailing,
        bond=Bond(settings.materials),
        stations=stations,
        diameter=diameter,
        bars={side: np.zeros(len(stations)) for side in Side},
        least=least,
        base=count_for(_beam_minimum(body, settings), diameter),
        hangers=_hangers(sections, settings, least),
        peaks={side: _peaks(sections, side) for side in Side},
        family=family,
        hung=hung,
        slab=settings.slab_of(element) or 0.0,
        flange=_flange(sections),
        buckling=slender.loads if slender else (),
    )
    for section in sections:
        _spread(demand, section)
    if slender or not element.is_beam:
        _raise_to_column_minimum(demand, MIN_RATIO.value)
    if slender and slender.min_ratio > MIN_RATIO.value:
        if_short = sum(counts.sum() for counts in demand.bars.values())
        _raise_to_column_minimum(demand, slender.min_ratio)
        demand.has_bars_for_buckling = sum(counts.sum() for counts in demand.bars.values()) > if_short
    if demand.is_tie:
        # None of its bars is stopped, or lapped with a hanger.
        for side in Side:
            _raise(demand, side, max(least, int(demand.bars[side].max())))
    for end in End:
        if element.ends[end].is_hinge:
            hinge = hinges[Tip(element, end)]
            demand.dowels[end], demand.splitting[end] = _dowel_area(demand, hinge, settings), hinge.splitting
        elif element.ends[end] == EndKind.FIXED:
            _equalise_if_reversing(demand, end)
    return demand
