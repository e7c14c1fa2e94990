"""Detailing checks on bars that the user placed. The status is by strength; a breach turns it amber."""

import math

import numpy as np

from ecpcore.bars.layout import Detailing, Layout
from ecpcore.bars.search import Trial
from ecpcore.mechanics.required import two_faces
from ecpcore.mechanics.shape import rectangle
from ecpcore.mechanics.strength import Load
from ecpcore.report.formula import constant, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import MINIMUM_STRESS, NEGLIGIBLE_FORCE, floor_steel, minimum_steel
from ecpcore.rules.columns import BIG_ECCENTRICITY, MAX_RATIOS, MIN_RATIO, max_steel
from ecpcore.rules.materials import MIN_ECCENTRICITY, CodeStrength
from ecpcore.rules.reinforcement import (
    COMPRESSED_FACE_SHARE,
    MAX_BAR_SPACING,
    MIN_GAP,
    MIN_HANGER,
    MIN_MAIN_BAR,
    MIN_RING_BARS,
    MIN_STIRRUP,
    SHRINKAGE_SPACING,
    TIE_OVER_BAR,
    needs_side_bars,
)
from ecpcore.rules.shear import WIDE_WEB, fewest_legs
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.bent import check_ductility, check_side_share
from ecpcore.sections.design_charts import balanced_ratio
from ecpcore.sections.given import GivenSection, clear_gaps
from ecpcore.sections.proportions import check_clear_cover, check_column_size, check_flange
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


def _check_minimum(report: Report, layout: Layout, ratio: float) -> None:
    least, total = (
        symbol("A_s,min", ratio * layout.shape.area, AREA),
        symbol("A_s,total", layout.area(), AREA),
    )
    report.check("bars.above_minimum", least, total, MIN_RATIO, advisory=True)


def _check_maximum(report: Report, layout: Layout, position: str) -> None:
    total, most = symbol("A_s,total", layout.area(), AREA), max_steel(layout.shape.area, position)
    report.check("bars.within_maximum", total, most, MAX_RATIOS, advisory=True)


def _check_column(report: Report, layout: Layout, position: str, min_ratio: float) -> None:
    shape = layout.shape
    _check_minimum(report, layout, min_ratio)
    _check_maximum(report, layout, position)
    check_column_size(report, shape)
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
    if not layout.at("side"):
        report.breach(msg("detail.shrinkage"))
        return
    check_side_share(report, layout, face, edition, advisory=True)
    widest = symbol("s", round(float(np.diff(sorted(bar.y for bar in layout.bars)).max()), 6), SIZE)
    report.check(
        "detail.side_spacing",
        widest,
        constant(SHRINKAGE_SPACING.value, SIZE),
        SHRINKAGE_SPACING,
        advisory=True,
    )


def _check_compressed_face(report: Report, layout: Layout, section: GivenSection, face: str) -> None:
    """`face` is the one in tension."""
    other = "top" if face == "bottom" else "bottom"
    if not layout.at(other):
        report.leave_unchecked("hangers")
        return
    if share := COMPRESSED_FACE_SHARE.under(section.brief.materials.edition):
        needed = symbol(f"{share} A_s", share * layout.area(face), AREA)
        provided = symbol("A′_s", layout.area(other), AREA)
        report.check("detail.compressed_face", needed, provided, COMPRESSED_FACE_SHARE, advisory=True)
    if layout.area(other) < layout.area(face):
        thinnest = symbol("φ", min(bar.diameter for bar in layout.at(other)), BAR)
        report.check(
            "detail.least_hanger", constant(MIN_HANGER.value, BAR), thinnest, MIN_HANGER, advisory=True
        )


def _check_bars_for_legs(report: Report, layout: Layout, section: GivenSection) -> None:
    legs = fewest_legs(section.sizes["b"], layout.shape.depth, section.brief.clear_cover)
    fewest = min(len(bars) for face in ("top", "bottom") if (bars := layout.at(face)))
    if fewest < legs:
        report.check(
            "detail.bars_for_legs", constant(legs, COUNT), symbol("n", fewest, COUNT), WIDE_WEB, advisory=True
        )


def _is_bending(strength: CodeStrength, load: Load) -> bool:
    """Whether its compression is so small that a beam's rules hold."""
    return load[0] <= NEGLIGIBLE_FORCE.value * strength.materials.fcu * strength.shape.area


def _check_least_steel(
    report: Report, strength: CodeStrength, trial: Trial, section: GivenSection, face: str
) -> None:
    # The minimum is the hand method's, so its d is no deeper than the hand method's.
    layout, materials = trial.layout, strength.materials
    b, t = symbol("b", section.sizes["b"]), symbol("t", layout.shape.depth)
    d = symbol("d", min(layout.depth_to(face), t.value - hand_cover(t.value, section.brief.cover).value))
    provided = symbol("A_s", layout.area(face), AREA)
    if _is_bending(strength, trial.failure.load):
        required = symbol("A_s,req", provided.value * trial.failure.utilisation)
        minimum = minimum_steel(materials, required, b, d, t)
    else:
        minimum = floor_steel(materials, b, d, t)
    least = symbol("A_s,min", minimum.value, AREA)
    report.check("bars.above_minimum", least, provided, MINIMUM_STRESS, advisory=True)


def _say_what_a_beam_leaves(report: Report, section: GivenSection, load: Load) -> None:
    if load[0] > 0 and not section.brief.buckling:
        report.leave_unchecked("buckling")
    if "B" in section.sizes:
        report.leave_unchecked("given_flange")
    if "b" not in section.sizes or (load[2] and not load[1]):
        report.leave_unchecked("beam_limits")
    report.leave_unchecked("service", "deep_or_narrow")


def _zone_c_starts(section: GivenSection) -> float:
    """The least e/t at which a design would take this section for a beam, whichever α its chart had."""
    if "b" not in section.sizes:
        return BIG_ECCENTRICITY.value
    b, t = section.sizes["b"], section.sizes["t"]
    web = section.brief.materials.strength_of(rectangle(b, t))
    arm = max(t / 2 - hand_cover(t, section.brief.cover).value, 0.0)
    return min(balanced_ratio(web, two_faces(arm, alpha)) for alpha in (0.0, 1.0))


def _check_beam(report: Report, strength: CodeStrength, trial: Trial, section: GivenSection) -> None:
    layout, load = trial.layout, trial.failure.load
    force, moment, t = load[0], load[1], layout.shape.depth
    face, is_bending = "top" if moment < 0 else "bottom", _is_bending(strength, load)
    is_a_strut = not is_bending and abs(moment) < _zone_c_starts(section) * force * t
    is_a_tie = abs(moment) <= -force * MIN_ECCENTRICITY.value * t
    _say_what_a_beam_leaves(report, section, load)
    if not is_bending:
        _check_maximum(report, layout, section.brief.position)
    if is_a_strut:
        _check_minimum(report, layout, MIN_RATIO.value)
    if not moment or "b" not in section.sizes:
        return
    if not layout.at(face):
        report.breach(msg("detail.no_tension_bars"))
        return
    if "ts" in section.sizes and face == "bottom":
        check_flange(report, section.sizes["ts"])
    _check_side_bars(report, layout, section, face)
    _check_compressed_face(report, layout, section, face)
    _check_bars_for_legs(report, layout, section)
    if not (is_a_strut or is_a_tie):
        _check_least_steel(report, strength, trial, section, face)
    if is_bending:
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
    check_clear_cover(report, layout)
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
