"""A rectangle under a moment with tension."""

from page.sketches.pen import Sketches
from page.sketches.shapes import beam, lying

SKETCHES: Sketches = ((None, lambda: lying(beam(), "T", pulls=True)),)
