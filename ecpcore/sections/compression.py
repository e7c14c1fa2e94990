"""A rectangular section under a moment and a compression, by the course's four routes."""

from dataclasses import dataclass
from functools import partial

from ecpcore.bars.faces import Faces
from ecpcore.mechanics.required import required_areas, two_faces
from ecpcore.report.formula import Symbol, greatest, symbol
from ecpcore.report.items import Cited
from ecpcore.report.model import Report
from ecpcore.rules import columns
from ecpcore.rules.bending import NEGLIGIBLE_FORCE, RECTANGULAR
from ecpcore.rules.columns import BIG_ECCENTRICITY, DEPTH_MARGIN, MIN_RATIO, MIN_SIDE, ROUTES, SIZING_RATIO
from ecpcore.rules.materials import AXIAL_CAPACITY, MIN_ECCENTRICITY
from ecpcore.rules.sizes import hand_cover, overall_depth, round_up
from ecpcore.sections import beam_steel, figures
from ecpcore.sections.beam_steel import Beam, route_text
from ecpcore.sections.bent import prove_faces, publish_opposite, stirrup_notes
from ecpcore.sections.biaxial import design_biaxial
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import Actions, column_actions
from ecpcore.sections.column_steel import axial_steel, chart_steel
from ecpcore.sections.designed import Designed
from ecpcore.sections.perimeter import Column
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

    @property
    def member(self) -> str:
        return "column" if self.is_column else "beam"


@dataclass(frozen=True)
class _Hand:
    """The hand method on one section. Each route gives (As, As2), or None with the reason on the report."""

    column: Column
    actions: Actions
    beam: Beam
    t: Symbol
    alpha: float

    @property
    def report(self) -> Report:
        return self.column.report

    @property
    def n(self) -> Symbol:
        return symbol("N", self.actions.load[0], FORCE)

    @property
    def m(self) -> Symbol:
        return symbol("M", abs(self.actions.load[1]), MOMENT)

    def _take(self, route: str, rule: Cited) -> None:
        self.report.values["route"] = route
        self.report.note(route_text(route), rule)

    def areas(self, bending_depth: Symbol | None) -> tuple[float, float] | None:
        report, beam = self.report, self.beam
        if bending_depth:
            report.values["route"] = "beam"
            required = beam_steel.steel_at_chosen_depth(
                report, self.m, bending_depth, beam.materials, RECTANGULAR.value
            )
            return beam_steel.with_minimum(report, required, beam).value, 0.0
        if _force_ratio(report, self.n, beam.b, self.t, beam.materials.symbols[0]) <= NEGLIGIBLE_FORCE.value:
            return self._as_beam()
        eccentricity = report.let("e", self.m / self.n, SIZE, result="e")
        ratio = round(report.let("e/t", eccentricity / self.t).value, 12)
        if ratio <= MIN_ECCENTRICITY.value:
            return self._as_axial()
        if ratio >= BIG_ECCENTRICITY.value:
            arm = report.let(
                "e_s", eccentricity + self.t / 2 - beam.cover, SIZE, "eccentric.about_steel", result="es"
            )
            moment = report.let("M_s", self.n * arm, MOMENT, result="Ms")
            if not beam.needs_compression_steel(moment.value):
                return self._as_tension_failure(moment)
            report.note(route_text("past_limit"), BIG_ECCENTRICITY)
            report.values["route"] = "compression-failure"
        else:
            self._take("compression-failure", ROUTES)
        return self._from_chart()

    def _as_beam(self) -> tuple[float, float] | None:
        self._take("beam", NEGLIGIBLE_FORCE)
        return beam_steel.beam_areas(self.report, self.beam, self.m)

    def _as_axial(self) -> tuple[float, float]:
        self._take("axial", ROUTES)
        required, total = axial_steel(self.report, self.n, self.column.concrete, self.beam.materials)
        floor = symbol("μ_min", self.actions.min_ratio, PERCENT) * self.column.concrete
        self.report.values["As_req"] = symbol("A_s,req", required.value / 2, AREA)
        each = self.report.let("A_s", greatest(total, floor) / 2, AREA, "eccentric.half_each", result="As")
        return each.value, each.value

    def _as_tension_failure(self, moment: Symbol) -> tuple[float, float] | None:
        self._take("tension-failure", BIG_ECCENTRICITY)
        return beam_steel.beam_areas(self.report, self.beam, moment, push=self.n)

    def _from_chart(self) -> tuple[float, float] | None:
        report, beam, t, concrete = self.report, self.beam, self.t, self.column.concrete
        alpha = symbol("α", self.alpha)
        report.let("ζ", (t - 2 * beam.cover) / t, why="chart.zeta", result="zeta")
        report.let("K e/t", self.m / (beam.materials.symbols[0] * beam.b * t**2), why="chart.coordinates")
        pattern = two_faces(t.value / 2 - beam.cover.value, alpha.value)
        area = required_areas(self.column.strength, [(pattern, (self.n.value, self.m.value, 0.0))])[0]
        required = chart_steel(report, area, concrete, beam.materials, "A_s,req")
        if required is None:
            return None
        report.values["As_req"] = required
        floor = symbol("μ_min", self.actions.min_ratio, PERCENT) * concrete / (1 + alpha)
        main = report.let("A_s", greatest(required, floor), AREA, "eccentric.minimum", MIN_RATIO, "As")
        return main.value, report.let("A′_s", alpha * main, AREA).value


