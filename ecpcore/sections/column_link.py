"""The way to its footing from a column that is round, or that carries a moment."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ecpcore.report.model import Report
from ecpcore.rules.loads import DEAD_FACTOR
from ecpcore.rules.materials import Materials
from ecpcore.sections.footing_link import Reaction, footing_link, footing_link_from_ultimate
from ecpcore.sections.links import as_typed
from ecpcore.units import MOMENT, Amount
from ecpcore.words import msg

# In N.
_LEAST_LOAD = 10.0


def square_inside(diameter: float) -> tuple[float, float]:
    side = float(math.floor(diameter / math.sqrt(2)))
    return side, side


def link_axial_column(
    report: Report, column: tuple[float, float], values: Mapping[str, Any], materials: Materials
) -> None:
    """`values` are the case's inputs. Dead and live load stay apart, if they were given so."""
    units = report.voice.units
    if values.get("P_dead"):
        dead, live = Reaction(values["P_dead"]), Reaction(values.get("P_live", 0.0))
        report.links.append(footing_link(column, dead, live, materials, units))
    else:
        report.links.append(footing_link_from_ultimate(column, report.values["Pu"].value, materials, units))


def link_bent_column(
    report: Report, column: tuple[float, float], force: float, moment: float, materials: Materials
) -> None:
    """One ultimate combination is all that is known, so the footing that it opens is amber."""
    if force < _LEAST_LOAD:
        return
    units = report.voice.units
    link = footing_link_from_ultimate(column, force, materials, units)
    more = as_typed({"M": Amount(moment / DEAD_FACTOR.value, MOMENT), "one_combination": "yes"}, units)
    report.links.append(replace(link, inputs={**link.inputs, **more}))


def foot_moment(report: Report, values: Mapping[str, Any], ends: tuple[str, str], side: str) -> float:
    """Either end may be the foot: the larger of their moments, and what slenderness adds along that side."""
    added = report.values.get(f"Madd_{side}")
    return float(max(abs(values.get(name, 0.0)) for name in ends) + (added.value if added else 0.0))


def link_biaxial_column(report: Report, values: Mapping[str, Any], materials: Materials) -> None:
    """A footing takes a moment about one axis only."""
    along_t = foot_moment(report, values, ("Mx", "M1"), "t")
    along_b = foot_moment(report, values, ("My", "M1y"), "b")
    if along_t and along_b:
        report.note(msg("link.no_biaxial_footing"))
    elif along_b:
        link_bent_column(report, (values["b"], values["t"]), values["N"], along_b, materials)
    else:
        link_bent_column(report, (values["t"], values["b"]), values["N"], along_t, materials)
