"""Each storey's sway over its height, under working loads."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ecpcore.frames.analysis.stiffness import Solution
from ecpcore.frames.analysis.structure import Structure
from ecpcore.frames.storeys import Storey


class Drift(NamedTuple):
    storey: Storey
    ratio: float


def find_drifts(structure: Structure, solution: Solution, storeys: Sequence[Storey]) -> list[Drift]:
    """Under the worst wind alone, at the column that leans most. With no wind, their mean under D + L."""
    sideways = dict(zip(structure.frame.nodes, solution.displacements[:, 0], strict=True))
    is_wind = [case.kind == "wind" for case in structure.cases.listed]
    gravity = structure.working(solution).all_on
    drifts = []
    for storey in storeys:
        leans = np.array([(sideways[one.head.node] - sideways[one.foot.node]) / one.height for one in storey])
        ratio = np.abs(leans[:, is_wind]).max() if any(is_wind) else abs((leans @ gravity).mean())
        drifts.append(Drift(storey, round(float(ratio), 12)))
    return drifts
