"""Spans: the beams between two places that hold them up. A ridge, a hinge or a standing post does not."""

from collections.abc import Mapping
from typing import NamedTuple

from ecpcore.frames.elements import Element, End, Role, Tip
from ecpcore.frames.storeys import Neighbours

# In N: a member that lifts a node by less does not hold it up.
_LEAST_LIFT = 10.0


class Span(NamedTuple):
    """`held` lists its ends that are held up: two, or a cantilever's root alone."""

    elements: tuple[Element, ...]
    ends: tuple[Tip, Tip]
    held: tuple[Tip, ...]

    @property
    def is_cantilever(self) -> bool:
        return len(self.held) == 1

    @property
    def chord(self) -> complex:
        first, last = self.ends
        return last.point - first.point

    @property
    def name(self) -> str:
        first, last = self.ends
        return first.element.name if len(self.elements) == 1 else f"{first.node}–{last.node}"


def _holds_up(tip: Tip, thrusts: Mapping[Element, float]) -> bool:
    """A column from below does, and any other member that is no beam if it lifts the node."""
    if tip.element.role == Role.COLUMN and tip.outward.imag < 0:
        return True
    return not tip.element.is_beam and -thrusts[tip.element] * tip.outward.imag > _LEAST_LIFT


def _span_of(beam: Element, neighbours: Neighbours, thrusts: Mapping[Element, float]) -> Span:
    elements, ends, held = [beam], [], []
    for end in End:
        tip = Tip(beam, end)
        while True:
            others = neighbours.others(tip)
            beams = [other for other in others if other.element.is_beam and other.element not in elements]
            if (
                tip.node in neighbours.supports
                or len(beams) > 1
                or any(_holds_up(one, thrusts) for one in others)
            ):
                held.append(tip)
                break
            if not beams:
                break
            tip = Tip(beams[0].element, beams[0].end.other)
            elements.append(tip.element)
        ends.append(tip)
    first, last = ends
    return Span(tuple(elements), (first, last), tuple(held or ends))


def on_its_own(element: Element) -> Span:
    ends = Tip(element, End.START), Tip(element, End.FINISH)
    return Span((element,), ends, ends)


def find_spans(thrusts: Mapping[Element, float], supports: Mapping[str, str]) -> list[Span]:
    """Every element is in one; all but the beams are on their own. `thrusts` are N under gravity."""
    neighbours, spans, seen = Neighbours(thrusts, supports), [], set[Element]()
    for element in thrusts:
        if element not in seen:
            span = _span_of(element, neighbours, thrusts) if element.is_beam else on_its_own(element)
            if span.ends[0].node == span.ends[1].node:
                span = on_its_own(element)
            seen.update(span.elements)
            spans.append(span)
    return spans
