"""What a continuous beam adds to a frame's sheet."""

from collections.abc import Sequence
from itertools import pairwise

from ecpcore.cases.continuous_beam.coefficients import has_heavy_live_load, uniform_load, write_forces
from ecpcore.cases.frame.templates import UNIFORM_LOADS
from ecpcore.frames.analysis.combinations import FACTORS
from ecpcore.frames.analysis.diagrams import M, Q
from ecpcore.frames.detailing.steel import Bar, BarKind
from ecpcore.frames.elements import Element, End, Side
from ecpcore.frames.plans import Plans
from ecpcore.frames.sheet.reactions import write_working
from ecpcore.frames.sheet.tables import add_table
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import Formula, symbol
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules.frames import SPAN_RATIO, TOP_REACH
from ecpcore.rules.loads import CONCRETE_WEIGHT, DEAD_FACTOR
from ecpcore.units import FORCE, LINE_LOAD, MOMENT, SPAN, Amount
from ecpcore.words import msg


def write_coefficients(report: Report, values: Values, plans: Plans) -> None:
    design = plans.design
    report.heading("beam.head.coefficients")
    report.note(msg("beam.note.valid"), SPAN_RATIO)
    parts: list[Formula] = [
        load if case == "ultimate" else FACTORS[case] * load
        for name, case in UNIFORM_LOADS.items()
        if values.get(name)
        for load in [symbol(name, values[name], LINE_LOAD)]
    ]
    if design.frame.self_weight:
        b, t, *_ = design.analysis.solver.profiles[0]
        parts.append(
            FACTORS["dead"]
            * report.let("w_own", CONCRETE_WEIGHT.value * b * t, LINE_LOAD, "frame.note.self_weight")
        )
    else:
        report.note(msg("frame.note.no_self_weight"))
    report.let("w_u", sum(parts[1:], parts[0]), LINE_LOAD, "beam.ultimate_load", DEAD_FACTOR)
    write_forces(report, values["spans"], uniform_load(design.analysis.envelope), list(design.frame.supports))
    report.note(msg("beam.note.diagrams"))
    if has_heavy_live_load(values):
        report.breach(msg("beam.warning.heavy_live"))
    write_working(report, design.analysis.structure, design.analysis.solver)


def publish_forces(report: Report, plans: Plans) -> None:
    design = plans.design
    low, high = design.analysis.envelope.extremes()
    hogging = dict.fromkeys(design.frame.supports, 0.0)
    sagging = []
    for at, (element, diagram) in enumerate(design.analysis.diagrams.items()):
        ends = diagram.at([0.0, element.length])[M]
        for node, moment in zip(element.nodes, ends.min(axis=0).tolist(), strict=True):
            if node in hogging:
                hogging[node] = max(hogging[node], round(-moment, 2))
        if all(node in hogging for node in element.nodes):
            sagging.append(max(0.0, float(high[M, at])))
    report.values |= {
        "M_supports": [Amount(moment, MOMENT) for moment in hogging.values()],
        "M_spans": [Amount(moment, MOMENT) for moment in sagging],
        "M_hogging": Amount(max(0.0, round(-float(low[M].min()), 2)), MOMENT),
        "M_sagging": Amount(max(sagging), MOMENT),
        "Q_max": Amount(max(float(high[Q].max()), -float(low[Q].min())), FORCE),
    }


def _reach(bars: Sequence[Bar], element: Element, side: Side, end: End, face: float) -> float | None:
    """From a support's face: how far its top bars go, or how near the shortest bottom bars come."""
    spans = []
    for bar in bars:
        if bar.kind == BarKind.MAIN and element in bar.elements:
            first, second = max(pairwise(bar.points), key=lambda leg: abs((leg[1] - leg[0]).real))
            if first.imag * side > 0:
                spans.append(
                    sorted(element.from_end(end, element.local(p).real) - face for p in (first, second))
                )
    if side == Side.TOP:
        return min((far for near, far in spans if near <= 0 < far), default=None)
    middle = element.length / 2 - face
    return max((near for near, far in spans if 0 < near < middle < far), default=None)


def write_curtailment(report: Report, plans: Plans) -> None:
    report.heading("beam.head.curtailment")
    report.note(msg("beam.note.curtailment"), TOP_REACH)
    rows: list[list[Cell]] = []
    for element, proof in plans.detail.steel.proofs.items():
        demand = proof.cuts.demand
        for end, ruled in demand.ruled_lengths.items():
            face = demand.body.zones[end]
            row: list[Cell] = [msg("frame.at_node", name=element.name, node=element.nodes[end])]
            top = min(ruled.top, element.length - face)
            for side, by_rule in ((Side.TOP, top), (Side.BOTTOM, ruled.bottom)):
                row.append(Amount(round(by_rule, -1), SPAN))
                drawn = _reach(plans.detail.steel.bars, element, side, end, face)
                if drawn is None or drawn > element.length - 2 * face:
                    row.append(msg("beam.runs_on"))
                else:
                    row.append(Amount(round(drawn, -1), SPAN))
            rows.append(row)
    add_table(report, "curtailment", "place top_rule top_drawn bottom_rule bottom_drawn", rows)
