"""Load combinations."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from ecpcore.report.items import Cited
from ecpcore.rules.book import NOTES, OWN_CHOICE, RECALLED, Rule, damaged, legible
from ecpcore.rules.loads import DEAD_FACTOR, LEAST_DEAD_FACTOR, LIVE_FACTOR

# Wind is a working load, and the earthquake's is ultimate already. Both act either way.
KINDS = ("dead", "live", "wind", "seismic")
LATERAL_KINDS = ("wind", "seismic")

GRAVITY = Rule("Dead and live load alone always apply too", None, NOTES, in_2018=legible("Eq 3-1"))
WITH_WIND = Rule(
    "With wind: the first number times the factored dead and live loads and the second number times W",
    (0.8, 1.6),
    RECALLED,
    in_2018=legible("Eq 3-4"),
)
WITH_EARTHQUAKE = Rule(
    "With an earthquake: α L, S, and the dead load times", 1.12, RECALLED, in_2018=legible("Eq 3-5")
)
LIVE_SHARES = Rule(
    "α in homes; in public buildings and car parks; in stores, silos, tanks and libraries",
    {"homes": 0.25, "public": 0.5, "stores": 1.0},
    RECALLED,
    in_2018=legible("Eq 3-5"),
)
USUAL_OCCUPANCY = Rule("Unless the occupancy is given, α is that of public buildings", "public", OWN_CHOICE)
LEAST_DEAD_WITH_WIND = Rule(
    "The least dead load, with the wind times", 1.3, RECALLED, in_2018=damaged("Eq 3-8")
)
LEAST_DEAD_WITH_EARTHQUAKE = Rule(
    "The least dead load, with the earthquake times", 1.0, RECALLED, in_2018=legible("Eq 3-9")
)
ONE_LATERAL_LOAD = Rule("Wind and earthquake never act together", None, RECALLED, in_2018=legible())


@dataclass(frozen=True)
class Combination:
    """A factor for each kind of load that it holds. The caller tries the `lateral` one both ways."""

    factors: Mapping[str, float]
    rule: Cited

    @property
    def lateral(self) -> str | None:
        return next((kind for kind in LATERAL_KINDS if kind in self.factors), None)


def _with_wind() -> dict[str, float]:
    share, wind = WITH_WIND.value
    whole = {"dead": DEAD_FACTOR.value, "live": LIVE_FACTOR.value, "wind": wind}
    return {kind: round(share * factor, 9) for kind, factor in whole.items()}


def ultimate_combinations(
    kinds: Collection[str], occupancy: str = USUAL_OCCUPANCY.value
) -> list[Combination]:
    """Those that apply to a structure with these kinds of load. `occupancy` is a key of `LIVE_SHARES`."""
    least_dead, live_share = LEAST_DEAD_FACTOR.value, LIVE_SHARES.value[occupancy]
    every = (
        Combination({"dead": DEAD_FACTOR.value, "live": LIVE_FACTOR.value}, GRAVITY),
        Combination(_with_wind(), WITH_WIND),
        Combination({"dead": WITH_EARTHQUAKE.value, "live": live_share, "seismic": 1.0}, WITH_EARTHQUAKE),
        Combination({"dead": least_dead}, LEAST_DEAD_FACTOR),
        Combination({"dead": least_dead, "wind": LEAST_DEAD_WITH_WIND.value}, LEAST_DEAD_WITH_WIND),
        Combination(
            {"dead": least_dead, "seismic": LEAST_DEAD_WITH_EARTHQUAKE.value}, LEAST_DEAD_WITH_EARTHQUAKE
        ),
    )
    return [one for one in every if one.lateral is None or one.lateral in kinds]
