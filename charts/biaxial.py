"""The biaxial design chart at one Rb: a curve for each ρ, and the load."""

import numpy as np

from charts.canvas import Canvas
from charts.interaction import draw_reading, name_curve
from charts.plot import Plot
from ecpcore.drawing.biaxial_view import BiaxialChartView
from ecpcore.words import Voice

_AXES = ("My / (fcu t b²)", "Mx / (fcu b t²)")


def draw(view: BiaxialChartView, voice: Voice) -> Canvas:
    return plotted(view, voice).canvas


def plotted(view: BiaxialChartView, voice: Voice, fine_grid: bool = False) -> Plot:
    load = view.load or (0.0, 0.0)
    reach = 1.15 * np.vstack([load, *(curve for _, curve in view.curves)]).max()
    plot = Plot((0, reach), (0, reach), _AXES, 320)
    if fine_grid:
        plot.draw_fine_grid()
    plot.draw_axes()
    on_paper = [plot.at(curve) for _, curve in view.curves]
    for curve in on_paper:
        plot.canvas.line(curve, "accent", 1.0)
        plot.keep_clear(curve)
    # The curves are named on the side of the diagonal that is away from the load.
    along = 0.25 if load[1] > load[0] else 0.75
    for (rho, _), curve in zip(view.curves, on_paper, strict=True):
        name_curve(plot, curve[round(along * (len(curve) - 1))], rho, is_outer=curve is on_paper[-1])
    draw_reading(plot, view.load, view.answer, view.key, voice)
    return plot
