"""The hand method for a moment with a compression: the chart's zone chooses one of four routes."""

from dataclasses import dataclass, replace

from ecpcore.mechanics.required import required_areas, two_faces
from ecpcore.mechanics.shape import Array
from ecpcore.report.formula import Symbol, greatest, symbol
from ecpcore.report.model import Report
from ecpcore.rules.bending import NEGLIGIBLE_FORCE, RECTANGULAR
from ecpcore.rules.columns import BIG_ECCENTRICITY, MIN_RATIO, ROUTES
from ecpcore.rules.materials import MIN_ECCENTRICITY
from ecpcore.sections import beam_steel, design_charts
from ecpcore.sections.beam_steel import Beam, route_text
from ecpcore.sections.buckling import Actions
from ecpcore.sections.column_steel import allow_greatest, axial_steel, chart_steel
from ecpcore.sections.perimeter import Column
from ecpcore.units import AREA, FORCE, MOMENT, PERCENT, SIZE
from ecpcore.words import msg

Areas = tuple[float, float]


def neglects_force(report: Report, n: Symbol, b: Symbol, t: Symbol, fcu: Symbol) -> bool:
    """Writes K, with the verdict on it."""
    ratio = n / (fcu * b * t)
    is_small = round(ratio.value, 12) <= NEGLIGIBLE_FORCE.value
    report.let(
        "K", ratio, why=route_text("beam" if is_small else "force"), source=NEGLIGIBLE_FORCE, result="K"
    )
    return is_small


@dataclass(frozen=True)
class Hand:
    """Each route gives (As, As2), or None with the reason on the report."""

    column: Column
    actions: Actions
    beam: Beam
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

    @property
    def zeta(self) -> float:
        return self.column.brief.zeta or 1 - 2 * self.beam.cover.value / self.beam.t.value

    @property
    def pattern(self) -> Array:
        return two_faces(self.zeta * self.beam.t.value / 2, self.alpha)

    def add_chart(self) -> None:
        key = {"ζ": self.zeta, "α": self.alpha}
        design_charts.add_chart(self.report, self.column.strength, self.pattern, self.actions.load, key)

    def areas(self, bending_depth: Symbol | None) -> Areas | None:
        """`bending_depth` is the unrounded d, when the force was neglected while choosing the size."""
        report, beam = self.report, self.beam
        if bending_depth or neglects_force(report, self.n, beam.b, beam.t, beam.materials.symbols[0]):
            return self._as_beam(bending_depth)
        eccentricity = report.let("e", self.m / self.n, SIZE, result="e")
        ratio = round(eccentricity.value / beam.t.value, 12)
        if ratio <= MIN_ECCENTRICITY.value:
            report.let("e/t", eccentricity / beam.t)
            return self._as_axial()
        looks_big = ratio >= BIG_ECCENTRICITY.value
        quick = msg("route.quick.big" if looks_big else "route.quick.small", big=BIG_ECCENTRICITY.value)
        report.let("e/t", eccentricity / beam.t, why=quick, source=BIG_ECCENTRICITY)
        balanced = design_charts.balanced_ratio(self.column.strength, self.pattern)
        line = {"balanced": round(balanced, 3)}
        if ratio < balanced:
            report.note(msg("route.zone_b", **line), ROUTES)
            return self._from_chart()
        arm = eccentricity + beam.t / 2 - beam.cover
        is_past_limit = beam.needs_compression_steel(self.n.value * arm.value)
        if not is_past_limit:
            report.note(msg("route.zone_c" if looks_big else "route.zone_c_decides", **line), ROUTES)
        about_steel = report.let("e_s", arm, SIZE, "eccentric.about_steel", result="es")
        moment = report.let("M_s", self.n * about_steel, MOMENT, result="Ms")
        if is_past_limit:
            report.note(route_text("past_limit"), ROUTES)
            return self._from_chart()
        report.values["route"] = "tension-failure"
        if not looks_big:
            self._allow_the_chart()
        return beam_steel.beam_areas(report, beam, moment, push=self.n)

    def _allow_the_chart(self) -> None:
        """The notes also let the quick test choose, and here it chooses the chart."""
        trial = self.report.scratch()
        if replace(self, column=replace(self.column, report=trial))._from_chart():
            self.report.allow("As", *trial.leeway["As"][0])

    def _as_beam(self, depth: Symbol | None) -> Areas | None:
        report, beam = self.report, self.beam
        report.values["route"] = "beam"
        if beam.flange or not depth:
            return beam_steel.beam_areas(report, beam, self.m)
        required = beam_steel.steel_at_chosen_depth(report, self.m, depth, beam.materials, RECTANGULAR.value)
        return beam_steel.with_minimum(report, required, beam).value, 0.0

    def _as_axial(self) -> Areas:
        self.report.values["route"] = "axial"
        self.report.note(route_text("axial"), ROUTES)
        required, total = axial_steel(self.report, self.n, self.column.concrete, self.beam.materials)
        floor = symbol("μ_min", self.actions.min_ratio, PERCENT) * self.column.concrete
        self.report.values["As_req"] = symbol("A_s,req", required.value / 2, AREA)
        in_all = greatest(total, floor)
        self.report.values["As_axial"] = symbol("A_s,total", in_all.value, AREA)
        each = self.report.let("A_s", in_all / 2, AREA, "eccentric.half_each", result="As")
        return each.value, each.value

    def _from_chart(self) -> Areas | None:
        report, beam, t, concrete = self.report, self.beam, self.beam.t, self.column.concrete
        alpha = symbol("α", self.alpha)
        report.values["route"] = "compression-failure"
        report.let("ζ", self.column.brief.zeta or (t - 2 * beam.cover) / t, why="chart.zeta", result="zeta")
        report.let("K e/t", self.m / (beam.materials.symbols[0] * beam.b * t**2), why="chart.coordinates")
        area = required_areas(self.column.strength, [(self.pattern, (self.n.value, self.m.value, 0.0))])[0]
        required = chart_steel(report, area, concrete, beam.materials, "A_s,req")
        if required is None:
            return None
        report.values["As_req"] = required
        least = symbol("μ_min", self.actions.min_ratio, PERCENT) * concrete
        is_symmetric = self.alpha == 1
        floor = least / 2 if is_symmetric else least / (1 + alpha)
        why = "eccentric.minimum_each" if is_symmetric else "eccentric.minimum"
        main = report.let("A_s", greatest(required, floor), AREA, why, MIN_RATIO, "As")
        allow_greatest(report, "As", required, floor)
        return main.value, main.value if is_symmetric else report.let("A′_s", alpha * main, AREA).value
