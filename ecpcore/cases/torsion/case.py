"""The case's fields, its steps and its examples."""

from dataclasses import replace
from functools import partial

from ecpcore.bars.layout import Layout
from ecpcore.bars.twisted import Cage
from ecpcore.cases import Ask, Case, Example, fields
from ecpcore.cases.torsion.cage import prove_cage
from ecpcore.cases.torsion.stirrups import ClosedStirrups, design_closed_stirrups
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.inputs.limits import MAX_FORCE
from ecpcore.mechanics.shape import rectangle
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.reinforcement import MIN_MAIN_BAR, MIN_STIRRUP
from ecpcore.rules.sizes import hand_cover
from ecpcore.rules.torsion import TORSION_BARS
from ecpcore.sections import figures
from ecpcore.sections.beam_steel import Beam, beam_areas
from ecpcore.sections.brief import Brief
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.sections.stirrups import Shear
from ecpcore.sections.verdict import first_that_works, note_borrowed_rules, publish_utilisation
from ecpcore.units import BAR, MOMENT, SIZE, Amount
from ecpcore.words import msg

_STIRRUPS = fields.diameters(MIN_STIRRUP.value, 16)
_CHOSEN_STIRRUPS = (8.0, 10.0, 12.0, 14.0, 16.0)
FIELDS = (
    fields.moment("Mt"),
    fields.force("Q", -MAX_FORCE),
    fields.moment("M", required=False),
    fields.size("b", required=True, low=100),
    fields.size("t", required=True, low=150),
    fields.FCU,
    fields.FY,
    fields.FY_STIRRUP,
    fields.Diameter(name="stirrup_dia", choices=_STIRRUPS),
    fields.COLUMN_BAR,
    replace(fields.size("ts", low=30), symbol="t_s", advanced=True),
    fields.COVER,
    fields.CLEAR,
    fields.AGGREGATE,
)


def _legs(layout: Layout) -> int:
    """A closed tie has two, and a link round two bars one."""
    return sum(2 if len(set(tie)) > 2 else 1 for tie in layout.ties)


def _write_stirrups(report: Report, layout: Layout, per_metre: int) -> None:
    text = msg("shear.text", count=per_metre, bar=f"{layout.stirrup:g}", legs=_legs(layout))
    report.fact("torsion.closed", text)
    report.values |= {
        "per_metre": per_metre,
        "legs": _legs(layout),
        "stirrup_dia": symbol("φ", layout.stirrup, BAR),
    }
    figures.add_section(report, layout, [text, msg("torsion.hooks")])


def _write_bars(report: Report, values: Values, brief: Brief, beam: Beam, stirrups: ClosedStirrups) -> float:
    moment, areas = values.get("M", 0.0), (0.0, 0.0)
    if moment:
        report.heading("hand.steel")
        areas = beam_areas(report, beam, symbol("M", abs(moment), MOMENT)) or areas
    if report.failures:
        return 0.0
    least_bar = float(MIN_MAIN_BAR.value)
    # The same spacing holds compression steel against buckling.
    if stirrups.longitudinal or areas[1]:
        least_bar = max(least_bar, report.values["spacing"].value / TORSION_BARS.value[0])
    if brief.bar_dia and not report.check(
        "torsion.least_bar", symbol("φ_min", least_bar, BAR), symbol("φ", brief.bar_dia, BAR), TORSION_BARS
    ):
        return 0.0
    outline, detailing = rectangle(beam.b.value, beam.t.value), brief.detailing(is_column=False)
    cage = Cage(
        outline,
        detailing,
        *areas,
        stirrups.longitudinal,
        stirrups.tube.sides,
        least_bar,
        is_hogging=moment < 0,
    )
    return prove_cage(report, cage, brief.materials, moment)


def _attempt(values: Values, brief: Brief, report: Report, sizes: Sizes) -> None:
    report.heading("hand.size")
    note_borrowed_rules(report)
    cover = hand_cover(sizes["t"], brief.cover)
    d = report.let("d", symbol("t", sizes["t"], SIZE) - cover, SIZE, result="d")
    problem = Shear(
        brief.materials.edition,
        values["Q"],
        sizes["b"],
        d.value,
        values["fcu"],
        values["fy_stirrup"],
        clear_cover=brief.clear_cover,
        t=sizes["t"],
        slab=values.get("ts"),
    )

    def with_stirrup(sheet: Report, bar: float) -> ClosedStirrups:
        return design_closed_stirrups(sheet, problem, brief.materials, values["Mt"], bar)

    bars = (float(values["stirrup_dia"]),) if "stirrup_dia" in values else _CHOSEN_STIRRUPS
    bar = first_that_works(report, with_stirrup, bars) or bars[0]
    stirrups = with_stirrup(report, bar)
    ratios = list(stirrups.ratios)
    if not report.failures:
        beam = Beam(symbol("b", sizes["b"], SIZE), d, cover, brief.materials)
        ratios.append(_write_bars(report, values, replace(brief, stirrup=bar), beam, stirrups))
    if report.layout:
        _write_stirrups(report, report.layout, stirrups.per_metre)
    if report.layout or max(ratios) > 1:
        publish_utilisation(report, ratios)


def solve(values: Values, report: Report) -> None:
    fields.check_cover(values, "t")
    room = min(values["b"], values["t"]) / 2 - _CHOSEN_STIRRUPS[-1]
    if values["clear_cover"] >= room:
        size = "b" if values["b"] < values["t"] else "t"
        raise InputError("clear_cover", msg("error.cover", size=size, limit=Amount(room, SIZE)))
    if not values.get("M"):
        report.leave_unchecked("bending")
    attempt = partial(_attempt, values, fields.brief_of(values, report))
    settle(report, attempt, {"b": values["b"], "t": values["t"]}, free=[], remedies=[("b", "t")])


_GRADES = {"fcu": 25, "fy": 360}
CASE = Case(
    "torsion",
    FIELDS,
    solve,
    examples=(
        Example("torsion.edge", {"Mt": 30, "Q": 180, "M": 200, "b": 300, "t": 700, **_GRADES}),
        Example("torsion.deep", {"Mt": 25, "Q": 110, "b": 300, "t": 1300, "fcu": 25, "fy": 400, "cover": 50}),
        Example("torsion.small", {"Mt": 45, "Q": 200, "M": -120, "b": 250, "t": 600, **_GRADES}),
    ),
    headline=("qtu", "Asl", "utilisation"),
    exercise=("qu", Ask("stirrup_dia", choice=True), "qtu", "per_metre", "Asl"),
    not_checked=("axial_tension", "torsion_hollow", "service", "laps", "deep_or_hung", "earthquake"),
)
