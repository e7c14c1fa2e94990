"""Where each view goes: life size in CAD's model, and at its own scale on a sheet. All in millimetres."""

from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.drawing.items import POINTS_PER_MM
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.plane import Edge, bounds

# A4 to A0, each lying and then standing.
_SIZES = [
    size
    for long, short in ((297, 210), (420, 297), (594, 420), (841, 594), (1189, 841))
    for size in (complex(long, short), complex(short, long))
]
BORDER = 10.0
_GAP = 5.0
# Round what is drawn, in points.
_RIM = 4 + 4j
# Between two views in the model, as a length on the sheet at the smallest scale.
_MODEL_GAP = 20.0


@dataclass(frozen=True)
class View:
    """`window` is the part of `paper` that is shown. The paper's origin goes to `in_model` and `on_sheet`."""

    paper: Paper
    scale: float
    window: Edge
    in_model: complex
    on_sheet: complex

    def length(self, points: float) -> float:
        """The real length of one on the paper."""
        return points * self.scale / POINTS_PER_MM

    def model(self, point: complex) -> complex:
        return self.in_model + point * self.scale / POINTS_PER_MM

    def sheet(self, point: complex) -> complex:
        return self.on_sheet + point / POINTS_PER_MM


@dataclass(frozen=True)
class Sheet:
    size: complex
    views: list[View]

    @property
    def extents(self) -> Edge:
        return bounds(view.model(corner) for view in self.views for corner in view.window)


def _window(paper: Paper) -> Edge:
    low, high = paper.box()
    return low - _RIM, high + _RIM


def _in_rows(sizes: Sequence[complex], width: float) -> tuple[list[complex], complex]:
    """Each box's lower left corner, in rows that hang from the origin; and the size of them all."""
    corners, x, top, bottom, widest = [], 0.0, 0.0, 0.0, 0.0
    for size in sizes:
        if x and x + size.real > width:
            x, top = 0.0, bottom - _GAP
        corners.append(complex(x, top - size.imag))
        bottom, widest = min(bottom, top - size.imag), max(widest, x + size.real)
        x += size.real + _GAP
    return corners, complex(widest, -bottom)


def _on_smallest_sheet(sizes: Sequence[complex]) -> tuple[complex, list[complex]]:
    """The sheet and each box's corner on it. What no standard sheet holds gets one cut to fit."""
    margins = 2 * (BORDER + _GAP) * (1 + 1j)
    for sheet in _SIZES:
        room = sheet - margins
        corners, used = _in_rows(sizes, room.real)
        if used.real <= room.real and used.imag <= room.imag:
            break
    else:
        corners, used = _in_rows(sizes, max(size.real for size in sizes))
        sheet = used + margins
    top_left = (sheet + complex(-used.real, used.imag)) / 2
    return sheet, [top_left + corner for corner in corners]


def lay_out(papers: Sequence[Paper]) -> Sheet:
    """The first view keeps its origin in the model, and the others go under it. A sketch takes its scale."""
    windows = [_window(paper) for paper in papers]
    size, corners = _on_smallest_sheet([(high - low) / POINTS_PER_MM for low, high in windows])
    gap = _MODEL_GAP * max(view.scale for paper in papers for view in paper.views())
    views: list[View] = []
    for paper, (paper_low, _), corner in zip(papers, windows, corners, strict=True):
        for part in paper.views():
            scale, (low, high) = part.scale or papers[0].scale or 1.0, _window(part)
            in_model = 0j
            if views:
                under_last = views[-1].model(views[-1].window[0]) - gap * 1j
                origin = under_last - complex(low.real, high.imag) * scale / POINTS_PER_MM
                in_model = complex(round(origin.real), round(origin.imag))
            views.append(View(part, scale, (low, high), in_model, corner - paper_low / POINTS_PER_MM))
    return Sheet(size, views)
