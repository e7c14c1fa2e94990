"""Punching, with r = √(fcu/γc)."""

from ecpcore.report.formula import Formula, Symbol, sqrt, symbol
from ecpcore.rules.book import OWN_CHOICE, PROGRAMS, RECALLED, Rule, damaged, legible
from ecpcore.rules.shear import root_stress

CRITICAL_SECTION = Rule(
    "The section lies d/2 from the column, and takes Qu/(bo d)", None, RECALLED, in_2018=damaged("Eq 4-44")
)
POSITION_FACTORS = Rule("α", {"interior": 4, "edge": 3, "corner": 2}, RECALLED, in_2018=legible())
BY_PERIMETER = Rule(
    "Concrete carries r times the first number times (α d/bo + the second)",
    (0.8, 0.2),
    RECALLED,
    in_2018=legible("Eq 4-45"),
)
BY_SHAPE = Rule(
    "And no more than the next rule times a/b, the short side over the long, plus",
    0.5,
    RECALLED,
    in_2018=legible("Eq 4-46"),
)
PUNCHING_STRENGTH = Rule("And no more than r times", 0.316, RECALLED, in_2018=legible("Eq 4-46"))
PUNCHING_CAP = Rule("Nor more than", 1.6, PROGRAMS, in_2018=(1.7, legible("Eq 4-46")))
SIMPLE_METHOD = Rule(
    "β, which stands for the moments of vertical load on all panels",
    {"interior": 1.15, "edge": 1.3, "corner": 1.5},
    RECALLED,
    in_2018=legible("Eq 6-25"),
)
MOMENT_SHARE = Rule(
    "Shear carries γq = 1 − 1/(1 + (2/3) √(b1/b2)) of a moment",
    None,
    RECALLED,
    in_2018=damaged("Eq 6-20, 6-21"),
)
FULL_METHOD = Rule("Each moment adds γq M c/J, in place of β", None, RECALLED, in_2018=damaged("Eq 6-22"))
ALLOWS_STIRRUPS = Rule(
    "A slab, but never a footing, may have stirrups", False, RECALLED, in_2018=(True, legible())
)
THINNEST_WITH_STIRRUPS = Rule("If it is at least this thick", 250.0, RECALLED, in_2018=damaged())
WITH_STIRRUPS = Rule(
    "Concrete then carries r times the first number, and the two together r times the second",
    (0.12, 0.45),
    RECALLED,
    in_2018=legible("Eq 4-47"),
)
STIRRUP_YIELD = Rule("Their fy counts up to", 350.0, RECALLED, in_2018=legible())
STIRRUP_LAYOUT = Rule(
    "Greatest spacing and width, over d; and fewest rows", (0.5, 2.0, 2), RECALLED, in_2018=legible()
)
STIRRUP_REACH = Rule(
    "From the column's axis they reach at least the longer panel over the first number, "
    "and at most the shorter over the second",
    (6, 4),
    RECALLED,
    in_2018=legible(),
)
STIRRUP_LEGS = Rule(
    "Their spacing rounds down to the first number; legs are at least the second apart",
    (10.0, 50.0),
    OWN_CHOICE,
)


def strength_by_perimeter(fcu: float, position: str, d: Symbol, perimeter: Symbol) -> Formula:
    ratio, offset = BY_PERIMETER.value
    return (symbol("α", POSITION_FACTORS.value[position]) * d / perimeter + offset) * root_stress(fcu, ratio)


def strength_by_shape(fcu: float, short: Symbol, long: Symbol) -> Formula:
    return (BY_SHAPE.value + short / long) * root_stress(fcu, PUNCHING_STRENGTH.value)


def share_by_shear(along: Symbol, across: Symbol) -> Formula:
    return 1 - 1 / (1 + 2 * sqrt(along / across) / 3)
