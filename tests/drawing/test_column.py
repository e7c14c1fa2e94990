"""A column's elevation, read from its drawing."""

from itertools import combinations, pairwise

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


def test_no_height_no_elevation():
    assert elevation(design("axial", COLUMNS["axial"] | {"fcu": 25, "fy": 360})) is None
