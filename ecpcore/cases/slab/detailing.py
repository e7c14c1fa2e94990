"""Where a panel's bars start and end: its plan and its schedule."""

import math
from collections.abc import Iterator

from ecpcore.bars.mesh import Mesh
from ecpcore.cases.slab.design import Designed, Slab, layer_name, name_of
from ecpcore.cases.slab.panel import EDGES, is_patterned
from ecpcore.drawing.bends import saved_by_square_bend
from ecpcore.drawing.cross_section import DOWN, LEFT, RIGHT, UP
from ecpcore.drawing.hooks import shortest_hooked_leg
from ecpcore.drawing.member import show_member
from ecpcore.drawing.schedule import Schedule, bar_mark
from ecpcore.drawing.schedule_table import schedule_download, schedule_workbook, write_schedule
from ecpcore.drawing.slab_plan import Run, slab_view
from ecpcore.report.items import Fact
from ecpcore.report.model import Report
from ecpcore.rules import bond
from ecpcore.rules import slabs as rules
from ecpcore.rules.materials import is_plain
from ecpcore.rules.sizes import round_up
from ecpcore.units import SIZE, Amount
from ecpcore.words import msg

_NO_LEGS = (0.0, 0.0)


def _anchorage(slab: Slab, t: float, mesh: Mesh) -> float:
    """Of a top bar."""
    return bond.anchorage(slab.materials, mesh.diameter, is_top=bond.is_top_bar(t - slab.clear)).value


def _leg_in_slab(slab: Slab, t: float, mesh: Mesh) -> float:
    """Where a plain bar's leg has no room for a hook, the hook alone turns down."""
    leg = t - 2 * slab.clear
    return leg if leg >= shortest_hooked_leg(slab.materials.grade, mesh.diameter) else 0.0


def _whole_run(slab: Slab, t: float, support: float, way: str, place: str, mesh: Mesh) -> Run:
    """From end to end: through each support to its cover, or to the cover of a free edge."""
    panel, span = slab.panel, slab.panel.way(way).span.value
    is_cantilever = panel.kind == "cantilever"
    past = support / 2 - slab.clear if panel.has_four_supports or way == "short" else -slab.clear
    is_top = (place == "span") == is_cantilever
    if not (is_cantilever and way == "short"):
        return Run(way, place, -past, span + past, _NO_LEGS, is_top)
    if place != "span":
        return Run(way, place, -past, span - slab.clear, _NO_LEGS, is_top)
    back = round_up(max(rules.BACK_RUN.value * span, _anchorage(slab, t, mesh)))
    return Run(way, place, -back, span - slab.clear, (0.0, _leg_in_slab(slab, t, mesh)), is_top)


def _top_runs(slab: Slab, t: float, support: float, found: Designed, name: str, place: str) -> Iterator[Run]:
    """Over each support of this kind. At an outer edge the bar turns down, into a beam if there is one."""
    panel, mesh = slab.panel, found.meshes[name, place]
    way, anchorage = panel.way(name), _anchorage(slab, t, mesh)
    span, outer = way.span.value, support / 2 - slab.clear
    loaded = span if way.share.value else panel.main.span.value
    reach = min(round_up(support / 2 + max(rules.TOP_RUN.value * loaded, anchorage)), span + outer)
    is_through = place == "support" and way is panel.main and is_patterned(panel, found.loads)
    if is_through and way.ends == 2:
        yield Run(name, place, -reach, span + reach, _NO_LEGS, is_top=True)
        return
    leg = _leg_in_slab(slab, t, mesh)
    if panel.carried_by == "beams":
        # Both legs are measured outside, and the bar cuts the corner between them.
        lost = mesh.diameter + saved_by_square_bend(slab.materials.grade, mesh.diameter)
        hookable = shortest_hooked_leg(slab.materials.grade, mesh.diameter)
        leg = max(leg, round_up(max(anchorage + lost - (support - slab.clear), hookable)))
    behind, leg = (outer, leg) if place == "edge" else (reach, 0.0)
    near, far = EDGES[way.ends]
    if near == place:
        yield Run(name, place, -behind, reach, (leg, 0.0), is_top=True)
    if far == place:
        yield Run(name, place, 0.0 if is_through else span - reach, span + behind, (0.0, leg), is_top=True)


