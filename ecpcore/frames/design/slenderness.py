"""What the column rules add to each compressed member's moments."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from itertools import product
from typing import NamedTuple

import numpy as np

from ecpcore.frames.analysis.diagrams import Diagram, M, N
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.design.modelling import Analysis
from ecpcore.frames.design.restraints import Restraints, Strut
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.elements import Element
from ecpcore.mechanics.shape import rectangle
from ecpcore.mechanics.strength import Load
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules import slenderness as rules
from ecpcore.rules.bending import NEGLIGIBLE_FORCE
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.rules.frames import STRUT_SHARE
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import column_actions

# The rules test both directions at once; a side this long takes one of them out.
_NEVER_SLENDER = 1e6
# The combinations that are tried have the most N, or the most M + N e for one of these e over the depth.
_ARMS = (-0.4, 0.0, 0.4)


@dataclass(frozen=True)
class Direction:
    """In the frame's plane or across it. `added` is Madd, and `moments` are for design."""

    strut: Strut
    is_slender: bool = True
    added: float = 0.0
    moments: tuple[float, ...] = ()
    min_ratio: float = MIN_RATIO.value

    @property
    def ratio(self) -> float:
        return self.strut.ratio

    @property
    def height(self) -> float:
        return self.strut.buckling.height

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

    @property
    def is_past_the_limit(self) -> bool:
        return self.along.is_past_the_limit or self.across.is_past_the_limit


class _Loading(NamedTuple):
    force: float
    largest_moment: float = 0.0
    far_moment: float = 0.0


def _direction(strut: Strut, loading: _Loading, settings: Settings) -> Direction:
    """By the column case's own rules."""
    brief = Brief(settings.materials, buckling=strut.buckling, far_mx=loading.far_moment)
    load = loading.force, loading.largest_moment, 0.0
    actions = column_actions(Report(), brief, rectangle(_NEVER_SLENDER, strut.side), load)
    if actions is None:
        return Direction(strut)
    moments = tuple(moment for _, moment, _ in actions.loads)
    added = loading.force * strut.deflection if actions.slender_t else 0.0
    return Direction(strut, actions.slender_t, added, moments, actions.min_ratio)


def _in_the_plane(
    element: Element, loading: _Loading, analysis: Analysis, restraints: Restraints
) -> Direction:
    """A column of a slender storey takes the storey's δ, on its own N and its share of what leans on it."""
    settings, swaying = restraints.settings, restraints.swaying(element)
    own = _direction(restraints.along(element), loading, settings)
    if swaying is None or own.is_past_the_limit:
        return own
    slender, column = swaying
    leaning = sum(
        max(analysis.thrust(one.head.element), 0.0) for one in slender.storey if one not in slender.steadying
    )
    force = max(loading.force, 0.0)
    added = (force + slender.share_of(column) * leaning) * slender.deflection
    least = force * rules.least_arm(symbol("t", own.strut.side)).value
    ends = loading.largest_moment, loading.far_moment
    # However stiff the storey, the column can still buckle between its ends.
    between_its_ends = _direction(restraints.along(element, is_braced=True), loading, settings)
    moments = (max(max(ends) + added, least), min(min(ends) - added, -least), *between_its_ends.moments)
    return replace(own, is_slender=True, added=added, moments=(max(moments), min(moments)))


def can_buckle(body: Body, diagram: Diagram, settings: Settings) -> bool:
    """Any compressed column; a girder only if buckling, pin-ended, would add a tenth to its moment."""
    forces = diagram.at(diagram.key_stations())
    element, force = body.element, float(forces[N].max())
    if force < NO_FORCE:
        return False
    if not element.is_beam:
        return True
    if force <= NEGLIGIBLE_FORCE.value * settings.materials.fcu * element.b * body.t:
        return False
    side = body.t if settings.slab_of(element) else min(body.t, element.b)
    added = force * rules.deflection(element.length / side, side)
    return bool(added > STRUT_SHARE.value * abs(forces[M]).max())


def _far_moment(moments: Floats, peak: int) -> float:
    """At the end away from the peak. A peak between the ends is taken to act all along."""
    if peak == 0:
        return float(moments[-1])
    if peak == len(moments) - 1:
        return float(moments[0])
    return float(moments[peak])


def _loadings(diagram: Diagram, t: float) -> list[_Loading]:
    """The combinations that can govern, the most compressed first."""
    forces = diagram.at(diagram.key_stations())
    thrusts = forces[N].max(axis=1)
    chosen = {int(thrusts.argmax())}
    for peaks in (forces[M].max(axis=1), -forces[M].min(axis=1)):
        chosen.update(int((peaks + arm * t * thrusts).argmax()) for arm in _ARMS)
    loadings = []
    for combination in chosen:
        moments = forces[M][combination].round()
        peak = int(np.abs(moments).argmax())
        loadings.append(
            _Loading(float(thrusts[combination]), float(moments[peak]), _far_moment(moments, peak))
        )
    return sorted(loadings, key=lambda loading: -loading.force)


def _slenderness(body: Body, swayed: Diagram, analysis: Analysis, restraints: Restraints) -> Slenderness:
    """The two directions are shown under the most compression, and `loads` come from every loading."""
    element, settings = body.element, restraints.settings
    sideways, loadings = restraints.across(element), _loadings(analysis.diagrams[element], body.t)
    is_slender = settings.slenderness and restraints.is_slender(element)
    directions, loads = [], list[Load]()
    for loading in loadings if is_slender else loadings[:1]:
        along = _in_the_plane(element, loading, analysis, restraints)
        across = _direction(sideways, _Loading(loading.force), settings)
        directions.append((along, across))
        if is_slender:
            # The bars are symmetric across the frame, so one way of buckling sideways is enough.
            loads += [(loading.force, mx, my) for mx, my in product(along.moments, across.moments[:1])]
    if is_slender and sideways.is_slender:
        # The frame's own sway acts together with the buckling across it.
        for loading in _loadings(swayed, body.t):
            across = _direction(sideways, _Loading(loading.force), settings)
            loads += [(loading.force, loading.largest_moment, my) for my in across.moments[:1]]
    along, across = directions[0]
    return Slenderness(along, across, tuple(dict.fromkeys(loads)))


def find_slenderness(
    analysis: Analysis, swayed: Mapping[Element, Diagram], restraints: Restraints
) -> dict[Element, Slenderness]:
    """Of each element that can buckle."""
    return {
        element: _slenderness(body, swayed[element], analysis, restraints)
        for element, body in restraints.bodies.items()
        if can_buckle(body, analysis.diagrams[element], restraints.settings)
    }
