"""The units that a table may state, and the ways in which programs spell them."""

import re

from ecpcore.inputs.numbers import tidy

_POUND = 4.4482216152605
# In N and mm, with 1 t = 10 kN as everywhere in Egyptian practice.
FORCE_UNITS = {"kN": 1e3, "N": 1.0, "tonf": 1e4, "kgf": 10.0, "MN": 1e6, "kip": 1e3 * _POUND, "lb": _POUND}
LENGTH_UNITS = {"m": 1e3, "cm": 10.0, "mm": 1.0, "ft": 304.8, "in": 25.4}
_ARMS = {force: ("ft", "in") if force in ("kip", "lb") else ("m", "cm", "mm") for force in FORCE_UNITS}
MOMENT_UNITS = {
    f"{force}-{arm}": FORCE_UNITS[force] * LENGTH_UNITS[arm] for force, arms in _ARMS.items() for arm in arms
}
SIZES = {"force": FORCE_UNITS, "moment": MOMENT_UNITS, "length": LENGTH_UNITS}
DEFAULT_UNITS = {"si": ("kN", "kN-m"), "tcm": ("tonf", "tonf-m")}

_SPELLINGS = {
    "kN": ("kn",),
    "N": ("n",),
    "tonf": ("tonf", "ton", "tons", "tonne", "tonnes", "mton", "t", "tf", "طن"),
    "kgf": ("kgf", "kg"),
    "MN": ("mn",),
    "kip": ("kip", "kips"),
    "lb": ("lb", "lbf", "lbs"),
}
_FORCES = {spelling: unit for unit, spellings in _SPELLINGS.items() for spelling in spellings}
_MOMENTS = {
    joined: f"{unit}-{arm}"
    for spelling, unit in _FORCES.items()
    for arm in _ARMS[unit]
    for joined in (spelling + arm, arm + spelling)
    # MN is a meganewton, not a metre-newton.
    if joined != "mn"
}
_NAMES = {"force": _FORCES, "moment": _MOMENTS, "length": {unit: unit for unit in LENGTH_UNITS}}
_STRESS_NAMES = {"mpa": "n/mm2", "kpa": "kn/m2", "psi": "lb/in2", "ksi": "kip/in2"}
# In a sentence these are more often a symbol or a word than a unit.
_ALSO_WORDS = ("n", "t", "mn", "in")


def unit_name(text: str, measure: str) -> str | None:
    """`measure` is force, moment or length."""
    return _NAMES[measure].get(re.sub(r"[\s.·⋅∙•*×_()\[\]-]+", "", tidy(text[:100])).casefold())


def stress_size(text: str) -> float | None:
    """In MPa, of a unit such as "MPa", "kN/m²" or "kgf/cm2"."""
    text = text.strip().casefold()
    force, _, area = _STRESS_NAMES.get(text, text).partition("/")
    force_unit, length_unit = unit_name(force, "force"), unit_name(area.rstrip("^2²"), "length")
    return FORCE_UNITS[force_unit] / LENGTH_UNITS[length_unit] ** 2 if force_unit and length_unit else None


def is_unit(text: str) -> bool:
    return any(unit_name(text, measure) for measure in _NAMES)


def units_in_caption(caption: str) -> tuple[str, str] | None:
    """The force's and the moment's, from a line such as "Units: tonf, m". None unless it names one force."""
    words = re.findall(r"[^\W\d_]+", caption[:2000].casefold())
    forces = {_FORCES[word] for word in words if word in _FORCES and word not in _ALSO_WORDS}
    if len(forces) != 1:
        return None
    force = forces.pop()
    after_force = words[next(at for at, word in enumerate(words) if _FORCES.get(word) == force) :]
    arm = next((word for word in after_force if word in _ARMS[force]), _ARMS[force][0])
    return force, f"{force}-{arm}"
