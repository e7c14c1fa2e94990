"""Cuts a bar that is longer than stock: lapped where its face works least, or coupled in a tie."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ecpcore.drawing.plane import part_of
from ecpcore.frames.analysis.diagrams import M
from ecpcore.frames.detailing.bond import Bond
from ecpcore.frames.detailing.pours import Pours
from ecpcore.frames.detailing.steel import PAIR, Bar, Demand
from ecpcore.frames.elements import Element, End, Side
from ecpcore.rules.bond import COUPLER_STAGGER
from ecpcore.rules.reinforcement import STOCK_LENGTH

# A shorter piece is not worth a lap.
_SHORTEST_PIECE = 2000.0
# Cuts are tried this far apart.
_CUT_STEP = 250.0
# A lap's price is its face's share of the peak tension, to one decimal. These are on the same scale.
_COMPRESSION_PRICE = 0.3
_PIECE_PRICE = 0.35
_BEND_OR_JOINT_PRICE = 10.0
# A leg that slopes more than this from an element (a sine) does not run along it.
_ALONG = 0.3


def _work_of_face(demand: Demand, side: Side, low: float, high: float) -> float:
    """Between two stations, as a share of the hardest that the face works anywhere."""
    tension = side.pulling(demand.diagram.at(demand.stations)[M])
    work = np.maximum(tension, -_COMPRESSION_PRICE * tension).max(axis=0)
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
            side = Side.at(start.imag - body.middle(start.real))
            return round(_work_of_face(demands[element], side, first, last), 1)
    return _BEND_OR_JOINT_PRICE


def _best_cut(bar: Bar, lap: float, demands: Mapping[Element, Demand]) -> float:
    """The length of the first piece: the longest of those with the cheapest lap and the fewest to follow."""
    total = bar.length

    def price(cut: float) -> float:
        pieces_to_follow = math.ceil((total - cut) / (STOCK_LENGTH.value - lap))
        return _lap_price(bar, cut - lap, cut, demands) + _PIECE_PRICE * pieces_to_follow

    longest = min(STOCK_LENGTH.value, total + lap - _SHORTEST_PIECE) // _CUT_STEP * _CUT_STEP
    # A piece's two laps do not overlap, if stock allows.
    shortest = max(_SHORTEST_PIECE, bar.laps[End.START]) + lap
    cuts: list[float] = np.arange(longest, shortest, -_CUT_STEP).tolist()
    return min(cuts, key=price, default=longest)


def _longer_end_first(bar: Bar) -> Bar:
    """Mirror images are cut from the same end, so that they keep one mark."""
    legs = [round(abs(end - start)) for start, end in pairwise(bar.points)]
    return bar.reversed() if legs < legs[::-1] else bar


def _coupled(bar: Bar, shift: float) -> Iterator[Bar]:
    """In about equal pieces, with each coupler moved along by `shift`."""
    count = math.ceil(bar.length / (STOCK_LENGTH.value - COUPLER_STAGGER.value))
    cuts = [round((bar.length * piece / count + shift) / _CUT_STEP) * _CUT_STEP for piece in range(1, count)]
    for piece, (low, high) in enumerate(pairwise([0.0, *cuts, bar.length])):
        is_first, is_last = piece == 0, piece == count - 1
        yield replace(
            bar,
            points=tuple(part_of(bar.points, low, high)),
            piece=piece,
            laps=(bar.laps[End.START] if is_first else 0.0, bar.laps[End.FINISH] if is_last else 0.0),
            couplers=(not is_first, not is_last),
        )


def _staggered(bar: Bar) -> Iterator[Bar]:
    """Half the group is coupled before the other half."""
    shift = COUPLER_STAGGER.value / 2
    if bar.count < PAIR or not bar.is_on_a_face:
        yield from _coupled(bar, shift if bar.level % 2 else -shift)
        return
    outer = math.ceil(bar.count / 2)
    yield from _coupled(replace(bar, count=outer), -shift)
    yield from _coupled(replace(bar, count=bar.count - outer, slot=bar.slot + outer), shift)


def to_stock(bar: Bar, demands: Mapping[Element, Demand], pours: Pours) -> Iterator[Bar]:
    """The bar itself, if stock is long enough."""
    if bar.length <= STOCK_LENGTH.value:
        return iter([bar])
    if any(demands[element].is_tie for element in bar.elements):
        return _staggered(bar)
    return _lapped(_longer_end_first(bar), demands, demands[bar.elements[0]].bond, pours)


def _lapped(bar: Bar, demands: Mapping[Element, Demand], bond: Bond, pours: Pours) -> Iterator[Bar]:
    while bar.length > STOCK_LENGTH.value:
        # The place is chosen for the longest lap that the bar could need, and then has its own.
        longest_lap = bond.lap(bar.diameter, is_top=pours.is_top(bar.points))
        cut = _best_cut(bar, longest_lap, demands)
        lap = bond.lap(bar.diameter, is_top=pours.is_top(part_of(bar.points, cut - longest_lap, cut)))
        piece = replace(bar, points=tuple(part_of(bar.points, 0.0, cut)))
        yield piece.lapped_at(End.FINISH, lap)
        rest = replace(bar, points=tuple(part_of(bar.points, cut - lap, bar.length)), piece=bar.piece + 1)
        bar = rest.lapped_at(End.START, lap)
    yield bar
