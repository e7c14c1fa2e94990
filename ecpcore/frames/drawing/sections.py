"""The critical sections at 1:10."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ecpcore.bars.layout import Bar, Layout
from ecpcore.drawing.paper import POINTS_PER_MM, SHEET_WIDTH, Paper, tiled
from ecpcore.drawing.plane import hull, unit
from ecpcore.drawing.schedule import Mark
from ecpcore.drawing.tags import TEXT_SIZE, bars_text, blank_tag, put_tag, size_text, tag_offset
from ecpcore.frames.plans import Cut, Plans
from ecpcore.words import Voice, msg

SCALE = 10
K = POINTS_PER_MM / SCALE
SLAB_STUB = 90.0


def _tie(paper: Paper, bars: Sequence[Bar], stirrup: float) -> None:
    """Wrapped round its bars, with its two hooks at a top corner."""
    rims = [
        (complex(bar.x, bar.y) + cmath.rect((bar.diameter + stirrup) / 2, step * math.pi / 8)) * 100
        for bar in bars
        for step in range(16)
    ]
    if len(bars) == 2:
        first, last = (complex(bar.x, bar.y) for bar in bars)
        way, radius = unit(last - first), (max(bar.diameter for bar in bars) + stirrup) / 2
        arcs = [
            [
                centre + way * cmath.rect(radius, -math.pi / 2 + (half * 8 + step) * math.pi / 8)
                for step in range(9)
            ]
            for half, centre in ((1, first), (0, last))
        ]
        paper.line(
            "tie", [p * K for p in (arcs[0][0] + 45 * way, *arcs[0], *arcs[1], arcs[1][-1] - 45 * way)]
        )
        return
    paper.line("tie", [point / 100 * K for point in hull(rims)], closed=True)
    corner = max(bars, key=lambda bar: bar.y - bar.x)
    for side in (1, -1):
        start = complex(corner.x, corner.y) + side * (1 + 1j) * (corner.diameter + stirrup) / 2 / math.sqrt(2)
        paper.line("tie", [start * K, (start + 45 - 45j) * K])


def _outline(paper: Paper, layout: Layout, slab: float | None, shape: str) -> float:
    """Returns how far the drawing reaches to the right."""
    x, y = layout.shape.width / 2, layout.shape.depth / 2
    wing = [complex(x, y - slab), complex(x + SLAB_STUB, y - slab), complex(x + SLAB_STUB, y)] if slab else []
    right = [complex(x, -y), *(wing or [complex(x, y)])]
    left = [-point.conjugate() for point in (right if shape == "T" else [complex(x, -y), complex(x, y)])]
    corners = [point * K for point in (*right, *left[::-1])]
    paper.line("concrete", corners, closed=True)
    for start, end in pairwise([*corners, corners[0]]):
        is_cut = start.real == end.real and abs(start.real) > (x + 1) * K
        paper.line("hidden" if is_cut else "outline", [start, end])
    return max(point.real for point in corners)


def _tag(paper: Paper, marks: Sequence[Mark], text: str, point: complex, edge: float) -> None:
    marks = list({mark.number: mark for mark in marks}.values())[:5]
    blank, x = blank_tag(marks, text), edge + 12 + tag_offset(marks, text)
    shifts = (sign * step * 6.5 for step in range(12) for sign in (1, -1))
    put_tag(paper, marks, text, ((replace(blank, at=complex(x, point.imag + y)), point) for y in shifts))


def _section(cut: Cut, layout: Layout, plans: Plans, voice: Voice) -> Paper:
    paper, settings, element = Paper(TEXT_SIZE, SCALE), plans.design.settings, cut.section.element
    x, y = layout.shape.width / 2 * K, layout.shape.depth / 2 * K
    slab = settings.slab if element.is_beam and (settings.slab or 0) < layout.shape.depth else None
    edge = _outline(paper, layout, slab, settings.flange_shape)
    for tie in layout.ties:
        _tie(paper, tie, layout.stirrup)
    for bar in layout.bars:
        paper.circle("bar-section", complex(bar.x, bar.y) * K, bar.diameter / 2 * K)
    paper.dimension(complex(-x, -y - 10), complex(x, -y - 10), size_text(layout.shape.width, voice.units), -1)
    left = paper.box()[0].real - 7
    paper.dimension(complex(left, -y), complex(left, y), size_text(layout.shape.depth, voice.units))
    twins = [other for other in plans.cuts if other.number == cut.number]
    for side, groups in cut.faces.items():
        own = layout.at("top" if side > 0 else "bottom")
        levels = sorted({bar.y for bar in own}, reverse=side > 0)
        for row in sorted({group.row for group in groups}):
            in_row = [group for group in groups if group.row == row]
            bar = max(bar for bar in own if bar.y == levels[min(row, len(levels) - 1)])
            text = " + ".join(bars_text(group.count, group.diameter) for group in in_row)
            # The same section elsewhere may have other marks.
            faces = [
                twin.faces[side * twin.section.critical.side * cut.section.critical.side] for twin in twins
            ]
            marks = [plans.schedule.of_bar[group] for face in faces for group in face if group.row == row]
            _tag(paper, marks, text, complex(bar.x, bar.y) * K, edge)
    if sides := layout.at("side"):
        elements = {twin.section.element for twin in twins}
        groups = [
            bar for bar in plans.detail.steel.bars if bar.kind == "side" and bar.elements[0] in elements
        ]
        text = f"{len(sides) // 2}×" * (len(sides) > 2) + bars_text(2, sides[0].diameter)
        _tag(
            paper,
            [plans.schedule.of_bar[group] for group in groups],
            text,
            complex(*max(sides)[:2]) * K,
            edge,
        )
    if cut.run:
        marks = plans.schedule.of_run[cut.run]
        text = f"{bars_text(cut.run.zone.per_metre, cut.run.zone.diameter)}/m"
        _tag(
            paper, marks, text, complex(x - (settings.clear_cover + layout.stirrup / 2) * K, -0.12 * y), edge
        )
    names = dict.fromkeys(twin.section.element.name for twin in twins)
    title = voice.say(msg("frame.drawing.section", number=f"{cut.number}–{cut.number}"))
    paper.text(title, complex(0, -y - 36), grow=1.2, bold=True)
    paper.text(f"{', '.join(list(names)[:3])}  1:{SCALE}", complex(0, -y - 49))
    return paper


def draw_sections(plans: Plans, voice: Voice) -> Paper:
    return tiled(
        [_section(cut, cut.layout, plans, voice) for cut in plans.distinct_cuts if cut.layout], SHEET_WIDTH
    )
