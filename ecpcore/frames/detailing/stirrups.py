"""Where each stirrup stands. They are square to the centre line, and continue through rigid joints."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ecpcore.bars.layout import gaps_over
from ecpcore.drawing.plane import Edge
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.elements import Element, End, EndKind, Role, Side, Tip, tips_by_node
from ecpcore.sections.stirrups import Shear, Stirrups
from ecpcore.words import Message

METRE = 1000.0
# Whose stirrups fill a joint: those of the first of these that meets there.
_PRECEDENCE = ({Role.COLUMN}, {Role.GIRDER, Role.CANTILEVER}, {Role.LINK, Role.TIE})
# At a tip or a hinge, stirrups go this much nearer to the end than the main bars' first section.
_NEARER_THE_END = 25.0
# The last stirrup in a joint is sought in these steps, with its centre this far inside the cover.
_SEARCH_STEP = 25.0
_HALF_A_STIRRUP = 5.0
# However short an element is, it has a stirrup at each end and one between, if concrete can pass them.
_FEWEST = 3
_CLOSEST = 50.0


@dataclass(frozen=True)
class ShearSheet:
    problem: Shear
    stirrups: Stirrups
    not_checked: Sequence[Message]


@dataclass(frozen=True)
class Zone:
    """A length with one size and spacing of stirrups. `sheet` is the shear design of its worst place.

    `is_unhung` tells that the closest stirrups are too few to hang a point load on it.
    """

    low: float
    high: float
    per_metre: int
    diameter: float
    legs: int
    sheet: ShearSheet
    is_unhung: bool = False


@dataclass(frozen=True, eq=False)
class Run:
    """The stirrups of one zone. They have a `spacing` of their own if the zone's would leave too few."""

    body: Body
    zone: Zone
    stations: tuple[float, ...]
    spacing: float = 0.0

    def lines(self, cover: float) -> list[Edge]:
        return [_line(self.body, station, cover + self.zone.diameter / 2) for station in self.stations]


def _line(body: Body, station: float, inset: float) -> Edge:
    return body.on_face(Side.BOTTOM, station, inset), body.on_face(Side.TOP, station, inset)


def _owners(tips: Sequence[Tip]) -> list[Tip]:
    by_precedence = ([tip for tip in tips if tip.element.role in roles] for roles in _PRECEDENCE)
    return next(filter(None, by_precedence))


def _last_station(tip: Tip, tips: Sequence[Tip], concrete: Concrete, cover: float) -> float:
    """The column's stirrups fill a joint, or else the girder's; the other members' stop at its face."""
    element, end = tip
    body, owners = concrete.bodies[element], _owners(tips)
    zone = body.zones[end]
    if tip.kind.stops_bars:
        return element.from_end(end, zone - _NEARER_THE_END)
    if tip.kind == EndKind.FIXED or tip not in owners:
        return body.clear[end]
    # A sole owner goes on to the back of the joint, as far as it has its cover. Two meet at the node.
    past_the_node = zone if len(owners) == 1 else 0.0
    while past_the_node > -zone:
        stirrup = _line(body, element.from_end(end, -past_the_node), cover + _HALF_A_STIRRUP)
        if concrete.holds(stirrup, cover):
            break
        past_the_node -= _SEARCH_STEP
    return element.from_end(end, -past_the_node)


def _shared_out(low: float, high: float, count: int) -> tuple[float, ...]:
    """Each stirrup stands in the middle of its own share of the length."""
    return tuple(low + (high - low) * (index + 1 / 2) / count for index in range(count))


def _at_least_a_few(run: Run, low: float, high: float) -> Run:
    """For an element that has only this run, such as a bracket."""
    count = min(_FEWEST, int((high - low) // _CLOSEST))
    if count <= len(run.stations):
        return run
    spacing = (high - low) / count
    return replace(run, stations=_shared_out(low, high, count), spacing=spacing)


def place_stirrups(concrete: Concrete, zones: Mapping[Element, list[Zone]], cover: float) -> list[Run]:
    tips, runs = tips_by_node(concrete.bodies), []
    for element, own in zones.items():
        first, last = (
            _last_station(Tip(element, end), tips[element.nodes[end]], concrete, cover) for end in End
        )
        for zone in own:
            low = first if zone is own[0] else max(first, zone.low)
            high = last if zone is own[-1] else min(last, zone.high)
            if high > low:
                count = gaps_over(high - low, METRE / zone.per_metre)
                run = Run(concrete.bodies[element], zone, _shared_out(low, high, count))
                runs.append(_at_least_a_few(run, low, high) if (low, high) == (first, last) else run)
    return runs


def by_element(runs: Sequence[Run]) -> dict[Element, list[Run]]:
    found = defaultdict(list)
    for run in runs:
        found[run.body.element].append(run)
    return found
