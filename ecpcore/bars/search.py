"""Finds the cheapest arrangement that passes the proof by strain compatibility.

A family is one way of arranging one diameter. Asked for an area, it gives its first member with at least that
much steel, or None once the bars no longer fit or pass the maximum.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.mechanics.strength import Failure, Load, Strength, stack

# What a site pays beyond the steel's weight, in mm² of steel: fixing each bar, and handling heavy ones.
_FIXING_COST = 15.0
_HANDLING = {20: 0.02, 22: 0.03, 25: 0.06, 28: 0.14, 32: 0.22}
_AT_ONCE = 3


def cost_of(area: float, count: int, diameter: float, awkwardness: float = 0.0) -> float:
    return area * (1 + _HANDLING.get(int(diameter), 0.0) + awkwardness) + _FIXING_COST * count


@dataclass(frozen=True)
class Candidate:
    """`area` is in the family's own measure. `place` gives every way it may be built; the worst counts."""

    area: float
    cost: float
    place: Callable[[], tuple[Layout, ...]]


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
    """`first` has the hand method's area. `best` is the cheapest that passes, or else the strongest tried."""

    first: Trial
    best: Trial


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


def search(
    strength: Strength, families: Sequence[Family], area: float, loads: Sequence[Load]
) -> Found | None:
    """None if no family can even hold the hand method's area."""
    climbs = [_Climb(family, family(area)) for family in families]
    first = best = None
    best_cost = np.inf
    while True:
        live = [
            (climb.candidate, climb)
            for climb in climbs
            if climb.candidate and climb.candidate.cost < best_cost
        ]
        if not live:
            return Found(first, best) if first and best else None
        # The cheapest nearly always passes, so it is tried alone.
        live = sorted(live, key=lambda pair: pair[0].cost)[: _AT_ONCE if first else 1]
        trials = weakest(strength, [candidate.place() for candidate, _ in live], loads)
        first = first or trials[0]
        for (candidate, climb), trial in zip(live, trials, strict=True):
            if trial.passes:
                if candidate.cost < best_cost:
                    best, best_cost = trial, candidate.cost
                continue
            if best is None or (not best.passes and trial.failure.utilisation < best.failure.utilisation):
                best = trial
            climb.step_past(trial.failure.utilisation)
