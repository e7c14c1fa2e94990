"""The sheet after the reading: failures, schedules, members and rows, and the governing row's proof."""

import math
from collections.abc import Sequence

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.drawing.views import LoadsView
from ecpcore.mechanics.diagrams import interaction_curve
from ecpcore.mechanics.shape import Array
from ecpcore.mechanics.strength import Strength
from ecpcore.report.formula import symbol
from ecpcore.report.items import Download, Link, Table
from ecpcore.report.model import Report
from ecpcore.rules.buildings import END_ZONE, ROUND_SHEAR, WALL_SHEAR_DEPTH
from ecpcore.rules.torsion import NEGLIGIBLE_TORSION
from ecpcore.sections import figures
from ecpcore.sections.buckling import column_actions
from ecpcore.sections.proof import write_proof
from ecpcore.tables.design.building import INADEQUATE, LEFT_OUT, UNCHECKED, Building
from ecpcore.tables.design.demands import as_load, with_far_end
from ecpcore.tables.sheet.answer import write_answer
from ecpcore.tables.sheet.cells import section_name, sheet_link
from ecpcore.tables.sheet.exports import MEMBER_COLUMNS, write_schedules
from ecpcore.tables.sheet.members import Members, greatest_shears, member_results
from ecpcore.tables.sheet.rows import Rows
from ecpcore.tables.sheet.schedules import Schedules
from ecpcore.units import AREA
from ecpcore.words import msg

_PREVIEW = 50


def _add_load_figures(
    report: Report, strength: Strength, layout: Layout, loads: Array, ratios: Array
) -> None:
    def add(name: str, moments: Array, direction: tuple[float, float], hook: str) -> None:
        def build() -> LoadsView:
            curve = interaction_curve(strength, layout.steel, direction)
            return LoadsView(curve, np.column_stack([loads[:, 0], moments]), ratios, name)

        report.figure("load_cloud", msg("table.figure", moment=name), build, hook)

    if strength.shape.is_circle:
        add("M", np.hypot(loads[:, 1], loads[:, 2]), (1, 0), "interaction")
        return
    add("Mx", loads[:, 1], (1, 0), "interaction")
    if loads[:, 2].any():
        add("My", loads[:, 2], (0, 1), "")


def _write_governing(report: Report, building: Building, entry: int) -> None:
    job, checked = building.job, building.checked(entry)
    assert checked
    trial, load = checked.trial(building.demand[entry]), building.loads[entry]
    proof = report.scratch()
    proof.heading(
        "table.governing", row=building.row_number(entry), section=section_name(checked, report.voice)
    )
    if checked.section.is_column or checked.section.brief.buckling:
        brief = with_far_end(checked.section.brief, job.members[job.entries.member[entry]].buckling, load)
        column_actions(proof, brief, checked.strength.shape, as_load(load))
    write_proof(proof, checked.strength, trial)
    proof.failures.clear()
    proof.not_checked.clear()
    report.absorb(proof)
    report.values["As_provided"] = symbol("A_s", trial.layout.area(), AREA)
    figures.add_section(report, trial.layout)
    own = np.flatnonzero((building.section == building.section[entry]) & ~np.isnan(building.ratio))
    _add_load_figures(report, checked.strength, trial.layout, building.loads[own], building.ratio[own])
    link = sheet_link(building, entry, msg("table.open_governing"))
    assert isinstance(link, Link)
    report.links.insert(0, link)


def _write_method(report: Report, building: Building) -> None:
    groups = building.group_of.values()
    if any(greatest_shears(building)):
        report.note(msg("table.method.shear"), NEGLIGIBLE_TORSION)
        if any(group.kind == "pier" for group in groups):
            report.note(msg("table.method.pier", share=WALL_SHEAR_DEPTH.value), WALL_SHEAR_DEPTH)
        if any("D" in group.sections[0].section.sizes for group in groups):
            report.note(msg("table.method.circle"), ROUND_SHEAR)
    if any(checked.demands.min_ratios for checked in building.sections) and any(
        one.has_own_ends for one in building.job.members
    ):
        report.note(msg("table.method.slender"))
    if any(group.sections[1:] for group in groups):
        report.note(msg("table.note.beams"), END_ZONE)


def _add_table(report: Report, caption: str, rows: Rows | Members) -> None:
    report.items.append(Table(msg(caption), rows.header, rows, _PREVIEW))


def _publish(report: Report, schedules: Schedules, worst: int) -> None:
    building, count = schedules.building, len(schedules.building.job.entries.file.forces)
    ratios: Sequence[float] = building.ratio[:count].tolist()
    if not math.isnan(building.ratio[worst]):
        report.values["utilisation"] = symbol("U", building.ratio[worst])
    report.values |= {
        "rows": count,
        "rows_failing": int((building.state == INADEQUATE).sum()),
        "rows_left_out": int((building.state == LEFT_OUT).sum()),
        "governing_row": building.row_number(worst),
        "utilisations": [None if math.isnan(ratio) else ratio for ratio in ratios],
        "members_failing": len(building.failing),
        "members_unchecked": int((building.member_state == UNCHECKED).sum()),
        "members": member_results(schedules),
    }


def write_outcome(report: Report, building: Building) -> None:
    entries, schedules = building.job.entries, Schedules(building)
    ratios = building.ratio[building.governing]
    unrated = np.where(building.member_state == INADEQUATE, np.inf, -1)
    worst = int(building.governing[np.where(np.isnan(ratios), unrated, ratios).argmax()])
    has_labels = any(member.name.label for member in building.job.members)
    write_answer(report, building, worst)
    report.downloads.append(
        Download(
            msg("table.download"),
            "qitaa-table.csv",
            "text/csv",
            Rows(building, np.arange(len(entries))).as_csv,
        )
    )
    if building.failing and has_labels:
        report.heading("table.failures")
        _add_table(
            report,
            "table.failing_members",
            Members(schedules, building.failing, ("works", "size", "shear", "remarks")),
        )
    write_schedules(report, schedules)
    report.heading("table.results")
    _write_method(report, building)
    if has_labels:
        _add_table(report, "table.by_member", Members(schedules, building.worst_first, MEMBER_COLUMNS))
    own = len(entries.file.forces)
    if len(entries) > own:
        _add_table(report, "table.combined_rows", Rows(building, np.arange(own, len(entries))))
    _add_table(report, "table.all_rows", Rows(building, np.arange(own)))
    if not math.isnan(building.ratio[worst]):
        _write_governing(report, building, worst)
    _publish(report, schedules, worst)
