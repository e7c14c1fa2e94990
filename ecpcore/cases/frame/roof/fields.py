"""The fields of the roof and of the wind. All are folded away."""

from ecpcore.inputs.fields import YES_NO, Choice, Field, Number
from ecpcore.rules.roofs import FRAME_SHARES, ROOF_LIVE
from ecpcore.rules.wind import EXPOSURES, SPEEDS
from ecpcore.units import AREA_LOAD, SIZE, SPAN, Quantity

NONE = "none"
# The exam frame's loads are given, and it has no walls.
_PORTALS = (
    "template",
    ("two-hinged", "three-hinged", "fixed", "pitched", "cantilevers", "link", "multi-bay"),
)
_ROOFS = tuple(ROOF_LIVE.value)
_CONCRETE_ROOFS = ("inaccessible", "accessible")
_TOWNS = tuple(SPEEDS.value)


def _number(
    name: str, quantity: Quantity, low: float, high: float, roofs: tuple[str, ...] = _ROOFS
) -> Number:
    return Number(name=name, quantity=quantity, low=low, high=high, advanced=True, only_if=("roof", roofs))


FIELDS: tuple[Field, ...] = (
    Choice(name="roof", choices=(NONE, *_ROOFS), default=NONE, advanced=True, only_if=_PORTALS),
    _number("roof_slab", SIZE, 40, 600, _CONCRETE_ROOFS),
    _number("roof_finish", AREA_LOAD, 0, 20),
    _number("roof_live", AREA_LOAD, 0, 20),
    _number("secondary_spacing", SPAN, 1, 12),
    _number("secondary_b", SIZE, 100, 1000),
    _number("secondary_t", SIZE, 150, 2000),
    Choice(name="town", choices=(NONE, *_TOWNS), default=NONE, advanced=True, only_if=_PORTALS),
    Choice(
        name="exposure",
        choices=tuple(EXPOSURES.value),
        default="open",
        advanced=True,
        only_if=("town", _TOWNS),
    ),
    Choice(
        name="frame_place",
        choices=tuple(FRAME_SHARES.value),
        default="first-inner",
        advanced=True,
        # It also shapes the flange, so it stays when a template becomes tables.
        only_if=("template", (*_PORTALS[1], "custom")),
    ),
)
FROM_ROOF = Choice(
    name="from_roof", choices=YES_NO, default="no", advanced=True, only_if=("template", ("custom",))
)
EXAMPLE = {
    "template": "pitched",
    "span": 12,
    "height": 5,
    "rise": 1.2,
    "self_weight": "yes",
    "b": 350,
    "fcu": 25,
    "fy": 360,
    "ts": 100,
    "spacing": 5,
    "roof": "inaccessible",
    "roof_finish": 1.5,
    "secondary_spacing": 3,
    "secondary_b": 250,
    "secondary_t": 450,
    "town": "alexandria",
}
