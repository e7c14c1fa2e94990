"""A panel of a known thickness: its layers of bars, its shear and its deflection."""

from dataclasses import dataclass, field

from ecpcore.bars.mesh import Mesh, slab_meshes
from ecpcore.cases.slab import panel as forces
from ecpcore.cases.slab.panel import EDGES, SUPPORTS, Loads, Panel, Way
from ecpcore.report.formula import Formula, Symbol, greatest, symbol
from ecpcore.report.items import Cited
from ecpcore.report.model import Report
from ecpcore.rules import slabs as rules
from ecpcore.rules.materials import Materials
from ecpcore.rules.reinforcement import STOCK_DIAMETERS
from ecpcore.rules.shear import root_stress
from ecpcore.sections.deflection import NO_STEEL, ServiceSection, Steel
from ecpcore.sections.sag import Span, write_deflection
from ecpcore.sections.strip import WIDTH, Layer, Strip, design_strip
from ecpcore.units import AREA, FORCE, MOMENT, SIZE, STRESS
from ecpcore.words import Message, msg


@dataclass(frozen=True)
class Slab:
    panel: Panel
    materials: Materials
    clear: float
    bar: float | None
    has_brittle_finishes: bool


@dataclass
class Designed:
    """`meshes` are by (way, place): span, support, edge, or mesh for the light one on the other face."""

    loads: Loads
    meshes: dict[tuple[str, str], Mesh] = field(default_factory=dict)
    ratios: list[float] = field(default_factory=list)


def name_of(mesh: Mesh) -> Message:
    return msg("bars.per_metre", count=mesh.count, bar=f"{mesh.diameter:g}")


def layer_name(panel: Panel, way: str, place: str) -> Message:
    """A cantilever's main bars are at the top, and so its light mesh is at the bottom."""
    faces = (
        {"span": "top", "mesh": "bottom"} if panel.kind == "cantilever" else {"span": "bottom", "mesh": "top"}
    )
    where = faces.get(place, place)
    return msg("slab.layer", place=msg(f"slab.place.{where}"), way=msg(f"slab.way.{way}"))


def _meshes(t: float, least: int) -> list[Mesh]:
    most = max(t / rules.THICKNESS_OVER_BAR.value, least)
    return slab_meshes(float(bar) for bar in STOCK_DIAMETERS.value if least <= bar <= most)


def _main_meshes(slab: Slab, t: float) -> list[Mesh]:
    return slab_meshes([slab.bar]) if slab.bar else _meshes(t, rules.SLAB_BARS.value[0])


def _light_mesh(report: Report, t: Symbol, needed: Symbol, rule: Cited) -> Mesh | None:
    enough = [mesh for mesh in _meshes(t.value, rules.SLAB_BARS.value[1]) if mesh.area >= needed.value]
    if not enough:
        report.failures.append(msg("bars.none_fit"))
        return None
    mesh = min(enough, key=lambda mesh: mesh.cost)
    report.check(msg("bars.chosen", bars=name_of(mesh)), needed, symbol("A_s,prov", mesh.area, AREA), rule)
    return mesh


def _strip(report: Report, slab: Slab, t: Symbol, outer: Mesh | None, least: Formula | None = None) -> Strip:
    """Bars lie inside the `outer` ones, if there are any. `least` is a further minimum."""
    cover = max(rules.SLAB_COVER.value, slab.clear) + (rules.INNER_LAYER.value if outer else 0.0)
    d = report.let("d", t - symbol("d′", cover, SIZE), SIZE, source=rules.SLAB_COVER)
    minimum = rules.least_steel(slab.materials, WIDTH, d, t)
    clear = slab.clear + (outer.diameter if outer else 0.0)
    return Strip(
        slab.materials, t, d, clear, greatest(minimum, least) if least else minimum, rules.LEAST_STEEL
    )


def _keep(found: Designed, way: Way, place: str, layer: Layer | None) -> None:
    if layer:
        found.meshes[way.name, place] = layer.mesh
        found.ratios.append(layer.utilisation)


def _design_cross(report: Report, slab: Slab, t: Symbol, main: Layer, found: Designed) -> None:
    panel, way = slab.panel, slab.panel.cross
    report.heading("slab.heading", name=layer_name(panel, way.name, "span"))
    main_area = symbol("A_s,main", main.mesh.area, AREA)
    if panel.kind == "two-way":
        strip = _strip(report, slab, t, main.mesh, rules.CROSS_STEEL.value["two-way"] * main_area)
        moment = forces.write_span_moment(report, panel, way, found.loads)
        layer = design_strip(report, strip, moment, _main_meshes(slab, t.value), name_of)
        _keep(found, way, "span", layer)
        if layer:
            report.values[f"As_{way.name}"] = layer.needed
        return
    report.values["M_long"] = symbol("M", 0.0, MOMENT)
    needed = report.let(
        "A_s", rules.CROSS_STEEL.value["one-way"] * main_area, AREA, "slab.distribution", result="As_long"
    )
    if mesh := _light_mesh(report, t, needed, rules.CROSS_STEEL):
        found.meshes[way.name, "span"] = mesh


