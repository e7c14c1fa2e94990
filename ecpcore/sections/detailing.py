"""Detailing checks on bars that the user placed. They warn; the verdict is by strength."""

import math

import numpy as np

from ecpcore.bars.layout import Layout, clear_gap
from ecpcore.bars.search import Trial
from ecpcore.report.formula import constant, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import MINIMUM_STRESS, NEGLIGIBLE_FORCE, minimum_steel
from ecpcore.rules.columns import MAX_RATIOS, MIN_RATIO, max_steel
from ecpcore.rules.materials import MIN_ECCENTRICITY, CodeStrength
from ecpcore.rules.reinforcement import (
    CLEAR_COVER,
    MAX_BAR_SPACING,
    MIN_GAP,
    MIN_MAIN_BAR,
    MIN_RING_BARS,
    MIN_STIRRUP,
    SHRINKAGE_DEPTH,
)
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.bent import check_ductility
from ecpcore.sections.given import GivenSection, closest_gap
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
    report.check(
        "bars.above_minimum", symbol("A_s,min", min_ratio * shape.area, AREA), total, MIN_RATIO, advisory=True
    )
    report.check("bars.within_maximum", total, max_steel(shape.area, position), MAX_RATIOS, advisory=True)
    thinnest = symbol("φ", min(bar.diameter for bar in layout.bars), BAR)
    report.check("detail.least_bar", constant(MIN_MAIN_BAR.value, BAR), thinnest, MIN_MAIN_BAR, advisory=True)
    if shape.is_round:
        count = symbol("n", len(layout.bars), COUNT)
        report.check(
            "detail.ring_count", constant(MIN_RING_BARS.value, COUNT), count, MIN_RING_BARS, advisory=True
        )
    elif len(shape.outline) <= 8 and (bare := _bare_corners(layout)):
        report.warnings.append(msg("detail.bare_corners", count=bare))
    if shape.is_round or len(shape.outline) == 4 or (len(shape.outline) == 6 and not shape.is_beam_like):
        spacing = symbol("s", _widest_spacing(layout), SIZE)
        report.check(
            "detail.spacing", spacing, constant(MAX_BAR_SPACING.value, SIZE), MAX_BAR_SPACING, advisory=True
        )


def _check_beam(report: Report, strength: CodeStrength, trial: Trial, section: GivenSection) -> None:
    web, chosen_cover = section.sizes.get("b"), section.brief.cover
    layout, (force, moment, sideways) = trial.layout, trial.failure.load
    face = "top" if moment < 0 else "bottom"
    if web is None or not moment or sideways or not layout.at(face):
        return
    if layout.shape.depth > SHRINKAGE_DEPTH.value and not layout.at("side"):
        report.warnings.append(msg("detail.shrinkage"))
    if force > NEGLIGIBLE_FORCE.value * strength.materials.fcu * layout.shape.area:
        return
    # The minimum is the hand method's, so its d is no deeper than the hand method's.
    cover = hand_cover(layout.shape.depth, chosen_cover)
    d = symbol("d", min(layout.depth_to(face), layout.shape.depth - cover.value))
    b, t = symbol("b", web), symbol("t", layout.shape.depth)
    provided = symbol("A_s", layout.area(face), AREA)
    required = symbol("A_s,req", provided.value * trial.failure.utilisation)
    minimum = symbol("A_s,min", minimum_steel(strength.materials, required, b, d, t).value, AREA)
    if abs(moment) > -force * MIN_ECCENTRICITY.value * layout.shape.depth:
        report.check("bars.above_minimum", minimum, provided, MINIMUM_STRESS, advisory=True)
    check_ductility(report, strength, trial, face, advisory=True)


def check_detailing(
    report: Report, strength: CodeStrength, trial: Trial, section: GivenSection, min_ratio: float
) -> None:
    layout = trial.layout
    report.heading("detail.heading")
    diameters = np.array([bar.diameter for bar in layout.bars])
    clearance = layout.shape.clearance(layout.steel)
    if layout.shape.is_round:
        clearance = layout.shape.radius - np.hypot(*layout.steel[:, :2].T)
    cover = symbol("c_clear", round(float((clearance - diameters / 2).min()), 6), SIZE)
    report.check(
        "detail.cover",
        constant(CLEAR_COVER.value + MIN_STIRRUP.value, SIZE),
        cover,
        CLEAR_COVER,
        advisory=True,
    )
    if len(layout.bars) > 1:
        gap = constant(clear_gap(float(diameters.min())), SIZE)
        report.check("detail.gap", gap, symbol("s_clear", closest_gap(layout), SIZE), MIN_GAP, advisory=True)
    if section.is_column:
        _check_column(report, layout, section.brief.position, min_ratio)
    else:
        _check_beam(report, strength, trial, section)
