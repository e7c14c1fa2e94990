"""Ordinary structures whose verdict hangs on an assumption. Values are from statics or from PyNiteFEA."""

import json
import math
from functools import cache
from pathlib import Path

import pytest

from ecpcore import design
from ecpcore.exercises.exercise import Exercise
from ecpcore.exercises.marking import mark
from ecpcore.frames.analysis.diagrams import M
from ecpcore.frames.detailing.simple_supports import end_bonds
from ecpcore.frames.sheet.detailing import plans_of
from ecpcore.report.items import Step, Table
from tests.frames import inspection, peer, reloading
from tests.frames.designs import portal, report_of
from tests.frames.shapes import building, frame
from tests.frames.test_detailing import assert_sound

pytestmark = pytest.mark.slow


def given(name):
    return json.loads((Path(__file__).parents[1] / "fixtures" / "frames" / f"{name}.json").read_text())


@cache
def run(name, edition="2001", **changes):
    case = "continuous-beam" if name == "hidden-beam" else "frame"
    return design(
        case, given(name) | changes, "tcm" if name == "exam-frame" else "si", edition, suggest=False
    )


def said(report, kind):
    return " ".join(report.to_dict()[kind]).replace("\u00a0", " ")


def element_of(report, name):
    return next(element for element in plans_of(report).design.result.bodies if element.name == name)


def table(report, name):
    return next(item for item in report.items if isinstance(item, Table) and item.caption.key.endswith(name))


def beam(edition="2018", **inputs):
    return design("continuous-beam", {"b": 300, "fcu": 25, "fy": 360} | inputs, edition=edition)


class TestLiveLoads:
    def test_one_arm_of_a_t_frame_is_loaded(self):
        assert run("t-frame").results["members"]["AB"]["M_abs_max"] == pytest.approx(1.6 * 25 * 3.5**2 / 2)
        assert_sound(plans_of(run("t-frame")))
        together = run("t-frame", pattern="no")
        assert together.results["members"]["AB"]["M_abs_max"] == 0
        assert "patterns of live load" in said(together, "not_checked")

    @pytest.mark.parametrize("pattern", ["auto", "no"])
    def test_opposed_side_loads_do_not_cancel(self, pattern):
        assert run("opposed-side-loads", pattern=pattern).results["M_abs_max"] == pytest.approx(322, rel=0.01)

    @pytest.mark.parametrize("pattern", ["yes", "no"])
    def test_suction_does_not_cancel_the_live_load(self, pattern):
        arm = run("canopy-suction", pattern=pattern).results["members"]["BC"]
        weight = 25 * 0.35 * (arm["t_start"] + 2 * arm["t_end"]) / 1000 * 25 / 6
        assert arm["M_abs_max"] == pytest.approx((1.4 * 16 + 1.6 * 6) * 12.5 + 1.4 * weight)

    def test_a_one_way_side_load_points_to_the_wind(self):
        assert "give it as W" in said(run("link-side-load"), "warnings")
        assert "reversed" in said(run("link-side-load"), "not_checked")
        wind = run("link-side-load", H=None, W=-20)
        column = wind.results["members"]["AB"]
        assert (column["M_min"], column["M_max"]) == pytest.approx((-1.3 * 120, 1.3 * 120))
        assert "give it as W" not in said(wind, "warnings")
        assert_sound(plans_of(wind))

    def test_weight_that_was_left_out_is_named(self):
        assert "weight was not added" in said(run("light-portal"), "breaches")
        assert "weight was not added" not in said(run("light-portal", self_weight="yes"), "warnings")


