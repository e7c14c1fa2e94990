"""A rectangular section under a moment and a tension: a tie, or a small or a big eccentricity."""

from dataclasses import dataclass
from functools import partial

from ecpcore.bars.faces import Faces
from ecpcore.mechanics.shape import rectangle
from ecpcore.report.formula import Symbol, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import RECTANGULAR, TENSION_DEPTH_SHARE, TENSION_ROUTES, design_yield
from ecpcore.rules.materials import MIN_ECCENTRICITY
from ecpcore.rules.reinforcement import HANGER_SHARES, MOST_HANGER_SHARE
from ecpcore.rules.sizes import hand_cover, overall_depth, round_up
from ecpcore.sections import beam_steel, figures
from ecpcore.sections.beam_steel import Beam, route_text
from ecpcore.sections.bent import prove_faces, publish_opposite, stirrup_notes
from ecpcore.sections.brief import Brief
from ecpcore.sections.designed import Designed
from ecpcore.sections.links import add_check_link
from ecpcore.sections.sizing import ROUNDING, Sizes, settle
from ecpcore.units import AREA, FORCE, MOMENT, SIZE
from ecpcore.words import msg


@dataclass(frozen=True)
class Tension:
    """`pull` is positive. With no `t` it is sized."""

    brief: Brief
    moment: float
    pull: float
    b: float
    t: float | None


def _areas(report: Report, beam: Beam, t: Symbol, moment: Symbol, pull: Symbol) -> tuple[float, float] | None:
    stress, ratio = design_yield(beam.materials), 0.0
    report.values["e"] = e = symbol("e", 0.0, SIZE)
    if moment.value:
        e = report.let("e", moment / pull, SIZE, result="e")
        ratio = round(report.let("e/t", e / t).value, 12)
    half_arm = t / 2 - beam.cover
    if ratio <= MIN_ECCENTRICITY.value:
        route = "tie"
    else:
        route = "small" if round(e.value - half_arm.value, 9) <= 0 else "big"
    report.values["route"] = route
    report.note(route_text(route if moment.value else "no_moment"), TENSION_ROUTES)
    if route == "tie":
        report.values["T1"] = report.values["T2"] = symbol("T_1", pull.value / 2, FORCE)
        total = report.let("A_s,tie", pull / stress, AREA, "tension.in_all", result="As_tie")
        report.values["As_req"] = each = report.let(
            "A_s", total / 2, AREA, "eccentric.half_each", result="As"
        )
        return each.value, each.value
    report.let("d", t - beam.cover, SIZE, result="d")
    if route == "big":
        arm = report.let("e_s", e - t / 2 + beam.cover, SIZE, "eccentric.about_steel", result="es")
        return beam_steel.beam_areas(
            report, beam, report.let("M_s", pull * arm, MOMENT, result="Ms"), pull=pull
        )
    near, far = report.let("a", half_arm - e, SIZE, "tension.arms"), report.let("a′", half_arm + e, SIZE)
    first = report.let("T_1", pull * far / (near + far), FORCE, result="T1")
    second = report.let(
        "T_2", pull * symbol("a", max(near.value, 0.0), SIZE) / (near + far), FORCE, result="T2"
    )
    required = report.let("A_s,req", first / stress, AREA)
    opposite = report.let("A′_s", second / stress, AREA)
    # The beam minimum applies here too, or the steel would jump where the force passes the bars.
    return beam_steel.with_minimum(report, required, beam).value, opposite.value


def _attempt(problem: Tension, report: Report, sizes: Sizes) -> None:
    materials = problem.brief.materials
    b, t = symbol("b", sizes["b"], SIZE), symbol("t", sizes["t"], SIZE)
    cover = hand_cover(t.value, problem.brief.cover)
    if 2 * cover.value >= t.value:
        report.failures.append(msg("bars.none_fit"))
        return
    report.heading("hand.steel")
    report.values["d"] = d = symbol("d", t.value - cover.value, SIZE)
    beam = Beam(b, d, cover, materials)
    areas = _areas(
        report, beam, t, symbol("M", abs(problem.moment), MOMENT), symbol("T", problem.pull, FORCE)
    )
    if areas is None:
        return
    publish_opposite(report, areas[1])
    if (hangers := MOST_HANGER_SHARE.value * areas[0]) > areas[1]:
        report.allow("As2", max(areas[1], HANGER_SHARES.value["beam"] * areas[0]), hangers)
    if report.failures:
        return
    strength, load = materials.strength_of(rectangle(b.value, t.value)), (-problem.pull, problem.moment, 0.0)
    faces = Faces(
        strength.shape,
        b.value,
        problem.brief.detailing(is_column=False),
        *areas,
        hogging=problem.moment < 0,
        ductility=beam.ductility(problem.pull) if report.values["route"] == "big" else None,
    )
    if trial := prove_faces(report, strength, faces, [load]):
        figures.add_strength_figures(report, strength, trial, stirrup_notes(faces, trial.layout))
        add_check_link(
            report, problem.brief, trial.layout, load, {"shape": "rectangle", **sizes, "member": "beam"}
        )


def _choose_depth(problem: Tension, report: Report) -> float:
    report.heading("hand.size")
    b, moment = symbol("b", problem.b, SIZE), symbol("M", abs(problem.moment), MOMENT)
    t = 0.0
    if moment.value:
        depth = beam_steel.needed_depth(report, moment, b, problem.brief.materials, RECTANGULAR.value[0])
        why = msg("tension.depth_range", share=TENSION_DEPTH_SHARE.value)
        reduced = report.let("d_min", TENSION_DEPTH_SHARE.value * depth, SIZE, why, TENSION_DEPTH_SHARE)
        t = overall_depth(round_up(reduced.value), problem.brief.cover)
        report.allow("t", t, overall_depth(round_up(depth.value), problem.brief.cover))
    if t < b.value and moment.value <= MIN_ECCENTRICITY.value * b.value * problem.pull:
        report.leeway.pop("t", None)
        return report.let("t", b, SIZE, "tension.square", TENSION_ROUTES).value
    return report.let("t", t, SIZE, msg("size.plus_cover", step=ROUNDING)).value


def design_tension(problem: Tension, report: Report) -> Designed:
    sizes = {"b": problem.b, "t": problem.t or _choose_depth(problem, report)}
    free = [] if problem.t else ["t"]
    settle(report, partial(_attempt, problem), sizes, free, remedies=[("t",), ("b",), ("b", "t")])
    return Designed(report)
