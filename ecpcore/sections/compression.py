"""A section under a moment and a compression: its depth, its hand steel and its bars."""

from dataclasses import dataclass
from functools import partial

from ecpcore.bars.faces import Faces
from ecpcore.report.formula import Symbol, greatest, symbol
from ecpcore.report.model import Report
from ecpcore.rules import columns
from ecpcore.rules.bending import RECTANGULAR
from ecpcore.rules.columns import DEPTH_MARGIN, MIN_SIDE, MOST_DEPTH_MARGIN, SIZING_RATIO
from ecpcore.rules.materials import AXIAL_CAPACITY
from ecpcore.rules.sizes import hand_cover, overall_depth, round_up
from ecpcore.sections import beam_steel, figures
from ecpcore.sections.beam_steel import Beam, route_text
from ecpcore.sections.bent import prove_faces, publish_opposite, stirrup_notes
from ecpcore.sections.biaxial import design_biaxial
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import Actions, column_actions
from ecpcore.sections.design_charts import mark_unread
from ecpcore.sections.designed import Designed
from ecpcore.sections.flexure import Flange, Slab, beam_outline, write_flange
from ecpcore.sections.links import add_check_link
from ecpcore.sections.perimeter import Column
from ecpcore.sections.proportions import check_flange
from ecpcore.sections.routes import Areas, Hand, neglects_force
from ecpcore.sections.sizing import ROUNDING, Sizes, settle
from ecpcore.units import AREA, FORCE, MOMENT, PERCENT, SIZE, Amount
from ecpcore.words import msg


@dataclass(frozen=True)
class Compression:
    """With no `t` it is sized. `alpha` is As′/As on the interaction chart."""

    brief: Brief
    moment: float
    force: float
    b: float
    t: float | None
    is_column: bool
    alpha: float = 1.0
    slab: Slab | None = None

    @property
    def member(self) -> str:
        return "column" if self.is_column else "beam"


def _as_biaxial(column: Column, actions: Actions) -> None:
    report = column.report
    report.note(route_text("biaxial"))
    design_biaxial(column, actions, "exact", compare=False)
    report.values |= {"route": "biaxial", "K": report.values["Rb"]}


def _attempt(problem: Compression, bending_depth: Symbol | None, report: Report, sizes: Sizes) -> None:
    """`bending_depth` is the unrounded d, when the force was neglected and the depth went back to it."""
    column = Column(report, problem.brief, sizes, (problem.force, problem.moment, 0.0))
    strength, is_column = column.strength, problem.is_column
    b, t = symbol("b", sizes["b"], SIZE), symbol("t", sizes["t"], SIZE)
    cover = hand_cover(t.value, problem.brief.cover)
    if 2 * cover.value >= t.value:
        report.failures.append(msg("bars.none_fit"))
        return
    actions = Actions((column.load,))
    if is_column or problem.brief.describes_a_column:
        if (found := column_actions(report, problem.brief, strength.shape, column.load)) is None:
            beam = Beam(b, symbol("d", t.value - cover.value, SIZE), cover, strength.materials)
            Hand(column, actions, beam, problem.alpha).add_chart()
            mark_unread(report)
            return
        actions = found
    if not problem.is_column:
        report.leave_unchecked("service", *([] if problem.brief.buckling else ["buckling"]))
    if actions.slender_b:
        _as_biaxial(column, actions)
        return
    flange = _counted_flange(problem, column, actions, bending_depth)
    report.heading("hand.steel")
    beam = Beam(b, report.let("d", t - cover, SIZE, result="d"), cover, strength.materials, flange)
    hand = Hand(column, actions, beam, problem.alpha)
    areas = hand.areas(None if actions.is_slender else bending_depth)
    if areas is not None:
        publish_opposite(report, areas[1])
        _prove(problem, hand, areas)
    if not flange:
        hand.add_chart()
        report.figures.insert(1, report.figures.pop())