class TestWhatTheVerdictAssumes:
    @pytest.mark.parametrize(
        ("loads", "is_one_way"),
        [
            ([{"member": "AB", "w": 5, "per": "normal"}], True),
            ([{"node": "B", "Fx": 20, "Fy": -100, "case": "live"}], True),
            ([{"node": "B", "Fx": 20, "case": "wind", "group": "left"}], True),
            ([{"node": "B", "Fx": 20 * way, "case": "wind", "group": str(way)} for way in (1, -1)], False),
            ([{"node": "B", "Fx": 20, "case": "wind"}], False),
        ],
    )
    def test_a_side_load_that_is_never_reversed(self, loads, is_one_way):
        post = frame({"A": [0, 0], "B": [0, 3]}, "AB", {"A": "fixed"}, loads)
        report = design("frame", post | {"analysis_only": True})
        assert ("side load reversed" in said(report, "not_checked")) == is_one_way

    def test_a_long_narrow_beam_with_no_slab_must_be_held_sideways(self):
        """200 b²/d is 200 × 200²/950 = 8.4 m, and 40 b is 8 m."""
        inputs = {"spans": 9, "w": 20, "b": 200, "t": 1000}
        assert "hold AB sideways at least every 8 m" in said(beam(**inputs), "not_checked")
        assert "hold AB sideways" not in said(beam(**inputs, ts=120, spacing=3), "not_checked")

    def test_an_earthquake_names_its_share_of_the_live_load(self):
        loads = [{"node": "B", "Fx": 20, "case": "seismic"}, {"node": "B", "Fy": -100, "case": "live"}]
        post = frame({"A": [0, 0], "B": [0, 2.5]}, "AB", {"A": "fixed"}, loads)
        caveats = said(design("frame", post), "not_checked")
        assert "drift in an earthquake" in caveats
        assert "only 0.5 of the live load" in caveats

    def test_uplift_and_weight_stand_beside_the_verdict(self):
        caveats = said(beam(spans="3 7", w=30, t=600), "not_checked")
        assert "the holding down of A" in caveats
        assert "include the self-weight" in caveats

    def test_a_live_load_that_would_creep_past_the_limit(self):
        report = beam(spans=7, w_dead=8, w_live=20, t=600)
        assert report.verdict == "ok"
        assert "does not stay on" in said(report, "not_checked")

    def test_a_heavy_live_load_is_patterned_in_place_of_the_coefficients(self):
        """Three equal spans, with the outer ones loaded: 0.025 and −0.05 w L² at the middle."""
        inputs = {"spans": "6 6 6", "w_dead": 10, "w_live": 40, "t": 700}
        report = beam(**inputs)
        assert (report.results["method"], report.verdict) == ("analysis", "ok")
        middle = plans_of(report).design.analysis.diagrams[element_of(report, "BC")].at([3000.0])[M]
        assert middle.min() == pytest.approx((0.025 * 9 - 0.05 * 64) * 36e6, rel=0.001)
        assert beam(**inputs, method="coefficients").verdict == "caution"


class TestExercises:
    @staticmethod
    def outcome(report, **answer):
        (found,) = mark(Exercise(report), answer).marks.values()
        return found.outcome

    def test_the_hand_depth_of_a_beam_that_was_deepened_for_deflection(self):
        """d = 3.5 √(90 × 10⁶/(25 × 400)) = 332, so t = 400."""
        report = beam(spans=10, w_dead=4, w_live=1, b=400)
        assert report.results["t"] > 400
        assert [self.outcome(report, t=t) == "agrees" for t in (350, 400)] == [False, True]

    def test_a_compressed_girder_may_have_the_notes_margin(self):
        """M = 80 × 12²/8 × 3/7 = 617 kN·m gives d = 950 and t0 = 1000: 1100 to 1300."""
        report = design("frame", portal(template="three-hinged", span=12, height=3, rise=4, w=80))
        assert [self.outcome(report, t_girder=t) == "agrees" for t in (1050, 1300, 1350)] == [
            False,
            True,
            False,
        ]


