"""The lengths that bond asks for, as they are set out: the rule book's, rounded up to whole diameters."""

import math
from dataclasses import dataclass
from functools import lru_cache

from ecpcore.drawing.hooks import hook_legs
from ecpcore.rules import bond
from ecpcore.rules.materials import Materials, is_plain
from ecpcore.rules.reinforcement import STOCK_LENGTH

# A shorter leg is not worth bending, however thin the bar.
_SHORTEST_LEG = 150.0
_ROUNDING_SLACK = 1e-9
_REMEMBERED = 256


def _in_whole_diameters(length: float, diameter: float) -> float:
    return math.ceil(length / diameter - _ROUNDING_SLACK) * float(diameter)


@lru_cache(_REMEMBERED)
def _anchorage(materials: Materials, diameter: float, *, is_top: bool) -> float:
    return _in_whole_diameters(bond.anchorage(materials, diameter, is_top=is_top).value, diameter)


@lru_cache(_REMEMBERED)
def _lap(materials: Materials, diameter: float, *, is_top: bool) -> float:
    return _in_whole_diameters(bond.lap(materials, diameter, is_top=is_top).value, diameter)


@dataclass(frozen=True)
class Bond:
    """Every bar is taken to be in tension, and is measured along its centre line, bends and all.

    A ribbed bar takes no credit for a hook: its tail already counts, at its full length.
    """

    materials: Materials

    def anchorage(self, diameter: float, *, is_top: bool) -> float:
        return _anchorage(self.materials, diameter, is_top=is_top)

    def lap(self, diameter: float, *, is_top: bool) -> float:
        return _lap(self.materials, diameter, is_top=is_top)

    def bend_diameter(self, diameter: float) -> float:
        return bond.bend_diameter(self.materials.grade, diameter)

    def bend_radius(self, diameter: float) -> float:
        """To the centre line: what a square bend takes from each of its legs."""
        return (self.bend_diameter(diameter) + diameter) / 2

    @property
    def needs_hooks(self) -> bool:
        return is_plain(self.materials.grade)

    def hook(self, diameter: float) -> tuple[float, float]:
        return hook_legs(self.materials.grade, diameter)

    def longest_bar(self, diameter: float) -> float:
        """What stock gives, between the hooks if it needs them."""
        return STOCK_LENGTH.value - 2 * sum(self.hook(diameter))

    def shortest_leg(self, diameter: float) -> float:
        """Long enough for a bend at each of its ends."""
        return max(_SHORTEST_LEG, 2 * self.bend_radius(diameter))
