"""What is to be checked: the file's rows that are ultimate, and the combinations made from the others."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property

import numpy as np

from ecpcore.errors import InputError
from ecpcore.inputs.numbers import excerpt
from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array
from ecpcore.tables import MAX_ENTRIES
from ecpcore.tables.combining import Combination
from ecpcore.tables.forces import Forces, Step, numbered
from ecpcore.tables.grouped import (
    Mask,
    further_from_zero,
    greatest_by,
    least_by,
    rows_by,
    together,
    turn_in,
    worst_by,
)
from ecpcore.tables.load_cases import LoadCase
from ecpcore.words import msg

N, MX, MY, QT, QB, MT = range(6)
MOMENTS = slice(MX, MY + 1)


@dataclass(frozen=True)
class Entries:
    """A load at one place in one member. The first are the file's rows, and `row` is a row of the file.

    Max and Min only bound the forces, so such an entry has its own N with any other force between `low` and
    `high`. In other entries those two are the same. `is_lone` marks a bound that lacks its partner.
    `combined` are the cases that feed the typed combinations.
    """

    file: Forces
    steps: Sequence[Step]
    row: Index
    step: Index
    low: Array
    high: Array
    is_taken: Mask
    is_lone: Mask
    combined: Collection[LoadCase] = ()

    def __len__(self) -> int:
        return len(self.row)

    @cached_property
    def member(self) -> Index:
        return self.file.member[self.row]

    @cached_property
    def position(self) -> Array:
        return self.file.position[self.row]

    @cached_property
    def extreme(self) -> Array:
        return further_from_zero(self.low, self.high)

    @cached_property
    def _by_member(self) -> list[Index]:
        taken = np.flatnonzero(self.is_taken)
        return [taken[rows] for rows in rows_by(self.member[taken], len(self.file.names))]

    def of(self, members: Iterable[int]) -> Index:
        """Those that are taken, in order."""
        return np.sort(np.concatenate([self._by_member[member] for member in members]))

    @cached_property
    def run(self) -> Index:
        """The same for a member's entries under one case at one step."""
        cases = numbered({}, ((step.case, step.step) for step in self.steps))
        return together(self.member, cases[self.step])

    @cached_property
    def is_bound(self) -> Mask:
        found: Mask = np.array([bool(step.bound) for step in self.steps])[self.step]
        return found

    def context(self, entry: int) -> str:
        file, row = self.file, self.row[entry]
        parts = (
            file.names[file.member[row]].storey,
            str(self.steps[self.step[entry]]),
            file.places[file.place[row]],
        )
        return " · ".join(filter(None, parts))


def _points(file: Forces) -> Index:
    """A number for each place in each member. A station may be listed twice, either side of a point load."""
    return together(file.member, file.place, turn_in(together(file.member, file.place, file.step)))


def _own_rows(file: Forces, chosen: Sequence[LoadCase]) -> Entries:
    low, high, is_lone = file.forces.copy(), file.forces.copy(), np.zeros(len(file.forces), dtype=bool)
    bounds = np.flatnonzero(np.array([bool(step.bound) for step in file.steps])[file.step])
    if len(bounds):
        cases = numbered({}, ((step.case, step.step) for step in file.steps))
        pair = together(_points(file)[bounds], cases[file.step[bounds]])
        # Bounds whose places differ, as after an edit, are still paired within their member.
        is_single = np.bincount(pair)[pair] < 2
        pair = together(file.member[bounds], cases[file.step[bounds]], np.where(is_single, 0, pair + 1))
        low[bounds, MX:] = least_by(pair, file.forces[bounds, MX:])[pair]
        high[bounds, MX:] = greatest_by(pair, file.forces[bounds, MX:])[pair]
        is_max = np.array([step.bound == "max" for step in file.steps])[file.step[bounds]]
        is_lone[bounds] = ~(np.isin(pair, pair[is_max]) & np.isin(pair, pair[~is_max]))
    is_taken = file.rows_under(chosen)
    return Entries(file, file.steps, np.arange(len(low)), file.step, low, high, is_taken, is_lone)


@dataclass(frozen=True)
class _Range:
    """A case's forces at every point: the least and greatest of its steps, and a row that has it (or −1)."""

    low: Array
    high: Array
    row: Index


