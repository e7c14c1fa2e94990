"""The one drawing of a cross-section: concrete, ties, bars and sizes, about the paper's origin."""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from ecpcore.bars.layout import Bar, Layout
from ecpcore.drawing.items import Dimension, Hatch, Label, Line, readable, unit_of
from ecpcore.drawing.paper import Paper, shifted
from ecpcore.drawing.plane import Edge, bounds, dot, sides, unit
from ecpcore.mechanics.shape import CIRCLE_SIDES, Shape
from ecpcore.rules.bond import STIRRUP_TAIL
from ecpcore.units import SIZE, Amount

UP, DOWN, LEFT, RIGHT = 1j, -1j, -1 + 0j, 1 + 0j
# On the paper: from the concrete to a dimension line, and from that to its text.
DIMENSION_GAP = 12.0
TEXT_GAP = 3.2
_ARC_STEPS = 6
# A tail is drawn at its true length, up to this share of the section's least size or of a link.
_ROOM_FOR_A_TAIL = 1 / 3


@dataclass(frozen=True)
class Outline:
    """The concrete that is shown, in mm. It is broken off along any side between two corners of `cut`."""

    corners: tuple[complex, ...]
    cut: frozenset[complex] = frozenset()
    is_circle: bool = False

    def face(self, way: complex) -> Edge:
        """The two ends of the side that lies furthest `way`."""
        furthest = max(dot(corner, way) for corner in self.corners)
        return bounds(corner for corner in self.corners if dot(corner, way) > furthest - 1e-6)

    def extremes(self, along: complex, way: complex) -> Edge:
        """The first and last corners in the direction `along`. Of equals, those that lie furthest `way`."""
        first, last = (max(self.face(end), key=lambda corner: dot(corner, way)) for end in (-along, along))
        return first, last


def whole_outline(shape: Shape) -> Outline:
    corners = tuple(complex(*corner) for corner in shape.outline)
    if shape.is_circle:
        # Its polygon has the circle's area, so the corners stand a little outside it.
        return Outline(tuple(unit(corner) * shape.radius for corner in corners), is_circle=True)
    return Outline(corners)


def shortened_outline(layout: Layout) -> Outline:
    """A wide flange is cut short, as on any drawing, to leave the web large."""
    whole = whole_outline(layout.shape)
    if layout.at("around") or whole.is_circle or len(whole.corners) == 4:
        return whole
    left, right = (corner.real for corner in whole.face(DOWN))
    overhang = max(0.35 * layout.shape.depth, 0.5 * (right - left))
    corners = tuple(
        complex(min(max(corner.real, left - overhang), right + overhang), corner.imag)
        for corner in whole.corners
    )
    return Outline(corners, frozenset(corners) - frozenset(whole.corners))


def centre_of(bar: Bar) -> complex:
    return complex(bar.x, bar.y)


def _break_line(start: complex, end: complex) -> list[complex]:
    along, middle = unit(end - start), (start + end) / 2
    zigzag = (middle + along * step for step in (-3, -1 + 3j, 1 - 3j, 3))
    return [start - 4 * along, *zigzag, end + 4 * along]


def draw_concrete(paper: Paper, outline: Outline) -> None:
    per_mm = paper.per_mm
    paper.trace(Hatch("concrete", outline.corners), per_mm)
    if outline.is_circle:
        paper.circle("outline", 0j, abs(outline.corners[0]) * per_mm)
    elif not outline.cut:
        paper.trace(Line("outline", outline.corners, closed=True), per_mm)
    else:
        for start, end in sides(outline.corners):
            if {start, end} <= outline.cut and start.real == end.real and start != end:
                paper.line("break", _break_line(start * per_mm, end * per_mm))
            else:
                paper.trace(Line("outline", (start, end)), per_mm)


def _tail_length(stirrup: float, room: float) -> float:
    return min(STIRRUP_TAIL.value * stirrup, _ROOM_FOR_A_TAIL * room)


def _squared(tie: Sequence[Bar]) -> list[Bar]:
    """An inner tie is bent for its thickest bar, so its legs stay square where the faces' bars differ."""
    thickest = max(bar.diameter for bar in tie)
    middle = sum(bar.y for bar in tie) / len(tie)
    return [
        bar._replace(
            y=bar.y + math.copysign((thickest - bar.diameter) / 2, middle - bar.y), diameter=thickest
        )
        for bar in tie
    ]


