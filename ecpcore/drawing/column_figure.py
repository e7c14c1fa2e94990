"""A column in elevation, from what it stands on to the floor above: bars, ties or spiral, and laps."""

from ecpcore.bars.layout import gaps_over
from ecpcore.drawing.bends import centre_radius, rounded
from ecpcore.drawing.items import Dimension, Hatch, Label, Line, unit_of
from ecpcore.drawing.paper import Paper, shifted
from ecpcore.drawing.views import ColumnView
from ecpcore.units import SIZE, Amount
from ecpcore.words import Message, Voice, msg

TEXT_SIZE = 10.0
_SCALES = (25, 50, 100, 200, 500, 1000)
# In mm on the sheet.
_TALLEST, _WIDEST = 220.0, 50.0
# The floor and the footing are not designed here. They are drawn this deep, and this far past each face.
_FLOOR = 500.0
_STUB = 300.0
# A starter stands on a foot of this many φ, over this cover.
_FOOT = 12
_FOOTING_COVER = 70.0
# In points: between a bar and its starter, from the concrete to a dimension, and the closest ties drawn.
_APART = 2.4
_GAP = 12.0
_CLOSEST = 1.0


def _faces(view: ColumnView) -> tuple[float, float]:
    """The column is seen from the side that shows its depth."""
    shape = view.layout.shape
    if shape.is_round:
        return -shape.radius, shape.radius
    levels = [y for _, y in shape.outline]
    return min(levels), max(levels)


def _draw_concrete(paper: Paper, view: ColumnView, top: float) -> None:
    left, right = _faces(view)
    corners = (complex(left, 0), complex(right, 0), complex(right, top), complex(left, top))
    paper.trace(Hatch("concrete", corners), paper.per_mm)
    floor, base = view.height + _FLOOR, -view.anchorage - _FOOTING_COVER
    for face, stub in ((left, left - _STUB), (right, right + _STUB)):
        storey = (complex(stub, 0), complex(face, 0), complex(face, view.height), complex(stub, view.height))
        paper.trace(Line("outline", storey), paper.per_mm)
        above = (complex(stub, floor), complex(face, floor), complex(face, top))
        paper.trace(Line("outline", above), paper.per_mm)
    paper.trace(Line("hidden", (complex(left - _STUB, base), complex(right + _STUB, base))), paper.per_mm)
    for level in (0.0, floor):
        paper.trace(Line("hidden", (complex(left, level), complex(right, level))), paper.per_mm)


def _draw_ties(paper: Paper, view: ColumnView) -> None:
    """They go on through the floor. A spiral is seen as a zigzag."""
    bars, reach = view.layout.bars, view.height + _FLOOR
    wrap = (max(bar.diameter for bar in bars) + view.layout.stirrup) / 2
    sides = min(bar.y for bar in bars) - wrap, max(bar.y for bar in bars) + wrap
    step = max(view.spacing, _CLOSEST / paper.per_mm)
    levels = [step * (at + 0.5) for at in range(gaps_over(reach - step / 2, step))]
    if view.is_spiral:
        turns = [(complex(sides[0], level - step / 2), complex(sides[1], level)) for level in levels]
        paper.trace(Line("stirrup", tuple(point for turn in turns for point in turn)), paper.per_mm)
        return
    for level in levels:
        paper.trace(Line("stirrup", tuple(complex(x, level) for x in sides)), paper.per_mm)


def _draw_bars(paper: Paper, view: ColumnView) -> None:
    thickest = max(bar.diameter for bar in view.layout.bars)
    places = sorted({round(bar.y) for bar in view.layout.bars})
    middle, top = (places[0] + places[-1]) / 2, view.height + _FLOOR + view.lap
    for x in places:
        outward = 1 if x > middle else -1
        paper.trace(Line("bar", (complex(x, 0), complex(x, top))), paper.per_mm)
        heel = complex(x - outward * _APART / paper.per_mm, -view.anchorage)
        starter = (complex(heel.real, view.lap), heel, heel + outward * _FOOT * thickest)
        paper.trace(Line("hanger", rounded(starter, centre_radius(view.bend, thickest))), paper.per_mm)


def _dimension(paper: Paper, ends: tuple[complex, complex], way: complex, text: str, units: str) -> None:
    """Between two points in mm, and off to their side `way`."""
    start, end = (point * paper.per_mm for point in ends)
    along = 1j if way.real else 1 + 0j
    label = shifted(Label("text", text, 0j, paper.size, along), (start + end) / 2 + way * _GAP, way, 3.0)
    paper.dimensions.append(Dimension(start, end, start + way * _GAP, along, unit_of(SIZE, units), label))


def _draw_dimensions(paper: Paper, view: ColumnView, top: float, voice: Voice) -> None:
    (left, right), units, floor = _faces(view), voice.units, view.height + _FLOOR

    def size(length: float) -> str:
        return Amount(length, SIZE).number(units)

    storey = complex(left - _STUB, 0), complex(left - _STUB, view.height)
    _dimension(paper, storey, -1, size(view.height), units)
    _dimension(paper, (complex(left, top), complex(right, top)), 1j, size(right - left), units)
    for start, length in ((-view.anchorage, view.anchorage), (0.0, view.lap), (floor, view.lap)):
        x = left - _STUB if start < 0 else right + _STUB
        ends = complex(x, start), complex(x, start + length)
        _dimension(paper, ends, -1 if start < 0 else 1, size(length), units)


def _name_bars(paper: Paper, view: ColumnView, voice: Voice) -> None:
    """At the right of everything, each on a level leader."""
    outermost, x = max(bar.y for bar in view.layout.bars), paper.box()[1].real + 4
    free = max(view.height - view.lap, 0.0)
    names: list[tuple[Message, str, complex]] = [
        (msg("column.starters"), "bar-text", complex(outermost, -view.anchorage / 2)),
        (view.ties, "tie-text", complex(outermost, view.height - 0.65 * free)),
        (msg("column.bars", bars=view.bars), "bar-text", complex(outermost, view.height - 0.3 * free)),
    ]
    level = -float("inf")
    for name, layer, point in names:
        start = point * paper.per_mm
        level = max(start.imag, level + 2 * paper.size)
        paper.line("leader", [start, complex(x, level)])
        paper.write(shifted(Label(layer, voice.say(name), 0j, paper.size), complex(x, level), 1, 2.0))


def draw_column(view: ColumnView, voice: Voice, is_adequate: bool) -> Paper:
    left, right = _faces(view)
    top = view.height + _FLOOR + view.lap + _STUB / 2
    size = complex(right - left, top + view.anchorage)
    fitting = (scale for scale in _SCALES if size.imag / scale <= _TALLEST and size.real / scale <= _WIDEST)
    paper = Paper(TEXT_SIZE, next(fitting, _SCALES[-1]))
    _draw_concrete(paper, view, top)
    _draw_ties(paper, view)
    _draw_bars(paper, view)
    _draw_dimensions(paper, view, top, voice)
    _name_bars(paper, view, voice)
    title = msg("column.elevation" if is_adequate else "drawing.inadequate", scale=int(paper.scale))
    paper.title(*map(voice.say, [title, *view.notes, msg("figure.sizes_in", unit=SIZE.label(voice.units))]))
    return paper
