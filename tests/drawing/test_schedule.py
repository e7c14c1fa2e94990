"""Bends and orders, against closed forms and plans worked by hand."""

import io
import math

import openpyxl
import pytest
from shapely import LineString, Point
from shapely.ops import substring

from ecpcore import cases, design
from ecpcore.bars.layout import Bar, Layout
from ecpcore.drawing.bends import rounded, without_hooks
from ecpcore.drawing.ordering import stock_bars
from ecpcore.drawing.schedule import Schedule, bar_mark, tie_marks
from ecpcore.drawing.shapes import draw_shapes
from ecpcore.drawing.slab_plan import Run
from ecpcore.mechanics.shape import Shape
from ecpcore.words import Voice


def up(length):
    return math.ceil(length / 10) * 10


def test_a_straight_bar_is_never_cut_short_nor_a_whole_step_too_long():
    schedule = Schedule()
    marks = [
        schedule.enter(bar_mark((0j, length + 0j), 12, "side", 360), 1)
        for length in (5157, 5151, 5163, 5168, 12000)
    ]
    assert [(mark.number, mark.length, mark.outside()) for mark in marks] == [
        (1, 5160, (5160,)),
        (1, 5160, (5160,)),
        (2, 5170, (5170,)),
        (2, 5170, (5170,)),
        (3, 12000, (12000,)),
    ]


def test_bent_bars_of_one_mark_are_cut_for_the_longest():
    """Ø20 on a former of 120. Alone, the first would be cut 10 shorter."""
    schedule = Schedule()
    first, second = (
        schedule.enter(bar_mark((0j, leg + 0j, leg + 500j), 20, "main", 360), 1) for leg in (1997, 2004)
    )
    assert first is second
    assert first.length == up(1934 + 430 + math.pi * 70 / 2)


@pytest.mark.parametrize(
    "points",
    [
        (80 + 60j, 60j, 0j, 1000 + 0j, 1000 + 60j, 920 + 60j),
        (60 + 120j, 60 + 200j, 200j, 0j, 4000 + 0j, 4000 + 200j, 3940 + 200j, 3940 + 120j),
    ],
)
def test_a_hooked_bar_s_sketch_stays_open(points):
    schedule = Schedule()
    schedule.enter(bar_mark(points, 12, "main", 240), 1)
    (line,) = (line for line in draw_shapes(schedule, Voice("si")).lines if line.layer == "bar")
    path = LineString([(point.real, point.imag) for point in line.points])
    assert path.is_simple
    for tip, rest in ((0, substring(path, 20, path.length)), (-1, substring(path, 0, path.length - 20))):
        assert Point(path.coords[tip]).distance(rest) > 5


def test_a_square_bend_is_two_straights_and_a_quarter_circle():
    """Ø20 on a former of 120: the centre line's radius is 70."""
    mark = bar_mark((0j, 2000 + 0j, 2000 + 500j), 20, "main", 360)
    assert (mark.bend, mark.outside()) == (120, (2010, 510))
    assert mark.length == up(1930 + 430 + math.pi * 70 / 2)


def test_a_drawn_bend_has_its_radius():
    _, *arc, _ = rounded((0j, 2000 + 0j, 2000 + 500j), 70)
    assert [abs(point - (1930 + 70j)) for point in arc] == pytest.approx([70] * len(arc))
    assert (arc[0], arc[-1]) == pytest.approx((1930, 2000 + 70j))


def test_a_hook_is_a_half_circle():
    """Plain Ø12 on a former of 48: the centre line's radius is 30."""
    points = (0j, 1000 + 0j, 1000 + 60j, 920 + 60j)
    mark = bar_mark(points, 12, "main", 240)
    assert (mark.hooks, mark.length) == (1, up(970 + math.pi * 30 + 50))
    assert without_hooks(points, 12) == points[:2]


def test_a_stirrup_is_four_straights_three_corners_and_two_hooks():
    """Plain Ø8 in 300 × 600 under 25 of cover: 250 × 550 outside, and a centre line's radius of 20."""
    bars = tuple(Bar(x, y, 16) for x in (-109, 109) for y in (-259, 259))
    layout = Layout(Shape(((-150, -300), (150, -300), (150, 300), (-150, 300))), bars, (bars,), 8)
    (mark,) = tie_marks(layout, 8, 25, [600], 240)
    assert mark.outside() == (250, 550)
    arcs = 20 * math.radians(3 * 90 + 2 * 135)
    assert mark.length == up(2 * (202 + 502) + arcs + 2 * 80)


@pytest.mark.parametrize(
    ("pieces", "bars"),
    [({7000: 3}, 3), ({7000: 3, 5000: 3}, 3), ({4000: 7}, 3), ({12000: 2, 100: 1}, 3), ({15000: 4}, 5)],
)
def test_stock_bars(pieces, bars):
    assert stock_bars(pieces) == bars


def linked(reach):
    """300 × 600, with a single tie between two bars that stand `reach` over and under the middle."""
    bars = tuple(Bar(x, y, 16) for x in (-109, 109) for y in (-259, 259))
    link = Bar(0, -reach, 16), Bar(0, reach, 16)
    outline = Shape(((-150, -300), (150, -300), (150, 300), (-150, 300)))
    return Layout(outline, bars + link, (bars, link), 8)


def test_an_upright_tie_spans_its_bars_though_they_stand_far_from_the_faces():
    _, link = tie_marks(linked(200), 8, 25, [600], 240)
    assert link.outside() == pytest.approx((400 + 16 + 2 * 8,), abs=5)
    assert link.length == pytest.approx(424 - 2 * 20 + 2 * math.pi * 20 + 2 * 80, abs=10)


def test_a_varying_stirrup_gives_the_cuts_of_its_first_and_last():
    first, last = (tie_marks(linked(259), 8, 25, [depth], 240)[0].length for depth in (400, 900))
    assert tie_marks(linked(259), 8, 25, [400, 500, 900], 240)[0].cut_range == (first, last)


def test_a_slab_bar_is_bent_to_the_sizes_that_its_cover_leaves():
    """Ø10 on a former of 60: each straight is its outside size less 40."""
    mark = bar_mark(Run("short", "edge", -100, 1100, (400, 0), is_top=True).shape(10, 360), 10, "top", 360)
    assert sorted(mark.outside()) == [400, 1200]
    assert mark.length == up(360 + 1160 + math.pi * 35 / 2)


@pytest.mark.parametrize("case", ["slab", "footing"])
def test_a_member_s_workbook_has_its_cutting_lengths_and_its_warnings(case):
    example = cases.load(case).examples[0]
    report = design(case, {**example.inputs, "fy": 240}, units=example.units)
    (file,) = (file for file in report.downloads if file.filename == "bar-schedule.xlsx")
    rows = list(openpyxl.load_workbook(io.BytesIO(file.build())).worksheets[0].values)
    cuts = [row[5] for row in rows if isinstance(row[0], int)]
    assert cuts == pytest.approx([mark["length"] for mark in report.results["schedule"]])
    assert set(report.to_dict()["warnings"]) <= {row[0] for row in rows}
    bent = [mark for mark in report.results["schedule"] if len(mark["legs"]) > 1]
    assert bent
    assert all(mark["length"] * 1000 < sum(mark["legs"]) for mark in bent)
