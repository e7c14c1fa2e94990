"""Safety factors, stress–strain constants and the axial capacity that caps every diagram."""

from dataclasses import dataclass
from typing import Any

from ecpcore.report.formula import Formula, Operand, Symbol, symbol
from ecpcore.units import STRESS

GAMMA_C = symbol("γ_c", 1.5)
GAMMA_S = symbol("γ_s", 1.15)
STEEL_MODULUS = 200_000.0
CRUSHING_STRAIN = 0.003
PLATEAU_STRAIN = 0.002
PEAK_STRESS_RATIO = 0.67
BLOCK_DEPTH_RATIO = 0.8
AXIAL_CONCRETE = 0.35
AXIAL_STEEL = 0.67
MIN_ECCENTRICITY = 0.05
MILD_STEEL_LIMIT = 280.0
DEAD_FACTOR = 1.4
LIVE_FACTOR = 1.6
TOTAL_FACTOR = 1.5


def factor_growth(eccentricity_ratio: Any) -> Any:
    """g, which multiplies both safety factors, before its limits. Takes a formula, a number or an array."""
    return (3.5 - eccentricity_ratio) / 3


@dataclass(frozen=True)
class Materials:
    """The edition is here because it decides whether the bars' area is taken from the concrete's."""

    fcu: float
    fy: float
    edition: str = "2001"

    @property
    def symbols(self) -> tuple[Symbol, Symbol]:
        return symbol("f_cu", self.fcu, STRESS), symbol("f_y", self.fy, STRESS)

    @property
    def deducts_bars(self) -> bool:
        return self.edition == "2018"

    def axial_formula(self, concrete: Operand, steel: Operand) -> Formula:
        formula: Formula = self._axial(*self.symbols, concrete, steel)
        return formula

    def axial_capacity(self, concrete: float, steel: Any) -> Any:
        """The same on numbers; `steel` may be an array."""
        return self._axial(self.fcu, self.fy, concrete, steel)

    def _axial(self, fcu: Any, fy: Any, concrete: Any, steel: Any) -> Any:
        net = concrete - steel if self.deducts_bars else concrete
        return AXIAL_CONCRETE * fcu * net + AXIAL_STEEL * fy * steel
