"""The limit on c/d, applied to real bars while they are being chosen."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.rules.bending import CRUSHING_STRESS, block_stress, design_yield, max_axis_ratio
from ecpcore.rules.materials import BLOCK_DEPTH_RATIO, Materials


@dataclass(frozen=True)
class Ductility:
    """`flange` is the width and thickness of a slab in compression, and `pull` an axial tension."""

    materials: Materials
    b: float
    flange: tuple[float, float] | None = None
    pull: float = 0.0

    def missing_steel(self, layers: Sequence[tuple[float, float]], d: float, top: float) -> float:
        """The area to add at depth `top` to hold the axis at its limit. Layers are (depth, area)."""
        c, limit = max_axis_ratio(self.materials).value * d, design_yield(self.materials).value
        block = BLOCK_DEPTH_RATIO.value * c

        def stress(depth: float) -> float:
            return max(-limit, min(limit, CRUSHING_STRESS.value * (c - depth) / c))

        area = self.b * block
        if self.flange:
            width, slab = self.flange
            area += (width - self.b) * min(block, slab)
        in_bars = sum(stress(depth) * steel for depth, steel in layers)
        push = block_stress(self.materials).value * area + in_bars + self.pull
        if push >= 0:
            return 0.0
        return -push / stress(top) if stress(top) > 0 else math.inf
