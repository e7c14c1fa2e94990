"""A rectangle bent about both axes."""

from page.sketches.pen import Sketches
from page.sketches.shapes import biaxial, rectangle

SKETCHES: Sketches = ((None, lambda: biaxial(rectangle())),)
