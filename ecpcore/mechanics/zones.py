"""Integrals of the concrete's stress over a section turned so that v is the height above the neutral axis.

Each gives rows (∫σ, ∫σu, ∫σv) at a peak stress of 1. `flat` is the peak stress above a level; `curved` is the
parabola that rises from nothing at `low` to the peak at `high`.
"""

import math
from dataclasses import dataclass

import numpy as np

from ecpcore.mechanics.shape import Array


def _gauss_rule(count: int) -> tuple[Array, Array]:
    """Gauss–Legendre points and weights on 0 to 1, by Newton's method: NumPy's own is slow to import."""
    x = np.cos(math.pi * (np.arange(count) + 0.75) / (count + 0.5))
    for _ in range(6):
        before, value = np.ones(count), x
        for n in range(2, count + 1):
            before, value = value, ((2 * n - 1) * x * value - (n - 1) * before) / n
        slope = count * (x * value - before) / (x * x - 1)
        x = x - value / slope
    return (1 - x) / 2, 1 / ((1 - x * x) * slope * slope)


# Three points are exact along an edge, where the integrands are polynomials of degree four.
_EDGE_POINTS, _EDGE_WEIGHTS = (column[:, None, None] for column in _gauss_rule(3))
# Twelve points integrate an arc's sines and cosines to about ten figures.
_ARC_POINTS, _ARC_WEIGHTS = (column[:, None] for column in _gauss_rule(12))


def clamp(values: Array, low: Array | float, high: Array | float) -> Array:
    """`np.clip` without its overhead, which shows on small arrays."""
    return np.minimum(np.maximum(values, low), high)


def _parabola(level: Array, low: Array, high: Array) -> Array:
    shortfall = (high - level) / (high - low)
    return 1 - shortfall * shortfall


@dataclass(frozen=True)
class PolygonZones:
    """Green's theorem turns each integral into a sum over the edges, cut to the zone's levels."""

    u: Array
    v: Array
    slope: Array
    top: Array
    height: Array

    @staticmethod
    def turned(x: Array, y: Array, cos: Array, sin: Array) -> "PolygonZones":
        """`x` and `y` run round the outline and back to its first corner."""
        u, v = x * sin - y * cos, x * cos + y * sin
        rise, top = v[1:] - v[:-1], v.max(0)
        return PolygonZones(u, v, (u[1:] - u[:-1]) / np.where(rise == 0, 1.0, rise), top, top - v.min(0))

    def flat(self, low: Array) -> Array:
        cut = np.maximum(self.v, low)
        a, b = cut[:-1], cut[1:]
        length = b - a
        ua = self.u[:-1] + self.slope * (a - self.v[:-1])
        ub = ua + self.slope * length
        both = ua + ub
        return np.array(
            [
                (length * both).sum(0) / 2,
                (length * (both * both - ua * ub)).sum(0) / 6,
                (length * (both * (a + b) + ua * a + ub * b)).sum(0) / 6,
            ]
        )

    def curved(self, low: Array, high: Array) -> Array:
        cut = clamp(self.v, low, high)
        length = cut[1:] - cut[:-1]
        level = cut[:-1] + _EDGE_POINTS * length
        across = self.u[:-1] + self.slope * (level - self.v[:-1])
        force = _parabola(level, low, high) * across * (_EDGE_WEIGHTS * length)
        return np.array([force.sum((0, 1)), (force * across).sum((0, 1)) / 2, (force * level).sum((0, 1))])


@dataclass(frozen=True)
class CircleZones:
    """A circle is the same at every turn, so it needs no edges. Angles run from its top."""

    top: float

    @property
    def height(self) -> float:
        return 2 * self.top

    def _angle(self, level: Array) -> Array:
        return np.arccos(clamp(level / self.top, -1.0, 1.0))

    def flat(self, low: Array) -> Array:
        angle = self._angle(low)
        area = self.top**2 * (angle - np.sin(2 * angle) / 2)
        return np.array([area, 0 * area, 2 / 3 * (self.top * np.sin(angle)) ** 3])

    def curved(self, low: Array, high: Array) -> Array:
        start = self._angle(high)
        sweep = self._angle(low) - start
        level = self.top * np.cos(start + _ARC_POINTS * sweep)
        force = _parabola(level, low, high) * (self.top**2 - level * level) * (2 * _ARC_WEIGHTS * sweep)
        return np.array([force.sum(0), 0 * sweep, (force * level).sum(0)])
