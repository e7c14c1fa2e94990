"""The choices that a whole design shares."""

from collections.abc import Mapping
from dataclasses import dataclass, field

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
    column_ratio: float = COLUMN_TO_GIRDER.value
    taper: str = "auto"
    hinge: str = "dowels"
    braced: bool = False
    held_every: float | None = None
    curtailment: Curtailment | None = None

    def web(self, b: float) -> Shear:
        """A shear problem that still lacks its force and its depth."""
        materials = self.materials
        return Shear(
            materials.edition, 0.0, b, 0.0, materials.fcu, self.fy_stirrup, clear_cover=self.clear_cover
        )
