"""Finds the places along an element whose shear governs, and words each as the shear case's problem."""

import math
from dataclasses import replace

import numpy as np

from ecpcore.frames.analysis.diagrams import M, N, Q
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.cuts import Cuts
from ecpcore.frames.detailing.forces import NO_FORCE, on_both_sides
from ecpcore.frames.elements import Side
from ecpcore.rules.shear import (
    CONCRETE_ALONE,
    CONCRETE_SHARE,
    MAX_TAN_BETA,
    TENSION_REDUCTION,
    root_stress,
)
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.stirrups import Shear

# A share of what the concrete carries alone, which no rounding can bring past it.
_LIGHT = 0.95
# The figures that a zone's own sheet shows. The shear is rounded up to them, and d down.
FORCE_STEP = 100.0
_MOMENT_DECIMALS, _SLOPE_DECIMALS, _NORMAL_DECIMALS = -2, 4, 1
_ROUNDING_SLACK = 1e-6
_SAME_STATION = 1e-3


class Places:
    """An element's shear at each [combination, station], with the depth of the bars that are drawn there."""

    def __init__(self, cuts: Cuts, settings: Settings, legs: int) -> None:
        self.cuts, self.settings, self.legs = cuts, settings, legs
        body, stations = cuts.demand.body, cuts.stations
        forces = on_both_sides(cuts.demand.diagram, stations)
        self.normal, self.shear, self.moment = forces[N], forces[Q], forces[M]
        cover = {side: np.maximum(cuts.cover(side), hand_cover(body.t).value) for side in Side}
        self.d = cuts.depths - np.where(self.moment > 0, cover[Side.BOTTOM], cover[Side.TOP])
        # A taper relieves the shear where the depth grows with the moment. It ends at the joints' faces.
        slope = float(np.clip(body.slope, -MAX_TAN_BETA.value, MAX_TAN_BETA.value))
        low, high = body.clear
        is_clear = (stations >= low) & (stations <= high)
        self.tan_beta = np.where(is_clear, slope * np.sign(self.moment * self.shear), 0.0)
        # These only rank the places; the shear case applies the rules.
        net = np.abs(np.abs(self.shear) - np.abs(self.moment) * self.tan_beta / self.d)
        self.stress = net / (body.element.b * self.d)
        tension = np.where(self.normal < -NO_FORCE, -self.normal, 0.0) / (body.element.b * cuts.depths)
        self.concrete_kept = np.maximum(1 - TENSION_REDUCTION.value * tension, 0.0)
        root = root_stress(settings.materials.fcu, 1.0).value
        self.alone = CONCRETE_ALONE.under(settings.materials.edition) * root
        self.share = CONCRETE_SHARE.value * root

    def _problem(self, combination: int, station: int) -> Shear:
        place = combination, station
        steps = max(1, math.ceil(abs(self.shear[place]) / FORCE_STEP - _ROUNDING_SLACK))
        problem = self.settings.shear_at(
            self.cuts.demand.element,
            force=steps * FORCE_STEP,
            d=float(np.floor(self.d[place] + _ROUNDING_SLACK)),
            t=float(np.floor(self.cuts.depths[station] + _ROUNDING_SLACK)),
        )
        problem = replace(problem, legs=self.legs)
        if self.tan_beta[place]:
            moment = round(abs(float(self.moment[place])), _MOMENT_DECIMALS)
            problem = replace(
                problem, moment=moment, tan_beta=round(float(self.tan_beta[place]), _SLOPE_DECIMALS)
            )
        if self.normal[place] < -NO_FORCE:
            problem = replace(problem, normal=round(float(self.normal[place]), _NORMAL_DECIMALS))
        return problem

    def _between(self, low: float, high: float) -> slice:
        """The stations there, and the next on each side."""
        stations = self.cuts.stations
        first = np.searchsorted(stations, low + _SAME_STATION) - 1
        last = np.searchsorted(stations, high - _SAME_STATION)
        return slice(max(int(first), 0), last + 1)

    def is_light(self, low: float, high: float) -> bool:
        """Whether the concrete alone carries the shear there, with something to spare."""
        within = self._between(low, high)
        return bool((self.stress[:, within] < _LIGHT * self.alone * self.concrete_kept[:, within]).all())

    def worst_between(self, low: float, high: float) -> list[Shear]:
        """The most stressed place. Under tension, also those that ask most of the concrete and stirrups."""
        within = self._between(low, high)
        stress, kept = self.stress[:, within], self.concrete_kept[:, within]
        past_the_concrete = stress - self.alone * kept
        on_the_stirrups = np.where(past_the_concrete > 0, stress - self.share * kept, -np.inf)
        rankings = [stress, past_the_concrete, on_the_stirrups] if kept.min() < 1 else [stress]
        worst = dict.fromkeys(divmod(int(ranking.argmax()), stress.shape[1]) for ranking in rankings)
        return [self._problem(combination, within.start + offset) for combination, offset in worst]
