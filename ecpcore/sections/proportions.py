"""Limits on what the engineer fixed, which no steel can mend. A design and a site check share them."""

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.mechanics.shape import Shape
from ecpcore.report.formula import constant, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import THINNEST_FLANGE
from ecpcore.rules.columns import MAX_ASPECT, MAX_RATIOS, MIN_DIAMETER, MIN_SIDE, SMALLEST_COLUMN
from ecpcore.rules.reinforcement import CLEAR_COVER
from ecpcore.units import PERCENT, SIZE, Amount
from ecpcore.words import msg


def check_column_size(report: Report, shape: Shape) -> None:
    narrow, long = sorted((shape.width, shape.depth))
    if narrow < SMALLEST_COLUMN.value:
        least, side = constant(SMALLEST_COLUMN.value, SIZE), symbol("b", narrow, SIZE)
        report.check("detail.least_side", least, side, SMALLEST_COLUMN, advisory=True)
    if long > MAX_ASPECT.value * narrow:
        report.warn(msg("detail.wall", aspect=MAX_ASPECT.value))
        report.leave_unchecked("wall")
    if shape.has_inward_corners:
        report.leave_unchecked("leg_thickness")


def remark_on_column(report: Report, layout: Layout) -> None:
    """What a design has beyond the course's habits, though it breaks no rule."""
    shape, limits = layout.shape, MAX_RATIOS.value
    narrow = 2 * shape.radius if shape.is_round else min(shape.width, shape.depth)
    usual = MIN_DIAMETER.value if shape.is_round else MIN_SIDE.value
    if SMALLEST_COLUMN.value <= narrow < usual - 1e-6:
        report.warn(msg("column.under_usual", least=Amount(usual, SIZE), size=Amount(narrow, SIZE)))
    share = layout.area() / shape.area
    if share > limits["interior"] * (1 + 1e-9):
        place = msg("column.at.edge_or_corner" if share <= limits["edge"] else "column.at.corner")
        shares = {"share": Amount(round(share, 4), PERCENT), "limit": Amount(limits["interior"], PERCENT)}
        report.warn(msg("column.only_here", position=place, **shares))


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
    least = constant(CLEAR_COVER.value + layout.stirrup, SIZE)
    report.check("detail.cover", least, cover, CLEAR_COVER, advisory=True)
