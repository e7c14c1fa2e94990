"""The case's fields, its steps and its examples."""

from dataclasses import replace
from functools import partial

from ecpcore.cases import Case, Example, structure_fields
from ecpcore.cases.continuous_beam import coefficients, inputs, onward, sheet
from ecpcore.cases.fields import FCU, FY
from ecpcore.errors import InputError
from ecpcore.frames.analysis.structure import prepare
from ecpcore.frames.design.settings import AtSupports, Curtailment
from ecpcore.frames.design.whole import design_frame
from ecpcore.frames.elements import Side
from ecpcore.frames.finding import find_elements
from ecpcore.frames.plans import Plans, make_plans
from ecpcore.frames.sheet import figures, forces
from ecpcore.frames.sheet.design import write_design
from ecpcore.frames.sheet.detailing import write_detailing
from ecpcore.frames.sheet.leeway import allow_hand_depths
from ecpcore.frames.sheet.sections import bars_of
from ecpcore.frames.sheet.sizes import size_of
from ecpcore.inputs.fields import Choice, Number, Values
from ecpcore.report.model import Report
from ecpcore.rules.frames import BOTTOM_STOP, TOP_REACH
from ecpcore.rules.reinforcement import MIN_HANGER
from ecpcore.units import LINE_LOAD, SIZE, SPAN, Amount
from ecpcore.words import msg

FIELDS = (
    inputs.SPANS,
    *(Number(name=name, quantity=LINE_LOAD, low=0, high=2000) for name in ("w_dead", "w_live", "w")),
    inputs.LOADS,
    structure_fields.SELF_WEIGHT,
    Number(name="b", symbol="b", quantity=SIZE, low=120, high=3000, required=True),
    Number(name="t", symbol="t", quantity=SIZE, low=150, high=5000),
    *structure_fields.SLAB,
    FCU,
    FY,
    Choice(name="method", choices=("auto", "coefficients", "analysis"), default="auto"),
    Choice(name="shape", choices=("T", "L"), default="T", advanced=True),
    *(
        Number(name=f"overhang_{end}", quantity=SPAN, low=0, high=10, advanced=True)
        for end in ("left", "right")
    ),
    structure_fields.DIAGRAMS,
    Number(name="top_end", low=0.05, high=0.5, default=TOP_REACH.value["end"], advanced=True),
    Number(name="top_inner", low=0.05, high=0.5, default=TOP_REACH.value["inner"], advanced=True),
    Number(name="bottom_end", low=0, high=0.4, default=BOTTOM_STOP.value["end"], advanced=True),
    Number(name="bottom_inner", low=0, high=0.4, default=BOTTOM_STOP.value["inner"], advanced=True),
    *structure_fields.DETAILING,
)


def _uses_coefficients(values: Values, report: Report) -> bool:
    is_uniform = not any(values.get(name) for name in ("loads", "overhang_left", "overhang_right"))
    is_valid = is_uniform and coefficients.suits(values["spans"])
    if not is_valid and values["method"] == "coefficients":
        report.warnings.append(msg("beam.warning.not_valid"))
    if values["method"] == "auto":
        return is_valid and not coefficients.has_heavy_live_load(values)
    return is_valid and values["method"] == "coefficients"


def _check_lengths(values: Values) -> None:
    width = values["support_width"]
    if min(values["spans"]) < 2 * width:
        raise InputError("support_width", msg("beam.error.support_width"))
    for name in ("overhang_left", "overhang_right"):
        if 0 < values.get(name, 0) < 1.2 * width:
            raise InputError(name, msg("beam.error.overhang", least=Amount(1.2 * width, SPAN)))


def _write_answer(report: Report, plans: Plans, by_coefficients: bool) -> None:
    body = next(iter(plans.design.result.bodies.values()))
    report.values |= {"t": Amount(body.t, SIZE), "method": "coefficients" if by_coefficients else "analysis"}
    allow_hand_depths(report, "t", plans.design)
    report.fact("beam.answer.section", size_of(body, report.voice.units))
    for side, key in ((Side.TOP, "beam.answer.top"), (Side.BOTTOM, "beam.answer.bottom")):
        own = [cut for cut in plans.cuts if cut.section.critical.side == side]
        if own:
            report.fact(key, bars_of(max(own, key=lambda cut: abs(cut.section.critical.moment)).faces[side]))
    report.fact("field.continuous-beam.method", msg(f"beam.method.{report.values['method']}"))
    if plans.design.cure:
        report.values["t_works"] = Amount(max(plans.design.cure.values()), SIZE)


def solve(values: Values, report: Report) -> None:
    _check_lengths(values)
    frame, by_coefficients = inputs.build(values), _uses_coefficients(values, report)
    structure = prepare(frame, values["fcu"], "yes", values["least_dead"], values["occupancy"])
    override = partial(coefficients.with_coefficients, spans=values["spans"]) if by_coefficients else None
    rule = Curtailment(
        top=AtSupports(values["top_end"], values["top_inner"]),
        bottom=AtSupports(values["bottom_end"], values["bottom_inner"]),
    )
    settings = structure_fields.settings_of(values, report, frame, values["b"])
    settings = replace(
        settings, flange_shape=values["shape"], hanger=MIN_HANGER.value, taper="no", curtailment=rule
    )
    plans = make_plans(design_frame(structure, find_elements(frame, values["b"]), settings, report, override))
    solver = plans.design.analysis.solver
    if by_coefficients:
        sheet.write_coefficients(report, values, plans)
    else:
        forces.write_design_analysis(report, plans.design)
        report.note(msg("beam.note.analysis"))
    shown = figures.forces_at(values["diagrams"], structure, solver, plans.design.analysis.envelope)
    if override and shown.level == "working":
        envelope = override(shown.envelope)
        shown = figures.Forces(shown.level, envelope, envelope.reactions @ envelope.all_on)
    figures.add_force_figures(report, structure, solver, shown, ("moment", "shear"))
    sheet.publish_forces(report, plans)
    write_design(report, plans)
    sheet.write_curtailment(report, plans)
    write_detailing(report, plans, "beam")
    onward.write_onward(report, plans.design, values["spans"] if by_coefficients else None)
    report.heading("frame.head.not_checked")
    report.note(msg("beam.note.not_checked"))
    _write_answer(report, plans, by_coefficients)


_SLAB = {"ts": 120, "spacing": 3, "b": 250, "fcu": 25, "fy": 360}
CASE = Case(
    "continuous-beam",
    FIELDS,
    solve,
    examples=(
        Example("beam.three", {"spans": "5 5.5 5", "w_dead": 22, "w_live": 9, "self_weight": "yes", **_SLAB}),
        Example(
            "beam.notes",
            {"spans": "6 6 6 6", "w": 2, "b": 25, "ts": 14, "spacing": 2.5, "fcu": 225, "fy": 3600},
            "tcm",
        ),
        Example(
            "beam.unequal",
            {
                "spans": "7 4 6",
                "w_dead": 20,
                "w_live": 15,
                "overhang_right": 1.8,
                "self_weight": "yes",
                **_SLAB,
            },
        ),
    ),
    headline=("M_hogging", "M_sagging", "Q_max", "utilisation"),
    exercise=("t", "M_hogging", "M_sagging", "Q_max"),
    not_checked=("cracking", "brittle_finishes", "torsion", "sideways_buckling", "supports", "earthquake"),
)
