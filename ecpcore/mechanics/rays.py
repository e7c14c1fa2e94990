"""Finds where the ray from the origin through each load meets the failure surface.

Newton's method settles nearly every load in a few steps. The rest go to a search that cannot lose its
bracket. Whichever finds the plane, its forces are checked against the ray before they count.
"""

import math
from dataclasses import dataclass

import numpy as np

from ecpcore.mechanics.planes import Index, Model
from ecpcore.mechanics.roots import Residual, falling_bracket, find_roots, secant_point
from ecpcore.mechanics.shape import Array

_TOLERANCE = 1e-8
_ACCEPTED = 1e-6
_NEWTON_STEPS = 24
_PROBE = 1e-7
_MAX_TURN_STEP = 0.5
_MAX_LEVEL_STEP = 0.15
_FEW_LOADS = 6
_FINE = np.array([0, 0.01, 0.04, 0.1, 0.18, 0.26, 0.34, 0.42, 0.5, 0.56, 0.62, 0.68, 0.74, 0.82, 0.92, 1])
_COARSE = np.array([0, 0.15, 0.4, 0.58, 0.74, 1])


@dataclass(frozen=True)
class Hits:
    """For each ray: the failure plane, and how far out the surface is (NaN if it was not found)."""

    angle: Array
    depth: Array
    reach: Array


@dataclass(frozen=True)
class Rays:
    """`direction` holds a unit vector (N, along x, along y) in each column, and `g` its safety growth."""

    model: Model
    direction: Array
    g: Array

    def take(self, rows: Index) -> "Rays":
        return Rays(self.model.take(rows), self.direction[:, rows], self.g[rows])

    def forces(self, angle: Array, depth: Array) -> Array:
        return self.model.forces(angle, depth, self.g)


def _bearing(forces: Array, angle: Array) -> Array:
    """The direction of the forces seen along the neutral axis: −90° in tension, +90° in compression."""
    bearing: Array = np.arctan2(forces[0], forces[1] * np.cos(angle) + forces[2] * np.sin(angle))
    return bearing


def _side_view(rays: Rays, angle: Array) -> tuple[Array, Residual, tuple[Array, Array, Array, Array]]:
    """Turns each axis to the side of the closed N–M curve that its ray meets, and brackets the depth."""
    count = len(angle)
    samples = _FINE if count <= _FEW_LOADS else _COARSE
    angle = angle.copy()

    def residual(depth: Array, rows: Index) -> Array:
        some, turn = rays.take(rows), angle[rows]
        return _bearing(some.direction, turn) - _bearing(some.forces(turn, depth), turn)

    a, b, fa, fb = falling_bracket(residual, count, samples)
    # With unequal steel a ray can pass behind the curve's ends, and so fail on the other face.
    behind = np.flatnonzero((fa < 0) | (fb > 0))
    if len(behind):
        angle[behind] += math.pi
        again = falling_bracket(lambda depth, rows: residual(depth, behind[rows]), len(behind), samples)
        a[behind], b[behind], fa[behind], fb[behind] = again
    return angle, residual, (a, b, fa, fb)


def _with_fixed_axis(rays: Rays, angle: Array) -> tuple[Array, Array]:
    angle, residual, bracket = _side_view(rays, angle)
    return angle, find_roots(residual, *bracket, _TOLERANCE / 100)


