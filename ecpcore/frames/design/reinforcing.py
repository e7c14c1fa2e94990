"""From the elements' demands to bars and stirrups, each of which depends on the other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.frames.analysis.diagrams import Q
from ecpcore.frames.analysis.stability import connected
from ecpcore.frames.design.sections import Designer, Section
from ecpcore.frames.design.shear import design_shear, legs_of
from ecpcore.frames.detailing.concrete import pour
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.detailing.pours import is_level
from ecpcore.frames.detailing.proof import Proof
from ecpcore.frames.detailing.reinforce import Fixer, cross_section
from ecpcore.frames.detailing.steel import PAIR, Demand
from ecpcore.frames.detailing.stirrups import Zone
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import Element, End, Tip, tips_by_node


def _anchorage_in_a_footing(demand: Demand) -> float:
    """Of its main bars, or of its dowels where those are thicker."""
    dowels = filter(None, map(demand.dowel_bars, End))
    thickest = max([demand.diameter, *(group.diameter for group in dowels)])
    return demand.bond.anchorage(thickest, is_top=is_level(demand.element.axis))


def _layout_at(section: Section, proof: Proof) -> Layout | None:
    return cross_section(proof.cuts, proof.index(section.critical.station))


def _sharing_stirrups(
    demands: Mapping[Element, Demand], supports: Mapping[str, str]
) -> dict[Element, list[Demand]]:
    """For each element, all that have its stirrups' diameter: like members, and a cranked girder's parts."""
    pairs = [(element, fellow) for element, demand in demands.items() for fellow in demand.fellows]
    for node, tips in tips_by_node(demands).items():
        if node not in supports and all(tip.element.is_beam and not tip.is_pinned for tip in tips):
            pairs += pairwise(tip.element for tip in tips)
    heads, groups = connected(demands, pairs), dict[Element, list[Demand]]()
    for element, demand in demands.items():
        groups.setdefault(heads[element], []).append(demand)
    return {element: groups[heads[element]] for element in demands}


def _thicken(sharing: list[Demand], diameter: float) -> set[Element]:
    """Returns the elements whose stirrups were thinner."""
    thinner = [demand for demand in sharing if demand.detailing.stirrup < diameter]
    for demand in thinner:
        demand.detailing = replace(demand.detailing, stirrup=diameter)
    return {demand.element for demand in thinner}


def _foreseen_stirrups(demand: Demand, sections: list[Section], designer: Designer) -> float:
    """A beam's largest shear tells its thickest stirrups, which saves placing its bars twice."""
    element, body = demand.element, demand.body
    if not element.is_beam or body.is_tapered:
        return demand.detailing.stirrup
    layouts = filter(None, (section.sheet.designed.layout for section in sections))
    legs = PAIR if demand.least == PAIR else max(map(legs_of, layouts), default=demand.least)
    shear = float(np.abs(demand.diagram.at([0.0, element.length])[Q]).max())
    problem = designer.settings.shear_at(element, force=max(shear, NO_FORCE), d=demand.d, t=body.t)
    return designer.shear(replace(problem, legs=legs)).stirrups.diameter


def _spacings(zones: list[Zone]) -> list[tuple[int, int]]:
    return [(round(zone.high), zone.per_metre) for zone in zones]


def detail_frame(
    demands: Mapping[Element, Demand],
    tracks: Sequence[Track],
    sections: Sequence[Section],
    supports: Mapping[str, str],
    designer: Designer,
) -> Detail:
    """Thicker stirrups push the bars in, so those are placed and proved again until the stirrups settle."""
    settings = designer.settings
    bodies = {element: demand.body for element, demand in demands.items()}
    anchorages = {element: _anchorage_in_a_footing(demand) for element, demand in demands.items()}
    concrete = pour(bodies, supports, anchorages)
    pads = [tip.node for element in demands for end in End if settings.has_pad(tip := Tip(element, end))]
    fixer = Fixer(concrete, tracks, demands, pads, designer.tick)
    drawn: dict[Element, list[tuple[Section, Layout | None]]] = {}
    zones: dict[Element, list[Zone]] = {}
    own_sections: dict[Element, list[Section]] = {}
    for section in sections:
        own_sections.setdefault(section.element, []).append(section)
    sharing = _sharing_stirrups(demands, supports)
    for element, demand in demands.items():
        _thicken(sharing[element], _foreseen_stirrups(demand, own_sections[element], designer))
    changed = set(demands)
    while changed:
        moved, changed = fixer.place(changed), set()
        for element in moved:
            cuts, proof = fixer.proofs[element].cuts, fixer.proofs[element]
            drawn[element] = [(section, _layout_at(section, proof)) for section in own_sections[element]]
            fitting = [(section, layout) for section, layout in drawn[element] if layout]
            if len(fitting) < len(drawn[element]):
                zones.pop(element, None)
                continue
            zones[element] = design_shear(cuts, fitting, designer)
        for element, own in zones.items():
            changed |= _thicken(sharing[element], own[0].diameter)
    layouts = [layout for element in own_sections for _, layout in drawn[element]]
    in_order = {element: zones[element] for element in demands if element in zones}
    for element, own in in_order.items():
        others = [zones.get(fellow, own) for fellow in demands[element].fellows]
        if unlike := [zone for other in others if _spacings(other) != _spacings(own) for zone in other]:
            fitting = [(section, layout) for section, layout in drawn[element] if layout]
            in_order[element] = design_shear(fixer.proofs[element].cuts, fitting, designer, unlike)
    return Detail(concrete, fixer.reinforcement(), layouts, in_order, pads)
