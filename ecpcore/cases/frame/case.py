"""The case's fields, its steps and its examples."""

from dataclasses import replace

from ecpcore.cases import Case, Example, structure_fields
from ecpcore.cases.fields import FCU, FY
from ecpcore.cases.frame import feet, reading, templates
from ecpcore.cases.frame.roof import fields as roof
from ecpcore.cases.frame.roof.loads import warn_of_own_weight
from ecpcore.errors import InputError
from ecpcore.frames.analysis.members import Profile
from ecpcore.frames.analysis.structure import Structure, prepare
from ecpcore.frames.checking import checked
from ecpcore.frames.design.limits import MAX_ELEMENTS, designable
from ecpcore.frames.design.whole import design_frame
from ecpcore.frames.drift import find_drifts
from ecpcore.frames.elements import Role
from ecpcore.frames.finding import find_elements
from ecpcore.frames.model import Frame, listed
from ecpcore.frames.plans import Plans, make_plans
from ecpcore.frames.sheet import figures, forces
from ecpcore.frames.sheet.design import write_design
from ecpcore.frames.sheet.detailing import write_detailing
from ecpcore.frames.sheet.leeway import allow_hand_depths
from ecpcore.frames.sheet.loading import warn_of_one_way_loads
from ecpcore.frames.sheet.service import write_drifts
from ecpcore.frames.sheet.sizes import size_of
from ecpcore.frames.storeys import find_storeys
from ecpcore.inputs.fields import YES_NO, Choice, Number, Values
from ecpcore.report.model import Report
from ecpcore.rules.combinations import LATERAL_KINDS
from ecpcore.rules.frames import COLUMN_TO_GIRDER
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import msg

FIELDS = (
    Choice(name="template", choices=(*templates.TEMPLATES, "custom"), default="custom"),
    *templates.FIELDS,
    *reading.TABLES,
    structure_fields.SELF_WEIGHT,
    roof.FROM_ROOF,
    Number(name="b", symbol="b", quantity=SIZE, low=150, high=3000, default=350),
    replace(FCU, required=False),
    replace(FY, required=False),
    *structure_fields.SLAB,
    Choice(name="analysis_only", choices=YES_NO, default="no"),
    structure_fields.DIAGRAMS,
    Choice(name="slenderness", choices=YES_NO, default="yes", advanced=True),
    Choice(name="hinge", choices=("dowels", "pad"), default="dowels", advanced=True),
    Choice(name="taper", choices=("auto", "yes", "no"), default="auto", advanced=True),
    Number(name="column_ratio", low=0, high=1, default=COLUMN_TO_GIRDER.value, advanced=True),
    Choice(name="braced", choices=YES_NO, default="no", advanced=True),
    Number(name="held_every", quantity=SPAN, low=1, high=50, advanced=True),
    Choice(name="pattern", choices=("auto", "yes", "no"), default="auto", advanced=True),
    *structure_fields.DETAILING,
)
# An analysis needs the concrete's strength only to judge the displacements.
_USUAL_FCU = 25.0


def _frame(values: Values, report: Report) -> Frame:
    if values["template"] != "custom":
        return checked(templates.build(values, report))
    members, loads = list(values["members"].values()), values.get("loads", [])
    return checked(Frame(values["nodes"], members, values["supports"], loads, values["self_weight"] == "yes"))


def _structure(values: Values, frame: Frame, pattern: str) -> Structure:
    return prepare(frame, values.get("fcu", _USUAL_FCU), pattern, values["least_dead"], values["occupancy"])


def _analyse(values: Values, report: Report, frame: Frame) -> None:
    structure, width = _structure(values, frame, values["pattern"]), values["b"]
    report.is_analysis = True
    report.progress(msg("frame.stage.analysis"), 0.3)
    sizes = [(member.b or width, member.t or 2 * (member.b or width)) for member in frame.members]
    solver = structure.solver([Profile(b, t, t) for b, t in sizes])
    envelope = structure.ultimate(solver.solution)
    forces.write_analysis(report, structure, solver, envelope)
    shown = figures.forces_at(values["diagrams"], structure, solver, envelope)
    figures.add_force_figures(report, structure, solver, shown)
    if structure.has("wind") or len(frame.members) <= MAX_ELEMENTS:
        storeys = find_storeys(find_elements(frame, width), frame.supports)
        write_drifts(report, structure, find_drifts(structure, solver.solution, storeys))
    if assumed := [member.name for member in frame.members if not member.t]:
        report.warn(msg("frame.note.assumed_depth", names=listed(assumed, most=12)))
    if values["pattern"] != "no" and not structure.is_patterned:
        report.warn(msg("frame.warning.unpatterned"))
    report.leave_unchecked("sections")
    report.warn(msg("frame.note.analysis_only"))
    for name in ("M_abs_max", "Q_abs_max", "N_abs_max"):
        report.fact(f"result.frame.{name}", report.values[name])


