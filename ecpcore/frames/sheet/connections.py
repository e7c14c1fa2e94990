"""The strength of the joints and the hinges on the sheet."""

from ecpcore.frames.design.splitting import splitting_strength
from ecpcore.frames.design.whole import Design
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules import bearing
from ecpcore.rules.frames import JOINT_FORCE, JOINT_STRENGTH
from ecpcore.units import AREA, FORCE, SIZE, Amount
from ecpcore.words import msg


def write_joint_shear(report: Report, design: Design) -> None:
    if not design.result.joints:
        return
    report.heading("frame.head.joint_shear")
    report.note(msg("frame.note.joint_force"), JOINT_FORCE)
    report.note(msg("frame.note.joint_strength"), JOINT_STRENGTH)
    rows: list[list[Cell]] = [
        [
            one.node,
            Amount(one.force, FORCE),
            Amount(one.strength, FORCE),
            Amount(one.factor),
            Amount(one.area, AREA),
        ]
        for one in design.result.joints
    ]
    add_table(report, "joint_shear", "node `Qju` strength `kj` `Aj`", rows)


def write_hinges(report: Report, design: Design) -> None:
    detail, rows = design.detail, list[list[Cell]]()
    for (element, end), hinge in design.result.hinges.items():
        if element in detail.zones:
            stirrups = splitting_strength(detail.demand(element), end, detail.zones[element], design.settings)
            forces = (
                Amount(force, FORCE) for force in (hinge.thrust, hinge.strength, hinge.splitting, stirrups)
            )
            place = msg("frame.at_node", name=element.name, node=hinge.tip.node)
            rows.append([place, Amount(round(hinge.seat), SIZE), *forces])
    if rows:
        report.heading("frame.head.hinges")
        report.note(msg("frame.note.bearing", ratio=bearing.BEARING.value), bearing.BEARING)
        report.note(msg("frame.note.splitting", ratio=bearing.SPLITTING.value), bearing.SPLITTING)
        add_table(report, "hinges", "place `a` `N` bearing splitting by_stirrups", rows)
