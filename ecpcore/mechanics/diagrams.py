"""Cuts through the failure surface: N–M curves, Mx–My contours and the moment capacity at a given N."""

import math

import numpy as np

from ecpcore.errors import SolverError
from ecpcore.mechanics.planes import Index, Model, depth_at
from ecpcore.mechanics.roots import falling_bracket, find_roots
from ecpcore.mechanics.shape import Array, Point
from ecpcore.mechanics.strength import Load, Strength, stack

UP = math.pi / 2
_SAMPLES = np.array([0, 0.05, 0.15, 0.3, 0.45, 0.58, 0.68, 0.8, 1])


def moment_direction(load: Load) -> Point:
    """The unit vector (Mx, My) of a load's moment; +Mx when it has none."""
    size = math.hypot(load[1], load[2])
    return (load[1] / size, load[2] / size) if size else (1.0, 0.0)


def _model(strength: Strength, steel: Array, direction: Point) -> Model:
    parabola = bool(strength.takes_parabola(np.array([[0.0, *direction]]))[0])
    return Model.of(strength.shape, stack([steel]), strength.laws, parabola)


def _loads(strength: Strength, model: Model, angle: Array, depth: Array) -> Array:
    """Rows of (N, Mx, My) on the failure surface."""
    return (model.own_forces(angle, depth) * strength.scale)[[0, 2, 1]].T


def _depths(count: int) -> Array:
    """From pure tension to pure compression, closest together where the curve bends."""
    inside = np.arange(count - 5) / (count - 6) * 1.3
    return np.concatenate([depth_at(inside), [0.77, 0.82, 0.88, 0.94, 1.0]])


def _under_flat_top(curve: Array, top: float) -> Array:
    """Cuts a line of (N, M) at the axial capacity."""
    over = curve[:, 0] > top
    edges = np.flatnonzero(over[:-1] != over[1:])
    start, end = curve[edges], curve[edges + 1]
    crossings = start + (top - start[:, :1]) / (end[:, :1] - start[:, :1]) * (end - start)
    return np.insert(curve, edges + 1, crossings, axis=0)[np.insert(~over, edges + 1, True)]


def _stays_in_plane(strength: Strength, loads: Array, direction: Point) -> bool:
    """Whether planes square to the moment gave no sideways moment, or a slab takes it."""
    if strength.shape.restrained and direction[1] == 0:
        return True
    sideways = loads[:, 2] * direction[0] - loads[:, 1] * direction[1]
    return bool(np.abs(sideways).max() < 1e-9 * strength.scale.max())


def _square_angle(strength: Strength, direction: Point) -> float:
    return math.atan2(direction[0] / strength.shape.depth, direction[1] / strength.shape.width)


