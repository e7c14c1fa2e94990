"""Checks one section against many loads, or finds the least bars that carry them all."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.bars.search import Trial, search, weakest
from ecpcore.errors import InputError
from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array, Shape
from ecpcore.mechanics.strength import Load, Strength
from ecpcore.report.model import Report
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.sections.brief import Brief
from ecpcore.sections.buckling import column_actions
from ecpcore.sections.given import GivenSection
from ecpcore.sections.perimeter import Column
from ecpcore.words import Message, msg

Advance = Callable[[int], None]
_CHUNK = 2000
_SAMPLE = 300
_NEW_LOADS = 3
_END_SHARES = (0.25, 0.5, 0.75)


@dataclass(frozen=True)
class Checked:
    """A section under its rows. `trial` is under the governing one; with none, `problem` says why."""

    section: GivenSection
    rows: Index
    utilisations: Array
    min_ratio: float = MIN_RATIO.value
    trial: Trial | None = None
    problem: Message | None = None

    @property
    def governing(self) -> int:
        return int(self.rows[np.nan_to_num(self.utilisations).argmax()])


def as_load(row: Array) -> Load:
    return float(row[0]), float(row[1]), float(row[2])


def _utilisations(strength: Strength, layouts: Sequence[Layout], loads: Array, advance: Advance) -> Array:
    parts = []
    for start in range(0, len(loads), _CHUNK):
        chunk = loads[start : start + _CHUNK]
        parts.append(np.max([strength.utilisations(layout.steel, chunk) for layout in layouts], axis=0))
        advance(len(chunk))
    return np.concatenate(parts)


def _with_buckling(
    report: Report, brief: Brief, shape: Shape, loads: Array
) -> tuple[Array, Index, float] | Message:
    """Every load to try, each one's row, and the minimum steel; or why the column is refused."""
    trial = report.scratch()
    actions = column_actions(trial, brief, shape, as_load(loads[loads[:, 0].argmax()]))
    if actions is None:
        return trial.failures[0]
    if not actions.is_slender:
        return loads, np.arange(len(loads)), actions.min_ratio
    tried: list[Load] = []
    owners = []
    for index, row in enumerate(loads):
        if index % _CHUNK == 0:
            report.progress(msg("table.stage.buckling"), index / len(loads))
        found = column_actions(report.scratch(), brief, shape, as_load(row))
        assert found
        tried += found.loads
        owners += [index] * len(found.loads)
    return np.array(tried), np.array(owners), actions.min_ratio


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
            ratios = _utilisations(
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


def check_rows(
    report: Report, section: GivenSection, rows: Index, all_loads: Array, advance: Advance
) -> Checked:
    """If the section has no bars, they are designed."""
    loads = all_loads[rows]
    unchecked = np.full(len(rows), np.nan)
    layouts: Sequence[Layout] = ()
    if section.has_bars:
        layouts = section.layouts()
        strength = section.brief.materials.strength_of(layouts[0].shape)
    elif section.shape in ("T", "L"):
        raise InputError("bars", msg("capacity.no_bars"))
    else:
        column = Column(report, section.brief, section.sizes, (0.0, 0.0, 0.0))
        strength = column.strength
    if "D" in section.sizes:
        # A cage stands at any turn, so only the size of the moment counts.
        loads = np.column_stack([loads[:, 0], np.hypot(loads[:, 1], loads[:, 2]), np.zeros(len(loads))])
    expanded = _with_buckling(report, section.brief, strength.shape, loads)
    if isinstance(expanded, Message):
        return Checked(section, rows, unchecked, problem=expanded)
    tried, owners, min_ratio = expanded
    if layouts:
        ratios = _utilisations(strength, layouts, tried, advance)
    elif designed := _design(column, tried, min_ratio, advance):
        layouts, ratios = designed
    else:
        return Checked(section, rows, unchecked, problem=msg("bars.none_fit"))
    by_row = np.zeros(len(rows))
    np.maximum.at(by_row, owners, ratios)
    trial = weakest(strength, [layouts], [as_load(tried[ratios.argmax()])])[0]
    return Checked(section, rows, by_row, min_ratio, trial)
