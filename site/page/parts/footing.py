"""The footing's table of other load cases."""

from functools import partial

from ecpcore.cases.footing.other_cases import OTHER_CASES
from ecpcore.sections.footing_link import ULTIMATE_KEYS, WORKING_KEYS
from ecpcore.units import FORCE, MOMENT
from page.parts import Part
from page.row_editor import Cell, editor

_KINDS = {"working": WORKING_KEYS, "ultimate": ULTIMATE_KEYS}
_CELLS = [
    Cell("name", 6),
    Cell("kind", 6, options=tuple(_KINDS), words="level"),
    *(
        Cell(key, 6, quantity, signed=key != keys[0], kinds=(kind,))
        for kind, keys in _KINDS.items()
        for key, quantity in zip(keys, (FORCE, MOMENT, FORCE, FORCE), strict=True)
    ),
]

PART = Part(controls={"other_cases": partial(editor, OTHER_CASES, "list", _CELLS)})
