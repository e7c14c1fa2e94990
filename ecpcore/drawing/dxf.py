"""The drawings as one DXF file, in millimetres at the elevation's full size."""

import cmath
import io
import math
from collections.abc import Sequence

from ecpcore.drawing.layers import LAYERS
from ecpcore.drawing.paper import POINTS_PER_MM, Paper

# A font's size is about this many times the height of its capitals, by which CAD measures text.
_SIZE_TO_HEIGHT = 1.45


def to_dxf(papers: Sequence[Paper]) -> bytes:
    """The others go under the first, enlarged so that each plots at its own scale with the first at its."""
    from ezdxf.enums import TextEntityAlignment
    from ezdxf.filemanagement import new

    sheet = Paper()
    sheet.paste(papers[0], 0j)
    for paper in papers[1:]:
        sheet.paste_below(paper, 30.0, papers[0].box()[0].real - paper.box()[0].real)
    scale = papers[0].scale / POINTS_PER_MM
    document = new("R2010", units=4)
    document.styles.add("QITAA", font="arial.ttf")
    for name, layer in LAYERS.items():
        dashes = [length * scale * (-1) ** at for at, length in enumerate(layer.dash)]
        if dashes:
            document.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
        weight = min((13, 18, 25, 35, 50, 70), key=lambda own: abs(own - layer.width / POINTS_PER_MM * 100))
        document.layers.add(
            name.upper(), color=layer.cad, linetype=name if dashes else "Continuous", lineweight=weight
        )
    space = document.modelspace()

    def placed(point: complex) -> tuple[float, float]:
        return round(point.real * scale, 2), round(point.imag * scale, 2)

    for line in sheet.lines:
        if LAYERS[line.layer].stroke:
            space.add_lwpolyline(
                map(placed, line.points), close=line.closed, dxfattribs={"layer": line.layer.upper()}
            )
    for circle in sheet.circles:
        space.add_circle(
            placed(circle.centre), circle.radius * scale, dxfattribs={"layer": circle.layer.upper()}
        )
    for label in sheet.labels:
        # "%%" and "\" start CAD's own codes.
        text = label.text.replace("%", "%%%").replace("\\", "/").replace("\u00a0", " ")
        space.add_text(
            text,
            height=round(label.size * scale / _SIZE_TO_HEIGHT, 1),
            rotation=math.degrees(cmath.phase(label.along)),
            dxfattribs={"layer": label.layer.upper(), "style": "QITAA"},
        ).set_placement(placed(label.at), align=TextEntityAlignment.MIDDLE_CENTER)
    low, high = sheet.box()
    document.set_modelspace_vport((high - low).imag * scale * 1.1, placed((low + high) / 2))
    out = io.StringIO()
    document.write(out)
    return out.getvalue().encode()
