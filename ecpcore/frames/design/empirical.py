"""A continuous beam's empirical curtailment: lengths as shares of the clear span."""

import math
from collections.abc import Sequence

from ecpcore.frames.design.settings import Curtailment
from ecpcore.frames.detailing.steel import Claim, Demand, RuledLengths
from ecpcore.frames.elements import End, Role, Side


def _clear_span(demand: Demand) -> float:
    """An overhang has none."""
    return demand.body.clear_length if demand.element.role == Role.GIRDER else 0.0


def _lengths(span: Demand, neighbour: Demand | None, rule: Curtailment) -> RuledLengths:
    """At one support. Over an inner one, the top bars follow the longer of the two spans."""
    own = _clear_span(span)
    if neighbour is None:
        return RuledLengths(top=rule.top.end * own, bottom=rule.bottom.end * own)
    longer = max(own, _clear_span(neighbour))
    return RuledLengths(top=rule.top.inner * longer, bottom=rule.bottom.inner * own)


def _top_claim(span: Demand, end: End) -> Claim:
    """All the bars over a support go the full length."""
    element = span.element
    reach = min(element.length, span.body.zones[end] + span.ruled_lengths[end].top)
    low, high = sorted((element.station_at(end), element.from_end(end, reach)))
    over_the_support = span.bars[Side.TOP][span.index(element.station_at(end))]
    return Claim(low, high, max(span.least, int(over_the_support)))


def _bottom_claims(span: Demand) -> list[Claim]:
    """Half the bars of midspan reach the supports, and the rest may stop short."""
    element = span.element
    low, high = (element.from_end(end, span.body.zones[end] + span.ruled_lengths[end].bottom) for end in End)
    at_midspan = max(span.least, int(span.bars[Side.BOTTOM].max()))
    return [Claim(low, high, at_midspan), Claim(0.0, element.length, math.ceil(at_midspan / 2))]


def apply_rule(demands: Sequence[Demand], rule: Curtailment) -> None:
    """`demands` run from left to right."""
    on_the_left, on_the_right = [None, *demands[:-1]], [*demands[1:], None]
    for left, span, right in zip(on_the_left, demands, on_the_right, strict=True):
        span.ruled = {side: [] for side in Side}
        if _clear_span(span):
            span.ruled_lengths = {
                End.START: _lengths(span, left, rule),
                End.FINISH: _lengths(span, right, rule),
            }
            span.ruled[Side.TOP] = [_top_claim(span, end) for end in End]
            span.ruled[Side.BOTTOM] = _bottom_claims(span)
