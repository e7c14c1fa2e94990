"""Expected values are worked by hand from the rules in docs/method.md, in the test itself."""

import math

import pytest

from ecpcore import InputError, design
from tests.support.geometry import steel_area

YIELD = 360 / 1.15
BLOCK = 0.67 * 25 / 1.5


def run(case, edition="2001", **inputs):
    return design(case, {"fcu": 25, **({} if case == "shear" else {"fy": 360}), **inputs}, edition=edition)


def results(case, edition="2001", **inputs):
    return run(case, edition, **inputs).results


def words(report):
    return report.to_text().replace("\u00a0", " ")


class TestAxial:
    def test_2018_takes_the_bars_out_of_the_concrete(self):
        expected = (3700e3 - 0.35 * 25 * 315_000) / (0.67 * 360 - 0.35 * 25)
        assert results("axial", "2018", P=3700, b=450, t=700)["As"] == pytest.approx(expected)

    def test_between_the_two_minima_take_the_higher(self):
        load = (0.35 * 25 + 0.67 * 360 * 0.007) * 160_000 / 1e3
        assert results("axial", P=load, b=400, t=400)["As"] == pytest.approx(0.008 * 160_000)

    def test_a_fixed_size_is_kept_and_the_one_that_works_is_named(self):
        report = run("axial", P=3700, b=450, t=400)
        assert (report.status, report.results["t"], report.results["t_works"]) == ("inadequate", 400, 450)
        assert "10 Ø32" in words(report)

    def test_programs_may_skip_the_search_for_that_size(self):
        report = design("axial", {"P": 3700, "b": 450, "t": 400, "fcu": 25, "fy": 360}, suggest=False)
        assert (report.status, "t_works" in report.results) == ("inadequate", False)

    def test_the_maximum_holds_for_the_bars_provided(self):
        report = run("axial", P=3700, b=450, t=450, bar_dia=25)
        assert report.results["As"] < 0.04 * 450**2
        assert report.status == "inadequate"
        assert run("axial", P=3700, b=450, t=450, bar_dia=25, position="edge").status == "ok"

    def test_small_loads_keep_the_least_sizes(self):
        assert results("axial", P=50, shape="square")["b"] == 250
        report = run("axial", P=50, shape="circle")
        assert (report.results["D"], len(report.section["bars"])) == (300, 6)


class TestCompressionBending:
    def test_a_small_eccentricity_is_an_axial_column(self):
        found = results("compression-bending", M=30, N=2200, b=300, t=600)
        assert found["route"] == "axial"
        assert found["As"] == found["As2"] == pytest.approx((2200e3 - 8.75 * 180_000) / 241.2 / 2)

    def test_a_big_eccentricity_past_the_axis_limit_goes_to_the_chart(self):
        assert results("compression-bending", M=400, N=1200, b=300, t=600)["route"] == "compression-failure"

    def test_alpha_sets_the_opposite_face(self):
        found = results("compression-bending", M=300, N=1500, b=300, t=700, alpha=0.6)
        assert found["As2"] == pytest.approx(0.6 * found["As"])

    def test_steel_is_added_with_the_reason_when_real_bars_fall_short(self):
        report = run("compression-bending", M=338, N=1200, b=250, t=600, bar_dia=16)
        assert report.status == "ok"
        assert report.results["As_provided"] > report.results["As"] + 201
        assert "The steel was changed" in report.to_dict()["warnings"][0]


