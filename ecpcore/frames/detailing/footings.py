"""Footings, which are drawn only large enough to anchor the bars. They are not designed."""

from ecpcore.drawing.plane import bounds, hull
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.elements import End, EndKind

_LEAST_DEPTH = 500.0
# Concrete below the lowest bar, for its cover and the footing's own mat.
_UNDER_THE_BARS = 150.0
# A starter goes this share of its anchorage down, and the rest along the bottom.
_STARTER_DROP = 0.6
_BESIDE_STARTERS = 450.0
# A leaning dowel spreads sideways by less than this share of its anchorage.
_DOWEL_SPREAD = 0.6
_BESIDE_DOWELS = 250.0
# A fixed joint of several members stands on a block that is this much wider on each side.
_BLOCK_MARGIN = 300.0
_LEAST_BLOCK_DEPTH = 700.0
# Cosines of a column's lean. Between these, the footing is given a level underside.
_PLUMB = 0.9999
_LYING = 0.5


def _size(body: Body, end: End, anchorage: float) -> tuple[float, float]:
    """Its depth, and half its width."""
    if body.element.ends[end] == EndKind.FOOT:
        depth = max(_LEAST_DEPTH, anchorage + _UNDER_THE_BARS)
        return depth, max(body.t, _DOWEL_SPREAD * anchorage + _BESIDE_DOWELS)
    depth = max(_LEAST_DEPTH, _STARTER_DROP * anchorage + _UNDER_THE_BARS)
    along_the_bottom = max(anchorage - depth, 0.0)
    return depth, body.t / 2 + along_the_bottom + _BESIDE_STARTERS


def footing_under(body: Body, end: End, anchorage: float) -> list[complex]:
    """Its top is square to the element."""
    depth, half_width = _size(body, end, anchorage)
    down = -body.element.outward(end)
    sideways = half_width * down * 1j
    top = [body.centre(end) + sideways, body.centre(end) - sideways]
    base = [corner + depth * down for corner in top]
    if _LYING < -down.imag < _PLUMB:
        underside = min(corner.imag for corner in top) - depth
        levels = (underside, underside + depth / 2)
        base = [complex(corner.real, level) for corner in (*top, *base) for level in levels]
    return hull([*top, *base])


def block_under(joint: list[complex], anchorage: float) -> list[complex]:
    low, high = bounds(joint)
    left, right = low.real - _BLOCK_MARGIN, high.real + _BLOCK_MARGIN
    depth = max(_LEAST_BLOCK_DEPTH, _STARTER_DROP * anchorage + _UNDER_THE_BARS)
    return hull(complex(x, y) for x in (left, right) for y in (low.imag - depth, high.imag))
