"""Everything that can be wrong with a try, and whether a deeper section would cure it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ecpcore.frames.design.deflection import Sag, hanger_spacing
from ecpcore.frames.design.hinges import Hinge
from ecpcore.frames.design.joint_shear import JointShear
from ecpcore.frames.design.sections import Section
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.design.slenderness import Slenderness
from ecpcore.frames.design.splitting import splitting_strength
from ecpcore.frames.design.sway import Sway
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.room import Squeeze
from ecpcore.frames.elements import Element, End, Role, Tip
from ecpcore.frames.model import listed
from ecpcore.rules.columns import max_steel
from ecpcore.rules.frames import LEAST_BUCKLING_FACTOR
from ecpcore.units import BAR, FORCE, SIZE, SPAN, Amount
from ecpcore.words import Message, msg

# In mm: what the geometry of a sloping face may take from a bar's cover.
_COVER_TOLERANCE = 1.0
# A tie is deepened to at most this many widths, and only if it is at most so many such depths long.
_DEEPEST_TIE = 2
_LONGEST_UNHUNG = 20


@dataclass(frozen=True)
class Fault:
    """`by_depth` is whether a deeper section can cure it."""

    element: Element
    reason: Message
    by_depth: bool


def _fault(element: Element, key: str, *, by_depth: bool = True, **args: object) -> Fault:
    return Fault(element, msg(f"frame.fault.{key}", name=element.name, **args), by_depth)


def of_stability(sway: Sway, slender: Mapping[Element, Slenderness]) -> Iterator[Fault]:
    if sway.factor < LEAST_BUCKLING_FACTOR.value:
        reason = msg(
            "frame.fault.unstable",
            factor=round(sway.factor, 2),
            least=LEAST_BUCKLING_FACTOR.value,
            names=listed(element.name for element in sway.steadying),
        )
        yield from (Fault(element, reason, by_depth=True) for element in sway.steadying)
    for element, slenderness in slender.items():
        if slenderness.along.is_past_the_limit:
            yield _fault(element, "slender_along", ratio=slenderness.along.ratio)
        if slenderness.across.is_past_the_limit:
            yield _fault(element, "slender_across", by_depth=False, ratio=slenderness.across.ratio)


def of_pads(hinges: Mapping[Tip, Hinge]) -> Iterator[Fault]:
    for tip, hinge in hinges.items():
        if hinge.is_overloaded:
            forces = {"force": Amount(hinge.thrust, FORCE), "strength": Amount(hinge.strength, FORCE)}
            yield _fault(tip.element, "bearing", by_depth=True, node=tip.node, **forces)


def of_sections(sections: Mapping[Element, Sequence[Section]]) -> Iterator[Fault]:
    for element, own in sections.items():
        if failures := [failure for section in own for failure in section.sheet.designed.failures]:
            yield _fault(element, "section", reason=failures[0])


def of_joints(joints: Sequence[JointShear]) -> Iterator[Fault]:
    for joint in joints:
        if joint.fails:
            forces = {"force": Amount(joint.force, FORCE), "strength": Amount(joint.strength, FORCE)}
            yield _fault(joint.column, "joint", by_depth=True, node=joint.node, **forces)


def of_sagging_ties(
    sags: Sequence[Sag], bodies: Mapping[Element, Body], settings: Settings
) -> Iterator[Fault]:
    """A short tie is deepened. A long one would become a girder, and needs hangers."""
    for sag in sags:
        tie = sag.span.elements[0]
        if tie.role == Role.TIE and sag.ratio > 1:
            t, deepest = bodies[tie].t, _DEEPEST_TIE * tie.b
            yield _fault(
                tie,
                "sagging_tie",
                by_depth=t < deepest and tie.length <= _LONGEST_UNHUNG * deepest,
                sag=Amount(round(sag.total), BAR),
                limit=Amount(round(sag.limit), BAR),
                spacing=Amount(hanger_spacing(tie, t, sag, settings.materials.fcu), SPAN),
            )


def _element_faults(
    element: Element, detail: Detail, overloaded: set[Tip], settings: Settings
) -> Iterator[Fault]:
    proof = detail.steel.proofs[element]
    if proof.utilisation > 1:
        at = Amount(proof.worst_station, SPAN)
        yield _fault(element, "strength", at=at, node=element.nodes[End.START], ratio=proof.utilisation)
    if element not in detail.zones:
        yield _fault(element, "fit")
    demand, zones = detail.demand(element), detail.zones.get(element, [])
    for end in End:
        if not demand.dowel_bars(end):
            # A deeper throat relieves them of the thrust, but not of the shear.
            by_depth = Tip(element, end) in overloaded
            yield _fault(element, "dowels", by_depth=by_depth)
        if zones and demand.splitting[end] > splitting_strength(demand, end, zones, settings):
            yield _fault(element, "splitting", node=element.nodes[end])
    if failures := [failure for zone in zones for failure in zone.sheet.stirrups.failures]:
        yield _fault(element, "shear", reason=failures[0])


def _with_too_little_cover(detail: Detail, cover: float) -> list[Element]:
    elements = [
        bar.elements[0]
        for bar in detail.steel.bars
        if bar.elements and not detail.concrete.holds(bar.points, cover + bar.diameter / 2 - _COVER_TOLERANCE)
    ]
    return list(dict.fromkeys(elements))


def _of_squeezes(squeezes: Sequence[Squeeze]) -> Iterator[Fault]:
    """The worst of each element. Its rows can be no shorter, so depth helps only by making them fewer."""
    worst = {one.element: one for one in sorted(squeezes, key=lambda one: one.needed - one.room)}
    for element, squeeze in worst.items():
        node = element.nodes[element.nearer_end(element.station_of(squeeze.point))]
        needed, room = Amount(math.ceil(squeeze.needed), SIZE), Amount(squeeze.room, SIZE)
        has_inner_rows = any(bar.row for bar in squeeze.bars)
        yield _fault(element, "room", by_depth=has_inner_rows, node=node, needed=needed, room=room)


def of_detail(
    detail: Detail,
    sections: Sequence[Section],
    slender: Mapping[Element, Slenderness],
    hinges: Mapping[Tip, Hinge],
    settings: Settings,
) -> Iterator[Fault]:
    """Those of the drawn bars and stirrups."""
    overloaded = {tip for tip, hinge in hinges.items() if hinge.thrust > hinge.strength}
    for element in detail.steel.proofs:
        yield from _element_faults(element, detail, overloaded, settings)
    for section, layout in zip(sections, detail.layouts, strict=True):
        is_compressed = section.element in slender
        if layout and is_compressed and layout.area() > max_steel(layout.shape.area, "interior").value:
            yield _fault(section.element, "maximum")
    yield from _of_squeezes(detail.steel.squeezes)
    for element in _with_too_little_cover(detail, settings.clear_cover):
        yield _fault(element, "cover", by_depth=False)
