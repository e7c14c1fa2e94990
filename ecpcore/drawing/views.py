"""What each figure of a section shows, as plain data."""

from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.bars.layout import Layout
from ecpcore.mechanics.shape import Array, Point
from ecpcore.mechanics.strength import Failure
from ecpcore.words import Message

# The floor over a column is not designed with it. It is drawn this deep.
FLOOR_DEPTH = 500.0


@dataclass(frozen=True)
class SectionView:
    """`notes` go under the drawing; `axis` adds the neutral axis and the compressed zone."""

    layout: Layout
    notes: Sequence[Message] = ()
    axis: Failure | None = None


@dataclass(frozen=True)
class ChartView:
    """A design chart. Curves and points are (moment, force) in the chart's own ratios.

    `balanced` is on the load's own curve. A chart for any load parts its zones by `each_balanced` instead.
    """

    curves: Sequence[tuple[float, Array]]
    answer: tuple[float, Array] | None
    load: Point | None
    balanced: Point
    least_eccentricity: tuple[str, float]
    key: Sequence[str]
    axes: tuple[str, str]
    each_balanced: Array | None = None


@dataclass(frozen=True)
class CurveView:
    """One section's closed curve. Rows and points are (N, M); `capacity` is on the load's ray."""

    curve: Array
    load: Point
    capacity: Point | None
    utilisation: float
    moment: str


@dataclass(frozen=True)
class ContourView:
    """Rows and points are (Mx, My)."""

    contour: Array | None
    load: Point
    force: float
    utilisation: float


@dataclass(frozen=True)
class StrainView:
    """A section bent about x, with its rectangular block's depth and stress."""

    layout: Layout
    failure: Failure
    block: float
    stress: float
    crushing_strain: float


@dataclass(frozen=True)
class StirrupView:
    b: float
    d: float
    t: float
    clear_cover: float
    legs: int
    diameter: float
    per_metre: int


@dataclass(frozen=True)
class LoadsView:
    """A section's curve about one axis with many loads. Rows are (N, M)."""

    curve: Array
    loads: Array
    utilisations: Array
    moment: str


@dataclass(frozen=True)
class ColumnView:
    """One storey. `spacing` is the ties', or the spiral's pitch; `anchorage` and `bend` are the starters'.

    Bars that may not be lapped have no `lap`, and `couplers` at these heights over a floor, by turns.
    """

    layout: Layout
    height: float
    bars: str
    ties: Message
    spacing: float
    is_spiral: bool
    lap: float
    couplers: tuple[float, ...]
    is_hooked: bool
    anchorage: float
    bend: float
    notes: Sequence[Message]

    @property
    def splice(self) -> float:
        """How far over a floor the bars from below reach."""
        return max((self.lap, *self.couplers))
