"""Reading an element's force diagrams for its steel."""

import numpy as np

from ecpcore.frames.analysis.diagrams import Diagram, N
from ecpcore.frames.analysis.linear import Floats

# Below these a force is rounding error: 0.01 kN and 0.01 kN·m.
NO_FORCE = 10.0
NO_MOMENT = 1e4


def on_both_sides(diagram: Diagram, stations: Floats) -> Floats:
    """[force, combination, station], where a point load's two sides count as combinations of their own."""
    if len(diagram.starts) == 1:
        return diagram.at(stations)
    return np.concatenate([diagram.at(stations), diagram.at(stations, before=True)], axis=1)


def axial_tension(forces: Floats) -> Floats:
    """Zero where there is compression."""
    return np.asarray(np.maximum(-forces[N], 0))
