"""Checks one section against many loads, or finds the least bars that carry them all."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ecpcore.bars.layout import Layout
from ecpcore.bars.search import Trial, search, weakest
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array, Shape
from ecpcore.mechanics.strength import Load, Strength
from ecpcore.report.model import Report
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.rules.slender import column_actions
from ecpcore.sections import fields, given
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

    values: Values
    rows: Index
    utilisations: Array
    min_ratio: float = MIN_RATIO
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
    report: Report, values: Values, shape: Shape, loads: Array
) -> tuple[Array, Index, float] | Message:
    """Every load to try, each one's row, and the minimum steel; or why the column is refused."""
    trial = report.scratch()
    actions = column_actions(trial, values, shape, as_load(loads[loads[:, 0].argmax()]))
    if actions is None:
        return trial.failures[0]
    if not actions.is_slender:
        return loads, np.arange(len(loads)), actions.min_ratio
    tried: list[Load] = []
    owners = []
    for index, row in enumerate(loads):
        if index % _CHUNK == 0:
            report.progress(msg("table.stage.buckling"), index / len(loads))
        found = column_actions(report.scratch(), values, shape, as_load(row))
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


def check_rows(report: Report, values: Values, rows: Index, all_loads: Array, advance: Advance) -> Checked:
    """`values` describe the section; with no bars among them, the bars are designed."""
    loads = all_loads[rows]
    unchecked = np.full(len(rows), np.nan)
    layouts: Sequence[Layout] = ()
    if given.has_bars(values):
        layouts = given.given_layouts(values)
        strength = Strength(layouts[0].shape, fields.materials_of(values, report))
    elif values["shape"] in ("T", "L"):
        raise InputError("bars", msg("capacity.no_bars"))
    else:
        fields.check_cover(values, "b", "t", "D", "side")
        column = Column(report, values, given.sizes_of(values), (0.0, 0.0, 0.0))
        strength = column.strength
    if "D" in values:
        # A cage stands at any turn, so only the size of the moment counts.
        loads = np.column_stack([loads[:, 0], np.hypot(loads[:, 1], loads[:, 2]), np.zeros(len(loads))])
    expanded = _with_buckling(report, values, strength.shape, loads)
    if isinstance(expanded, Message):
        return Checked(values, rows, unchecked, problem=expanded)
    tried, owners, min_ratio = expanded
    if layouts:
        ratios = _utilisations(strength, layouts, tried, advance)
    elif designed := _design(column, tried, min_ratio, advance):
        layouts, ratios = designed
    else:
        return Checked(values, rows, unchecked, problem=msg("bars.none_fit"))
    by_row = np.zeros(len(rows))
    np.maximum.at(by_row, owners, ratios)
    trial = weakest(strength, [layouts], [as_load(tried[ratios.argmax()])])[0]
    return Checked(values, rows, by_row, min_ratio, trial)
