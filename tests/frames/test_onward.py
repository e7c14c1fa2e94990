"""Expected values: statics and the closed forms of continuous beams, written out."""

import json
from itertools import product

import pytest

from ecpcore import design
from ecpcore.api import convert_inputs
from ecpcore.cases.bar_text import read_bars
from ecpcore.errors import InputError

GRADES = {"fcu": 25, "fy": 360}
BEAM = {"spans": "5 5", "b": 250, "t": 600, **GRADES}
FOOTING = {"P_dead": 400, "P_live": 100, "c1": 500, "c2": 300, "q_allow": 150, **GRADES}
HINGED = {"template": "three-hinged", "span": 10, "height": 5, "w_dead": 20, "w_live": 8, **GRADES}


def links(report, case):
    return [link.inputs for link in report.links if link.case == case]


def numbers(inputs, *names):
    return [float(inputs.get(name, 0)) for name in names]


def table_links(report, case):
    rows = [row for item in report.items for row in getattr(item, "rows", [])]
    return {row[0]: cell.inputs for row in rows for cell in row if getattr(cell, "case", "") == case}


def test_a_beam_carries_its_worst_pattern_to_a_column_and_a_frame():
    report = design("continuous-beam", BEAM | {"w_dead": 20, "w_live": 10, "method": "analysis"})
    columns = table_links(report, "axial")
    assert numbers(columns["A, C"], "P_dead", "P_live") == pytest.approx([100 * 3 / 8, 50 * 7 / 16])
    assert numbers(columns["B"], "P_dead", "P_live") == pytest.approx([125, 62.5])
    assert design("axial", *links(report, "axial")).results["Pu"] == pytest.approx(1.4 * 125 + 1.6 * 62.5)
    frame = design("frame", *links(report, "frame"))
    assert frame.results["reactions_live"]["A"][1] == pytest.approx(1.5 * 62.5)


def test_the_coefficients_add_to_a_reaction_and_never_take_from_it():
    report = design("continuous-beam", BEAM | {"spans": "5 5 5", "w_dead": 20, "w_live": 10})
    columns = table_links(report, "axial")
    assert float(columns["A, D"]["P_dead"]) == pytest.approx(0.45 * 100)
    assert numbers(columns["B, C"], "P_dead", "P_live") == pytest.approx([1.1 * 100, 1.2 * 50])


def test_an_ultimate_load_stays_ultimate():
    (column,) = links(design("continuous-beam", BEAM | {"w": 40}), "axial")
    assert numbers(column, "P", "P_dead") == pytest.approx([250, 0])


def test_a_beam_gives_no_link_that_would_hide_uplift_or_wind():
    report = design("continuous-beam", BEAM | {"spans": "7 2", "w_dead": 20})
    assert set(table_links(report, "axial")) == {"A", "B"}
    assert "No link is offered at C" in report.to_text()
    windy = design("continuous-beam", BEAM | {"w_dead": 20, "loads": [{"span": 1, "w": 3, "case": "wind"}]})
    assert not table_links(windy, "axial")
    assert "wind or earthquake load behind" in windy.to_text()


def test_mirrored_feet_share_a_footing_that_bears_on_the_throat():
    (footing,) = links(design("frame", HINGED), "footing")
    # H = w L²/(8 h).
    expected = [100, 50, 0, 40, 20]
    assert numbers(footing, "P_dead", "H_dead", "M_dead", "P_live", "H_live") == pytest.approx(expected)
    assert float(footing["c1"]) < 350 == float(footing["c_min"])
    assert design("footing", footing | {"tied": "yes"}).results["t"] >= 350


@pytest.mark.parametrize("units", ["si", "tcm"])
@pytest.mark.parametrize("side_load", ["W", "H"])
def test_a_tie_does_not_take_a_side_load(side_load, units):
    # Each foot takes half of it, 60 kN. The lighter has 100 − 120 × 3/10 kN, and friction holds far less.
    frame = convert_inputs("frame", HINGED | {"height": 3, side_load: 120}, "si", units)
    footing = links(design("frame", frame, units), "footing")[0]
    left = [abs(float(row.get("H_tied", 0))) for row in json.loads(footing["other_cases"])]
    assert max(left) == pytest.approx(60 if units == "si" else 6)
    tied = design("footing", footing | {"tied": "yes"}, units)
    assert [failure.args["check"].key for failure in tied.failures][-1] == "footing.stays"


