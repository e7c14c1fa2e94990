"""Each column's buckling lengths and end conditions, read from the frame, for the column rules."""

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product

from ecpcore.drawing.plane import dot
from ecpcore.frames.analysis.diagrams import Diagram, M, N
from ecpcore.frames.analysis.linear import Floats
from ecpcore.frames.design.settings import Settings
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.elements import Element, Tip
from ecpcore.mechanics.shape import rectangle
from ecpcore.mechanics.strength import Load
from ecpcore.report.model import Report
from ecpcore.rules.bending import NEGLIGIBLE_FORCE
from ecpcore.rules.columns import MIN_RATIO
from ecpcore.rules.frames import STRUT_SHARE
from ecpcore.rules.materials import Materials
from ecpcore.rules.slenderness import deflection
from ecpcore.sections.brief import Brief, Buckling
from ecpcore.sections.buckling import column_actions

# The rules test both directions at once; a side this long takes one of them out.
_NEVER_SLENDER = 1e6
_STIFF, _SHALLOW, _HINGED, _FREE = 1, 2, 3, 4


@dataclass(frozen=True)
class Direction:
    """In the frame's plane or across it. `moments` is empty past the limit on λ."""

    height: float
    ends: tuple[int, int]
    braced: bool
    ratio: float
    added: float
    moments: tuple[float, ...]
    is_slender: bool
    min_ratio: float


@dataclass(frozen=True)
class Slenderness:
    """`loads` is empty for a short column."""

    along: Direction
    across: Direction
    loads: tuple[Load, ...]

    @property
    def min_ratio(self) -> float:
        return max(self.along.min_ratio, self.across.min_ratio)


def _walk(tip: Tip, tips: Mapping[str, list[Tip]], supports: Mapping[str, str]) -> tuple[Tip, float]:
    """The end of the whole column, and the length added: a bracket or a change of size does not hold it."""
    added = 0.0
    while (node := tip[0].nodes[tip[1]]) not in supports:
        others = [other for other in tips[node] if other[0] is not tip[0] and "free" not in other[0].ends]
        others = others or [other for other in tips[node] if other[0] is not tip[0] and not other[0].is_beam]
        if len(others) != 1 or dot(others[0][0].outward(others[0][1]), tip[0].outward(tip[1])) > -0.95:
            break
        tip = others[0][0], 1 - others[0][1]
        added += tip[0].length
    return tip, added


def _condition(
    tip: Tip, tips: Mapping[str, list[Tip]], bodies: Mapping[Element, Body], supports: Mapping[str, str]
) -> int:
    element, end = tip
    node = element.nodes[end]
    holders = [(other, at) for other, at in tips[node] if other is not element and "free" not in other.ends]
    if not holders and node not in supports:
        return _FREE
    if element.pinned[end]:
        return _HINGED
    if supports.get(node) == "fixed":
        return _STIFF
    depths = [bodies[other].t for other, at in holders if not other.pinned[at]]
    return _HINGED if not depths else _STIFF if max(depths) >= bodies[element].t else _SHALLOW


def _direction(
    materials: Materials,
    side: float,
    height: float,
    ends: tuple[int, int],
    braced: bool,
    load: tuple[float, ...],
) -> Direction:
    """`load` is N, the largest moment, and the moment at the other end."""
    top, bottom = max(ends), min(ends)
    if top == _FREE:
        braced, bottom = False, _STIFF
    # A column hinged at both ends leans on the rest of the frame.
    braced = braced or bottom == _HINGED
    brief = Brief(materials, buckling=Buckling(height, braced, top, bottom), far_mx=load[2])
    scratch = Report()
    actions = column_actions(scratch, brief, rectangle(_NEVER_SLENDER, side), (load[0], load[1], 0.0))
    added = scratch.values["Madd_t"].value if actions else 0.0
    moments = tuple(moment for _, moment, _ in actions.loads) if actions else ()
    slender, least = (actions.slender_t, actions.min_ratio) if actions else (True, MIN_RATIO.value)
    return Direction(
        height, (top, bottom), braced, scratch.values["lambda_t"].value, added, moments, slender, least
    )


def _is_strut(body: Body, forces: Floats, settings: Settings) -> bool:
    """A girder so compressed that buckling, pin-ended, would add a tenth to its moment."""
    element, force = body.element, float(forces[N].max())
    side = body.t if settings.slab else min(body.t, element.b)
    counts = force > NEGLIGIBLE_FORCE.value * settings.materials.fcu * element.b * body.t
    added = force * deflection(element.length / side, side)
    return bool(counts and added > STRUT_SHARE.value * abs(forces[M]).max())


def slenderness(
    body: Body,
    diagram: Diagram,
    frame: tuple[Mapping[str, list[Tip]], Mapping[Element, Body], Mapping[str, str]],
    settings: Settings,
) -> Slenderness | None:
    """None for a member never compressed, or a beam hardly so. `frame` is its tips, bodies and supports."""
    element, (tips, bodies, supports) = body.element, frame
    forces = diagram.at(diagram.key_stations())
    if forces[N].max() < 10 or (element.is_beam and not _is_strut(body, forces, settings)):
        return None
    walked = [_walk((element, end), tips, supports) for end in (0, 1)]
    height = element.length + sum(
        added - bodies[far].zones[at] * (far.ends[at] == "joint") for (far, at), added in walked
    )
    first, second = (_condition(tip, tips, bodies, supports) for tip, _ in walked)
    # Across the frame, a joint is taken as held by shallower beams, and a support as it is in the plane.
    held = [
        _SHALLOW if far.ends[at] == "joint" and element.role != "link" else own
        for ((far, at), _), own in zip(walked, (first, second), strict=True)
    ]
    worst = {
        int(forces[N].max(axis=1).argmax()),
        int(forces[M].max(axis=1).argmax()),
        int(forces[M].min(axis=1).argmin()),
    }
    found, loads = [], list[Load]()
    for case in sorted(worst, key=lambda case: -forces[N][case].max()):
        force, moments = float(forces[N][case].max()), forces[M][case].round()
        peak = int(abs(moments).argmax())
        other = moments[peak] if 0 < peak < len(moments) - 1 else moments[-1 if peak == 0 else 0]
        load = force, float(moments[peak]), float(other)
        along = _direction(settings.materials, body.t, height, (first, second), settings.braced, load)
        held_by_slab = element.is_beam and settings.slab
        free = element.b if held_by_slab else min(height, settings.held_every or height)
        across = _direction(settings.materials, element.b, free, (held[0], held[1]), True, (force, 0.0, 0.0))
        found.append((along, across))
        if along.is_slender or across.is_slender:
            loads += [(force, mx, my) for mx, my in product(along.moments, across.moments[:1])]
    return Slenderness(*found[0], tuple(dict.fromkeys(loads)))