class TestSway:
    def test_one_column_steadies_all_that_leans_on_it(self):
        report = run("leaning-columns", "2018", ts=None, spacing=None)
        column, result = element_of(report, "AB"), plans_of(report).design.result
        _, _, moments = reloading.forces(
            *reloading.analysed(given("leaning-columns"), report.results, is_cracked=True), column
        )
        own = result.sway.diagrams[column].at([5000.0])[M]
        assert abs(moments).max() <= abs(own).max() <= 1.15 * abs(moments).max()
        storey = sum(reaction[1] for reaction in report.results["reactions"].values()) * 1e3
        deflection = (1.6 * 4600 / 500) ** 2 * 500 / 2000
        assert result.slender[column].along.added == pytest.approx(storey * deflection, rel=0.04)
        assert "near instability" in said(report, "failures")

    def test_a_post_buckles_at_eulers_load_and_its_moment_grows_by_the_tangent(self):
        loads = [{"node": "B", "Fy": -900, "Fx": 60}]
        report = design("frame", frame({"A": [0, 0], "B": [0, 2.5]}, "AB", {"A": "fixed"}, loads))
        rigidity = 0.7 * 22_000 * 300 * 600**3 / 12
        assert report.results["buckling_factor"] == pytest.approx(
            math.pi**2 * rigidity / 5000**2 / 900e3, rel=0.002
        )
        (diagram,), k = plans_of(report).design.result.sway.diagrams.values(), math.sqrt(900e3 / rigidity)
        assert abs(diagram.at([0.0])[M]).max() == pytest.approx(60e3 * math.tan(2500 * k) / k, rel=1e-4)

    def test_a_short_column_takes_its_storeys_mean_deflection(self):
        inputs = building(1, 1, height=6, girder=900)
        inputs["members"]["C0_1"]["t"], inputs["members"]["C1_1"]["t"] = 500, 800
        result = plans_of(design("frame", inputs)).design.result
        (storey,) = result.sway.storeys
        assert storey.deflection == pytest.approx((1.2 * 5550) ** 2 / 2000 * (1 / 500 + 1 / 800) / 2)
        assert [own.along.added > 0 for own in result.slender.values()] == [True, True]


class TestStiffness:
    def test_2018_takes_the_cracked_sections_and_an_analysis_the_gross_ones(self):
        inputs = portal(t_girder=800, t_column=800)

        def thrust(girder, column):
            return (4 * 50 * 1000 / 12 / girder) / (2 * 64 / 3 / column + 160 / girder + 10 * 0.64 / 12)

        for more, shares in (({}, (0.5, 0.7)), ({"analysis_only": True}, (1, 1))):
            found = design("frame", inputs | more, edition="2018").results["reactions"]["A"][0]
            assert found == pytest.approx(thrust(*shares))

    def test_a_taper_has_its_real_stiffness(self):
        """By virtual work: the column's ∫ y²/I, for a depth that doubles, is 8 H³ (ln 2 − 5/8)/I."""
        results = design("frame", portal(t_girder=900, t_column=900, taper="yes")).results
        assert results["members"]["AB"]["t_start"] == 450
        columns = 2 * 8 * 64 * (math.log(2) - 5 / 8)
        assert results["reactions"]["A"][0] == pytest.approx(
            4 * 50_000 / 12 / (columns + 160 + 8.1 / 12), rel=1e-5
        )


