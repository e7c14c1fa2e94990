"""What a frame must be for its steel to be drawn. Any frame that stands can still be analysed."""

from itertools import combinations

from ecpcore.drawing.plane import dot, gap_between
from ecpcore.errors import InputError
from ecpcore.frames.elements import Element, find_elements
from ecpcore.frames.model import Frame
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import msg

MAX_ELEMENTS = 60
MAX_TOTAL_LENGTH = 600_000.0
SHORTEST = 300.0
NARROWEST = 150.0


def designable(frame: Frame, width: float) -> list[Element]:
    elements = find_elements(frame, width)
    if len(elements) > MAX_ELEMENTS or sum(element.length for element in elements) > MAX_TOTAL_LENGTH:
        length = Amount(MAX_TOTAL_LENGTH, SPAN)
        raise InputError("analysis_only", msg("frame.error.too_large", limit=MAX_ELEMENTS, length=length))
    for element in elements:
        if element.length < SHORTEST or min(element.b, element.t or element.b) < NARROWEST:
            least = {"length": Amount(SHORTEST, SPAN), "size": Amount(NARROWEST, SIZE)}
            raise InputError("members", msg("frame.error.too_small", name=element.name, **least))
    for first, second in combinations(elements, 2):
        shared = {*first.nodes} & {*second.nodes}
        if shared:
            node = shared.pop()
            ways = [element.outward(element.nodes.index(node)) for element in (first, second)]
            clash = dot(*ways) > 0.9999
        else:
            clash = gap_between(*((e.origin, e.point(e.length)) for e in (first, second))) < 1
        if clash:
            raise InputError("members", msg("frame.error.clash", first=first.name, second=second.name))
    return elements
