"""Puts a frame's drawing, which the engine lays out as plain data, on a canvas of its true size."""

import cmath
import math

from charts.canvas import Canvas
from ecpcore.drawing.layers import LAYERS
from ecpcore.drawing.paper import MARGIN, Paper
from ecpcore.words import Voice

# These are written over diagrams, and get a rim of paper.
_OVER_LINES = ("diagram", "resistance", "load", "reaction")


def draw(paper: Paper, voice: Voice) -> Canvas:
    low, high = paper.box()
    low, high = low - MARGIN * (1 + 1j), high + MARGIN * (1 + 1j)
    canvas = Canvas((high - low).real, (high - low).imag)

    def placed(point: complex) -> tuple[float, float]:
        return (point - low).real, (point - low).imag

    for name, layer in LAYERS.items():
        own = [(line.closed, [placed(p) for p in line.points]) for line in paper.lines if line.layer == name]
        canvas.polygons([points for closed, points in own if closed], layer.fill, layer.stroke, layer.width)
        if layer.stroke:
            canvas.lines(
                [points for closed, points in own if not closed], layer.stroke, layer.width, layer.dash
            )
        circles = [
            (*placed(circle.centre), circle.radius) for circle in paper.circles if circle.layer == name
        ]
        canvas.circles(circles, layer.fill, layer.stroke, layer.width)
    for label in paper.labels:
        canvas.text(
            *placed(label.at),
            label.text,
            colour=LAYERS[label.layer].stroke or "ink",
            size=label.size,
            rotation=round(math.degrees(cmath.phase(label.along)), 2),
            bold=label.bold,
            halo=label.layer in _OVER_LINES,
        )
    return canvas
