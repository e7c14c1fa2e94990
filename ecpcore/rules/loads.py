"""Loads."""

from ecpcore.rules.book import NOTES, RECALLED, Rule, damaged, legible

DEAD_FACTOR = Rule("Factor on dead load", 1.4, NOTES, in_2018=legible("Eq 3-1"))
LIVE_FACTOR = Rule("Factor on live load", 1.6, NOTES, in_2018=legible("Eq 3-1"))
TOTAL_FACTOR = Rule(
    "Factor on a total working load, whose live part is at most 0.75 of its dead",
    1.5,
    NOTES,
    in_2018=legible("Eq 3-2"),
)
LEAST_DEAD_FACTOR = Rule(
    "Factor on dead load where less of it is worse", 0.9, RECALLED, in_2018=legible("Eq 3-6")
)
CONCRETE_WEIGHT = Rule("Weight of reinforced concrete, N/mm³", 25e-6, RECALLED, in_2018=damaged())
