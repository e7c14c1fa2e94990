"""How the concrete and the steel behave. The mechanics is handed these, and knows no design code."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ecpcore.mechanics.shape import Array, Shape


@dataclass(frozen=True, kw_only=True)
class Laws:
    """The concrete's stress is a parabola and then flat, or a block where `takes_block(shape, is_biaxial)`.

    It peaks at `peak_ratio` times its strength. The steel is elastic up to `design_yield`, and then flat.
    Under compression both stresses are divided by `growth(e/t)`, and N never passes
    `axial_capacity(concrete area, steel area)`.
    """

    concrete_strength: float
    peak_ratio: float
    plateau_strain: float
    crushing_strain: float
    block_depth_ratio: float
    takes_block: Callable[[Shape, bool], bool]
    steel_strength: float
    design_yield: float
    steel_modulus: float
    growth: Callable[[Array], Array]
    axial_capacity: Callable[[float, Any], Any]
