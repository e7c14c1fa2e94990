"""Each member's section along its length, and integrals of its strains by Gauss's rule."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ecpcore.frames.analysis.diagrams import TERMS, Diagrams, M, N, evaluate
from ecpcore.frames.analysis.linear import Floats

# Six points on a piece: exact on a prism, and right to five figures on a taper to half its depth.
_OFFSETS = np.array([0.2386191860831969, 0.6612093864662645, 0.9324695142031521])
_WEIGHTS = np.tile([0.4679139345726910, 0.3607615730481386, 0.1713244923791704], 2)[:, None] / 2
_POINTS = (1 + np.concatenate([_OFFSETS, -_OFFSETS]))[:, None] / 2


class Profile(NamedTuple):
    """A rectangle whose depth varies linearly. `bending` and `axial` multiply its gross EI and EA."""

    b: float
    t_start: float
    t_end: float
    bending: float = 1.0
    axial: float = 1.0

    @property
    def t(self) -> float:
        return max(self.t_start, self.t_end)

    def rigidity(self, modulus: float, along: Floats) -> Floats:
        """EI at shares of its length."""
        return (
            modulus * self.bending * self.b * (self.t_start + (self.t_end - self.t_start) * along) ** 3 / 12
        )


class Strains:
    """`along` holds the points' shares of their member's length, as [point, piece]."""

    def __init__(self, pieces: Diagrams, spans: Floats, profiles: Sequence[Profile], modulus: float) -> None:
        self._first = pieces.first[:-1]
        self._x = _POINTS * pieces.lengths
        self._powers = self._x[..., None] ** np.arange(TERMS)
        self.along: Floats = (pieces.starts + self._x) / pieces.by_piece(spans)
        b, t_start, t_end, bending, axial = pieces.by_piece(np.array(profiles, dtype=float)).T
        t = t_start + (t_end - t_start) * self.along
        self._over_ea = _WEIGHTS * pieces.lengths / (modulus * axial * b * t)
        self._over_ei = _WEIGHTS * pieces.lengths / (modulus * bending * b * t**3 / 12)

    def _by_member(self, by_piece: Floats) -> Floats:
        return np.add.reduceat(by_piece, self._first, axis=-1)

    def _integral(self, terms: Floats, weights: Floats) -> Floats:
        by_term = (weights[..., None] * self._powers).sum(axis=0)
        return self._by_member(np.einsum("cpt,pt->cp", terms, by_term))

    def shortening(self, terms: Floats) -> Floats:
        """∫ N/EA, as [case, member]."""
        return self._integral(terms[N], self._over_ea)

    def bending(self, terms: Floats, shape: Floats) -> Floats:
        """∫ shape M/EI, as [case, member]."""
        return self._integral(terms[M], shape * self._over_ei)

    def energy(self, terms: Floats) -> Floats:
        """Twice the strain energy of the first case, in each member."""
        force, _, moment = evaluate(terms[:, :1], self._x)
        return self._by_member((force**2 * self._over_ea + moment**2 * self._over_ei).sum(axis=0))

    def flexibility(self) -> Floats:
        """The shortening under a unit thrust; and the end rotations under unit moments: start, cross, end."""
        start, end, over_ei = 1 - self.along, self.along, self._over_ei
        parts = np.array([self._over_ea, start**2 * over_ei, start * end * over_ei, end**2 * over_ei])
        return self._by_member(parts.sum(axis=1))
