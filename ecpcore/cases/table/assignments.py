"""A section for each column label, one to a line: "C1, C2: 300x600 8Ø16" or "C3: D500"."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ecpcore.cases import fields
from ecpcore.cases.bar_text import read_bars
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Text
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.words import msg

MAX_SECTIONS = 2000
_SIZE = r"\d+(?:[.,]\d+)?"
_LINE = re.compile(
    rf"(?P<labels>.+?) *[:=] *(?:(?P<b>{_SIZE}) *[x×*] *(?P<t>{_SIZE})|d *(?P<D>{_SIZE}))"
    r"(?:[ ,;]+(?P<bars>.+))?",
    re.IGNORECASE,
)
_SIZES = {name: fields.size(name) for name in ("b", "t", "D")}


@dataclass(frozen=True)
class Assignment:
    labels: tuple[str, ...]
    section: Mapping[str, Any]


@dataclass(frozen=True, kw_only=True)
class Assignments(Text):
    """Programs may also give a dict of label to text."""

    def _matches(self, raw: object) -> list[re.Match[str]]:
        if isinstance(raw, Mapping):
            raw = "\n".join(f"{label}: {section}" for label, section in raw.items())
        lines = [tidy(line) for line in super().read(raw, "si").splitlines()]
        if len(lines) > MAX_SECTIONS:
            raise InputError(self.name, msg("table.too_many_sections", limit=MAX_SECTIONS))
        found = [(line, _LINE.fullmatch(line[:500])) for line in lines if line]
        for line, match in found:
            if not match or len(line) > 500:
                raise InputError(self.name, msg("table.section_line", line=excerpt(line)))
        return [match for _, match in found if match]

    def read(self, raw: object, units: str) -> Any:
        assignments = []
        for match in self._matches(raw):
            section: dict[str, Any] = {"shape": "circle" if match["D"] else "rectangle"}
            try:
                section |= {
                    name: field.read(match[name], units) for name, field in _SIZES.items() if match[name]
                }
                if match["bars"]:
                    read_bars(self.name, match["bars"])
                    section["bars"] = match["bars"]
            except InputError as error:
                raise on_line(match["labels"], error) from None
            assignments.append(
                Assignment(tuple(label.strip() for label in match["labels"].split(",")), section)
            )
        return assignments

    def convert(self, raw: object, source: str, target: str) -> object:
        lines = []
        for match in self._matches(raw):
            size = "x".join(
                str(field.convert(match[name], source, target))
                for name, field in _SIZES.items()
                if match[name]
            )
            lines.append(
                f"{match['labels']}: {'D' if match['D'] else ''}{size} {match['bars'] or ''}".strip()
            )
        return "\n".join(lines)


def on_line(labels: str, error: InputError) -> InputError:
    return InputError(
        "sections", msg("table.in_section", labels=excerpt(labels), problem=error.problems[0][1])
    )
