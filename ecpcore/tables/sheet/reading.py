"""The part of the sheet that says how the file was read, and what became of each case."""

from collections import Counter
from collections.abc import Mapping, Sequence

from ecpcore.inputs.fields import Values
from ecpcore.inputs.numbers import excerpt
from ecpcore.report.items import Cell, Link, Table
from ecpcore.report.model import Report
from ecpcore.tables.combining import written
from ecpcore.tables.dialects import FORCES, LOADS
from ecpcore.tables.entries import N
from ecpcore.tables.header import Header
from ecpcore.tables.load_cases import LoadCase, listed
from ecpcore.tables.meaning import Meaning
from ecpcore.tables.source import Contents
from ecpcore.words import Message, msg

_PREVIEW = 50
_MOST_OFFERED = 6


def offer(text: Message, inputs: Mapping[str, object]) -> Link:
    """A link to no other case changes these inputs of this one."""
    return Link(text, "", inputs)


def _source(header: Header, column: int | None) -> str:
    return "—" if column is None else f"{excerpt(header.titles[column].strip())} ({column + 1})"


def _header_rows(headers: Sequence[Header]) -> list[list[Cell]]:
    header = headers[0]
    rows: list[list[Cell]] = []
    for role in FORCES:
        note = msg(f"choice.compression.{header.compression}" if role == "N" else f"table.means.{role}")
        if role in header.forces or role in LOADS:
            rows.append([role, _source(header, header.forces.get(role)), header.units.get(role, "—"), note])
    labels = listed(_source(one, one.about.get("label")) for one in headers)
    return [*rows, [msg("table.title.label"), labels, "", ""]]


def _write_headers(report: Report, source: Contents) -> None:
    """Tables that are read alike share one account."""
    alike: dict[object, list[int]] = {}
    for number, table in enumerate(source.tables):
        header = table.header
        key = tuple((header.titles[column], header.units[role]) for role, column in header.forces.items())
        alike.setdefault(key, []).append(number)
        for warning in header.warnings:
            report.warn(warning)
        if any(warning.key == "table.no_units" for warning in header.warnings):
            report.leave_unchecked("table_units", force=header.units["N"])
        if table.idle:
            report.note(msg("table.idle_rows", rows=listed(map(str, table.idle))))
    titles = [msg(f"table.title.{name}") for name in ("value", "source", "unit", "meaning")]
    for numbers in alike.values():
        tables = [source.tables[number] for number in numbers]
        header = tables[0].header
        caption = msg("table.read_as", count=sum(len(table.numbers) for table in tables))
        if names := [table.name[:60] for table in tables if table.name]:
            caption = msg("table.in_section", labels=listed(names), problem=caption)
        report.items.append(Table(caption, titles, _header_rows([table.header for table in tables])))
        if header.units["N"] in ("tonf", "kgf"):
            report.note(msg("table.tonne"))
        if header.dialect.end_forces:
            report.note(msg("table.end_forces"))
        if "mz" in header.dialect.forces["Mx"] + header.dialect.forces["My"] and not header.dialect.asks_axes:
            major, minor = (excerpt(header.titles[header.forces.get(role, 0)]) for role in ("Mx", "My"))
            report.leave_unchecked("axes", major=major)
            report.links.append(
                offer(
                    msg("table.swap_axes", minor=minor),
                    {"col_Mx": str(header.forces.get("My", 0) + 1), "col_My": ""},
                )
            )


def _write_other_tables(report: Report, source: Contents) -> None:
    if offered := list(dict.fromkeys(source.offered)):
        report.warn(msg("table.other_sheets", names=listed(offered)))
        report.leave_unchecked("other_sheets", names=listed(offered))
        report.links += [
            offer(msg("table.take_sheet", name=name[:60]), {"sheet": name})
            for name in offered[:_MOST_OFFERED]
        ]
        if source.uses_sizes:
            report.links.append(offer(msg("table.take_every_sheet"), {"sheet": "*"}))
    if source.unread:
        report.note(msg("table.unread", names=listed(source.unread)))


def write_reading(report: Report, source: Contents) -> None:
    report.heading("table.reading")
    _write_headers(report, source)
    _write_other_tables(report, source)


def warn_of_tension(report: Report, meaning: Meaning, is_a_column: list[bool]) -> None:
    entries = meaning.entries
    columns = [number for number, is_one in enumerate(is_a_column) if is_one]
    forces = entries.low[entries.of(columns), N] if columns else entries.low[:0, N]
    if 2 * (pulled := int((forces < 0).sum())) > len(forces):
        report.warn(msg("table.mostly_tension", count=pulled, total=len(forces)))


def _toggle(case: LoadCase, is_chosen: bool, meaning: Meaning, typed: str) -> Cell:
    """Leaves a combination out, or takes it back."""
    lines, without = [line for line in typed.splitlines() if line.strip()], f"-{case.name}"
    if is_chosen and len(meaning.chosen) + len(meaning.combinations) > 1:
        return offer(msg("table.leave_out"), {"cases": "\n".join([*lines, without])})
    if case.is_combination and without in lines:
        return offer(msg("table.take_back"), {"cases": "\n".join(line for line in lines if line != without)})
    return ""


def write_cases(report: Report, meaning: Meaning, values: Values) -> None:
    file, chosen, combined = meaning.entries.file, set(meaning.chosen), meaning.entries.combined
    if not any(case.name for case in file.cases):
        return
    report.heading("table.cases")
    counts: Counter[LoadCase] = Counter()
    for step, count in Counter(file.step.tolist()).items():
        counts[file.steps[step].case] += count
    rows: list[list[Cell]] = []
    for case in file.cases:
        use = "combined" if case in combined else "left_out"
        said = msg(f"table.use.{'checked' if case in chosen else use}")
        toggle = _toggle(case, case in chosen, meaning, values.get("cases", ""))
        rows.append([case.name or "—", msg(f"table.nature.{case.nature}"), str(counts[case]), said, toggle])
    titles: list[Message | str] = [
        *(msg(f"table.title.{name}") for name in ("case", "nature", "rows", "use")),
        "",
    ]
    report.items.append(Table(msg("table.cases_found"), titles, rows, _PREVIEW))
    if meaning.combinations:
        typed: list[list[Cell]] = [
            [str(number), written(one.factors)] for number, one in enumerate(meaning.combinations, 1)
        ]
        report.items.append(
            Table(msg("table.combinations_made"), ["#", msg("table.title.case")], typed, _PREVIEW)
        )
    if (meaning.entries.is_bound & meaning.entries.is_taken).any():
        report.note(msg("table.corners"))
