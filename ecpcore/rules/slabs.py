"""Solid slabs. A list of three is for none, one and two continuous ends."""

from ecpcore.report.formula import Formula, Symbol, constant, greatest
from ecpcore.rules.book import OWN_CHOICE, RECALLED, Rule, damaged, legible
from ecpcore.rules.materials import Materials, is_plain
from ecpcore.units import STRESS

STRIP = Rule("Slabs and footings are designed as strips of this width", 1000.0, RECALLED, in_2018=legible())
CONTINUITY = Rule("r = mb b/(ma a); m", (1.0, 0.87, 0.76), RECALLED, in_2018=damaged("Eq 6-1a"))
TWO_WAY = Rule("A panel on four supports is two-way up to this r", 2.0, RECALLED, in_2018=legible())
CODE_SHARES = Rule(
    "Cast with beams: α is r times the first number less the second; β is the third over r²",
    (0.5, 0.15, 0.35),
    RECALLED,
    in_2018=damaged("Eq 6-8"),
)
ORDINARY_LIVE = Rule("That holds up to a live load, in MPa, of", 0.005, RECALLED, in_2018=legible())
GRASHOF = Rule("Under more, r = b/a, α = r⁴/(1 + r⁴) and β = 1 − α", None, RECALLED)
MARCUS = Rule("On walls under ordinary load, both of those times 1 − (5/12) r²/(1 + r⁴)", None, RECALLED)
THINNEST = Rule("Least thickness", 80.0, RECALLED, in_2018=legible())
THINNEST_UNDER_TRAFFIC = Rule("The same under moving loads", 120.0, RECALLED, in_2018=legible())
CHOSEN_THICKNESS = Rule(
    "A chosen thickness is at least the first, in steps of the second", (100.0, 10.0), OWN_CHOICE
)
SPAN_OVER_THICKNESS = Rule(
    "Greatest span over thickness, whatever the deflection",
    {"one-way": (30, 35, 40), "two-way": (35, 40, 45)},
    RECALLED,
    in_2018=legible(),
)
CANTILEVER_THICKNESS = Rule("A chosen cantilever is at least its length over", 10, RECALLED)
SPAN_DIVISORS = Rule(
    "M = w L²/K in the span; two-way, also at a continuous edge",
    (8, 10, 12),
    RECALLED,
    in_2018=legible("Eq 6-7"),
)
SUPPORT_DIVISORS = Rule(
    "One-way, K at the middle of two spans, and at the first inner support of more",
    (8, 10),
    RECALLED,
    in_2018=damaged("Eq 6-4"),
)
OUTER_DIVISORS = Rule(
    "K at an outer edge", {"beams": 24, "walls": 16}, RECALLED, in_2018=legible("Eq 6-2, 6-3")
)
PATTERNED = Rule(
    "Where live load passes dead, one-way spans are loaded by turns, and top bars run right through. "
    "M over w L² at an inner support, dead and live",
    (0.1072, 0.1206),
    OWN_CHOICE,
)
SHEAR_SHARES = Rule("Q over w L, at the axis of the support", (0.5, 0.625, 0.6), OWN_CHOICE)
SLAB_SHEAR = Rule(
    "Slabs and footings carry shear on concrete alone: √(fcu/γc) times",
    0.16,
    RECALLED,
    in_2018=legible("Eq 4-29"),
)
SLAB_COVER = Rule("Clear cover, unless it is given. The hand method's d is t less this cover", 20.0, RECALLED)
INNER_LAYER = Rule("Its d for the inner layer is less by", 10.0, RECALLED)
LEAST_STEEL = Rule(
    "Least main steel: the first × b d/fy, and these ratios of b t for plain and for ribbed steel",
    (0.6, 0.0025, 0.0015),
    RECALLED,
    in_2018=damaged(),
)
BARS_A_METRE = Rule("Fewest and most bars in a metre", (5, 10), RECALLED, in_2018=damaged())
SLAB_BARS = Rule("Least bar that is chosen: main, and other", (10, 8), OWN_CHOICE)
THICKNESS_OVER_BAR = Rule("A chosen bar is at most the thickness over", 8, OWN_CHOICE)
CROSS_STEEL = Rule(
    "Least cross steel over the main steel", {"one-way": 0.2, "two-way": 0.25}, RECALLED, in_2018=legible()
)
TOP_MESH = Rule(
    "Past this thickness, a top mesh of this share of the main steel",
    (160.0, 0.2),
    RECALLED,
    in_2018=damaged(),
)
TOP_RUN = Rule("Top bars pass a support's face by this share of the span", 0.25, RECALLED, in_2018=damaged())
BACK_RUN = Rule("A cantilever's bars run back Ld, and at least its length times", 1.5, RECALLED)
SUPPORT_WIDTH = Rule("Width of the supports, unless it is given", 250.0, OWN_CHOICE)
STIFF_BEAM = Rule("A carrying beam is at least this many slabs deep", 3, RECALLED, in_2018=legible())
STORED_LOAD = Rule("A live load past the ordinary one is taken as sustained", None, OWN_CHOICE)


def code_shares(r: Symbol) -> tuple[Formula, Formula]:
    slope, offset, other = CODE_SHARES.value
    return slope * r - offset, other / r**2


def grashof_shares(r: Symbol) -> tuple[Formula, Formula]:
    return r**4 / (1 + r**4), 1 / (1 + r**4)


def marcus_shares(r: Symbol) -> tuple[Formula, Formula]:
    twisting = 1 - 5 * r**2 / (12 * (1 + r**4))
    alpha, beta = grashof_shares(r)
    return alpha * twisting, beta * twisting


def least_steel(materials: Materials, b: Symbol, d: Symbol, t: Symbol) -> Formula:
    stress, plain, ribbed = LEAST_STEEL.value
    ratio = plain if is_plain(materials.fy) else ribbed
    return greatest(constant(stress, STRESS) * b * d / materials.symbols[1], ratio * b * t)
