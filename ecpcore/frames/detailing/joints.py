"""Names each joint and support from the frame's geometry and moments."""

from dataclasses import dataclass

from ecpcore.drawing.plane import cross, dot
from ecpcore.frames.design.whole import Design
from ecpcore.frames.detailing.bending import is_pulled
from ecpcore.frames.elements import STRAIGHT, Tip, tips_by_node

KINDS = ("closing", "opening", "kink", "step", "three", "link", "crown", "hinged", "pad", "fixed")
# Members that meet at a wider angle than this (a cosine) make a kink, and not a knee.
_KINK = -0.6


@dataclass(frozen=True)
class Joint:
    """It has more than one kind if its moment reverses, or if a link ends on it too."""

    node: str
    kinds: tuple[str, ...]
    tips: list[Tip]


def _kinds(design: Design, node: str, tips: list[Tip]) -> list[str]:
    detail = design.result.detail
    assert detail is not None
    end_kind = tips[0][0].ends[tips[0][1]]
    if end_kind == "foot":
        return ["pad" if node in detail.pads else "hinged"]
    if end_kind == "crown":
        return ["crown"]
    if node in detail.concrete.footings:
        return ["fixed"]
    rigid = [(element, end) for element, end in tips if not element.pinned[end]]
    kinds = ["link"] if 1 < len(tips) > len(rigid) else []
    if len(rigid) != 2:
        return ["three"] * (len(rigid) > 2) + kinds
    first, second = (element.outward(end) for element, end in rigid)
    element, end = rigid[0]
    if abs(cross(first, second)) < STRAIGHT:
        bodies = [design.result.bodies[element] for element, _ in rigid]
        return ["step"] * (bodies[0].t != bodies[1].t) + kinds
    inside = 1 if cross(element.axis, second) > 0 else -1
    demand = detail.steel.proofs[element].cuts.demand
    opening = ["kink" if dot(first, second) < _KINK else "opening"] * is_pulled(demand, inside, end)
    return ["closing"] * (is_pulled(demand, -inside, end) or not opening) + opening + kinds


def find_joints(design: Design) -> list[Joint]:
    tips = tips_by_node(list(design.result.bodies))
    joints = (Joint(node, tuple(_kinds(design, node, own)), own) for node, own in sorted(tips.items()))
    return [joint for joint in joints if joint.kinds]
