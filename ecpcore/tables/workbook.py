"""An XLSX workbook's force table as tab-separated text, row for row."""

import csv
import io
import warnings
import zipfile
from collections.abc import Iterator
from itertools import islice
from typing import Any

from ecpcore.errors import InputError
from ecpcore.inputs.numbers import excerpt
from ecpcore.tables import MAX_CHARACTERS, MAX_LINES, MAX_ROWS
from ecpcore.tables.header import HEADER_SEARCH, looks_like_header
from ecpcore.words import msg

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


def _cell(value: object) -> str:
    text = "" if value is None else str(value)
    # A fourth decimal keeps a true number such as 1.234 from being taken for thousands.
    return f"{text}0" if isinstance(value, float) and text[-4:-3] == "." else text


def _rows(sheet: Any) -> Iterator[tuple[object, ...]]:
    # The size that a sheet states for itself is often wrong, and rows past it would be lost.
    sheet.reset_dimensions()
    yield from islice(sheet.iter_rows(values_only=True), MAX_LINES)


def _pick_sheet(book: Any, name: str | None, field: str) -> Any:
    titles = ", ".join(excerpt(sheet.title) for sheet in book.worksheets[:20])
    if name:
        for sheet in book.worksheets:
            if sheet.title.casefold() == name.strip().casefold():
                return sheet
        raise InputError("sheet", msg("error.unknown", name=excerpt(name), known=titles))
    tables = [
        sheet
        for sheet in book.worksheets
        if any(
            looks_like_header(list(map(_cell, row[:MAX_COLUMNS])))
            for row in islice(_rows(sheet), HEADER_SEARCH)
        )
    ]
    if len(tables) > 1:
        raise InputError(
            field, msg("table.many_sheets", names=", ".join(excerpt(sheet.title) for sheet in tables))
        )
    return tables[0] if tables else book.worksheets[0]


def _read(data: bytes, field: str, name: str | None) -> str:
    from openpyxl import load_workbook

    sheet = _pick_sheet(load_workbook(io.BytesIO(data), read_only=True, data_only=True), name, field)
    out, filled, hollow = io.StringIO(), 0, set()
    writer = csv.writer(out, delimiter="\t", lineterminator="\n")
    for number, row in enumerate(_rows(sheet), 1):
        if len(row) > MAX_COLUMNS:
            raise InputError(field, msg("table.too_wide", limit=MAX_COLUMNS))
        cells = [" ".join(_cell(value).splitlines()) for value in row]
        if any(cells):
            filled += 1
        elif cells:
            hollow.add(number)
        writer.writerow(cells if any(cells) else [])
        if filled > MAX_ROWS + HEADER_SEARCH or out.tell() > MAX_CHARACTERS:
            raise InputError(field, msg("table.too_many_rows", limit=MAX_ROWS))
    if hollow:
        # A row of formulas that were never calculated looks empty, and must not be dropped as such.
        formulas = load_workbook(io.BytesIO(data), read_only=True)[sheet.title]
        for number, row in enumerate(islice(_rows(formulas), max(hollow)), 1):
            if number in hollow and any(
                str(value).startswith("=") and '""' not in str(value) for value in row
            ):
                raise InputError(field, msg("table.uncalculated", row=number))
    return out.getvalue().rstrip("\n") + "\n"


def workbook_text(data: bytes, field: str, sheet: str | None) -> str:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            _check_size(archive, field)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return _read(data, field, sheet)
    except (InputError, ImportError, MemoryError):
        raise
    except Exception as error:  # openpyxl passes on whatever its zip and XML readers raise.
        raise InputError(field, msg("table.damaged_workbook")) from error
