"""The way to its footing from a column that is round, or that carries a moment."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from ecpcore.bars.layout import bar_label
from ecpcore.report.items import Link
from ecpcore.report.model import Report
from ecpcore.rules.loads import DEAD_FACTOR
from ecpcore.rules.materials import Materials
from ecpcore.rules.reinforcement import CLEAR_COVER, MIN_STIRRUP, least_gap
from ecpcore.sections.footing_link import Reaction, footing_link, footing_link_from_ultimate
from ecpcore.sections.links import as_typed
from ecpcore.units import MOMENT, Amount
from ecpcore.words import msg

# In N.
_LEAST_LOAD = 10.0


def square_inside(diameter: float) -> tuple[float, float]:
    side = float(math.floor(diameter / math.sqrt(2)))
    return side, side


def starter_inset(bar: float) -> float:
    """From the column's face to a bar's centre."""
    return CLEAR_COVER.value + MIN_STIRRUP.value + bar / 2


def stand_in_one_ring(bars: Sequence[float], column: tuple[float, float], materials: Materials) -> bool:
    largest = max(bars)
    sides = [side - 2 * starter_inset(largest) for side in column]
    pitch = largest + max(largest, least_gap(materials.edition, aggregate=None))
    return min(sides) >= pitch and len(bars) <= 2 * sum(side // pitch for side in sides)


def _with_starters(link: Link, report: Report, column: tuple[float, float], materials: Materials) -> Link:
    """A round or six-sided column passes none: its bars lie outside the square that stands for it."""
    if report.layout is None or report.values.keys() & {"D", "side"}:
        return link
    bars = [bar.diameter for bar in report.layout.bars]
    if not stand_in_one_ring(bars, column, materials):
        return link
    return replace(link, inputs={**link.inputs, "starters": "".join(bar_label(bars).split())})


def link_axial_column(
    report: Report, column: tuple[float, float], values: Mapping[str, Any], materials: Materials
) -> None:
    """`values` are the case's inputs. Dead and live load stay apart, if they were given so."""
    units = report.voice.units
    if values.get("P_dead"):
        dead, live = Reaction(values["P_dead"]), Reaction(values.get("P_live", 0.0))
        link = footing_link(column, dead, live, materials, units)
    else:
        link = footing_link_from_ultimate(column, report.values["Pu"].value, materials, units)
    report.links.append(_with_starters(link, report, column, materials))


def link_bent_column(
    report: Report, column: tuple[float, float], force: float, moment: float, materials: Materials
) -> None:
    """One ultimate combination is all that is known, so the footing that it opens is amber."""
    if force < _LEAST_LOAD:
        return
    units = report.voice.units
    link = _with_starters(
        footing_link_from_ultimate(column, force, materials, units), report, column, materials
    )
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
