"""The reinforcement elevation at 1:50, or a building's key elevation, with the moment of resistance."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from ecpcore.drawing.items import POINTS_PER_MM, Label, readable, unit_of
from ecpcore.drawing.paper import Paper, shifted
from ecpcore.drawing.plane import bounds, unit
from ecpcore.drawing.tags import TEXT_SIZE, bars_text, blank_tag, put_tag, size_text, tag_offset
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.steel import Bar
from ecpcore.frames.drawing import linework
from ecpcore.frames.drawing.apart import draw_apart
from ecpcore.frames.drawing.cut_offs import faces_of, taped
from ecpcore.frames.drawing.grids import draw_grids, draw_levels
from ecpcore.frames.drawing.loads import chain_dimensions
from ecpcore.frames.drawing.members import Member, is_building, members_of, too_short_to_letter
from ecpcore.frames.drawing.resistance import draw_resistances
from ecpcore.frames.elements import SIDES, Element, Role, Side, tips_by_node
from ecpcore.frames.plans import Plans, stirrups_text
from ecpcore.units import SIZE, STRESS, Amount
from ecpcore.words import Message, Voice, msg

SCALE = 50
KEY_SCALE = 100
K = POINTS_PER_MM / SCALE
ZONE_LINE_GAP = 50.0
# Sections within this many mm of each other are marked together.
_ONE_PLACE = 200.0
# One section is marked again only this far on.
_MARKED_AGAIN = 1000.0
_ALONG_A_FACE = (0.5, 0.4, 0.6, 0.3, 0.7)
_ALONG_A_BAR = (0.5, 0.3, 0.7, 0.15, 0.85, 0.4, 0.6, 0.07, 0.93)


def _outer_side(body: Body, plans: Plans) -> int:
    """A beam's top and a tie's underside; for a column, the side away from the middle of the frame."""
    low, high = bounds(complex(*point) for point in plans.design.frame.nodes.values())
    element = body.element
    if element.role == Role.TIE and not element.is_steep:
        return Side.BOTTOM
    away = (element.point(element.length / 2) - (low + high) / 2).real
    return 1 if element.is_beam or (element.axis * 1j).real * away >= 0 else -1


def stirrup_zones(paper: Paper, plans: Plans, sides: Mapping[Element, int], units: str) -> None:
    """Of the elements in `sides`, each on its own side."""
    tags = []
    for run in (run for run in plans.runs if run.body.element in sides):
        body, zone, element = run.body, run.zone, run.body.element
        side = sides[element]
        offset = side * (max(side * body.face(side, station) for station in body.clear) + ZONE_LINE_GAP / K)
        first, last = faces_of(body, plans)
        low = first if zone.low <= body.clear[0] else zone.low
        high = last if zone.high >= body.clear[1] else zone.high
        low, high = (low, high) if high > low else (zone.low, zone.high)
        start, end = element.point(low, offset) * K, element.point(high, offset) * K
        paper.dimension(start, end, size_text(taped(high - low), units), unit_of(SIZE, units), -side)
        tags.append((run, start, end, side * element.axis * 1j))
    for run, start, end, outward in tags:
        marks = list({mark.number: mark for mark in plans.schedule.of_run[run]}.values())
        text = stirrups_text(run, units)
        blank = blank_tag(marks, text, readable(end - start))
        places = (
            (shifted(blank, (start + end) / 2 + unit(end - start) * slide, outward, gap), None)
            for slides in ((0, 8, -8, 18, -18, 30, -30), (50, -50, 75, -75))
            for gap in (5.5, 18, 31, 44, 57, -26)
            for slide in slides
        )
        put_tag(paper, marks, text, places)


def _section_places(plans: Plans, elements: Collection[Element]) -> dict[tuple[Body, float], set[int]]:
    """The sections' numbers, by where they are marked. Those too close to tell apart share a mark."""
    places: dict[tuple[Body, float], set[int]] = {}
    marked = set()
    for cut in (cut for cut in plans.cuts if cut.section.element in elements):
        body = plans.design.result.bodies[cut.section.element]
        at = body.element.point(cut.section.critical.station)
        if (place := (cut.number, round(at.real), round(at.imag))) in marked:
            continue
        marked.add(place)
        first, last = faces_of(body, plans)
        low, high = max(first, body.clear[0]), min(last, body.clear[1])
        margin = min(200.0, (high - low) / 4)
        station = min(max(cut.section.critical.station, low + margin), high - margin)
        same = (other for (one, other), own in places.items() if one is body and cut.number in own)
        if any(abs(other - station) < _MARKED_AGAIN for other in same):
            continue
        near = (other for one, other in places if one is body and abs(other - station) < _ONE_PLACE)
        places.setdefault((body, next(near, station)), set()).add(cut.number)
    return places


