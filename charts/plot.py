"""A pair of axes on a canvas, with a grid, ticks and a labelled load point."""

from collections.abc import Iterable, Sequence

import numpy as np
from matplotlib.ticker import MaxNLocator
from numpy.typing import ArrayLike, NDArray

from charts.canvas import PHONE_WIDTH, Canvas, text_width
from ecpcore.units import format_number

_TICK_SIZE = 10.0
_LABEL_HALF_HEIGHT = 8.0
_FINE_STEPS = 5
_SAMPLE_STEP = 3.0
_SPOT_STEP = 4.0
_LONGEST_GAP = 12.0
_AROUND_MARK = np.array([(-5, 0), (5, 0), (0, -5), (0, 5)])


def _ticks(low: float, high: float, most: int) -> list[float]:
    values = np.asarray(MaxNLocator(most, steps=[1, 2, 5, 10]).tick_values(low, high))
    return [float(value) for value in values if low - 1e-12 <= value <= high + 1e-12]


def padded(values: ArrayLike, margin: float = 0.08) -> tuple[float, float]:
    numbers = np.asarray(values, dtype=float)
    low, high = min(float(numbers.min()), 0.0), max(float(numbers.max()), 0.0)
    pad = margin * (high - low) or 1.0
    return low - pad, high + pad


