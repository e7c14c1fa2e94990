"""Every section figure is sound SVG that stays on its paper, and shows the report's own data."""

import importlib
from xml.etree import ElementTree

import numpy as np
import pytest

import charts
from charts.canvas import Canvas, text_width
from ecpcore import cases, design
from tests.support.designs import SECTION_CASES

SVG = "{http://www.w3.org/2000/svg}"
RUNS = [
    (name, example.inputs, example.units)
    for name in (*SECTION_CASES, "table")
    for example in cases.load(name).examples
]
RUNS += [
    ("axial", {"shape": "hexagon", "P": 4640, "fcu": 25, "fy": 360}, "si"),
    ("flexure", {"M": -90, "b": 1000, "t": 250, "fcu": 25, "fy": 360}, "si"),
    (
        "capacity",
        {"N": 9000, "Mx": 5, "My": 5, "b": 250, "t": 2500, "bars": "26Ø12", "fcu": 25, "fy": 360},
        "si",
    ),
]


@pytest.mark.parametrize("lang", ["en", "ar"])
@pytest.mark.parametrize(
    ("name", "inputs", "units"), RUNS, ids=[f"{run[0]}-{i}" for i, run in enumerate(RUNS)]
)
def test_labels_stay_on_the_paper(name, inputs, units, lang):
    report = design(name, inputs, units, lang=lang)
    hooks = [figure.hook for figure in report.figures]
    assert len(set(hooks)) == len(hooks)
    assert "section" in hooks or report.status == "inadequate"
    for figure in report.figures:
        svg = charts.render(figure, report.voice)
        assert "nan" not in svg
        assert "<style" not in svg
        root = ElementTree.fromstring(svg)
        width, height = map(float, root.get("viewBox").split()[2:])
        for text in root.iter(f"{SVG}text"):
            x, y, size = (float(text.get(key)) for key in ("x", "y", "font-size"))
            length = 0 if text.get("transform") else 0.8 * text_width(text.text or "", size)
            start = x - length * {"start": 0, "middle": 0.5, "end": 1}[text.get("text-anchor")]
            assert 0 <= start <= start + length <= width, text.text
            assert size / 2 <= y <= height - size / 2, text.text
            assert size >= 10


def test_the_answer_s_curve_passes_through_the_load():
    report = design("compression-bending", {"M": 300, "N": 3000, "b": 300, "fcu": 25, "fy": 360})
    view = next(figure for figure in report.figures if figure.hook == "interaction").build()
    assert view.load == pytest.approx((0.04, 0.4))
    moment, force = view.answer[1].T
    assert np.interp(0.4, force, moment) == pytest.approx(0.04, rel=0.01)
    assert view.balanced[1] == pytest.approx(0.2, abs=0.025)


def test_text_stays_text():
    canvas = Canvas()
    canvas.text(9, 9, "<script>$x$&\x07</script>")
    root = ElementTree.fromstring(canvas.to_svg("a", '"><b>'))
    assert [text.text for text in root.iter(f"{SVG}text")] == ["<script>$x$& </script>"]
    assert root.get("aria-label") == '"><b>'


@pytest.mark.parametrize(
    ("name", "inputs", "units"), RUNS, ids=[f"{run[0]}-{i}" for i, run in enumerate(RUNS)]
)
def test_the_load_s_label_lies_across_no_curve_zone_line_or_guide(name, inputs, units, monkeypatch):
    curves, labels = [], []
    for method in ("line", "lines", "polygons"):

        def record(self, points, *style, method=method):
            is_dashed = style[-1:] in (((4, 3),), ((2, 2),))
            if "accent" in style or style[:2] == ("steel", 1.6) or is_dashed:
                curves.extend([points] if method == "line" else points)

        monkeypatch.setattr(Canvas, method, record)
    monkeypatch.setattr(Canvas, "text", lambda _, *where, **style: labels.append((*where[:3], style)))
    report = design(name, inputs, units, suggest=False)
    for figure in report.figures:
        if figure.kind in ("interaction", "curve", "contour", "biaxial"):
            curves.clear()
            importlib.import_module(f"charts.{figure.kind}").draw(figure.build(), report.voice)
            x, y, text, _ = next(label for label in reversed(labels) if label[3].get("colour") == "steel")
            points = np.vstack([np.linspace(curve[:-1], curve[1:], 40).reshape(-1, 2) for curve in curves])
            assert not (np.abs(points - (x, y)) < (text_width(text) / 2, 5)).all(1).any()
