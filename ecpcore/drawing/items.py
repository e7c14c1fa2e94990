"""The things that a drawing is made of. Places and sizes are in points on the paper, with y up."""

from dataclasses import dataclass, replace
from typing import Literal

from ecpcore.drawing.plane import dot, unit
from ecpcore.units import Quantity

POINTS_PER_MM = 72 / 25.4
# A dimension's proportions, under a pen of weight 1.
TICK = 1.6
OVERRUN = 2.0
WITNESS = 3.0
# Bold letters are this much wider.
_BOLD = 1.1
# Text runs within a quarter turn of this, so up to 14° past the vertical.
_READING = 4 + 1j


@dataclass(frozen=True)
class Line:
    """A closed line is filled, if its layer has a fill. A bar drawn to its own thickness has a `breadth`."""

    layer: str
    points: tuple[complex, ...]
    closed: bool = False
    breadth: float = 0.0

    def moved(self, shift: complex) -> "Line":
        return replace(self, points=tuple(point + shift for point in self.points))


@dataclass(frozen=True)
class Hatch:
    """An area with no line round it. CAD draws its pattern, and a screen its layer's tint."""

    layer: str
    points: tuple[complex, ...]
    pattern: Literal["dots", "lines", "solid"] = "dots"

    def moved(self, shift: complex) -> "Hatch":
        return replace(self, points=tuple(point + shift for point in self.points))


@dataclass(frozen=True)
class Circle:
    layer: str
    centre: complex
    radius: float

    def moved(self, shift: complex) -> "Circle":
        return replace(self, centre=self.centre + shift)


@dataclass(frozen=True)
class Label:
    """Its box is centred on `at`, and runs along the unit vector `along`."""

    layer: str
    text: str
    at: complex
    size: float
    along: complex = 1
    bold: bool = False
    align: Literal["center", "left"] = "center"

    @property
    def half(self) -> complex:
        return complex(width_of(self.text, self.size) * (_BOLD if self.bold else 1) / 2, 0.62 * self.size)

    @property
    def anchor(self) -> complex:
        """The point of the text that stays put, however wide its font turns out to be."""
        return self.at - self.along * self.half.real if self.align == "left" else self.at

    def corners(self, inset: float = 0.0) -> list[complex]:
        half = self.half - inset * (1 + 1j)
        return [
            self.at + self.along * corner for corner in (-half, half.conjugate(), half, -half.conjugate())
        ]

    def moved(self, shift: complex) -> "Label":
        return replace(self, at=self.at + shift)


@dataclass(frozen=True)
class Dimension:
    """The distance between two points in the direction `along`, shown on a line that passes `through`.

    `unit` is the name and the millimetres of the label's unit. There is no label if it found no room.
    """

    start: complex
    end: complex
    through: complex
    along: complex
    unit: tuple[str, float]
    label: Label | None = None

    @property
    def length(self) -> float:
        return abs(dot(self.end - self.start, self.along))

    def foot(self, point: complex) -> complex:
        """Where the witness line from a point meets the dimension line."""
        return self.through + self.along * dot(point - self.through, self.along)

    def strokes(self, pen: float) -> list[Line]:
        """Its line, slanted ticks and witness lines, for a printer that has no dimensions of its own."""
        first, last = self.foot(self.start), self.foot(self.end)
        overrun, tick = unit(last - first) * OVERRUN * pen, self.along * (1 + 1j) * TICK * pen
        strokes = [(first - overrun, last + overrun)]
        for point, foot in ((self.start, first), (self.end, last)):
            reach = self.along * 1j * WITNESS * pen
            if abs(foot - point) > 2 * abs(reach):
                reach = unit(foot - point) * abs(reach)
                strokes.append((point + reach, foot + reach))
            else:
                strokes.append((foot - reach, foot + reach))
            strokes.append((foot - tick, foot + tick))
        return [Line("dimension", stroke) for stroke in strokes]

    def moved(self, shift: complex) -> "Dimension":
        label = self.label.moved(shift) if self.label else None
        return replace(
            self, start=self.start + shift, end=self.end + shift, through=self.through + shift, label=label
        )


def unit_of(quantity: Quantity, units: str) -> tuple[str, float]:
    return quantity.label(units), quantity.size(units)


def width_of(text: str, size: float) -> float:
    """On the wide side, since the reader's device picks the font."""
    narrow = sum(letter in " \u00a0.,:il()/" for letter in text)
    wide = sum(letter in "mMW" for letter in text)
    letters = sum(letter.isprintable() for letter in text.replace("\u00a0", " "))
    return size * (0.66 * letters + 0.3 * (wide - narrow))


def readable(direction: complex) -> complex:
    """Text reads from the bottom or from the right, and so does text that is nearly upright."""
    along = unit(direction)
    return along if dot(along, _READING) > 0 else -along
