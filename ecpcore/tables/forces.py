"""The rows of all the tables that were taken, each with its member, its case and its place."""

import re
import unicodedata
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np

from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array
from ecpcore.tables.dialects import CASES
from ecpcore.tables.grouped import Mask
from ecpcore.tables.load_cases import LoadCase, names_bare_loads, nature_of, split_bound
from ecpcore.tables.reading import ForceTable, refuse_rows
from ecpcore.tables.titles import names_of
from ecpcore.words import msg

Key = TypeVar("Key", bound=Hashable)
_ENDS = {"bottom": 0.0, "left": 0.0, "i": 0.0, "top": 1.0, "right": 1.0, "j": 1.0}
_FRACTION = re.compile(r"(\d)/([1-9])")


@dataclass(frozen=True)
class Name:
    """A member is a storey and a label. `kind` is None where the titles do not tell it."""

    family: str
    storey: str
    label: str
    kind: str | None
    is_exported: bool

    def __str__(self) -> str:
        return "/".join(filter(None, (self.storey, self.label)))


@dataclass(frozen=True)
class Step:
    """A case at one of its steps. `bound` is max or min in an envelope, and all for the larger of the two."""

    case: LoadCase
    step: str = ""
    bound: str = ""

    def __str__(self) -> str:
        return " · ".join(filter(None, (self.case.name, self.step, self.bound.title())))


@dataclass(frozen=True)
class Forces:
    """Each array has one entry for each row; `member`, `step` and `place` point into the lists.

    `position` orders the rows along a member. It is a length only where `is_measured`.
    """

    names: Sequence[Name]
    steps: Sequence[Step]
    places: Sequence[str]
    table: Index
    number: Index
    member: Index
    step: Index
    place: Index
    position: Array
    is_measured: Mask
    forces: Array

    @property
    def cases(self) -> list[LoadCase]:
        return list(dict.fromkeys(step.case for step in self.steps))

    def rows_under(self, cases: Iterable[LoadCase]) -> Mask:
        return under(cases, self.steps, self.step)


def under(cases: Iterable[LoadCase], steps: Sequence[Step], step: Index) -> Mask:
    """Whether each of `step`, which points into `steps`, belongs to one of these cases."""
    wanted = set(cases)
    found: Mask = np.array([one.case in wanted for one in steps])[step]
    return found


def numbered(known: dict[Key, int], keys: Iterable[Key]) -> Index:
    """Each key's number in `known`, which gains those that are new."""
    return np.array([known.setdefault(key, len(known)) for key in keys], dtype=np.intp)


def _steps(table: ForceTable) -> tuple[list[Step], Index]:
    header = table.header
    titles = names_of([header.titles[column] for column in header.columns(CASES)])
    stated, is_typed = [], not header.dialect.is_export and "nature" not in header.about
    for case_type, step_type, *names in table.cases.sets:
        title, name = next(
            ((title, name) for title, name in zip(titles, names, strict=True) if name), ("", "")
        )
        # In a typed table "N max" names the forces that go with the greatest N, and is no envelope.
        name, bound = split_bound(name, step_type) if step_type or not is_typed else (name, "")
        nature = header.dialect.natures.get(title) or nature_of(name, case_type, step_type)
        stated.append(Step(LoadCase(name, nature), "" if bound else step_type, bound))
    if is_typed and not names_bare_loads([one.case for one in stated]):
        stated = [Step(LoadCase(one.case.name, "unstated"), one.step, one.bound) for one in stated]
    numbers = table.steps.sets
    pairs, index = np.unique(table.cases.index * len(numbers) + table.steps.index, return_inverse=True)
    steps = []
    for pair in pairs.tolist():
        own, number = stated[pair // len(numbers)], numbers[pair % len(numbers)]
        steps.append(Step(own.case, " ".join(filter(None, (own.step, *number))), own.bound))
    return steps, index


def _end_position(end: str) -> float:
    """From 0 to 1, for "Top", "I[5]" or "2/4"."""
    if fraction := _FRACTION.fullmatch(end):
        return int(fraction[1]) / int(fraction[2])
    return _ENDS.get(end.partition("[")[0].strip().casefold(), np.nan)


def _second_ends(table: ForceTable, field: str) -> Array:
    """1 for a row at its member's second node, and 0 at the first."""
    members, nodes = table.members.sets, [cells[1] for cells in table.places.sets]
    seen: dict[tuple[str, ...], list[str]] = {}
    rows = [
        (members[one], nodes[place])
        for one, place in zip(table.members.numbers, table.places.numbers, strict=True)
    ]
    for member, node in rows:
        if node not in seen.setdefault(member, []):
            seen[member].append(node)
    problems = {
        number: msg("table.two_ends")
        for number, (member, _) in zip(table.numbers, rows, strict=True)
        if len(seen[member]) != 2
    }
    if problems:
        raise refuse_rows(field, problems)
    return np.array([seen[member].index(node) for member, node in rows], dtype=float)


def _along(table: ForceTable, field: str) -> tuple[Array, Array]:
    """Each row's position, and the forces inside the member there."""
    if table.header.dialect.end_forces:
        position = _second_ends(table, field)
        return position, np.where(position[:, None] > 0, -table.forces, table.forces) + 0.0
    ends = np.array([_end_position(end or station) for station, end, *_ in table.places.sets])
    return np.where(np.isfinite(table.stations), table.stations, ends[table.places.index]), table.forces


def names_in(table: ForceTable) -> list[Name]:
    header = table.header
    family = next((one for one in ("pier", "spandrel") if one in names_of(header.titles)), "frame")
    kind, is_exported = header.kind, header.dialect.is_export
    return [Name(family, storey, label, kind, is_exported) for storey, label in table.members.sets]


def _folded(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold()


def gather(tables: Sequence[ForceTable], field: str) -> Forces:
    members: dict[tuple[str | None, ...], int] = {}
    steps: dict[Step, int] = {}
    places: dict[tuple[str, ...], int] = {}
    names: dict[int, Name] = {}
    parts = []
    for count, table in enumerate(tables):
        own_names, (own_steps, step_index) = names_in(table), _steps(table)
        member = numbered(
            members,
            ((one.family, one.kind, _folded(one.storey), _folded(one.label)) for one in own_names),
        )
        for number, name in zip(member.tolist(), own_names, strict=True):
            names.setdefault(number, name)
        position, forces = _along(table, field)
        parts.append(
            (
                np.full(len(forces), count),
                np.array(table.numbers),
                member[table.members.index],
                numbered(steps, own_steps)[step_index],
                numbered(places, table.places.sets)[table.places.index],
                position,
                np.isfinite(table.stations),
                forces,
            )
        )
    texts = [" ".join(filter(None, cells[:2])) for cells in places]
    return Forces(list(names.values()), list(steps), texts, *map(np.concatenate, zip(*parts, strict=True)))
