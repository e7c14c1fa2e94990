"""The course as it is taught. Expected values are the notes' own, or are worked by hand in the test."""

import math
import re
from itertools import pairwise

import pytest

from ecpcore import InputError, convert_inputs, design
from ecpcore.report.items import Table
from ecpcore.units import format_utilisation

COLUMN = {"N": 2200, "Mx": 400, "My": 200, "b": 400, "t": 600}


def run(case, units="si", suggest=True, **inputs):
    materials = {"fcu": 25 if units == "si" else 250} | ({} if case == "shear" else {"fy": "360/520"})
    return design(case, materials | inputs, units, suggest=suggest)


def text(report):
    return report.to_text().replace("\u00a0", " ")


def bars(report, place=None):
    return report.layout.label(place).replace("\u00a0", "")


def reopened(report):
    own = [link for link in report.links if link.case == report.case]
    return [(link, design(link.case, link.inputs, report.voice.units)) for link in own]


class TestZones:
    def test_zone_c_is_designed_by_es_though_the_quick_test_says_otherwise(self):
        report = run("compression-bending", M=200, N=600, b=300, t=700, member="beam")
        assert (report.results["route"], report.verdict) == ("tension-failure", "ok")
        assert report.results["As"] == pytest.approx(397, rel=0.005)
        assert "Quick test: e/t < 0.5" in text(report)
        assert design("capacity", report.links[0].inputs).verdict == "ok"

    @pytest.mark.parametrize("moment", [60, 120, 150, 170, 200])
    def test_the_route_is_the_zone_that_the_chart_shows(self, moment):
        report = run("compression-bending", M=moment, N=600, b=300, t=700)
        view = next(figure for figure in report.figures if figure.hook == "interaction").build()
        in_zone_c = view.load[0] / view.load[1] > view.balanced[0] / view.balanced[1]
        assert in_zone_c == (moment > 160) == (report.results["route"] == "tension-failure")


class TestInputs:
    @pytest.mark.parametrize(
        ("case", "loads"),
        [("flexure", {}), ("compression-bending", {"N": 1200}), ("tension-bending", {"T": 100})],
    )
    @pytest.mark.parametrize(("d", "t"), [(750, 800), (1000, 1100)])
    def test_d_in_place_of_t(self, case, loads, d, t):
        assert run(case, M=200, b=300, d=d, **loads).results == run(case, M=200, b=300, t=t, **loads).results

    def test_d_with_t_sets_the_cover(self):
        assert run("flexure", M=200, b=300, t=600, d=530).results["d"] == 530
        with pytest.raises(InputError, match=r"^d: "):
            run("flexure", M=200, b=300, t=600, d=600)
        with pytest.raises(InputError, match=r"^cover: "):
            run("flexure", M=200, b=300, t=600, d=530, cover=50)

    def test_t_in_place_of_d_in_shear(self):
        assert run("shear", Q=200, b=300, t=700).results["qu"] == pytest.approx(200e3 / (300 * 650))
        with pytest.raises(InputError, match=r"^d: "):
            run("shear", Q=200, b=300)

    def test_a_tee_once_the_force_is_neglected(self):
        """The span of the notes' frame."""
        girder = {"M": 34.76, "b": 35, "t": 90, "shape": "T", "ts": 14, "B": 165.53}
        report = run("compression-bending", "tcm", N=18.05, **girder)
        assert (report.results["C1"], report.results["As"]) == pytest.approx((9.27, 13.75), rel=0.005)
        checked = design("capacity", report.links[0].inputs, "tcm")
        assert (checked.verdict, checked.results["utilisation"]) == (
            "ok",
            pytest.approx(report.results["utilisation"]),
        )
        assert "The slab is not counted" in text(run("compression-bending", "tcm", N=60, **girder))

    def test_zeta_chooses_the_chart(self):
        found = run("compression-bending", M=450, N=2200, b=300, t=900, zeta=0.8).results
        assert found["As"] == pytest.approx(1457, rel=0.002)

    @pytest.mark.parametrize("units", ["si", "tcm"])
    @pytest.mark.parametrize(
        ("grade", "fy"),
        [
            ("360/520", 360),
            ("st. 24/35", 240),
            ("٣٦/٥٢", 360),
            ("4000 / 6000", 400),
            ("B420DWR", 420),
            ("b240b-p", 240),
        ],
    )
    def test_a_grade_is_the_same_steel_in_both_units(self, grade, fy, units):
        inputs = convert_inputs("tension-bending", {"T": 400, "b": 350, "fcu": 25, "fy": grade}, "si", units)
        assert inputs["fy"] == grade
        assert design("tension-bending", inputs, units).values["As_tie"].value == pytest.approx(
            400e3 * 1.15 / fy
        )

    @pytest.mark.parametrize("grade", ["520/360", "360/", "36/520", "B9", "B900DWR", "1/2"])
    def test_what_is_no_grade_is_refused(self, grade):
        with pytest.raises(InputError, match=r"^fy: "):
            run("flexure", M=100, b=250, fy=grade)

    def test_a_spiral_s_capacity_needs_no_load_and_gets_no_ok(self):
        column = {"D": 500, "As": 2400, "spiral_dia": 10, "pitch": 50}
        report = run("spiral", **column)
        assert report.results["Pu_max"] == pytest.approx(
            1.14 * (8.75 * math.pi * 250**2 + 241.2 * 2400) / 1e3
        )
        assert (report.verdict, "utilisation" in report.results) == ("analysed", False)
        assert run("spiral", **column | {"pitch": 90}).status == "inadequate"
        for refused in (column | {"height": 6}, {"D": 500}):
            with pytest.raises(InputError, match=r"^P: "):
                run("spiral", **refused)


