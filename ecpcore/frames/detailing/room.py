"""Room across the width, wherever bars lap, cross, or meet in a joint.

Bars that touch in elevation must stand side by side between the stirrups. Those that cross only have to
pass each other. Those that run together lie in pairs, with the usual clear gap from one pair to the next.
A hanger only has to pass, because it can be tied behind the bar that it laps with.
"""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ecpcore.drawing.plane import cross, part_of, unit
from ecpcore.frames.analysis.linear import Floats, Indices
from ecpcore.frames.detailing.steel import PAIR, Bar, BarKind, Demand
from ecpcore.frames.elements import Element, End
from ecpcore.rules.frames import CROSSING_FILL

# Legs within this angle (a sine) run together.
_TOGETHER = 0.05
# Bars that overlap by less than this in elevation, in mm, only brush past each other.
_BRUSHING = 1.0

Points = NDArray[np.complex128]


@dataclass(frozen=True)
class Squeeze:
    """`bars` meet at `point`, and need more of the width inside the stirrups of `element` than there is."""

    element: Element
    point: complex
    bars: tuple[Bar, ...]
    needed: float
    room: float


class _Leg(NamedTuple):
    bar: Bar
    start: complex
    end: complex


def _confined_path(bar: Bar) -> Sequence[complex]:
    """A starter's foot spreads out in the footing, and the two bars in a coupler do not overlap."""
    if bar.kind == BarKind.STARTER:
        return bar.stem[:2]
    if bar.couplers[End.START]:
        return part_of(bar.points, 2 * bar.diameter, bar.length)
    return bar.points


def _near(starts: Points, ends: Points, others: tuple[Points, Points], margin: float) -> tuple[Indices, ...]:
    """The pairs, one from each set of lines, whose boxes come within a margin."""
    is_near = np.full((len(starts), len(others[0])), True)
    for axis in (np.real, np.imag):
        own, other = np.sort(axis([starts, ends]), axis=0), np.sort(axis(others), axis=0)
        is_near &= (own[0, :, None] <= other[1] + margin) & (own[1, :, None] >= other[0] - margin)
    return np.nonzero(is_near)


def _distances(points: Points, starts: Points, ends: Points) -> Floats:
    along = ends - starts
    nearest = starts + along * np.clip(((points - starts) / along).real, 0, 1)
    return np.asarray(np.abs(points - nearest))


def _probes(starts: Points, ends: Points) -> tuple[Points, Indices]:
    """Where the most bars can meet: each leg's ends, and where another crosses it. Each with that leg."""
    own, other = _near(starts, ends, (starts, ends), margin=0.0)
    along = (ends - starts)[own]
    first, last = (starts[other] - starts[own]) / along, (ends[other] - starts[own]) / along
    crosses = (first.imag * last.imag < 0) & (np.abs((last - first).imag) > 1e-9)
    own, along, first, last = own[crosses], along[crosses], first[crosses], last[crosses]
    shares = (first + (last - first) * first.imag / (first - last).imag).real
    crossings, every = starts[own] + along * np.clip(shares, 0, 1), np.arange(len(starts))
    return np.concatenate([starts, ends, crossings]), np.concatenate([every, every, own])


def _meetings(legs: list[_Leg]) -> dict[tuple[int, ...], complex]:
    """Each set of legs that touch in elevation, with a point where they do."""
    starts, ends = np.array([leg.start for leg in legs]), np.array([leg.end for leg in legs])
    radii = np.array([leg.bar.diameter / 2 for leg in legs])
    points, owners = _probes(starts, ends)
    probes, near = _near(points, points, (starts, ends), margin=2 * radii.max())
    reach = radii[owners[probes]] + radii[near] - _BRUSHING
    touches = _distances(points[probes], starts[near], ends[near]) < reach
    pairs = zip(probes[touches].tolist(), near[touches].tolist(), strict=True)
    return {
        tuple(leg for _, leg in own): complex(points[probe])
        for probe, own in groupby(pairs, key=lambda pair: pair[0])
    }


def _bars_of(legs: Iterable[_Leg]) -> list[Bar]:
    """Each once, though two of its legs meet at a bend."""
    return list({id(leg.bar): leg.bar for leg in legs}.values())


def _steel(bars: Iterable[Bar]) -> float:
    return sum(bar.count * bar.diameter for bar in bars)


def _width_in_pairs(bars: list[Bar], demand: Demand) -> float:
    """Of bars that run together. A bar has a place of its own in its row, which one other may share."""
    places = {bar.slot + place for bar in bars for place in range(bar.count)}
    pairs = max(len(places), math.ceil(sum(bar.count for bar in bars) / PAIR))
    return _steel(bars) + (pairs - 1) * demand.detailing.gap(max(bar.diameter for bar in bars))


def _width_needed(legs: list[_Leg], demand: Demand) -> float:
    widths = [_steel(_bars_of(legs)) / CROSSING_FILL.value]
    legs = [leg for leg in legs if leg.bar.kind != BarKind.HANGER]
    headings = [unit(leg.end - leg.start) for leg in legs]
    for way in headings:
        together = (leg for leg, own in zip(legs, headings, strict=True) if abs(cross(way, own)) < _TOGETHER)
        if len(bars := _bars_of(together)) > 1:
            widths.append(_width_in_pairs(bars, demand))
    return max(widths)


def _squeezes_at(point: complex, legs: list[_Leg], demands: Mapping[Element, Demand]) -> Iterator[Squeeze]:
    """A bar keeps within its narrowest member. So each member's width must hold all that are no wider."""
    homes = [min((demands[one] for one in leg.bar.elements), key=lambda own: own.room) for leg in legs]
    for demand in {home.room: home for home in homes}.values():
        within = [leg for leg, home in zip(legs, homes, strict=True) if home.room <= demand.room]
        bars = _bars_of(within)
        if len(bars) > 1 and (needed := _width_needed(within, demand)) > demand.room:
            yield Squeeze(demand.element, point, tuple(bars), needed, demand.room)


def find_squeezes(bars: Iterable[Bar], demands: Mapping[Element, Demand]) -> list[Squeeze]:
    legs = [_Leg(bar, *leg) for bar in bars if bar.elements for leg in pairwise(_confined_path(bar))]
    squeezes: list[Squeeze] = []
    for meeting, point in _meetings(legs).items() if legs else ():
        if len(_bars_of(own := [legs[index] for index in meeting])) > 1:
            squeezes += _squeezes_at(point, own, demands)
    return squeezes


def thin_out(squeezes: Iterable[Squeeze], demands: Mapping[Element, Demand]) -> set[Element]:
    """Takes one bar from each family's fullest squeezed row. Returns the elements that this changes."""
    limits: dict[Element, int] = {}
    for squeeze in squeezes:
        rows = [(bar.slot + bar.count, bar.elements[0]) for bar in squeeze.bars if bar.kind == BarKind.MAIN]
        for size, element in sorted(rows, key=lambda row: -row[0]):
            family = demands[element].family
            if max(demands[one].least for one in family) < size <= demands[element].most_in_a_row:
                limits |= {one: max(size - 1, limits.get(one, 0)) for one in family}
                break
    for element, limit in limits.items():
        demands[element].most_in_a_row = limit
    return set(limits)
