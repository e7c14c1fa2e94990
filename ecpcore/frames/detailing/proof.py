"""Checks each cut of the drawn bars by strain compatibility, for every load that can govern it."""

from dataclasses import dataclass
from itertools import chain

import numpy as np
from numpy.typing import NDArray

from ecpcore.frames.analysis.diagrams import Loading, M, N
from ecpcore.frames.analysis.linear import Floats, Indices
from ecpcore.frames.detailing.cuts import Cuts, cut
from ecpcore.frames.detailing.forces import on_both_sides
from ecpcore.frames.detailing.pours import Pours
from ecpcore.frames.detailing.screening import upper_bounds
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
# Loads with a bound this near the highest are solved first, up to so many.
_NEAR_THE_WORST = 0.9
_MOST_AT_FIRST = 80
# Near a hinge, no more than this share of a column is excused its buckling moment.
_MOST_EXCUSED = 0.4
# A taper is proved for buckling at one in so many of its cuts.
_TAPER_STRIDE = 4
_HALVINGS = 9
BUCKLING = -1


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


def _sections(cuts: Cuts, moments: Floats) -> list[tuple[Shape, NDArray[np.bool_]]]:
    """The shapes that carry these moments, each with those that it is for."""
    b, t, flange = cuts.demand.element.b, cuts.demand.body.t, cuts.demand.flange
    if not flange:
        return [(rectangle(b, t), np.full(moments.shape, True))]
    both = [
        (flanged("T", b, t, flange.width, flange.thickness), moments > 0),
        (rectangle(b, t), moments <= 0),
    ]
    return [(shape, chosen) for shape, chosen in both if chosen.any()]


def _about_the_centroid(shape: Shape, steel: Floats, loads: Floats) -> tuple[Floats, Floats]:
    """Levels and moments come about mid-depth, and the solver wants them about the centroid."""
    _, mid_depth = shape.origin
    steel, loads = steel.copy(), loads.copy()
    steel[_LEVEL] += mid_depth
    loads[..., _MOMENT] += loads[..., _FORCE] * mid_depth
    return steel, loads


def _to_full_depth(cuts: Cuts, where: Indices, loads: Floats) -> tuple[Floats, Floats]:
    """A shallower cut is the full section drawn to a smaller vertical scale, so a taper needs one shape."""
    scale = cuts.demand.body.t / cuts.depths[where]
    steel = _steel(cuts, where, scale, is_biaxial=bool(loads[..., _SIDEWAYS_MOMENT].any()))
    return steel, loads * np.column_stack([scale, scale**2, scale])


def utilisations(cuts: Cuts, materials: Materials, where: Indices, loads: Floats) -> Floats:
    """Of each (N, Mx, My), at the station with the index in `where`."""
    steel, loads = _to_full_depth(cuts, where, loads)
    ratios = np.zeros(len(loads))
    for shape, chosen in _sections(cuts, loads[:, _MOMENT]):
        own = _about_the_centroid(shape, steel[:, :, chosen], loads[chosen])
        ratios[chosen] = materials.strength_of(shape).solve(*own).utilisation
    return ratios


def plane_loads(cuts: Cuts) -> Floats:
    """[combination, station, (N, Mx, My)], from the diagrams."""
    forces = on_both_sides(cuts.demand.diagram, cuts.stations)
    force = np.where(np.abs(forces[N]) > _FORCE_NOISE, forces[N], 0.0)
    moment = np.where(np.abs(forces[M]) > _MOMENT_NOISE, forces[M], 0.0)
    return np.stack([force, moment, 0 * force], axis=-1)


def bounds_on(cuts: Cuts, materials: Materials, loads: Floats) -> Floats:
    """[combination, station]: quick to find, and never under the utilisation."""
    steel, loads = _to_full_depth(cuts, np.arange(len(cuts.stations)), loads)
    bounds = np.zeros(loads.shape[:2])
    for shape, chosen in _sections(cuts, loads[..., _MOMENT]):
        own = upper_bounds(materials.strength_of(shape), *_about_the_centroid(shape, steel, loads))
        bounds[chosen] = own[chosen]
    return bounds


def _excused_from_buckling(demand: Demand, end: End) -> float:
    """Buckling adds no moment at a hinge, so it is left out over the length in which the bars take hold."""
    if not demand.element.pinned[end]:
        return 0.0
    return min(demand.anchorage + demand.body.zones[end], _MOST_EXCUSED * demand.element.length)


