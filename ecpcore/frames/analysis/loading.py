"""What the loads do to each member on its own, simply supported."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ecpcore.frames.analysis.cases import DEAD, Cases, direction
from ecpcore.frames.analysis.diagrams import TERMS, Diagrams, M, N, Q, evaluate
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.analysis.members import Profile
from ecpcore.frames.model import Frame, Load, MemberLoad, NodeLoad
from ecpcore.rules.loads import CONCRETE_WEIGHT

_AT_THE_END = 1e-6


@dataclass(frozen=True)
class Loads:
    """`at_nodes` is [node, direction, case]. `resultant` is [direction, case], about the first node."""

    free: Diagrams
    at_nodes: Floats
    resultant: Floats


def _with_self_weight(frame: Frame, cases: Cases, profiles: Sequence[Profile]) -> Iterator[tuple[Load, int]]:
    yield from zip(frame.loads, cases.of_load, strict=True)
    if frame.self_weight:
        dead = cases.listed.index(DEAD)
        for member, profile in zip(frame.members, profiles, strict=True):
            per_depth = CONCRETE_WEIGHT.value * profile.b
            yield (
                MemberLoad(member.name, per_depth * profile.t_start, end_value=per_depth * profile.t_end),
                dead,
            )


def _pieces(cuts: list[set[float]], case_count: int) -> tuple[Diagrams, list[dict[float, int]]]:
    """Empty diagrams, and for each member the piece that starts at each of its cuts."""
    ordered = [sorted(stations) for stations in cuts]
    first = np.cumsum([0] + [len(stations) - 1 for stations in ordered])
    starts = np.array([x for stations in ordered for x in stations[:-1]])
    lengths = np.array([x for stations in ordered for x in stations[1:]]) - starts
    piece_at = [
        {x: at for at, x in enumerate(row, base)} for row, base in zip(ordered, first.tolist(), strict=False)
    ]
    return Diagrams(first, starts, lengths, np.zeros((3, case_count, len(starts), TERMS))), piece_at


def _enter(
    terms: Floats, starts: Floats, piece_at: dict[float, int], load: MemberLoad, end: float
) -> tuple[float, float]:
    """Adds the load's own part of a force diagram to `terms`. Returns its sum, and that times its station."""
    if load.is_point:
        terms[piece_at[load.start], 0] += load.value
        return load.value, load.value * load.start
    covered, length = slice(piece_at[load.start], piece_at[end]), end - load.start
    terms[covered, 1] += load.value
    if growth := (load.last_value - load.value) / length:
        terms[covered, 1] += growth * (starts[covered] - load.start)
        terms[covered, 2] += growth / 2
    total = (load.value + load.last_value) / 2 * length
    return total, total * load.start + (load.value + 2 * load.last_value) * length**2 / 6


def load_up(frame: Frame, cases: Cases, profiles: Sequence[Profile], axes: Floats) -> Loads:
    """`axes` holds each member's (cos, sin, length)."""
    nodes = {name: at for at, name in enumerate(frame.nodes)}
    members = {member.name: at for at, member in enumerate(frame.members)}
    geometry = axes.tolist()
    cuts = [{0.0, length} for _, _, length in geometry]
    at_nodes = np.zeros((len(nodes), 3, len(cases.listed)))
    placed = []
    for load, case in _with_self_weight(frame, cases, profiles):
        if isinstance(load, NodeLoad):
            at_nodes[nodes[load.node], :, case] += load.forces
            continue
        index = members[load.member]
        member, (cos, sin, length) = frame.members[index], geometry[index]
        x, y = direction(load, cos, sin)
        if load.is_point and not _AT_THE_END < load.start < length - _AT_THE_END:
            node = member.start if load.start < length / 2 else member.end
            at_nodes[nodes[node], :2, case] += x * load.value, y * load.value
            continue
        end = length if load.end is None or load.end > length - _AT_THE_END else load.end
        cuts[index].update([load.start] if load.is_point else [load.start, end])
        placed.append((load, index, case, end, x, y))

    free, piece_at = _pieces(cuts, len(cases.listed))
    # The loads in global x and in y, before they are resolved along and across their members.
    in_x, in_y = np.zeros((2, *free.terms.shape[1:]))
    resultant = about_first_node(frame, at_nodes).tolist()
    x0, y0 = next(iter(frame.nodes.values()))
    for load, index, case, end, x, y in placed:
        (xs, ys), (cos, sin, _) = frame.nodes[frame.members[index].start], geometry[index]
        for axis, (terms, share, arm, turn) in enumerate(((in_x, x, y0 - ys, -sin), (in_y, y, xs - x0, cos))):
            if share:
                part = load._replace(value=share * load.value, end_value=share * load.last_value)
                total, moment = _enter(terms[case], free.starts, piece_at[index], part, end)
                resultant[axis][case] += total
                resultant[2][case] += total * arm + moment * turn
    cosines, sines, _ = free.by_piece(axes).T[:, :, None]
    free.terms[N], free.terms[Q] = in_x * cosines + in_y * sines, in_y * cosines - in_x * sines
    _integrate(free, axes[:, 2])
    return Loads(free, at_nodes, np.array(resultant))


def about_first_node(frame: Frame, forces: Floats) -> Floats:
    points = np.array(list(frame.nodes.values()), dtype=float)
    x, y = (points - points[0]).T
    total: Floats = forces.sum(axis=0)
    total[2] += x @ forces[:, 1] - y @ forces[:, 0]
    return total


def _integrate(free: Diagrams, spans: Floats) -> None:
    """Turns steps and slopes into the diagrams of simple beams that are held lengthwise at their ends."""
    terms, counts = free.terms, np.diff(free.first)
    terms[M, ..., 2:] = terms[Q, ..., 1:3] / [2, 3]
    for rank in range(1, int(counts.max())):
        here = free.first[:-1][counts > rank] + rank
        terms[..., 0][:, :, here] += evaluate(terms[:, :, here - 1], free.lengths[here - 1])
        terms[M, ..., 1][:, here] = terms[Q, ..., 0][:, here]
    last = free.first[1:] - 1
    reaction = np.repeat(-evaluate(terms[M][:, last], free.lengths[last]) / spans, counts, axis=1)
    terms[Q, ..., 0] += reaction
    terms[M, ..., 0] += reaction * free.starts
    terms[M, ..., 1] += reaction
