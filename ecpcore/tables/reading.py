"""From one table's text to its rows. A row that cannot be read stops the check, with its number."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from operator import itemgetter

import numpy as np

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.inputs.limits import MAX_FORCE, MAX_MOMENT
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array
from ecpcore.report.model import Report
from ecpcore.tables import MAX_ROWS
from ecpcore.tables.blocks import DELIMITERS, Block, Record
from ecpcore.tables.cells import read_cells
from ecpcore.tables.dialects import CASES, FORCES, MEASURES, PIECES, STEPS
from ecpcore.tables.header import Header, read_header
from ecpcore.tables.titles import looks_like_header, named_column
from ecpcore.words import Message, msg

_NUMERIC = re.compile(r"[+-]?[\d.,]+")
_LIMITS = {"force": MAX_FORCE * 1e3, "moment": MAX_MOMENT * 1e6}
_SUMMARIES = {"total", "totals", "grand total", "sum", "الإجمالي", "الاجمالي", "المجموع"}
_ROWS_NAMED = 8
_REPORT_EVERY = 5000
_LONGEST_LABEL = 60

Cells = tuple[str, ...]


@dataclass
class Repeated:
    """Cells of text that many rows share: each different set once, and for each row its set's number."""

    columns: Sequence[int | None]
    numbers: list[int] = field(default_factory=list)
    _known: dict[Cells, int] = field(default_factory=dict)

    def __post_init__(self) -> None:
        # Every row ends with a blank cell, which stands for a column that the table lacks.
        self._pick: Callable[[Sequence[str]], Cells] = itemgetter(
            *(-1 if column is None else column for column in self.columns), -1
        )

    def add(self, row: Sequence[str]) -> None:
        self.numbers.append(self._known.setdefault(self._pick(row), len(self._known)))

    @property
    def index(self) -> Index:
        return np.array(self.numbers, dtype=np.intp)

    @property
    def sets(self) -> list[Cells]:
        return [tuple(tidy(cell[:_LONGEST_LABEL]) for cell in cells[:-1]) for cells in self._known]


@dataclass(frozen=True)
class ForceTable:
    """`numbers` count as a spreadsheet does. `forces` are in the order of `FORCES`, and 0 where it has none.

    `members` are (storey, label); `cases` (nature, bound, *names); `places` (station, end, *pieces).
    `idle` numbers the rows that have cells only in columns that are not read.
    """

    name: str
    header: Header
    numbers: list[int]
    forces: Array
    stations: Array
    members: Repeated
    cases: Repeated
    steps: Repeated
    places: Repeated
    idle: list[int]


def _is_data(cells: Sequence[str]) -> bool:
    filled = [cell for cell in (tidy(cell[:100]) for cell in cells) if cell]
    return sum(bool(_NUMERIC.fullmatch(cell)) for cell in filled) >= max(2, len(filled) / 2)


def _find_header(block: Block, values: Values) -> tuple[str, int, list[str]]:
    """The delimiter, how many records come before the data or the units, and the titles."""
    chosen = values.get("col_N")
    for delimiter in DELIMITERS:
        for index, (number, cells) in enumerate(block.head(delimiter)):
            if _is_data(cells):
                if chosen and index == 0 and named_column(chosen, [""] * len(cells)):
                    return delimiter, 0, [str(i + 1) for i in range(len(cells))]
                if any(looks_like_header(row) for _, row in block.head(delimiter)):
                    raise InputError(block.field, msg("table.data_above_header", row=number))
                break
            if looks_like_header(cells) or (
                chosen and sum(map(bool, cells)) > 1 and named_column(chosen, cells)
            ):
                return delimiter, index + 1, cells
    raise InputError(block.field, msg("table.no_header"))


def start(block: Block, values: Values, system: str) -> tuple[Header, str, Iterator[Record], list[list[str]]]:
    """The header, the delimiter, the data's records, and the rows above them."""
    delimiter, skipped, titles = _find_header(block, values)
    records = block.records(delimiter)
    above = [cells for _, cells in islice(records, skipped)]
    first = next(records, None)
    caption = " ".join(chain.from_iterable(above[:-1]))
    header = read_header(titles, first[1] if first else [], caption, values, system)
    if first and header.has_units_row:
        return header, delimiter, records, [*above, first[1]]
    return header, delimiter, chain([first] if first else [], records), above


def refuse_rows(field: str, problems: dict[int, Message]) -> InputError:
    named: Message | None = None
    for number in sorted(problems)[:_ROWS_NAMED]:
        one = msg("table.bad_row", row=number, problem=problems[number])
        named = msg("table.joined", first=named, second=one) if named else one
    return InputError(field, msg("table.bad_rows", rows=named, count=len(problems)))


