"""Designs every batch, and gathers a verdict for each entry and each member."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array
from ecpcore.sections.sizing import Sizes
from ecpcore.tables.design.beams import design_beams
from ecpcore.tables.design.checking import Checked, Group, check_batch
from ecpcore.tables.design.columns import design_columns
from ecpcore.tables.design.job import Batch, Job
from ecpcore.tables.design.remedies import sizes_that_work
from ecpcore.tables.design.review import review
from ecpcore.tables.grouped import greatest_by, worst_by
from ecpcore.words import Message

# From the best to the worst.
STATES = ("left_out", "ok", "caution", "unchecked", "inadequate")
LEFT_OUT, OK, CAUTION, UNCHECKED, INADEQUATE = range(len(STATES))


@dataclass(frozen=True)
class Building:
    """For each entry: its state; and, if it was checked, its ratio, its section and its demand there.

    An entry with no ratio has NaN, and one with no section −1. `breaches` hold for every member.
    """

    job: Job
    group_of: Mapping[int, Group]
    sections: Sequence[Checked]
    state: Index
    ratio: Array
    section: Index
    demand: Index
    breaches: Sequence[Message]

    @cached_property
    def severity(self) -> Array:
        """For ordering: by state, and within it by ratio. A failure with no ratio is the worst."""
        ratio = np.where(np.isnan(self.ratio), np.where(self.state == INADEQUATE, 1e12, 0), self.ratio)
        severity: Array = self.state + ratio / (1 + ratio)
        return severity

    @cached_property
    def governing(self) -> Index:
        """Each member's entry with the greatest ratio."""
        unrated = np.where(self.state == INADEQUATE, np.inf, self.state - len(STATES))
        return worst_by(self.job.entries.member, np.where(np.isnan(self.ratio), unrated, self.ratio))

    @cached_property
    def member_state(self) -> Index:
        worst = greatest_by(self.job.entries.member, self.state.astype(float)).astype(np.intp)
        return np.where(worst == LEFT_OUT, UNCHECKED, worst)

    @cached_property
    def worst_first(self) -> list[int]:
        ratios = np.nan_to_num(self.ratio[self.governing], nan=math.inf)
        order: list[int] = np.lexsort((-ratios, -self.member_state)).tolist()
        return order

    @cached_property
    def failing(self) -> list[int]:
        return [member for member in self.worst_first if self.member_state[member] == INADEQUATE]

    @cached_property
    def remedies(self) -> Mapping[int, Sizes]:
        return sizes_that_work(self.job, self.group_of, self.failing) if self.job.report.suggests else {}

    @cached_property
    def remarks(self) -> Mapping[int, list[Message]]:
        """What was found in each member, failures first."""
        found: dict[int, list[Message]] = {}
        for finding in sorted(self.job.findings, key=lambda one: not one.fails):
            for member in np.unique(self.job.entries.member[finding.entries]).tolist():
                if finding.text not in found.setdefault(member, []):
                    found[member].append(finding.text)
        return found

    def row_number(self, entry: int) -> int:
        return int(self.job.entries.file.number[self.job.entries.row[entry]])

    def checked(self, entry: int) -> Checked | None:
        return None if self.section[entry] < 0 else self.sections[self.section[entry]]

    def layout(self, entry: int) -> Layout | None:
        checked = self.checked(entry)
        return checked.layouts[0] if checked and checked.layouts else None

    @cached_property
    def loads(self) -> Array:
        """Each entry's N, Mx, My, M1 and M1y, as its own sheet takes them."""
        loads = np.column_stack([self.job.entries.low[:, :3], np.full((len(self.state), 2), np.nan)])
        own = len(self.job.entries.file.forces)
        loads[:own, :3] = self.job.entries.file.forces[:, :3]
        for number, checked in enumerate(self.sections):
            entries = checked.demands.entry[self.section[checked.demands.entry] == number]
            loads[entries] = checked.demands.asked[self.demand[entries]]
        return loads


def design_batches(job: Job, batches: Sequence[Batch]) -> list[Group]:
    groups = []
    for kind in ("column", "pier"):
        groups += design_columns(job, [batch for batch in batches if batch.into_types and batch.kind == kind])
    for batch in batches:
        if not batch.into_types:
            groups.append(check_batch(job, batch))
        elif batch.kind == "beam":
            groups += design_beams(job, batch)
    return groups


def conclude(job: Job, groups: Sequence[Group]) -> Building:
    review(job, groups)
    count, sections = len(job.entries), [checked for group in groups for checked in group.sections]
    state, ratio = np.where(job.entries.is_taken, UNCHECKED, LEFT_OUT), np.full(count, np.nan)
    section, demand = np.full((2, count), -1)
    number = 0
    for group in groups:
        entries = job.entries.of(group.members)
        state[entries], section[entries] = CAUTION if job.report.breaches else OK, number
        for checked in group.sections:
            worst = worst_by(checked.demands.entry, np.nan_to_num(checked.ratios))
            entries = checked.demands.entry[worst]
            ratio[entries], section[entries], demand[entries] = checked.ratios[worst], number, worst
            number += 1
    for finding in job.findings:
        state[finding.entries] = np.maximum(state[finding.entries], INADEQUATE if finding.fails else CAUTION)
    group_of = {member: group for group in groups for member in group.members}
    return Building(job, group_of, sections, state, ratio, section, demand, tuple(job.report.breaches))
