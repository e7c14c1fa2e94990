"""The way to its footing from a column: its load, its moments and its bars."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ecpcore.bars.layout import bar_label
from ecpcore.report.items import Link
from ecpcore.report.model import Report
from ecpcore.rules.loads import DEAD_FACTOR
from ecpcore.rules.materials import Materials
from ecpcore.rules.reinforcement import CLEAR_COVER, MIN_STIRRUP, least_gap
from ecpcore.sections.footing_link import Reaction, footing_link, footing_link_from_ultimate
from ecpcore.sections.links import as_typed
from ecpcore.units import MOMENT, SIZE, Amount
from ecpcore.words import msg

# In N, and in N·mm.
_LEAST_LOAD = 10.0
_LEAST_MOMENT = 10_000.0
# The inputs that bend a column along each of its sides.
END_MOMENTS = {"t": ("M", "Mx", "M1"), "b": ("My", "M1y")}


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


class Bending(NamedTuple):
    """Along one `side` of a column: the larger of its end moments, and what slenderness adds."""

    side: float
    given: float
    added: float

    @property
    def moment(self) -> float:
        return self.given + self.added


def with_starters(
    link: Link, bars: Sequence[float], column: tuple[float, float], materials: Materials
) -> Link:
    if not bars or not stand_in_one_ring(bars, column, materials):
        return link
    return replace(link, inputs={**link.inputs, "starters": "".join(bar_label(bars).split())})


def with_moment_across(link: Link, moment: float, units: str) -> Link:
    """A footing takes one moment. The link names any other, and so does the footing's verdict."""
    if moment < _LEAST_MOMENT:
        return link
    amount = Amount(round(moment, -4), MOMENT)
    text = msg("link.without_moment", name=link.text, moment=amount)
    return Link(text, link.case, {**link.inputs, **as_typed({"M_across": amount}, units)})


def _bendings(report: Report, column: tuple[float, float], values: Mapping[str, Any]) -> list[Bending]:
    """Along L, then across it. Either end may be the foot. L follows a given moment before an added one."""
    found = []
    for side, (name, ends) in zip(column, END_MOMENTS.items(), strict=True):
        added = report.values.get(f"Madd_{name}")
        given = max(abs(values.get(end, 0.0)) for end in ends)
        found.append(Bending(side, given, added.value if added else 0.0))
    return sorted(found, key=lambda one: (one.given, one.added), reverse=True)


def _add_link(
    report: Report, link: Link, bendings: Sequence[Bending], working: float, materials: Materials
) -> None:
    """`working` is the working load over the ultimate one."""
    (along, across), units = bendings, report.voice.units
    # A round or six-sided column's bars lie outside the square that stands for it.
    if report.layout and not report.values.keys() & {"D", "side"}:
        bars = [bar.diameter for bar in report.layout.bars]
        link = with_starters(link, bars, (along.side, across.side), materials)
    more = {"M": Amount(along.moment * working, MOMENT)} if along.moment else {}
    if along.added:
        # A column buckles either way, so its footing stays centred.
        more["shift"] = Amount(0.0, SIZE)
    link = replace(link, inputs={**link.inputs, **as_typed(more, units)})
    report.links.append(with_moment_across(link, across.moment, units))


def link_axial_column(
    report: Report, column: tuple[float, float], values: Mapping[str, Any], materials: Materials
) -> None:
    """`column` is (t, b), and `values` are the case's inputs. Dead and live load stay apart, if given so."""
    units, ultimate, bendings = (
        report.voice.units,
        report.values["Pu"].value,
        _bendings(report, column, values),
    )
    column = bendings[0].side, bendings[1].side
    if values.get("P_dead"):
        dead, live = Reaction(values["P_dead"]), Reaction(values.get("P_live", 0.0))
        link, working = (
            footing_link(column, dead, live, materials, units),
            (dead.force + live.force) / ultimate,
        )
    else:
        link, working = footing_link_from_ultimate(column, ultimate, materials, units), 1 / DEAD_FACTOR.value
    _add_link(report, link, bendings, working, materials)


def link_bent_column(
    report: Report, column: tuple[float, float], values: Mapping[str, Any], materials: Materials
) -> None:
    """One ultimate combination is all that is known, so the footing that it opens is amber."""
    along, across = bendings = _bendings(report, column, values)
    if across.given:
        report.note(msg("link.no_biaxial_footing"))
    elif values["N"] >= _LEAST_LOAD:
        link = footing_link_from_ultimate(
            (along.side, across.side), values["N"], materials, report.voice.units
        )
        link = replace(link, inputs={**link.inputs, "one_combination": "yes"})
        _add_link(report, link, bendings, 1 / DEAD_FACTOR.value, materials)
