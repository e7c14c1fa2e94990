"""The loads as they were given, and the reactions."""

from collections import defaultdict
from itertools import pairwise
from string import ascii_lowercase
from typing import NamedTuple

import numpy as np

from ecpcore.drawing.items import Label, width_of
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.plane import cross, distance_to, unit
from ecpcore.frames.analysis.combinations import LETTERS
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.stability import connected
from ecpcore.frames.drawing.skeleton import TEXT_SIZE, Skeleton, short
from ecpcore.frames.model import Frame, Load, NodeLoad
from ecpcore.rules.combinations import LATERAL_KINDS
from ecpcore.units import FORCE, LINE_LOAD, MOMENT, SPAN, Amount, Quantity

BAND = 13.0
ARROW = 30.0
ARROW_HEAD = 4.0
_BESIDE = 5.0
_MOST_LOADS = 200
# In points: the width of a text that is worth a key.
_LONG_TEXT = 75.0
# A load's letter and group, such as "W(left)", and whether it is a live load that acts backwards.
Case = tuple[str, bool]
ByCase = dict[Case, float]
# A load's text, its place, and the way off the load.
Note = tuple[str, complex, complex]


class Band(NamedTuple):
    """A distributed load on the paper. A positive one acts `way`. `values` and `last` are at its ends."""

    start: complex
    end: complex
    way: complex
    values: ByCase
    last: ByCase


def _by_case() -> ByCase:
    return defaultdict(float)


def _letter(load: Load) -> str:
    letter = "" if load.case == "ultimate" else LETTERS[load.case]
    if load.case not in LATERAL_KINDS:
        return letter
    return f"{letter}({load.group})" if load.group else f"±{letter}"


def _case(load: Load, value: float) -> Case:
    """Live loads that oppose each other do not cancel, since either may act alone."""
    return _letter(load), load.case == "live" and value < 0


def _is_lateral(letter: str) -> bool:
    return letter.lstrip("±").startswith(tuple(LETTERS[kind] for kind in LATERAL_KINDS))


def _lettering(
    values: ByCase, quantity: Quantity, units: str, last: ByCase | None = None
) -> tuple[float, str]:
    """The way the load acts (±1) and its text, such as "D 25 + L 0→10 kN/m"."""
    last = last or values
    sense = -1.0 if sum(values.values()) + sum(last.values()) < 0 else 1.0
    parts, alternatives = [], []
    for case in values:
        letter, _ = case
        ends = (Amount(sense * own[case], quantity).number(units) for own in (values, last))
        part = f"{letter} {'→'.join(dict.fromkeys(ends))}".strip()
        if _is_lateral(letter):
            alternatives.append(part)
        else:
            parts.append(part)
    # Winds and earthquakes never act together, so they are not written as a sum.
    parts += [f"[{' | '.join(alternatives)}]"] if len(alternatives) > 1 else alternatives
    return sense, f"{' + '.join(parts)} {quantity.label(units)}".replace("+ −", "− ").replace("+ ±", "± ")


def _roofs(frame: Frame) -> dict[str, list[str]]:
    """For each member loaded per plan, the nodes of all such members that it is joined to."""
    names = {load.member for load in frame.loads if not isinstance(load, NodeLoad) and load.per == "plan"}
    ends = {member.name: (member.start, member.end) for member in frame.members if member.name in names}
    roof = connected((node for pair in ends.values() for node in pair), ends.values())
    return {name: [node for node in roof if roof[node] == roof[start]] for name, (start, _) in ends.items()}


def _gather(skeleton: Skeleton) -> tuple[list[Band], dict[tuple[complex, complex], ByCase]]:
    """Distributed loads, and point loads by (place, direction); a moment has the direction 0."""
    frame, scale = skeleton.frame, skeleton.scale
    members = {member.name: member for member in frame.members}
    spread: dict[tuple[complex, complex, complex], Band] = {}
    points: dict[tuple[complex, complex], ByCase] = defaultdict(_by_case)
    roofs = _roofs(frame)
    for load in frame.loads:
        if isinstance(load, NodeLoad):
            for way, value in zip((1, 1j, 0j), load.forces, strict=True):
                if value:
                    points[complex(*frame.nodes[load.node]) * scale, way][_case(load, value)] += value
        elif load.value or load.last_value:
            member = members[load.member]
            start, end = (complex(*frame.nodes[name]) * scale for name in (member.start, member.end))
            along = unit(end - start)
            way = -1j * along if load.per == "normal" else -1j
            first = start + along * load.start * scale
            if load.is_point:
                points[first, way][_case(load, load.value)] += load.value
                continue
            last = start + along * (load.end or 0.0) * scale
            if load.per == "plan" and abs(along.real) > 0.01:
                # A load per plan is drawn level, over the highest point that carries one beside it.
                level = max(frame.nodes[name][1] for name in roofs[load.member]) * scale
                first, last = complex(first.real, level), complex(last.real, level)
            band = spread.setdefault((first, last, way), Band(first, last, way, _by_case(), _by_case()))
            case = _case(load, load.value + load.last_value)
            band.values[case] += load.value
            band.last[case] += load.last_value
    bands: list[Band] = []
    for band in spread.values():
        if bands and _continues(bands[-1], band):
            bands[-1] = bands[-1]._replace(end=band.end)
        else:
            bands.append(band)
    return bands, points


