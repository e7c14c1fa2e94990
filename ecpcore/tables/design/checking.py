"""Checks one section against many loads, or finds the least bars that carry them all."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.bars.search import Trial, search, weakest
from ecpcore.errors import InputError
from ecpcore.mechanics.shape import Array
from ecpcore.mechanics.strength import Strength
from ecpcore.rules.materials import CodeStrength
from ecpcore.sections.given import GivenSection
from ecpcore.sections.perimeter import Column
from ecpcore.tables.design.demands import Demands, as_load, demands_on
from ecpcore.tables.design.job import Batch, Job
from ecpcore.tables.design.shear import Sheared, design_each, design_ties
from ecpcore.words import msg

Advance = Callable[[int], None]
_CHUNK = 2000
_SAMPLE = 300
_NEW_LOADS = 3
_END_SHARES = (0.25, 0.5, 0.75)


@dataclass(frozen=True)
class Checked:
    """A section with a ratio for each of its demands. It has no `layouts` if no bars fit."""

    section: GivenSection
    layouts: Sequence[Layout]
    demands: Demands
    ratios: Array

    @property
    def strength(self) -> CodeStrength:
        return self.section.brief.materials.strength_of(self.layouts[0].shape)

    def trial(self, row: int) -> Trial:
        return weakest(self.strength, [self.layouts], [as_load(self.demands.loads[row])])[0]


@dataclass(frozen=True)
class Group:
    """Members that are built alike. A beam that was designed has three sections: start, middle and end."""

    kind: str
    members: Sequence[int]
    sections: Sequence[Checked]
    shear: Sheared
    is_designed: bool

    @property
    def fcu(self) -> float:
        return self.sections[0].section.brief.materials.fcu


def utilisations(strength: Strength, layouts: Sequence[Layout], loads: Array, advance: Advance) -> Array:
    parts = [np.zeros(0)]
    for start in range(0, len(loads), _CHUNK):
        chunk = loads[start : start + _CHUNK]
        parts.append(np.max([strength.utilisations(layout.steel, chunk) for layout in layouts], axis=0))
        advance(len(chunk))
    return np.concatenate(parts)


def check(job: Job, section: GivenSection, layouts: Sequence[Layout], demands: Demands) -> Checked:
    if not layouts:
        return Checked(section, (), demands, np.full(len(demands), np.nan))
    strength = section.brief.materials.strength_of(layouts[0].shape)
    return Checked(section, layouts, demands, utilisations(strength, layouts, demands.loads, job.advance))


def with_stirrup(section: GivenSection, diameter: float) -> GivenSection:
    return replace(section, brief=replace(section.brief, stirrup=diameter))


def column_of(job: Job, section: GivenSection) -> Column:
    return Column(job.report, section.brief, section.sizes, (0.0, 0.0, 0.0))


def _extremes(loads: Array) -> list[int]:
    return sorted({*np.abs(loads).argmax(0).tolist(), int(loads[:, 0].argmin())})


def _design(
    column: Column, loads: Array, min_ratio: float, advance: Advance
) -> tuple[Sequence[Layout], Array] | None:
    """Designs for a few loads, then adds those that the result fails, until it fails none."""
    strength, around = column.strength, column.around
    families = around.spread()
    if "b" in column.sizes:
        families += [family for share in _END_SHARES for family in around.by_faces(share)]
    active, every, stride = _extremes(loads), np.arange(len(loads)), len(loads) // _SAMPLE
    # A sample shows most shortfalls at a fraction of the cost.
    passes = [every[::stride], every] if stride > 1 else [every]
    while found := search(
        strength, families, min_ratio * strength.shape.area, [as_load(loads[i]) for i in active]
    ):
        layouts = found.best.ways
        for rows in passes:
            ratios = utilisations(
                strength, layouts, loads[rows], advance if rows is every else lambda _: None
            )
            worst = [
                int(rows[i])
                for i in np.argsort(-ratios)[:_NEW_LOADS]
                if ratios[i] > 1 and rows[i] not in active
            ]
            if worst and found.best.passes:
                active += worst
                break
        else:
            return layouts, ratios
    return None


def check_batch(job: Job, batch: Batch) -> Group:
    """If the section has no bars, one set is designed for all its members."""
    section = batch.section
    if not section.has_bars and section.shape in ("T", "L"):
        raise InputError("bars", msg("capacity.no_bars"))
    demands = demands_on(job, section, batch.members)
    if section.has_bars:
        checked = check(job, section, section.layouts(), demands)
        sheared = design_each(job, section, batch.kind, checked.layouts, batch.members)
        return Group(batch.kind, batch.members, [checked], sheared, is_designed=False)
    min_ratio = demands.min_ratio(batch.members)
    while len(demands) and (found := _design(column_of(job, section), demands.loads, min_ratio, job.advance)):
        layouts, ratios = found
        sheared = design_ties(job, section, batch.kind, layouts, batch.members)
        if not sheared.ties or sheared.ties.diameter <= layouts[0].stirrup:
            checked = Checked(section, layouts, demands, ratios)
            return Group(batch.kind, batch.members, [checked], sheared, is_designed=True)
        # Thicker ties move the bars inwards.
        section = with_stirrup(section, sheared.ties.diameter)
    return Group(batch.kind, batch.members, [check(job, section, (), demands)], Sheared(), is_designed=True)
