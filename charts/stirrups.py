"""Stirrups in section, and along one metre of the beam."""

import numpy as np

from charts.canvas import PHONE_WIDTH, Canvas
from charts.dimensions import level_dimension, upright_dimension
from charts.section import Placement, tie_path
from ecpcore.bars.layout import Bar
from ecpcore.bars.ties import closed_ties
from ecpcore.drawing.views import StirrupView
from ecpcore.units import SIZE, Amount
from ecpcore.words import Voice, msg

_METRE = 1000.0
_NOMINAL_BAR = 16.0
_FLOOR = 66.0


def _box(left: float, right: float, low: float, high: float) -> list[tuple[float, float]]:
    return [(left, low), (right, low), (right, high), (left, high)]


def draw(view: StirrupView, voice: Voice) -> Canvas:
    def number(size: float) -> str:
        return Amount(size, SIZE).number(voice.units)

    scale = min((PHONE_WIDTH - 66) / (view.b + _METRE), 220 / view.t)
    canvas = Canvas(PHONE_WIDTH, _FLOOR + view.t * scale + 32)
    left = 20 + (PHONE_WIDTH - 46 - (view.b + _METRE) * scale) / 2
    section, side = Placement((left, _FLOOR), scale), Placement((left + view.b * scale + 26, _FLOOR), scale)
    canvas.polygons([section.at(_box(0, view.b, 0, view.t))], "concrete", "ink", 1.3)
    canvas.polygons([side.at(_box(0, _METRE, 0, view.t))], "concrete", None)
    canvas.lines([side.at([(0, y), (_METRE, y)]) for y in (0, view.t)], "ink", 1.3)

    inset = min(view.clear_cover + view.diameter + _NOMINAL_BAR / 2, view.b / 3, view.t / 3)
    levels = (inset, view.t - inset)
    legs = [
        (Bar(x, levels[0], _NOMINAL_BAR), Bar(x, levels[1], _NOMINAL_BAR))
        for x in np.linspace(inset, view.b - inset, view.legs).tolist()
    ]
    ties = [(*legs[0], *legs[-1]), *closed_ties(legs[1:-1])]
    canvas.lines([section.at(tie_path(tie, view.diameter)) for tie in ties], "accent", 1.2)
    canvas.circles([(*section.at(bar[:2]), _NOMINAL_BAR / 2 * scale) for leg in legs for bar in leg], "muted")
    canvas.lines([side.at([(0, y), (_METRE, y)]) for y in levels], "muted", 1.0)
    spacing, reach = _METRE / view.per_metre, (_NOMINAL_BAR + view.diameter) / 2
    xs = [spacing * (i + 0.5) for i in range(min(view.per_metre, 100))]
    canvas.lines([side.at([(x, levels[0] - reach), (x, levels[1] + reach)]) for x in xs], "accent", 1.2)

    top = _FLOOR + view.t * scale
    level_dimension(canvas, left, left + view.b * scale, _FLOOR - 12, number(view.b))
    upright_dimension(canvas, top - view.d * scale, top, left - 10, f"d = {number(view.d)}")
    level_dimension(canvas, side.origin[0], side.origin[0] + _METRE * scale, _FLOOR - 12, number(_METRE))
    level_dimension(
        canvas, side.at((xs[0], 0))[0], side.at((xs[1], 0))[0], top + 10, number(spacing), above=True
    )
    label = msg("shear.text", count=view.per_metre, bar=f"{view.diameter:g}", legs=view.legs)
    canvas.text(PHONE_WIDTH / 2, 25, voice.say(label), colour="accent", size=12, bold=True)
    unit = msg("figure.sizes_in", unit=SIZE.label(voice.units))
    canvas.text(PHONE_WIDTH / 2, 9, voice.say(unit), colour="muted", size=10.5)
    return canvas
