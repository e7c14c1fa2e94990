"""A panel in plan, with its supports and the ways that it spans."""

from functools import partial

from page.sketches.pen import Pen, Sketches, box

_SUPPORTS = (box(56, 106, 236, 114), box(56, 18, 236, 26), box(56, 18, 64, 114), box(228, 18, 236, 114))


def _panel(supports: int) -> Pen:
    pen = Pen().shape(box(56, 22, 236, 110), "thin")
    for index, support in enumerate(_SUPPORTS[:supports]):
        pen.shape(support, field="ends_short" if index < 2 else "ends_long")
    pen.line([(130, 28), (130, 110)], "steel")
    if supports == len(_SUPPORTS):
        pen.line([(60, 76), (232, 76)], "steel")
    return pen.size((42, 22), (42, 110), "a", (-10, 0), "short").size(
        (60, 125), (232, 125), "b", (0, 12), "long"
    )


SKETCHES: Sketches = tuple(
    (("kind", (kind,)), partial(_panel, supports))
    for kind, supports in (("auto", 4), ("one-way", 2), ("cantilever", 1))
)
