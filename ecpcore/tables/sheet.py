"""The table case's sheet: how the table was read, what governs, and the governing row's proof."""

from collections.abc import Sequence

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.drawing.views import LoadsView
from ecpcore.inputs.numbers import excerpt
from ecpcore.mechanics.diagrams import interaction_curve
from ecpcore.mechanics.shape import Array
from ecpcore.mechanics.strength import Strength
from ecpcore.report.formula import symbol
from ecpcore.report.items import Cell, Download, Link, Table
from ecpcore.report.model import Report
from ecpcore.sections import figures
from ecpcore.sections.buckling import column_actions
from ecpcore.sections.detailing import check_detailing
from ecpcore.sections.links import load_inputs, section_inputs
from ecpcore.sections.proof import publish_layout, write_proof
from ecpcore.sections.sizing import size_label
from ecpcore.tables.checking import Checked, as_load
from ecpcore.tables.header import LOADS
from ecpcore.tables.reading import ForceTable
from ecpcore.tables.rows import Outcomes, Rows
from ecpcore.units import AREA
from ecpcore.words import Message, msg

_PREVIEW = 50
_DETAILING_WARNINGS = 12


def write_reading(report: Report, table: ForceTable) -> None:
    header = table.header
    report.heading("table.reading")

    def source(column: int | None) -> Cell:
        return "—" if column is None else f"{excerpt(header.titles[column].strip())} ({column + 1})"

    notes = (
        msg(f"choice.compression.{header.compression}"),
        msg("table.bends_depth"),
        msg("table.bends_width"),
    )
    rows: list[list[Cell]] = [
        [role, source(column), "—" if column is None else unit, note]
        for role, column, unit, note in zip(LOADS, header.loads, header.units, notes, strict=True)
    ]
    rows.append([msg("table.title.column"), source(header.label), "", ""])
    titles = [msg(f"table.title.{name}") for name in ("value", "source", "unit", "meaning")]
    report.items.append(Table(msg("table.read_as", count=len(table.numbers)), titles, rows))
    if header.units[0] in ("tonf", "kgf"):
        report.note(msg("table.tonne"))
    report.warnings += header.warnings
    pulled = int((table.loads[:, 0] < 0).sum())
    if 2 * pulled > len(table.numbers):
        report.warnings.append(msg("table.mostly_tension", count=pulled, total=len(table.numbers)))


def _name(report: Report, checked: Checked) -> str:
    size = "" if checked.section.polygon else size_label(checked.section.sizes, report.voice)
    return ", ".join(filter(None, (size, checked.trial.layout.label() if checked.trial else "")))


def _link_inputs(report: Report, checked: Checked, layout: Layout) -> dict[str, object]:
    section = checked.section
    outline: dict[str, object]
    if section.polygon:
        drawn = report.scratch()
        publish_layout(drawn, layout)
        outline = {"shape": "polygon", "section": drawn.section}
    else:
        outline = {"shape": section.shape, **section.sizes}
    outline["member"] = "column" if section.is_column else "beam"
    if section.is_restrained:
        outline["restrained"] = "yes"
    return section_inputs(section.brief, layout, outline, report.voice.units)


def _outcomes(report: Report, table: ForceTable, groups: Sequence[Checked]) -> Outcomes:
    utilisations, sections = np.empty(len(table.numbers)), np.empty(len(table.numbers), dtype=np.intp)
    for index, checked in enumerate(groups):
        utilisations[checked.rows], sections[checked.rows] = checked.utilisations, index
    inputs = [_link_inputs(report, one, one.trial.layout) if one.trial else None for one in groups]
    return Outcomes(
        table, utilisations, sections, [_name(report, one) for one in groups], inputs, report.voice
    )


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


def _write_governing(report: Report, table: ForceTable, checked: Checked, inputs: dict[str, object]) -> None:
    assert checked.trial
    trial, row = checked.trial, checked.governing
    brief, load = checked.section.brief, as_load(table.loads[row])
    strength = brief.materials.strength_of(trial.layout.shape)
    proof = report.scratch()
    proof.heading("table.governing", row=table.numbers[row], section=_name(report, checked))
    column_actions(proof, brief, strength.shape, load)
    write_proof(proof, strength, trial)
    proof.failures.clear()
    report.absorb(proof)
    report.values["As_provided"] = symbol("A_s", trial.layout.area(), AREA)
    figures.add_section(report, trial.layout)
    _add_load_figures(report, strength, trial.layout, table.loads[checked.rows], checked.utilisations)
    report.links.append(
        Link(msg("table.open_governing"), "capacity", load_inputs(load, report.voice.units) | inputs)
    )


def _warn_of_detailing(report: Report, groups: Sequence[Checked], names: Sequence[str]) -> None:
    breaches: dict[str, Message] = {}
    for checked, name in zip(groups, names, strict=True):
        if checked.trial and checked.section.has_bars:
            trial = report.scratch()
            strength = checked.section.brief.materials.strength_of(checked.trial.layout.shape)
            check_detailing(trial, strength, checked.trial, checked.section, checked.min_ratio)
            report.not_checked += [text for text in trial.not_checked if text not in report.not_checked]
            for warning in trial.breaches:
                named = msg("table.in_section", labels=name, problem=warning)
                breaches[report.voice.say(named)] = named
    for breach in list(breaches.values())[:_DETAILING_WARNINGS]:
        report.breach(breach)
    if len(breaches) > _DETAILING_WARNINGS:
        report.warnings.append(msg("table.more_warnings", count=len(breaches) - _DETAILING_WARNINGS))


def write_outcomes(report: Report, table: ForceTable, groups: Sequence[Checked]) -> None:
    if not all(checked.section.brief.buckling for checked in groups):
        report.leave_unchecked("buckling")
    outcomes, total = _outcomes(report, table, groups), len(table.numbers)
    governing = outcomes.governing_rows()
    worst, failing = int(governing[0]), int((outcomes.severity > 1).sum())
    section = int(outcomes.sections[worst])
    place = " · ".join(filter(None, (str(table.numbers[worst]), table.labels[worst], table.contexts[worst])))
    report.fact("table.rows_passing", f"{total - failing} / {total}")
    report.fact("answer.size" if len(groups) == 1 else "table.governing_section", outcomes.names[section])
    report.fact("table.governing_row", place)
    if failing:
        report.failures.append(msg("table.rows_fail", count=failing, total=total, row=table.numbers[worst]))
    for checked, name in zip(groups, outcomes.names, strict=True):
        if checked.problem:
            report.failures.append(msg("table.in_section", labels=name, problem=checked.problem))
        elif not checked.section.has_bars and checked.utilisations.max() > 1:
            report.failures.append(msg("table.in_section", labels=name, problem=msg("table.no_bars_enough")))
    _warn_of_detailing(report, groups, outcomes.names)
    report.heading("table.results")
    tables = {"table.by_column": governing} if table.header.label is not None else {}
    for caption, chosen in (tables | {"table.all_rows": np.arange(total)}).items():
        rows = Rows(outcomes, chosen)
        report.items.append(Table(msg(caption), rows.header, rows, _PREVIEW))
    if inputs := outcomes.inputs[section]:
        _write_governing(report, table, groups[section], inputs)
        report.values["utilisation"] = symbol("U", outcomes.utilisations[worst])
    ratios = [None if ratio != ratio else ratio for ratio in outcomes.utilisations.tolist()]
    report.values |= {
        "rows": total,
        "rows_failing": failing,
        "governing_row": table.numbers[worst],
        "utilisations": ratios,
    }
    report.downloads.append(Download(msg("table.download"), "qitaa-table.csv", "text/csv", outcomes.as_csv))
