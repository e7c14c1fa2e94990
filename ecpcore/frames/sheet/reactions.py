"""Reactions and displacements on the sheet, and the check that the reactions balance the loads."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ecpcore.frames.analysis.combinations import LETTERS, UNSPLIT
from ecpcore.frames.analysis.diagrams import M
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.loading import about_first_node
from ecpcore.frames.analysis.stiffness import Solver
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.model import RESTRAINTS, Frame, listed
from ecpcore.frames.sheet.tables import MAX_ROWS, add_table
from ecpcore.report.formula import symbol
from ecpcore.report.items import Cell, Table
from ecpcore.report.model import Report
from ecpcore.rules.loads import TOTAL_FACTOR, UNSPLIT_WORKING
from ecpcore.units import BAR, FORCE, MOMENT, NUMBER, SIZE, Amount
from ecpcore.words import Message, msg

# Beyond this share of the frame's size, a joint has moved too far for a first-order analysis.
LARGE_DISPLACEMENT = 1 / 100
_DIRECTIONS = (FORCE, FORCE, MOMENT)
# Movements are in millimetres in both unit systems, as bars are.
MOVEMENT = BAR
_MOST_UPLIFTS = 5
_MOST_MOVES_SHOWN = 30


def cleaned(values: Floats, noise: float) -> Floats:
    """Rounding error is dropped, so that a zero is zero and twins are equal."""
    return np.round(values, -math.ceil(math.log10(noise + 1e-9))) + 0.0


def _amounts(row: Sequence[float]) -> list[Amount]:
    return [Amount(value, quantity) for value, quantity in zip(row, _DIRECTIONS, strict=True)]


def _at_supports(frame: Frame, reactions: Floats) -> dict[str, list[Amount]]:
    arms = np.array([1, 1, frame.extent()])
    noises = 1e-9 * float(np.abs(reactions / arms).max()) * arms
    rows = np.column_stack(
        [cleaned(column, noise) for column, noise in zip(reactions.T, noises, strict=True)]
    )
    by_node = dict(zip(frame.nodes, rows, strict=True))
    return {node: _amounts(by_node[node].tolist()) for node in frame.supports}


def _write_table(report: Report, name: str, frame: Frame, loadings: Mapping[str, Floats]) -> None:
    """A loading's name is a key of the words, or else a formula."""
    columns = {key: _at_supports(frame, reactions) for key, reactions in loadings.items()}
    rows: list[list[Cell]] = []
    for node, kind in list(frame.supports.items())[: MAX_ROWS // len(columns)]:
        for key, reactions in columns.items():
            held = [
                value if holds else "–"
                for value, holds in zip(reactions[node], RESTRAINTS[kind], strict=True)
            ]
            rows.append([node, msg(key) if key.startswith("frame") else key, *held])
    add_table(report, name, "support loading `Rx` `Ry` `M`", rows)


def _write_ultimate(report: Report, frame: Frame, envelope: Envelope) -> None:
    by_case = np.moveaxis(envelope.reactions, 2, 0)
    all_on, least, greatest = (
        envelope.reactions @ envelope.all_on,
        -envelope.greatest(-by_case),
        envelope.greatest(by_case),
    )
    report.values["reactions"] = _at_supports(frame, all_on)
    loadings = {"frame.all_loads": all_on}
    if not np.allclose(least, greatest, rtol=1e-3, atol=1.0):
        loadings |= {"frame.least": least, "frame.greatest": greatest}
    _write_table(report, "reactions", frame, loadings)
    lifted = [(node, -y.value) for node, (_, y, _) in _at_supports(frame, least).items() if y.value < 0]
    for node, force in lifted[:_MOST_UPLIFTS]:
        report.warn(msg("frame.warning.uplift", node=node, force=Amount(force, FORCE)))
    if lifted:
        report.leave_unchecked("held_down", nodes=listed(node for node, _ in lifted))


def write_working(report: Report, structure: Structure, solver: Solver) -> None:
    """For the footings: the dead and the live load apart, where the loads tell them apart."""
    frame, solution, cases = structure.frame, solver.solution, structure.cases.listed
    working = structure.working(solution)
    loadings = {working.recipes[0].formula(): solution.reactions @ working.all_on}
    report.values["reactions_service"] = _at_supports(frame, solution.reactions @ working.all_on)
    if not structure.has(*UNSPLIT):
        for kind in ("dead", "live"):
            own = solution.reactions @ np.array([float(case.kind == kind) for case in cases])
            report.values[f"reactions_{kind}"] = _at_supports(frame, own)
            if structure.has(kind):
                loadings[LETTERS[kind]] = own
    for index, case in enumerate(cases):
        if case.kind == "wind":
            loadings[f"W({case.group})" if case.group else "±W"] = solution.reactions[..., index]
    if structure.has("ultimate"):
        report.note(msg("frame.note.ultimate_at_work", factor=TOTAL_FACTOR.value), UNSPLIT_WORKING)
    _write_table(report, "working", frame, loadings)

    moved = (solution.displacements @ working.all_on).round(12) + 0.0
    report.values["displacements"] = {
        node: [Amount(x, MOVEMENT), Amount(y, MOVEMENT), Amount(turn, NUMBER)]
        for node, (x, y, turn) in zip(frame.nodes, moved.tolist(), strict=True)
    }
    rows: list[list[Cell]] = [
        [node, Amount(round(x, 2), MOVEMENT), Amount(round(y, 2), MOVEMENT), Amount(round(turn, 5))]
        for node, (x, y, turn) in zip(frame.nodes, moved[:_MOST_MOVES_SHOWN].tolist(), strict=False)
        if node not in frame.supports
    ]
    add_table(report, "displacements", "node `dx` `dy` rotation", rows)


def _write_equilibrium(report: Report, structure: Structure, solver: Solver) -> None:
    """The loads are summed as they were typed, apart from the solver. The check takes in every load case."""
    frame, solution = structure.frame, solver.solution
    arms, factors = np.array([[1], [1], [frame.extent()]]), structure.ultimate(solution).all_on
    loads, reactions = solver.loading.resultant / arms, about_first_node(frame, solution.reactions) / arms
    forces = float(np.abs(solution.diagrams.terms[:M, ..., 0]).max())
    scale = max(forces, float(np.abs(solution.reactions / arms).max()), 1.0)
    columns = [
        _amounts((cleaned(sums @ factors, 1e-8 * scale) * arms[:, 0]).tolist())
        for sums in (loads, reactions, loads + reactions)
    ]
    rows = [[name, *cells] for name, *cells in zip(("Fx", "Fy", "M"), *columns, strict=True)]
    header: list[Message | str] = ["Σ", *(msg(f"frame.col.{key}") for key in ("loads", "reactions", "sum"))]
    report.items.append(Table(msg("frame.table.equilibrium", node=next(iter(frame.nodes))), header, rows))
    error = round(float(np.abs(loads + reactions).max()) / scale, 9)
    report.check(
        "frame.check.equilibrium", symbol("ΔF", error * scale, FORCE), symbol("", 1e-5 * scale, FORCE)
    )


def _warn_if_flexible(report: Report, structure: Structure, solver: Solver) -> None:
    envelope = structure.ultimate(solver.solution)
    by_case = np.moveaxis(solver.solution.displacements[:, :2], 2, 0)
    moved = np.hypot(*np.maximum(envelope.greatest(by_case), envelope.greatest(-by_case)).T)
    if moved.max() > LARGE_DISPLACEMENT * structure.frame.extent():
        node = list(structure.frame.nodes)[int(moved.argmax())]
        report.warn(msg("frame.warning.flexible", node=node, distance=Amount(moved.max(), SIZE)))


def write_reactions(report: Report, structure: Structure, solver: Solver, envelope: Envelope) -> None:
    _write_ultimate(report, structure.frame, envelope)
    _write_equilibrium(report, structure, solver)
    if report.is_analysis:
        _warn_if_flexible(report, structure, solver)
    write_working(report, structure, solver)
