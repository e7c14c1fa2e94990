"""A beam near its support, with its stirrups."""

from page.sketches.pen import Pen, Sketches, box
from page.sketches.shapes import beam


def _shear() -> Pen:
    pen = beam(depth="d").shape(box(160, 44, 268, 96)).line([(164, 90), (268, 90)], "steel")
    for x in range(176, 268, 16):
        pen.line([(x, 49), (x, 91)], "thin steel", "legs stirrup_dia fy_stirrup")
    return pen.force([(170, 134), (170, 99)], "Q", (184, 122))


SKETCHES: Sketches = ((None, _shear),)