class TestBars:
    @pytest.mark.parametrize(("load", "chosen"), [(3000, "12Ø18"), (4640, "12Ø22"), (7500, "16Ø25")])
    def test_fewer_and_larger(self, load, chosen):
        assert bars(run("axial", shape="square", P=load)) == chosen

    def test_steady_and_open_as_the_load_grows(self):
        layouts = [run("axial", suggest=False, shape="square", P=P).layout for P in range(500, 9000, 250)]
        assert max(abs(len(a.bars) - len(b.bars)) for a, b in pairwise(layouts)) <= 4
        assert (
            min(math.dist(a[:2], b[:2]) for one in layouts for a in one.bars for b in one.bars if a != b)
            >= 110
        )

    def test_no_warning_about_bars_that_nobody_chose(self):
        report = run("tension-bending", "tcm", M=8, T=80, b=30, t=60)
        assert (bars(report), report.warnings) == ("5Ø22 + 4Ø16", [])

    @pytest.mark.parametrize(
        ("case", "inputs"),
        [
            ("axial", {"P": 4640}),
            ("spiral", {"P": 4000}),
            ("circular", {"M": 300, "N": 2000, "D": 600}),
            ("biaxial", COLUMN | {"position": "edge"}),
            ("flexure", {"M": 180, "b": 250, "d": 550}),
            ("compression-bending", {"M": 300, "N": 3000, "b": 300}),
        ],
    )
    def test_the_next_two_open_as_they_are_named(self, case, inputs):
        report = run(case, **inputs)
        others = reopened(report)
        assert len({bars(report), *(bars(other) for _, other in others)}) == 3
        for link, other in others:
            by_face = f"{other.layout.label('bottom')} + {other.layout.label('top')}"
            assert other.verdict == "ok"
            assert link.text.args["bars"] in (other.layout.label(), by_face)
        assert reopened(run(case, suggest=False, **inputs)) == []

    @pytest.mark.parametrize(
        ("case", "inputs"),
        [
            ("axial", {"P": 3700, "b": 400, "shape": "square"}),
            ("axial", {"P": 500, "b": 200, "t": 600, "height": 5}),
            ("biaxial", COLUMN),
            ("flexure", {"M": 500, "b": 250, "d": 550}),
            ("flexure", {"M": 500, "b": 250, "d": 530, "t": 600}),
            ("shear", {"Q": 700, "b": 300, "t": 650}),
            ("shear", {"Q": 400, "b": 300, "d": 600, "legs": 2, "stirrup_dia": 8}),
        ],
    )
    def test_what_works_is_one_tap_away(self, case, inputs):
        report = run(case, **inputs)
        assert [report.status, *(other.status for _, other in reopened(report))] == ["inadequate", "ok"]
        assert reopened(run(case, suggest=False, **inputs)) == []


