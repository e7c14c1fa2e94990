"""Limits on what the engineer fixed, which no steel can mend. A design and a site check share them."""

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.mechanics.shape import Shape
from ecpcore.report.formula import constant, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import THINNEST_FLANGE
from ecpcore.rules.columns import MAX_ASPECT, SMALLEST_COLUMN
from ecpcore.rules.reinforcement import CLEAR_COVER, MIN_STIRRUP
from ecpcore.units import SIZE
from ecpcore.words import msg


def check_column_size(report: Report, shape: Shape) -> None:
    narrow, long = sorted((shape.width, shape.depth))
    if narrow < SMALLEST_COLUMN.value:
        least, side = constant(SMALLEST_COLUMN.value, SIZE), symbol("b", narrow, SIZE)
        report.check("detail.least_side", least, side, SMALLEST_COLUMN, advisory=True)
    if long > MAX_ASPECT.value * narrow:
        report.warn(msg("detail.wall", aspect=MAX_ASPECT.value))


def check_flange(report: Report, slab: float) -> None:
    if slab < THINNEST_FLANGE.value:
        least = constant(THINNEST_FLANGE.value, SIZE)
        report.check("detail.least_flange", least, symbol("t_s", slab, SIZE), THINNEST_FLANGE, advisory=True)


def check_clear_cover(report: Report, layout: Layout) -> None:
    clearance = layout.shape.clearance(layout.steel)
    if layout.shape.is_round:
        clearance = layout.shape.radius - np.hypot(*layout.steel[:, :2].T)
    to_the_bars = clearance - [bar.diameter / 2 for bar in layout.bars]
    cover = symbol("c_clear", round(float(to_the_bars.min()), 6), SIZE)
    least = constant(CLEAR_COVER.value + MIN_STIRRUP.value, SIZE)
    report.check("detail.cover", least, cover, CLEAR_COVER, advisory=True)
