"""Places every bar, proves the result, and adds steel wherever the proof falls short."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ecpcore.bars.layout import Layout
from ecpcore.bars.placing import place_faces
from ecpcore.frames.detailing.bending import bend
from ecpcore.frames.detailing.bond import Bond
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.curtailment import curtail, heaviest_steel
from ecpcore.frames.detailing.cuts import Cuts
from ecpcore.frames.detailing.extras import dowels, splitting_steel
from ecpcore.frames.detailing.laps import lapped
from ecpcore.frames.detailing.proof import Proof, prove
from ecpcore.frames.detailing.side_bars import side_bars, side_diameters
from ecpcore.frames.detailing.steel import Bar, Demand
from ecpcore.frames.detailing.strengthening import strengthen
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import Element, Side, tips_by_node
from ecpcore.mechanics.shape import rectangle
from ecpcore.rules.materials import Materials

_MOST_REPAIRS = 10
# If an element is still this overloaded after a few repairs, more bars are not the cure.
_HOPELESS = 3.0
_A_FEW_REPAIRS = 3


@dataclass(frozen=True)
class Reinforcement:
    """`strengthened` lists the elements that needed more steel, or longer bars, than the hand method gave."""

    bars: list[Bar]
    proofs: dict[Element, Proof]
    strengthened: list[Element]


def _whole_bars(
    concrete: Concrete, tracks: Sequence[Track], demands: Mapping[Element, Demand], pads: Sequence[str]
) -> Iterator[Bar]:
    """Every bar, however long."""
    tension_steel = dict.fromkeys(demands, 0.0)
    for track in tracks:
        stretches = curtail(track, demands, concrete.pours)
        for stretch in stretches:
            yield from bend(track, stretch, concrete, demands)
        for index, face in enumerate(track.faces):
            tension_steel[face.element] = max(
                tension_steel[face.element], heaviest_steel(track, index, stretches)
            )
    for element, demand in demands.items():
        demand.side_bars = side_diameters(demand, tension_steel[element])
        yield from side_bars(demand, concrete)
    for node, tips in tips_by_node(demands).items():
        tip = tips[0]
        if tip.kind.is_hinge:
            yield from dowels(tips, concrete, demands)
        if node in pads:
            yield from splitting_steel(demands[tip.element], tip.end)


def _is_worth_repair(proof: Proof, repairs: int) -> bool:
    if proof.utilisation <= 1 or repairs == _MOST_REPAIRS:
        return False
    return repairs < _A_FEW_REPAIRS or proof.utilisation < _HOPELESS


def reinforce(
    concrete: Concrete,
    tracks: Sequence[Track],
    demands: Mapping[Element, Demand],
    pads: Sequence[str],
    materials: Materials,
) -> Reinforcement:
    """Raises the demands as it goes. `pads` are the nodes that stand on one."""
    proofs: dict[Element, Proof] = {}
    proved_bars: dict[Element, list[Bar]] = {}
    strengthened: list[Element] = []
    repairs = 0
    while True:
        whole = _whole_bars(concrete, tracks, demands, pads)
        bars = [piece for bar in whole for piece in lapped(bar, demands, Bond(materials), concrete.pours)]
        for element, demand in demands.items():
            own = [bar for bar in bars if element in bar.elements]
            if own != proved_bars.get(element):
                proofs[element] = prove(demand, own, concrete.pours, materials)
                proved_bars[element] = own
        weak = [element for element, proof in proofs.items() if _is_worth_repair(proof, repairs)]
        if not weak:
            return Reinforcement(bars, proofs, list(dict.fromkeys(strengthened)))
        for element in weak:
            strengthen(proofs[element])
        strengthened += weak
        repairs += 1


def cross_section(cuts: Cuts, index: int) -> Layout | None:
    """The drawn bars at one cut, with their ties; None if they do not fit."""

    def diameters(side: Side) -> list[float]:
        return [bar.diameter for bar in cuts.on_face(side, index) for _ in range(bar.count)]

    demand, top, bottom = cuts.demand, diameters(Side.TOP), diameters(Side.BOTTOM)
    if not (top and bottom):
        return None
    b, t = demand.element.b, float(round(cuts.depths[index]))
    return place_faces(rectangle(b, t), b, demand.detailing, bottom, top, side=demand.side_bars)
