"""A building's members, from a table of forces."""

from ecpcore.rules.book import OWN_CHOICE, RECALLED, Rule

WALL_SHEAR_DEPTH = Rule("For shear along a pier, d over its length", 0.8, RECALLED)
ROUND_SHEAR = Rule(
    "For shear, a circle counts as the square of the same area, with two legs", None, OWN_CHOICE
)
END_ZONE = Rule("A beam's end bars carry the moments within this share of its span", 0.25, OWN_CHOICE)
CUBE_OVER_CYLINDER = Rule(
    "A model's concrete may be stated by its cylinder; its cube is at most", 1.25, OWN_CHOICE
)
