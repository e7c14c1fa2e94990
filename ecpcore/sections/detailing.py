"""Detailing checks on bars that the user placed. The status is by strength; a breach turns it amber."""

import math

import numpy as np

from ecpcore.bars.layout import Detailing, Layout
from ecpcore.bars.search import Trial
from ecpcore.mechanics.strength import Load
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
    TIE_OVER_BAR,
    needs_side_bars,
)
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.bent import check_ductility, check_side_share
from ecpcore.sections.given import GivenSection, clear_gaps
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


def _check_maximum(report: Report, layout: Layout, position: str) -> None:
    total, most = symbol("A_s,total", layout.area(), AREA), max_steel(layout.shape.area, position)
    report.check("bars.within_maximum", total, most, MAX_RATIOS, advisory=True)


def _check_column(report: Report, layout: Layout, position: str, min_ratio: float) -> None:
    shape, total = layout.shape, symbol("A_s,total", layout.area(), AREA)
    report.check(
        "bars.above_minimum", symbol("A_s,min", min_ratio * shape.area, AREA), total, MIN_RATIO, advisory=True
    )
    _check_maximum(report, layout, position)
    thinnest = symbol("φ", min(bar.diameter for bar in layout.bars), BAR)
    report.check("detail.least_bar", constant(MIN_MAIN_BAR.value, BAR), thinnest, MIN_MAIN_BAR, advisory=True)
    if layout.ties:
        least_tie = max(MIN_STIRRUP.value, TIE_OVER_BAR.value * max(bar.diameter for bar in layout.bars))
        tie = symbol("φ_t", layout.stirrup, BAR)
        report.check("detail.least_tie", constant(least_tie, BAR), tie, MIN_STIRRUP, advisory=True)
    if shape.is_round:
        count = symbol("n", len(layout.bars), COUNT)
        report.check(
            "detail.ring_count", constant(MIN_RING_BARS.value, COUNT), count, MIN_RING_BARS, advisory=True
        )
    elif len(shape.outline) <= 8 and (bare := _bare_corners(layout)):
        report.breach(msg("detail.bare_corners", count=bare))
    if shape.is_round or len(shape.outline) == 4 or (len(shape.outline) == 6 and not shape.is_beam_like):
        spacing = symbol("s", _widest_spacing(layout), SIZE)
        report.check(
            "detail.spacing", spacing, constant(MAX_BAR_SPACING.value, SIZE), MAX_BAR_SPACING, advisory=True
        )


def _check_side_bars(report: Report, layout: Layout, section: GivenSection, face: str) -> None:
    edition = section.brief.materials.edition
    if not needs_side_bars(edition, layout.shape.depth, section.sizes.get("ts", 0.0)):
        return
    if layout.at("side"):
        check_side_share(report, layout, face, edition, advisory=True)
    else:
        report.breach(msg("detail.shrinkage"))


def _is_bending(strength: CodeStrength, load: Load) -> bool:
    """Whether its compression is so small that a beam's rules hold."""
    return load[0] <= NEGLIGIBLE_FORCE.value * strength.materials.fcu * strength.shape.area


def _check_beam(report: Report, strength: CodeStrength, trial: Trial, section: GivenSection) -> None:
    layout, (force, moment, _) = trial.layout, trial.failure.load
    face = "top" if moment < 0 else "bottom"
    if not _is_bending(strength, trial.failure.load):
        _check_maximum(report, layout, section.brief.position)
    if not moment:
        return
    if "b" not in section.sizes:
        report.leave_unchecked("beam_limits")
        return
    if not layout.at(face):
        report.breach(msg("detail.no_tension_bars"))
        return
    _check_side_bars(report, layout, section, face)
    if not _is_bending(strength, trial.failure.load):
        return
    # The minimum is the hand method's, so its d is no deeper than the hand method's.
    b, t = symbol("b", section.sizes["b"]), symbol("t", layout.shape.depth)
    d = symbol("d", min(layout.depth_to(face), t.value - hand_cover(t.value, section.brief.cover).value))
    provided = symbol("A_s", layout.area(face), AREA)
    required = symbol("A_s,req", provided.value * trial.failure.utilisation)
    minimum = symbol("A_s,min", minimum_steel(strength.materials, required, b, d, t).value, AREA)
    if abs(moment) > -force * MIN_ECCENTRICITY.value * t.value:
        report.check("bars.above_minimum", minimum, provided, MINIMUM_STRESS, advisory=True)
    check_ductility(report, strength, trial, face, advisory=True)


def _check_lopsided_column(report: Report, strength: CodeStrength, trial: Trial) -> None:
    """With little compression and most of its steel on the tension face, a column is a beam too."""
    layout, moment = trial.layout, trial.failure.load[1]
    face, other = ("top", "bottom") if moment < 0 else ("bottom", "top")
    is_lopsided = layout.area(face) > layout.area(other)
    if moment and is_lopsided and _is_bending(strength, trial.failure.load):
        check_ductility(report, strength, trial, face, advisory=True)


def _check_room(report: Report, layout: Layout, detailing: Detailing) -> None:
    diameters = np.array([bar.diameter for bar in layout.bars])
    clearance = layout.shape.clearance(layout.steel)
    if layout.shape.is_round:
        clearance = layout.shape.radius - np.hypot(*layout.steel[:, :2].T)
    cover = symbol("c_clear", round(float((clearance - diameters / 2).min()), 6), SIZE)
    least_cover = constant(CLEAR_COVER.value + MIN_STIRRUP.value, SIZE)
    report.check("detail.cover", least_cover, cover, CLEAR_COVER, advisory=True)
    if len(layout.bars) > 1:
        gaps = clear_gaps(layout)
        needed = np.maximum(np.maximum(diameters, diameters[:, None]), detailing.least_gap)
        tightest = int((gaps - needed).argmin())
        least_gap = constant(float(needed.flat[tightest]), SIZE)
        gap = symbol("s_clear", round(float(gaps.flat[tightest]), 6), SIZE)
        report.check("detail.gap", least_gap, gap, MIN_GAP, advisory=True)


def check_detailing(
    report: Report, strength: CodeStrength, trial: Trial, section: GivenSection, min_ratio: float
) -> None:
    report.heading("detail.heading")
    _check_room(report, trial.layout, section.brief.detailing(section.is_column))
    if section.is_column:
        _check_column(report, trial.layout, section.brief.position, min_ratio)
        _check_lopsided_column(report, strength, trial)
    else:
        _check_beam(report, strength, trial, section)
