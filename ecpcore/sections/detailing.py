"""Detailing checks on bars that the user placed. They warn; the verdict is by strength."""

import math

import numpy as np

from ecpcore.bars import layout as limits
from ecpcore.bars.layout import Layout
from ecpcore.bars.search import Trial
from ecpcore.inputs.fields import Values
from ecpcore.mechanics.strength import Strength
from ecpcore.report.formula import constant, symbol
from ecpcore.report.items import NOTES, PROGRAMS, RECALLED
from ecpcore.report.model import Report
from ecpcore.rules import bending, columns
from ecpcore.rules.materials import MIN_ECCENTRICITY
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.bent import check_ductility
from ecpcore.sections.given import is_column, least_gap
from ecpcore.units import AREA, BAR, COUNT, SIZE
from ecpcore.words import msg

# Bars this much deeper than the outermost ones belong to an inner row.
_OUTER_BAND = 40.0


def _widest_spacing(layout: Layout) -> float:
    """Between neighbours round the outside of the cage."""
    clearance = layout.shape.clearance(layout.steel)
    outer = layout.steel[clearance <= clearance.min() + _OUTER_BAND, :2]
    ring = outer[np.argsort(np.arctan2(outer[:, 1], outer[:, 0]))]
    return float(np.hypot(*(ring - np.roll(ring, 1, axis=0)).T).max())


def _bare_corners(layout: Layout) -> int:
    shape = layout.shape
    reach = 2 * (shape.clearance(layout.steel).min() + _OUTER_BAND)
    return sum(min(math.dist(corner, bar[:2]) for bar in layout.bars) > reach for corner in shape.outline)


def _check_column(report: Report, layout: Layout, position: str, min_ratio: float) -> None:
    shape, total = layout.shape, symbol("A_s,total", layout.area(), AREA)
    report.check("bars.above_minimum", symbol("A_s,min", min_ratio * shape.area, AREA), total, NOTES, True)
    report.check("bars.within_maximum", total, columns.max_steel(shape.area, position), NOTES, True)
    thinnest = symbol("φ", min(bar.diameter for bar in layout.bars), BAR)
    report.check("detail.least_bar", constant(limits.MIN_MAIN_BAR, BAR), thinnest, PROGRAMS, True)
    if shape.is_round:
        count = symbol("n", len(layout.bars), COUNT)
        report.check("detail.ring_count", constant(limits.MIN_RING_BARS, COUNT), count, NOTES, True)
    elif len(shape.outline) <= 8 and (bare := _bare_corners(layout)):
        report.warnings.append(msg("detail.bare_corners", count=bare))
    if shape.is_round or len(shape.outline) == 4 or (len(shape.outline) == 6 and not shape.is_beam_like):
        spacing = symbol("s", _widest_spacing(layout), SIZE)
        report.check("detail.spacing", spacing, constant(limits.MAX_BAR_SPACING, SIZE), NOTES, True)


def _check_beam(report: Report, strength: Strength, trial: Trial, values: Values) -> None:
    web, chosen_cover = values.get("b"), values.get("cover")
    layout, (force, moment, sideways) = trial.layout, trial.failure.load
    face = "top" if moment < 0 else "bottom"
    if web is None or not moment or sideways or not layout.at(face):
        return
    if layout.shape.depth > limits.SHRINKAGE_DEPTH and not layout.at("side"):
        report.warnings.append(msg("detail.shrinkage"))
    if force > bending.NEGLIGIBLE_FORCE * strength.materials.fcu * layout.shape.area:
        return
    # The minimum is the hand method's, so its d is no deeper than the hand method's.
    cover = hand_cover(layout.shape.depth, chosen_cover)
    d = symbol("d", min(layout.depth_to(face), layout.shape.depth - cover.value))
    beam = bending.Beam(symbol("b", web), d, cover, strength.materials)
    provided = symbol("A_s", layout.area(face), AREA)
    required = symbol("A_s,req", provided.value * trial.failure.utilisation)
    minimum = symbol("A_s,min", bending.minimum_steel(required, beam).value, AREA)
    if abs(moment) > -force * MIN_ECCENTRICITY * layout.shape.depth:
        report.check("bars.above_minimum", minimum, provided, bending.minimum_source(beam), True)
    check_ductility(report, strength, trial, face, advisory=True)


def check_detailing(
    report: Report, strength: Strength, trial: Trial, values: Values, min_ratio: float
) -> None:
    layout = trial.layout
    report.heading("detail.heading")
    diameters = np.array([bar.diameter for bar in layout.bars])
    clearance = layout.shape.clearance(layout.steel)
    if layout.shape.is_round:
        clearance = layout.shape.radius - np.hypot(*layout.steel[:, :2].T)
    cover = symbol("c_clear", round(float((clearance - diameters / 2).min()), 6), SIZE)
    report.check(
        "detail.cover", constant(limits.CLEAR_COVER + limits.MIN_STIRRUP, SIZE), cover, RECALLED, True
    )
    if len(layout.bars) > 1:
        gap = constant(limits.clear_gap(float(diameters.min())), SIZE)
        report.check("detail.gap", gap, symbol("s_clear", least_gap(layout), SIZE), PROGRAMS, True)
    if is_column(values):
        _check_column(report, layout, values["position"], min_ratio)
    else:
        _check_beam(report, strength, trial, values)
