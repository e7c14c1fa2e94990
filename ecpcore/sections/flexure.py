"""A rectangular, T or L section under a moment alone."""

from dataclasses import dataclass
from functools import partial

from ecpcore.bars.faces import Faces
from ecpcore.mechanics import shape
from ecpcore.report.formula import Symbol, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import DEEP_BEAM, FLANGE, FLANGED, RECTANGULAR, flange_width
from ecpcore.rules.reinforcement import MIN_HANGER
from ecpcore.rules.sizes import SIZE_STEP, hand_cover, overall_depth, round_up
from ecpcore.sections import beam_steel, figures
from ecpcore.sections.beam_steel import Beam
from ecpcore.sections.bent import prove_faces, publish_opposite, stirrup_notes
from ecpcore.sections.brief import Brief
from ecpcore.sections.designed import Designed
from ecpcore.sections.links import add_check_link
from ecpcore.sections.proportions import check_flange
from ecpcore.sections.sizing import ROUNDING, Sizes, settle
from ecpcore.units import MOMENT, SIZE, SPAN
from ecpcore.words import msg

# A flange's effective width and its thickness.
Flange = tuple[Symbol, Symbol]


@dataclass(frozen=True)
class Slab:
    """Beside a T or an L. Its effective `width` is given, or comes from the beam's span and spacing."""

    shape: str
    thickness: float
    width: float | None = None
    span: float = 0.0
    spacing: float = 0.0
    span_kind: str = "simple"


@dataclass(frozen=True)
class Flexure:
    """With no `t` it is sized. `hanger` is the least bar on the compressed face."""

    brief: Brief
    moment: float
    b: float
    t: float | None
    slab: Slab | None = None
    hanger: float = MIN_HANGER.value


def write_flange(slab: Slab, web: float, report: Report) -> Flange:
    thickness = symbol("t_s", slab.thickness, SIZE)
    if slab.width:
        report.leave_unchecked("given_flange")
        return symbol("B", slab.width, SIZE), thickness
    report.heading("flexure.flange")
    span, spacing = symbol("L", slab.span, SPAN), symbol("s", slab.spacing, SPAN)
    width = flange_width(slab.shape, symbol("b", web, SIZE), thickness, span, spacing, slab.span_kind)
    return report.let("B", width, SIZE, "bending.flange", FLANGE), thickness


def beam_outline(
    sizes: Sizes, slab: Slab | None, flange: Flange | None
) -> tuple[shape.Shape, dict[str, object]]:
    """The section, and the site check's inputs for it."""
    inputs: dict[str, object] = {"shape": "rectangle", **sizes, "member": "beam"}
    if not (slab and flange):
        return shape.rectangle(sizes["b"], sizes["t"]), inputs
    width, thickness = (size.value for size in flange)
    outline = shape.flanged(slab.shape, sizes["b"], sizes["t"], width, thickness, restrained=True)
    inputs |= {"shape": slab.shape, "B": width, "ts": thickness}
    if outline.restrained:
        inputs["restrained"] = "yes"
    return outline, inputs


def _attempt(
    problem: Flexure, flange: Flange | None, depth: Symbol | None, report: Report, sizes: Sizes
) -> None:
    """`depth` is the unrounded d, when the hand method chose the size."""
    materials, hogging = problem.brief.materials, problem.moment < 0
    b, t = symbol("b", sizes["b"], SIZE), symbol("t", sizes["t"], SIZE)
    moment, cover = symbol("M", abs(problem.moment), MOMENT), hand_cover(t.value, problem.brief.cover)
    if flange and flange[0].value < b.value:
        flange = b, flange[1]
    report.heading("hand.steel")
    if flange and hogging:
        report.note(msg("flexure.flange_pulled"))
    d = report.let("d", t - cover, SIZE, result="d")
    beam = Beam(b, d, cover, materials, None if hogging else flange)
    if depth and not (beam.flange and moment.value > beam.block_moment(*beam.flange).value):
        required = beam_steel.steel_at_chosen_depth(
            report, moment, depth, materials, _sizing_factors(problem, flange)
        )
        areas: tuple[float, float] | None = beam_steel.with_minimum(report, required, beam).value, 0.0
    else:
        areas = beam_steel.beam_areas(report, beam, moment)
    if areas is None:
        return
    publish_opposite(report, areas[1])
    if report.failures:
        return
    outline, inputs = beam_outline(sizes, problem.slab, flange)
    strength, load = materials.strength_of(outline), (0.0, problem.moment, 0.0)
    faces = Faces(
        outline,
        b.value,
        problem.brief.detailing(is_column=False),
        *areas,
        hogging=hogging,
        hanger=problem.hanger,
        ductility=beam.ductility(),
        slab=flange[1].value if flange else 0.0,
    )
    if problem.slab and 0 < problem.slab.span <= DEEP_BEAM.value * d.value:
        deep = msg("flexure.deep", ratio=DEEP_BEAM.value)
        report.note(deep, DEEP_BEAM)
        report.breach(deep)
    if trial := prove_faces(report, strength, faces, [load]):
        figures.add_section(report, trial.layout, stirrup_notes(faces, trial.layout))
        if moment.value:
            figures.add_strain(report, strength, trial)
        add_check_link(report, problem.brief, trial.layout, load, inputs)


def _sizing_factors(problem: Flexure, flange: Flange | None) -> tuple[float, float]:
    return FLANGED.value if flange and problem.moment > 0 else RECTANGULAR.value


def design_flexure(problem: Flexure, report: Report) -> Designed:
    flange = write_flange(problem.slab, problem.b, report) if problem.slab else None
    if problem.slab and problem.moment > 0:
        check_flange(report, problem.slab.thickness)
    report.values["B"] = flange[0] if flange else symbol("B", problem.b, SIZE)
    t, depth = problem.t, None
    if not t:
        report.heading("hand.size")
        width = flange[0] if flange and problem.moment > 0 else symbol("b", problem.b, SIZE)
        moment, materials = symbol("M", abs(problem.moment), MOMENT), problem.brief.materials
        depth = beam_steel.needed_depth(report, moment, width, materials, _sizing_factors(problem, flange)[0])
        t = overall_depth(round_up(depth.value), problem.brief.cover)
        if flange and t <= flange[1].value:
            t, depth = round_up(flange[1].value + SIZE_STEP.value), None
        report.let("t", t, SIZE, msg("size.plus_cover", step=ROUNDING))
    settle(
        report,
        partial(_attempt, problem, flange, None),
        {"b": problem.b, "t": t},
        free=[] if problem.t else ["t"],
        remedies=[("t",), ("b",), ("b", "t")],
        first=partial(_attempt, problem, flange, depth),
    )
    return Designed(report)
