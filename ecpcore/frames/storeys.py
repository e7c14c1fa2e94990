"""Whole columns, and the storeys that sway together. They follow from the geometry alone."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from ecpcore.drawing.plane import dot
from ecpcore.frames.analysis.stability import connected
from ecpcore.frames.elements import Element, End, EndKind, Role, Tip, tips_by_node

# Two elements that open wider than this (the cosine of 162°) are one column.
_IN_LINE = -0.95


class Column(NamedTuple):
    """From one place that holds it to the next: a bracket or a change of size does not."""

    elements: tuple[Element, ...]
    foot: Tip
    head: Tip

    @property
    def height(self) -> float:
        return (self.head.point - self.foot.point).imag


Storey = tuple[Column, ...]


class Neighbours:
    """What meets each end of each element."""

    def __init__(self, elements: Iterable[Element], supports: Mapping[str, str]) -> None:
        self.supports, self.tips = supports, tips_by_node(elements)

    def others(self, tip: Tip) -> list[Tip]:
        return [other for other in self.tips[tip.node] if other.element is not tip.element]

    def holders(self, tip: Tip) -> list[Tip]:
        """A cantilever holds nothing."""
        return [other for other in self.others(tip) if EndKind.FREE not in other.element.ends]

    def _continuation(self, tip: Tip) -> Tip | None:
        """The element that carries the column on, where nothing else holds it."""
        others = self.holders(tip) or [other for other in self.others(tip) if not other.element.is_beam]
        if tip.node in self.supports or len(others) != 1:
            return None
        (other,) = others
        return other if dot(other.outward, tip.outward) <= _IN_LINE else None

    def whole_column(self, element: Element) -> Column:
        elements, ends = [element], []
        for end in End:
            tip = Tip(element, end)
            while (onward := self._continuation(tip)) and onward.element not in elements:
                tip = Tip(onward.element, onward.end.other)
                elements.append(tip.element)
            ends.append(tip)
        return Column(tuple(elements), *ends)


def find_storeys(elements: Collection[Element], supports: Mapping[str, str]) -> list[Storey]:
    """The columns and links under each floor, from the lowest floor up. A floor is all that beams join."""
    neighbours = Neighbours(elements, supports)
    upright = {one: None for one in elements if one.is_steep and one.role in (Role.COLUMN, Role.LINK)}
    floor_of = connected(neighbours.tips, (one.nodes for one in elements if one not in upright))
    storeys: dict[str, list[Column]] = {}
    seen = set[Element]()
    for element in upright:
        if element not in seen:
            column = neighbours.whole_column(element)
            seen.update(column.elements)
            if floor_of[column.foot.node] != floor_of[column.head.node] and column.height > 0:
                storeys.setdefault(floor_of[column.head.node], []).append(column)
    return sorted(map(tuple, storeys.values()), key=lambda storey: storey[0].head.point.imag)


def name_of(storey: Storey) -> str:
    """By its columns."""
    names = [column.head.element.name for column in storey]
    return ", ".join(names) if len(names) <= 3 else f"{names[0]} … {names[-1]}"
