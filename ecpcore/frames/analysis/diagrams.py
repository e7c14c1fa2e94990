"""Force diagrams as polynomials, piece by piece, so that values and peaks are exact.

M > 0 puts in tension the right side of a member, walking from its start: the bottom of a beam entered
left to right. Q = dM/dx. N > 0 is compression.
"""

from dataclasses import dataclass

import numpy as np

from ecpcore.frames.analysis.linear import Floats, Indices

N, Q, M = range(3)


def evaluate(terms: Floats, x: Floats) -> Floats:
    return terms[..., 0] + x * (terms[..., 1] + x * terms[..., 2])


def _turning_points(terms: Floats, lengths: Floats) -> Floats:
    """Where each parabola peaks within its piece; 0 for a straight line."""
    curved = terms[..., 2] != 0
    return np.clip(-terms[..., 1] / np.where(curved, 2 * terms[..., 2], np.inf), 0, lengths)


def crossings(terms: Floats, lengths: Floats) -> Floats:
    """Both zeros of each polynomial within its piece, along a new first axis; 0 where there is none."""
    c, b, a = np.moveaxis(terms, -1, 0)
    with np.errstate(all="ignore"):
        half = -(b + np.copysign(np.sqrt(b * b - 4 * a * c), b)) / 2
        roots = np.stack([half / a, c / half])
    return np.where((roots > 0) & (roots < lengths), roots, 0.0)


@dataclass(frozen=True)
class Diagram:
    """One straight bar. `terms[force, combination, piece]` is (c0, c1, c2), from the piece's start."""

    starts: Floats
    lengths: Floats
    terms: Floats

    def at(self, stations: Floats | list[float], before: bool = False) -> Floats:
        """[force, combination, station]. At a point load: just after it, or just `before`."""
        x = np.asarray(stations, dtype=float)
        piece = np.searchsorted(self.starts, x + (-1e-6 if before else 1e-6)) - 1
        piece = np.maximum(piece, 0)
        return evaluate(self.terms[:, :, piece], x - self.starts[piece])

    def key_stations(self) -> Floats:
        """The ends, the point loads and the moment's peaks: between them every force is monotonic."""
        peaks = self.starts + _turning_points(self.terms[M], self.lengths)
        return np.unique(np.concatenate([self.starts, peaks.ravel(), self.starts[-1:] + self.lengths[-1:]]))

    def reversed(self) -> "Diagram":
        """The same bar, walked from its other end."""
        c1, c2 = self.terms[..., 1], self.terms[..., 2]
        terms = np.stack([evaluate(self.terms, self.lengths), -c1 - 2 * c2 * self.lengths, c2], axis=-1)
        terms[M] *= -1
        lengths = self.lengths[::-1]
        return Diagram(np.cumsum(lengths) - lengths, lengths, terms[:, :, ::-1])


def joined(parts: list[Diagram]) -> Diagram:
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

    def combined(self, factors: Floats) -> "Diagrams":
        return Diagrams(
            self.first, self.starts, self.lengths, np.einsum("kc,fcpt->fkpt", factors, self.terms)
        )

    def extremes(self) -> tuple[Floats, Floats]:
        """The least and the greatest of each force over all combinations: [force, member]."""
        places = (0 * self.lengths, self.lengths, _turning_points(self.terms, self.lengths))
        values = np.concatenate([evaluate(self.terms, x) for x in places], axis=1)
        return (
            np.minimum.reduceat(values.min(axis=1), self.first[:-1], axis=1),
            np.maximum.reduceat(values.max(axis=1), self.first[:-1], axis=1),
        )

    def end_moments(self) -> tuple[Floats, Floats]:
        """At each member's start and end, in the first combination."""
        moments, last = self.terms[M, 0], self.first[1:] - 1
        return moments[self.first[:-1], 0], evaluate(moments[last], self.lengths[last])
