"""The shape of each mark of a schedule."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise

from ecpcore.drawing.bends import rounded, starts_with_hook, turns_of
from ecpcore.drawing.items import Label, readable
from ecpcore.drawing.paper import SHEET_WIDTH, Paper, shifted, tiled
from ecpcore.drawing.plane import bounds, cross, unit
from ecpcore.drawing.schedule import Mark, Schedule
from ecpcore.drawing.tags import TEXT_SIZE, bars_text, blank_tag, put_tag, size_text
from ecpcore.units import SPAN, Amount
from ecpcore.words import Voice

# In points.
_SKETCHED_RADIUS = 3.5
_SHORTEST, _LONGEST = 30.0, 105.0
# A hook's tail and its width; a stirrup's short and long sides.
_HOOK = (12.0, 7.0)
_STIRRUP = (28.0, 40.0)
_STIRRUP_TAIL = 6.5
# Every bend but a square one bears its angle.
_SQUARE = 90


def outside_sizes(mark: Mark, points: Sequence[complex]) -> tuple[float, ...]:
    """In the order of this bar's legs, which may be the mark's own end for end."""
    lengths = [abs(end - start) for start, end in pairwise(points)]

    def misfit(way: int) -> float:
        return sum(abs(a - b) for a, b in zip(lengths, mark.legs[::way], strict=True))

    return mark.outside()[:: min((1, -1), key=misfit)]


def _bar_sketch(mark: Mark) -> list[complex]:
    """Not to scale: long legs are drawn short, hooks are small, and the longest leg lies level."""
    vectors = [end - start for start, end in pairwise(mark.example)]
    longest = max(vectors, key=abs)
    lengths = [_SHORTEST + (_LONGEST - _SHORTEST) * (abs(vector) / abs(longest)) ** 2 for vector in vectors]
    if starts_with_hook(mark.example, mark.diameter):
        lengths[:2] = _HOOK
    if starts_with_hook(mark.example[::-1], mark.diameter):
        lengths[-2:] = _HOOK[::-1]
    steps = (unit(vector) / readable(longest) * own for vector, own in zip(vectors, lengths, strict=True))
    return list(accumulate(steps, initial=0j))


def _draw_tie(paper: Paper, mark: Mark) -> list[complex]:
    """Returns the corners of the legs that bear its sizes. A stirrup lies the way that it is built."""
    narrow, wide = _STIRRUP
    if mark.kind == "link":
        tail, across = _HOOK
        path = [complex(across, tail), complex(across), 0j, wide * 1j]
        paper.line("tie", rounded([*path, complex(across, wide), complex(across, wide - tail)], across / 2))
        return path[2:]
    width, height = mark.legs
    far = complex(wide if width > height else narrow, wide if height > width else narrow)
    corner = 1j * far.imag
    first, last = corner + _SKETCHED_RADIUS * (-1j), corner + _SKETCHED_RADIUS
    paper.line("tie", rounded([last, corner, 0j, complex(far.real), far, last], _SKETCHED_RADIUS))
    for start in (first, last):
        paper.line("tie", [start, start + _STIRRUP_TAIL * (1 - 1j)])
    return [0j, complex(far.real), far]


def _shape(mark: Mark, voice: Voice) -> Paper:
    paper, units = Paper(TEXT_SIZE), voice.units
    if mark.example:
        points = _bar_sketch(mark)
        paper.line("bar", rounded(points, _SKETCHED_RADIUS))
        texts = [size_text(leg, units) for leg in outside_sizes(mark, mark.example)]
    else:
        points = _draw_tie(paper, mark)
        sizes = zip(mark.outside(mark.smallest), mark.outside(), strict=True)
        texts = ["–".join(dict.fromkeys(size_text(size, units) for size in pair)) for pair in sizes]
    legs = list(pairwise(points))
    middle = sum(points) / len(points)
    for (start, end), text in zip(legs, texts, strict=True):
        label, centre = Label("text", text, start, TEXT_SIZE, readable(end - start)), (start + end) / 2
        outward = (end - start) * (-1j if cross(end - start, middle - centre) > 1e-6 else 1j)
        paper.place(
            ((shifted(label, centre, outward * way, gap), None) for gap in (2.8, 12, 22) for way in (1, -1)),
            is_snug=True,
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