def _lapped(report: Report, slab: Slab, t: float, run: Run, mesh: Mesh) -> tuple[list[Run], float]:
    """Its pieces, and their lap if there are several."""
    is_top = run.is_top and bond.is_top_bar(t - slab.clear)
    formula = bond.lap(slab.materials, mesh.diameter, is_top=is_top)
    lap = round_up(formula.value)
    pieces = run.in_stock_lengths(mesh.diameter, slab.materials.grade, lap)
    if not pieces[1:]:
        return pieces, 0.0
    report.heading("slab.lapped", name=layer_name(slab.panel, run.way, run.place))
    report.let("L_lap", formula, SIZE, msg("slab.lap", lap=Amount(lap, SIZE)), bond.LAP_FACTOR)
    return pieces, lap


def write_detailing(report: Report, slab: Slab, t: float, support: float, found: Designed) -> None:
    panel, grade, schedule = slab.panel, slab.materials.grade, Schedule()
    short, long = (panel.way(name).span.value for name in ("short", "long"))
    runs, key = [], []
    for (way, place), mesh in found.meshes.items():
        if place in ("span", "mesh"):
            own = [_whole_run(slab, t, support, way, place, mesh)]
        else:
            own = list(_top_runs(slab, t, support, found, way, place))
        count = math.ceil((long if way == "short" else short) / mesh.spacing - 1e-9)
        marks, lap = [], 0.0
        for whole in own:
            pieces, lap = _lapped(report, slab, t, whole, mesh)
            for run in pieces:
                shape, kind = run.shape(mesh.diameter, grade), "top" if run.is_top else "bottom"
                marks.append(schedule.enter(bar_mark(shape, mesh.diameter, kind, grade), count).number)
                runs.append((run, marks[-1]))
        name, numbers = layer_name(panel, way, place), " + ".join(map(str, dict.fromkeys(marks)))
        key.append(msg("slab.key", mark=numbers, bars=name_of(mesh), name=name))
        if lap:
            key.append(msg("slab.key_lap", mark=numbers, lap=Amount(lap, SIZE)))
        report.answer.append(Fact(name, name_of(mesh)))
    report.values["bars"] = [
        {"way": way, "place": place, "per_metre": mesh.count, "diameter": mesh.diameter}
        for (way, place), mesh in found.meshes.items()
    ]
    if panel.carried_by == "beams" and panel.kind != "cantilever":
        # A beam must also hold the bars that turn down into it.
        for_legs = max(max(run.legs) for run, _ in runs) + 2 * slab.clear
        depth = round_up(max(rules.STIFF_BEAM.value * t, for_legs))
        report.leave_unchecked("slab_stiff_beams", depth=Amount(depth, SIZE))
    if is_plain(slab.materials.grade):
        report.warn(msg("slab.hooks"))
    write_schedule(report, schedule)
    left_out = msg("slab.schedule", support=Amount(support, SIZE))
    report.note(left_out, rules.TOP_RUN)
    report.downloads += [
        schedule_download(schedule, report),
        schedule_workbook(schedule, report, [left_out]),
    ]
    edges = (DOWN, UP, LEFT, RIGHT) if panel.has_four_supports else (DOWN, UP)
    key += [msg("slab.dashed", t=Amount(t, SIZE)), msg("footing.cover", cover=Amount(slab.clear, SIZE))]
    view = slab_view(
        complex(long, short), support, (DOWN,) if panel.kind == "cantilever" else edges, runs, key, grade
    )
    show_member(report, [view], schedule)
