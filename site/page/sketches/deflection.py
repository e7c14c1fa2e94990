"""A span that sags under its load."""

from page.sketches.frame import uniform_load
from page.sketches.pen import Pen, Sketches, box


def _span() -> Pen:
    pen = Pen().shape(box(24, 52, 256, 76)).line([(28, 71), (252, 71)], "steel", "bars_bottom")
    for x in (30, 250):
        pen.shape([(x, 76), (x + 8, 90), (x - 8, 90)], "thin", "support")
    pen.line([(30 + 22 * step, 76 + step * (10 - step)) for step in range(11)], "axis")
    pen.size((140, 76), (140, 101), "δ", (10, 0)).size((30, 120), (250, 120), "L", (0, 12), "span")
    return uniform_load(pen, 26, 254, 32)


SKETCHES: Sketches = ((None, _span),)
