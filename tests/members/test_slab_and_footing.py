"""Expected values are closed forms, worked here by hand."""

import io
import math

import ezdxf
import pytest

from ecpcore import InputError, cases, design
from ecpcore.rules.floor_loads import panel_share
from ecpcore.rules.materials import Materials
from ecpcore.sections.footing_link import Reaction, footing_link

GRADES = {"fcu": 25, "fy": 360}
PANEL = {"short": 4, "long": 5, "finish": 1.5, "live": 2, "t": 140, **GRADES}
WU = 1.4 * 5 + 1.6 * 2
BASE = {
    "P": 1000,
    "c1": 600,
    "c2": 300,
    "q_allow": 200,
    "L": 2400,
    "B": 2000,
    "t": 600,
    "t_plain": 300,
    **GRADES,
}
NEW = ("anchorage", "deflection", "cracking", "torsion", "punching", "slab", "footing")


def slab(**more):
    return design("slab", PANEL | more, edition="2018")


def footing(**more):
    return design("footing", BASE | more, edition="2018")


def test_two_way_moments():
    found, r = slab(ends_short=1, ends_long=2).results, 0.76 * 5 / (0.87 * 4)
    assert (found["wu"], found["r"]) == pytest.approx((WU, r))
    assert (found["M_short"], found["M_long"]) == pytest.approx(
        ((0.5 * r - 0.15) * WU * 16 / 10, 0.35 / r**2 * WU * 25 / 12)
    )


def test_continuity_can_make_the_long_span_the_main_one():
    found, r = slab(long=4.2, ends_long=2).results, 4 / (0.76 * 4.2)
    assert (found["r"], found["M_short"]) == pytest.approx((r, 0.35 / r**2 * WU * 16 / 8))


def test_heavy_load_and_walls_leave_continuity_out_of_r():
    assert (
        slab(live=6, ends_short=2).results["r"] == slab(carried_by="walls", ends_short=2).results["r"] == 1.25
    )
    assert slab(long=4, carried_by="walls").results["alpha"] == pytest.approx(0.5 * (1 - 5 / 24))


def test_the_middle_of_two_spans_takes_eight():
    two, more = (slab(long=9, ends_short=1, more_spans=answer).results for answer in ("no", "yes"))
    assert (two["M_short"], two["M_short_support"], more["M_short_support"]) == pytest.approx(
        (WU * 1.6, WU * 2, WU * 1.6)
    )


def test_heavy_live_load_is_patterned():
    found = slab(kind="one-way", ends_short=2, live=20, t=240).results
    assert found["M_short_support"] == pytest.approx((0.1072 * 1.4 * 7.5 + 0.1206 * 32) * 16)


def test_cantilever_with_a_parapet():
    found = slab(kind="cantilever", short=1.5, edge_load=3).results
    assert (found["M_short"], found["long_beam_dead"]) == pytest.approx((WU * 1.125 + 1.4 * 4.5, 10.5))
    uncracked = slab(kind="cantilever", short=1, edge_load=3).results
    assert uncracked["immediate"] == pytest.approx((7e12 / 8 + 3e12 / 3) / (22000 * 1000 * 140**3 / 12))


def test_span_over_thirty_is_no_deflection_check():
    report = slab(kind="one-way", short=4.5, live=4, t=150)
    assert report.results["t_min"] == 150
    assert report.results["total"] > report.results["limit"]
    assert slab(kind="one-way", short=4.5, live=4, t=report.results["t_works"]).status == "ok"


def test_stronger_steel_never_gives_a_thinner_slab():
    thicknesses = [slab(kind="one-way", short=5, t=None, fy=fy).results["t"] for fy in (240, 360, 420)]
    assert thicknesses == sorted(thicknesses)


@pytest.mark.parametrize("report", [slab(), footing()], ids=["slab", "footing"])
def test_the_two_layers_have_their_own_depths(report):
    lower, upper = [step["value"] for step in report.to_dict()["steps"] if step.get("symbol") == "dreal"][:2]
    assert lower - upper >= 10


def test_the_beams_take_the_whole_panel_though_alpha_and_beta_do_not():
    found = slab().results
    assert found["alpha"] + found["beta"] < 0.75
    assert 2 * (5 * found["long_beam_dead_shear"] + 4 * found["short_beam_dead_shear"]) == pytest.approx(
        5 * 20
    )
    assert 2 * (panel_share(5, 4).area + panel_share(4, 5).area) == 20


def test_a_beam_s_link_carries_the_true_load_and_not_ce():
    link = slab().links[0]
    beam = design(link.case, {**link.inputs, "self_weight": "no"}, edition="2018").results
    assert beam["Q_max"] == pytest.approx(WU * 2 * 0.6 * 5 / 2, rel=0.001)
    assert beam["M_sagging"] == pytest.approx(WU * 2 * (1 - 1 / (3 * 1.25**2)) * 25 / 8, rel=0.005)


def test_a_use_sets_the_live_load_and_a_lighter_one_is_amber():
    assert slab(live=None, use="shops").results["wu"] == pytest.approx(7 + 8)
    assert slab(use="shops").verdict == "caution"