class TestSheet:
    @pytest.mark.parametrize(
        ("value", "shown"), [(0.9243, "0.93"), (0.93, "0.93"), (1, "1.00"), (1.00001, "1.01")]
    )
    def test_utilisation_is_rounded_up(self, value, shown):
        assert format_utilisation(value) == shown

    def test_a_column_s_sheet_is_short_and_has_the_notes_steps(self):
        report = run("compression-bending", M=300, N=3000, b=300)
        sheet = text(report)
        assert sum(len(item.rows) + 1 if isinstance(item, Table) else 1 for item in report.items) <= 45
        for step in ("1.1 t0 = 990 mm to 1.3 t0 = 1170 mm", "K > 0.04", "n = (b − 25)/(φ + 25)", "nside ="):
            assert step in sheet
        assert not re.search(r"Bottom bars|max\(1\.759|Utilisation: 0\.\d{3}", sheet)
        assert report.results["utilisation"] != round(report.results["utilisation"], 4)

    def test_rows_of_bars_are_explained(self):
        sheet = text(run("flexure", M=300, b=260, t=700, bar_dia=20))
        assert "A row holds only 4 bars" in sheet
        assert "in rows of 4 + 2" in sheet

    def test_beta_is_worked_out(self):
        sheet = text(run("biaxial", **COLUMN, position="edge", method="beta"))
        assert all(step in sheet for step in ("(0.3667 − 0.3)/(0.4 − 0.3)", "Mx/a′ = 400", "My/b′ = 200"))

    @pytest.mark.parametrize(
        ("case", "inputs"),
        [
            ("tension-bending", {"M": 8, "T": 80, "b": 30, "t": 60}),
            ("tension-bending", {"M": 10, "T": 60, "b": 30, "t": 50}),
            ("circular", {"M": 30, "N": 200}),
            ("spiral", {"P": 400}),
        ],
    )
    def test_no_noise(self, case, inputs):
        assert not re.search(
            r"0\.0000\d|π π|\d mm\b(?<!8 mm)|D = \d+\.\d|  −\d{3}\S* +−", text(run(case, "tcm", **inputs))
        )

    def test_remarks_on_a_column_s_size_and_place(self):
        assert "longer than 5 times" in text(run("axial", b=250, P_dead=2500, P_live=1200))
        assert "under 250 mm" in text(run("axial", P=900, b=220))
        assert "under 300 mm" in text(run("circular", N=300, M=10, D=250))
        assert "only as an edge" in text(run("biaxial", **COLUMN, position="edge"))
        assert "would pass as an edge" in text(run("biaxial", **COLUMN))

    @pytest.mark.parametrize("method", ["exact", "beta", "unsymmetric"])
    def test_an_inadequate_biaxial_draws_its_chart_through_the_load(self, method):
        report = run("biaxial", **COLUMN | {"Mx": 600}, method=method)
        view = next(figure for figure in report.figures if figure.hook == "interaction").build()
        assert (report.status, report.layout) == ("inadequate", None)
        points = view.answer[1]
        steps = [a + (b - a) * i / 50 for a, b in pairwise(points) for i in range(50)]
        assert min(math.dist(point, view.load) for point in steps) < 0.002


def test_a_narrow_column_takes_more_bars_on_its_long_faces_before_it_takes_heavy_ones():
    report = run("axial", P=2800, b=300, t=700)
    assert report.layout.label() == "12\u00a0Ø22"
    checked = design("capacity", report.links[0].inputs)
    assert checked.verdict == "ok"
    assert checked.results["utilisation"] == pytest.approx(report.results["utilisation"])
