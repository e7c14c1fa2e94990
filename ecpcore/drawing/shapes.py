"""The shape of each mark of a schedule."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ecpcore.drawing.bends import rounded, turns_of
from ecpcore.drawing.items import Label, readable
from ecpcore.drawing.paper import SHEET_WIDTH, Paper, shifted, tiled
from ecpcore.drawing.plane import bounds, cross, unit
from ecpcore.drawing.schedule import Mark, Schedule
from ecpcore.drawing.tags import TEXT_SIZE, bars_text, blank_tag, put_tag, size_text
from ecpcore.units import SPAN, Amount
from ecpcore.words import Voice

# In points.
_SKETCHED_RADIUS = 3.5
# Every bend but a square one bears its angle.
_SQUARE = 90


def outside_sizes(mark: Mark, points: Sequence[complex]) -> tuple[float, ...]:
    """In the order of this bar's legs, which may be the mark's own end for end."""
    lengths = [abs(end - start) for start, end in pairwise(points)]

    def misfit(way: int) -> float:
        return sum(abs(a - b) for a, b in zip(lengths, mark.legs[::way], strict=True))

    return mark.outside()[:: min((1, -1), key=misfit)]


def _sketch(mark: Mark) -> list[complex]:
    """Not to scale: long legs are drawn short, and the longest lies level."""
    if not mark.example:
        return [0j, 26 + 0j, 26 + 40j, 40j, 0j] if mark.kind == "stirrup" else [5 + 4j, 0j, 40j, 5 + 36j]
    vectors = [end - start for start, end in pairwise(mark.example)]
    longest = max(vectors, key=abs)
    points = [0j]
    for vector in vectors:
        length = 30 + 70 * (abs(vector) / abs(longest)) ** 2 if vector != longest else 105
        points.append(points[-1] + unit(vector) / readable(longest) * length)
    return points


def _shape(mark: Mark, voice: Voice) -> Paper:
    paper, points, units = Paper(TEXT_SIZE), _sketch(mark), voice.units
    paper.line("bar" if mark.example else "tie", rounded(points, _SKETCHED_RADIUS))
    if mark.example:
        texts = [size_text(leg, units) for leg in outside_sizes(mark, mark.example)]
    else:
        sizes = zip(mark.outside(mark.smallest), mark.outside(), strict=True)
        texts = ["–".join(dict.fromkeys(size_text(size, units) for size in pair)) for pair in sizes]
        if mark.kind == "stirrup":
            paper.line("tie", [8 + 35j, 3 + 40j, 37j, 5 + 32j])
    legs = list(pairwise(points))
    if mark.kind == "link":
        # Its sketch starts with a hook, which bears no size.
        legs = legs[1:]
    middle = sum(points) / len(points)
    for (start, end), text in zip(legs, texts, strict=False):
        label, centre = Label("text", text, start, TEXT_SIZE, readable(end - start)), (start + end) / 2
        outward = (end - start) * (-1j if cross(end - start, middle - centre) > 1e-6 else 1j)
        paper.place(
            (shifted(label, centre, outward * way, gap), None) for gap in (2.8, 12, 22) for way in (1, -1)
        )
    for corner, turn in zip(points[1:], turns_of(points), strict=False):
        if mark.example and (angle := abs(round(math.degrees(turn)))) not in (0, _SQUARE):
            paper.beside(f"{angle}°", corner, [corner - middle or 1j], "note")
    low, high = bounds(points)
    cuts = "–".join(Amount(length, SPAN).number(units) for length in mark.cut_range or (mark.length,))
    text = f"{bars_text(mark.count, mark.diameter)}  L = {cuts}\u00a0{SPAN.label(units)}"
    place = complex((low.real + high.real) / 2, paper.box()[0].imag - 10)
    put_tag(paper, [mark], text, [(replace(blank_tag([mark], text), at=place), None)])
    return paper


def draw_shapes(schedule: Schedule, voice: Voice) -> Paper:
    return tiled([_shape(mark, voice) for mark in schedule.marks], SHEET_WIDTH, 18.0)
