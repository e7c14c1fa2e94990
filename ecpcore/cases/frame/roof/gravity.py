"""The roof's weight and live load: along the girders, and at the secondary beams."""

import math
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from ecpcore.errors import InputError
from ecpcore.frames.model import Frame, Load, Member, MemberLoad, NodeLoad, listed
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import Symbol, constant, least, symbol
from ecpcore.report.model import Report
from ecpcore.rules.floor_loads import BISECTORS
from ecpcore.rules.loads import CONCRETE_WEIGHT
from ecpcore.rules.roofs import ROOF_LIVE, SPREAD_TRIANGLES, roof_live_load
from ecpcore.units import AREA_LOAD, COUNT, FORCE, LINE_LOAD, PLAN_AREA, SIZE, SPAN, UNIT_WEIGHT, Amount
from ecpcore.words import msg

_SECONDARY = ("secondary_spacing", "secondary_b", "secondary_t")
_CONCRETE = constant(CONCRETE_WEIGHT.value, UNIT_WEIGHT)


class Slope(NamedTuple):
    """A girder's length on plan, and its rise either way."""

    run: float
    rise: float


class Carried(NamedTuple):
    """One kind of load: per length of a girder, and at each inner secondary beam from its two panels."""

    along: float
    at_beam: float = 0.0


@dataclass(frozen=True)
class Roof:
    """`width` is what the frame carries, and `beam` is the weight that one secondary beam puts on it."""

    values: Values
    width: Symbol
    dead: Symbol
    beam: Symbol | None

    def panels(self, slope: Slope) -> int:
        if self.beam is None:
            return 1
        return math.ceil(round(slope.run / float(self.values["secondary_spacing"]), 6))


def _slab(values: Values) -> float:
    if values["roof"] == "sheeting":
        if "ts" in values:
            raise InputError("ts", msg("roof.error.no_flange"))
        return 0.0
    if not values.keys() & {"roof_slab", "ts"}:
        raise InputError("roof_slab", msg("roof.error.slab"))
    slab = float(values.get("roof_slab", values.get("ts")))
    if slab < values.get("ts", 0.0):
        raise InputError("roof_slab", msg("roof.error.thinner"))
    return slab


def _write_beam(report: Report, values: Values, slab: Symbol, width: Symbol) -> Symbol | None:
    missing = [name for name in _SECONDARY if name not in values]
    if len(missing) == len(_SECONDARY):
        report.note(msg("roof.note.no_secondary"))
        return None
    if missing:
        raise InputError(missing[0], msg("roof.error.secondary"))
    if values["secondary_t"] <= slab.value:
        raise InputError("secondary_t", msg("roof.error.shallow", slab=Amount(slab.value, SIZE)))
    b, t = symbol("b_sec", values["secondary_b"], SIZE), symbol("t_sec", values["secondary_t"], SIZE)
    return report.let("G_sec", _CONCRETE * b * (t - slab) * width, FORCE, "roof.beam", CONCRETE_WEIGHT)


def _write_roof(report: Report, values: Values, width: Symbol) -> Roof:
    if "roof_finish" not in values:
        raise InputError("roof_finish", msg("roof.error.finish"))
    report.heading("roof.head.dead")
    slab, finish = symbol("t_s", _slab(values), SIZE), symbol("g_f", values["roof_finish"], AREA_LOAD)
    dead = report.let("g", _CONCRETE * slab + finish, AREA_LOAD, "roof.dead", CONCRETE_WEIGHT, "roof_dead")
    return Roof(values, width, dead, _write_beam(report, values, slab, width))


def _write_live(report: Report, values: Values, slope: Slope) -> Symbol:
    tangent = report.let(
        "s", symbol("f", slope.rise, SPAN) / symbol("L_h", slope.run, SPAN), why="roof.slope"
    )
    why = msg("roof.live", kind=msg(f"choice.roof.{values['roof']}"))
    live = report.let("p", roof_live_load(values["roof"], tangent), AREA_LOAD, why, ROOF_LIVE)
    if "roof_live" in values:
        usual, live = live, report.let("p", values["roof_live"], AREA_LOAD, "roof.live_given")
        report.check("roof.live_enough", usual, live, ROOF_LIVE, advisory=True)
    elif values["roof"] == "accessible":
        report.leave_unchecked("roof_use", live=Amount(live.value, AREA_LOAD))
    if live.value >= report.values.get("roof_live", live).value:
        report.values["roof_live"] = live
    return live


