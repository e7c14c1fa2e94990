"""A rectangular section under a moment and a compression, by the course's four routes."""

from dataclasses import dataclass
from functools import partial

from ecpcore.bars.faces import Faces
from ecpcore.cases import Case, Example
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Choice, Number, Values
from ecpcore.mechanics.required import required_areas, two_faces
from ecpcore.report.formula import Symbol, greatest, symbol
from ecpcore.report.items import NOTES
from ecpcore.report.model import Report
from ecpcore.rules import bending, columns
from ecpcore.rules.materials import MIN_ECCENTRICITY
from ecpcore.rules.sizes import hand_cover, overall_depth, round_up
from ecpcore.rules.slender import Actions, column_actions
from ecpcore.sections import fields, figures
from ecpcore.sections.bent import prove_faces, publish_opposite, stirrup_notes
from ecpcore.sections.biaxial import design_biaxial
from ecpcore.sections.perimeter import Column
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.units import AREA, FORCE, MOMENT, PERCENT, SIZE
from ecpcore.words import msg

BIG_ECCENTRICITY = 0.5
_DEPTH_MARGIN = 1.1

FIELDS = (
    fields.moment("M"),
    fields.force("N"),
    fields.size("b", required=True),
    fields.size("t"),
    fields.FCU,
    fields.FY,
    Choice(name="member", choices=("column", "beam"), default="column"),
    Number(name="alpha", symbol="α", low=0, high=1, default=1, advanced=True),
    fields.POSITION,
    fields.BEAM_BAR,
    fields.COVER,
    fields.CLEAR,
    fields.STIRRUP,
    *fields.SLENDERNESS,
    fields.FAR_END,
)


@dataclass(frozen=True)
class _Hand:
    """The hand method on one section. Each route gives (As, As2), or None with the reason on the report."""

    column: Column
    actions: Actions
    beam: bending.Beam
    t: Symbol

    @property
    def report(self) -> Report:
        return self.column.report

    @property
    def n(self) -> Symbol:
        return symbol("N", self.actions.load[0], FORCE)

    @property
    def m(self) -> Symbol:
        return symbol("M", abs(self.actions.load[1]), MOMENT)

    def _take(self, route: str) -> None:
        self.report.values["route"] = route
        self.report.note(msg(f"route.{route}"), NOTES)

    def areas(self, bending_depth: Symbol | None) -> tuple[float, float] | None:
        report, beam = self.report, self.beam
        if bending_depth:
            report.values["route"] = "beam"
            required = bending.steel_at_chosen_depth(
                report, self.m, bending_depth, beam.materials, bending.RECTANGULAR
            )
            return bending.with_minimum(report, required, beam).value, 0.0
        if (
            _force_ratio(report, self.n, beam.b, self.t, beam.materials.symbols[0])
            <= bending.NEGLIGIBLE_FORCE
        ):
            return self._as_beam()
        eccentricity = report.let("e", self.m / self.n, SIZE, result="e")
        ratio = round(report.let("e/t", eccentricity / self.t).value, 12)
        if ratio <= MIN_ECCENTRICITY:
            return self._as_axial()
        if ratio >= BIG_ECCENTRICITY:
            arm = report.let(
                "e_s", eccentricity + self.t / 2 - beam.cover, SIZE, "eccentric.about_steel", result="es"
            )
            moment = report.let("M_s", self.n * arm, MOMENT, result="Ms")
            if not beam.needs_compression_steel(moment.value):
                return self._as_tension_failure(moment)
            report.note(msg("route.past_limit"), NOTES)
            report.values["route"] = "compression-failure"
        else:
            self._take("compression-failure")
        return self._from_chart()

    def _as_beam(self) -> tuple[float, float] | None:
        self._take("beam")
        return bending.beam_areas(self.report, self.beam, self.m)

    def _as_axial(self) -> tuple[float, float]:
        self._take("axial")
        required, total = columns.axial_steel(self.report, self.n, self.column.concrete, self.beam.materials)
        floor = symbol("μ_min", self.actions.min_ratio, PERCENT) * self.column.concrete
        self.report.values["As_req"] = symbol("A_s,req", required.value / 2, AREA)
        each = self.report.let("A_s", greatest(total, floor) / 2, AREA, "eccentric.half_each", result="As")
        return each.value, each.value

    def _as_tension_failure(self, moment: Symbol) -> tuple[float, float] | None:
        self._take("tension-failure")
        return bending.beam_areas(self.report, self.beam, moment, push=self.n)

    def _from_chart(self) -> tuple[float, float] | None:
        report, beam, t, concrete = self.report, self.beam, self.t, self.column.concrete
        alpha = symbol("α", self.column.values["alpha"])
        report.let("ζ", (t - 2 * beam.cover) / t, why="chart.zeta", result="zeta")
        report.let("K e/t", self.m / (beam.materials.symbols[0] * beam.b * t**2), why="chart.coordinates")
        pattern = two_faces(t.value / 2 - beam.cover.value, alpha.value)
        area = required_areas(self.column.strength, [(pattern, (self.n.value, self.m.value, 0.0))])[0]
        required = columns.chart_steel(report, area, concrete, beam.materials, "A_s,req")
        if required is None:
            return None
        report.values["As_req"] = required
        floor = symbol("μ_min", self.actions.min_ratio, PERCENT) * concrete / (1 + alpha)
        main = report.let("A_s", greatest(required, floor), AREA, "eccentric.minimum", NOTES, "As")
        return main.value, report.let("A′_s", alpha * main, AREA).value


