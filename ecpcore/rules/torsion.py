"""Torsion, with r = √(fcu/γc)."""

from ecpcore.report.formula import Formula, Operand, Symbol, constant, greatest, least
from ecpcore.rules.book import RECALLED, Rule, damaged, legible
from ecpcore.rules.materials import GAMMA_S
from ecpcore.rules.shear import root_stress
from ecpcore.units import SIZE, STRESS

TORSION_STRESS = Rule(
    "qtu = Mtu/(2 Ao te), with te = Aoh/ph on the outer stirrup's centre line; Ao over Aoh",
    0.85,
    RECALLED,
    in_2018=legible("Eq 4-57"),
)
NEGLIGIBLE_TORSION = Rule(
    "Torsion is neglected up to a qtu of r times", 0.06, RECALLED, in_2018=legible("Eq 4-28")
)
WITH_SHEAR = Rule(
    "In a solid section √(qu² + qtu²) is at most qmax", None, RECALLED, in_2018=legible("Eq 4-58")
)
TORSION_STIRRUPS = Rule(
    "One leg of the outer stirrup: Astr/s = Mtu/(2 Ao fyst/γs). Its share of the shear steel is added",
    None,
    RECALLED,
    in_2018=damaged("Eq 4-60"),
)
TORSION_YIELD = Rule("Under torsion the stirrups' fy counts up to", 400.0, RECALLED, in_2018=damaged())
LEAST_TORSION_STIRRUPS = Rule("2 Astr + Ast is at least b s/fyst times", 0.4, RECALLED, in_2018=damaged())
TORSION_SPACING = Rule(
    "Stirrups are no further apart than ph over the first number, nor than the second",
    (8, 200.0),
    RECALLED,
    in_2018=damaged(),
)
LONGITUDINAL = Rule(
    "Asl = (Astr/s) ph fyst/fy, spread round the stirrup", None, RECALLED, in_2018=damaged("Eq 4-63-a")
)
LEAST_LONGITUDINAL = Rule(
    "With that, at least the first number times r Acp/(fy/γs); "
    "there Astr/s is at least b/fyst over the second",
    (0.4, 6),
    RECALLED,
    in_2018=damaged("Eq 4-63-b"),
)
TORSION_BARS = Rule(
    "Its bars are at least s over the first number, and at most the second apart",
    (15, 300.0),
    RECALLED,
    in_2018=damaged(),
)
TORSION_RUN = Rule(
    "Both kinds of steel pass the last section that needs them by ph times", 0.5, RECALLED, in_2018=legible()
)


def stirrup_side(side: Symbol, clear_cover: Operand, stirrup: Operand) -> Formula:
    """x1 or y1: across the outer stirrup's centre line."""
    return side - 2 * clear_cover - stirrup


def flow_area(enclosed: Formula) -> Formula:
    """Ao, from Aoh."""
    return TORSION_STRESS.value * enclosed


def wall_thickness(enclosed: Formula, perimeter: Formula) -> Formula:
    """te, from Aoh and ph."""
    return enclosed / perimeter


def torsion_stress(torque: Symbol, area: Formula, thickness: Formula) -> Formula:
    """qtu, from Ao and te."""
    return torque / (2 * area * thickness)


def negligible_stress(fcu: float) -> Formula:
    return root_stress(fcu, NEGLIGIBLE_TORSION.value)


def negligible_torque(fcu: float, enclosed: Formula, perimeter: Formula) -> Formula:
    """The torque at which qtu reaches that stress."""
    return negligible_stress(fcu) * 2 * flow_area(enclosed) * wall_thickness(enclosed, perimeter)


def greatest_spacing(perimeter: Symbol) -> Formula:
    divisor, most = TORSION_SPACING.value
    return least(perimeter / divisor, constant(most, SIZE))


def longitudinal_steel(leg: Formula, perimeter: Symbol, fy_stirrup: Symbol, fy: Symbol) -> Formula:
    """Asl, from Astr/s."""
    return leg * perimeter * fy_stirrup / fy


def least_longitudinal(
    fcu: float, b: Symbol, t: Symbol, leg: Symbol, perimeter: Symbol, fy_stirrup: Symbol, fy: Symbol
) -> Formula:
    ratio, divisor = LEAST_LONGITUDINAL.value
    counted = greatest(leg, constant(1, STRESS) * b / (divisor * fy_stirrup))
    whole = root_stress(fcu, ratio) * b * t / (fy / GAMMA_S)
    return whole - longitudinal_steel(counted, perimeter, fy_stirrup, fy)
