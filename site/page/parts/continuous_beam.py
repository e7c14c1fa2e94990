"""The continuous beam's live sketch, and its table of loads."""

from contextlib import suppress
from functools import partial

from ecpcore.cases.continuous_beam.case import FIELDS
from ecpcore.cases.continuous_beam.inputs import LOADS, build
from ecpcore.errors import InputError
from ecpcore.frames.model import LOAD_CASES
from ecpcore.units import COUNT, FORCE, LINE_LOAD, SPAN
from ecpcore.words import Voice
from page import sketches
from page.frame_sketch import readable_values, sketch
from page.html import Markup
from page.parts import Inputs, Part
from page.row_editor import Cell, editor

_CELLS = [
    Cell("kind", 6, options=("w", "P")),
    Cell("span", 6, COUNT),
    *(Cell(name, 6, LINE_LOAD, True, kinds=("w",)) for name in ("w", "w_end")),
    *(Cell(end, 3, SPAN, kinds=("w",)) for end in ("start", "end")),
    Cell("P", 6, FORCE, True, kinds=("P",)),
    Cell("at", 6, SPAN, kinds=("P",)),
    Cell("case", 6, options=("", *LOAD_CASES[1:])),
    Cell("group", 6),
]


def _live(inputs: Inputs, voice: Voice) -> Markup:
    values = readable_values(FIELDS, inputs, voice)
    if "spans" in values:
        with suppress(InputError):
            return sketch(build({"b": None, "loads": [], **values, "self_weight": "yes"}), voice)
    return sketches.for_form("continuous-beam", voice)


PART = Part(controls={"loads": partial(editor, LOADS, "list", _CELLS)}, live=_live)