class TestFlexure:
    def test_compression_steel_at_its_real_strain(self):
        c = 2 / 3 * 600 / (600 + YIELD) * 200
        push = BLOCK * 400 * 0.8 * c
        couple = (70e6 - push * (200 - 0.4 * c)) / 150
        found = results("flexure", M=70, b=400, t=250)
        assert 600 * (c - 50) / c < YIELD
        assert found["As2"] == pytest.approx(couple / (600 * (c - 50) / c))
        assert found["As"] == pytest.approx((push + couple) / YIELD)

    def test_too_much_compression_steel_asks_for_a_deeper_section(self):
        report = run("flexure", M=500, b=250, t=600)
        assert report.status == "inadequate"
        assert run("flexure", M=500, b=250, t=report.results["t_new"]).status == "ok"

    def test_a_block_deeper_than_the_flange(self):
        overhang, web = BLOCK * 400 * 100, BLOCK * 300 * 180
        moment = (overhang * (750 - 50) + web * (750 - 90)) / 1e6
        found = results("flexure", M=moment, b=300, t=800, shape="T", B=700, ts=100)
        assert found["As"] == pytest.approx((overhang + web) / YIELD)

    def test_a_hogging_tee_is_a_rectangle_with_its_bars_on_top(self):
        report = run("flexure", M=-150, b=250, t=600, shape="T", B=1200, ts=120)
        assert report.results["As"] == results("flexure", M=150, b=250, t=600)["As"]
        assert steel_area(bar for bar in report.section["bars"] if bar[1] > 0) >= report.results["As"]

    @pytest.mark.parametrize(
        ("shape", "ts", "span", "spacing", "width"),
        [
            ("T", 80, 12, 4, 1530),
            ("T", 140, 5, 4, 1250),
            ("T", 140, 12, 1, 1000),
            ("L", 80, 12, 4, 730),
            ("L", 140, 5, 4, 750),
            ("L", 140, 12, 1, 625),
        ],
    )
    def test_each_limit_on_the_flange(self, shape, ts, span, spacing, width):
        assert results("flexure", M=90, b=250, shape=shape, ts=ts, span=span, spacing=spacing)["B"] == width

    @pytest.mark.parametrize(
        ("edition", "inputs", "ratio"),
        [
            ("2001", {"M": 5}, 0.0015),
            ("2001", {"M": 5, "fy": 240}, 0.0025),
            ("2001", {"M": 75}, 1.1 / 360),
            ("2018", {"M": 95, "fcu": 40}, 0.225 * math.sqrt(40) / 360),
        ],
    )
    def test_each_branch_of_the_minimum(self, edition, inputs, ratio):
        assert results("flexure", edition, b=300, t=600, **inputs)["As"] == pytest.approx(ratio * 300 * 550)

    def test_a_third_more_than_needed_may_be_the_minimum(self):
        assert results("flexure", M=45, b=300, t=600)["As"] == pytest.approx(
            1.3 * 45e6 / (0.95 * 550 * YIELD)
        )

    def test_shrinkage_bars_start_past_700(self):
        assert [len(run("flexure", M=100, b=250, t=t).layout.at("side")) for t in (700, 750)] == [0, 4]

    def test_a_chosen_depth_grows_until_the_bars_fit(self):
        report = run("flexure", M=700, b=200, shape="T", B=3000, ts=150, bar_dia=16)
        assert report.status == "ok"
        assert "was enlarged" in report.to_dict()["warnings"][0]


class TestTension:
    def test_a_tie_is_square_with_half_on_each_face(self):
        found = results("tension-bending", M=0, T=500, b=300)
        assert (found["route"], found["t"]) == ("tie", 300)
        assert found["As"] == found["As2"] == pytest.approx(250e3 / YIELD)

    @pytest.mark.parametrize("pull", [40, 600])
    def test_no_jump_and_no_negative_area_where_the_force_passes_the_bars(self, pull):
        near = [
            results("tension-bending", M=pull * e / 1e3, T=pull, b=300, t=500)
            for e in (199.99, 200, 200.01, 230)
        ]
        assert [one["route"] for one in near] == ["small", "small", "big", "big"]
        assert near[2]["As"] == pytest.approx(near[0]["As"], rel=1e-3)
        assert min(one["As2"] for one in near) == 0


class TestSpiral:
    CHECK = (("P", 2500), ("D", 500), ("As", 2400), ("spiral_dia", 10), ("pitch", 50))

    @pytest.mark.parametrize(
        "change",
        [
            {"P": 2650},
            {"pitch": 90},
            {"pitch": 25},
            {"spiral_dia": 6},
            {"spiral_dia": 8, "pitch": 80},
            {"As": 1900, "P": 1000},
        ],
    )
    def test_each_limit_can_fail(self, change):
        assert run("spiral", **dict(self.CHECK) | change).status == "inadequate"

    def test_a_design_passes_its_own_check(self):
        found = results("spiral", P=4000)
        checked = run("spiral", P=4000, **{name: found[name] for name in ("D", "As", "spiral_dia", "pitch")})
        assert checked.status == "ok"


