"""One try at given depths: sections, bars, stirrups, and everything that is wrong with them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ecpcore.frames.analysis.diagrams import Diagram
from ecpcore.frames.design.demands import build_demand
from ecpcore.frames.design.diameters import choose_diameters
from ecpcore.frames.design.empirical import apply_rule
from ecpcore.frames.design.faults import Fault, detail_faults, section_faults
from ecpcore.frames.design.reinforcing import detail_frame
from ecpcore.frames.design.sections import Designer, Section
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.slenderness import Slenderness, find_slenderness
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.shaping import Depths, shape_bodies
from ecpcore.frames.detailing.tracks import find_tracks
from ecpcore.frames.elements import Element
from ecpcore.frames.model import Frame


@dataclass
class Attempt:
    """`detail` is None only if the try was given up for a deeper one."""

    bodies: dict[Element, Body]
    slender: dict[Element, Slenderness]
    sections: list[Section]
    faults: list[Fault]
    detail: Detail | None = None

    def too_weak(self) -> set[Element]:
        return {fault.element for fault in self.faults if fault.by_depth}


def _shape(
    frame: Frame, depths: Depths, diagrams: Mapping[Element, Diagram], settings: Settings
) -> tuple[dict[Element, Body], dict[Element, Slenderness]]:
    """The rules for slender columns are for a constant section, so such a column loses its taper."""
    bodies = shape_bodies(depths, settings.bearings)
    slender = find_slenderness(bodies, diagrams, frame.supports, settings)
    untapered = {
        element: (body.t, body.t)
        for element, body in bodies.items()
        if body.is_tapered and element in slender and slender[element].loads
    }
    if untapered:
        bodies = shape_bodies({**depths, **untapered}, settings.bearings)
        slender = find_slenderness(bodies, diagrams, frame.supports, settings)
    return bodies, slender


def attempt(
    frame: Frame,
    depths: Depths,
    diagrams: Mapping[Element, Diagram],
    designer: Designer,
    growable: Collection[Element],
) -> Attempt:
    """Gives up before placing bars if one of the `growable` elements is already known to be too weak."""
    settings = designer.settings
    bodies, slender = _shape(frame, depths, diagrams, settings)
    tracks = find_tracks(bodies, diagrams, frame.supports)
    diameters = choose_diameters(bodies, diagrams, tracks, designer)
    sections = {
        element: designer.sections_of(body, diagrams[element], bar=diameters[element])
        for element, body in bodies.items()
    }
    all_sections = [section for own in sections.values() for section in own]
    result = Attempt(bodies, slender, all_sections, faults=list(section_faults(sections, slender)))
    if not result.too_weak().isdisjoint(growable):
        return result

    demands = {
        element: build_demand(
            body,
            diagrams[element],
            sections[element],
            diameter=diameters[element],
            slender=slender.get(element),
            supports=frame.supports,
            settings=settings,
        )
        for element, body in bodies.items()
    }
    if settings.curtailment:
        apply_rule(list(demands.values()), settings.curtailment)
    result.detail = detail_frame(demands, tracks, all_sections, frame.supports, designer)
    result.faults += detail_faults(result.detail, all_sections, slender, settings.clear_cover)
    return result