def test_the_soil_bears_on_the_plain_area_and_the_steel_on_the_reinforced():
    found = footing().results
    assert (found["q_soil"], found["pressure"]) == pytest.approx((1000 / (3 * 2.6), 1500 / 4.8))
    assert footing(t_plain=100).results["q_soil"] == pytest.approx(1000 / 4.8)


def test_least_steel_is_on_the_thickness():
    assert footing(t=900).results["As"] == pytest.approx(0.0025 * 240 / 360 * 900e3)


def test_under_a_moment_the_face_takes_more_than_the_mean_pressure():
    found, mean, e = footing(M=150, H=50).results, 1500 / 4.8, 0.18
    edge, face = mean * (1 + 6 * e / 2.4), mean * (1 + 12 * e * 0.3 / 2.4**2)
    assert found["Mu_L"] == pytest.approx(0.81 * (2 * edge + face) / 6)
    assert found["q_soil"] == pytest.approx(1000 / 7.8 * (1 + 6 * 0.195 / 3))
    assert found["qup"] > footing().results["qup"]
    mirrored = footing(M=-150, H=-50).results
    assert [mirrored[name] for name in ("Mu", "qu", "qup")] == pytest.approx(
        [found[name] for name in ("Mu", "qu", "qup")]
    )


def test_a_base_that_lifts_is_inadequate():
    report = footing(M=600, q_allow=450)
    assert report.results["q_soil"] == pytest.approx(2000 / (3 * 2.6 * 0.9))
    assert report.status == "inadequate"


def test_a_shift_evens_the_pressure_and_dead_load_alone_is_checked_on_it():
    assert footing(M=200, shift=200).results["pressure"] == pytest.approx(1500 / 4.8)
    split = {"P": None, "P_dead": 300, "P_live": 700, "M_live": 450, "shift": 450, "q_allow": 400}
    assert footing(**split).status == "inadequate"
    assert footing(P=None, P_dead=300, P_live=700, M_dead=135, M_live=315, shift=450, t=800).status == "ok"


def test_a_section_that_meets_the_edge_is_cut():
    assert footing(M=700, shift=700, t=900).results["bo"] == pytest.approx(2 * (200 + 600 + 425) + 300 + 850)


def test_sliding_asks_for_a_tie():
    report = footing(H=400, M=-240, q_allow=400)
    assert report.status == "inadequate"
    assert design("footing", {**report.links[0].inputs, "M": 0}, edition="2018").status == "ok"


@pytest.mark.parametrize(
    ("more", "field"),
    [
        ({"P_dead": 500}, "P"),
        ({"Pu": 900}, "Pu"),
        ({"M_dead": 5}, "M_dead"),
        ({"L": 650}, "L"),
        ({"P": None}, "P"),
    ],
)
def test_a_footing_s_bad_input_is_named(more, field):
    with pytest.raises(InputError) as raised:
        footing(**more)
    assert raised.value.field == field


@pytest.mark.parametrize("loads", [{"P_dead": 900, "P_live": 400}, {"P": 1900}])
@pytest.mark.parametrize("shape", ["rectangle", "square", "circle", "hexagon"])
def test_a_column_leads_to_its_footing(shape, loads):
    (link,) = (
        one for one in design("axial", {"shape": shape, **loads, **GRADES}).links if one.case == "footing"
    )
    report = design(link.case, link.inputs)
    assert (report.status, report.results["Pu"]) == ("ok", pytest.approx(1900))


def test_a_frame_s_reactions_stay_apart_in_either_unit():
    link = footing_link((800, 350), Reaction(4e5, 1e8, 5e4), Reaction(1e5, 0, 2e4), Materials(25, 360), "tcm")
    assert [link.inputs[name] for name in ("P_dead", "M_dead", "H_live", "c1")] == ["40", "10", "2", "80"]
    assert design(link.case, link.inputs, "tcm").results["shift"] > 0


@pytest.mark.parametrize("name", NEW)
def test_borrowed_rules_are_owned_up_to_and_each_case_has_a_dxf(name):
    example = cases.load(name).examples[0]
    old, new = (design(name, example.inputs, example.units, year) for year in ("2001", "2018"))
    assert "These are the 2018 rules" in old.to_text()
    assert "These are the 2018 rules" not in new.to_text()
    (file,) = (one for one in new.downloads if one.filename.endswith(".dxf"))
    drawing = ezdxf.read(io.StringIO(file.build().decode()))
    assert not drawing.audit().has_errors
    assert drawing.modelspace().query("DIMENSION")


def test_the_schedule_weighs_the_drawn_bars():
    found = footing().results
    lower = found["schedule"][0]
    bar = found["bar_L"]
    assert lower["number"] == found["count_L"]
    # Three straights, and two quarter circles on a former of 6 φ.
    straights = 2300 - 8 * bar + 2 * (500 - 4 * bar)
    assert lower["length"] == pytest.approx((straights + math.pi * 3.5 * bar) / 1000, abs=0.006)
    assert lower["mass"] == pytest.approx(lower["number"] * lower["length"] * math.pi * bar**2 / 4 * 7.85e-3)