def interaction_curve(
    strength: Strength, steel: Array, direction: Point = (1, 0), points: int = 100
) -> Array:
    """The closed curve, as rows of (N, M), with M measured along `direction` = (Mx, My)."""
    depths = _depths(points // 2)
    angle = _square_angle(strength, direction) + np.repeat([0.0, math.pi], len(depths))
    loads = _loads(
        strength, _model(strength, steel, direction), angle, np.concatenate([depths, depths[::-1]])
    )
    curve = np.column_stack([loads[:, 0], loads[:, 1:] @ direction])
    if not _stays_in_plane(strength, loads, direction):
        # The axis must turn to keep the moment in this plane: these points only aim the rays.
        aims = np.column_stack([curve[:, 0], curve[:, 1:] * direction])
        curve /= strength.solve(stack([steel]), aims).along_ray[:, None]
    return _under_flat_top(curve, strength.axial_capacity(steel))


def chart_curves(strength: Strength, steels: list[Array], points: int = 46) -> list[Array]:
    """The +Mx side of the curve of each arrangement. They must be symmetric about the y axis."""
    depths = _depths(points)
    stacked = np.repeat(stack(steels), points, axis=2)
    model = Model.of(
        strength.shape, stacked, strength.laws, not strength.laws.takes_block(strength.shape, False)
    )
    loads = _loads(strength, model, np.full(points * len(steels), UP), np.tile(depths, len(steels)))
    curves = loads[:, :2].reshape(len(steels), points, 2)
    return [
        _under_flat_top(curve, strength.axial_capacity(steel))
        for curve, steel in zip(curves, steels, strict=True)
    ]


def balanced_point(strength: Strength, steel: Array) -> Point:
    """(N, Mx) where the lowest steel yields just as the concrete crushes."""
    shape, laws = strength.shape, strength.laws
    yield_strain = laws.design_yield / laws.steel_modulus
    c = (shape.bounds[3] - steel[:, 1].min()) * laws.crushing_strain / (laws.crushing_strain + yield_strain)
    depth = depth_at(np.array([c / shape.depth]))
    n, moment, _ = _loads(strength, _model(strength, steel, (1, 0)), np.array([UP]), depth)[0]
    return float(n), float(moment)


def _at_force(strength: Strength, model: Model, force: float, angle: Array) -> Array | None:
    """For each axis angle, the failure load that has this N. None past either end."""
    target = force / strength.scale[0, 0]

    def residual(depth: Array, rows: Index) -> Array:
        shortfall: Array = target - model.own_forces(angle[rows], depth)[0]
        return shortfall

    a, b, fa, fb = falling_bracket(residual, len(angle), _SAMPLES)
    if (fa < 0).any() or (fb > 0).any():
        return None
    depth = find_roots(residual, a, b, fa, fb, 1e-8)
    loads = _loads(strength, model, angle, depth)
    if np.abs(loads[:, 0] - force).max() > 1e-5 * strength.scale[0, 0]:
        raise SolverError(f"no failure plane found at N = {force}")
    return loads


def contour(strength: Strength, steel: Array, force: float, points: int = 48) -> Array | None:
    """Rows of (Mx, My) around the surface at this N; None if the section cannot carry the N itself."""
    if force > strength.axial_capacity(steel):
        return None
    angle = np.arange(points, dtype=np.float64) * (2 * math.pi / points)
    found = _at_force(strength, _model(strength, steel, (1, 1)), force, angle)
    return None if found is None else found[:, 1:]


def moment_range(strength: Strength, steel: Array, force: float, direction: Point = (1, 0)) -> Point | None:
    """The least and the largest moment along `direction` that the section carries with this N.

    The least is negative, unless unequal steel needs some moment. None if no moment will do.
    """
    if force > strength.axial_capacity(steel):
        return None
    model = _model(strength, steel, direction)
    moments = None
    if strength.shape.is_round or 0 in direction:
        square = _square_angle(strength, direction)
        found = _at_force(strength, model, force, np.array([square + math.pi, square]))
        if found is not None and _stays_in_plane(strength, found, direction):
            moments = found[:, 1:] @ direction
    if moments is None:
        moments = _crossings(strength, model, force, direction)
    return (float(moments.min()), float(moments.max())) if len(moments) > 1 else None


def _crossings(strength: Strength, model: Model, force: float, direction: Point) -> Array:
    """Where the contour crosses the line of `direction`: a turn of the axis, then a closer look."""
    angle = (np.arange(25) * (math.pi / 12) + 0.01)[None, :]
    for _ in range(2):
        found = _at_force(strength, model, force, angle.ravel())
        if found is None:
            return np.empty(0)
        moments = found[:, 1:].reshape(*angle.shape, 2)
        along, sideways = moments @ direction, moments @ (-direction[1], direction[0])
        row, column = np.nonzero((sideways[:, :-1] > 0) != (sideways[:, 1:] > 0))
        if not len(row):
            return np.empty(0)
        first, second = (row, column), (row, column + 1)
        angle = np.linspace(angle[first], angle[second], 17, axis=1)
    fraction = sideways[first] / (sideways[first] - sideways[second])
    crossings: Array = along[first] + fraction * (along[second] - along[first])
    return crossings
