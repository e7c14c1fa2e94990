"""Many bracketed roots at once. SciPy has this, but is too heavy for the way to an answer."""

from collections.abc import Callable

import numpy as np

from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array

Residual = Callable[[Array, Index], Array]
_MAX_STEPS = 200


def falling_bracket(residual: Residual, count: int, samples: Array) -> tuple[Array, Array, Array, Array]:
    """For each of `count` falling functions, the two samples around its first zero and its values there."""
    rows = np.arange(count)
    values = residual(np.tile(samples, count), np.repeat(rows, len(samples))).reshape(count, -1)
    past = values <= 0
    past[:, -1] = True
    upper = np.maximum(past.argmax(1), 1)
    return samples[upper - 1], samples[upper], values[rows, upper - 1], values[rows, upper]


def secant_point(a: Array, b: Array, fa: Array, fb: Array) -> Array:
    fall = fa - fb
    return a + (b - a) * np.minimum(np.maximum(fa / np.where(fall == 0, 1.0, fall), 0), 1)


def find_roots(residual: Residual, a: Array, b: Array, fa: Array, fb: Array, tolerance: float) -> Array:
    """Anderson–Björck with an occasional halving. Gives the best point found: the caller checks it."""
    roots = np.where(np.abs(fa) < np.abs(fb), a, b)
    rows = np.flatnonzero((np.minimum(np.abs(fa), np.abs(fb)) > tolerance) & (fa * fb < 0))
    a, b, fa, fb = a[rows], b[rows], fa[rows], fb[rows]
    for step in range(_MAX_STEPS):
        if not len(rows):
            break
        x = (a + b) / 2 if step > 5 and step % 3 == 0 else a + (b - a) * fa / (fa - fb)
        fx = residual(x, rows)
        roots[rows] = x
        crossed = fx * fb < 0
        shrink = 1 - fx / fb
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa * np.where(shrink > 0, shrink, 0.5))
        b, fb = x, fx
        going = (np.abs(fx) > tolerance) & (np.abs(b - a) > 1e-14)
        if not going.all():
            rows, a, b, fa, fb = rows[going], a[going], b[going], fa[going], fb[going]
    return roots
