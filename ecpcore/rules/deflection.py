"""Deflection under working loads."""

from ecpcore.report.formula import Formula, Operand, Symbol, constant, greatest, least, sqrt, symbol, wrap
from ecpcore.rules.book import NOT_IN_EDITION, OWN_CHOICE, PROGRAMS, RECALLED, Rule, damaged, legible
from ecpcore.rules.materials import CONCRETE_MODULUS, STEEL_MODULUS
from ecpcore.units import ROOT_STRESS, STRESS, Quantity

INERTIA = Quantity("inertia", ("mm⁴", 1), ("cm⁴", 1e4), 0, 4)

CRACKING_STRESS = Rule("fctr over √fcu", 0.6, RECALLED, in_2018=damaged("Eq 4-71-b"))
CRACKING_MOMENT = Rule(
    "Mcr = fctr Ig/yt, on the concrete alone", None, RECALLED, in_2018=damaged("Eq 4-71-a")
)
MODULAR_RATIO = Rule("A cracked section counts its steel n = Es/Ec times", None, PROGRAMS)
EFFECTIVE_INERTIA = Rule(
    "Ie = k Ig + (1 − k) Icr, at most Ig, with k = (Mcr/Ma)³", None, RECALLED, in_2018=damaged("Eq 4-70")
)
MIDSPAN_INERTIA = Rule(
    "A continuous member of constant section may take the Ie of its midspan",
    None,
    RECALLED,
    in_2018=legible(),
)
END_SHARE = Rule(
    "Otherwise each continuous end's Ie has this share, and midspan's the rest",
    0.15,
    RECALLED,
    in_2018=damaged("Eq 4-72"),
)
CREEP_BY_STEEL_SHARE = Rule[tuple[float, float, float] | None](
    "Time adds α times the sustained load's deflection: the first number, less As′/As times the second, "
    "and at least the third",
    (2.0, 1.2, 0.6),
    RECALLED,
    in_2018=(None, NOT_IN_EDITION),
)
CREEP_BY_STEEL_RATIO = Rule[float | None](
    "Or α is ξ over 1 plus μ′ times", None, NOT_IN_EDITION, in_2018=(50.0, legible("Eq 4-73"))
)
TIME_FACTORS = Rule(
    "ξ, by the months under load", {3: 1.0, 6: 1.2, 12: 1.4, 60: 2.0}, NOT_IN_EDITION, in_2018=legible()
)
TOTAL_LIMITS = Rule(
    "The whole deflection, with time, is at most the span over",
    {"span": 250, "cantilever": 450},
    RECALLED,
    in_2018=legible("Eq 4-74, 4-75"),
)
LIVE_LIMIT = Rule(
    "The live load's own, δ(D + L) − δ(D), is at most the span over",
    360,
    RECALLED,
    in_2018=legible("Eq 4-76"),
)
FINISH_LIMITS = Rule(
    "What follows the finishes is at most the span over",
    {"brittle": 480, "other": 240},
    RECALLED,
    in_2018=legible("Eq 4-78, 4-79"),
)
SPAN_MOMENTS = Rule(
    "Greatest moment over w L² in equal spans: under dead load, and under live load on alternate spans",
    {"simple": (0.125, 0.125), "end": (0.08, 0.1013), "interior": (0.0461, 0.0856), "cantilever": (0.5, 0.5)},
    OWN_CHOICE,
)
SPAN_DEFLECTIONS = Rule(
    "The same for the deflection, over w L⁴/(384 E I)",
    {"simple": (5, 5), "end": (2.65, 3.81), "interior": (1.22, 3.11), "cantilever": (48, 48)},
    OWN_CHOICE,
)

LONG_TERM = max(TIME_FACTORS.value)


def concrete_modulus(fcu: float) -> Formula:
    return constant(CONCRETE_MODULUS.value, ROOT_STRESS) * sqrt(symbol("f_cu", fcu, STRESS))


def modular_ratio(fcu: float) -> Formula:
    return symbol("E_s", STEEL_MODULUS.value, STRESS) / symbol("E_c", concrete_modulus(fcu).value, STRESS)


def cracking_stress(fcu: float) -> Formula:
    return constant(CRACKING_STRESS.value, ROOT_STRESS) * sqrt(symbol("f_cu", fcu, STRESS))


def cracking_moment(stress: Operand, gross: Operand, to_pulled_face: Operand) -> Formula:
    return wrap(stress) * gross / to_pulled_face


def effective_inertia(gross: Operand, cracked: Operand, cracking: Operand, acting: Operand) -> Formula:
    """`cracking` and `acting` are Mcr and Ma, both positive. A section that has not cracked keeps Ig."""
    if wrap(acting).value <= wrap(cracking).value:
        return wrap(gross)
    uncracked = (wrap(cracking) / acting) ** 3
    return least(uncracked * gross + (1 - uncracked) * cracked, gross)


def member_inertia(middle: Operand, *continuous_ends: Operand) -> Formula:
    """From the Ie of midspan, and of none, one or both of its ends."""
    if not continuous_ends:
        return wrap(middle)
    first, *others = map(wrap, continuous_ends)
    return round(1 - END_SHARE.value * len(continuous_ends), 9) * wrap(middle) + END_SHARE.value * sum(
        others, first
    )


def creep_rule(edition: str) -> Rule[float | None] | Rule[tuple[float, float, float] | None]:
    """The one that `creep_factor` applies."""
    return CREEP_BY_STEEL_SHARE if CREEP_BY_STEEL_SHARE.under(edition) else CREEP_BY_STEEL_RATIO


def creep_factor(
    edition: str, pulled: Symbol, compressed: Symbol, b: Symbol, d: Symbol, months: int = LONG_TERM
) -> Formula:
    """α, from the steel on the two faces. `months` is a key of `TIME_FACTORS`; the older rule has no time."""
    if by_share := CREEP_BY_STEEL_SHARE.under(edition):
        most, slope, fewest = by_share
        return greatest(most - slope * compressed / pulled, fewest)
    slope = CREEP_BY_STEEL_RATIO.under(edition) or 0.0
    return symbol("ξ", TIME_FACTORS.value[months]) / (1 + slope * compressed / (b * d))


def total_limit(span: Operand, *, is_cantilever: bool) -> Formula:
    return wrap(span) / TOTAL_LIMITS.value["cantilever" if is_cantilever else "span"]