class TestBiaxial:
    COLUMN = (("N", 2200), ("Mx", 400), ("My", 200), ("b", 400), ("t", 600), ("position", "edge"))

    def test_the_notes_two_face_reading_is_shown_to_be_short(self):
        """A separate fibre model gives 7607 mm², 15% overloaded."""
        report = run("biaxial", **dict(self.COLUMN), method="beta")
        assert report.results["As_notes"] == pytest.approx(7607, rel=0.005)
        assert "utilisation would be 1.1" in words(report)

    def test_unsymmetric_designs_each_axis_alone(self):
        found = results("biaxial", N=1500, Mx=330, My=105, b=400, t=600, method="unsymmetric")
        assert found["alpha_b"] == pytest.approx((1.50 + 1.35) / 2)
        alone = results("compression-bending", N=1500, M=330 * found["alpha_b"], b=400, t=600)
        assert found["Asx"] == pytest.approx(alone["As"], rel=1e-3)
        assert found["As"] == pytest.approx(2 * found["Asx"] + 2 * found["Asy"])

    def test_unsymmetric_is_refused_past_its_table(self):
        with pytest.raises(InputError, match=r"^method: "):
            run("biaxial", **dict(self.COLUMN) | {"N": 2500}, method="unsymmetric")

    def test_beta_takes_the_other_axis_when_that_governs(self):
        found = results("biaxial", N=1200, Mx=50, My=200, b=400, t=600, method="beta")
        assert found["M_eq"] == pytest.approx(200 + 0.8 * 350 / 550 * 50)


class TestShear:
    ROOT = math.sqrt(25 / 1.5)

    def test_2018_limits_and_stirrups(self):
        found = results("shear", "2018", Q=250, b=300, d=600, legs=2, stirrup_dia=10)
        assert (found["qcu"], found["qmax"]) == pytest.approx((0.16 * self.ROOT, 0.7 * self.ROOT))
        spacing = 2 * 78.54 * 240 / 1.15 / (300 * (250 / 180 - 0.12 * self.ROOT))
        assert found["per_metre"] == math.ceil(1000 / spacing)

    def test_2018_least_ratio_can_govern(self):
        assert results("shear", "2018", Q=20, b=350, d=600)["per_metre"] == math.ceil(
            0.4 / 240 * 350e3 / 100.53
        )

    @pytest.mark.parametrize(("edition", "cap"), [("2001", 3.0), ("2018", 4.4)])
    def test_the_cap_on_the_maximum(self, edition, cap):
        assert results("shear", edition, Q=100, b=300, d=600, fcu=70)["qmax"] == cap

    @pytest.mark.parametrize(("slope", "net"), [(0.2, 200 - 50), (-0.2, 200 + 50)])
    def test_variable_depth(self, slope, net):
        assert results("shear", Q=200, b=300, d=600, M=-150, tan_beta=slope)["qu"] == pytest.approx(net / 180)

    @pytest.mark.parametrize(("force", "factor"), [(390, 1.14), (5000, 1.5), (-1, 0)])
    def test_axial_force(self, force, factor):
        assert results("shear", Q=200, b=300, d=600, N=force)["qcu"] == pytest.approx(
            factor * 0.24 * self.ROOT
        )

    def test_a_wide_beam_gets_four_legs(self):
        assert [results("shear", Q=50, b=b, d=600)["legs"] for b in (350, 400)] == [2, 4]

    def test_fixed_stirrups_that_crowd_are_inadequate(self):
        report = run("shear", Q=400, b=300, d=600, legs=2, stirrup_dia=8)
        assert report.status == "inadequate"
        assert "Stirrups that work" in words(report)

    def test_past_the_maximum_a_depth_is_named(self):
        found = results("shear", Q=700, b=300, d=600)
        assert found["d_new"] == 50 * math.ceil(700e3 / 300 / (0.7 * self.ROOT) / 50)


