"""Static wind on low buildings. It belongs to ECP 201, whose text was not seen."""

from ecpcore.report.formula import Formula, constant
from ecpcore.rules.book import PROGRAMS, RECALLED, Rule
from ecpcore.units import AREA_LOAD, SPAN

SPEEDS = Rule(
    "Basic wind speed, in m/s",
    {
        **dict.fromkeys(("cairo", "dakhla", "siwa", "luxor"), 33.0),
        **dict.fromkeys(("alexandria", "aswan", "asyut", "hurghada", "abu-suweir", "coast"), 36.0),
        **dict.fromkeys(("minya", "fayoum", "tanta", "tahrir", "damanhur", "mansoura"), 30.0),
        **dict.fromkeys(("sallum", "ras-sudr", "ain-sokhna"), 39.0),
        **dict.fromkeys(("marsa-matruh", "dabaa", "zafarana"), 42.0),
    },
    PROGRAMS,
)
BASIC_PRESSURE = Rule("On level ground and under 60 m, the pressure in kN/m² is V² times", 0.000625, RECALLED)
HEIGHTS = Rule("The exposure factor steps up past these heights, in m", (10, 20, 30, 50), PROGRAMS)
EXPOSURES = Rule(
    "Exposure factor k, up to each of those heights",
    {"open": (1.0, 1.15, 1.4, 1.6), "suburbs": (1.0, 1.0, 1.0, 1.05), "city": (1.0, 1.0, 1.0, 1.0)},
    PROGRAMS,
)
WALLS = Rule("Pressure coefficients of walls", {"windward": 0.8, "leeward": -0.5}, RECALLED)
ROOFS = Rule(
    "Pressure coefficients of roofs; a windward slope is lifted or pressed",
    {"flat": -0.8, "leeward": -0.5, "lifted": -0.8, "pressed": 0.8},
    RECALLED,
)
SLOPES = Rule(
    "In tan θ: a roof is flat up to; a windward slope is pressed past; it is lifted under",
    (0.05, 0.4, 0.8),
    RECALLED,
)


def basic_pressure(speed: Formula) -> Formula:
    return constant(AREA_LOAD.from_user(BASIC_PRESSURE.value, "si"), AREA_LOAD) * speed**2


def exposure_factor(exposure: str, height: float) -> float:
    """The templates are no taller than the last step."""
    steps = zip(HEIGHTS.value, EXPOSURES.value[exposure], strict=True)
    return next(factor for top, factor in steps if height <= SPAN.from_user(top, "si"))


def windward_slopes(slope: float) -> list[str]:
    """Each way in which the wind may act on a slope that faces it, as keys of ROOFS."""
    _, pressed_past, lifted_under = SLOPES.value
    acts = {"lifted": slope < lifted_under, "pressed": slope > pressed_past}
    return [way for way, does in acts.items() if does]
