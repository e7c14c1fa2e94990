"""Utilisation: each load over the capacity along its own ray, or over the axial capacity if that is more."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ecpcore.errors import SolverError
from ecpcore.mechanics.laws import Laws
from ecpcore.mechanics.planes import Model, axis_depth_ratio, growth
from ecpcore.mechanics.rays import Rays, shoot, shoot_level
from ecpcore.mechanics.shape import Array, Point, Shape

Load = tuple[float, float, float]
# Loads are solved in batches of about this many (load, corner or bar) pairs, to bound the memory.
_BATCH = 100_000


@dataclass(frozen=True)
class Outcome:
    """One entry for each load. `along_ray` and `axial` are the two ratios that make the utilisation."""

    along_ray: Array
    axial: Array
    g: Array
    angle: Array
    depth: Array

    @property
    def utilisation(self) -> Array:
        return np.maximum(self.along_ray, self.axial)


@dataclass(frozen=True)
class Failure:
    """The section at failure on one load's ray. `normal` points from the neutral axis to the crushed side.

    The axis is the line where (x, y) · normal = `offset`. Compression is positive.
    """

    load: Load
    utilisation: float
    along_ray: float
    g: float
    parabola: bool
    normal: Point
    offset: float
    c: float
    concrete_force: float
    strains: Array
    stresses: Array


def stack(steels: Sequence[Array]) -> Array:
    """Several arrangements as (x, y, area) × bars × arrangements, padded with bars of no area."""
    stacked = np.zeros((3, max(map(len, steels)), len(steels)))
    for column, steel in enumerate(steels):
        stacked[:, : len(steel), column] = steel.T
    return stacked


@dataclass(frozen=True)
class Strength:
    """A concrete section. Steel is passed to each call, since design tries many arrangements in one."""

    shape: Shape
    laws: Laws

    @property
    def scale(self) -> Array:
        """From the model's (N, along x, along y) to N and N·mm."""
        shape = self.shape
        force = self.laws.concrete_strength * shape.width * shape.depth
        return np.array([[force], [force * shape.width], [force * shape.depth]])

    def takes_parabola(self, loads: Array) -> Array:
        is_biaxial = (loads[:, 1] != 0) & (loads[:, 2] != 0)
        about_one, about_both = (self.laws.takes_block(self.shape, biaxial) for biaxial in (False, True))
        curved: Array = np.where(is_biaxial, not about_both, not about_one)
        return curved

    def axial_capacity(self, steel: Array) -> float:
        return float(self.laws.axial_capacity(self.shape.area, steel[:, 2].sum()))

    def tension_capacity(self, steel: Array) -> float:
        return float(steel[:, 2].sum()) * self.laws.design_yield

    def utilisations(self, steel: Array, loads: ArrayLike) -> Array:
        return self.solve(stack([steel]), loads).utilisation

    def solve(self, stacked: Array, loads: ArrayLike, parabola: bool | None = None) -> Outcome:
        """`stacked` holds one arrangement for all loads, or one for each. `parabola` overrides the rule."""
        rows = np.asarray(loads, dtype=float).reshape(-1, 3)
        vectors = rows.T[[0, 2, 1]] / self.scale
        size = np.sqrt((vectors * vectors).sum(0))
        g = growth(self.laws, vectors, self.shape.is_round)
        along_ray, angle, depth = np.zeros((3, len(rows)))
        curved = self.takes_parabola(rows) if parabola is None else np.full(len(rows), parabola)
        kinds = np.where(size > 0, curved + 2 * ((rows[:, 2] == 0) & self.shape.restrained), -1)
        edge_points = 12 if self.shape.is_circle else 3 * len(self.shape.outline)
        step = max(16, _BATCH // (edge_points + stacked.shape[1]))
        for kind in set(kinds.tolist()) - {-1}:
            model = Model.of(self.shape, stacked, self.laws, bool(kind % 2))
            alike = np.flatnonzero(kinds == kind)
            for start in range(0, len(alike), step):
                batch = alike[start : start + step]
                rays = Rays(model.take(batch), vectors[:, batch] / size[batch], g[batch])
                hits = shoot_level(rays) if kind > 1 else shoot(rays)
                along_ray[batch], angle[batch], depth[batch] = (
                    size[batch] / hits.reach,
                    hits.angle,
                    hits.depth,
                )
        if np.isnan(along_ray).any():
            raise SolverError(f"no failure plane found for the load {rows[np.isnan(along_ray)][0].tolist()}")
        axial = np.maximum(rows[:, 0], 0) / self.laws.axial_capacity(self.shape.area, stacked[2].sum(0))
        return Outcome(along_ray, axial, g, angle, depth)

    def failure(self, steel: Array, load: Load, outcome: Outcome, index: int) -> Failure:
        """Spells out entry `index` of an outcome that was solved for this steel and load."""
        shape, one = self.shape, slice(index, index + 1)
        parabola = bool(self.takes_parabola(np.array([load]))[0])
        model = Model.of(shape, stack([steel]), self.laws, parabola)
        concrete, strains = model.state(outcome.angle[one], outcome.depth[one])
        g, angle = float(outcome.g[index]), float(outcome.angle[index])
        normal = np.array([math.cos(angle) / shape.width, math.sin(angle) / shape.depth])
        normal /= math.hypot(*normal)
        levels = shape.corners @ normal
        c = float((levels.max() - levels.min()) * axis_depth_ratio(outcome.depth[one])[0])
        limit = self.laws.design_yield / g
        return Failure(
            load=load,
            utilisation=float(outcome.utilisation[index]),
            along_ray=float(outcome.along_ray[index]),
            g=g,
            parabola=parabola,
            normal=(float(normal[0]), float(normal[1])),
            offset=float(levels.max()) - c,
            c=c,
            concrete_force=float(concrete[0, 0] * self.scale[0, 0]) / g,
            strains=strains[:, 0],
            stresses=np.clip(self.laws.steel_modulus * strains[:, 0], -limit, limit),
        )

    def worst_failure(self, steel: Array, loads: Sequence[Load]) -> Failure:
        outcome = self.solve(stack([steel]), loads)
        worst = int(outcome.utilisation.argmax())
        return self.failure(steel, loads[worst], outcome, worst)
