"""A frame and its loads as plain SVG, which follows the typing without waiting for Matplotlib."""

import cmath
import math
from collections.abc import Sequence

from ecpcore.drawing.layers import LAYERS
from ecpcore.errors import InputError
from ecpcore.frames.drawing.loads import draw_loads
from ecpcore.frames.drawing.skeleton import Skeleton
from ecpcore.frames.finding import find_elements
from ecpcore.frames.model import Frame
from ecpcore.inputs.fields import Field, Values
from ecpcore.inputs.reading import read_inputs
from ecpcore.report.model import Report
from ecpcore.words import Voice
from page.html import Markup, tag, words
from page.parts import Inputs


def readable_values(fields: Sequence[Field], inputs: Inputs, voice: Voice) -> Values:
    """The values that can be read so far, and the defaults of the rest."""
    left, own = list(fields), {field.name: inputs.get(field.name) for field in fields}
    while True:
        try:
            return read_inputs(left, own, Report(voice=voice))
        except InputError as error:
            for name, _ in error.problems:
                if not own.pop(name, None):
                    left = [field for field in left if field.name != name]


def _colour(name: str | None) -> str:
    return f"var(--chart-{name})" if name else "none"


def sketch(frame: Frame, voice: Voice) -> Markup:
    paper = draw_loads(Skeleton(frame, find_elements(frame, 0.0)), None, voice.units).flattened()
    marks = []
    for name, layer in LAYERS.items():
        own = [line for line in paper.lines if line.layer == name]
        for closed, fill in ((False, None), (True, layer.fill)):
            paths = (
                " ".join(f"{p.real:.1f},{-p.imag:.1f}" for p in line.points)
                for line in own
                if line.closed == closed
            )
            if data := "".join(f"M{path}{'Z' * closed}" for path in paths):
                marks.append(
                    tag(
                        "path",
                        d=data,
                        stroke=_colour(layer.stroke),
                        fill=_colour(fill),
                        stroke_width=layer.width,
                    )
                )
    for circle in paper.circles:
        x, y, layer = round(circle.centre.real, 1), round(-circle.centre.imag, 1), LAYERS[circle.layer]
        marks.append(
            tag("circle", cx=x, cy=y, r=circle.radius, stroke=_colour(layer.stroke), fill=_colour(layer.fill))
        )
    for label in paper.labels:
        turn = -math.degrees(cmath.phase(label.along))
        place = f"translate({label.at.real:.1f} {-label.at.imag:.1f}) rotate({turn:.0f})"
        colour, weight = _colour(LAYERS[label.layer].stroke), 600 if label.bold else None
        marks.append(tag("text", label.text, transform=place, dy="0.35em", fill=colour, font_weight=weight))
    low, high = paper.box()
    size = high - low + 8 + 8j
    return tag(
        "svg",
        marks,
        viewBox=f"{low.real - 4:.0f} {-high.imag - 4:.0f} {size.real:.0f} {size.imag:.0f}",
        role="img",
        aria_label=words(voice, "page.sketch"),
        direction="ltr",
        font_size=paper.size,
        text_anchor="middle",
    )
