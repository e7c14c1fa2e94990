"""Force diagrams as polynomials, piece by piece, so that values and peaks are exact.

M > 0 puts in tension the right side of a member, walking from its start: the bottom of a beam entered
left to right. Q = dM/dx. N > 0 is compression.
"""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ecpcore.frames.analysis.linear import Floats, Indices

N, Q, M = range(3)
# A load that varies linearly gives a cubic moment.
TERMS = 4
_ON_A_LOAD = 1e-6


def evaluate(terms: Floats, x: Floats) -> Floats:
    return terms[..., 0] + x * (terms[..., 1] + x * (terms[..., 2] + x * terms[..., 3]))


def slope(terms: Floats) -> Floats:
    derived = np.zeros_like(terms)
    derived[..., :-1] = terms[..., 1:] * np.arange(1, TERMS)
    return derived


def shifted(terms: Floats, x: Floats) -> Floats:
    """The same polynomials, measured from `x`."""
    _, c1, c2, c3 = np.moveaxis(terms, -1, 0)
    return np.stack(
        [evaluate(terms, x), c1 + x * (2 * c2 + 3 * c3 * x), c2 + 3 * c3 * x, c3 + 0 * x], axis=-1
    )


def _turning_points(terms: Floats, lengths: Floats) -> Floats:
    """Both of each polynomial within its piece, along a new first axis; 0 where there is none."""
    c, b, a = terms[..., 1], 2 * terms[..., 2], 3 * terms[..., 3]
    with np.errstate(all="ignore"):
        half = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
        roots = np.stack([half / a, c / half])
    return np.where((roots > 0) & (roots < lengths), roots, 0.0)


def greatest_in_pieces(terms: Floats, lengths: Floats) -> Floats:
    at_the_ends = np.maximum(terms[..., 0], evaluate(terms, lengths))
    return np.asarray(np.maximum(at_the_ends, evaluate(terms, _turning_points(terms, lengths)).max(axis=0)))


class Loading(NamedTuple):
    """One combination. `loaded` names the live loads that are on, if only some are. See `Recipe.effect`."""

    formula: str
    loaded: tuple[str, ...] = ()
    effect: str = ""


@dataclass(frozen=True)
class Diagram:
    """One straight bar. `terms[force, combination, piece]` is (c0, c1, c2, c3), from the piece's start.

    `loadings` names the combinations. There are none while those are still the separate load cases.
    """

    starts: Floats
    lengths: Floats
    terms: Floats
    loadings: tuple[Loading, ...] = ()

    @property
    def length(self) -> float:
        return float(self.starts[-1] + self.lengths[-1])

    def at(self, stations: Floats | list[float], before: bool = False) -> Floats:
        """[force, combination, station]. At a point load: just after it, or just `before`."""
        x = np.asarray(stations, dtype=float)
        if len(self.starts) == 1:
            return np.asarray(self.terms[:, :, 0] @ np.array([np.ones_like(x), x, x * x, x * x * x]))
        piece = np.searchsorted(self.starts, x + (-_ON_A_LOAD if before else _ON_A_LOAD)) - 1
        piece = np.maximum(piece, 0)
        return evaluate(self.terms[:, :, piece], x - self.starts[piece])

    def key_stations(self) -> Floats:
        """The ends, the point loads and the peaks: between them the moment and the shear are monotonic."""
        peaks = self.starts + _turning_points(self.terms[Q:], self.lengths)
        return np.unique(np.concatenate([self.starts, peaks.ravel(), [self.length]]))

    def reversed(self) -> "Diagram":
        """The same bar, walked from its other end."""
        terms = shifted(self.terms, self.lengths) * [1, -1, 1, -1]
        terms[M] *= -1
        lengths = self.lengths[::-1]
        return Diagram(np.cumsum(lengths) - lengths, lengths, terms[:, :, ::-1], self.loadings)


def joined(parts: list[Diagram]) -> Diagram:
    if len(parts) == 1:
        return parts[0]
    lengths = np.concatenate([part.lengths for part in parts])
    return Diagram(np.cumsum(lengths) - lengths, lengths, np.concatenate([p.terms for p in parts], axis=2))


@dataclass(frozen=True)
class Diagrams:
    """Every member's pieces in a row: member i has those from `first[i]` up to `first[i + 1]`."""

    first: Indices
    starts: Floats
    lengths: Floats
    terms: Floats

    def of(self, member: int) -> Diagram:
        pieces = slice(self.first[member], self.first[member + 1])
        return Diagram(self.starts[pieces], self.lengths[pieces], self.terms[:, :, pieces])

    def by_piece(self, by_member: Floats) -> Floats:
        """Each member's row, once for each of its pieces."""
        return np.repeat(by_member, np.diff(self.first), axis=0)

    def at_ends(self) -> tuple[Floats, Floats]:
        """At each member's start and end, as [force, case, member]."""
        last = self.first[1:] - 1
        return self.terms[:, :, self.first[:-1], 0], evaluate(self.terms[:, :, last], self.lengths[last])
