"""The dimensioned section with its bars, ties and labels."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike, NDArray

from charts.canvas import PHONE_WIDTH, Canvas, text_width
from charts.dimensions import level_dimension, upright_dimension
from ecpcore.bars.layout import Bar, Layout, bar_label
from ecpcore.drawing.views import SectionView
from ecpcore.mechanics.strength import Failure
from ecpcore.units import SIZE, Amount
from ecpcore.words import Voice, msg

Points = NDArray[np.float64]
_MAX_HEIGHT = 270.0
_LINE = 15.0
_MAX_LABEL_LINES = 5


@dataclass(frozen=True)
class Placement:
    """Puts the section's centroid at `origin` on the paper, at `scale` points to the millimetre."""

    origin: tuple[float, float]
    scale: float

    def at(self, points: ArrayLike) -> Points:
        return np.asarray(points, dtype=np.float64) * self.scale + np.array(self.origin, dtype=np.float64)


def visible_outline(layout: Layout) -> Points:
    """A wide flange is cut short, as on any drawing, to leave the web large."""
    shape = layout.shape
    if layout.at("around") or len(shape.outline) == 4:
        return shape.corners
    web = shape.corners[shape.corners[:, 1] == shape.bounds[1], 0]
    overhang = max(0.35 * shape.depth, 0.5 * float(np.ptp(web)))
    return np.column_stack(
        [np.clip(shape.corners[:, 0], web.min() - overhang, web.max() + overhang), shape.corners[:, 1]]
    )


def _arc(bar: Bar, radius: float, start: float, sweep: float) -> Points:
    angles = start + sweep * np.linspace(0, 1, 7)
    return np.column_stack([bar.x + radius * np.cos(angles), bar.y + radius * np.sin(angles)])


def tie_path(bars: Sequence[Bar], stirrup: float) -> Points:
    """The centre line of a tie round some bars: a closed loop, or a link with a hook at each end."""
    middle = np.mean([bar[:2] for bar in bars], axis=0)
    ring = sorted(set(bars), key=lambda bar: math.atan2(bar.y - middle[1], bar.x - middle[0]))
    arcs = []
    for before, bar, after in zip(ring[-1:] + ring[:-1], ring, ring[1:] + ring[:1], strict=True):
        incoming = math.atan2(bar.y - before.y, bar.x - before.x)
        turn = (math.atan2(after.y - bar.y, after.x - bar.x) - incoming + 1e-9) % math.tau
        arcs.append(_arc(bar, (bar.diameter + stirrup) / 2, incoming - math.pi / 2, turn))
    return np.vstack(arcs if len(ring) == 2 else [*arcs, arcs[0][:1]])


def _hooks(layout: Layout) -> list[Points]:
    """The outer stirrup's two ends, bent into the core round its top left bar."""
    bar = max(layout.ties[0], key=lambda bar: bar.y - bar.x / 2)
    inward = -math.pi / 4 if layout.at("around") == [] else math.atan2(-bar.y, -bar.x)
    along = np.array([math.cos(inward), math.sin(inward)])
    sideways = np.array([-along[1], along[0]]) * (bar.diameter + layout.stirrup) / 2
    length = min(6 * layout.stirrup, layout.shape.width / 5)
    return [np.array([bar[:2], bar[:2] + length * along]) + sign * sideways for sign in (-1, 1)]


def draw_concrete(canvas: Canvas, layout: Layout, place: Placement) -> None:
    outline = visible_outline(layout)
    canvas.polygons([place.at(outline)], "concrete", None)
    cut = outline[:, 0] != layout.shape.corners[:, 0]
    edges: list[ArrayLike] = []
    breaks: list[ArrayLike] = []
    paper = place.at(outline)
    for i, (start, end) in enumerate(zip(paper, np.roll(paper, -1, axis=0), strict=True)):
        if cut[i] and cut[(i + 1) % len(cut)] and start[0] == end[0]:
            x, low, high = start[0], min(start[1], end[1]), max(start[1], end[1])
            y = (low + high) / 2
            breaks.append(
                [(x, low - 4), (x, y - 3), (x - 3, y - 1), (x + 3, y + 1), (x, y + 3), (x, high + 4)]
            )
        else:
            edges.append([start, end])
    canvas.lines(edges, "ink", 1.3)
    canvas.lines(breaks, "muted", 0.7)


def draw_steel(canvas: Canvas, layout: Layout, place: Placement) -> None:
    if layout.ties:
        paths = [tie_path(tie, layout.stirrup) for tie in layout.ties]
        if layout.shape.is_round:
            bar = max(layout.bars, key=lambda bar: bar.diameter)
            radius = math.hypot(bar.x, bar.y) + (bar.diameter + layout.stirrup) / 2
            angles = np.linspace(0, math.tau, 73)
            paths = [radius * np.column_stack([np.cos(angles), np.sin(angles)])]
        width = min(max(layout.stirrup * place.scale * 0.7, 0.6), 2.2)
        canvas.lines([place.at(path) for path in (*paths, *_hooks(layout))], "accent", width)
    centres = place.at([bar[:2] for bar in layout.bars])
    radii = [max(bar.diameter / 2 * place.scale, 1.1) for bar in layout.bars]
    canvas.circles(np.column_stack([centres, radii]).tolist(), "steel")


def _clipped(outline: Points, normal: Points, offset: float) -> Points:
    """The part of a polygon beyond a line."""
    kept = []
    for start, end in zip(outline, np.roll(outline, -1, axis=0), strict=True):
        a, b = start @ normal - offset, end @ normal - offset
        if a >= 0:
            kept.append(start)
        if a * b < 0:
            kept.append(start + a / (a - b) * (end - start))
    return np.array(kept).reshape(-1, 2)


