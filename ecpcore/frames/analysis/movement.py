"""How the points of an element move, from its joints' displacements and its own curvature."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ecpcore.frames.analysis.diagrams import M
from ecpcore.frames.analysis.stiffness import Solver
from ecpcore.frames.elements import Element

Points = NDArray[np.complex128]

_ALONG = np.linspace(0, 1, 65)
# [point, place]: a simple beam's deflection from the curvature at each place, by the trapezoid rule.
_INFLUENCE = np.minimum.outer(_ALONG, _ALONG) * (1 - np.maximum.outer(_ALONG, _ALONG)) / (len(_ALONG) - 1)


class Movement(NamedTuple):
    """`moves` is [case, point], as dx + dy j."""

    points: Points
    moves: Points


def _of_member(solver: Solver, index: int) -> Movement:
    solution, member = solver.solution, solver.frame.members[index]
    cos, sin, length = solver.axes[index]
    axis = complex(cos, sin)
    moments = solution.diagrams.of(index).at(_ALONG * length)[M]
    bow = moments / solver.profiles[index].rigidity(solver.modulus, _ALONG) @ _INFLUENCE * length**2
    start, end = (moved[0] + 1j * moved[1] for moved in solution.displacements[solver.ends[index]])
    moves = np.outer(start, 1 - _ALONG) + np.outer(end, _ALONG) - 1j * axis * bow
    return Movement(complex(*solver.frame.nodes[member.start]) + axis * length * _ALONG, moves)


def movement(solver: Solver, element: Element) -> Movement:
    """From its start to its finish. Of a member that is one of many, only some points are kept."""
    stride = min(2 ** (len(element.parts).bit_length() - 1), len(_ALONG) - 1)
    points, moves = [], []
    for part in element.parts:
        own, step = _of_member(solver, part.member), -stride if part.runs_backwards else stride
        points.append(own.points[::step])
        moves.append(own.moves[:, ::step])
    return Movement(np.concatenate(points), np.concatenate(moves, axis=1))