def test_the_sheet_says_which_way_a_shift_goes():
    # A portal's feet push outward.
    assert "Left at A; right at E" in design("frame", HINGED).to_text()


def test_no_footing_is_offered_without_the_frame_s_own_weight():
    roof = {"w_dead": "", "w_live": "", "roof": "inaccessible", "roof_finish": 1, "ts": 100, "spacing": 5}
    report = design("frame", HINGED | roof)
    assert (report.verdict, links(report, "footing")) == ("caution", [])
    assert "it would not carry the frame's own weight" in report.to_text()


def test_other_cases_say_what_they_leave_out():
    assert "which are all ultimate" in design("footing", FOOTING | {"other_cases": [{"Pu": 800}]}).to_text()
    tipped = FOOTING | {"M": 200, "L": 2000, "B": 2400, "t": 700, "q_allow": 300}
    for others, is_offered in (("", True), ([{"P": 500}, {"Pu": 700}], False)):
        offers = links(design("footing", tipped | {"other_cases": others}), "footing")
        assert any(offer.get("transient") == "yes" for offer in offers) == is_offered


def test_the_flange_follows_the_roof():
    roof = HINGED | {"roof": "inaccessible", "roof_finish": 1, "ts": 100, "spacing": 5}
    with pytest.raises(InputError) as error:
        design("frame", roof | {"roof": "sheeting"})
    assert error.value.problems[0][0] == "ts"
    # With the same loads, an L flange is less stiff than a T.
    typed = HINGED | {"template": "two-hinged", "ts": 100, "spacing": 5, "t_girder": 700, "t_column": 600}
    inner, end = (design("frame", typed | {"frame_place": place}).results for place in ("inner", "end"))
    assert end["deflection"] > inner["deflection"]


@pytest.mark.parametrize(
    ("case", "inputs"),
    [
        ("axial", {"P_dead": 1500, "P_live": 700}),
        ("axial", {"P": 150}),
        ("compression-bending", {"N": 1400, "M": 240, "b": 300, "t": 700}),
        ("biaxial", {"N": 1400, "Mx": 0, "My": 140, "b": 500, "t": 400}),
    ],
)
def test_a_column_s_bars_are_its_footing_s_starters(case, inputs):
    column = design(case, inputs | GRADES)
    (footing,) = links(column, "footing")
    placed = sorted(bar.diameter for bar in column.layout.bars)
    assert sorted(read_bars("starters", footing["starters"])) == placed
    assert design("footing", footing).status == "ok"


def test_wind_reaches_the_soil_with_its_moment_and_thrust_adding():
    post = {
        "nodes": {"A": [0, 0], "B": [0, 3]},
        "members": {"AB": {"from": "A", "to": "B", "b": 400, "t": 600}},
        "supports": {"A": "fixed"},
        "loads": [{"node": "B", "Fy": -500, "case": "dead"}, {"node": "B", "Fx": 30, "case": "wind"}],
    }
    (footing,) = links(design("frame", post | GRADES), "footing")
    plan = {"L": 3000, "B": 2000, "t": 600}
    report = design("footing", footing | plan)
    assert report.results["q_soil"] == pytest.approx(500 / 6 + 30 * 3.6 / (2 * 3**2 / 6))
    assert report.status == "inadequate"
    assert design("footing", footing | plan | {"other_cases": ""}).status == "ok"
    ultimate = [numbers(row, "Pu", "Mu") for row in json.loads(footing["other_cases"])]
    assert any(force == 450 and moment >= 1.3 * 90 for force, moment in ultimate)


