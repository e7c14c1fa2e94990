"""Where the code's text asks for more than the course. Each value is its formula, worked in the test."""

import math
from itertools import pairwise

import pytest

from ecpcore import InputError, design
from ecpcore.api import EDITIONS
from tests.support.geometry import assert_bars_fit, steel_area

LATER = ("2018", "2020")
ROOT = math.sqrt(25 / 1.5)


def run(case, edition, **inputs):
    materials = {"fcu": 25} if case == "shear" else {"fcu": 25, "fy": 360}
    return design(case, materials | inputs, edition=edition)


def cited(report, symbol):
    step = next(step for step in report.to_dict()["steps"] if step.get("symbol") == symbol)
    return step["verified"], step["clause"]


class TestShallowBeams:
    @pytest.mark.parametrize(("edition", "ratio"), [("2001", 0.24), ("2018", 0.16), ("2020", 0.16)])
    def test_a_hidden_beam_carries_its_shear_on_concrete_alone(self, edition, ratio):
        report = run("shear", edition, Q=150, b=600, d=200)
        assert report.status == "inadequate"
        assert report.results["utilisation"] == pytest.approx(1.25 / (ratio * ROOT))
        assert run("shear", edition, Q=150, b=600, d=report.results["d_works"]).status == "ok"

    @pytest.mark.parametrize(
        ("shallow", "deep_enough"),
        [
            ({"b": 300, "d": 220, "t": 250}, {"t": 260}),
            ({"b": 300, "d": 350, "ts": 160}, {"ts": 150}),
            ({"b": 800, "d": 350}, {"d": 360}),
            ({"b": 300, "d": 200}, {"member": "column"}),
        ],
    )
    def test_each_of_the_three_limits(self, shallow, deep_enough):
        force = 1.1 * shallow["b"] * shallow["d"] / 1000
        assert run("shear", "2018", Q=force, **shallow).status == "inadequate"
        assert run("shear", "2018", Q=force, **shallow | deep_enough).status == "ok"

    def test_its_least_stirrups_add_nothing(self):
        results = run("shear", "2018", Q=60, b=600, d=200).results
        assert results["utilisation"] == pytest.approx(0.5 / (0.16 * ROOT))

    def test_sizes_that_could_undo_an_ok_are_named_beside_it(self):
        guessed = " ".join(run("shear", "2018", Q=90, b=300, d=220).to_dict()["not_checked"])
        known = " ".join(run("shear", "2018", Q=90, b=300, d=220, t=270, ts=100).to_dict()["not_checked"])
        assert "overall depth" in guessed
        assert "slab is thinner" in guessed
        assert "overall depth" not in known
        assert "slab is thinner" not in known

    def test_tension_reduces_its_concrete_by_eq_4_32(self):
        pulled = run("shear", "2018", Q=40, b=600, d=200, N=-150)
        assert pulled.results["qcu"] == pytest.approx((1 - 0.3 * 150e3 / (600 * 250)) * 0.16 * ROOT)
        assert pulled.status == "ok"
        assert run("shear", "2018", Q=1, b=600, d=200, N=-600).status == "inadequate"
        assert run("shear", "2018", Q=0, b=600, d=200, N=-600).status == "ok"

    def test_a_deeper_beam_takes_that_only_when_asked(self):
        beam = {"Q": 100, "b": 300, "d": 450, "N": -150}
        assert run("shear", "2018", **beam).results["qcu"] == 0
        reduced = run("shear", "2018", **beam, pulled_concrete="reduced")
        assert reduced.results["qcu"] == pytest.approx(0.7 * 0.16 * ROOT)

    def test_t_must_pass_d(self):
        with pytest.raises(InputError) as raised:
            run("shear", "2018", Q=90, b=300, d=220, t=220)
        assert raised.value.field == "t"

    def test_a_continuous_hidden_beam_too(self):
        report = run("continuous-beam", "2018", spans="4 4", w=45, b=600, t=250)
        assert report.status == "inadequate"
        assert "concrete alone" in report.to_dict()["failures"][0]


