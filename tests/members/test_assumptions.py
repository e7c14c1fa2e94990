"""Verdicts that rest on an assumption. Expected values are closed forms or sums of slices, worked here."""

import numpy as np
import pytest

from ecpcore import InputError, design

GRADES = {"fcu": 25, "fy": 360}
BASE = {"P": 600, "c1": 600, "c2": 300, "q_allow": 300, "L": 2400, "B": 1800, "t": 600, "t_plain": 300}


def run(case, edition="2018", **inputs):
    return design(case, GRADES | inputs, edition=edition)


def footing(edition="2018", **more):
    return run("footing", edition, **BASE | more)


def test_a_section_just_short_of_cracking_is_no_plain_ok():
    beam = {"b": 300, "t": 600, "bars_bottom": "2T18", "exposure": 4, "clear_cover": 45}
    under, over = (run("cracking", M=moment, **beam) for moment in (53.99, 54.01))
    assert (under.verdict, over.verdict, under.results["wk"]) == ("caution", "inadequate", 0)
    assert under.results["wk_once_cracked"] == pytest.approx(over.results["wk"], rel=0.001)
    assert run("cracking", M=20, **beam).verdict == "ok"


def test_concrete_that_crushes_is_inadequate_with_no_crack():
    report = run("cracking", M=20, N=3000, b=300, t=400, bars_bottom="3T16")
    assert (report.results["wk"], report.status) == (0, "inadequate")
    assert report.results["utilisation"] > 3e6 / (300 * 400) / 25


def test_a_wide_section_offers_to_be_a_slab():
    report = run("cracking", M=20, b=1000, t=160, bars_bottom="7T12")
    (link,) = (link for link in report.links if link.inputs.get("member") == "slab")
    assert (report.status, design(link.case, link.inputs, edition="2018").status) == ("inadequate", "ok")


@pytest.mark.parametrize(
    ("position", "moments", "verdict"),
    [
        ("edge", {"My": 1}, "caution"),
        ("edge", {"My": 1, "Mx": 0}, "ok"),
        ("edge", {"Mx": 1}, "ok"),
        ("corner", {"Mx": 1}, "caution"),
        ("interior", {"My": 1}, "ok"),
    ],
)
def test_one_moment_does_not_hide_the_one_square_to_an_edge(position, moments, verdict):
    assert run("punching", Q=200, c1=400, c2=400, d=200, position=position, **moments).verdict == verdict


@pytest.mark.parametrize("sign", [1, -1])
def test_a_base_that_lifts_under_wind_takes_a_triangle(sign):
    report = footing(M=sign * 360, transient="yes")
    # e = 600 leaves 1800 in contact. The slices run in from the pressed edge.
    x = np.arange(0.5, 1800)
    pressure = 2 * 900e3 / (1800 * 1800) * (1 - x / 1800)
    assert (pressure.sum() * 1800, pressure @ x / pressure.sum()) == pytest.approx((900e3, 600))
    found = report.results
    assert found["pressure"] == pytest.approx(2 * 900 / (1.8 * 1.8))
    assert found["Mu_L"] == pytest.approx(pressure[:900] @ (900 - x[:900]) / 1e3, rel=1e-5)
    assert found["qu"] == pytest.approx(pressure[:625].sum() / 550)
    assert report.verdict == "caution"


def test_lift_is_for_wind_alone_and_for_half_the_base():
    lasting = footing(M=360)
    assert lasting.status == "inadequate"
    assert any(link.inputs.get("transient") == "yes" for link in lasting.links)
    assert footing(M=500, transient="yes", q_allow=900).status == "inadequate"
    assert footing(P=None, P_dead=600, M_dead=360, transient="yes").status == "inadequate"
    assert footing(M=360, transient="yes", L=None, B=None, t=None).verdict == "ok"


def test_a_small_footing_is_anchored_by_bond_under_2001_too():
    report = footing("2001", P=300, c1=400, c2=250, L=1000, B=850, t=400)
    assert report.verdict == "ok"
    assert "60 diameters" in report.to_text()


def test_shear_along_the_length_is_proved_at_the_lower_layer():
    report = footing(P=1060, B=1500, cover=60)
    found, stress = report.results, 1.5 * 1060e3 / (2400 * 1500)
    lower = 550 - found["bar_L"] / 2
    proved = [step["value"] for step in report.to_dict()["steps"] if step.get("symbol") == "qu"][-1]
    assert proved == pytest.approx(stress * (900 - lower / 2) / lower)


@pytest.mark.parametrize(("moment", "lap"), [(0, 40 * 25), (50, 1560)])
def test_starters_are_anchored_lapped_and_scheduled(moment, lap):
    found = footing(M=moment, starters="4T25+4T16").results
    heavy, light = found["schedule"][2:]
    depth = 550 - found["bar_L"] - found["bar_B"] - 12.5
    assert (heavy["number"], heavy["diameter"], light["diameter"]) == (4, 25, 16)
    # Past the lap, the bar as it is cut still holds Ld = 40 φ. Its foot is set out in steps of 10.
    assert 1000 - 5 <= heavy["length"] * 1000 - lap <= 1000 + 15
    assert max(heavy["legs"]) == pytest.approx(lap + depth, abs=10)


def test_starters_must_carry_what_the_concrete_cannot():
    # 1500 kN less 0.67 × 25/1.5 × 300², at 360/1.15, needs 1581 mm².
    verdicts = [footing(P=1000, c1=300, t=700, starters=bars).status for bars in ("6T18", "8T16")]
    assert verdicts == ["inadequate", "ok"]


def test_a_chosen_footing_is_thick_enough_for_its_starters():
    small = {"P": 400, "c1": 300, "L": None, "B": None, "starters": "4T25"}
    thin, chosen = footing(**small, t=350), footing(**small, t=None)
    assert (thin.status, chosen.verdict) == ("inadequate", "ok")
    assert thin.results["t_works"] == chosen.results["t"]


@pytest.mark.parametrize("bars", ["2T16", "40T25", "many"])
def test_starters_that_cannot_be_are_named(bars):
    with pytest.raises(InputError) as raised:
        footing(starters=bars)
    assert raised.value.field == "starters"
