"""Cuts the drawn bars at close stations, and checks each cut by strain compatibility.

A bar counts in proportion to its anchorage: nothing at its end, and in full from 60 φ on. Inside a joint
the section at the joint's face must carry the forces, up to the centre line's.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ecpcore.bars.layout import bar_area
from ecpcore.frames.analysis.diagrams import M, N
from ecpcore.frames.analysis.linear import Floats, Indices
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.steel import ANCHORAGE, Bar, Demand
from ecpcore.mechanics.shape import flanged, rectangle
from ecpcore.rules.materials import Materials

# A leg is a longitudinal bar if it leans less than this (a cosine) from the element.
ALONG = 0.8
# Keeps the solver's rays finite at a section with no anchored bar. In mm².
TRACE_OF_STEEL = 0.05


@dataclass(frozen=True)
class Cuts:
    """`levels` (above mid-depth) and `shares` (anchored, from 0 to 1; −1 if absent) are [leg, station].

    `beyond[end]` is how much of each bar lies past the cut, towards that end of the element.
    """

    demand: Demand
    stations: Floats
    depths: Floats
    bars: list[Bar]
    levels: Floats
    shares: Floats
    areas: Floats
    beyond: Floats

    def on_face(self, side: int, index: int) -> list[Bar]:
        """The main bars or hangers that a cross-section shows: of two that lap, the better anchored."""
        chosen: dict[tuple[int, int], Bar] = {}
        for leg in np.argsort(-self.shares[:, index] * self.areas[:, index], kind="stable"):
            bar = self.bars[leg]
            if self.shares[leg, index] >= 0 and self.levels[leg, index] * side > 0:
                is_home = bar.kind in ("main", "hanger") and self._is_own_face(leg, side)
                if is_home and not any(
                    row == bar.row and slot < bar.slot + bar.count and bar.slot < slot + other.count
                    for (row, slot), other in chosen.items()
                ):
                    chosen[bar.row, bar.slot] = bar
        return [chosen[key] for key in sorted(chosen)]

    def _is_own_face(self, leg: int, side: int) -> bool:
        """False for the end of a bar that has curled round to the far face."""
        twins = [at for at, bar in enumerate(self.bars) if bar is self.bars[leg]]
        longest = max(twins, key=lambda at: int((self.shares[at] >= 0).sum()))
        return bool(self.levels[longest][self.shares[longest] >= 0].sum() * side > 0)

    def cover(self, side: int) -> Floats:
        """From a face to the centroid of its bars, at each station."""
        is_face = np.array([bar.kind in ("main", "hanger") for bar in self.bars])[:, None]
        weights = np.where(is_face & (self.levels * side > 0) & (self.shares >= 0), self.areas, 0.0)
        insets = self.depths / 2 - side * self.levels
        return np.asarray((weights * insets).sum(axis=0) / np.maximum(weights.sum(axis=0), 1e-9))


def _runs_along(body: Body, start: complex, end: complex) -> bool:
    """For a leg in the element's own axes."""
    is_lengthwise = abs((end - start).real) > ALONG * abs(end - start)
    is_near = min(abs(start.imag), abs(end.imag)) < 2 * body.t + abs(body.top or 0)
    low, high = sorted((start.real, end.real))
    return is_lengthwise and is_near and high > body.clear[0] and low < body.clear[1]


def cut(demand: Demand, bars: list[Bar]) -> Cuts:
    body, element = demand.body, demand.body.element
    owners, rows = [], []
    for bar in bars:
        run, total = 0.0, bar.length
        for start, end in pairwise(map(element.local, bar.points)):
            if _runs_along(body, start, end):
                owners.append(bar)
                size = ANCHORAGE * bar.diameter, bar.count * bar_area(bar.diameter)
                rows.append((start.real, end.real, start.imag, end.imag, run, total, *size))
            run += abs(end - start)
    x0, x1, y0, y1, before, whole, anchorage, areas = np.array(rows).reshape(-1, 8).T[:, :, None]
    length = np.hypot(x1 - x0, y1 - y0)
    # The strength changes its slope where a bar ends and where it becomes fully anchored.
    kinks = [
        x0 + (x1 - x0) * np.clip((at - before) / length, 0, 1)
        for at in (0, anchorage, whole - anchorage, whole)
    ]
    events = np.concatenate([*kinks, np.array(body.clear)[:, None]]).ravel()
    stations = np.unique(
        np.concatenate(
            [demand.stations, events[(events >= body.clear[0]) & (events <= body.clear[1])]]
        ).round(3)
    )
    held = np.clip(stations, body.clear[0] + 0.01, body.clear[1] - 0.01)
    along = (held + 0.002 - x0) / (x1 - x0)
    depths, middles = np.array([(body.depth(s), body.middle(s)) for s in held.tolist()]).T
    levels, at = y0 + along * (y1 - y0) - middles, before + along * length
    present = (along >= 0) & (along < 1) & (np.abs(levels) < depths / 2)
    shares = np.where(present, np.clip((np.minimum(at, whole - at) + 0.02) / anchorage, 0, 1), -1.0)
    lean = np.abs(x1 - x0) / length
    behind = np.where(x1 > x0, at, whole - at)
    levels, areas = np.where(present, levels, 0.0), areas * lean + 0 * held
    return Cuts(demand, stations, depths, owners, levels, shares, areas, np.stack([behind, whole - behind]))


