"""A joint as it is designed, beside the mistake that students make with it and the crack that follows."""

from collections.abc import Callable, Iterator
from itertools import chain

from ecpcore.drawing.items import Line
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.plane import bounds, meeting, unit
from ecpcore.frames.detailing.bodies import Body, Corner
from ecpcore.frames.detailing.joints import Joint
from ecpcore.frames.drawing import linework
from ecpcore.frames.drawing.joints import draw_within, window_on
from ecpcore.frames.elements import SIDES, Tip
from ecpcore.frames.plans import Plans

SIZE = 150.0
INSET = 45.0


def _crack(start: complex, end: complex) -> Line:
    along = end - start
    return Line(
        "crack",
        tuple(start + along * step / 7 + unit(along) * 18j * (-1) ** step * bool(step) for step in range(8)),
    )


def _face_bar(tip: Tip, plans: Plans, side: int, stop: float) -> Line:
    """Along a face, from far off up to `stop` short of the node."""
    element, end = tip
    body = plans.design.result.bodies[element]
    return Line(
        "bar", tuple(body.on_face(side, element.from_end(end, s), INSET) for s in (element.length, stop))
    )


def _corner(joint: Joint, plans: Plans, convex: bool) -> tuple[Corner, complex]:
    """A corner, and the point where the bars of its two faces meet."""
    corner = next(c for c in plans.detail.concrete.corners if c.node == joint.node and c.is_convex == convex)
    return corner, meeting(corner.before.line(INSET), corner.after.line(INSET)) or 0j


def _burst(path: tuple[complex, ...], at: int) -> Iterator[Line]:
    """A bar with a re-entrant bend, the straight line that it pulls to, and the crack that opens."""
    ways = [unit(path[at + step] - path[at]) for step in (-1, 1)]
    out = unit(ways[0] + ways[1])
    yield Line("bar", path)
    ends = [
        path[at] + way * min(480, abs(path[at + step] - path[at]))
        for way, step in zip(ways, (-1, 1), strict=True)
    ]
    yield Line("side-bar", tuple(ends))
    yield _crack(path[at], path[at] - out * 330)
    tip = path[at] + out * 400
    yield Line("force", (path[at], tip - out * 60))
    yield Line("force", (tip, tip - out * (110 + 40j), tip - out * (110 - 40j)), closed=True)


def _bent_inside(joint: Joint, plans: Plans) -> Iterator[Line]:
    corner, bend = _corner(joint, plans, convex=False)
    yield from _burst((corner.before.line(INSET)[0], bend, corner.after.line(INSET)[1]), 1)


def _cranked(joint: Joint, plans: Plans) -> Iterator[Line]:
    tips = sorted(joint.tips, key=lambda tip: plans.design.result.bodies[tip[0]].t)
    shallow, deep = (_face_bar(tip, plans, -1, -INSET * (-1) ** at).points for at, tip in enumerate(tips))
    yield from _burst((*shallow, *deep[::-1]), 1)


def _cut_at_the_corner(joint: Joint, plans: Plans) -> Iterator[Line]:
    corner, bend = _corner(joint, plans, convex=True)
    for far in (corner.before.line(INSET)[0], corner.after.line(INSET)[1]):
        yield Line("bar", (far, bend + unit(far - bend) * 160))
    yield _crack(corner.point or bend, complex(*plans.design.frame.nodes[joint.node]))


def _body(joint: Joint, plans: Plans, role: str = "") -> tuple[Tip, Body, complex]:
    tip = next(tip for tip in joint.tips if tip[0].role == role or not role)
    return tip, plans.design.result.bodies[tip[0]], complex(*plans.design.frame.nodes[joint.node])


def _stopped_over_the_column(joint: Joint, plans: Plans) -> Iterator[Line]:
    yield from (_face_bar(tip, plans, 1, 120.0) for tip in joint.tips if tip[0].is_beam)
    _, girder, node = _body(joint, plans, "girder")
    yield _crack(node + 0.5j * girder.t, node - 0.25j * girder.t)


def _stopped_short(role: str) -> Callable[[Joint, Plans], Iterator[Line]]:
    def lines(joint: Joint, plans: Plans) -> Iterator[Line]:
        (element, end), body, _ = _body(joint, plans, role)
        for tip in joint.tips:
            if tip[0].role == role:
                yield from (_face_bar(tip, plans, side, body.zones[end] + 40) for side in SIDES)
        station = element.from_end(end, body.zones[end] * (role == "link"))
        yield _crack(*(body.on_face(side, station, -120.0) for side in SIDES))

    return lines


def _at_a_foot(reach: float) -> Callable[[Joint, Plans], Iterator[Line]]:
    """The column's bars go `reach` into the footing."""

    def lines(joint: Joint, plans: Plans) -> Iterator[Line]:
        tip, body, node = _body(joint, plans)
        yield from (_face_bar(tip, plans, side, -reach) for side in SIDES)
        if "fixed" in joint.kinds:
            root = body.on_face(-1, -reach - 60, INSET)
            yield from (_crack(root, complex(root.real + side * 330, node.imag)) for side in SIDES)
        else:
            yield _crack(node + 60j, node + 750j)
            yield from [_crack(node - 60j, node - 650j)] * (reach < 0)

    return lines


_MISTAKES = {
    "closing": _cut_at_the_corner,
    "opening": _bent_inside,
    "kink": _bent_inside,
    "step": _cranked,
    "three": _stopped_over_the_column,
    "link": _stopped_short("link"),
    "crown": _stopped_short("girder"),
    "hinged": _at_a_foot(800.0),
    "pad": _at_a_foot(-60.0),
    "fixed": _at_a_foot(180.0),
}


def right_and_fatal(kind: str, plans: Plans, titles: tuple[str, str]) -> Paper:
    joint = next(joint for joint in plans.joints if kind in joint.kinds)
    window = window_on(joint, plans)
    low, high = bounds(window)
    scale = SIZE / max((high - low).real, (high - low).imag / 1.3)
    concrete = [line for line in linework.concrete_lines(plans) if line.layer != "axis"]
    bars = (line for line in linework.bar_lines(plans) if line.layer != "side-bar")
    paper = Paper(12.0)
    for at, steel in enumerate((chain(linework.stirrup_lines(plans), bars), _MISTAKES[kind](joint, plans))):
        half = Paper(12.0)
        draw_within(half, chain(concrete, steel), window, scale)
        place = complex((low + high).real / 2, low.imag) * scale - 12j
        half.text(titles[at], place, "bar" if at else "reaction", bold=True)
        paper.paste(half, at * (SIZE + 14))
    return paper
