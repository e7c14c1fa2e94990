from page.sketches.pen import Pen


def _knee() -> Pen:
    pen = Pen().shape([(70, 138), (70, 14), (220, 14), (220, 66), (122, 66), (122, 138)])
    pen.line([(77, 138), (77, 21), (220, 21)], "steel")
    return pen.line([(220, 59), (84, 59), (84, 34)], "steel").line([(115, 138), (115, 28), (92, 28)], "steel")


SKETCHES = ((None, _knee),)
