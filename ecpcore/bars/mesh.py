"""One layer of equal bars, evenly spaced, in a slab or a footing."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from ecpcore.bars.layout import bar_area, gaps_over
from ecpcore.bars.search import cost_of
from ecpcore.rules.footings import FOOTING_SPACINGS
from ecpcore.rules.slabs import BARS_A_METRE, STRIP


@dataclass(frozen=True)
class Mesh:
    """`count` bars serve a `width` of concrete."""

    diameter: float
    count: int
    width: float
    spacing: float

    @property
    def area(self) -> float:
        """In a metre."""
        return self.count * bar_area(self.diameter) * STRIP.value / self.width

    @property
    def cost(self) -> float:
        return cost_of(self.count * bar_area(self.diameter), self.count, self.diameter)


def slab_meshes(diameters: Iterable[float]) -> list[Mesh]:
    """Whole numbers of bars in a metre."""
    fewest, most = BARS_A_METRE.value
    counts = range(fewest, most + 1)
    return [Mesh(bar, count, STRIP.value, STRIP.value / count) for bar in diameters for count in counts]


def footing_meshes(diameters: Iterable[float], width: float, cover: float) -> list[Mesh]:
    """Whole numbers of bars between the two covers."""
    closest, furthest = FOOTING_SPACINGS.value
    meshes = []
    for bar in diameters:
        spread = width - 2 * cover - bar
        counts = range(gaps_over(spread, furthest), math.floor(spread / closest + 1e-9) + 1)
        meshes += [Mesh(bar, gaps + 1, width, spread / gaps) for gaps in counts]
    return meshes
