"""One section's closed N–M curve in real units, with the load and its ray."""

import numpy as np

from charts.canvas import Canvas
from charts.plot import Plot, padded
from ecpcore.sections.figures import CurveView
from ecpcore.units import FORCE, MOMENT, format_number
from ecpcore.words import Voice, msg


def load_label(utilisation: float, voice: Voice) -> str:
    return f"{voice.say(msg('figure.load'))} ({format_number(utilisation, 3)})"


def axis_titles(voice: Voice, moment: str = "M") -> tuple[str, str]:
    return f"{moment} ({MOMENT.label(voice.units)})", f"N ({FORCE.label(voice.units)})"


def draw(view: CurveView, voice: Voice) -> Canvas:
    unit = np.array([MOMENT.size(voice.units), FORCE.size(voice.units)])
    curve, load = view.curve[:, ::-1] / unit, np.array(view.load[::-1]) / unit
    everything = np.vstack([curve, load])
    plot = Plot(padded(everything[:, 0]), padded(everything[:, 1]), axis_titles(voice), 300)
    canvas = plot.canvas
    canvas.polygons([plot.at(curve)], "tint", None)
    plot.draw_axes()
    canvas.polygons([plot.at(curve)], None, "accent", 1.6)
    if view.capacity:
        capacity = np.array(view.capacity[::-1]) / unit
        canvas.line(plot.at([(0, 0), load if view.utilisation > 1 else capacity]), "steel", 0.8, (3, 2))
        canvas.circles([(*plot.at(capacity), 3)], "paper", "accent", 1.4)
    plot.mark_load(load.tolist(), load_label(view.utilisation, voice), -13 if load[1] >= 0 else 13)
    return canvas
