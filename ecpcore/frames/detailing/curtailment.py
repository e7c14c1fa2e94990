"""Turns what a track needs into groups of bars, each stopped where it is no longer needed."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace

from ecpcore.bars.layout import Detailing
from ecpcore.bars.placing import stack_rows
from ecpcore.drawing.plane import between, merged
from ecpcore.frames.detailing.steel import ANCHORAGE, Claim, Demand
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import Element
from ecpcore.rules.sizes import hand_cover

# Bars run on through a shorter gap than this, and main bars through one too short to be worth hangers.
SHORTEST_GAP = 800.0
SHORTEST_HANGER = 1200.0


@dataclass(frozen=True)
class Stretch:
    """A group of bars from one place on a track to another, which may be past the track's ends."""

    low: float
    high: float
    count: int
    diameter: float
    inset: float
    kind: str = "main"
    row: int = 0
    slot: int = 0

    @property
    def is_base(self) -> bool:
        return self.row == self.slot == 0


def run_on(demand: Demand) -> float:
    """How far a bar goes past the point where it is no longer needed.

    Always d, for the shift of the tension by inclined cracks. With no curtailment rule, its anchorage too.
    """
    d = demand.body.t - hand_cover(demand.body.t).value
    return d if demand.ruled else max(d, demand.anchorage)


def _valid(track: Track) -> tuple[float, float]:
    """A ring is cut open in the middle of its first face."""
    starts = track.starts
    return (starts[1] / 2, starts[-1] - starts[1] / 2) if track.is_ring else (0.0, starts[-1])


def _claims(track: Track, demands: Mapping[Element, Demand]) -> list[Claim]:
    first, last = _valid(track)
    claims = []
    for index, face in enumerate(track.faces):
        element = face.body.element
        demand = demands[element]
        own = [(claim, run_on(demand)) for claim in demand.claims(face.side)]
        if own and face.side < 0 and element.role == "girder":
            own.append(((0.0, element.length, demand.least), 0.0))
        for (*stations, count), extra in own + [(claim, 0.0) for claim in demand.ruled.get(face.side, [])]:
            low, high = sorted(track.place(index, station) for station in stations)
            if low < last and high > first:
                claims.append((max(low, first) - extra, min(high, last) + extra, int(count)))
    return claims


def _reaches(track: Track, claims: list[Claim], above: int, gap: float) -> list[Claim]:
    """Where more than `above` bars are needed, with the most that each such place needs."""
    taller = [claim for claim in claims if claim[2] > above]
    return [
        (low, high, max(count for start, end, count in taller if start < high and end > low))
        for low, high in merged((track.outside_joints(low, high) for low, high, _ in taller), gap)
    ]


def _zone(track: Track, claims: list[Claim], own: list[Demand], detailing: Detailing) -> list[Stretch] | None:
    """One unbroken length of main bars: a base group over all of it, and shorter groups at its peaks."""
    diameter, width = own[0].diameter, min(demand.body.element.b for demand in own)
    least = max(demand.least for demand in own)
    peak = max(least, *(count for *_, count in claims))
    peak += detailing.row_capacity(width, diameter) == 2 and peak % 2
    rows = stack_rows([diameter] * peak, width, detailing)
    if rows is None:
        return None
    across = len(rows[0][1])
    share = peak if any(demand.ruled for demand in own) else across
    base = min(across, max(least, math.ceil(share / 2), *(demand.base for demand in own)))
    # In a frame, a lone bar is not worth a mark of its own.
    base += across - base == 1 and not own[0].ruled
    groups = [(0, 0, base), (0, base, across), *((row, 0, len(rows[row][1])) for row in range(1, len(rows)))]
    stretches: list[Stretch] = []
    for row, slot, full in groups:
        below = sum(len(bars) for _, bars in rows[:row])
        gap = SHORTEST_GAP if row or slot else math.inf
        for low, high, most in _reaches(track, claims, below + slot, gap) if full > slot else []:
            count = full if not (row or slot) else min(full, max(most - below, 2)) - slot
            twins = [at for at, s in enumerate(stretches) if (s.low, s.high, s.row) == (low, high, row)]
            if twins:
                stretches[twins[0]] = replace(stretches[twins[0]], count=slot + count)
            else:
                stretches.append(Stretch(low, high, count, diameter, rows[row][0], row=row, slot=slot))
    return stretches


def curtail(track: Track, demands: Mapping[Element, Demand]) -> list[Stretch] | None:
    """Main bars where the face needs them, lapped with hangers elsewhere. None if they cannot be placed."""
    everyone = [demands[face.body.element] for face in track.faces]
    detailing = max((demand.detailing for demand in everyone), key=lambda own: own.stirrup)
    claims, (first, last) = _claims(track, demands), _valid(track)
    if not track.is_ring:
        first, last = track.limits
    for low, high in between((claim[:2] for claim in claims), first, last) if claims else []:
        if high - low < SHORTEST_HANGER:
            claims.append((low - 1, high + 1, 1))
    stretches, zones = [], _reaches(track, claims, 0, 0.0)
    for low, high, _ in zones:
        within = [claim for claim in claims if claim[0] < high and claim[1] > low]
        zone = _zone(track, within, [everyone[at] for at in track.covered(low, high)], detailing)
        if zone is None:
            return None
        stretches += zone
    for low, high in between((zone[:2] for zone in zones), first, last):
        wanted = [everyone[at].hangers for at in track.covered(low, high)]
        count, diameter = max(count for count, _ in wanted), max(diameter for _, diameter in wanted)
        low, high = track.outside_joints(low - ANCHORAGE * diameter, high + ANCHORAGE * diameter)
        stretches.append(Stretch(low, high, count, diameter, detailing.inset(diameter), "hanger"))
    return stretches
