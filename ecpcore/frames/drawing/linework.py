"""The lines of a reinforced frame in elevation, in millimetres, for any scale and any part of it."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ecpcore.drawing.bends import centre_radius, rounded
from ecpcore.drawing.items import Hatch, Line
from ecpcore.drawing.plane import Edge, cross, dot, meeting, unit
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.extras import hinge_axis
from ecpcore.frames.detailing.steel import Bar
from ecpcore.frames.detailing.stirrups import Run
from ecpcore.frames.elements import SIDES, End, tips_by_node
from ecpcore.frames.plans import Plans
from ecpcore.rules.bearing import THROAT
from ecpcore.rules.bond import bend_diameter
from ecpcore.rules.frames import PAD

BAR_LAYERS = {"hanger": "hanger", "side": "side-bar", "splitting": "hanger"}
# Bars that lie side by side, or in close rows, are drawn this much further apart so that each can be seen.
APART = 55.0
TICK = 45.0
STUB = 450.0
HALF_A_COUPLER = (-22j, 80 - 22j, 80 + 22j, 22j)


def home_of(bar: Bar, leg: Edge, plans: Plans) -> tuple[Body, int] | None:
    """The body that a leg runs along, and the side of it."""
    for element in bar.elements:
        body, (start, end) = plans.design.result.bodies[element], map(element.local, leg)
        low, high = (
            max(body.clear[0], min(start.real, end.real)),
            min(body.clear[1], max(start.real, end.real)),
        )
        level = (start + end).imag / 2 - body.middle((low + high) / 2)
        if high - low > 1 and abs((end - start).real) > 0.9 * abs(end - start) and abs(level) < body.t / 2:
            return body, 1 if level > 0 else -1
    return None


def _is_second_span(bar: Bar, side: int, plans: Plans) -> bool:
    """Bottom bars overlap at supports, so every other span's are drawn a little higher."""
    girders = [
        element
        for element in plans.design.result.bodies
        if element.role == "girder" and not element.axis.imag
    ]
    return side < 0 and bar.elements[0] in girders and girders.index(bar.elements[0]) % 2 == 1


def shown_path(bar: Bar, plans: Plans) -> list[complex]:
    """A bar's line, moved in from the face by its place among its neighbours."""
    legs = list(pairwise(bar.points))
    homes = [home_of(bar, leg, plans) for leg in legs]
    found = [(abs(leg[1] - leg[0]), at) for at, leg in enumerate(legs) if homes[at]]
    if bar.kind in ("dowel", "splitting") or not found:
        return list(bar.points)
    main = max(found)[1]
    body, side = homes[main] or (plans.design.result.bodies[bar.elements[0]], 1)
    steps = 0.0 if bar.kind == "side" else bool(bar.slot) + (0.3 * bar.row + 1) * bool(bar.row)
    laps = 0 if any(bar.couplers) else bar.piece
    steps += 0.55 * (bar.kind in ("hanger", "starter") or (laps + _is_second_span(bar, side, plans)) % 2)
    thinnest = min(min(plans.design.result.bodies[element].depths) for element in bar.elements)
    shift = steps * min(APART, thinnest / 9)
    headings = [unit(end - start) for start, end in legs]
    inward = -side if dot(headings[main], body.element.axis) > 0 else side
    lines = []
    for at, (leg, heading) in enumerate(zip(legs, headings, strict=True)):
        turn = (
            cross(headings[at - 1], heading) if at > main else cross(heading, headings[(at + 1) % len(legs)])
        )
        # A leg that bends away from the concrete's core stays where it is, or it would lose its cover.
        moved = heading * 1j * inward * shift * (bool(homes[at]) or turn * inward > -0.4)
        lines.append((leg[0] + moved, leg[1] + moved))
    corners = [meeting(first, second) or first[1] for first, second in pairwise(lines)]
    return [lines[0][0], *corners, lines[-1][1]]


