"""Sections and loads that several sketches share. Sections stand on the left, their loads on the right."""

from page.sketches.pen import Pen, box, ring

CENTRE = (88.0, 66.0)


def rectangle(half_width: float = 32, depth: str = "t", tall: bool = True) -> Pen:
    """A column's section, with bars round its edge."""
    (x, y), half_depth = CENTRE, 50 if tall else half_width
    left, top, right, bottom = x - half_width, y - half_depth, x + half_width, y + half_depth
    rows = (top + 10, y, bottom - 10)
    pen = Pen().shape(box(left, top, right, bottom))
    pen.shape(box(left + 6, top + 6, right - 6, bottom - 6), "thin steel")
    pen.bars(
        [*((side, row) for side in (left + 10, right - 10) for row in rows), (x, rows[0]), (x, rows[2])],
        "bars",
    )
    pen.size((left, bottom + 11), (right, bottom + 11), "b", (0, 12))
    return pen.size((left - 12, top), (left - 12, bottom), depth, (-11, 0))


def circle() -> Pen:
    x, y = CENTRE
    pen = Pen().circle(CENTRE, 48).circle(CENTRE, 41, "thin steel").bars(ring(CENTRE, 37, 8, 90), "bars")
    return pen.size((x - 48, y + 61), (x + 48, y + 61), "D", (0, 12))


def hexagon() -> Pen:
    x, y = CENTRE
    pen = Pen().shape(ring(CENTRE, 54, 6)).shape(ring(CENTRE, 46, 6), "thin steel")
    pen.bars(ring(CENTRE, 41, 6), "bars")
    return pen.size((x - 27, y + 58), (x + 27, y + 58), "side", (0, 12))


def beam(left_overhang: float = 0, right_overhang: float = 0, depth: str = "t") -> Pen:
    """A beam's section, with its main bars at the bottom. An overhang makes it a T or an L."""
    left, right, top, bottom, slab = CENTRE[0] - 24, CENTRE[0] + 24, 28, 118, 46
    start, end = left - left_overhang, right + right_overhang
    outline = [(start, top), (end, top), (end, slab), (right, slab), (right, bottom), (left, bottom)]
    pen = Pen().shape([*outline, (left, slab), (start, slab)])
    pen.shape(box(left + 6, top + 6, right - 6, bottom - 6), "thin steel", "legs stirrup_dia")
    pen.bars(
        [
            (left + 10, top + 10),
            (right - 10, top + 10),
            *((left + 10 + 14 * n, bottom - 10) for n in range(3)),
        ],
        "bars",
    )
    pen.size((left, bottom + 10), (right, bottom + 10), "b", (0, 12))
    pen.size((start - 11, top), (start - 11, bottom - 10 if depth == "d" else bottom), depth, (-10, 0))
    if right_overhang:
        pen.size((start, top - 9), (end, top - 9), "B", (0, -10))
        pen.size((end + 9, top), (end + 9, slab), "t_s", (11, 0), "ts")
    return pen


def polygon() -> Pen:
    x, y = CENTRE
    corners = [(-44, -46), (10, -46), (46, -6), (46, 50), (-44, 50)]
    bars = [(-35, -37), (6, -37), (37, -2), (37, 41), (-35, 41)]
    pen = (
        Pen()
        .shape((x + dx, y + dy) for dx, dy in corners)
        .bars(((x + dx, y + dy) for dx, dy in bars), "section")
    )
    return pen.force([CENTRE, (x + 26, y)], "x", (x + 22, y + 11)).force(
        [CENTRE, (x, y - 26)], "y", (x - 10, y - 20)
    )


def standing(pen: Pen, force: str, field: str = "") -> Pen:
    """A column seen from the side, under its axial load."""
    pen.shape(box(203, 52, 227, 126)).line([(190, 126), (240, 126)])
    return pen.force([(215, 14), (215, 49)], force, (230, 24), field)


def lying(pen: Pen, force: str = "", pulls: bool = False) -> Pen:
    """A length of the member from the side: a positive moment stretches its bottom."""
    pen.shape(box(178, 50, 214, 100)).line([(178, 92), (214, 92)], "steel")
    pen.moment((212, 75), (-65, 65), "M", (236, 44))
    if force:
        path = [(242.0, 75.0), (272.0, 75.0)]
        pen.force(path if pulls else path[::-1], force, (260, 90))
    return pen


def biaxial(pen: Pen) -> Pen:
    """The section's axes, with the place to which positive moments move the load."""
    x, y, load = 196, 92, (224, 56)
    pen.line([(x - 18, y), (x + 44, y)], "axis").line([(x, y - 54), (x, y + 22)], "axis")
    pen.size((x, y - 50), (load[0], y - 50), "M_y/N", (0, -14), "My")
    pen.size((x + 39, y), (x + 39, load[1]), "M_x/N", (22, 0), "Mx")
    return pen.circle(load, 4, "force", "N").label((load[0] - 11, load[1] + 11), "N", "N", "force")
