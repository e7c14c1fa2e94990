"""A panel: which way it spans, its loads, and its moments in a metre."""

from dataclasses import dataclass

from ecpcore.report.formula import Formula, Symbol, constant, greatest, symbol
from ecpcore.report.model import Report
from ecpcore.rules import slabs as rules
from ecpcore.rules.deflection import SPAN_MOMENTS
from ecpcore.rules.loads import CONCRETE_WEIGHT, DEAD_FACTOR, LIVE_FACTOR
from ecpcore.units import AREA_LOAD, FORCE, MOMENT, SIZE, SPAN, UNIT_WEIGHT
from ecpcore.words import msg

_METRE = constant(rules.STRIP.value, SIZE)
# By the number of continuous ends.
SUPPORTS = ("simple", "end", "interior")
EDGES = (("edge", "edge"), ("edge", "support"), ("support", "support"))


@dataclass(frozen=True)
class Way:
    """One direction of a panel: `name` is short or long. It carries its `share` of the load."""

    name: str
    span: Symbol
    ends: int
    share: Symbol


@dataclass(frozen=True)
class Panel:
    """`kind` is one-way, two-way or cantilever. The `main` way has the outer bars.

    `finish` is all dead load but the slab's own, and `tip` the dead load on a metre of a cantilever's edge.
    """

    kind: str
    main: Way
    cross: Way
    has_four_supports: bool
    carried_by: str
    finish: float
    live: float
    tip: float
    has_more_spans: bool

    def way(self, name: str) -> Way:
        return self.main if self.main.name == name else self.cross


@dataclass(frozen=True)
class Loads:
    dead: Symbol
    live: Symbol
    ultimate: Symbol


def write_ways(
    report: Report, short: float, long: float, ends: tuple[int, int], carried_by: str, live: float
) -> tuple[str, Way, Way]:
    """For a panel on four supports: its kind, its main way and the other."""
    a, b = symbol("a", short, SPAN), symbol("b", long, SPAN)
    names, spans = ["short", "long"], [a, b]
    if live > rules.ORDINARY_LIVE.value:
        ratio, shares, rule = b / a, rules.grashof_shares, rules.GRASHOF
    elif carried_by == "walls":
        ratio, shares, rule = b / a, rules.marcus_shares, rules.MARCUS
    else:
        lengths = [
            symbol(f"m_{span.name}", rules.CONTINUITY.value[count]) * span
            for span, count in zip(spans, ends, strict=True)
        ]
        if lengths[1].value < lengths[0].value:
            report.note(msg("slab.swapped"))
            names, spans, lengths, ends = names[::-1], spans[::-1], lengths[::-1], ends[::-1]
        ratio, shares, rule = lengths[1] / lengths[0], rules.code_shares, None
    r = report.let("r", ratio, why="slab.ratio", source=rule or rules.CONTINUITY, result="r")
    if r.value > rules.TWO_WAY.value + 1e-9:
        report.note(msg("slab.is_one_way", most=rules.TWO_WAY.value), rules.TWO_WAY)
        return "one-way", Way("short", a, ends[0], symbol("α", 1)), Way("long", b, ends[1], symbol("β", 0))
    first, second = shares(r)
    alpha = report.let("α", first, why=msg(f"slab.share.{names[0]}"), source=rule or rules.CODE_SHARES)
    beta = report.let("β", second, why=msg(f"slab.share.{names[1]}"))
    return "two-way", Way(names[0], spans[0], ends[0], alpha), Way(names[1], spans[1], ends[1], beta)


def least_thickness(panel: Panel) -> Formula:
    thinnest, short = constant(rules.THINNEST.value, SIZE), panel.way("short")
    if panel.kind == "cantilever":
        return thinnest
    return greatest(short.span / rules.SPAN_OVER_THICKNESS.value[panel.kind][short.ends], thinnest)


def write_loads(report: Report, panel: Panel, t: Symbol) -> Loads:
    own = symbol("γ", CONCRETE_WEIGHT.value, UNIT_WEIGHT) * t
    dead = report.let(
        "g", own + symbol("g_f", panel.finish, AREA_LOAD), AREA_LOAD, "slab.dead", CONCRETE_WEIGHT, "dead"
    )
    live = symbol("p", panel.live, AREA_LOAD)
    factored = DEAD_FACTOR.value * dead + LIVE_FACTOR.value * live
    return Loads(dead, live, report.let("w_u", factored, AREA_LOAD, source=DEAD_FACTOR, result="wu"))


def is_patterned(panel: Panel, loads: Loads) -> bool:
    return panel.kind == "one-way" and panel.main.ends > 0 and loads.live.value > loads.dead.value


def _free_moment(panel: Panel, way: Way, loads: Loads) -> Formula:
    """w L², on a metre."""
    load = way.share * loads.ultimate if panel.kind == "two-way" else loads.ultimate
    return load * _METRE * way.span**2


def _by_turns(way: Way, loads: Loads, factors: tuple[float, float]) -> Formula:
    load = factors[0] * DEAD_FACTOR.value * loads.dead + factors[1] * LIVE_FACTOR.value * loads.live
    return load * _METRE * way.span**2


def _tip(panel: Panel) -> Formula:
    return DEAD_FACTOR.value * symbol("P", panel.tip, FORCE)


def write_span_moment(report: Report, panel: Panel, way: Way, loads: Loads) -> Symbol:
    """A cantilever's is at its root."""
    free, result = _free_moment(panel, way, loads), f"M_{way.name}"
    if panel.kind == "cantilever":
        return report.let(
            "M", free / 2 + _tip(panel) * way.span if panel.tip else free / 2, MOMENT, result=result
        )
    moment = free / rules.SPAN_DIVISORS.value[way.ends]
    if is_patterned(panel, loads):
        by_turns = _by_turns(way, loads, SPAN_MOMENTS.value[SUPPORTS[way.ends]])
        return report.let("M", greatest(moment, by_turns), MOMENT, "slab.patterned", rules.PATTERNED, result)
    return report.let("M", moment, MOMENT, source=rules.SPAN_DIVISORS, result=result)


def write_edge_moment(report: Report, panel: Panel, way: Way, loads: Loads, *, is_continuous: bool) -> Symbol:
    if not way.share.value:
        return report.let("M", 0.0, MOMENT, "slab.nominal")
    free = _free_moment(panel, way, loads)
    if not is_continuous:
        return report.let(
            "M",
            free / rules.OUTER_DIVISORS.value[panel.carried_by],
            MOMENT,
            source=rules.OUTER_DIVISORS,
            result=f"M_{way.name}_edge",
        )
    result = f"M_{way.name}_support"
    if panel.kind == "two-way":
        return report.let(
            "M", free / rules.SPAN_DIVISORS.value[way.ends], MOMENT, source=rules.SPAN_DIVISORS, result=result
        )
    of_two, of_more = rules.SUPPORT_DIVISORS.value
    moment, why = (free / of_more, "slab.of_more") if panel.has_more_spans else (free / of_two, "slab.of_two")
    if is_patterned(panel, loads):
        moment = greatest(moment, _by_turns(way, loads, rules.PATTERNED.value))
    return report.let("M", moment, MOMENT, why, rules.SUPPORT_DIVISORS, result)


def shear_force(panel: Panel, loads: Loads) -> Formula:
    """On a metre. A two-way panel's is taken at the middle of a long edge, as if it spanned one way."""
    short = panel.way("short")
    whole = loads.ultimate * _METRE * short.span
    if panel.kind != "cantilever":
        return rules.SHEAR_SHARES.value[short.ends] * whole
    return whole + _tip(panel) if panel.tip else whole
