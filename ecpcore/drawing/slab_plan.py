"""The plan of a panel's steel. The long span runs across the page, from the axes' crossing at the origin."""

from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.drawing.cross_section import DOWN, LEFT, RIGHT, UP, dimension_beside
from ecpcore.drawing.items import Hatch, Line
from ecpcore.drawing.member import MemberView, box, put_mark
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.plane import bounds
from ecpcore.words import Message, Voice, msg

# Where each kind of bar is drawn across the panel, and where its mark stands along it, so that none meet.
_ACROSS = {"span": 0.34, "mesh": 0.48, "support": 0.62, "edge": 0.62}
_ALONG = {"span": 0.18, "mesh": 0.88, "support": 0.75, "edge": 0.5}
# A leg is drawn folded into the plan, at this length in points.
_LEG = 7.0


@dataclass(frozen=True)
class Run:
    """A group of equal bars along a `way`, short or long. `legs` turn off at its two ends."""

    way: str
    place: str
    start: float
    end: float
    legs: tuple[float, float]
    is_top: bool

    def shape(self, diameter: float) -> tuple[complex, ...]:
        """The centre line. A run's own sizes reach to the cover, so they are to the outside of a bend."""
        (first, last), half = self.legs, diameter / 2
        start = complex(self.start + half if first else self.start)
        end = complex(self.end - half if last else self.end)
        before = [start - 1j * (first - half)] if first else []
        after = [end - 1j * (last - half)] if last else []
        return (*before, start, end, *after)


def slab_view(
    size: complex,
    support: float,
    edges: Sequence[complex],
    runs: Sequence[tuple[Run, int]],
    key: Sequence[Message],
) -> MemberView:
    """`size` is long + short j. `edges` are the sides that have a support. Each run comes with its mark."""
    half = support / 2

    def at(run: Run, along: float) -> complex:
        share = _ACROSS[run.place]
        return complex(share * size.real, along) if run.way == "short" else complex(along, share * size.imag)

    rim = half * (1 + 1j)
    low, high = bounds([-rim, size + rim, *(at(run, end) for run, _ in runs for end in (run.start, run.end))])

    def draw(paper: Paper, voice: Voice) -> None:
        panel, whole = box(0j, size), box(low, high)
        for way in (DOWN, UP, LEFT, RIGHT):
            start, end = panel.face(way)
            if way in edges:
                paper.trace(Hatch("concrete", box(start - rim, end + rim).corners), paper.per_mm)
                paper.trace(Line("axis", (start, end)), paper.per_mm)
            else:
                paper.trace(Line("outline", (start, end)), paper.per_mm)
        for run, mark in runs:
            ends = [at(run, end) * paper.per_mm for end in (run.start, run.end)]
            fold = _LEG * (RIGHT if run.way == "short" else DOWN)
            paper.line("top-bar" if run.is_top else "bar", ends)
            for end, leg in zip(ends, run.legs, strict=True):
                if leg:
                    paper.line("bar", (end, end + fold))
            put_mark(
                paper,
                mark,
                at(run, run.start + _ALONG[run.place] * (run.end - run.start)),
            )
        dimension_beside(paper, whole, panel.face(DOWN), DOWN, voice.units)
        dimension_beside(paper, whole, panel.face(LEFT), LEFT, voice.units)

    return MemberView(msg("slab.plan"), high - low, draw, key)
