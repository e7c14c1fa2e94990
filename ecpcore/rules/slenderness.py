"""Slender columns."""

from typing import Any

from ecpcore.report.formula import Formula, Symbol, constant, greatest
from ecpcore.rules.book import OWN_CHOICE, PROGRAMS, RECALLED, Rule, damaged, legible
from ecpcore.units import SIZE

LENGTH_FACTORS = Rule[dict[str, tuple[tuple[float | None, ...], ...]]](
    "He over the clear height. A row for each top end, 1 to 4; in it the bottom ends, 1 to 3",
    {
        "braced": ((0.75, 0.80, 0.90), (0.80, 0.85, 0.95), (0.90, 0.95, 1.00), (None, None, None)),
        "unbraced": ((1.20, 1.30, 1.60), (1.30, 1.50, 1.80), (1.60, 1.80, None), (2.20, None, None)),
    },
    legible("Table 6-10-a/b"),
)
LIMITS = Rule(
    "λ = He/side: short up to, and never past",
    {"braced": (15, 30), "unbraced": (10, 23), "braced circle": (12, 25), "unbraced circle": (8, 18)},
    PROGRAMS,
)
EQUIVALENT_SIDES = Rule("Other shapes count as the rectangle with the same radii of gyration", None, RECALLED)
DEFLECTION = Rule("δ = λ² side, over", 2000, legible("Eq 6-37"))
ADDED_MOMENT = Rule("Madd = N δ", None, legible("Eq 6-36"))
LEAST_ARM = Rule(
    "emin: the larger of this share of the side, and this length",
    (0.05, 20),
    PROGRAMS,
    in_2018=damaged("Eq 4-11"),
)
MIDDLE_MOMENT = Rule(
    "Braced: Mi takes these shares of M1 and M2, and is at least the first share of M2",
    (0.4, 0.6),
    RECALLED,
    in_2018=legible("Eq 6-39"),
)
BRACED_MOMENT = Rule(
    "Braced: the largest of M2, Mi + Madd, |M1| + Madd/2 and N emin",
    None,
    RECALLED,
    in_2018=damaged("Eq 6-38"),
)
UNBRACED_MOMENT = Rule("Unbraced: the larger of M2 + Madd and N emin", None, RECALLED, in_2018=legible())
BOTH_WAYS = Rule(
    "A column slender both ways takes both added moments, and is proved buckling either way", None, OWN_CHOICE
)
MIN_PERCENT = Rule(
    "Least steel, in percent: the first number, plus λ times the second",
    (0.25, 0.052),
    PROGRAMS,
    in_2018=legible("Eq 6-49"),
)


def _bracing(is_braced: bool) -> str:
    return "braced" if is_braced else "unbraced"


def length_factor(is_braced: bool, top: int, bottom: int) -> float | None:
    """None for ends that the code does not allow."""
    return LENGTH_FACTORS.value[_bracing(is_braced)][top - 1][bottom - 1]


def limits(is_braced: bool, is_round: bool) -> tuple[int, int]:
    return LIMITS.value[f"{_bracing(is_braced)} circle" if is_round else _bracing(is_braced)]


def deflection(ratio: Any, side: Any) -> Any:
    """δ, from λ and the side that bends. Takes formulas or numbers."""
    return ratio**2 * side / DEFLECTION.value


def least_arm(side: Symbol) -> Formula:
    share, length = LEAST_ARM.value
    return greatest(share * side, constant(length, SIZE))


def middle_moment(m1: Symbol, m2: Symbol) -> Formula:
    of_m1, of_m2 = MIDDLE_MOMENT.value
    return greatest(of_m1 * m1 + of_m2 * m2, of_m1 * m2)


def min_ratio(ratio: Symbol) -> Formula:
    base, slope = MIN_PERCENT.value
    return (base + slope * ratio) / 100
