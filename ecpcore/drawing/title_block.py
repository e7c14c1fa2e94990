"""The title block in the corner of a sheet. All in millimetres, from its lower left corner."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.report.model import Report
from ecpcore.words import Message, Voice, msg

SIZE = complex(180, 36)
_ROW = SIZE.imag / 3
# At the height of a box's text.
_MM_A_LETTER = 2.3


def verdict_of(report: Report) -> Message:
    """For a drawing or a schedule, which travels without its calculation."""
    return msg("block.inadequate" if report.failures else f"status.{report.verdict}")


@dataclass(frozen=True)
class Box:
    """Its text is empty where the office fills it in."""

    low: complex
    high: complex
    heading: str
    text: str


@dataclass(frozen=True)
class TitleBlock:
    title: Message
    report: Report
    voice: Voice

    def boxes(self, scales: Sequence[float], sheet: int, sheets: int) -> list[Box]:
        say, report = self.voice.say, self.report
        rows = [
            [("project", 90, ""), ("title", 90, say(self.title))],
            [
                ("code", 50, say(msg("sheet.edition", edition=report.edition))),
                ("status", 80, say(verdict_of(report))),
                ("scales", 50, " ".join(f"1:{scale:g}" for scale in scales)),
            ],
            [("designed", 50, ""), ("checked", 50, ""), ("date", 30, ""), ("number", 30, "")],
        ]
        rows[-1].append(("sheet", 20, f"{sheet} / {sheets}"))
        boxes = []
        for at, row in enumerate(rows, 1):
            low = complex(0, SIZE.imag - at * _ROW)
            for key, width, text in row:
                text = textwrap.shorten(text, int(width / _MM_A_LETTER) + 4, placeholder="...")
                boxes.append(Box(low, low + complex(width, _ROW), say(msg(f"block.{key}")), text))
                low += width
        return boxes
