"""Two bars lapped in a beam, with the concrete that is cast below a top bar."""

from page.sketches.pen import Pen, Sketches, box


def _lap() -> Pen:
    pen = Pen().shape(box(24, 40, 256, 122))
    pen.line([(24, 54), (186, 54), (186, 68)], "steel", "bar_dia hook")
    pen.line([(256, 59), (94, 59), (94, 73)], "steel", "bar_dia hook")
    pen.size((94, 29), (186, 29), "L", (0, -12), "provided")
    return pen.size((50, 58), (50, 122), "> 300 mm", (42, 14), "top")


SKETCHES: Sketches = ((None, _lap),)
