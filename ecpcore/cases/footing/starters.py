"""Starters: the column's bars, cast into the footing for its own to lap with."""

from dataclasses import dataclass

from ecpcore.cases.bar_text import read_bars
from ecpcore.drawing.footing import Footprint, Mat, Starter
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import constant, symbol
from ecpcore.report.model import Report
from ecpcore.rules import bond
from ecpcore.rules.footings import STARTER_FOOT
from ecpcore.rules.laps import LARGEST_LAPPED
from ecpcore.rules.materials import Materials
from ecpcore.sections.column_link import stand_in_one_ring, starter_inset
from ecpcore.sections.starters import starter_foot, starter_lengths, to_cut
from ecpcore.units import BAR, SIZE
from ecpcore.words import msg

_CORNERS = 4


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


def _write_starter(
    report: Report, materials: Materials, column: Column, plan: Footprint, mat: Mat, diameter: float
) -> Starter:
    bar = symbol("φ", diameter, BAR)
    anchored, lapped = starter_lengths(materials, column.fcu, diameter, may_be_pulled=column.may_be_pulled)
    why = "footing.starter_pulled" if column.may_be_pulled else "footing.starter_pushed"
    anchorage = report.let("L_d", anchored, SIZE, msg(why, bar=f"{diameter:g}"), bond.ANCHORAGE)
    under = symbol("c_under", mat.clear + mat.lower.diameter + mat.upper.diameter, SIZE)
    depth = report.let("h", symbol("t", plan.t, SIZE) - under - bar / 2, SIZE, "footing.starter_depth")
    formula = starter_foot(anchorage, depth, bar, materials.grade)
    foot = to_cut(report.let("L_foot", formula, SIZE, "footing.starter_foot", STARTER_FOOT).value)
    # A foot turns outwards along L, or else in under the column.
    to_cover, inset = min(plan.overhang(1), plan.overhang(-1)) - mat.clear, starter_inset(diameter)
    turns_out = foot <= to_cover + inset
    room = to_cover + (inset if turns_out else plan.c1 - inset)
    report.check("footing.starter_fits", symbol("L_foot", foot, SIZE), symbol("L_a", room, SIZE))
    lap = report.let("L_lap", lapped, SIZE, "footing.starter_lap", bond.LAP_FACTOR)
    largest = constant(LARGEST_LAPPED.under(report.edition), BAR)
    report.check("anchorage.may_lap", bar, largest, LARGEST_LAPPED, advisory=True)
    count = column.bars.count(diameter)
    return Starter(diameter, count, inset, depth.value, foot if turns_out else -foot, to_cut(lap.value))


def design_starters(
    report: Report, materials: Materials, column: Column, plan: Footprint, mat: Mat
) -> tuple[Starter, ...]:
    """The largest first."""
    if not column.bars:
        return ()
    report.heading("footing.starters")
    diameters = sorted(set(column.bars), reverse=True)
    return tuple(_write_starter(report, materials, column, plan, mat, bar) for bar in diameters)
