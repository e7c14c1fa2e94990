"""Starters: the column's bars, cast into the footing for its own to lap with."""

import math
from dataclasses import dataclass, replace

from ecpcore.cases.bar_text import read_bars
from ecpcore.drawing.bends import saved_by_square_bend
from ecpcore.drawing.footing import Footprint, Mat, Starter
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import Formula, constant, greatest, symbol
from ecpcore.report.model import Report
from ecpcore.rules import bond
from ecpcore.rules.footings import STARTER_FOOT, by_bond
from ecpcore.rules.laps import LARGEST_LAPPED
from ecpcore.rules.materials import Materials, is_plain
from ecpcore.sections.column_link import stand_in_one_ring, starter_inset
from ecpcore.units import BAR, SIZE
from ecpcore.words import msg

_CORNERS = 4
_CENTIMETRE = 10.0


@dataclass(frozen=True)
class Column:
    """Its bars `may_be_pulled` if it has a moment or a thrust."""

    bars: list[float]
    fcu: float
    may_be_pulled: bool


def read_starters(values: Values, materials: Materials) -> list[float]:
    """They must stand in one ring inside the column."""
    if "starters" not in values:
        return []
    bars = read_bars("starters", values["starters"])
    if len(bars) < _CORNERS:
        raise InputError("starters", msg("footing.four_starters"))
    if not stand_in_one_ring(bars, (values["c1"], values["c2"]), materials):
        raise InputError("starters", msg("capacity.no_room"))
    return bars


def _to_cut(length: float) -> float:
    return math.ceil(length / _CENTIMETRE - 1e-9) * _CENTIMETRE


def _lengths(materials: Materials, column: Column, bar: float) -> tuple[Formula, Formula]:
    """Ld in the footing's concrete, and the lap in the column's."""
    below, above = by_bond(materials), replace(materials, fcu=column.fcu)
    if column.may_be_pulled:
        return bond.anchorage(below, bar, is_top=False, is_hooked=True), bond.lap(above, bar, is_top=False)
    return bond.compression_anchorage(below, bar), bond.compression_anchorage(above, bar)


def _write_starter(
    report: Report, materials: Materials, column: Column, plan: Footprint, mat: Mat, diameter: float
) -> Starter:
    bar, (anchored, lapped) = symbol("φ", diameter, BAR), _lengths(materials, column, diameter)
    why = "footing.starter_pulled" if column.may_be_pulled else "footing.starter_pushed"
    anchorage = report.let("L_d", anchored, SIZE, msg(why, bar=f"{diameter:g}"), bond.ANCHORAGE)
    under = symbol("c_under", mat.clear + mat.lower.diameter + mat.upper.diameter, SIZE)
    depth = report.let("h", symbol("t", plan.t, SIZE) - under - bar / 2, SIZE, "footing.starter_depth")
    corner = symbol("Δ_bend", saved_by_square_bend(materials.grade, diameter), SIZE)
    formula = greatest(anchorage - depth + corner, STARTER_FOOT.value * bar)
    foot = _to_cut(report.let("L_foot", formula, SIZE, "footing.starter_foot", STARTER_FOOT).value)
    # A foot turns outwards along L, or else in under the column.
    to_cover, inset = min(plan.overhang(1), plan.overhang(-1)) - mat.clear, starter_inset(diameter)
    turns_out = foot <= to_cover + inset
    room = to_cover + (inset if turns_out else plan.c1 - inset)
    report.check("footing.starter_fits", symbol("L_foot", foot, SIZE), symbol("L_a", room, SIZE))
    lap = report.let("L_lap", lapped, SIZE, "footing.starter_lap", bond.LAP_FACTOR)
    largest = constant(LARGEST_LAPPED.under(report.edition), BAR)
    report.check("anchorage.may_lap", bar, largest, LARGEST_LAPPED, advisory=True)
    count = column.bars.count(diameter)
    return Starter(diameter, count, inset, depth.value, foot if turns_out else -foot, _to_cut(lap.value))


def design_starters(
    report: Report, materials: Materials, column: Column, plan: Footprint, mat: Mat
) -> tuple[Starter, ...]:
    """The largest first."""
    if not column.bars:
        return ()
    report.heading("footing.starters")
    if is_plain(materials.grade):
        report.warn(msg("slab.hooks"))
    diameters = sorted(set(column.bars), reverse=True)
    return tuple(_write_starter(report, materials, column, plan, mat, bar) for bar in diameters)
