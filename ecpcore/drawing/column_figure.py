"""A column in elevation, from what it stands on to the floor above: bars, ties or spiral, and laps."""

from itertools import pairwise

from ecpcore.bars.layout import gaps_over
from ecpcore.drawing.bends import centre_radius, rounded
from ecpcore.drawing.footing import Starter
from ecpcore.drawing.items import Dimension, Hatch, Label, Line, unit_of
from ecpcore.drawing.paper import Paper, shifted
from ecpcore.drawing.schedule import Mark, Schedule
from ecpcore.drawing.views import FLOOR_DEPTH, ColumnView
from ecpcore.rules.bond import HOOK_TAIL
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import Message, Voice, msg

TEXT_SIZE = 10.0
_SCALES = (25, 50, 100, 200, 500, 1000)
# In mm on the sheet.
_TALLEST, _WIDEST = 220.0, 50.0
# The floor and the footing are not designed here. They are drawn this far past each face.
_STUB = 300.0
# The footing's underside is drawn this far under a starter's foot.
_UNDER_THE_FOOT = 100.0
# In points: between a bar and its starter, from the concrete to a dimension, and the closest ties drawn.
_APART = 2.4
_GAP = 12.0
_CLOSEST = 1.0
# In points: half of a coupler's width and height.
_COUPLER = 1.8 + 4j
# Round the figure. A title in bold capitals is wider than its estimate.
_RIM = 16 + 6j


def _faces(view: ColumnView) -> tuple[float, float]:
    """The column is seen from the side that shows its depth."""
    shape = view.layout.shape
    if shape.is_round:
        return -shape.radius, shape.radius
    levels = [y for _, y in shape.outline]
    return min(levels), max(levels)


def _draw_concrete(paper: Paper, view: ColumnView, starter: Starter, top: float) -> None:
    left, right = _faces(view)
    corners = (complex(left, 0), complex(right, 0), complex(right, top), complex(left, top))
    paper.trace(Hatch("concrete", corners), paper.per_mm)
    floor, base = view.height + FLOOR_DEPTH, -starter.depth - _UNDER_THE_FOOT
    for face, stub in ((left, left - _STUB), (right, right + _STUB)):
        storey = (complex(stub, 0), complex(face, 0), complex(face, view.height), complex(stub, view.height))
        paper.trace(Line("outline", storey), paper.per_mm)
        above = (complex(stub, floor), complex(face, floor), complex(face, top))
        paper.trace(Line("outline", above), paper.per_mm)
    past = max(_STUB, starter.foot)
    paper.trace(Line("hidden", (complex(left - past, base), complex(right + past, base))), paper.per_mm)
    for level in (0.0, floor):
        paper.trace(Line("hidden", (complex(left, level), complex(right, level))), paper.per_mm)


def _draw_ties(paper: Paper, view: ColumnView, reach: float) -> None:
    """They go on through the floor, and round the splice over it. A spiral is seen as a zigzag."""
    bars = view.layout.bars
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


def _draw_lapped(paper: Paper, view: ColumnView, starter: Starter, x: float, outward: int) -> None:
    """A bar, the starter beside it, and the foot of the next storey's bar."""
    diameter = starter.diameter
    floor, radius = view.height + FLOOR_DEPTH, centre_radius(view.bend, diameter)

    def end(tip: complex, way: complex) -> list[complex]:
        """From the tip on, for a bar that runs `way`. A hook turns into the column, or up from a foot."""
        if not view.is_hooked:
            return [tip]
        corner = tip + (-outward if way.imag else 1j) * 2 * radius
        return [tip, corner, corner - way * (radius + HOOK_TAIL.value * diameter)]

    beside, top = x - outward * _APART / paper.per_mm, floor + view.lap
    heel = complex(beside, -starter.depth)
    bar = [*end(complex(x, 0), -1j)[::-1], *end(complex(x, top), 1j)]
    below = [*end(complex(beside, starter.lap), 1j)[::-1], heel, *end(heel + outward * starter.foot, outward)]
    above = [*end(complex(beside, floor), -1j)[::-1], complex(beside, top + _STUB / 2)]
    for layer, points in (("bar", bar), ("hanger", below), ("side-bar", above)):
        paper.trace(Line(layer, rounded(points, radius)), paper.per_mm)


def _draw_coupled(paper: Paper, view: ColumnView, starter: Starter, coupler: complex, outward: int) -> None:
    """The same three, end to end."""
    upper, heel = coupler + 1j * (view.height + FLOOR_DEPTH), complex(coupler.real, -starter.depth)
    below = rounded(
        (coupler, heel, heel + outward * starter.foot), centre_radius(view.bend, starter.diameter)
    )
    above = upper, upper + 1j * (view.splice - coupler.imag + _STUB / 2)
    for layer, points in (("bar", (coupler, upper)), ("hanger", below), ("side-bar", above)):
        paper.trace(Line(layer, points), paper.per_mm)
    corners = (_COUPLER, -_COUPLER.conjugate(), -_COUPLER, _COUPLER.conjugate())
    for centre in (coupler, upper):
        paper.line("pad", [centre * paper.per_mm + corner for corner in corners], closed=True)


