"""Sorts a frame's loads into load cases: the sets of loads that come and go together."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from typing import NamedTuple

from ecpcore.frames.model import Frame, Load, Member, MemberLoad, NodeLoad
from ecpcore.rules.combinations import LATERAL_KINDS

# The way a load acts: x, y and turning, as a unit vector.
Sense = tuple[float, ...]
# What a live load comes and goes with: any key, and its name on the sheet.
Place = Callable[[Load], tuple[Hashable, str]]

_SENSE_DECIMALS = 3
# Loads at right angles do not oppose each other.
_SQUARE = -0.01


class LoadCase(NamedTuple):
    kind: str
    group: str = ""


@dataclass(frozen=True)
class Cases:
    """`of_load` holds the index in `listed` of each of the frame's loads."""

    listed: list[LoadCase]
    of_load: list[int]

    def count(self, kind: str) -> int:
        return sum(case.kind == kind for case in self.listed)


DEAD = LoadCase("dead")


def direction(load: MemberLoad, cos: float, sin: float) -> tuple[float, float]:
    """A unit of the load in global x and y; of a distributed one, per length of the member."""
    if load.per == "normal":
        return sin, -cos
    if load.per == "plan" and not load.is_point:
        return 0.0, -abs(cos)
    return 0.0, -1.0


def resultant(load: Load, frame: Frame, members: dict[str, Member]) -> tuple[float, float, float]:
    """(Fx, Fy, M), with no moment for a member's load."""
    if isinstance(load, NodeLoad):
        return load.forces
    member = members[load.member]
    (x0, y0), (x1, y1), length = frame.nodes[member.start], frame.nodes[member.end], frame.length(member)
    x, y = direction(load, (x1 - x0) / length, (y1 - y0) / length)
    size = load.value
    if not load.is_point:
        size = (load.value + load.last_value) / 2 * ((load.end or length) - load.start)
    return x * size, y * size, 0.0


def _sense(load: Load, frame: Frame, members: dict[str, Member]) -> Sense:
    x, y, moment = resultant(load, frame, members)
    parts = (x, y, 0.0) if x or y else (0.0, 0.0, moment)
    size = sum(part**2 for part in parts) ** 0.5 or 1.0
    return tuple(round(part / size, _SENSE_DECIMALS) for part in parts)


def _oppose(first: Sense, second: Sense) -> bool:
    return sum(a * b for a, b in zip(first, second, strict=True)) < _SQUARE


def _camp(sense: Sense, camps: list[set[Sense]]) -> int:
    """The first set of loads at its place that it does not work against. It joins that set."""
    for index, camp in enumerate(camps):
        if sense in camp or not any(_oppose(sense, other) for other in camp):
            camp.add(sense)
            return index
    camps.append({sense})
    return len(camps) - 1


def sort_loads(frame: Frame, place_of: Place | None) -> Cases:
    """With no `place_of`, the live loads have one place. Those that oppose each other are always apart."""
    members = {member.name: member for member in frame.members}
    indices: dict[Hashable, int] = {}
    camps: dict[Hashable, list[set[Sense]]] = {}
    listed: list[LoadCase] = []
    of_load = []
    for load in frame.loads:
        key: Hashable = load.case
        name = ""
        if load.case in LATERAL_KINDS or (load.case == "live" and load.group and place_of):
            key, name = (load.case, load.group), load.group
        elif load.case == "live":
            place, name = place_of(load) if place_of else (None, "L")
            camp = _camp(_sense(load, frame, members), camps.setdefault(place, []))
            key, name = (load.case, place, camp), name + "′" * camp
        if key not in indices:
            indices[key] = len(listed)
            listed.append(LoadCase(load.case, name))
        of_load.append(indices[key])
    if frame.self_weight and DEAD not in listed:
        listed.append(DEAD)
    return Cases(listed, of_load)
