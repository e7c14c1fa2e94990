"""Puts given bars into a section. Design and the site check share this, so both draw the same section."""

import math
from collections import Counter
from collections.abc import Sequence

from ecpcore.bars.layout import Bar, Detailing, Layout, bar_area
from ecpcore.bars.ties import hexagon_ties, inner_ties, line_up
from ecpcore.mechanics.shape import Shape, ring_points
from ecpcore.rules.reinforcement import MIN_MAIN_BAR

Diameters = Sequence[float]
# A row of bars, with its distance from its own face.
Row = tuple[float, Diameters]


def stack_rows(diameters: Diameters, width: float, detailing: Detailing) -> list[Row] | None:
    """One face's bars in rows, largest outermost; None if not even one bar fits across."""
    left = sorted(diameters, reverse=True)
    rows: list[Row] = []
    while left:
        size = min(detailing.row_capacity(width, left[0]), len(left))
        if size < 1:
            return None
        # A lone bar in the last row would have no stirrup leg to hang on.
        if len(left) - size == 1 and size > 2:
            size -= 1
        if rows:
            level, below = rows[-1]
            level += (below[0] + left[0]) / 2 + detailing.gap(below[0])
        else:
            level = detailing.inset(left[0])
        rows.append((level, left[:size]))
        left = left[size:]
    shift = max(0.0, detailing.cover - centroid_level(rows)) if rows else 0.0
    return [(level + shift, row) for level, row in rows]


def centroid_level(rows: Sequence[Row]) -> float:
    areas = [sum(map(bar_area, row)) for _, row in rows]
    return sum(level * area for (level, _), area in zip(rows, areas, strict=True)) / sum(areas)


