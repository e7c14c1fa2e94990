"""The analysis on the sheet: combinations, reactions, the equilibrium check and the members' peaks."""

import math
from collections.abc import Sequence
from functools import partial

import numpy as np

from ecpcore.frames.analysis.diagrams import M, N, Q
from ecpcore.frames.analysis.envelope import FACTORS, Analysis
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.model import RESTRAINTS, Frame
from ecpcore.frames.sheet.tables import MAX_ROWS, write_model
from ecpcore.report.formula import symbol
from ecpcore.report.items import Cell, Download, Table
from ecpcore.report.model import Report
from ecpcore.report.spreadsheet import to_csv
from ecpcore.rules.loads import DEAD_FACTOR, LEAST_DEAD_FACTOR, LIVE_FACTOR, TOTAL_FACTOR
from ecpcore.units import FORCE, MOMENT, SIZE, SPAN, Amount, Quantity
from ecpcore.words import Message, msg

# Beyond this share of the frame's size, a joint has moved too far for a first-order analysis.
LARGE_DISPLACEMENT = 1 / 100
_FACTOR_RULES = {"dead": DEAD_FACTOR, "live": LIVE_FACTOR, "total": TOTAL_FACTOR}
_DIRECTIONS = (FORCE, FORCE, MOMENT)
_MEMBER_COLUMNS = ("M_start", "M_end", "M_max", "M_min", "Q_abs_max", "N_max", "N_min")


def _cleaned(values: Floats, noise: float) -> Floats:
    """Rounding error is dropped, so that a zero is zero and twins are equal."""
    return np.round(values, -math.ceil(math.log10(noise + 1e-9))) + 0.0


def _amounts(row: Sequence[float]) -> list[Amount]:
    return [Amount(value, quantity) for value, quantity in zip(row, _DIRECTIONS, strict=True)]


def _write_loading(report: Report, structure: Structure, analysis: Analysis) -> None:
    kinds = {kind for kind, _ in analysis.solution.cases}
    report.heading("frame.head.analysis")
    report.note(msg("frame.note.method"))
    for kind, factor in FACTORS.items():
        if kind in kinds:
            report.note(
                msg("frame.note.factor", kind=msg(f"frame.case.{kind}"), factor=factor),
                _FACTOR_RULES.get(kind),
            )
    report.note(msg("frame.note.self_weight" if structure.frame.self_weight else "frame.note.no_self_weight"))
    if "live" in kinds:
        key = (
            "frame.note.live_together"
            if len(analysis.factors) <= 2 or structure.groups is None
            else "frame.note.live_patterned"
        )
        report.note(msg(key, count=len(analysis.factors)))
    if "dead" in kinds and structure.least_dead != FACTORS["dead"]:
        report.note(msg("frame.note.least_dead", factor=structure.least_dead), LEAST_DEAD_FACTOR)
    elif "dead" in kinds and len(kinds) > 1:
        report.note(msg("frame.note.full_dead"))


def _write_reactions(report: Report, frame: Frame, analysis: Analysis) -> None:
    everything = analysis.reactions()
    scale = max(
        float(np.abs(everything[:, :2]).max()), float(np.abs(everything[:, 2]).max()) / frame.extent()
    )
    everything = _cleaned(everything, 1e-9 * scale)
    everything[:, 2] = _cleaned(everything[:, 2], 1e-9 * scale * frame.extent())
    index = {name: at for at, name in enumerate(frame.nodes)}
    reactions, rows = {}, list[list[Cell]]()
    for node, kind in frame.supports.items():
        own = everything[index[node]]
        reactions[node] = _amounts(own[:, 0].tolist())
        if len(rows) < MAX_ROWS:
            loadings = {"all_loads": own[:, 0], "least": own.min(axis=1), "greatest": own.max(axis=1)}
            for key, values in list(loadings.items())[: 3 if own.shape[1] > 1 else 1]:
                held = zip(_amounts(values.tolist()), RESTRAINTS[kind], strict=True)
                rows.append([node, msg(f"frame.{key}"), *(value if holds else "–" for value, holds in held)])
        if own[1].min() < 0 and len(report.warnings) < 5:
            report.warnings.append(msg("frame.warning.uplift", node=node, force=Amount(-own[1].min(), FORCE)))
    report.values["reactions"] = reactions
    header: list[Message | str] = [msg("frame.col.support"), msg("frame.col.loading"), "Rx", "Ry", "M"]
    report.items.append(Table(msg("frame.table.reactions"), header, rows))
    _write_equilibrium(report, frame, analysis, scale)


def _write_equilibrium(report: Report, frame: Frame, analysis: Analysis, scale: float) -> None:
    """The loads are summed as they were typed, apart from the solver that found the reactions."""
    solution, factors = analysis.solution, analysis.factors[0]
    arms = np.array([1, 1, frame.extent()])
    loads, reactions = solution.load_sum @ factors / arms, solution.reaction_sum @ factors / arms
    scale = max(scale, float(np.abs(analysis.diagrams.terms[..., 0][:M]).max()), 1.0)
    columns = [
        _amounts((_cleaned(sums, 1e-8 * scale) * arms).tolist())
        for sums in (loads, reactions, loads + reactions)
    ]
    rows = [[name, *cells] for name, *cells in zip(("Fx", "Fy", "M"), *columns, strict=True)]
    header: list[Message | str] = ["Σ", *(msg(f"frame.col.{key}") for key in ("loads", "reactions", "sum"))]
    report.items.append(Table(msg("frame.table.equilibrium", node=next(iter(frame.nodes))), header, rows))
    error = float(np.abs(loads + reactions).max()) / scale
    report.check(
        "frame.check.equilibrium",
        symbol("ΔF", round(error, 9) * scale, FORCE),
        symbol("", 1e-5 * scale, FORCE),
    )
    moved = np.hypot(*(solution.displacements[:, :2] @ analysis.factors.T).transpose(1, 0, 2)).max(axis=1)
    if moved.max() > LARGE_DISPLACEMENT * frame.extent():
        node = list(frame.nodes)[int(moved.argmax())]
        report.warnings.append(msg("frame.warning.flexible", node=node, distance=Amount(moved.max(), SIZE)))


def _write_members(
    report: Report, frame: Frame, sizes: Sequence[tuple[float, float]], analysis: Analysis
) -> None:
    low, high = analysis.diagrams.extremes()
    peak = np.maximum(high, -low)
    noise = 1e-9 * max(float(peak[:M].max()), float(peak[M].max()) / frame.extent())
    start, end = analysis.diagrams.end_moments()
    moments = {"M_abs_max": peak[M], "M_max": high[M], "M_min": low[M], "M_start": start, "M_end": end}
    forces = {"Q_abs_max": peak[Q], "N_abs_max": peak[N], "N_max": high[N], "N_min": low[N]}
    columns: dict[str, tuple[list[float], Quantity]] = {
        **{name: (_cleaned(row, noise * frame.extent()).tolist(), MOMENT) for name, row in moments.items()},
        **{name: (_cleaned(row, noise).tolist(), FORCE) for name, row in forces.items()},
        "length": ([frame.length(member) for member in frame.members], SPAN),
        "b": ([b for b, _ in sizes], SIZE),
        "t": ([t for _, t in sizes], SIZE),
    }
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


def write_analysis(
    report: Report, structure: Structure, sizes: Sequence[tuple[float, float]], analysis: Analysis
) -> None:
    report.progress(msg("frame.stage.sheet"), 0.9)
    write_model(report, structure.frame)
    _write_loading(report, structure, analysis)
    _write_reactions(report, structure.frame, analysis)
    _write_members(report, structure.frame, sizes, analysis)