def _write_answer(report: Report, plans: Plans) -> None:
    bodies = plans.design.result.bodies.values()
    for role in Role:
        if own := [body for body in bodies if body.element.role == role]:
            deepest = max(own, key=lambda body: body.t)
            report.values[f"t_{role}"] = Amount(deepest.t, SIZE)
            size, is_one_size = size_of(deepest, report.voice.units), len({body.t for body in own}) == 1
            report.fact(f"frame.role.{role}", size if is_one_size else msg("frame.up_to", size=size))
    allow_hand_depths(report, "t_girder", plans.design)
    if "t_tie" in report.values:
        # A tie is a link too, to a program that knows only links.
        report.values.setdefault("t_link", report.values["t_tie"])


def _design(values: Values, report: Report, frame: Frame) -> None:
    if missing := [(name, msg("error.required")) for name in ("fcu", "fy") if name not in values]:
        raise InputError(*missing[0], missing[1:])
    elements = designable(frame, values["b"])
    structure = _structure(values, frame, pattern="no" if values["pattern"] == "no" else "yes")
    settings = replace(
        structure_fields.settings_of(values, report, frame, max(element.b for element in elements)),
        column_ratio=values["column_ratio"],
        taper=values["taper"],
        hinge=values["hinge"],
        braced=values["braced"] == "yes",
        slenderness=values["slenderness"] == "yes",
        held_every=values.get("held_every"),
        is_width_given=report.inputs.get("b") not in (None, ""),
    )
    plans = make_plans(design_frame(structure, elements, settings, report))
    analysis = plans.design.analysis
    forces.write_design_analysis(report, plans.design)
    shown = figures.forces_at(values["diagrams"], structure, analysis.solver, analysis.envelope)
    figures.add_force_figures(report, structure, analysis.solver, shown)
    write_design(report, plans)
    write_detailing(report, plans, "frame")
    feet.write_feet(report, plans.design)
    if any(element.is_steep for element in elements):
        report.leave_unchecked("held_across")
        if not structure.has(*LATERAL_KINDS):
            report.leave_unchecked("lateral_loads")
    report.heading("frame.head.not_checked")
    report.note(msg("frame.note.not_checked"))
    _write_answer(report, plans)


def solve(values: Values, report: Report) -> None:
    report.progress(msg("frame.stage.analysis"), 0.0)
    frame = _frame(values, report)
    warn_of_own_weight(report, values)
    if values["analysis_only"] == "yes":
        _analyse(values, report, frame)
    else:
        _design(values, report, frame)
    warn_of_one_way_loads(report, frame)


def _example(template: str, **inputs: object) -> Example:
    usual = {"span": 12, "height": 5, "w_dead": 25, "w_live": 10, "self_weight": "yes", "b": 350}
    return Example(f"frame.{template}", {"template": template, **usual, "fcu": 25, "fy": 360, **inputs})


_FROM_TABLES = {
    "template": "custom",
    "nodes": {"A": [0, 0], "B": [0, 5], "C": [10, 5], "D": [10, 0], "E": [-2.5, 5]},
    "members": {
        "AB": {"from": "A", "to": "B"},
        "EB": {"from": "E", "to": "B"},
        "BC": {"from": "B", "to": "C"},
        "CD": {"from": "C", "to": "D", "release": "both"},
    },
    "supports": {"A": "hinged", "D": "hinged"},
    "loads": [
        {"member": "EB", "w": 20, "case": "dead"},
        {"member": "BC", "w": 20, "case": "dead"},
        {"member": "BC", "P": 60, "at": 4, "case": "live"},
        {"node": "B", "Fx": 15, "case": "wind"},
    ],
    "self_weight": "yes",
    "b": 350,
    "fcu": 25,
    "fy": 360,
}
# The worked frame of the course notes, whose loads include its own weight.
_EXAM = {
    "template": "exam",
    "span": 9,
    "height": 4,
    "rise": 2,
    "cantilever": 2.5,
    "lean": 1,
    "w_total": 2.66,
    "w_cantilever": 0.84,
    "P_tip": 8.97,
    "P_eaves": 16.62,
    "P_total": 18,
    "b": 35,
    "fcu": 250,
    "fy": 3600,
    "ts": 14,
    "spacing": 6,
    "diagrams": "working",
    "slenderness": "no",
}

CASE = Case(
    "frame",
    FIELDS,
    solve,
    examples=(
        _example("two-hinged", ts=140, spacing=6),
        _example("three-hinged", rise=2, hinge="pad"),
        _example("fixed", W=60),
        _example("pitched", span=14, rise=2.5),
        _example("cantilevers", cantilever=3, P_dead=40, points=3, ts=140, spacing=6),
        _example("link", span=10, rise=1.5, lean=1.5),
        _example("multi-bay", span=9, bays=2, ts=120, spacing=5),
        Example("frame.exam", _EXAM, "tcm"),
        Example("frame.custom", _FROM_TABLES),
        Example("frame.roof", roof.EXAMPLE),
    ),
    headline=("M_abs_max", "Q_abs_max", "steel_mass", "utilisation"),
    exercise=("M_abs_max", "Q_abs_max", "t_girder"),
    not_checked=("cracking", "brittle_finishes", "frame_footings", "torsion", "earthquake"),
)