def _buckling_places(cuts: Cuts) -> Indices:
    """One station for each different set of bars; in a taper, the last too, and others between."""
    demand = cuts.demand
    low, high = (demand.element.from_end(end, _excused_from_buckling(demand, end)) for end in End)
    middle = np.flatnonzero((cuts.stations >= low) & (cuts.stations <= high))
    _, distinct = np.unique(cuts.anchored_areas[:, middle].round(), axis=1, return_index=True)
    if demand.body.is_tapered:
        return np.unique([*middle[distinct], *middle[distinct - 1], *middle[::_TAPER_STRIDE]])
    return middle[distinct]


def _buckling_loads(cuts: Cuts) -> tuple[Indices, Floats]:
    loads = np.array(cuts.demand.buckling).reshape(-1, 3)
    places = _buckling_places(cuts) if len(loads) else np.zeros(0, dtype=np.intp)
    where, loads = np.tile(places, len(loads)), np.repeat(loads, len(places), axis=0)
    if cuts.demand.body.is_tapered and len(where):
        # It is slender only across the frame, so in the plane no cut has more than its own moments.
        moments = on_both_sides(cuts.demand.diagram, cuts.stations)[M][:, where]
        loads[:, _MOMENT] = loads[:, _MOMENT].clip(moments.min(axis=0), moments.max(axis=0))
    return where, loads


def _likely_to_govern(cuts: Cuts, moments: Floats, bounds: Floats) -> NDArray[np.bool_]:
    """Those near the worst; and each face's worst at its critical sections, and wherever it may fail."""
    demand, stations = cuts.demand, np.arange(len(cuts.stations))
    in_order = np.sort(bounds, axis=None)
    likely = bounds >= max(_NEAR_THE_WORST * in_order[-1], in_order[-min(_MOST_AT_FIRST, len(in_order))])
    is_critical = np.full(len(stations), False)
    for station in (0.0, demand.element.length / 2, demand.element.length, *chain(*demand.peaks.values())):
        is_critical[np.abs(cuts.stations - station).argmin()] = True
    for side in Side:
        own = np.where(side.pulling(moments) >= 0, bounds, -1.0)
        wanted = (own.max(axis=0) > 1) | is_critical
        likely[own.argmax(axis=0)[wanted], stations[wanted]] = True
    return np.asarray(likely)


@dataclass(frozen=True)
class Proof:
    """The utilisation of each load that was solved, at the station with the index in `where`.

    `loadings` holds each one's index in the demand's diagram, or `BUCKLING`. No other load is worse than all.
    """

    cuts: Cuts
    loadings: Indices
    where: Indices
    loads: Floats
    ratios: Floats

    @property
    def utilisation(self) -> float:
        return float(self.ratios.max())

    @property
    def worst_station(self) -> float:
        return float(self.cuts.stations[self.where[self.ratios.argmax()]])

    def loading(self, load: int) -> Loading | None:
        """None for the design loads of a slender column."""
        named = self.cuts.demand.diagram.loadings
        return None if self.loadings[load] == BUCKLING else named[self.loadings[load] % len(named)]

    def index(self, station: float) -> int:
        return int(np.abs(self.cuts.stations - station).argmin())

    def at(self, station: float) -> float:
        return float(self.ratios[self.where == self.index(station)].max())


def prove(demand: Demand, bars: list[Bar], pours: Pours, materials: Materials) -> Proof:
    cuts = cut(demand, bars, pours)
    in_the_plane = plane_loads(cuts)
    bounds = bounds_on(cuts, materials, in_the_plane)
    is_solved = _likely_to_govern(cuts, in_the_plane[..., _MOMENT], bounds)
    loadings, where = np.nonzero(is_solved)
    places, buckling = _buckling_loads(cuts)
    loadings = np.concatenate([loadings, np.full(len(places), BUCKLING)])
    where, loads = np.concatenate([where, places]), np.concatenate([in_the_plane[is_solved], buckling])
    ratios = utilisations(cuts, materials, where, loads)
    in_doubt = ~is_solved & (bounds > ratios.max())
    if ratios.max() <= 1 and in_doubt.any():
        more_loadings, more_where = np.nonzero(in_doubt)
        ratios = np.concatenate([ratios, utilisations(cuts, materials, more_where, in_the_plane[in_doubt])])
        loadings, where = np.concatenate([loadings, more_loadings]), np.concatenate([where, more_where])
        loads = np.concatenate([loads, in_the_plane[in_doubt]])
    return Proof(cuts, loadings, where, loads, ratios)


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
