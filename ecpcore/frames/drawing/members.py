"""The members that are drawn on their own: a floor's beam, a rafter, or a column from footing to roof."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ecpcore.drawing.plane import cross, distance_to, dot, point_along
from ecpcore.frames.detailing.steel import Bar
from ecpcore.frames.elements import STRAIGHT, Element, End, Role
from ecpcore.frames.plans import Plans

# A frame of more elements than this is too crowded to be lettered as a whole, as is one of two floors.
_MOST_IN_ONE_VIEW = 8
# A bar belongs to the member that is nearest to most of these places along it.
_SHARES = (0.1, 0.3, 0.5, 0.7, 0.9)
_MOST_NAMES = 4
# In mm: about the length of one tag at 1:50.
_SHORTEST_LETTERED = 700.0


class Twin(NamedTuple):
    name: str
    is_mirrored: bool


@dataclass(eq=False)
class Member:
    """Elements end to end on one straight line, and the bars that lie mostly in them.

    Its drawing serves for its `twins` too.
    """

    elements: list[Element]
    bars: list[Bar] = field(default_factory=list)
    twins: list[Twin] = field(default_factory=list)

    @property
    def axis(self) -> complex:
        return self.elements[0].axis

    @property
    def ends(self) -> tuple[complex, complex]:
        last = self.elements[-1]
        return self.elements[0].origin, last.point(last.length)

    @property
    def is_upright(self) -> bool:
        return abs(self.axis.imag) > abs(self.axis.real)

    @property
    def kind(self) -> str:
        """What its title calls it."""
        role, *others = {element.role for element in self.elements}
        if not others and role in (Role.TIE, Role.LINK, Role.CANTILEVER):
            return role.value
        return "column" if self.is_upright else "beam"

    @property
    def name(self) -> str:
        first, last = self.elements[0].name, self.elements[-1].name
        return first if len(self.elements) == 1 else f"{first} … {last}"

    def is_continued_by(self, element: Element) -> bool:
        meets = self.elements[-1].nodes[End.FINISH] == element.nodes[End.START]
        return meets and abs(cross(self.axis, element.axis)) < STRAIGHT


def listed(names: Sequence[str]) -> str:
    """For a title, which shows that there are more than it has room for."""
    return ", ".join([*names[:_MOST_NAMES], "…"] if len(names) > _MOST_NAMES else names)


def _owner(bar: Bar, members: list[Member]) -> Member:
    reinforced = [member for member in members if any(one in member.elements for one in bar.elements)]
    if len(reinforced) == 1:
        return reinforced[0]
    places = [point_along(bar.points, share * bar.length) for share in _SHARES]
    return min(reinforced or members, key=lambda member: sum(distance_to(at, member.ends) for at in places))


def members_of(plans: Plans) -> list[Member]:
    """Beams from the lowest up, then columns from the left."""
    members: list[Member] = []
    for element in sorted(plans.design.result.bodies, key=lambda one: dot(one.origin, one.axis)):
        if member := next((member for member in members if member.is_continued_by(element)), None):
            member.elements.append(element)
        else:
            members.append(Member([element]))
    for bar in plans.detail.steel.bars:
        _owner(bar, members).bars.append(bar)
    beams = [member for member in members if not member.is_upright]
    columns = [member for member in members if member.is_upright]
    beams.sort(key=lambda member: (min(end.imag for end in member.ends), member.ends[0].real))
    return beams + sorted(columns, key=lambda member: member.ends[0].real)


def bars_in(member: Member, plans: Plans) -> list[Bar]:
    """Its own, and those of other members that reinforce it too."""
    return [
        bar
        for bar in plans.detail.steel.bars
        if bar in member.bars or any(element in member.elements for element in bar.elements)
    ]


def too_short_to_letter(members: Sequence[Member], plans: Plans) -> list[Member]:
    """Such as brackets. The whole elevation only names them, since each has a view of its own."""
    bodies = plans.design.result.bodies
    return [
        member
        for member in (members if len(members) > 1 else ())
        if sum(bodies[element].clear_length for element in member.elements) < _SHORTEST_LETTERED
    ]


def is_building(plans: Plans) -> bool:
    elements = plans.design.result.bodies
    floors = {round(one.origin.imag) for one in elements if one.role == Role.GIRDER and not one.axis.imag}
    is_one_beam = all(not one.axis.imag for one in elements) and len(floors) <= 1
    return len(floors) > 1 or (len(elements) > _MOST_IN_ONE_VIEW and not is_one_beam)
