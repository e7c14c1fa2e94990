"""A section that stands already, or that the user drew: where its bars are."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from ecpcore.bars import placing
from ecpcore.bars.layout import Detailing, Layout
from ecpcore.errors import InputError
from ecpcore.mechanics.shape import Array, Shape, flanged
from ecpcore.sections.brief import Brief
from ecpcore.sections.perimeter import outline_of
from ecpcore.sections.sizing import Sizes
from ecpcore.words import msg


@dataclass(frozen=True)
class GivenSection:
    """`bars` holds diameters under `bars`, a total, or under `bars_bottom`, `bars_top` and `bars_side`."""

    brief: Brief
    shape: str
    sizes: Sizes
    is_column: bool
    bars: Mapping[str, list[float]] = field(default_factory=dict)
    is_restrained: bool = False
    polygon: Layout | None = None

    @property
    def has_bars(self) -> bool:
        return bool(self.bars or self.polygon)

    def layouts(self, heading: float = math.pi / 2) -> tuple[Layout, ...]:
        """Every way in which the section may stand. `heading` is where the moment crushes a circle."""
        if self.polygon:
            return (self.polygon,)
        if not self.bars:
            raise InputError("bars", msg("capacity.no_bars"))
        layouts = tuple(filter(None, self._placed(heading)))
        if not layouts or ("b" not in self.sizes and clear_gaps(layouts[0]).min() < 0):
            raise InputError(next(iter(self.bars)), msg("capacity.no_room"))
        return layouts

    def _outline(self) -> Shape:
        sizes = self.sizes
        if "B" not in sizes:
            return outline_of(sizes)
        return flanged(self.shape, sizes["b"], sizes["t"], sizes["B"], sizes["ts"], self.is_restrained)

    def _placed(self, heading: float) -> tuple[Layout | None, ...]:
        sizes, outline, detailing = self.sizes, self._outline(), self.brief.detailing(self.is_column)
        total = self.bars.get("bars")
        if total is None:
            by_face = [self.bars.get(f"bars_{face}", []) for face in ("bottom", "top", "side")]
        elif "D" in sizes:
            return placing.place_ring(outline, sizes["D"], detailing, total, heading)
        elif "side" in sizes:
            if len(total) < len(outline.outline):
                raise InputError("bars", msg("capacity.six_corners"))
            return (placing.place_hexagon(outline, sizes["side"], detailing, total),)
        else:
            by_face = _share_out(total, sizes["b"], sizes["t"], detailing)
        return (placing.place_faces(outline, sizes["b"], detailing, *by_face),)


def _share_out(bars: list[float], width: float, depth: float, detailing: Detailing) -> list[list[float]]:
    """A total as (bottom, top, one side): the largest in the corners, opposite faces alike."""
    if len(bars) < 4 or any(count % 2 for count in Counter(bars).values()):
        raise InputError("bars", msg("capacity.uneven"))
    pairs = sorted(bars, reverse=True)[::2]
    inset = 2 * detailing.side_inset(pairs[0])
    on_end, on_side = placing.even_split(len(bars), max(width - inset, 1), max(depth - inset, 1))
    rest = pairs[2:]
    # Where sizes are mixed the larger ones go to the sides, which is the safe guess for the depth.
    side, end = rest[:on_side], pairs[:2] + rest[on_side:]
    assert len(end) == on_end
    return [end, end, side]


def clear_gaps(layout: Layout) -> Array:
    """Between each bar and each other one."""
    x, y, diameter = np.array([bar[:3] for bar in layout.bars]).T
    gaps: Array = np.hypot(x - x[:, None], y - y[:, None]) - (diameter + diameter[:, None]) / 2
    np.fill_diagonal(gaps, np.inf)
    return gaps
