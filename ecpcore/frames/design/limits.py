"""What a frame must be for its steel to be drawn. Any frame that stands can still be analysed."""

from itertools import combinations

from ecpcore.drawing.plane import bounds, boxes_meet, dot, gap_between
from ecpcore.errors import InputError
from ecpcore.frames.elements import Element, EndKind
from ecpcore.frames.finding import find_elements
from ecpcore.frames.model import Frame
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import msg

MAX_ELEMENTS = 200
MAX_TOTAL_LENGTH = 2_000_000.0
SHORTEST = 300.0
NARROWEST = 150.0
# Two elements overlap if they leave a node this near to one way (a cosine), or pass within this many mm.
_SAME_WAY = 0.9999
_TOUCHING = 1.0


def _clash(first: Element, second: Element) -> bool:
    if shared := {*first.nodes} & {*second.nodes}:
        node = shared.pop()
        ways = [element.outward(element.nodes.index(node)) for element in (first, second)]
        return dot(*ways) > _SAME_WAY
    lines = [(element.origin, element.point(element.length)) for element in (first, second)]
    return gap_between(*lines) < _TOUCHING


def designable(frame: Frame, width: float) -> list[Element]:
    elements = find_elements(frame, width)
    if len(elements) > MAX_ELEMENTS or sum(element.length for element in elements) > MAX_TOTAL_LENGTH:
        length = Amount(MAX_TOTAL_LENGTH, SPAN)
        raise InputError("analysis_only", msg("frame.error.too_large", limit=MAX_ELEMENTS, length=length))
    for element in elements:
        if element.length < SHORTEST or min(element.b, element.t or element.b) < NARROWEST:
            least = {"length": Amount(SHORTEST, SPAN), "size": Amount(NARROWEST, SIZE)}
            raise InputError("members", msg("frame.error.too_small", name=element.name, **least))
        if element.asked_role == "corbel" and EndKind.FREE not in element.ends:
            raise InputError("members", msg("frame.error.corbel", name=element.name))
    boxes = {element: bounds([element.origin, element.point(element.length)]) for element in elements}
    for first, second in combinations(elements, 2):
        if boxes_meet(boxes[first], boxes[second], _TOUCHING) and _clash(first, second):
            raise InputError("members", msg("frame.error.clash", first=first.name, second=second.name))
    return elements
