"""The schedules on the sheet, as drawings, and as DXF and XLSX files."""

from collections.abc import Callable, Iterable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from ecpcore.drawing.downloads import dxf_download
from ecpcore.report.items import Cell, Download, Table
from ecpcore.report.model import Report
from ecpcore.report.plain import cell_text
from ecpcore.report.workbook import XLSX_TYPE, Entry, Toned, Worksheet, to_xlsx
from ecpcore.tables.design.building import STATES, Building
from ecpcore.tables.load_cases import listed
from ecpcore.tables.sheet.cells import NOTHING, ratio_cell, verdict
from ecpcore.tables.sheet.members import Members
from ecpcore.tables.sheet.schedules import Built, ColumnSchedule, Schedules
from ecpcore.units import UTILISATION, Amount, format_utilisation
from ecpcore.words import Message, Voice, msg

if TYPE_CHECKING:
    from ecpcore.drawing.paper import Paper

MEMBER_COLUMNS = ("kind", "type", "size", "fcu", "bars", "stirrups", "shear", "case")
_TYPES_ON_A_PAGE = {"column": 8, "pier": 4}
_STOREYS_ON_A_PAGE = 8
_BEAMS_ON_A_PAGE = 30
# Of each schedule. The DXF has them all.
_PAGES_SHOWN = 3
_FINDINGS_ON_A_PAGE = 6
_PREVIEW = 50
_LABELS_SHOWN = 120

Page = Callable[[Voice], "Paper"]


def notes(building: Building, findings: Iterable[Message], voice: Voice) -> list[str]:
    """A schedule travels without the sheet, so it says what the verdict does."""
    say, report = voice.say, building.job.report
    given = {fact.label.key: say(fact.value) for fact in report.given}
    grades = {name: given[f"field.{name}"] for name in ("fcu", "fy", "fy_stirrup")}
    materials = msg("table.note.grades", **grades)
    if building.job.has_own_concretes:
        materials = msg("table.note.own_grades", fy=grades["fy"], fy_stirrup=grades["fy_stirrup"])
    things = say(msg("sheet.list_separator")).join(map(say, report.not_checked))
    verdict = msg("table.note.verdict", verdict=msg(f"status.{report.verdict}"))
    return [
        *map(say, findings),
        f"{say(msg('sheet.edition', edition=report.edition))}. {say(verdict)}",
        say(materials),
        say(msg("sheet.not_checked", things=things)),
        say(msg("sheet.disclaimer")),
    ]


def _findings(building: Building, shown: Iterable[Built]) -> list[Message]:
    """Why the members on one page are not plain OK: the first reason of each."""
    voice, names = building.job.report.voice, dict[str, tuple[Message, list[str]]]()
    for member in (member for built in shown for member in built.members):
        for text in building.remarks.get(member, ())[:1]:
            names.setdefault(voice.say(text), (text, []))[1].append(str(building.job.members[member].name))
    found = [msg("table.in_section", labels=listed(own), problem=text) for text, own in names.values()]
    if len(found) > _FINDINGS_ON_A_PAGE:
        found[_FINDINGS_ON_A_PAGE:] = [msg("table.more_findings", count=len(found) - _FINDINGS_ON_A_PAGE)]
    return [*found, *building.breaches]


