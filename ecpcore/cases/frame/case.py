"""The case's fields, its steps and its examples."""

from collections.abc import Sequence
from dataclasses import replace

from ecpcore.cases import Case, Example, structure_fields
from ecpcore.cases.fields import FCU, FY
from ecpcore.cases.frame import reading, templates
from ecpcore.errors import InputError
from ecpcore.frames.analysis.envelope import Analysis
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.checking import checked
from ecpcore.frames.design.limits import designable
from ecpcore.frames.design.whole import design_frame
from ecpcore.frames.model import Frame
from ecpcore.frames.plans import Plans, make_plans
from ecpcore.frames.sheet import figures, forces
from ecpcore.frames.sheet.design import size_of, write_design
from ecpcore.frames.sheet.detailing import write_detailing
from ecpcore.inputs.fields import YES_NO, Choice, Number, Values
from ecpcore.report.model import Report
from ecpcore.rules.frames import COLUMN_TO_GIRDER
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import msg

FIELDS = (
    Choice(name="template", choices=(*templates.TEMPLATES, "custom"), default="custom"),
    *templates.FIELDS,
    *reading.TABLES,
    structure_fields.SELF_WEIGHT,
    Number(name="b", symbol="b", quantity=SIZE, low=150, high=3000, default=350),
    replace(FCU, required=False),
    replace(FY, required=False),
    *structure_fields.SLAB,
    Choice(name="analysis_only", choices=YES_NO, default="no"),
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


def _structure(values: Values) -> Structure:
    is_custom, bays = values["template"] == "custom", dict[str, str]()
    if is_custom:
        members, loads = list(values["members"].values()), values.get("loads", [])
        frame = Frame(values["nodes"], members, values["supports"], loads, values["self_weight"] == "yes")
    else:
        frame, bays = templates.build(values)
    patterned = values["pattern"] == "yes" or (values["pattern"] == "auto" and not is_custom)
    groups = bays if patterned else None
    return Structure(checked(frame), values.get("fcu", _USUAL_FCU), groups, values["least_dead"])


def _write_analysis(
    report: Report,
    structure: Structure,
    sizes: Sequence[tuple[float, float]],
    analysis: Analysis,
    width: float,
) -> None:
    forces.write_analysis(report, structure, sizes, analysis)
    figures.add_force_figures(report, structure.frame, width, analysis.diagrams, analysis.reactions()[..., 0])


def _analyse(values: Values, report: Report, structure: Structure) -> None:
    members, width = structure.frame.members, values["b"]
    sizes = [(member.b or width, member.t or 2 * (member.b or width)) for member in members]
    report.progress(msg("frame.stage.analysis"), 0.3)
    _write_analysis(report, structure, sizes, structure.analyse(sizes), width)
    if assumed := [member.name for member in members if not member.t]:
        names = ", ".join(assumed[:12]) + "…" * (len(assumed) > 12)
        report.warnings.append(msg("frame.note.assumed_depth", names=names))
    report.is_analysis = True
    report.leave_unchecked("sections")
    report.warnings.append(msg("frame.note.analysis_only"))
    for name in ("M_abs_max", "Q_abs_max", "N_abs_max"):
        report.fact(f"result.frame.{name}", report.values[name])


def _write_answer(report: Report, plans: Plans) -> None:
    bodies = plans.design.result.bodies.values()
    for role in ("girder", "column", "cantilever", "link"):
        if own := [body for body in bodies if body.element.role == role]:
            deepest = max(own, key=lambda body: body.t)
            report.values[f"t_{role}"] = Amount(deepest.t, SIZE)
            size = size_of(deepest, report.voice.units)
            report.fact(
                f"frame.role.{role}",
                size if len({body.t for body in own}) == 1 else msg("frame.up_to", size=size),
            )


def solve(values: Values, report: Report) -> None:
    report.progress(msg("frame.stage.analysis"), 0.0)
    structure = _structure(values)
    if values["analysis_only"] == "yes":
        _analyse(values, report, structure)
        return
    if missing := [(name, msg("error.required")) for name in ("fcu", "fy") if name not in values]:
        raise InputError(*missing[0], missing[1:])
    frame = structure.frame
    elements = designable(frame, values["b"])
    settings = replace(
        structure_fields.settings_of(values, report, frame.supports, max(element.b for element in elements)),
        column_ratio=values["column_ratio"],
        taper=values["taper"],
        hinge=values["hinge"],
        braced=values["braced"] == "yes",
        held_every=values.get("held_every"),
    )
    plans = make_plans(design_frame(frame, elements, structure.analyse, settings, report.progress))
    _write_analysis(report, structure, plans.design.sizes, plans.design.analysis, values["b"])
    write_design(report, plans)
    write_detailing(report, plans, "frame")
    report.heading("frame.head.not_checked")
    report.note(msg("frame.note.not_checked"))
    _write_answer(report, plans)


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
        {"member": "EB", "w": 40},
        {"member": "BC", "w": 40},
        {"member": "BC", "P": 60, "at": 4, "case": "live"},
        {"node": "B", "Fx": 20},
    ],
    "b": 350,
    "fcu": 25,
    "fy": 360,
}
CASE = Case(
    "frame",
    FIELDS,
    solve,
    examples=(
        _example("two-hinged", ts=140, spacing=6),
        _example("three-hinged", rise=2, hinge="pad"),
        _example("fixed", H=60),
        _example("pitched", span=14, rise=2.5),
        _example("cantilevers", cantilever=3, P_dead=40, points=3, ts=140, spacing=6),
        _example("link", span=10, rise=1.5, lean=1.5),
        _example("multi-bay", span=9, bays=2, ts=120, spacing=5),
        Example("frame.custom", _FROM_TABLES),
    ),
    headline=("M_abs_max", "Q_abs_max", "steel_mass", "utilisation"),
    exercise=("M_abs_max", "Q_abs_max", "t_girder"),
    not_checked=("service", "storey_sway", "joint_shear", "footings", "torsion", "earthquake"),
)
