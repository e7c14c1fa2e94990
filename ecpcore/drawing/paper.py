"""A drawing as plain data, in points on the paper with y up, and a way to letter it without overlaps."""

import cmath
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise

from ecpcore.drawing.plane import bounds, dot, sides, unit

POINTS_PER_MM = 72 / 25.4
MARGIN = 8.0
SHEET_WIDTH = 760.0
_CELL = 2.5
# In a larger drawing labels keep clear only of its first lines, and of each other.
_MOST_LINES_AVOIDED = 6000
_Cell = tuple[int, int]


@dataclass(frozen=True)
class Line:
    """A closed line is filled, if its layer has a fill."""

    layer: str
    points: tuple[complex, ...]
    closed: bool = False


@dataclass(frozen=True)
class Circle:
    layer: str
    centre: complex
    radius: float


@dataclass(frozen=True)
class Label:
    """Centred on `at`, and running along the unit vector `along`."""

    layer: str
    text: str
    at: complex
    size: float
    along: complex = 1
    bold: bool = False

    @property
    def half(self) -> complex:
        return complex(width_of(self.text, self.size) / 2, 0.62 * self.size)

    def corners(self) -> list[complex]:
        half = self.half
        return [
            self.at + self.along * corner for corner in (-half, half.conjugate(), half, -half.conjugate())
        ]


def width_of(text: str, size: float) -> float:
    """On the wide side, since the reader's device picks the font."""
    narrow = sum(letter in " \u00a0.,:il()/" for letter in text)
    return size * (0.66 * sum(letter.isprintable() for letter in text.replace("\u00a0", " ")) - 0.3 * narrow)


def readable(direction: complex) -> complex:
    """Text reads from the bottom or from the right."""
    along = unit(direction)
    return along if along.real > 1e-6 or (along.real > -1e-6 and along.imag > 0) else -along


def _cell(point: complex) -> _Cell:
    return int(point.real // _CELL), int(point.imag // _CELL)


def _cells_on(start: complex, end: complex) -> set[_Cell]:
    steps = int(abs(end - start) / _CELL * 1.2) + 1
    return {_cell(start + (end - start) * step / steps) for step in range(steps + 1)}


def _cells_under(label: Label) -> set[_Cell]:
    first, second, _, last = label.corners()
    rows = int(abs(last - first) / _CELL * 1.2) + 1
    shifts = [(last - first) * row / rows for row in range(rows + 1)]
    return set().union(*(_cells_on(first + shift, second + shift) for shift in shifts))


@dataclass
class Paper:
    """`scale` is the 50 of 1:50, or 0 for a sketch. `size` is the usual height of its text."""

    size: float = 8.0
    scale: float = 0.0
    lines: list[Line] = field(default_factory=list)
    circles: list[Circle] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    _inked: set[_Cell] = field(default_factory=set)
    _lettered: set[_Cell] = field(default_factory=set)
    _read_lines: int = 0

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
        self._lettered |= _cells_under(Label("", "MM", centre, radius / 0.62))

    def crowding(self, label: Label, leader_from: complex | None = None) -> float:
        """0 on blank paper; infinite over other text."""
        for line in self.lines[self._read_lines : _MOST_LINES_AVOIDED]:
            for start, end in sides(line.points) if line.closed else pairwise(line.points):
                self._inked |= _cells_on(start, end)
        self._read_lines = len(self.lines)
        if _cell(label.at) in self._lettered:
            return math.inf
        cells = _cells_under(label)
        if not cells.isdisjoint(self._lettered):
            return math.inf
        struck = leader_from is not None and not _cells_on(leader_from, label.at).isdisjoint(self._lettered)
        return len(cells & self._inked) + 25 * struck

    def place(self, options: Iterable[tuple[Label, complex | None]]) -> tuple[Label, complex | None] | None:
        """Writes the best (label, start of its leader), earlier ones preferred. None if all collide."""
        best, lowest = None, math.inf
        for rank, option in enumerate(options):
            if 0.1 * rank >= lowest:
                break
            if (cost := self.crowding(*option) + 0.1 * rank) < lowest:
                best, lowest = option, cost
        if best:
            self.write(best[0])
        return best

    def beside(
        self, text: str, point: complex, ways: Sequence[complex], layer: str = "text", bold: bool = False
    ) -> None:
        """Level text near a point, off to one of `ways`. If it must go far, a leader joins them."""
        label = Label(layer, text, point, self.size, bold=bold)
        turned = [unit(way) * turn for turn in (1, 0.7 + 0.7j, 0.7 - 0.7j, 1j, -1j) for way in ways]
        found = self.place(
            (shifted(label, point, way, gap), point if gap > 10 else None)
            for gap in (3, 8, 16, 26, 40, 60, 90)
            for way in turned
        )
        if found and found[1] is not None:
            self.line("leader", [point, edge_towards(found[0], point)])

    def dimension(self, start: complex, end: complex, text: str, side: int = 1) -> None:
        """A dimension line with its ticks. The text goes to its left (1) or right (−1), or nearby."""
        along = unit(end - start)
        self.line("dimension", [start - 2 * along, end + 2 * along])
        for point in (start, end):
            self.line("dimension", [point - along * (1.6 + 1.6j), point + along * (1.6 + 1.6j)])
            self.line("dimension", [point - along * 3j, point + along * 3j])
        label, middle = Label("text", text, start, self.size, readable(along)), (start + end) / 2
        self.place(
            (shifted(label, middle + along * slide * abs(end - start), along * 1j * way, gap), None)
            for gap in (3.2, 13, 23, 33)
            for way in (side, -side)
            for slide in (0, 0.15, -0.15, 0.3, -0.3)
        )

    def box(self) -> tuple[complex, complex]:
        points = [point for line in self.lines for point in line.points]
        points += [c.centre + c.radius * way for c in self.circles for way in (1 + 1j, -1 - 1j)]
        return bounds(points + [corner for label in self.labels for corner in label.corners()])

    def paste(self, other: "Paper", shift: complex) -> None:
        self.lines += [replace(line, points=tuple(p + shift for p in line.points)) for line in other.lines]
        self.circles += [replace(circle, centre=circle.centre + shift) for circle in other.circles]
        self.labels += [replace(label, at=label.at + shift) for label in other.labels]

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
    paper = Paper(tiles[0].size, tiles[0].scale)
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
