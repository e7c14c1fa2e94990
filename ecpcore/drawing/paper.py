"""A drawing as plain data, in points on the paper with y up, and a way to letter it without overlaps."""

import cmath
import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise, product

from ecpcore.drawing.items import POINTS_PER_MM, WITNESS, Circle, Dimension, Hatch, Label, Line, readable
from ecpcore.drawing.plane import Edge, bounds, dot, sides, unit

MARGIN = 8.0
SHEET_WIDTH = 760.0
_CELL = 2.5
# In a larger drawing labels keep clear only of its first lines, and of each other.
_MOST_LINES_AVOIDED = 6000
# A leader through other text is as bad as a label over this many inked cells.
_STRUCK_TEXT = 25
# A label over a bar is worse than any place that is not.
_STRUCK_BAR = 1000
# From a dimension's line to its figure, and the further steps of one that finds no room there.
_OFF_THE_LINE = 1.2
_FURTHER = (0, 10, 20, 30)
_SLIDES = (0, 0.15, -0.15, 0.3, -0.3)
_BAR_LAYERS = ("bar", "hanger", "side-bar")
_Cell = tuple[int, int]


def _cell(point: complex) -> _Cell:
    return int(point.real // _CELL), int(point.imag // _CELL)


def _cells_on(start: complex, end: complex) -> set[_Cell]:
    steps = int(abs(end - start) / _CELL * 1.2) + 1
    # Most of a drawing's time is spent here, so the arithmetic is on plain numbers.
    x, y, stride = start.real / _CELL, start.imag / _CELL, (end - start) / (steps * _CELL)
    across, up, floor = stride.real, stride.imag, math.floor
    return {(floor(x + across * step), floor(y + up * step)) for step in range(steps + 1)}


def _cells_under(label: Label, inset: float = 0.0) -> set[_Cell]:
    first, second, _, last = label.corners(inset)
    if not label.along.real or not label.along.imag:
        (left, bottom), (right, top) = map(_cell, bounds([second, last]))
        return set(product(range(left, right + 1), range(bottom, top + 1)))
    rows = int(abs(last - first) / _CELL * 1.2) + 1
    shifts = [(last - first) * row / rows for row in range(rows + 1)]
    return set().union(*(_cells_on(first + shift, second + shift) for shift in shifts))


@dataclass
class Paper:
    """One view, with any `insets` that are at other scales.

    `scale` is the 50 of 1:50, or 0 for a sketch. `size` is the usual height of its text, and `pen` multiplies
    the weights of its lines. `page` fixes the paper's edges, which otherwise follow what is drawn.
    """

    size: float = 8.0
    scale: float = 0.0
    pen: float = 1.0
    page: Edge | None = None
    hatches: list[Hatch] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    circles: list[Circle] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    dimensions: list[Dimension] = field(default_factory=list)
    insets: list["Paper"] = field(default_factory=list)
    _inked: set[_Cell] = field(default_factory=set)
    _barred: set[_Cell] = field(default_factory=set)
    _lettered: set[_Cell] = field(default_factory=set)
    _read_lines: int = 0

    @property
    def per_mm(self) -> float:
        """The points on this paper for a millimetre of the real thing."""
        return POINTS_PER_MM / self.scale

    def scratch(self) -> "Paper":
        """A paper with the same things in the way, on which to try out labels."""
        return Paper(self.size, lines=list(self.lines), _lettered=set(self._lettered))

    def trace(self, real: Line | Hatch, per_mm: float) -> None:
        """Draws something that is given in real millimetres."""
        points = tuple(point * per_mm for point in real.points)
        if isinstance(real, Hatch):
            self.hatches.append(replace(real, points=points))
        else:
            self.lines.append(replace(real, points=points, breadth=real.breadth * per_mm))

    def line(self, layer: str, points: Iterable[complex], closed: bool = False) -> None:
        self.lines.append(Line(layer, tuple(points), closed))

    def circle(self, layer: str, centre: complex, radius: float) -> None:
        self.circles.append(Circle(layer, centre, radius))

    def arrow(self, layer: str, tail: complex, tip: complex, head: float = 5.0) -> None:
        back = unit(tail - tip) * head
        self.line(layer, [tail, tip + back / 2])
        self.line(layer, [tip, tip + back * (1 + 0.36j), tip + back * (1 - 0.36j)], closed=True)

    def turning_arrow(self, layer: str, centre: complex, radius: float, sense: float) -> None:
        arc = [centre + cmath.rect(radius, math.pi / 2 + sense * step * 0.2) for step in range(-8, 7)]
        self.line(layer, arc)
        self.arrow(layer, arc[-1], centre + cmath.rect(radius, math.pi / 2 + sense * 1.7))

    def write(self, label: Label) -> Label:
        self.labels.append(label)
        self._lettered |= _cells_under(label)
        return label

    def text(
        self, text: str, at: complex, layer: str = "text", grow: float = 1.0, bold: bool = False
    ) -> Label:
        return self.write(Label(layer, text, at, self.size * grow, bold=bold))

    def keep_clear(self, centre: complex, radius: float) -> None:
        """Keeps labels off a symbol."""
        self._lettered |= _cells_under(Label("", "00", centre, radius / 0.62))

    def crowding(self, label: Label, leader_from: complex | None = None, is_snug: bool = False) -> float:
        """0 on blank paper; infinite over other text. A snug label may stand right beside a line."""
        for line in self.lines[self._read_lines : _MOST_LINES_AVOIDED]:
            for start, end in sides(line.points) if line.closed else pairwise(line.points):
                cells = _cells_on(start, end)
                self._inked |= cells
                if line.layer in _BAR_LAYERS:
                    self._barred |= cells
        self._read_lines = len(self.lines)
        if _cell(label.at) in self._lettered:
            return math.inf
        cells = _cells_under(label)
        if not cells.isdisjoint(self._lettered):
            return math.inf
        crowding = len((_cells_under(label, _CELL) if is_snug else cells) & self._inked)
        if not cells.isdisjoint(self._barred):
            crowding += _STRUCK_BAR
        if leader_from is not None and not _cells_on(leader_from, label.at).isdisjoint(self._lettered):
            crowding += _STRUCK_TEXT
        return crowding

    def place(
        self, options: Iterable[tuple[Label, complex | None]], is_snug: bool = False
    ) -> tuple[Label, complex | None] | None:
        """Writes the best (label, start of its leader), earlier ones preferred. None if all collide."""
        best, lowest = None, math.inf
        for rank, option in enumerate(options):
            if 0.1 * rank >= lowest:
                break
            if (cost := self.crowding(*option, is_snug) + 0.1 * rank) < lowest:
                best, lowest = option, cost
        if best:
            self.write(best[0])
        return best

    def beside(
        self, text: str, point: complex, ways: Sequence[complex], layer: str = "text", bold: bool = False
    ) -> bool:
        """Level text off to one of `ways` from a point. False if it must go far, and a leader joins them."""
        label = Label(layer, text, point, self.size, bold=bold)
        turned = [unit(way) * turn for turn in (1, 0.7 + 0.7j, 0.7 - 0.7j, 1j, -1j) for way in ways]
        found = self.place(
            (shifted(label, point, way, gap), point if gap > 10 else None)
            for gap in (3, 8, 16, 26, 40, 60, 90)
            for way in turned
        )
        if found and found[1] is not None:
            self.line("leader", [point, edge_towards(found[0], point)])
        return found is not None and found[1] is None

    def dimension(
        self, start: complex, end: complex, text: str, in_unit: tuple[str, float], side: int = 1
    ) -> None:
        """A dimension line from `start` to `end`. The text goes to its left (1) or right (−1), or nearby."""
        dimension = Dimension(start, end, start, unit(end - start), in_unit)
        found = self.place(((label, None) for label in self._figures(dimension, text, side)), is_snug=True)
        for stroke in dimension.strokes(self.pen):
            self._inked |= _cells_on(*stroke.points)
        self.dimensions.append(replace(dimension, label=self.labels.pop() if found else None))

    def _figures(self, dimension: Dimension, text: str, side: int) -> Iterator[Label]:
        """The places for a dimension's figure, the best first."""
        along, length, middle = dimension.along, dimension.length, (dimension.start + dimension.end) / 2
        label = Label("text", text, middle, self.size, readable(along))
        spare = length / 2 - label.half.real
        if spare < -label.half.imag and abs(along.imag) > abs(along.real):
            # Level figures stay beside their own short lines, where upright ones would run into each other.
            label = replace(label, along=readable(along * 1j))
        for further, way, share in product(_FURTHER, (side, -side), _SLIDES):
            # A figure that does not fit between the witness lines stands past their ends.
            gap = _OFF_THE_LINE if abs(share) * length < spare else WITNESS * self.pen + 0.2
            yield shifted(label, middle + along * share * length, along * 1j * way, gap + further)

    def views(self) -> list["Paper"]:
        """This paper and its insets, each with one scale only."""
        return [replace(self, insets=[]), *(view for inset in self.insets for view in inset.views())]

    def flattened(self) -> "Paper":
        """All that is on it as hatches, lines, circles and labels, with no scale."""
        flat = Paper(self.size, pen=self.pen, page=self.page)
        for view in self.views():
            flat.hatches += view.hatches
            flat.lines += view.lines + [line for one in view.dimensions for line in one.strokes(view.pen)]
            flat.circles += view.circles
            flat.labels += view.labels + [one.label for one in view.dimensions if one.label]
        return flat

    def box(self) -> Edge:
        flat = self.flattened()
        points = [point for line in flat.lines for point in line.points]
        points += [point for hatch in flat.hatches for point in hatch.points]
        points += [c.centre + c.radius * way for c in flat.circles for way in (1 + 1j, -1 - 1j)]
        return bounds(points + [corner for label in flat.labels for corner in label.corners()])

    def paste(self, other: "Paper", shift: complex) -> None:
        """A view at another scale stays a view of its own."""
        target = self
        if other.scale and not math.isclose(other.scale, self.scale):
            target = Paper(other.size, other.scale, other.pen)
            self.insets.append(target)
        target.hatches += [hatch.moved(shift) for hatch in other.hatches]
        target.lines += [line.moved(shift) for line in other.lines]
        target.circles += [circle.moved(shift) for circle in other.circles]
        target.labels += [label.moved(shift) for label in other.labels]
        target.dimensions += [dimension.moved(shift) for dimension in other.dimensions]
        for inset in other.insets:
            self.paste(inset, shift)

    def paste_below(self, other: "Paper", gap: float, sideways: float = 0.0) -> None:
        self.paste(other, sideways + 1j * (self.box()[0].imag - gap - other.box()[1].imag))

    def title(self, *rows: str) -> None:
        """Under everything so far; the first row is bold."""
        low, high = self.box()
        for at, row in enumerate(rows):
            place = complex((low.real + high.real) / 2, low.imag - self.size * (1.8 + 1.6 * at))
            self.text(row, place, grow=1.0 if at else 1.2, bold=not at)


def shifted(label: Label, point: complex, way: complex, gap: float) -> Label:
    """The label moved `way` from a point, until it is `gap` clear of it."""
    way = unit(way)
    reach = abs(dot(way, label.along)) * label.half.real + abs(dot(way, label.along * 1j)) * label.half.imag
    return replace(label, at=point + way * (gap + reach))


def edge_towards(label: Label, point: complex) -> complex:
    local, half = (point - label.at) / label.along, label.half
    x, y = max(-half.real, min(half.real, local.real)), max(-half.imag, min(half.imag, local.imag))
    return label.at + label.along * complex(x, y)


def tiled(tiles: Sequence[Paper], width: float, gap: float = 14.0) -> Paper:
    """Small drawings in rows, standing on one line."""
    paper = Paper(tiles[0].size, tiles[0].scale, tiles[0].pen)
    rows: list[list[tuple[Paper, complex, complex]]] = [[]]
    used = 0.0
    for tile in tiles:
        low, high = tile.box()
        if rows[-1] and used + (high - low).real > width:
            rows.append([])
            used = 0.0
        rows[-1].append((tile, used - low, high - low))
        used += (high - low).real + gap
    level = 0.0
    for row in rows:
        level -= max(size.imag for *_, size in row) + gap
        for tile, shift, _ in row:
            paper.paste(tile, shift + 1j * level)
    return paper
