"""The Mx–My contour at the actual N, with the load."""

import numpy as np

from charts.canvas import PHONE_WIDTH, Canvas
from charts.curve import load_label
from charts.plot import Plot, padded
from ecpcore.drawing.views import ContourView
from ecpcore.units import MOMENT
from ecpcore.words import Voice, msg


def draw(view: ContourView, voice: Voice) -> Canvas:
    if view.contour is None:
        canvas = Canvas(PHONE_WIDTH, 50)
        canvas.text(PHONE_WIDTH / 2, 25, voice.say(msg("figure.no_contour")), colour="steel", size=10.5)
        return canvas
    unit, name = MOMENT.size(voice.units), MOMENT.label(voice.units)
    contour, load = view.contour[:, ::-1] / unit, np.array(view.load[::-1]) / unit
    everything = np.vstack([contour, load])
    plot = Plot(padded(everything[:, 0]), padded(everything[:, 1]), (f"My ({name})", f"Mx ({name})"), 310)
    plot.draw_region(contour)
    plot.canvas.line(plot.at([(0, 0), load]), "steel", 0.8, (3, 2))
    plot.keep_clear(plot.at([(0, 0), load]))
    plot.mark_load(load.tolist(), load_label(view.utilisation, voice))
    return plot.canvas
