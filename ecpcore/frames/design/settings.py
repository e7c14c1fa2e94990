"""The choices that a whole design shares."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from ecpcore.bars.layout import Detailing
from ecpcore.frames.detailing.steel import Flange
from ecpcore.frames.elements import Element, EndKind, Role, Tip
from ecpcore.report.formula import symbol
from ecpcore.rules.bending import flange_width
from ecpcore.rules.frames import COLUMN_TO_GIRDER
from ecpcore.rules.materials import Materials
from ecpcore.rules.reinforcement import CLEAR_COVER, MIN_MAIN_BAR
from ecpcore.sections.stirrups import Shear

# The kind of span that sets a flange's width, by the number of its ends that are pinned.
_SPAN_KINDS = {0: "interior", 1: "end", 2: "simple"}


def span_kind(element: Element) -> str:
    return _SPAN_KINDS[element.pinned.count(True)]


class AtSupports(NamedTuple):
    end: float
    inner: float


@dataclass(frozen=True)
class Curtailment:
    """The empirical rule, as shares of the clear span."""

    top: AtSupports
    bottom: AtSupports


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
    supports: Mapping[str, str] = field(default_factory=dict)
    bearings: Mapping[str, float] = field(default_factory=dict)
    aggregate: float | None = None
    column_ratio: float = COLUMN_TO_GIRDER.value
    taper: str = "auto"
    hinge: str = "dowels"
    braced: bool = False
    slenderness: bool = True
    held_every: float | None = None
    curtailment: Curtailment | None = None
    # The frame's own `b`. If it was not given, members that take it may be widened.
    is_width_given: bool = True

    def may_taper(self, element: Element) -> bool:
        """Left to itself, Qitaa tapers only the members that it sizes."""
        if self.taper == "auto":
            return element.t is None
        return self.taper == "yes"

    def has_pad(self, tip: Tip) -> bool:
        """A column on a roller always stands on one."""
        return tip.kind == EndKind.FOOT and (self.hinge == "pad" or self.supports[tip.node] == "roller")

    def slab_of(self, element: Element) -> float | None:
        """Its thickness. Beams have the frame's slab, unless they say otherwise."""
        if not element.is_beam or element.slab == "no":
            return None
        if isinstance(element.slab, float):
            return element.slab
        return None if element.asked_role == "corbel" and not element.slab else self.slab

    def flange(self, element: Element, t: float) -> Flange | None:
        """What the slab gives a girder of this depth."""
        slab = self.slab_of(element)
        if not (slab and self.spacing and t > slab and element.role == Role.GIRDER):
            return None
        sizes = (symbol("", size) for size in (element.b, slab, element.length, self.spacing))
        b, thickness, span, spacing = sizes
        return Flange(
            flange_width(self.flange_shape, b, thickness, span, spacing, span_kind(element)).value, slab
        )

    def detailing(self, element: Element) -> Detailing:
        return Detailing(
            self.materials.edition,
            column=not element.is_beam,
            clear_cover=self.clear_cover,
            aggregate=self.aggregate,
        )

    def shear_at(self, element: Element, *, force: float, d: float, t: float) -> Shear:
        return Shear(
            edition=self.materials.edition,
            force=force,
            b=element.b,
            d=d,
            fcu=self.materials.fcu,
            stirrup_grade=self.fy_stirrup,
            clear_cover=self.clear_cover,
            t=t,
            slab=self.slab_of(element),
            is_beam=element.is_beam,
            counts_pulled_concrete=True,
        )
