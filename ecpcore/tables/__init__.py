"""Force tables: from a file as it was saved, to loads, to a utilisation for every row."""

MAX_ROWS = 200_000
# Empty lines included: as many as a spreadsheet has rows.
MAX_LINES = 1_048_576
MAX_CHARACTERS = 40_000_000
# The file's rows, and the loads that typed combinations make of them.
MAX_ENTRIES = 600_000
