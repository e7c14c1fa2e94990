"""The forces on a section at failure, for many strain planes at once, integrated exactly.

A failure plane is (angle, depth). `angle` points from the neutral axis to the crushed fibre. `depth` runs
from 0 (pure tension) to 1 (pure compression). The section is squeezed into a unit box first: planes stay
planes, and a thin wall becomes as well conditioned as a square column.
"""

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ecpcore.mechanics.laws import Laws
from ecpcore.mechanics.shape import Array, Shape
from ecpcore.mechanics.zones import CircleZones, PolygonZones, clamp

Index = NDArray[np.intp]
DEPTH_MARGIN = 1e-10
_GROWTH_PASSES = 6


def axis_depth_ratio(depth: Array) -> Array:
    """The neutral axis depth c over the section's height across that axis."""
    inside = clamp(depth, DEPTH_MARGIN, 1 - DEPTH_MARGIN)
    return 0.5 * inside / (1 - inside)


def depth_at(ratio: Array) -> Array:
    return ratio / (ratio + 0.5)


def growth(laws: Laws, forces: Array, is_round: bool) -> Array:
    """g for each column of (N, moment along x, moment along y), in the unit box."""
    moment = np.hypot(forces[1], forces[2]) if is_round else np.maximum(np.abs(forces[1]), np.abs(forces[2]))
    ratio = moment / np.maximum(forces[0], 1e-100)
    return np.where(forces[0] > 0, laws.growth(ratio), 1.0)


@dataclass(frozen=True)
class Model:
    """Forces are rows (N, ∫σx, ∫σy) over concrete strength × width × depth, with a column for each plane.

    `steel` is (x, y, area) × bars × planes; with one column, all planes share the same bars.
    `radius` is a true circle's, and 0 for a polygon.
    """

    x: Array
    y: Array
    steel: Array
    parabola: bool
    is_round: bool
    laws: Laws
    radius: float

    @staticmethod
    def of(shape: Shape, steel: Array, laws: Laws, parabola: bool) -> "Model":
        closed = np.concatenate([shape.corners, shape.corners[:1]])
        box = np.array([shape.width, shape.depth, shape.width * shape.depth])
        return Model(
            closed[:, :1] / shape.width,
            closed[:, 1:] / shape.depth,
            steel / box[:, None, None],
            parabola,
            shape.is_round,
            laws,
            shape.radius / shape.width if shape.is_circle else 0.0,
        )

    def take(self, planes: Index) -> "Model":
        return self if self.steel.shape[2] == 1 else replace(self, steel=self.steel[:, :, planes])

    def forces(self, angle: Array, depth: Array, g: Array) -> Array:
        return self._total(*self.state(angle, depth), g)

    def own_forces(self, angle: Array, depth: Array) -> Array:
        """With the safety factors that each plane's own eccentricity calls for."""
        concrete, strain = self.state(angle, depth)
        g = np.ones_like(depth)
        for _ in range(_GROWTH_PASSES):
            forces = self._total(concrete, strain, g)
            previous, g = g, growth(self.laws, forces, self.is_round)
            if np.abs(g - previous).max() < 1e-6:
                break
        return forces

    def _total(self, concrete: Array, strain: Array, g: Array) -> Array:
        laws = self.laws
        limit = laws.design_yield / laws.concrete_strength / g
        force = clamp(laws.steel_modulus / laws.concrete_strength * strain, -limit, limit) * self.steel[2]
        total = concrete / g
        total[0] += force.sum(0)
        total[1:] += (force * self.steel[:2]).sum(1)
        return total

    def state(self, angle: Array, depth: Array) -> tuple[Array, Array]:
        """The concrete's forces at g = 1, and each bar's strain (compression positive)."""
        laws, cos, sin = self.laws, np.cos(angle), np.sin(angle)
        zones = CircleZones(self.radius) if self.radius else PolygonZones.turned(self.x, self.y, cos, sin)
        top, height = zones.top, zones.height
        c = height * axis_depth_ratio(depth)
        if self.parabola:
            plateau = (1 - laws.plateau_strain / laws.crushing_strain) * np.minimum(c, height)
            curvature = laws.plateau_strain / (c - plateau)
            sums = zones.flat(top - plateau) + zones.curved(top - c, top - plateau)
        else:
            curvature = laws.crushing_strain / c
            sums = zones.flat(top - laws.block_depth_ratio * c)
        force, along_u, along_v = sums * laws.peak_ratio
        concrete = np.array([force, along_u * sin + along_v * cos, along_v * sin - along_u * cos])
        return concrete, curvature * (self.steel[0] * cos + self.steel[1] * sin - top + c)
