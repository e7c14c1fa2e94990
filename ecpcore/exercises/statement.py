"""The givens that the sheet's list of inputs leaves out: a table of forces, a frame's nodes, a polygon."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from ecpcore import cases
from ecpcore.inputs.fields import Nested, Text
from ecpcore.inputs.numbers import is_blank
from ecpcore.report.model import Report
from ecpcore.words import Message, msg

_MAX_LINES = 200


@dataclass(frozen=True)
class Listing:
    """`lines` are the user's own text, in the report's units."""

    label: Message
    lines: list[str]


def as_data(raw: object) -> object:
    """A nested input, which may have been typed as JSON."""
    try:
        return json.loads(raw) if isinstance(raw, str) else raw
    except ValueError:
        return raw


def _inline(data: object) -> str:
    if isinstance(data, Mapping):
        return ", ".join(f"{name} = {_inline(part)}" for name, part in data.items() if not is_blank(part))
    if isinstance(data, list | tuple):
        return f"({', '.join(map(_inline, data))})"
    return str(data)


def _lines(data: object) -> list[str]:
    if isinstance(data, Mapping):
        return [f"{name}: {_inline(row)}" for name, row in data.items()]
    if isinstance(data, list | tuple):
        return [_inline(row) for row in data]
    # Numbered, since an answer may name a row.
    return [f"{number:>3}  {line}" for number, line in enumerate(str(data).splitlines(), 1)]


def listings(report: Report) -> list[Listing]:
    shown, found = [fact.label for fact in report.given], []
    for field in cases.load(report.case).fields:
        raw, label = report.inputs.get(field.name), field.label(report.case)
        is_long = isinstance(field, Nested) or (isinstance(field, Text) and field.multiline)
        if is_long and not is_blank(raw) and label not in shown:
            lines = _lines(as_data(raw) if isinstance(field, Nested) else raw)
            if len(lines) > _MAX_LINES:
                lines[_MAX_LINES:] = [report.voice.say(msg("sheet.more_rows", count=len(lines) - _MAX_LINES))]
            found.append(Listing(label, lines))
    return found
