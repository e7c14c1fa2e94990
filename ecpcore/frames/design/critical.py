"""Finds an element's critical sections on its force diagrams."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ecpcore.frames.analysis.diagrams import Diagram, M, N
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


@dataclass(frozen=True)
class Critical:
    """`region` is the unbroken length over which this face is in tension."""

    station: float
    moment: float
    force: float
    region: tuple[float, float]

    @property
    def side(self) -> Side:
        return Side.pulled_by(self.moment)


def _middle_of_the_peak(tension: Floats) -> int:
    level = np.flatnonzero(tension > tension.max() * (1 - _LEVEL))
    return int(level[len(level) // 2])


def _of_face(side: Side, stations: Floats, forces: Floats, least_moment: float) -> Iterator[Critical]:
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
                yield Critical(
                    float(stations[index]), float(envelope[M, index]), float(envelope[N, index]), region
                )


def _axial_only(forces: Floats, length: float) -> list[Critical]:
    push, pull = max(float(forces[N].max()), 0.0), min(float(forces[N].min()), 0.0)
    kept = [force for force in (push, pull) if abs(force) > NO_FORCE] or [0.0]
    return [Critical(station=length / 2, moment=0.0, force=force, region=(0.0, length)) for force in kept]


def critical_sections(diagram: Diagram) -> list[Critical]:
    """The ends and the peaks of each face's tension. With no moment, the largest push and pull."""
    keys = diagram.key_stations()
    length = float(keys[-1])
    stations = np.union1d(keys, np.linspace(0, length, _STATIONS))
    forces = on_both_sides(diagram, stations)
    least_moment = max(NO_MOMENT, _MINOR_PEAK * float(np.abs(forces[M]).max()))
    found = [critical for side in Side for critical in _of_face(side, stations, forces, least_moment)]
    found = found or _axial_only(forces, length)
    return sorted(found, key=lambda critical: (critical.station, critical.moment, critical.force))