def _continues(before: Band, band: Band) -> bool:
    """A uniform load that goes on unchanged along a straight line is one band."""
    is_straight = abs(cross(unit(before.end - before.start), unit(band.end - band.start))) < 1e-3
    is_unchanged = before.way == band.way and before.values == before.last == band.values == band.last
    return abs(before.end - band.start) < 0.01 and is_straight and is_unchanged


def _draw_band(paper: Paper, band: Band, level: int, arrows: list[complex], units: str) -> Note:
    start, end, way, values, last = band
    sense, text = _lettering(values, LINE_LOAD, units, last)
    lengthwise = abs(cross(unit(end - start), way)) < 0.3
    back = 1j * way if lengthwise else -way
    near, far = back * (3 + level * (BAND + 2)), back * (3 + level * (BAND + 2) + BAND)
    sizes = [sum(map(abs, own.values())) for own in (values, last)]
    first_height, last_height = (BAND * size / (max(sizes) or 1) for size in sizes)
    for share in np.linspace(0, 1, max(2, int(abs(end - start) / 15) + 1)).tolist():
        tip, height = (
            start + (end - start) * share + near,
            first_height + (last_height - first_height) * share,
        )
        tail = tip - 9 * way if lengthwise else tip + back * height
        if abs(tail - tip) > ARROW_HEAD:
            paper.arrow("load", *((tail, tip) if sense > 0 else (tip, tail)), head=ARROW_HEAD)
    if not lengthwise:
        paper.line("load", [start + near + back * first_height, end + near + back * last_height])
    # The text goes where the point loads' arrows and the columns leave it room, as near the middle as may be.
    spots = [start + (end - start) * (0.5 + step / 40) for step in sorted(range(-17, 18), key=abs)]
    room = 0.32 * TEXT_SIZE * len(text)
    spot = max(spots, key=lambda at: round(min([room, *(abs((at - arrow).real) for arrow in arrows)])))
    return text, spot + far, back


def _draw_reactions(paper: Paper, skeleton: Skeleton, reactions: Floats, units: str) -> None:
    frame, noise = skeleton.frame, 1e-7 * float(np.abs(reactions[:, :2]).max())
    middle = sum(x for x, _ in frame.nodes.values()) / len(frame.nodes)
    for node, (x, y, moment) in zip(frame.nodes, reactions.tolist(), strict=True):
        at, outward = (
            skeleton.node(node) if node in frame.supports else 0j,
            1 if frame.nodes[node][0] > middle else -1,
        )
        for value, positive, away in ((y, 1j, -1j), (x, 1, outward)):
            if abs(value) > noise:
                near, far = at + away * 15, at + away * 37
                paper.arrow(
                    "reaction", *((near, far) if value * positive / abs(value) == away else (far, near))
                )
                text = f"{short(abs(FORCE.to_user(value, units)))} {FORCE.label(units)}"
                paper.beside(
                    text,
                    far if away == -1j else far + 2j,
                    [-1j if away == -1j else 1j],
                    "reaction",
                )
        if abs(moment) > noise * frame.extent():
            paper.turning_arrow("reaction", at, 13, 1 if moment > 0 else -1)
            text = f"{short(abs(MOMENT.to_user(moment, units)))} {MOMENT.label(units)}"
            # Under the upright force's, since a neighbour's horizontal force may stand beside the support.
            paper.beside(text, at - (37 + 1.4 * TEXT_SIZE) * 1j, [-1j], "reaction")


def chain_dimensions(paper: Paper, points: list[complex], scale: float, gap: float) -> None:
    """The distances between the points' grid lines, in metres, under and to the left of everything."""
    low, _ = paper.box()
    for axis, start, side in ((1 + 0j, 1j * (low.imag - gap), -1), (1j, low.real - gap + 0j, 1)):
        marks = sorted({round((point / axis).real) for point in points})
        for first, second in pairwise(marks if len(marks) < 24 else [marks[0], marks[-1]]):
            text = Amount(second - first, SPAN).text("si")
            paper.dimension(start + axis * first * scale, start + axis * second * scale, text, SPAN.si, side)


