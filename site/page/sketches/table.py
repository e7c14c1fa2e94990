"""A column that is checked against many rows of forces."""

from page.sketches.pen import Sketches
from page.sketches.shapes import biaxial, rectangle

SKETCHES: Sketches = ((None, lambda: biaxial(rectangle())),)