class Plot:
    def __init__(
        self, x: tuple[float, float], y: tuple[float, float], titles: tuple[str, str], height: float = 320
    ) -> None:
        self.canvas = Canvas(PHONE_WIDTH, height)
        self._limits = np.array([x, y]).T
        self._titles = titles
        self._taken: list[NDArray[np.float64]] = []
        self._y_ticks = _ticks(*y, 8)
        gutter = max(text_width(format_number(tick), _TICK_SIZE) for tick in self._y_ticks)
        self.left, self.bottom, self.right, self.top = 21 + gutter, 36.0, PHONE_WIDTH - 16, height - 8
        widest = max(text_width(format_number(tick), _TICK_SIZE) for tick in _ticks(*x, 7))
        self._x_ticks = _ticks(*x, min(7, int((self.right - self.left) / (widest + 10))))

    def at(self, points: ArrayLike) -> NDArray[np.float64]:
        """From the axes' own values to the paper."""
        fraction = (np.asarray(points, dtype=float) - self._limits[0]) / (self._limits[1] - self._limits[0])
        paper: NDArray[np.float64] = fraction * (self.right - self.left, self.top - self.bottom)
        paper += (self.left, self.bottom)
        return paper

    @property
    def reach(self) -> tuple[float, float]:
        """The values at the right and at the top of the frame."""
        return float(self._limits[1, 0]), float(self._limits[1, 1])

    def draw_fine_grid(self) -> None:
        """To read between the ticks by eye. For axes that start at 0."""
        across, up = (
            np.arange(0, end, ticks[1] / _FINE_STEPS)
            for end, ticks in zip(self.reach, (self._x_ticks, self._y_ticks), strict=True)
        )
        xs, ys = (self.at((x, 0))[0] for x in across), (self.at((0, y))[1] for y in up)
        self.canvas.lines(self._across(xs, ys), "grid", 0.3)

    def draw_axes(self) -> None:
        canvas = self.canvas
        xs = [float(self.at((tick, 0))[0]) for tick in self._x_ticks]
        ys = [float(self.at((0, tick))[1]) for tick in self._y_ticks]
        canvas.lines(self._across(xs, ys), "grid", 0.7)
        zero_x, zero_y = self.at((0, 0))
        canvas.lines(self._across([zero_x], [zero_y]), "muted", 0.9)
        for tick, x in zip(self._x_ticks, xs, strict=True):
            label = format_number(tick)
            middle = min(x, canvas.width - text_width(label, _TICK_SIZE) / 2)
            canvas.text(middle, self.bottom - 10, label, colour="muted", size=_TICK_SIZE)
        for tick, y in zip(self._y_ticks, ys, strict=True):
            canvas.text(self.left - 4, y, format_number(tick), "right", "muted", _TICK_SIZE)
        canvas.text((self.left + self.right) / 2, 9, self._titles[0])
        canvas.text(8, (self.bottom + self.top) / 2, self._titles[1], rotation=90)

    def draw_region(self, boundary: ArrayLike) -> None:
        """The axes, with the safe region shaded under their grid."""
        self.canvas.polygons([self.at(boundary)], "tint", None)
        self.draw_axes()
        self.canvas.polygons([self.at(boundary)], None, "accent", 1.6)
        paper = self.at(boundary)
        self.keep_clear(np.vstack([paper, paper[0]]))

    def _across(self, xs: Iterable[float], ys: Iterable[float]) -> list[ArrayLike]:
        upright: list[ArrayLike] = [[(x, self.bottom), (x, self.top)] for x in xs]
        return [*upright, *([(self.left, y), (self.right, y)] for y in ys)]

    def label(
        self, point: ArrayLike, text: str, rise: float, colour: str = "ink", to_left: bool = False
    ) -> None:
        """Beside a point on the paper, moved to its other side or along to stay in the frame."""
        x, y = np.asarray(point, dtype=float)
        width = 1.1 * text_width(text)
        start = x - 7 - width if to_left or x + 7 + width > self.right else x + 7
        start = min(max(start, self.left + 2), self.right - width)
        level = min(max(y + rise, self.bottom + 8), self.top - 6)
        self.canvas.text(start + width / 2, level, text, colour=colour, bold=True, halo=True)

    def keep_clear(self, line: ArrayLike) -> None:
        """The load's label will not lie across this line on the paper."""
        points = np.asarray(line, dtype=float)
        along = np.concatenate([[0], np.hypot(*np.diff(points, axis=0).T).cumsum()])
        stops = np.arange(0, along[-1] + _SAMPLE_STEP, _SAMPLE_STEP)
        self._taken.append(np.column_stack([np.interp(stops, along, axis) for axis in points.T]))

    def keep_box_clear(self, x: float, y: float, width: float, height: float) -> None:
        """The same for a box, given by its middle."""
        for level in np.linspace(y - height / 2, y + height / 2, int(height // _LABEL_HALF_HEIGHT) + 2):
            self.keep_clear([(x - width / 2, level), (x + width / 2, level)])

    def _clear_spot(self, point: NDArray[np.float64], half: NDArray[np.float64]) -> NDArray[np.float64]:
        """The middle of the nearest box of this half size that is in the frame and covers the least."""
        xs = np.arange(self.left + half[0] + 1, self.right - half[0], _SPOT_STEP)
        ys = np.arange(self.bottom + half[1] + 1, self.top - half[1], _SPOT_STEP)
        taken = np.vstack([*self._taken, point + _AROUND_MARK])
        across = np.abs(xs[:, None] - taken[:, 0]) <= half[0]
        down = np.abs(ys[:, None] - taken[:, 1]) <= half[1]
        covered = across.astype(float) @ down.T
        gaps = np.hypot(
            np.maximum(np.abs(xs - point[0]) - half[0], 0)[:, None],
            np.maximum(np.abs(ys - point[1]) - half[1], 0),
        )
        column, row = np.unravel_index((covered * PHONE_WIDTH + gaps).argmin(), gaps.shape)
        return np.array([xs[column], ys[row]])

    def mark_load(self, point: Sequence[float], text: str) -> None:
        """A label that has to stand away from its point is tied to it by a line."""
        paper, half = self.at(point), np.array([0.55 * text_width(text) + 2, _LABEL_HALF_HEIGHT])
        spot = self._clear_spot(paper, half)
        nearest = np.clip(paper, spot - half, spot + half)
        if np.hypot(*(nearest - paper)) > _LONGEST_GAP:
            self.canvas.line([paper, nearest], "steel", 0.6)
        self.canvas.circles([(*paper, 4.2)], "steel", "paper", 1.2)
        self.canvas.text(spot[0], spot[1], text, colour="steel", bold=True, halo=True)

    def draw_key(self, lines: Sequence[str]) -> None:
        width, height = max(text_width(line, 10) for line in lines) + 12, 14 * len(lines) + 6
        left, top = self.right - width, self.top
        box = [(left, top), (self.right, top), (self.right, top - height), (left, top - height)]
        self.canvas.polygons([box], "paper", "muted", 0.7)
        for row, line in enumerate(lines):
            self.canvas.text(left + 6, top - 10 - 14 * row, line, "left", size=10)
        self.keep_box_clear(left + width / 2, top - height / 2, width, height)
