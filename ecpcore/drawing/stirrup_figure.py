"""Stirrups in section, and along one metre of the beam."""

from ecpcore.bars.layout import Bar, Layout
from ecpcore.bars.ties import closed_ties
from ecpcore.drawing.cross_section import (
    DOWN,
    LEFT,
    UP,
    Outline,
    dimension_beside,
    draw_concrete,
    draw_steel,
    whole_outline,
)
from ecpcore.drawing.items import POINTS_PER_MM, Hatch, Label, Line
from ecpcore.drawing.paper import Paper
from ecpcore.drawing.section_figure import BOLD_SIZE, NOTE_SIZE, PEN, TEXT_SIZE, write_notes
from ecpcore.drawing.views import StirrupView
from ecpcore.mechanics.shape import Shape
from ecpcore.words import Voice, msg

METRE = 1000.0
# The longitudinal bars are not designed here, and are drawn at this size.
_NOMINAL_BAR = 16.0
_MOST_DRAWN = 100
# In points: between the two views, at the page's sides, and the greatest depth.
_GAP = 26.0
_MARGINS = 32.0, 8.0
_MAX_HEIGHT = 220.0


def _layout(view: StirrupView) -> Layout:
    x, y = view.b / 2, view.t / 2
    inset = min(view.clear_cover + view.diameter + _NOMINAL_BAR / 2, view.b / 3, view.t / 3)
    places = [inset - x + 2 * (x - inset) * leg / (view.legs - 1) for leg in range(view.legs)]
    legs = [
        (Bar(at, inset - y, _NOMINAL_BAR, "bottom"), Bar(at, y - inset, _NOMINAL_BAR, "top")) for at in places
    ]
    ties = ((*legs[0], *legs[-1]), *closed_ties(legs[1:-1]))
    shape = Shape(((-x, -y), (x, -y), (x, y), (-x, y)))
    return Layout(shape, tuple(bar for leg in legs for bar in leg), ties, view.diameter)


def _draw_side(paper: Paper, view: StirrupView, bar_level: float, units: str) -> None:
    left, y = view.b / 2 + _GAP / paper.per_mm, view.t / 2
    right = left + METRE
    side = Outline((complex(left, -y), complex(right, -y), complex(right, y), complex(left, y)))
    paper.trace(Hatch("concrete", side.corners), paper.per_mm)
    for layer, level in (
        ("outline", -y),
        ("outline", y),
        ("other-bar", -bar_level),
        ("other-bar", bar_level),
    ):
        paper.trace(Line(layer, (complex(left, level), complex(right, level))), paper.per_mm)
    spacing, reach = METRE / view.per_metre, bar_level + (_NOMINAL_BAR + view.diameter) / 2
    places = [left + spacing * (at + 0.5) for at in range(min(view.per_metre, _MOST_DRAWN))]
    for x in places:
        paper.trace(Line("tie", (complex(x, -reach), complex(x, reach)), breadth=view.diameter), paper.per_mm)
    dimension_beside(paper, side, side.face(DOWN), DOWN, units)
    dimension_beside(paper, side, (complex(places[0], y), complex(places[1], y)), UP, units)


def draw_stirrups(view: StirrupView, scale: float, voice: Voice) -> Paper:
    paper, layout = Paper(TEXT_SIZE, scale, PEN), _layout(view)
    outline = whole_outline(layout.shape)
    draw_concrete(paper, outline)
    draw_steel(paper, layout, "other-bar")
    top_left = outline.face(UP)[0]
    dimension_beside(paper, outline, outline.face(DOWN), DOWN, voice.units)
    dimension_beside(paper, outline, (top_left + DOWN * view.d, top_left), LEFT, voice.units, "d")
    _draw_side(paper, view, layout.at("top")[0].y, voice.units)
    name = voice.say(msg("shear.text", count=view.per_metre, bar=f"{view.diameter:g}", legs=view.legs))
    under = complex(METRE * paper.per_mm + _GAP, -view.t * paper.per_mm) / 2
    write_notes(paper, [Label("tie-text", name, 0j, BOLD_SIZE, bold=True)], under, voice)
    return paper


def fit_stirrups(view: StirrupView, width: float, voice: Voice) -> Paper:
    """As large as a page of this width allows."""
    room = width - sum(_MARGINS) - _GAP
    per_mm = min(room / (view.b + METRE), _MAX_HEIGHT / view.t)
    paper = draw_stirrups(view, POINTS_PER_MM / per_mm, voice)
    edge = -view.b / 2 * per_mm - _MARGINS[0] - (room - (view.b + METRE) * per_mm) / 2
    foot = min(label.at.imag for label in paper.labels) - NOTE_SIZE
    paper.page = complex(edge, foot), complex(edge + width, view.t / 2 * per_mm + 32)
    return paper
