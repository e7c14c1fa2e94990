"""An elastic rectangle whose concrete takes no tension, under a normal force and a moment."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

_HALVINGS = 60


@dataclass(frozen=True)
class Stresses:
    """The plane of strain, as stresses in concrete at the two faces. Compression is positive."""

    top: float
    bottom: float
    t: float

    def at(self, y: float) -> float:
        """`y` is up from mid-depth."""
        return (self.top + self.bottom) / 2 + (self.top - self.bottom) * y / self.t

    @property
    def compressed(self) -> tuple[float, float]:
        """The levels between which the concrete works."""
        half = self.t / 2
        if self.top * self.bottom >= 0:
            return (-half, half) if self.top + self.bottom > 0 else (0.0, 0.0)
        axis = half * (self.top + self.bottom) / (self.bottom - self.top)
        return (axis, half) if self.top > 0 else (-half, axis)


def cracked_stresses(
    b: float, t: float, bars: Sequence[tuple[float, float]], n: float, force: float, moment: float
) -> Stresses:
    """`bars` are (y, area), and count `n` times. A positive moment compresses the top."""

    def plane(way: complex) -> Stresses:
        return Stresses(way.real + way.imag, way.real - way.imag, t)

    def forces(stresses: Stresses) -> complex:
        low, high = stresses.compressed
        # Simpson's rule is exact here.
        parts = [
            (y, b * (high - low) * weight / 6) for y, weight in ((low, 1), ((low + high) / 2, 4), (high, 1))
        ]
        parts += [(y, area * (n - 1 if stresses.at(y) > 0 else n)) for y, area in bars]
        return sum(area * stresses.at(y) * complex(1, 2 * y / t) for y, area in parts)

    # The forces turn steadily with the plane, and never lie a quarter turn from it.
    load = complex(force, 2 * moment / t)
    before, after = cmath.phase(load) - math.pi / 2, cmath.phase(load) + math.pi / 2
    for _ in range(_HALVINGS):
        middle = (before + after) / 2
        if (forces(plane(cmath.rect(1, middle))) / load).imag < 0:
            before = middle
        else:
            after = middle
    way = cmath.rect(1, before)
    return plane(way * abs(load) / abs(forces(plane(way))))
