"""Force tables: from a file as it was saved, to loads, to a utilisation for every row."""

MAX_ROWS = 200_000
MAX_CHARACTERS = 40_000_000
