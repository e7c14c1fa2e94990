"""The bar schedule as a table: on the sheet, among the results, and in a file."""

from collections.abc import Sequence

from ecpcore.drawing.schedule import MASS, Mark, Schedule
from ecpcore.report.items import Cell, Download, Table
from ecpcore.report.model import Report
from ecpcore.report.spreadsheet import to_csv
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import Message, Voice, msg

_COLUMNS = ("mark", "diameter", "shape", "legs", "length", "number", "mass")
_CSV_UNITS = {"diameter": " (mm)", "length": " (m)", "mass": " (kg)"}


def _shape(mark: Mark) -> Message:
    if not mark.example:
        return msg(f"schedule.shape.{mark.kind}{'_varying' if mark.smallest else ''}")
    if not mark.turns:
        return msg("schedule.shape.straight")
    return msg("schedule.shape.bent", turns=", ".join(f"{turn}°".replace("-", "−") for turn in mark.turns))


def _legs(mark: Mark, units: str) -> str:
    pairs = zip(mark.smallest or mark.legs, mark.legs, strict=True)
    sizes = ["–".join(dict.fromkeys(Amount(size, SIZE).number(units) for size in pair)) for pair in pairs]
    return f"{(' + ' if mark.example else ' × ').join(sizes)}\u00a0{SIZE.label(units)}"


def schedule_rows(schedule: Schedule, voice: Voice) -> list[list[str | float]]:
    """For a spreadsheet: the titles, then a row of plain numbers and text for each mark."""
    header: list[str | float] = [
        voice.say(msg(f"schedule.col.{key}")) + _CSV_UNITS.get(key, "") for key in _COLUMNS
    ]
    rows: list[list[str | float]] = [
        [
            mark.number,
            int(mark.diameter),
            voice.say(_shape(mark)),
            _legs(mark, voice.units),
            round(SPAN.to_user(mark.length, voice.units), 2),
            mark.count,
            round(mark.mass, 1),
        ]
        for mark in schedule.marks
    ]
    return [header, *rows]


def schedule_download(schedule: Schedule, voice: Voice) -> Download:
    return Download(
        msg("schedule.download"),
        "bar-schedule.csv",
        "text/csv",
        lambda: to_csv(schedule_rows(schedule, voice)),
    )


def _add_table(report: Report, caption: Message, columns: Sequence[str], rows: list[list[Cell]]) -> None:
    if rows:
        report.items.append(Table(caption, [msg(f"schedule.col.{key}") for key in columns], rows))


def write_schedule(report: Report, schedule: Schedule) -> None:
    marks = schedule.marks
    report.heading("schedule.heading")
    rows: list[list[Cell]] = [
        [
            Amount(mark.number),
            f"Ø{mark.diameter:g}",
            _shape(mark),
            _legs(mark, report.voice.units),
            Amount(mark.length, SPAN),
            Amount(mark.count),
            Amount(round(mark.mass, 1), MASS),
        ]
        for mark in marks
    ]
    _add_table(report, msg("schedule.marks"), _COLUMNS, rows)
    totals: list[list[Cell]] = [
        [
            f"Ø{diameter:g}",
            Amount(sum(mark.count * mark.length for mark in marks if mark.diameter == diameter), SPAN),
            Amount(round(sum(mark.mass for mark in marks if mark.diameter == diameter), 1), MASS),
        ]
        for diameter in sorted({mark.diameter for mark in marks})
    ]
    _add_table(report, msg("schedule.totals"), ("diameter", "length", "mass"), totals)
    report.values["schedule"] = [
        {
            "mark": mark.number,
            "kind": mark.kind,
            "diameter": mark.diameter,
            "legs": [Amount(leg, SIZE) for leg in mark.legs],
            "length": Amount(mark.length, SPAN),
            "number": mark.count,
            "mass": mark.mass,
        }
        for mark in marks
    ]
