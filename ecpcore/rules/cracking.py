"""The width of cracks under working loads."""

from ecpcore.report.formula import Formula, Symbol, constant, symbol
from ecpcore.rules.book import NOT_IN_EDITION, PROGRAMS, RECALLED, Rule, damaged, legible
from ecpcore.rules.materials import STEEL_MODULUS
from ecpcore.units import SIZE, STRESS

ONLY_LATER_TEXT = Rule(
    "Torsion, bond, service checks, slabs, punching and footings are known only from a later edition's text",
    True,
    RECALLED,
    in_2018=(False, NOT_IN_EDITION),
)
CRACK_WIDTH = Rule("wk = β srm εsm; β under load", 1.7, RECALLED, in_2018=damaged("Eq 4-83"))
CRACK_SPACING = Rule(
    "srm is the first number, plus k1 k2 φ/ρr times the second", (50.0, 0.25), RECALLED, in_2018=damaged()
)
BOND_FACTORS = Rule("k1 and β1", {"plain": (1.6, 0.5), "ribbed": (0.8, 0.8)}, RECALLED, in_2018=damaged())
STRAIN_SHAPE = Rule(
    "k2 = (ε1 + ε2)/(2 ε1): 0.5 in bending and 1 in tension", None, RECALLED, in_2018=damaged("Eq 4-86")
)
DURATION_FACTORS = Rule(
    "εsm = (fs/Es)(1 − β1 β2 (fsr/fs)²); β2", {"sustained": 0.5, "short": 1.0}, RECALLED, in_2018=damaged()
)
EFFECTIVE_DEPTH = Rule(
    "ρr = As/Acef; Acef is as deep as the steel's centroid times", 2.5, RECALLED, in_2018=legible()
)
EFFECTIVE_LIMITS = Rule(
    "But at most t − c over the first number in a slab, and t over the second in a tie",
    (3, 2),
    RECALLED,
    in_2018=damaged(),
)
WIDTH_LIMITS = Rule(
    "Greatest wk, by the class of exposure",
    {1: 0.3, 2: 0.2, 3: 0.15, 4: 0.1},
    RECALLED,
    in_2018=damaged("Table 4-12"),
)
WATERTIGHT_FROM = Rule(
    "Sections that hold water must also stay uncracked, from the class", 3, RECALLED, in_2018=legible()
)
EXPOSURE_COVERS = Rule(
    "Least clear cover by class: in weaker concrete, and in stronger",
    {
        "beam": {1: (25.0, 20.0), 2: (30.0, 25.0), 3: (35.0, 30.0), 4: (45.0, 40.0)},
        "slab": {1: (20.0, 20.0), 2: (25.0, 20.0), 3: (30.0, 25.0), 4: (40.0, 35.0)},
    },
    RECALLED,
)
WEAKER_CONCRETE = Rule("The weaker concrete is up to this fcu", 25.0, RECALLED)
WORKING_STRESSES = Rule[dict[int, float]](
    "Greatest working stress of steel, from each fy",
    {},
    NOT_IN_EDITION,
    in_2020=({0: 140.0, 350: 200.0, 400: 220.0, 420: 230.0}, PROGRAMS),
)


def crack_spacing(surface: str, strain_shape: Symbol, bar: Symbol, ratio: Symbol) -> Formula:
    least, slope = CRACK_SPACING.value
    k1, _ = BOND_FACTORS.value[surface]
    return constant(least, SIZE) + slope * symbol("k_1", k1) * strain_shape * bar / ratio


def mean_strain(surface: str, duration: str, stress: Symbol, at_cracking: Symbol) -> Formula:
    _, beta1 = BOND_FACTORS.value[surface]
    relief = symbol("β_1", beta1) * symbol("β_2", DURATION_FACTORS.value[duration])
    return stress / symbol("E_s", STEEL_MODULUS.value, STRESS) * (1 - relief * (at_cracking / stress) ** 2)


def least_cover(member: str, exposure: int, fcu: float) -> float:
    weaker, stronger = EXPOSURE_COVERS.value[member][exposure]
    return weaker if fcu <= WEAKER_CONCRETE.value else stronger


def working_stress(grade: float, edition: str) -> float | None:
    return max((most for fy, most in WORKING_STRESSES.under(edition).items() if grade >= fy), default=None)
