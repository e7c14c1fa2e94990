"""The stiffness of a rectangular or flanged section with its bars, under a working moment."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ecpcore.report.formula import Formula, symbol
from ecpcore.rules import deflection as rules
from ecpcore.units import AREA, SIZE


class Steel(NamedTuple):
    """The bars of one face. `cover` is from that face to their centroid."""

    area: float = 0.0
    cover: float = 0.0


NO_STEEL = Steel()


class Cracked(NamedTuple):
    """`axis` is the depth of the neutral axis below the compressed face."""

    axis: float
    inertia: float


@dataclass(frozen=True)
class ServiceSection:
    """A flange lies at the top. `is_hogging` puts the top in tension."""

    fcu: float
    b: float
    t: float
    bottom: Steel
    top: Steel = NO_STEEL
    flange_width: float = 0.0
    flange_thickness: float = 0.0
    is_hogging: bool = False

    @property
    def pulled(self) -> Steel:
        return self.top if self.is_hogging else self.bottom

    @property
    def compressed(self) -> Steel:
        return self.bottom if self.is_hogging else self.top

    @property
    def d(self) -> float:
        return self.t - self.pulled.cover

    @property
    def _overhangs(self) -> float:
        """Their width together."""
        return max(self.flange_width - self.b, 0.0)

    @cached_property
    def centroid(self) -> float:
        """Of the concrete, below the top."""
        web, wings = self.b * self.t, self._overhangs * self.flange_thickness
        return (web * self.t + wings * self.flange_thickness) / 2 / (web + wings)

    @property
    def to_pulled_face(self) -> float:
        """yt"""
        return self.centroid if self.is_hogging else self.t - self.centroid

    @cached_property
    def gross_inertia(self) -> float:
        """Ig, of the concrete alone."""
        parts = (self.b, self.t), (self._overhangs, self.flange_thickness)
        return sum(
            width * depth**3 / 12 + width * depth * (depth / 2 - self.centroid) ** 2 for width, depth in parts
        )

    @cached_property
    def cracking_moment(self) -> float:
        stress = rules.cracking_stress(self.fcu)
        return rules.cracking_moment(stress, self.gross_inertia, self.to_pulled_face).value

    def _cracked_with(self, width: float, wings: float) -> Cracked:
        """A compressed zone of this width, and besides it `wings` of the flange's whole thickness."""
        n, thickness = rules.modular_ratio(self.fcu).value, self.flange_thickness
        # Each is (area, depth of its centroid). A compressed bar stands in the place of concrete.
        parts = [
            (n * self.pulled.area, self.d),
            ((n - 1) * self.compressed.area, self.compressed.cover),
            (wings * thickness, thickness / 2),
        ]
        area, first_moment = sum(own for own, _ in parts), sum(own * depth for own, depth in parts)
        axis = (math.sqrt(area**2 + 2 * width * first_moment) - area) / width
        about_their_own = width * axis**3 / 3 + wings * thickness**3 / 12
        return Cracked(axis, about_their_own + sum(own * (depth - axis) ** 2 for own, depth in parts))

    @cached_property
    def cracked(self) -> Cracked:
        """Icr, of the transformed section. A pulled flange counts for nothing."""
        if self.is_hogging or not self._overhangs:
            return self._cracked_with(self.b, wings=0.0)
        within_the_flange = self._cracked_with(self.flange_width, wings=0.0)
        if within_the_flange.axis <= self.flange_thickness:
            return within_the_flange
        return self._cracked_with(self.b, self._overhangs)

    def effective_inertia(self, moment: float) -> float:
        """Ie under a working moment of this size."""
        return rules.effective_inertia(
            self.gross_inertia, self.cracked.inertia, self.cracking_moment, abs(moment)
        ).value

    def creep_factor(self, edition: str, months: int = rules.LONG_TERM) -> Formula:
        """α: what time adds, over the immediate deflection of the sustained load."""
        pulled, compressed = symbol("A_s", self.pulled.area, AREA), symbol("A′_s", self.compressed.area, AREA)
        b, d = symbol("b", self.b, SIZE), symbol("d", self.d, SIZE)
        return rules.creep_factor(edition, pulled, compressed, b, d, months)