def _newton(rays: Rays, angle: Array, depth: Array, safe_depth: Array) -> Array:
    """Improves the planes in place and gives their forces. A step that does harm is partly taken back."""
    n, mx, my = rays.direction
    heading = np.arctan2(my, mx)
    cos, sin = np.cos(heading), np.sin(heading)
    normals = np.array([[0 * n, -sin, cos], [-np.hypot(mx, my), n * cos, n * sin]])
    rows, found = np.arange(len(n)), np.zeros((3, len(n)))
    plane, step = np.array([angle, safe_depth]), np.array([0 * n, depth - safe_depth])
    least = np.full(len(n), np.inf)
    for _ in range(_NEWTON_STEPS):
        turn, level = tried = plane + step
        thrice = np.concatenate([rows, rows, rows])
        probe = np.where(level > 0.5, -_PROBE, _PROBE)
        forces = (
            rays.model.take(thrice)
            .forces(
                np.concatenate([turn, turn + _PROBE, turn]),
                np.concatenate([level, level, level + probe]),
                rays.g[thrice],
            )
            .reshape(3, 3, -1)
        )
        angle[rows], depth[rows], found[:, rows] = turn, level, forces[:, 0]
        misses = (normals[:, :, None, rows] * forces).sum(1) / np.sqrt((forces * forces).sum(0))
        miss = misses[:, 0]
        size = np.hypot(*miss)
        going = size > _TOLERANCE
        if not going.any():
            break
        by_turn, by_level = (misses[:, 1] - miss) / _PROBE, (misses[:, 2] - miss) / probe
        # With all the steel on one line and all the concrete crushed, turning does nothing: pretend it does.
        by_turn[0] += 1e-7
        determinant = by_turn[0] * by_level[1] - by_turn[1] * by_level[0]
        # On a plateau nothing changes with the plane, so the step there is taken back too.
        flat = np.abs(determinant) < 1e-14
        determinant[flat] = 1.0
        turn_step = (miss[1] * by_level[0] - miss[0] * by_level[1]) / determinant
        level_step = (miss[0] * by_turn[1] - miss[1] * by_turn[0]) / determinant
        room = np.minimum(0.7 * np.where(level_step > 0, 1 - level, level), _MAX_LEVEL_STEP)
        shrink = np.maximum(
            1, np.maximum(np.abs(turn_step) / _MAX_TURN_STEP, np.abs(level_step) / (room + 1e-30))
        )
        better = (size < least) & ~flat
        plane = np.where(better, tried, plane)[:, going]
        step = np.where(better, np.array([turn_step, level_step]) / shrink, 0.4 * step)[:, going]
        rows, least = rows[going], np.where(better, size, least)[going]
    return found


def _by_bracketing(rays: Rays, start: Array) -> tuple[Array, Array]:
    """Half a turn of the axis gives the same plane with its sideways miss reversed: a sure bracket."""

    def sideways_miss(angle: Array, rows: Index) -> Array:
        some = rays.take(rows)
        forces = some.forces(*_with_fixed_axis(some, angle))
        cos, sin = np.cos(angle), np.sin(angle)

        def tilt(vector: Array) -> Array:
            sideways: Array = (vector[2] * cos - vector[1] * sin) / np.sqrt((vector * vector).sum(0))
            return sideways

        return tilt(forces) - tilt(some.direction)

    miss = sideways_miss(start, np.arange(len(start)))
    end = start - np.where(miss > 0, math.pi, -math.pi)
    return _with_fixed_axis(rays, find_roots(sideways_miss, start, end, miss, -miss, _TOLERANCE))


def _reach(rays: Rays, forces: Array) -> Array:
    length = np.sqrt((forces * forces).sum(0))
    on_ray = np.abs(forces - length * rays.direction).max(0) < _ACCEPTED * length
    return np.where(on_ray, length, np.nan)


def shoot_level(rays: Rays) -> Hits:
    """With the neutral axis held level, and whatever holds it taking the sideways moment."""
    angle, depth = _with_fixed_axis(rays, np.where(rays.direction[2] < 0, -math.pi / 2, math.pi / 2))
    forces = rays.forces(angle, depth)
    forces[1] = 0
    return Hits(angle, depth, _reach(rays, forces))


def shoot(rays: Rays) -> Hits:
    """With the neutral axis free to turn."""
    _, mx, my = rays.direction
    start = np.where((mx == 0) & (my == 0), math.pi / 2, np.arctan2(my, mx))
    angle, _, bracket = _side_view(rays, start)
    depth = secant_point(*bracket)
    reach = _reach(rays, _newton(rays, angle, depth, bracket[0]))
    missed = np.flatnonzero(np.isnan(reach))
    if len(missed):
        rest = rays.take(missed)
        angle[missed], depth[missed] = _by_bracketing(rest, start[missed])
        reach[missed] = _reach(rest, rest.forces(angle[missed], depth[missed]))
    return Hits(angle, depth, reach)