def _range_of(file: Forces, points: Index, case: LoadCase) -> _Range:
    rows = np.flatnonzero(file.rows_under([case]))
    count, forces = int(points.max()) + 1, file.forces[rows]
    low, high = least_by(points[rows], forces, count), greatest_by(points[rows], forces, count)
    # A spectrum has no sign. Older exports show one only as a case with a Max and no Min.
    if case.nature == "spectrum" or {step.bound for step in file.steps if step.case == case} == {"max"}:
        high = np.maximum(high, -low)
        low = -high
    first = np.full(count, -1)
    first[points[rows[::-1]]] = rows[::-1]
    return _Range(low, high, first)


def _combined(file: Forces, combination: Combination, ranges: dict[LoadCase, _Range]) -> _Range:
    """At the points that have its cases."""
    rows = np.array([ranges[case].row for case in combination.factors])
    points = np.flatnonzero((rows >= 0).any(0))
    for case, own in zip(combination.factors, rows[:, points], strict=True):
        if (own < 0).any():
            row = rows[:, points[own.argmin()]].max()
            member = str(file.names[file.member[row]]) or "—"
            lacking = msg(
                "table.case_lacking", name=excerpt(case.name), member=member, row=int(file.number[row])
            )
            raise InputError("combinations", lacking)
    points = points[np.argsort(rows[0, points])]
    low, high = np.zeros((2, len(points), file.forces.shape[1]))
    for case, factor in combination.factors.items():
        ends = factor * ranges[case].low[points], factor * ranges[case].high[points]
        low, high = low + np.minimum(*ends), high + np.maximum(*ends)
    return _Range(np.round(low, 6) + 0.0, np.round(high, 6) + 0.0, rows[0, points])


def entries_of(file: Forces, chosen: Sequence[LoadCase], combinations: Sequence[Combination]) -> Entries:
    own = _own_rows(file, chosen)
    if not combinations:
        return own
    points, steps, parts = _points(file), list(file.steps), [own]
    used = {case for combination in combinations for case in combination.factors}
    ranges = {case: _range_of(file, points, case) for case in used}
    for combination in combinations:
        made, case = _combined(file, combination, ranges), LoadCase(combination.name, "typed")
        # Named as the file's own bounds are, whose N is positive in tension.
        bounds = (
            {"": made.low} if np.array_equal(made.low, made.high) else {"max": made.low, "min": made.high}
        )
        for bound, forces in bounds.items():
            low, high, every = made.low.copy(), made.high.copy(), np.ones(len(forces), dtype=bool)
            low[:, N] = high[:, N] = forces[:, N]
            steps.append(Step(case, "", bound))
            parts.append(
                Entries(file, steps, made.row, np.full(len(low), len(steps) - 1), low, high, every, ~every)
            )
        if sum(map(len, parts)) > MAX_ENTRIES:
            raise InputError("combinations", msg("table.too_many_loads", limit=MAX_ENTRIES))
    arrays = (
        np.concatenate([getattr(part, field.name) for part in parts]) for field in fields(Entries)[2:-1]
    )
    return replace(Entries(file, steps, *arrays), combined=used)


@dataclass(frozen=True)
class Ends:
    """For each entry, the larger end moments (Mx, My) of its run, as bounds, and those at the `far` end.

    `far` is NaN where the moments must count as equal at both ends: in an envelope, where the ends are not
    known, and where the greatest moment lies between them.
    """

    low: Array
    high: Array
    far: Array


def ends_of(entries: Entries) -> Ends:
    run, position, moments = entries.run, entries.position, entries.extreme[:, MOMENTS]
    is_placed = np.isfinite(position)
    run = together(run, np.where(is_placed, 0, np.arange(len(run)) + 1))
    low, high = least_by(run, entries.low[:, MOMENTS]), greatest_by(run, entries.high[:, MOMENTS])
    largest, along = further_from_zero(low, high), np.nan_to_num(position)
    first, last = worst_by(run, -along), worst_by(run, along)
    at_an_end = (along == along[first][run]) | (along == along[last][run])
    has_two_ends = (
        (np.bincount(run, at_an_end) == 2) & (along[first] < along[last]) & ~entries.is_bound[first]
    )
    far = np.select(
        [moments[first] == largest, moments[last] == largest], [moments[last], moments[first]], np.nan
    )
    far[~has_two_ends] = np.nan
    is_bound = entries.is_bound[first][:, None]
    return Ends(np.where(is_bound, low, largest)[run], np.where(is_bound, high, largest)[run], far[run])
