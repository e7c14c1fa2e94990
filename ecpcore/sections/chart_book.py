"""The chart book's pages. A chart is in ratios, so one section of any size stands for all."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ecpcore.drawing.biaxial_view import BiaxialChartView
from ecpcore.drawing.views import ChartView
from ecpcore.mechanics import required
from ecpcore.mechanics.shape import Array, Point, circle, rectangle
from ecpcore.mechanics.strength import Load
from ecpcore.rules.columns import LEAST_RHO, RHO_UNIT
from ecpcore.rules.materials import CodeStrength, Materials
from ecpcore.sections import design_charts
from ecpcore.units import STRESS, Amount
from ecpcore.words import Voice, msg

KINDS = ("two-faces", "four-faces", "circle", "biaxial")
_SIZE = 1000.0
_CURVES = 10
_PAST_THE_FORCE = 1.5
_RHO_STEPS = (1, 2, 3, 4, 5, 10, 20, 50)


@dataclass(frozen=True)
class Page:
    """`alpha` counts only on two faces, and `rb` only under two moments. A point is (across, up)."""

    materials: Materials
    kind: str
    zeta: float
    alpha: float = 1.0
    rb: float = 0.0

    @cached_property
    def strength(self) -> CodeStrength:
        return self.materials.strength_of(circle(_SIZE) if self.kind == "circle" else rectangle(_SIZE, _SIZE))

    @cached_property
    def pattern(self) -> Array:
        arm = self.zeta * _SIZE / 2
        if self.kind == "two-faces":
            return required.two_faces(arm, self.alpha)
        return required.ring(arm) if self.kind == "circle" else required.four_faces(arm, arm)

    @property
    def key(self) -> dict[str, float]:
        """What tells this chart from others of its kind and steel."""
        if self.kind == "two-faces":
            return {"ζ": self.zeta, "α": self.alpha}
        return {"ζ": self.zeta, "Rb": self.rb} if self.kind == "biaxial" else {"ζ": self.zeta}

    def _load_at(self, point: Point) -> Load:
        moment, force = design_charts.axis_units(self.strength)
        if self.kind == "biaxial":
            return self.rb * force, point[1] * moment, point[0] * moment
        return point[1] * force, point[0] * moment, 0.0

    def rho_at(self, point: Point) -> float | None:
        """Solved for the point itself. It may be under the first curve; None if no steel will do."""
        # The biaxial curves keep the parabola right up to their axes.
        parabola = True if self.kind == "biaxial" else None
        area = required.required_areas(self.strength, [(self.pattern, self._load_at(point))], parabola)[0]
        per_rho = self.materials.fcu * RHO_UNIT.value * self.strength.shape.area
        return None if area is None else area / per_rho

    def _ratios(self, rho: float | None) -> list[float]:
        """The same curves for any point among them, so that the chart keeps still when it is tapped."""
        # Two faces count one face's steel, and the others count it all.
        least_step = 1 if self.kind == "two-faces" else 2
        steps = [step for step in _RHO_STEPS if step >= least_step]
        # Under a great Rb, the first curves cannot carry even the force.
        for_force = self.rho_at((0.0, 0.0)) if self.kind == "biaxial" else None
        needed = max(rho or 0, _PAST_THE_FORCE * (for_force or 0))
        step = next((step for step in steps if _CURVES * step >= needed), steps[-1])
        return sorted({float(LEAST_RHO.value), *(float(step * count) for count in range(1, _CURVES + 1))})

    def _key_lines(self, voice: Voice) -> list[str]:
        lines = [
            voice.say(msg(f"book.key.{self.kind}")),
            *design_charts.key_lines(voice, self.strength, self.key),
        ]
        if self.materials.deducts_bars:
            lines.append(f"fcu = {voice.say(Amount(self.materials.fcu, STRESS))}")
        return lines

    def view(
        self, voice: Voice, rho: float | None = None, point: Point | None = None
    ) -> ChartView | BiaxialChartView:
        """Its curves reach past `rho`. With a `point`, that curve and the point are marked too."""
        reading = design_charts.Reading(self._ratios(rho), point, rho if point else None)
        key = self._key_lines(voice)
        if self.kind == "biaxial":
            force = self._load_at((0.0, 0.0))[0]
            return design_charts.biaxial_view(self.strength, self.pattern, force, reading, key)
        view = design_charts.chart_view(self.strength, self.pattern, reading, key)
        balanced = [design_charts.balanced_on(self.strength, self.pattern, one) for one in reading.ratios]
        return replace(view, each_balanced=np.array(balanced))
