"""A circle under a moment with compression."""

from page.sketches.pen import Sketches
from page.sketches.shapes import circle, lying

SKETCHES: Sketches = ((None, lambda: lying(circle(), "N")),)
