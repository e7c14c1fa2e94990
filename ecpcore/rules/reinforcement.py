"""Placing bars."""

from ecpcore.rules.book import NOTES, OWN_CHOICE, PROGRAMS, RECALLED, Rule

STOCK_DIAMETERS = Rule("Bars that are chosen", (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32), NOTES)
OLD_DIAMETERS = Rule("Bars that may also be typed", (13, 19), NOTES)
STOCK_LENGTH = Rule("Length of a stock bar", 12_000.0, NOTES)
CLEAR_COVER = Rule("Clear cover to the stirrup, unless it is given", 25.0, RECALLED)
ROW_ALLOWANCE = Rule("A row holds at most (b − c)/(φ + c) bars, where c is", 25.0, NOTES)
MIN_GAP = Rule("Clear gaps are at least one diameter, and at least", 25.0, PROGRAMS)
MAX_ROWS = Rule("Most rows on a face; a column has one ring", 5, OWN_CHOICE)
MIN_STIRRUP = Rule("Least stirrup or tie", 8, NOTES)
MIN_MAIN_BAR = Rule("Least main bar", 12, PROGRAMS)
MIN_HANGER = Rule("Least stirrup hanger in bending alone; with a normal force it is a main bar", 10, NOTES)
HANGER_SHARES = Rule("Hangers over As", {"beam": 0.1, "column": 0.4}, NOTES)
SHRINKAGE_DEPTH = Rule("A beam takes side bars past this depth", 700.0, NOTES)
SHRINKAGE_BAR = Rule("Least side bar of a beam", 10, NOTES)
SHRINKAGE_SPACING = Rule("Their greatest spacing", 300.0, NOTES)
MAX_BAR_SPACING = Rule("A column has a bar in each corner, and bars no further apart than", 250.0, NOTES)
MIN_RING_BARS = Rule("Fewest bars in a circle", 6, NOTES)
MAX_LEG_SPACING = Rule("Greatest distance between the legs of ties", 300.0, NOTES)
TIE_SPACING = Rule(
    "Ties, and stirrups round compression steel, are at most this many φ and this far apart",
    (15, 200.0),
    PROGRAMS,
)

TYPED_DIAMETERS = tuple(sorted((*STOCK_DIAMETERS.value, *OLD_DIAMETERS.value)))
