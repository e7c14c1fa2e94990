"""Bending, alone or with a tension."""

from ecpcore.report.formula import Formula, Symbol, constant, greatest, least, sqrt, symbol
from ecpcore.rules.book import NOT_IN_EDITION, NOTES, PROGRAMS, RECALLED, Rule, damaged, legible
from ecpcore.rules.materials import (
    CRUSHING_STRAIN,
    GAMMA_C,
    GAMMA_S,
    PEAK_STRESS_RATIO,
    STEEL_MODULUS,
    Materials,
    is_plain,
)
from ecpcore.units import NUMBER, ROOT_STRESS, STRESS

C1_J = Rule("d = C1 √(M/(fcu b)) and As = M/(J fy d)", None, NOTES)
RECTANGULAR = Rule("C1 and J for choosing a depth", (3.5, 0.78), NOTES)
FLANGED = Rule("The same with a flange", (6.0, 0.826), NOTES)
MAX_LEVER_ARM = Rule("Greatest lever arm over d", 0.95, NOTES, in_2018=legible())
AXIS_LIMIT = Rule("Greatest c/d, over its balanced value", (2, 3), PROGRAMS)
MAX_COMPRESSION_SHARE = Rule("Greatest compression steel over As", 0.4, RECALLED, in_2018=damaged())
MINIMUM_STRESS = Rule("Least steel: this stress × b d/fy", 1.1, NOTES, in_2018=damaged("Eq 4-9"))
MINIMUM_ROOT = Rule("That stress is at least √fcu times", 0.0, NOT_IN_EDITION, in_2018=(0.225, PROGRAMS))
MINIMUM_MARGIN = Rule("But no more is needed than the required steel times", 1.3, NOTES)
FLOOR_RATIOS = Rule("And never under these ratios, for plain and for ribbed steel", (0.0025, 0.0015), NOTES)
FLOOR_ON_WHOLE_WEB = Rule("Those are of the web's b t, not of b d", False, NOTES, in_2018=(True, legible()))
STRONG_CONCRETE_FLOOR = Rule[tuple[float, float] | None](
    "From this fcu, the floor is at least", None, NOT_IN_EDITION, in_2020=((30.0, 0.0018), PROGRAMS)
)
FLANGE = Rule(
    "Flange: the least of n ts + b, K L/m + b and the slab that belongs to the beam; n and m",
    {"T": (16, 5), "L": (6, 10)},
    legible(),
    in_2018=legible("Eq 6-27"),
)
THINNEST_FLANGE = Rule("Least slab that counts as a flange", 80.0, RECALLED, in_2018=damaged())
SPAN_FACTORS = Rule("K", {"simple": 1.0, "end": 0.8, "interior": 0.7}, legible())
DEEP_BEAM = Rule(
    "A beam is deep, and these rules do not hold, up to this span over d",
    4.0,
    RECALLED,
    in_2018=damaged("Eq 6-28"),
)
NEGLIGIBLE_FORCE = Rule("N is neglected up to this K = N/(fcu b t)", 0.04, NOTES, in_2018=legible("Eq 4-10"))
TENSION_ROUTES = Rule(
    "A tension is a tie up to the least e/t; then small, until it lies outside the steel", None, NOTES
)
TENSION_DEPTH_SHARE = Rule("With a tension, a chosen d over that for bending alone", 0.9, NOTES)

CRUSHING_STRESS = constant(STEEL_MODULUS.value * CRUSHING_STRAIN.value, STRESS)


def block_stress(materials: Materials) -> Formula:
    return PEAK_STRESS_RATIO.value * materials.symbols[0] / GAMMA_C


def design_yield(materials: Materials) -> Formula:
    return materials.symbols[1] / GAMMA_S


def max_axis_ratio(materials: Materials) -> Formula:
    """The limit on c/d."""
    numerator, denominator = AXIS_LIMIT.value
    return constant(numerator) / denominator * (CRUSHING_STRESS / (CRUSHING_STRESS + design_yield(materials)))


def floor_steel(materials: Materials, b: Symbol, d: Symbol, t: Symbol) -> Formula:
    """What a beam's tension steel never falls below."""
    plain, ribbed = FLOOR_RATIOS.value
    ratio = plain if is_plain(materials.fy) else ribbed
    if raised := STRONG_CONCRETE_FLOOR.under(materials.edition):
        from_fcu, raised_ratio = raised
        if materials.fcu >= from_fcu:
            ratio = max(ratio, raised_ratio)
    return ratio * b * (t if FLOOR_ON_WHOLE_WEB.under(materials.edition) else d)


def minimum_steel(materials: Materials, required: Symbol, b: Symbol, d: Symbol, t: Symbol) -> Formula:
    fcu, fy = materials.symbols
    stress: Formula = constant(MINIMUM_STRESS.value, STRESS)
    if root := MINIMUM_ROOT.under(materials.edition):
        stress = greatest(constant(root, ROOT_STRESS) * sqrt(fcu), stress)
    usual = least(stress * b * d / fy, MINIMUM_MARGIN.value * required)
    return greatest(usual, floor_steel(materials, b, d, t))


def flange_width(
    kind: str, b: Symbol, slab: Symbol, span: Symbol, spacing: Symbol, span_kind: str
) -> Formula:
    slabs, span_divisor = FLANGE.value[kind]
    k = symbol("K", SPAN_FACTORS.value[span_kind], NUMBER)
    own_slab = spacing if kind == "T" else b + (spacing - b) / 2
    return least(slabs * slab + b, k * span / span_divisor + b, own_slab)
