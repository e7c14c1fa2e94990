"""Checks each cut of the drawn bars by strain compatibility, for every load that can govern it."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ecpcore.frames.analysis.diagrams import M, N
from ecpcore.frames.analysis.linear import Floats, Indices
from ecpcore.frames.detailing.cuts import Cuts, cut
from ecpcore.frames.detailing.forces import on_both_sides
from ecpcore.frames.detailing.pours import Pours
from ecpcore.frames.detailing.steel import Bar, BarKind, Demand
from ecpcore.frames.elements import End, Side
from ecpcore.mechanics.shape import Shape, flanged, rectangle
from ecpcore.rules.materials import Materials

# The columns of a load, and the rows of the solver's steel.
_FORCE, _MOMENT, _SIDEWAYS_MOMENT = range(3)
_ACROSS, _LEVEL, _AREA = range(3)
# A speck of steel near each face keeps the solver's rays finite at a section with no anchored bar.
_SPECK_AREA = 0.05
_SPECK_LEVELS = np.array([[0.45], [-0.45]])
# What the analysis leaves of a zero, in N and N·mm.
_FORCE_NOISE = 1e-2
_MOMENT_NOISE = 10.0
# Loads are screened by an octagon through the outermost ones.
_SCREEN_DIRECTIONS = np.arange(8) * np.pi / 4
_ON_THE_SCREEN = 1e-6
# Near a hinge, no more than this share of a column is excused its buckling moment.
_MOST_EXCUSED = 0.4
_HALVINGS = 9


def _distance_from_the_plane(bar: Bar, demand: Demand) -> float:
    """The mean for a group's bars. Those that may stand near the middle are put there, on the safe side."""
    if bar.kind == BarKind.DOWEL or bar.slot:
        return 0.0
    outermost = demand.element.b / 2 - demand.detailing.inset(bar.diameter)
    return outermost * float(np.abs(np.linspace(-1, 1, bar.count)).mean())


def _steel(cuts: Cuts, where: Indices, scale: Floats, *, is_biaxial: bool) -> Floats:
    """[across, level or area; bar; load]. For a sideways moment, half of each group stands on each side."""
    speck_levels = _SPECK_LEVELS * cuts.depths
    levels = np.vstack([cuts.levels, speck_levels])[:, where] * scale
    areas = np.vstack([cuts.anchored_areas, np.full_like(speck_levels, _SPECK_AREA)])[:, where] * scale
    across = np.zeros_like(levels)
    if not is_biaxial:
        return np.stack([across, levels, areas])
    for leg, bar in enumerate(cuts.bars):
        across[leg] = _distance_from_the_plane(bar, cuts.demand)
    return np.concatenate([np.stack([half, levels, areas / 2]) for half in (across, -across)], axis=1)


def _solve(shape: Shape, materials: Materials, steel: Floats, loads: Floats) -> Floats:
    """Levels and moments come about mid-depth, and the solver wants them about the centroid."""
    _, mid_depth = shape.origin
    steel[_LEVEL] += mid_depth
    loads[:, _MOMENT] += loads[:, _FORCE] * mid_depth
    return materials.strength_of(shape).solve(steel, loads).utilisation


def utilisations(cuts: Cuts, materials: Materials, where: Indices, loads: Floats) -> Floats:
    """Of each (N, Mx, My), at the station with the index in `where`.

    A shallower cut is the full section drawn to a smaller vertical scale, so a taper needs only one call.
    """
    b, t, flange = cuts.demand.element.b, cuts.demand.body.t, cuts.demand.flange
    scale = t / cuts.depths[where]
    steel = _steel(cuts, where, scale, is_biaxial=bool(loads[:, _SIDEWAYS_MOMENT].any()))
    loads = loads * np.column_stack([scale, scale**2, scale])
    if flange:
        sags = loads[:, _MOMENT] > 0
        sections = [(flanged("T", b, t, flange.width, flange.thickness), sags), (rectangle(b, t), ~sags)]
    else:
        sections = [(rectangle(b, t), np.full(len(loads), True))]
    ratios = np.zeros(len(loads))
    for shape, chosen in sections:
        if chosen.any():
            ratios[chosen] = _solve(shape, materials, steel[:, :, chosen], loads[chosen])
    return ratios


