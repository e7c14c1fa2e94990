"""Each column's buckling lengths and end conditions, read from the frame, for the column rules."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import IntEnum
from itertools import product
from typing import NamedTuple

from ecpcore.drawing.plane import dot
from ecpcore.frames.analysis.diagrams import Diagram, M, N
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.elements import Element, End, EndKind, Role, Tip, tips_by_node
from ecpcore.mechanics.shape import rectangle
from ecpcore.mechanics.strength import Load
from ecpcore.report.model import Report
from ecpcore.rules.bending import NEGLIGIBLE_FORCE
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.rules.frames import STRUT_SHARE
from ecpcore.rules.materials import Materials
from ecpcore.rules.slenderness import deflection
from ecpcore.sections.brief import Brief, Buckling
from ecpcore.sections.buckling import column_actions

# The rules test both directions at once; a side this long takes one of them out.
_NEVER_SLENDER = 1e6
# Two elements that open wider than this (the cosine of 162°) are one column.
_IN_LINE = -0.95


class Condition(IntEnum):
    """How an end is held, by the code's own numbers."""

    STIFF = 1
    SHALLOW_BEAMS = 2
    HINGED = 3
    FREE = 4


@dataclass(frozen=True)
class Direction:
    """In the frame's plane or across it. `ratio` is λ, `added` is Madd, and `moments` are for design."""

    buckling: Buckling
    ratio: float
    is_slender: bool = True
    added: float = 0.0
    moments: tuple[float, ...] = ()
    min_ratio: float = MIN_RATIO.value

    @property
    def height(self) -> float:
        return self.buckling.height

    @property
    def is_past_the_limit(self) -> bool:
        return not self.moments


@dataclass(frozen=True)
class Slenderness:
    """`loads` is empty for a short column."""

    along: Direction
    across: Direction
    loads: tuple[Load, ...]

    @property
    def min_ratio(self) -> float:
        return max(self.along.min_ratio, self.across.min_ratio)


class _Loading(NamedTuple):
    force: float
    largest_moment: float = 0.0
    far_moment: float = 0.0


class _Restraints:
    """What holds each column, read from the members that meet it."""

    def __init__(self, bodies: Mapping[Element, Body], supports: Mapping[str, str]) -> None:
        self.bodies, self.supports, self.tips = bodies, supports, tips_by_node(bodies)

    def _others(self, tip: Tip) -> list[Tip]:
        return [other for other in self.tips[tip.node] if other.element is not tip.element]

    def _holders(self, tip: Tip) -> list[Tip]:
        """A cantilever holds nothing."""
        return [other for other in self._others(tip) if EndKind.FREE not in other.element.ends]

    def _continuation(self, tip: Tip) -> Tip | None:
        """The element that carries the column on, where nothing else holds it."""
        others = self._holders(tip) or [other for other in self._others(tip) if not other.element.is_beam]
        if tip.node in self.supports or len(others) != 1:
            return None
        (other,) = others
        return other if dot(other.outward, tip.outward) <= _IN_LINE else None

    def whole_column(self, element: Element) -> tuple[list[Tip], float]:
        """Its two ends and its clear height: a bracket or a change of size does not hold it."""
        ends, height = [], element.length
        for end in End:
            tip = Tip(element, end)
            while onward := self._continuation(tip):
                tip = Tip(onward.element, onward.end.other)
                height += tip.element.length
            if tip.kind == EndKind.JOINT:
                height -= self.bodies[tip.element].zones[tip.end]
            ends.append(tip)
        return ends, height

    def in_the_plane(self, tip: Tip) -> Condition:
        holders = self._holders(tip)
        if not holders and tip.node not in self.supports:
            return Condition.FREE
        if tip.is_pinned:
            return Condition.HINGED
        if self.supports.get(tip.node) == "fixed":
            return Condition.STIFF
        depths = [self.bodies[holder.element].t for holder in holders if not holder.is_pinned]
        if not depths:
            return Condition.HINGED
        return Condition.STIFF if max(depths) >= self.bodies[tip.element].t else Condition.SHALLOW_BEAMS

    def across(self, tip: Tip, role: Role) -> Condition:
        """A joint is taken as held by shallower beams, and a support as it is in the plane."""
        if tip.kind == EndKind.JOINT and role != Role.LINK:
            return Condition.SHALLOW_BEAMS
        return self.in_the_plane(tip)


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