def _force_ratio(report: Report, n: Symbol, b: Symbol, t: Symbol, fcu: Symbol) -> float:
    return round(report.let("K", n / (fcu * b * t), result="K").value, 12)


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
            return
        actions = found
    if not problem.is_column:
        report.leave_unchecked("service", *([] if problem.brief.buckling else ["buckling"]))
    if actions.slender_b:
        _as_biaxial(column, actions)
        return
    report.heading("hand.steel")
    beam = Beam(b, report.let("d", t - cover, SIZE, result="d"), cover, strength.materials)
    areas = _Hand(column, actions, beam, t, problem.alpha).areas(
        None if actions.is_slender else bending_depth
    )
    key = {"ζ": 1 - 2 * cover.value / t.value, "α": problem.alpha}
    figures.add_chart(
        report, strength, two_faces(t.value / 2 - cover.value, problem.alpha), actions.load, key
    )
    if areas is None:
        return
    publish_opposite(report, areas[1])
    as_column = is_column or report.values["route"] in ("axial", "compression-failure")
    if as_column:
        column.within_maximum(symbol("A_s,total", sum(areas), AREA))
    if report.failures:
        return
    faces = Faces(
        strength.shape,
        b.value,
        problem.brief.detailing(is_column),
        *areas,
        hogging=actions.load[1] < 0,
        min_area=actions.min_ratio * column.concrete.value if as_column else 0.0,
        max_area=column.around.max_area if as_column else float("inf"),
        ductility=beam.ductility() if report.values["route"] == "beam" else None,
    )
    if trial := prove_faces(report, strength, faces, actions.loads):
        chart = report.figures.pop()
        figures.add_strength_figures(
            report, strength, trial, stirrup_notes(faces, trial.layout), has_chart=True
        )
        report.figures.insert(1, chart)
        column.link(trial.layout, {"member": problem.member})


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
    t2 = report.let("t_2", round_up(exact.value), SIZE)
    wanted = report.let("t_req", DEPTH_MARGIN.value * greatest(t1, t2), SIZE, source=DEPTH_MARGIN)
    t = report.let("t", max(round_up(wanted.value), least), SIZE, msg("size.round_up", step=ROUNDING))
    if (
        _force_ratio(report.scratch(), n, b, t, materials.symbols[0]) > NEGLIGIBLE_FORCE.value
        or t1.value < least
    ):
        return t.value, None
    _force_ratio(report, n, b, t, materials.symbols[0])
    report.note(route_text("beam"), NEGLIGIBLE_FORCE)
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
