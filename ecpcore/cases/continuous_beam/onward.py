"""Carries each support's reaction to a column, or to a frame as its point loads."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from ecpcore.cases.continuous_beam.coefficients import write_forces
from ecpcore.frames.analysis.combinations import UNSPLIT
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.design.whole import Design
from ecpcore.frames.model import listed
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.items import Cell, Link
from ecpcore.report.model import Report
from ecpcore.rules.combinations import LATERAL_KINDS
from ecpcore.rules.frames import INNER_SHEARS
from ecpcore.sections.links import as_typed
from ecpcore.units import FORCE, SPAN, STRESS, Amount
from ecpcore.words import msg

_UPWARD = 1
_SPAN, _HEIGHT, _BEAMS = Amount(12_000.0, SPAN), Amount(5000.0, SPAN), 3
_TRIAL_FRAME = {
    "template": "two-hinged",
    "span": _SPAN,
    "height": _HEIGHT,
    "points": _BEAMS,
    "self_weight": "yes",
}
_SYMBOLS = {"P_dead": "`D`", "P_live": "`L`", "P": "`U`"}


def _by_coefficients(total: float, spans: Sequence[float]) -> Floats:
    """The reactions of this much load, spread evenly."""
    return np.array(write_forces(Report(), spans, total / sum(spans), "-" * (len(spans) + 1)).reactions)


def _reactions(design: Design, spans: Sequence[float] | None) -> tuple[dict[str, Floats], Floats]:
    """At each node: the loads to carry, by their fields' names; and the least ultimate reaction."""
    structure = design.analysis.structure
    envelope = structure.ultimate(design.analysis.solver.solution)
    by_case = envelope.reactions[:, _UPWARD].T
    if structure.has(*UNSPLIT):
        worst = {"P": envelope.greatest(by_case)}
        totals = {"P": (envelope.all_on @ by_case).sum()}
    else:
        kinds = np.array([case.kind for case in envelope.cases])
        dead, live = by_case[kinds == "dead"], by_case[kinds == "live"]
        worst = {"P_dead": dead.sum(axis=0), "P_live": np.maximum(live, 0).sum(axis=0)}
        totals = {"P_dead": dead.sum(), "P_live": live.sum()}
    if spans:
        worst = {name: np.maximum(own, _by_coefficients(totals[name], spans)) for name, own in worst.items()}
    return worst, -envelope.greatest(-by_case)


def _links(design: Design, loads: Mapping[str, Amount], nodes: str, units: str) -> list[Link]:
    materials = design.settings.materials
    inputs = {**loads, "fcu": Amount(materials.fcu, STRESS), "fy": Amount(materials.grade, STRESS)}
    on_frame = msg("onward.frame", count=_BEAMS, nodes=nodes, span=_SPAN)
    return [
        Link(msg("onward.column", nodes=nodes), "axial", as_typed(inputs, units)),
        Link(on_frame, "frame", as_typed(_TRIAL_FRAME | inputs, units)),
    ]


def write_onward(report: Report, design: Design, spans: Sequence[float] | None) -> None:
    """`spans` are given if the coefficients were used. The heaviest support's links stand by the answer."""
    if report.failures:
        return
    report.heading("onward.head.beam")
    if design.analysis.structure.has(*LATERAL_KINDS):
        report.note(msg("onward.note.lateral"))
        return
    worst, least = _reactions(design, spans)
    alike: dict[tuple[int, ...], list[str]] = defaultdict(list)
    lifted = []
    for at, node in enumerate(design.frame.nodes):
        forces = tuple(round(float(own[at])) for own in worst.values())
        if node in design.frame.supports and round(float(least[at])) < 0:
            lifted.append(node)
        elif node in design.frame.supports and any(forces):
            alike[forces].append(node)
    report.note(msg("onward.note.unsplit" if "P" in worst else "onward.note.split"))
    if spans:
        report.note(msg("onward.note.coefficients"), INNER_SHEARS)
    rows: list[list[Cell]] = []
    for forces, nodes in alike.items():
        loads = {name: Amount(float(force), FORCE) for name, force in zip(worst, forces, strict=True)}
        links = _links(design, loads, listed(nodes), report.voice.units)
        rows.append(
            [
                listed(nodes),
                *loads.values(),
                *(Link(msg("onward.open"), one.case, one.inputs) for one in links),
            ]
        )
        if forces == max(alike, key=sum):
            report.links += links
    add_table(
        report, "onward", f"support {' '.join(map(_SYMBOLS.__getitem__, worst))} to_column to_frame", rows
    )
    report.note(msg("onward.note.alone"))
    if lifted:
        report.note(msg("onward.note.lifted", nodes=listed(lifted)))