def _write_keys(paper: Paper, keys: dict[str, str]) -> None:
    low, _ = paper.box()
    for row, (text, key) in enumerate(keys.items(), 1):
        label = Label("load", f"{key} {text}", low - 1.45j * TEXT_SIZE * row, TEXT_SIZE, align="left")
        paper.write(label.moved(label.half.real))


def _draw_given_loads(paper: Paper, skeleton: Skeleton, units: str) -> list[Note]:
    bands, points = _gather(skeleton)
    notes, arrows = [], [place for place, way in list(points)[:_MOST_LOADS] if way.imag]
    spread = {
        one.member for one in skeleton.frame.loads if not isinstance(one, NodeLoad) and not one.is_point
    }
    members = {one.name: (skeleton.node(one.start), skeleton.node(one.end)) for one in skeleton.frame.members}
    feet = [element.origin * skeleton.scale for element in skeleton.elements if element.is_steep]
    for at, band in enumerate(bands[:_MOST_LOADS]):
        below = sum(_overlap(band, other) for other in bands[:at])
        columns = [foot for foot in feet if abs(foot.imag - band.start.imag) < 1]
        notes.append(_draw_band(paper, band, below, arrows + columns, units))
    for (place, way), values in list(points.items())[:_MOST_LOADS]:
        sense, text = _lettering(values, FORCE if way else MOMENT, units)
        if way:
            passes_a_band = not way.real and any(distance_to(place, members[name]) < 1 for name in spread)
            tail = place - way * sense * (ARROW + BAND * passes_a_band)
            tip = place - way * sense * 2
            if any(distance_to((tail + tip) / 2, ends) < 1 for ends in members.values()):
                # Along a member it would be hidden.
                tail, tip = tail - way * _BESIDE * 1j, tip - way * _BESIDE * 1j
            paper.arrow("force", tail, tip, head=6.5)
            notes.insert(0, (text, tail, -way * sense))
        else:
            paper.turning_arrow("force", place, 13, sense)
            notes.insert(0, (text, place + 14j, 1j))
    return notes


def _letter_loads(paper: Paper, notes: list[Note]) -> dict[str, str]:
    """If their texts crowd each other, a letter stands for each long one. Returns those keys, by text."""
    trial, keys = paper.scratch(), {}
    if not all(trial.beside(text, place, [way]) for text, place, way in notes):
        long = dict.fromkeys(text for text, *_ in notes if width_of(text, TEXT_SIZE) > _LONG_TEXT)
        keys = {text: f"({letter})" for text, letter in zip(long, ascii_lowercase, strict=False)}
    for text, place, way in notes:
        paper.beside(keys.get(text, text), place, [way], "load")
    return keys


def _name_nodes(paper: Paper, skeleton: Skeleton, joints: list[str]) -> None:
    for name in skeleton.frame.nodes if len(skeleton.frame.nodes) <= 30 else joints:
        if name not in joints:
            paper.circle("leader", skeleton.node(name), 2.0)
        if name in skeleton.frame.supports:
            paper.beside(name, skeleton.node(name) + 9 - 10j, [1, 1 + 1j], bold=True)
        else:
            paper.beside(name, skeleton.node(name), [1 - 1j, -1 - 1j, 1 + 1j, -1 + 1j], bold=True)


def draw_loads(skeleton: Skeleton, reactions: Floats | None, units: str) -> Paper:
    paper, keys = Paper(TEXT_SIZE), {}
    skeleton.draw(paper)
    joints = list(dict.fromkeys(node for element in skeleton.elements for node in element.nodes))
    if skeleton.is_lettered:
        notes = _draw_given_loads(paper, skeleton, units)
        if reactions is not None:
            _draw_reactions(paper, skeleton, reactions, units)
        keys = _letter_loads(paper, notes)
        _name_nodes(paper, skeleton, joints)
    chain_dimensions(paper, [complex(*skeleton.frame.nodes[name]) for name in joints], skeleton.scale, 8.0)
    _write_keys(paper, keys)
    return paper


def _overlap(band: Band, other: Band) -> bool:
    ends = [(point - band.start) / (band.end - band.start) for point in (other.start, other.end)]
    low, high = sorted(end.real for end in ends)
    return all(abs(end.imag) < 1e-3 for end in ends) and low < 0.999 and high > 0.001
