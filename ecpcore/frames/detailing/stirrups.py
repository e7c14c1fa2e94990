"""Where each stirrup stands. They are square to the centre line, and continue through rigid joints."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ecpcore.bars.layout import gaps_over
from ecpcore.drawing.plane import Edge
from ecpcore.frames.design.shear import Zone
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.elements import Element, Tip, tips_by_node

_RANK = {"column": 0, "girder": 1, "cantilever": 1, "link": 2}


@dataclass(frozen=True, eq=False)
class Run:
    """The stirrups of one zone."""

    body: Body
    zone: Zone
    stations: tuple[float, ...]

    def lines(self, cover: float) -> list[Edge]:
        return [_line(self.body, station, cover + self.zone.diameter / 2) for station in self.stations]


def _line(body: Body, station: float, inset: float) -> Edge:
    return body.on_face(-1, station, inset), body.on_face(1, station, inset)


def _last_station(tip: Tip, tips: Sequence[Tip], concrete: Concrete, cover: float) -> float:
    """The column's stirrups fill a joint, or else the girder's; the other members' stop at its face."""
    element, end = tip
    body, kind = concrete.bodies[element], element.ends[end]
    zone = body.zones[end]
    first = min(_RANK[other.role] for other, _ in tips)
    owners = [other for other, _ in tips if _RANK[other.role] == first]
    if kind not in ("joint", "bearing") or element not in owners:
        return element.from_end(end, zone - 25 * (kind in ("free", "foot", "crown")))
    reach = zone if len(owners) == 1 else 0.0
    while reach > -zone and not concrete.holds(_line(body, element.from_end(end, -reach), cover + 5), cover):
        reach -= 25
    return element.from_end(end, -reach)


def place_stirrups(concrete: Concrete, zones: Mapping[Element, list[Zone]], cover: float) -> list[Run]:
    tips, runs = tips_by_node(list(concrete.bodies)), []
    for element, own in zones.items():
        start, end = (_last_station((element, at), tips[element.nodes[at]], concrete, cover) for at in (0, 1))
        for zone in own:
            low = start if zone is own[0] else max(start, zone.low)
            high = end if zone is own[-1] else min(end, zone.high)
            if high > low:
                count = gaps_over(high - low, 1000 / zone.per_metre)
                stations = tuple(low + (high - low) * (at + 0.5) / count for at in range(count))
                runs.append(Run(concrete.bodies[element], zone, stations))
    return runs
