"""A text as its tables, and each table as rows of cells.

A line `WORKSHEET:  name` starts a workbook's sheet, whose rows count from 1 again. A line `TABLE:  name`
starts another table, as ETABS and SAP2000 write it.
"""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise

from ecpcore.errors import InputError
from ecpcore.inputs.numbers import tidy
from ecpcore.tables.titles import HEADER_SEARCH, looks_like_header
from ecpcore.words import msg

SHEET_MARK = "WORKSHEET:"
DELIMITERS = ("\t", ";", ",", "؛", "،", "|", " ")
MAX_TABLES = 2000
_LINE = re.compile(r"[^\r\n]*(?:\r{0,2}\n|\r)|[^\r\n]+")
_LINE_END = re.compile(r"\r{0,2}\n|\r")
_MARK = re.compile(rf"({SHEET_MARK}|(?i:table) ?:)([^\r\n]{{0,1000}})")
_PADDING = "\ufeff\u00a0\f \t,;،؛|\"'"
_LONGEST_LINE = 100_000
_LONGEST_INDENT = 300

Record = tuple[int, list[str]]


def _lines(text: str) -> Iterator[str]:
    for line in _LINE.finditer(text):
        if line.end() - line.start() > _LONGEST_LINE:
            raise csv.Error
        yield line[0].rstrip("\r\n").lstrip("\ufeff") + "\n"


def _aligned(lines: Iterator[str]) -> Iterator[list[str]]:
    """A printed report's cells end where their titles do, and may be blank or hold spaces."""
    ends: list[int] = []
    for line in lines:
        cells = line.split()
        if ends and not any(line[end : end + 1].strip() for end in ends) and not line[ends[-1] :].strip():
            cells = [line[start:end].strip() for start, end in pairwise([0, *ends])]
        elif not ends and len(cells) > 1 and not _MARK.search(line):
            ends = [word.end() for word in re.finditer(r"\S+", line)]
        yield cells


@dataclass(frozen=True)
class Block:
    """One table. `skipped` counts the rows before it in its sheet or its file. Errors name `field`."""

    text: str
    field: str
    sheet: str = ""
    title: str = ""
    skipped: int = 0

    @property
    def name(self) -> str:
        return self.title or self.sheet

    def records(self, delimiter: str) -> Iterator[Record]:
        """The rows that are not empty, with their numbers."""
        lines = _lines(self.text)
        rows: Iterator[list[str]]
        if delimiter == " " and self.title and '"' not in self.text:
            rows = _aligned(lines)
        else:
            stripped = (line.strip() for line in lines) if delimiter == " " else lines
            rows = csv.reader(stripped, delimiter=delimiter, skipinitialspace=True)
        number = self.skipped
        try:
            for number, cells in enumerate(rows, self.skipped + 1):
                if tidy("".join(cells)):
                    yield number, cells
        except csv.Error:
            raise InputError(self.field, msg("table.open_quote", row=number + 1)) from None

    def head(self, delimiter: str) -> Iterator[Record]:
        """The rows among which a header may stand."""
        return islice(replace(self, text=self.text[:_LONGEST_LINE]).records(delimiter), HEADER_SEARCH)

    def find(self, is_header: Callable[[Sequence[str]], bool]) -> tuple[str, Record] | None:
        """The delimiter under which a row is such a header, and that row."""
        for delimiter in DELIMITERS:
            for record in self.head(delimiter):
                if is_header(record[1]):
                    return delimiter, record
        return None


def _marks(text: str) -> Iterator[tuple[int, re.Match[str]]]:
    """Those that open a line, each with where its line starts."""
    for mark in _MARK.finditer(text):
        before = text[max(0, mark.start() - _LONGEST_INDENT) : mark.start()]
        bare = before.rstrip(_PADDING)
        if bare.endswith(("\n", "\r")) or (not bare and len(before) == mark.start()):
            yield mark.start() - len(before) + len(bare), mark


def split_blocks(text: str, field: str) -> list[Block]:
    blocks, start, current = [], 0, Block("", field)
    for line_start, mark in _marks(text):
        name = tidy(mark[2].strip(_PADDING))
        is_sheet = mark[1] == SHEET_MARK
        if not is_sheet and name == current.title:
            continue
        so_far = replace(current, text=text[start:line_start])
        if not (is_sheet or current.title or so_far.find(looks_like_header)):
            current = replace(current, title=name)
            continue
        blocks.append(so_far)
        if len(blocks) > MAX_TABLES:
            raise InputError(field, msg("table.too_many_tables", limit=MAX_TABLES))
        if is_sheet:
            line_end = _LINE_END.match(text, mark.end())
            start, current = line_end.end() if line_end else mark.end(), Block("", field, name)
        else:
            skipped = current.skipped + len(_LINE_END.findall(so_far.text))
            start, current = line_start, Block("", field, current.sheet, name, skipped)
    blocks.append(replace(current, text=text[start:]))
    return [block for block in blocks if block.name or block.text.strip()] or blocks
