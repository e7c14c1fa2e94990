"""A page of the chart book: a design chart on a fine grid, which says how to turn a tap into a point."""

import json

from charts import biaxial, interaction
from charts.canvas import Canvas
from ecpcore.drawing.book_view import BookView
from ecpcore.drawing.views import ChartView
from ecpcore.words import Voice


def draw(view: BookView, voice: Voice) -> Canvas:
    if isinstance(view.chart, ChartView):
        plot = interaction.plotted(view.chart, voice, fine_grid=True)
    else:
        plot = biaxial.plotted(view.chart, voice, fine_grid=True)
    canvas = plot.canvas
    if view.fields:
        # SVG measures y downwards.
        frame = (plot.left, canvas.height - plot.top, plot.right, canvas.height - plot.bottom)
        canvas.data = {
            "tap-fields": " ".join(view.fields),
            "tap-frame": " ".join(f"{edge:.2f}" for edge in frame),
            "tap-reach": " ".join(f"{end:.6g}" for end in plot.reach),
            "tap-inputs": json.dumps(dict(view.inputs)),
        }
    return canvas
