"""A starter's lengths, for the footing that bends it and for the column's elevation."""

import math
from dataclasses import replace

from ecpcore.drawing.bends import saved_by_square_bend
from ecpcore.report.formula import Formula, Symbol, greatest, symbol
from ecpcore.rules import bond
from ecpcore.rules.footings import STARTER_FOOT, by_bond
from ecpcore.rules.materials import Materials
from ecpcore.units import SIZE

_CENTIMETRE = 10.0


def to_cut(length: float) -> float:
    return math.ceil(length / _CENTIMETRE - 1e-9) * _CENTIMETRE


def starter_lengths(
    materials: Materials, column_fcu: float, bar: float, *, may_be_pulled: bool
) -> tuple[Formula, Formula]:
    """Ld in the footing's concrete, and the lap in the column's."""
    below, above = by_bond(materials), replace(materials, fcu=column_fcu)
    if may_be_pulled:
        return bond.anchorage(below, bar, is_top=False, is_hooked=True), bond.lap(above, bar, is_top=False)
    return bond.compression_anchorage(below, bar), bond.compression_anchorage(above, bar)


def starter_foot(anchorage: Formula, depth: Formula, bar: Symbol, grade: float) -> Formula:
    """It takes what the `depth` down to the mat leaves of the anchorage."""
    corner = symbol("Δ_bend", saved_by_square_bend(grade, bar.value), SIZE)
    return greatest(anchorage - depth + corner, STARTER_FOOT.value * bar)
