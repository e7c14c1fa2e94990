"""Continuous beams and frames."""

from ecpcore.rules.book import NOTES, OWN_CHOICE, RECALLED, Rule, legible

SPAN_RATIO = Rule(
    "The coefficients hold under uniform load, up to this longest span over the shortest", 1.2, RECALLED
)
MOMENT_DIVISORS = Rule(
    "M = w L²/k, for three spans or more",
    {"end support": 24, "end span": 12, "first inner support": 10, "inner span": 16, "inner support": 12},
    NOTES,
)
TWO_SPAN_DIVISORS = Rule(
    "The same for two spans", {"end support": 24, "span": 11, "inner support": 9}, RECALLED
)
INNER_SHEARS = Rule(
    "Q over w L, for three spans or more",
    {"first inner support": 0.6, "inner span": 0.5},
    NOTES,
    in_2018=legible(),
)
END_SHEAR = Rule("The same at an end support", 0.45, RECALLED, in_2018=legible())
TWO_SPAN_SHEARS = Rule(
    "The same for two spans, at the end and at the middle", (0.4, 0.6), RECALLED, in_2018=legible()
)
TOP_REACH = Rule(
    "Top bars pass a support's face by this share of the clear span", {"end": 0.2, "inner": 0.3333}, RECALLED
)
BOTTOM_STOP = Rule("Up to half the bottom bars stop short of it by", {"end": 0.1, "inner": 0.15}, RECALLED)
SPAN_TO_DEPTH = Rule(
    "Span over depth, past which deflection usually governs",
    {"both ends held": 21.0, "one end held": 18.5, "simple": 16.0, "cantilever": 8.0},
    RECALLED,
)
SIZING = Rule("A girder is sized as a rectangle at its largest moment, and a column at its own", None, NOTES)
COLUMN_TO_GIRDER = Rule(
    "A column takes its girder's depth if it comes out under this share of it", 0.9, NOTES
)
THIN_END = Rule("A taper's thin end, over its full depth, is at least", 0.5, RECALLED)
SECONDARY_BEAM = Rule("A cantilever's tip holds a secondary beam, whose span over depth is", 12, RECALLED)
JOINTS = Rule("Bars run round a closing joint, and cross at an opening one", None, NOTES)
HINGE_STIRRUPS = Rule("Stirrups in a metre beside a hinge, against splitting", 10, NOTES)
DOWEL_ANGLE = Rule(
    "Dowels cross a hinge at this many degrees, and take its shear and any tension", 30, RECALLED
)
STRUT_SHARE = Rule(
    "A girder is checked as a column if buckling adds this share to its moment", 0.1, OWN_CHOICE
)
