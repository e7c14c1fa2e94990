from page.sketches.pen import Pen


def uniform_load(pen: Pen, left: float, right: float, top: float) -> Pen:
    for step in range(9):
        x = left + (right - left) * step / 8
        pen.force([(x, top), (x, top + 17)])
    return pen


def _portal() -> Pen:
    outside = [(56, 126), (50, 34), (230, 34), (224, 126)]
    pen = Pen().shape([*outside, (214, 126), (208, 54), (72, 54), (66, 126)])
    pen.line([(59, 122), (54, 38), (104, 38)], "steel").line([(221, 122), (226, 38), (176, 38)], "steel")
    pen.line([(60, 50), (220, 50)], "steel").line([(46, 127), (76, 127)]).line([(204, 127), (234, 127)])
    pen.size((61, 140), (219, 140), "L", (0, -9), "span").size((34, 44), (34, 126), "h", (-10, 0), "height")
    return uniform_load(pen, 52, 228, 14)


SKETCHES = ((None, _portal),)
