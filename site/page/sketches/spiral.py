"""A circular column with a spiral."""

from page.sketches.pen import Pen, Sketches
from page.sketches.shapes import circle, standing


def _spiral() -> Pen:
    pen = standing(circle(), "P")
    pen.line([(223 if turn % 2 else 207, 56 + 6 * turn) for turn in range(12)], "steel", "spiral_dia pitch")
    return pen.size((238, 86), (238, 98), "p", (11, 0), "pitch")


SKETCHES: Sketches = ((None, _spiral),)