class TestSlenderness:
    def test_braced_added_moment_and_minimum(self):
        found = results("axial", P=600, b=250, t=700, height=6, braced=True, top=2, bottom=3)
        ratio = 0.95 * 6000 / 250
        assert (found["lambda_b"], found["lambda_t"]) == pytest.approx((ratio, 5700 / 700))
        assert (found["Madd_b"], found["Madd_t"]) == pytest.approx((600 * ratio**2 * 0.25 / 2000, 0))
        assert found["As"] == pytest.approx((0.25 + 0.052 * ratio) / 100 * 250 * 700)

    def test_slender_across_the_width_is_proved_as_biaxial(self):
        found = run("compression-bending", M=150, N=1000, b=250, t=700, height=6, braced=True)
        loads = {"N": 1000, "Mx": 150, "My": found.results["Madd_b"]}
        assert found.results["route"] == "biaxial"
        assert results("capacity", section=found.section, **loads)["utilisation"] == pytest.approx(
            found.results["utilisation"]
        )

    def test_unbraced_adds_the_whole_moment(self):
        slender = results("compression-bending", M=100, N=900, b=700, t=400, height=4.5, braced=False)
        short = results("compression-bending", M=100 + 900 * 13.5**2 * 0.4 / 2000, N=900, b=700, t=400)
        assert slender["rho"] == pytest.approx(short["rho"])

    def test_double_curvature_eases_a_braced_column(self):
        column = {"N": 900, "Mx": 100, "b": 700, "t": 300, "bars": "12Ø18"}
        eased = results("capacity", **column, M1=-100, height=7, braced=True)
        expected = results("capacity", **column | {"Mx": 100 + eased["Madd_t"] / 2})
        assert eased["utilisation"] == pytest.approx(expected["utilisation"])

    @pytest.mark.parametrize("case", ["axial", "spiral", "circular", "capacity"])
    def test_a_circle_past_the_limit_is_refused(self, case):
        loads = (
            {"P": 100} if case in ("axial", "spiral") else {"N": 100, "M" if case == "circular" else "Mx": 1}
        )
        extra = {"axial": {"shape": "circle"}, "capacity": {"shape": "circle", "bars": "8Ø25"}}.get(case, {})
        statuses = [
            run(case, **loads, **extra, D=400, height=height, braced=False).status for height in (5.9, 6.1)
        ]
        assert statuses == ["ok", "inadequate"]

    @pytest.mark.parametrize(("braced", "top", "bottom"), [(True, 4, 1), (False, 3, 3), (False, 4, 2)])
    def test_ends_that_are_not_allowed(self, braced, top, bottom):
        with pytest.raises(InputError, match=r"^top: "):
            run("axial", P=600, height=3, braced=braced, top=top, bottom=bottom)

    def test_with_no_height_the_sheet_says_so(self):
        assert "Short column assumed" in words(run("axial", P=600))


def test_a_spiral_s_turns_leave_room_for_the_concrete():
    column = {"P": 2500, "D": 500, "fcu": 25, "fy": 360}
    tight = design("spiral", column | {"spiral_dia": 16, "pitch": 30})
    assert (tight.verdict, tight.breaches[0].args["check"].key) == ("caution", "spiral.gap")
    for fcu in (25, 30, 35, 40):
        chosen = design("spiral", column | {"fcu": fcu}).results
        assert chosen["pitch"] - chosen["spiral_dia"] >= 30 - 8


def test_the_sheet_shows_the_steps_that_it_uses_and_explains_its_factors():
    grades = {"fcu": 25, "fy": 360}
    assert "c = a/0.8" in design("flexure", {"M": 200, "b": 250, "t": 700, **grades}).to_text()
    pulled = {"T": 400, "b": 300, "t": 500, **grades}
    tie, bent = (design("tension-bending", pulled | {"M": moment}).to_text() for moment in (0, 200))
    assert ("d = t" in tie, "d = t" in bent) == (False, True)
    shear = design("shear", {"Q": 20, "b": 25, "d": 65, "fcu": 250}, "tcm")
    assert "0.7 becomes 2.214" in shear.to_text()


def test_a_spiral_s_turns_let_a_coarse_aggregate_through():
    column = {"P": 2000, "fcu": 30, "fy": 360, "fyp": 240, "aggregate": 40}
    chosen = design("spiral", column).results
    assert chosen["pitch"] - chosen["spiral_dia"] >= 40
    assert design("spiral", column | {"spiral_dia": 8, "pitch": 30}).verdict == "caution"
