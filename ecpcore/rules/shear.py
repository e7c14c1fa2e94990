"""Shear, with r = √(fcu/γc)."""

from ecpcore.report.formula import Formula, Symbol, constant, least, sqrt, symbol
from ecpcore.rules.book import NOT_IN_EDITION, NOTES, PROGRAMS, RECALLED, Edition, Rule, legible
from ecpcore.rules.materials import GAMMA_C
from ecpcore.units import PER_STRESS, ROOT_STRESS, STRESS

SHEAR_STRESS = Rule("qu = Q/(b d)", None, NOTES)
VARYING_DEPTH = Rule("Where the depth varies, Q ∓ M tanβ/d", None, RECALLED)
MAX_TAN_BETA = Rule("Greatest tanβ", 1 / 3, RECALLED)
CONCRETE_ALONE = Rule("Concrete alone carries r times", 0.24, NOTES, in_2018=(0.16, PROGRAMS))
CONCRETE_SHARE = Rule("Beside stirrups it carries r times", 0.12, NOTES, in_2018=legible("Eq 4-30"))
CRUSHING = Rule("No stirrups allow more than r times", 0.7, RECALLED, in_2018=legible("Eq 4-27"))
CRUSHING_CAP = Rule("Nor more than", 3.0, RECALLED, in_2018=(4.4, PROGRAMS))
COMPRESSION_GAIN = Rule(
    "Compression raises the concrete's part by N/Ac times the first number, to at most the second",
    (0.07, 1.5),
    PROGRAMS,
)
TENSION_LOSS = Rule("Under tension the concrete carries nothing", None, RECALLED)
STIRRUPS_SHARE = Rule("Stirrups carry the rest", None, NOTES)
USUAL_STIRRUP_YIELD = Rule("The stirrups' fy, unless it is given", 240, NOTES)
PER_METRE = Rule("Fewest and most stirrups in a metre", (5, 10), NOTES)
MIN_RATIO_STRESS = Rule(
    "Least stirrup ratio: this stress over fy", 0.0, NOT_IN_EDITION, in_2018=(0.4, PROGRAMS)
)
WIDE_WEB = Rule("A web of this width takes at least this many legs", (400.0, 4), PROGRAMS)


def root_stress(fcu: float, ratio: float, factor: Symbol | None = None) -> Formula:
    """`ratio` times r, with the `factor` of a normal force."""
    root, times = sqrt(symbol("f_cu", fcu, STRESS) / GAMMA_C), constant(ratio, ROOT_STRESS)
    return factor * times * root if factor else times * root


def compression_factor(force: Symbol, area: Formula) -> Formula:
    slope, most = COMPRESSION_GAIN.value
    return least(1 + constant(slope, PER_STRESS) * force / area, most)


def min_ratio(fy: Symbol, edition: Edition) -> Formula | None:
    if not MIN_RATIO_STRESS.under(edition):
        return None
    return constant(MIN_RATIO_STRESS.under(edition), STRESS) / fy
