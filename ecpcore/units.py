"""Quantities and the two unit systems. Inside the engine everything is in N, mm and MPa."""

import math
from dataclasses import dataclass

SYSTEMS = ("si", "tcm")
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@dataclass(frozen=True)
class Quantity:
    """A kind of value: its unit in each system, as (label, size in N and mm), and its dimensions."""

    name: str
    si: tuple[str, float] = ("", 1.0)
    tcm: tuple[str, float] = ("", 1.0)
    force_power: float = 0
    length_power: float = 0

    def label(self, units: str) -> str:
        return (self.si if units == "si" else self.tcm)[0]

    def size(self, units: str) -> float:
        return (self.si if units == "si" else self.tcm)[1]

    def to_user(self, value: float, units: str) -> float:
        return value / self.size(units)

    def from_user(self, value: float, units: str) -> float:
        return value * self.size(units)

    def to_base(self, value: float, units: str) -> float:
        """The value as it stands inside a formula: in N and mm, or in kg and cm."""
        return value if units == "si" else value / math.pow(10, self.force_power + self.length_power)


# Egyptian practice takes 1 t = 10 kN, and so 10 kg/cm² = 1 MPa.
NUMBER = Quantity("number")
COUNT = Quantity("count")
UTILISATION = Quantity("utilisation")
PERCENT = Quantity("percent", ("%", 0.01), ("%", 0.01))
SIZE = Quantity("size", ("mm", 1), ("cm", 10), 0, 1)
BAR = Quantity("bar", ("mm", 1), ("mm", 1), 0, 1)
SPAN = Quantity("span", ("m", 1e3), ("m", 1e3), 0, 1)
AREA = Quantity("area", ("mm²", 1), ("cm²", 100), 0, 2)
PLAN_AREA = Quantity("plan_area", ("m²", 1e6), ("m²", 1e6), 0, 2)
FORCE = Quantity("force", ("kN", 1e3), ("t", 1e4), 1, 0)
MOMENT = Quantity("moment", ("kN·m", 1e6), ("t·m", 1e7), 1, 1)
LINE_LOAD = Quantity("line_load", ("kN/m", 1), ("t/m", 10), 1, -1)
AREA_LOAD = Quantity("area_load", ("kN/m²", 1e-3), ("t/m²", 1e-2), 1, -2)
SOIL_STRENGTH = Quantity("soil_strength", AREA_LOAD.si, AREA_LOAD.tcm, 1, -2)
UNIT_WEIGHT = Quantity("unit_weight", ("kN/m³", 1e-6), ("t/m³", 1e-5), 1, -3)
STRESS = Quantity("stress", ("MPa", 1), ("kg/cm²", 0.1), 1, -2)
# For the code's constants that hide a unit, such as the 0.24 of 0.24 √(fcu/γc).
ROOT_STRESS = Quantity("root_stress", force_power=0.5, length_power=-1)
PER_STRESS = Quantity("per_stress", force_power=-1, length_power=2)


@dataclass(frozen=True)
class Amount:
    """A value in engine units that knows how to show itself."""

    value: float
    quantity: Quantity = NUMBER

    def number(self, units: str) -> str:
        if self.quantity is UTILISATION:
            return format_utilisation(self.value)
        return format_number(self.quantity.to_user(self.value, units))

    def text(self, units: str) -> str:
        label = self.quantity.label(units)
        gap = "" if label in ("", "%") else "\u00a0"
        return f"{self.number(units)}{gap}{label}"


def format_number(value: float, digits: int = 4) -> str:
    """At least `digits` significant figures, with no thousands separator and no trailing zeros."""
    size = abs(value)
    if size < 1e-9:
        return "0"
    decimals = max(0, digits - 1 - math.floor(math.log10(size)))
    text = f"{size:.{decimals}f}"
    if decimals:
        text = text.rstrip("0").rstrip(".")
    return f"−{text}" if value < 0 else text


def format_utilisation(value: float) -> str:
    """Two decimals, rounded up, so that a section that fails never reads 1.00."""
    # Only the rounding error that a check forgives is dropped.
    return f"{math.ceil(100 * value * (1 - 1e-9)) / 100:.2f}"


def split_power(value: float) -> tuple[str, int]:
    """A number as one writes it in a formula: 300000000 is ("300", 6)."""
    size = abs(value)
    if size >= 1e6 or (size >= 1e5 and size % 1000 == 0):
        power = 3 * (math.floor(math.log10(size)) // 3)
    elif 1e-9 < size < 2e-4:
        power = math.floor(math.log10(size) + 1e-9)
    else:
        power = 0
    return format_number(value / math.pow(10, power)), power


def superscript(power: int) -> str:
    return str(power).translate(_SUPERSCRIPTS)