def _draw_axis(canvas: Canvas, outline: Points, failure: Failure, place: Placement, voice: Voice) -> None:
    normal = np.array(failure.normal)
    zone = _clipped(outline, normal, failure.offset)
    canvas.polygons([place.at(zone)], "tint", None)
    canvas.polygons([place.at(outline)], None, "ink", 1.3)
    along = np.array([normal[1], -normal[0]])
    on_axis = zone[np.abs(zone @ normal - failure.offset) < 1e-6]
    if len(on_axis) > 1:
        order = np.argsort(on_axis @ along)
        start, end = place.at(on_axis[[order[0], order[-1]]])
        canvas.line([start - 7 * along, end + 7 * along], "ink", 0.9, (7, 2, 1.5, 2))
        turn = (math.degrees(math.atan2(along[1], along[0])) + 90) % 180 - 90
        x, y = (start + end) / 2 - 8 * normal
        canvas.text(x, y, voice.say(msg("figure.axis")), size=10, rotation=turn, halo=True)


def _groups(layout: Layout) -> list[list[Bar]]:
    """The bars that share a label: by face, unless they are all alike."""
    alike = len({bar.diameter for bar in layout.bars}) == 1 and len(layout.at("top")) == len(
        layout.at("bottom")
    )
    if layout.at("around") or (alike and layout.at("side")):
        sizes = sorted({bar.diameter for bar in layout.bars}, reverse=True)
        if len(sizes) > _MAX_LABEL_LINES:
            return []
        return [[bar for bar in layout.bars if bar.diameter == size] for size in sizes]
    return [bars for face in ("top", "side", "bottom") if (bars := layout.at(face))]


def _label_lines(bars: list[Bar]) -> list[str]:
    return bar_label(bar.diameter for bar in bars).replace(" + ", "\n+ ").split("\n")


def _draw_labels(canvas: Canvas, groups: list[list[Bar]], place: Placement, x: float) -> None:
    def pointed_at(bars: list[Bar]) -> Points:
        middle = float(np.mean([bar.y for bar in bars]))
        return place.at(max(bars, key=lambda bar: (round(bar.x), -abs(bar.y - middle), bar.y))[:2])

    ceiling = canvas.height
    for bars in sorted(groups, key=lambda bars: -pointed_at(bars)[1]):
        lines, tip = _label_lines(bars), pointed_at(bars)
        y = min(tip[1], ceiling - _LINE)
        canvas.line([(tip[0], tip[1]), (x - 10, y), (x - 3, y)], "muted", 0.7)
        for row, line in enumerate(lines):
            canvas.text(x, y - 13 * row, line, "left", "steel", 12, bold=True)
        ceiling = y - 13 * (len(lines) - 1)


def _draw_dimensions(canvas: Canvas, layout: Layout, outline: Points, place: Placement, voice: Voice) -> None:
    shape = layout.shape

    def number(size: float) -> str:
        return Amount(size, SIZE).number(voice.units)

    (left, low), (right, high) = place.at([outline.min(0), outline.max(0)])
    if shape.is_round:
        level_dimension(canvas, left, right, low - 12, f"D = {number(2 * shape.radius)}")
        return
    upright_dimension(canvas, low, high, left - 12, number(shape.depth))
    if layout.ties and len(shape.outline) > 4:
        base = shape.corners[shape.corners[:, 1] == shape.bounds[1]]
        (x0, _), (x1, _) = place.at([base.min(0), base.max(0)])
        level_dimension(canvas, x0, x1, low - 12, number(float(np.ptp(base[:, 0]))))
        level_dimension(canvas, left, right, high + 12, number(shape.width), above=True)
        if shape.is_beam_like:
            soffit = sorted(set(shape.corners[:, 1]))[1]
            under = place.at((0, soffit))[1]
            upright_dimension(canvas, under, high, right + 12, "")
            canvas.text(right + 12, under - 11, number(shape.bounds[3] - soffit))
    else:
        level_dimension(canvas, left, right, low - 12, number(shape.width))


def draw(view: SectionView, voice: Voice) -> Canvas:
    layout = view.layout
    outline, groups = visible_outline(layout), _groups(layout)
    stepped = bool(layout.ties) and len(outline) > 4 and not layout.shape.is_round
    leader = 34.0 if stepped and layout.shape.is_beam_like else 22.0
    labels = max((text_width(line, 13) for bars in groups for line in _label_lines(bars)), default=0.0)
    margins = (6.0 if layout.shape.is_round else 32.0), leader + labels + 4
    width, depth = np.ptp(outline, axis=0)
    scale = float(min((PHONE_WIDTH - sum(margins)) / width, _MAX_HEIGHT / depth, 0.62))
    notes = [*map(voice.say, view.notes), voice.say(msg("figure.sizes_in", unit=SIZE.label(voice.units)))]
    floor = _LINE * len(notes) + 38
    canvas = Canvas(PHONE_WIDTH, floor + depth * scale + (32 if stepped else 16))
    left = max(margins[0], min((PHONE_WIDTH - width * scale) / 2, PHONE_WIDTH - margins[1] - width * scale))
    corner = np.array([left, floor]) - outline.min(0) * scale
    place = Placement((corner[0], corner[1]), scale)
    draw_concrete(canvas, layout, place)
    if view.axis:
        _draw_axis(canvas, outline, view.axis, place, voice)
    _draw_labels(canvas, groups, place, left + width * scale + leader)
    draw_steel(canvas, layout, place)
    _draw_dimensions(canvas, layout, outline, place, voice)
    for row, note in enumerate(notes):
        last = row == len(notes) - 1
        canvas.text(
            left + width * scale / 2,
            floor - 42 - _LINE * row,
            note,
            colour="muted" if last else "accent",
            size=10.5,
        )
    return canvas
