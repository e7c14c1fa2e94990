from page.sketches.frame import uniform_load
from page.sketches.pen import Pen, box


def _beam() -> Pen:
    pen = Pen().shape(box(20, 56, 260, 80)).line([(24, 76), (256, 76)], "steel")
    for x in (26, 102, 178, 254):
        pen.shape([(x, 80), (x + 8, 94), (x - 8, 94)], "thin")
        pen.line([(max(24, x - 24), 60), (min(256, x + 24), 60)], "steel")
    for number, x in enumerate((26, 102, 178), 1):
        pen.size((x, 110), (x + 76, 110), f"L_{number}", (0, 12), "spans")
    return uniform_load(pen, 22, 258, 36)


SKETCHES = ((None, _beam),)
