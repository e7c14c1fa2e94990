"""A section to check, in each of its shapes."""

from page.sketches.pen import Pen, Sketches
from page.sketches.shapes import beam, biaxial, circle, hexagon, polygon, rectangle

SKETCHES: Sketches = (
    (("shape", ("rectangle",)), lambda: biaxial(rectangle())),
    (("shape", ("circle",)), lambda: biaxial(circle())),
    (("shape", ("hexagon",)), lambda: biaxial(hexagon())),
    (("shape", ("T",)), lambda: biaxial(beam(30, 30))),
    (("shape", ("L",)), lambda: biaxial(beam(0, 34))),
    (("shape", ("polygon",)), lambda: biaxial(polygon())),
)


def _ticked() -> Pen:
    tick = [(166, 76), (176, 66), (194, 84), (238, 34), (248, 44), (194, 104)]
    return rectangle().shape(tick, "force")


CARD: Sketches = ((None, _ticked),)