def _direction(materials: Materials, side: float, buckling: Buckling, loading: _Loading) -> Direction:
    """By the column case's own rules. `side` is the size in the direction of buckling."""
    brief, scratch = Brief(materials, buckling=buckling, far_mx=loading.far_moment), Report()
    load = (loading.force, loading.largest_moment, 0.0)
    actions = column_actions(scratch, brief, rectangle(_NEVER_SLENDER, side), load)
    ratio = scratch.values["lambda_t"].value
    if actions is None:
        return Direction(buckling, ratio)
    return Direction(
        buckling,
        ratio,
        is_slender=actions.slender_t,
        added=scratch.values["Madd_t"].value,
        moments=tuple(moment for _, moment, _ in actions.loads),
        min_ratio=actions.min_ratio,
    )


def _can_buckle(body: Body, forces: Floats, settings: Settings) -> bool:
    """Any compressed column; a girder only if buckling, pin-ended, would add a tenth to its moment."""
    element, force = body.element, float(forces[N].max())
    if force < NO_FORCE:
        return False
    if not element.is_beam:
        return True
    if force <= NEGLIGIBLE_FORCE.value * settings.materials.fcu * element.b * body.t:
        return False
    side = body.t if settings.slab else min(body.t, element.b)
    added = force * deflection(element.length / side, side)
    return bool(added > STRUT_SHARE.value * abs(forces[M]).max())


def _far_moment(moments: Floats, peak: int) -> float:
    """At the end away from the peak. A peak between the ends is taken to act all along."""
    if peak == 0:
        return float(moments[-1])
    if peak == len(moments) - 1:
        return float(moments[0])
    return float(moments[peak])


def _loadings(forces: Floats) -> list[_Loading]:
    """The combinations with the most compression, sagging and hogging; the most compressed first."""
    most_compression = int(forces[N].max(axis=1).argmax())
    most_sagging, most_hogging = int(forces[M].max(axis=1).argmax()), int(forces[M].min(axis=1).argmin())
    loadings = []
    for combination in {most_compression, most_sagging, most_hogging}:
        moments = forces[M][combination].round()
        peak = int(abs(moments).argmax())
        force = float(forces[N][combination].max())
        loadings.append(_Loading(force, float(moments[peak]), _far_moment(moments, peak)))
    return sorted(loadings, key=lambda loading: -loading.force)


def _height_across(element: Element, height: float, settings: Settings) -> float:
    if element.is_beam and settings.slab:
        # The slab holds it all along.
        return element.b
    return min(height, settings.held_every or height)


def _slenderness(body: Body, forces: Floats, restraints: _Restraints, settings: Settings) -> Slenderness:
    """The two directions are shown under the most compression, and `loads` come from every loading."""
    element = body.element
    ends, height = restraints.whole_column(element)
    in_the_plane = _buckling(
        height, [restraints.in_the_plane(tip) for tip in ends], is_braced=settings.braced
    )
    held_across = [restraints.across(tip, element.role) for tip in ends]
    sideways = _buckling(_height_across(element, height, settings), held_across, is_braced=True)
    directions, loads = [], list[Load]()
    for loading in _loadings(forces):
        along = _direction(settings.materials, body.t, in_the_plane, loading)
        across = _direction(settings.materials, element.b, sideways, _Loading(loading.force))
        directions.append((along, across))
        if along.is_slender or across.is_slender:
            # The bars are symmetric across the frame, so one way of buckling sideways is enough.
            loads += [(loading.force, mx, my) for mx, my in product(along.moments, across.moments[:1])]
    along, across = directions[0]
    return Slenderness(along, across, tuple(dict.fromkeys(loads)))


def find_slenderness(
    bodies: Mapping[Element, Body],
    diagrams: Mapping[Element, Diagram],
    supports: Mapping[str, str],
    settings: Settings,
) -> dict[Element, Slenderness]:
    """Of each element that can buckle."""
    restraints, found = _Restraints(bodies, supports), {}
    for element, body in bodies.items():
        forces = diagrams[element].at(diagrams[element].key_stations())
        if _can_buckle(body, forces, settings):
            found[element] = _slenderness(body, forces, restraints, settings)
    return found
