"""Anchorage, laps and bends."""

from ecpcore.rules.book import NOTES, RECALLED, Rule

COURSE_LENGTH = Rule("Anchorage and laps, in φ", 60, NOTES)
STIRRUP_TAIL = Rule("A stirrup's tail, in φ", 10, RECALLED)
