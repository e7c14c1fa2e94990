"""Names each joint and support from the frame's geometry and moments."""

from dataclasses import dataclass
from enum import StrEnum

from ecpcore.drawing.plane import cross, dot
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.elements import STRAIGHT, EndKind, Side, Tip, tips_by_node

# Members that open wider than this (the cosine of 127°) make a kink, and not a knee.
_KINK = -0.6


class JointKind(StrEnum):
    CLOSING = "closing"
    OPENING = "opening"
    KINK = "kink"
    STEP = "step"
    THREE = "three"
    LINK = "link"
    CROWN = "crown"
    HINGED = "hinged"
    PAD = "pad"
    FIXED = "fixed"


KINDS = tuple(kind.value for kind in JointKind)


@dataclass(frozen=True)
class Joint:
    """It has more than one of `KINDS` if its moment reverses, or if a link ends on it too."""

    node: str
    kinds: tuple[str, ...]
    tips: list[Tip]


def _knee_kinds(detail: Detail, first: Tip, second: Tip) -> list[JointKind]:
    """Tension outside closes a knee, and tension inside opens it. One with no moment is drawn as closing."""
    inside = Side.at(cross(first.element.axis, second.outward))
    demand = detail.demand(first.element)
    if not demand.is_pulled(inside, first.end):
        return [JointKind.CLOSING]
    opening = JointKind.KINK if dot(first.outward, second.outward) < _KINK else JointKind.OPENING
    if demand.is_pulled(inside.opposite, first.end):
        return [JointKind.CLOSING, opening]
    return [opening]


def _rigid_kinds(detail: Detail, rigid: list[Tip]) -> list[JointKind]:
    if len(rigid) < 2:
        return []
    first, second, *more = rigid
    if more:
        return [JointKind.THREE]
    if abs(cross(first.outward, second.outward)) >= STRAIGHT:
        return _knee_kinds(detail, first, second)
    bodies = detail.concrete.bodies
    return [JointKind.STEP] if bodies[first.element].t != bodies[second.element].t else []


def _kinds(detail: Detail, node: str, tips: list[Tip]) -> list[JointKind]:
    if tips[0].kind == EndKind.FOOT:
        return [JointKind.PAD if node in detail.pads else JointKind.HINGED]
    if tips[0].kind == EndKind.CROWN:
        return [JointKind.CROWN]
    if node in detail.concrete.footings:
        return [JointKind.FIXED]
    kinds = _rigid_kinds(detail, [tip for tip in tips if not tip.is_pinned])
    if len(tips) > 1 and any(tip.is_pinned for tip in tips):
        kinds.append(JointKind.LINK)
    return kinds


def find_joints(detail: Detail) -> list[Joint]:
    joints = []
    for node, tips in sorted(tips_by_node(detail.concrete.bodies).items()):
        if kinds := _kinds(detail, node, tips):
            joints.append(Joint(node, tuple(kind.value for kind in kinds), tips))
    return joints
