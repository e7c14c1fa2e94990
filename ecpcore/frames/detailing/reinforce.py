"""Places every bar, proves the result, and adds steel wherever the proof falls short."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ecpcore.bars.layout import Layout, bar_area
from ecpcore.bars.placing import place_faces
from ecpcore.frames.detailing.bending import bend, lapped
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.curtailment import curtail
from ecpcore.frames.detailing.extras import dowels, side_bars, side_levels, splitting_steel
from ecpcore.frames.detailing.proof import Cuts, Proof, prove
from ecpcore.frames.detailing.steel import Bar, Demand
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import SIDES, Element, tips_by_node
from ecpcore.mechanics.shape import rectangle
from ecpcore.rules.materials import Materials

MAX_REPAIRS = 10
# Past this, more bars are not the cure.
HOPELESS = 3.0


@dataclass(frozen=True)
class Reinforcement:
    """`strengthened` lists the elements that needed more steel, or longer bars, than the hand method gave."""

    bars: list[Bar]
    proofs: dict[Element, Proof]
    strengthened: list[Element]


def _place(
    concrete: Concrete, tracks: Sequence[Track], demands: Mapping[Element, Demand], pads: Sequence[str]
) -> list[Bar]:
    bars = [
        bar
        for track in tracks
        for stretch in curtail(track, demands) or []
        for bar in bend(track, stretch, concrete, demands)
    ]
    for demand in demands.values():
        bars += side_bars(demand, concrete)
    for node, tips in tips_by_node(list(demands)).items():
        element, end = tips[0]
        if element.ends[end] in ("foot", "crown"):
            bars += dowels(tips, concrete, demands)
        if node in pads:
            bars += splitting_steel(demands[element], end)
    return [piece for bar in bars for piece in lapped(bar, demands)]


def _strengthen(proof: Proof) -> None:
    cuts, demand = proof.cuts, proof.cuts.demand
    body, element = demand.body, demand.body.element
    before, dowelled = {side: counts.copy() for side, counts in demand.bars.items()}, set()
    for at in np.flatnonzero(proof.ratios > 1).tolist():
        index, (force, moment, sideways) = proof.where[at], proof.loads[at]
        station = float(cuts.stations[index])
        is_axial = abs(moment) < 0.3 * abs(force) * body.t
        end = int(station > element.length / 2)
        if (
            is_axial
            and element.ends[end] in ("foot", "crown")
            and element.from_end(end, station) < demand.anchorage / 2
        ):
            dowelled.add(end)
            continue
        near = np.abs(demand.stations - station) <= np.diff(demand.stations).max()
        for side in SIDES if is_axial or sideways else (1 if moment < 0 else -1,):
            is_main = np.array([bar.kind in ("main", "starter") for bar in cuts.bars], dtype=bool)
            own = is_main & (cuts.levels[:, index] * side > 0.1 * cuts.depths[index])
            anchored = (cuts.areas[own, index] * np.maximum(cuts.shares[own, index], 0)).sum()
            needed = np.ceil(anchored / bar_area(demand.diameter) * min(proof.ratios[at], 1.5))
            wanted = max(needed, before[side][near].min() + 1)
            demand.bars[side][near] = np.maximum(demand.bars[side][near], wanted)
    for end in dowelled:
        demand.dowels[end] = 1.15 * demand.dowels[end] + bar_area(demand.diameter)


def reinforce(
    concrete: Concrete,
    tracks: Sequence[Track],
    demands: Mapping[Element, Demand],
    pads: Sequence[str],
    materials: Materials,
) -> Reinforcement:
    """Raises the demands as it goes. `pads` are the nodes that stand on one."""
    proofs: dict[Element, Proof] = {}
    proved: dict[Element, list[Bar]] = {}
    strengthened: dict[Element, None] = {}
    for attempt in range(MAX_REPAIRS + 1):
        bars = _place(concrete, tracks, demands, pads)
        for element, demand in demands.items():
            own = [bar for bar in bars if element in bar.elements]
            if own != proved.get(element):
                proofs[element], proved[element] = prove(demand, own, materials), own
        weak = [element for element, proof in proofs.items() if proof.utilisation > 1]
        weak = [element for element in weak if attempt < 3 or proofs[element].utilisation < HOPELESS]
        if not weak or attempt == MAX_REPAIRS:
            break
        for element in weak:
            _strengthen(proofs[element])
            strengthened[element] = None
    return Reinforcement(bars, proofs, list(strengthened))


def cross_section(cuts: Cuts, index: int) -> Layout | None:
    """The drawn bars at one cut, with their ties; None if they do not fit."""
    demand, b, t = cuts.demand, cuts.demand.body.element.b, float(round(cuts.depths[index]))
    top, bottom = (
        [bar.diameter for bar in cuts.on_face(side, index) for _ in range(bar.count)] for side in SIDES
    )
    levels, diameter = side_levels(demand)
    shape = rectangle(b, t)
    return (
        place_faces(shape, b, demand.detailing, bottom, top, [diameter] * levels) if top and bottom else None
    )