def _can_govern(force: Floats, moment: Floats) -> NDArray[np.bool_]:
    """[combination, station]. A load that lies between others on the interaction diagram cannot."""
    x, y = (values / (np.ptp(values, axis=0) + 1.0) for values in (force, moment))
    directions = _SCREEN_DIRECTIONS[:, None, None]
    outermost = (np.cos(directions) * x + np.sin(directions) * y).argmax(axis=1)
    stations = np.arange(force.shape[1])
    corner_x, corner_y = x[outermost, stations][:, None], y[outermost, stations][:, None]
    edge_x, edge_y = (np.roll(corners, -1, axis=0) - corners for corners in (corner_x, corner_y))
    inside_the_edge = edge_x * (y - corner_y) - edge_y * (x - corner_x)
    governs = (inside_the_edge < -_ON_THE_SCREEN).any(axis=0)
    governs[outermost, stations] = True
    return np.asarray(governs)


def _first_order_loads(cuts: Cuts) -> tuple[Indices, Floats]:
    forces = on_both_sides(cuts.demand.diagram, cuts.stations)
    force = np.where(np.abs(forces[N]) > _FORCE_NOISE, forces[N], 0.0)
    moment = np.where(np.abs(forces[M]) > _MOMENT_NOISE, forces[M], 0.0)
    governs = _can_govern(force, moment)
    _, where = np.nonzero(governs)
    return where, np.column_stack([force[governs], moment[governs], np.zeros(len(where))])


def _excused_from_buckling(demand: Demand, end: End) -> float:
    """Buckling adds no moment at a hinge, so it is left out over the length in which the bars take hold."""
    if not demand.element.pinned[end]:
        return 0.0
    return min(demand.anchorage + demand.body.zones[end], _MOST_EXCUSED * demand.element.length)


def _buckling_places(cuts: Cuts) -> Indices:
    """One station for each different set of bars."""
    demand = cuts.demand
    low, high = (demand.element.from_end(end, _excused_from_buckling(demand, end)) for end in End)
    middle = np.flatnonzero((cuts.stations >= low) & (cuts.stations <= high))
    _, distinct = np.unique(cuts.anchored_areas[:, middle].round(), axis=1, return_index=True)
    return middle[distinct]


def loads_on(cuts: Cuts) -> tuple[Indices, Floats]:
    """Every load that can govern, with the index of its station."""
    where, loads = _first_order_loads(cuts)
    if cuts.demand.buckling:
        places = _buckling_places(cuts)
        for load in cuts.demand.buckling:
            where = np.concatenate([where, places])
            loads = np.concatenate([loads, np.tile(load, (len(places), 1))])
    return where, loads


@dataclass(frozen=True)
class Proof:
    """The utilisation of each load of `loads_on`."""

    cuts: Cuts
    where: Indices
    loads: Floats
    ratios: Floats

    @property
    def utilisation(self) -> float:
        return float(self.ratios.max())

    @property
    def worst_station(self) -> float:
        return float(self.cuts.stations[self.where[self.ratios.argmax()]])

    def index(self, station: float) -> int:
        return int(np.abs(self.cuts.stations - station).argmin())

    def at(self, station: float) -> float:
        return float(self.ratios[self.where == self.index(station)].max())


def prove(demand: Demand, bars: list[Bar], pours: Pours, materials: Materials) -> Proof:
    cuts = cut(demand, bars, pours)
    where, loads = loads_on(cuts)
    return Proof(cuts, where, loads, utilisations(cuts, materials, where, loads))


def resistance(cuts: Cuts, materials: Materials, side: int) -> Floats:
    """The largest moment with `side` in tension, under the N that goes with each station's worst M."""
    face, forces = Side(side), cuts.demand.diagram.at(cuts.stations)
    where = np.arange(len(cuts.stations))
    force = forces[N][face.pulling(forces[M]).argmax(axis=0), where]
    zeros = np.zeros(len(where))
    safe, unsafe = zeros, (materials.fy * cuts.areas.sum(axis=0) + np.maximum(force, 0)) * cuts.depths
    safe_ratio, unsafe_ratio = zeros, np.full(len(where), np.inf)
    # Halving finds the edge even where the strength is not smooth; a last straight line sharpens it.
    for _ in range(_HALVINGS):
        trial = (safe + unsafe) / 2
        ratio = utilisations(cuts, materials, where, np.column_stack([force, face.pulling(trial), zeros]))
        holds = ratio <= 1
        safe, safe_ratio = np.where(holds, trial, safe), np.where(holds, ratio, safe_ratio)
        unsafe, unsafe_ratio = np.where(holds, unsafe, trial), np.where(holds, unsafe_ratio, ratio)
    return np.asarray(safe + (unsafe - safe) * (1 - safe_ratio) / (unsafe_ratio - safe_ratio))
