"""Cuts an element's drawn bars at close stations, to find what steel each section really has.

A bar counts in proportion to its anchorage: nothing at its end, and in full from Ld on, or from the
end of its lap, so that two lapped bars never count as more than one. Inside a joint the section is taken
to be the one at the joint's face.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from ecpcore.drawing.plane import path_length
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.bond import Bond
from ecpcore.frames.detailing.pours import Pours
from ecpcore.frames.detailing.steel import Bar, BarKind, Demand
from ecpcore.frames.elements import End

# A leg is a longitudinal bar if it leans less than this (a cosine) from the element.
_ALONG = 0.8
# Nor is it the element's if it lies more than this many depths from the centre line.
_NEAR = 2
# Stations are kept to this many decimals of a millimetre.
STATION_DECIMALS = 3
# In mm, so that rounding cannot put a cut in a joint, on a bend, or just short of a full anchorage.
_INSIDE_THE_FACE = 0.01
_PAST_A_BEND = 0.002
_ANCHORAGE_SLACK = 0.02
_NO_AREA = 1e-9
_IN_A_COUPLER = 0.01


@dataclass(frozen=True)
class Cuts:
    """The arrays after `bars` are [leg, station], and `bars` holds the bar that each leg belongs to."""

    demand: Demand
    stations: Floats
    depths: Floats
    bars: list[Bar]
    present: NDArray[np.bool_]
    # Above mid-depth.
    levels: Floats
    # Resolved along the element.
    areas: Floats
    # How much of it is anchored, from 0 to 1.
    shares: Floats
    # By `End`: the length of the bar that lies past the cut, towards that end of the element.
    beyond: tuple[Floats, Floats]
    # And the length that it needs there to count in full, as [leg, 1].
    needed: tuple[Floats, Floats]

    @property
    def anchored_areas(self) -> Floats:
        return self.areas * self.shares

    def on_face(self, side: int, index: int) -> list[Bar]:
        """The main bars or hangers that a cross-section shows: of two that lap, the better anchored."""
        shown: list[Bar] = []
        for leg in np.argsort(-self.anchored_areas[:, index], kind="stable"):
            bar = self.bars[leg]
            if bar.is_on_a_face and self.is_on(side, leg, index) and not any(map(bar.shares_a_slot, shown)):
                shown.append(bar)
        return sorted(shown, key=lambda bar: (bar.row, bar.slot))

    def is_on(self, side: int, leg: int, index: int) -> bool:
        """A bar belongs to the face of its longest leg, and not to one that its end has curled round to."""
        if not self.present[leg, index] or self.levels[leg, index] * side <= 0:
            return False
        bar = self.bars[leg]
        legs = [other for other, owner in enumerate(self.bars) if owner is bar]
        longest = max(legs, key=lambda other: np.count_nonzero(self.present[other]))
        return bool(self.levels[longest].sum() * side > 0)

    def _is_near(self, side: int) -> NDArray[np.bool_]:
        """Main bars, hangers and their starters, in that half of the section."""
        is_on_a_face = [
            bar.is_on_a_face or (bar.kind == BarKind.STARTER and not bar.level) for bar in self.bars
        ]
        return np.asarray(
            np.array(is_on_a_face, dtype=bool)[:, None] & self.present & (self.levels * side > 0)
        )

    def steel_at(self, side: int, index: int) -> tuple[float, float]:
        """A face's anchored area, and its cover to their centroid."""
        area = (self.anchored_areas[:, index] * self._is_near(side)[:, index]).sum()
        return max(float(area), _NO_AREA), float(self.cover(side)[index])

    def cover(self, side: int) -> Floats:
        """From a face to the centroid of its bars, at each station."""
        weights = np.where(self._is_near(side), self.areas, 0.0)
        insets = self.depths / 2 - side * self.levels
        return np.asarray((weights * insets).sum(axis=0) / np.maximum(weights.sum(axis=0), _NO_AREA))


def development(bar: Bar, end: End, bond: Bond, pours: Pours) -> float:
    """The length over which one end of a bar takes hold: its lap, or else its anchorage."""
    if bar.couplers[end]:
        return _IN_A_COUPLER
    if bar.laps[end]:
        return bar.laps[end]
    is_top = pours.is_top_at(bar.stem, end, bond.anchorage(bar.diameter, is_top=True))
    return bond.anchorage(bar.diameter, is_top=is_top)


@dataclass(frozen=True)
class _Leg:
    """A straight part of a bar, in the element's own axes. `before` is the length of bar that leads to it."""

    bar: Bar
    start: complex
    end: complex
    before: float


