"""What a case adds to its generated page: a module here, named after the case, that holds its `PART`.

Its script, if it has one, is site/js/parts/<case>.js.
"""

import importlib
import importlib.util
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ecpcore.report.items import Figure
from ecpcore.report.model import Progress, Report
from ecpcore.words import Voice
from page.html import Markup

Inputs = Mapping[str, str]


@dataclass(frozen=True)
class Part:
    """Everything is optional.

    `controls` replaces a field's generated control; it must hold one element with the field's `name`.
    `unfolded` brings an advanced field into the main form, while a choice has one of the given values.
    `folds` gathers advanced fields under titles of their own, by the titles' keys.
    `omitted` fields are for programs only: the form leaves them out, and a link may not give them.
    `reading` lifts the sheet's first part up to the answer, with a button that leads to this field.
    `live` stands where the sketch does, and is redrawn at each change, even if the inputs are invalid.
    `above_figure` writes a line at the head of each figure.
    `actions` are called by the part's script, with JSON in and out.
    """

    controls: Mapping[str, Callable[[Voice], Markup]] = field(default_factory=dict)
    unfolded: Mapping[str, tuple[str, tuple[str, ...]]] = field(default_factory=dict)
    folds: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    omitted: tuple[str, ...] = ()
    reading: str | None = None
    live: Callable[[Inputs, Voice], Markup] | None = None
    above_figure: Callable[[Report, Figure], Markup] | None = None
    actions: Mapping[str, Callable[[Any, Voice, Progress | None], object]] = field(default_factory=dict)


def load(case: str) -> Part:
    module = f"{__name__}.{case.replace('-', '_')}"
    return importlib.import_module(module).PART if importlib.util.find_spec(module) else Part()