def couplers(bar: Bar, path: Sequence[complex]) -> Iterator[Line]:
    """This bar's half of each."""
    for end, (tip, inner, *_) in zip(End, (path, path[::-1]), strict=True):
        if bar.couplers[end]:
            along = unit(inner - tip)
            yield Line("pad", tuple(tip + along * corner for corner in HALF_A_COUPLER), closed=True)


def _ticks(bar: Bar, path: Sequence[complex], plans: Plans) -> Iterator[Line]:
    """The short slash that shows where a straight bar stops. A hook or a coupler needs none."""
    for end, (tip, inner, *_) in zip(End, (path, path[::-1]), strict=True):
        if bar.hooks[end] or bar.couplers[end]:
            continue
        if bar.kind != "side" and (home := home_of(bar, (inner, tip), plans)):
            slash = unit(inner - tip) - home[1] * home[0].element.axis * 1j
            yield Line(BAR_LAYERS.get(bar.kind, "bar"), (tip, tip + slash * TICK))


def _supports(plans: Plans) -> Iterator[Line]:
    design, detail = plans.design, plans.detail
    for node, tips in tips_by_node(list(design.result.bodies)).items():
        element, end = tips[0]
        body, kind, station = design.result.bodies[element], element.ends[end], element.from_end(end, 0.0)
        if kind in ("foot", "crown"):
            centre, axis = body.centre(end), hinge_axis(tips)
            half = axis * 1j * min(design.result.bodies[one].depths[at] for one, at in tips) / 2
            if node in detail.pads:
                edge = PAD.value * half
                corners = (-edge, edge, edge - 30 * axis, -edge - 30 * axis)
                yield Line("pad", tuple(centre + corner for corner in corners), closed=True)
            for side in SIDES:
                # The joint is open but for its middle third.
                notch = (half * side * THROAT.value, half * side + 18 * axis, half * side - 18 * axis)
                yield Line("hinge", tuple(centre + corner for corner in notch), closed=True)
        elif kind == "fixed":
            yield Line("hidden", tuple(body.on_face(side, station) for side in SIDES))
        elif node in design.frame.supports and node not in detail.concrete.footings:
            width, centre = design.settings.bearings[node] / 2, complex(*design.frame.nodes[node])
            under = [
                design.result.bodies[one].on_face(side, one.from_end(at, 0.0))
                for one, at in tips
                for side in SIDES
            ]
            top = complex(centre.real, min(point.imag for point in under))
            for side in SIDES:
                yield Line("outline", (top + side * width, top + side * width - STUB * 1j))
            yield Line("hidden", (top - 1.4 * width - STUB * 1j, top + 1.4 * width - STUB * 1j))


def concrete_lines(plans: Plans) -> Iterator[Line | Hatch]:
    concrete = plans.detail.concrete
    yield from (Hatch("concrete", tuple(part)) for part in concrete.parts)
    yield from (Line("outline", edge) for edge in concrete.outline)
    yield from _supports(plans)
    for element, body in concrete.bodies.items():
        yield Line("axis", (element.origin, element.point(element.length)))
        slab = plans.design.settings.slab_of(element)
        if slab and slab < min(body.depths):
            yield Line("hidden", body.face_line(1, slab))


def stirrup_lines(plans: Plans, runs: Sequence[Run] | None = None) -> Iterator[Line]:
    for run in plans.runs if runs is None else runs:
        yield from (Line("stirrup", line) for line in run.lines(plans.design.settings.clear_cover))


def bent(bar: Bar, path: Sequence[complex], plans: Plans) -> tuple[complex, ...]:
    """A path of the bar, with each bend at its true radius."""
    bend = bend_diameter(plans.design.settings.materials.grade, bar.diameter)
    return rounded(path, centre_radius(bend, bar.diameter))


def bar_lines(plans: Plans, bars: Sequence[Bar] | None = None) -> Iterator[Line]:
    for bar in plans.detail.steel.bars if bars is None else bars:
        path = shown_path(bar, plans)
        yield Line(BAR_LAYERS.get(bar.kind, "bar"), bent(bar, path, plans))
        yield from _ticks(bar, path, plans)
        yield from couplers(bar, path)
