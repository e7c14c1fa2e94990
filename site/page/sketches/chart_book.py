"""A design chart: its axes, its curves and a point to read."""

from page.sketches.pen import Pen, Point, Sketches

_ORIGIN = (70.0, 126.0)
# One curve, as shares of its widest moment and its greatest force.
_CURVE = ((0, 1), (0.25, 1), (0.6, 0.77), (0.88, 0.54), (1, 0.36), (0.95, 0.2), (0.8, 0))
_QUARTER = ((0, 1), (0.27, 0.9), (0.48, 0.77), (0.64, 0.64), (0.77, 0.48), (0.9, 0.27), (1, 0))


def _chart(curve: tuple[Point, ...], through: int, across: str, up: str) -> Pen:
    (x, y), pen = _ORIGIN, Pen()
    pen.line([(x, 10), _ORIGIN, (x + 160, y)])
    curves = [
        [(x + width * right, y - height * rise) for right, rise in curve]
        for width, height in ((60, 56), (100, 80), (140, 104))
    ]
    for points in curves:
        pen.line(points, "steel", "fy zeta alpha Rb")
    point = curves[1][through]
    pen.line([(x, point[1]), point], "axis", up.replace("_", ""))
    pen.line([point, (point[0], y)], "axis", across.replace("_", ""))
    pen.label((x - 14, point[1]), up, up.replace("_", "")).label(
        (point[0], y + 11), across, across.replace("_", "")
    )
    return pen.circle(point, 4, "force").label((curves[2][through][0] + 12, curves[2][through][1] - 8), "ρ")


SKETCHES: Sketches = (
    (("kind", ("two-faces", "four-faces", "circle")), lambda: _chart(_CURVE, 2, "m", "n")),
    (("kind", ("biaxial",)), lambda: _chart(_QUARTER, 3, "m_y", "m_x")),
)
