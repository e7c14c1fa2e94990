"""A plan or a section of a whole member, at a phone's width."""

from charts import drawing
from charts.canvas import PHONE_WIDTH, Canvas
from ecpcore.drawing.member import MemberView
from ecpcore.words import Voice


def draw(view: MemberView, voice: Voice) -> Canvas:
    return drawing.draw(view.fitted(PHONE_WIDTH, voice), voice)