def _force_ratio(report: Report, n: Symbol, b: Symbol, t: Symbol, fcu: Symbol) -> float:
    return round(report.let("K", n / (fcu * b * t), source=NOTES, result="K").value, 12)


def _as_biaxial(column: Column, actions: Actions) -> None:
    report = column.report
    report.note(msg("route.biaxial"))
    design_biaxial(column, actions, "exact", compare=False)
    report.values |= {"route": "biaxial", "K": report.values["Rb"]}


def _attempt(values: Values, bending_depth: Symbol | None, report: Report, sizes: Sizes) -> None:
    """`bending_depth` is the unrounded d, when the force was neglected and the depth went back to it."""
    column = Column(report, values, sizes, (values["N"], values["M"], 0.0))
    strength, is_column = column.strength, values["member"] == "column"
    b, t = symbol("b", sizes["b"], SIZE), symbol("t", sizes["t"], SIZE)
    cover = hand_cover(t.value, values.get("cover"))
    if 2 * cover.value >= t.value:
        report.failures.append(msg("bars.none_fit"))
        return
    actions = Actions((column.load,))
    if is_column or "height" in values or "M1" in values:
        if (found := column_actions(report, values, strength.shape, column.load)) is None:
            return
        actions = found
    if actions.slender_b:
        _as_biaxial(column, actions)
        return
    report.heading("hand.steel")
    beam = bending.Beam(b, report.let("d", t - cover, SIZE, result="d"), cover, strength.materials)
    areas = _Hand(column, actions, beam, t).areas(None if actions.is_slender else bending_depth)
    key = {"ζ": 1 - 2 * cover.value / t.value, "α": values["alpha"]}
    figures.add_chart(
        report, strength, two_faces(t.value / 2 - cover.value, values["alpha"]), actions.load, key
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
        fields.detailing_of(values, is_column),
        *areas,
        hogging=actions.load[1] < 0,
        min_area=actions.min_ratio * column.concrete.value if as_column else 0.0,
        max_area=column.around.max_area if as_column else float("inf"),
        ductility=bending.Ductility(beam) if report.values["route"] == "beam" else None,
    )
    if trial := prove_faces(report, strength, faces, actions.loads):
        chart = report.figures.pop()
        figures.add_strength_figures(
            report, strength, trial, stirrup_notes(faces, trial.layout), has_chart=True
        )
        report.figures.insert(1, chart)
        column.link(trial.layout, {"member": values["member"]})


def _choose_depth(values: Values, report: Report) -> tuple[float, Symbol | None]:
    """t, and the bending depth if the force turns out to be negligible."""
    materials = fields.materials_of(values, report)
    b, n = symbol("b", values["b"], SIZE), symbol("N", values["N"], FORCE)
    least = columns.MIN_SIDE if values["member"] == "column" else 0.0
    report.heading("hand.size")
    depth = bending.needed_depth(
        report, symbol("M", abs(values["M"]), MOMENT), b, materials, bending.RECTANGULAR[0]
    )
    t1 = report.let("t_1", overall_depth(round_up(depth.value), values.get("cover")), SIZE, "size.plus_cover")
    stress = columns.axial_stress(materials, symbol("μ", columns.SIZING_RATIO, PERCENT))
    exact = report.let(
        "t_2,req", n / (stress * b), SIZE, "eccentric.depth_for_force", columns.axial_source(materials)
    )
    t2 = report.let("t_2", round_up(exact.value), SIZE)
    wanted = report.let("t_req", _DEPTH_MARGIN * greatest(t1, t2), SIZE, source=NOTES)
    t = report.let("t", max(round_up(wanted.value), least), SIZE, "size.round_up")
    if (
        _force_ratio(report.scratch(), n, b, t, materials.symbols[0]) > bending.NEGLIGIBLE_FORCE
        or t1.value < least
    ):
        return t.value, None
    _force_ratio(report, n, b, t, materials.symbols[0])
    report.note(msg("route.beam"), NOTES)
    return report.let("t", t1, SIZE, "eccentric.back_to_bending").value, depth if depth.value else None


def solve(values: Values, report: Report) -> None:
    if not values["M"] and not values["N"]:
        raise InputError("M", msg("error.no_load"))
    fields.check_cover(values, "t", *(["b"] if values["member"] == "column" and "cover" in values else []))
    t, bending_depth = (values["t"], None) if "t" in values else _choose_depth(values, report)
    settle(
        report,
        partial(_attempt, values, None),
        {"b": values["b"], "t": t},
        free=[] if "t" in values else ["t"],
        remedies=[("t",), ("b",), ("b", "t")],
        first=partial(_attempt, values, bending_depth),
    )


_SHARED = {"b": 300, "fcu": 25, "fy": 360}
CASE = Case(
    "compression-bending",
    FIELDS,
    solve,
    examples=(
        Example("eccentric.compression", {"M": 300, "N": 3000, **_SHARED, "member": "column"}),
        Example("eccentric.tension", {"M": 300, "N": 400, **_SHARED, "member": "beam"}),
        Example("eccentric.neglected", {"M": 500, "N": 200, **_SHARED, "fcu": 30, "member": "beam"}),
        Example("eccentric.minimum", {"M": 200, "N": 1200, "t": 800, **_SHARED, "member": "column"}),
        Example("eccentric.frame", {"M": 47.82, "N": 62.65, "b": 35, "fcu": 250, "fy": 3600}, "tcm"),
    ),
    headline=("As", "As2", "utilisation"),
    exercise=("t", "As"),
)
