"""The symbols that a drawing is set out by: grid marks and levels."""

from ecpcore.drawing.items import Label
from ecpcore.drawing.paper import Paper, shifted
from ecpcore.units import SPAN

GRID_RADIUS = 9.0
# In points: a level's line, and the height of its triangle.
LEVEL_LINE = 34.0
_TRIANGLE = 4.5


def grid_mark(paper: Paper, name: str, start: complex, way: complex) -> None:
    """A stub of the grid line from `start`, and its bubble."""
    rim = start + way * GRID_RADIUS
    centre = rim + way * GRID_RADIUS
    paper.line("axis", [start, rim])
    paper.circle("grid", centre, GRID_RADIUS)
    paper.text(name, centre, "grid", bold=True)


def level_mark(paper: Paper, level: float, end: complex) -> None:
    """To the left of `end`. The level is given in mm, and written in metres."""
    tip = end - _TRIANGLE
    paper.line("dimension", [end - LEVEL_LINE, end])
    paper.line("leader", [tip, tip + _TRIANGLE * (0.6 + 1j), tip + _TRIANGLE * (-0.6 + 1j)], closed=True)
    metres = round(SPAN.to_user(level, "si"), 3)
    text = f"{metres:+.3f}".replace("-", "−") if metres else "±0.000"
    label = shifted(Label("text", text, 0j, paper.size), tip - _TRIANGLE, -1, 0.0)
    # Under its line, a figure would be read as that of the next level down.
    paper.write(label.moved(0.75j * paper.size))
