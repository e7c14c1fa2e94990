"""One try at given depths: sections, bars, stirrups, and everything that is wrong with them."""

from collections.abc import Collection
from dataclasses import dataclass, field

from ecpcore.frames.design import faults
from ecpcore.frames.design.deflection import Sag, find_sags
from ecpcore.frames.design.demands import build_demand
from ecpcore.frames.design.diameters import choose_diameters
from ecpcore.frames.design.empirical import apply_rule
from ecpcore.frames.design.hanging import hung_loads
from ecpcore.frames.design.hinges import Hinge, hinge_at
from ecpcore.frames.design.joint_shear import JointShear, find_joint_shears
from ecpcore.frames.design.likeness import share_bars
from ecpcore.frames.design.modelling import Analysis
from ecpcore.frames.design.reinforcing import detail_frame
from ecpcore.frames.design.restraints import Restraints
from ecpcore.frames.design.sections import Designer, Section
from ecpcore.frames.design.slenderness import Slenderness, find_slenderness
from ecpcore.frames.design.sway import Sway, find_sway
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.shaping import shape_bodies
from ecpcore.frames.detailing.tracks import families, find_tracks
from ecpcore.frames.drift import Drift, find_drifts
from ecpcore.frames.elements import Element, End, Tip


@dataclass
class Attempt:
    """`detail` is None only if the try was given up for a deeper one."""

    bodies: dict[Element, Body]
    sway: Sway
    slender: dict[Element, Slenderness]
    hinges: dict[Tip, Hinge]
    drifts: list[Drift]
    faults: list[faults.Fault]
    sections: list[Section] = field(default_factory=list)
    detail: Detail | None = None
    joints: list[JointShear] = field(default_factory=list)
    sags: list[Sag] = field(default_factory=list)
    fails_before_its_bars: bool = False

    def too_weak(self) -> set[Element]:
        return {fault.element for fault in self.faults if fault.by_depth}


def _stability(analysis: Analysis, designer: Designer) -> Attempt:
    """All that is known before any section is designed."""
    settings, structure = designer.settings, analysis.structure
    bodies = shape_bodies(analysis.depths, settings.bearings, settings.clear_cover)
    restraints = Restraints(bodies, structure.frame.supports, settings)
    sway = find_sway(analysis, restraints, settings)
    slender = find_slenderness(analysis, sway.diagrams, restraints)
    hinges = {
        Tip(element, end): hinge_at(Tip(element, end), body.depths[end], sway.diagrams[element], settings)
        for element, body in bodies.items()
        for end in End
        if element.ends[end].is_hinge
    }
    drifts = find_drifts(structure, analysis.solver.solution, restraints.storeys)
    found = [*faults.of_stability(sway, slender if settings.slenderness else {}), *faults.of_pads(hinges)]
    return Attempt(bodies, sway, slender, hinges, drifts, found)


def attempt(analysis: Analysis, designer: Designer, growable: Collection[Element]) -> Attempt:
    """Gives up as soon as one of the `growable` elements is known to be too weak."""
    settings, result = designer.settings, _stability(analysis, designer)
    if not result.too_weak().isdisjoint(growable):
        return result

    bodies, supports = result.bodies, analysis.structure.frame.supports
    tracks = find_tracks(bodies, result.sway.diagrams, supports)
    diameters = choose_diameters(bodies, analysis.diagrams, tracks, designer)
    sections = {
        element: designer.sections_of(body, analysis.diagrams[element], bar=diameters[element])
        for element, body in bodies.items()
    }
    result.sections = [section for own in sections.values() for section in own]
    result.faults += faults.of_sections(sections)
    if not result.too_weak().isdisjoint(growable):
        return result

    result.fails_before_its_bars = bool(result.faults)
    family, hung = families(tracks), hung_loads(analysis.structure.frame, bodies)
    demands = {
        element: build_demand(
            body,
            result.sway.diagrams[element],
            sections[element],
            diameter=diameters[element],
            family=family[element],
            hung=hung[element],
            slender=result.slender.get(element) if settings.slenderness else None,
            hinges=result.hinges,
            settings=settings,
        )
        for element, body in bodies.items()
    }
    if settings.curtailment:
        apply_rule(list(demands.values()), settings.curtailment)
    else:
        share_bars(demands)
    result.detail = detail = detail_frame(demands, tracks, result.sections, supports, designer)
    result.faults += faults.of_detail(detail, result.sections, result.slender, result.hinges, settings)
    if all(detail.layouts):
        result.joints = list(find_joint_shears(detail, settings))
        result.sags = find_sags(analysis, detail, settings)
        result.faults += faults.of_joints(result.joints)
        if analysis.structure.frame.self_weight:
            result.faults += faults.of_sagging_ties(result.sags, bodies, settings)
    return result
