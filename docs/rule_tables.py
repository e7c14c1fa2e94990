"""The rule book as a page."""

import importlib
import math
from collections.abc import Iterator, Mapping
from typing import Any

from ecpcore import rules
from ecpcore.report.items import Source
from ecpcore.rules.book import Edition, Rule

_MARKS = {"notes": "N", "programs": "S", "recalled": "R", "choice": "Q"}
_LEGEND = """Values are in N, mm and MPa. An empty cell is the same as the one before it, and – means that the
edition has no such rule.

| Mark | Source | On the sheet |
|---|---|---|
| N | Eng. Yasser El-Leathy's lecture notes | no mark |
| C | Read in the 2018 text or its page images, or in slides on the 2007 code | its equation or table |
| C~ | There, but with an illegible number or in another edition | "not checked against the code text" |
| S | Seen only in other programs | the same |
| R | Recalled, or common practice | the same |
| Q | Qitaa's own choice, where the sources are silent | marked as Qitaa's own choice |

The texts of 2001 and 2020 were not seen."""


def _written(value: object) -> str:
    if isinstance(value, Mapping):
        return "; ".join(f"{key}: {_written(part)}" for key, part in value.items())
    if isinstance(value, tuple):
        return (" / " if isinstance(value[0], tuple) else ", ").join(_written(part) or "–" for part in value)
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, int | float) and math.isfinite(value):
        return f"{round(value, 4) or value:g}"
    return ""


def _mark(source: Source) -> str:
    mark = _MARKS.get(source.kind) or ("C" if source.verified else "C~")
    return f"**{mark}** {source.clause}".strip()


def _cells(rule: Rule[Any]) -> Iterator[str]:
    value_before, source_before = "", None
    for edition in Edition:
        value, source = _written(rule.under(edition)), rule.source_under(edition)
        if (value, source) == (value_before, source_before):
            yield ""
        elif source.kind == "absent":
            yield "–"
        else:
            is_new = value != value_before or (source_before and source_before.kind == "absent")
            yield f"{value if is_new else ''} {_mark(source)}".strip()
        value_before, source_before = value, source


def rules_page(made_by: str) -> Iterator[str]:
    yield f"# Rules and their sources\n\nEvery rule that Qitaa applies. {made_by}\n\n{_LEGEND}"
    listed: set[Rule[Any]] = set()
    for name in rules.CHAPTERS:
        chapter = importlib.import_module(f"{rules.__name__}.{name}")
        yield f"\n## {str(chapter.__doc__).rstrip('.')}\n"
        yield f"| Rule | {' | '.join(Edition)} |\n|---|{'---|' * len(Edition)}"
        for rule in vars(chapter).values():
            # A chapter imports only from those before it.
            if isinstance(rule, Rule) and rule not in listed:
                listed.add(rule)
                yield (
                    "| " + " | ".join(cell.replace("|", "\\|") for cell in (rule.says, *_cells(rule))) + " |"
                )
