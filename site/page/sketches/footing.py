"""A footing on its plain concrete, cut along L, with the column's loads in their positive sense."""

from page.sketches.pen import Pen, Sketches, box


def _footing() -> Pen:
    pen = Pen().shape(box(52, 102, 228, 118), "thin", "t_plain").shape(box(70, 76, 210, 102))
    pen.shape(box(124, 46, 156, 76), field="c1").line([(76, 81), (76, 97), (204, 97), (204, 81)], "steel")
    pen.force([(140, 8), (140, 44)], "P", (128, 12), "P Pu P_dead P_live")
    pen.moment((140, 46), (150, 20), "M", (178, 28), "M M_dead M_live")
    pen.force([(88, 68), (121, 68)], "H", (92, 57), "H H_dead H_live")
    pen.size((70, 127), (210, 127), "L", (0, 12)).size((40, 76), (40, 102), "t", (-10, 0))
    return pen.size((240, 102), (240, 118), "t_p", (14, 0), "t_plain").label((170, 60), "c_1", "c1")


SKETCHES: Sketches = ((None, _footing),)
