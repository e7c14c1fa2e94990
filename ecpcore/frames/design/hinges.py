"""A hinge's throat or pad: what it bears, the dowels through it, and the force that tends to split it."""

import math
from dataclasses import dataclass

import numpy as np

from ecpcore.frames.analysis.diagrams import Diagram, N, Q
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.extras import DOWEL_SLOPE
from ecpcore.frames.detailing.forces import NO_FORCE, axial_tension
from ecpcore.frames.elements import End, Tip
from ecpcore.rules.bearing import THROAT, bearing_strength, splitting_force
from ecpcore.rules.frames import PAD


@dataclass(frozen=True)
class Hinge:
    """`seat` is the throat's or the pad's size along the `depth`. `strength` is that of its concrete.

    `on_dowels` is the force along both groups of them, which a pad has only if it can be lifted. It comes
    from one loading's `shear` and its `lengthwise` force.
    """

    tip: Tip
    depth: float
    seat: float
    thrust: float
    strength: float
    on_dowels: float | None
    shear: float = 0.0
    lengthwise: float = 0.0

    @property
    def splitting(self) -> float:
        return splitting_force(self.thrust, self.seat, self.depth).value

    @property
    def is_overloaded(self) -> bool:
        """Dowels take what the concrete cannot, where there are any."""
        return self.on_dowels is None and self.thrust > self.strength


def hinge_at(tip: Tip, depth: float, diagram: Diagram, settings: Settings) -> Hinge:
    """The dowels' sideways parts take the shear; the rest take tension, or thrust past the bearing."""
    forces = diagram.at([tip.element.station_at(tip.end)], before=tip.end == End.FINISH)
    has_pad = settings.has_pad(tip)
    seat = depth * (PAD.value if has_pad else THROAT.value)
    strength = bearing_strength(settings.materials.fcu, seat * tip.element.b).value
    tension, thrust = axial_tension(forces), max(float(forces[N].max()), 0.0)
    if has_pad and tension.max() < NO_FORCE:
        return Hinge(tip, depth, seat, thrust, strength, on_dowels=None)
    shear, lengthwise = np.abs(forces[Q]), tension + np.maximum(forces[N] - strength, 0)
    on_dowels = shear / math.sin(DOWEL_SLOPE) + lengthwise / math.cos(DOWEL_SLOPE)
    worst = (float(own.flat[on_dowels.argmax()]) for own in (on_dowels, shear, lengthwise))
    return Hinge(tip, depth, seat, thrust, strength, *worst)
