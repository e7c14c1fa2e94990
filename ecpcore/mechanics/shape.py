"""A concrete outline and its plane geometry."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Point = tuple[float, float]
CIRCLE_SIDES = 72


def _edges(outline: tuple[Point, ...]) -> Iterable[tuple[float, float, float, float, float]]:
    """Each edge's two ends, and twice the area of its triangle with the origin."""
    for (x0, y0), (x1, y1) in zip(outline, outline[1:] + outline[:1], strict=True):
        yield x0, y0, x1, y1, x0 * y1 - x1 * y0


def signed_area(outline: tuple[Point, ...]) -> float:
    return sum(cross for *_, cross in _edges(outline)) / 2


@dataclass(frozen=True)
class Shape:
    """Anticlockwise corners about the gross centroid. `origin` is where the builder's (0, 0) went.

    A `restrained` section is held by a slab, so its neutral axis stays level under Mx.
    """

    outline: tuple[Point, ...]
    origin: Point = (0.0, 0.0)
    restrained: bool = False

    @cached_property
    def corners(self) -> Array:
        return np.array(self.outline)

    @cached_property
    def area(self) -> float:
        return signed_area(self.outline)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right, top."""
        xs, ys = zip(*self.outline, strict=True)
        return min(xs), min(ys), max(xs), max(ys)

    @property
    def width(self) -> float:
        return self.bounds[2] - self.bounds[0]

    @property
    def depth(self) -> float:
        return self.bounds[3] - self.bounds[1]

    @cached_property
    def is_round(self) -> bool:
        if len(self.outline) < 16:
            return False
        radii = [math.hypot(*corner) for corner in self.outline]
        return max(radii) < 1.005 * min(radii) and self.area > 0.97 * math.pi * max(radii) ** 2

    @cached_property
    def is_circle(self) -> bool:
        """So close to a circle that it is integrated as one."""
        fine = len(self.outline) >= CIRCLE_SIDES and abs(self.width - self.depth) < 1e-3
        return fine and max(math.hypot(*corner) for corner in self.outline) < 1.001 * self.radius

    @property
    def radius(self) -> float:
        """Of the circle with the same area."""
        return math.sqrt(self.area / math.pi)

    @cached_property
    def is_beam_like(self) -> bool:
        """A rectangle, a T or an L."""
        square = all(min(abs(x1 - x0), abs(y1 - y0)) < 1e-6 for x0, y0, x1, y1, _ in _edges(self.outline))
        if not square or len(self.outline) > 8:
            return False
        if len(self.outline) < 8:
            return True
        # Of the eight-cornered outlines (T, U, Z, steps), a T has one inward corner on each side of its web.
        inward = self._inward_corners()
        if len(inward) != 2:
            return False
        first, second = inward
        level = min(abs(a - b) for a, b in zip(self.outline[first], self.outline[second], strict=True)) < 1e-6
        return level and second - first in (3, 5)

    @property
    def has_inward_corners(self) -> bool:
        return bool(self._inward_corners())

    def _inward_corners(self) -> list[int]:
        after = np.roll(self.corners, -1, axis=0) - self.corners
        before = np.roll(after, 1, axis=0)
        return [int(i) for i in np.flatnonzero(before[:, 0] * after[:, 1] - before[:, 1] * after[:, 0] < 0)]

    def gyration_radii(self) -> tuple[float, float]:
        """For bending about x and about y. Where those are not principal axes, the least radius twice."""
        about_x = about_y = product = 0.0
        for x0, y0, x1, y1, cross in _edges(self.outline):
            about_x += cross * (y0 * y0 + y0 * y1 + y1 * y1) / 12
            about_y += cross * (x0 * x0 + x0 * x1 + x1 * x1) / 12
            product += cross * (x0 * y1 + 2 * x0 * y0 + 2 * x1 * y1 + x1 * y0) / 24
        if abs(product) > 1e-6 * (about_x + about_y):
            about_x = about_y = (about_x + about_y) / 2 - math.hypot((about_x - about_y) / 2, product)
        return math.sqrt(about_x / self.area), math.sqrt(about_y / self.area)

    def clearance(self, points: Array) -> Array:
        """Each point's distance to the nearest face: positive inside the concrete, negative outside."""
        start = self.corners[:, None, :]
        along = np.roll(start, -1, axis=0) - start
        offset = points[None, :, :2] - start
        fraction = np.clip((offset * along).sum(2) / (along * along).sum(2), 0, 1)
        distance: Array = np.sqrt(((offset - fraction[..., None] * along) ** 2).sum(2)).min(0)
        spans_level = (offset[..., 1] < 0) != (offset[..., 1] < along[..., 1])
        to_the_left = (along[..., 0] * offset[..., 1] - along[..., 1] * offset[..., 0]) * along[..., 1] > 0
        inside = (spans_level & to_the_left).sum(0) % 2 == 1
        return np.where(inside, distance, -distance)


def polygon(corners: Iterable[Point], restrained: bool = False) -> Shape:
    """Corners in either order and about any origin. Corners that lie on a straight edge are dropped."""
    given = tuple(corners)
    neighbours = zip(given[-1:] + given[:-1], given, given[1:] + given[:1], strict=True)
    outline = tuple(b for a, b, c in neighbours if abs(signed_area((a, b, c))) > 1e-9)
    if signed_area(outline) < 0:
        outline = outline[::-1]
    six_areas = 6 * signed_area(outline)
    # Rounding keeps a symmetric section exactly symmetric.
    cx = round(sum((x0 + x1) * cross for x0, _, x1, _, cross in _edges(outline)) / six_areas, 9)
    cy = round(sum((y0 + y1) * cross for _, y0, _, y1, cross in _edges(outline)) / six_areas, 9)
    return Shape(tuple((x - cx, y - cy) for x, y in outline), (-cx, -cy), restrained)


def rectangle(b: float, t: float) -> Shape:
    return Shape(((-b / 2, -t / 2), (b / 2, -t / 2), (b / 2, t / 2), (-b / 2, t / 2)))


def flanged(kind: str, b: float, t: float, flange: float, slab: float, restrained: bool = False) -> Shape:
    """A T, or an L with its flange to the right. The shape's `origin` is the middle of the web."""
    if flange <= b or slab >= t:
        return rectangle(max(b, flange), t)
    left = -flange / 2 if kind == "T" else -b / 2
    right, soffit = left + flange, t / 2 - slab
    corners = [
        (-b / 2, -t / 2),
        (b / 2, -t / 2),
        (b / 2, soffit),
        (right, soffit),
        (right, t / 2),
        (left, t / 2),
    ]
    if kind == "T":
        return polygon([*corners, (left, soffit), (-b / 2, soffit)])
    return polygon(corners, restrained)


def ring_points(count: int, radius: float, phase: float = 0.0) -> list[Point]:
    angles = (phase + 2 * math.pi * i / count for i in range(count))
    return [(round(radius * math.cos(angle), 9), round(radius * math.sin(angle), 9)) for angle in angles]


def hexagon(side: float) -> Shape:
    """With its top and bottom faces level."""
    return Shape(tuple(ring_points(6, side)))


def circle(diameter: float) -> Shape:
    """A regular polygon of the circle's own area; its corners stand out by 0.06% of the radius."""
    sector = 2 * math.pi / CIRCLE_SIDES
    return Shape(tuple(ring_points(CIRCLE_SIDES, diameter / 2 * math.sqrt(sector / math.sin(sector)))))
