"""Each beam and each column on its own at 1:50, with its bars drawn apart."""

from collections.abc import Sequence
from itertools import pairwise

from ecpcore.drawing.paper import SHEET_WIDTH, Paper, tiled
from ecpcore.drawing.plane import bounds
from ecpcore.drawing.tags import TEXT_SIZE
from ecpcore.frames.drawing import linework
from ecpcore.frames.drawing.apart import draw_apart
from ecpcore.frames.drawing.elevation import SCALE, K, mark_sections, name_sizes, stirrup_zones
from ecpcore.frames.drawing.grids import draw_grids, draw_levels
from ecpcore.frames.drawing.joints import draw_within
from ecpcore.frames.drawing.likeness import distinct
from ecpcore.frames.drawing.members import Member, bars_in, members_of
from ecpcore.frames.elements import SIDES, Side
from ecpcore.frames.plans import Plans
from ecpcore.units import SPAN, Amount
from ecpcore.words import Voice, msg

# How much is shown of the members that meet it, and past its ends, in mm.
_STUB = 300.0
_PAST_AN_END = 80.0
# In points: from the drawing to the line of its spans, and between two drawings.
_SPANS_GAP = 8.0
_VIEW_GAP = 30.0


def _window(member: Member, plans: Plans) -> list[complex]:
    """A rectangle along the member that holds it, its joints and its footings."""
    concrete, points = plans.detail.concrete, []
    for element in member.elements:
        body = concrete.bodies[element]
        stations = (-body.zones[0], element.length + body.zones[1])
        points += [body.on_face(side, station, -_STUB) for side in SIDES for station in stations]
        points += [corner for node in element.nodes for corner in concrete.footings.get(node, [])]
        points += [
            one.point for one in concrete.corners if one.node in element.nodes and one.point is not None
        ]
    low, high = bounds(point / member.axis for point in points)
    if member.is_upright:
        # Under a sloping beam, a column's bars rise past its own corners.
        bends = (point / member.axis for bar in member.bars for point in bar.points)
        low, high = bounds([low, high, *(bend for bend in bends if low.imag < bend.imag < high.imag)])
    low, high = low - _PAST_AN_END - 1j, high + _PAST_AN_END + 1j
    corners = (low, complex(high.real, low.imag), high, complex(low.real, high.imag))
    return [corner * member.axis for corner in corners]


def _dimension_spans(paper: Paper, member: Member) -> None:
    """Between the nodes, over the stirrups' zones."""
    axis = member.axis
    level = max((corner / axis).imag for label in paper.labels for corner in label.corners()) + _SPANS_GAP
    nodes = [*(element.origin for element in member.elements), member.ends[1]]
    for first, second in pairwise(nodes):
        start, end = (complex((node / axis).real * K, level) * axis for node in (first, second))
        paper.dimension(start, end, Amount(round(abs(second - first)), SPAN).text("si"), SPAN.si)


def draw_member(member: Member, plans: Plans, voice: Voice) -> Paper:
    paper, elements = Paper(TEXT_SIZE, SCALE), member.elements
    runs = [run for run in plans.runs if run.body.element in elements]
    window = _window(member, plans)
    draw_within(paper, linework.concrete_lines(plans), window, K)
    draw_within(paper, linework.bar_lines(plans, bars_in(member, plans)), window, K)
    for line in linework.stirrup_lines(plans, runs):
        paper.trace(line, K)
    mark_sections(paper, plans, elements)
    stirrup_zones(paper, plans, dict.fromkeys(elements, Side.TOP), voice.units)
    name_sizes(paper, plans, dict.fromkeys(elements, Side.BOTTOM), voice.units)
    _dimension_spans(paper, member)
    draw_apart(paper, member, plans, voice)
    draw_grids(paper, elements, plans)
    draw_levels(paper, elements, plans)
    title = [msg(f"frame.drawing.{member.kind}", name=member.name, scale=SCALE)]
    for twin in member.twins:
        title.append(
            msg("frame.drawing.mirrored" if twin.is_mirrored else "frame.drawing.twin", name=twin.name)
        )
    if plans.design.result.faults:
        title.append(msg("block.inadequate"))
    paper.title(*map(voice.say, title))
    return paper


def draw_members(members: Sequence[Member], plans: Plans, voice: Voice) -> Paper:
    return tiled([draw_member(member, plans, voice) for member in members], SHEET_WIDTH, _VIEW_GAP)


def drawn_alone(plans: Plans) -> list[Member]:
    """None of a straight beam, whose elevation has its bars under it."""
    members = members_of(plans)
    return distinct(members, plans) if len(members) > 1 else []
