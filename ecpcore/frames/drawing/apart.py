"""A member's bars, each drawn whole beside it and square to its own place, with its cut-offs and laps."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ecpcore.drawing.items import Label, Line, readable, unit_of
from ecpcore.drawing.paper import Paper, shifted
from ecpcore.drawing.plane import Edge, between, bounds, boxes_meet, dot, share_inside
from ecpcore.drawing.shapes import outside_sizes
from ecpcore.drawing.tags import TEXT_SIZE, bars_text, blank_tag, put_tag, size_text
from ecpcore.frames.detailing.steel import Bar, BarKind
from ecpcore.frames.drawing import linework
from ecpcore.frames.drawing.cut_offs import CutOff, cut_offs, faces_of, taped
from ecpcore.frames.drawing.members import Member
from ecpcore.frames.plans import Plans
from ecpcore.units import SIZE, SPAN, Amount
from ecpcore.words import Voice, msg

# In points: from a bar to its dimensions, between two bars' drawings, and how far a face's mark overruns.
_DIMENSION_GAP = 5.5
_OUTER_DIMENSION_GAP = 24.0
_CLEAR = 7.0
_PAST_A_DIMENSION = 2.5
# A bar that stops nearer to a face than this, in mm, stops at it.
_AT_THE_FACE = 5.0
_ALONG_A_LEG = (0.5, 0.35, 0.65, 0.2, 0.8)


def _main_leg(bar: Bar, axis: complex) -> Edge:
    return max(pairwise(bar.points), key=lambda leg: abs(dot(leg[1] - leg[0], axis)))


def _groups(member: Member, plans: Plans) -> list[list[Bar]]:
    """From the top face down. Side bars and the like are drawn once for all of one mark, place and lap."""
    groups: dict[object, list[Bar]] = {}
    for bar in member.bars:
        stations = sorted(round(dot(point, member.axis), -1) for point in bar.points)
        is_shared = bar.kind in (BarKind.SIDE, BarKind.DOWEL, BarKind.SPLITTING) or bar.level
        key: tuple[float, ...] = (
            plans.schedule.of_bar[bar].number,
            bar.count,
            stations[0],
            stations[-1],
            *sorted(bar.laps),
        )
        if bar.kind == BarKind.SPLITTING:
            # Its layers stand at several levels in one footing.
            key = key[:2]
        groups.setdefault(key if is_shared else bar, []).append(bar)

    def order(group: list[Bar]) -> tuple[int, int, int]:
        bar = group[0]
        home = linework.home_of(bar, _main_leg(bar, member.axis), plans)
        side = home[1] if home and bar.kind != BarKind.SIDE and not bar.level else 0
        return -side, side * bar.row, bar.slot

    return sorted(groups.values(), key=order)


def _dimension(
    tile: Paper, ends: Edge, way: complex, text: str, units: str, gap: float = _DIMENSION_GAP
) -> None:
    start, end = (point * tile.per_mm + way * gap for point in ends)
    side = 1 if dot((end - start) * 1j, way) > 0 else -1
    tile.dimension(start, end, text, unit_of(SIZE, units), side)


def _spans_another(cut: CutOff, cuts: Sequence[CutOff]) -> bool:
    """Whether the bar's other end lies between this one and their common face."""
    own = dot(cut.tip - cut.face, cut.axis)
    others = (
        other for other in cuts if other is not cut and (other.node, other.axis) == (cut.node, cut.axis)
    )
    return any(
        _AT_THE_FACE < dot(other.tip - cut.face, cut.axis) * math.copysign(1, own) < abs(own)
        for other in others
    )


def _past_the_hook(bar: Bar, cut: CutOff, way: complex) -> float:
    """How far the hook at this cut-off stands out that way, in mm."""
    end = bar.points[0 if cut.tip == bar.stem[0] else -1]
    return max(0.0, dot(end - cut.tip, way))


def _set_out(tile: Paper, cut: CutOff, gap: float, bar: Bar, member: Member, voice: Voice) -> None:
    """The distance from the face goes `gap` under the bar, unless it is the lap, which goes over it."""
    under, units = cut.axis * -1j, voice.units
    if abs(dot(cut.axis, member.axis)) < 0.5 and dot(under, sum(bar.points) / len(bar.points) - cut.tip) < 0:
        under = -under
    distance = abs(cut.tip - cut.face)
    if dot(cut.face - cut.tip, cut.back) > 0:
        # In a taper the bar leans, and would cross a line that stood off only its tip.
        gap += max(0.0, round(dot(cut.back, under) * distance * tile.per_mm, 1))
    gap += _past_the_hook(bar, cut, under) * tile.per_mm
    if distance >= _AT_THE_FACE:
        face, tip = cut.face * tile.per_mm, cut.tip * tile.per_mm
        tile.line("break", [face, face + under * (gap + _PAST_A_DIMENSION)])
        if abs(cut.tip + cut.back * cut.lap - cut.face) >= _AT_THE_FACE:
            text = size_text(taped(distance), units)
            if not any(cut.node in element.nodes for element in member.elements):
                # That face is not in this view.
                text = voice.say(msg("frame.drawing.from_face", length=text, node=cut.node))
            if gap > _DIMENSION_GAP:
                tile.line("dimension", [tip + under * _PAST_A_DIMENSION, tip + under * gap])
            _dimension(tile, (cut.face, cut.tip), under, text, units, gap)
    if cut.lap:
        text = voice.say(msg("frame.drawing.lap", length=size_text(taped(cut.lap), units)))
        gap = _DIMENSION_GAP + _past_the_hook(bar, cut, -under) * tile.per_mm
        _dimension(tile, (cut.tip, cut.tip + cut.back * cut.lap), -under, text, units, gap)


