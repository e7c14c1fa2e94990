"""Gives each member its kind, its length and its section: from a line, from the form, or from the file."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ecpcore.cases import fields, given
from ecpcore.cases.table.assignments import MAX_SECTIONS, lines_of, on_line
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.inputs.limits import MAX_SIZE
from ecpcore.inputs.reading import unknown_name
from ecpcore.mechanics.shape import Array
from ecpcore.report.model import Report
from ecpcore.sections.brief import Buckling
from ecpcore.sections.given import GivenSection
from ecpcore.tables.design.job import Batch, Member
from ecpcore.tables.entries import MX, Entries, N
from ecpcore.tables.grouped import greatest_by, least_by
from ecpcore.tables.load_cases import listed
from ecpcore.tables.properties import Property
from ecpcore.tables.source import Contents
from ecpcore.words import msg

_OWN_TO_A_SECTION = {
    *(field.name for field in given.OUTLINE_FIELDS),
    "bars_bottom",
    "bars_top",
    "bars_side",
    "section",
}
# In mm. Outside these a file's size or length is a slip, or is in another unit than it says.
_LEAST_SIZE = 110.0
_SHORTEST, _LONGEST = 100.0, 100_000.0
# A member of unstated kind whose eccentricity is past this many depths is likelier a beam than a column.
_BEAM_LIKE = 5.0


def is_typed(values: Values) -> bool:
    return bool(values.keys() & (_OWN_TO_A_SECTION - {"shape"}))


def wants_file_sizes(values: Values) -> bool:
    return bool(values["sizes"] == "file") if "sizes" in values else not is_typed(values)


@dataclass(frozen=True)
class Plan:
    values: Values
    report: Report
    source: Contents
    entries: Entries

    @cached_property
    def _lines(self) -> dict[int, int]:
        names = self.entries.file.names
        if "sections" in self.values and not any(name.label for name in names):
            raise InputError("col_label", msg("table.no_labels"))
        return lines_of(self.values.get("sections", ()), names)

    @cached_property
    def properties(self) -> list[Property]:
        return [
            self.source.properties.of(name.family, name.storey, name.label)
            for name in self.entries.file.names
        ]

    @cached_property
    def concretes(self) -> dict[str, float]:
        """The fcu of each concrete that has its own, by its name in lower case."""
        known = {one.material.casefold(): one.material for one in self.properties if one.material}
        typed = self.values.get("concretes", {})
        if typed and not known:
            raise InputError("concretes", msg("table.no_concretes"))
        for name in typed:
            if name.casefold() not in known:
                raise InputError("concretes", unknown_name(name, list(known.values())))
        return {name.casefold(): fcu for name, fcu in typed.items()}

    def _fcu(self, member: int) -> float:
        shared: float = self.values["fcu"]
        return self.concretes.get(self.properties[member].material.casefold(), shared)

    @cached_property
    def spans(self) -> list[float]:
        """From each member's first station to its last."""
        file = self.entries.file
        stations = np.where(file.is_measured, file.position, np.nan)
        spans: list[float] = (greatest_by(file.member, stations) - least_by(file.member, stations)).tolist()
        return spans

    @cached_property
    def _largest_forces(self) -> Array:
        entries = self.entries
        return greatest_by(entries.member, np.abs(np.where(entries.is_taken[:, None], entries.extreme, 0)))

    def looks_like_a_beam(self, member: int, sizes: Mapping[str, Any]) -> bool:
        """By its forces, where neither the file nor the form tells its kind."""
        name, largest = self.entries.file.names[member], self._largest_forces[member]
        line = self.values["sections"][self._lines[member]] if member in self._lines else None
        is_told = name.kind or self.properties[member].kind or "member" in self.values or (line and line.kind)
        if is_told or not name.is_exported or "t" not in sizes:
            return False
        return bool(largest[MX] > _BEAM_LIKE * sizes["t"] * largest[N])

    def _kind(self, member: int) -> str:
        values, stated = self.values, self.entries.file.names[member].kind or self.properties[member].kind
        if member in self._lines and (kind := values["sections"][self._lines[member]].kind):
            return str(kind)
        if stated and self.source.uses_sizes:
            return stated
        if "member" in values:
            return str(values["member"])
        takes_the_form = member not in self._lines and not self.source.uses_sizes
        if takes_the_form and values["shape"] in ("T", "L"):
            return "beam"
        if self.source.uses_sizes and self.looks_like_a_beam(member, self.properties[member].sizes):
            return "beam"
        return stated or "column"

    def _length(self, member: int) -> float | None:
        own, name = self.values.get("own_lengths"), self.entries.file.names[member]
        lengths = [self.properties[member].length]
        if own == "yes" or self.source.uses_sizes:
            lengths += [
                self.spans[member],
                self._storey_heights.get(name.storey.casefold()) if name.family == "pier" else None,
            ]
        return next((round(one, 1) for one in lengths if one and _SHORTEST <= one <= _LONGEST), None)

    @cached_property
    def _storey_heights(self) -> dict[str, float]:
        """By the longest column, for piers whose own table does not say."""
        heights: dict[str, float] = {}
        for name, own, span in zip(self.entries.file.names, self.properties, self.spans, strict=True):
            if name.kind == "column":
                storey = name.storey.casefold()
                heights[storey] = max(heights.get(storey, 0.0), own.length or span)
        return heights

    def buckling(self, height: float) -> Buckling:
        values = self.values
        return Buckling(height, values["braced"] == "yes", int(values["top"]), int(values["bottom"]))

    @cached_property
    def members(self) -> list[Member]:
        members = []
        for number, name in enumerate(self.entries.file.names):
            member = Member(name, self._kind(number), self._length(number))
            if member.may_buckle and "height" in self.values:
                member = replace(member, buckling=self.buckling(self.values["height"]))
            elif member.may_buckle and member.length and self.values.get("own_lengths") != "no":
                member = replace(member, buckling=self.buckling(member.length), has_own_ends=True)
            members.append(member)
        return members

    @cached_property
    def sources(self) -> dict[int, tuple[tuple[Any, ...], Mapping[str, Any]]]:
        """For each loaded member with a section: a key that those built alike share, and its fields."""
        values, found = self.values, dict[int, tuple[tuple[Any, ...], Mapping[str, Any]]]()
        shared = {name: value for name, value in values.items() if name not in _OWN_TO_A_SECTION}
        is_separate = values["separately"] == "yes" and not given.has_bars(values)
        for member in np.unique(self.entries.member[self.entries.is_taken]).tolist():
            sizes = self.properties[member].sizes
            if member in self._lines:
                line = values["sections"][self._lines[member]]
                found[member] = ("line", self._lines[member]), {**shared, **line.section}
            elif not self.source.uses_sizes:
                found[member] = (
                    ("form", self.members[member].name.label.casefold() if is_separate else ""),
                    values,
                )
            elif sizes and all(_LEAST_SIZE <= size <= MAX_SIZE for size in sizes.values()):
                found[member] = (
                    ("file", *sizes.items()),
                    {**shared, "shape": "circle" if "D" in sizes else "rectangle", **sizes},
                )
        return found

    @cached_property
    def taken_as_short(self) -> list[int]:
        """The members in compression whose buckling is not checked."""
        entries = self.entries
        is_pushed = greatest_by(entries.member, np.where(entries.is_taken, entries.low[:, N], 0)) > 0
        return [
            one
            for one in self.sources
            if is_pushed[one] and self.members[one].may_buckle and not self.members[one].buckling
        ]

    def _section(self, values: Mapping[str, Any], kind: str) -> GivenSection:
        section = given.read_section(
            {**values, "member": "beam" if kind == "beam" else "column"}, self.report
        )
        if section.has_bars:
            section.layouts()
        else:
            fields.check_cover(values, "b", "t", "D", "side")
        return section

    def _refuse_unsized(self) -> None:
        values, in_form = self.values, [one for one, (key, _) in self.sources.items() if key[0] == "form"]
        if values.get("sizes") == "file" and in_form and not is_typed(values):
            raise InputError("sizes", msg("table.no_section_tables"))
        if in_form and "sections" in values and not is_typed(values):
            names = listed(str(self.members[member].name) for member in in_form)
            raise InputError("sections", msg("table.unassigned", labels=names))
        if not self.sources:
            raise InputError(
                "sections", msg("table.unassigned", labels=listed(str(one.name) for one in self.members))
            )

    def batches(self) -> list[Batch]:
        self._refuse_unsized()
        alike: dict[tuple[Any, ...], list[int]] = {}
        for member, (key, _) in self.sources.items():
            alike.setdefault((self.members[member].kind, self._fcu(member), *key), []).append(member)
        if len(alike) > MAX_SECTIONS:
            raise InputError("separately", msg("table.too_many_sections", limit=MAX_SECTIONS))
        batches = []
        for (kind, fcu, origin, which, *_), members in alike.items():
            try:
                section = self._section({**self.sources[members[0]][1], "fcu": fcu}, kind)
            except InputError as error:
                if origin == "line" and error.field in _OWN_TO_A_SECTION:
                    raise on_line(", ".join(self.values["sections"][which].labels), error) from None
                raise
            into_types = not section.has_bars and (
                origin == "file" or (origin == "line" and self.source.uses_sizes)
            )
            if kind == "beam":
                is_exported = self.members[members[0]].name.is_exported
                into_types = is_exported and section.shape == "rectangle" and not section.has_bars
            batches.append(Batch(section, kind, members, into_types))
        return batches
