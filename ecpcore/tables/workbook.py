"""An XLSX workbook's forces and section tables as tab-separated text, row for row."""

import csv
import io
import zipfile
from contextlib import suppress
from itertools import islice

from ecpcore.errors import InputError
from ecpcore.report.model import Progress
from ecpcore.tables import MAX_CHARACTERS, MAX_LINES, MAX_ROWS
from ecpcore.tables.blocks import SHEET_MARK
from ecpcore.tables.property_tables import describes_the_model
from ecpcore.tables.source import holds_member_forces, sheets_named
from ecpcore.tables.titles import HEADER_SEARCH
from ecpcore.tables.xlsx import Uncalculated, Workbook
from ecpcore.words import msg

_REPORT_EVERY = 1000
# What is left of the text's limit beside the sheets' names.
_ROOM = MAX_CHARACTERS - 100_000
# A sheet of 200,000 exported rows unpacks to about 130 MB. Other parts are read whole, so they get less.
MAX_UNPACKED = 250_000_000
MAX_PART = 30_000_000
MAX_PARTS = 2000
MAX_COLUMNS = 300
_FILLED_ROW_ENDS = (b"</v></c></row>", b"</is></c></row>")


def _filled_rows(archive: zipfile.ZipFile, part: zipfile.ZipInfo) -> int:
    """At least this many. Counting is far quicker than reading, so a long sheet is refused at once."""
    with archive.open(part) as sheet:
        chunks = iter(lambda: sheet.read(1 << 22), b"")
        return sum(chunk.count(end) for chunk in chunks for end in _FILLED_ROW_ENDS)


def _check_size(archive: zipfile.ZipFile, field: str) -> None:
    parts = archive.infolist()
    largest_whole = max((part.file_size for part in parts if "worksheets/" not in part.filename), default=0)
    sheets_bloated = any(part.file_size > max(MAX_PART, 60 * part.compress_size) for part in parts)
    total = sum(part.file_size for part in parts)
    if len(parts) > MAX_PARTS or total > MAX_UNPACKED or largest_whole > MAX_PART or sheets_bloated:
        raise InputError(field, msg("table.workbook_too_large", size=max(1, total // 1_000_000)))
    if any(_filled_rows(archive, part) > MAX_ROWS + HEADER_SEARCH for part in parts):
        raise InputError(field, msg("table.too_many_rows", limit=MAX_ROWS))


def _sheet_text(book: Workbook, sheet: str, field: str, progress: Progress | None) -> str:
    out, written, filled, width = io.StringIO(), 0, 0, 0
    writer = csv.writer(out, delimiter="\t", lineterminator="\n")
    for number, cells in book.rows(sheet):
        if not any(cells):
            # A row of formulas that were never calculated looks empty, and must not be dropped as such.
            if any(isinstance(cell, Uncalculated) for cell in cells):
                raise InputError(field, msg("table.uncalculated", row=number))
            continue
        if any(cells[MAX_COLUMNS:]):
            raise InputError(field, msg("table.too_wide", limit=MAX_COLUMNS))
        filled, width = filled + 1, min(max(width, len(cells)), MAX_COLUMNS)
        if filled > MAX_ROWS + HEADER_SEARCH or number > MAX_LINES or out.tell() > MAX_CHARACTERS:
            raise InputError(field, msg("table.too_many_rows", limit=MAX_ROWS))
        if progress and filled % _REPORT_EVERY == 0:
            progress(msg("table.stage.reading"), book.share_read)
        out.write("\n" * (number - written - 1))
        # A sheet leaves out a row's last empty cells.
        writer.writerow(cells[:width] + [""] * (width - len(cells)))
        written = number
    return out.getvalue()


def _read(book: Workbook, field: str, wanted: str | None, progress: Progress | None) -> str:
    """A sheet that is of no use keeps only its name."""
    heads = {
        sheet: [cells[:MAX_COLUMNS] for _, cells in islice(book.rows(sheet), HEADER_SEARCH)]
        for sheet in book.sheets
    }
    forces = [sheet for sheet, head in heads.items() if any(map(holds_member_forces, head))]
    sizes = [
        sheet for sheet, head in heads.items() if sheet not in forces and any(map(describes_the_model, head))
    ]
    others = [sheet for sheet, head in heads.items() if head and sheet not in sizes]
    asked = sheets_named(wanted, list(book.sheets)) if wanted and wanted.strip() != "*" else []
    texts = {
        sheet: _sheet_text(book, sheet, field, progress)
        for sheet in [*(asked or forces or others[:1]), *sizes]
    }
    if sum(map(len, texts.values())) > _ROOM:
        raise InputError(field, msg("table.sheets_too_large", names=", ".join(forces)))
    for sheet in (sheet for sheet in forces if sheet not in texts):
        # It comes too if it can, so that the page may offer it.
        with suppress(InputError):
            text = _sheet_text(book, sheet, field, progress)
            if len(text) + sum(map(len, texts.values())) <= _ROOM:
                texts[sheet] = text
    if len(book.sheets) == 1:
        return "".join(texts.values())
    return "".join(f"{SHEET_MARK}  {sheet}\n{texts.get(sheet, '')}" for sheet in book.sheets)


def workbook_text(data: bytes, field: str, sheet: str | None, progress: Progress | None = None) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(archive, field)
            return _read(Workbook(archive), field, sheet, progress)
    except (InputError, ImportError, MemoryError):
        raise
    except Exception as error:  # The zip and XML readers raise many kinds.
        raise InputError(field, msg("table.damaged_workbook")) from error