def _outside_in(count: int) -> list[int]:
    """0, last, 1, last but one, …: pairs in this order keep a row symmetric."""
    return [i // 2 if i % 2 == 0 else count - 1 - i // 2 for i in range(count)]


def _paired_first(row: Diameters) -> list[float]:
    """Pairs before odd bars, so that a lone bar lands in the middle."""
    counts = Counter(row)
    return [d for d, n in counts.items() for _ in range(n - n % 2)] + [d for d, n in counts.items() if n % 2]


def _row_bars(rows: Sequence[Row], width: float, detailing: Detailing) -> list[list[Bar]]:
    """Across the web, from its middle, with y as the distance from the face. Each row runs left to right."""
    placed = []
    for level, row in rows:
        reach = width / 2 - detailing.side_inset(row[0])
        first = len(rows[0][1])
        # Further rows stand over the first row's bars where they can, leaving a way down for the vibrator.
        lined_up = len(row) <= first and (len(row) % 2 == 0 or first % 2 == 1)
        slots = first if lined_up else len(row)
        order = _outside_in(slots)[: len(row) - len(row) % 2] + [slots // 2] * (len(row) % 2)
        xs = [reach * (2 * slot - slots + 1) / max(slots - 1, 1) for slot in order]
        placed.append(sorted(Bar(x, level, d) for x, d in zip(xs, _paired_first(row), strict=True)))
    return placed


def place_faces(
    shape: Shape, width: float, detailing: Detailing, bottom: Diameters, top: Diameters, side: Diameters
) -> Layout | None:
    """Bars in a rectangle, or in the web of a T or an L. `side` is one side's. None if they cannot go in."""
    stacks = stack_rows(bottom, width, detailing), stack_rows(top, width, detailing)
    if stacks[0] is None or stacks[1] is None or (side and detailing.row_capacity(width, max(side)) < 2):
        return None
    middle, low, high = shape.origin[0], shape.bounds[1], shape.bounds[3]
    # A face with no bars still has a stirrup round it.
    ghost = [(max(detailing.inset(MIN_MAIN_BAR.value), detailing.cover), [MIN_MAIN_BAR.value] * 2)]
    lower, upper = (
        [[Bar(middle + x, face + inward * y, d, place) for x, y, d, _ in row] for row in rows]
        for rows, face, inward, place in (
            (_row_bars(stacks[0] or ghost, width, detailing), low, 1, "bottom"),
            (_row_bars(stacks[1] or ghost, width, detailing), high, -1, "top"),
        )
    )
    legs, legs_apart = detailing.held_bars(width, shape.depth)
    line_up(lower[0], upper[0], detailing, legs_apart)
    start, end = lower[-1][0].y, upper[-1][0].y
    step = (end - start) / (len(side) + 1)
    largest = max(bar.diameter for bar in (*lower[-1], *upper[-1]))
    largest = max([largest, *side])
    if step < largest + detailing.gap(largest) - 1e-9:
        return None
    sides = []
    for slot, d in sorted(
        zip(_outside_in(len(side)), _paired_first(sorted(side, reverse=True)), strict=True)
    ):
        reach, y = width / 2 - detailing.side_inset(d), start + step * (slot + 1)
        sides.append((Bar(middle - reach, y, d, "side"), Bar(middle + reach, y, d, "side")))
    real_rows = (lower if bottom else []) + (upper if top else [])
    bars = [bar for group in (*real_rows, *sides) for bar in group]
    outer = tuple(
        bar._replace(x=middle + sign * (width / 2 - detailing.side_inset(bar.diameter)))
        for row in (lower[0], upper[0])
        for sign, bar in ((-1, row[0]), (1, row[-1]))
    )
    ties = (outer, *inner_ties(lower[0], upper[0], sides if detailing.column else [], legs, legs_apart))
    return Layout(shape, tuple(bars), ties, detailing.stirrup)


def ring_radius(diameter: float, bar: float, detailing: Detailing) -> float:
    return diameter / 2 - detailing.side_inset(bar)


def _interleaved(diameters: Diameters) -> list[float]:
    """Each diameter spread evenly through the list."""
    spread = [((i + 0.5) / n, -d, d) for d, n in Counter(diameters).items() for i in range(n)]
    return [d for *_, d in sorted(spread)]


def place_ring(
    shape: Shape, diameter: float, detailing: Detailing, diameters: Diameters, heading: float = math.pi / 2
) -> tuple[Layout, ...]:
    """A cage can be set at any turn, so both extremes are given: a bar at `heading`, and a gap there."""
    radius = ring_radius(diameter, max(diameters), detailing)
    if radius <= 0:
        return ()
    layouts = []
    for turn in (0.0, math.pi / len(diameters)):
        points = ring_points(len(diameters), radius, heading + turn)
        bars = tuple(Bar(x, y, d) for (x, y), d in zip(points, _interleaved(diameters), strict=True))
        layouts.append(Layout(shape, bars, (bars,), detailing.stirrup))
    return tuple(layouts)


def hexagon_cage_side(side: float, bar: float, detailing: Detailing) -> float:
    return side - detailing.side_inset(bar) / math.cos(math.pi / 6)


def place_hexagon(shape: Shape, side: float, detailing: Detailing, diameters: Diameters) -> Layout | None:
    """The six largest bars take the corners; the rest go to opposite sides in turn."""
    ordered = sorted(diameters, reverse=True)
    cage = hexagon_cage_side(side, ordered[0], detailing)
    if cage <= 0:
        return None
    points, turn_order = ring_points(6, cage), (1, 4, 0, 3, 2, 5)
    corners = [Bar(*points[i], d) for i, d in zip(turn_order, ordered[:6], strict=True)]
    sides = []
    for turn, i in enumerate(turn_order):
        (x0, y0), (x1, y1), share = points[i], points[(i + 1) % 6], ordered[6 + turn :: 6]
        along = [((k + 1) / (len(share) + 1), d) for k, d in enumerate(share)]
        sides.append([Bar(x0 + f * (x1 - x0), y0 + f * (y1 - y0), d) for f, d in along])
    bars = (*corners, *(bar for on_side in sides for bar in on_side))
    return Layout(shape, bars, (tuple(corners), *hexagon_ties(sides, cage)), detailing.stirrup)


def even_split(count: int, width: float, depth: float) -> tuple[int, int]:
    """An even count spaced most evenly round a cage: the bars on each end, and between them on each side."""
    gaps = count // 2
    ideal = gaps * width / (width + depth)
    options = {min(max(n, 1), gaps - 1) for n in (math.floor(ideal), math.ceil(ideal))}
    across = min(sorted(options), key=lambda n: max(width / n, depth / (gaps - n)))
    return across + 1, gaps - across - 1