def _across(bar: Bar, cuts: Cuts) -> float:
    """The mean distance of a group's bars from the frame's plane, taken on the safe side."""
    reach = cuts.demand.body.element.b / 2 - cuts.demand.detailing.inset(bar.diameter)
    if bar.kind == "dowel" or bar.slot:
        return 0.0
    return reach * float(np.abs(np.linspace(-1, 1, bar.count)).mean())


def utilisations(cuts: Cuts, materials: Materials, where: Indices, loads: Floats) -> Floats:
    """Of each (N, Mx, My) at its own station.

    A shallower cut is the full section drawn to a smaller vertical scale, so a taper needs only one call.
    """
    body, flange = cuts.demand.body, cuts.demand.flange
    b, scale = body.element.b, body.t / cuts.depths[where]
    extremes = np.array([[0.45], [-0.45]]) * cuts.depths
    levels = np.vstack([cuts.levels, extremes])[:, where] * scale
    areas = (
        np.vstack([cuts.areas * np.maximum(cuts.shares, 0), 0 * extremes + TRACE_OF_STEEL])[:, where] * scale
    )
    steel = np.stack([0 * levels, levels, areas])
    if loads[:, 2].any():
        steel[0] += np.array([*(_across(bar, cuts) for bar in cuts.bars), 0, 0])[:, None]
        steel = np.concatenate([steel * np.array([sign, 1, 0.5])[:, None, None] for sign in (1, -1)], axis=1)
    loads = loads * np.column_stack([scale, scale**2, scale])
    result = np.zeros(len(loads))
    on_slab = (loads[:, 1] > 0) & (flange is not None)
    for chosen in (on_slab, ~on_slab):
        if chosen.any():
            shape = flanged("T", b, body.t, *flange) if flange and chosen is on_slab else rectangle(b, body.t)
            own, moved = steel[:, :, chosen], loads[chosen]
            own[1] += shape.origin[1]
            moved[:, 1] += moved[:, 0] * shape.origin[1]
            result[chosen] = materials.strength_of(shape).solve(own, moved).utilisation
    return result


def _outermost(force: Floats, moment: Floats) -> Floats:
    """Marks, in [combination, station], all but the loads that lie between others and so cannot govern."""
    turns = np.arange(8) * np.pi / 4
    x, y = (values / (np.ptp(values, axis=0) + 1.0) for values in (force, moment))
    picks = (np.cos(turns)[:, None, None] * x + np.sin(turns)[:, None, None] * y).argmax(axis=1)
    columns = np.arange(force.shape[1])
    px, py = x[picks, columns][:, None], y[picks, columns][:, None]
    outside = ((np.roll(px, -1, 0) - px) * (y - py) - (np.roll(py, -1, 0) - py) * (x - px) < -1e-6).any(
        axis=0
    )
    outside[picks, columns] = True
    return np.asarray(outside)


def loads_on(cuts: Cuts) -> tuple[Indices, Floats]:
    """Every load that can govern, with its station."""
    demand, stations = cuts.demand, cuts.stations
    forces = np.concatenate([demand.diagram.at(stations, before) for before in (False, True)], axis=1)
    forces[N] *= np.abs(forces[N]) > 1e-2
    forces[M] *= np.abs(forces[M]) > 10
    combination, where = np.nonzero(_outermost(forces[N], forces[M]))
    loads = [np.column_stack([forces[N][combination, where], forces[M][combination, where], 0 * where])]
    places, element = [where], demand.body.element
    # Buckling adds no moment at a hinge, so it is left out over the length in which the bars take hold.
    margin = [
        min(demand.anchorage + demand.body.zones[end], 0.4 * element.length) * element.pinned[end]
        for end in (0, 1)
    ]
    middle = np.flatnonzero((stations >= margin[0]) & (stations <= element.length - margin[1]))
    if demand.buckling:
        _, distinct = np.unique((cuts.areas * cuts.shares)[:, middle].round(), axis=1, return_index=True)
        for load in demand.buckling:
            places.append(middle[distinct])
            loads.append(np.tile(load, (len(distinct), 1)))
    return np.concatenate(places), np.concatenate(loads)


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

    def index(self, station: float) -> int:
        return int(np.abs(self.cuts.stations - station).argmin())

    def at(self, station: float) -> float:
        return float(self.ratios[self.where == self.index(station)].max())


def prove(demand: Demand, bars: list[Bar], materials: Materials) -> Proof:
    cuts = cut(demand, bars)
    where, loads = loads_on(cuts)
    return Proof(cuts, where, loads, utilisations(cuts, materials, where, loads))


def resistance(cuts: Cuts, materials: Materials, side: int) -> Floats:
    """The largest moment with `side` in tension, under the N that goes with each station's worst M."""
    forces = cuts.demand.diagram.at(cuts.stations)
    where = np.arange(len(cuts.stations))
    force = forces[N][(-side * forces[M]).argmax(axis=0), where]
    low = np.zeros(len(where))
    high = (materials.fy * cuts.areas.sum(axis=0) + np.maximum(force, 0)) * cuts.depths
    # Halving finds the edge even where the strength is not smooth; a last straight line sharpens it.
    below, above = 0 * low, 0 * low + np.inf
    for _ in range(9):
        middle = (low + high) / 2
        ratios = utilisations(cuts, materials, where, np.column_stack([force, -side * middle, 0 * force]))
        holds = ratios <= 1
        low, below = np.where(holds, middle, low), np.where(holds, ratios, below)
        high, above = np.where(holds, high, middle), np.where(holds, above, ratios)
    return np.asarray(low + (high - low) * (1 - below) / (above - below))
