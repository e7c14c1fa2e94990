"""A rectangle under a moment with compression."""

from page.sketches.pen import Sketches
from page.sketches.shapes import lying, rectangle

SKETCHES: Sketches = ((None, lambda: lying(rectangle(), "N")),)
