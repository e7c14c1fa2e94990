"""Finds the cheapest arrangement that passes the proof by strain compatibility.

A family is one way of arranging one diameter. Asked for an area, it gives its first member with at least that
much steel, or None once the bars no longer fit or pass the maximum.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.mechanics.strength import Failure, Load, Strength, stack
from ecpcore.rules.reinforcement import COLUMN_BAR_SPACINGS

# What a site pays beyond the steel's weight, in mm² of steel: fixing each bar, and handling heavy ones.
_FIXING_COST = 30.0
_HANDLING = {20: 0.02, 22: 0.03, 25: 0.06, 28: 0.14, 32: 0.22}
_AT_ONCE = 3
RUNNERS_UP = 2
# The same for a column's cage, as shares of its steel: bars that crowd, and a spacing far from the usual.
_CROWDED = 0.25
_UNUSUAL_SPACING = 0.35
# A column's bars stand upright in a cage, so they are quicker to fix, and only heavy ones cost more.
_UPRIGHT_FIXING_COST = 15.0
_HEAVIEST_EASY_UPRIGHT = 25


def cost_of(area: float, count: int, diameter: float, awkwardness: float = 0.0) -> float:
    return area * (1 + _HANDLING.get(int(diameter), 0.0) + awkwardness) + _FIXING_COST * count


def cage_cost(
    area: float, count: int, diameter: float, spacings: Sequence[float], awkwardness: float
) -> float:
    """`spacings` are between neighbours. Held near the usual one, more load means larger bars, not more."""
    closest, usual = COLUMN_BAR_SPACINGS.value
    mean = sum(spacings) / len(spacings)
    awkwardness += _UNUSUAL_SPACING * abs(math.log(mean / usual))
    if min(spacings) < closest:
        awkwardness += _CROWDED
    if diameter > _HEAVIEST_EASY_UPRIGHT:
        awkwardness += _HANDLING.get(int(diameter), 0.0)
    return area * (1 + awkwardness) + _UPRIGHT_FIXING_COST * count


@dataclass(frozen=True)
class Candidate:
    """`area` is in the family's own measure. `place` gives every way it may be built; the worst counts."""

    area: float
    cost: float
    place: Callable[[], tuple[Layout, ...]]
    diameter: float = 0.0


Family = Callable[[float], Candidate | None]


@dataclass(frozen=True)
class Trial:
    """`layout` is the weakest of the `ways` in which the same bars may be built."""

    layout: Layout
    failure: Failure
    ways: Sequence[Layout]

    @property
    def passes(self) -> bool:
        return self.failure.utilisation <= 1


@dataclass(frozen=True)
class Found:
    """`best` is the cheapest that passes, or else the strongest tried.

    `first` has the hand method's area, in the same arrangement and of the same `diameter`.
    """

    first: Trial
    best: Trial
    diameter: float = 0.0


def weakest(strength: Strength, groups: Sequence[Sequence[Layout]], loads: Sequence[Load]) -> list[Trial]:
    """For each group, its worst layout under its worst load. All are solved in one batch."""
    runs = [
        (group, layout, load) for group, layouts in enumerate(groups) for layout in layouts for load in loads
    ]
    outcome = strength.solve(stack([layout.steel for _, layout, _ in runs]), [load for *_, load in runs])
    owners, utilisation = np.array([group for group, *_ in runs]), outcome.utilisation
    trials = []
    for group in range(len(groups)):
        index = int(np.where(owners == group, utilisation, -1).argmax())
        _, layout, load = runs[index]
        trials.append(Trial(layout, strength.failure(layout.steel, load, outcome, index), groups[group]))
    return trials


@dataclass
class _Climb:
    """One family's way up from the hand method's area."""

    family: Family
    candidate: Candidate | None
    previous: tuple[float, float] | None = None
    first: Trial | None = None

    def step_past(self, utilisation: float) -> None:
        """Skips members that cannot pass: capacity grows no faster than the steel, and ever more slowly."""
        assert self.candidate
        area, capacity = self.candidate.area, 1 / utilisation
        needed = area * utilisation
        if self.previous:
            slope = (capacity - self.previous[1]) / (area - self.previous[0])
            needed = max(needed, min(area + 0.9 * (1 - capacity) / max(slope, 1e-12), 2 * area))
        self.previous = area, capacity
        self.candidate = self.family(max(needed, area * (1 + 1e-6)))


def cheapest(families: Sequence[Family], area: float) -> Candidate | None:
    return min(filter(None, (family(area) for family in families)), key=lambda one: one.cost, default=None)


def _climb(strength: Strength, climbs: Sequence[_Climb], loads: Sequence[Load], wanted: int) -> list[Found]:
    """The cheapest that pass, one for each of `wanted` diameters; if none passes, the strongest tried."""
    passing: dict[float, tuple[float, Found]] = {}
    strongest: Found | None = None
    # The cheapest nearly always pass, so they are tried alone.
    at_once = wanted

    def could_win(candidate: Candidate) -> bool:
        costs = sorted(cost for cost, _ in passing.values())
        if len(costs) >= wanted and candidate.cost >= costs[wanted - 1]:
            return False
        return candidate.diameter not in passing or candidate.cost < passing[candidate.diameter][0]

    while live := [(one.candidate, one) for one in climbs if one.candidate and could_win(one.candidate)]:
        live = sorted(live, key=lambda pair: pair[0].cost)[:at_once]
        trials = weakest(strength, [candidate.place() for candidate, _ in live], loads)
        for (candidate, climb), trial in zip(live, trials, strict=True):
            climb.first = climb.first or trial
            found, utilisation = Found(climb.first, trial, candidate.diameter), trial.failure.utilisation
            if not trial.passes:
                if strongest is None or utilisation < strongest.best.failure.utilisation:
                    strongest = found
                climb.step_past(utilisation)
            elif could_win(candidate):
                passing[candidate.diameter] = candidate.cost, found
        # While nothing passes, every family must be tried, and one batch is quicker than several.
        at_once = _AT_ONCE if passing or at_once == wanted else len(climbs)
    if passing:
        return [found for _, found in sorted(passing.values(), key=lambda pair: pair[0])[:wanted]]
    return [strongest] if strongest else []


def search(
    strength: Strength, families: Sequence[Family], area: float, loads: Sequence[Load]
) -> Found | None:
    """None if no family can even hold the hand method's area."""
    found = _climb(strength, [_Climb(family, family(area)) for family in families], loads, wanted=1)
    return found[0] if found else None


def runners_up(
    strength: Strength, families: Sequence[Family], area: float, loads: Sequence[Load], besides: float
) -> list[Found]:
    """The next two that pass, each of another diameter: what `search` finds when it is held to that one."""
    climbs = [_Climb(family, family(area)) for family in families]
    others = [climb for climb in climbs if climb.candidate and climb.candidate.diameter != besides]
    return [found for found in _climb(strength, others, loads, wanted=RUNNERS_UP) if found.best.passes]
