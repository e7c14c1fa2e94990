"""The case's fields, its steps and its examples."""

from dataclasses import replace

from ecpcore.cases import Ask, Case, Example, fields
from ecpcore.cases.slab.beams import write_beam_loads
from ecpcore.cases.slab.design import Slab, design_slab
from ecpcore.cases.slab.detailing import write_detailing
from ecpcore.cases.slab.panel import Panel, Way, least_thickness, write_ways
from ecpcore.errors import InputError
from ecpcore.inputs.fields import YES_NO, Choice, Number, Values
from ecpcore.report.formula import constant, symbol
from ecpcore.report.model import Report
from ecpcore.rules import floor_loads
from ecpcore.rules import slabs as rules
from ecpcore.sections.verdict import (
    first_that_works,
    note_borrowed_rules,
    offer_sizes,
    publish_utilisation,
    steps_above,
)
from ecpcore.units import AREA_LOAD, LINE_LOAD, SIZE, SPAN, Amount
from ecpcore.words import msg

_THICKEST = 1000.0
_ENDS = ("0", "1", "2")
_SPANNING = ("kind", ("auto", "one-way"))
FIELDS = (
    Choice(name="kind", choices=("auto", "one-way", "cantilever"), default="auto"),
    Number(name="short", symbol="a", quantity=SPAN, low=0.5, high=12, required=True),
    Number(name="long", symbol="b", quantity=SPAN, low=0.5, high=30),
    Choice(name="ends_short", choices=_ENDS, default="0", only_if=_SPANNING),
    Choice(name="ends_long", choices=_ENDS, default="0", only_if=("kind", ("auto",))),
    Number(name="finish", symbol="g_f", quantity=AREA_LOAD, low=0, high=50, required=True),
    Number(name="live", symbol="p", quantity=AREA_LOAD, low=0, high=100),
    Choice(name="use", choices=tuple(floor_loads.OCCUPANCIES.value)),
    Number(name="edge_load", quantity=LINE_LOAD, low=0, high=100, only_if=("kind", ("cantilever",))),
    replace(fields.size("t"), high=_THICKEST),
    fields.FCU,
    fields.FY,
    Choice(name="carried_by", choices=tuple(rules.OUTER_DIVISORS.value), default="beams", advanced=True),
    Choice(name="more_spans", choices=YES_NO, default="no", only_if=_SPANNING, advanced=True),
    Choice(name="brittle", choices=YES_NO, default="no", advanced=True),
    Number(
        name="support_width",
        quantity=SIZE,
        low=150,
        high=1000,
        default=rules.SUPPORT_WIDTH.value,
        advanced=True,
    ),
    replace(fields.CLEAR, high=60, default=rules.SLAB_COVER.value),
    fields.Diameter(name="bar_dia", choices=fields.diameters(8, 25), advanced=True),
)


def _live_load(values: Values, report: Report) -> float:
    if "use" not in values:
        if "live" not in values:
            raise InputError("live", msg("slab.no_live"))
        return float(values["live"])
    usual = report.let(
        "p",
        floor_loads.live_load(values["use"]),
        AREA_LOAD,
        f"choice.use.{values['use']}",
        floor_loads.OCCUPANCIES,
    )
    if "live" in values:
        report.check("slab.live_enough", usual, symbol("p", values["live"], AREA_LOAD), advisory=True)
    return float(values.get("live", usual.value))


def _check_inputs(values: Values) -> None:
    if values["kind"] == "auto" and "long" not in values:
        raise InputError("long", msg("error.required"))
    if values["kind"] == "auto" and values["long"] < values["short"]:
        raise InputError("long", msg("slab.long_is_shorter"))
    if values["support_width"] >= values["short"]:
        raise InputError("support_width", msg("slab.wide_support"))
    cover = max(values["clear_cover"], rules.SLAB_COVER.value)
    if values.get("t", _THICKEST) <= 2 * cover + rules.INNER_LAYER.value:
        raise InputError("t", msg("error.thin", cover=Amount(cover, SIZE)))


def _panel_of(values: Values, report: Report) -> Panel:
    """With no length, a metre of the slab is drawn."""
    report.heading("slab.kind")
    note_borrowed_rules(report)
    live, short, long = _live_load(values, report), values["short"], values.get("long", rules.STRIP.value)
    ends = int(values.get("ends_short", 0)), int(values.get("ends_long", 0))
    if values["kind"] == "auto":
        kind, main, cross = write_ways(report, short, long, ends, values["carried_by"], live)
    else:
        kind, main = values["kind"], Way("short", symbol("a", short, SPAN), ends[0], symbol("α", 1))
        cross = Way("long", symbol("b", long, SPAN), 0, symbol("β", 0))
        report.note(msg(f"choice.kind.{kind}"))
        report.values["r"] = symbol("r", long / short)
    report.values |= {"alpha": main.share, "beta": cross.share, "route": kind}
    return Panel(
        kind,
        main,
        cross,
        has_four_supports=values["kind"] == "auto",
        carried_by=values["carried_by"],
        finish=values["finish"],
        live=live,
        tip=values.get("edge_load", 0.0) * rules.STRIP.value,
        has_more_spans=ends[0] == 2 or values.get("more_spans") == "yes",
    )


