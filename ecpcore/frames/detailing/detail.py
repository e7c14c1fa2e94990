"""A frame's finished reinforcement."""

from dataclasses import dataclass

from ecpcore.bars.layout import Layout
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.reinforce import Reinforcement
from ecpcore.frames.detailing.steel import Demand
from ecpcore.frames.detailing.stirrups import Zone
from ecpcore.frames.elements import Element


@dataclass(frozen=True)
class Detail:
    """`layouts` follow the critical sections, and are None where the bars do not fit."""

    concrete: Concrete
    steel: Reinforcement
    layouts: list[Layout | None]
    zones: dict[Element, list[Zone]]
    pads: list[str]

    def demand(self, element: Element) -> Demand:
        return self.steel.proofs[element].cuts.demand
