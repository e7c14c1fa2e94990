"""Expected values are the course's coefficients, or the three-moment equation's for equal spans."""

import pytest

from ecpcore import InputError, design
from ecpcore.frames.sheet.detailing import plans_of
from tests.frames import inspection
from tests.frames.designs import plans, report_of

BEAM = {"b": 250, "fcu": 25, "fy": 360}


def beam(**inputs):
    return design("continuous-beam", BEAM | inputs)


def test_the_beam_of_the_notes():
    results = report_of("notes").results
    assert results["t"] == 45
    assert results["M_supports"] == pytest.approx([3, 7.2, 6, 7.2, 3])
    assert results["M_spans"] == pytest.approx([6, 4.5, 4.5, 6])
    assert results["Q_max"] == pytest.approx(7.2)
    areas = [row["As"] for row in results["sections"][:6]]
    assert areas == pytest.approx([3.05, 5.04, 6.47, 6.47, 3.78, 5.21], rel=0.015)


def test_two_spans_by_the_coefficients_with_the_mean_span_at_the_support():
    results = beam(spans=[5, 6], w_dead=10, w_live=10).results
    assert results["method"] == "coefficients"
    assert results["M_supports"] == pytest.approx([30 * 25 / 24, 30 * 5.5**2 / 9, 30 * 36 / 24])
    assert results["M_spans"] == pytest.approx([30 * 25 / 11, 30 * 36 / 11])
    assert results["Q_max"] == pytest.approx(0.6 * 30 * 6)


def test_three_spans_with_patterned_live_load():
    results, dead, live = beam(spans=[6, 6, 6], w_dead=10, w_live=10, method="analysis").results, 14, 16
    support = (dead / 10 + live * 7 / 60) * 36
    assert results["M_supports"] == pytest.approx([0, support, support, 0])
    end_reaction = (0.4 * dead + 0.45 * live) * 6
    assert results["M_spans"][:2] == pytest.approx([end_reaction**2 / 60, (dead / 40 + live * 0.075) * 36])
    assert results["Q_max"] == pytest.approx(30 * 3 + support / 6)


@pytest.mark.parametrize(
    "inputs",
    [{"spans": [5, 6.1]}, {"spans": 6}, {"overhang_left": 1}, {"loads": [{"span": 2, "P": 40, "at": 2}]}],
)
def test_where_the_coefficients_do_not_hold_the_beam_is_analysed(inputs):
    report = beam(**{"spans": [6, 6], "w": 30, "method": "coefficients"} | inputs)
    assert report.results["method"] == "analysis"
    assert "analysed instead" in report.to_dict()["warnings"][0]
    assert inspection.worst_ratio(plans_of(report)) <= 1.001


def test_an_overhang_with_a_point_load():
    results = beam(spans=[6], w=10, overhang_left=2, loads=[{"span": 0, "P": 30, "at": 0}]).results
    assert results["M_supports"] == pytest.approx([10 * 2 + 30 * 2, 0])


def level_runs(drawn, side):
    bars = [bar for bar in drawn.detail.steel.bars if bar.kind == "main" and len(bar.points) == 2]
    return sorted(sorted(p.real for p in bar.points) for bar in bars if bar.points[0].imag * side > 0)


def test_empirical_curtailment():
    clear = 5750
    assert level_runs(plans("notes"), 1)[0] == pytest.approx([5875 - clear / 3, 6125 + clear / 3], abs=26)
    # Towards a simple end support the moments ask for more than the rule.
    near_the_end, near_the_inner = level_runs(plans("notes"), -1)[0]
    assert near_the_end <= 125 + 0.1 * clear
    assert near_the_inner == pytest.approx(5875 - 0.15 * clear, abs=26)


def test_a_rule_that_would_stop_bars_too_soon_gives_way_to_the_moments():
    report = beam(spans=[6, 6, 6], w=30, top_inner=0.05, top_end=0.05, bottom_inner=0.4, bottom_end=0.4)
    assert report.status == "ok"
    assert inspection.worst_ratio(plans_of(report)) <= 1.001


def test_top_bars_run_through_a_short_span_that_hogs():
    middle = inspection.layers_at(plans("unequal"), list(plans("unequal").design.result.bodies)[1], 2000)
    assert (
        plans("unequal").design.analysis.diagrams[list(plans("unequal").detail.zones)[1]].at([2000])[2, 0] < 0
    )
    assert max(middle)[1] > 400


def test_a_shallow_beam_is_inadequate_with_a_depth_that_works():
    report = beam(spans=[7, 7], w=60, t=400)
    assert (report.status, report.results["t"]) == ("inadequate", 400)
    assert beam(spans=[7, 7], w=60, t=report.results["t_works"]).status == "ok"


@pytest.mark.parametrize(
    "spans", ["6,4.5,6", "6, 4.5, 6", "6 4,5 6", "٦ ٤٫٥ ٦", "6+4.5+6", "6; 4,5; 6", "[6,4.5,6]"]
)
def test_spans_as_people_type_them(spans):
    assert beam(spans=spans, w=20).given[0].value == "6 + 4.5 + 6\u00a0m"


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"spans": []}, "spans"),
        ({"spans": [6, -6]}, "spans"),
        ({"spans": "6 six"}, "spans"),
        ({"spans": [6] * 21}, "spans"),
        ({"spans": {"a": 6}}, "spans"),
        ({"w": None}, "w"),
        ({"w": 0}, "w"),
        ({"w_live": 5}, "w"),
        ({"loads": [{"span": 3, "P": 1, "at": 1}]}, "loads"),
        ({"loads": [{"span": 1, "P": 1, "at": 7}]}, "loads"),
        ({"overhang_left": 0.1}, "overhang_left"),
    ],
)
def test_bad_input(inputs, field):
    with pytest.raises(InputError) as caught:
        beam(**{"spans": [6, 6], "w": 20} | inputs)
    assert caught.value.field == field
