"""The case's fields, its steps and its examples."""

from dataclasses import replace
from functools import partial

from ecpcore.bars.layout import Layout
from ecpcore.cases import Case, Example, fields
from ecpcore.cases.service_section import BARS, PLACING, GivenBars, read_given_bars
from ecpcore.errors import InputError
from ecpcore.inputs.fields import YES_NO, Choice, Number, Values
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.deflection import SPAN_MOMENTS, modular_ratio
from ecpcore.rules.loads import CONCRETE_WEIGHT
from ecpcore.sections.deflection import NO_STEEL, ServiceSection, Steel
from ecpcore.sections.sag import Span, write_deflection
from ecpcore.sections.sizing import Sizes, settle
from ecpcore.sections.verdict import note_borrowed_rules, publish_utilisation
from ecpcore.units import LINE_LOAD, PERCENT, SIZE, SPAN, STRESS, UNIT_WEIGHT
from ecpcore.words import msg

FIELDS = (
    Number(name="span", symbol="L", quantity=SPAN, low=0.3, high=60, required=True),
    Choice(name="support", choices=tuple(SPAN_MOMENTS.value), default="simple"),
    Number(name="w_dead", symbol="w_D", quantity=LINE_LOAD, low=0, high=2000, required=True),
    Number(name="w_live", symbol="w_L", quantity=LINE_LOAD, low=0, high=2000, required=True),
    Choice(name="self_weight", choices=YES_NO, default="no"),
    Choice(name="shape", choices=("R", "T", "L"), default="R"),
    fields.size("b", required=True),
    fields.size("t", required=True),
    fields.for_shapes(fields.size("B", required=True), "T", "L"),
    fields.for_shapes(replace(fields.size("ts", required=True, low=30), symbol="t_s"), "T", "L"),
    *BARS,
    fields.FCU,
    fields.FY,
    Choice(name="brittle", choices=YES_NO, default="no", advanced=True),
    Number(name="sustained", symbol="ψ", quantity=PERCENT, low=0, high=100, default=0, advanced=True),
    *PLACING,
)


def _steel(layout: Layout, face: str) -> Steel:
    return (
        Steel(layout.area(face), layout.shape.depth - layout.depth_to(face)) if layout.at(face) else NO_STEEL
    )


def _dead_load(report: Report, values: Values, sizes: Sizes) -> float:
    if values["self_weight"] == "no":
        report.leave_unchecked("deflection_own_weight")
        return float(values["w_dead"])
    web = (
        symbol("γ", CONCRETE_WEIGHT.value, UNIT_WEIGHT)
        * symbol("b", sizes["b"], SIZE)
        * symbol("t", sizes["t"], SIZE)
    )
    given = symbol("w", values["w_dead"], LINE_LOAD)
    return report.let("w_D", given + web, LINE_LOAD, "deflection.own_weight", CONCRETE_WEIGHT).value


def _attempt(values: Values, given: GivenBars, report: Report, sizes: Sizes) -> None:
    flange = {name: values[name] for name in ("B", "ts") if name in values}
    layout = given.place(report, {**sizes, **flange}, values["shape"])
    section = ServiceSection(
        values["fcu"],
        sizes["b"],
        sizes["t"],
        _steel(layout, "bottom"),
        _steel(layout, "top"),
        flange.get("B", 0.0),
        flange.get("ts", 0.0),
        is_hogging=values["support"] == "cantilever",
    )
    report.heading("case.deflection")
    note_borrowed_rules(report)
    span = Span(
        values["span"],
        values["support"],
        _dead_load(report, values, sizes),
        values["w_live"],
        sustained=values["sustained"],
        has_brittle_finishes=values["brittle"] == "yes",
    )
    ratio = write_deflection(report, section, span)
    report.heading("deflection.steel")
    axis, inertia = section.cracked
    pull = modular_ratio(section.fcu).value * span.moment(live_share=1.0).value * (section.d - axis) / inertia
    stress, fy = (
        report.let("f_s", pull, STRESS, "cracking.steel", result="fs"),
        given.brief.materials.symbols[1],
    )
    report.check("sag.elastic", stress, fy)
    publish_utilisation(report, [ratio, stress.value / fy.value])


def _check_inputs(values: Values) -> None:
    if not (values["w_dead"] or values["w_live"] or values["self_weight"] == "yes"):
        raise InputError("w_dead", msg("error.no_load"))
    if values.get("B", values["b"]) < values["b"]:
        raise InputError("B", msg("error.flange_width"))
    if values.get("ts", 0.0) >= values["t"]:
        raise InputError("ts", msg("error.slab_depth"))


def solve(values: Values, report: Report) -> None:
    _check_inputs(values)
    given = read_given_bars(values, report, "top" if values["support"] == "cantilever" else "bottom")
    if "B" in values:
        report.leave_unchecked("given_flange")
    if values["support"] in ("end", "interior"):
        report.leave_unchecked("sag_neighbours", "deflection_support_bars")
    sizes = {"b": values["b"], "t": values["t"]}
    settle(report, partial(_attempt, values, given), sizes, free=[], remedies=[("t",)])


_BEAM = {"b": 250, "fcu": 25, "fy": 360}
CASE = Case(
    "deflection",
    FIELDS,
    solve,
    examples=(
        Example(
            "deflection.simple",
            {
                "span": 6,
                "w_dead": 18,
                "w_live": 8,
                "t": 600,
                "bars_bottom": "5Ø18",
                "bars_top": "2Ø12",
                **_BEAM,
            },
        ),
        Example(
            "deflection.tee",
            {
                "span": 8,
                "support": "end",
                "w_dead": 22,
                "w_live": 10,
                "shape": "T",
                "t": 650,
                "B": 1200,
                "ts": 120,
                "bars_bottom": "5Ø20",
                "bars_top": "2Ø12",
                **_BEAM,
            },
        ),
        Example(
            "deflection.cantilever",
            {
                "span": 3,
                "support": "cantilever",
                "w_dead": 14,
                "w_live": 6,
                "t": 500,
                "bars_bottom": "2Ø12",
                "bars_top": "4Ø18",
                **_BEAM,
            },
        ),
    ),
    headline=("total", "limit", "utilisation"),
    exercise=("Mcr", "Icr", "immediate", "total"),
    not_checked=("sag_strength", "shear", "cracking", "deflection_point_loads"),
)
