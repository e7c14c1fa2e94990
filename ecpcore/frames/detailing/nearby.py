"""Finds what lies near a place without looking at everything, so that the work grows only with the frame."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product
from typing import Generic, TypeVar

from ecpcore.drawing.plane import bounds

Thing = TypeVar("Thing")
_CELL = 1500.0


def _cells(points: Iterable[complex], margin: float) -> Iterator[tuple[int, int]]:
    low, high = bounds(points)
    columns = range(int((low.real - margin) // _CELL), int((high.real + margin) // _CELL) + 1)
    rows = range(int((low.imag - margin) // _CELL), int((high.imag + margin) // _CELL) + 1)
    return product(columns, rows)


class Nearby(Generic[Thing]):
    """Things, each with points that bound it."""

    def __init__(self, things: Iterable[tuple[Thing, Sequence[complex]]]) -> None:
        self._things: list[Thing] = []
        self._in_cell: dict[tuple[int, int], list[int]] = {}
        for index, (thing, points) in enumerate(things):
            self._things.append(thing)
            for cell in _cells(points, margin=1.0):
                self._in_cell.setdefault(cell, []).append(index)

    def near(self, points: Iterable[complex], margin: float = 0.0) -> list[Thing]:
        """In their own order: all within `margin` of the box round the points, and perhaps some more."""
        found = {index for cell in _cells(points, margin) for index in self._in_cell.get(cell, ())}
        return [self._things[index] for index in sorted(found)]
