"""A beam's section beside its strains and its stress block at failure."""

import numpy as np

from charts.canvas import PHONE_WIDTH, Canvas
from ecpcore.drawing.cross_section import shortened_outline
from ecpcore.drawing.views import StrainView
from ecpcore.units import FORCE, SIZE, STRESS, Amount, format_number
from ecpcore.words import Voice, msg

_SECTION_WIDTH = 84.0
_STRAIN_X = 150.0
_STRESS_X = 218.0
_BLOCK_WIDTH = 26.0
_FLOOR = 58.0
_HEIGHT = 170.0
# In ‰. Far past yield a strain says only that the neutral axis is near the face.
_LARGEST_STRAIN = 20


def draw(view: StrainView, voice: Voice) -> Canvas:
    layout, failure = view.layout, view.failure
    outline = np.array([(corner.real, corner.imag) for corner in shortened_outline(layout).corners])
    width, depth = np.ptp(outline, axis=0)
    scale, height = _HEIGHT / depth, _HEIGHT
    canvas = Canvas(PHONE_WIDTH, _FLOOR + height + 26)
    # Only the levels matter here, so a wide section is squeezed.
    squeeze = np.array([min(scale, _SECTION_WIDTH / width), scale])
    shift = np.array([6, _FLOOR]) - outline.min(0) * squeeze
    canvas.polygons([outline * squeeze + shift], "concrete", "ink", 1.2)
    centres = layout.steel[:, :2] * squeeze + shift
    radii = [max(bar.diameter / 2 * squeeze[0], 1.2) for bar in layout.bars]
    canvas.circles(np.column_stack([centres, radii]).tolist(), "steel")

    sign = 1 if failure.normal[1] > 0 else -1
    crushed, far = (_FLOOR + height, _FLOOR)[::sign]
    forces = failure.stresses * layout.steel[:, 2]
    pulled = forces < 0
    levels = centres[:, 1]
    axis, lowest = crushed - sign * failure.c * scale, int(failure.strains.argmin())
    steel_strain = -float(failure.strains[lowest])
    per_strain = min(24 / view.crushing_strain, 42 / steel_strain)
    wedge = [
        (_STRAIN_X, crushed),
        (_STRAIN_X + view.crushing_strain * per_strain, crushed),
        (_STRAIN_X - steel_strain * per_strain, levels[lowest]),
        (_STRAIN_X, levels[lowest]),
    ]
    canvas.polygons([wedge], "tint", "accent")
    canvas.text(_STRAIN_X + 8, crushed + sign * 10, format_number(1000 * view.crushing_strain), size=10)
    per_mille = 1000 * steel_strain
    stretch = f"> {_LARGEST_STRAIN}" if per_mille > _LARGEST_STRAIN else format_number(per_mille, 3)
    canvas.text(_STRAIN_X - 20, levels[lowest] - sign * 9, stretch, size=10)

    edge = crushed - sign * view.block * scale
    right = _STRESS_X + _BLOCK_WIDTH
    canvas.polygons(
        [[(_STRESS_X, crushed), (right, crushed), (right, edge), (_STRESS_X, edge)]], "tint", "accent"
    )
    canvas.lines([[(x, crushed), (x, far)] for x in (_STRAIN_X, _STRESS_X)], "ink", 0.9)
    canvas.line([(4, axis), (_STRESS_X, axis)], "muted", 0.7, (7, 2, 1.5, 2))
    canvas.text((_STRESS_X + right) / 2, crushed + sign * 12, voice.say(Amount(view.stress, STRESS)), size=10)
    push = (crushed + edge) / 2
    canvas.arrow((right + 22, push), (right + 1, push), "accent", 1.2)
    canvas.text(
        right + 3, push - sign * 12, voice.say(Amount(failure.concrete_force, FORCE)), "left", "accent", 10
    )
    pull = float(np.average(levels[pulled], weights=forces[pulled]))
    canvas.arrow((_STRESS_X, pull), (right + 22, pull), "steel", 1.2)
    tension = voice.say(Amount(-float(forces[pulled].sum()), FORCE))
    canvas.text(right + 3, pull + sign * 11, tension, "left", "steel", 10)

    canvas.text(_STRAIN_X - 6, 30, voice.say(msg("figure.strains")), colour="muted", size=10)
    canvas.text(right + 14, 30, voice.say(msg("figure.stresses")), colour="muted", size=10)
    sizes = f"c = {voice.say(Amount(failure.c, SIZE))}, a = {voice.say(Amount(view.block, SIZE))}"
    if (steel_push := float(forces[~pulled].sum())) > 0:
        sizes += f", Cs = {voice.say(Amount(steel_push, FORCE))}"
    canvas.text(PHONE_WIDTH / 2, 11, sizes, size=10.5)
    return canvas
