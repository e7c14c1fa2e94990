"""From a table's text to its loads. A row that cannot be read stops the check, with its number."""

import csv
import re
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice

import numpy as np

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.inputs.limits import MAX_FORCE, MAX_MOMENT
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.mechanics.shape import Array
from ecpcore.report.model import Report
from ecpcore.tables import MAX_LINES, MAX_ROWS
from ecpcore.tables.cells import read_cells
from ecpcore.tables.header import HEADER_SEARCH, Header, looks_like_header, named_column, read_header
from ecpcore.words import Message, msg

_DELIMITERS = ("\t", ";", ",", "؛", "،", "|", " ")
_LINE = re.compile(r"[^\r\n]*(?:\r{0,2}\n|\r)|[^\r\n]+")
_NUMERIC = re.compile(r"[+-]?[\d.,]+")
_LIMITS = np.array([MAX_FORCE * 1e3, MAX_MOMENT * 1e6, MAX_MOMENT * 1e6])
_SUMMARIES = {"total", "sum", "الإجمالي", "الاجمالي", "المجموع"}
_ROWS_NAMED = 8
_REPORT_EVERY = 5000
_LONGEST_LABEL = 60
_LONGEST_LINE = 100_000

Record = tuple[int, list[str]]


@dataclass(frozen=True)
class ForceTable:
    """One entry for each row. `numbers` count as a spreadsheet does; `loads` are (N, Mx, My)."""

    header: Header
    numbers: list[int]
    labels: list[str]
    contexts: list[str]
    loads: Array


def _lines(text: str) -> Iterator[str]:
    for line in _LINE.finditer(text):
        if line.end() - line.start() > _LONGEST_LINE:
            raise csv.Error
        yield line[0].rstrip("\r\n").lstrip("\ufeff") + "\n"


def _records(text: str, delimiter: str, field: str) -> Iterator[Record]:
    """The rows that are not empty, with their numbers."""
    lines = _lines(text)
    if delimiter == " ":
        lines = (line.strip() for line in lines)
    number = 0
    try:
        for number, cells in enumerate(csv.reader(lines, delimiter=delimiter, skipinitialspace=True), 1):
            if tidy("".join(cells)):
                yield number, cells
    except csv.Error:
        raise InputError(field, msg("table.open_quote", row=number + 1)) from None


def _is_data(cells: Sequence[str]) -> bool:
    filled = [cell for cell in (tidy(cell[:100]) for cell in cells) if cell]
    return sum(bool(_NUMERIC.fullmatch(cell)) for cell in filled) >= max(2, len(filled) / 2)


def _find_header(text: str, values: Values, field: str) -> tuple[str, int, list[str]]:
    """The delimiter, how many records come before the data or the units, and the titles."""
    chosen = values.get("col_N")
    for delimiter in _DELIMITERS:
        for index, (number, cells) in enumerate(
            islice(_records(text[:100_000], delimiter, field), HEADER_SEARCH)
        ):
            if _is_data(cells):
                if chosen and index == 0 and named_column(chosen, [""] * len(cells)):
                    return delimiter, 0, [str(i + 1) for i in range(len(cells))]
                if any(
                    looks_like_header(row)
                    for _, row in islice(_records(text[:100_000], delimiter, field), HEADER_SEARCH)
                ):
                    raise InputError(field, msg("table.data_above_header", row=number))
                break
            if looks_like_header(cells) or (
                chosen and sum(map(bool, cells)) > 1 and named_column(chosen, cells)
            ):
                return delimiter, index + 1, cells
    raise InputError(field, msg("table.no_header"))


def _start(
    text: str, values: Values, field: str, system: str
) -> tuple[Header, str, Iterator[Record], list[list[str]]]:
    """The header, the delimiter, the data's records, and the rows above them."""
    delimiter, skipped, titles = _find_header(text, values, field)
    records = _records(text, delimiter, field)
    above = [cells for _, cells in islice(records, skipped)]
    first = next(records, None)
    header = read_header(titles, first[1] if first else [], values, system)
    if first and header.has_units_row:
        return header, delimiter, records, [*above, first[1]]
    return header, delimiter, chain([first] if first else [], records), above


def header_of(text: str, values: Values, system: str) -> Header:
    return _start(text, values, "text", system)[0]


def _refuse(field: str, problems: dict[int, Message]) -> InputError:
    named: Message | None = None
    for number in sorted(problems)[:_ROWS_NAMED]:
        one = msg("table.bad_row", row=number, problem=problems[number])
        named = msg("table.joined", first=named, second=one) if named else one
    return InputError(field, msg("table.bad_rows", rows=named, count=len(problems)))


def read_table(text: str, values: Values, field: str, report: Report) -> ForceTable:
    """`values` has the user's corrections; errors in the text name `field`."""
    expected = text.count("\n") or text.count("\r")
    if max(expected, text.count("\r") // 2) > MAX_LINES:
        raise InputError(field, msg("table.too_many_rows", limit=MAX_ROWS))
    header, delimiter, records, above = _start(text, values, field, report.voice.units)
    columns = [column for column in header.loads if column is not None]
    width = max(i for i, title in enumerate(header.titles) if title.strip() or i in columns) + 1
    numbers: list[int] = []
    labels, contexts, cells = [], [], []
    problems: dict[int, Message] = {}
    for number, row in records:
        # Exports that were joined end to end repeat their title, header and units.
        if row in above:
            continue
        if len(numbers) + len(problems) >= MAX_ROWS:
            raise InputError(field, msg("table.too_many_rows", limit=MAX_ROWS))
        if number % _REPORT_EVERY == 0:
            report.progress(msg("table.stage.reading"), min(1.0, number / expected))
        if len(row) <= max(columns) or "".join(row[width:]).strip():
            problems[number] = msg("table.cell_count", found=len(row), expected=width)
        elif row[0].strip().casefold() in _SUMMARIES:
            problems[number] = msg("table.summary")
        elif any("\n" in cell and cell.count(delimiter) >= width - 1 for cell in row):
            problems[number] = msg("table.swallowed")
        else:
            row += [""] * (width - len(row))
            numbers.append(number)
            cells += [row[column] for column in columns]
            labels.append(
                "" if header.label is None else sys.intern(tidy(row[header.label][:_LONGEST_LABEL]))
            )
            contexts.append(
                " · ".join(filter(None, (row[i][:_LONGEST_LABEL].strip() for i in header.context)))
            )
    if not numbers and not problems:
        raise InputError(field, msg("table.no_rows"))
    present = [column is not None for column in header.loads]
    loads = np.zeros((len(numbers), 3))
    loads[:, present] = read_cells(cells, numbers, values.get("decimal"), delimiter in ";؛").reshape(
        -1, len(columns)
    )
    with np.errstate(over="ignore"):
        loads *= header.factors
    for index, place in np.argwhere(~(np.abs(loads) <= _LIMITS)[:, present]).tolist():
        cell, title = cells[index * len(columns) + place], excerpt(header.titles[columns[place]])
        is_number = np.isfinite(loads[index, present][place])
        key = (
            "table.out_of_range" if is_number else "table.not_number" if cell.strip() else "table.empty_cell"
        )
        problems.setdefault(numbers[index], msg(key, column=title, value=excerpt(cell)))
    if problems:
        raise _refuse(field, problems)
    return ForceTable(header, numbers, labels, contexts, np.round(loads, 6) + 0.0)
