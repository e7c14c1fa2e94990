"""Finds a mechanism from the geometry alone, so that neither the loads nor the stiffnesses can hide one.

Rigidly joined members are one body with three freedoms. A joint at which every member is hinged is a
point with two. Hinges, links and supports constrain them; a motion that strains none is a mechanism.
"""

from collections.abc import Hashable, Iterable
from typing import TypeVar

import numpy as np

from ecpcore.errors import InputError
from ecpcore.frames.analysis.linear import factorise
from ecpcore.frames.model import RESTRAINTS, Frame, Point
from ecpcore.words import msg

# A motion that strains the constraints by less than this share of itself is free.
FREE = 1e-7
Key = TypeVar("Key", bound=Hashable)
Terms = list[tuple[int, float]]


def connected(keys: Iterable[Key], pairs: Iterable[tuple[Key, Key]]) -> dict[Key, Key]:
    """Each key's group, named by one of the keys in it."""
    parent = {key: key for key in keys}

    def root(key: Key) -> Key:
        while parent[key] != key:
            parent[key] = parent[parent[key]]
            key = parent[key]
        return key

    for first, second in pairs:
        parent[root(second)] = root(first)
    return {key: root(key) for key in parent}


class _Bodies:
    def __init__(self, frame: Frame) -> None:
        self.frame, self.reach = frame, frame.extent()
        self.body = connected(frame.nodes, ((m.start, m.end) for m in frame.members if not any(m.hinges)))
        self.turning = {
            self.body[node]
            for member in frame.members
            for node, hinged in zip((member.start, member.end), member.hinges, strict=True)
            if not hinged
        }
        self.first: dict[str, int] = {}
        self.size = 0
        for body in dict.fromkeys(self.body.values()):
            self.first[body] = self.size
            self.size += 3 if body in self.turning else 2

    def motion(self, owner: str, node: str, along: Point) -> Terms:
        """How far the point at `node` moves `along` a direction, when carried by the body of `owner`."""
        body = self.body[owner]
        (x, y), (x0, y0), first = self.frame.nodes[node], self.frame.nodes[body], self.first[body]
        turn = (along[1] * (x - x0) - along[0] * (y - y0)) / self.reach
        spin = (first + 2, turn) if body in self.turning else (first, 0.0)
        return [(first, along[0]), (first + 1, along[1]), spin]

    def constraints(self) -> list[Terms]:
        frame, nothing = self.frame, [(0, 0.0)] * 3
        rows = []
        for member in frame.members:
            start, end = member.start, member.end
            if self.body[start] == self.body[end]:
                continue
            if all(member.hinges):
                (x0, y0), (x1, y1), length = frame.nodes[start], frame.nodes[end], frame.length(member)
                x, y = (x1 - x0) / length, (y1 - y0) / length
                rows.append(self.motion(start, start, (x, y)) + self.motion(end, end, (-x, -y)))
            else:
                held, pin = (end, start) if member.hinges[0] else (start, end)
                for x, y in ((1, 0), (0, 1)):
                    rows.append(self.motion(held, pin, (x, y)) + self.motion(pin, pin, (-x, -y)))
        for node, kind in frame.supports.items():
            holds_x, _, holds_turn = RESTRAINTS[kind]
            rows.append(self.motion(node, node, (0, 1)) + nothing)
            if holds_x:
                rows.append(self.motion(node, node, (1, 0)) + nothing)
            if holds_turn and self.body[node] in self.turning:
                rows.append([(self.first[self.body[node]] + 2, 1.0), (0, 0.0), (0, 0.0), *nothing])
        return rows


def refuse_mechanism(frame: Frame) -> None:
    bodies = _Bodies(frame)
    terms = np.array(bodies.constraints())
    places, weights = terms[..., 0].astype(np.intp), terms[..., 1]
    # Rounding must not pass for a constraint once the matrix is scaled.
    weights[np.abs(weights) < FREE] = 0.0
    solve = factorise(weights[:, :, None] * weights[:, None, :], places, bodies.size, shift=1e-14)
    # Inverse iteration, from a start with no symmetry, turns towards the least constrained motion.
    mode = np.sin(np.arange(1.0, bodies.size + 1) ** 2)
    for _ in range(4):
        mode = solve(mode[:, None])[:, 0]
        mode /= np.linalg.norm(mode)
    if np.linalg.norm((weights * mode[places]).sum(axis=1)) > FREE:
        return

    def travel(node: str) -> float:
        motions = (bodies.motion(node, node, along) for along in ((1, 0), (0, 1)))
        return round(sum(float(sum(mode[at] * weight for at, weight in row)) ** 2 for row in motions), 9)

    raise InputError("supports", msg("frame.error.mechanism", node=max(frame.nodes, key=travel)))
