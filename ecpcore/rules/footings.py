"""Isolated footings."""

import math
from dataclasses import replace

from ecpcore.report.formula import Formula, Symbol, constant, greatest
from ecpcore.rules.book import OWN_CHOICE, PROGRAMS, RECALLED, Edition, Rule, damaged, legible
from ecpcore.rules.deflection import cracking_stress
from ecpcore.rules.materials import Materials
from ecpcore.units import AREA, STRESS

SOIL_PRESSURE = Rule(
    "The area comes from working loads, on a pressure that is linear", None, RECALLED, in_2018=legible()
)
KERN = Rule("No part of the base lifts, so e is at most its length over", 6, RECALLED)
LIFTED = Rule(
    "Under wind or earthquake part of it may, and e is at most its length over; "
    "the peak is then 2P/(3 B (L/2 − e))",
    3,
    RECALLED,
)
WORKING_PLAIN = Rule(
    "Plain concrete spreads the load from this thickness, and projects by its thickness", 200.0, PROGRAMS
)
PLAIN_TENSION = Rule("Or by less, so that 3 q (x/t)² stays under fctr over", 1.7, RECALLED)
PLAIN_GRADE = Rule("Its fcu, unless it is given", 15.0, OWN_CHOICE)
BLINDING = Rule("A thinner layer is drawn projecting by", 100.0, OWN_CHOICE)
FOOTING_COVERS = Rule("Cover on plain concrete, and on soil", (50.0, 70.0), RECALLED)
THINNEST_FOOTING = Rule("Least thickness; also the column's shorter side", 300.0, RECALLED, in_2018=damaged())
LEAST_OVERHANG = Rule("A chosen plan passes the column by at least", 350.0, OWN_CHOICE)
LONGEST_PLAN = Rule("Under a moment, a chosen L is at most B times", 2, OWN_CHOICE)
FACE_MOMENT = Rule(
    "Bending is taken at the column's face, and shear d/2 from it", None, RECALLED, in_2018=legible()
)
FOOTING_STEEL = Rule(
    "Least steel over b t: the first number times the second over fy, and at least the third",
    (0.0025, 240.0, 0.0015),
    RECALLED,
    in_2018=damaged(),
)
FOOTING_BARS = Rule(
    "And at least this many bars of this size in a metre", (5, 12), RECALLED, in_2018=damaged()
)
FOOTING_SPACINGS = Rule("Least and greatest spacing", (100.0, 200.0), RECALLED)
CENTRAL_BAND = Rule(
    "A band B′ = max(B, c + t) takes 2/(1 + L/B′) of the short bars. Qitaa keeps its spacing throughout",
    None,
    RECALLED,
    in_2018=damaged("Eq 6-59"),
)
STARTER_FOOT = Rule(
    "A starter stands on the mat, and Ld counts round its bend. Its foot is at least this many φ",
    12,
    RECALLED,
)
SLIDING = Rule("Safety against sliding", 1.5, RECALLED)
USUAL_FRICTION = Rule("Friction on the soil, unless it is given", 0.4, OWN_CHOICE)
TRIAL_SOIL = Rule("A link to a footing starts from this soil pressure, in MPa", 0.1, OWN_CHOICE)


def plain_projection(thickness: float, pressure: float, fcu: float) -> float:
    """The longest that the plain layer's own bending allows, to the centimetre."""
    share = math.sqrt(cracking_stress(fcu).value / PLAIN_TENSION.value / (3 * pressure))
    return thickness if share >= 1 else math.floor(thickness * share / 10) * 10.0


def by_bond(materials: Materials) -> Materials:
    """For anchorage in every edition: the course's length in diameters was not taught for footings."""
    return replace(materials, edition=Edition.ECP_2018)


def peak_over_mean(offset: float, length: float) -> float:
    """Of the pressure under a load that stands `offset` from the middle, within the base."""
    if offset <= length / KERN.value:
        return 1 + 6 * offset / length
    return 2 * length / (3 * (length / 2 - offset))


def least_steel(materials: Materials, b: Symbol, t: Symbol) -> Formula:
    ratio, mild, floor = FOOTING_STEEL.value
    count, bar = FOOTING_BARS.value
    by_grade = greatest(ratio * constant(mild, STRESS) / materials.symbols[1], floor)
    return greatest(by_grade * b * t, constant(count * math.pi * bar**2 / 4, AREA))
