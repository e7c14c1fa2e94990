"""Cuts a bar that is longer than stock: lapped where its face works least, or coupled in a tie."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ecpcore.drawing.plane import distance_to, part_of, point_along
from ecpcore.frames.detailing.pours import Pours
from ecpcore.frames.detailing.steel import PAIR, Bar, BarKind, Demand
from ecpcore.frames.elements import Element, End, Side
from ecpcore.rules.bond import COUPLER_STAGGER

# A shorter piece is not worth a lap.
_SHORTEST_PIECE = 2000.0
# Cuts are tried this far apart.
_CUT_STEP = 250.0
# A lap's price is its face's share of the peak tension, to one decimal. These are on the same scale.
_COMPRESSION_PRICE = 0.3
_PIECE_PRICE = 0.35
_CROWDING_PRICE = 0.5
_BEND_OR_JOINT_PRICE = 10.0
# A leg that slopes more than this from an element (a sine) does not run along it.
_ALONG = 0.3


def _work_of_face(demand: Demand, side: Side, low: float, high: float) -> float:
    """Between two stations, as a share of the hardest that the face works anywhere."""
    work = np.maximum(demand.envelope[side], _COMPRESSION_PRICE * demand.envelope[side.opposite])
    here = np.interp([low, (low + high) / 2, high], demand.stations, work).max()
    return float(here / (work.max() or 1))


def _lap_price(bar: Bar, low: float, high: float, demands: Mapping[Element, Demand]) -> float:
    """Of a lap between two distances along the bar."""
    lap = part_of(bar.points, low, high)
    if len(lap) > 2:
        return _BEND_OR_JOINT_PRICE
    for element in bar.elements:
        body = demands[element].body
        start, end = map(element.local, lap)
        first, last = sorted((start.real, end.real))
        is_parallel = abs(start.imag - end.imag) < _ALONG * (high - low)
        is_within_its_depth = abs(start.imag - body.middle(start.real)) < body.t / 2
        if is_parallel and is_within_its_depth and body.is_clear(first) and body.is_clear(last):
            if bar.kind == BarKind.SIDE:
                # They hardly work, and so all are cut alike.
                return 0.0
            side = Side.at(start.imag - body.middle(start.real))
            return round(_work_of_face(demands[element], side, first, last), 1)
    return _BEND_OR_JOINT_PRICE


def _longest(bar: Bar, demands: Mapping[Element, Demand]) -> float:
    return demands[bar.elements[0]].bond.longest_bar(bar.diameter)


def _main_bars_in_its_row(bar: Bar, beside: Sequence[Bar]) -> list[Bar]:
    return [other for other in beside if other.kind == BarKind.MAIN and other.row == bar.row]


def _crowding(bar: Bar, along: float, others: Sequence[Bar]) -> int:
    """How many of the others touch it there. Where two of them lap, both count."""
    point = point_along(bar.points, along)
    return sum(
        any(distance_to(point, leg) < (bar.diameter + other.diameter) / 2 for leg in pairwise(other.points))
        for other in others
    )


def _best_cut(bar: Bar, lap: float, demands: Mapping[Element, Demand], others: Sequence[Bar]) -> float:
    """The length of the first piece: the longest of those with the cheapest lap and the fewest to follow."""
    total, stock = bar.length, _longest(bar, demands)

    def price(cut: float) -> float:
        pieces_to_follow = math.ceil((total - cut) / (stock - lap))
        own = _lap_price(bar, cut - lap, cut, demands) + _PIECE_PRICE * pieces_to_follow
        if own >= _BEND_OR_JOINT_PRICE or not others:
            return own
        return own + _CROWDING_PRICE * max(_crowding(bar, end, others) for end in (cut - lap, cut))

    # A piece's two laps do not overlap, if stock allows.
    last_piece = max(_SHORTEST_PIECE, lap + bar.laps[End.FINISH] + _CUT_STEP)
    longest = min(stock, total + lap - last_piece) // _CUT_STEP * _CUT_STEP
    shortest = max(_SHORTEST_PIECE, bar.laps[End.START]) + lap
    cuts: list[float] = np.arange(longest, shortest, -_CUT_STEP).tolist()
    return min(cuts, key=price, default=longest)


def _longer_end_first(bar: Bar) -> Bar:
    """Mirror images are cut from the same end, so that they keep one mark."""
    legs = [round(abs(end - start)) for start, end in pairwise(bar.points)]
    return bar.reversed() if legs < legs[::-1] else bar


def _coupled(bar: Bar, shift: float, stock: float) -> Iterator[Bar]:
    """In about equal pieces, with each coupler moved along by `shift`."""
    count = math.ceil(bar.length / (stock - COUPLER_STAGGER.value))
    cuts = [round((bar.length * piece / count + shift) / _CUT_STEP) * _CUT_STEP for piece in range(1, count)]
    for piece, (low, high) in enumerate(pairwise([0.0, *cuts, bar.length])):
        is_first, is_last = piece == 0, piece == count - 1
        yield replace(
            bar,
            points=tuple(part_of(bar.points, low, high)),
            piece=piece,
            laps=(bar.laps[End.START] if is_first else 0.0, bar.laps[End.FINISH] if is_last else 0.0),
            couplers=(bar.couplers[End.START] or not is_first, bar.couplers[End.FINISH] or not is_last),
        )


def _staggered(bar: Bar, stock: float) -> Iterator[Bar]:
    """Half the group is coupled before the other half."""
    shift = COUPLER_STAGGER.value / 2
    if bar.count < PAIR or not bar.is_on_a_face:
        yield from _coupled(bar, shift if bar.level % 2 else -shift, stock)
        return
    outer = math.ceil(bar.count / 2)
    yield from _coupled(replace(bar, count=outer), -shift, stock)
    yield from _coupled(replace(bar, count=bar.count - outer, slot=bar.slot + outer), shift, stock)


def _lapped(
    bar: Bar, demands: Mapping[Element, Demand], pours: Pours, beside: Sequence[Bar]
) -> Iterator[Bar]:
    bond = demands[bar.elements[0]].bond
    while bar.length > bond.longest_bar(bar.diameter):
        # The place is chosen for the longest lap that the bar could need, and then has its own.
        longest_lap = bond.lap(bar.diameter, is_top=pours.is_top(bar.points))
        cut = _best_cut(bar, longest_lap, demands, _main_bars_in_its_row(bar, beside))
        lap = bond.lap(bar.diameter, is_top=pours.is_top(part_of(bar.points, cut - longest_lap, cut)))
        yield replace(bar, points=tuple(part_of(bar.points, 0.0, cut))).lapped_at(End.FINISH, lap)
        rest = replace(bar, points=tuple(part_of(bar.points, cut - lap, bar.length)), piece=bar.piece + 1)
        bar = rest.lapped_at(End.START, lap)
    yield bar


def _cut(bar: Bar, demands: Mapping[Element, Demand], pours: Pours, beside: Sequence[Bar]) -> Iterator[Bar]:
    if not bar.elements or bar.length <= _longest(bar, demands):
        return iter([bar])
    if any(demands[element].is_tie for element in bar.elements):
        return _staggered(bar, _longest(bar, demands))
    return _lapped(bar, demands, pours, beside)


def to_stock(
    storeys: Sequence[Bar], demands: Mapping[Element, Demand], pours: Pours, beside: Sequence[Bar]
) -> Iterator[Bar]:
    """The pieces of one line of bars, already cut at its floors. Their laps avoid the bars `beside` it."""
    if len(storeys) == 1 and storeys[0].elements and storeys[0].length > _longest(storeys[0], demands):
        storeys = [_longer_end_first(storeys[0])]
    before = 0
    for storey in storeys:
        for piece in _cut(storey, demands, pours, beside):
            yield replace(piece, piece=before + piece.piece) if before else piece
        before += piece.piece + 1
