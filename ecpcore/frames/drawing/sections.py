"""The critical sections at 1:10."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ecpcore.bars.layout import Layout
from ecpcore.drawing.cross_section import Outline, dimension_web, draw_concrete, draw_steel
from ecpcore.drawing.items import POINTS_PER_MM
from ecpcore.drawing.paper import SHEET_WIDTH, Paper, tiled
from ecpcore.drawing.plane import bounds
from ecpcore.drawing.schedule import Mark
from ecpcore.drawing.tags import TEXT_SIZE, bars_text, blank_tag, put_tag, tag_offset
from ecpcore.frames.drawing.members import listed
from ecpcore.frames.elements import SIDES
from ecpcore.frames.plans import Cut, Plans, pattern_of, stirrups_text, ways_round
from ecpcore.words import Voice, msg

SCALE = 10
K = POINTS_PER_MM / SCALE
SLAB_STUB = 90.0
_MOST_MARKS = 6
_NAMES_IN_A_NOTE = 3


def _outline(layout: Layout, slab: float | None, shape: str) -> Outline:
    """The web, with a stub of the slab on one side or both."""
    x, y = layout.shape.width / 2, layout.shape.depth / 2
    bare = [complex(x, -y), complex(x, y)]
    right = bare
    if slab:
        right = [bare[0], complex(x, y - slab), complex(x + SLAB_STUB, y - slab), complex(x + SLAB_STUB, y)]
    left = [-point.conjugate() for point in (right if shape == "T" else bare)]
    corners = (*right, *left[::-1])
    return Outline(corners, frozenset(corner for corner in corners if abs(corner.real) > x))


def _tag(paper: Paper, marks: Sequence[Mark], text: str, point: complex, edge: float) -> None:
    marks = list({mark.number: mark for mark in marks}.values())
    if marks[_MOST_MARKS:]:
        marks, text = marks[:_MOST_MARKS], f"… {text}"
    blank, x = blank_tag(marks, text), edge + 12 + tag_offset(marks, text)
    shifts = (sign * step * 6.5 for step in range(12) for sign in (1, -1))
    put_tag(paper, marks, text, ((replace(blank, at=complex(x, point.imag + y)), point) for y in shifts))


def _way_of(twin: Cut, cut: Cut, plans: Plans) -> int:
    """−1 if the twin is the mirror image of the section that is drawn."""

    def shared_marks(way: int) -> int:
        own, others = (
            {(side, plans.schedule.of_bar[bar].number) for side in SIDES for bar in one.faces[side * turn]}
            for one, turn in ((cut, 1), (twin, way))
        )
        return len(own & others)

    ways = ways_round(twin.section.element)
    fitting = (way for way in ways if pattern_of(twin.faces, way) == pattern_of(cut.faces, 1))
    return max(fitting, key=shared_marks)


def _which_way(cut: Cut, twins: Sequence[Cut], plans: Plans, voice: Voice) -> Iterator[str]:
    """A steep member with unequal faces could be built the wrong way round, so every one is named."""
    if pattern_of(cut.faces, 1) == pattern_of(cut.faces, -1):
        return
    hands: dict[Cut, str] = {}
    for twin in twins:
        element = twin.section.element
        # A column that leans far to the left is drawn with its underside at the top.
        if element.is_steep or element.axis.real < 0:
            hands[twin] = "left" if _way_of(twin, cut, plans) * element.axis.imag > 0 else "right"

    def name(twin: Cut) -> str:
        """With its place, if the same member has this section the other way round as well."""
        own = {hand for other, hand in hands.items() if other.section.element is twin.section.element}
        return voice.say(twin.place) if len(own) > 1 else twin.section.element.name

    for hand in ("left", "right"):
        names = list(dict.fromkeys(name(twin) for twin in hands if hands[twin] == hand))
        for first in range(0, len(names), _NAMES_IN_A_NOTE):
            some = ", ".join(names[first : first + _NAMES_IN_A_NOTE])
            yield voice.say(msg(f"frame.drawing.top_is_{hand}", names=some))


def _section(cut: Cut, layout: Layout, plans: Plans, voice: Voice) -> Paper:
    paper, settings, element = Paper(TEXT_SIZE, SCALE), plans.design.settings, cut.section.element
    x, y = layout.shape.width / 2 * K, layout.shape.depth / 2 * K
    slab = settings.slab_of(element)
    outline = _outline(layout, slab if slab and slab < layout.shape.depth else None, settings.flange_shape)
    draw_concrete(paper, outline)
    draw_steel(paper, layout)
    edge = bounds(outline.corners)[1].real * K
    dimension_web(paper, outline, voice.units)
    twins = [other for other in plans.cuts if other.number == cut.number]
    for side, groups in cut.faces.items():
        own = layout.at("top" if side > 0 else "bottom")
        levels = sorted({bar.y for bar in own}, reverse=side > 0)
        for row in sorted({group.row for group in groups}):
            in_row = [group for group in groups if group.row == row]
            bar = max(bar for bar in own if bar.y == levels[min(row, len(levels) - 1)])
            text = " + ".join(bars_text(group.count, group.diameter) for group in in_row)
            # The same section elsewhere may have other marks.
            faces = [twin.faces[side * _way_of(twin, cut, plans)] for twin in twins]
            marks = [plans.schedule.of_bar[group] for face in faces for group in face if group.row == row]
            _tag(paper, marks, text, complex(bar.x, bar.y) * K, edge)
    if sides := layout.at("side"):
        elements = {twin.section.element for twin in twins}
        groups = [
            bar for bar in plans.detail.steel.bars if bar.kind == "side" and bar.elements[0] in elements
        ]
        text = f"{len(sides) // 2}×" * (len(sides) > 2) + bars_text(2, sides[0].diameter)
        _tag(
            paper,
            [plans.schedule.of_bar[group] for group in groups],
            text,
            complex(*max(sides)[:2]) * K,
            edge,
        )
    if cut.run:
        marks = [mark for twin in twins if twin.run for mark in plans.schedule.of_run[twin.run]]
        text = stirrups_text(cut.run, voice.units)
        _tag(
            paper, marks, text, complex(x - (settings.clear_cover + layout.stirrup / 2) * K, -0.12 * y), edge
        )
    names = dict.fromkeys(twin.section.element.name for twin in twins)
    title = voice.say(msg("frame.drawing.section", number=f"{cut.number}–{cut.number}"))
    paper.text(title, complex(0, -y - 36), grow=1.2, bold=True)
    paper.text(f"{listed(list(names))}  1:{SCALE}", complex(0, -y - 49))
    for row, note in enumerate(_which_way(cut, twins, plans, voice)):
        paper.text(note, complex(0, -y - 60 - 11 * row), "note")
    return paper


def draw_sections(plans: Plans, voice: Voice) -> Paper:
    return tiled(
        [_section(cut, cut.layout, plans, voice) for cut in plans.distinct_cuts if cut.layout], SHEET_WIDTH
    )
