"""CSV that opens cleanly in a spreadsheet, and in which no text can become a formula."""

import csv
import io
from collections.abc import Iterable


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
