"""The chart book. Expected ρ comes from closed forms, the notes' readings, or a design at a real size."""

import json
from itertools import pairwise
from xml.etree import ElementTree

import numpy as np
import pytest

import charts
from charts.canvas import Canvas, text_width
from ecpcore import InputError, design
from ecpcore.exercises.exercise import Exercise
from ecpcore.exercises.marking import mark
from ecpcore.exercises.variants import for_student
from page import exercise as exercise_page


def book(units="si", edition="2001", **inputs):
    return design("chart-book", {"fy": "360/520"} | inputs, units, edition)


def rho(**inputs):
    return book(**inputs).results["rho"]


def svg_of(report, index=0):
    return ElementTree.fromstring(charts.render(report.figures[index], report.voice))


@pytest.mark.parametrize(
    ("inputs", "printed", "error"),
    [
        ({"n": 0.4, "m": 0.04}, 1.9, 0.2),
        ({"kind": "biaxial", "Rb": 0.3, "mx": 0.111, "my": 0.083}, 11.8, 0.8),
        ({"kind": "biaxial", "Rb": 0.4, "mx": 0.111, "my": 0.083}, 15, 0.2),
    ],
)
def test_the_notes_readings_of_the_printed_charts(inputs, printed, error):
    assert rho(**inputs) == pytest.approx(printed, abs=error)


def test_closed_forms_on_both_axes():
    assert rho(kind="four-faces", n=0.6, m=0) == pytest.approx(0.25 / (0.67 * 360e-4), rel=1e-3)
    assert rho(n=0.6, m=0, alpha=1) == pytest.approx(0.25 / (2 * 0.67 * 360e-4), rel=1e-3)
    pull = 3e-4 * 360 / 1.15
    block = pull / (0.67 / 1.5)
    assert rho(n=0, m=pull * (0.95 - block / 2), alpha=0) == pytest.approx(3, rel=1e-3)


def test_a_design_at_another_size_and_concrete_reads_the_same():
    column = design("circular", {"M": 400, "N": 2400, "D": 600, "fcu": 35, "fy": 360}, suggest=False)
    point = {"n": 2400e3 / (35 * 300**2), "m": 400e6 / (35 * 300**3)}
    assert rho(kind="circle", **point) == pytest.approx(column.results["rho"], rel=1e-3)
    assert rho(units="tcm", kind="circle", **point) == pytest.approx(column.results["rho"], rel=1e-3)


@pytest.mark.parametrize(
    "inputs",
    [
        {"alpha": 0.6, "zeta": 0.8},
        {"kind": "four-faces"},
        {"kind": "circle", "zeta": 0.7},
        {"kind": "biaxial", "Rb": 0.5},
    ],
)
@pytest.mark.parametrize("edition", ["2001", "2018"])
def test_a_point_of_a_drawn_curve_reads_that_curve_s_rho(inputs, edition):
    view = book(edition=edition, **inputs).figures[0].build()
    drawn, curve = view.chart.curves[-3]
    on_chart = curve[(curve >= 0).all(1)]
    for point in on_chart[[0, len(on_chart) // 2, -1]]:
        read = rho(edition=edition, **inputs, **dict(zip(view.fields, point.tolist(), strict=True)))
        assert read == pytest.approx(drawn, rel=0.005)


@pytest.mark.parametrize("point", [{"n": 0.5, "m": 0.1}, {"kind": "biaxial", "mx": 0.11, "my": 0.04}])
def test_a_tap_on_the_mark_gives_its_point_back_and_the_chart_keeps_still(point):
    svg = svg_of(book(**point))
    left, top, right, bottom = map(float, svg.get("data-tap-frame").split())
    reach = [float(end) for end in svg.get("data-tap-reach").split()]
    dot = next(path for path in svg.findall(".//{*}path") if "fill: var(--chart-steel" in path.get("style"))
    corners = np.array([word for word in dot.get("d").split() if not word.isalpha()], float).reshape(-1, 2)
    x, y = (corners.min(0) + corners.max(0)) / 2
    tapped = [reach[0] * (x - left) / (right - left), reach[1] * (bottom - y) / (bottom - top)]
    assert tapped == pytest.approx([point[name] for name in svg.get("data-tap-fields").split()], rel=1e-3)
    assert svg_of(book(**json.loads(svg.get("data-tap-inputs")))).attrib == svg.attrib


def test_the_whole_book_draws_and_each_page_opens_as_itself():
    report = book(pages="book")
    assert len({figure.hook for figure in report.figures}) == len(report.figures) == 23
    pages = [json.loads(svg_of(report, index).get("data-tap-inputs")) for index in range(23)]
    assert [book(**page).figures[0].caption for page in pages] == [one.caption for one in report.figures]
    assert len(book(kind="circle", pages="set", n=1, m=0.4).figures) == 1 + 3


@pytest.mark.parametrize(
    "inputs",
    [
        {"fy": 200, "kind": "biaxial", "Rb": 1},
        {"fy": 700, "alpha": 0, "zeta": 0.3},
        {"n": 0, "m": 0},
        {"kind": "biaxial", "Rb": 0, "mx": 0, "my": 0},
        {"n": 3, "m": 1},
    ],
)
def test_the_ends_of_the_ranges_draw(inputs):
    report = book(**inputs)
    assert len(report.figures[0].build().chart.curves) >= 3
    assert "nan" not in charts.render(report.figures[0], report.voice)


def test_it_never_reads_ok_and_says_when_the_steel_is_outside_a_column_s_limits():
    assert book().verdict == book(n=0.4, m=0.04).verdict == "analysed"
    assert "rho" not in book().results
    assert book(n=0.4, m=0.04).warnings == []
    assert "minimum" in book(n=0.1, m=0.01).to_dict()["warnings"][-1]
    assert "4%" in book(n=0.6, m=0.2).to_dict()["warnings"][-1]


def test_half_a_point_is_refused():
    with pytest.raises(InputError, match=r"^m: "):
        book(n=0.3)


def test_a_point_that_no_steel_reaches_gets_no_rho_and_keeps_its_chart():
    report = book(n=0.3, m=0.2, alpha=0)
    assert (report.status, "rho" in report.results) == ("inadequate", False)
    assert "No amount of steel" in report.to_dict()["failures"][0]
    assert svg_of(report).get("data-tap-fields") == "m n"


@pytest.mark.parametrize("alpha", [0, 0.2, 1])
def test_the_names_of_crowded_curves_do_not_overlap(alpha, monkeypatch):
    names = []

    def record(_, x, y, text, *more, **style):
        if style.get("colour") == "accent":
            names.append((x - text_width(text, 10) / 2, x + text_width(text, 10) / 2))

    monkeypatch.setattr(Canvas, "text", record)
    svg_of(book(fy=240, zeta=0.7, alpha=alpha, n=0.2, m=0.11))
    assert len(names) >= (10 if alpha == 1 else 3)
    assert all(left[1] <= right[0] for left, right in pairwise(names))


def test_the_exercise_gives_a_bare_chart_and_each_student_a_point():
    teacher = Exercise(book(n=0.4, m=0.04))
    marks = [mark(teacher, {"rho": read}).marks["rho"].outcome for read in (1.5, 1.9, 2.1)]
    assert marks == ["low", "agrees", "high"]
    assert for_student(teacher, 2).report.results["rho"] != pytest.approx(teacher.report.results["rho"])
    html = exercise_page.render(teacher.report, {}, 0)[0]
    assert "<svg" in html
    assert not any(given_away in html for given_away in ("ρ = 1.76", "data-tap", "--chart-steel"))
    assert "nothing to work out" in exercise_page.render(book(), {}, 0)[0]
