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
_NARROWEST, _WIDEST, _MARGIN = 8, 60, 4
# In points: a line of text, and the tallest row that a spreadsheet allows.
_LINE, _TALLEST = 16, 409
_RULING = "999999"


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
        cell.value, cell.number_format = value, "0.00"
        return
    cell.value = _NOT_IN_XML.sub(" ", value)[:_LONGEST_TEXT]
    cell.data_type = "s"
    # It then stays text when someone edits it, too.
    if value.lstrip().startswith(tuple("=+-@")):
        cell.quotePrefix = True


def _fill(page: Any, sheet: Worksheet) -> None:
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
    from openpyxl.utils import get_column_letter

    fills = {tone: PatternFill("solid", fgColor=colour) for tone, colour in _FILLS.items()}
    wrapped, widths = Alignment(wrap_text=True, vertical="top"), dict[int, int]()
    thin = Side("thin", color=_RULING)
    ruled = Border(thin, thin, thin, thin)
    titles = [Toned(title, "title") if isinstance(title, str) else title for title in sheet.rows[0]]
    for row, entries in enumerate([titles, *sheet.rows[1:]], 1):
        for column, entry in enumerate(entries, 1):
            value, tone = entry if isinstance(entry, Toned) else (entry, "")
            cell = page.cell(row, column)
            _put(cell, value)
            lines = str(value or "").split("\n")
            width = max(map(len, lines)) + _MARGIN
            widths[column] = max(widths.get(column, _NARROWEST), min(width, _WIDEST))
            cell.alignment, cell.border = wrapped, ruled
            if tone in fills:
                cell.fill = fills[tone]
            if tone == "title":
                cell.font = Font(bold=True)
    # Notes wrap under the table. A merged row does not find its own height.
    while sum(widths.values()) < _WIDEST:
        widths[len(widths) + 1] = _NARROWEST
    for row, note in enumerate(sheet.notes, len(sheet.rows) + 2):
        _put(page.cell(row, 1), note)
        page.cell(row, 1).alignment = wrapped
        page.merge_cells(start_row=row, end_row=row, start_column=1, end_column=len(widths))
        page.row_dimensions[row].height = min(_LINE * (len(note) // sum(widths.values()) + 1), _TALLEST)
    for column, width in widths.items():
        page.column_dimensions[get_column_letter(column)].width = width
    page.freeze_panes, page.print_title_rows = "A2", "1:1"
    page.sheet_properties.pageSetUpPr.fitToPage = True
    page.page_setup.orientation, page.page_setup.fitToHeight = "landscape", 0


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
