"""The SVG printer: puts the engine's paper on a canvas of its true size."""

import cmath
import math

from charts.canvas import Canvas
from ecpcore.drawing.items import Line
from ecpcore.drawing.layers import LAYERS
from ecpcore.drawing.paper import MARGIN, Paper
from ecpcore.words import Voice

# These are written over diagrams, and get a rim of paper.
_OVER_LINES = ("diagram", "resistance", "load", "reaction", "neutral-axis")
# A bar is never too small to see.
_LEAST_RADIUS = {"bar-section": 1.1}


def _weight(line: Line, pen: float) -> float:
    """A tie is drawn a little under its own thickness, so that it stands clear of the bars."""
    if line.breadth:
        return min(max(0.7 * line.breadth, 0.8), 2.2)
    return LAYERS[line.layer].width * pen


def draw(drawing: Paper, voice: Voice) -> Canvas:
    paper = drawing.flattened()
    if paper.page:
        low, high = paper.page
    else:
        low, high = paper.box()
        low, high = low - MARGIN * (1 + 1j), high + MARGIN * (1 + 1j)
    canvas = Canvas((high - low).real, (high - low).imag)

    def placed(point: complex) -> tuple[float, float]:
        return (point - low).real, (point - low).imag

    for name, layer in LAYERS.items():
        areas = [list(map(placed, hatch.points)) for hatch in paper.hatches if hatch.layer == name]
        canvas.polygons(areas, layer.fill, None)
        # Lines of one kind share a path, which is far quicker to draw.
        kinds: dict[tuple[bool, float], list[list[tuple[float, float]]]] = {}
        for line in paper.lines:
            if line.layer == name:
                kinds.setdefault((line.closed, _weight(line, paper.pen)), []).append(
                    list(map(placed, line.points))
                )
        for (closed, weight), paths in sorted(kinds.items(), reverse=True):
            if closed:
                canvas.polygons(paths, layer.fill, layer.stroke, weight)
            elif layer.stroke:
                canvas.lines(paths, layer.stroke, weight, layer.dash)
        circles = [
            (*placed(circle.centre), max(circle.radius, _LEAST_RADIUS.get(name, 0.0)))
            for circle in paper.circles
            if circle.layer == name
        ]
        canvas.circles(circles, layer.fill, layer.stroke, layer.width * paper.pen)
    for label in paper.labels:
        canvas.text(
            *placed(label.anchor),
            label.text,
            label.align,
            colour=LAYERS[label.layer].stroke or "ink",
            size=label.size,
            rotation=round(math.degrees(cmath.phase(label.along)), 2),
            bold=label.bold,
            halo=label.layer in _OVER_LINES,
        )
    return canvas
