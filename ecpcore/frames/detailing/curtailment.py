"""Turns what a track needs into groups of bars, each stopped where it is no longer needed."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from ecpcore.bars.layout import Detailing, bar_area
from ecpcore.bars.placing import Row, stack_rows
from ecpcore.drawing.plane import between, merged
from ecpcore.frames.detailing.pours import Pours
from ecpcore.frames.detailing.steel import PAIR, BarKind, Claim, Demand
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import Element, Role, Side
from ecpcore.rules.bond import past_the_need, past_the_peak

# Bars run on through a shorter gap than this, and main bars through one too short to be worth hangers.
SHORTEST_GAP = 800.0
SHORTEST_HANGER = 1200.0
# A claim that bridges a gap overlaps its neighbours by this much, so that the three are one.
_BRIDGE_OVERLAP = 1.0
# A group that stops this near to both ends of the base group is part of it.
_NEARLY_AS_LONG = 100.0
# An absurd load asks for thousands of bars. A face stops at this many rows, and its proof then fails.
_MOST_ROWS = 10


@dataclass(frozen=True)
class Stretch:
    """A group of bars from one place on a track to another, which may be past the track's ends."""

    low: float
    high: float
    count: int
    diameter: float
    inset: float
    kind: BarKind = BarKind.MAIN
    row: int = 0
    slot: int = 0

    @property
    def is_base(self) -> bool:
        return self.row == self.slot == 0


def _run_on(demand: Demand, anchorage: float) -> float:
    """How far a bar goes past the point where it is no longer needed.

    The code's length allows for the shift of the tension by inclined cracks. With no empirical rule to
    lengthen it, a bar is fully anchored at that point too.
    """
    by_the_code = past_the_need(demand.diameter, demand.d)
    return by_the_code if demand.ruled else max(by_the_code, anchorage)


def _face_claims(demand: Demand, side: Side, *, is_top: bool) -> Iterator[tuple[Claim, float]]:
    """By station, each with how far its bars run on."""
    anchorage, by_forces = demand.bond.anchorage(demand.diameter, is_top=is_top), demand.claims(side)
    for claim in by_forces:
        yield claim, _run_on(demand, anchorage)
    for peak in demand.peaks[side]:
        if bars := int(demand.bars[side][demand.index(peak)]):
            # A peak in a joint is carried by the section at the joint's face.
            low, high = sorted((peak, demand.body.within_clear(peak)))
            yield Claim(low, high, bars), past_the_peak(anchorage, demand.d)
    if by_forces and side == Side.BOTTOM and demand.element.role == Role.GIRDER:
        # Some of a girder's sagging steel reaches both supports.
        yield Claim(0.0, demand.element.length, demand.least), 0.0
    for claim in demand.ruled.get(side, []):
        yield claim, 0.0


def _claims(track: Track, demands: Mapping[Element, Demand], *, is_top: bool) -> list[Claim]:
    """By place on the track, and with their run-on."""
    first, last = track.extent
    claims = []
    for index, face in enumerate(track.faces):
        for claim, run_on in _face_claims(demands[face.element], face.side, is_top=is_top):
            low, high = sorted((track.place(index, claim.low), track.place(index, claim.high)))
            if low <= last and high >= first:
                claims.append(Claim(max(low, first) - run_on, min(high, last) + run_on, claim.bars))
    return claims


def _gaps(track: Track, claims: Sequence[Claim]) -> list[tuple[float, float]]:
    """The lengths that no claim covers."""
    first, last = track.extent if track.is_ring else track.limits
    return between(((claim.low, claim.high) for claim in claims), first, last)


def _bridged(track: Track, claims: list[Claim]) -> list[Claim]:
    """Main bars run on through a gap that is not worth hangers."""
    if not claims:
        return []
    short = [(low, high) for low, high in _gaps(track, claims) if high - low < SHORTEST_HANGER]
    return claims + [Claim(low - _BRIDGE_OVERLAP, high + _BRIDGE_OVERLAP, bars=1) for low, high in short]


def _needing(track: Track, claims: list[Claim], *, more_than: int, shortest_gap: float) -> list[Claim]:
    """Where more than so many bars are needed, with the most that each such place needs."""
    taller = [claim for claim in claims if claim.bars > more_than]
    places = merged((track.outside_joints(claim.low, claim.high) for claim in taller), shortest_gap)
    return [
        Claim(low, high, max(claim.bars for claim in taller if claim.overlaps(low, high)))
        for low, high in places
    ]


