"""Torsion with shear: the stresses, the closed stirrups and the steel along the beam."""

import math
from dataclasses import dataclass

from ecpcore.bars.layout import bar_area
from ecpcore.report.formula import PI, Symbol, constant, greatest, least, sqrt, symbol
from ecpcore.report.model import Report
from ecpcore.rules import shear, torsion
from ecpcore.rules.materials import GAMMA_S, Materials
from ecpcore.rules.slabs import STRIP
from ecpcore.sections.grades import write_stirrup_grade
from ecpcore.sections.stirrups import Shear, Stresses, write_depth_limit, write_ratios, write_stresses
from ecpcore.units import AREA, BAR, COUNT, MOMENT, SIZE, STRESS, Amount
from ecpcore.words import msg

_METRE = constant(STRIP.value, SIZE)


@dataclass(frozen=True)
class Tube:
    """The thin wall on the outer stirrup's centre line. Torsion `counts` unless it is neglected."""

    sides: tuple[float, float]
    perimeter: Symbol
    flow_area: Symbol
    stress: Symbol
    counts: bool


@dataclass(frozen=True)
class ClosedStirrups:
    """`longitudinal` is Asl. `ratios` are those of the checks so far."""

    tube: Tube
    per_metre: int
    longitudinal: float
    ratios: list[float]


def _write_tube(report: Report, problem: Shear, torque: Symbol, bar: Symbol) -> Tube:
    report.heading("torsion.stress")
    cover = symbol("c_clear", problem.clear_cover, SIZE)
    x1 = report.let(
        "x_1", torsion.stirrup_side(symbol("b", problem.b, SIZE), cover, bar), SIZE, "torsion.tube"
    )
    y1 = report.let("y_1", torsion.stirrup_side(symbol("t", problem.depth, SIZE), cover, bar), SIZE)
    perimeter = report.let("p_h", 2 * (x1 + y1), SIZE)
    area = report.let("A_o", torsion.flow_area(x1 * y1), AREA, result="Ao")
    wall = report.let("t_e", torsion.wall_thickness(x1 * y1, perimeter), SIZE, result="te")
    stress = report.let(
        "q_tu",
        torsion.torsion_stress(torque, area, wall),
        STRESS,
        source=torsion.TORSION_STRESS,
        result="qtu",
    )
    small = report.let(
        "q_t,min",
        torsion.negligible_stress(problem.fcu),
        STRESS,
        "torsion.threshold",
        torsion.NEGLIGIBLE_TORSION,
    )
    if stress.value <= small.value:
        report.note(msg("torsion.neglected"))
    return Tube((x1.value, y1.value), perimeter, area, stress, counts=stress.value > small.value)


def _check_concrete(report: Report, problem: Shear, tube: Tube, stresses: Stresses) -> list[float]:
    together = sqrt(stresses.acting**2 + tube.stress**2)
    acting = report.let("q", together, STRESS, "torsion.together", torsion.WITH_SHEAR)
    report.check("shear.within_maximum", acting, stresses.most, torsion.WITH_SHEAR)
    write_depth_limit(report, problem, stresses)
    if not problem.is_shallow:
        return [acting.value / stresses.most.value]
    report.check("shear.on_concrete", stresses.acting, stresses.alone, shear.SHALLOW_BEAM)
    return [acting.value / stresses.most.value, stresses.acting.value / stresses.alone.value]


def _write_yield(report: Report, problem: Shear, tube: Tube) -> Symbol:
    fy = symbol("f_y,st", write_stirrup_grade(report, problem.stirrup_grade, problem.edition), STRESS)
    if not tube.counts or fy.value <= torsion.TORSION_YIELD.value:
        return fy
    return report.let("f_y,st", torsion.TORSION_YIELD.value, STRESS, "torsion.yield", torsion.TORSION_YIELD)


