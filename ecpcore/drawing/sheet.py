"""Where each view goes: life size in CAD's model, and at its own scale on a sheet. All in millimetres."""

from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.drawing.items import POINTS_PER_MM
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.plane import Edge, bounds, boxes_meet

# A4 to A0, each lying and then standing.
_SIZES = [
    size
    for long, short in ((297, 210), (420, 297), (594, 420), (841, 594), (1189, 841))
    for size in (complex(long, short), complex(short, long))
]
_A0 = _SIZES[-2]
BORDER = 10.0
_GAP = 5.0
_MARGIN = BORDER + _GAP
# Round what is drawn, in points.
_RIM = 4 + 4j
# Between two views in the model, as a length on the sheet at the smallest scale.
_MODEL_GAP = 20.0

# The sheet that a box is on, from 0, and its lower left corner there.
_Place = tuple[int, complex]


@dataclass(frozen=True)
class View:
    """`window` is the part of `paper` that is shown. The paper's origin goes to `in_model` and `on_sheet`."""

    paper: Paper
    scale: float
    window: Edge
    in_model: complex
    on_sheet: complex
    page: int = 0

    def length(self, points: float) -> float:
        """The real length of one on the paper."""
        return points * self.scale / POINTS_PER_MM

    def model(self, point: complex) -> complex:
        return self.in_model + point * self.scale / POINTS_PER_MM

    def sheet(self, point: complex) -> complex:
        return self.on_sheet + point / POINTS_PER_MM


@dataclass(frozen=True)
class Sheet:
    """One sheet or several, each with its size."""

    sizes: list[complex]
    views: list[View]

    @property
    def pages(self) -> int:
        return len(self.sizes)

    @property
    def extents(self) -> Edge:
        return bounds(view.model(corner) for view in self.views for corner in view.window)


def block_corner(sheet: complex, block: complex) -> complex:
    """The title block's lower left corner: it stands at the bottom right."""
    return complex(sheet.real - BORDER - block.real, BORDER)


def _window(paper: Paper) -> Edge:
    low, high = paper.box()
    return low - _RIM, high + _RIM


def _free_corner(size: complex, sheet: complex, taken: Sequence[Edge]) -> complex | None:
    """The highest free place for a box, and of those the furthest left."""
    lefts = sorted({_MARGIN, *(high.real + _GAP for _, high in taken)})
    tops = sorted({sheet.imag - _MARGIN, *(low.imag - _GAP for low, _ in taken)}, reverse=True)
    for top in tops:
        for left in lefts:
            low = complex(left, top - size.imag)
            is_inside = low.imag >= _MARGIN and left + size.real <= sheet.real - _MARGIN
            if is_inside and not any(boxes_meet((low, low + size), box, _GAP / 2) for box in taken):
                return low
    return None


def _in_turn(sizes: Sequence[complex], sheet: complex, block: complex) -> list[_Place] | None:
    """Each box goes on the first sheet that has room for it. None if one is too large for any."""
    corner = block_corner(sheet, block)
    blank = [(corner, corner + block)] if block else []
    pages: list[list[Edge]] = [list(blank) for _ in sizes]
    places = []
    for size in sizes:
        if _free_corner(size, sheet, blank) is None:
            return None
        corners = enumerate(_free_corner(size, sheet, taken) for taken in pages)
        page, low = next((page, low) for page, low in corners if low is not None)
        pages[page].append((low, low + size))
        places.append((page, low))
    return places


def _packed(sizes: Sequence[complex], sheet: complex, block: complex) -> list[_Place] | None:
    """In their order; or the first and then the tallest, if that saves a sheet."""
    order = [0, *sorted(range(1, len(sizes)), key=lambda at: -sizes[at].imag)]
    plain, by_height = (_in_turn(own, sheet, block) for own in (sizes, [sizes[at] for at in order]))
    if plain is None or by_height is None:
        return None
    tighter = [by_height[order.index(at)] for at in range(len(sizes))]
    return min(plain, tighter, key=lambda places: max(page for page, _ in places))


def _on_smallest_sheet(sizes: Sequence[complex], block: complex) -> tuple[complex, list[_Place]]:
    """What one A0 cannot hold takes several. A view that is larger than A0 gets a sheet cut to fit."""
    for sheet in _SIZES:
        places = _packed(sizes, sheet, block)
        if places and not any(page for page, _ in places):
            return sheet, places
    if places := _packed(sizes, _A0, block):
        return _A0, places
    largest = bounds([*sizes, block])[1]
    sheet = largest + 1j * block.imag + (2 * _MARGIN + 1) * (1 + 1j)
    places = _packed(sizes, sheet, block)
    assert places
    return sheet, places


def _on_sheets(sizes: Sequence[complex], block: complex) -> tuple[list[complex], list[_Place]]:
    """The last of several sheets is no larger than what is left over needs."""
    sheet, places = _on_smallest_sheet(sizes, block)
    last = max(page for page, _ in places)
    left_over = [at for at, (page, _) in enumerate(places) if page == last]
    smaller, corners = _on_smallest_sheet([sizes[at] for at in left_over], block) if last else (sheet, places)
    if any(page for page, _ in corners):
        return [sheet] * (last + 1), places
    for at, (_, corner) in zip(left_over, corners, strict=True):
        places[at] = last, corner
    return [*[sheet] * last, smaller], places


def lay_out(papers: Sequence[Paper], block: complex = 0j) -> Sheet:
    """The first view keeps its origin in the model, and the others go under it. A sketch takes its scale.

    `block` is the size of the title block.
    """
    windows = [_window(paper) for paper in papers]
    sheets, places = _on_sheets([(high - low) / POINTS_PER_MM for low, high in windows], block)
    gap = _MODEL_GAP * max(view.scale for paper in papers for view in paper.views())
    views: list[View] = []
    for paper, (paper_low, _), (page, corner) in zip(papers, windows, places, strict=True):
        for part in paper.views():
            scale, (low, high) = part.scale or papers[0].scale or 1.0, _window(part)
            in_model = 0j
            if views:
                under_last = views[-1].model(views[-1].window[0]) - gap * 1j
                origin = under_last - complex(low.real, high.imag) * scale / POINTS_PER_MM
                in_model = complex(round(origin.real), round(origin.imag))
            views.append(View(part, scale, (low, high), in_model, corner - paper_low / POINTS_PER_MM, page))
    return Sheet(sheets, views)
