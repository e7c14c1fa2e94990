"""The choices that a whole design shares."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ecpcore.bars.layout import Detailing
from ecpcore.frames.elements import Element
from ecpcore.rules.frames import COLUMN_TO_GIRDER
from ecpcore.rules.materials import Materials
from ecpcore.rules.reinforcement import CLEAR_COVER, MIN_MAIN_BAR
from ecpcore.sections.stirrups import Shear


@dataclass(frozen=True)
class Curtailment:
    """The empirical rule, as shares of the clear span: (at an end support, at an inner one)."""

    top: tuple[float, float]
    bottom: tuple[float, float]


@dataclass(frozen=True)
class Settings:
    """`slab` is its thickness and `spacing` that of the frames or beams. `bearings` is a support's width.

    `curtailment` makes it a continuous beam: one depth throughout, set by the largest hogging moment.
    """

    materials: Materials
    fy_stirrup: float
    clear_cover: float = CLEAR_COVER.value
    bar_dia: float | None = None
    slab: float | None = None
    spacing: float | None = None
    flange_shape: str = "T"
    hanger: float = MIN_MAIN_BAR.value
    bearings: Mapping[str, float] = field(default_factory=dict)
    aggregate: float | None = None
    column_ratio: float = COLUMN_TO_GIRDER.value
    taper: str = "auto"
    hinge: str = "dowels"
    braced: bool = False
    held_every: float | None = None
    curtailment: Curtailment | None = None

    def detailing(self, element: Element) -> Detailing:
        edition = self.materials.edition
        return Detailing(edition, not element.is_beam, self.clear_cover, aggregate=self.aggregate)

    def shear_at(self, element: Element, force: float, d: float, t: float) -> Shear:
        return Shear(
            self.materials.edition,
            force,
            element.b,
            d,
            self.materials.fcu,
            self.fy_stirrup,
            clear_cover=self.clear_cover,
            t=t,
            slab=self.slab if element.is_beam else None,
            is_beam=element.is_beam,
        )
