"""Continuous beams and frames."""

from ecpcore.rules.book import NOT_IN_EDITION, NOTES, OWN_CHOICE, RECALLED, Rule, damaged, legible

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
CRACKED_STIFFNESS = Rule(
    "A cracked column and beam have these shares of Ig. A T beam's Ig takes this share of its flange's width",
    {"column": 0.7, "beam": 0.5, "flange": 0.5},
    OWN_CHOICE,
    in_2018=legible(),
)
CRACKED_ANALYSIS = Rule(
    "A design's first-order forces come from those stiffnesses",
    False,
    NOT_IN_EDITION,
    in_2018=(True, legible()),
)
STOREY_SWAY = Rule(
    "A slender storey sways by its columns' mean δ, leaving out any δ over this many times the mean",
    2.0,
    RECALLED,
    in_2018=legible("Eq 6-40, 6-41"),
)
SECOND_ORDER = Rule("A P-Delta analysis takes the cracked stiffnesses", None, OWN_CHOICE, in_2018=legible())
LEAST_BUCKLING_FACTOR = Rule(
    "The cracked frame must not buckle under this many times its ultimate gravity load", 3.0, OWN_CHOICE
)
STIFF_FRAME = Rule(
    "Columns taken as short make the verdict amber, where that factor is under", 10.0, OWN_CHOICE
)
WIND_DRIFT = Rule("Under working wind a storey sways at most its height over", 500, RECALLED)
TIE_ARM = Rule(
    "An unloaded, pulled member is a tie while M/T is under this share of its length", 0.1, OWN_CHOICE
)
LOADED_TIE_ARM = Rule("So is a loaded one with no slab of its own, under this many widths", 1.0, OWN_CHOICE)
CRACKING_PULL = Rule(
    "A member is also analysed with its steel's EA alone, once T/Ac passes this share of fctr",
    0.25,
    OWN_CHOICE,
)
JOINT_FORCE = Rule(
    "A joint's shear is the yield force of the beams' pulled bars, less the column's shear",
    None,
    RECALLED,
    in_2018=damaged("Eq 6-57"),
)
JOINT_STRENGTH = Rule(
    "It carries Aj √(fcu/γc) times: with beams on four faces; on three, or two opposite; and otherwise",
    {"floor": (2.0, 1.6, 1.2), "roof": (1.6, 1.2, 0.9)},
    RECALLED,
)
CONFINING_BEAM = Rule(
    "A beam confines a joint's face if it covers this share of it", 0.75, RECALLED, in_2018=damaged()
)
CORBEL = Rule(
    "A cantilever is a corbel up to this reach from the face, over d", 1.0, RECALLED, in_2018=legible()
)
CROSSING_FILL = Rule(
    "Bars that cross fill at most this share of the width inside the stirrups", 0.8, OWN_CHOICE
)
LAP_GAPS = Rule("Lapped bars touch in pairs, with the usual clear gap between pairs", None, OWN_CHOICE)
FLOOR_SPLICES = Rule("A column's bars are lapped just above each floor", None, OWN_CHOICE)
SHARED_BARS = Rule("Like members share their bars, if each needs this share of them", 0.9, OWN_CHOICE)
HUNG_LOADS = Rule(
    "Added stirrups hang the whole of a point load, over the beam's depth or at most this length",
    1000.0,
    OWN_CHOICE,
)
CLOSEST_HANGERS = Rule("With those, a metre has at most this many stirrups", 20, OWN_CHOICE)
UNHELD_LENGTH = Rule(
    "A beam is held sideways at least every so many widths b, and every so many b²/d",
    {"span": (40, 200), "cantilever": (20, 80)},
    RECALLED,
    in_2018=damaged(),
)
PAD = Rule("A pad is the column's full width by this share of its depth", 0.7, OWN_CHOICE)
