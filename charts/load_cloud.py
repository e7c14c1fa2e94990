"""Many loads on one section's N–M curve. Those that fail are crosses, so colour is not the only sign."""

import numpy as np
from numpy.typing import NDArray

from charts.canvas import Canvas
from charts.curve import load_label, plot_curve, plot_units
from ecpcore.drawing.views import LoadsView
from ecpcore.words import Voice


def _thinned(points: NDArray[np.float64], cell: float) -> NDArray[np.float64]:
    """One point for each small square of the paper: more would only overprint."""
    squares = np.floor(points / cell).astype(np.int64) @ np.array([1, 10_000])
    return points[np.unique(squares, return_index=True)[1]]


def draw(view: LoadsView, voice: Voice) -> Canvas:
    loads = view.loads[:, ::-1] / plot_units(voice)
    plot = plot_curve(view.curve, loads, voice, view.moment)
    paper, fails = plot.at(loads), view.utilisations > 1
    radius = 2.2 if len(loads) < 200 else 1.3
    plot.canvas.circles([(x, y, radius) for x, y in _thinned(paper[~fails], 4)], "good")
    arms = np.array([[(-1, -1), (1, 1)], [(-1, 1), (1, -1)]]) * (radius + 0.8)
    plot.canvas.lines([point + arm for point in _thinned(paper[fails], 6) for arm in arms], "steel", 1.1)
    worst = int(view.utilisations.argmax())
    plot.canvas.circles([(*paper[worst], 6)], None, "ink", 1.2)
    plot.label(paper[worst], load_label(float(view.utilisations[worst]), voice), 13)
    return plot.canvas
