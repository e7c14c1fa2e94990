"""Bearing, and concrete hinges."""

from ecpcore.report.formula import Formula, Operand, least, sqrt, symbol, wrap
from ecpcore.rules.book import RECALLED, Rule, damaged, legible
from ecpcore.rules.materials import GAMMA_C
from ecpcore.units import STRESS

BEARING = Rule("A loaded area A1 carries A1 fcu/γc times", 0.67, RECALLED, in_2018=damaged())
WIDER_SUPPORT = Rule(
    "That grows by √(A2/A1), A2 being the largest like area about it in the support, up to",
    2.0,
    RECALLED,
    in_2018=legible(),
)
SPREAD = Rule(
    "In a sloped support A2 spreads this far across for each one down", 2.0, RECALLED, in_2018=damaged()
)
EXCESS_ON_DOWELS = Rule("Dowels take what the concrete cannot, at fy/γs", None, RECALLED)
THROAT = Rule(
    "A hinge's throat or plate is the member's full width by this share of its depth", 1 / 3, RECALLED
)
SPLITTING = Rule("Within one depth t of a throat a, stirrups carry Pu (1 − a/t) times", 0.3, RECALLED)


def bearing_strength(fcu: float, loaded: Operand, supporting: Operand | None = None) -> Formula:
    """The ultimate force on the area `loaded`. `supporting` is A2, where the support is larger."""
    strength = BEARING.value * symbol("f_cu", fcu, STRESS) / GAMMA_C * loaded
    if supporting is None:
        return strength
    return strength * least(sqrt(wrap(supporting) / loaded), WIDER_SUPPORT.value)


def splitting_force(force: Operand, throat: Operand, depth: Operand) -> Formula:
    return SPLITTING.value * wrap(force) * (1 - wrap(throat) / depth)
