"""The schedules as ruled drawings."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate

from ecpcore.bars.layout import Layout
from ecpcore.drawing.cross_section import draw_concrete, draw_steel, whole_outline
from ecpcore.drawing.items import POINTS_PER_MM, Label, width_of
from ecpcore.drawing.paper import Paper
from ecpcore.report.plain import cell_text
from ecpcore.tables.design.building import OK
from ecpcore.tables.sheet.cells import NOTHING
from ecpcore.tables.sheet.schedules import Built, ColumnSchedule, Schedules
from ecpcore.words import Voice, msg

_SCALES = (20, 25, 50, 100)
# In points: the longest that a section is drawn, the size of the text, its line, and a cell's margin.
_LARGEST = {"column": 150.0, "pier": 300.0}
_TEXT, _LINE, _MARGIN = 10.0, 13.5, 6.0
_LEAST_NOTE_LETTERS = 70
_MOST_LABEL_LINES = 8
_COLUMN_LETTERS, _BEAM_LETTERS = 20, 36
# Sections lie on their side, as on a plan: a turn by this takes the depth t across the page.
_LYING = -1j
_ISOLATES, _END_OF_ISOLATE = "\u2066\u2068", "\u2069"


@dataclass(frozen=True)
class _Box:
    """A cell: a section over its text. The last line is a warning if it `warns`."""

    lines: Sequence[str]
    layout: Layout | None = None
    is_bold: bool = False
    warns: bool = False

    def picture(self, per_mm: float) -> complex:
        if not self.layout:
            return 0j
        return complex(self.layout.shape.depth * per_mm, self.layout.shape.width * per_mm + _MARGIN)

    def size(self, per_mm: float) -> complex:
        widest = max([self.picture(per_mm).real, *(width_of(line, _TEXT) for line in self.lines)])
        return complex(
            widest + 2 * _MARGIN, self.picture(per_mm).imag + _LINE * len(self.lines) + 2 * _MARGIN
        )


def _draw_section(paper: Paper, layout: Layout, centre: complex) -> None:
    upright = Paper(scale=paper.scale)
    draw_concrete(upright, whole_outline(layout.shape))
    draw_steel(upright, layout)
    left, bottom, right, top = layout.shape.bounds
    middle = complex(left + right, bottom + top) / 2 * paper.per_mm

    def placed(point: complex) -> complex:
        return centre + (point - middle) * _LYING

    paper.hatches += [replace(one, points=tuple(map(placed, one.points))) for one in upright.hatches]
    paper.lines += [replace(one, points=tuple(map(placed, one.points))) for one in upright.lines]
    paper.circles += [replace(one, centre=placed(one.centre)) for one in upright.circles]


def _draw_box(paper: Paper, box: _Box, centre: complex) -> None:
    level = centre + 1j * (box.size(paper.per_mm).imag / 2 - _MARGIN)
    if box.layout:
        height = box.picture(paper.per_mm).imag
        _draw_section(paper, box.layout, level - 1j * (height - _MARGIN) / 2)
        level -= 1j * height
    for number, line in enumerate(box.lines, 1):
        is_warning = box.warns and number == len(box.lines)
        at = level - 1j * _LINE * (number - 0.5)
        paper.labels.append(
            Label("bar-text" if is_warning else "text", line, at, _TEXT, bold=box.is_bold or is_warning)
        )


def _ruled(
    rows: Sequence[Sequence[_Box]], scale: float, title: str, notes: Sequence[str], voice: Voice
) -> Paper:
    paper = Paper(_TEXT, scale)
    if voice.lang == "ar":
        rows = [row[::-1] for row in rows]
    sizes = [[box.size(paper.per_mm) for box in row] for row in rows]
    xs = [0.0, *accumulate(max(size.real for size in column) for column in zip(*sizes, strict=True))]
    ys = [0.0, *accumulate(-max(size.imag for size in row) for row in sizes)]
    for x in xs[1:-1]:
        paper.line("dimension", [complex(x, 0), complex(x, ys[-1])])
    for y in ys[1:-1]:
        paper.line("dimension", [complex(0, y), complex(xs[-1], y)])
    paper.line("outline", [0j, complex(xs[-1], 0), complex(xs[-1], ys[-1]), complex(0, ys[-1])], closed=True)
    for down, row in enumerate(rows):
        for across, box in enumerate(row):
            _draw_box(paper, box, complex(xs[across] + xs[across + 1], ys[down] + ys[down + 1]) / 2)
    middle = xs[-1] / 2
    paper.labels.append(Label("text", title, complex(middle, _LINE), 1.3 * _TEXT, bold=True))
    letters = max(_LEAST_NOTE_LETTERS, int(xs[-1] / width_of("n", _TEXT)))
    for number, line in enumerate((line for note in notes for line in _wrapped(note, letters)), 1):
        paper.labels.append(Label("note", line, complex(middle, ys[-1] - _MARGIN - _LINE * number), _TEXT))
    return paper


def _wrapped(text: str, letters: int) -> list[str]:
    """A stretch that has its own direction is closed at a line's end, and opened again on the next."""
    lines, still_open = [], ""
    for line in textwrap.wrap(text, letters, break_on_hyphens=False):
        opening = still_open
        for letter in line:
            if letter in _ISOLATES:
                still_open += letter
            elif letter == _END_OF_ISOLATE:
                still_open = still_open[:-1]
        lines.append(opening + line + _END_OF_ISOLATE * len(still_open))
    return lines


