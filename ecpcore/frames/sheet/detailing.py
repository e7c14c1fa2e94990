"""The detailing on the sheet: joints, the bar schedule, the drawings and their files."""

from collections.abc import Callable
from functools import partial

from ecpcore.frames.detailing.schedule import MASS, Mark
from ecpcore.frames.detailing.steel import ANCHORAGE
from ecpcore.frames.drawing.dxf import to_dxf
from ecpcore.frames.drawing.elevation import draw_elevation
from ecpcore.frames.drawing.joints import draw_joints
from ecpcore.frames.drawing.paper import Paper
from ecpcore.frames.drawing.sections import draw_sections, draw_shapes
from ecpcore.frames.plans import Plans
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.items import Cell, Download
from ecpcore.report.model import Report
from ecpcore.report.spreadsheet import to_csv
from ecpcore.rules.frames import DOWEL_ANGLE, JOINTS
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import Message, Voice, msg

_COLUMNS = "mark diameter shape legs length number mass"


def _shape(mark: Mark) -> Message:
    if not mark.example:
        return msg(f"frame.shape.{mark.kind}{'_varying' if mark.smallest else ''}")
    if not mark.turns:
        return msg("frame.shape.straight")
    return msg("frame.shape.bent", turns=", ".join(f"{turn}°".replace("-", "−") for turn in mark.turns))


def _legs(mark: Mark, units: str) -> str:
    pairs = zip(mark.smallest or mark.legs, mark.legs, strict=True)
    sizes = ["–".join(dict.fromkeys(Amount(size, SIZE).number(units) for size in pair)) for pair in pairs]
    return f"{(' + ' if mark.example else ' × ').join(sizes)}\u00a0{SIZE.label(units)}"


def _schedule_csv(plans: Plans, voice: Voice) -> bytes:
    units = {"diameter": " (mm)", "length": " (m)", "mass": " (kg)"}
    header: list[str | float] = [
        voice.say(msg(f"frame.col.{key}")) + units.get(key, "") for key in _COLUMNS.split()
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
        for mark in plans.schedule.marks
    ]
    return to_csv([header, *rows])


def _write_schedule(report: Report, plans: Plans) -> None:
    marks = plans.schedule.marks
    report.heading("frame.head.schedule")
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
    add_table(report, "schedule", _COLUMNS, rows)
    totals: list[list[Cell]] = [
        [
            f"Ø{diameter:g}",
            Amount(sum(mark.count * mark.length for mark in marks if mark.diameter == diameter), SPAN),
            Amount(round(sum(mark.mass for mark in marks if mark.diameter == diameter), 1), MASS),
        ]
        for diameter in sorted({mark.diameter for mark in marks})
    ]
    add_table(report, "totals", "diameter length mass", totals)
    report.note(msg("frame.note.schedule", anchorage=ANCHORAGE))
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


def _write_joints(report: Report, plans: Plans) -> None:
    kinds = dict.fromkeys(kind for joint in plans.joints for kind in joint.kinds)
    if kinds:
        report.heading("frame.head.joints")
    for kind in kinds:
        nodes = ", ".join(joint.node for joint in plans.joints if kind in joint.kinds)
        words = {"kind": msg(f"frame.joint.{kind}"), "rule": msg(f"frame.joint.{kind}.rule")}
        report.note(msg("frame.note.joint", nodes=nodes, **words), JOINTS)
    if any(bar.kind == "dowel" for bar in plans.detail.steel.bars):
        report.note(msg("frame.note.dowels"), DOWEL_ANGLE)
    report.values["joints"] = {joint.node: list(joint.kinds) for joint in plans.joints}


def write_detailing(report: Report, plans: Plans, filename: str) -> None:
    """Nothing is drawn or scheduled if the bars do not fit."""
    if not plans.can_be_drawn:
        return
    _write_joints(report, plans)
    _write_schedule(report, plans)
    drawings: dict[str, Callable[[Plans, Voice], Paper]] = {
        "elevation": draw_elevation,
        "section": draw_sections,
    }
    drawings |= {"joints": draw_joints} if plans.joints else {}
    drawings["bars"] = draw_shapes
    for hook, draw in drawings.items():
        report.figure("drawing", msg(f"frame.figure.{hook}"), partial(draw, plans, report.voice), hook)

    def dxf() -> bytes:
        # CAD programs do not agree on how to join Arabic letters.
        return to_dxf([draw(plans, Voice(report.voice.units)) for draw in drawings.values()])

    csv = partial(_schedule_csv, plans, report.voice)
    report.downloads[:0] = [
        Download(msg("frame.download.schedule"), "bar-schedule.csv", "text/csv", csv),
        Download(msg("frame.download.dxf"), f"{filename}.dxf", "image/vnd.dxf", dxf),
    ]


def plans_of(report: Report) -> Plans:
    """What a frame's or a beam's drawings are made from. The report must have them."""
    build = next(figure.build for figure in report.figures if figure.hook == "elevation")
    assert isinstance(build, partial)
    plans: Plans = build.args[0]
    return plans
