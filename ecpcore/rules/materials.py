"""Materials, and the strength of a section."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ecpcore.mechanics.laws import Laws
from ecpcore.mechanics.shape import Array, Shape
from ecpcore.mechanics.strength import Strength
from ecpcore.report.formula import Formula, Operand, Symbol, symbol
from ecpcore.rules.book import (
    DEFAULT_EDITION,
    NOT_IN_EDITION,
    NOTES,
    OWN_CHOICE,
    PROGRAMS,
    RECALLED,
    Edition,
    Rule,
    damaged,
    legible,
)
from ecpcore.units import STRESS

PLAIN_STEEL_LIMIT = Rule(
    "Steel is taken as plain up to this fy, and as ribbed above it", 280.0, RECALLED, in_2018=damaged()
)
LEAST_RIBBED_GRADE = Rule("The weakest ribbed steel", 350.0, RECALLED, in_2018=legible())
STRONGEST_GRADE = Rule(
    "The strongest steel that the edition knows",
    420.0,
    RECALLED,
    in_2018=damaged(),
    in_2020=(500.0, PROGRAMS),
)
CAPS_YIELD = Rule(
    "Stronger steel counts only as that grade",
    False,
    NOT_IN_EDITION,
    in_2018=(True, damaged()),
    in_2020=PROGRAMS,
)
CONCRETE_GRADES = Rule[tuple[float, float] | None](
    "Least and greatest fcu", None, NOT_IN_EDITION, in_2020=((20.0, 60.0), PROGRAMS)
)
CONCRETE_FOR_STRONG_STEEL = Rule[tuple[float, float] | None](
    "Steel of this fy is best used with at least this fcu",
    None,
    NOT_IN_EDITION,
    in_2020=((500.0, 30.0), PROGRAMS),
)
STEEL_MODULUS = Rule("Es", 200_000.0, NOTES, in_2018=legible())
STEEL_DENSITY = Rule("Density of steel, kg/mm³", 7850e-9, RECALLED)
CONCRETE_MODULUS = Rule("Ec over √fcu", 4400.0, PROGRAMS)
SAFETY_FACTORS = Rule("γc and γs with no compression", (1.5, 1.15), RECALLED, in_2018=damaged("Eq 3-15"))
FACTOR_GROWTH = Rule(
    "Under compression both grow by g = 7/6 − (e/t)/3", None, legible(), in_2018=legible("Eq 3-16")
)
MIN_ECCENTRICITY = Rule(
    "There g is at least 1, and e/t counts as at least", 0.05, RECALLED, in_2018=damaged("Eq 3-16")
)
TWO_MOMENTS_GROWTH = Rule(
    "For g, two moments take the larger of ex/t and ey/b, and a circle e/D", None, OWN_CHOICE
)
PEAK_STRESS_RATIO = Rule(
    "Concrete takes no tension; its peak stress over fcu/γc", 0.67, NOTES, in_2018=legible()
)
CRUSHING_STRAIN = Rule("Crushing strain", 0.003, NOTES, in_2018=legible())
BLOCK_DEPTH_RATIO = Rule(
    "Rectangles, T and L sections under one moment: the block's depth over c", 0.8, NOTES, in_2018=legible()
)
PLATEAU_STRAIN = Rule(
    "Everything else: a parabola up to this strain, then flat", 0.002, RECALLED, in_2018=legible()
)
PIVOT = Rule("A wholly compressed section pivots about that strain, at a third of its depth", None, RECALLED)
PLASTIC_CENTROID = Rule(
    "Moments are about the plastic centroid. Qitaa takes the gross one, and says where the other lies",
    None,
    RECALLED,
    in_2018=legible(),
)
AXIAL_CAPACITY = Rule(
    "Axial capacity: the factors on fcu Ac and on fy As", (0.35, 0.67), NOTES, in_2018=legible("Eq 4-12-a")
)
NET_CONCRETE = Rule(
    "There the bars' area is taken from the concrete's", False, NOTES, in_2018=(True, legible("Eq 4-12-a"))
)

GAMMA_C, GAMMA_S = symbol("γ_c", SAFETY_FACTORS.value[0]), symbol("γ_s", SAFETY_FACTORS.value[1])
AXIAL_CONCRETE, AXIAL_STEEL = AXIAL_CAPACITY.value


def factor_growth(eccentricity_ratio: Any) -> Any:
    """g before its limits. Takes a formula, a number or an array."""
    return (3.5 - eccentricity_ratio) / 3


def _limited_growth(eccentricity_ratio: Array) -> Array:
    growth: Array = np.maximum(factor_growth(np.maximum(eccentricity_ratio, MIN_ECCENTRICITY.value)), 1.0)
    return growth


def _takes_block(shape: Shape, is_biaxial: bool) -> bool:
    return shape.is_beam_like and not is_biaxial


def is_plain(grade: float) -> bool:
    return grade <= PLAIN_STEEL_LIMIT.value


def counted_yield(grade: float, edition: Edition) -> float:
    """The fy that strength is worked out with."""
    return min(grade, STRONGEST_GRADE.under(edition)) if CAPS_YIELD.under(edition) else grade


@dataclass(frozen=True)
class Materials:
    """`grade` is the steel's own yield stress, and `fy` the one that the edition lets a design count on."""

    fcu: float
    grade: float
    edition: Edition = DEFAULT_EDITION

    @cached_property
    def fy(self) -> float:
        return counted_yield(self.grade, self.edition)

    @cached_property
    def symbols(self) -> tuple[Symbol, Symbol]:
        return symbol("f_cu", self.fcu, STRESS), symbol("f_y", self.fy, STRESS)

    @property
    def deducts_bars(self) -> bool:
        return NET_CONCRETE.under(self.edition)

    def axial_formula(self, concrete: Operand, steel: Operand) -> Formula:
        formula: Formula = self._axial(*self.symbols, concrete, steel)
        return formula

    def axial_capacity(self, concrete: float, steel: Any) -> Any:
        """The same on numbers; `steel` may be an array."""
        return self._axial(self.fcu, self.fy, concrete, steel)

    def _axial(self, fcu: Any, fy: Any, concrete: Any, steel: Any) -> Any:
        net = concrete - steel if self.deducts_bars else concrete
        return AXIAL_CONCRETE * fcu * net + AXIAL_STEEL * fy * steel

    @cached_property
    def laws(self) -> Laws:
        return Laws(
            concrete_strength=self.fcu,
            peak_ratio=PEAK_STRESS_RATIO.value / GAMMA_C.value,
            plateau_strain=PLATEAU_STRAIN.value,
            crushing_strain=CRUSHING_STRAIN.value,
            block_depth_ratio=BLOCK_DEPTH_RATIO.value,
            takes_block=_takes_block,
            steel_strength=self.fy,
            design_yield=self.fy / GAMMA_S.value,
            steel_modulus=STEEL_MODULUS.value,
            growth=_limited_growth,
            axial_capacity=self.axial_capacity,
        )

    def strength_of(self, shape: Shape) -> "CodeStrength":
        return CodeStrength(shape, self.laws, self)


@dataclass(frozen=True)
class CodeStrength(Strength):
    """A section's strength, with the materials that its laws came from."""

    materials: Materials
