"""Raises an element's demand wherever the proof of its drawn bars fell short."""

import math

import numpy as np

from ecpcore.bars.layout import bar_area
from ecpcore.frames.detailing.cuts import Cuts
from ecpcore.frames.detailing.proof import Proof
from ecpcore.frames.detailing.steel import BarKind, Demand
from ecpcore.frames.elements import End, Side

# Under this e/t a load is mostly axial, and both faces help to carry it.
_MOSTLY_AXIAL = 0.3
# Bars within this share of the depth from its middle belong to neither face.
_MIDDLE_BAND = 0.1
# One repair multiplies a face's steel by at most this, and a hinge's dowels by this besides one more bar.
_LARGEST_STEP = 1.5
_DOWEL_STEP = 1.15


def _hinge_beside(demand: Demand, station: float) -> End | None:
    """The hinge, if any, so near that the main bars have hardly taken hold and the dowels do the work."""
    element = demand.element
    end = element.nearer_end(station)
    is_near = element.from_end(end, station) < demand.anchorage / 2
    return end if is_near and element.ends[end].is_hinge else None


def _bars_for(cuts: Cuts, side: Side, index: int, ratio: float) -> int:
    """The face's anchored main steel at a cut, raised in proportion to the overload."""
    is_main = np.array([bar.kind in (BarKind.MAIN, BarKind.STARTER) for bar in cuts.bars], dtype=bool)
    is_on_the_face = cuts.levels[:, index] * side > _MIDDLE_BAND * cuts.depths[index]
    anchored = float(cuts.anchored_areas[is_main & is_on_the_face, index].sum())
    return math.ceil(anchored / bar_area(cuts.demand.diameter) * min(ratio, _LARGEST_STEP))


def strengthen(proof: Proof) -> None:
    """Each weak place gains at least one bar."""
    cuts, demand = proof.cuts, proof.cuts.demand
    before = {side: counts.copy() for side, counts in demand.bars.items()}
    station_spacing = np.diff(demand.stations).max()
    weak_hinges = set()
    for overload in np.flatnonzero(proof.ratios > 1).tolist():
        loading = proof.loading(overload)
        if loading is None or loading.effect == "storey_sway":
            demand.has_bars_for_buckling = True
        index = int(proof.where[overload])
        force, moment, sideways_moment = proof.loads[overload]
        station = float(cuts.stations[index])
        is_axial = abs(moment) < _MOSTLY_AXIAL * abs(force) * demand.body.t
        hinge = _hinge_beside(demand, station)
        if is_axial and hinge is not None:
            weak_hinges.add(hinge)
            continue
        near = np.abs(demand.stations - station) <= station_spacing
        sides = list(Side) if is_axial or sideways_moment else [Side.pulled_by(moment)]
        for side in sides:
            one_more = before[side][near].min() + 1
            wanted = max(one_more, _bars_for(cuts, side, index, proof.ratios[overload]))
            demand.bars[side][near] = np.maximum(demand.bars[side][near], wanted)
    for end in weak_hinges:
        demand.dowels[end] = _DOWEL_STEP * demand.dowels[end] + bar_area(demand.diameter)
