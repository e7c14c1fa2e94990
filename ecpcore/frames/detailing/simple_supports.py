"""The bond of a girder's bottom bars where its sagging starts, and grows faster than they may take hold."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.frames.analysis.diagrams import M, Q
from ecpcore.frames.detailing.cuts import Cuts
from ecpcore.frames.detailing.forces import NO_FORCE, NO_MOMENT
from ecpcore.frames.detailing.steel import Bar, BarKind
from ecpcore.frames.elements import End, EndKind, Role, Side, Tip
from ecpcore.rules.bending import design_yield
from ecpcore.rules.bond import PAST_AN_INFLECTION, SIMPLE_SUPPORT, past_the_peak
from ecpcore.rules.materials import GAMMA_C, PEAK_STRESS_RATIO

# However much steel there is, its lever arm counts as at least this share of d.
_LEAST_ARM = 0.7


@dataclass(frozen=True)
class EndBond:
    """Eq 4-69, towards one end. `count` bars pass the `station` by at least `past`, and could carry `moment`.

    `past_the_peak` is the shortest length that a bar has from the span's peak to a simple support.
    """

    tip: Tip
    station: float
    count: int
    moment: float
    shear: float
    factor: float
    past: float
    needed: float
    past_the_peak: float = math.inf

    @property
    def is_at_a_support(self) -> bool:
        return self.station == self.tip.element.station_at(self.tip.end)

    @property
    def provided(self) -> float:
        return self.factor * self.moment / self.shear + self.past

    @property
    def holds(self) -> bool:
        return self.provided >= self.needed


def _lengths_past(cuts: Cuts, end: End, index: int) -> list[tuple[Bar, float]]:
    """Each bottom main bar at a cut, with its length towards an end. One that laps on there has no end."""
    found = []
    for leg in np.flatnonzero(cuts.present[:, index] & (cuts.levels[:, index] < 0)).tolist():
        bar = cuts.bars[leg]
        if bar.kind == BarKind.MAIN and cuts.is_on(Side.BOTTOM, leg, index):
            is_spliced = cuts.needed[end][leg, 0] in bar.laps or any(bar.couplers)
            found.append((bar, math.inf if is_spliced else float(cuts.beyond[end][leg, index])))
    return [
        (bar, length)
        for at, (bar, length) in enumerate(found)
        if not any(bar.shares_a_slot(one) for one, _ in found[:at])
    ]


def _index(cuts: Cuts, station: float) -> int:
    return int(np.abs(cuts.stations - cuts.demand.body.within_clear(station)).argmin())


def _bond(cuts: Cuts, end: End, station: float, shear: float) -> EndBond:
    demand, index, materials = cuts.demand, _index(cuts, station), cuts.demand.bond.materials
    to_the_station = abs(station - demand.body.within_clear(station))
    passing = [(bar, length - to_the_station) for bar, length in _lengths_past(cuts, end, index)]
    passing = [(bar, past) for bar, past in passing if past >= 0]
    pull = sum(bar.area for bar, _ in passing) * design_yield(materials).value
    d = float(cuts.depths[index] - cuts.cover(Side.BOTTOM)[index])
    block = pull / (PEAK_STRESS_RATIO.value * materials.fcu / GAMMA_C.value * demand.element.b)
    needed = past_the_peak(demand.anchorage, d)
    return EndBond(
        Tip(demand.element, end),
        station,
        count=sum(bar.count for bar, _ in passing),
        moment=pull * max(d - block / 2, _LEAST_ARM * d),
        shear=shear,
        factor=1.0,
        past=min(needed, *(past for _, past in passing)) if passing else 0.0,
        needed=needed,
    )


def _at_a_support(cuts: Cuts, end: End) -> Iterator[EndBond]:
    demand, element = cuts.demand, cuts.demand.element
    shears = demand.diagram.at([element.station_at(end)], before=end == End.FINISH)[Q]
    reaction = float(shears.max() if end == End.START else -shears.min())
    if reaction > NO_FORCE and demand.peaks[Side.BOTTOM]:
        peak = min(demand.peaks[Side.BOTTOM], key=lambda station: element.from_end(end, station))
        shortest = min(
            (length for _, length in _lengths_past(cuts, end, _index(cuts, peak))), default=math.inf
        )
        factor = SIMPLE_SUPPORT.value if element.ends[end] == EndKind.BEARING else 1.0
        yield replace(
            _bond(cuts, end, element.station_at(end), reaction), factor=factor, past_the_peak=shortest
        )


def _at_an_inflection(cuts: Cuts, end: End) -> Iterator[EndBond]:
    """With every gravity load on, where the span's sagging ends."""
    demand, stations = cuts.demand, cuts.stations
    forces = demand.diagram.at(stations)[:, 0]
    sagging = np.flatnonzero(forces[M] > NO_MOMENT)
    if len(sagging) and 0 < int(forces[M].argmax()) < len(stations) - 1:
        last = int(sagging[0] if end == End.START else sagging[-1])
        if demand.body.is_clear(stations[last]) and abs(forces[Q, last]) > NO_FORCE:
            bond = _bond(cuts, end, float(stations[last]), abs(float(forces[Q, last])))
            yield replace(
                bond, past=min(bond.past, max(demand.d, PAST_AN_INFLECTION.value * demand.diameter))
            )


def end_bonds(cuts: Cuts) -> Iterator[EndBond]:
    element = cuts.demand.element
    for end in End if element.role == Role.GIRDER else ():
        if not element.pinned[end]:
            yield from _at_an_inflection(cuts, end)
        elif not element.ends[end].stops_bars:
            yield from _at_a_support(cuts, end)


def bring_to_supports(cuts: Cuts) -> bool:
    """Where the bond is short, asks for one more of the span's bars to reach there. Tells whether it did."""
    demand, has_asked = cuts.demand, False
    counts = demand.bars[Side.BOTTOM]
    for bond in end_bonds(cuts):
        wanted = max(bond.count, int(counts[demand.index(bond.station)])) + 1
        if not bond.holds and wanted <= counts.max():
            low, high = sorted(
                (float(demand.stations[demand.index(bond.station)]), float(demand.stations[counts.argmax()]))
            )
            on_the_way = (demand.stations >= low) & (demand.stations <= high)
            counts[on_the_way] = np.maximum(counts[on_the_way], wanted)
            has_asked = True
    return has_asked
