"""A section given as data: {"outline": [[x, y], …], "bars": [[x, y, diameter], …]}."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ecpcore.bars.layout import MAX_BARS, Bar, Layout
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Nested
from ecpcore.inputs.limits import MAX_SIZE
from ecpcore.inputs.numbers import read_number, typed
from ecpcore.inputs.reading import unknown_name
from ecpcore.mechanics.shape import Array, Point, polygon, signed_area
from ecpcore.units import SIZE, Amount
from ecpcore.words import msg

MAX_CORNERS = 200
_FIELD = "section"
_SAMPLE = '{"outline": [[0,0], [300,0], [300,600], [0,600]], "bars": [[50,50,16], [250,50,16]]}'
_SMALLEST = 60.0
_FARTHEST = 1e6
_BAR_RANGE = (4, 60)


def _rows(data: Any, name: str, width: int, least: int, most: int) -> list[list[float]]:
    if not isinstance(data, Mapping):
        raise InputError(_FIELD, msg("polygon.form", sample=_SAMPLE))
    rows = data.get(name)
    if not isinstance(rows, list | tuple) or not least <= len(rows) <= most + (name == "outline"):
        raise InputError(_FIELD, msg(f"polygon.count.{name}", least=least, most=most))
    for number, row in enumerate(rows, 1):
        if not isinstance(row, list | tuple) or len(row) != width:
            raise InputError(_FIELD, msg(f"polygon.row.{name}", number=number))
    return [[read_number(_FIELD, value) for value in row] for row in rows]


def _crosses_itself(corners: Array) -> bool:
    """Whether any two edges that are not neighbours cross or touch."""
    start, end = corners, np.roll(corners, -1, axis=0)
    along = (end - start)[:, None, :]

    def side(points: Array) -> Array:
        offset = points[None, :, :] - start[:, None, :]
        turn: Array = np.round(along[..., 0] * offset[..., 1] - along[..., 1] * offset[..., 0], 6)
        return turn

    straddles = side(start) * side(end) <= 0
    low, high = np.minimum(start, end), np.maximum(start, end)
    boxes_meet = (low[:, None] <= high[None, :]).all(2)
    apart = np.triu(np.ones(straddles.shape, bool), 2)
    apart[0, -1] = False
    return bool((straddles & straddles.T & boxes_meet & boxes_meet.T & apart).any())


def _outline(rows: list[list[float]], scale: float) -> tuple[Point, ...]:
    points = [(round(x * scale, 6), round(y * scale, 6)) for x, y in rows]
    corners = tuple(
        point for point, after in zip(points, points[1:] + points[:1], strict=True) if point != after
    )
    if not 3 <= len(corners) <= MAX_CORNERS:
        raise InputError(_FIELD, msg("polygon.count.outline", least=3, most=MAX_CORNERS))
    array = np.array(corners)
    if np.abs(array).max() > _FARTHEST or not all(
        _SMALLEST <= span <= MAX_SIZE + 50 for span in np.ptp(array, axis=0)
    ):
        raise InputError(
            _FIELD, msg("polygon.size", low=Amount(_SMALLEST, SIZE), high=Amount(MAX_SIZE, SIZE))
        )
    if _crosses_itself(array) or abs(signed_area(corners)) < _SMALLEST**2 / 4:
        raise InputError(_FIELD, msg("polygon.crosses"))
    return corners


def _parse(data: Any, units: str) -> Layout:
    scale = SIZE.size(units)
    outline, rows = _rows(data, "outline", 2, 3, MAX_CORNERS), _rows(data, "bars", 3, 1, MAX_BARS)
    for name in data:
        if name not in (known := ("outline", "bars", "restrained")):
            raise InputError(_FIELD, unknown_name(name, known))
    shape = polygon(_outline(outline, scale), data.get("restrained") is True)
    for number, (x, y, diameter) in enumerate(rows, 1):
        if not _BAR_RANGE[0] <= diameter <= _BAR_RANGE[1]:
            raise InputError(
                _FIELD, msg("polygon.diameter", number=number, low=_BAR_RANGE[0], high=_BAR_RANGE[1])
            )
        if max(abs(x), abs(y)) > _FARTHEST:
            raise InputError(_FIELD, msg("polygon.outside", number=number))
    bars = np.array(rows) * (scale, scale, 1) + (*shape.origin, 0)
    outside = np.flatnonzero(shape.clearance(bars) < bars[:, 2] / 2 - 1e-6)
    if len(outside):
        raise InputError(_FIELD, msg("polygon.outside", number=int(outside[0]) + 1))
    return Layout(shape, tuple(Bar(*row) for row in bars.tolist()))


def _rescale(data: Any, source: str, target: str) -> Any:
    def moved(row: list[float]) -> list[float]:
        return [*(float(typed(value * SIZE.size(source) / SIZE.size(target))) for value in row[:2]), *row[2:]]

    outline, bars = _rows(data, "outline", 2, 3, MAX_CORNERS), _rows(data, "bars", 3, 1, MAX_BARS)
    return {**data, "outline": list(map(moved, outline)), "bars": list(map(moved, bars))}


SECTION = Nested(name=_FIELD, parse=_parse, rescale=_rescale, sample=_SAMPLE, advanced=True)
