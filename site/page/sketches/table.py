"""A column that is checked against many rows of forces."""

from page.sketches.pen import Pen, Sketches, box
from page.sketches.shapes import biaxial, rectangle

SKETCHES: Sketches = ((None, lambda: biaxial(rectangle())),)


def _beside_its_rows() -> Pen:
    left, top, right, bottom = 150, 22, 258, 112
    pen = rectangle().shape(box(left, top, right, top + 18)).shape(box(left, top, right, bottom), "thin")
    for y in range(top + 36, bottom, 18):
        pen.line([(left, y), (right, y)])
    for x in range(left + 36, right, 36):
        pen.line([(x, top), (x, bottom)])
    return pen


CARD: Sketches = ((None, _beside_its_rows),)
