"""Gives each group of bars its shape: anchorage in joints, legs at tips and hinges, starters and laps."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ecpcore.drawing.plane import part_of, simplified, unit
from ecpcore.frames.analysis.diagrams import M, N
from ecpcore.frames.detailing.bodies import Face
from ecpcore.frames.detailing.concrete import SHORTEST_LEG, Concrete
from ecpcore.frames.detailing.curtailment import Stretch
from ecpcore.frames.detailing.steel import ANCHORAGE, Bar, Demand
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import Element
from ecpcore.rules.reinforcement import STOCK_LENGTH

LENGTH_STEP = 50.0
HINGE_LEG = 300.0
SHORTEST_PIECE = 2000.0
# A bar that would stop this near a joint goes into it.
NEAR_THE_END = 150.0
NEGLIGIBLE_FORCE = 10.0


def is_pulled(demand: Demand, side: int, end: int) -> bool:
    """Whether a face is ever in tension at one of its ends."""
    forces = demand.diagram.at([demand.body.element.from_end(end, 0.0)])
    return bool((-side * forces[M] / demand.body.t - forces[N] / 2).max() > NEGLIGIBLE_FORCE)


def has_starters(element: Element, end: int) -> bool:
    return element.ends[end] == "fixed" and not element.is_beam


def starter(concrete: Concrete, bar: Bar, element: Element, base: complex, down: complex, curl: int) -> Bar:
    """Laps with a column's bar above the footing, and is anchored below its top."""
    length, (low, high) = ANCHORAGE * bar.diameter, concrete.bodies[element].clear
    tail = concrete.trace(base, down, length, 70.0, 0.0, curl, 2)
    points = simplified([base - down * min(length, high - low), *tail])
    return replace(bar, points=tuple(points), kind="starter", elements=(element,))


def _anchorage(concrete: Concrete, face: Face, end: int, stretch: Stretch) -> float:
    """From the joint's face: 60 φ past the point where bars cross, and at least through the joint."""
    zone, extra = face.body.zones[end], 0.0
    for corner in concrete.corners:
        own = corner.before if end == face.exit else corner.after
        if own == face and corner.point is not None and not corner.is_convex:
            extra = zone - face.reach(end, corner.point) + stretch.inset
    return max(ANCHORAGE * stretch.diameter + extra, 2 * zone - SHORTEST_LEG)


def _tail(
    concrete: Concrete, demand: Demand, face: Face, end: int, stretch: Stretch, overshoot: float
) -> list[complex]:
    """The points beyond the clear end of a face. `overshoot` is how far past it the bars must run on."""
    body, (first, last) = face.body, face.body.face_line(face.side, stretch.inset)
    kind, station = body.element.ends[end], body.clear[end]
    start, heading = body.on_face(face.side, station, stretch.inset), unit(last - first) * (2 * end - 1)
    curl = -1 if end == face.exit else 1
    if has_starters(body.element, end) or (kind != "joint" and kind != "fixed" and stretch.kind == "hanger"):
        return [start + heading * max(0.0, 2 * body.zones[end] - 50) * (kind == "bearing")]
    if kind in ("foot", "crown"):
        room = body.depth(station) - 2 * stretch.inset - LENGTH_STEP
        return [start - face.side * body.element.axis * 1j * max(0.0, min(HINGE_LEG, room))]
    pulled = is_pulled(demand, face.side, end)
    length = _anchorage(concrete, face, end, stretch)
    if not stretch.is_base:
        length = min(length, max(overshoot, LENGTH_STEP))
    inset = demand.detailing.inset(stretch.diameter)
    nest = (
        stretch.inset
        - inset
        + (stretch.diameter + demand.detailing.gap(stretch.diameter)) * (kind == "joint" or face.side < 0)
    )
    bends = 2 if pulled else 0 if stretch.kind == "hanger" and kind == "joint" else 1
    return concrete.trace(start, heading, length, inset, nest, curl, bends)


