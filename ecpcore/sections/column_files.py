"""Offers a section's drawings and a column's schedule. They are loaded and worked out only when asked for."""

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

from ecpcore.drawing.downloads import offer_section
from ecpcore.report.items import Download
from ecpcore.report.model import Report
from ecpcore.words import Voice, msg

if TYPE_CHECKING:
    from ecpcore.drawing.paper import Paper


def offer_drawings(report: Report, inputs: Mapping[str, Any]) -> None:
    """A drawn section that is given a height has an elevation and a schedule too."""
    if "height" not in inputs or not any(figure.kind == "section" for figure in report.figures):
        offer_section(report)
        return
    from ecpcore.report.workbook import XLSX_TYPE

    def draw(voice: Voice) -> "Paper":
        from ecpcore.sections.column_elevation import draw_elevation

        return draw_elevation(report, inputs, voice)

    def build() -> bytes:
        from ecpcore.sections.column_elevation import schedule_file

        return schedule_file(report, inputs)

    report.figure("drawing", msg("column.figure"), partial(draw, report.voice), "column")
    offer_section(report, [draw])
    report.downloads.append(Download(msg("schedule.workbook"), "bar-schedule.xlsx", XLSX_TYPE, build))
