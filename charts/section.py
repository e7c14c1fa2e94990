"""The dimensioned section with its bars, ties and labels, at a phone's width."""

from charts import drawing
from charts.canvas import PHONE_WIDTH, Canvas
from ecpcore.drawing.section_figure import fit_section
from ecpcore.drawing.views import SectionView
from ecpcore.words import Voice


def draw(view: SectionView, voice: Voice) -> Canvas:
    return drawing.draw(fit_section(view, PHONE_WIDTH, voice), voice)
