"""P-Delta: what the thrusts add as the members lean and bow, and how far the frame is from buckling.

The thrusts are held at their greatest under gravity, so that the load cases still add up. Each round loads
the frame with the thrusts on the last round's movements. The rounds shrink by 1/λ, where λ is the factor on
the thrusts at which the frame buckles.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ecpcore.frames.analysis.diagrams import M, Q, shifted, slope
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.stiffness import Solution, Solver

# The deflection of a simple beam of unit length, under a unit curvature at its start and at its end.
_BOWS = np.array([[0, 2, -3, 1], [0, 1, 0, -1]]) / 6
# The inverse of their integrals against (1 − ξ) and ξ: it fits the two to any curvature.
_FIT = np.linalg.inv(np.array([[8, 7], [7, 8]]) / 360)
_MOST_ROUNDS = 16
_FEWEST_ROUNDS = 4
# A round this small, beside the first-order moments, ends the series.
_NEGLIGIBLE = 2e-4
_SETTLED = 0.005


class Buckling(NamedTuple):
    """`factor` is λ. `energy` is each member's part in resisting it."""

    factor: float
    energy: Floats


def leaning_forces(solver: Solver, pushes: Floats) -> Floats:
    """[node, direction, case]. `pushes` [member, x or y, case] act on the ends, and against the starts."""
    at_nodes = np.zeros((len(solver.frame.nodes), 3, pushes.shape[2]))
    np.add.at(at_nodes[:, :2], solver.ends[:, 1], pushes)
    np.add.at(at_nodes[:, :2], solver.ends[:, 0], -pushes)
    return at_nodes


class _Rounds:
    """`thrusts` act on the members' lean, and `bowing` on their bow."""

    def __init__(self, solver: Solver, thrusts: Floats, bowing: Floats) -> None:
        self.solver, pieces = solver, solver.loading.free
        cos, sin, self.spans = solver.axes.T
        self.across = np.column_stack([-sin, cos])[:, :, None]
        self.per_drift = (thrusts / self.spans)[:, None, None] * self.across
        self.shapes = [np.polyval(bow[::-1], solver.strains.along) for bow in _BOWS]
        spans = pieces.by_piece(self.spans)[:, None]
        bows = shifted(_BOWS[:, None] / spans ** np.arange(4), pieces.starts)
        self.moments = bows * spans**2 * pieces.by_piece(bowing)[:, None]

    def after(self, last: Solution) -> Solution:
        solver, pieces = self.solver, last.diagrams
        moved = last.displacements[:, :2]
        drift = ((moved[solver.ends[:, 1]] - moved[solver.ends[:, 0]]) * self.across).sum(
            axis=1, keepdims=True
        )
        integrals = np.array([solver.strains.bending(pieces.terms, shape) for shape in self.shapes])
        curvatures = np.tensordot(_FIT, integrals / self.spans, axes=1)
        terms = np.zeros_like(pieces.terms)
        terms[M] = np.einsum("pci,ipt->cpt", pieces.by_piece(curvatures.T), self.moments)
        terms[Q] = slope(terms[M])
        return solver.respond(replace(pieces, terms=terms), leaning_forces(solver, self.per_drift * drift))


def buckling(solver: Solver, thrusts: Floats, bowing: Floats) -> Buckling:
    """By repeated rounds from a push that is mostly sideways, and has no symmetry."""
    scatter = np.sin(np.arange(1.0, 3 * len(solver.frame.nodes) + 1) ** 2).reshape(-1, 3, 1)
    scatter[:, 0] += 2
    scatter[:, 2] *= solver.axes[:, 2].min()
    rounds, mode = _Rounds(solver, thrusts, bowing), solver.under_node_loads(scatter)
    energy, shrinking = solver.strains.energy(mode.diagrams.terms), 0.0
    for count in range(1, _MOST_ROUNDS):
        if not energy.any():
            return Buckling(np.inf, energy)
        mode = rounds.after(mode)
        before, energy = energy, solver.strains.energy(mode.diagrams.terms)
        previous, shrinking = shrinking, float(np.sqrt(energy.sum() / before.sum()))
        if count >= _FEWEST_ROUNDS and shrinking - previous <= _SETTLED * shrinking:
            break
    return Buckling(1 / shrinking if shrinking else np.inf, energy)


def _peaks(solution: Solution) -> Floats:
    """About the largest moment of each case."""
    diagrams = solution.diagrams
    return np.asarray(
        (np.abs(diagrams.terms[M]) * diagrams.lengths[:, None] ** np.arange(4)).max(axis=(1, 2))
    )


def increments(solver: Solver, first_order: Solution, thrusts: Floats) -> tuple[Floats, Floats]:
    """What P-Delta adds to each case's diagram terms and reactions. Past buckling it is merely large."""
    rounds, last = _Rounds(solver, thrusts, thrusts), first_order
    terms, reactions = np.zeros_like(last.diagrams.terms), np.zeros_like(last.reactions)
    negligible = _NEGLIGIBLE * _peaks(first_order)
    for count in range(_MOST_ROUNDS):
        before, last = _peaks(last).max(), rounds.after(last)
        terms += last.diagrams.terms
        reactions += last.reactions
        is_growing = count >= _FEWEST_ROUNDS and _peaks(last).max() > before
        if is_growing or (_peaks(last) <= negligible).all():
            break
    return terms, reactions