def _rounded(points: list[complex], loose: list[bool]) -> list[complex]:
    """Lengthens the ends that are merely cut off, to make round dimensions."""
    for end, (tip, inner) in enumerate(((0, 1), (-1, -2))):
        if loose[end]:
            leg = points[tip] - points[inner]
            missing = -(abs(leg) - 0.01) % LENGTH_STEP - 0.01
            points[tip] += unit(leg) * missing / (2 if len(points) == 2 and all(loose) and not end else 1)
    return points


def bend(track: Track, stretch: Stretch, concrete: Concrete, demands: Mapping[Element, Demand]) -> list[Bar]:
    """The bar of a stretch, and its starters."""
    first, last = track.limits
    overshoot = first - stretch.low, stretch.high - last
    loose = [past < -NEAR_THE_END for past in overshoot]
    low, high = stretch.low if loose[0] else first, stretch.high if loose[1] else last
    if high - low < 1:
        return []
    path = track.path(low, high, stretch.inset)
    elements = tuple(dict.fromkeys(track.faces[at].body.element for at in track.covered(low, high)))
    bar = Bar((), stretch.diameter, stretch.count, stretch.kind, elements, stretch.row, stretch.slot)
    tails: list[list[complex]] = [[], []]
    starters = []
    for at, face in enumerate((track.faces[0], track.faces[-1])):
        element, end = face.body.element, face.exit if at else 1 - face.exit
        if not loose[at]:
            tails[at] = _tail(concrete, demands[element], face, end, stretch, overshoot[at])
            if has_starters(element, end):
                base, inner = (path[-1], path[-2]) if at else (path[0], path[1])
                starters.append(starter(concrete, bar, element, base, unit(base - inner), 1 if at else -1))
    points = _rounded(simplified([*tails[0][::-1], *path, *tails[1]]), loose)
    return [replace(bar, points=tuple(points)), *starters]


def _lap_cost(bar: Bar, low: float, high: float, demands: Mapping[Element, Demand]) -> float:
    """How hard the face works over a lap, from 0 to 1; more at a bend or in a joint."""
    ends = part_of(bar.points, low, high)
    for element in bar.elements if len(ends) == 2 else ():
        demand, (start, end) = demands[element], (element.local(point) for point in ends)
        body, stations = demand.body, sorted((start.real, end.real))
        along = abs(start.imag - end.imag) < 0.3 * (high - low) and abs(start.imag) < body.t
        if along and body.clear[0] <= stations[0] and stations[1] <= body.clear[1]:
            side = 1 if start.imag > body.middle(start.real) else -1
            moments = -side * demand.diagram.at(demand.stations)[M]
            pull = np.maximum(moments, -0.3 * moments).max(axis=0)
            return float(
                np.interp(np.linspace(stations[0], stations[1], 3), demand.stations, pull).max()
                / (pull.max() or 1)
            )
    return 10.0


def lapped(bar: Bar, demands: Mapping[Element, Demand]) -> Iterator[Bar]:
    """Cuts a bar to stock lengths, with laps where its face works least."""
    lap = ANCHORAGE * bar.diameter

    def pieces(length: float) -> int:
        return math.ceil((length - lap) / (STOCK_LENGTH.value - lap))

    # Mirror images are cut from the same end, so that they keep one mark.
    legs = [round(abs(end - start)) for start, end in pairwise(bar.points)]
    if bar.length > STOCK_LENGTH.value and legs < legs[::-1]:
        bar = replace(bar, points=bar.points[::-1])
    while (total := bar.length) > STOCK_LENGTH.value:
        longest = min(STOCK_LENGTH.value, total + lap - SHORTEST_PIECE)
        cuts = np.arange(longest // 250 * 250, SHORTEST_PIECE + lap, -250.0).tolist()
        costs = [
            round(_lap_cost(bar, cut - lap, cut, demands), 1) + 0.35 * pieces(total - cut + lap)
            for cut in cuts
        ]
        cut = cuts[costs.index(min(costs))]
        yield replace(bar, points=tuple(part_of(bar.points, 0.0, cut)))
        bar = replace(bar, points=tuple(part_of(bar.points, cut - lap, total)), piece=bar.piece + 1)
    yield bar
