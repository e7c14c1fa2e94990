"""Combines the load cases. The first combination has every load on; the others make the envelope."""

from dataclasses import dataclass

import numpy as np

from ecpcore.frames.analysis.diagrams import Diagrams, crossings, evaluate
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.stiffness import Solution
from ecpcore.rules.loads import DEAD_FACTOR, LIVE_FACTOR, TOTAL_FACTOR

FACTORS = {"ultimate": 1.0, "dead": DEAD_FACTOR.value, "live": LIVE_FACTOR.value, "total": TOTAL_FACTOR.value}
MAX_PATTERN_GROUPS = 24


@dataclass(frozen=True)
class Analysis:
    """`factors` is [combination, case]."""

    solution: Solution
    factors: Floats
    diagrams: Diagrams

    def reactions(self) -> Floats:
        """[node, direction, combination]"""
        return self.solution.reactions @ self.factors.T


def _worst_patterns(diagrams: Diagrams, live: list[int]) -> set[tuple[bool, ...]]:
    """Every choice of live groups that makes some force largest or least at some point.

    Between the zeros of the groups' own diagrams the worst choice cannot change.
    """
    patterns: set[tuple[bool, ...]] = set()
    for terms in diagrams.terms[:, live]:
        zeros = crossings(terms, diagrams.lengths).reshape(-1, len(diagrams.lengths))
        cuts = np.sort(np.vstack([0 * diagrams.lengths, zeros, diagrams.lengths]), axis=0)
        effects = evaluate(terms[:, None], (cuts[1:] + cuts[:-1]) / 2)[:, np.diff(cuts, axis=0) > 1e-6].T
        noise = 1e-9 * np.abs(effects).max()
        for adds in (effects > noise, effects < -noise):
            patterns.update(map(tuple, np.unique(adds, axis=0).tolist()))
    return patterns


def combine(solution: Solution, least_dead: float = FACTORS["dead"]) -> Analysis:
    """`least_dead` is a second factor on all the dead load, for frames that it steadies."""
    kinds = [kind for kind, _ in solution.cases]
    live = [at for at, kind in enumerate(kinds) if kind == "live"]
    everything = (True,) * len(live)
    others = _worst_patterns(solution.diagrams, live) if len(live) > 1 else set()
    patterns = [everything, *sorted((others | {(False,) * len(live)}) - {everything})]
    factors = np.tile([FACTORS[kind] for kind in kinds], (len(patterns), 1))
    factors[:, live] *= np.array(patterns)
    if "dead" in kinds and least_dead != FACTORS["dead"]:
        lighter = factors.copy()
        lighter[:, kinds.index("dead")] = least_dead
        factors = np.vstack([factors, lighter])
    return Analysis(solution, factors, solution.diagrams.combined(factors))
