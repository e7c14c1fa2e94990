"""One footing of a known thickness, from the soil to its bars; and the checks that no size would change."""

from dataclasses import dataclass

from ecpcore.bars.layout import bar_area
from ecpcore.cases.footing import stresses
from ecpcore.cases.footing.plan import Site, check_soil, write_eccentricity
from ecpcore.cases.footing.starters import Column, design_starters
from ecpcore.cases.footing.steel import Steel, design_mat
from ecpcore.cases.footing.stresses import Pressure
from ecpcore.drawing.footing import Footprint, Mat, Starter
from ecpcore.report.formula import constant, greatest, least, symbol
from ecpcore.report.model import Report
from ecpcore.rules import bearing
from ecpcore.rules import footings as rules
from ecpcore.rules.bending import design_yield
from ecpcore.rules.columns import MAX_RATIOS, max_steel
from ecpcore.rules.floor_loads import unit_weight
from ecpcore.rules.loads import CONCRETE_WEIGHT
from ecpcore.rules.materials import Materials
from ecpcore.sections.strip import Layer
from ecpcore.units import AREA, FORCE, SIZE
from ecpcore.words import msg


@dataclass(frozen=True)
class Footing:
    """`cover` is the hand method's, to the steel's centre. `shorter_side` is the column's."""

    site: Site
    steel: Steel
    cover: float
    column: Column
    shorter_side: float


@dataclass(frozen=True)
class Outcome:
    """`ratios` are each check's demand over its limit. There is no `mat` if no bars pass."""

    plan: Footprint
    ratios: list[float]
    mat: Mat | None = None
    starters: tuple[Starter, ...] = ()


def _write_pressures(report: Report, site: Site, plan: Footprint) -> list[Pressure]:
    """None at all if the load stands so far out that the footing would overturn."""
    t, length = symbol("t", plan.t, SIZE), symbol("L", plan.length, SIZE)
    for action in site.loads.ultimate:
        write_eccentricity(report, action, t, plan.shift, length)
    pressures = [Pressure(plan, action) for action in site.loads.ultimate]
    if any(abs(pressure.offset) > plan.length / rules.LIFTED.value for pressure in pressures):
        return []
    stresses.write_pressure(report, pressures)
    return pressures


def _prove_depths(report: Report, fcu: float, pressures: list[Pressure], layers: list[Layer]) -> list[float]:
    """The results stay those of the hand method."""
    proof = report.scratch()
    proof.heading("footing.proof")
    depths = {
        side: proof.let(f"d_{side}", layer.d, SIZE, f"footing.along.{side}")
        for side, layer in zip("LB", layers, strict=True)
    }
    shear = stresses.check_shear(proof, fcu, pressures, depths)
    mean = proof.let("d", (depths["L"] + depths["B"]) / 2, SIZE, "footing.mean_depth")
    punching = stresses.check_punching(proof, fcu, pressures, mean)
    proof.values.clear()
    report.absorb(proof)
    return [shear, punching]


def design_footing(report: Report, footing: Footing, thickness: float, *, is_trial: bool = False) -> Outcome:
    """A trial stops at the first stage that fails."""
    site, fcu = footing.site, footing.steel.materials.fcu
    plan, t = site.plan(thickness), symbol("t", thickness, SIZE)
    ratios = [check_soil(report, site, plan)]
    report.heading("footing.depth")
    pressures = _write_pressures(report, site, plan)
    if not pressures or (is_trial and report.failures):
        return Outcome(plan, ratios)
    d = report.let("d", t - symbol("d′", footing.cover, SIZE), SIZE, source=rules.FOOTING_COVERS, result="d")
    ratios += [
        stresses.check_shear(report, fcu, pressures, {"L": d, "B": d}),
        stresses.check_punching(report, fcu, pressures, d),
    ]
    if is_trial and report.failures:
        return Outcome(plan, ratios)
    thinnest = greatest(
        constant(rules.THINNEST_FOOTING.value, SIZE), symbol("c_min", footing.shorter_side, SIZE)
    )
    report.check(
        "footing.thick_enough", report.let("t_min", thinnest, SIZE), t, rules.THINNEST_FOOTING, advisory=True
    )
    designed = design_mat(report, footing.steel, pressures, d)
    if designed is None:
        return Outcome(plan, ratios)
    mat, layers = designed
    ratios += [*_prove_depths(report, fcu, pressures, layers), *(layer.utilisation for layer in layers)]
    starters = design_starters(report, footing.steel.materials, footing.column, plan, mat)
    return Outcome(plan, ratios, mat, starters)


def check_bearing(
    report: Report, plan: Footprint, materials: Materials, column: Column, force: float
) -> None:
    report.heading("footing.bearing")
    loaded = report.let("A_1", symbol("c_1", plan.c1, SIZE) * symbol("c_2", plan.c2, SIZE), AREA)
    reach = bearing.SPREAD.value * plan.t
    along, across = min(plan.overhang(1), plan.overhang(-1), reach), min(plan.side_overhang, reach)
    growth = 1 + 2 * min(along / plan.c1, across / plan.c2)
    wider = report.let("A_2", loaded.value * growth**2, AREA, "footing.wider", bearing.SPREAD)
    on_column = report.let(
        "P_col",
        bearing.bearing_strength(column.fcu, loaded),
        FORCE,
        "footing.on_column",
        bearing.BEARING,
        "bearing_column",
    )
    on_footing = report.let(
        "P_foot",
        bearing.bearing_strength(materials.fcu, loaded, wider),
        FORCE,
        "footing.on_footing",
        bearing.WIDER_SUPPORT,
        "bearing_footing",
    )
    excess = symbol("P_u", force, FORCE) - least(on_column, on_footing)
    if excess.value <= 0:
        report.note(msg("footing.bears"))
        return
    dowels = report.let(
        "A_dowels",
        excess / design_yield(materials),
        AREA,
        "footing.dowels",
        bearing.EXCESS_ON_DOWELS,
        "As_dowels",
    )
    report.check("bars.within_maximum", dowels, max_steel(loaded.value, "corner"), MAX_RATIOS)
    report.fact("footing.least_starters", dowels)
    if column.bars:
        report.check("footing.dowels", dowels, symbol("A_s,prov", sum(map(bar_area, column.bars)), AREA))


def check_sliding(report: Report, site: Site, plan: Footprint, friction: float) -> float:
    """The concrete's weight helps; the soil above and beside it is not counted."""
    pushing = [action for action in site.loads.working if action.thrust]
    if not pushing:
        return 0.0
    report.heading("footing.sliding")
    per_area = CONCRETE_WEIGHT.value * plan.t + unit_weight("plain concrete") * site.ground.plain
    weight = report.let("W", per_area * plan.length * plan.width, FORCE, "footing.weight")
    ratios = []
    for action in pushing:
        formula = symbol("μ", friction) * (symbol("P", action.force, FORCE) + weight) / rules.SLIDING.value
        most = report.let("H_max", formula, FORCE, msg("footing.under", load=action.name), rules.SLIDING)
        report.check("footing.stays", symbol("H", abs(action.thrust), FORCE), most)
        ratios.append(abs(action.thrust) / most.value)
    if max(ratios) > 1:
        report.reopen(msg("footing.tie_it"), {"tied": "yes"})
    return max(ratios)