def _counted_flange(
    problem: Compression, column: Column, actions: Actions, bending_depth: Symbol | None
) -> Flange | None:
    """The notes count a slab only where it is compressed and the force is neglected."""
    slab, report = problem.slab, column.report
    if slab is None:
        return None
    b, t = (symbol(name, column.sizes[name], SIZE) for name in "bt")
    n, fcu = symbol("N", problem.force, FORCE), problem.brief.materials.symbols[0]
    is_neglected = bending_depth or neglects_force(report.scratch(), n, b, t, fcu)
    if problem.moment <= 0 or actions.is_slender or not is_neglected or slab.thickness >= t.value:
        report.warn(msg("eccentric.slab_not_counted"))
        return None
    width, thickness = write_flange(slab, b.value, report)
    check_flange(report, slab.thickness)
    report.values["B"] = width = symbol("B", max(width.value, b.value), SIZE)
    return width, thickness


def _prove(problem: Compression, hand: Hand, areas: Areas) -> None:
    report, column, actions, beam = hand.report, hand.column, hand.actions, hand.beam
    as_column = problem.is_column or report.values["route"] in ("axial", "compression-failure")
    total = symbol("A_s,total", sum(areas), AREA)
    # Within the maximum, the real bars' own check says all that there is to say.
    if as_column and total.value > column.around.max_area:
        column.within_maximum(total)
    if report.failures:
        return
    outline, inputs = beam_outline(column.sizes, problem.slab, beam.flange)
    strength = beam.materials.strength_of(outline) if beam.flange else column.strength
    faces = Faces(
        strength.shape,
        beam.b.value,
        problem.brief.detailing(problem.is_column),
        *areas,
        hogging=actions.load[1] < 0,
        min_area=actions.min_ratio * column.concrete.value if as_column else 0.0,
        max_area=column.around.max_area if as_column else float("inf"),
        ductility=beam.ductility() if report.values["route"] == "beam" else None,
        slab=beam.flange[1].value if beam.flange else 0.0,
    )
    if trial := prove_faces(report, strength, faces, actions.loads):
        notes = stirrup_notes(faces, trial.layout)
        figures.add_strength_figures(report, strength, trial, notes, has_chart=not beam.flange)
        add_check_link(report, problem.brief, trial.layout, column.load, inputs | {"member": problem.member})


def _choose_depth(problem: Compression, report: Report) -> tuple[float, Symbol | None]:
    """t, and the bending depth if the force turns out to be negligible."""
    materials = problem.brief.materials
    b, n = symbol("b", problem.b, SIZE), symbol("N", problem.force, FORCE)
    least = MIN_SIDE.value if problem.is_column else 0.0
    report.heading("hand.size")
    depth = beam_steel.needed_depth(
        report, symbol("M", abs(problem.moment), MOMENT), b, materials, RECTANGULAR.value[0]
    )
    t1 = report.let(
        "t_1",
        overall_depth(round_up(depth.value), problem.brief.cover),
        SIZE,
        msg("size.plus_cover", step=ROUNDING),
    )
    stress = columns.axial_stress(materials, symbol("μ", SIZING_RATIO.value, PERCENT))
    exact = report.let(
        "t_2,req",
        n / (stress * b),
        SIZE,
        msg("eccentric.depth_for_force", ratio=Amount(SIZING_RATIO.value, PERCENT)),
        AXIAL_CAPACITY,
    )
    t2 = symbol("t_2", round_up(exact.value), SIZE)
    t0 = report.let("t_0", greatest(t1, t2), SIZE, "eccentric.larger_depth")
    margins = {"least": DEPTH_MARGIN.value, "most": MOST_DEPTH_MARGIN.value}
    low, high = (Amount(margin * t0.value, SIZE) for margin in margins.values())
    why = msg("eccentric.depth_range", low=low, high=high, **margins)
    t = report.let("t", max(round_up(low.value), least), SIZE, why, DEPTH_MARGIN)
    if t1.value < least or not neglects_force(report.scratch(), n, b, t, materials.symbols[0]):
        report.allow("t", max(low.value, least), max(high.value, t.value))
        return t.value, None
    neglects_force(report, n, b, t, materials.symbols[0])
    return report.let("t", t1, SIZE, "eccentric.back_to_bending").value, depth if depth.value else None


def design_compression(problem: Compression, report: Report) -> Designed:
    t, bending_depth = (problem.t, None) if problem.t else _choose_depth(problem, report)
    settle(
        report,
        partial(_attempt, problem, None),
        {"b": problem.b, "t": t},
        free=[] if problem.t else ["t"],
        remedies=[("t",), ("b",), ("b", "t")],
        first=partial(_attempt, problem, bending_depth),
    )
    return Designed(report)
