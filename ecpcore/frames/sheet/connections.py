"""The strength of the joints and the hinges on the sheet."""

import math

from ecpcore.frames.design.hinges import Hinge
from ecpcore.frames.design.splitting import splitting_strength
from ecpcore.frames.design.whole import Design
from ecpcore.frames.detailing.extras import DOWEL_SLOPE
from ecpcore.frames.model import listed
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.formula import symbol
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules import bearing
from ecpcore.rules.bending import design_yield
from ecpcore.rules.frames import CONFINING_BEAM, DOWEL_ANGLE, JOINT_FORCE, JOINT_STRENGTH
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
    if unconfined := [one.node for one in design.result.joints if one.force > one.strength and not one.fails]:
        report.breach(msg("frame.warning.joint", nodes=listed(unconfined), share=CONFINING_BEAM.value))


def _write_dowels(report: Report, design: Design) -> None:
    """Hinges with the same forces and the same bars share one step."""
    alike: dict[tuple[int, int, str], list[Hinge]] = {}
    for (element, end), hinge in design.result.hinges.items():
        group = design.detail.demand(element).dowel_bars(end)
        if hinge.on_dowels is not None and group:
            bars = f"{group.count}\u00a0Ø{group.diameter:g}"
            alike.setdefault((round(hinge.shear), round(hinge.lengthwise), bars), []).append(hinge)
    sine, cosine = symbol("sin θ", math.sin(DOWEL_SLOPE)), symbol("cos θ", math.cos(DOWEL_SLOPE))
    for (shear, lengthwise, bars), hinges in alike.items():
        force = symbol("Q", shear, FORCE) / sine
        if lengthwise:
            force += symbol("N_d", lengthwise, FORCE) / cosine
        why = msg(
            "frame.dowels.with_axial" if lengthwise else "frame.dowels",
            nodes=listed(hinge.tip.node for hinge in hinges),
            angle=DOWEL_ANGLE.value,
        )
        along = report.let("F", force, FORCE, why, DOWEL_ANGLE)
        area = along / (2 * design_yield(design.settings.materials))
        report.let("A_s", area, AREA, msg("frame.dowels.area", bars=bars))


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
        _write_dowels(report, design)
