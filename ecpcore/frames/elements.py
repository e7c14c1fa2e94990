"""The frame as a designer sees it: whole girders, columns, cantilevers and links.

Members that only continue each other are one element, and each element runs left to right or upward, so
the design does not depend on how the frame was typed. Side +1 is an element's left (a girder's top).
"""

from collections import defaultdict
from dataclasses import dataclass

from ecpcore.drawing.plane import cross, dot, unit
from ecpcore.frames.analysis.diagrams import Diagram, Diagrams, joined
from ecpcore.frames.model import Frame, Member, MemberLoad, NodeLoad

SIDES = (1, -1)
# Directions this close, as a sine, are one straight line.
STRAIGHT = 2e-3


@dataclass(frozen=True, eq=False)
class Element:
    """`parts` are its members, as (index, whether it runs backwards). `t` is None unless the user fixed it.

    Each of `ends` is: joint, free (a cantilever's tip), fixed, foot (a column on a hinge or roller),
    bearing (a girder on one) or crown (a hinge between two elements).
    """

    name: str
    role: str
    nodes: tuple[str, str]
    origin: complex
    axis: complex
    length: float
    b: float
    t: float | None
    parts: tuple[tuple[int, bool], ...]
    ends: tuple[str, str]
    pinned: tuple[bool, bool]

    @property
    def is_beam(self) -> bool:
        return self.role in ("girder", "cantilever")

    def point(self, station: float, offset: float = 0.0) -> complex:
        return self.origin + self.axis * complex(station, offset)

    def local(self, point: complex) -> complex:
        """station + offset × 1j"""
        return (point - self.origin) / self.axis

    def outward(self, end: int) -> complex:
        """The way it leaves the node at that end."""
        return -self.axis if end else self.axis

    def from_end(self, end: int, distance: float) -> float:
        """The station that far from an end; also the reverse."""
        return self.length - distance if end else distance

    def diagram(self, diagrams: Diagrams) -> Diagram:
        return joined([diagrams.of(at).reversed() if back else diagrams.of(at) for at, back in self.parts])


Tip = tuple[Element, int]


def tips_by_node(elements: list[Element]) -> dict[str, list[Tip]]:
    tips = defaultdict(list)
    for element in elements:
        for end, node in enumerate(element.nodes):
            tips[node].append((element, end))
    return dict(tips)


class _Finder:
    def __init__(self, frame: Frame, width: float) -> None:
        self.frame, self.width = frame, width
        self.points = {name: complex(*point) for name, point in frame.nodes.items()}
        self.meeting: dict[str, list[int]] = defaultdict(list)
        for at, member in enumerate(frame.members):
            self.meeting[member.start].append(at)
            self.meeting[member.end].append(at)
        self.loaded = {load.member for load in frame.loads if isinstance(load, MemberLoad) and load.value}
        self.twisted = {load.node for load in frame.loads if isinstance(load, NodeLoad) and load.forces[2]}
        self.pushed = {load.node for load in frame.loads if isinstance(load, NodeLoad)}

    def released(self, at: int, node: str) -> bool:
        member = self.frame.members[at]
        return member.hinges[member.end == node]

    def leaving(self, at: int, node: str) -> complex:
        member = self.frame.members[at]
        return unit(self.points[member.start if member.end == node else member.end] - self.points[node])

    def role(self, at: int) -> str:
        """A member steeper than 45° is a column, unless the user says otherwise."""
        member = self.frame.members[at]
        way = self.leaving(at, member.start)
        return member.role or ("column" if abs(way.imag) > 1.001 * abs(way.real) else "girder")

    def section(self, member: Member) -> tuple[float, float | None, str]:
        return member.b or self.width, member.t, member.role

    def walk(self, at: int, node: str) -> list[tuple[int, str]]:
        """This member and those that continue it past `node`, each with its far node."""
        members, chain = self.frame.members, [(at, node)]
        heading = -self.leaving(at, node)
        while len(self.meeting[node]) == 2 and node not in self.frame.supports:
            after = sum(self.meeting[node]) - at
            onward = self.leaving(after, node)
            straight = abs(cross(heading, onward)) < STRAIGHT and dot(heading, onward) > 0
            alike = self.section(members[at]) == self.section(members[after])
            if not (straight and alike) or self.released(at, node) or self.released(after, node):
                break
            at, node = after, members[after].start if members[after].end == node else members[after].end
            chain.append((at, node))
        return chain

    def pinned(self, at: int, node: str) -> bool:
        """Whether no moment can reach this end."""
        if self.released(at, node):
            return True
        alone = all(self.released(other, node) for other in self.meeting[node] if other != at)
        return alone and self.frame.supports.get(node) != "fixed" and node not in self.twisted

    def end_kind(self, at: int, node: str, upright: bool) -> str:
        support, others = self.frame.supports.get(node), [i for i in self.meeting[node] if i != at]
        if others:
            opposite = dot(self.leaving(at, node), self.leaving(others[0], node)) < -0.3
            alike = self.role(at) == self.role(others[0])
            is_crown = len(others) == 1 and not support and opposite and alike and self.pinned(at, node)
            return "crown" if is_crown else "joint"
        if support is None:
            return "free"
        if support == "fixed" and not self.released(at, node):
            return "fixed"
        return "foot" if upright else "bearing"

    def element(self, at: int) -> Element:
        members, member = self.frame.members, self.frame.members[at]
        chord = self.points[member.end] - self.points[member.start]
        role = self.role(at)
        lead = chord.real if role == "girder" and abs(chord.real) > 1e-6 else chord.imag or chord.real
        back, forth = (member.start, member.end) if lead > 0 else (member.end, member.start)
        behind, ahead = self.walk(at, back)[::-1], self.walk(at, forth)
        parts = [(i, members[i].end == node) for i, node in behind]
        parts += [(i, members[i].start == node) for i, node in ahead[1:]]
        tips = (behind[0], ahead[-1])
        pinned = self.pinned(*tips[0]), self.pinned(*tips[1])
        bare = not any(members[i].name in self.loaded for i, _ in parts) and not any(
            node in self.pushed for _, node in behind[1:] + ahead[:-1]
        )
        if all(pinned) and bare and any(self.released(*tip) for tip in tips):
            role = "link"
        first, last = (self.end_kind(*tip, role in ("column", "link")) for tip in tips)
        if role == "girder" and "free" in (first, last):
            role = "cantilever"
        start, end = (self.points[node] for _, node in tips)
        names = [members[i].name for i, _ in parts]
        return Element(
            names[0] if len(names) == 1 else f"{names[0]}–{names[-1]}",
            role,
            (tips[0][1], tips[1][1]),
            start,
            unit(end - start),
            abs(end - start),
            member.b or self.width,
            member.t,
            tuple(parts),
            (first, last),
            pinned,
        )


def find_elements(frame: Frame, width: float) -> list[Element]:
    """`width` is for members that give none."""
    finder, elements, taken = _Finder(frame, width), [], set[int]()
    for at in range(len(frame.members)):
        if at not in taken:
            elements.append(finder.element(at))
            taken.update(index for index, _ in elements[-1].parts)
    return elements
