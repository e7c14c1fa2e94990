"""Biaxial bending."""

from itertools import pairwise

import numpy as np

from ecpcore.report.formula import Formula, Symbol, constant
from ecpcore.rules.book import NOTES, Rule, damaged, legible

FOUR_FACES = Rule("The chart at the real Rb = N/(fcu b t), with equal steel on four faces", None, NOTES)
EQUIVALENT_MOMENT = Rule(
    "The β method: one moment, enlarged by β times the other", None, legible("Eq 6-42, 6-43")
)
BETA = Rule("β, by Rb", {0.2: 0.80, 0.3: 0.75, 0.4: 0.70, 0.5: 0.65, 0.6: 0.60}, NOTES, in_2018=legible())
SEPARATE_AXES = Rule(
    "The unsymmetric method: each axis alone, with its moment times αb", None, legible("Eq 6-46")
)
ALPHA_RATIOS = Rule(
    "αb's columns: the smaller of (Mx/a′)/(My/b′) and its inverse",
    (0.0, 0.33, 0.5, 1.0),
    damaged(),
    in_2018=legible("Table 6-12-b"),
)
ALPHA = Rule(
    "αb, by Rb; the method ends at the last row",
    {
        0.0: (1, 0.95, 0.90, 0.90),
        0.1: (1, 1.20, 1.25, 1.30),
        0.2: (1, 1.35, 1.50, 1.75),
        0.3: (1, 1.25, 1.35, 1.40),
        0.4: (1, 0.95, 0.95, 0.95),
    },
    damaged(),
    in_2018=legible("Table 6-12-b"),
)

MAX_UNSYMMETRIC_RB = max(ALPHA.value)


def beta_factor(rb: Symbol) -> Formula:
    """Interpolated inside the table, and level past its ends."""
    for (left, above), (right, below) in pairwise(BETA.value.items()):
        if left < rb.value < right:
            return above - (constant(above) - below) * (rb - left) / (constant(right) - left)
    return constant(float(np.interp(rb.value, list(BETA.value), list(BETA.value.values()))))


def alpha_factor(rb: float, ratio: float) -> float:
    by_row = [np.interp(ratio, ALPHA_RATIOS.value, row) for row in ALPHA.value.values()]
    return float(np.interp(rb, list(ALPHA.value), by_row))
