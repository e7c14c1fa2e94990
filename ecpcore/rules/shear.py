"""Shear, with r = √(fcu/γc)."""

import math

from ecpcore.report.formula import Formula, Symbol, constant, greatest, least, sqrt, symbol
from ecpcore.rules.book import NOT_IN_EDITION, NOTES, PROGRAMS, RECALLED, Edition, Rule, damaged, legible
from ecpcore.rules.materials import GAMMA_C, is_plain
from ecpcore.rules.reinforcement import MIN_STIRRUP
from ecpcore.units import PER_STRESS, ROOT_STRESS, SIZE, STRESS

SHEAR_STRESS = Rule("qu = Q/(b d)", None, NOTES, in_2018=legible("Eq 4-24"))
VARYING_DEPTH = Rule("Where the depth varies, Q ∓ M tanβ/d", None, RECALLED, in_2018=legible("Eq 4-25, 4-26"))
MAX_TAN_BETA = Rule("Greatest tanβ", 1 / 3, RECALLED)
CONCRETE_ALONE = Rule("Concrete alone carries r times", 0.24, NOTES, in_2018=(0.16, legible("Eq 4-29")))
CONCRETE_SHARE = Rule("Beside stirrups it carries r times", 0.12, NOTES, in_2018=legible("Eq 4-30"))
CRUSHING = Rule("No stirrups allow more than r times", 0.7, RECALLED, in_2018=legible("Eq 4-27"))
CRUSHING_CAP = Rule("Nor more than", 3.0, RECALLED, in_2018=(4.4, damaged()))
COMPRESSION_GAIN = Rule(
    "Compression raises the concrete's part by N/Ac times the first number, to at most the second",
    (0.07, 1.5),
    PROGRAMS,
    in_2018=damaged("Eq 4-31"),
)
TENSION_LOSS = Rule("Under tension the concrete carries nothing", None, RECALLED, in_2018=legible())
TENSION_REDUCTION = Rule(
    "Or, more exactly, its part falls by T/Ac times", 0.3, RECALLED, in_2018=damaged("Eq 4-32")
)
STIRRUPS_SHARE = Rule("Stirrups carry the rest", None, NOTES, in_2018=legible("Eq 4-33"))
SHALLOW_BEAM = Rule(
    "Stirrups do not count up to the largest of this depth, this many slabs, and this share of b",
    (250.0, 2.5, 0.5),
    RECALLED,
    in_2018=damaged(),
)
USUAL_STIRRUP_YIELD = Rule("The stirrups' fy, unless it is given", 240, NOTES)
MAX_STIRRUP_YIELD = Rule(
    "Their fy counts up to", math.inf, NOT_IN_EDITION, in_2018=(400.0, damaged()), in_2020=(420.0, PROGRAMS)
)
PER_METRE = Rule("Fewest and most stirrups in a metre", (5, 10), NOTES)
MIN_RATIO_STRESS = Rule(
    "Least stirrup ratio: this stress over fy", 0.0, NOT_IN_EDITION, in_2018=(0.4, damaged("Eq 4-40"))
)
MIN_RATIO_FLOORS = Rule(
    "And at least, for plain and for ribbed steel",
    (0.0, 0.0),
    NOT_IN_EDITION,
    in_2018=((0.0015, 0.001), damaged()),
)
WIDE_WEB = Rule(
    "A web of this width, or wider than it is deep, takes at least this many legs",
    (400.0, 4),
    PROGRAMS,
    in_2018=damaged(),
)
WIDE_LEG_SPACING = Rule("Its legs are no further apart than", 250.0, RECALLED, in_2018=damaged())


def root_stress(fcu: float, ratio: float, factor: Symbol | None = None) -> Formula:
    """`ratio` times r, with the `factor` of a normal force."""
    root, times = sqrt(symbol("f_cu", fcu, STRESS) / GAMMA_C), constant(ratio, ROOT_STRESS)
    return factor * times * root if factor else times * root


def compression_factor(force: Symbol, area: Formula) -> Formula:
    slope, most = COMPRESSION_GAIN.value
    return least(1 + constant(slope, PER_STRESS) * force / area, most)


def tension_factor(pull: Symbol, area: Formula) -> Formula:
    return greatest(1 - constant(TENSION_REDUCTION.value, PER_STRESS) * pull / area, 0)


def min_ratio(fy: Symbol, edition: Edition) -> Formula | None:
    if not MIN_RATIO_STRESS.under(edition):
        return None
    plain, ribbed = MIN_RATIO_FLOORS.under(edition)
    floor = plain if is_plain(fy.value) else ribbed
    return greatest(constant(MIN_RATIO_STRESS.under(edition), STRESS) / fy, floor)


def shallow_depth(b: Symbol, slab: Symbol | None) -> Formula:
    """The depth up to which a beam carries its shear on concrete alone."""
    depth, slabs, of_width = SHALLOW_BEAM.value
    by_slab = [slabs * slab] if slab else []
    return greatest(constant(depth, SIZE), *by_slab, of_width * b)


def is_wide(b: float, t: float) -> bool:
    return b >= WIDE_WEB.value[0] or b > t


def fewest_legs(b: float, t: float, clear_cover: float) -> int:
    if not is_wide(b, t):
        return 2
    outer_legs_apart = b - 2 * clear_cover - MIN_STIRRUP.value
    return max(WIDE_WEB.value[1], math.ceil(outer_legs_apart / WIDE_LEG_SPACING.value - 1e-9) + 1)
