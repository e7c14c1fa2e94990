"""A bar's anchorage and its lap, to one scale."""

from ecpcore.drawing.cross_section import UP, dimension_beside
from ecpcore.drawing.items import Line
from ecpcore.drawing.member import MemberView, box, draw_box
from ecpcore.drawing.paper import Paper
from ecpcore.words import Voice, msg

# The bars run on past the length that is shown, by this share of the lap.
_RUN_ON = 0.25
_HOOK = 0.07


def lap_view(diameter: float, anchorage: float, lap: float | None, *, is_hooked: bool) -> MemberView:
    """There is no `lap` for a bar that may not be lapped."""
    longest = lap or anchorage
    run, hook = _RUN_ON * longest, _HOOK * longest

    def bar(paper: Paper, start: complex, end: complex, turn: complex) -> None:
        points = (start, end, end + turn * hook) if is_hooked else (start, end)
        paper.trace(Line("bar", points, breadth=diameter), paper.per_mm)

    def draw(paper: Paper, voice: Voice) -> None:
        support = draw_box(paper, -1.5j * hook, complex(anchorage + hook, 1.5 * hook))
        bar(paper, complex(-run, hook / 2), complex(anchorage, hook / 2), -UP)
        face = support.face(UP)[0]
        dimension_beside(paper, support, (face, face + anchorage), UP, voice.units, "Ld", round(anchorage))
        if lap:
            level, apart = -6.5j * hook, 2j * diameter
            bar(paper, level - run, level + lap, -UP)
            bar(paper, level + apart + lap + run, level + apart, -UP)
            zone, name = box(level, level + apart + lap), voice.say(msg("anchorage.lap_mark"))
            dimension_beside(paper, zone, zone.face(UP), UP, voice.units, name, round(lap))

    size = complex(longest + 2 * run, 10 * hook)
    return MemberView(msg("case.anchorage"), size, draw, [msg("anchorage.bar", bar=f"{diameter:g}")])