def _tie(bars: Iterable[Bar], stirrup: float) -> Line:
    """The centre line of a tie round some bars: a closed loop, or a link with a hook at each end."""
    held = set(bars)
    middle = sum(map(centre_of, held)) / len(held)
    ring = sorted(held, key=lambda bar: cmath.phase(centre_of(bar) - middle))
    points = []
    for before, bar, after in zip(ring[-1:] + ring[:-1], ring, ring[1:] + ring[:1], strict=True):
        centre, radius = centre_of(bar), (bar.diameter + stirrup) / 2
        incoming = cmath.phase(centre - centre_of(before))
        turn = (cmath.phase(centre_of(after) - centre) - incoming + 1e-9) % math.tau
        angles = (incoming - math.pi / 2 + turn * step / _ARC_STEPS for step in range(_ARC_STEPS + 1))
        points += [centre + cmath.rect(radius, angle) for angle in angles]
    if len(ring) > 2:
        return Line("tie", tuple(points), closed=True, breadth=stirrup)
    first, last = map(centre_of, ring)
    tail = unit(last - first) * _tail_length(stirrup, abs(last - first))
    return Line("tie", (points[0] + tail, *points, points[-1] - tail), breadth=stirrup)


def _hoop(layout: Layout) -> Line:
    bar = max(layout.bars, key=lambda bar: bar.diameter)
    radius = abs(centre_of(bar)) + (bar.diameter + layout.stirrup) / 2
    points = tuple(cmath.rect(radius, math.tau * step / CIRCLE_SIDES) for step in range(CIRCLE_SIDES))
    return Line("tie", points, closed=True, breadth=layout.stirrup)


def _hooks(tie: Sequence[Bar], layout: Layout) -> list[Line]:
    """A closed tie's two ends, bent into the core round its top left bar."""
    bar = max(tie, key=lambda bar: bar.y - bar.x / 2)
    centre = centre_of(bar)
    inward = -unit(centre) if layout.at("around") and centre else unit(RIGHT + DOWN)
    sideways = inward * 1j * (bar.diameter + layout.stirrup) / 2
    tail = inward * _tail_length(layout.stirrup, min(layout.shape.width, layout.shape.depth))
    return [
        Line("tie", (end, end + tail), breadth=layout.stirrup)
        for end in (centre - sideways, centre + sideways)
    ]


def _tie_lines(layout: Layout) -> list[Line]:
    if not layout.ties:
        return []
    if layout.shape.is_round:
        return [_hoop(layout), *_hooks(layout.ties[0], layout)]
    outer, *inner = layout.ties
    ties = [outer, *map(_squared, inner)]
    hooks = [hook for tie in ties if len(set(tie)) > 2 for hook in _hooks(tie, layout)]
    return [*(_tie(tie, layout.stirrup) for tie in ties), *hooks]


def draw_steel(paper: Paper, layout: Layout, bar_layer: str = "bar-section") -> None:
    for line in _tie_lines(layout):
        paper.trace(line, paper.per_mm)
    for bar in layout.bars:
        paper.circle(bar_layer, centre_of(bar) * paper.per_mm, bar.diameter / 2 * paper.per_mm)


def dimension_beside(
    paper: Paper, outline: Outline, ends: Edge, way: complex, units: str, name: str = "", real: float = 0.0
) -> None:
    """Between two points in mm, clear of the outline on its side `way`.

    `real` is the size to write where the drawing is broken off.
    """
    start, end = (point * paper.per_mm for point in ends)
    through = outline.face(way)[0] * paper.per_mm + way * DIMENSION_GAP
    dimension = Dimension(start, end, through, readable(way * 1j), unit_of(SIZE, units))
    number = Amount(real or dimension.length / paper.per_mm, SIZE).number(units)
    label = Label("text", f"{name} = {number}" if name else number, 0j, paper.size, dimension.along)
    label = shifted(label, dimension.foot((start + end) / 2), way, TEXT_GAP)
    paper.dimensions.append(replace(dimension, label=label))


def dimension_web(paper: Paper, outline: Outline, units: str) -> None:
    """The width of the bottom face, and the whole depth."""
    dimension_beside(paper, outline, outline.face(DOWN), DOWN, units)
    dimension_beside(paper, outline, outline.extremes(UP, LEFT), LEFT, units)
