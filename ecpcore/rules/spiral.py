"""Spiral columns."""

from dataclasses import dataclass

from ecpcore.report.formula import PI, Formula, Symbol, greatest, symbol
from ecpcore.rules.book import NOTES, OWN_CHOICE, RECALLED, Rule, damaged, legible
from ecpcore.rules.columns import steel_gain
from ecpcore.rules.materials import AXIAL_CONCRETE, Materials
from ecpcore.units import AREA, SIZE

CORE_MARGIN = Rule("D less the core's diameter", 60.0, NOTES)
SPIRAL_VOLUME = Rule("Vsp = π Asp Dk/pitch", None, NOTES, in_2018=legible("Eq 4-12-d"))
CONFINEMENT = Rule(
    "Capacity of the core: its axial capacity, plus Vsp fyp times", 1.38, NOTES, in_2018=legible("Eq 4-12-b")
)
GROSS_GAIN = Rule(
    "Capacity of the whole: its axial capacity times", 1.14, NOTES, in_2018=legible("Eq 4-12-c")
)
LESSER_GOVERNS = Rule("The lesser governs", None, RECALLED, in_2018=legible())
PITCHES = Rule("Least and greatest pitch", (30.0, 80.0), RECALLED, in_2018=damaged())
MIN_SPIRAL_BAR = Rule("Least spiral bar", 8, RECALLED, in_2018=damaged())
CLEAR_GAP = Rule(
    "Least clear gap between turns: what the least bar leaves at the least pitch, or a larger aggregate",
    PITCHES.value[0] - MIN_SPIRAL_BAR.value,
    OWN_CHOICE,
)
MIN_VOLUME = Rule("Least Vsp/Ak, over (fcu/fyp)(Ac/Ak − 1)", 0.36, RECALLED)
MIN_STEEL = Rule("Least steel, over Ac and over Ak", (0.01, 0.012), RECALLED, in_2018=damaged())
USUAL_YIELD = Rule("fyp, unless it is given", 360, NOTES)
AXIAL_ONLY = Rule("The spiral's gain is not counted with a moment, or in a slender column", None, OWN_CHOICE)

_USUAL_SPIRAL_BAR = 10


def least_turn_gap(aggregate: float | None) -> float:
    return max(CLEAR_GAP.value, aggregate or 0.0)


def core_margin(clear_cover: float) -> float:
    """More clear cover than the notes allow for shrinks the core."""
    return max(CORE_MARGIN.value, 2 * clear_cover + _USUAL_SPIRAL_BAR)


@dataclass(frozen=True)
class SpiralColumn:
    materials: Materials
    fyp: Symbol
    gross: Symbol
    core_diameter: Symbol
    core: Symbol

    @property
    def min_volume(self) -> Formula:
        fcu = self.materials.symbols[0]
        return MIN_VOLUME.value * (fcu / self.fyp) * (self.gross / self.core - 1) * self.core

    @property
    def min_steel(self) -> Formula:
        of_gross, of_core = MIN_STEEL.value
        return greatest(of_gross * self.gross, of_core * self.core)

    def volume(self, bar: float, pitch: float) -> Formula:
        return (
            PI * symbol("A_sp", PI.value * bar**2 / 4, AREA) * self.core_diameter / symbol("p", pitch, SIZE)
        )

    def core_capacity(self, steel: Formula, volume: Formula) -> Formula:
        return self.materials.axial_formula(self.core, steel) + CONFINEMENT.value * volume * self.fyp

    def gross_capacity(self, steel: Formula) -> Formula:
        return GROSS_GAIN.value * self.materials.axial_formula(self.gross, steel)

    def steel_for_gross(self, load: Symbol) -> Formula:
        fcu = self.materials.symbols[0]
        return (load / GROSS_GAIN.value - AXIAL_CONCRETE * fcu * self.gross) / steel_gain(self.materials)

    def steel_for_core(self, load: Symbol, volume: Symbol) -> Formula:
        fcu = self.materials.symbols[0]
        rest = load - AXIAL_CONCRETE * fcu * self.core - CONFINEMENT.value * volume * self.fyp
        return rest / steel_gain(self.materials)
