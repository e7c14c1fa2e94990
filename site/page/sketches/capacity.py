"""A section to check, in each of its shapes."""

from page.sketches.pen import Sketches
from page.sketches.shapes import beam, biaxial, circle, hexagon, polygon, rectangle

SKETCHES: Sketches = (
    (("shape", ("rectangle",)), lambda: biaxial(rectangle())),
    (("shape", ("circle",)), lambda: biaxial(circle())),
    (("shape", ("hexagon",)), lambda: biaxial(hexagon())),
    (("shape", ("T",)), lambda: biaxial(beam(30, 30))),
    (("shape", ("L",)), lambda: biaxial(beam(0, 34))),
    (("shape", ("polygon",)), lambda: biaxial(polygon())),
)
