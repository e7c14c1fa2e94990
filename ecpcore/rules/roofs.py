"""Live load on roofs, and the width of roof that a frame carries."""

from ecpcore.report.formula import Formula, constant, least
from ecpcore.rules.book import OWN_CHOICE, RECALLED, Rule
from ecpcore.units import AREA_LOAD

ROOF_LIVE = Rule(
    "Live load on plan in kN/m², flat and its fall for each unit of tan θ. From a lecture on ECP 201",
    {"inaccessible": (1.0, 1 / 1.2), "accessible": (2.0, 2.5), "sheeting": (0.6, 1 / 1.5)},
    RECALLED,
)
STEEPEST = Rule("The live load falls no further past this tan θ", 0.6, RECALLED)
FRAME_SHARES = Rule(
    "A frame carries this many spacings of roof and wall, with their continuity",
    {"first-inner": 1.1, "inner": 1.0, "middle": 1.25, "end": 0.5},
    RECALLED,
)
SPREAD_TRIANGLES = Rule(
    "The slab's triangles beside a girder are spread evenly along it. A lone panel rests wholly on it",
    None,
    OWN_CHOICE,
)


def roof_live_load(kind: str, slope: Formula) -> Formula:
    flat, fall = (constant(AREA_LOAD.from_user(load, "si"), AREA_LOAD) for load in ROOF_LIVE.value[kind])
    return flat - fall * least(slope, STEEPEST.value)
