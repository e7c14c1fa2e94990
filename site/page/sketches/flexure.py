"""A beam in bending: rectangular, T or L."""

from page.sketches.pen import Sketches
from page.sketches.shapes import beam, lying

SKETCHES: Sketches = (
    (("shape", ("T",)), lambda: lying(beam(30, 30))),
    (("shape", ("R",)), lambda: lying(beam())),
    (("shape", ("L",)), lambda: lying(beam(0, 34))),
)
