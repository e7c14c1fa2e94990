"""Exports for spreadsheets, in which no text can become a formula.

Excel splits a CSV file, and reads its decimals, by the computer's region. So each CSV export, which suits
programs, is also offered as a workbook, which opens alike everywhere.
"""

import csv
import io
from collections.abc import Iterable, Iterator
from functools import partial

from ecpcore.report.items import Download
from ecpcore.words import Voice, msg

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def _inert(cell: str | float) -> str | float:
    if isinstance(cell, str) and (
        cell.lstrip().startswith(tuple("=+-@＝＋－＠")) or cell[:1] in ("\t", "\r")
    ):
        return f"'{cell}"
    return cell


def to_csv(rows: Iterable[Iterable[str | float]]) -> bytes:
    """Text is always quoted, so that a `;` in it starts no new cell. The mark tells Excel it is UTF-8."""
    out = io.StringIO()
    csv.writer(out, quoting=csv.QUOTE_NONNUMERIC).writerows(map(_inert, row) for row in rows)
    return out.getvalue().encode("utf-8-sig", "replace")


def _as_typed(cell: str | float) -> str | float:
    """A workbook's text is never a formula, so it needs no guard."""
    is_guarded = isinstance(cell, str) and _inert(cell[1:]) == cell
    return str(cell)[1:] if is_guarded else cell


def _workbook(export: Download) -> bytes:
    from ecpcore.report.xlsx import to_xlsx  # The page loads zipfile only on demand.

    text = io.StringIO(export.build().decode("utf-8-sig"), newline="")
    return to_xlsx(map(_as_typed, row) for row in csv.reader(text, quoting=csv.QUOTE_NONNUMERIC))


def with_workbooks(downloads: Iterable[Download], voice: Voice) -> list[Download]:
    """The same downloads, then a workbook for each CSV file among them."""
    offered = list(downloads)
    names = {download.filename for download in offered}

    def workbooks() -> Iterator[Download]:
        for export in offered:
            name = export.filename.removesuffix(".csv") + ".xlsx"
            if export.filename.endswith(".csv") and name not in names:
                label = voice.say(export.text)
                label = label.replace("CSV", "Excel") if "CSV" in label else f"{label} (Excel)"
                yield Download(msg("export.workbook", label=label), name, _XLSX, partial(_workbook, export))

    return [*offered, *workbooks()]
