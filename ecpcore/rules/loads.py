"""Loads."""

from ecpcore.rules.book import NOTES, OWN_CHOICE, RECALLED, Rule, damaged, legible

DEAD_FACTOR = Rule("Factor on dead load", 1.4, NOTES, in_2018=legible("Eq 3-1"))
LIVE_FACTOR = Rule("Factor on live load", 1.6, NOTES, in_2018=legible("Eq 3-1"))
TOTAL_FACTOR = Rule(
    "Factor on a total working load",
    1.5,
    NOTES,
    in_2018=legible("Eq 3-2"),
)
LEAST_DEAD_FACTOR = Rule(
    "Factor on dead load where less of it is worse", 0.9, RECALLED, in_2018=legible("Eq 3-6")
)
CONCRETE_WEIGHT = Rule("Weight of reinforced concrete, N/mm³", 25e-6, RECALLED, in_2018=damaged())
MOST_LIVE = Rule(
    "A total load's live part, over its dead part, is at most", 0.75, NOTES, in_2018=legible("Eq 3-2")
)
UNSPLIT_WORKING = Rule(
    "An ultimate load works at itself over the total factor. It and a total load count as sustained",
    None,
    OWN_CHOICE,
)
HEAVY_SELF_WEIGHT = Rule(
    "Sized members whose weight is left out make the verdict amber, past this share of the load",
    0.3,
    OWN_CHOICE,
)
