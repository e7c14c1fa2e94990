"""The small drawings that show what a form's sizes and signs mean.

A module here, named after a case, holds `SKETCHES`: each is (the choice it is for, or None; a drawing).
The first also stands on the case's card, unless the module draws a `CARD`. No two cards are alike.
"""

import importlib
import importlib.util

from ecpcore.words import Voice
from page.html import Markup, join, words
from page.sketches.pen import Sketches, condition


def _of(case: str, name: str = "SKETCHES") -> Sketches:
    module = f"{__name__}.{case.replace('-', '_')}"
    return getattr(importlib.import_module(module), name, ()) if importlib.util.find_spec(module) else ()


def for_form(case: str, voice: Voice) -> Markup:
    label = words(voice, "page.sketch")
    return join(draw().svg(role="img", aria_label=label, data_if=condition(when)) for when, draw in _of(case))


def for_card(case: str) -> Markup:
    drawings = _of(case, "CARD") or _of(case)
    return join(draw().svg(aria_hidden="true") for _, draw in drawings[:1])