def mark_sections(paper: Paper, plans: Plans, elements: Collection[Element]) -> None:
    corners = plans.detail.concrete.corners
    crooks = [corner.point * K for corner in corners if corner.point is not None and not corner.is_convex]
    for (body, station), numbers in _section_places(plans, elements).items():
        for side in SIDES:
            face, outward = body.on_face(side, station) * K, side * body.element.axis * 1j
            # In the crook of a joint there is room for one mark only, which is the column's.
            if side < 0 and body.element.is_beam and any(abs(face - crook) < 22 for crook in crooks):
                continue
            if plans.detail.concrete.covers((face + 5 * outward) / K):
                continue
            paper.line("member", [face + 2 * outward, face + 8 * outward])
            label = Label("text", ", ".join(map(str, sorted(numbers))), face, TEXT_SIZE + 1, bold=True)
            ways = (outward, outward * (1 + 1j), outward * (1 - 1j), outward * 1j, outward * -1j)
            places = (shifted(label, face + 8 * outward, way, gap) for gap in (2, 10, 18) for way in ways)
            paper.place(((place, None) for place in places), is_snug=True)


def tag_places(
    bar: Bar, blank: Label, reach: float, plans: Plans, scale: float
) -> Iterator[tuple[Label, complex | None]]:
    """Clear of the concrete, with the tag's circle square to a point of the bar."""
    legs = sorted(pairwise(linework.shown_path(bar, plans)), key=lambda leg: -abs(leg[1] - leg[0]))
    homes = [(leg, linework.home_of(bar, leg, plans)) for leg in legs]
    if bar.kind in ("starter", "dowel", "splitting"):
        homes.sort(key=lambda pair: pair[1] is not None)
    else:
        homes.sort(key=lambda pair: pair[1] is None)
    for gap in (7, 19, 31, 66, 80, 95, 120, 150):
        for (start, end), home in homes[:2]:
            for share in _ALONG_A_BAR:
                point = start + (end - start) * share
                if home:
                    body, side = home
                    rims = [
                        (body.on_face(side, body.element.local(point).real), side * body.element.axis * 1j)
                    ]
                else:
                    rims = [(point + way * 8 / scale, way) for way in (1, -1, -1j, 1j)]
                for rim, outward in rims:
                    for way in (1, -1) if abs(outward.real) < 0.5 else (1 if outward.real > 0 else -1,):
                        centre = rim * scale + outward * (gap + 5) + way * reach
                        if not plans.detail.concrete.covers(centre / scale):
                            yield replace(blank, at=centre), point * scale


def tag_bars(paper: Paper, bars: Sequence[Bar], plans: Plans, scale: float) -> None:
    """Side bars of one mark share a tag in each element. Short bars go first, having the fewest places."""
    groups: dict[object, list[Bar]] = {}
    for bar in bars:
        shares = bar.kind in ("side", "dowel", "splitting") or (bar.kind == "starter" and bar.level)
        place = bar.elements, not bar.elements and bar.points[0].real // 1000
        near = (
            round(bar.elements[0].local(bar.points[0]).real / bar.elements[0].length)
            if bar.kind == "dowel"
            else 0
        )
        groups.setdefault((plans.schedule.of_bar[bar].number, place, near) if shares else bar, []).append(bar)
    for group in sorted(groups.values(), key=lambda group: group[0].length):
        bar, marks = group[0], [plans.schedule.of_bar[group[0]]]
        text = f"{len(group)}×" * (len(group) > 1) + bars_text(bar.count, bar.diameter)
        places = tag_places(bar, blank_tag(marks, text), tag_offset(marks, text), plans, scale)
        put_tag(paper, marks, text, places)


