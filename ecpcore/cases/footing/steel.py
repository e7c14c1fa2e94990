"""A footing's two layers of bars, and their anchorage."""

from dataclasses import dataclass

from ecpcore.bars.mesh import Mesh, footing_meshes
from ecpcore.cases.footing.stresses import Pressure, overhangs
from ecpcore.drawing.bends import saved_by_square_bend
from ecpcore.drawing.footing import Footprint, Mat, Starter
from ecpcore.drawing.hooks import shortest_hooked_leg
from ecpcore.report.formula import Formula, Symbol, greatest, symbol
from ecpcore.report.model import Report
from ecpcore.rules import bond
from ecpcore.rules import footings as rules
from ecpcore.rules.materials import Materials
from ecpcore.sections.strip import WIDTH, Layer, Strip, design_strip
from ecpcore.units import BAR, MOMENT, SIZE
from ecpcore.words import Message, msg


@dataclass(frozen=True)
class Steel:
    """`clear` is the cover to the bars' surface, and `diameters` are those to choose from."""

    materials: Materials
    clear: float
    diameters: tuple[float, ...]


def name_of(bars: Mesh | Starter) -> Message:
    return msg("footing.bars", count=bars.count, bar=f"{bars.diameter:g}")


def _available(plan: Footprint, side: str, steel: Steel, under: float, bar: float) -> Formula:
    """From the column's face, along the shorter overhang and up the leg. `under` is the bar's cover."""
    z = min(plan.overhang(1), plan.overhang(-1)) if side == "L" else plan.side_overhang
    cover, diameter = symbol("c_clear", steel.clear, SIZE), symbol("φ", bar, BAR)
    corner = symbol("Δ_bend", saved_by_square_bend(steel.materials.grade, bar), SIZE)
    leg = symbol("t", plan.t, SIZE) - symbol("c_under", under, SIZE) - cover
    return symbol("z", z, SIZE) - cover + leg - diameter - corner


def _anchorage(steel: Steel, bar: float) -> Formula:
    return bond.anchorage(rules.by_bond(steel.materials), bar, is_top=False, is_hooked=True)


def _check_anchorage(report: Report, steel: Steel, bar: float, available: Formula) -> None:
    needed = report.let("L_d", _anchorage(steel, bar), SIZE, "footing.anchorage", bond.ANCHORAGE)
    room = report.let("L_a", available, SIZE)
    diameters = bond.COURSE_LENGTH.under(report.edition)
    if report.check("footing.anchored", needed, room) and room.value < diameters * bar:
        report.warn(msg("footing.under_the_course", diameters=diameters))


def _write_moment(report: Report, pressures: list[Pressure], side: str) -> Symbol:
    """In a metre. Short bars are set for that of their central band."""
    plan = pressures[0].plan
    worst = max(
        (one for pressure in pressures for one in overhangs(pressure)[side]), key=lambda one: one.moment.value
    )
    moment = report.let(f"M_{side}", worst.moment, MOMENT, "footing.moment", rules.FACE_MOMENT, f"Mu_{side}")
    own, other, column = (
        (plan.length, plan.width, plan.c2) if side == "L" else (plan.width, plan.length, plan.c1)
    )
    if other <= max(own, column + plan.t):
        return moment
    long = symbol("L_long", other, SIZE)
    formula = greatest(symbol("L_short", own, SIZE), symbol("c", column, SIZE) + symbol("t", plan.t, SIZE))
    band = report.let("B′", formula, SIZE, "footing.band", rules.CENTRAL_BAND)
    return report.let("M_band", moment * 2 * long / (long + band), MOMENT)


def _design_layer(
    report: Report, steel: Steel, pressures: list[Pressure], d: Symbol, side: str, under: float
) -> Layer | None:
    plan, t = pressures[0].plan, symbol("t", pressures[0].plan.t, SIZE)
    report.heading(f"footing.along.{side}")
    moment = _write_moment(report, pressures, side)
    strip = Strip(
        steel.materials, t, d, under, rules.least_steel(steel.materials, WIDTH, t), rules.FOOTING_STEEL
    )
    anchored = [
        bar
        for bar in steel.diameters
        if _anchorage(steel, bar).value <= _available(plan, side, steel, under, bar).value
    ]
    meshes = footing_meshes(
        anchored or steel.diameters, plan.width if side == "L" else plan.length, steel.clear
    )
    layer = design_strip(report, strip, moment, meshes, name_of)
    if layer:
        bar = layer.mesh.diameter
        _check_anchorage(report, steel, bar, _available(plan, side, steel, under, bar))
        if hookable := shortest_hooked_leg(steel.materials.grade, bar):
            leg = symbol("L_leg", plan.t - under - steel.clear, SIZE)
            report.check("footing.hook_fits", symbol("L_hook", hookable, SIZE), leg, bond.HOOK_TAIL)
        report.values[f"As_{side}"] = layer.needed
    return layer


def design_mat(
    report: Report, steel: Steel, pressures: list[Pressure], d: Symbol
) -> tuple[Mat, list[Layer]] | None:
    """The bars along L lie lowest. Mu and As are the larger of the two ways'."""
    lower = _design_layer(report, steel, pressures, d, "L", steel.clear)
    upper = lower and _design_layer(report, steel, pressures, d, "B", steel.clear + lower.mesh.diameter)
    if not (lower and upper):
        return None
    report.values["Mu"] = max(report.values["Mu_L"], report.values["Mu_B"], key=lambda moment: moment.value)
    heavier = max(lower, upper, key=lambda layer: (layer.needed.value, layer.required.value))
    report.values |= {"As_req": heavier.required, "As": heavier.needed}
    return Mat(lower.mesh, upper.mesh, steel.clear), [lower, upper]
