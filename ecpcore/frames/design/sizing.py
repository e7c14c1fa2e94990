"""Depths and tapers, by the course's rules."""

from collections.abc import Mapping

import numpy as np

from ecpcore.frames.analysis.diagrams import Diagram, M, N, Q
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.design.critical import Critical, critical_sections, most_compressed
from ecpcore.frames.design.sections import Designer
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.floors import stacked_columns
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.detailing.shaping import lines_of
from ecpcore.frames.elements import Element, End, EndKind, Role
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.bearing import THROAT, bearing_strength
from ecpcore.rules.bending import NEGLIGIBLE_FORCE, RECTANGULAR, TENSION_DEPTH_SHARE
from ecpcore.rules.columns import DEPTH_MARGIN, MIN_SIDE, SIZING_RATIO, axial_stress
from ecpcore.rules.frames import SECONDARY_BEAM, THIN_END
from ecpcore.rules.materials import Materials
from ecpcore.rules.shear import MAX_TAN_BETA
from ecpcore.rules.sizes import SIZE_STEP, hand_cover, overall_depth, round_up
from ecpcore.sections.beam_steel import needed_depth

# Only for the first analysis.
_GUESSED_SPAN_TO_DEPTH = 12
_GUESSED_DEPTH_TO_WIDTH = 2
# Moments that agree to these decimals of a N·mm are equal, as at the two knees of a symmetric frame.
_MOMENT_DECIMALS = -3
_SHEAR_DECIMALS = -1
# A taper is tried at these shares of the way from its thin end to its root.
_ALONG_A_TAPER = np.linspace(0, 1, 21)
# No section of it may work harder in bending than this many times the root.
_HARDEST_WORK = 1.02
_NO_WORK = 1e-9
_SHORTEST_TAPER = 2


def first_guess(element: Element) -> float:
    if element.role.is_axial:
        return element.b
    return round_up(max(element.length / _GUESSED_SPAN_TO_DEPTH, _GUESSED_DEPTH_TO_WIDTH * element.b))


def _heaviness(critical: Critical) -> tuple[float, float]:
    return round(abs(critical.moment), _MOMENT_DECIMALS), critical.force


def hand_depth(element: Element, moment: float, force: float, materials: Materials) -> float:
    """The depth that the section cases start from. Their search for bars is left to the final sizes."""
    c1, _ = RECTANGULAR.value
    d = needed_depth(Report(), symbol("M", abs(moment)), symbol("b", element.b), materials, c1).value
    if force < -NO_FORCE:
        return overall_depth(round_up(TENSION_DEPTH_SHARE.value * d))
    for_bending = overall_depth(round_up(d))
    for_force = round_up(force / (axial_stress(materials, SIZING_RATIO.value).value * element.b))
    t = round_up(DEPTH_MARGIN.value * max(for_bending, for_force))
    return t if force > NEGLIGIBLE_FORCE.value * materials.fcu * element.b * t else for_bending


def _own_depth(element: Element, diagram: Diagram, designer: Designer, *, hogging_only: bool) -> float:
    """As a rectangle, at the element's largest moment; and a column under its greatest thrust too."""
    if element.role.is_axial:
        return element.b
    criticals = critical_sections(diagram)
    if hogging_only:
        criticals = [critical for critical in criticals if critical.moment < 0]
    if not criticals:
        return MIN_SIDE.value
    sizing = [max(criticals, key=_heaviness)]
    if not element.is_beam and (pressed := most_compressed(diagram, criticals)):
        sizing.append(pressed)
    materials = designer.settings.materials
    return max(MIN_SIDE.value, *(hand_depth(element, one.moment, one.force, materials) for one in sizing))


def _girder_depth_at(column: Element, girders: list[Element], depths: Mapping[Element, float]) -> float:
    """Of the deepest girder that is rigidly joined to it."""
    joints = {column.nodes[end] for end in End if not column.pinned[end]}
    return max((depths[girder] for girder in girders if not joints.isdisjoint(girder.nodes)), default=0.0)


def _step_inward(
    depths: dict[Element, float], fixed: Mapping[Element, float], floors: Mapping[Element, float]
) -> None:
    """A sized column is as deep as the one on it. On a given one it is no deeper, unless it has failed so."""
    stacked = stacked_columns(depths)
    ceilings = dict(fixed)
    for lower, upper in reversed(stacked):
        if lower in ceilings and upper not in fixed:
            ceilings[upper] = max(ceilings[lower], floors.get(upper, 0.0))
            depths[upper] = min(depths[upper], ceilings[upper])
    for lower, upper in stacked:
        if lower not in fixed:
            depths[lower] = max(depths[lower], depths[upper])


