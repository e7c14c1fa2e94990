"""The bar schedule as a table: on the sheet, among the results, and in a file."""

from collections.abc import Sequence

from ecpcore.drawing.ordering import orders_of
from ecpcore.drawing.schedule import HOOK_ANGLES, MASS, Mark, Schedule
from ecpcore.drawing.title_block import verdict_of
from ecpcore.report.items import Cell, Download, Table
from ecpcore.report.model import Report
from ecpcore.report.spreadsheet import to_csv
from ecpcore.report.workbook import XLSX_TYPE, Entry, Worksheet, to_xlsx
from ecpcore.rules.bond import BEND_DIAMETERS, STIRRUP_TAIL
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import Message, Voice, msg

_MARKS = ("mark", "diameter", "shape", "outside", "bend", "cut", "number", "mass")
_TOTALS = ("diameter", "length", "mass", "stock", "waste")
_FILE_UNITS = {"diameter": " (mm)", "length": " (m)", "cut": " (m)", "mass": " (kg)"}


def _shape(mark: Mark) -> Message:
    if not mark.example:
        shape = msg(f"schedule.shape.{mark.kind}{'_varying' if mark.smallest else ''}")
        tail = Amount(STIRRUP_TAIL.value * mark.diameter, SIZE)
        shape = msg("schedule.shape.tails", shape=shape, angle=f"{HOOK_ANGLES[mark.kind]}°", tail=tail)
        if not mark.cut_range:
            return shape
        shortest, longest = (Amount(length, SPAN) for length in mark.cut_range)
        return msg("schedule.shape.cut_range", shape=shape, shortest=shortest, longest=longest)
    if not mark.turns:
        return msg("schedule.shape.straight")
    shape = msg("schedule.shape.bent", turns=", ".join(f"{turn}°".replace("-", "−") for turn in mark.turns))
    return msg(f"schedule.shape.hooks_{mark.hooks}", shape=shape) if mark.hooks else shape


def _legs(mark: Mark, units: str) -> str:
    pairs = zip(mark.outside(mark.smallest), mark.outside(), strict=True)
    sizes = ["–".join(dict.fromkeys(Amount(size, SIZE).number(units) for size in pair)) for pair in pairs]
    return f"{(' + ' if mark.example else ' × ').join(sizes)}\u00a0{SIZE.label(units)}"


def _bend(mark: Mark, units: str) -> str:
    is_bent = mark.turns or mark.is_tie
    return Amount(mark.bend, SIZE).text(units) if is_bent else "–"


def _titles(columns: Sequence[str], voice: Voice) -> list[str | float]:
    return [voice.say(msg(f"schedule.col.{key}")) + _FILE_UNITS.get(key, "") for key in columns]


def schedule_rows(schedule: Schedule, voice: Voice) -> list[list[str | float]]:
    """For a spreadsheet: the titles, then a row of plain numbers and text for each mark."""
    rows: list[list[str | float]] = [
        [
            mark.number,
            int(mark.diameter),
            voice.say(_shape(mark)),
            _legs(mark, voice.units),
            _bend(mark, voice.units),
            round(SPAN.to_user(mark.length, voice.units), 2),
            mark.count,
            round(mark.mass, 1),
        ]
        for mark in schedule.marks
    ]
    return [_titles(_MARKS, voice), *rows]


def schedule_workbook(schedule: Schedule, report: Report, remarks: Sequence[Message] = ()) -> Download:
    """The marks on one sheet and the order on another. It travels alone, so it bears the warnings."""

    def build() -> bytes:
        voice, say = report.voice, report.voice.say
        totals: list[Sequence[Entry]] = [_titles(_TOTALS, voice)]
        for order in orders_of(schedule):
            metres = round(SPAN.to_user(order.length, voice.units), 2)
            totals.append(
                [int(order.diameter), metres, round(order.mass, 1), order.stock_bars, round(order.waste, 1)]
            )
        notes = [say(verdict_of(report))]
        notes += map(say, [*report.warnings, msg("schedule.measured"), *remarks])
        sheets = [
            Worksheet(say(msg("schedule.marks")), schedule_rows(schedule, voice), notes),
            Worksheet(say(msg("schedule.totals")), totals, [say(msg("schedule.ordered"))]),
        ]
        return to_xlsx(sheets, right_to_left=voice.lang == "ar")

    return Download(msg("schedule.workbook"), "bar-schedule.xlsx", XLSX_TYPE, build)


def schedule_download(schedule: Schedule, report: Report) -> Download:
    """Each row ends in the verdict, so that no sorting or cutting can lose that."""
    voice = report.voice

    def build() -> bytes:
        # Programs read this file by position, so newer columns come after those that it first had.
        at = _MARKS.index("bend")
        titles, *rows = ([*row[:at], *row[at + 1 :], row[at]] for row in schedule_rows(schedule, voice))
        titles.append(voice.say(msg("block.status")).capitalize())
        rows = [[*row, voice.say(verdict_of(report))] for row in rows]
        return to_csv([titles, *rows])

    return Download(msg("schedule.download"), "bar-schedule.csv", "text/csv", build)


def _add_table(report: Report, caption: Message, columns: Sequence[str], rows: list[list[Cell]]) -> None:
    if rows:
        report.items.append(Table(caption, [msg(f"schedule.col.{key}") for key in columns], rows))


def write_schedule(report: Report, schedule: Schedule) -> None:
    marks, orders = schedule.marks, orders_of(schedule)
    report.heading("schedule.heading")
    rows: list[list[Cell]] = [
        [
            Amount(mark.number),
            f"Ø{mark.diameter:g}",
            _shape(mark),
            _legs(mark, report.voice.units),
            _bend(mark, report.voice.units),
            Amount(mark.length, SPAN),
            Amount(mark.count),
            Amount(round(mark.mass, 1), MASS),
        ]
        for mark in marks
    ]
    _add_table(report, msg("schedule.marks"), _MARKS, rows)
    report.note(msg("schedule.measured"), BEND_DIAMETERS)
    totals: list[list[Cell]] = [
        [
            f"Ø{order.diameter:g}",
            Amount(order.length, SPAN),
            Amount(round(order.mass, 1), MASS),
            Amount(order.stock_bars),
            Amount(round(order.waste, 1)),
        ]
        for order in orders
    ]
    _add_table(report, msg("schedule.totals"), _TOTALS, totals)
    report.note(msg("schedule.ordered"))
    report.values["order"] = [
        {"diameter": order.diameter, "bars": order.stock_bars, "waste": order.waste} for order in orders
    ]
    report.values["schedule"] = [
        {
            "mark": mark.number,
            "kind": mark.kind,
            "diameter": mark.diameter,
            "legs": [Amount(leg, SIZE) for leg in mark.legs],
            "outside": [Amount(leg, SIZE) for leg in mark.outside()],
            "length": Amount(mark.length, SPAN),
            "number": mark.count,
            "mass": mark.mass,
        }
        for mark in marks
    ]
