"""From the elements' demands to bars and stirrups, each of which depends on the other."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from ecpcore.bars.layout import Layout
from ecpcore.frames.design.sections import Designer, Section
from ecpcore.frames.design.shear import design_shear
from ecpcore.frames.detailing.concrete import pour
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.pours import is_level
from ecpcore.frames.detailing.reinforce import Reinforcement, cross_section, reinforce
from ecpcore.frames.detailing.steel import Demand
from ecpcore.frames.detailing.stirrups import Zone
from ecpcore.frames.detailing.tracks import Track
from ecpcore.frames.elements import Element, End, Tip


def _anchorage_in_a_footing(demand: Demand) -> float:
    """Of its main bars, or of its dowels where those are thicker."""
    dowels = filter(None, map(demand.dowel_bars, End))
    thickest = max([demand.diameter, *(group.diameter for group in dowels)])
    return demand.bond.anchorage(thickest, is_top=is_level(demand.element.axis))


def _layout_at(section: Section, steel: Reinforcement) -> Layout | None:
    proof = steel.proofs[section.element]
    return cross_section(proof.cuts, proof.index(section.critical.station))


def _stirrup_zones(
    steel: Reinforcement, sections: Sequence[Section], layouts: Sequence[Layout | None], designer: Designer
) -> dict[Element, list[Zone]]:
    """Of each element whose bars fit."""
    zones, pairs = {}, list(zip(sections, layouts, strict=True))
    for element, proof in steel.proofs.items():
        own = [(section, layout) for section, layout in pairs if section.element is element]
        drawn = [(section, layout) for section, layout in own if layout]
        if len(drawn) == len(own):
            zones[element] = design_shear(proof.cuts, drawn, designer)
    return zones


def _thicken_stirrups(demands: Mapping[Element, Demand], zones: Mapping[Element, list[Zone]]) -> bool:
    """Whether any element needs thicker stirrups than its bars were placed for."""
    has_changed = False
    for element, own in zones.items():
        demand, thickest = demands[element], max(zone.diameter for zone in own)
        if thickest > demand.detailing.stirrup:
            demand.detailing = replace(demand.detailing, stirrup=thickest)
            has_changed = True
    return has_changed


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
    tips = [Tip(element, end) for element in demands for end in End]
    pads = [tip.node for tip in tips if settings.has_pad(tip, supports)]
    while True:
        steel = reinforce(concrete, tracks, demands, pads, settings.materials)
        layouts = [_layout_at(section, steel) for section in sections]
        zones = _stirrup_zones(steel, sections, layouts, designer)
        if not _thicken_stirrups(demands, zones):
            return Detail(concrete, steel, layouts, zones, pads)
