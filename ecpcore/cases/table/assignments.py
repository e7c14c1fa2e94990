"""Sections by label, one to a line: "C1, C2: 300x600 8Ø16", "Roof/C3: D500" or "B*: 250x600 beam"."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ecpcore.cases import fields
from ecpcore.cases.bar_text import read_bars
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Text
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.inputs.reading import unknown_name
from ecpcore.tables.forces import Name
from ecpcore.tables.load_cases import matches
from ecpcore.words import msg

MAX_SECTIONS = 2000
_SIZE = r"\d+(?:[.,]\d+)?"
_LINE = re.compile(
    rf"(?P<labels>.+?) *[:=] *(?:(?P<b>{_SIZE}) *[x×*] *(?P<t>{_SIZE})|d *(?P<D>{_SIZE}))"
    r"(?:[ ,;]+(?P<kind>beam|column|pier))?(?:[ ,;]+(?P<bars>.+))?",
    re.IGNORECASE,
)
_SIZES = {name: fields.size(name) for name in ("b", "t", "D")}


@dataclass(frozen=True)
class Assignment:
    labels: tuple[str, ...]
    section: Mapping[str, Any]
    kind: str | None = None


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
            labels = tuple(label.strip() for label in match["labels"].split(","))
            assignments.append(Assignment(labels, section, match["kind"] and match["kind"].lower()))
        return assignments

    def convert(self, raw: object, source: str, target: str) -> object:
        lines = []
        for match in self._matches(raw):
            size = "x".join(
                str(field.convert(match[name], source, target))
                for name, field in _SIZES.items()
                if match[name]
            )
            parts = f"{'D' if match['D'] else ''}{size}", match["kind"], match["bars"]
            lines.append(f"{match['labels']}: {' '.join(filter(None, parts))}")
        return "\n".join(lines)


def closeness(label: str, name: Name) -> int:
    """How closely a line's label names a member: 3 with its storey, 2 on any storey, 1 by `*`, or 0."""
    wanted = re.sub(" */ *", "/", label)
    if name.storey and wanted.casefold() == re.sub(" */ *", "/", str(name)).casefold():
        return 3
    if label.casefold() == name.label.casefold():
        return 2
    return 1 if "*" in label and (matches(label, name.label) or matches(wanted, str(name))) else 0


def lines_of(lines: Sequence[Assignment], names: Sequence[Name]) -> dict[int, int]:
    """The line that gives each member its section: the closest, or the first of those with `*`."""
    by_label: dict[str, list[int]] = {}
    for member, name in enumerate(names):
        for key in {name.label.casefold(), str(name).casefold()}:
            by_label.setdefault(key.replace(" ", ""), []).append(member)
    best: dict[int, tuple[int, int]] = {}
    for number, line in enumerate(lines):
        for label in line.labels:
            likely = (
                range(len(names)) if "*" in label else by_label.get(label.casefold().replace(" ", ""), [])
            )
            named = {member: rank for member in likely if (rank := closeness(label, names[member]))}
            if not named:
                known = (str(name) if "/" in label else name.label for name in names)
                raise InputError("sections", unknown_name(label, list(dict.fromkeys(known))[:MAX_SECTIONS]))
            for member, rank in named.items():
                before = best.get(member, (0, 0))[0]
                if rank == before > 1:
                    raise InputError("sections", msg("table.label_twice", label=excerpt(label)))
                if rank > before:
                    best[member] = rank, number
    return {member: number for member, (_, number) in best.items()}


def on_line(labels: str, error: InputError) -> InputError:
    return InputError(
        "sections", msg("table.in_section", labels=excerpt(labels), problem=error.problems[0][1])
    )