class TestTies:
    def test_the_columns_are_designed_for_a_cracked_tie_too(self):
        report, inputs = run("tied-frame"), given("tied-frame")
        members, (tie,) = (
            report.results["members"],
            [cut for cut in plans_of(report).cuts if "BD" in cut.section.element.name],
        )
        inputs["members"] = {
            name: row | {key: members[name][key] for key in "bt"} for name, row in inputs["members"].items()
        }
        inputs["loads"] = [{"member": name, "w": 1.4 * 28 + 1.6 * 4, "per": "plan"} for name in ("BC", "CD")]
        moments = []
        for area in (350**2, tie.layout.area() * 200 / 22):
            inputs["members"]["BD"]["b"] = area / 350
            model = peer.build(inputs)
            model.analyze_linear()
            moments.append(peer.peak_moment(model, "AB"))
        assert 1.5 * moments[0] < moments[1] <= members["AB"]["M_abs_max"] < 1.25 * moments[1]
        assert inspection.worst_ratio(plans_of(report)) <= 1.001

    def test_a_long_tie_is_coupled_in_turn_and_must_be_hung(self):
        report = run("tied-arch")
        assert "Hang it at least every" in said(report, "failures")
        assert report.results["members"]["P0P8"]["t"] == 350
        assert report.results["members"]["P0P8"]["deflection"] > 230
        bars = [bar for bar in plans_of(report).detail.steel.bars if bar.elements[0].name == "P0P8"]
        assert not any(any(bar.laps) or bar.kind == "hanger" for bar in bars)
        joints = [(bar.points[0].real, bar.area) for bar in bars if bar.couplers[0]]
        at_once = max(sum(area for other, area in joints if abs(other - x) < 600) for x, _ in joints)
        assert at_once <= 0.7 * sum(area for _, area in joints)

    def test_a_tie_with_a_hanger_is_still_a_tie(self):
        report = run("tie-with-hanger")
        assert [(row["role"], row["t"]) for row in map(report.results["members"].get, ("BG", "GD"))] == [
            ("tie", 350)
        ] * 2
        assert report.verdict == "ok"
        assert_sound(plans_of(report))

    def test_a_ties_side_bars_are_coupled_at_its_hanger_and_do_not_overlap(self):
        bars = [bar for bar in plans_of(run("tie-with-hanger")).detail.steel.bars if bar.kind == "side"]
        (left,), (right,) = ([bar for bar in bars if bar.elements[0].name == name] for name in ("BG", "GD"))
        assert left.points[-1] == pytest.approx(right.points[0])
        assert (left.couplers, right.couplers) == ((False, True), (True, False))
        assert "except where side bars meet at a hanger" in run("tie-with-hanger").to_text()

    def test_the_hangers_that_it_asks_for_cure_a_long_tie(self):
        inputs = given("tied-arch")
        inputs["nodes"] |= {"H1": [7.5, 0], "H2": [12.5, 0]}
        del inputs["members"]["P0P8"]
        for start, end in (("P0", "H1"), ("H1", "H2"), ("H2", "P8"), ("H1", "P3"), ("H2", "P5")):
            inputs["members"][start + end] = {"from": start, "to": end}
        report = design("frame", inputs, suggest=False)
        assert not report.failures
        assert [report.results["members"]["H1P3"][key] for key in ("role", "t")] == ["tie", 350]

    def test_a_tie_with_a_light_ceiling_is_still_a_tie(self):
        inputs = given("tie-with-hanger")
        inputs["loads"] += [{"member": name, "w": 2, "case": "dead"} for name in ("BG", "GD")]
        report = design("frame", inputs)
        assert report.results["members"]["BG"]["role"] == "tie"
        assert report.results["members"]["BG"]["t"] <= 2 * 350
        assert report.verdict == "ok"

    def test_a_pulled_post_has_no_starters(self):
        report = design(
            "frame", frame({"A": [0, 0], "B": [0, 4]}, "AB", {"A": "fixed"}, [{"node": "B", "Fy": 300}])
        )
        assert not any(any(bar.laps) for bar in plans_of(report).detail.steel.bars)


