"""One section's closed N–M curve in real units, with the load and its ray."""

import numpy as np
from numpy.typing import NDArray

from charts.canvas import Canvas
from charts.plot import Plot, padded
from ecpcore.drawing.views import CurveView
from ecpcore.units import FORCE, MOMENT, format_utilisation
from ecpcore.words import Voice, msg


def load_label(utilisation: float, voice: Voice) -> str:
    return f"{voice.say(msg('figure.load'))} ({format_utilisation(utilisation)})"


def plot_units(voice: Voice) -> NDArray[np.float64]:
    return np.array([MOMENT.size(voice.units), FORCE.size(voice.units)])


def plot_curve(rows: NDArray[np.float64], also: NDArray[np.float64], voice: Voice, moment: str) -> Plot:
    """`rows` are the engine's (N, M). `also` holds points on the plot that must stay in view."""
    curve = rows[:, ::-1] / plot_units(voice)
    everything = np.vstack([curve, also])
    titles = f"{moment} ({MOMENT.label(voice.units)})", f"N ({FORCE.label(voice.units)})"
    plot = Plot(padded(everything[:, 0]), padded(everything[:, 1]), titles, 300)
    plot.draw_region(curve)
    return plot


def draw(view: CurveView, voice: Voice) -> Canvas:
    unit = plot_units(voice)
    load = np.array(view.load[::-1]) / unit
    plot = plot_curve(view.curve, load, voice, view.moment)
    canvas = plot.canvas
    if view.capacity:
        capacity = np.array(view.capacity[::-1]) / unit
        canvas.line(plot.at([(0, 0), load if view.utilisation > 1 else capacity]), "steel", 0.8, (3, 2))
        canvas.circles([(*plot.at(capacity), 3)], "paper", "accent", 1.4)
        plot.keep_clear(plot.at([(0, 0), load, capacity]))
    plot.mark_load(load.tolist(), load_label(view.utilisation, voice))
    return canvas
