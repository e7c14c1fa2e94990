"""The detailing on the sheet: joints, the bar schedule, the drawings and their files."""

from collections.abc import Callable
from functools import partial

from ecpcore.drawing.downloads import dxf_download
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.schedule_table import schedule_download, schedule_workbook, write_schedule
from ecpcore.drawing.section_sheet import draw_notes
from ecpcore.drawing.shapes import draw_shapes
from ecpcore.frames.drawing.elevation import draw_elevation
from ecpcore.frames.drawing.joints import draw_joints
from ecpcore.frames.drawing.member_views import draw_member, draw_members, drawn_alone
from ecpcore.frames.drawing.members import is_building
from ecpcore.frames.drawing.sections import draw_sections
from ecpcore.frames.plans import Plans
from ecpcore.report.model import Report
from ecpcore.rules.frames import DOWEL_ANGLE, JOINTS
from ecpcore.units import SIZE
from ecpcore.words import Voice, msg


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


def _draw_shapes(plans: Plans, voice: Voice) -> Paper:
    paper, key = (
        draw_shapes(plans.schedule, voice),
        msg("frame.drawing.shapes_key", unit=SIZE.label(voice.units)),
    )
    paper.title(voice.say(msg("frame.drawing.shapes")), voice.say(key))
    return paper


def _stamped(draw: Callable[[Plans, Voice], Paper], plans: Plans, voice: Voice) -> Paper:
    """Each figure can be saved or printed alone, so each says that the design fails."""
    paper = draw(plans, voice)
    paper.title(voice.say(msg("block.inadequate")))
    return paper


def write_detailing(report: Report, plans: Plans, filename: str) -> None:
    """Nothing is drawn or scheduled if the bars do not fit."""
    if not plans.can_be_drawn:
        return
    _write_joints(report, plans)
    write_schedule(report, plans.schedule)
    report.note(msg("frame.note.schedule"))
    members = drawn_alone(plans)
    caption = msg("frame.figure.key" if is_building(plans) else "frame.figure.elevation")
    report.figure("drawing", caption, partial(draw_elevation, plans, report.voice), "elevation")
    details: dict[str, Callable[[Plans, Voice], Paper]] = {"section": draw_sections}
    details |= {"joints": draw_joints} if plans.joints else {}
    details["bars"] = _draw_shapes
    kinds = {
        "beams": [member for member in members if not member.is_upright],
        "columns": [member for member in members if member.is_upright],
    }
    if plans.design.result.faults:
        details = {hook: partial(_stamped, draw) for hook, draw in details.items()}
    drawings = {hook: partial(draw_members, own) for hook, own in kinds.items() if own} | details
    for hook, draw in drawings.items():
        report.figure("drawing", msg(f"frame.figure.{hook}"), partial(draw, plans, report.voice), hook)

    def draw_all(voice: Voice) -> list[Paper]:
        """Each member is a view of its own, so that the sheet can be packed."""
        return [
            draw_elevation(plans, voice),
            *(draw_member(member, plans, voice) for member in members),
            *(draw(plans, voice) for draw in details.values()),
            draw_notes(report, voice),
        ]

    report.downloads[:0] = [
        schedule_download(plans.schedule, report),
        dxf_download(filename, report.voice.units, draw_all, report),
    ]
    report.downloads.append(schedule_workbook(plans.schedule, report))


def plans_of(report: Report) -> Plans:
    """What a frame's or a beam's drawings are made from. The report must have them."""
    build = next(figure.build for figure in report.figures if figure.hook == "elevation")
    assert isinstance(build, partial)
    plans: Plans = build.args[0]
    return plans