def _design_edges(report: Report, slab: Slab, t: Symbol, found: Designed) -> list[float]:
    """Top bars over the supports. Returns their real depths."""
    panel, depths, outer = slab.panel, [], None
    for way in (panel.main, panel.cross) if panel.has_four_supports else (panel.main,):
        for place in dict.fromkeys(EDGES[way.ends]):
            report.heading("slab.heading", name=layer_name(panel, way.name, place))
            strip = _strip(report, slab, t, outer)
            moment = forces.write_edge_moment(
                report, panel, way, found.loads, is_continuous=place == "support"
            )
            layer = design_strip(report, strip, moment, _main_meshes(slab, t.value), name_of)
            _keep(found, way, place, layer)
            depths += [layer.d] if layer else []
        tops = [mesh for (_, place), mesh in found.meshes.items() if place != "span"]
        outer = max(tops, key=lambda mesh: mesh.diameter, default=None)
    return depths


def _design_other_face(report: Report, slab: Slab, t: Symbol, main: Layer, found: Designed) -> None:
    thick, share = rules.TOP_MESH.value
    if t.value <= thick:
        return
    report.heading("slab.other_face")
    needed = report.let("A_s", share * symbol("A_s,main", main.mesh.area, AREA), AREA)
    if mesh := _light_mesh(report, t, needed, rules.TOP_MESH):
        found.meshes |= {(way, "mesh"): mesh for way in ("short", "long")}


def _check_room(report: Report, slab: Slab, t: Symbol, found: Designed) -> None:
    """The layers of both faces must pass each other."""
    thickest: dict[tuple[str, bool], float] = {}
    for (way, place), mesh in found.meshes.items():
        layer = way, place == "span"
        thickest[layer] = max(thickest.get(layer, 0.0), mesh.diameter)
    needed = symbol("t_bars", 2 * slab.clear + sum(thickest.values()), SIZE)
    report.check("slab.room", needed, t)


def _check_shear(report: Report, slab: Slab, loads: Loads, depth: float) -> float:
    report.heading("case.shear")
    force = report.let("Q", forces.shear_force(slab.panel, loads), FORCE, "slab.shear", rules.SHEAR_SHARES)
    acting = report.let("q_u", force / (WIDTH * symbol("d_real", depth, SIZE)), STRESS, result="qu")
    limit = root_stress(slab.materials.fcu, rules.SLAB_SHEAR.value)
    alone = report.let("q_cu", limit, STRESS, source=rules.SLAB_SHEAR, result="qcu")
    report.check("strip.shear", acting, alone)
    return acting.value / alone.value


def _check_deflection(report: Report, slab: Slab, t: Symbol, main: Layer, loads: Loads) -> float:
    panel, way, is_cantilever = slab.panel, slab.panel.main, slab.panel.kind == "cantilever"
    report.heading("case.deflection")
    report.note(msg("slab.strip", way=msg(f"slab.way.{way.name}")))
    is_stored = panel.live > rules.ORDINARY_LIVE.value
    if is_stored:
        report.note(msg("slab.stored"), rules.STORED_LOAD)
    steel = Steel(main.mesh.area, t.value - main.d)
    bottom, top = (NO_STEEL, steel) if is_cantilever else (steel, NO_STEEL)
    section = ServiceSection(slab.materials.fcu, WIDTH.value, t.value, bottom, top, is_hogging=is_cantilever)
    dead, live = (way.share.value * load.value * WIDTH.value for load in (loads.dead, loads.live))
    span = Span(
        way.span.value,
        "cantilever" if is_cantilever else SUPPORTS[way.ends],
        dead,
        live,
        panel.tip,
        sustained=1.0 if is_stored else 0.0,
        has_brittle_finishes=slab.has_brittle_finishes,
        limited=panel.way("short").span.value,
    )
    return write_deflection(report, section, span)


def design_slab(report: Report, slab: Slab, thickness: float) -> Designed:
    panel, way = slab.panel, slab.panel.main
    report.heading("slab.loads")
    least = report.let(
        "t_min", forces.least_thickness(panel), SIZE, "slab.floor", rules.SPAN_OVER_THICKNESS, "t_min"
    )
    report.values["t"] = t = symbol("t", thickness, SIZE)
    report.check("slab.thick_enough", least, t)
    found = Designed(forces.write_loads(report, panel, t))
    report.heading("slab.heading", name=layer_name(panel, way.name, "span"))
    strip = _strip(report, slab, t, outer=None)
    moment = forces.write_span_moment(report, panel, way, found.loads)
    main = design_strip(report, strip, moment, _main_meshes(slab, thickness), name_of)
    if main is None:
        return found
    _keep(found, way, "span", main)
    report.values[f"As_{way.name}"] = main.needed
    _design_cross(report, slab, t, main, found)
    depths = [] if panel.kind == "cantilever" else _design_edges(report, slab, t, found)
    _design_other_face(report, slab, t, main, found)
    _check_room(report, slab, t, found)
    found.ratios.append(_check_shear(report, slab, found.loads, min([main.d, *depths])))
    found.ratios.append(_check_deflection(report, slab, t, main, found.loads))
    return found