def _rows_at_the_peak(claims: list[Claim], demands: list[Demand], detailing: Detailing) -> list[Row] | None:
    diameter, width = demands[0].diameter, min(demand.element.b for demand in demands)
    count = max(*(demand.least for demand in demands), *(claim.bars for claim in claims))
    in_a_row = detailing.row_capacity(width, diameter)
    count = min(count, _MOST_ROWS * max(in_a_row, PAIR))
    if in_a_row == PAIR:
        # Rows of two must all be full.
        count = PAIR * math.ceil(count / PAIR)
    return stack_rows([diameter] * count, width, detailing)


def _base_count(row_sizes: list[int], demands: list[Demand]) -> int:
    """The bars that are never stopped: half the first row, or under a beam's rule half of all."""
    first_row, is_ruled = row_sizes[0], any(demand.ruled for demand in demands)
    half = math.ceil((sum(row_sizes) if is_ruled else first_row) / 2)
    fewest = max(max(demand.least, demand.base) for demand in demands)
    base = min(first_row, max(half, fewest))
    if first_row - base == 1 and not is_ruled:
        # In a frame, a lone bar is not worth a mark of its own.
        return first_row
    return base


def _main_bars(track: Track, claims: list[Claim], demands: list[Demand], rows: list[Row]) -> list[Stretch]:
    """One unbroken length of main bars: a base group over all of it, and shorter groups at its peaks."""
    diameter, row_sizes = demands[0].diameter, [len(bars) for _, bars in rows]
    insets = [inset for inset, _ in rows]
    (whole,) = _needing(track, claims, more_than=0, shortest_gap=math.inf)
    base = Stretch(whole.low, whole.high, _base_count(row_sizes, demands), diameter, insets[0])
    shorter = []
    for row, size in enumerate(row_sizes):
        in_outer_rows = sum(row_sizes[:row])
        slot = base.count if row == 0 else 0
        if slot == size:
            continue
        for peak in _needing(track, claims, more_than=in_outer_rows + slot, shortest_gap=SHORTEST_GAP):
            in_this_row = min(size, max(peak.bars - in_outer_rows, PAIR))
            if row == 0 and max(peak.low - base.low, base.high - peak.high) <= _NEARLY_AS_LONG:
                base = replace(base, count=in_this_row)
            else:
                count = in_this_row - slot
                shorter.append(Stretch(peak.low, peak.high, count, diameter, insets[row], row=row, slot=slot))
    return [base, *shorter]


def _hangers(
    track: Track, low: float, high: float, demands: list[Demand], detailing: Detailing, *, is_top: bool
) -> Stretch:
    """They hold the stirrups over a length with no main bars, and lap with those at each end."""
    count = max(demand.hangers.count for demand in demands)
    diameter = max(demand.hangers.diameter for demand in demands)
    thickest = max(diameter, *(demand.diameter for demand in demands))
    lap = demands[0].bond.lap(thickest, is_top=is_top)
    low, high = track.outside_joints(low - lap, high + lap)
    return Stretch(low, high, count, diameter, detailing.inset(diameter), BarKind.HANGER)


def curtail(track: Track, demands: Mapping[Element, Demand], pours: Pours) -> list[Stretch]:
    """Main bars where the face needs them, lapped with hangers elsewhere. Empty if they cannot be placed."""

    def demands_over(low: float, high: float) -> list[Demand]:
        return [demands[element] for element in track.elements(low, high)]

    # The bars keep one line, inside the thickest stirrups on their way.
    detailing = max((demands[face.element].packing for face in track.faces), key=lambda own: own.stirrup)
    # If any part of the track is a top bar's, all its bars take the longer lengths.
    inset = detailing.inset(demands[track.faces[0].element].diameter)
    is_top = pours.is_top(track.path(*track.limits, inset))
    claims = _bridged(track, _claims(track, demands, is_top=is_top))
    lengths = _needing(track, claims, more_than=0, shortest_gap=0.0)
    stretches = []
    for low, high, _ in lengths:
        within = [claim for claim in claims if claim.overlaps(low, high)]
        rows = _rows_at_the_peak(within, demands_over(low, high), detailing)
        if rows is None:
            return []
        stretches += _main_bars(track, within, demands_over(low, high), rows)
    for low, high in _gaps(track, lengths):
        stretches.append(_hangers(track, low, high, demands_over(low, high), detailing, is_top=is_top))
    return stretches


def heaviest_steel(track: Track, index: int, stretches: Sequence[Stretch]) -> float:
    """The largest area of main bars that any section of one of the track's faces has."""
    low, high = track.clear(index)
    own = [one for one in stretches if one.kind == BarKind.MAIN and one.low < high and one.high > low]

    def area_at(place: float) -> float:
        return sum(one.count * bar_area(one.diameter) for one in own if one.low <= place < one.high)

    return max((area_at(max(one.low, low)) for one in own), default=0.0)
