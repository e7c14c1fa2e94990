"""The plan of a panel's steel. The long span runs across the page, from the axes' crossing at the origin."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ecpcore.drawing.cross_section import DOWN, LEFT, RIGHT, UP, dimension_beside
from ecpcore.drawing.hooks import hook_legs, hooked
from ecpcore.drawing.items import Hatch, Line
from ecpcore.drawing.member import MemberView, box, put_mark
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.plane import bounds, unit
from ecpcore.rules.materials import is_plain
from ecpcore.rules.reinforcement import STOCK_LENGTH
from ecpcore.words import Message, Voice, msg

# Where each kind of bar is drawn across the panel, and where its mark stands along it, so that none meet.
_ACROSS = {"span": 0.34, "mesh": 0.48, "support": 0.62, "edge": 0.62}
_ALONG = {"span": 0.18, "mesh": 0.88, "support": 0.75, "edge": 0.5}
# A leg is drawn folded into the plan, at this length in points.
_LEG = 7.0
# In points: a hook's width and tail, and how far apart lapping bars are drawn.
_HOOK = 3.0
_APART = 3.0
# Lapped bars are cut in steps of this length.
_STEP = 50.0


@dataclass(frozen=True)
class Run:
    """A group of equal bars along a `way`, short or long. `legs` turn off at its two ends.

    `piece` counts along a line of lapped bars.
    """

    way: str
    place: str
    start: float
    end: float
    legs: tuple[float, float]
    is_top: bool
    piece: int = 0

    def in_stock_lengths(self, diameter: float, grade: float, lap: float) -> list["Run"]:
        """To keep laps from the greatest pull, bottom bars start in whole lengths; top bars are equal."""
        bent = sum(self.legs) + 2 * sum(hook_legs(grade, diameter))
        if self.end - self.start + bent <= STOCK_LENGTH.value:
            return [self]
        longest, lapped = (STOCK_LENGTH.value - bent) // _STEP * _STEP, self.end - self.start - lap
        count = math.ceil(lapped / (longest - lap))
        stride = math.ceil(lapped / count / _STEP) * _STEP if self.is_top else longest - lap
        starts = [self.start + piece * stride for piece in range(count)]
        return [
            replace(
                self,
                start=start,
                end=min(start + stride + lap, self.end),
                legs=(self.legs[0] if piece == 0 else 0.0, self.legs[1] if piece == count - 1 else 0.0),
                piece=piece,
            )
            for piece, start in enumerate(starts)
        ]

    def shape(self, diameter: float, grade: float) -> tuple[complex, ...]:
        """The centre line. A run's own sizes reach to the cover, so they are to the outside of a bend."""
        (first, last), half = self.legs, diameter / 2
        start = complex(self.start + half if first else self.start)
        end = complex(self.end - half if last else self.end)
        before = [start - 1j * (first - half)] if first else []
        after = [end - 1j * (last - half)] if last else []
        return hooked((*before, start, end, *after), diameter, grade, -1j if self.is_top else 1j)


def _draw_ends(paper: Paper, run: Run, ends: Sequence[complex], fold: complex, is_hooked: bool) -> None:
    """Legs and hooks, folded into the plan."""
    for end, other, leg in zip(ends, ends[::-1], run.legs, strict=True):
        inward = unit(other - end)
        points = [end, end + _LEG * fold] if leg else [end]
        if is_hooked:
            across, back = (inward, -fold) if leg else (fold, inward)
            points += [points[-1] + _HOOK * across, points[-1] + _HOOK * (across + back)]
        if points[1:]:
            paper.line("bar", points)


def slab_view(
    size: complex,
    support: float,
    edges: Sequence[complex],
    runs: Sequence[tuple[Run, int]],
    key: Sequence[Message],
    grade: float,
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
            fold = RIGHT if run.way == "short" else DOWN
            aside = -fold * _APART * (run.piece % 2)
            ends = [at(run, end) * paper.per_mm + aside for end in (run.start, run.end)]
            paper.line("top-bar" if run.is_top else "bar", ends)
            _draw_ends(paper, run, ends, fold, is_plain(grade))
            share = 1 / 2 if run.piece else _ALONG[run.place]
            put_mark(paper, mark, at(run, run.start + share * (run.end - run.start)) + aside / paper.per_mm)
        dimension_beside(paper, whole, panel.face(DOWN), DOWN, voice.units)
        dimension_beside(paper, whole, panel.face(LEFT), LEFT, voice.units)

    return MemberView(msg("slab.plan"), high - low, draw, key)
