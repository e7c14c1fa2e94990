"""Arithmetic on rows that belong together, which a number for each row tells."""

import numpy as np
from numpy.typing import NDArray

from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array

Mask = NDArray[np.bool_]


def together(*keys: Index) -> Index:
    """One number, from 0 up, for each different set of keys."""
    group = np.zeros(len(keys[0]), dtype=np.intp)
    for key in keys:
        group = np.unique(group * (key.max(initial=0) + 1) + key, return_inverse=True)[1]
    return group


def turn_in(group: Index) -> Index:
    """0 for each group's first row, 1 for its second, and so on."""
    order = np.argsort(group, kind="stable")
    turn = np.empty(len(group), dtype=np.intp)
    turn[order] = np.arange(len(group)) - np.searchsorted(group[order], group[order])
    return turn


def greatest_by(group: Index, values: Array, count: int | None = None) -> Array:
    """For each of `count` groups, its greatest value. NaN is passed over, and an empty group has −∞."""
    found = np.full((count or int(group.max(initial=-1)) + 1, *values.shape[1:]), -np.inf)
    np.fmax.at(found, group, values)
    return found


def least_by(group: Index, values: Array, count: int | None = None) -> Array:
    return -greatest_by(group, -values, count)


def worst_by(group: Index, values: Array) -> Index:
    """For each group that has rows, in rising order, its first row with the greatest value."""
    order = np.lexsort((-values, group))
    return order[np.flatnonzero(np.diff(group[order], prepend=-1))]


def rows_by(group: Index, count: int) -> list[Index]:
    order = np.argsort(group, kind="stable")
    return np.split(order, np.searchsorted(group[order], np.arange(1, count)))


def further_from_zero(low: Array, high: Array) -> Array:
    return np.where(-low > high, low, high)
