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
MOST_DEPTH_MARGIN = Rule("The notes allow that margin up to", 1.3, NOTES)
ROUTES = Rule(
    "The chart's zone chooses the route: A up to the least e/t, B up to the balanced point, then C",
    None,
    NOTES,
)
BIG_ECCENTRICITY = Rule("The quick test for zone C: e/t is at least", 0.5, NOTES)
CHART_UNIT = Rule("The charts' steel ratio over ρ fcu", 1e-4, NOTES)
LEAST_RHO = Rule("The charts' least ρ", 1, NOTES)
PRINTED_ZETA_STEP = Rule("Charts are printed at steps of ζ of", 0.1, NOTES)
BOOK_ZETAS = Rule("The chart book's sets: ζ", (0.9, 0.8, 0.7), OWN_CHOICE)
BOOK_ALPHAS = Rule("The chart book's sets: α, on two faces", (1.0, 0.8, 0.6), OWN_CHOICE)
BOOK_FORCES = Rule(
    "The chart book's sets: Rb, under two moments", (0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7), OWN_CHOICE
)
ASSUMED_ZETA = Rule("ζ that the notes assume for the biaxial chart", 0.9, NOTES)
READING_ERROR = Rule(
    "An eye reads ρ to within the larger of this much and this share", (0.2, 0.04), OWN_CHOICE
)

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
