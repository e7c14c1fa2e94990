"""Moment, shear and normal force diagrams: the envelope, with its values at ends and peaks."""

from collections.abc import Sequence

import numpy as np

from ecpcore.drawing.paper import Paper
from ecpcore.frames.analysis.diagrams import Diagram, M, N
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.drawing.skeleton import TEXT_SIZE, Skeleton, short
from ecpcore.frames.elements import SIDES, Element, tips_by_node
from ecpcore.units import FORCE, MOMENT

# A value to letter: its size, its place on the paper, and the way off the diagram.
Peak = tuple[float, complex, complex]
# A value, its station and its side.
_Ordinate = tuple[float, float, int]
# Where this many elements meet, as in a building, the values of all their ends cannot be told apart.
_CROWDED_JOINT = 4
# Nor can more shears or thrusts than this, as round an arch. A straight beam has room for them all.
_MOST_VALUES = 24
_OFF_THE_JOINT = 18.0


def envelope(diagram: Diagram, force: int, samples: int) -> tuple[Floats, dict[int, Floats]]:
    """Stations, each twice so that steps show, and each side's ordinates; M is on the tension side."""
    keys = diagram.key_stations()
    stations = np.unique(np.concatenate([keys, np.linspace(0, keys[-1], samples)]).round(3))
    values = np.stack([diagram.at(stations, before)[force] for before in (True, False)], axis=-1)
    values = values.reshape(len(values), -1) * (-1 if force == M else 1)
    return np.repeat(stations, 2), {side: np.maximum(side * values, 0).max(axis=0) for side in SIDES}


def peaks(stations: Floats, values: Floats, floor: float) -> list[tuple[float, float]]:
    """(station, value) of each local maximum and each end. A level stretch gives its middle."""
    runs = np.flatnonzero(np.abs(np.diff(values, prepend=-np.inf)) > 1e-7 * values.max())
    found = []
    for at, (first, after) in enumerate(zip(runs, [*runs[1:], len(values)], strict=True)):
        neighbours = values[runs[max(at - 1, 0) : at + 2]]
        if values[first] > floor and (at in (0, len(runs) - 1) or values[first] >= neighbours.max()):
            found.append((float(stations[first] + stations[after - 1]) / 2, float(values[first])))
    return found


def plot(paper: Paper, layer: str, element: Element, scale: float, stations: Floats, offsets: Floats) -> None:
    """One side of a diagram, closed on the centre line. `offsets` are on the paper."""
    points = element.origin * scale + element.axis * (stations * scale + 1j * offsets)
    kept = points[np.abs(np.diff(points, prepend=np.inf)) > 0.01].tolist()
    paper.line(layer, [element.origin * scale, *kept, element.point(element.length) * scale], closed=True)


def letter(paper: Paper, found: Sequence[Peak], layer: str, apart: float) -> None:
    """Largest first. A value that stands just beside itself, as round a corner, is written once."""
    written: list[tuple[str, complex]] = []
    for value, point, way in sorted(found, key=lambda peak: -abs(peak[0])):
        text = short(value)
        if not any(text == other and abs(point - place) < apart for other, place in written):
            paper.beside(text, point, [way], layer)
            written.append((text, point))


def _greatest(ordinates: list[_Ordinate], element: Element, force: int, margin: float) -> list[_Ordinate]:
    """An element's greatest, or that of each side of a bent beam, moved off the joint towards its owner."""
    by_side = [[one for one in ordinates if one[2] == side] for side in SIDES]
    groups = by_side if element.is_beam and force != N else [ordinates]
    margin = min(margin, element.length / 2)
    return [
        (value, min(max(station, margin), element.length - margin), side)
        for value, station, side in (max(group) for group in groups if group)
    ]


def draw_diagram(skeleton: Skeleton, diagrams: Sequence[Diagram], force: int, units: str) -> Paper:
    paper, scale, quantity = Paper(TEXT_SIZE), skeleton.scale, MOMENT if force == M else FORCE
    curves = [envelope(diagram, force, 33 if skeleton.is_lettered else 7) for diagram in diagrams]
    largest = max(float(values.max()) for _, sides in curves for values in sides.values())
    is_flat = all(abs(element.axis.imag) < 0.1 for element in skeleton.elements)
    height = 42.0 if is_flat else min(36.0, (0.2 if force == N else 0.3) * skeleton.usual_length * scale)
    ordinates: dict[Element, list[_Ordinate]] = {element: [] for element in skeleton.elements}
    for element, (stations, sides) in zip(skeleton.elements, curves, strict=True):
        for side, values in sides.items():
            if values.max() > max(1e-6 * largest, 1e-6 * quantity.size("si")):
                plot(paper, "diagram", element, scale, stations, side * values * height / largest)
                tops = peaks(stations, values, 0.005 * largest)[:12]
                ordinates[element] += [(value, station, side) for station, value in tops]
    is_crowded = max(map(len, tips_by_node(skeleton.elements).values())) >= _CROWDED_JOINT
    is_crowded |= force != M and not is_flat and sum(map(len, ordinates.values())) > _MOST_VALUES
    found: list[Peak] = []
    for element, own in ordinates.items():
        kept = _greatest(own, element, force, _OFF_THE_JOINT / scale) if is_crowded else own
        for value, station, side in kept:
            point = element.point(station, side * value * height / largest / scale) * scale
            shown = quantity.to_user(value if force == M else side * value, units)
            found.append((shown, point, side * element.axis * 1j))
    skeleton.draw(paper)
    largest_only = sorted(found, key=lambda peak: -abs(peak[0]))[:1]
    letter(paper, found if skeleton.is_lettered else largest_only, "diagram", 12.0)
    return paper
