"""Reads a design chart: how much steel, in a given pattern, brings a load onto the failure surface."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from ecpcore.mechanics.shape import Array, Point, ring_points
from ecpcore.mechanics.strength import Load, Strength, stack

_PER_FACE = 12
_AROUND_RING = 48
# Steel over concrete area. The ends stand for "none is needed" and "no amount helps".
_RATIOS = np.array([1e-4, 0.002, 0.006, 0.014, 0.03, 0.06, 0.15, 0.5])
_NEAR = np.array([0.0, 0.95, 0.975, 0.995, 1.005, np.inf])
_CLOSE_ENOUGH = 0.03
_MAX_ROUNDS = 6


def spread_along(corners: Sequence[Point]) -> Array:
    """A unit area shared equally between the sides of a polygon, and evenly along each."""
    start = np.array(corners)[:, None, :]
    fractions = ((np.arange(_PER_FACE) + 0.5) / _PER_FACE)[None, :, None]
    points = (start + fractions * (np.roll(start, -1, axis=0) - start)).reshape(-1, 2)
    return np.column_stack([points, np.full(len(points), 1 / len(points))])


def four_faces(half_width: float, half_depth: float) -> Array:
    return spread_along([(x * half_width, y * half_depth) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))])


def two_faces(arm: float, alpha: float = 1.0, about_y: bool = False) -> Array:
    """A unit area on the tension face, and `alpha` on the other, each `arm` from the centroid."""
    steel = np.array([[0.0, -arm, 1.0], [0.0, arm, alpha]])
    return steel[:, [1, 0, 2]] if about_y else steel


def ring(radius: float) -> Array:
    return np.array([(x, y, 1 / _AROUND_RING) for x, y in ring_points(_AROUND_RING, radius)])


def scaled(pattern: Array, area: float) -> Array:
    steel = pattern.copy()
    steel[:, 2] *= area
    return steel


def _lower_bounds(strength: Strength, loads: Array) -> Array:
    """Steel that surely fails, even with every force on the outermost fibres. Less is slow to solve."""
    reach = np.abs(strength.shape.corners).max(0)[::-1]
    pull: Array = ((np.abs(loads[:, 1:]) / reach).max(1) - loads[:, 0]) / 2
    return pull / strength.laws.steel_strength


def required_areas(
    strength: Strength, problems: Sequence[tuple[Array, Load]], parabola: bool | None = None
) -> list[float | None]:
    """For each (pattern, load), what the pattern's areas must be multiplied by; None if no amount will do."""
    patterns = stack([pattern for pattern, _ in problems])
    loads = np.array([load for _, load in problems])
    rows = np.arange(len(problems))

    def narrow(trials: Array) -> tuple[Array, Array, Array, NDArray[np.bool_]]:
        steel = np.repeat(patterns, trials.shape[1], axis=2)
        steel[2] *= trials.ravel()
        outcome = strength.solve(steel, np.repeat(loads, trials.shape[1], axis=0), parabola)
        # Capacity over load is nearly linear in the steel, so it interpolates well.
        capacity = 1 / np.maximum(outcome.utilisation, 1e-12).reshape(trials.shape)
        enough = capacity >= 1
        upper = np.maximum(enough.argmax(1), 1)
        low, high = trials[rows, upper - 1], trials[rows, upper]
        below, above = capacity[rows, upper - 1], capacity[rows, upper]
        fraction = np.clip((1 - below) / np.maximum(above - below, 1e-12), 0, 1)
        return low, high, low + fraction * (high - low), enough

    least = _lower_bounds(strength, loads) / patterns[2].sum(0)
    low, high, estimate, enough = narrow(np.maximum(_RATIOS * strength.shape.area, least[:, None]))
    between = enough.any(1) & ~enough[:, 0]
    for _round in range(_MAX_ROUNDS):
        if (high - low <= _CLOSE_ENOUGH * high)[between].all():
            break
        low, high, estimate, _ = narrow(np.clip(estimate[:, None] * _NEAR, low[:, None], high[:, None]))
    return [
        0.0 if passes[0] else float(area) if passes.any() else None
        for area, passes in zip(estimate, enough, strict=True)
    ]
