"""The biaxial design chart, as plain data."""

from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.mechanics.shape import Array, Point


@dataclass(frozen=True)
class BiaxialChartView:
    """A quarter of the contour of each ρ at one Rb. Rows and points are (my, mx), in the chart's ratios."""

    curves: Sequence[tuple[float, Array]]
    answer: tuple[float, Array] | None
    load: Point | None
    key: Sequence[str]
