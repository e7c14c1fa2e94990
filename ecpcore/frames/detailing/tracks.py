"""Tracks: faces along which bars run on without a break.

Bars continue round a convex corner and along flush faces. They never follow a re-entrant corner, where a
bar in tension would burst the cover: a track ends there, and its bars cross the next one's.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from itertools import accumulate, pairwise

from ecpcore.drawing.plane import meeting, simplified
from ecpcore.frames.detailing.bodies import Body, Face, find_corners
from ecpcore.frames.elements import SIDES, Element, tips_by_node


@dataclass(frozen=True)
class Track:
    """A place on it is a distance along the centre lines. A ring lists its first face again at the end."""

    faces: tuple[Face, ...]

    @property
    def is_ring(self) -> bool:
        return len(self.faces) > 1 and self.faces[0] == self.faces[-1]

    @property
    def starts(self) -> list[float]:
        """The place of each node."""
        return [0.0, *accumulate(face.body.element.length for face in self.faces)]

    def place(self, index: int, station: float) -> float:
        face = self.faces[index]
        return self.starts[index] + face.body.element.from_end(1 - face.exit, station)

    def clear(self, index: int) -> tuple[float, float]:
        low, high = sorted(self.place(index, station) for station in self.faces[index].body.clear)
        return low, high

    @property
    def limits(self) -> tuple[float, float]:
        return self.clear(0)[0], self.clear(len(self.faces) - 1)[1]

    def outside_joints(self, low: float, high: float) -> tuple[float, float]:
        """A stretch made long enough that neither end is in a joint that the track passes through."""
        for index in range(len(self.faces) - 1):
            before, after = self.clear(index)[1] - 100, self.clear(index + 1)[0] + 100
            low, high = before if before < low < after else low, after if before < high < after else high
        return low, high

    def covered(self, low: float, high: float) -> list[int]:
        return [at for at, (start, end) in enumerate(pairwise(self.starts)) if start < high and end > low]

    def path(self, low: float, high: float, inset: float) -> list[complex]:
        def point(index: int, place: float) -> complex:
            face = self.faces[index]
            station = face.body.element.from_end(1 - face.exit, place - self.starts[index])
            return face.body.on_face(face.side, station, inset)

        covered = self.covered(low, high)
        lines = [self.faces[index].line(inset) for index in covered]
        bends = (None if abs(a[1] - b[0]) < 1 else meeting(a, b) for a, b in pairwise(lines))
        inner = [bend for bend in bends if bend is not None]
        return simplified([point(covered[0], low), *inner, point(covered[-1], high)])


def _is_rigid(face: Face, end: int, supports: Mapping[str, str]) -> bool:
    element = face.body.element
    return not element.pinned[end] and supports.get(element.nodes[end]) != "fixed"


def find_tracks(
    bodies: Mapping[Element, Body], supports: Mapping[str, str], in_tension: Callable[[Face, int], bool]
) -> list[Track]:
    """`in_tension` tells whether a face ever is, at one of its ends."""
    pairs = []
    for tips in tips_by_node(list(bodies)).values():
        for first, arriving in tips:
            for second, leaving in tips:
                before, after = Face(bodies[first], 2 * arriving - 1), Face(bodies[second], 1 - 2 * leaving)
                # A beam's bottom bars stop at a support, unless it sags there.
                wanted = not (first.is_beam and before.side < 0) or in_tension(before, arriving)
                if first is not second and wanted and before.continues_into(after):
                    pairs.append((before, after))
    pairs += [(c.before, c.after) for c in find_corners(bodies) if c.is_convex and c.point is not None]
    onward: dict[Face, Face] = {}
    for before, after in pairs:
        rigid = _is_rigid(before, before.exit, supports) and _is_rigid(after, 1 - after.exit, supports)
        if rigid and before not in onward and after not in onward.values():
            onward[before] = after
    faces = [Face(body, side) for body in bodies.values() for side in SIDES]
    tracks, seen = [], set()
    # Open tracks first; the faces that are left make rings.
    for face in sorted(faces, key=lambda face: face in onward.values()):
        if face not in seen:
            chain = [face]
            while chain[-1] in onward and (len(chain) == 1 or chain[-1] != face):
                chain.append(onward[chain[-1]])
            seen.update(chain)
            tracks.append(Track(tuple(chain)))
    return tracks
