"""Drawings as files that a report offers. Nothing is laid out or imported until one is asked for."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from ecpcore.report.items import Download
from ecpcore.report.model import Report
from ecpcore.words import Voice, msg

if TYPE_CHECKING:
    from ecpcore.drawing.paper import Paper


def dxf_download(
    name: str, units: str, draw: Callable[[Voice], Sequence["Paper"]], report: Report | None = None
) -> Download:
    """With the `report`, each sheet has a title block that bears its verdict."""

    def build() -> bytes:
        from ecpcore.drawing.dxf import to_dxf
        from ecpcore.drawing.title_block import TitleBlock

        # In English, since CAD programs do not agree on how to join Arabic letters.
        voice = Voice(units)
        return to_dxf(draw(voice), TitleBlock(msg("block.reinforcement"), report, voice) if report else None)

    return Download(msg("drawing.download"), f"{name}.dxf", "image/vnd.dxf", build)


def offer_section(report: Report, others: Sequence[Callable[[Voice], "Paper"]] = ()) -> None:
    """Adds the DXF of a finished report's section, if it shows one, with any `others` beside it."""
    figure = next((figure for figure in report.figures if figure.kind in ("section", "stirrups")), None)
    if figure is None:
        return

    def draw(voice: Voice) -> list["Paper"]:
        from ecpcore.drawing.section_sheet import draw_to_scale

        return [draw_to_scale(figure.build(), report, voice), *(other(voice) for other in others)]

    report.downloads.append(dxf_download("section", report.voice.units, draw, report))
