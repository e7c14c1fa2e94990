"""Load cases, and what the loads do to each member on its own, simply supported."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ecpcore.frames.analysis.diagrams import Diagrams, M, N, Q, evaluate
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.model import Frame, Load, MemberLoad, NodeLoad
from ecpcore.rules.loads import CONCRETE_WEIGHT

# A load case: its kind, and for patterned live load the group that comes and goes together.
LoadCase = tuple[str, str]


@dataclass(frozen=True)
class Loading:
    """`at_nodes` is [node, direction, case]. `resultant` is [direction, case], about the first node."""

    cases: list[LoadCase]
    free: Diagrams
    at_nodes: Floats
    resultant: Floats


def load_case(load: Load, groups: Mapping[str, str] | None) -> LoadCase:
    if load.case != "live" or groups is None:
        return load.case, ""
    return "live", load.node if isinstance(load, NodeLoad) else groups.get(load.member, load.member)


def _direction(load: MemberLoad, cos: float, sin: float) -> tuple[float, float]:
    """The load in global x and y; a uniform one per length of the member."""
    if load.per == "normal":
        return load.value * sin, -load.value * cos
    return 0.0, -load.value * (abs(cos) if load.per == "plan" and not load.is_point else 1.0)


def load_up(frame: Frame, areas: Floats, axes: Floats, groups: Mapping[str, str] | None) -> Loading:
    """`axes` holds each member's (cos, sin, length). With `groups`, live load is split for patterning."""
    loads = list(frame.loads)
    if frame.self_weight:
        weights = zip(frame.members, (areas * CONCRETE_WEIGHT.value).tolist(), strict=True)
        loads += [MemberLoad(member.name, weight, case="dead") for member, weight in weights]
    cases = {case: at for at, case in enumerate(dict.fromkeys(load_case(load, groups) for load in loads))}
    nodes = {name: at for at, name in enumerate(frame.nodes)}
    members = {member.name: at for at, member in enumerate(frame.members)}
    geometry = axes.tolist()
    cuts = [{0.0, length} for _, _, length in geometry]
    at_nodes = np.zeros((len(nodes), 3, len(cases)))
    placed = []
    for load in loads:
        case = cases[load_case(load, groups)]
        if isinstance(load, NodeLoad):
            at_nodes[nodes[load.node], :, case] += load.forces
            continue
        index = members[load.member]
        member, (cos, sin, length) = frame.members[index], geometry[index]
        x, y = _direction(load, cos, sin)
        start, end = load.start, length if load.end is None or load.end > length - 1e-6 else load.end
        if load.is_point and not 1e-6 < start < length - 1e-6:
            at_nodes[nodes[member.start if start < length / 2 else member.end], :2, case] += x, y
        else:
            end = start if load.is_point else end
            cuts[index].update((start, end))
            placed.append((index, case, start, end, x, y))
    ordered = [sorted(stations) for stations in cuts]
    first = np.cumsum([0] + [len(stations) - 1 for stations in ordered])
    starts = np.array([x for stations in ordered for x in stations[:-1]])
    lengths = np.array([x for stations in ordered for x in stations[1:]]) - starts
    piece = [
        {x: at for at, x in enumerate(row, base)} for row, base in zip(ordered, first.tolist(), strict=False)
    ]
    terms = np.zeros((3, len(cases), len(starts), 3))
    resultant = about_first_node(frame, at_nodes).tolist()
    x0, y0 = next(iter(frame.nodes.values()))
    for index, case, start, end, x, y in placed:
        cos, sin, _ = geometry[index]
        # A point load is a step in N and Q; a uniform one is their slope.
        power, begin = int(end > start), piece[index][start]
        covered = slice(begin, piece[index][end] if power else begin + 1)
        terms[N, case, covered, power] += x * cos + y * sin
        terms[Q, case, covered, power] += y * cos - x * sin
        (xs, ys), middle, size = frame.nodes[frame.members[index].start], (start + end) / 2, end - start or 1
        resultant[0][case] += x * size
        resultant[1][case] += y * size
        resultant[2][case] += ((xs - x0 + middle * cos) * y - (ys - y0 + middle * sin) * x) * size
    free = Diagrams(first, starts, lengths, terms)
    _integrate(free, axes[:, 2])
    return Loading(list(cases), free, at_nodes, np.array(resultant))


def about_first_node(frame: Frame, forces: Floats) -> Floats:
    points = np.array(list(frame.nodes.values()), dtype=float)
    x, y = (points - points[0]).T
    total: Floats = forces.sum(axis=0)
    total[2] += x @ forces[:, 1] - y @ forces[:, 0]
    return total


def _integrate(free: Diagrams, spans: Floats) -> None:
    """Turns steps and slopes into the diagrams of simple beams that are held lengthwise at their ends."""
    terms, counts = free.terms, np.diff(free.first)
    terms[M, ..., 2] = terms[Q, ..., 1] / 2
    for rank in range(1, int(counts.max())):
        here = free.first[:-1][counts > rank] + rank
        terms[..., 0][:, :, here] += evaluate(terms[:, :, here - 1], free.lengths[here - 1])
        terms[M, ..., 1][:, here] = terms[Q, ..., 0][:, here]
    last = free.first[1:] - 1
    reaction = np.repeat(-evaluate(terms[M][:, last], free.lengths[last]) / spans, counts, axis=1)
    terms[Q, ..., 0] += reaction
    terms[M, ..., 0] += reaction * free.starts
    terms[M, ..., 1] += reaction
