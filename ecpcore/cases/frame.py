"""A plane frame, from its loads to its reinforcement drawing."""

from ecpcore.cases import Case, Example
from ecpcore.frames import reading, templates
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.model import Frame
from ecpcore.frames.sheet import forces
from ecpcore.inputs.fields import YES_NO, Choice, Number, Values
from ecpcore.report.model import Report
from ecpcore.units import SIZE, STRESS, Amount
from ecpcore.words import msg

FIELDS = (
    Choice(name="template", choices=(*templates.TEMPLATES, "custom"), default="custom"),
    *templates.FIELDS,
    *reading.TABLES,
    Number(name="b", quantity=SIZE, low=150, high=3000, default=350),
    Number(name="fcu", quantity=STRESS, low=10, high=100, default=25),
    Number(name="fy", quantity=STRESS, low=200, high=700, default=360),
    Choice(name="self_weight", choices=YES_NO, default="no"),
    Choice(name="analysis_only", choices=YES_NO, default="no"),
    Choice(name="pattern", choices=("auto", "yes", "no"), default="auto", advanced=True),
    Number(name="least_dead", low=0.5, high=1.4, default=1.4, advanced=True),
)


def _structure(values: Values) -> Structure:
    is_custom, bays = values["template"] == "custom", dict[str, str]()
    if is_custom:
        members, loads = list(values["members"].values()), values.get("loads", [])
        frame = Frame(values["nodes"], members, values["supports"], loads, values["self_weight"] == "yes")
    else:
        frame, bays = templates.build(values)
    patterned = values["pattern"] == "yes" or (values["pattern"] == "auto" and not is_custom)
    return Structure(reading.checked(frame), values["fcu"], bays if patterned else None, values["least_dead"])


def solve(values: Values, report: Report) -> None:
    report.progress(msg("frame.stage.analysis"), 0.0)
    structure = _structure(values)
    frame = structure.frame
    sizes = [(member.b or values["b"], member.t or 2 * (member.b or values["b"])) for member in frame.members]
    report.progress(msg("frame.stage.analysis"), 0.3)
    analysis = structure.analyse(sizes)
    report.progress(msg("frame.stage.sheet"), 0.8)
    forces.write_loading(report, structure, analysis)
    forces.write_reactions(report, frame, analysis)
    forces.write_members(report, frame, sizes, analysis)
    for name in ("M_abs_max", "Q_abs_max", "N_abs_max"):
        peak: Amount = report.values[name]
        report.fact(f"result.frame.{name}", peak)


_PORTAL = {"span": 12, "height": 5, "w_dead": 25, "w_live": 10, "b": 350, "fcu": 25, "fy": 360}
CASE = Case(
    "frame",
    FIELDS,
    solve,
    (Example("frame.two-hinged", {"template": "two-hinged", **_PORTAL}),),
    headline=("M_abs_max", "Q_abs_max", "N_abs_max"),
    exercise=("M_abs_max", "Q_abs_max"),
)
