"""Bar marks: a number in a circle, with the bars beside it."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ecpcore.drawing.items import Label, width_of
from ecpcore.drawing.paper import Paper, edge_towards
from ecpcore.drawing.schedule import Mark
from ecpcore.units import SIZE, Amount

TEXT_SIZE = 7.5
_RADIUS = 5.2
_PITCH = 2 * _RADIUS + 1
# Left blank after a tag's text, which would else be read with the next tag's circle.
_AFTER_THE_TEXT = 7.0


def size_text(value: float, units: str) -> str:
    return Amount(round(value), SIZE).number(units)


def bars_text(count: int, diameter: float) -> str:
    return f"{count}Ø{diameter:g}"


def _width(marks: Sequence[Mark], text: str) -> float:
    return _PITCH * len(marks) + 2 + width_of(text, TEXT_SIZE) + _AFTER_THE_TEXT


def blank_tag(marks: Sequence[Mark], text: str, along: complex = 1) -> Label:
    """An empty label as large as the tag, with which to find it a place."""
    size = _RADIUS / 0.62
    return Label("text", "0" * (int(_width(marks, text) / width_of("0", size)) + 1), 0j, size, along)


def put_tag(
    paper: Paper, marks: Sequence[Mark], text: str, options: Iterable[tuple[Label, complex | None]]
) -> None:
    """At the best of the places for its blank, with a leader if that place has one."""
    found = paper.place(options)
    if found is None:
        return
    space, source = paper.labels.pop(), found[1]
    half = _width(marks, text) / 2
    # The circles go at the end that is nearer to the bar.
    way = -1 if source is not None and ((source - space.at) / space.along).real > half / 2 else 1
    along = space.along * way
    centres = [space.at + along * (_RADIUS - half + at * _PITCH) for at in range(len(marks))]
    for mark, centre in zip(marks, centres, strict=True):
        paper.circle("mark", centre, _RADIUS)
        paper.labels.append(Label("mark", str(mark.number), centre, 6.2 if mark.number < 100 else 4.6))
    middle = half - _AFTER_THE_TEXT - width_of(text, TEXT_SIZE) / 2
    paper.labels.append(replace(space, text=text, size=TEXT_SIZE, at=space.at + along * middle))
    if source is not None:
        rim = centres[0] + (source - centres[0]) / abs(source - centres[0]) * _RADIUS
        is_behind = ((source - centres[0]) / along).real > 2 * abs(((source - centres[0]) / along).imag)
        paper.line("leader", [source, edge_towards(space, source) if is_behind else rim])
        paper.circle("leader", source, 0.9)


def tag_offset(marks: Sequence[Mark], text: str) -> float:
    """From a tag's middle to its first circle."""
    return _width(marks, text) / 2 - _RADIUS