def _draw_bars(paper: Paper, view: ColumnView, starter: Starter) -> None:
    places = sorted({round(bar.y) for bar in view.layout.bars})
    middle = (places[0] + places[-1]) / 2
    for at, x in enumerate(places):
        outward = 1 if x > middle else -1
        if view.couplers:
            # A face's bars stand behind each other, and take both levels by turns.
            is_face = len([bar for bar in view.layout.bars if round(bar.y) == x]) > 2
            for level in view.couplers if is_face else [view.couplers[at % len(view.couplers)]]:
                _draw_coupled(paper, view, starter, complex(x, level), outward)
        else:
            _draw_lapped(paper, view, starter, x, outward)


def _dimension(paper: Paper, ends: tuple[complex, complex], way: complex, text: str, units: str) -> None:
    """Between two points in mm, and off to their side `way`."""
    start, end = (point * paper.per_mm for point in ends)
    along = 1j if way.real else 1 + 0j
    label = shifted(Label("text", text, 0j, paper.size, along), (start + end) / 2 + way * _GAP, way, 3.0)
    paper.dimensions.append(Dimension(start, end, start + way * _GAP, along, unit_of(SIZE, units), label))


def _draw_dimensions(paper: Paper, view: ColumnView, starter: Starter, top: float, voice: Voice) -> None:
    (left, right), units, floor = _faces(view), voice.units, view.height + FLOOR_DEPTH

    def size(length: float) -> str:
        return Amount(length, SIZE).number(units)

    storey = complex(left - _STUB, 0), complex(left - _STUB, view.height)
    _dimension(paper, storey, -1, size(view.height), units)
    _dimension(paper, (complex(left, top), complex(right, top)), 1j, size(right - left), units)
    for level, lap in ((0.0, starter.lap), (floor, view.lap)):
        for low, high in pairwise((0.0, *(view.couplers or (lap,)))):
            # A very short storey's two splices overlap, so the upper one is measured on the other side.
            way = -1 if level and view.splice > floor else 1
            x = right + _STUB if way > 0 else left - _STUB
            _dimension(
                paper, (complex(x, level + low), complex(x, level + high)), way, size(high - low), units
            )


def _name_bars(paper: Paper, view: ColumnView, starter: Starter, voice: Voice) -> None:
    """At the right of everything, each on a level leader."""
    outermost, x = max(bar.y for bar in view.layout.bars), paper.box()[1].real + 4
    free = max(view.height - view.splice, 0.0)
    names: list[tuple[Message, str, complex]] = [
        (msg("column.starters"), "bar-text", complex(outermost, -starter.depth / 2)),
        (view.ties, "tie-text", complex(outermost, view.height - 0.65 * free)),
        (msg("column.bars", bars=view.bars), "bar-text", complex(outermost, view.height - 0.3 * free)),
    ]
    level = -float("inf")
    for name, layer, point in names:
        start = point * paper.per_mm
        level = max(start.imag, level + 2 * paper.size)
        paper.line("leader", [start, complex(x, level)])
        paper.write(shifted(Label(layer, voice.say(name), 0j, paper.size), complex(x, level), 1, 2.0))


def _schedule_row(mark: Mark, units: str) -> Message:
    sizes = (" × " if mark.is_tie else " + ").join(
        Amount(size, SIZE).number(units) for size in mark.outside()
    )
    bars = f"{mark.count}\u00a0Ø{mark.diameter:g}"
    return msg("column.mark", mark=mark.number, bars=bars, sizes=sizes, cut=Amount(mark.length, SPAN))


def draw_column(
    view: ColumnView, starter: Starter, schedule: Schedule, voice: Voice, is_adequate: bool
) -> Paper:
    left, right = _faces(view)
    top = view.height + FLOOR_DEPTH + view.splice + _STUB / 2
    size = complex(right - left, top + starter.depth)
    fitting = (scale for scale in _SCALES if size.imag / scale <= _TALLEST and size.real / scale <= _WIDEST)
    paper = Paper(TEXT_SIZE, next(fitting, _SCALES[-1]))
    _draw_concrete(paper, view, starter, top)
    _draw_ties(paper, view, top)
    _draw_bars(paper, view, starter)
    _draw_dimensions(paper, view, starter, top, voice)
    _name_bars(paper, view, starter, voice)
    title = msg("column.elevation" if is_adequate else "drawing.inadequate", scale=int(paper.scale))
    paper.title(*map(voice.say, [title, *view.notes, msg("figure.sizes_in", unit=SIZE.label(voice.units))]))
    rows = [_schedule_row(mark, voice.units) for mark in schedule.marks]
    paper.title(*map(voice.say, [msg("schedule.heading"), *rows]))
    low, high = paper.box()
    paper.page = low - _RIM, high + _RIM
    return paper