def _write_spacing(report: Report, tube: Tube, bar: Symbol, needed: Symbol) -> int:
    """`needed` is for one outer leg, on each millimetre of the beam."""
    fewest, most = shear.PER_METRE.value
    furthest = _METRE / fewest
    if tube.counts:
        furthest = report.let(
            "s_max", torsion.greatest_spacing(tube.perimeter), SIZE, source=torsion.TORSION_SPACING
        )
        most = max(most, math.ceil(_METRE.value / furthest.value - 1e-9))
    spacing = furthest.value
    if needed.value:
        spacing = report.let(
            "s_req", least(PI * bar**2 / 4 / needed, furthest), SIZE, result="spacing_req"
        ).value
    number = report.let("n_m", math.ceil(_METRE.value / spacing - 1e-9), COUNT, "torsion.per_metre")
    report.let("s", _METRE / number, SIZE, result="spacing")
    report.check("shear.least_spacing", number, constant(most, COUNT), shear.PER_METRE)
    return int(number.value)


def _write_longitudinal(
    report: Report, problem: Shear, materials: Materials, tube: Tube, leg: Symbol, fy_stirrup: Symbol
) -> float:
    if not tube.counts:
        report.values |= {"Asl_req": symbol("A_sl,req", 0.0, AREA), "Asl": symbol("A_sl", 0.0, AREA)}
        return 0.0
    report.heading("torsion.longitudinal")
    b, t, fy = symbol("b", problem.b, SIZE), symbol("t", problem.depth, SIZE), materials.symbols[1]
    formula = torsion.longitudinal_steel(leg, tube.perimeter, fy_stirrup, fy)
    required = report.let("A_sl,req", formula, AREA, source=torsion.LONGITUDINAL, result="Asl_req")
    formula = torsion.least_longitudinal(problem.fcu, b, t, leg, tube.perimeter, fy_stirrup, fy)
    minimum = report.let("A_sl,min", formula, AREA, source=torsion.LEAST_LONGITUDINAL)
    run = Amount(math.ceil(torsion.TORSION_RUN.value * tube.perimeter.value), SIZE)
    area = report.let("A_sl", greatest(required, minimum), AREA, result="Asl")
    report.note(msg("torsion.run", length=run), torsion.TORSION_RUN)
    return area.value


def design_closed_stirrups(
    report: Report, problem: Shear, materials: Materials, torque: float, diameter: float
) -> ClosedStirrups:
    b, d = symbol("b", problem.b, SIZE), symbol("d", problem.d, SIZE)
    bar, twist = symbol("φ", diameter, BAR), symbol("M_tu", abs(torque), MOMENT)
    tube = _write_tube(report, problem, twist, bar)
    stresses = write_stresses(report, problem, b, d, symbol("t", problem.depth, SIZE))
    ratios = _check_concrete(report, problem, tube, stresses)
    if report.failures:
        return ClosedStirrups(tube, 0, 0.0, ratios)
    report.heading("shear.stirrups")
    fy = _write_yield(report, problem, tube)
    legs = symbol("n", shear.WIDE_WEB.value[1] if shear.is_wide(problem.b, problem.depth) else 2, COUNT)
    by_shear = write_ratios(report, problem, stresses, fy)
    needs = [ratio * b / legs for ratio in by_shear] or [constant(0.0, SIZE)]
    leg = symbol("a_str", 0.0, SIZE)
    if tube.counts:
        leg = report.let(
            "a_str",
            twist / (2 * tube.flow_area * fy / GAMMA_S),
            SIZE,
            "torsion.leg",
            torsion.TORSION_STIRRUPS,
        )
        # The first ratio is the load's, if it has one. The least ratio is for both kinds together.
        carried = leg + needs.pop(0) if stresses.acting.value > stresses.alone.value else leg
        fewest = constant(torsion.LEAST_TORSION_STIRRUPS.value, STRESS) * b / (legs * fy)
        needs = [carried, fewest, *(need for need in needs if need.value)]
    needed = report.let(
        "a_leg",
        greatest(*needs) if needs[1:] else needs[0],
        SIZE,
        "torsion.outer_leg",
        torsion.LEAST_TORSION_STIRRUPS,
    )
    per_metre = _write_spacing(report, tube, bar, needed)
    provided = symbol("a_prov", bar_area(diameter) * per_metre / _METRE.value, SIZE)
    report.check("torsion.legs_carry", needed, provided)
    if tube.counts or stresses.acting.value > stresses.alone.value:
        ratios.append(needs[0].value / provided.value)
    return ClosedStirrups(
        tube, per_metre, _write_longitudinal(report, problem, materials, tube, leg, fy), ratios
    )