class TestSpirals:
    COLUMN = (
        ("P", 5450),
        ("D", 500),
        ("As", 7600),
        ("spiral_dia", 12),
        ("pitch", 50),
        ("fcu", 40),
        ("fy", 400),
    )

    @pytest.mark.parametrize("edition", LATER)
    def test_the_bars_come_out_of_both_areas(self, edition):
        report = run("spiral", edition, **dict(self.COLUMN))
        spiral = 1.38 * 360 * math.pi * (math.pi * 36) * 440 / 50
        core = 0.35 * 40 * (math.pi * 220**2 - 7600) + 0.67 * 400 * 7600 + spiral
        assert report.status == "inadequate"
        assert report.results["Pu_max"] == pytest.approx(5334, abs=0.5)
        assert report.results["Pu_core"] == pytest.approx(core / 1000)

    def test_the_course_keeps_the_gross_areas(self):
        assert run("spiral", "2001", **dict(self.COLUMN)).results["Pu_max"] == pytest.approx(5456, abs=0.5)

    def test_designed_steel_just_carries_the_load(self):
        results = run("spiral", "2018", P=3200, D=500).results
        assert results["As"] == pytest.approx((3200e3 / 1.14 - 8.75 * math.pi * 250**2) / (241.2 - 8.75))


class TestYieldCaps:
    @pytest.mark.parametrize(
        ("edition", "counted", "share"), [("2018", 400, 0.12), ("2020", 420, 0.12), ("2001", 500, 0.12)]
    )
    def test_stirrups(self, edition, counted, share):
        report = run("shear", edition, Q=400, b=300, d=650, fcu=30, fy_stirrup=500, stirrup_dia=10, legs=2)
        rest = 400e3 / (300 * 650) - share * math.sqrt(20)
        assert report.results["spacing_req"] == pytest.approx(
            2 * math.pi * 25 * counted / 1.15 / (300 * rest)
        )
        assert bool(report.warnings) == (counted < 500)

    @pytest.mark.parametrize(("edition", "grade", "counted"), [("2018", 500, 420), ("2020", 600, 500)])
    @pytest.mark.parametrize(
        ("case", "inputs"),
        [
            ("flexure", {"M": 250, "b": 250, "t": 600}),
            ("axial", {"P": 3000, "b": 300, "t": 700}),
            ("capacity", {"N": 900, "Mx": 150, "b": 300, "t": 600, "bars": "8T18"}),
            ("table", {"text": "N,Mx\n900,150", "b": 300, "t": 600, "bars": "8T18"}),
        ],
    )
    def test_main_steel(self, case, inputs, edition, grade, counted):
        strong, ordinary = (run(case, edition, **inputs, fy=fy).to_dict() for fy in (grade, counted))
        assert strong["results"] == ordinary["results"]
        assert sum("counts only as" in text for text in strong["warnings"]) == 1
        assert not any("counts only as" in text for text in ordinary["warnings"])

    def test_a_spiral(self):
        strong, ordinary = (run("spiral", "2018", P=3000, D=500, fyp=fyp).results for fyp in (600, 420))
        assert strong == ordinary

    def test_grade_500_is_ordinary_in_2020_and_unknown_in_2001(self):
        new, old = (
            run("flexure", edition, M=250, b=250, t=600, fy=500).to_dict() for edition in ("2020", "2001")
        )
        assert (new["verdict"], new["warnings"]) == ("ok", [])
        assert new["results"]["As"] == pytest.approx(old["results"]["As"])
        assert any("stronger than" in text for text in old["not_checked"])

    def test_a_grade_between_plain_and_ribbed_is_said_to_be_taken_as_ribbed(self):
        assert "ribbed" in run("flexure", "2018", M=100, b=250, fy=300).to_dict()["not_checked"][0]


