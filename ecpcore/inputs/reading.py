"""Checks a whole set of inputs against a case's fields."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Field
from ecpcore.inputs.numbers import excerpt, is_blank
from ecpcore.report.items import Fact
from ecpcore.report.model import Report
from ecpcore.words import Message, first_known, msg


def unknown_name(name: object, known: Iterable[str]) -> Message:
    """Says that a name is unknown, with the nearest one that is known."""
    import difflib  # Only bad input pays for loading it.

    names = {option.lower(): option for option in known}
    near = difflib.get_close_matches(excerpt(name).lower(), names, n=1)
    if near:
        return msg("error.unknown_near", name=excerpt(name), near=names[near[0]])
    return msg("error.unknown", name=excerpt(name), known=", ".join(list(names.values())[:40]))


def read_inputs(fields: Sequence[Field], inputs: Mapping[str, object], report: Report) -> dict[str, Any]:
    """Values in engine units, with defaults; an optional input that was left out is absent."""
    report.inputs = dict(inputs)
    names = [field.name for field in fields]
    problems = [
        (excerpt(name), unknown_name(name, names)) for name in list(inputs)[:100] if name not in names
    ]
    values: dict[str, Any] = {}
    for field in fields:
        raw = inputs.get(field.name)
        if field.only_if and values.get(field.only_if[0]) not in field.only_if[1]:
            choice, options = field.only_if
            if not is_blank(raw) and choice in values:
                unused = msg("error.only_if", name=field.name, choice=choice, options=", ".join(options))
                if is_blank(inputs.get(choice)):
                    problems.append((field.name, unused))
                else:
                    report.warnings.append(msg("warning.unused", reason=unused))
            continue
        if not is_blank(raw):
            try:
                values[field.name] = field.read(raw, report.voice.units)
            except InputError as error:
                problems.extend(error.problems)
                continue
        elif field.default is not None:
            values[field.name] = field.read(field.default, "si")
        elif field.required:
            problems.append((field.name, msg("error.required")))
        if field.name in values and not (field.advanced and is_blank(raw)):
            shown = field.shown(values[field.name])
            if shown is not None:
                report.given.append(
                    Fact(first_known(f"given.{field.name}") or field.label(report.case), shown)
                )
    if problems:
        raise InputError(*problems[0], problems[1:])
    return values
