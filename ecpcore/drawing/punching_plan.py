"""A column in its slab, with the critical section and any arms of stirrups. c1 runs across the page."""

from dataclasses import dataclass

from ecpcore.drawing.cross_section import DOWN, LEFT, RIGHT, UP, dimension_beside
from ecpcore.drawing.items import Hatch, Line
from ecpcore.drawing.member import MemberView, box
from ecpcore.drawing.paper import Paper
from ecpcore.rules.slabs import SLAB_COVER
from ecpcore.words import Message, Voice, msg

ARMS = {"interior": (RIGHT, UP, LEFT, DOWN), "edge": (DOWN, RIGHT, UP), "corner": (RIGHT, UP)}
# The slab that is shown past the outermost section, over d.
_SURROUND = 0.8


@dataclass(frozen=True)
class Arms:
    """Each arm is a beam as wide as the column, with `legs` legs in each of its `rows`."""

    diameter: float
    legs: int
    spacing: float
    rows: int

    @property
    def reach(self) -> float:
        return self.rows * self.spacing


def _across(way: complex, half: complex, out: float) -> tuple[complex, complex]:
    """The two ends, anticlockwise, of a line as wide as the column that lies `out` from its face."""
    depth, width = (half.real, half.imag) if way.real else (half.imag, half.real)
    return way * (depth + out - 1j * width), way * (depth + out + 1j * width)


def _insets(position: str, way: complex, diameter: float) -> list[float]:
    """From the two sides of an arm, anticlockwise, to its outer legs. One on a free edge keeps its cover."""
    return [0.0 if way * turn in ARMS[position] else SLAB_COVER.value + diameter / 2 for turn in (-1j, 1j)]


def arm_widths(position: str, c1: float, c2: float, diameter: float) -> list[float]:
    """Of each arm, between the centres of its outer legs."""
    return [(c2 if way.real else c1) - sum(_insets(position, way, diameter)) for way in ARMS[position]]


def _draw_arms(paper: Paper, position: str, half: complex, d: float, arms: Arms) -> None:
    for way in ARMS[position]:
        rows = [_across(way, half, row * arms.spacing) for row in range(1, arms.rows + 1)]
        before, after = (way * 1j * inset for inset in _insets(position, way, arms.diameter))
        for start, end in ((start + before, end - after) for start, end in rows):
            paper.trace(Line("tie", (start, end)), paper.per_mm)
            for leg in range(arms.legs):
                at = start + (end - start) * leg / (arms.legs - 1)
                paper.circle("bar-section", at * paper.per_mm, arms.diameter / 2 * paper.per_mm)
    outer = [end for way in ARMS[position] for end in _across(way, half, arms.reach + d / 2)]
    paper.trace(Line("hidden", tuple(outer + outer[:1] if position == "interior" else outer)), paper.per_mm)


def punching_view(
    position: str, c1: float, c2: float, d: float, arms: Arms | None, key: list[Message]
) -> MemberView:
    half = complex(c1, c2) / 2

    def extent(out: float) -> tuple[complex, complex]:
        left, below = (out if way in ARMS[position] else 0.0 for way in (LEFT, DOWN))
        return -half - complex(left, below), half + complex(out, out)

    low, high = extent((arms.reach if arms else 0.0) + d / 2 + _SURROUND * d)

    def draw(paper: Paper, voice: Voice) -> None:
        slab, column, section = box(low, high), box(-half, half), box(*extent(d / 2))
        paper.trace(Hatch("concrete", slab.corners), paper.per_mm)
        for way in (RIGHT, UP, LEFT, DOWN):
            if way in ARMS[position]:
                paper.trace(Line("neutral-axis", section.face(way)), paper.per_mm)
            else:
                paper.trace(Line("member", slab.face(way)), paper.per_mm)
        paper.trace(Hatch("compressed", column.corners, "lines"), paper.per_mm)
        paper.trace(Line("outline", column.corners, closed=True), paper.per_mm)
        if arms:
            _draw_arms(paper, position, half, d, arms)
        for outline, way, name in (
            (column, DOWN, "c1"),
            (column, LEFT, "c2"),
            (section, UP, "b1"),
            (section, RIGHT, "b2"),
        ):
            dimension_beside(paper, slab, outline.face(way), way, voice.units, name)

    return MemberView(msg("punching.plan"), high - low, draw, key)