class _Legs:
    """The same as columns of numbers, one row to a leg."""

    def __init__(self, legs: list[_Leg], bond: Bond, pours: Pours) -> None:
        def column(values: list[float]) -> Floats:
            return np.array(values, dtype=float)[:, None]

        self.station = column([leg.start.real for leg in legs])
        self.offset = column([leg.start.imag for leg in legs])
        self.run = column([(leg.end - leg.start).real for leg in legs])
        self.rise = column([(leg.end - leg.start).imag for leg in legs])
        self.length = np.hypot(self.run, self.rise)
        self.before = column([leg.before for leg in legs])
        self.bar_length = column([path_length(leg.bar.stem) for leg in legs])
        self.area = column([leg.bar.area for leg in legs])
        self.first_hold = column([development(leg.bar, End.START, bond, pours) for leg in legs])
        self.last_hold = column([development(leg.bar, End.FINISH, bond, pours) for leg in legs])

    def changes(self) -> Floats:
        """The stations where a bar ends or becomes fully anchored: the strength changes its slope there."""
        along_the_bar = (0, self.first_hold, self.bar_length - self.last_hold, self.bar_length)
        fractions = [np.clip((distance - self.before) / self.length, 0, 1) for distance in along_the_bar]
        return np.concatenate([self.station + self.run * fraction for fraction in fractions]).ravel()


def _runs_along(body: Body, leg: _Leg) -> bool:
    chord = leg.end - leg.start
    is_lengthwise = abs(chord.real) > _ALONG * abs(chord)
    is_near = min(abs(leg.start.imag), abs(leg.end.imag)) < _NEAR * body.t + abs(body.top or 0)
    first, last = sorted((leg.start.real, leg.end.real))
    low, high = body.clear
    return is_lengthwise and is_near and last > low and first < high


def _longitudinal_legs(body: Body, bars: list[Bar]) -> list[_Leg]:
    legs = []
    for bar in bars:
        before = 0.0
        for start, end in pairwise(map(body.element.local, bar.stem)):
            legs.append(_Leg(bar, start, end, before))
            before += abs(end - start)
    return [leg for leg in legs if _runs_along(body, leg)]


def _stations(demand: Demand, legs: _Legs) -> Floats:
    (low, high), changes = demand.body.clear, legs.changes()
    in_the_clear = changes[(changes >= low) & (changes <= high)]
    return np.unique(np.concatenate([demand.stations, in_the_clear, [low, high]]).round(STATION_DECIMALS))


def cut(demand: Demand, bars: list[Bar], pours: Pours) -> Cuts:
    body, found = demand.body, _longitudinal_legs(demand.body, bars)
    legs = _Legs(found, demand.bond, pours)
    stations = _stations(demand, legs)
    cut_at = np.clip(
        stations, body.clear[End.START] + _INSIDE_THE_FACE, body.clear[End.FINISH] - _INSIDE_THE_FACE
    )
    depths = body.depth(0.0) + body.slope * cut_at
    middles = body.middle(0.0) + (body.middle(1.0) - body.middle(0.0)) * cut_at

    fraction = (cut_at + _PAST_A_BEND - legs.station) / legs.run
    levels = legs.offset + fraction * legs.rise - middles
    present = (fraction >= 0) & (fraction < 1) & (np.abs(levels) < depths / 2)

    to_first_point = legs.before + fraction * legs.length
    to_last_point = legs.bar_length - to_first_point
    from_first_point = (to_first_point + _ANCHORAGE_SLACK) / legs.first_hold
    from_last_point = (to_last_point + _ANCHORAGE_SLACK) / legs.last_hold
    shares = np.clip(np.minimum(from_first_point, from_last_point), 0, 1)
    runs_forwards = legs.run > 0
    return Cuts(
        demand=demand,
        stations=stations,
        depths=depths,
        bars=[leg.bar for leg in found],
        present=present,
        levels=np.where(present, levels, 0.0),
        areas=np.broadcast_to(legs.area * (np.abs(legs.run) / legs.length), levels.shape),
        shares=np.where(present, shares, 0.0),
        beyond=(
            np.where(runs_forwards, to_first_point, to_last_point),
            np.where(runs_forwards, to_last_point, to_first_point),
        ),
        needed=(
            np.where(runs_forwards, legs.first_hold, legs.last_hold),
            np.where(runs_forwards, legs.last_hold, legs.first_hold),
        ),
    )