def size_by_rules(
    diagrams: Mapping[Element, Diagram],
    fixed: Mapping[Element, float],
    floors: Mapping[Element, float],
    designer: Designer,
) -> dict[Element, float]:
    """Girders that meet share one depth, and a column is not much shallower than its girder."""
    settings, elements = designer.settings, list(diagrams)
    spans = [element for element in elements if element.role == Role.GIRDER]
    # A continuous beam keeps its depth over its overhangs too, and takes it from its supports.
    is_continuous_beam = settings.curtailment is not None
    girders = elements if is_continuous_beam else spans
    hogging_only = is_continuous_beam and len(spans) > 1
    depths = {}
    for element, diagram in diagrams.items():
        if element in fixed:
            depths[element] = fixed[element]
        else:
            own = _own_depth(element, diagram, designer, hogging_only=hogging_only)
            depths[element] = max(floors.get(element, 0.0), own)
    for girder, line in lines_of(girders).items():
        if girder not in fixed:
            depths[girder] = max(depths[other] for other in line if other not in fixed)
    for tie, line in lines_of([one for one in elements if one.role == Role.TIE and not one.is_steep]).items():
        if tie not in fixed:
            depths[tie] = max(depths[other] for other in line if other not in fixed)
    for column in elements:
        if column.role == Role.COLUMN and column not in fixed:
            girder_depth = _girder_depth_at(column, girders, depths)
            if depths[column] < settings.column_ratio * girder_depth:
                depths[column] = girder_depth
    _step_inward(depths, fixed, floors)
    return depths


def _thin_end(element: Element, t: float) -> End | None:
    """The end that tapers: a cantilever's tip, a column's hinge, or the crown of a sloping girder."""
    pinned = [end for end in End if element.pinned[end]]
    if len(pinned) != 1 or element.role.is_axial:
        return None
    (end,) = pinned
    match element.ends[end]:
        case EndKind.FOOT:
            return end
        case EndKind.FREE:
            # A post keeps its sides, and a bracket its soffit.
            return end if element.is_beam and element.length > _SHORTEST_TAPER * t else None
        case EndKind.CROWN:
            # A level girder keeps its level top.
            rise = -element.outward(end).imag * element.length
            return end if rise >= t else None
    return None


def _thinnest(element: Element, t: float, settings: Settings) -> float:
    at_the_steepest = t - MAX_TAN_BETA.value * element.length
    least = max(THIN_END.value * t, at_the_steepest, MIN_SIDE.value)
    if element.role == Role.CANTILEVER and settings.spacing:
        least = max(least, settings.spacing / SECONDARY_BEAM.value)
    return round_up(least)


def _taper_holds(element: Element, t: float, thin: float, forces: Floats, designer: Designer) -> bool:
    """No section may work harder in bending than the root, and the thin end must take its N and its Q."""
    settings, cover = designer.settings, hand_cover(t).value
    at_thin_end = forces[:, 0]
    if at_thin_end[N] > bearing_strength(settings.materials.fcu, element.b * thin * THROAT.value).value:
        return False
    d = thin + (t - thin) * _ALONG_A_TAPER - cover
    work = forces[M] / d**2
    at_the_root = work[-1]
    if work.max() > _HARDEST_WORK * at_the_root + _NO_WORK:
        return False
    shear = max(NO_FORCE, round(float(at_thin_end[Q]), _SHEAR_DECIMALS))
    problem = settings.shear_at(element, force=shear, d=thin - cover, t=thin)
    return not designer.shear(problem).stirrups.failures


def taper(element: Element, t: float, diagram: Diagram, designer: Designer) -> tuple[float, float]:
    """The depth at each end: at the thin one, the least that holds."""
    end = _thin_end(element, t)
    if end is None:
        return t, t
    stations = [element.from_end(end, share * element.length) for share in _ALONG_A_TAPER]
    forces = np.abs(diagram.at(stations)).max(axis=1)
    for thin in np.arange(_thinnest(element, t, designer.settings), t, SIZE_STEP.value).tolist():
        if _taper_holds(element, t, thin, forces, designer):
            return (thin, t) if end == End.START else (t, thin)
    return t, t
