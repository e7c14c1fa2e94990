"""The largest values that are read. They are wider than practice, and catch only slips."""

MAX_SIZE = 10_000.0  # mm
MAX_FORCE = 500_000  # kN
MAX_MOMENT = 500_000  # kN·m
