"""A section, and a length of the beam with its cracks."""

from page.sketches.pen import Pen, Sketches
from page.sketches.shapes import beam, lying


def _cracked() -> Pen:
    pen = lying(beam(), "N")
    for x in (186, 196, 206):
        pen.line([(x, 100), (x + 2, 90), (x - 2, 82), (x, 73)], field="exposure")
    return pen


SKETCHES: Sketches = ((None, _cracked),)
