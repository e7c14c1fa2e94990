"""Stirrups in section, and along one metre of the beam, at a phone's width."""

from charts import drawing
from charts.canvas import PHONE_WIDTH, Canvas
from ecpcore.drawing.stirrup_figure import fit_stirrups
from ecpcore.drawing.views import StirrupView
from ecpcore.words import Voice


def draw(view: StirrupView, voice: Voice) -> Canvas:
    return drawing.draw(fit_stirrups(view, PHONE_WIDTH, voice), voice)
