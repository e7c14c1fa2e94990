"""A column under axial load, in each of its shapes."""

from page.sketches.pen import Sketches
from page.sketches.shapes import circle, hexagon, rectangle, standing

_LOADS = "P P_dead P_live"

SKETCHES: Sketches = (
    (("shape", ("square",)), lambda: standing(rectangle(44, "b", tall=False), "P", _LOADS)),
    (("shape", ("rectangle",)), lambda: standing(rectangle(), "P", _LOADS)),
    (("shape", ("circle",)), lambda: standing(circle(), "P", _LOADS)),
    (("shape", ("hexagon",)), lambda: standing(hexagon(), "P", _LOADS)),
)
