"""Finds an element's critical sections on its force diagrams."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.frames.analysis.diagrams import Diagram, Loading, M, N
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.detailing.forces import NO_FORCE, NO_MOMENT, on_both_sides
from ecpcore.frames.elements import Side

# A smaller share of an element's largest moment makes no section of its own. The proof still covers it.
_MINOR_PEAK = 0.02
# Besides the loads and peaks, this many stations find where each face's tension ends.
_STATIONS = 41
# Of two combinations with one moment, that with the less compression needs the more steel. An arm, in mm.
_TIE_BREAK = 1e-3
# Moments within this share of a peak are level with it.
_LEVEL = 1e-9
_MORE_THRUST = 1.1


@dataclass(frozen=True)
class Critical:
    """`region` is the unbroken length over which this face is in tension."""

    station: float
    moment: float
    force: float
    region: tuple[float, float]
    loading: Loading

    @property
    def side(self) -> Side:
        return Side.pulled_by(self.moment)


def _middle_of_the_peak(tension: Floats) -> int:
    level = np.flatnonzero(tension > tension.max() * (1 - _LEVEL))
    return int(level[len(level) // 2])


def _at(
    diagram: Diagram, forces: Floats, combination: int, station: float, region: tuple[float, float]
) -> Critical:
    """`forces` is [force, combination] at that station, with a point load's two sides in turn."""
    loading = diagram.loadings[combination % len(diagram.loadings)]
    return Critical(station, float(forces[M, combination]), float(forces[N, combination]), region, loading)


def _of_face(
    diagram: Diagram, side: Side, stations: Floats, forces: Floats, least_moment: float
) -> Iterator[Critical]:
    """In each length of tension: its peak, and the element's ends if it reaches them."""
    worst = (side.pulling(forces[M]) - _TIE_BREAK * forces[N]).argmax(axis=0)
    envelope = forces[:, worst, np.arange(len(stations))]
    tension, last = side.pulling(envelope[M]), len(stations) - 1
    changes = np.flatnonzero(np.diff(tension > NO_MOMENT, prepend=False, append=False))
    for first, after in changes.reshape(-1, 2).tolist():
        region = float(stations[max(first - 1, 0)]), float(stations[min(after, last)])
        peak = first + _middle_of_the_peak(tension[first:after])
        element_ends = {0, last} & {first, after - 1}
        for index in {peak, *element_ends}:
            if tension[index] > least_moment:
                yield _at(diagram, forces[..., index], int(worst[index]), float(stations[index]), region)


def _axial_only(diagram: Diagram, forces: Floats) -> list[Critical]:
    def section(force: float, combination: int) -> Critical:
        loading = diagram.loadings[combination % len(diagram.loadings)]
        return Critical(
            diagram.length / 2, moment=0.0, force=force, region=(0.0, diagram.length), loading=loading
        )

    pushes, pulls = forces[N].max(axis=1), forces[N].min(axis=1)
    found = []
    if pushes.max() > NO_FORCE:
        found.append(section(float(pushes.max()), int(pushes.argmax())))
    if pulls.min() < -NO_FORCE:
        found.append(section(float(pulls.min()), int(pulls.argmin())))
    return found or [section(0.0, 0)]


def most_compressed(diagram: Diagram, criticals: list[Critical]) -> Critical | None:
    """A column's end under its greatest thrust, if that is well above those of its other sections."""
    stations = [0.0, diagram.length]
    forces = diagram.at(stations)
    combination = int(forces[N].max(axis=1).argmax())
    end = int(np.abs(forces[M, combination]).argmax())
    critical = _at(diagram, forces[..., end], combination, stations[end], region=(0.0, diagram.length))
    if critical.force <= _MORE_THRUST * max(other.force for other in criticals):
        return None
    return critical if abs(critical.moment) > NO_MOMENT else replace(critical, moment=0.0)


def critical_sections(diagram: Diagram) -> list[Critical]:
    """The ends and the peaks of each face's tension. With no moment, the largest push and pull."""
    keys = diagram.key_stations()
    length = float(keys[-1])
    stations = np.union1d(keys, np.linspace(0, length, _STATIONS))
    forces = on_both_sides(diagram, stations)
    least_moment = max(NO_MOMENT, _MINOR_PEAK * float(np.abs(forces[M]).max()))
    found = [
        critical for side in Side for critical in _of_face(diagram, side, stations, forces, least_moment)
    ]
    found = found or _axial_only(diagram, forces)
    return sorted(found, key=lambda critical: (critical.station, critical.moment, critical.force))
