"""A building is cast a storey at a time, so a column's bars are spliced just above each floor."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import pairwise, permutations

from ecpcore.drawing.plane import part_of
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.starters import starter_lap
from ecpcore.frames.detailing.steel import Bar, Demand
from ecpcore.frames.elements import Element, End, Role, tips_by_node

# A bar that ends in the storey above, within this many laps of the floor, is left whole.
_LONGEST_STUB = 2
# A bar that starts this near the floor, in mm, stands on it.
_ON_THE_FLOOR = 1.0


def end_to_end(elements: Iterable[Element]) -> list[tuple[Element, Element]]:
    """Each with one that starts where it finishes."""
    return [
        (first.element, second.element)
        for meeting in tips_by_node(elements).values()
        for first, second in permutations(meeting, 2)
        if (first.end, second.end) == (End.FINISH, End.START)
    ]


def stacked_columns(elements: Iterable[Element]) -> list[tuple[Element, Element]]:
    """Each column with one that stands on it, from the top of the frame down."""
    pairs = end_to_end(element for element in elements if element.role == Role.COLUMN)
    return sorted(pairs, key=lambda pair: -pair[1].origin.imag)


def columns_on_floors(demands: Mapping[Element, Demand]) -> set[Element]:
    """Those that rise from a girder, and can be lapped: they are tall enough for it, and are not ties."""
    tips = tips_by_node(demands)
    return {
        element
        for element, demand in demands.items()
        if element.role == Role.COLUMN
        and any(tip.element.role == Role.GIRDER for tip in tips[element.nodes[End.START]])
        and demand.body.clear_length >= starter_lap(demand, demand.diameter)
        and not demand.is_tie
    }


def _lap_above_the_floor(bar: Bar, body: Body, lap: float) -> tuple[float, float] | None:
    """As distances along the bar. None if it does not stand well out of the floor under this column."""
    floor, ceiling = body.clear
    before = 0.0
    for start, end in pairwise(map(body.element.local, bar.points)):
        foot, head = sorted((start.real, end.real))
        stands_out = head > floor + lap and head >= min(ceiling, floor + _LONGEST_STUB * lap)
        if foot < floor - _ON_THE_FLOOR and stands_out and abs(start.imag + end.imag) < 2 * body.t:
            at_the_floor = before + abs(end - start) * (floor - start.real) / (end - start).real
            low = at_the_floor if end.real > start.real else at_the_floor - lap
            return low, low + lap
        before += abs(end - start)
    return None


def by_storeys(bar: Bar, demands: Mapping[Element, Demand], on_floors: set[Element]) -> Iterator[Bar]:
    """Its pieces, in order along it. Each keeps the elements that it runs in."""
    for column in [element for element in bar.elements if element in on_floors]:
        lap = starter_lap(demands[column], bar.diameter)
        if place := _lap_above_the_floor(bar, demands[column].body, lap):
            (low, high), index = place, bar.elements.index(column)
            first = tuple(part_of(bar.points, 0.0, high))
            rest = tuple(part_of(bar.points, low, bar.length))
            yield replace(bar, points=first, elements=bar.elements[: index + 1]).lapped_at(End.FINISH, lap)
            bar = replace(bar, points=rest, elements=bar.elements[index:]).lapped_at(End.START, lap)
    yield bar