def name_sizes(paper: Paper, plans: Plans, sides: Mapping[Element, int], units: str) -> None:
    for element, side in sides.items():
        body = plans.design.result.bodies[element]
        depths = "/".join(size_text(depth, units) for depth in sorted({*body.depths}, reverse=True))
        text = f"{element.name}  {size_text(element.b, units)}×{depths}"
        label = Label("text", text, 0j, TEXT_SIZE + 0.5, readable(element.axis), bold=True)
        if element.is_steep and 2 * label.half.real > body.clear_length * paper.per_mm:
            # Upright, it would run into the floors.
            label = replace(label, along=1)
        # The other face comes before any place further off, where the name would be a neighbour's.
        offsets = [(side, 5), (-side, 5), *((side, gap) for gap in (22, 36, 50, 70, 95))]
        # A short bracket's name must slide off the column that carries it.
        places = (
            shifted(label, face + element.axis * slide * label.half.real, own * element.axis * 1j, gap)
            for slide in (0, 1, -1, 2, -2)
            for own, gap in offsets
            for face in (body.on_face(own, share * element.length) * paper.per_mm for share in _ALONG_A_FACE)
        )
        paper.place((place, None) for place in places)


def _notes(plans: Plans, title: Message, units: str) -> list[Message]:
    settings = plans.design.settings
    fcu, fy = settings.materials.symbols
    sizes = {"cover": Amount(settings.clear_cover, SIZE), "unit": SIZE.label(units)}
    notes = [
        title,
        msg("frame.drawing.materials", fcu=fcu, fy=fy, stirrups=Amount(settings.fy_stirrup, STRESS), **sizes),
        msg("frame.drawing.apart"),
        msg("frame.drawing.set_out"),
        msg("frame.drawing.legs"),
    ]
    if plans.joints:
        notes.append(msg("frame.drawing.in_joints"))
    if any(any(bar.couplers) for bar in plans.detail.steel.bars):
        notes.append(msg("frame.drawing.couplers"))
    return notes


def _draw_steel(paper: Paper, plans: Plans, unlettered: Sequence[Member], units: str) -> None:
    left_out = {part for member in unlettered for part in (*member.elements, *member.bars)}
    bodies = {
        element: body for element, body in plans.design.result.bodies.items() if element not in left_out
    }
    for line in (*linework.stirrup_lines(plans), *linework.bar_lines(plans)):
        paper.trace(line, K)
    mark_sections(paper, plans, bodies)
    stirrup_zones(
        paper, plans, {element: _outer_side(body, plans) for element, body in bodies.items()}, units
    )
    # Before the tags, which have leaders and so can stand further off.
    inner_sides = {element: -_outer_side(body, plans) for element, body in plans.design.result.bodies.items()}
    name_sizes(paper, plans, inner_sides, units)
    tag_bars(paper, [bar for bar in plans.detail.steel.bars if bar not in left_out], plans, K)


def draw_elevation(plans: Plans, voice: Voice) -> Paper:
    """A building's is only a key to the drawings of its members."""
    design, bodies, is_key = plans.design, plans.design.result.bodies, is_building(plans)
    scale = KEY_SCALE if is_key else SCALE
    paper, members = Paper(TEXT_SIZE, scale), members_of(plans)
    unlettered = [] if is_key else too_short_to_letter(members, plans)
    for line in linework.concrete_lines(plans):
        paper.trace(line, paper.per_mm)
    if is_key:
        name_sizes(paper, plans, dict.fromkeys(bodies, Side.TOP), voice.units)
    else:
        _draw_steel(paper, plans, unlettered, voice.units)
    nodes = [complex(*design.frame.nodes[node]) for node in tips_by_node(list(bodies))]
    low, high = bounds(nodes)
    is_level = (high - low).imag < 1
    chain_dimensions(paper, nodes, paper.per_mm, 10.0)
    if len(members) == 1:
        draw_apart(paper, members[0], plans, voice)
    draw_grids(paper, bodies, plans)
    if not is_level:
        draw_levels(paper, bodies, plans)
    title = "frame.drawing.key" if is_key else "frame.drawing.elevation"
    heading = msg("drawing.inadequate" if design.result.faults else title, scale=scale)
    notes = _notes(plans, heading, voice.units)
    if unlettered:
        notes.append(msg("frame.drawing.see_view", names=", ".join(member.name for member in unlettered)))
    paper.title(*map(voice.say, notes))
    # A beam's diagram lines up with it. A frame's is drawn at half the size, to leave the sheet small.
    per_mm = K if is_level else POINTS_PER_MM / KEY_SCALE
    for diagram in draw_resistances(plans, voice, per_mm):
        paper.paste_below(diagram, 14.0, (low + high).real / 2 * (paper.per_mm - per_mm))
    return paper
