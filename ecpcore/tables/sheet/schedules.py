"""The schedules as data: columns and piers by type and storey, and beams by type."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ecpcore.bars.layout import Layout, bar_label
from ecpcore.report.items import Cell
from ecpcore.tables.design.beams import MIDDLE
from ecpcore.tables.design.building import CAUTION, INADEQUATE, OK, UNCHECKED, Building
from ecpcore.tables.design.checking import Group
from ecpcore.tables.sheet.cells import NOTHING, size_text, verdict
from ecpcore.units import STRESS, Amount
from ecpcore.words import Message, Voice, msg

_MARKS = {"column": "CT", "pier": "PT", "beam": "BT"}
BEAM_PARTS = ("top_start", "top_middle", "top_end", "bottom", "side")


@dataclass(frozen=True)
class Built:
    """Members that are built alike, with the worst state and ratio among them. With no `group`, unchecked.

    It `names_its_concrete` where the members' concretes were given apart.
    """

    group: Group | None
    members: Sequence[int]
    state: int
    ratio: float
    names_its_concrete: bool

    @property
    def layout(self) -> Layout | None:
        return self.group.sections[0].layouts[0] if self.group and self.group.sections[0].layouts else None

    def size(self, voice: Voice) -> str:
        if not self.group:
            return NOTHING
        size = size_text(self.group.sections[0].section, voice)
        if self.names_its_concrete:
            return voice.say(msg("table.size_and_concrete", size=size, fcu=Amount(self.group.fcu, STRESS)))
        return size

    @property
    def ties(self) -> Message | str:
        return self.group.shear.ties.text if self.group and self.group.shear.ties else NOTHING

    def lines(self, voice: Voice) -> list[str]:
        """A column's cell. It names its verdict unless that is plain OK."""
        lines = [self.size(voice)] if self.group else []
        if self.layout:
            lines += [self.layout.label(), voice.say(self.ties)]
        return lines if self.state == OK else [*lines, voice.say(verdict(self.state))]


@dataclass(frozen=True)
class ColumnType:
    name: str
    labels: Sequence[str]
    cells: dict[str, Built]


@dataclass(frozen=True)
class ColumnSchedule:
    """The storeys are in the file's order."""

    kind: str
    storeys: Sequence[str]
    types: Sequence[ColumnType]


def beam_bars(group: Group) -> dict[str, str]:
    """By `BEAM_PARTS`; the side bars are those of one side. Empty if no bars fit."""
    if not group.sections[0].layouts:
        return dict.fromkeys(BEAM_PARTS, "")
    layouts = [checked.layouts[0] for checked in group.sections]
    layouts = layouts if len(layouts) > MIDDLE else layouts * 3
    side = bar_label(bar.diameter for bar in layouts[0].at("side")[::2])
    return dict(
        zip(
            BEAM_PARTS,
            (*(one.label("top") for one in layouts), layouts[0].label("bottom"), side),
            strict=True,
        )
    )


def _natural(label: str) -> tuple[int, str]:
    """C2 comes before C10."""
    return len(label), label


@dataclass(frozen=True)
class Schedules:
    """Of each kind of member that has labels and bars that were designed."""

    building: Building

    def _members(self, kind: str) -> list[int]:
        building = self.building
        members = [
            number for number, one in enumerate(building.job.members) if one.kind == kind and one.name.label
        ]
        is_designed = any(one in building.group_of and building.group_of[one].is_designed for one in members)
        return members if is_designed else []

    def _built(self, members: Sequence[int]) -> Built:
        building = self.building
        ratios = building.ratio[building.governing[members]]
        return Built(
            building.group_of.get(members[0]),
            members,
            int(building.member_state[members].max()),
            float(np.max(ratios)),
            building.job.has_own_concretes,
        )

    def _likeness(self, member: int) -> tuple[object, ...]:
        group, state = self.building.group_of.get(member), self.building.member_state[member]
        if not group:
            return (UNCHECKED,)
        layouts = tuple(layout.bars for checked in group.sections for layout in checked.layouts[:1])
        sizes = tuple(group.sections[0].section.sizes.items())
        return sizes, group.fcu, layouts, group.shear.ties, state == INADEQUATE

    def _columns(self, kind: str) -> ColumnSchedule:
        names = self.building.job.entries.file.names
        storeys: dict[str, str] = {}
        stacks: dict[str, dict[str, int]] = {}
        for member in self._members(kind):
            storey = storeys.setdefault(names[member].storey.casefold(), names[member].storey)
            stacks.setdefault(names[member].label.casefold(), {})[storey] = member
        alike: dict[frozenset[object], list[dict[str, int]]] = {}
        for label in sorted(stacks, key=_natural):
            likeness = frozenset((storey, self._likeness(member)) for storey, member in stacks[label].items())
            alike.setdefault(likeness, []).append(stacks[label])
        types = [
            ColumnType(
                f"{_MARKS[kind]}{number}",
                [names[next(iter(one.values()))].label for one in own],
                {storey: self._built([one[storey] for one in own]) for storey in own[0]},
            )
            for number, own in enumerate(alike.values(), 1)
        ]
        return ColumnSchedule(kind, list(storeys.values()), types)

    @cached_property
    def columns(self) -> list[ColumnSchedule]:
        return [schedule for schedule in map(self._columns, ("column", "pier")) if schedule.types]

    @cached_property
    def beams(self) -> dict[str, Built]:
        alike: dict[tuple[object, ...], list[int]] = {}
        for member in self._members("beam"):
            is_amber = self.building.member_state[member] == CAUTION
            alike.setdefault((*self._likeness(member), is_amber), []).append(member)

        def weight(built: Built) -> tuple[float, ...]:
            layouts = (
                [one for checked in built.group.sections for one in checked.layouts] if built.group else []
            )
            return (layouts[0].shape.area, sum(one.area() for one in layouts)) if layouts else (np.inf,)

        types = sorted(map(self._built, alike.values()), key=weight)
        return {f"{_MARKS['beam']}{number}": built for number, built in enumerate(types, 1)}

    @cached_property
    def type_of(self) -> dict[int, str]:
        named = [
            (one.name, built)
            for schedule in self.columns
            for one in schedule.types
            for built in one.cells.values()
        ]
        return {member: name for name, built in (*named, *self.beams.items()) for member in built.members}

    def labels(self, built: Built) -> list[str]:
        """A line for each list of labels, after the storeys that have it."""
        by_storey: dict[str, list[str]] = {}
        for name in (self.building.job.members[member].name for member in built.members):
            by_storey.setdefault(name.storey, []).append(name.label)
        by_labels: dict[str, list[str]] = {}
        for storey, labels in by_storey.items():
            by_labels.setdefault(", ".join(sorted(labels, key=_natural)), []).append(storey)
        return [
            ": ".join(filter(None, (", ".join(storeys), labels))) for labels, storeys in by_labels.items()
        ]

    @property
    def beam_titles(self) -> list[Message]:
        return [msg(f"table.title.{name}") for name in ("type", "size", *BEAM_PARTS, "stirrups", "verdict")]

    def beam_row(self, name: str, voice: Voice) -> list[Cell]:
        built = self.beams[name]
        bars = beam_bars(built.group) if built.group else dict.fromkeys(BEAM_PARTS, "")
        return [
            name,
            built.size(voice),
            *(text or NOTHING for text in bars.values()),
            built.ties,
            verdict(built.state),
        ]
