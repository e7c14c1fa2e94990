"""Everything that can be wrong with a try, and whether a deeper section would cure it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ecpcore.frames.design.sections import Section
from ecpcore.frames.design.slenderness import Slenderness
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.elements import Element, End
from ecpcore.rules.columns import max_steel
from ecpcore.units import SPAN, Amount
from ecpcore.words import Message, msg

# In mm: what the geometry of a sloping face may take from a bar's cover.
_COVER_TOLERANCE = 1.0


@dataclass(frozen=True)
class Fault:
    """`by_depth` is whether a deeper section can cure it."""

    element: Element
    reason: Message
    by_depth: bool


def _fault(element: Element, key: str, *, by_depth: bool = True, **args: object) -> Fault:
    return Fault(element, msg(f"frame.fault.{key}", name=element.name, **args), by_depth)


def section_faults(
    sections: Mapping[Element, Sequence[Section]], slender: Mapping[Element, Slenderness]
) -> Iterator[Fault]:
    """Those that are known before any bar is placed."""
    for element, own in sections.items():
        if failures := [failure for section in own for failure in section.sheet.designed.failures]:
            yield _fault(element, "section", reason=failures[0])
    for element, slenderness in slender.items():
        if slenderness.along.is_past_the_limit:
            yield _fault(element, "slender_along", ratio=slenderness.along.ratio)
        if slenderness.across.is_past_the_limit:
            yield _fault(element, "slender_across", by_depth=False, ratio=slenderness.across.ratio)


def _element_faults(element: Element, detail: Detail) -> Iterator[Fault]:
    proof = detail.steel.proofs[element]
    if proof.utilisation > 1:
        at = Amount(proof.worst_station, SPAN)
        yield _fault(element, "strength", at=at, node=element.nodes[End.START], ratio=proof.utilisation)
    if element not in detail.zones:
        yield _fault(element, "fit")
    if not all(map(detail.demand(element).dowel_bars, End)):
        yield _fault(element, "dowels", by_depth=False)
    zones = detail.zones.get(element, [])
    if failures := [failure for zone in zones for failure in zone.sheet.stirrups.failures]:
        yield _fault(element, "shear", reason=failures[0])


def _with_too_little_cover(detail: Detail, cover: float) -> list[Element]:
    elements = [
        bar.elements[0]
        for bar in detail.steel.bars
        if bar.elements and not detail.concrete.holds(bar.points, cover + bar.diameter / 2 - _COVER_TOLERANCE)
    ]
    return list(dict.fromkeys(elements))


def detail_faults(
    detail: Detail, sections: Sequence[Section], slender: Mapping[Element, Slenderness], cover: float
) -> Iterator[Fault]:
    """Those of the drawn bars and stirrups."""
    for element in detail.steel.proofs:
        yield from _element_faults(element, detail)
    for section, layout in zip(sections, detail.layouts, strict=True):
        is_compressed = section.element in slender
        if layout and is_compressed and layout.area() > max_steel(layout.shape.area, "interior").value:
            yield _fault(section.element, "maximum")
    for element in _with_too_little_cover(detail, cover):
        yield _fault(element, "cover", by_depth=False)