def _write_slope(report: Report, roof: Roof, slope: Slope) -> dict[str, Carried]:
    """By load case."""
    length = symbol("L", math.hypot(*slope), SPAN)
    live = _write_live(report, roof.values, slope)
    if slope.rise:
        live = report.let(
            "p′", live * symbol("L_h", slope.run, SPAN) / length, AREA_LOAD, "roof.live_sloping"
        )
    loads = {"dead": ("D", roof.dead), "live": ("L", live)}
    if roof.panels(slope) == 1:
        return {
            case: Carried(report.let(f"w_{letter}", load * roof.width, LINE_LOAD, f"roof.along.{case}").value)
            for case, (letter, load) in loads.items()
        }
    side = report.let("a", length / symbol("n", roof.panels(slope), COUNT), SPAN, "roof.panel")
    spacing = symbol("S", roof.values["spacing"], SPAN)
    shorter = least(side, spacing)
    beside = 0.0 if roof.values["roof"] == "sheeting" else shorter * (side - shorter / 2)
    area = report.let("A_g", beside, PLAN_AREA, "roof.triangles", BISECTORS)
    share = report.let("r", area / (side * spacing), why="roof.share", source=SPREAD_TRIANGLES)
    carried = {}
    for case, (letter, load) in loads.items():
        along = report.let(f"w_{letter}", share * load * roof.width, LINE_LOAD, f"roof.along.{case}")
        point = report.let(
            f"P_{letter}", (1 - share) * load * side * roof.width, FORCE, f"roof.at_beam.{case}"
        )
        carried[case] = Carried(along.value, point.value)
    return carried


def _bays(frame: Frame, girders: list[Member], span: float) -> dict[Member, str]:
    """The name of each girder's bay, whose live load comes and goes as one."""
    by_bay: dict[float, list[Member]] = defaultdict(list)
    for girder in girders:
        by_bay[(frame.nodes[girder.start][0] + frame.nodes[girder.end][0]) / 2 // span].append(girder)
    return {girder: own[0].start + own[-1].end for own in by_bay.values() for girder in own}


def _by_slope(frame: Frame, girders: list[Member]) -> dict[Slope, list[Member]]:
    alike: dict[Slope, list[Member]] = defaultdict(list)
    for girder in girders:
        (x0, y0), (x1, y1) = frame.nodes[girder.start], frame.nodes[girder.end]
        alike[Slope(round(x1 - x0, 3), round(abs(y1 - y0), 3))].append(girder)
    return alike


def gravity_loads(frame: Frame, values: Values, width: Symbol, report: Report) -> list[Load]:
    """A secondary beam stands at each end of every girder, and others part it into equal panels."""
    roof = _write_roof(report, values, width)
    girders = [member for member in frame.members if member.role == "girder"]
    bays, beam = _bays(frame, girders, values["span"]), roof.beam.value if roof.beam else 0.0
    loads: list[Load] = []
    at_nodes = {(node, "dead", ""): beam for girder in girders for node in (girder.start, girder.end)}
    for slope, alike in _by_slope(frame, girders).items():
        report.heading("roof.head.girder", names=listed(girder.name for girder in alike))
        panels = roof.panels(slope)
        for case, carried in _write_slope(report, roof, slope).items():
            point = carried.at_beam + (beam if case == "dead" else 0.0)
            for girder in alike:
                group, side = bays[girder] if case == "live" else "", frame.length(girder) / panels
                on_girder = [MemberLoad(girder.name, carried.along, case=case, group=group)]
                on_girder += [
                    MemberLoad(girder.name, point, is_point=True, start=at * side, case=case, group=group)
                    for at in range(1, panels)
                ]
                loads += [load for load in on_girder if load.value]
                for key in ((girder.start, case, group), (girder.end, case, group)):
                    at_nodes[key] = at_nodes.get(key, 0.0) + carried.at_beam / 2
    if roof.beam:
        report.note(msg("roof.note.beams"))
    report.leave_unchecked("roof_extras")
    return loads + [
        NodeLoad(node, (0.0, -force, 0.0), case, group)
        for (node, case, group), force in at_nodes.items()
        if force
    ]
