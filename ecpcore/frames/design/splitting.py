"""The stirrups beside a hinge, where the force that passes through the notch spreads out."""

from collections.abc import Sequence

from ecpcore.bars.layout import bar_area
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.steel import Demand
from ecpcore.frames.detailing.stirrups import METRE, Zone
from ecpcore.frames.elements import End
from ecpcore.rules.frames import HINGE_STIRRUPS
from ecpcore.rules.materials import GAMMA_S
from ecpcore.rules.shear import MAX_STIRRUP_YIELD

# The close stirrups go one depth along, or this far; but over no more than this share of the element.
_SHORTEST_REACH = 500.0
_LONGEST_SHARE = 1 / 3
_DIAMETERS = (8.0, 10.0, 12.0, 14.0, 16.0)


def beside_the_hinge(demand: Demand, end: End) -> tuple[float, float]:
    body, element = demand.body, demand.element
    reach = body.zones[end] + min(max(body.depths[end], _SHORTEST_REACH), _LONGEST_SHARE * element.length)
    low, high = sorted((element.station_at(end), element.from_end(end, reach)))
    return low, high


def _strength(demand: Demand, end: End, legs: int, diameter: float, settings: Settings) -> float:
    """Of the close stirrups within one depth of the hinge."""
    low, high = beside_the_hinge(demand, end)
    count = HINGE_STIRRUPS.value * min(demand.body.depths[end], high - low) / METRE
    fy = min(settings.fy_stirrup, MAX_STIRRUP_YIELD.under(settings.materials.edition))
    return count * legs * bar_area(diameter) * fy / GAMMA_S.value


def splitting_diameter(demand: Demand, end: End, legs: int, settings: Settings) -> float:
    """The thinnest that is enough, or else the thickest."""
    enough = (
        bar for bar in _DIAMETERS if _strength(demand, end, legs, bar, settings) >= demand.splitting[end]
    )
    return next(enough, _DIAMETERS[-1])


def splitting_strength(demand: Demand, end: End, zones: Sequence[Zone], settings: Settings) -> float:
    """Of the stirrups that are drawn."""
    zone = zones[0] if end == End.START else zones[-1]
    return _strength(demand, end, zone.legs, zone.diameter, settings)