def _parts(count: int, size: int) -> list[slice]:
    """Of about equal length."""
    pages = -(-count // size)
    return [slice(count * page // pages, count * (page + 1) // pages) for page in range(pages)]


def _column_page(building: Building, part: ColumnSchedule, voice: Voice) -> "Paper":
    from ecpcore.tables.sheet.drawings import draw_columns

    shown = (one.cells[storey] for one in part.types for storey in part.storeys if storey in one.cells)
    return draw_columns(part, notes(building, _findings(building, shown), voice), voice)


def _beam_page(schedules: Schedules, names: Sequence[str], voice: Voice) -> "Paper":
    from ecpcore.tables.sheet.drawings import draw_beams

    findings = _findings(schedules.building, (schedules.beams[name] for name in names))
    return draw_beams(schedules, names, notes(schedules.building, findings, voice), voice)


def _pages(schedules: Schedules) -> dict[str, list[Page]]:
    pages: dict[str, list[Page]] = {}
    for whole in schedules.columns:
        for types in _parts(len(whole.types), _TYPES_ON_A_PAGE[whole.kind]):
            storeys = [
                storey for storey in whole.storeys if any(storey in one.cells for one in whole.types[types])
            ]
            for rows in _parts(len(storeys), _STOREYS_ON_A_PAGE):
                part = ColumnSchedule(whole.kind, storeys[rows], whole.types[types])
                pages.setdefault(whole.kind, []).append(partial(_column_page, schedules.building, part))
    if names := list(schedules.beams):
        pages["beam"] = [
            partial(_beam_page, schedules, names[rows]) for rows in _parts(len(names), _BEAMS_ON_A_PAGE)
        ]
    return pages


def _entry(cell: Cell, voice: Voice) -> str | float:
    if isinstance(cell, Amount) and cell.quantity is UTILISATION:
        return float(format_utilisation(cell.value))
    return _plain(cell_text(cell, voice))


def _plain(text: str) -> str:
    """Spreadsheets show direction isolates as boxes."""
    return text.translate(dict.fromkeys(range(0x2066, 0x206A))).replace("\u00a0", " ")


def _column_sheet(schedule: ColumnSchedule, voice: Voice) -> list[list[Entry]]:
    rows: list[list[Entry]] = [
        [voice.say(msg("table.title.type")), *(one.name for one in schedule.types)],
        [
            Toned(voice.say(msg("table.title.labels")), "title"),
            *(", ".join(one.labels) for one in schedule.types),
        ],
    ]
    for storey in schedule.storeys:
        cells = (one.cells.get(storey) for one in schedule.types)
        texts = (
            Toned(_plain("\n".join(built.lines(voice))), STATES[built.state]) if built else None
            for built in cells
        )
        rows.append([Toned(storey, "title"), *texts])
    return rows


def _workbook(report: Report, schedules: Schedules) -> bytes:
    voice, building = report.voice, schedules.building
    tables = {f"table.schedule.{one.kind}": _column_sheet(one, voice) for one in schedules.columns}
    if schedules.beams:
        tables["table.schedule.beam"] = [
            [*map(voice.say, schedules.beam_titles), voice.say(msg("table.title.labels"))]
        ]
        for name, built in schedules.beams.items():
            cells = (*schedules.beam_row(name, voice), "\n".join(schedules.labels(built)))
            tables["table.schedule.beam"].append(
                [Toned(_entry(cell, voice), STATES[built.state]) for cell in cells]
            )
    members = Members(schedules, building.worst_first, (*MEMBER_COLUMNS, "works", "remarks"))
    tables["table.members"] = [list(map(voice.say, members.header))]
    for member, row in zip(members.chosen, members, strict=True):
        tone = STATES[building.member_state[member]]
        tables["table.members"].append([Toned(_entry(cell, voice), tone) for cell in row])
    said = list(map(_plain, notes(building, (*report.failures, *report.breaches), voice)))
    sheets = [Worksheet(voice.say(msg(key)), rows, said) for key, rows in tables.items()]
    return to_xlsx(sheets, right_to_left=voice.lang == "ar")


def _shortened(text: str) -> str:
    return text if len(text) <= _LABELS_SHOWN else f"{text[:_LABELS_SHOWN]}…"


def _write_tables(report: Report, schedules: Schedules) -> None:
    voice = report.voice
    for schedule in schedules.columns:
        names = ("type", "storey", "size", "bars", "stirrups", "utilisation", "verdict", "labels")
        rows: list[list[Cell]] = [
            [
                one.name,
                storey or NOTHING,
                built.size(voice),
                built.layout.label() if built.layout else NOTHING,
                built.ties,
                ratio_cell(built.ratio),
                verdict(built.state),
                _shortened(", ".join(one.labels)),
            ]
            for one in schedule.types
            for storey, built in one.cells.items()
        ]
        report.items.append(
            Table(
                msg(f"table.schedule.{schedule.kind}"),
                [msg(f"table.title.{name}") for name in names],
                rows,
                _PREVIEW,
            )
        )
    if schedules.beams:
        rows = [
            [*schedules.beam_row(name, voice), _shortened("; ".join(schedules.labels(built)))]
            for name, built in schedules.beams.items()
        ]
        report.items.append(
            Table(
                msg("table.schedule.beam"),
                [*schedules.beam_titles, msg("table.title.labels")],
                rows,
                _PREVIEW,
            )
        )


def write_schedules(report: Report, schedules: Schedules) -> None:
    pages = _pages(schedules)
    if pages:
        report.heading("table.schedules")
        _write_tables(report, schedules)
    for kind, own in pages.items():
        for number, page in enumerate(own[:_PAGES_SHOWN], 1):
            caption = title = msg(f"table.schedule.{kind}")
            hook = f"{kind}-schedule" if number == 1 else f"{kind}-schedule-{number}"
            if own[1:]:
                caption = msg("table.page", title=title, number=number, count=len(own))
            report.figure("drawing", caption, partial(page, report.voice), hook)
    if pages:
        dxf = dxf_download(
            "qitaa-schedules",
            report.voice.units,
            lambda voice: [page(voice) for own in pages.values() for page in own],
            report,
        )
        report.downloads.append(Download(msg("table.download_dxf"), dxf.filename, dxf.media_type, dxf.build))
    if any(member.name.label for member in schedules.building.job.members):
        text = msg("table.download_xlsx" if pages else "table.download_members")
        report.downloads.append(
            Download(text, "qitaa-schedules.xlsx", XLSX_TYPE, partial(_workbook, report, schedules))
        )
