"""A CSV or XLSX file, in whatever encoding it was saved, as text."""

import codecs
from dataclasses import dataclass
from pathlib import Path

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Field
from ecpcore.report.model import Progress
from ecpcore.tables import MAX_CHARACTERS
from ecpcore.words import msg

MAX_BYTES = 80_000_000
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_ZIP = (b"PK\x03\x04", b"PK\x05\x06")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def _decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding)
    # UTF-16 with no mark shows as a zero beside every digit.
    even, odd = data[:2000:2].count(0), data[1:2000:2].count(0)
    if max(even, odd) > len(data[:2000]) // 8:
        return data.decode("utf-16-be" if even > odd else "utf-16-le")
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        return data.decode("cp1256")


def file_text(
    data: bytes, field: str = "file", sheet: str | None = None, progress: Progress | None = None
) -> str:
    """The kind of file is told from its content, not its name. Errors name `field`."""
    if len(data) > MAX_BYTES:
        raise InputError(field, msg("table.file_too_large", limit=MAX_BYTES // 1_000_000))
    if data.startswith(_ZIP):
        from ecpcore.tables.workbook import workbook_text

        return workbook_text(data, field, sheet, progress)
    if data.startswith(_OLD_EXCEL):
        raise InputError(field, msg("table.old_excel"))
    try:
        text = _decode(data).rstrip("\x00\x1a")
    except UnicodeDecodeError:
        text = "\x00"
    if "\x00" in text:
        raise InputError(field, msg("table.not_text"))
    if len(text) > MAX_CHARACTERS:
        raise InputError(field, msg("error.too_long", limit=MAX_CHARACTERS))
    return text


@dataclass(frozen=True, kw_only=True)
class File(Field):
    """A path, or a file's bytes. The page has its own file picker, which fills the text field instead."""

    def read(self, raw: object, units: str) -> bytes:
        if isinstance(raw, bytes):
            return raw
        if not isinstance(raw, str | Path):
            raise InputError(self.name, msg("error.not_text"))
        try:
            with open(raw, "rb") as file:
                return file.read(MAX_BYTES + 1)
        except (OSError, ValueError) as error:
            raise InputError(self.name, msg("error.file", reason=str(error)[:200])) from None
