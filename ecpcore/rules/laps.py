"""Limits on laps."""

from ecpcore.rules.book import PROGRAMS, RECALLED, Rule, damaged

LARGEST_LAPPED = Rule("The largest bar that may be lapped", 28, RECALLED, in_2020=(32, PROGRAMS))
LAPPED_APART = Rule(
    "Lapped bars are no further apart than the first number, nor than the lap over the second",
    (150.0, 5),
    RECALLED,
    in_2018=damaged(),
)
