"""Where the drawn bars cannot be given the anchorage that the code asks for."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise

from ecpcore.drawing.plane import distance_to, path_length
from ecpcore.frames.detailing.cuts import Cuts, development
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.steel import Bar, BarKind
from ecpcore.frames.elements import Element, End, Side, Tip

# In mm.
_TOLERANCE = 1.0


@dataclass(frozen=True)
class Anchorage:
    """Of a group of bars, beyond the face of a joint or the centre of a hinge."""

    tip: Tip
    diameter: float
    provided: float
    needed: float

    @property
    def share(self) -> float:
        return self.provided / self.needed


def _of_a_face(cuts: Cuts, side: Side, end: End, index: int) -> Anchorage | None:
    """Of the bars that hold the stirrups' corners; of two that lap, the better anchored."""
    tip = Tip(cuts.demand.element, end)
    found = [
        Anchorage(tip, bar.diameter, float(cuts.beyond[end][leg, index]), float(cuts.needed[end][leg, 0]))
        for leg, bar in enumerate(cuts.bars)
        if bar.kind in (BarKind.MAIN, BarKind.STARTER) and bar.is_base and not bar.level
        if cuts.is_on(side, leg, index)
    ]
    return max(found, key=lambda anchorage: anchorage.share, default=None)


def _of_dowel(dowel: Bar, tip: Tip, detail: Detail) -> Iterator[Anchorage]:
    """Both ways from the hinge, if it passes through this one."""
    demand = detail.demand(tip.element)
    centre = demand.body.centre(tip.end)
    gaps = [distance_to(centre, leg) for leg in pairwise(dowel.stem)]
    if min(gaps) < demand.body.depths[tip.end] / 2:
        before = path_length([*dowel.stem[: gaps.index(min(gaps)) + 1], centre])
        for end, provided in ((End.START, before), (End.FINISH, path_length(dowel.stem) - before)):
            needed = development(dowel, end, demand.bond, detail.concrete.pours)
            yield Anchorage(tip, dowel.diameter, provided, needed)


def _anchorages(tip: Tip, detail: Detail) -> Iterator[Anchorage]:
    proof = detail.steel.proofs[tip.element]
    demand = proof.cuts.demand
    if tip.kind.is_hinge:
        for bar in detail.steel.bars:
            if bar.kind == BarKind.DOWEL and tip.element in bar.elements:
                yield from _of_dowel(bar, tip, detail)
    elif not tip.kind.stops_bars:
        index = proof.index(demand.body.clear[tip.end])
        for side in Side:
            if demand.is_pulled(side, tip.end) and (found := _of_a_face(proof.cuts, side, tip.end, index)):
                yield found


def short_anchorages(element: Element, detail: Detail) -> Iterator[Anchorage]:
    """The worst at each end that has one."""
    for end in End:
        own = _anchorages(Tip(element, end), detail)
        if short := [one for one in own if one.provided < one.needed - _TOLERANCE]:
            yield min(short, key=lambda anchorage: anchorage.share)


def is_lapped(bar: Bar, detail: Detail) -> bool:
    """With another piece, with a starter, or with the hangers that share its elements."""
    neighbours = (other for element in bar.elements for other in detail.steel.proofs[element].cuts.bars)
    return any(bar.laps) or any(other.kind == BarKind.HANGER for other in neighbours)
