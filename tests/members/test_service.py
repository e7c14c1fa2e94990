"""Anchorage, deflection and cracking. Expected values are closed forms, worked here by hand."""

import math

import numpy as np
import pytest

from ecpcore import InputError, design
from ecpcore.mechanics.cracked import cracked_stresses
from ecpcore.rules.deflection import SPAN_DEFLECTIONS, SPAN_MOMENTS
from ecpcore.rules.slabs import PATTERNED

GRADES = {"fcu": 25, "fy": 360}
BEAM = {"b": 250, "t": 600, "bars_bottom": "4T18", **GRADES}
AREA, D, N = 4 * math.pi * 81, 600 - 25 - 8 - 9, 200 / 22
AXIS = (math.sqrt((N * AREA) ** 2 + 2 * 250 * N * AREA * D) - N * AREA) / 250
CRACKED, GROSS, MCR = 250 * AXIS**3 / 3 + N * AREA * (D - AXIS) ** 2, 4.5e9, 45e6


def results(case, edition="2018", **inputs):
    return design(case, inputs, edition=edition).results


def inertia(moment):
    share = min(MCR / moment, 1) ** 3
    return share * GROSS + (1 - share) * CRACKED


@pytest.mark.parametrize(("more", "factor"), [({}, 1), ({"top": "yes"}, 1.3)])
def test_anchorage_by_bond(more, factor):
    length = factor * 0.75 * 16 * 360 / 1.15 / (4 * 0.3 * math.sqrt(25 / 1.5))
    found = results("anchorage", bar_dia=16, **GRADES, **more)
    assert (found["Ld"], found["lap"], found["Ld_compression"]) == pytest.approx((length, 1.3 * length, 640))


def test_a_hook_never_goes_under_forty_diameters_nor_the_course_under_sixty():
    assert results("anchorage", bar_dia=16, hook="yes", **GRADES)["Ld"] == 640
    assert results("anchorage", "2001", bar_dia=16, **GRADES)["Ld"] == 960


def test_a_heavy_bar_is_not_lapped():
    assert design("anchorage", {"bar_dia": 32, **GRADES}).verdict == "caution"


def test_simple_span():
    def sag(load):
        return 5 * load * 6000**4 / (384 * 22000 * inertia(load * 6000**2 / 8))

    found = results("deflection", span=6, w_dead=15, w_live=8, **BEAM)
    expected = 45, sag(23), sag(23) + 2 * sag(15), 24
    assert tuple(found[name] for name in ("Mcr", "immediate", "total", "limit")) == pytest.approx(expected)
    stored = results("deflection", span=6, w_dead=15, w_live=8, sustained=100, **BEAM)
    assert stored["total"] == pytest.approx(3 * sag(23))


def test_a_cantilever_hangs_on_its_top_bars():
    inputs = {"span": 3, "support": "cantilever", "w_dead": 15, "w_live": 0, **BEAM}
    with pytest.raises(InputError, match=r"^bars_top"):
        design("deflection", inputs)
    found = results("deflection", **inputs | {"bars_top": "4T18", "bars_bottom": None})
    assert (found["immediate"], found["limit"]) == pytest.approx(
        (15 * 3000**4 / (8 * 22000 * inertia(67.5e6)), 3000 / 450)
    )


def test_steel_that_yields_is_no_ok_however_small_the_deflection():
    report = design("deflection", {"span": 2, "w_dead": 120, "w_live": 0, **BEAM, "bars_bottom": "2T10"})
    assert report.results["total"] < report.results["limit"]
    assert report.status == "inadequate"


def equal_spans(loads):
    """By the three-moment equation: each span's greatest moment and 384 δ, and the greatest hogging."""
    count, x = len(loads), np.linspace(0, 1, 201)
    matrix = 4 * np.eye(count - 1) + np.eye(count - 1, k=1) + np.eye(count - 1, k=-1)
    ends = [0, *np.linalg.solve(matrix, -(loads[:-1] + loads[1:]) / 4), 0]
    spans = list(zip(loads, ends, ends[1:], strict=False))
    moments = [max(w * x * (1 - x) / 2 + a * (1 - x) + b * x) for w, a, b in spans]
    sags = [
        max(16 * w * (x - 2 * x**3 + x**4) + 64 * x * (1 - x) * (a * (2 - x) + b * (1 + x)))
        for w, a, b in spans
    ]
    return moments, sags, -min(ends)


@pytest.mark.parametrize(("support", "count", "span"), [("end", 3, 0), ("interior", 5, 2)])
def test_continuous_factors(support, count, span):
    dead, live = equal_spans(np.ones(count)), equal_spans(np.array([1.0, 0, 1, 0, 1][:count]))
    assert SPAN_MOMENTS.value[support] == pytest.approx((dead[0][span], live[0][span]), rel=0.005)
    assert SPAN_DEFLECTIONS.value[support] == pytest.approx((dead[1][span], live[1][span]), rel=0.01)


def test_support_factors():
    assert PATTERNED.value == pytest.approx(
        (equal_spans(np.ones(4))[2], equal_spans(np.array([1.0, 1, 0, 1]))[2]), rel=0.002
    )


def width(stress, at_cracking, k2, bar, ratio):
    return 1.7 * (50 + 0.25 * 0.8 * k2 * bar / ratio) * stress / 2e5 * (1 - 0.4 * (at_cracking / stress) ** 2)


def test_crack_width_in_bending():
    stress = 110e6 / (AREA * (D - AXIS / 3))
    found = results("cracking", M=110, **BEAM)
    assert (found["fs"], found["wk"]) == pytest.approx(
        (stress, width(stress, stress * 45 / 110, 0.5, 18, AREA / (250 * 105)))
    )
    upside_down = results("cracking", M=-110, **BEAM | {"bars_top": "4T18", "bars_bottom": None})
    assert upside_down["wk"] == pytest.approx(found["wk"])
    assert (
        results("cracking", M=110, N=-50, **BEAM)["wk"]
        > found["wk"]
        > results("cracking", M=110, N=50, **BEAM)["wk"]
    )


def test_crack_width_of_a_tie():
    found = results("cracking", M=0, N=-500, bars_top="4T18", exposure=3, **BEAM)
    expected = width(5e5 / (2 * AREA), 4.5e5 / (2 * AREA), 1, 18, AREA / (250 * 105))
    assert (found["wk"], found["wk_max"]) == pytest.approx((expected, 0.15))


def test_a_face_that_cracks_needs_bars():
    assert design("cracking", {"M": 0, "N": -500, **BEAM}).status == "inadequate"


@pytest.mark.parametrize(("force", "moment"), [(4e5, 1e8), (-2e5, 1e8), (-5e5, -1e7), (2e6, 1e7), (0, -5e7)])
def test_cracked_stresses_balance_the_load_on_thin_slices(force, moment):
    bars, y = [(-250, 1000), (250, 400)], np.arange(-299.95, 300, 0.1)
    found = cracked_stresses(250, 600, bars, 9, force, moment)
    concrete = np.maximum(found.at(y), 0) * 25
    steel = [(9 * found.at(at) - max(found.at(at), 0)) * area for at, area in bars]
    assert concrete.sum() + sum(steel) == pytest.approx(force, abs=5)
    assert concrete @ y + 250 * (steel[1] - steel[0]) == pytest.approx(moment, rel=1e-4)
