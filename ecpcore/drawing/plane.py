"""Plane geometry. A point is a complex number: `p * 1j` is p turned a quarter anticlockwise."""

from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise

Edge = tuple[complex, complex]
_NUDGE = 0.01


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def cross(a: complex, b: complex) -> float:
    return a.real * b.imag - a.imag * b.real


def unit(vector: complex) -> complex:
    return vector / abs(vector)


def path_length(points: Sequence[complex]) -> float:
    return sum(abs(b - a) for a, b in pairwise(points))


def sides(polygon: Sequence[complex]) -> list[Edge]:
    return list(pairwise([*polygon, polygon[0]]))


def bounds(points: Iterable[complex]) -> Edge:
    """The lower left and upper right corners."""
    listed = list(points)
    xs, ys = [point.real for point in listed], [point.imag for point in listed]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))


def boxes_meet(first: Edge, second: Edge, margin: float = 0.0) -> bool:
    before, after = first[0] - second[1], second[0] - first[1]
    return max(before.real, before.imag, after.real, after.imag) <= margin


def meeting(first: Edge, second: Edge) -> complex | None:
    """Where the lines through two edges cross; None if they are parallel."""
    along, other = first[1] - first[0], second[1] - second[0]
    sine = cross(along, other)
    if abs(sine) < 1e-6 * abs(along) * abs(other):
        return None
    return first[0] + along * cross(second[0] - first[0], other) / sine


def distance_to(point: complex, edge: Edge) -> float:
    along = edge[1] - edge[0]
    share = min(1.0, max(0.0, dot(point - edge[0], along) / (dot(along, along) or 1.0)))
    return abs(edge[0] + share * along - point)


def gap_between(first: Edge, second: Edge) -> float:
    def straddles(edge: Edge, other: Edge) -> bool:
        along = edge[1] - edge[0]
        return cross(along, other[0] - edge[0]) * cross(along, other[1] - edge[0]) < 0

    if straddles(first, second) and straddles(second, first):
        return 0.0
    return min(*(distance_to(end, second) for end in first), *(distance_to(end, first) for end in second))


def hull(points: Iterable[complex]) -> list[complex]:
    """The convex hull, anticlockwise."""
    ordered = sorted({(round(point.real, 4), round(point.imag, 4)) for point in points})
    corners: list[complex] = []
    for half in (ordered, ordered[::-1]):
        chain: list[complex] = []
        for point in (complex(*pair) for pair in half):
            while len(chain) > 1 and cross(chain[-1] - chain[-2], point - chain[-1]) <= 1.0:
                chain.pop()
            chain.append(point)
        corners += chain[:-1]
    return corners


def share_inside(edge: Edge, polygon: Sequence[complex]) -> tuple[float, float]:
    """The part of an edge, from 0 to 1, that lies in a convex polygon. It is empty if low ≥ high."""
    low, high = 0.0, 1.0
    for start, end in sides(polygon):
        depth, rate = cross(end - start, edge[0] - start), cross(end - start, edge[1] - edge[0])
        if rate > 0:
            low = max(low, -depth / rate)
        elif rate < 0:
            high = min(high, -depth / rate)
        elif depth < 0:
            return 1.0, 0.0
    return low, high


def merged(intervals: Iterable[tuple[float, float]], gap: float = 0.0) -> list[tuple[float, float]]:
    """Intervals in order, with those that come within `gap` of each other made one."""
    result: list[tuple[float, float]] = []
    for low, high in sorted(intervals):
        if result and low <= result[-1][1] + gap:
            result[-1] = result[-1][0], max(result[-1][1], high)
        else:
            result.append((low, high))
    return result


def between(intervals: Iterable[tuple[float, float]], low: float, high: float) -> list[tuple[float, float]]:
    """What the intervals leave of the range from `low` to `high`."""
    ends = [low, *(min(high, max(low, end)) for pair in merged(intervals) for end in pair), high]
    return [(start, end) for start, end in zip(ends[::2], ends[1::2], strict=True) if end > start]


def union_outline(polygons: Sequence[Sequence[complex]]) -> list[Edge]:
    """The boundary of overlapping convex polygons, as edges with the inside on their left."""
    boxes = [bounds(polygon) for polygon in polygons]
    outline = []
    for own, polygon in enumerate(polygons):
        near = [at for at, box in enumerate(boxes) if at != own and boxes_meet(box, boxes[own], 1.0)]
        for start, end in sides(polygon):
            inward = unit(end - start) * 1j * _NUDGE
            hidden = [share_inside((start - inward, end - inward), polygons[at]) for at in near]
            # An edge that two polygons share belongs to the first.
            hidden += [share_inside((start + inward, end + inward), polygons[at]) for at in near if at < own]
            for low, high in between((pair for pair in hidden if pair[0] < pair[1]), 0.0, 1.0):
                if (high - low) * abs(end - start) > 0.5:
                    outline.append((start + low * (end - start), start + high * (end - start)))
    return outline


def simplified(points: Sequence[complex]) -> list[complex]:
    """A path without its repeated points and those that lie on a straight."""
    kept = [points[0]]
    for point in points[1:]:
        if abs(point - kept[-1]) < 0.01:
            continue
        if len(kept) > 1 and abs(cross(unit(kept[-1] - kept[-2]), unit(point - kept[-1]))) < 1e-5:
            kept.pop()
        kept.append(point)
    return kept


def point_along(points: Sequence[complex], distance: float) -> complex:
    for start, end in pairwise(points):
        if distance <= abs(end - start):
            return start + unit(end - start) * distance
        distance -= abs(end - start)
    return points[-1]


def part_of(points: Sequence[complex], low: float, high: float) -> list[complex]:
    """The stretch of a path between two distances along it."""
    distances = accumulate((abs(end - start) for start, end in pairwise(points)), initial=0.0)
    inner = [point for point, distance in zip(points, distances, strict=True) if low < distance < high]
    return simplified([point_along(points, low), *inner, point_along(points, high)])


def clipped(polygon: Sequence[complex], window: Sequence[complex]) -> list[complex]:
    """The part of a convex polygon that lies in a convex window; empty if there is none."""
    corners = []
    for first, second in ((hull(polygon), window), (window, hull(polygon))):
        for start, end in sides(first):
            low, high = share_inside((start, end), second)
            corners += [start + share * (end - start) for share in (low, high) if low < high]
    return hull(corners) if corners else []


def beyond(polygon: Sequence[complex], normal: complex, offset: float) -> list[complex]:
    """The part of any polygon that lies more than `offset` along the unit vector `normal`."""
    kept = []
    for start, end in sides(polygon):
        first, second = dot(start, normal) - offset, dot(end, normal) - offset
        if first >= 0:
            kept.append(start)
        if first * second < 0:
            kept.append(start + first / (first - second) * (end - start))
    return kept
