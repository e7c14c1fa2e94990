"""Torsion, with r = √(fcu/γc)."""

from ecpcore.report.formula import Formula, Operand, Symbol
from ecpcore.rules.book import RECALLED, Rule, legible
from ecpcore.rules.shear import root_stress

TORSION_STRESS = Rule(
    "qtu = Mtu/(2 Ao te), with te = Aoh/ph on the outer stirrup's centre line; Ao over Aoh",
    0.85,
    RECALLED,
    in_2018=legible("Eq 4-57"),
)
NEGLIGIBLE_TORSION = Rule(
    "Torsion is neglected up to a qtu of r times", 0.06, RECALLED, in_2018=legible("Eq 4-28")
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
