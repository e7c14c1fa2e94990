"""The stiffness method, in each member's three basic forces: its thrust and its two end moments."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.errors import InputError, SolverError
from ecpcore.frames.analysis.cases import Cases
from ecpcore.frames.analysis.diagrams import TERMS, Diagrams, M, N, Q
from ecpcore.frames.analysis.linear import Floats, Indices, factorise
from ecpcore.frames.analysis.loading import load_up
from ecpcore.frames.analysis.members import Profile, Strains
from ecpcore.frames.model import RESTRAINTS, Frame
from ecpcore.words import msg

MAX_REFINEMENTS = 30
# What may be left out of balance at a joint, as a share of the largest force.
BALANCED = 1e-10


@dataclass(frozen=True)
class Solution:
    """Each load case on its own. Joint values are [node, direction, case]."""

    diagrams: Diagrams
    reactions: Floats
    displacements: Floats


def _compatibility(axes: Floats) -> Floats:
    """From a member's six end displacements to its shortening and its two end rotations."""
    cos, sin, length = axes.T
    zero, one, x, y = 0 * cos, 0 * cos + 1, sin / length, cos / length
    rows = [[cos, sin, zero, -cos, -sin, zero], [x, -y, -one, -x, y, zero], [-x, y, zero, x, -y, one]]
    return np.array(rows).transpose(2, 0, 1)


def _basic_stiffness(hinges: Floats, flexibility: Floats) -> Floats:
    """The inverse of each member's flexibility. A hinged end is left out of it."""
    axial, at_start, cross, at_end = flexibility
    holds_start, holds_end = 1 - hinges.T
    cross = cross * holds_start * holds_end
    determinant = at_start * at_end - cross**2
    stiffness = np.zeros((len(axial), 3, 3))
    stiffness[:, 0, 0] = 1 / axial
    stiffness[:, 1, 1] = holds_start * at_end / determinant
    stiffness[:, 2, 2] = holds_end * at_start / determinant
    stiffness[:, 1, 2] = stiffness[:, 2, 1] = -cross / determinant
    return stiffness


def _free_end_forces(free: Diagrams, axes: Floats) -> Floats:
    """What the joints give to each simple beam: [member, end displacement, case]."""
    cos, sin, (start, end) = axes[:, 0], axes[:, 1], free.at_ends()
    at_start = [-start[Q] * sin, start[Q] * cos, 0 * start[Q]]
    at_end = [-end[N] * cos + end[Q] * sin, -end[N] * sin - end[Q] * cos, 0 * end[Q]]
    return np.array([*at_start, *at_end]).transpose(2, 0, 1)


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


class Solver:
    """One factorisation, and from it the `solution` of all load cases. The frame must be stable."""

    def __init__(self, frame: Frame, cases: Cases, profiles: Sequence[Profile], modulus: float) -> None:
        self.frame, self.profiles, self.modulus = frame, profiles, modulus
        number = {name: at for at, name in enumerate(frame.nodes)}
        points = np.array(list(frame.nodes.values()), dtype=float)
        self.ends = np.array([(number[member.start], number[member.end]) for member in frame.members])
        chords = points[self.ends[:, 1]] - points[self.ends[:, 0]]
        spans = np.hypot(*chords.T)
        self.axes = np.column_stack([chords / spans[:, None], spans])
        self.loading = load_up(frame, cases, profiles, self.axes)
        self.strains = Strains(self.loading.free, spans, profiles, modulus)

        hinges = np.array([member.hinges for member in frame.members], dtype=float)
        self._held, self._unknown = _restraints(frame, self.ends, hinges, self.loading.at_nodes)
        self._freedoms = (3 * self.ends[:, :, None] + np.arange(3)).reshape(-1, 6)
        self._as_force = np.tile([1, 1, 1 / frame.extent()], len(points))[:, None]
        place = np.full(3 * len(points), -1)
        place[self._unknown] = np.arange(len(self._unknown))
        self._strain = _compatibility(self.axes)
        self._spread = self._strain.transpose(0, 2, 1)
        self._stiffness = _basic_stiffness(hinges, self.strains.flexibility())
        blocks = self._spread @ self._stiffness @ self._strain
        self._inverse = factorise(blocks, place[self._freedoms], len(self._unknown))

        free = self.loading.free
        self.solution = self.respond(free, self.loading.at_nodes, _free_end_forces(free, self.axes))

    def _locked_forces(self, free: Diagrams) -> Floats:
        """[member, basic force, case], with no joint moving."""
        strains = self.strains
        rotations = (strains.bending(free.terms, shape) for shape in (1 - strains.along, strains.along))
        return -self._stiffness @ np.array([strains.shortening(free.terms), *rotations]).transpose(2, 0, 1)

    def respond(self, free: Diagrams, at_nodes: Floats, free_ends: Floats | float = 0.0) -> Solution:
        """To loads at the joints, and to simple beams' diagrams with the end forces that hold those up."""
        applied, freedoms, unknown = at_nodes.reshape(len(self._as_force), -1), self._freedoms, self._unknown
        basic, moved, largest = self._locked_forces(free), np.zeros_like(applied), np.zeros(applied.shape[1])
        # The forces are corrected until the joints balance, which keeps even a beam cut in thousands exact.
        for _ in range(MAX_REFINEMENTS):
            end_forces = self._spread @ basic + free_ends
            excess = -applied
            np.add.at(excess, freedoms, end_forces)
            largest = np.maximum(largest, np.abs(end_forces * self._as_force[freedoms]).max(axis=(0, 1)))
            if (np.abs(excess * self._as_force)[unknown] <= BALANCED * largest).all():
                break
            step = np.zeros_like(applied)
            step[unknown] = self._inverse(-excess[unknown])
            moved += step
            basic += self._stiffness @ (self._strain @ step[freedoms])
        else:
            raise SolverError("the joints of the frame did not come into balance")
        reactions = np.zeros_like(applied)
        reactions[self._held] = excess[self._held]
        diagrams = _diagrams(free, basic, self.axes[:, 2])
        return Solution(diagrams, reactions.reshape(at_nodes.shape), moved.reshape(at_nodes.shape))

    def under_node_loads(self, at_nodes: Floats) -> Solution:
        pieces = self.loading.free
        unloaded = np.zeros((3, at_nodes.shape[2], len(pieces.starts), TERMS))
        return self.respond(replace(pieces, terms=unloaded), at_nodes)
