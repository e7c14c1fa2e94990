"""A spiral column's two capacities and the limits on its spiral."""

from dataclasses import dataclass

from ecpcore.bars.layout import MIN_STIRRUP
from ecpcore.report.formula import PI, Formula, Symbol, constant, greatest, least, symbol
from ecpcore.report.items import NOTES, RECALLED
from ecpcore.report.model import Report
from ecpcore.rules.materials import AXIAL_CONCRETE, AXIAL_STEEL
from ecpcore.units import AREA, BAR, FORCE, SIZE

CORE_MARGIN = 60.0
GROSS_GAIN = 1.14
CONFINEMENT = 1.38
MIN_PITCH = 30.0
MAX_PITCH = 80.0
MIN_GROSS_RATIO = 0.01
MIN_CORE_RATIO = 0.012
DEFAULT_YIELD = 360


@dataclass(frozen=True)
class SpiralColumn:
    fcu: Symbol
    fy: Symbol
    fyp: Symbol
    gross: Symbol
    core_diameter: Symbol
    core: Symbol

    @staticmethod
    def written(
        report: Report, strengths: tuple[Symbol, Symbol, Symbol], diameter: float, clear_cover: float
    ) -> "SpiralColumn":
        """`strengths` are fcu, fy and fyp. More clear cover than the notes allow for shrinks the core."""
        size = symbol("D", diameter, SIZE)
        gross = report.let("A_c", PI * size**2 / 4, AREA)
        margin = constant(min(max(CORE_MARGIN, 2 * clear_cover + 10), diameter - 1), SIZE)
        core_diameter = report.let("D_k", size - margin, SIZE, "spiral.core", NOTES)
        return SpiralColumn(
            *strengths, gross, core_diameter, report.let("A_k", PI * core_diameter**2 / 4, AREA)
        )

    @property
    def min_volume(self) -> Formula:
        return 0.36 * (self.fcu / self.fyp) * (self.gross / self.core - 1) * self.core

    @property
    def min_steel(self) -> Formula:
        return greatest(MIN_GROSS_RATIO * self.gross, MIN_CORE_RATIO * self.core)

    def volume(self, bar: float, pitch: float) -> Formula:
        return PI * (PI * symbol("φ_sp", bar, BAR) ** 2 / 4) * self.core_diameter / symbol("p", pitch, SIZE)

    def core_capacity(self, steel: Formula, volume: Formula) -> Formula:
        return (
            AXIAL_CONCRETE * self.fcu * self.core
            + AXIAL_STEEL * self.fy * steel
            + CONFINEMENT * volume * self.fyp
        )

    def steel_for_gross(self, load: Symbol) -> Formula:
        return (load / GROSS_GAIN - AXIAL_CONCRETE * self.fcu * self.gross) / (AXIAL_STEEL * self.fy)

    def steel_for_core(self, load: Symbol, volume: Symbol) -> Formula:
        rest = load - AXIAL_CONCRETE * self.fcu * self.core - CONFINEMENT * volume * self.fyp
        return rest / (AXIAL_STEEL * self.fy)

    def write_capacity(self, report: Report, steel: Symbol, volume: Symbol, publish: bool = True) -> Symbol:
        whole = GROSS_GAIN * (AXIAL_CONCRETE * self.fcu * self.gross + AXIAL_STEEL * self.fy * steel)
        core = report.let("P_u,core", self.core_capacity(steel, volume), FORCE, "spiral.by_core", NOTES)
        gross = report.let("P_u,gross", whole, FORCE, "spiral.by_gross", NOTES)
        capacity = report.let("P_u,max", least(core, gross), FORCE, "spiral.lesser", RECALLED)
        if publish:
            report.values |= {"Pu_core": core, "Pu_gross": gross, "Pu_max": capacity}
        return capacity

    def check_limits(
        self, report: Report, steel: Symbol, bar: float, pitch: float, advisory: bool = False
    ) -> bool:
        """Whether the spiral may be counted on."""
        step, volume = symbol("p", pitch, SIZE), symbol("V_sp", self.volume(bar, pitch).value, AREA)
        limits = (
            ("spiral.pitch_min", constant(MIN_PITCH, SIZE), step),
            ("spiral.pitch_max", step, constant(MAX_PITCH, SIZE)),
            ("spiral.bar_min", constant(MIN_STIRRUP, BAR), symbol("φ_sp", bar, BAR)),
            ("spiral.volume_min", symbol("V_sp,min", self.min_volume.value, AREA), volume),
            ("spiral.steel_min", symbol("A_s,min", self.min_steel.value, AREA), steel),
        )
        held = [report.check(key, low, high, RECALLED, advisory) for key, low, high in limits]
        return all(held)
