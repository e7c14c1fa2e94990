"""A spiral column on the sheet: its core, its two capacities and the limits on its spiral."""

from ecpcore.report.formula import PI, Symbol, constant, least, symbol
from ecpcore.report.model import Report
from ecpcore.rules import spiral
from ecpcore.rules.spiral import SpiralColumn
from ecpcore.sections.brief import Brief
from ecpcore.sections.grades import write_spiral_grade
from ecpcore.units import AREA, BAR, FORCE, SIZE, STRESS


def write_core(report: Report, brief: Brief, diameter: float, fyp: float) -> SpiralColumn:
    size = symbol("D", diameter, SIZE)
    gross = report.let("A_c", PI * size**2 / 4, AREA)
    margin = constant(min(spiral.core_margin(brief.clear_cover), diameter - 1), SIZE)
    core_diameter = report.let("D_k", size - margin, SIZE, "spiral.core", spiral.CORE_MARGIN)
    core = report.let("A_k", PI * core_diameter**2 / 4, AREA)
    counted = write_spiral_grade(report, fyp, brief.materials.edition)
    return SpiralColumn(brief.materials, symbol("f_yp", counted, STRESS), gross, core_diameter, core)


def write_spiral_capacity(
    report: Report, section: SpiralColumn, steel: Symbol, volume: Symbol, publish: bool = True
) -> Symbol:
    by_core, by_gross = section.core_capacity(steel, volume), section.gross_capacity(steel)
    core = report.let("P_u,core", by_core, FORCE, "spiral.by_core", spiral.CONFINEMENT)
    gross = report.let("P_u,gross", by_gross, FORCE, "spiral.by_gross", spiral.GROSS_GAIN)
    capacity = report.let("P_u,max", least(core, gross), FORCE, "spiral.lesser", spiral.LESSER_GOVERNS)
    if publish:
        report.values |= {"Pu_core": core, "Pu_gross": gross, "Pu_max": capacity}
    return capacity


def check_spiral(
    report: Report, section: SpiralColumn, steel: Symbol, bar: float, pitch: float, advisory: bool = False
) -> bool:
    """Whether the spiral may be counted on."""
    step, volume = symbol("p", pitch, SIZE), symbol("V_sp", section.volume(bar, pitch).value, AREA)
    closest, widest = (constant(limit, SIZE) for limit in spiral.PITCHES.value)
    least_bar = constant(spiral.MIN_SPIRAL_BAR.value, BAR)
    least_volume = symbol("V_sp,min", section.min_volume.value, AREA)
    least_steel = symbol("A_s,min", section.min_steel.value, AREA)
    held = [
        report.check("spiral.pitch_min", closest, step, spiral.PITCHES, advisory),
        report.check("spiral.pitch_max", step, widest, spiral.PITCHES, advisory),
        report.check("spiral.bar_min", least_bar, symbol("φ_sp", bar, BAR), spiral.MIN_SPIRAL_BAR, advisory),
        report.check("spiral.volume_min", least_volume, volume, spiral.MIN_VOLUME, advisory),
        report.check("spiral.steel_min", least_steel, steel, spiral.MIN_STEEL, advisory),
    ]
    return all(held)


def check_turns(report: Report, brief: Brief, bar: float, pitch: float) -> None:
    """Concrete must pass between them. The code's least pitch takes no account of the bar."""
    gap = symbol("p − φ_sp", pitch - bar, SIZE)
    least_gap = constant(spiral.least_turn_gap(brief.aggregate), SIZE)
    report.check("spiral.gap", least_gap, gap, spiral.CLEAR_GAP, advisory=True)
