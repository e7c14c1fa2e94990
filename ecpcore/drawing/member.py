"""Plans and sections of whole members: as figures, and together in one DXF."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

from ecpcore.drawing.cross_section import Outline, draw_concrete
from ecpcore.drawing.downloads import dxf_download
from ecpcore.drawing.items import POINTS_PER_MM, Label
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.schedule import Schedule
from ecpcore.drawing.section_figure import PEN
from ecpcore.drawing.section_sheet import remarks_of
from ecpcore.drawing.shapes import draw_shapes
from ecpcore.report.model import Report
from ecpcore.units import SIZE
from ecpcore.words import Message, Voice, msg

TEXT_SIZE = 10.5
_SCALES = (5, 10, 20, 25, 50, 100, 200)
# In mm on the sheet.
_LARGEST = 170.0
# In points on a phone: the room for dimensions, and the greatest height.
_MARGINS = 70.0
_MAX_HEIGHT = 300.0


@dataclass(frozen=True)
class MemberView:
    """`size` is the real width and height of what `draw` puts on a paper. `key` stands under it."""

    title: Message
    size: complex
    draw: Callable[[Paper, Voice], None]
    key: Sequence[Message] = ()

    def on_paper(self, scale: float, voice: Voice) -> Paper:
        paper = Paper(TEXT_SIZE, scale, PEN)
        self.draw(paper, voice)
        low, high = paper.box()
        rows = [("bar-text", text) for text in self.key]
        rows.append(("note", msg("figure.sizes_in", unit=SIZE.label(voice.units))))
        for row, (layer, text) in enumerate(rows, 1):
            at = complex((low + high).real / 2, low.imag - 1.4 * TEXT_SIZE * row)
            paper.labels.append(Label(layer, voice.say(text), at, TEXT_SIZE))
        return paper

    def fitted(self, width: float, voice: Voice) -> Paper:
        """As large as a page of this width allows."""
        per_mm = min((width - _MARGINS) / self.size.real, _MAX_HEIGHT / self.size.imag)
        paper = self.on_paper(POINTS_PER_MM / per_mm, voice)
        low, high = paper.box()
        rim = complex(max((width - (high - low).real) / 2, 4.0), 6.0)
        paper.page = low - rim, high + rim
        return paper


def box(low: complex, high: complex) -> Outline:
    return Outline((low, complex(high.real, low.imag), high, complex(low.real, high.imag)))


def draw_box(paper: Paper, low: complex, high: complex) -> Outline:
    outline = box(low, high)
    draw_concrete(paper, outline)
    return outline


def put_mark(paper: Paper, number: int, at: complex) -> None:
    """A bar's mark, on the bar itself. `at` is in real millimetres."""
    paper.circle("mark", at * paper.per_mm, 0.7 * TEXT_SIZE)
    paper.labels.append(Label("mark", str(number), at * paper.per_mm, 0.9 * TEXT_SIZE))


def show_member(report: Report, views: Sequence[MemberView], schedule: Schedule | None = None) -> None:
    """Adds the figures, and a DXF that bears the finished report's verdict."""
    for view in views:
        report.figure("member", view.title, partial(_itself, view), "section" if view is views[0] else "")

    def draw(voice: Voice) -> list[Paper]:
        largest = max(max(view.size.real, view.size.imag) for view in views)
        scale = next((scale for scale in _SCALES if largest / scale <= _LARGEST), _SCALES[-1])
        papers = [view.on_paper(scale, voice) for view in views]
        for view, paper in zip(views, papers, strict=True):
            title = msg("drawing.do_not_build") if report.failures else view.title
            remarks = remarks_of(report, voice) if view is views[-1] else []
            paper.title(voice.say(msg("drawing.titled", title=title, scale=scale)), *remarks)
        if schedule:
            papers.append(draw_shapes(schedule, voice))
            papers[-1].title(voice.say(msg("schedule.heading")))
        return papers

    report.downloads.append(dxf_download(report.case, report.voice.units, draw, report))


def _itself(view: MemberView) -> MemberView:
    return view
