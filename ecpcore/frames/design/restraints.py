"""Each member's clear heights and end conditions, read from the frame, and the δ of each slender storey."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import IntEnum
from typing import NamedTuple

from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.elements import Element, EndKind, Tip
from ecpcore.frames.storeys import Column, Neighbours, Storey, find_storeys
from ecpcore.rules import slenderness
from ecpcore.rules.frames import STOREY_SWAY
from ecpcore.sections.brief import Buckling

_ROUNDING_SLACK = 1e-9


class Condition(IntEnum):
    """How an end is held, by the code's own numbers."""

    STIFF = 1
    SHALLOW_BEAMS = 2
    HINGED = 3
    FREE = 4


class Strut(NamedTuple):
    """A member in one direction of buckling. `side` is its size that way."""

    buckling: Buckling
    side: float

    @property
    def effective_height(self) -> float:
        own = self.buckling
        return own.height * (slenderness.length_factor(own.is_braced, own.top, own.bottom) or 1.0)

    @property
    def ratio(self) -> float:
        """λ"""
        return self.effective_height / self.side

    @property
    def is_slender(self) -> bool:
        short, _ = slenderness.limits(self.buckling.is_braced, is_round=False)
        return self.ratio > short + _ROUNDING_SLACK

    @property
    def deflection(self) -> float:
        """δ"""
        return float(slenderness.deflection(self.ratio, self.side))


@dataclass(frozen=True)
class SlenderStorey:
    """The `steadying` columns hold up the sway of the rest. `deflection` is the mean of their δ."""

    storey: Storey
    steadying: Mapping[Column, Strut]
    deflection: float

    @property
    def drift(self) -> float:
        """δ is from the point of no moment, so a column that bends at both ends sways twice as far."""
        ends = ((strut.buckling.top, strut.buckling.bottom) for strut in self.steadying.values())
        return self.deflection * _mean([sum(end < Condition.HINGED for end in own) for own in ends])

    def share_of(self, column: Column) -> float:
        """Of the load that leans on them, by their buckling loads."""
        loads = {
            one: one.head.element.b * strut.side**3 / strut.effective_height**2
            for one, strut in self.steadying.items()
        }
        return loads[column] / sum(loads.values())


def _buckling(height: float, ends: list[Condition], *, is_braced: bool) -> Buckling:
    """The code's table takes the looser end as the top."""
    looser, firmer = max(ends), min(ends)
    if looser == Condition.FREE:
        # A post that stands at all is fixed at its other end.
        is_braced, firmer = False, Condition.STIFF
    elif firmer == Condition.HINGED:
        # A column hinged at both ends leans on the rest of the frame.
        is_braced = True
    return Buckling(height, is_braced, top=looser.value, bottom=firmer.value)


def _mean(values: list[float]) -> float:
    """Importing `statistics` would cost the page a download."""
    return sum(values) / len(values)


def _mean_deflection(deflections: list[float]) -> float:
    most = STOREY_SWAY.value * _mean(deflections)
    return _mean([deflection for deflection in deflections if deflection <= most])


class Restraints:
    """What holds each member, read from those that meet it."""

    def __init__(
        self, bodies: Mapping[Element, Body], supports: Mapping[str, str], settings: Settings
    ) -> None:
        self.bodies, self.supports, self.settings = bodies, supports, settings
        self.neighbours = Neighbours(bodies, supports)
        self.storeys = find_storeys(bodies, supports)
        self.slender_storeys = list(self._slender_storeys()) if settings.slenderness else []
        self._swaying = {
            element: (storey, column)
            for storey in self.slender_storeys
            for column in storey.steadying
            for element in column.elements
        }

    def _clear_height(self, column: Column) -> float:
        joints = [tip for tip in (column.foot, column.head) if tip.kind == EndKind.JOINT]
        in_joints = sum(self.bodies[tip.element].zones[tip.end] for tip in joints)
        return sum(element.length for element in column.elements) - in_joints

    def _in_the_plane(self, tip: Tip) -> Condition:
        holders = self.neighbours.holders(tip)
        if not holders and tip.node not in self.supports:
            return Condition.FREE
        if tip.is_pinned:
            return Condition.HINGED
        if self.supports.get(tip.node) == "fixed":
            return Condition.STIFF
        rigid = [holder.element for holder in holders if not holder.is_pinned]
        # The next storey's column bends with this one: it is the beams that hold the joint, if there are any.
        beams = [element for element in rigid if element.is_beam != tip.element.is_beam]
        if not rigid:
            return Condition.HINGED
        deepest = max(self.bodies[element].t for element in beams or rigid)
        return Condition.STIFF if deepest >= self.bodies[tip.element].t else Condition.SHALLOW_BEAMS

    def _across(self, tip: Tip, element: Element) -> Condition:
        """A joint is taken as held by shallower beams, and a support as it is in the plane."""
        if tip.kind == EndKind.JOINT and not element.role.is_axial:
            return Condition.SHALLOW_BEAMS
        return self._in_the_plane(tip)

    def along(self, element: Element, *, is_braced: bool = False) -> Strut:
        column = self.neighbours.whole_column(element)
        ends = [self._in_the_plane(tip) for tip in (column.foot, column.head)]
        buckling = _buckling(self._clear_height(column), ends, is_braced=is_braced or self.settings.braced)
        return Strut(buckling, self.bodies[element].t)

    def across(self, element: Element) -> Strut:
        column = self.neighbours.whole_column(element)
        height = self._clear_height(column)
        if self.settings.slab_of(element):
            # The slab holds it all along.
            height = element.b
        ends = [self._across(tip, element) for tip in (column.foot, column.head)]
        return Strut(
            _buckling(min(height, self.settings.held_every or height), ends, is_braced=True), element.b
        )

    def _slender_storeys(self) -> Iterator[SlenderStorey]:
        for storey in self.storeys:
            struts = {
                column: max(map(self.along, column.elements), key=lambda strut: strut.deflection)
                for column in storey
            }
            steadying = {column: strut for column, strut in struts.items() if not strut.buckling.is_braced}
            if any(strut.is_slender for strut in steadying.values()):
                deflection = _mean_deflection([strut.deflection for strut in steadying.values()])
                yield SlenderStorey(storey, steadying, deflection)

    def swaying(self, element: Element) -> tuple[SlenderStorey, Column] | None:
        """The slender storey that it steadies, and the column that it is part of."""
        return self._swaying.get(element)

    def is_slender(self, element: Element) -> bool:
        """If it is compressed."""
        return (
            bool(self.swaying(element)) or self.along(element).is_slender or self.across(element).is_slender
        )
