"""What the engineer has chosen for a member, whatever its size and its load."""

from dataclasses import dataclass

from ecpcore.bars.layout import Detailing
from ecpcore.errors import InputError
from ecpcore.rules.materials import Materials
from ecpcore.rules.reinforcement import CLEAR_COVER, MIN_MAIN_BAR, MIN_STIRRUP
from ecpcore.words import msg


@dataclass(frozen=True)
class Buckling:
    """`height` is the clear one. `top` and `bottom` are the end conditions, from 1 (stiff) to 4 (free)."""

    height: float
    is_braced: bool
    top: int
    bottom: int


@dataclass(frozen=True)
class Brief:
    """`cover` is to the steel's centre. `far_mx` and `far_my` are the moments at a column's other end."""

    materials: Materials
    clear_cover: float = CLEAR_COVER.value
    stirrup: float = MIN_STIRRUP.value
    cover: float | None = None
    bar_dia: float | None = None
    aggregate: float | None = None
    position: str = "interior"
    zeta: float | None = None
    buckling: Buckling | None = None
    far_mx: float | None = None
    far_my: float | None = None

    @property
    def describes_a_column(self) -> bool:
        return any(given is not None for given in (self.buckling, self.far_mx, self.far_my))

    def detailing(self, is_column: bool) -> Detailing:
        if is_column and self.bar_dia and self.bar_dia < MIN_MAIN_BAR.value:
            raise InputError("bar_dia", msg("error.column_bar", least=MIN_MAIN_BAR.value))
        return Detailing(
            self.materials.edition,
            is_column,
            self.clear_cover,
            self.stirrup,
            self.cover or 0.0,
            self.bar_dia,
            self.aggregate,
        )
