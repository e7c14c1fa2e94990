"""From entries to the loads that a section must carry: an envelope's corners, and what buckling adds."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array, Shape
from ecpcore.mechanics.strength import Load
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.rules.slenderness import MIDDLE_MOMENT
from ecpcore.sections.brief import Brief, Buckling
from ecpcore.sections.buckling import column_actions
from ecpcore.sections.given import GivenSection
from ecpcore.sections.perimeter import outline_of
from ecpcore.tables.design.job import Job
from ecpcore.tables.entries import MOMENTS, N
from ecpcore.tables.grouped import further_from_zero, worst_by
from ecpcore.words import Message, msg

_REPORT_EVERY = 2000
# N beside M/t, as the slopes of a column's N–M curve from near its top to its tension side.
_SLOPES = (0.8, 0.35, 0.1, -0.15, -0.4)
_FAR = slice(3, 5)


@dataclass(frozen=True)
class Demands:
    """One row for each load to solve. `asked` is what its own sheet takes: N, Mx, My, M1 and M1y (or NaN).

    `refused` holds the members that are too slender to have any, with the reason.
    """

    entry: Index
    member: Index
    asked: Array
    loads: Array
    min_ratios: Mapping[int, float]
    refused: Mapping[int, Message]

    def __len__(self) -> int:
        return len(self.entry)

    def take(self, rows: Index) -> "Demands":
        return replace(
            self,
            entry=self.entry[rows],
            member=self.member[rows],
            asked=self.asked[rows],
            loads=self.loads[rows],
        )

    def of(self, members: Sequence[int]) -> "Demands":
        return self.take(np.flatnonzero(np.isin(self.member, members)))

    def min_ratio(self, members: Sequence[int]) -> float:
        return max(self.min_ratios.get(member, MIN_RATIO.value) for member in members)

    def likeliest(self, shape: Shape) -> "Demands":
        """For each member, the few loads among which the governing one nearly always is."""
        force, mx, my = self.loads.T
        bending = np.hypot(mx / shape.depth, my / shape.width)
        return self.take(np.unique([worst_by(self.member, bending + slope * force) for slope in _SLOPES]))


def as_load(row: Array) -> Load:
    return float(row[0]), float(row[1]), float(row[2])


def with_far_end(brief: Brief, buckling: Buckling | None, asked: Array) -> Brief:
    far_mx, far_my = (None if math.isnan(moment) else moment for moment in asked[_FAR].tolist())
    return replace(brief, buckling=buckling, far_mx=far_mx, far_my=far_my)


def _is_symmetric(section: GivenSection) -> bool:
    """About both axes, so that only the size of each moment counts."""
    if section.polygon or "B" in section.sizes:
        return False
    if not section.has_bars or "D" in section.sizes:
        return True
    steel = section.layouts()[0].steel
    bars = set(map(tuple, np.round(steel, 3).tolist()))
    return all({(-x, y, area), (x, -y, area)} <= bars for x, y, area in bars)


def _corners(low: Array, high: Array, is_symmetric: bool) -> tuple[Index, Array]:
    """The pairs of moments to try within each row's bounds, and the row of each."""
    rows = np.arange(len(low))
    if is_symmetric:
        return rows, further_from_zero(low, high)
    bounds = np.flatnonzero((low != high).any(1))
    mixed = [
        np.column_stack([x[bounds, 0], y[bounds, 1]]) for x, y in ((low, high), (high, low), (high, high))
    ]
    return np.concatenate([rows, bounds, bounds, bounds]), np.concatenate([low, *mixed])


@dataclass(frozen=True)
class _Slender:
    """For Mx and My, over N: the added moment, and the least design moment. Both are 0 where it is short."""

    sway: Array
    least_arm: Array
    is_braced: bool
    min_ratio: float

    def moments(self, force: Array, larger: Array, other: Array) -> Array:
        """The design moments of `column_actions`, for many loads at once. `other` is M1, with its sign."""
        added, of_other, of_larger = force[:, None] * self.sway, *MIDDLE_MOMENT.value
        candidates = [larger + added]
        if self.is_braced:
            middle = np.maximum(of_other * other + of_larger * larger, of_other * larger)
            candidates = [larger, middle + added, np.abs(other) + added / 2]
        moments: Array = np.max([*candidates, force[:, None] * self.least_arm], axis=0)
        return moments


