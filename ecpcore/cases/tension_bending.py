"""A rectangular section under a moment and a tension: a tie, or a small or a big eccentricity."""

from functools import partial

from ecpcore.bars.faces import Faces
from ecpcore.cases import Case, Example
from ecpcore.inputs.fields import Values
from ecpcore.mechanics.shape import rectangle
from ecpcore.mechanics.strength import Strength
from ecpcore.report.formula import Symbol, symbol
from ecpcore.report.items import NOTES
from ecpcore.report.model import Report
from ecpcore.rules import bending
from ecpcore.rules.materials import MIN_ECCENTRICITY
from ecpcore.rules.sizes import hand_cover, overall_depth, round_up
from ecpcore.sections import fields, figures
from ecpcore.sections.bent import prove_faces, publish_opposite, stirrup_notes
from ecpcore.sections.links import add_check_link
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.units import AREA, FORCE, MOMENT, SIZE
from ecpcore.words import msg

_DEPTH_SHARE = 0.9

FIELDS = (
    fields.moment("M"),
    fields.force("T", 0.001),
    fields.size("b", required=True),
    fields.size("t"),
    fields.FCU,
    fields.FY,
    fields.BEAM_BAR,
    fields.COVER,
    fields.CLEAR,
    fields.STIRRUP,
)


def _areas(
    report: Report, beam: bending.Beam, t: Symbol, moment: Symbol, pull: Symbol
) -> tuple[float, float] | None:
    e, stress = report.let("e", moment / pull, SIZE, result="e"), bending.design_yield(beam.materials)
    ratio = round(report.let("e/t", e / t).value, 12)
    half_arm = t / 2 - beam.cover
    route = (
        "tie" if ratio <= MIN_ECCENTRICITY else "small" if round(e.value - half_arm.value, 9) <= 0 else "big"
    )
    report.values["route"] = route
    report.note(msg(f"route.{route}"), NOTES)
    if route == "tie":
        report.values["T1"] = report.values["T2"] = symbol("T_1", pull.value / 2, FORCE)
        report.values["As_req"] = each = report.let(
            "A_s", pull / (2 * stress), AREA, "eccentric.half_each", result="As"
        )
        return each.value, each.value
    if route == "big":
        arm = report.let("e_s", e - t / 2 + beam.cover, SIZE, "eccentric.about_steel", result="es")
        return bending.beam_areas(report, beam, report.let("M_s", pull * arm, MOMENT, result="Ms"), pull=pull)
    near, far = report.let("a", half_arm - e, SIZE, "tension.arms"), report.let("a′", half_arm + e, SIZE)
    first = report.let("T_1", pull * far / (near + far), FORCE, result="T1")
    second = report.let(
        "T_2", pull * symbol("a", max(near.value, 0.0), SIZE) / (near + far), FORCE, result="T2"
    )
    required = report.let("A_s,req", first / stress, AREA)
    opposite = report.let("A_s2", second / stress, AREA)
    # The beam minimum applies here too, or the steel would jump where the force passes the bars.
    return bending.with_minimum(report, required, beam).value, opposite.value


def _attempt(values: Values, report: Report, sizes: Sizes) -> None:
    materials = fields.materials_of(values, report)
    b, t = symbol("b", sizes["b"], SIZE), symbol("t", sizes["t"], SIZE)
    cover = hand_cover(t.value, values.get("cover"))
    if 2 * cover.value >= t.value:
        report.failures.append(msg("bars.none_fit"))
        return
    report.heading("hand.steel")
    beam = bending.Beam(b, report.let("d", t - cover, SIZE, result="d"), cover, materials)
    areas = _areas(report, beam, t, symbol("M", abs(values["M"]), MOMENT), symbol("T", values["T"], FORCE))
    if areas is None:
        return
    publish_opposite(report, areas[1])
    if report.failures:
        return
    strength, load = Strength(rectangle(b.value, t.value), materials), (-values["T"], values["M"], 0.0)
    faces = Faces(
        strength.shape,
        b.value,
        fields.detailing_of(values, column=False),
        *areas,
        hogging=values["M"] < 0,
        ductility=bending.Ductility(beam, values["T"]) if report.values["route"] == "big" else None,
    )
    if trial := prove_faces(report, strength, faces, [load]):
        figures.add_strength_figures(report, strength, trial, stirrup_notes(faces, trial.layout))
        add_check_link(report, values, trial.layout, load, {"shape": "rectangle", **sizes, "member": "beam"})


def _choose_depth(values: Values, report: Report) -> float:
    report.heading("hand.size")
    b, moment = symbol("b", values["b"], SIZE), symbol("M", abs(values["M"]), MOMENT)
    t = 0.0
    if moment.value:
        depth = bending.needed_depth(
            report, moment, b, fields.materials_of(values, report), bending.RECTANGULAR[0]
        )
        reduced = report.let("d_min", _DEPTH_SHARE * depth, SIZE, source=NOTES)
        t = overall_depth(round_up(reduced.value), values.get("cover"))
    if t < b.value and moment.value <= MIN_ECCENTRICITY * b.value * values["T"]:
        return report.let("t", b, SIZE, "tension.square", NOTES).value
    return report.let("t", t, SIZE, "size.plus_cover").value


def solve(values: Values, report: Report) -> None:
    fields.check_cover(values, "t")
    sizes = {"b": values["b"], "t": values["t"] if "t" in values else _choose_depth(values, report)}
    settle(
        report, partial(_attempt, values), sizes, [] if "t" in values else ["t"], [("t",), ("b",), ("b", "t")]
    )


_TCM = {"b": 30, "fcu": 250, "fy": 3600}
CASE = Case(
    "tension-bending",
    FIELDS,
    solve,
    examples=(
        Example("tension.tie", {"M": 0, "T": 500, "b": 300, "fcu": 25, "fy": 360}),
        Example("tension.big", {"M": 30, "T": 30, **_TCM}, "tcm"),
        Example("tension.small", {"M": 10, "T": 60, "t": 50, **_TCM}, "tcm"),
    ),
    headline=("As", "As2", "utilisation"),
    exercise=("t", "As", "As2"),
)
