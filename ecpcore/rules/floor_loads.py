"""Loads on floors, and the share that each beam takes."""

from dataclasses import dataclass

from ecpcore.report.formula import Formula, Operand, wrap
from ecpcore.rules.book import PROGRAMS, RECALLED, Rule, damaged, legible
from ecpcore.units import AREA_LOAD, UNIT_WEIGHT

OCCUPANCIES = Rule(
    "Live load by use, in kN/m². It belongs to ECP 201, whose table was not seen",
    {
        "homes": 2.0,
        "home-stairs": 3.0,
        "offices": 2.5,
        "classrooms": 3.0,
        "corridors": 4.0,
        "fixed-seats": 4.0,
        "halls": 5.0,
        "shops": 5.0,
        "car-parks": 3.0,
        "stores": 10.0,
    },
    RECALLED,
)
FINISHES = Rule("Finishes, in kN/m²", {"floor": 1.5, "insulated roof": 4.0}, RECALLED)
UNIT_WEIGHTS = Rule(
    "Unit weights, in kN/m³; the upper end of each range",
    {
        "plain concrete": 22.0,
        "solid clay brick": 18.0,
        "hollow clay brick": 14.0,
        "cement brick": 20.0,
        "light block": 9.0,
        "mortar": 21.0,
        "sand": 18.0,
    },
    RECALLED,
)
BISECTORS = Rule(
    "The bisectors of a panel's corners bound each beam's load", None, RECALLED, in_2018=legible()
)
EQUIVALENT_LOADS = Rule(
    "With k = L/(2x), a uniform Ce w x gives its moment and Ca w x its shear: "
    "Ce = 1 − 1/(3k²), Ca = 1 − 1/(2k)",
    None,
    PROGRAMS,
)
INNER_REACTION = Rule(
    "Continuity raises the load on a first inner support by", 1.1, RECALLED, in_2018=damaged()
)


def live_load(use: str) -> float:
    return AREA_LOAD.from_user(OCCUPANCIES.value[use], "si")


def finish_load(kind: str) -> float:
    return AREA_LOAD.from_user(FINISHES.value[kind], "si")


def unit_weight(material: str) -> float:
    return UNIT_WEIGHT.from_user(UNIT_WEIGHTS.value[material], "si")


def moment_factor(k: Operand) -> Formula:
    """Ce. It never gives a reaction."""
    return 1 - 1 / (3 * wrap(k) ** 2)


def shear_factor(k: Operand) -> Formula:
    """Ca, for shear and reactions."""
    return 1 - 1 / (2 * wrap(k))


@dataclass(frozen=True)
class Stretch:
    """From `start` to `end` along a beam, the width of slab that it carries goes from `first` to `last`."""

    start: float
    end: float
    first: float
    last: float


@dataclass(frozen=True)
class Share:
    """The slab on one side of a beam: `width` at most. A tapered share falls to nothing at 45°."""

    span: float
    width: float
    is_tapered: bool

    @property
    def area(self) -> float:
        return sum((part.end - part.start) * (part.first + part.last) / 2 for part in self.stretches())

    def stretches(self) -> list[Stretch]:
        span, width = self.span, self.width
        if not self.is_tapered:
            return [Stretch(0.0, span, width, width)]
        level = [Stretch(width, span - width, width, width)] if span > 2 * width else []
        return [Stretch(0.0, width, 0.0, width), *level, Stretch(span - width, span, width, 0.0)]


def panel_share(span: float, across: float) -> Share:
    """For a beam along the side `span` of a panel on four beams: a trapezoid, or a triangle."""
    return Share(span, min(span, across) / 2, is_tapered=True)


def one_way_share(span: float, across: float) -> Share:
    return Share(span, across / 2, is_tapered=False)


def cantilever_share(span: float, projection: float) -> Share:
    return Share(span, projection, is_tapered=False)
