"""Stirrups against punching, in arms that run out from the column's faces."""

import math

from ecpcore.bars.layout import count_for, gaps_over
from ecpcore.drawing.punching_plan import ARMS, Arms, arm_widths
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import PI, Formula, Symbol, constant, least, sqrt, symbol
from ecpcore.report.model import Report
from ecpcore.rules import punching as rules
from ecpcore.rules.materials import GAMMA_S
from ecpcore.rules.shear import root_stress
from ecpcore.sections.punching import SIDES, Perimeter
from ecpcore.units import AREA, BAR, COUNT, SIZE, SPAN, STRESS
from ecpcore.words import msg

_BARS = (8.0, 10.0, 12.0, 14.0, 16.0)
_USUAL_LEGS = 4
_MOST_ROWS = 40


def _legs(values: Values, needed: float, bar: float) -> int:
    """In one row of an arm: in pairs, and enough for no stirrup to be too wide."""
    _, widest, _ = rules.STIRRUP_LAYOUT.value
    by_width = gaps_over(max(values["c1"], values["c2"]), widest * values["d"]) + 1
    by_area = count_for(needed / len(ARMS[values["position"]]), bar)
    return 2 * math.ceil(max(by_width, by_area) / 2)


def _most_legs(values: Values, bar: float) -> int:
    narrowest = min(arm_widths(values["position"], values["c1"], values["c2"], bar))
    return int(narrowest // rules.STIRRUP_LEGS.value[1]) + 1


def _choose(values: Values, needed: float) -> tuple[float, int]:
    """A larger bar before many legs."""
    bars = (float(values["stirrup_dia"]),) if "stirrup_dia" in values else _BARS
    usual = max(min(_USUAL_LEGS, _most_legs(values, bars[0])), _legs(values, 0.0, bars[0]))
    bar = next((bar for bar in bars if _legs(values, needed, bar) <= usual), bars[-1])
    return bar, _legs(values, needed, bar)


def _outer_length(values: Values, out: Formula) -> Formula:
    """Across the end of each arm, and straight from one arm to the next."""
    along, across = SIDES[values["position"]]
    ends = along * symbol("c_1", values["c1"], SIZE) + across * symbol("c_2", values["c2"], SIZE)
    return ends + along * across * sqrt(2) * out


def _outer_strength(values: Values, perimeter: Perimeter, length: Symbol, alone: Symbol) -> Formula:
    return least(rules.strength_by_perimeter(values["fcu"], perimeter.position, perimeter.d, length), alone)


def _rows(values: Values, perimeter: Perimeter, spacing: float, acting: Symbol, alone: Symbol) -> int:
    by_panel = values.get("long", 0.0) / rules.STIRRUP_REACH.value[0] - min(values["c1"], values["c2"]) / 2
    fewest = max(rules.STIRRUP_LAYOUT.value[2], math.ceil(by_panel / spacing - 1e-9))
    for rows in range(min(fewest, _MOST_ROWS), _MOST_ROWS):
        length = symbol("b_out", _outer_length(values, rows * spacing + perimeter.d / 2).value)
        if (acting * perimeter.length / length).value <= _outer_strength(
            values, perimeter, length, alone
        ).value:
            return rows
    return _MOST_ROWS


def _check_extent(
    report: Report, values: Values, perimeter: Perimeter, arms: Arms, acting: Symbol, alone: Symbol
) -> float:
    report.heading("punching.extent")
    rows = report.let("n_r", arms.rows, COUNT, "punching.rows", result="rows_of_stirrups")
    reach = report.let("x", rows * symbol("s", arms.spacing, SIZE), SIZE, result="reach")
    length = report.let("b_out", _outer_length(values, reach + perimeter.d / 2), SIZE, "punching.outer")
    stress = report.let("q_out", acting * perimeter.length / length, STRESS)
    strength = report.let("q_c,out", _outer_strength(values, perimeter, length, alone), STRESS)
    report.check("punching.beyond", stress, strength, rules.BY_PERIMETER)
    if "long" not in values:
        report.leave_unchecked("punching_reach")
        return stress.value / strength.value
    (least_share, most_share), sides = rules.STIRRUP_REACH.value, (values["c1"], values["c2"])
    nearest, furthest = (symbol("x_axis", reach.value + side / 2, SIZE) for side in sorted(sides))
    shortest = report.let("x_min", symbol("L_long", values["long"], SPAN) / least_share, SIZE)
    longest = report.let("x_max", symbol("L_short", values["short"], SPAN) / most_share, SIZE)
    report.check("punching.far_enough", shortest, nearest, rules.STIRRUP_REACH)
    report.check("punching.not_too_far", furthest, longest, rules.STIRRUP_REACH)
    return stress.value / strength.value


def design_arms(
    report: Report, values: Values, perimeter: Perimeter, acting: Symbol, alone: Symbol
) -> tuple[Arms | None, float]:
    """The stirrups, if any can serve, and the utilisation."""
    report.heading("shear.stirrups")
    if not rules.ALLOWS_STIRRUPS.under(report.edition):
        report.note(msg("punching.no_stirrups"), rules.ALLOWS_STIRRUPS)
        report.check("punching.carries", acting, alone)
        return None, acting.value / alone.value
    thinnest = constant(rules.THINNEST_WITH_STIRRUPS.value, SIZE)
    if not report.check(
        "punching.thick_enough", thinnest, symbol("t", values["t"], SIZE), rules.THINNEST_WITH_STIRRUPS
    ):
        return None, acting.value / alone.value
    concrete, together = (root_stress(values["fcu"], ratio) for ratio in rules.WITH_STIRRUPS.value)
    most = report.let("q_max", together, STRESS, "shear.crushing", rules.WITH_STIRRUPS, "qmax")
    if not report.check("shear.within_maximum", acting, most):
        return None, acting.value / most.value
    share = report.let("q_c", concrete, STRESS, "shear.share", rules.WITH_STIRRUPS)
    counted = least(symbol("f_y", values["fy"], STRESS), constant(rules.STIRRUP_YIELD.value, STRESS))
    fy = report.let("f_y,st", counted, STRESS, source=rules.STIRRUP_YIELD)
    step = rules.STIRRUP_LEGS.value[0]
    apart = math.floor(rules.STIRRUP_LAYOUT.value[0] * perimeter.d.value / step) * step
    spacing = report.let("s", apart, SIZE, "punching.spacing", rules.STIRRUP_LAYOUT, "spacing")
    formula = (acting - share) * spacing * perimeter.length / (fy / GAMMA_S)
    needed = report.let("A_st,req", formula, AREA, "punching.one_row", result="Ast_req")
    bar, legs = _choose(values, needed.value)
    count, diameter = symbol("n", legs, COUNT), symbol("φ", bar, BAR)
    report.check("shear.legs_fit", count, symbol("n_max", _most_legs(values, bar), COUNT), rules.STIRRUP_LEGS)
    formula = len(ARMS[perimeter.position]) * count * PI * diameter**2 / 4
    area = report.let("A_st", formula, AREA, msg("punching.legs", legs=legs, bar=f"{bar:g}"), result="Ast")
    strength = report.let(
        "q_R", least(share + area * (fy / GAMMA_S) / (spacing * perimeter.length), most), STRESS
    )
    report.check("punching.with_stirrups", acting, strength, rules.WITH_STIRRUPS)
    report.values |= {"legs": legs, "stirrup_dia": diameter}
    arms = Arms(bar, legs, apart, _rows(values, perimeter, apart, acting, alone))
    return arms, max(
        acting.value / strength.value, _check_extent(report, values, perimeter, arms, acting, alone)
    )