def test_the_middle_footing_gets_the_worst_of_every_live_pattern():
    bays = {"template": "multi-bay", "span": 8, "height": 4, "feet": "fixed", "w_dead": 20, "w_live": 20}
    report = design("frame", bays | GRADES | {"t_girder": 800, "t_column": 600})
    footing = table_links(report, "footing")["E"]
    nodes = {"A": [0, 0], "B": [0, 4], "C": [8, 4], "D": [16, 4], "E": [8, 0], "F": [16, 0]}
    depths = {"AB": 600, "BC": 800, "CD": 800, "EC": 600, "FD": 600}
    members = {name: {"from": name[0], "to": name[1], "t": t} for name, t in depths.items()}
    frame = {"nodes": nodes, "members": members, "supports": dict.fromkeys("AEF", "fixed")}
    pressures = []
    for pattern in product((20, 40), repeat=2):
        loads = [{"member": name, "w": w} for name, w in zip(("BC", "CD"), pattern, strict=True)]
        x, y, moment = design("frame", frame | {"loads": loads, "analysis_only": "yes"}).results["reactions"][
            "E"
        ]
        pressures.append(y / 4 + abs(moment - 0.6 * x) / (2 * 2**2 / 6))
    assert max(pressures) > pressures[-1]
    found = design("footing", footing | {"L": 2000, "B": 2000, "t": 600}).results["q_soil"]
    assert found == pytest.approx(max(pressures), rel=1e-3)


@pytest.mark.parametrize(
    ("change", "why"),
    [
        ({"w_total": 5}, "Give every load as dead or live"),
        ({"w_dead": 2, "town": "dabaa", "spacing": 6}, "it can lift"),
    ],
)
def test_a_frame_says_why_it_offers_no_footing(change, why):
    report = design("frame", HINGED | change)
    assert report.status == "ok"
    assert not links(report, "footing")
    assert why in report.to_text()


@pytest.mark.parametrize(
    ("case", "inputs", "sides"),
    [
        ("compression-bending", {"M": -140, "b": 300, "t": 700}, [700, 300]),
        ("circular", {"M": 140, "D": 600}, [424, 424]),
        ("biaxial", {"Mx": 0, "My": 140, "b": 500, "t": 400}, [500, 400]),
    ],
)
def test_one_combination_of_a_column_makes_an_amber_footing(case, inputs, sides):
    (footing,) = links(design(case, {"N": 1400, **inputs, **GRADES}), "footing")
    assert numbers(footing, "P", "Pu", "M", "c1", "c2") == pytest.approx([1000, 1400, 100, *sides])
    assert design("footing", footing).verdict == "caution"
    assert design("footing", footing | {"one_combination": "no"}).verdict == "ok"


def test_a_slender_column_s_added_moment_reaches_its_footing():
    report = design("circular", {"N": 1400, "M": 70, "D": 600, "height": 6, **GRADES})
    (footing,) = links(report, "footing")
    assert 1.4 * float(footing["M"]) == pytest.approx(70 + report.results["Madd_t"])
    assert report.results["Madd_t"] > 0


@pytest.mark.parametrize("load", [{"P_dead": 800, "P_live": 300}, {"P": 1600}])
def test_a_slender_axial_column_bends_its_footing_along_its_thin_side(load):
    column = design("axial", {**load, "b": 250, "t": 700, "height": 5.5, "braced": "yes", **GRADES})
    (footing,) = links(column, "footing")
    assert numbers(footing, "c1", "c2") == [250, 700]
    # δ = λ² b/2000, in m, on a base of 3 × 3.
    sway = column.results["lambda_b"] ** 2 * 0.25 / 2000
    report = design("footing", footing | {"L": 3000, "B": 3000, "t": 600, "q_allow": 200})
    assert report.results["pressure"] == pytest.approx(1600 / 9 + 1600 * sway / 4.5)
    assert (report.verdict, design("footing", footing).results["shift"]) == ("ok", 0)


@pytest.mark.parametrize(
    ("case", "inputs"),
    [
        ("axial", {"P": 1500, "b": 400, "t": 400, "height": 5}),
        ("spiral", {"P": 2000, "D": 500, "height": 4.5}),
        ("compression-bending", {"N": 1200, "M": 100, "b": 300, "t": 700, "height": 4}),
        ("biaxial", {"N": 1200, "Mx": 100, "My": 0, "b": 300, "t": 700, "height": 4}),
    ],
)
def test_a_second_added_moment_is_named_by_the_link_and_the_footing_s_verdict(case, inputs):
    column = design(case, inputs | GRADES)
    link = next(link for link in column.links if link.case == "footing")
    assert float(link.inputs["M_across"]) == pytest.approx(column.results["Madd_b"], abs=0.005)
    assert "not designed for" in column.voice.say(link.text)
    footing = design("footing", {**link.inputs, "one_combination": "no"})
    assert (footing.verdict, [one.key for one in footing.breaches]) == ("caution", ["footing.moment_across"])