@pytest.mark.parametrize("edition", EDITIONS)
class TestLegs:
    @pytest.mark.parametrize(("b", "d", "legs"), [(350, 250, 4), (350, 300, 2), (400, 700, 4), (900, 700, 6)])
    def test_the_shear_case(self, edition, b, d, legs):
        assert run("shear", edition, Q=20, b=b, d=d).results["legs"] == legs

    def test_too_few_given_legs_are_a_breach(self, edition):
        assert run("shear", edition, Q=20, b=900, d=700, legs=4).verdict == "caution"
        assert run("shear", edition, Q=20, b=900, d=700, legs=5).verdict == "ok"

    @pytest.mark.parametrize(("b", "t", "moment"), [(350, 300, 40), (900, 600, 200), (1200, 700, 1100)])
    def test_the_drawn_legs(self, edition, b, t, moment):
        layout, legs = run("flexure", edition, M=moment, b=b, t=t).layout, []
        for tie in layout.ties:
            reach, xs = (max(bar.diameter for bar in tie) + layout.stirrup) / 2, [bar.x for bar in tie]
            legs += [min(xs) - reach, max(xs) + reach] if len(tie) > 2 else [xs[0]]
        assert len(legs) >= 4
        assert max(right - left for left, right in pairwise(sorted(legs))) <= 250


class TestBeams:
    @pytest.mark.parametrize(
        ("edition", "fcu", "fy", "area"),
        [
            ("2001", 25, 360, 0.0015 * 250 * 650),
            ("2018", 25, 360, 262.5),
            ("2018", 30, 240, 0.0025 * 250 * 700),
            ("2020", 25, 360, 262.5),
            ("2020", 30, 360, 0.0018 * 250 * 700),
        ],
    )
    def test_the_floor(self, edition, fcu, fy, area):
        assert run("flexure", edition, M=20, b=250, t=700, fcu=fcu, fy=fy).results["As"] == pytest.approx(
            area
        )

    @pytest.mark.parametrize("edition", LATER)
    def test_side_bars_are_8_percent_of_the_tension_steel(self, edition):
        report = run("flexure", edition, M=1500, b=400, t=1000, fcu=30, fy=400)
        assert report.layout.area("side") >= max(0.08 * report.results["As_provided"], 432)

    def test_they_start_past_600_below_the_slab(self):
        def has_side_bars(edition, **sizes):
            return bool(run("flexure", edition, M=100, b=250, **sizes).layout.at("side"))

        assert has_side_bars("2018", t=650)
        assert not has_side_bars("2018", t=600)
        assert not has_side_bars("2018", t=700, shape="T", ts=100, B=900)
        assert not has_side_bars("2001", t=650)

    def test_the_site_check_names_thin_side_bars(self):
        bars = {"bars_bottom": "10T25", "bars_top": "4T16", "bars_side": "2T10"}
        beam = {"N": 0, "Mx": 600, "b": 400, "t": 900, **bars}
        assert run("capacity", "2001", **beam).verdict == "ok"
        assert "Side bars" in run("capacity", "2018", **beam).to_dict()["breaches"][0]

    def test_a_deep_beam_is_amber(self):
        tee = {"M": 100, "b": 250, "t": 800, "shape": "T", "ts": 120, "spacing": 3}
        assert [run("flexure", "2018", **tee, span=span).verdict for span in (3, 3.1)] == ["caution", "ok"]


class TestGaps:
    @pytest.mark.parametrize(
        ("edition", "aggregate", "gap"), [("2018", None, 30), ("2020", 40, 60), ("2001", 25, 37.5)]
    )
    def test_the_stone_passes(self, edition, aggregate, gap):
        assert_bars_fit(
            run("flexure", edition, M=190, b=250, t=600, bar_dia=16, aggregate=aggregate).section,
            least_gap=gap,
        )

    def test_five_bars_fit_a_row_only_with_small_stone(self):
        beam = {"N": 0, "Mx": 100, "b": 250, "t": 600, "bars_bottom": "5T16", "bars_top": "2T12"}
        layouts = [run("capacity", "2018", **beam, aggregate=stone).layout for stone in (15, 20)]
        assert [len({bar.y for bar in layout.at("bottom")}) for layout in layouts] == [1, 2]


