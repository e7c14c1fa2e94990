"""A column in plan, with the critical section round it and any free edge."""

from functools import partial

from page.sketches.pen import Pen, Sketches, box


def _plan(left: float, bottom: float) -> Pen:
    """The slab ends at `left` and `bottom`."""
    pen = Pen().shape(box(left, 14, 214, bottom)).shape(box(110, 52, 170, 92), "thin")
    pen.shape(box(max(left, 96), 38, 184, min(bottom, 106)), "axis", "d position")
    pen.size((110, 28), (170, 28), "c_1", (-42, -2), "c1 Mx")
    return pen.size((196, 52), (196, 92), "c_2", (31, 0), "c2 My")


SKETCHES: Sketches = tuple(
    (("position", (position,)), partial(_plan, left, bottom))
    for position, left, bottom in (("interior", 66, 130), ("edge", 110, 130), ("corner", 110, 92))
)