class _Rows:
    """Takes a table's rows one by one."""

    def __init__(self, header: Header, delimiter: str) -> None:
        about, cases = header.about, header.columns(CASES)
        self.header, self.delimiter = header, delimiter
        self.numeric = {**header.forces, **({"station": about["station"]} if "station" in about else {})}
        self.members = Repeated([about.get("storey"), about.get("label")])
        self.cases = Repeated([about.get("nature"), about.get("bound"), *cases])
        self.steps = Repeated(header.columns(STEPS))
        self.places = Repeated([about.get("station"), about.get("end"), *header.columns(PIECES)])
        self.numbers: list[int] = []
        self.idle: list[int] = []
        self.cells: list[str] = []
        self._columns = list(self.numeric.values())
        self._read = [*self._columns, *about.values(), *cases]
        self._names = [about["label"], *cases] if "label" in about and cases else []
        self._last_force = max(header.forces.values())
        titled = [i for i, title in enumerate(header.titles) if title.strip()]
        self._width = max([*titled, *self._read]) + 1
        self._previous = [""] * self._width

    def _problem(self, row: list[str]) -> Message | None:
        first = row[0].strip() or next((cell.strip() for cell in row if cell.strip()), "")
        if first.casefold().rstrip(":") in _SUMMARIES:
            return msg("table.summary")
        if len(row) <= self._last_force or "".join(row[self._width :]).strip():
            return msg("table.cell_count", found=len(row), expected=self._width)
        if "\n" in "".join(row) and any(
            "\n" in cell and cell.count(self.delimiter) >= self._width - 1 for cell in row
        ):
            return msg("table.swallowed")
        return None

    def _is_idle(self, row: list[str]) -> bool:
        """Such as the tail of a helper formula that was dragged too far down."""
        return len(row) >= self._width and not any(cell.strip() for cell in map(row.__getitem__, self._read))

    def add(self, number: int, row: list[str]) -> Message | None:
        """Returns what is wrong with the row."""
        if len(row) > self._last_force and not row[self._last_force] and self._is_idle(row):
            self.idle.append(number)
            return None
        if problem := self._problem(row):
            return problem
        row += [""] * (self._width + 1 - len(row)) or [""]
        if self.header.dialect.blanks_repeat:
            for column in self._names:
                row[column] = row[column].strip() or self._previous[column]
            self._previous = row
        if self.header.dialect.is_export and self._names and not any(map(row.__getitem__, self._names)):
            return msg("table.nameless")
        self.numbers.append(number)
        self.cells += map(row.__getitem__, self._columns)
        for repeated in (self.members, self.cases, self.steps, self.places):
            repeated.add(row)
        return None


def _numbers(rows: _Rows, decimal: str | None, problems: dict[int, Message]) -> dict[str, Array]:
    """Each numeric column in N and mm. A station may be any text, and is then NaN."""
    header, count = rows.header, len(rows.numeric)
    read = read_cells(rows.cells, rows.numbers, decimal, rows.delimiter in ";؛").reshape(-1, count)
    found = {}
    for place, (role, column) in enumerate(rows.numeric.items()):
        with np.errstate(over="ignore", invalid="ignore"):
            found[role] = np.round(read[:, place] * header.factor(role), 6) + 0.0
        if role not in MEASURES:
            continue
        for index in np.flatnonzero(~(np.abs(found[role]) <= _LIMITS[MEASURES[role]])).tolist():
            cell = rows.cells[index * count + place]
            if np.isfinite(read[index, place]):
                key = "table.out_of_range"
            else:
                key = "table.not_number" if cell.strip() else "table.empty_cell"
            problem = msg(key, column=excerpt(header.titles[column]), value=excerpt(cell))
            problems.setdefault(rows.numbers[index], problem)
    return found


def read_table(block: Block, values: Values, report: Report) -> ForceTable:
    """`values` has the user's corrections."""
    expected = block.text.count("\n") or block.text.count("\r")
    header, delimiter, records, above = start(block, values, report.voice.units)
    rows = _Rows(header, delimiter)
    problems: dict[int, Message] = {}
    for count, (number, row) in enumerate(records, 1):
        # Exports that were joined end to end repeat their title, header and units.
        if row in above:
            continue
        if len(rows.numbers) + len(problems) >= MAX_ROWS:
            raise InputError(block.field, msg("table.too_many_rows", limit=MAX_ROWS))
        if count % _REPORT_EVERY == 0:
            report.progress(msg("table.stage.reading"), min(1.0, count / expected))
        if problem := rows.add(number, row):
            problems[number] = problem
    if not rows.numbers and not problems:
        raise InputError(block.field, msg("table.no_rows"))
    found, absent = _numbers(rows, values.get("decimal"), problems), np.zeros(len(rows.numbers))
    if problems:
        raise refuse_rows(block.field, problems)
    forces = np.column_stack([found.get(role, absent) for role in FORCES])
    stations = found.get("station", absent + np.nan)
    texts = rows.members, rows.cases, rows.steps, rows.places
    return ForceTable(block.name, header, rows.numbers, forces, stations, *texts, rows.idle)
