"""Hanger stirrups. A point load is taken to come from a beam framing into the side, and is hung in full."""

import math
from collections import defaultdict
from collections.abc import Mapping

from ecpcore.bars.layout import count_for
from ecpcore.drawing.plane import distance_to, unit
from ecpcore.frames.analysis.combinations import FACTORS
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.forces import NO_FORCE
from ecpcore.frames.detailing.stirrups import METRE
from ecpcore.frames.elements import STRAIGHT, Element, Role
from ecpcore.frames.model import Frame, NodeLoad
from ecpcore.rules.frames import HUNG_LOADS
from ecpcore.rules.materials import GAMMA_S
from ecpcore.rules.shear import MAX_STIRRUP_YIELD

# One on each side of the load.
_FEWEST_HANGERS = 2


def _point_loads(frame: Frame) -> dict[complex, float]:
    """Ultimate and downward, with every gravity load on. Those within a millimetre are one."""
    members, loads = {member.name: member for member in frame.members}, defaultdict[complex, float](float)
    for load in frame.loads:
        if isinstance(load, NodeLoad):
            _, upward, _ = load.forces
            point, force = complex(*frame.nodes[load.node]), -upward
        elif load.is_point:
            member = members[load.member]
            start, end = complex(*frame.nodes[member.start]), complex(*frame.nodes[member.end])
            point, force = start + unit(end - start) * load.start, load.value
            if load.per == "normal":
                force *= unit(end - start).real
        else:
            continue
        loads[complex(round(point.real), round(point.imag))] += max(force, 0.0) * FACTORS.get(load.case, 0.0)
    return {point: force for point, force in loads.items() if force > NO_FORCE}


def _is_a_bracket(body: Body) -> bool:
    element = body.element
    return element.asked_role == "corbel" or (element.role == Role.CANTILEVER and body.clear_length <= body.t)


def hung_loads(frame: Frame, bodies: Mapping[Element, Body]) -> dict[Element, dict[float, float]]:
    """By station. Beams that meet under a load share it. A column, support or bracket needs no hangers."""
    hung: dict[Element, dict[float, float]] = {element: {} for element in bodies}
    supports = [complex(*frame.nodes[node]) for node in frame.supports]
    for point, force in _point_loads(frame).items():
        under = [
            element
            for element in bodies
            if distance_to(point, (element.origin, element.point(element.length)))
            <= STRAIGHT * element.length + 1
        ]
        is_borne = any(element.role in (Role.COLUMN, Role.LINK) for element in under)
        if is_borne or any(abs(point - support) <= 1 for support in supports):
            continue
        beams = [element for element in under if element.is_beam and not _is_a_bracket(bodies[element])]
        for beam in beams:
            hung[beam][beam.station_of(point)] = force / len(beams)
    return hung


def under_the_load(body: Body, station: float) -> tuple[float, float]:
    """Where its hangers stand: one depth of the beam about it, moved clear of a joint."""
    low, high = body.clear
    length = min(body.depth(body.within_clear(station)), HUNG_LOADS.value, high - low)
    start = min(max(station - length / 2, low), high - length)
    return start, start + length


def hangers_per_metre(force: float, length: float, legs: int, diameter: float, settings: Settings) -> int:
    fy = min(settings.fy_stirrup, MAX_STIRRUP_YIELD.under(settings.materials.edition))
    count = max(_FEWEST_HANGERS, count_for(force / (fy / GAMMA_S.value) / legs, diameter))
    return math.ceil(count * METRE / length)
