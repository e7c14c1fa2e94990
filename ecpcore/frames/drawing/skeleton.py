"""The frame as centre lines, with its supports and hinges: the ground of the load and force diagrams."""

import math
from bisect import bisect_left
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

from ecpcore.drawing.paper import Paper
from ecpcore.frames.elements import Element, tips_by_node
from ecpcore.frames.model import Frame

# Larger frames are drawn without their names and values.
MAX_LETTERED = 80
TEXT_SIZE = 10.0


@dataclass(frozen=True)
class Skeleton:
    frame: Frame
    elements: list[Element]

    @property
    def is_lettered(self) -> bool:
        return len(self.elements) <= MAX_LETTERED

    @cached_property
    def usual_length(self) -> float:
        """A quarter of the frame's length is in shorter elements, so a few brackets do not set the scale."""
        lengths = sorted(element.length for element in self.elements)
        return lengths[bisect_left(list(accumulate(lengths)), sum(lengths) / 4)]

    @property
    def scale(self) -> float:
        """Points to a millimetre: a phone's width, or more where the members would be too short to letter."""
        extent = self.frame.extent()
        return min(max(240 / extent, 75 / self.usual_length), 1100 / extent)

    def node(self, name: str) -> complex:
        return complex(*self.frame.nodes[name]) * self.scale

    def draw(self, paper: Paper, layer: str = "member") -> None:
        scale, tips = self.scale, tips_by_node(self.elements)
        for element in self.elements:
            paper.line(layer, [element.origin * scale, element.point(element.length) * scale])
        for node, kind in self.frame.supports.items():
            own = tips.get(node, [])
            down = -own[0][0].outward(own[0][1]) if kind == "fixed" and len(own) == 1 else -1j
            _support(paper, complex(*self.frame.nodes[node]) * scale, kind, down)
        for member in self.frame.members if self.is_lettered else ():
            ends = [complex(*self.frame.nodes[name]) * scale for name in (member.start, member.end)]
            for end in (0, 1):
                if member.hinges[end]:
                    away = ends[1 - end] - ends[end]
                    is_shared = len(tips[(member.start, member.end)[end]]) > 2
                    paper.circle("hinge", ends[end] + is_shared * 4.5 * away / abs(away), 2.6)


def _support(paper: Paper, at: complex, kind: str, down: complex) -> None:
    across = down * 1j
    ground = at if kind == "fixed" else at + down * (12 if kind == "roller" else 9)
    if kind != "fixed":
        paper.line("hinge", [at, at + 9 * down + 5.5 * across, at + 9 * down - 5.5 * across], closed=True)
    paper.line("outline", [ground - 9 * across, ground + 9 * across])
    for step in (-7, -3, 1, 5, 9):
        paper.line("dimension", [ground + step * across, ground + (step - 3) * across + 3.5 * down])
    paper.keep_clear(at + 7 * down, 6.0)


def short(value: float) -> str:
    """Three figures are enough on a diagram."""
    decimals = max(0, 2 - math.floor(math.log10(abs(value)))) if abs(value) > 1e-3 else 0
    text = f"{abs(value) * (1 + 1e-9):.{decimals}f}"
    return "−" * (value < 0) + (text.rstrip("0").rstrip(".") if decimals else text)
