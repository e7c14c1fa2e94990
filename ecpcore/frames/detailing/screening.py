"""A quick bound on the utilisation of many loads in the plane, so that only the worst need the exact solver.

Failure planes at a few depths give a polygon inside each section's N–M curve.
"""

import math

import numpy as np

from ecpcore.frames.analysis.linear import Floats
from ecpcore.mechanics.planes import Model, growth
from ecpcore.mechanics.strength import Strength

_DEPTHS = np.array([0, 0.02, 0.06, 0.11, 0.17, 0.24, 0.33, 0.42, 0.5, 0.56, 0.62, 0.68, 0.73, 0.85, 1])
# Round the curve: from tension to compression with the top crushed, and back with the bottom crushed.
_ROUND = np.concatenate([_DEPTHS, _DEPTHS[::-1]])
_ANGLES = np.repeat([math.pi / 2, -math.pi / 2], len(_DEPTHS))
# For where the curve is not quite convex.
_MARGIN = 1.01
_NO_AREA = 1e-18


def upper_bounds(strength: Strength, steel: Floats, loads: Floats) -> Floats:
    """`steel` is [x, y or area; bar; section], and `loads` is [combination, section, (N, Mx, My)]."""
    count = steel.shape[2]
    model = Model.of(strength.shape, np.tile(steel, len(_ROUND)), strength.laws, parabola=False)
    corners = model.forces(np.repeat(_ANGLES, count), np.repeat(_ROUND, count), np.ones(len(_ROUND) * count))
    force, _, moment = corners.reshape(3, len(_ROUND), 1, count)
    vectors = np.moveaxis(loads[..., [0, 2, 1]], -1, 0) / strength.scale[..., None]

    # A load's ray leaves the polygon through the edge whose two corners lie on either side of it.
    aside = moment * vectors[0] - force * vectors[2]
    next_aside, next_force, next_moment = (np.roll(values, -1, axis=0) for values in (aside, force, moment))
    areas = np.maximum(moment * next_force - force * next_moment, _NO_AREA)
    is_crossed = (aside >= 0) & (next_aside <= 0)
    along_the_ray = np.where(is_crossed, (aside - next_aside) / areas, 0.0).max(axis=0)
    along_the_ray[~is_crossed.any(axis=0)] = np.inf

    # Under compression the safety factors grow by g, and the strength falls by no more than that.
    along_the_ray *= _MARGIN * growth(strength.laws, vectors, is_round=False)
    axial = loads[..., 0] / strength.laws.axial_capacity(strength.shape.area, steel[2].sum(axis=0))
    return np.asarray(np.maximum(along_the_ray, axial))
