"""A section as it leaves the page: whole, at a standard scale, and with its verdict."""

import textwrap

from ecpcore.drawing.cross_section import whole_outline
from ecpcore.drawing.items import Label
from ecpcore.drawing.paper import Paper, shifted
from ecpcore.drawing.section_figure import draw_section
from ecpcore.drawing.stirrup_figure import draw_stirrups
from ecpcore.drawing.views import SectionView, StirrupView
from ecpcore.report.model import Report
from ecpcore.words import Voice, msg

_SCALES = (10, 20, 25, 50, 100)
# In mm on the sheet, to leave room for the lettering on A4.
_LARGEST = 200.0
_LETTERS_IN_A_ROW = 64
_NOTE_SIZE = 8.0
# What a builder needs and the lines do not show. A spiral's answer names its grade, even the default one.
_SPECIFIED = ("field.fcu", "field.fy", "field.fy_stirrup", "field.fyp", "field.clear_cover", "answer.spiral")


def _scale_for(size: float) -> int:
    return next((scale for scale in _SCALES if size / scale <= _LARGEST), _SCALES[-1])


def _specification(report: Report, voice: Voice) -> list[str]:
    facts = (fact for fact in (*report.given, *report.answer) if fact.label.key in _SPECIFIED)
    return [voice.say(msg("drawing.given", name=fact.label, value=fact.value)) for fact in facts]


def remarks_of(report: Report, voice: Voice) -> list[str]:
    """The file travels without the sheet, so it says what the verdict does, and for which materials."""
    say = voice.say
    edition, verdict = msg("sheet.edition", edition=report.edition), msg(f"status.{report.verdict}")
    remarks = [*_specification(report, voice), f"{say(edition)}: {say(verdict)}"]
    remarks += map(say, report.warnings)
    if report.not_checked:
        things = say(msg("sheet.list_separator")).join(map(say, report.not_checked))
        remarks.append(say(msg("sheet.not_checked", things=things)))
    remarks.append(say(msg("sheet.disclaimer")))
    return [row for remark in remarks for row in textwrap.wrap(remark, _LETTERS_IN_A_ROW)]


def draw_notes(report: Report, voice: Voice) -> Paper:
    """The remarks as a block of their own."""
    paper = Paper(_NOTE_SIZE)
    for at, row in enumerate([voice.say(msg("drawing.notes")), *remarks_of(report, voice)]):
        label = Label("text", row, 0j, paper.size, bold=not at, align="left")
        paper.labels.append(shifted(label, -1.6j * paper.size * at, 1, 0.0))
    return paper


def draw_to_scale(view: object, report: Report, voice: Voice) -> Paper:
    if isinstance(view, StirrupView):
        title, scale = "drawing.stirrups", _scale_for(max(view.b, view.t))
        paper = draw_stirrups(view, scale, voice)
    else:
        assert isinstance(view, SectionView)
        shape = view.layout.shape
        title, scale = "drawing.section", _scale_for(max(shape.width, shape.depth))
        paper = draw_section(view, whole_outline(shape), scale, voice)
    heading = msg("drawing.inadequate" if report.failures else title, scale=scale)
    paper.title(voice.say(heading), *remarks_of(report, voice))
    return paper
