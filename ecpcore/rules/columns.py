"""Columns."""

from ecpcore.report.formula import Formula, Operand, Symbol, constant, symbol
from ecpcore.rules.book import NOTES, OWN_CHOICE, RECALLED, Rule, damaged, legible
from ecpcore.rules.materials import AXIAL_CONCRETE, AXIAL_STEEL, Materials
from ecpcore.units import AREA, PER_STRESS

MIN_RATIO = Rule("Least steel over the section", 0.006, NOTES)
STEPPED_RATIO = Rule("An axial column that needs more than that takes at least", 0.008, NOTES)
MAX_RATIOS = Rule("Greatest steel over the section", {"interior": 0.04, "edge": 0.05, "corner": 0.06}, NOTES)
SIZING_RATIO = Rule("Steel ratio for choosing a size", 0.01, NOTES)
SMALLEST_COLUMN = Rule("Least side or diameter of any column", 200.0, RECALLED, in_2018=damaged())
MIN_SIDE = Rule("Least side that is chosen", 250.0, NOTES)
MIN_DIAMETER = Rule("Least diameter that is chosen", 300.0, NOTES)
MIN_HEXAGON_SIDE = Rule("Least side of a hexagon that is chosen", 150.0, OWN_CHOICE)
MAX_ASPECT = Rule("Greatest t/b; a longer section is a wall", 5, NOTES, in_2018=legible())
DEPTH_MARGIN = Rule(
    "With a moment, a chosen t over the larger of those for M alone and for N alone", 1.1, NOTES
)
ROUTES = Rule("M is neglected up to the least e/t; past that the chart is read", None, NOTES)
BIG_ECCENTRICITY = Rule("From this e/t, design for the moment about the tension steel", 0.5, NOTES)
CHART_UNIT = Rule("The charts' steel ratio over ρ fcu", 1e-4, NOTES)
LEAST_RHO = Rule("The charts' least ρ", 1, NOTES)

RHO_UNIT = constant(CHART_UNIT.value, PER_STRESS)


def axial_stress(materials: Materials, ratio: Operand) -> Formula:
    """Pu/Ac at a steel ratio."""
    fcu, fy = materials.symbols
    concrete = AXIAL_CONCRETE * fcu * (1 - ratio) if materials.deducts_bars else AXIAL_CONCRETE * fcu
    return concrete + AXIAL_STEEL * fy * ratio


def steel_gain(materials: Materials) -> Formula:
    """What each mm² of steel adds to the axial capacity."""
    fcu, fy = materials.symbols
    return AXIAL_STEEL * fy - AXIAL_CONCRETE * fcu if materials.deducts_bars else AXIAL_STEEL * fy


def max_steel(concrete: float, position: str) -> Symbol:
    return symbol("A_s,max", MAX_RATIOS.value[position] * concrete, AREA)
