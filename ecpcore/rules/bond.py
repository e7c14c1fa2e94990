"""Anchorage, laps and bends."""

from ecpcore.report.formula import Formula, Symbol, constant, greatest, sqrt, symbol
from ecpcore.rules.book import NOT_IN_EDITION, NOTES, OWN_CHOICE, PROGRAMS, RECALLED, Rule, damaged, legible
from ecpcore.rules.materials import GAMMA_C, GAMMA_S, Materials, is_plain
from ecpcore.units import BAR, ROOT_STRESS, SIZE, STRESS

COURSE_LENGTH = Rule(
    "The course's anchorage and lap, in φ, where that is longer",
    60,
    NOTES,
    in_2018=(0, NOT_IN_EDITION),
)
ANCHORAGE = Rule(
    "Ld = α β η φ (fy/γs)/(4 fbu), with the steel's own grade", None, RECALLED, in_2018=damaged("Eq 4-66")
)
BOND_STRESS = Rule("fbu over √(fcu/γc)", 0.3, RECALLED, in_2018=damaged("Eq 4-67"))
HOOK_FACTOR = Rule(
    "α of a hooked end in tension. Plain bars are always hooked", 0.75, RECALLED, in_2018=legible()
)
SURFACE_FACTORS = Rule(
    "β in tension and in compression",
    {"plain": (1.0, 0.7), "ribbed": (0.75, 0.5)},
    RECALLED,
    in_2018=PROGRAMS,
)
TOP_BARS = Rule(
    "η of a level bar in tension, with more than this depth cast below it",
    (1.3, 300.0),
    RECALLED,
    in_2018=damaged(),
)
GENTLE_SLOPE = Rule("A bar counts as level up to this slope, in degrees", 45, OWN_CHOICE)
LEAST_ANCHORAGE = Rule(
    "Least Ld, in φ and in mm", {"plain": (35, 400.0), "ribbed": (40, 300.0)}, RECALLED, in_2018=damaged()
)
LAP_FACTOR = Rule(
    "A tension lap over Ld, where bars lap together. A compression lap is Ld",
    1.3,
    RECALLED,
    in_2018=damaged(),
)
TIE_SPLICES = Rule("A tie's bars are welded or coupled, and never lapped", None, RECALLED, in_2018=legible())
COUPLER_STAGGER = Rule("Half its couplers stand this far from the others", 1000.0, OWN_CHOICE)
SIMPLE_SUPPORT = Rule(
    "At a simple support or an inflection, α Mu/Qu + La is at least Ld + 0.3 d. α is 1, or over a bearing",
    1.3,
    RECALLED,
    in_2018=damaged("Eq 4-69"),
)
PAST_AN_INFLECTION = Rule("There La counts up to d, or this many φ", 12, RECALLED, in_2018=damaged("Eq 4-69"))
STOPPED_BARS = Rule(
    "A stopped bar passes its peak by Ld and this share of d; and the point where it is not needed by d, "
    "or by that share and this many φ",
    (0.3, 10),
    RECALLED,
    in_2018=legible(),
)
BEND_DIAMETERS = Rule(
    "Inner diameter of a bend, in φ", {"plain": 4, "ribbed": 6}, RECALLED, in_2018=legible()
)
HEAVY_BEND = Rule("For ribbed bars over this diameter, it is this many φ", (25, 8), RECALLED)
HOOK_TAIL = Rule("The tail of a plain bar's hook, after its half turn, in φ", 4, RECALLED)
STIRRUP_TAIL = Rule("A stirrup's tail, in φ", 10, RECALLED)


def surface_of(grade: float) -> str:
    return "plain" if is_plain(grade) else "ribbed"


def is_top_bar(concrete_below: float) -> bool:
    """For a level bar: concrete settles away from one that lies high in the pour."""
    return concrete_below > TOP_BARS.value[1]


def bond_stress(materials: Materials) -> Formula:
    return constant(BOND_STRESS.value, ROOT_STRESS) * sqrt(materials.symbols[0] / GAMMA_C)


def _by_bond(materials: Materials, bar: Symbol, alpha: float, beta: float, eta: float) -> Formula:
    factors = symbol("α", alpha) * symbol("β", beta) * symbol("η", eta)
    stress = symbol("f_y", materials.grade, STRESS) / GAMMA_S
    grip = symbol("f_bu", bond_stress(materials).value, STRESS)
    diameters, length = LEAST_ANCHORAGE.value[surface_of(materials.grade)]
    return greatest(factors * bar * stress / (4 * grip), diameters * bar, constant(length, SIZE))


def _in_tension(materials: Materials, bar: Symbol, is_top: bool, is_hooked: bool) -> Formula:
    alpha = HOOK_FACTOR.value if is_hooked or is_plain(materials.grade) else 1.0
    beta, _ = SURFACE_FACTORS.value[surface_of(materials.grade)]
    return _by_bond(materials, bar, alpha, beta, eta=TOP_BARS.value[0] if is_top else 1.0)


def _with_the_course(materials: Materials, bar: Symbol, length: Formula) -> Formula:
    diameters = COURSE_LENGTH.under(materials.edition)
    return greatest(length, diameters * bar) if diameters else length


def anchorage(materials: Materials, diameter: float, *, is_top: bool, is_hooked: bool = False) -> Formula:
    """Ld in tension."""
    bar = symbol("φ", diameter, BAR)
    return _with_the_course(materials, bar, _in_tension(materials, bar, is_top, is_hooked))


def lap(materials: Materials, diameter: float, *, is_top: bool, is_hooked: bool = False) -> Formula:
    """In tension, with all the bars lapped together."""
    bar = symbol("φ", diameter, BAR)
    return _with_the_course(materials, bar, LAP_FACTOR.value * _in_tension(materials, bar, is_top, is_hooked))


def compression_anchorage(materials: Materials, diameter: float) -> Formula:
    """Also the lap of bars that are never pulled."""
    bar = symbol("φ", diameter, BAR)
    _, beta = SURFACE_FACTORS.value[surface_of(materials.grade)]
    return _with_the_course(materials, bar, _by_bond(materials, bar, alpha=1.0, beta=beta, eta=1.0))


def past_the_peak(anchorage: float, d: float) -> float:
    """How far a bar runs past the section where it works hardest."""
    share_of_d, _ = STOPPED_BARS.value
    return anchorage + share_of_d * d


def past_the_need(diameter: float, d: float) -> float:
    """How far it runs past the section where the unshifted diagram stops needing it."""
    share_of_d, diameters = STOPPED_BARS.value
    return max(d, share_of_d * d + diameters * diameter)


def bend_diameter(grade: float, diameter: float) -> float:
    """Inside the bend."""
    heavy_above, heavy = HEAVY_BEND.value
    if not is_plain(grade) and diameter > heavy_above:
        return heavy * diameter
    return BEND_DIAMETERS.value[surface_of(grade)] * diameter
