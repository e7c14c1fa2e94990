"""The DXF printer: every view life size in millimetres, and a sheet that shows each at its own scale."""

import cmath
import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import Any

from ezdxf.document import Drawing
from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Paperspace

from ecpcore.drawing import title_block
from ecpcore.drawing.items import (
    OVERRUN,
    POINTS_PER_MM,
    TICK,
    WITNESS,
    Circle,
    Dimension,
    Hatch,
    Label,
    Line,
    readable,
)
from ecpcore.drawing.layers import LAYERS
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.plane import cross
from ecpcore.drawing.sheet import BORDER, Sheet, View, block_corner, lay_out
from ecpcore.drawing.title_block import TitleBlock
from ecpcore.units import format_number

# A font's size is about this many times the height of its capitals, by which CAD measures text.
_SIZE_TO_HEIGHT = 1.45
# In hundredths of a millimetre.
_LINE_WEIGHTS = (13, 18, 25, 35, 50, 70)
_BY_LAYER = 256
_NO_TRAILING_ZEROS = 8
_MOVE_TEXT_FREELY = 2
_LOCKED_ZOOM = 16384
_ALIGNMENTS = {"center": TextEntityAlignment.MIDDLE_CENTER, "left": TextEntityAlignment.MIDDLE_LEFT}
# CAD's name for each pattern, and its lines: angle, origin, step and dashes, in mm on the sheet.
_PATTERNS: dict[str, tuple[str, list[Any]]] = {
    "dots": ("DOTS", [0.0, (0.0, 0.0), (0.79375, 1.5875), [0.0, -1.5875]]),
    "lines": ("ANSI31", [45.0, (0.0, 0.0), (-2.245064, 2.245064), []]),
}
# Open enough for the bars to show through.
_PATTERN_SCALE = 2
# In a box of the title block, in mm: the height of its heading and of its text, and where each starts.
_HEADING = 1.6, 1.5 + 9.8j
_ENTRY = 2.5, 1.5 + 4.2j
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\xa0\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_DIRECTION_MARKS = re.compile("[\u2066-\u2069]")


def escaped(text: str) -> str:
    """One line in which CAD finds none of its own codes: ^J, %%c, %<field>% and \\U+0041."""
    text = _UNPRINTABLE.sub(" ", _DIRECTION_MARKS.sub("", text))
    if "%%" in text or "%<" in text:
        text = text.replace("%", "%%%")
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text).replace("^", "^ ")


def _pair(point: complex) -> tuple[float, float]:
    return round(point.real, 3), round(point.imag, 3)


def _degrees(direction: complex) -> float:
    return math.degrees(cmath.phase(direction))


def _new_document() -> Drawing:
    document = new("R2010", units=4)
    document.styles.add("QITAA", font="arial.ttf")
    # Each line scales its own dashes, so that they look alike in the model and on the sheet.
    document.header["$PSLTSCALE"] = 0
    for name, layer in LAYERS.items():
        dashes = [length / POINTS_PER_MM * (-1) ** at for at, length in enumerate(layer.dash)]
        if dashes:
            document.linetypes.add(name, [sum(map(abs, dashes)), *dashes])
        weight = min(_LINE_WEIGHTS, key=lambda own: abs(own - layer.width / POINTS_PER_MM * 100))
        document.layers.add(
            name.upper(), color=layer.cad, linetype=name if dashes else "Continuous", lineweight=weight
        )
    document.layers.add("BORDER", lineweight=50)
    document.layers.add("VIEWPORT", color=8, plot=False)
    return document


