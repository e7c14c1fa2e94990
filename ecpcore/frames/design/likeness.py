"""Like members share like bars, so that a frame has few marks and few sections."""

from collections.abc import Hashable, Iterable, Mapping

import numpy as np

from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.floors import stacked_columns
from ecpcore.frames.detailing.steel import Demand
from ecpcore.frames.elements import Element, Side
from ecpcore.rules.frames import SHARED_BARS


def like_bodies(bodies: Iterable[Body]) -> list[list[Element]]:
    """In groups of one role, size, length and kind of ends."""
    groups: dict[Hashable, list[Element]] = {}
    for body in bodies:
        element = body.element
        likeness = element.role, element.b, body.depths, round(element.length), element.ends, element.pinned
        groups.setdefault(likeness, []).append(element)
    return list(groups.values())


def _counts(demand: Demand, stations: Floats) -> Floats:
    """[face, station]"""
    return np.array([np.interp(stations, demand.stations, demand.bars[side]).round() for side in Side])


def _fellows(group: list[Demand]) -> list[list[Demand]]:
    """From the heaviest down, each joins the first set whose bars would then waste little in any of them."""
    stations, least = group[0].stations, group[0].least
    needs = sorted(
        ((np.maximum(_counts(demand, stations), least), demand) for demand in group),
        key=lambda pair: -pair[0].sum(),
    )
    sets: list[tuple[Floats, list[Demand]]] = []
    for own, demand in needs:
        for shared, fellows in sets:
            if own.sum() >= SHARED_BARS.value * np.maximum(shared, own).sum():
                np.maximum(shared, own, out=shared)
                fellows.append(demand)
                break
        else:
            sets.append((own, [demand]))
    return [fellows for _, fellows in sets]


def _share(fellows: list[Demand]) -> None:
    """Each takes the most that any needs, station by station."""
    shared = [np.max([_counts(other, one.stations) for other in fellows], axis=0) for one in fellows]
    for demand, counts in zip(fellows, shared, strict=True):
        demand.bars = dict(zip(Side, counts, strict=True))
        demand.fellows = tuple(one.element for one in fellows)


def _make_uniform(column: Demand) -> None:
    """Under another column it has the same bars on both faces, from floor to floor."""
    most = max(counts.max() for counts in column.bars.values())
    column.bars = {side: np.full(len(column.stations), most) for side in Side}


def share_bars(demands: Mapping[Element, Demand]) -> None:
    """Like members that need nearly the same bars are reinforced alike."""
    for lower, _ in stacked_columns(demands):
        _make_uniform(demands[lower])
    for group in like_bodies(demand.body for demand in demands.values()):
        for fellows in _fellows([demands[element] for element in group]):
            _share(fellows)
