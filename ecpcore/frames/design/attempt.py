"""One try at given depths: sections, bars, stirrups, and everything that is wrong with them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from ecpcore.bars.layout import Layout, count_for
from ecpcore.frames.analysis.diagrams import Diagram, M
from ecpcore.frames.analysis.stability import connected
from ecpcore.frames.design.demands import apply_rule, build_demand
from ecpcore.frames.design.sections import Designer, Section, critical_sections
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.shear import Zone, design_shear
from ecpcore.frames.design.slenderness import Slenderness, slenderness
from ecpcore.frames.detailing.bodies import Body, Face, shape_bodies
from ecpcore.frames.detailing.concrete import Concrete, pour
from ecpcore.frames.detailing.reinforce import Reinforcement, cross_section, reinforce
from ecpcore.frames.detailing.steel import ANCHORAGE, Demand
from ecpcore.frames.detailing.tracks import Track, find_tracks
from ecpcore.frames.elements import Element, tips_by_node
from ecpcore.frames.model import Frame
from ecpcore.rules.columns import max_steel
from ecpcore.rules.reinforcement import MIN_MAIN_BAR, STOCK_DIAMETERS
from ecpcore.units import SPAN, Amount
from ecpcore.words import Message, msg

ROWS_WANTED = 1.6
FEW_BARS = 5


@dataclass(frozen=True)
class Fault:
    """`by_depth` is whether a deeper section can cure it."""

    element: Element
    reason: Message
    by_depth: bool = True


@dataclass(frozen=True)
class Detail:
    """`layouts` follow the sections, and are None where the bars do not fit."""

    concrete: Concrete
    steel: Reinforcement
    layouts: list[Layout | None]
    zones: dict[Element, list[Zone]]
    pads: list[str]


@dataclass
class Attempt:
    """`detail` is None only if the try was given up for a deeper one."""

    bodies: dict[Element, Body]
    slender: dict[Element, Slenderness]
    sections: list[Section] = field(default_factory=list)
    faults: list[Fault] = field(default_factory=list)
    detail: Detail | None = None

    def too_weak(self) -> set[Element]:
        return {fault.element for fault in self.faults if fault.by_depth}

    def fault(self, element: Element, key: str, by_depth: bool = True, **args: object) -> None:
        self.faults.append(Fault(element, msg(f"frame.fault.{key}", name=element.name, **args), by_depth))


def _sections(body: Body, diagram: Diagram, designer: Designer, bar: float | None) -> list[Section]:
    element = body.element
    slab = element.role == "girder" and not body.is_tapered
    found = []
    for critical in critical_sections(diagram):
        t = round(body.depth(min(max(critical.station, body.clear[0]), body.clear[1])), -1)
        t = min(t, body.t) if body.is_tapered else body.t
        found.append(Section(element, critical, designer.section(element, critical, t, bar, slab)))
    return found


def _smallest_bar(section: Section, settings: Settings) -> float:
    """Small bars anchor sooner and curtail more closely. They must fit under two rows; below Ø16, be few."""
    element, sheet = section.element, section.sheet
    own = max(sheet.face(section.critical.side), default=MIN_MAIN_BAR.value)
    area = sheet.designed.steel if element.is_beam else sheet.area(section.critical.side)
    for bar in (
        bar for bar in STOCK_DIAMETERS.value if MIN_MAIN_BAR.value <= bar < own and element.role != "link"
    ):
        row = settings.detailing(element).row_capacity(element.b, bar)
        if count_for(area, bar) <= (ROWS_WANTED * row if bar >= 16 else min(row, FEW_BARS)):
            return bar
    return own


def _diameters(
    bodies: Mapping[Element, Body],
    diagrams: Mapping[Element, Diagram],
    tracks: list[Track],
    designer: Designer,
) -> dict[Element, float]:
    """Elements that share bars share a diameter: the largest that one of their sections needs."""
    if designer.settings.bar_dia:
        return dict.fromkeys(bodies, designer.settings.bar_dia)
    pairs = ((track.faces[0].body.element, face.body.element) for track in tracks for face in track.faces)
    family, largest = connected(bodies, pairs), dict[Element, float]()
    for element, body in bodies.items():
        for section in _sections(body, diagrams[element], designer, None):
            own = _smallest_bar(section, designer.settings)
            largest[family[element]] = max(own, largest.get(family[element], own))
    return {element: largest[family[element]] for element in bodies}


def _longest_anchorage(demand: Demand) -> float:
    return ANCHORAGE * max((demand.dowel_bars(end) or (0, demand.diameter))[1] for end in (0, 1))


def _detail(
    result: Attempt,
    frame: Frame,
    diagrams: Mapping[Element, Diagram],
    tracks: list[Track],
    diameters: Mapping[Element, float],
    designer: Designer,
) -> Detail:
    settings, demands = designer.settings, {}
    for element, body in result.bodies.items():
        own = [section for section in result.sections if section.element is element]
        rollers = [frame.supports.get(node) == "roller" for node in element.nodes]
        slender = result.slender.get(element)
        demands[element] = build_demand(
            body, diagrams[element], own, diameters[element], slender, rollers, settings
        )
    if settings.curtailment:
        apply_rule(list(demands.values()), settings.curtailment)
    concrete = pour(result.bodies, frame.supports, {e: _longest_anchorage(own) for e, own in demands.items()})
    feet = [node for e in demands for node, kind in zip(e.nodes, e.ends, strict=True) if kind == "foot"]
    pads = [node for node in feet if settings.hinge == "pad" or frame.supports[node] == "roller"]
    while True:
        steel = reinforce(concrete, tracks, demands, pads, settings.materials)
        layouts = [
            cross_section(proof.cuts, proof.index(section.critical.station))
            for section in result.sections
            for proof in [steel.proofs[section.element]]
        ]
        zones = {}
        for element, proof in steel.proofs.items():
            own_layouts = [
                one for s, one in zip(result.sections, layouts, strict=True) if s.element is element
            ]
            if all(own_layouts):
                zones[element] = design_shear(proof.cuts, [one for one in own_layouts if one], designer)
        # Thicker stirrups push the bars in, so they are placed and proved again.
        needed = {element: max(zone.diameter for zone in own) for element, own in zones.items()}
        thicker = [element for element, bar in needed.items() if bar > demands[element].detailing.stirrup]
        if not thicker:
            return Detail(concrete, steel, layouts, zones, pads)
        for element in thicker:
            demands[element].detailing = replace(demands[element].detailing, stirrup=needed[element])


def _judge(result: Attempt, detail: Detail, cover: float) -> None:
    for element, proof in detail.steel.proofs.items():
        demand = proof.cuts.demand
        if proof.utilisation > 1:
            at = Amount(float(proof.cuts.stations[proof.where[proof.ratios.argmax()]]), SPAN)
            result.fault(element, "strength", at=at, node=element.nodes[0], ratio=proof.utilisation)
        if element not in detail.zones:
            result.fault(element, "fit")
        if not (demand.dowel_bars(0) and demand.dowel_bars(1)):
            result.fault(element, "dowels", by_depth=False)
        failures = [
            failure for zone in detail.zones.get(element, []) for failure in zone.sheet.stirrups.failures
        ]
        if failures:
            result.fault(element, "shear", reason=failures[0])
    for section, layout in zip(result.sections, detail.layouts, strict=True):
        element = section.element
        if (
            layout
            and element in result.slender
            and layout.area() > max_steel(layout.shape.area, "interior").value
        ):
            result.fault(element, "maximum")
    outside = (
        bar
        for bar in detail.steel.bars
        if not detail.concrete.holds(bar.points, cover + bar.diameter / 2 - 1)
    )
    for element in dict.fromkeys(element for bar in outside for element in bar.elements[:1]):
        result.fault(element, "cover", by_depth=False)


def attempt(
    frame: Frame,
    depths: Mapping[Element, tuple[float, float]],
    diagrams: Mapping[Element, Diagram],
    designer: Designer,
    growable: Collection[Element],
) -> Attempt:
    """Gives up before placing bars if one of the `growable` elements is already known to be too weak."""
    settings, tips = designer.settings, tips_by_node(list(depths))

    def shaped(ends: Mapping[Element, tuple[float, float]]) -> Attempt:
        bodies = shape_bodies(ends, settings.bearings)
        around = tips, bodies, frame.supports
        found = {e: slenderness(body, diagrams[e], around, settings) for e, body in bodies.items()}
        return Attempt(bodies, {element: own for element, own in found.items() if own})

    result = shaped(depths)
    # The rules for slender columns are for a constant section.
    if straight := [e for e, own in result.slender.items() if own.loads and result.bodies[e].is_tapered]:
        result = shaped({e: (max(ends),) * 2 if e in straight else ends for e, ends in depths.items()})

    def in_tension(face: Face, end: int) -> bool:
        element = face.body.element
        forces = diagrams[element].at([element.from_end(end, 0.0)])
        return bool((-face.side * forces[M]).max() > 1e4)

    tracks = find_tracks(result.bodies, frame.supports, in_tension)
    diameters = _diameters(result.bodies, diagrams, tracks, designer)
    for element, body in result.bodies.items():
        sections = _sections(body, diagrams[element], designer, diameters[element])
        result.sections += sections
        for failure in [failure for section in sections for failure in section.sheet.designed.failures][:1]:
            result.fault(element, "section", reason=failure)
    for element, own in result.slender.items():
        if not own.along.moments:
            result.fault(element, "slender_along", ratio=own.along.ratio)
        if not own.across.moments:
            result.fault(element, "slender_across", by_depth=False, ratio=own.across.ratio)
    if result.too_weak().isdisjoint(growable):
        result.detail = _detail(result, frame, diagrams, tracks, diameters, designer)
        _judge(result, result.detail, settings.clear_cover)
    return result
