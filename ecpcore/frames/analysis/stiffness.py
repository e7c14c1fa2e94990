"""The stiffness method, in each member's three basic forces: its thrust and its two end moments."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ecpcore.errors import InputError, SolverError
from ecpcore.frames.analysis.diagrams import Diagrams, M, N, Q, evaluate
from ecpcore.frames.analysis.linear import Floats, Indices, factorise
from ecpcore.frames.analysis.loading import LoadCase, about_first_node, load_up
from ecpcore.frames.model import RESTRAINTS, Frame
from ecpcore.words import msg

MAX_REFINEMENTS = 30
# What may be left out of balance at a joint, as a share of the largest force.
BALANCED = 1e-10


@dataclass(frozen=True)
class Solution:
    """Each load case on its own. Joint values are [node, direction, case]; sums are [direction, case]."""

    cases: list[LoadCase]
    diagrams: Diagrams
    reactions: Floats
    displacements: Floats
    load_sum: Floats
    reaction_sum: Floats


def _compatibility(axes: Floats) -> Floats:
    """From a member's six end displacements to its shortening and its two end rotations."""
    cos, sin, length = axes.T
    zero, one, x, y = 0 * cos, 0 * cos + 1, sin / length, cos / length
    rows = [[cos, sin, zero, -cos, -sin, zero], [x, -y, -one, -x, y, zero], [-x, y, zero, x, -y, one]]
    return np.array(rows).transpose(2, 0, 1)


def _basic_stiffness(hinges: Floats, axial: Floats, bending: Floats) -> Floats:
    start, end = 1 - hinges.T
    stiffness = np.zeros((len(axial), 3, 3))
    stiffness[:, 0, 0] = axial
    stiffness[:, 1, 1] = bending * start * (3 + end)
    stiffness[:, 2, 2] = bending * end * (3 + start)
    stiffness[:, 1, 2] = stiffness[:, 2, 1] = -2 * bending * start * end
    return stiffness


def _free_deformations(free: Diagrams, spans: Floats, ea: Floats, ei: Floats) -> Floats:
    """[member, basic force, case]. Simpson's rule is exact for these cubics."""
    span = np.repeat(spans, np.diff(free.first))
    total = np.zeros(free.terms.shape[:3])
    for share, weight in ((0.0, 1 / 6), (0.5, 4 / 6), (1.0, 1 / 6)):
        forces, along = (
            evaluate(free.terms, share * free.lengths),
            (free.starts + share * free.lengths) / span,
        )
        total += weight * free.lengths * np.stack([forces[N], forces[M] * (1 - along), forces[M] * along])
    by_member = np.add.reduceat(total, free.first[:-1], axis=2) / np.stack([ea, ei, ei])[:, None]
    return np.asarray(by_member.transpose(2, 0, 1))


def _free_end_forces(free: Diagrams, axes: Floats) -> Floats:
    """What the joints give to each simple beam: [member, end displacement, case]."""
    cos, sin, last = axes[:, 0], axes[:, 1], free.first[1:] - 1
    start, end = free.terms[Q][:, free.first[:-1], 0], evaluate(free.terms[:, :, last], free.lengths[last])
    at_end = [-end[N] * cos + end[Q] * sin, -end[N] * sin - end[Q] * cos]
    return np.array([-start * sin, start * cos, 0 * start, *at_end, 0 * start]).transpose(2, 0, 1)


def _diagrams(free: Diagrams, basic: Floats, spans: Floats) -> Diagrams:
    counts = np.diff(free.first)
    thrust, start, end = np.repeat(basic, counts, axis=0).transpose(1, 2, 0)
    shear = (end - start) / np.repeat(spans, counts)
    terms = free.terms.copy()
    terms[..., 0] += np.stack([thrust, shear, start + shear * free.starts])
    terms[M, ..., 1] += shear
    return Diagrams(free.first, free.starts, free.lengths, terms)


def _restraints(frame: Frame, ends: Indices, hinges: Floats, at_nodes: Floats) -> tuple[Indices, Indices]:
    """The held freedoms, and the unknown ones. A joint whose members are all hinged has no rotation."""
    held = np.array([RESTRAINTS.get(frame.supports.get(node, ""), (False,) * 3) for node in frame.nodes])
    unknown = ~held
    pins = np.bincount(ends[hinges == 0], minlength=len(held)) == 0
    for node in np.flatnonzero(pins & unknown[:, 2] & at_nodes[:, 2].any(axis=1)):
        raise InputError("loads", msg("frame.error.moment_on_pin", node=list(frame.nodes)[node]))
    unknown[pins, 2] = False
    return np.flatnonzero(held), np.flatnonzero(unknown)


def solve(
    frame: Frame,
    sizes: Sequence[tuple[float, float]],
    modulus: float,
    groups: Mapping[str, str] | None = None,
) -> Solution:
    """All load cases from one factorisation. `sizes` is each member's (b, t). The frame must be stable."""
    number = {name: at for at, name in enumerate(frame.nodes)}
    points = np.array(list(frame.nodes.values()), dtype=float)
    ends = np.array([(number[member.start], number[member.end]) for member in frame.members])
    hinges = np.array([member.hinges for member in frame.members], dtype=float)
    chords = points[ends[:, 1]] - points[ends[:, 0]]
    spans = np.hypot(*chords.T)
    axes = np.column_stack([chords / spans[:, None], spans])
    b, t = np.array(sizes, dtype=float).T
    ea, ei = modulus * b * t, modulus * b * t**3 / 12
    loading = load_up(frame, b * t, axes, groups)
    held, unknown = _restraints(frame, ends, hinges, loading.at_nodes)

    freedoms = (3 * ends[:, :, None] + np.arange(3)).reshape(-1, 6)
    place = np.full(3 * len(points), -1)
    place[unknown] = np.arange(len(unknown))
    strain, stiffness = _compatibility(axes), _basic_stiffness(hinges, ea / spans, ei / spans)
    spread = strain.transpose(0, 2, 1)
    inverse = factorise(spread @ stiffness @ strain, place[freedoms], len(unknown))

    applied = loading.at_nodes.reshape(len(place), -1)
    free_ends = _free_end_forces(loading.free, axes)
    basic = -stiffness @ _free_deformations(loading.free, spans, ea, ei)
    moved = np.zeros_like(applied)
    as_force = np.tile([1, 1, 1 / frame.extent()], len(points))[:, None]
    # The forces are corrected until the joints balance, which keeps even a beam cut in thousands exact.
    for _ in range(MAX_REFINEMENTS):
        end_forces = spread @ basic + free_ends
        excess = -applied
        np.add.at(excess, freedoms, end_forces)
        largest = np.abs(end_forces * as_force[freedoms]).max(axis=(0, 1))
        if (np.abs(excess * as_force)[unknown] <= BALANCED * largest).all():
            break
        step = np.zeros_like(applied)
        step[unknown] = inverse(-excess[unknown])
        moved += step
        basic += stiffness @ (strain @ step[freedoms])
    else:
        raise SolverError("the joints of the frame did not come into balance")
    reactions = np.zeros_like(applied)
    reactions[held] = excess[held]
    by_node = reactions.reshape(loading.at_nodes.shape)
    return Solution(
        loading.cases,
        _diagrams(loading.free, basic, spans),
        by_node,
        moved.reshape(by_node.shape),
        loading.resultant,
        about_first_node(frame, by_node),
    )
