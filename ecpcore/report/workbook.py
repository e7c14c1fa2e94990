"""XLSX that opens cleanly in a spreadsheet, and in which no text can become a formula."""

import io
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_FILLS = {"title": "E7E6E1", "caution": "FFE8A3", "inadequate": "F8C9C4"}
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")
_NOT_IN_A_NAME = re.compile(r"[\[\]:*?/\\'\n\t]")
_LONGEST_TEXT = 32_767
_LONGEST_NAME = 31
_NARROWEST, _WIDEST = 8, 60


class Toned(NamedTuple):
    """A cell with a colour: that of a title, or of the verdict caution or inadequate. Others have none."""

    value: str | float
    tone: str


Entry = str | float | Toned | None


@dataclass(frozen=True)
class Worksheet:
    """The first row holds the titles. `notes` go under the table, one to a row."""

    name: str
    rows: Sequence[Sequence[Entry]]
    notes: Sequence[str] = ()


def _put(cell: Any, value: str | float | None) -> None:
    if not isinstance(value, str):
        cell.value = value
        return
    cell.value = _NOT_IN_XML.sub(" ", value)[:_LONGEST_TEXT]
    cell.data_type = "s"
    # It then stays text when someone edits it, too.
    if value.lstrip().startswith(tuple("=+-@")):
        cell.quotePrefix = True


def _fill(page: Any, sheet: Worksheet) -> None:
    from openpyxl.styles import Alignment, Font, PatternFill
    from openpyxl.utils import get_column_letter

    fills = {tone: PatternFill("solid", fgColor=colour) for tone, colour in _FILLS.items()}
    wrapped, widths = Alignment(wrap_text=True, vertical="top"), dict[int, int]()
    titles = [Toned(title, "title") if isinstance(title, str) else title for title in sheet.rows[0]]
    for row, entries in enumerate([titles, *sheet.rows[1:]], 1):
        for column, entry in enumerate(entries, 1):
            value, tone = entry if isinstance(entry, Toned) else (entry, "")
            cell = page.cell(row, column)
            _put(cell, value)
            lines = str(value or "").split("\n")
            width = max(map(len, lines)) + 2
            widths[column] = max(widths.get(column, _NARROWEST), min(width, _WIDEST))
            if lines[1:] or width > _WIDEST:
                cell.alignment = wrapped
            if tone in fills:
                cell.fill = fills[tone]
            if tone == "title":
                cell.font = Font(bold=True)
    for row, note in enumerate(sheet.notes, len(sheet.rows) + 2):
        _put(page.cell(row, 1), note)
    for column, width in widths.items():
        page.column_dimensions[get_column_letter(column)].width = width
    page.freeze_panes = "A2"


def to_xlsx(sheets: Sequence[Worksheet], right_to_left: bool = False) -> bytes:
    from openpyxl import Workbook

    book, out = Workbook(), io.BytesIO()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        page = book.create_sheet(_NOT_IN_A_NAME.sub(" ", _NOT_IN_XML.sub(" ", sheet.name))[:_LONGEST_NAME])
        page.sheet_view.rightToLeft = right_to_left
        _fill(page, sheet)
    book.save(out)
    return out.getvalue()
