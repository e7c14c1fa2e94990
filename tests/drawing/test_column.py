"""A column's elevation, read from its drawing."""

import io
import math
from itertools import combinations, pairwise

import openpyxl
import pytest

import charts
from ecpcore import design
from ecpcore.drawing.plane import bounds, boxes_meet
from tests.drawing.test_dxf import dimensions, drawing_of

USUAL = {"fcu": 25, "fy": 360, "height": 3.2, "braced": "yes"}
COLUMNS = {
    "axial": {"P": 1500, "b": 300, "t": 600},
    "spiral": {"P": 3000, "D": 600},
    "circular": {"N": 1200, "M": 150, "D": 600},
    "compression-bending": {"N": 1200, "M": 200, "b": 300, "t": 700},
    "biaxial": {"N": 1200, "Mx": 120, "My": 60, "b": 400, "t": 600},
    "capacity": {"N": 500, "Mx": 50, "b": 300, "t": 600, "bars": "8T16"},
}


def elevation(report):
    return next((figure for figure in report.figures if figure.hook == "column"), None)


@pytest.mark.parametrize("case", COLUMNS)
def test_a_column_with_a_height_has_an_elevation_and_its_dxf(case):
    report = design(case, COLUMNS[case] | USUAL, lang="ar")
    assert charts.render(elevation(report), report.voice).startswith("<svg")
    boxes = [bounds(label.corners()) for label in elevation(report).build().flattened().labels]
    assert not any(boxes_meet(*pair) for pair in combinations(boxes, 2))
    document = drawing_of(report)
    assert not document.audit().has_errors
    assert 3200 in dimensions(document)


def test_the_drawn_ties_and_starters_are_those_of_the_design():
    report = design("axial", COLUMNS["axial"] | USUAL)
    paper = elevation(report).build()
    levels = [line.points[0].imag / paper.per_mm for line in paper.lines if line.layer == "stirrup"]
    assert [b - a for a, b in pairwise(levels)] == pytest.approx(
        [report.results["tie_spacing"]] * len(levels[1:])
    )
    laps = [line.points[0].imag / paper.per_mm for line in paper.lines if line.layer == "hanger"]
    assert min(laps) >= 60 * max(bar.diameter for bar in report.layout.bars)


@pytest.mark.parametrize("case", ["axial", "compression-bending"])
def test_the_drawn_starter_is_the_one_that_the_thinnest_footing_schedules(case):
    report = design(case, COLUMNS[case] | USUAL)
    paper = elevation(report).build()
    drawn = next(line for line in paper.lines if line.layer == "hanger").points
    link = next(link.inputs for link in report.links if link.case == "footing")
    light = {"P": 100, "Pu": 150, "M": 5 if "M" in link else "", "L": 2400, "B": 2400, "t": 300}
    starter = design("footing", link | light).results["schedule"][2]
    span = (drawn[0] - drawn[-1]) / paper.per_mm
    assert sorted(starter["legs"]) == pytest.approx([abs(span.real), span.imag], abs=5)


def test_the_schedule_counts_a_storey_s_drawn_bars_and_ties():
    report = design("axial", COLUMNS["axial"] | USUAL)
    paper, file = elevation(report).build(), report.downloads[-1]
    _, bars, ties, *_ = openpyxl.load_workbook(io.BytesIO(file.build())).worksheets[0].values
    drawn = next(line for line in paper.lines if line.layer == "bar").points
    assert bars[5:7] == pytest.approx(
        (abs(drawn[-1] - drawn[0]) / paper.per_mm / 1000, len(report.layout.bars))
    )
    assert (ties[3], ties[6]) == ("250 × 550\u00a0mm", math.ceil(3700 / report.results["tie_spacing"]))
    assert any(f"cut {bars[5]:g}" in label.text for label in paper.labels)


@pytest.mark.parametrize("case", [case for case in COLUMNS if case != "capacity"])
def test_a_column_past_the_limit_on_slenderness_has_a_chart_that_is_not_to_be_read(case):
    report = design(case, COLUMNS[case] | USUAL | {"height": 25})
    (figure,) = report.figures
    assert (report.status, figure.hook, figure.caption.key) == (
        "inadequate",
        "interaction",
        "figure.unread_chart",
    )
    assert figure.build().answer is None
    assert charts.render(figure, report.voice).startswith("<svg")


def test_no_height_no_elevation():
    assert elevation(design("axial", COLUMNS["axial"] | {"fcu": 25, "fy": 360})) is None


def drawn(inputs):
    """The heights that the lines of each layer pass, in mm, and the drawing's words."""
    paper = elevation(design("capacity", COLUMNS["capacity"] | USUAL | inputs)).build()
    levels = {}
    for line in paper.lines:
        levels.setdefault(line.layer, []).append([point.imag / paper.per_mm for point in line.points])
    return levels, " ".join(label.text for label in paper.labels)


@pytest.mark.parametrize("inputs", [{"bars": "8T32", "b": 500}, {"N": -100}])
def test_bars_that_may_not_be_lapped_meet_end_to_end_at_two_levels(inputs):
    levels, words = drawn(inputs)
    tips = [round(max(starter)) for starter in levels["hanger"]]
    assert tips == [round(min(bar)) for bar in levels["bar"]]
    assert max(tips) - min(tips) == 1000
    assert "Laps are" not in words


def test_ties_bind_the_upper_lap_and_plain_bars_are_hooked():
    levels, _ = drawn({"fy": 240})
    bar = levels["bar"][0]
    assert max(map(max, levels["stirrup"])) > max(bar) - 200
    # Half a turn on a former of 4 φ, and a tail of 4 φ.
    assert (bar[0] - min(bar), max(bar) - bar[-1]) == pytest.approx((6.5 * 16, 6.5 * 16))


@pytest.mark.parametrize("height", [10.3, 10.8])
def test_a_bar_longer_than_stock_is_noted(height):
    levels, words = drawn({"height": height, "b": 600})
    bar = levels["bar"][0]
    assert ("over 12 m" in words) == (max(bar) - min(bar) > 12000) == (height > 10.5)


def test_the_verdict_waits_for_no_elevation(monkeypatch):
    monkeypatch.delattr("ecpcore.sections.column_elevation.column_view")
    assert elevation(design("axial", COLUMNS["axial"] | USUAL))