class _ViewPrinter:
    def __init__(self, document: Drawing, view: View) -> None:
        self.document, self.space, self.view = document, document.modelspace(), view

    def print_all(self) -> None:
        paper = self.view.paper
        for hatch in paper.hatches:
            self._hatch(hatch)
        for line in paper.lines:
            self._line(line)
        for circle in paper.circles:
            self._circle(circle)
        for dimension in paper.dimensions:
            self._dimension(dimension)
        for label in paper.labels:
            self._label(label)

    def _at(self, point: complex) -> tuple[float, float]:
        return _pair(self.view.model(point))

    def _path(self, points: Iterable[complex]) -> list[tuple[float, float]]:
        return [self._at(point) for point in points]

    def _hatch(self, hatch: Hatch) -> None:
        entity = self.space.add_hatch(_BY_LAYER, dxfattribs={"layer": hatch.layer.upper()})
        if hatch.pattern != "solid":
            name, lines = _PATTERNS[hatch.pattern]
            entity.set_pattern_fill(
                name, _BY_LAYER, scale=_PATTERN_SCALE * self.view.scale, definition=[lines]
            )
        entity.paths.add_polyline_path(self._path(hatch.points))

    def _line(self, line: Line) -> None:
        layer = LAYERS[line.layer]
        attributes: dict[str, Any] = {"layer": line.layer.upper()}
        if layer.dash:
            attributes["ltscale"] = self.view.scale
        if line.breadth:
            attributes["const_width"] = round(self.view.length(line.breadth), 3)
        self.space.add_lwpolyline(self._path(line.points), close=line.closed, dxfattribs=attributes)
        if line.closed and layer.is_solid:
            self._hatch(Hatch(line.layer, line.points, "solid"))
        elif line.closed and layer.fill == "tint":
            self._hatch(Hatch(line.layer, line.points, "lines"))

    def _circle(self, circle: Circle) -> None:
        centre, radius = self._at(circle.centre), round(self.view.length(circle.radius), 3)
        attributes = {"layer": circle.layer.upper()}
        self.space.add_circle(centre, radius, dxfattribs=attributes)
        if LAYERS[circle.layer].is_solid:
            self.space.add_hatch(_BY_LAYER, dxfattribs=attributes).paths.add_edge_path().add_arc(
                centre, radius
            )

    def _label(self, label: Label) -> None:
        self.space.add_text(
            escaped(label.text),
            height=round(self.view.length(label.size) / _SIZE_TO_HEIGHT, 1),
            rotation=_degrees(label.along),
            dxfattribs={"layer": label.layer.upper(), "style": "QITAA"},
        ).set_placement(self._at(label.anchor), align=_ALIGNMENTS[label.align])

    def _dimension_style(self, unit: tuple[str, float]) -> str:
        """One for each scale and unit. Its sizes are millimetres on the sheet."""
        paper, (unit_name, unit_size) = self.view.paper, unit
        name, pen = f"QITAA-{self.view.scale:g}-{unit_name}", paper.pen / POINTS_PER_MM
        if name not in self.document.dimstyles:
            style = {
                "dimscale": self.view.scale,
                "dimlfac": 1 / unit_size,
                "dimtxsty": "QITAA",
                "dimtxt": round(paper.size / POINTS_PER_MM / _SIZE_TO_HEIGHT, 2),
                "dimtsz": TICK * pen,
                "dimasz": TICK * pen,
                "dimdle": OVERRUN * pen,
                "dimexe": WITNESS * pen,
                "dimexo": WITNESS * pen,
                "dimtad": 1,
                "dimtmove": _MOVE_TEXT_FREELY,
                # To a tenth of a millimetre, whatever the unit.
                "dimdec": round(math.log10(unit_size)) + 1,
                "dimzin": _NO_TRAILING_ZEROS,
                "dimdsep": ord("."),
            }
            self.document.dimstyles.new(name, dxfattribs=style)
        return name

    def _dimension_text(self, dimension: Dimension) -> str:
        """With "<>" for the number, which CAD then measures, unless the drawing has rounded it."""
        if dimension.label is None:
            return " "
        measured = format_number(round(self.view.length(dimension.length), 1) / dimension.unit[1], 9)
        return " ".join("<>" if word == measured else word for word in escaped(dimension.label.text).split())

    def _dimension(self, dimension: Dimension) -> None:
        entity = self.space.add_linear_dim(
            base=self._at(dimension.foot(dimension.start)),
            p1=self._at(dimension.start),
            p2=self._at(dimension.end),
            angle=_degrees(readable(dimension.along)),
            text=self._dimension_text(dimension),
            dimstyle=self._dimension_style(dimension.unit),
            dxfattribs={"layer": "DIMENSION"},
        )
        if dimension.label:
            entity["dimtad"] = 0
            if abs(cross(dimension.label.along, dimension.along)) > 1e-6:
                entity.dimension.dxf.text_rotation = _degrees(dimension.label.along)
            entity.set_location(self._at(dimension.label.at))
        entity.render()


