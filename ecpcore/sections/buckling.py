"""Slender columns: effective length, λ, added moments and the loads that the proof must try."""

import math
from dataclasses import dataclass
from itertools import product

from ecpcore.errors import InputError
from ecpcore.mechanics.shape import Shape
from ecpcore.mechanics.strength import Load
from ecpcore.report.formula import Symbol, constant, greatest, symbol
from ecpcore.report.model import Report
from ecpcore.rules import slenderness
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.sections.brief import Brief, Buckling
from ecpcore.units import FORCE, MOMENT, PERCENT, SIZE, SPAN
from ecpcore.words import msg


@dataclass(frozen=True)
class Actions:
    """What the section is designed for. The first of `loads` is (N, Mx, My); the rest buckle other ways."""

    loads: tuple[Load, ...]
    min_ratio: float = MIN_RATIO.value
    slender_t: bool = False
    slender_b: bool = False

    @property
    def load(self) -> Load:
        return self.loads[0]

    @property
    def is_slender(self) -> bool:
        return self.slender_t or self.slender_b


def _length_factor(buckling: Buckling) -> float:
    factor = slenderness.length_factor(buckling.is_braced, buckling.top, buckling.bottom)
    if factor is None:
        raise InputError("top", msg("slender.ends_braced" if buckling.is_braced else "slender.ends_unbraced"))
    return factor


def _other_end(given: float | None, name: str, moment: float) -> float:
    """M1, positive when it bends the column the same way as M2."""
    if given is None:
        return abs(moment)
    if abs(given) > abs(moment):
        raise InputError(name, msg("slender.smaller_end"))
    return given * math.copysign(1, moment)


def _sides(report: Report, shape: Shape) -> tuple[Symbol, Symbol]:
    if shape.is_round:
        diameter = symbol("D", 2 * shape.radius, SIZE)
        return diameter, diameter
    if shape.is_beam_like and len(shape.outline) == 4:
        return symbol("t", shape.depth, SIZE), symbol("b", shape.width, SIZE)
    report.note(msg("slender.equivalent_sides"), slenderness.EQUIVALENT_SIDES)
    about_x, about_y = shape.gyration_radii()
    return report.let("t_eq", math.sqrt(12) * about_x, SIZE), report.let(
        "b_eq", math.sqrt(12) * about_y, SIZE
    )


def _design_moments(
    report: Report, tag: str, ratio: Symbol, side: Symbol, ends: tuple[float, float, float], braced: bool
) -> list[float]:
    """The design moment in one direction, then the moment if the column can also fail the other way."""
    force, moment, other = ends
    n, m2, m1 = symbol("N", force, FORCE), symbol("M_2", abs(moment), MOMENT), symbol("M_1", other, MOMENT)
    sway = report.let(
        f"δ_{tag}",
        slenderness.deflection(ratio, side),
        SIZE,
        msg(f"slender.direction.{tag}"),
        slenderness.DEFLECTION,
    )
    added = report.let(
        f"M_add,{tag}", n * sway, MOMENT, source=slenderness.ADDED_MOMENT, result=f"Madd_{tag}"
    )
    least_arm = report.let("e_min", slenderness.least_arm(side), SIZE, source=slenderness.LEAST_ARM)
    if not braced:
        formula = greatest(m2 + added, n * least_arm)
    elif moment:
        middle = report.let(
            "M_i", slenderness.middle_moment(m1, m2), MOMENT, source=slenderness.MIDDLE_MOMENT
        )
        end = symbol("|M|_1", abs(other), MOMENT)
        formula = greatest(m2, middle + added, end + added / 2, n * least_arm)
    else:
        formula = greatest(added, n * least_arm)
    rule = slenderness.BRACED_MOMENT if braced else slenderness.UNBRACED_MOMENT
    design = report.let("M_x" if tag == "t" else "M_y", formula, MOMENT, "slender.design_moment", rule).value
    # Unequal steel makes the other direction matter: the far end, or a sway against a small moment.
    reverse = max(added.value, (n * least_arm).value) - abs(moment)
    if other < 0:
        reverse = max(reverse, -other + added.value / (2 if braced else 1))
    sign = -1 if moment < 0 else 1
    return [sign * design, -sign * reverse] if reverse > 0 else [sign * design]


def column_actions(report: Report, brief: Brief, shape: Shape, load: Load) -> Actions | None:
    """The load with what buckling adds. None, with the reason on the report, past the limit on λ."""
    force, mx, my = load
    others = _other_end(brief.far_mx, "M1", mx), _other_end(brief.far_my, "M1y", my)
    # A far end in double curvature is a load of its own, slender or not.
    far_end = (force, others[0] * math.copysign(1, mx), others[1] * math.copysign(1, my))
    as_given = (load, far_end) if min(others) < 0 else (load,)
    buckling = brief.buckling
    if buckling is None:
        report.note(msg("slender.assumed_short"))
        if force > 0:
            report.leave_unchecked("buckling")
        return Actions(as_given)
    report.heading("slender.heading")
    braced = buckling.is_braced
    report.leave_unchecked("bracing" if braced else "storey_sway")
    if 1 in (buckling.top, buckling.bottom):
        report.leave_unchecked("stiff_ends")
    ends = msg("slender.ends.yes" if braced else "slender.ends.no", top=buckling.top, bottom=buckling.bottom)
    k = report.let("k", _length_factor(buckling), why=ends, source=slenderness.LENGTH_FACTORS)
    length = report.let("H_e", k * symbol("H_o", buckling.height, SPAN), SPAN)
    sides = _sides(report, shape)
    ratios = [report.let("λ_t", length / sides[0], result="lambda_t")]
    ratios.append(ratios[0] if shape.is_round else report.let("λ_b", length / sides[1]))
    report.values |= {"lambda_b": ratios[1], "Madd_t": constant(0.0, MOMENT), "Madd_b": constant(0.0, MOMENT)}
    short, most = slenderness.limits(braced, shape.is_round)
    largest = max(ratios, key=lambda ratio: ratio.value)
    if force <= 0:
        report.note(msg("slender.no_compression"))
        return Actions(as_given)
    if not report.check("slender.limit", largest, symbol("λ_max", most), slenderness.LIMITS):
        del report.values["Madd_t"], report.values["Madd_b"]
        return None
    slender = [ratio.value > short + 1e-9 for ratio in ratios]
    report.note(
        msg("slender.is_slender" if any(slender) else "slender.is_short", limit=short), slenderness.LIMITS
    )
    if not any(slender):
        return Actions(as_given)
    if shape.is_round:
        size = math.hypot(mx, my)
        along = (mx / size, my / size) if size else (1.0, 0.0)
        other = others[0] * abs(along[0]) + others[1] * abs(along[1])
        moments = _design_moments(report, "t", ratios[0], sides[0], (force, size, other), braced)
        report.values["Madd_b"] = report.values["Madd_t"]
        loads = [(force, moment * along[0], moment * along[1]) for moment in moments]
    else:
        choices = [
            _design_moments(report, tag, ratios[i], sides[i], (force, moment, others[i]), braced)
            if slender[i]
            else [moment, *([far_end[i + 1]] if others[i] < 0 else [])]
            for i, (tag, moment) in enumerate((("t", mx), ("b", my)))
        ]
        loads = [(force, x, y) for x, y in product(*choices)]
    floor = report.let(
        "μ_min", slenderness.min_ratio(largest), PERCENT, "slender.minimum", slenderness.MIN_PERCENT
    )
    return Actions((*loads, load), max(MIN_RATIO.value, floor.value), *slender)
