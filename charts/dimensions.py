"""Dimension lines, with a structural office's slanted ticks."""

from charts.canvas import Canvas


def _ticks(*points: tuple[float, float]) -> list[list[tuple[float, float]]]:
    return [[(x - 2.5, y - 2.5), (x + 2.5, y + 2.5)] for x, y in points]


def level_dimension(canvas: Canvas, x0: float, x1: float, y: float, text: str, above: bool = False) -> None:
    witnesses = [[(x, y - 5), (x, y + 5)] for x in (x0, x1)]
    canvas.lines([[(x0 - 3, y), (x1 + 3, y)], *witnesses, *_ticks((x0, y), (x1, y))], "muted", 0.7)
    canvas.text((x0 + x1) / 2, y + (9 if above else -10), text)


def upright_dimension(canvas: Canvas, y0: float, y1: float, x: float, text: str) -> None:
    witnesses = [[(x - 5, y), (x + 5, y)] for y in (y0, y1)]
    canvas.lines([[(x, y0 - 3), (x, y1 + 3)], *witnesses, *_ticks((x, y0), (x, y1))], "muted", 0.7)
    canvas.text(x - 11, (y0 + y1) / 2, text, rotation=90)
