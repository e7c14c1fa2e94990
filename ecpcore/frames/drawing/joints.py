"""The frame's own joints and supports, enlarged to 1:25."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from itertools import chain, pairwise

from ecpcore.drawing.items import POINTS_PER_MM, Hatch, Line
from ecpcore.drawing.paper import SHEET_WIDTH, Paper, tiled
from ecpcore.drawing.plane import Edge, bounds, boxes_meet, clipped, hull, share_inside
from ecpcore.drawing.tags import TEXT_SIZE, bars_text, blank_tag, put_tag, tag_offset
from ecpcore.frames.detailing.extras import SPLITTING_LAYERS
from ecpcore.frames.detailing.joints import Joint
from ecpcore.frames.drawing import linework
from ecpcore.frames.drawing.members import listed
from ecpcore.frames.elements import SIDES
from ecpcore.frames.plans import Plans
from ecpcore.words import Voice, msg

SCALE = 25
MAX_DETAILS = 8
_SHORT_LEG = 250.0


def window_on(joint: Joint, plans: Plans) -> list[complex]:
    """A rectangle round the joint, its footing, and a length of each member."""
    concrete = plans.detail.concrete
    points = list(concrete.footings.get(joint.node, []))
    for element, end in joint.tips:
        body = concrete.bodies[element]
        anchorage = plans.detail.steel.proofs[element].cuts.demand.anchorage
        far = min(body.zones[end] + anchorage * (1.2 if points else 0.8), element.length)
        points += [
            body.on_face(side, element.from_end(end, s)) for side in (1, -1) for s in (-body.zones[end], far)
        ]
    low, high = bounds(points)
    low, high = low - 60 - 60j, high + 60 + 60j
    return hull([low, high, complex(low.real, high.imag), complex(high.real, low.imag)])


def _parts_inside(points: Sequence[complex], window: Sequence[complex]) -> list[Edge]:
    shares = ((start, end, *share_inside((start, end), window)) for start, end in pairwise(points))
    return [(a + low * (b - a), a + high * (b - a)) for a, b, low, high in shares if high > low + 1e-9]


def _joined(parts: Iterable[Edge]) -> list[list[complex]]:
    """So that a bar stays one line in CAD."""
    paths: list[list[complex]] = []
    for start, end in parts:
        if paths and abs(paths[-1][-1] - start) < 1e-6:
            paths[-1].append(end)
        else:
            paths.append([start, end])
    return paths


def draw_within(paper: Paper, lines: Iterable[Line | Hatch], window: Sequence[complex], scale: float) -> None:
    box = bounds(window)
    for line in lines:
        if not boxes_meet(bounds(line.points), box):
            continue
        if isinstance(line, Line) and not line.closed:
            for path in _joined(_parts_inside(line.points, window)):
                paper.line(line.layer, [point * scale for point in path])
        elif corners := clipped(line.points, window):
            paper.trace(replace(line, points=tuple(corners)), scale)


def _detail(
    joint: Joint, plans: Plans, lines: Sequence[Line | Hatch], names: list[str], voice: Voice
) -> Paper:
    paper, window, scale = Paper(TEXT_SIZE, SCALE), window_on(joint, plans), POINTS_PER_MM / SCALE
    draw_within(paper, lines, window, scale)
    tagged = set()
    for bar in plans.detail.steel.bars:
        parts, mark = _parts_inside(linework.shown_path(bar, plans), window), plans.schedule.of_bar[bar]
        if parts and bar.kind != "side" and not bar.level and (mark.number, bar.count) not in tagged:
            tagged.add((mark.number, bar.count))
            times = {"dowel": len(SIDES), "splitting": len(SPLITTING_LAYERS)}.get(bar.kind)
            text = f"{times}×" * bool(times) + bars_text(bar.count, bar.diameter)
            blank, reach = blank_tag([mark], text), tag_offset([mark], text)
            # A short leg is mostly bend, and a leader would miss it.
            legs = [part for part in parts if abs(part[1] - part[0]) > _SHORT_LEG] or parts
            points = [a + (b - a) * share for a, b in legs for share in (0.5, 0.2, 0.8)]
            places = (
                (replace(blank, at=centre), point * scale)
                for gap in (16, 28, 42, 60, 85, 120)
                for point in points
                for way in (1, -1, 1j, -1j)
                for centre in [point * scale + way * gap + reach * (way.real or 1)]
                if not plans.detail.concrete.covers(centre / scale)
            )
            put_tag(paper, [mark], text, places)
    kinds = " + ".join(voice.say(msg(f"frame.joint.{kind}")) for kind in joint.kinds)
    paper.title(kinds, f"{listed(names)}  1:{SCALE}")
    return paper


def _likeness(joint: Joint, plans: Plans) -> Hashable:
    elements, window = {tip.element for tip in joint.tips}, window_on(joint, plans)
    sections = frozenset(cut.number for cut in plans.cuts if cut.section.element in elements)
    bars = frozenset(
        (plans.schedule.of_bar[bar].number, bar.count)
        for bar in plans.detail.steel.bars
        if not elements.isdisjoint(bar.elements) and _parts_inside(bar.points, window)
    )
    return joint.kinds, len(joint.tips), sections, bars


def draw_joints(plans: Plans, voice: Voice) -> Paper:
    """Joints that have the same sections and the same marks are drawn once."""
    alike: dict[Hashable, list[Joint]] = {}
    for joint in plans.joints:
        alike.setdefault(_likeness(joint, plans), []).append(joint)
    lines = list(
        chain(linework.concrete_lines(plans), linework.stirrup_lines(plans), linework.bar_lines(plans))
    )
    # One of each kind comes first, if there are more joints than fit.
    groups = list(alike.values())
    ranks = [
        sum(other[0].kinds == group[0].kinds for other in groups[:at]) for at, group in enumerate(groups)
    ]
    chosen = [groups[at] for at in sorted(sorted(range(len(groups)), key=ranks.__getitem__)[:MAX_DETAILS])]
    return tiled(
        [_detail(group[0], plans, lines, [j.node for j in group], voice) for group in chosen],
        SHEET_WIDTH,
        20.0,
    )
