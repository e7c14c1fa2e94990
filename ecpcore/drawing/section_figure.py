"""A designed section on its own, with its sizes, the names of its bars, its neutral axis and its notes."""

from collections.abc import Sequence
from dataclasses import replace

from ecpcore.bars.layout import Bar, Layout, bar_label
from ecpcore.drawing.cross_section import (
    DOWN,
    LEFT,
    RIGHT,
    UP,
    Outline,
    centre_of,
    dimension_beside,
    dimension_web,
    draw_concrete,
    draw_steel,
    shortened_outline,
)
from ecpcore.drawing.items import POINTS_PER_MM, Hatch, Label, readable, width_of
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.plane import beyond, bounds, dot, unit
from ecpcore.drawing.views import SectionView
from ecpcore.mechanics.strength import Failure
from ecpcore.units import SIZE
from ecpcore.words import Voice, msg

# All in points. Text and lines are large enough for a phone.
TEXT_SIZE = 11.0
NOTE_SIZE = 10.5
BOLD_SIZE = 12.0
PEN = 1.45
LINE = 15.0
# From the bottom face, past its dimension, to the first note.
NOTES_DROP = 42.0
_MAX_HEIGHT = 270.0
_MOST_POINTS_PER_MM = 0.62
_MAX_LABEL_LINES = 5
_LABEL_LINE = 13.0


def _is_stepped(layout: Layout) -> bool:
    """Its top is dimensioned as well as its bottom."""
    return bool(layout.ties) and len(layout.shape.outline) > 4 and not layout.shape.is_round


def _has_flange(layout: Layout) -> bool:
    return _is_stepped(layout) and layout.shape.is_beam_like


def _leader_length(layout: Layout) -> float:
    """A flange's thickness is dimensioned between the concrete and the labels."""
    return 34.0 if _has_flange(layout) else 22.0


def _draw_axis(paper: Paper, outline: Outline, failure: Failure, voice: Voice) -> None:
    normal = complex(*failure.normal)
    zone = beyond(outline.corners, normal, failure.offset)
    if len(zone) > 2:
        paper.trace(Hatch("compressed", tuple(zone), "lines"), paper.per_mm)
    along = normal * -1j
    crossings = [point * paper.per_mm for point in zone if abs(dot(point, normal) - failure.offset) < 1e-6]
    if len(crossings) > 1:
        start, *_, end = sorted(crossings, key=lambda point: dot(point, along))
        paper.line("neutral-axis", [start - 7 * along, end + 7 * along])
        name = voice.say(msg("figure.axis"))
        paper.labels.append(Label("neutral-axis", name, (start + end) / 2 - 8 * normal, 10, readable(along)))


def _groups(layout: Layout) -> list[list[Bar]]:
    """The bars that share a label: by face, unless they are all alike."""
    sizes = sorted({bar.diameter for bar in layout.bars}, reverse=True)
    alike = len(sizes) == 1 and len(layout.at("top")) == len(layout.at("bottom"))
    if layout.at("around") or (alike and layout.at("side")):
        if len(sizes) > _MAX_LABEL_LINES:
            return []
        return [[bar for bar in layout.bars if bar.diameter == size] for size in sizes]
    return [bars for face in ("top", "side", "bottom") if (bars := layout.at(face))]


def _label_lines(bars: Sequence[Bar]) -> list[str]:
    return bar_label(bar.diameter for bar in bars).replace(" + ", "\n+ ").split("\n")


def _pointed_at(bars: Sequence[Bar]) -> Bar:
    middle = sum(bar.y for bar in bars) / len(bars)
    return max(bars, key=lambda bar: (round(bar.x), -abs(bar.y - middle), bar.y))


def _name_bars(paper: Paper, layout: Layout, x: float, ceiling: float) -> None:
    for bars in sorted(_groups(layout), key=lambda bars: -_pointed_at(bars).y):
        bar, lines = _pointed_at(bars), _label_lines(bars)
        centre = centre_of(bar) * paper.per_mm
        y = min(centre.imag, ceiling - LINE)
        knee = complex(x - 10, y)
        rim = centre + unit(knee - centre) * bar.diameter / 2 * paper.per_mm
        paper.line("leader", [rim, knee, complex(x - 3, y)])
        for row, line in enumerate(lines):
            at = complex(x + width_of(line, BOLD_SIZE) / 2, y - _LABEL_LINE * row)
            paper.labels.append(Label("bar-text", line, at, BOLD_SIZE, bold=True, align="left"))
        ceiling = y - _LABEL_LINE * (len(lines) - 1)


