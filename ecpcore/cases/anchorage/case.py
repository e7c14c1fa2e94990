"""The case's fields, its steps and its examples."""

import math
from dataclasses import replace

from ecpcore.cases import Case, Example, fields
from ecpcore.drawing.lap import lap_view
from ecpcore.drawing.member import show_member
from ecpcore.inputs.fields import YES_NO, Choice, Values
from ecpcore.report.formula import Formula, Symbol, constant, symbol
from ecpcore.report.items import Cell, Table
from ecpcore.report.model import Report
from ecpcore.rules import bond
from ecpcore.rules.laps import LAPPED_APART, LARGEST_LAPPED
from ecpcore.rules.materials import Materials, is_plain
from ecpcore.rules.reinforcement import STOCK_DIAMETERS
from ecpcore.sections.links import as_typed
from ecpcore.sections.verdict import note_borrowed_rules, publish_utilisation
from ecpcore.units import BAR, SIZE, STRESS, Amount
from ecpcore.words import msg

FIELDS = (
    fields.Diameter(name="bar_dia", choices=fields.diameters(6), required=True),
    Choice(name="top", choices=YES_NO, default="no"),
    fields.FCU,
    fields.FY,
    Choice(name="hook", choices=YES_NO, default="no"),
    replace(fields.size("provided"), symbol="L"),
)
_CENTIMETRE = 10.0


def _to_cut(length: float) -> Amount:
    return Amount(math.ceil(length / _CENTIMETRE - 1e-9) * _CENTIMETRE, SIZE)


def _lengths(materials: Materials, bar: float, values: Values) -> tuple[Formula, Formula, Formula]:
    """Ld, the lap, and both in compression."""
    is_top, is_hooked = values["top"] == "yes", values["hook"] == "yes"
    return (
        bond.anchorage(materials, bar, is_top=is_top, is_hooked=is_hooked),
        bond.lap(materials, bar, is_top=is_top, is_hooked=is_hooked),
        bond.compression_anchorage(materials, bar),
    )


def _other_bars(materials: Materials, values: Values) -> Table:
    rows: list[list[Cell]] = [
        [f"Ø{bar}", *(_to_cut(length.value) for length in _lengths(materials, bar, values))]
        for bar in STOCK_DIAMETERS.value
        if bar <= LARGEST_LAPPED.under(materials.edition)
    ]
    header = [msg(f"result.anchorage.{name}") for name in ("Ld", "lap", "Ld_compression")]
    return Table(msg("anchorage.other_bars"), [msg("schedule.col.diameter"), *header], rows)


def _check_provided(report: Report, lap: Symbol, provided: float) -> None:
    is_enough = report.check("anchorage.enough", lap, symbol("L_prov", provided, SIZE), bond.LAP_FACTOR)
    publish_utilisation(report, [lap.value / provided])
    if not is_enough and report.suggests:
        length = _to_cut(lap.value)
        report.values["provided_works"] = symbol("L", length.value, SIZE)
        changes = as_typed({"provided": length}, report.voice.units)
        report.reopen(msg("link.size_that_works", size=length), changes)


def _say_what_is_assumed(report: Report, materials: Materials, values: Values) -> None:
    factor, depth = bond.TOP_BARS.value
    if values["top"] == "no":
        report.leave_unchecked("anchorage_top", depth=Amount(depth, SIZE))
    else:
        report.note(msg("anchorage.top", factor=factor), bond.TOP_BARS)
    if is_plain(materials.grade):
        report.warn(msg("anchorage.plain"))
    if diameters := bond.COURSE_LENGTH.under(materials.edition):
        report.note(msg("anchorage.course", diameters=diameters), bond.COURSE_LENGTH)


def solve(values: Values, report: Report) -> None:
    materials, bar = fields.materials_of(values, report), float(values["bar_dia"])
    pulled, lapped, pushed = _lengths(materials, bar, values)
    report.heading("anchorage.bond")
    note_borrowed_rules(report)
    _say_what_is_assumed(report, materials, values)
    report.let("f_bu", bond.bond_stress(materials), STRESS, source=bond.BOND_STRESS, result="fbu")
    anchorage = report.let("L_d", pulled, SIZE, "result.anchorage.Ld", bond.ANCHORAGE, "Ld")
    report.let("L_d,c", pushed, SIZE, "result.anchorage.Ld_compression", bond.ANCHORAGE, "Ld_compression")
    report.heading("anchorage.laps")
    lap = report.let("L_lap", lapped, SIZE, "anchorage.together", bond.LAP_FACTOR, "lap")
    largest = constant(LARGEST_LAPPED.under(materials.edition), BAR)
    may_lap = report.check("anchorage.may_lap", symbol("φ", bar, BAR), largest, LARGEST_LAPPED, advisory=True)
    furthest, divisor = LAPPED_APART.value
    apart = Amount(math.floor(min(furthest, lap.value / divisor)), SIZE)
    report.note(msg("anchorage.apart", apart=apart), LAPPED_APART)
    report.fact("anchorage.cut", _to_cut(lap.value) if may_lap else msg("anchorage.couple"))
    report.let(
        "D_bend", bond.bend_diameter(materials.grade, bar), SIZE, "anchorage.bend", bond.BEND_DIAMETERS
    )
    if "provided" in values:
        _check_provided(report, lap, values["provided"])
    report.items.append(_other_bars(materials, values))
    is_hooked = values["hook"] == "yes" or is_plain(materials.grade)
    drawn_lap = _to_cut(lap.value).value if may_lap else None
    show_member(report, [lap_view(bar, _to_cut(anchorage.value).value, drawn_lap, is_hooked=is_hooked)])


CASE = Case(
    "anchorage",
    FIELDS,
    solve,
    examples=(
        Example("anchorage.bottom", {"bar_dia": 16, "fcu": 25, "fy": 360}),
        Example("anchorage.plain", {"bar_dia": 8, "fcu": 250, "fy": 2400}, "tcm"),
        Example("anchorage.site", {"bar_dia": 18, "top": "yes", "provided": 1000, "fcu": 30, "fy": 420}),
    ),
    headline=("lap", "Ld", "Ld_compression", "utilisation"),
    exercise=("fbu", "Ld", "lap", "Ld_compression"),
    not_checked=("anchorage_bundles", "anchorage_ties", "earthquake"),
)