class TestBeams:
    def test_a_hidden_beam_stands_on_its_simple_support_and_has_concrete_alone_for_shear(self):
        assert "concrete alone" in said(run("hidden-beam", "2018"), "failures")
        drawn = plans_of(run("hidden-beam"))
        span, w = next(iter(drawn.design.result.bodies)), 1.4 * (25 + 5.4) + 1.6 * 8
        for x in (126.0, 200.0, 400.0):
            layers = inspection.layers_at(drawn, span, x)
            assert (
                inspection.ratio(800, 270, None, layers, 0, 0.4 * w * 5000 * x - w * x**2 / 2, 25, 360) <= 1
            )
        assert all(bond.holds for bond in end_bonds(drawn.detail.steel.proofs[span].cuts))

    def test_bars_too_thick_for_a_short_span_are_amber(self):
        report = beam("2020", spans=2.5, w=250, t=600, bar_dia=25, fy=500)
        assert "AB at A: " in said(report, "breaches")
        assert "Use thinner bars" in said(report, "breaches")

    def test_the_verdict_carries_the_caveat_on_hidden_beams(self):
        assert "slab is thinner than 120 mm" in said(beam(spans="4 4", w=40, t=300), "not_checked")
        assert "slab is thinner" not in said(beam(spans="4 4", w=40, t=300, ts=100, spacing=3), "not_checked")

    @pytest.mark.parametrize(
        ("inputs", "words"),
        [
            ({"clear_cover": 15}, "cover"),
            ({"ts": 50, "spacing": 3}, "flange"),
            ({"spans": 14, "w": 80, "b": 500, "bar_dia": 32}, "laps"),
        ],
    )
    def test_a_broken_limit_is_amber(self, inputs, words):
        assert words in said(beam(**{"spans": 5, "w": 30} | inputs), "breaches").lower()

    def test_the_deflection_of_a_simple_beam(self):
        """Eq 4-70 and 4-73, by hand for the drawn bars."""
        report = beam(spans=7, w_dead=14, w_live=8, t=500)
        (cut,) = plans_of(report).cuts
        (area, d), (top, cover) = (
            (cut.layout.area(face), cut.layout.depth_to(face)) for face in ("bottom", "top")
        )
        n, cover = 200 / 22, 500 - cover
        steel, first = n * area + (n - 1) * top, n * area * d + (n - 1) * top * cover
        c = (math.sqrt(steel**2 + 600 * first) - steel) / 300
        cracked = 100 * c**3 + n * area * (d - c) ** 2 + (n - 1) * top * (c - cover) ** 2

        def sag(w):
            k = (3 * 300 * 500**2 / 6 / (w * 7000**2 / 8)) ** 3
            return 5 * w * 7000**4 / (384 * 22_000 * (k * 25 * 500**3 + (1 - k) * cracked))

        total = sag(22) + 2 / (1 + 50 * top / 300 / d) * sag(14)
        assert report.results["members"]["AB"]["deflection"] == pytest.approx(total, rel=0.005)
        assert "over its limit of 28 mm" in said(report, "breaches")

    def test_a_sized_beam_is_deepened_until_its_deflection_passes(self):
        report = beam(spans=10, w_dead=4, w_live=1, b=400)
        assert report.results["deflection"] <= 40
        assert "deepened for deflection" in report.to_text()


class TestJointsAndHinges:
    def test_the_brackets_are_the_corbels(self):
        report = run("crane")
        members, breaches = report.results["members"], report.to_dict()["breaches"]
        assert [text.split()[0] for text in breaches] == ["BG", "HE"]
        assert (members["BG"]["role"], members["BC"]["role"]) == ("corbel", "column")
        face = max(members[name]["t"] for name in ("AB", "BC")) / 2
        assert plans_of(report).design.result.bodies[element_of(report, "BG")].clear[0] == pytest.approx(face)

    def test_a_knee_too_small_for_its_bars_needs_cross_beams_or_fails(self):
        report = run("tied-frame")
        joint = plans_of(report).design.result.joints[0]
        assert joint.strength == pytest.approx(0.9 * 350 * 600 * math.sqrt(25 / 1.5))
        knee = next(row for row in report.results["sections"] if row["member"] == "BC" and row["at"] == 0)
        assert joint.force == pytest.approx(knee["As_provided"] * 360 / 1.15, rel=0.01)
        assert joint.strength < joint.force < joint.if_confined == pytest.approx(joint.strength * 1.2 / 0.9)
        assert "only if a cross beam" in said(report, "breaches")
        assert not report.failures
        thin = design("frame", portal(span=8, height=3, w=80, t_girder=600, t_column=400, braced="yes"))
        assert "Joint B can take" in said(thin, "failures")
        assert "walls hold the sway" in said(thin, "not_checked")

    def test_the_dowels_area_is_a_step(self):
        """With equal members, the thrust of a two-hinged portal is w L²/(4 h (3 + 2 h/L))."""
        report = design("frame", portal(t_girder=800, t_column=800, slenderness="no"))
        (step,) = [item for item in report.items if isinstance(item, Step) and "dowels.area" in str(item.why)]
        thrust = 50 * 100 / (4 * 4 * (3 + 0.8)) * 1e3
        assert step.answer.value == pytest.approx(thrust / 0.5 / (2 * 360 / 1.15), rel=0.005)

    @pytest.mark.parametrize("hinge", ["dowels", "pad"])
    def test_a_hinge_bears_its_thrust_and_does_not_split(self, hinge):
        drawn = plans_of(design("frame", portal(span=6, w=300, t_column=600, t_girder=1200, hinge=hinge)))
        seat = 600 * (0.7 if hinge == "pad" else 1 / 3)
        dowels = sum(bar.area for bar in drawn.detail.steel.bars if bar.kind == "dowel") / 2
        assert 0.67 * 25 / 1.5 * 350 * seat + dowels * 360 / 1.15 * math.cos(math.pi / 6) >= 900e3
        run_ = drawn.runs[0]
        legs = run_.zone.legs * sum(station <= 600 for station in run_.stations)
        assert legs * math.pi * run_.zone.diameter**2 / 4 * 240 / 1.15 >= 0.3 * 900e3 * (1 - seat / 600)

    def test_a_storey_that_drifts_too_far_is_amber_or_is_stiffened(self):
        given_sizes = portal(height=6, w=10, W=40, t_column=500, t_girder=500)
        assert "under wind, over 1/500" in said(design("frame", given_sizes), "breaches")
        assert design("frame", portal(height=6, w=10, W=40)).results["drift"] <= 1 / 500