def _dimension_flange(paper: Paper, outline: Outline, units: str) -> None:
    """Its number goes under it, out of the way of the top bars' leader."""
    soffit = sorted({corner.imag for corner in outline.corners})[1]
    flange = Outline(tuple(corner for corner in outline.corners if corner.imag >= soffit))
    dimension_beside(paper, outline, flange.extremes(UP, RIGHT), RIGHT, units)
    drawn = paper.dimensions.pop()
    assert drawn.label
    label = replace(drawn.label, at=drawn.foot(drawn.start) + DOWN * TEXT_SIZE, along=RIGHT)
    paper.dimensions.append(replace(drawn, label=label))


def _draw_dimensions(paper: Paper, layout: Layout, outline: Outline, units: str) -> None:
    shape = layout.shape
    if shape.is_round:
        dimension_beside(paper, outline, outline.extremes(RIGHT, DOWN), DOWN, units, "D", 2 * shape.radius)
        return
    base = outline.face(DOWN)
    if _is_stepped(layout) and base[0] != base[1]:
        dimension_web(paper, outline, units)
        dimension_beside(paper, outline, outline.extremes(RIGHT, UP), UP, units, real=shape.width)
    else:
        dimension_beside(paper, outline, outline.extremes(RIGHT, DOWN), DOWN, units)
        dimension_beside(paper, outline, outline.extremes(UP, LEFT), LEFT, units)
    if _has_flange(layout):
        _dimension_flange(paper, outline, units)


def write_notes(paper: Paper, notes: Sequence[Label], under: complex, voice: Voice) -> None:
    """In rows under a point of the bottom face, and then the unit."""
    sizes = voice.say(msg("figure.sizes_in", unit=SIZE.label(voice.units)))
    for row, note in enumerate([*notes, Label("note", sizes, 0j, NOTE_SIZE)]):
        paper.labels.append(replace(note, at=under + DOWN * (NOTES_DROP + LINE * row)))


def draw_section(view: SectionView, outline: Outline, scale: float, voice: Voice) -> Paper:
    paper, layout = Paper(TEXT_SIZE, scale, PEN), view.layout
    low, high = (corner * paper.per_mm for corner in bounds(outline.corners))
    draw_concrete(paper, outline)
    if view.axis:
        _draw_axis(paper, outline, view.axis, voice)
    draw_steel(paper, layout)
    _name_bars(paper, layout, high.real + _leader_length(layout), high.imag + LINE)
    _draw_dimensions(paper, layout, outline, voice.units)
    notes = [Label("tie-text", voice.say(note), 0j, NOTE_SIZE) for note in view.notes]
    write_notes(paper, notes, complex((low + high).real / 2, low.imag), voice)
    return paper


def fit_section(view: SectionView, width: float, voice: Voice) -> Paper:
    """As large as a page of this width allows."""
    layout, outline = view.layout, shortened_outline(view.layout)
    low, high = bounds(outline.corners)
    names = [line for bars in _groups(layout) for line in _label_lines(bars)]
    left = 6.0 if layout.shape.is_round else 32.0
    right = _leader_length(layout) + max((width_of(name, BOLD_SIZE + 1) for name in names), default=0.0) + 4
    size = high - low
    per_mm = min((width - left - right) / size.real, _MAX_HEIGHT / size.imag, _MOST_POINTS_PER_MM)
    paper = draw_section(view, outline, POINTS_PER_MM / per_mm, voice)
    spare = width - size.real * per_mm
    edge = low.real * per_mm - max(left, min(spare / 2, spare - right))
    foot = min(label.at.imag for label in paper.labels) - NOTE_SIZE
    head = high.imag * per_mm + (32 if _is_stepped(layout) else 16)
    paper.page = complex(edge, foot), complex(edge + width, head)
    return paper
