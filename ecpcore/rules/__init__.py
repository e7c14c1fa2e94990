"""The rule book: every number of the code and of the course, once, by chapter, with its source.

A chapter holds `Rule`s, and the small formulas that join them. Nothing here writes on a sheet, and nothing
outside asks which edition it is: it hands the edition to a rule. docs/rules.md is made from these chapters.
"""

CHAPTERS = (
    "loads",
    "combinations",
    "materials",
    "sizes",
    "bending",
    "columns",
    "spiral",
    "slenderness",
    "biaxial",
    "reinforcement",
    "shear",
    "torsion",
    "bond",
    "laps",
    "bearing",
    "deflection",
    "cracking",
    "floor_loads",
    "roofs",
    "wind",
    "slabs",
    "punching",
    "footings",
    "frames",
    "buildings",
)
