"""The analysis on the sheet: its method, and the members' peaks."""

from functools import partial

import numpy as np

from ecpcore.frames.analysis.diagrams import M, N, Q
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.analysis.stiffness import Solver
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.design.whole import Design
from ecpcore.frames.model import listed
from ecpcore.frames.sheet.loading import write_combinations
from ecpcore.frames.sheet.reactions import cleaned, write_reactions
from ecpcore.frames.sheet.tables import MAX_ROWS, write_model
from ecpcore.report.items import Cell, Download, Table
from ecpcore.report.model import Report
from ecpcore.report.spreadsheet import to_csv
from ecpcore.rules.frames import CRACKED_ANALYSIS, CRACKED_STIFFNESS, CRACKING_PULL
from ecpcore.units import FORCE, MOMENT, SIZE, SPAN, Amount, Quantity
from ecpcore.words import msg

_MEMBER_COLUMNS = ("M_start", "M_end", "M_max", "M_min", "Q_abs_max", "N_max", "N_min")


def _write_members(report: Report, solver: Solver, envelope: Envelope) -> None:
    frame, profiles = solver.frame, solver.profiles
    low, high = envelope.extremes()
    peak = np.maximum(high, -low)
    noise = 1e-9 * max(float(peak[:M].max()), float(peak[M].max()) / frame.extent())
    start, end = (envelope.all_on @ forces[M] for forces in envelope.diagrams.at_ends())
    moments = {"M_abs_max": peak[M], "M_max": high[M], "M_min": low[M], "M_start": start, "M_end": end}
    forces = {"Q_abs_max": peak[Q], "N_abs_max": peak[N], "N_max": high[N], "N_min": low[N]}
    columns: dict[str, tuple[list[float], Quantity]] = {
        **{name: (cleaned(row, noise * frame.extent()).tolist(), MOMENT) for name, row in moments.items()},
        **{name: (cleaned(row, noise).tolist(), FORCE) for name, row in forces.items()},
        "length": (solver.axes[:, 2].tolist(), SPAN),
        "b": ([profile.b for profile in profiles], SIZE),
        "t": ([profile.t for profile in profiles], SIZE),
    }
    if not report.is_analysis:
        columns["t_start"] = [profile.t_start for profile in profiles], SIZE
        columns["t_end"] = [profile.t_end for profile in profiles], SIZE
    members = {
        member.name: {name: Amount(values[at], quantity) for name, (values, quantity) in columns.items()}
        for at, member in enumerate(frame.members)
    }
    report.values["members"] = {name: dict(own) for name, own in members.items()}
    for name in ("M_abs_max", "Q_abs_max", "N_abs_max"):
        report.values[name] = Amount(max(columns[name][0]), columns[name][1])
    rows: list[list[Cell]] = [
        [name, *(own[key] for key in _MEMBER_COLUMNS)] for name, own in list(members.items())[:MAX_ROWS]
    ]
    header = [msg(f"frame.col.{key}") for key in ("member", *_MEMBER_COLUMNS)]
    report.items.append(Table(msg("frame.table.members"), header, rows))
    report.note(msg("frame.note.signs"))
    if len(members) > MAX_ROWS:
        report.note(msg("frame.note.more_rows", shown=MAX_ROWS, count=len(members)))
    build = partial(_members_csv, members, report.voice.units)
    report.downloads.append(Download(msg("frame.download.forces"), "member-forces.csv", "text/csv", build))


def _members_csv(members: dict[str, dict[str, Amount]], units: str) -> bytes:
    header = [
        f"{name} ({amount.quantity.label(units)})" for name, amount in next(iter(members.values())).items()
    ]
    rows: list[list[str | float]] = [
        [name, *(round(amount.quantity.to_user(amount.value, units), 4) for amount in own.values())]
        for name, own in members.items()
    ]
    return to_csv([["member", *header], *rows])


def _write_opening(report: Report, structure: Structure) -> None:
    report.progress(msg("frame.stage.sheet"), 0.9)
    write_model(report, structure.frame)
    report.heading("frame.head.analysis")
    report.note(msg("frame.note.method"))


def write_analysis(report: Report, structure: Structure, solver: Solver, envelope: Envelope) -> None:
    """Of a frame that is not designed."""
    _write_opening(report, structure)
    report.note(msg("frame.note.gross"))
    write_combinations(report, structure)
    write_reactions(report, structure, solver, envelope)
    _write_members(report, solver, envelope)


def write_design_analysis(report: Report, design: Design) -> None:
    """The members' forces are of the first order. The least and greatest reactions take in the sway."""
    analysis, structure = design.analysis, design.analysis.structure
    _write_opening(report, structure)
    if CRACKED_ANALYSIS.under(report.edition):
        report.note(msg("frame.note.cracked", **CRACKED_STIFFNESS.value), CRACKED_STIFFNESS)
    else:
        report.note(msg("frame.note.gross"))
    if analysis.pulled:
        report.note(
            msg("frame.note.pulled", names=listed(one.name for one in analysis.pulled)), CRACKING_PULL
        )
    write_combinations(report, structure)
    write_reactions(report, structure, analysis.solver, design.result.sway.envelope)
    _write_members(report, analysis.solver, analysis.envelope)
