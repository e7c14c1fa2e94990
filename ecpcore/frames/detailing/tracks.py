"""Tracks: faces along which bars run on without a break.

Bars continue round a convex corner and along flush faces. They never follow a re-entrant corner, where a
bar in tension would burst the cover: a track ends there, and its bars cross the next one's.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise, permutations

from ecpcore.drawing.plane import meeting, simplified
from ecpcore.frames.analysis.diagrams import Diagram, M
from ecpcore.frames.analysis.stability import connected
from ecpcore.frames.detailing.bodies import Body, Face, find_corners
from ecpcore.frames.detailing.forces import NO_MOMENT
from ecpcore.frames.elements import Element, End, Side, tips_by_node

# A bar that passes through a joint stops no nearer to it than this.
_CLEAR_OF_A_JOINT = 100.0
# Lines whose ends are this near, in mm, already meet.
_TOUCHING = 1.0


@dataclass(frozen=True, eq=False)
class Track:
    """A place on it is a distance along the centre lines. A ring lists its first face again at the end."""

    faces: tuple[Face, ...]

    @property
    def is_ring(self) -> bool:
        return len(self.faces) > 1 and self.faces[0] == self.faces[-1]

    @cached_property
    def starts(self) -> list[float]:
        """The place of each node."""
        return [0.0, *accumulate(face.element.length for face in self.faces)]

    @property
    def extent(self) -> tuple[float, float]:
        """From its first node to its last. A ring is cut open in the middle of its first face."""
        margin = self.faces[0].element.length / 2 if self.is_ring else 0.0
        return margin, self.starts[-1] - margin

    @property
    def limits(self) -> tuple[float, float]:
        """The faces of the joints or supports at its two ends."""
        (first, _), (_, last) = self.clear(0), self.clear(len(self.faces) - 1)
        return first, last

    def face_at(self, end: End) -> tuple[Face, End]:
        """The face at one end of the track, and which end of its element that is."""
        if end == End.START:
            return self.faces[0], self.faces[0].entry
        return self.faces[-1], self.faces[-1].exit

    def place(self, index: int, station: float) -> float:
        face = self.faces[index]
        return self.starts[index] + face.element.from_end(face.entry, station)

    @cached_property
    def _clears(self) -> list[list[float]]:
        return [
            sorted(self.place(at, station) for station in face.body.clear)
            for at, face in enumerate(self.faces)
        ]

    def clear(self, index: int) -> tuple[float, float]:
        low, high = self._clears[index]
        return low, high

    def outside_joints(self, low: float, high: float) -> tuple[float, float]:
        """A stretch made long enough that neither end is in a joint that the track passes through."""
        for (_, enters), (leaves, _) in pairwise(self._clears):
            before, after = enters - _CLEAR_OF_A_JOINT, leaves + _CLEAR_OF_A_JOINT
            if before < low < after:
                low = before
            if before < high < after:
                high = after
        return low, high

    def covered(self, low: float, high: float) -> list[int]:
        """The indices of the faces that a stretch runs along."""
        spans = enumerate(pairwise(self.starts))
        return [index for index, (start, end) in spans if start < high and end > low]

    def elements(self, low: float, high: float) -> list[Element]:
        return [self.faces[index].element for index in self.covered(low, high)]

    def _point(self, index: int, place: float, inset: float) -> complex:
        face = self.faces[index]
        station = face.element.from_end(face.entry, place - self.starts[index])
        return face.body.on_face(face.side, station, inset)

    def path(self, low: float, high: float, inset: float) -> list[complex]:
        """The line of a bar `inset` within the faces, with a bend at each corner."""
        covered = self.covered(low, high)
        points = [self._point(covered[0], low, inset)]
        for before, after in pairwise(self.faces[index].line(inset) for index in covered):
            bend = meeting(before, after)
            if bend is not None and abs(before[End.FINISH] - after[End.START]) >= _TOUCHING:
                points.append(bend)
        return simplified([*points, self._point(covered[-1], high, inset)])


def families(tracks: Sequence[Track]) -> dict[Element, tuple[Element, ...]]:
    """For each element, all that share bars with it, however far on, and itself."""
    sharing = [(track.faces[0].element, face.element) for track in tracks for face in track.faces]
    heads = connected(dict.fromkeys(element for _, element in sharing), sharing)
    members: dict[Element, tuple[Element, ...]] = {}
    for element, head in heads.items():
        members[head] = (*members.get(head, ()), element)
    return {element: members[head] for element, head in heads.items()}


def _stops_at_the_support(face: Face, diagram: Diagram) -> bool:
    """A beam's bottom bars do, unless it sags there."""
    if not face.element.is_beam or face.side == Side.TOP:
        return False
    moments = diagram.at([face.element.station_at(face.exit)])[M]
    return bool(face.side.pulling(moments).max() <= NO_MOMENT)


def _continuations(
    bodies: Mapping[Element, Body], diagrams: Mapping[Element, Diagram]
) -> Iterator[tuple[Face, Face]]:
    """Each pair of faces that one bar could follow: flush ones first, then those round a convex corner."""
    for tips in tips_by_node(bodies).values():
        for first, second in permutations(tips, 2):
            before = Face.arriving(bodies[first.element], first.end)
            after = Face.leaving(bodies[second.element], second.end)
            if before.continues_into(after) and not _stops_at_the_support(before, diagrams[first.element]):
                yield before, after
    for corner in find_corners(bodies):
        if corner.is_convex and corner.point is not None:
            yield corner.before, corner.after


def _passes_moment(element: Element, end: End, supports: Mapping[str, str]) -> bool:
    """To the next element. A hinge does not, and a fixed support takes it for itself."""
    return not element.pinned[end] and supports.get(element.nodes[end]) != "fixed"


def _follow(first: Face, onward: Mapping[Face, Face]) -> Track:
    faces = [first]
    while faces[-1] in onward:
        faces.append(onward[faces[-1]])
        if faces[-1] == first:
            break
    return Track(tuple(faces))


def find_tracks(
    bodies: Mapping[Element, Body], diagrams: Mapping[Element, Diagram], supports: Mapping[str, str]
) -> list[Track]:
    """Every face is on exactly one."""
    onward: dict[Face, Face] = {}
    followers = set[Face]()
    for before, after in _continuations(bodies, diagrams):
        is_taken = before in onward or after in followers
        ends = ((before.element, before.exit), (after.element, after.entry))
        if not is_taken and all(_passes_moment(element, end, supports) for element, end in ends):
            onward[before] = after
            followers.add(after)
    faces = [Face(body, side) for body in bodies.values() for side in Side]
    tracks, seen = [], set[Face]()
    # Open tracks first; the faces that are left make rings.
    for face in sorted(faces, key=lambda face: face in followers):
        if face not in seen:
            track = _follow(face, onward)
            seen.update(track.faces)
            tracks.append(track)
    return tracks