class TestTies:
    @pytest.mark.parametrize(("b", "t", "bar", "governs"), [(1000, 1000, 18, False), (650, 650, 12, True)])
    def test_the_drawn_ties_reach_their_volume(self, b, t, bar, governs):
        report = run("axial", "2018", P=1000, b=b, t=t, bar_dia=bar)
        legs = 0.0
        for tie in report.layout.ties:
            across, down = (max(along) - min(along) for along in zip(*(bar[:2] for bar in tie), strict=True))
            wrap = math.pi * (tie[0].diameter + 8)
            legs += across + down if len(tie) == 2 else 2 * (across + down) + wrap
        volume = legs * math.pi * 16 / (b * t * report.results["tie_spacing"])
        assert volume >= 0.0025
        assert report.results["tie_volume"] == pytest.approx(100 * volume)
        by_the_course = run("axial", "2001", P=1000, b=b, t=t, bar_dia=bar).results["tie_spacing"]
        assert (volume * report.results["tie_spacing"] / by_the_course < 0.0025) == governs

    @pytest.mark.parametrize("diameter", [400, 1000, 2000])
    def test_a_circles_hoops_thicken_before_they_crowd(self, diameter):
        report = run("axial", "2018", P=1000, shape="circle", D=diameter)
        hoop, spacing = report.results["tie_dia"], report.results["tie_spacing"]
        assert spacing >= 100
        assert math.pi * (diameter - 50 - hoop) * hoop**2 / (diameter**2 * spacing) >= 0.0025
        assert_bars_fit(report.section, stirrup=hoop)


def test_the_sheet_places_the_plastic_centroid_of_unequal_steel():
    report = run("capacity", "2018", N=1000, Mx=100, b=300, t=600, bars_bottom="4T25", bars_top="2T12")
    bars = report.section["bars"]
    moment = sum(steel_area([bar]) * bar[1] for bar in bars) * 360 / 1.15
    level = moment / (0.67 * 25 / 1.5 * 180_000 + steel_area(bars) * 360 / 1.15)
    assert f"y = −{-level:.0f}\u00a0mm" in report.to_text()
    assert "plastic centroid" not in run("capacity", "2018", N=1000, b=300, t=600, bars="8T16").to_text()


class TestMarks:
    def test_a_legible_rule_cites_its_equation_and_a_damaged_one_keeps_its_mark(self):
        report = run("shear", "2018", Q=280, b=300, d=650, N=500)
        assert cited(report, "qcu") == (True, "Eq 4-29")
        assert cited(report, "δc") == (False, "Eq 4-31")
        assert "Eq 4-31, not checked against the code text" in report.to_text()

    def test_the_same_rule_stays_marked_under_2001(self):
        column = {"M": 100, "N": 1500, "b": 300, "t": 400, "height": 8.5, "braced": "yes"}
        assert cited(run("compression-bending", "2001", **column), "Mi") == (False, "")
        assert cited(run("compression-bending", "2018", **column), "Mi") == (True, "Eq 6-39")

    def test_a_difference_of_2020_is_marked_where_it_applies(self):
        beam = {"M": 20, "b": 250, "t": 700, "fcu": 30}
        assert not cited(run("flexure", "2020", **beam), "As,min")[0]
        assert "The 2020 text was not seen" in run("flexure", "2020", **beam).to_text()

    @pytest.mark.parametrize(("fcu", "verdict"), [(18, "caution"), (20, "ok"), (60, "ok"), (70, "caution")])
    def test_2020_covers_concrete_from_20_to_60(self, fcu, verdict):
        assert run("flexure", "2020", M=100, b=250, t=600, fcu=fcu).verdict == verdict