def test_a_fixed_foot_s_starters_and_sideways_moment_reach_its_footing():
    report = design("frame", HINGED | {"template": "fixed", "height": 6.5, "b": 300})
    (footing,) = links(report, "footing")
    starters = [mark for mark in report.results["schedule"] if mark["kind"] == "starter"]
    scheduled = [mark["diameter"] for mark in starters for _ in range(mark["number"])]
    assert sorted(2 * read_bars("starters", footing["starters"])) == sorted(scheduled)
    assert float(footing["M_across"]) > 0
    assert "The foot lies within the cover" in design("footing", footing | {"tied": "yes"}).to_text()


@pytest.mark.parametrize(("head", "bar"), [([0.8, 4], 16), ([0, 1.5], 25)], ids=["leaning", "short"])
def test_a_footing_s_upright_starters_stand_for_no_other_bars(head, bar):
    post = {
        "nodes": {"A": [0, 0], "B": head},
        "members": {"AB": {"from": "A", "to": "B", "t": 600, "role": "column"}},
        "supports": {"A": "fixed"},
        "loads": [{"node": "B", "Fy": -200, "case": "dead"}],
    }
    report = design("frame", post | GRADES | {"bar_dia": bar, "b": 400, "fcu": 20})
    (footing,) = links(report, "footing")
    assert "starters" not in footing
    assert "order them once" not in report.to_text()


def test_a_spiral_column_has_a_footing_and_a_biaxial_one_has_none():
    (footing,) = links(design("spiral", {"P_dead": 1500, "P_live": 700, "D": 600, **GRADES}), "footing")
    assert numbers(footing, "P_dead", "P_live", "c1") == [1500, 700, 424]
    assert "starters" not in footing
    report = design("biaxial", {"N": 1400, "Mx": 90, "My": 60, "b": 400, "t": 600, **GRADES})
    assert not links(report, "footing")
    assert "one axis only" in report.to_text()


def test_other_cases_load_the_concrete_in_both_unit_systems():
    inputs = FOOTING | {"L": 2000, "B": 2000, "t": 500, "other_cases": '[{"Pu":900,"Mu":100,"Hu":40}]'}
    peak = 900 / 4 + (100 + 40 * 0.5) / (2 * 2**2 / 6)
    assert design("footing", inputs).results["pressure"] == pytest.approx(peak)
    assert design("footing", inputs | {"tied": "yes"}).results["pressure"] == pytest.approx(peak)
    tied = {"tied": "yes", "other_cases": [{"Pu": 900, "Mu": 100, "Hu": 40, "Hu_tied": 0}]}
    assert design("footing", inputs | tied).results["pressure"] == pytest.approx(300)
    in_tonnes = design("footing", convert_inputs("footing", inputs, "si", "tcm"), "tcm")
    assert in_tonnes.results["pressure"] == pytest.approx(peak / 10)
    assert design("footing", FOOTING | {"other_cases": [{"P": 520}]}).verdict == "caution"


@pytest.mark.parametrize(
    "rows", ["{}", "[1]", [{"M": 5}], [{"P": 5, "Mu": 1}], [{"P": -5}], [{"Pu": "x"}], [{"P": 1}] * 61]
)
def test_bad_cases_are_refused(rows):
    with pytest.raises(InputError) as error:
        design("footing", FOOTING | {"other_cases": rows})
    assert error.value.problems[0][0] == "other_cases"


@pytest.mark.parametrize(("self_weight", "is_said"), [("no", True), ("yes", False)])
def test_a_footings_link_says_when_the_frames_weight_was_not_added(self_weight, is_said):
    inputs = {"template": "fixed", "span": 11, "height": 4.5, "w_dead": 22, "w_live": 8, "fcu": 25, "fy": 360}
    report = design("frame", inputs | {"self_weight": self_weight})
    assert {"no self-weight" in report.voice.say(link.text) for link in report.links} == {is_said}
