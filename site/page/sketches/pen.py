"""Draws a sketch on a sheet 280 wide and 150 high, with y down."""

import math
from collections.abc import Callable, Iterable, Sequence
from typing import Self

from page.html import Markup, tag

Point = tuple[float, float]
Condition = tuple[str, tuple[str, ...]] | None


def condition(only_if: Condition) -> str | None:
    """The value of `data-if`, which shows an element only while a choice has one of these values."""
    return f"{only_if[0]}={'|'.join(only_if[1])}" if only_if else None


def _listed(points: Iterable[Point]) -> str:
    return " ".join(f"{round(x, 1):g},{round(y, 1):g}" for x, y in points)


def ring(centre: Point, radius: float, count: int, start: float = 0) -> list[Point]:
    angles = (math.radians(start + 360 * index / count) for index in range(count))
    return [(centre[0] + radius * math.cos(angle), centre[1] - radius * math.sin(angle)) for angle in angles]


def box(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


class Pen:
    """A mark that is given `field` names lights up while one of those fields has the focus."""

    def __init__(self) -> None:
        self._marks: list[Markup] = []

    def _add(self, *marks: Markup, style: str, field: str = "") -> Self:
        self._marks.append(tag("g", marks, class_=style, data_shows=field or None))
        return self

    def shape(self, points: Iterable[Point], style: str = "concrete", field: str = "") -> Self:
        return self._add(tag("polygon", points=_listed(points)), style=style, field=field)

    def circle(self, centre: Point, radius: float, style: str = "concrete", field: str = "") -> Self:
        return self._add(tag("circle", cx=centre[0], cy=centre[1], r=radius), style=style, field=field)

    def line(self, points: Iterable[Point], style: str = "thin", field: str = "") -> Self:
        return self._add(_polyline(points), style=style, field=field)

    def bars(self, centres: Iterable[Point], field: str = "") -> Self:
        dots = (tag("circle", cx=round(x, 1), cy=round(y, 1), r=3) for x, y in centres)
        return self._add(*dots, style="bars", field=field)

    def label(self, at: Point, name: str, field: str = "", style: str = "size") -> Self:
        return self._add(_text(at, name), style=style, field=field)

    def size(self, start: Point, end: Point, name: str, side: Point, field: str = "") -> Self:
        """A dimension line, with its name at the offset `side` from its middle."""
        ticks = (_polyline([(x - 3, y + 3), (x + 3, y - 3)]) for x, y in (start, end))
        at = ((start[0] + end[0]) / 2 + side[0], (start[1] + end[1]) / 2 + side[1])
        return self._add(_polyline([start, end]), *ticks, _text(at, name), style="size", field=field or name)

    def force(self, path: Sequence[Point], name: str = "", at: Point = (0, 0), field: str = "") -> Self:
        """An arrow whose head is at the path's end."""
        (x0, y0), (x, y) = path[-2:]
        angle = math.atan2(y - y0, x - x0)
        barbs = [(x - 7 * math.cos(angle + turn), y - 7 * math.sin(angle + turn)) for turn in (-0.4, 0.4)]
        head = tag("polygon", points=_listed([(x, y), *barbs]))
        marks = [_polyline(path), head, *([_text(at, name)] if name else [])]
        return self._add(*marks, style="force", field=field or name.replace("_", ""))

    def moment(self, centre: Point, angles: Point, name: str, at: Point, field: str = "") -> Self:
        """An arc from the first angle to the second, in degrees anticlockwise from the right."""
        steps = (angles[0] + (angles[1] - angles[0]) * step / 10 for step in range(11))
        return self.force([ring(centre, 24, 1, angle)[0] for angle in steps], name, at, field)

    def svg(self, **attributes: object) -> Markup:
        return tag("svg", self._marks, class_="sketch", viewBox="0 0 280 150", direction="ltr", **attributes)


def _polyline(points: Iterable[Point]) -> Markup:
    return tag("polyline", points=_listed(points))


def _text(at: Point, name: str) -> Markup:
    """The letter after `_` is a subscript."""
    base, _, tail = name.partition("_")
    after = (tag("tspan", tail[:1], dy=3, class_="sub"), tag("tspan", tail[1:], dy=-3)) if tail else ()
    return tag("text", base, after, x=at[0], y=at[1] + 4)


Sketches = Sequence[tuple[Condition, Callable[[], Pen]]]
