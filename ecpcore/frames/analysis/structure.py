"""A frame that is known to stand, ready to be analysed with any sizes."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.frames.analysis.envelope import FACTORS, MAX_PATTERN_GROUPS, Analysis, combine
from ecpcore.frames.analysis.loading import load_case
from ecpcore.frames.analysis.stability import refuse_mechanism
from ecpcore.frames.analysis.stiffness import solve
from ecpcore.frames.model import Frame
from ecpcore.rules.materials import CONCRETE_MODULUS
from ecpcore.words import msg

MAX_PATTERN_MEMBERS = 200


@dataclass(frozen=True)
class Structure:
    """With `groups` (member → group, by default its own), the live load is patterned group by group."""

    frame: Frame
    fcu: float
    groups: Mapping[str, str] | None = None
    least_dead: float = FACTORS["dead"]

    def __post_init__(self) -> None:
        if self.groups is not None:
            count = len({load_case(load, self.groups) for load in self.frame.loads if load.case == "live"})
            if count > MAX_PATTERN_GROUPS or len(self.frame.members) > MAX_PATTERN_MEMBERS:
                limits = {"groups": MAX_PATTERN_GROUPS, "members": MAX_PATTERN_MEMBERS}
                raise InputError("pattern", msg("frame.error.pattern", **limits))
        refuse_mechanism(self.frame)

    def analyse(self, sizes: Sequence[tuple[float, float]]) -> Analysis:
        # It changes only the displacements, since every member has the same concrete.
        modulus = CONCRETE_MODULUS.value * math.sqrt(self.fcu)
        return combine(solve(self.frame, sizes, modulus, self.groups), self.least_dead)