class TestTheSheet:
    def test_a_crowns_stirrups_show_the_crowns_shear(self):
        inputs = {"template": "three-hinged", "span": 16, "height": 6, "rise": 2, "w_dead": 30, "w_live": 10}
        drawn = plans_of(design("frame", inputs | {"fcu": 25, "fy": 360}))
        crown = next(zones for element, zones in drawn.detail.zones.items() if element.name == "BC")[-1]
        # The thrust is w L²/(8 × 8 m), and its part across the rafter is all the shear at the crown.
        assert crown.sheet.problem.force == pytest.approx(58 * 4 * 1e3 * 2 / math.hypot(8, 2), rel=0.01)

    def test_the_exam_frame_of_the_notes(self):
        results = report_of("exam").results
        members = results["members"]
        moments = [members["CD"]["M_abs_max"], members["BC"]["M_max"], members["TB"]["M_abs_max"]]
        assert moments == pytest.approx([47.82, 34.76, 37.57], rel=0.01)
        assert [members[name]["N_max"] for name in ("ED", "AB")] == pytest.approx([62.65, 74.44], rel=0.01)
        assert [results[f"t_{role}"] for role in ("girder", "column", "cantilever", "link")] == [
            90,
            100,
            80,
            35,
        ]
        assert members["TB"]["t_start"] == 50
        assert results["reactions_service"]["A"][0] == pytest.approx(12.037, rel=0.002)
        moment = next(figure for figure in report_of("exam").figures if figure.hook == "moment")
        assert {"31.9", "25.1"} <= {label.text for label in moment.build().labels}
        assert "taken as short" in said(report_of("exam"), "not_checked")
        assert "0.75" in said(report_of("exam"), "not_checked")

    def test_no_girder_bar_turns_down_into_the_link(self):
        drawn, link = plans_of(run("exam-frame")), element_of(run("exam-frame"), "AB")
        others = [
            link.local(point)
            for bar in drawn.detail.steel.bars
            if link not in bar.elements
            for point in bar.points
        ]
        face = drawn.design.result.bodies[link].clear[1]
        assert not [point for point in others if abs(point.imag) < 175 and point.real < face]

    def test_the_summary_has_the_hand_steps_and_no_section_twice(self):
        report = run("exam-frame")
        rows = report.results["sections"]
        assert all(row["As_provided"] >= row["As"] for row in rows)
        root = next(row for row in rows if row["member"] == "TB")
        assert (root["d"], root["combination"]) == (75, "1.5 T")
        assert root["C1"] == pytest.approx(75 / math.sqrt(37.57e5 / 250 / 35), rel=0.002)
        assert root["As"] == pytest.approx(37.57e5 / (root["J"] * 3600 * 75), rel=0.002)
        assert len({row["number"] for row in rows if row["M"] > 0 and row["member"] != "ED"}) == 1
        assert len(table(report, "sections").rows) < len(rows)
        assert "in all" in report.to_text()

    def test_it_says_what_slenderness_has_cost(self):
        text = run("exam-frame", taper="yes").to_text()
        assert "ED is not tapered, because it is slender or steadies a slender storey (λ is 10.3" in text
        assert "Slenderness added steel to" in text


def test_six_storeys_of_five_bays_are_designed():
    report = design("frame", building(5, 6, column=700))
    assert (len(report.results["members"]), report.verdict) == (66, "ok")