def _add_title_block(layout: Paperspace, sheet: Sheet, page: int, block: TitleBlock) -> None:
    corner = block_corner(sheet.sizes[page], title_block.SIZE)
    scales = sorted({view.scale for view in sheet.views if view.page == page and view.paper.scale})
    for box in block.boxes(scales, page + 1, sheet.pages):
        low, high = corner + box.low, corner + box.high
        outline = (low, complex(high.real, low.imag), high, complex(low.real, high.imag))
        layout.add_lwpolyline(map(_pair, outline), close=True, dxfattribs={"layer": "BORDER"})
        for text, (height, start) in ((box.heading, _HEADING), (box.text, _ENTRY)):
            if text:
                entity = layout.add_text(
                    escaped(text), height=height, dxfattribs={"layer": "TEXT", "style": "QITAA"}
                )
                entity.set_placement(_pair(low + start), align=_ALIGNMENTS["left"])


def _add_layout(document: Drawing, sheet: Sheet, page: int) -> Paperspace:
    if page:
        layout = document.layouts.new(f"Sheet {page + 1}")
    else:
        document.layouts.rename("Layout1", "Sheet")
        layout = document.paperspace("Sheet")
    size = sheet.sizes[page]
    layout.page_setup(size=_pair(size), margins=(0, 0, 0, 0), units="mm")
    # A layout has its own $PSLTSCALE, in this flag. Left on, it would scale every dash a second time.
    layout.dxf.layout_flags = 0
    right, top = size.real - BORDER, size.imag - BORDER
    border = [(BORDER, BORDER), (right, BORDER), (right, top), (BORDER, top)]
    layout.add_lwpolyline(border, close=True, dxfattribs={"layer": "BORDER"})
    for number, view in enumerate(view for view in sheet.views if view.page == page):
        low, high = view.window
        layout.add_viewport(
            center=_pair(view.sheet((low + high) / 2)),
            size=((high - low).real / POINTS_PER_MM, (high - low).imag / POINTS_PER_MM),
            view_center_point=_pair(view.model((low + high) / 2)),
            view_height=view.length((high - low).imag),
            # The sheet's own viewport is the first.
            status=number + 2,
            dxfattribs={"layer": "VIEWPORT", "flags": _LOCKED_ZOOM},
        )
    return layout


def to_dxf(papers: Sequence[Paper], block: TitleBlock | None = None) -> bytes:
    document, sheet = _new_document(), lay_out(papers, title_block.SIZE if block else 0j)
    for view in sheet.views:
        _ViewPrinter(document, view).print_all()
    for page in range(sheet.pages):
        layout = _add_layout(document, sheet, page)
        if block:
            _add_title_block(layout, sheet, page, block)
    low, high = sheet.extents
    document.modelspace().reset_extents((*_pair(low), 0), (*_pair(high), 0))
    document.modelspace().reset_limits(_pair(low), _pair(high))
    document.set_modelspace_vport(
        1.1 * max((high - low).imag, (high - low).real / 1.5), _pair((low + high) / 2)
    )
    out = io.StringIO()
    document.write(out)
    return out.getvalue().encode()