def _label_box(lines: Sequence[str], letters: int, voice: Voice) -> _Box:
    rows = [row for line in lines for row in textwrap.wrap(line, letters, break_on_hyphens=False)]
    if len(rows) > _MOST_LABEL_LINES:
        rows[_MOST_LABEL_LINES - 1 :] = [voice.say(msg("table.see_xlsx"))]
    return _Box(rows)


def _column_box(built: Built | None, voice: Voice) -> _Box:
    return _Box(built.lines(voice), built.layout, warns=built.state != OK) if built else _Box([NOTHING])


def draw_columns(schedule: ColumnSchedule, notes: Sequence[str], voice: Voice) -> Paper:
    shapes = [built.layout.shape for one in schedule.types for built in one.cells.values() if built.layout]
    longest = max((max(shape.width, shape.depth) for shape in shapes), default=0) * POINTS_PER_MM
    scale = next((scale for scale in _SCALES if longest / scale <= _LARGEST[schedule.kind]), _SCALES[-1])

    def heading(text: object) -> _Box:
        return _Box([voice.say(text)], is_bold=True)

    rows = [
        [heading(msg("table.title.type")), *(heading(one.name) for one in schedule.types)],
        [
            heading(msg("table.title.labels")),
            *(_label_box([", ".join(one.labels)], _COLUMN_LETTERS, voice) for one in schedule.types),
        ],
    ]
    for storey in schedule.storeys:
        rows.append(
            [
                heading(storey or NOTHING),
                *(_column_box(one.cells.get(storey), voice) for one in schedule.types),
            ]
        )
    title = voice.say(msg("table.at_scale", title=msg(f"table.schedule.{schedule.kind}"), scale=scale))
    return _ruled(rows, scale, title, [voice.say(msg("table.note.columns")), *notes], voice)


def draw_beams(schedules: Schedules, names: Sequence[str], notes: Sequence[str], voice: Voice) -> Paper:
    titles = (*schedules.beam_titles, msg("table.title.labels"))
    rows = [[_Box(textwrap.wrap(voice.say(title), _COLUMN_LETTERS // 2), is_bold=True) for title in titles]]
    for name in names:
        built = schedules.beams[name]
        *texts, verdict = (cell_text(cell, voice) for cell in schedules.beam_row(name, voice))
        labels = _label_box(schedules.labels(built), _BEAM_LETTERS, voice)
        rows.append([*(_Box([text]) for text in texts), _Box([verdict], warns=built.state != OK), labels])
    title = voice.say(msg("table.schedule.beam"))
    return _ruled(rows, _SCALES[0], title, [voice.say(msg("table.note.beams")), *notes], voice)
