"""The steel of a hinge: dowels through it, and splitting steel under a pad."""

import cmath
import math
from collections.abc import Iterator, Mapping

from ecpcore.bars.layout import count_for
from ecpcore.drawing.plane import simplified, unit
from ecpcore.frames.detailing.concrete import Concrete
from ecpcore.frames.detailing.shaping import END_ZONE
from ecpcore.frames.detailing.steel import Bar, BarKind, Demand, Group
from ecpcore.frames.detailing.tracing import Bends, Turn, anchor
from ecpcore.frames.elements import Element, End, Tip
from ecpcore.rules.bending import design_yield
from ecpcore.rules.frames import DOWEL_ANGLE

DOWEL_SLOPE = math.radians(DOWEL_ANGLE.value)
# A dowel's anchorage starts past the notch, and past the first section that the proof cuts.
_THROUGH_THE_NOTCH = 2 * END_ZONE
# Splitting steel is at least these bars, at these depths under the pad, this far past the column's faces.
_SPLITTING_BARS = Group(count=4, diameter=10.0)
SPLITTING_LAYERS = (80.0, 180.0, 280.0)
_SPLITTING_OVERHANG = 100.0


def hinge_axis(tips: list[Tip]) -> complex:
    """Square to the hinge's plane, into its first element."""
    first, *others = tips
    return unit(first.outward - sum(other.outward for other in others))


def dowels(tips: list[Tip], concrete: Concrete, demands: Mapping[Element, Demand]) -> Iterator[Bar]:
    """Two groups that cross at the hinge's centre, where they can carry no moment."""
    neediest = max(tips, key=lambda tip: demands[tip.element].dowels[tip.end])
    demand = demands[neediest.element]
    group = demand.dowel_bars(neediest.end)
    if not demand.dowels[neediest.end] or group is None:
        return
    thinnest = min(tips, key=lambda tip: concrete.bodies[tip.element].depths[tip.end])
    centre = concrete.bodies[thinnest.element].centre(thinnest.end)
    # Where a face turns it, a dowel runs a clear gap inside the main bars.
    inset = demand.detailing.inset(group.diameter) + group.diameter + demand.detailing.gap(group.diameter)
    elements = tuple(tip.element for tip in tips)
    for lean in Turn:
        heading = hinge_axis(tips) * cmath.rect(1, lean * DOWEL_SLOPE)
        ahead, behind = (
            anchor(
                concrete,
                centre,
                way,
                bond=demand.bond,
                diameter=group.diameter,
                inset=inset,
                bends=Bends.U_SHAPE,
                turn=lean,
                lead_in=_THROUGH_THE_NOTCH,
            )
            for way in (heading, -heading)
        )
        points = tuple(simplified([*reversed(ahead), *behind]))
        yield Bar(points, group.diameter, group.count, BarKind.DOWEL, elements)


def splitting_steel(demand: Demand, end: End) -> Iterator[Bar]:
    """Layers in the footing under a pad. The column's close stirrups do the same above it."""
    down = -demand.element.outward(end)
    half = down * 1j * (demand.body.depths[end] / 2 + _SPLITTING_OVERHANG)
    in_a_layer = demand.splitting[end] / design_yield(demand.bond.materials).value / len(SPLITTING_LAYERS)
    count = max(_SPLITTING_BARS.count, count_for(in_a_layer, _SPLITTING_BARS.diameter))
    for depth in SPLITTING_LAYERS:
        middle = demand.body.centre(end) + down * depth
        points = (middle - half, middle + half)
        yield Bar(points, _SPLITTING_BARS.diameter, count, BarKind.SPLITTING, elements=())