def _tile(group: Sequence[Bar], member: Member, plans: Plans, scale: float, voice: Voice) -> Paper:
    """One bar in its true place, lettered."""
    tile, bar = Paper(TEXT_SIZE, scale), group[0]
    mark, main, per_mm = plans.schedule.of_bar[bar], _main_leg(bar, member.axis), tile.per_mm
    tile.trace(Line(linework.BAR_LAYERS.get(bar.kind, "bar"), linework.bent(bar, bar.points, plans)), per_mm)
    for coupler in linework.couplers(bar, bar.points):
        tile.trace(coupler, per_mm)
    cuts = sorted(cut_offs(bar, plans), key=lambda cut: abs(cut.tip - cut.face))
    for cut in cuts:
        # On one line, two distances from the same face would be read as a chain.
        gap = _OUTER_DIMENSION_GAP if _spans_another(cut, cuts) else _DIMENSION_GAP
        _set_out(tile, cut, gap, bar, member, voice)
    times = f"{len(group)}×" if len(group) > 1 else ""
    text = f"{times}{bars_text(bar.count, bar.diameter)}  L = {Amount(mark.length, SPAN).text(voice.units)}"
    blank, over = blank_tag([mark], text, readable(main[1] - main[0])), member.axis * 1j
    if abs(dot(blank.along, member.axis)) > 0.5:
        over = blank.along * 1j * (1 if dot(blank.along * 1j, over) > 0 else -1)
    places = (
        (shifted(blank, (main[0] + (main[1] - main[0]) * share) * per_mm, over, gap), None)
        for gap in (3, 12, 22, 34, 50)
        for share in _ALONG_A_LEG
    )
    put_tag(tile, [mark], text, places)
    if mark.turns:
        _size_legs(tile, bar, outside_sizes(mark, bar.points), voice.units)
    return tile


def _size_legs(tile: Paper, bar: Bar, sizes: Sequence[float], units: str) -> None:
    """In brackets, so that none is taken for a cut-off's distance. A hook's sizes are in the schedule."""
    legs = set(pairwise(bar.stem))
    for (start, end), size in zip(pairwise(bar.points), sizes, strict=True):
        if (start, end) in legs:
            label = Label("note", f"({size_text(size, units)})", 0j, TEXT_SIZE - 1, readable(end - start))
            tile.place(
                (shifted(label, (start + (end - start) * share) * tile.per_mm, label.along * way, gap), None)
                for gap in (3, 12, 22, 32)
                for way in (-1j, 1j)
                for share in _ALONG_A_LEG
            )


def _boxes(tile: Paper, axis: complex) -> list[Edge]:
    """Round each part of a bar's drawing, turned so that the member lies level."""
    flat = tile.flattened()
    parts: list[Iterable[complex]] = [label.corners() for label in flat.labels]
    parts += [(c.centre + c.radius * axis * way for way in (1 + 1j, -1 - 1j)) for c in flat.circles]
    parts += [leg for line in flat.lines for leg in pairwise(line.points)]
    boxes: list[Edge] = []
    for part in parts:
        box = bounds(point / axis for point in part)
        # Neighbours of much the same height share a box, which keeps them few.
        if boxes and boxes_meet(box, boxes[-1], _CLEAR):
            both = bounds([*box, *boxes[-1]])
            if min((both[1] - both[0]).real, (both[1] - both[0]).imag) < 2 * TEXT_SIZE:
                boxes[-1] = both
                continue
        boxes.append(box)
    return boxes


def _rise(boxes: Sequence[Edge], above: Sequence[Edge]) -> float:
    """How far the boxes can move up until one of them meets another."""
    return min(
        other_low.imag - high.imag - _CLEAR
        for low, high in boxes
        for other_low, other_high in above
        if low.real < other_high.real + _CLEAR and other_low.real < high.real + _CLEAR
    )


def _project_faces(paper: Paper, member: Member, plans: Plans, levels: tuple[float, float]) -> None:
    """Each joint's face is carried down through the bars, and broken at their labels."""
    axis, labels = member.axis, [label.corners() for label in paper.flattened().labels]
    for element in member.elements:
        for station in faces_of(plans.design.result.bodies[element], plans):
            along = dot(element.point(station), axis) * paper.per_mm
            start, end = (complex(along, level) * axis for level in levels)
            near = (corners for corners in labels if boxes_meet(bounds(corners), bounds([start, end])))
            hidden = [share for box in near if (share := share_inside((start, end), box))[0] < share[1]]
            for low, high in between(hidden, 0.0, 1.0):
                paper.line("projection", [start + (end - start) * low, start + (end - start) * high])


def draw_apart(paper: Paper, member: Member, plans: Plans, voice: Voice) -> None:
    """Under all that is on the paper, or to the right of a column."""
    axis, flat = member.axis, paper.flattened()
    drawn = [point for line in flat.lines for point in line.points]
    drawn += [corner for label in flat.labels for corner in label.corners()]
    ceiling = min((point / axis).imag for point in drawn) - _CLEAR
    taken = [(complex(-float("inf"), ceiling), complex(float("inf"), ceiling))]
    for group in _groups(member, plans):
        tile = _tile(group, member, plans, paper.scale, voice)
        boxes = _boxes(tile, axis)
        shift = 1j * _rise(boxes, taken)
        taken += [(low + shift, high + shift) for low, high in boxes]
        paper.paste(tile, shift * axis)
    _project_faces(paper, member, plans, (ceiling, min(low.imag for low, _ in taken)))