def _slenderness(job: Job, brief: Brief, shape: Shape) -> _Slender | Message | None:
    """From the column's sheet under a unit force. None if it is short; the reason if it is refused."""
    trial = job.report.scratch()
    actions = column_actions(trial, brief, shape, (1.0, 0.0, 0.0))
    job.report.not_checked += [text for text in trial.not_checked if text not in job.report.not_checked]
    if actions is None:
        return trial.failures[0]
    if not actions.is_slender:
        return None
    assert brief.buckling
    sway = np.array([trial.values["Madd_t"].value, trial.values["Madd_b"].value])
    least_arm = np.abs(actions.load[1:])
    return _Slender(sway * (least_arm > 0), least_arm, brief.buckling.is_braced, actions.min_ratio)


def _about_one_axis(asked: Array) -> tuple[Array, Array]:
    """A circle's larger and other end moments, along the larger one's direction."""
    larger, other = _end_moments(asked)
    size = np.hypot(*larger.T)
    along = (other * larger).sum(1) / np.where(size > 0, size, 1)
    return np.column_stack([size, 0 * size]), np.column_stack([along, 0 * size])


def _end_moments(asked: Array) -> tuple[Array, Array]:
    larger, far = np.abs(asked[:, MOMENTS]), asked[:, _FAR]
    return larger, np.where(np.isnan(far), larger, far * np.copysign(1, asked[:, MOMENTS]))


def _one_by_one(job: Job, brief: Brief, shape: Shape, asked: Array) -> tuple[Index, Array]:
    """With unequal faces a slender column may also fail the other way."""
    rows: list[int] = []
    loads: list[Load] = []
    for row, load in enumerate(asked):
        if row % _REPORT_EVERY == 0:
            job.report.progress(msg("table.stage.buckling"), row / len(asked))
        found = column_actions(
            job.report.scratch(), with_far_end(brief, brief.buckling, load), shape, as_load(load)
        )
        assert found
        rows += [row] * len(found.loads)
        loads += found.loads
    return np.array(rows), np.array(loads)


def _asked(job: Job, entries: Index, takes_ends: bool, is_symmetric: bool) -> tuple[Index, Array]:
    force = job.entries.low[entries, N]
    low, high = job.entries.low[entries, MOMENTS], job.entries.high[entries, MOMENTS]
    far = np.full(low.shape, np.nan)
    if takes_ends:
        pushed = force > 0
        low[pushed], high[pushed], far[pushed] = (
            part[entries[pushed]] for part in (job.ends.low, job.ends.high, job.ends.far)
        )
    rows, moments = _corners(low, high, is_symmetric)
    return entries[rows], np.column_stack([force[rows], moments, far[rows]])


def shape_of(section: GivenSection) -> Shape:
    return section.layouts()[0].shape if section.has_bars else outline_of(section.sizes)


def demands_on(
    job: Job, section: GivenSection, members: Sequence[int], has_equal_faces: bool = True
) -> Demands:
    """`has_equal_faces` tells of the bars that are still to be designed."""
    shape, is_circle = shape_of(section), "D" in section.sizes
    is_symmetric = has_equal_faces and _is_symmetric(section)
    alike: dict[tuple[Buckling | None, bool], list[int]] = {}
    for number in members:
        member = job.members[number]
        is_pushed = member.buckling and job.entries.low[job.entries.of([number]), N].max() > 0
        alike.setdefault((member.buckling if is_pushed else None, member.has_own_ends), []).append(number)
    parts = [(np.zeros(0, dtype=np.intp), np.zeros((0, 5)), np.zeros((0, 3)))]
    min_ratios: dict[int, float] = {}
    refused: dict[int, Message] = {}
    for (buckling, has_own_ends), own in alike.items():
        brief = replace(section.brief, buckling=buckling)
        slender = _slenderness(job, brief, shape) if buckling else None
        if isinstance(slender, Message):
            refused |= dict.fromkeys(own, slender)
            continue
        entries, asked = _asked(job, job.entries.of(own), has_own_ends and slender is not None, is_symmetric)
        # A cage stands at any turn, so only the size of a circle's moment counts.
        larger, other = _about_one_axis(asked) if is_circle else _end_moments(asked)
        signs = 1 if is_circle else np.where(asked[:, MOMENTS] < 0, -1, 1)
        if slender:
            min_ratios |= dict.fromkeys(own, slender.min_ratio)
            larger = slender.moments(np.maximum(asked[:, N], 0), larger, other)
        loads = np.column_stack([asked[:, N], signs * larger])
        if slender and not is_symmetric:
            rows, loads = _one_by_one(job, brief, shape, asked)
            entries, asked = entries[rows], asked[rows]
        parts.append((entries, asked, loads))
    entries, asked, loads = (np.concatenate(column) for column in zip(*parts, strict=True))
    return Demands(entries, job.entries.member[entries], asked, loads, min_ratios, refused)
