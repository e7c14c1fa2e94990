"""Placing bars."""

import math

from ecpcore.rules.book import (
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

STOCK_DIAMETERS = Rule("Bars that are chosen", (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32), NOTES)
OLD_DIAMETERS = Rule("Bars that may also be typed", (13, 19), NOTES)
STOCK_LENGTH = Rule("Length of a stock bar", 12_000.0, NOTES)
CLEAR_COVER = Rule("Clear cover to the stirrup, unless it is given", 25.0, RECALLED)
ROW_ALLOWANCE = Rule("A row holds at most (b − c)/(φ + c) bars, where c is", 25.0, NOTES)
MIN_GAP = Rule("Clear gaps are at least one diameter, and at least", 25.0, PROGRAMS)
GAP_OVER_AGGREGATE = Rule("And at least the aggregate's size times", 1.5, damaged(), in_2018=legible())
USUAL_AGGREGATE = Rule(
    "The aggregate's size, unless it is given", 0.0, NOT_IN_EDITION, in_2018=(20.0, OWN_CHOICE)
)
MAX_ROWS = Rule("Most rows on a face; a column has one ring", 5, OWN_CHOICE)
MIN_STIRRUP = Rule("Least stirrup or tie", 8, NOTES)
MIN_MAIN_BAR = Rule("Least main bar", 12, PROGRAMS, in_2018=damaged())
MIN_HANGER = Rule("Least stirrup hanger in bending alone; with a normal force it is a main bar", 10, NOTES)
HANGER_SHARES = Rule("Hangers over As", {"beam": 0.1, "column": 0.4}, NOTES)
MOST_HANGER_SHARE = Rule("The notes allow a beam's hangers up to", 0.2, NOTES)
COMPRESSED_FACE_SHARE = Rule(
    "Least bars on a beam's compressed face, over its real tension bars",
    0.0,
    NOT_IN_EDITION,
    in_2018=(0.1, damaged()),
)
SHRINKAGE_DEPTH = Rule("A beam takes side bars past this depth", 700.0, NOTES)
SHRINKAGE_WEB = Rule(
    "And past this depth below its slab", math.inf, NOT_IN_EDITION, in_2018=(600.0, damaged())
)
SHRINKAGE_BAR = Rule("Least side bar of a beam", 10, NOTES)
SHRINKAGE_SPACING = Rule("Their greatest spacing", 300.0, NOTES)
SHRINKAGE_SHARE = Rule(
    "Their least area over the tension steel's", 0.0, NOT_IN_EDITION, in_2018=(0.08, damaged())
)
MAX_BAR_SPACING = Rule("A column has a bar in each corner, and bars no further apart than", 250.0, NOTES)
COLUMN_BAR_SPACINGS = Rule(
    "Where there is a choice, a column's bars are no closer than the first, and near the second",
    (110.0, 180.0),
    OWN_CHOICE,
)
MIN_RING_BARS = Rule("Fewest bars in a circle", 6, NOTES)
MAX_LEG_SPACING = Rule("Greatest distance between the legs of ties", 300.0, NOTES)
TIE_SPACING = Rule(
    "Ties, and stirrups round compression steel, are at most this many φ and this far apart",
    (15, 200.0),
    PROGRAMS,
    in_2018=damaged(),
)
TIE_OVER_BAR = Rule("Least tie over the largest bar", 0.25, PROGRAMS, in_2018=legible())
TIE_VOLUME = Rule(
    "Least volume of ties over that of the concrete", 0.0, NOT_IN_EDITION, in_2018=(0.0025, damaged())
)

TYPED_DIAMETERS = tuple(sorted((*STOCK_DIAMETERS.value, *OLD_DIAMETERS.value)))


def least_gap(edition: Edition, aggregate: float | None) -> float:
    """The clear gap that lets the concrete through, whatever the bars."""
    return max(MIN_GAP.value, GAP_OVER_AGGREGATE.value * (aggregate or USUAL_AGGREGATE.under(edition)))


def needs_side_bars(edition: Edition, t: float, slab: float) -> bool:
    return t > SHRINKAGE_DEPTH.value or t - slab > SHRINKAGE_WEB.under(edition)
