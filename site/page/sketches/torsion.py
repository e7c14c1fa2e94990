"""A section under a torque, and a length of the beam under its moment and shear."""

from page.sketches.pen import Pen, Sketches, ring
from page.sketches.shapes import CENTRE, beam, lying


def _twisted() -> Pen:
    x, y = CENTRE
    arc = [ring((x, y + 7), 38, 1, angle)[0] for angle in range(-40, 41, 10)]
    pen = lying(beam()).force(arc, "M_t", (x + 52, y + 7))
    return pen.force([(170, 104), (170, 50)], "Q", (170, 38))


SKETCHES: Sketches = ((None, _twisted),)