def _thicknesses(slab: Slab, values: Values) -> list[float]:
    """Those that may be chosen, the thinnest first."""
    usual, step = rules.CHOSEN_THICKNESS.value
    floors = [usual, least_thickness(slab.panel).value, 2 * slab.clear + 2 * step]
    if slab.panel.kind == "cantilever":
        floors.append(values["short"] / rules.CANTILEVER_THICKNESS.value)
    if values.get("use") == "car-parks":
        floors.append(rules.THINNEST_UNDER_TRAFFIC.value)
    return steps_above(min(max(floors), _THICKEST) - 1e-6, step, _THICKEST)


def _say_what_is_assumed(report: Report, panel: Panel, values: Values, t: float) -> None:
    if values.get("use") == "car-parks":
        least = constant(rules.THINNEST_UNDER_TRAFFIC.value, SIZE)
        report.check("slab.traffic", least, symbol("t", t, SIZE), rules.THINNEST_UNDER_TRAFFIC, advisory=True)
    if panel.kind == "cantilever":
        report.leave_unchecked("slab_back_span", *([] if panel.tip else ["slab_parapet"]))
        return
    if panel.carried_by == "walls":
        report.leave_unchecked("slab_wall_anchorage")
    if panel.main.ends or panel.cross.ends:
        report.leave_unchecked("sag_neighbours")


def solve(values: Values, report: Report) -> None:
    _check_inputs(values)
    materials, bar = (
        fields.materials_of(values, report),
        float(values["bar_dia"]) if "bar_dia" in values else None,
    )
    slab = Slab(_panel_of(values, report), materials, values["clear_cover"], bar, values["brittle"] == "yes")
    choices = _thicknesses(slab, values)

    def thinnest(above: float) -> float | None:
        return first_that_works(
            report, lambda trial, t: design_slab(trial, slab, t), (t for t in choices if t > above)
        )

    t = values.get("t") or thinnest(0.0) or choices[0]
    if "t" not in values:
        report.let(
            "t",
            t,
            SIZE,
            msg("slab.chosen", step=Amount(rules.CHOSEN_THICKNESS.value[1], SIZE)),
            rules.CHOSEN_THICKNESS,
        )
    report.fact("slab.thickness", Amount(t, SIZE))
    found = design_slab(report, slab, t)
    _say_what_is_assumed(report, slab.panel, values, t)
    if found.ratios and (not report.failures or max(found.ratios) > 1):
        publish_utilisation(report, found.ratios)
    if found.meshes:
        write_detailing(report, slab, t, values["support_width"], found)
    write_beam_loads(report, slab, t, values["support_width"], found.loads)
    if report.failures or "long" not in values:
        report.links.clear()
    if report.failures and report.suggests:
        works = thinnest(t) if "t" in values else None
        offer_sizes(report, {"t": works} if works else {})


_GRADES = {"fcu": 25, "fy": 360}
CASE = Case(
    "slab",
    FIELDS,
    solve,
    examples=(
        Example(
            "slab.two_way",
            {"short": 4.5, "long": 5.5, "ends_short": 1, "ends_long": 1, "finish": 1.5, "live": 3, **_GRADES},
        ),
        Example(
            "slab.one_way",
            {
                "short": 2.5,
                "long": 6,
                "ends_short": 2,
                "finish": 0.15,
                "use": "offices",
                "fcu": 250,
                "fy": 3600,
            },
            "tcm",
        ),
        Example(
            "slab.cantilever",
            {
                "kind": "cantilever",
                "short": 1.8,
                "long": 4,
                "finish": 1.5,
                "use": "home-stairs",
                "edge_load": 2.5,
                **_GRADES,
            },
        ),
        Example(
            "slab.thin",
            {"kind": "one-way", "short": 4.5, "long": 7, "finish": 2.5, "live": 4, "t": 150, **_GRADES},
        ),
    ),
    headline=("As_short", "As_long", "utilisation"),
    exercise=(
        Ask("t", choice=True),
        "wu",
        Ask("r", routes=("two-way",)),
        Ask("alpha", routes=("two-way",)),
        "M_short",
        Ask("M_long", routes=("two-way",)),
        "As_short",
    ),
    not_checked=("slab_walls", "cracking"),
)
