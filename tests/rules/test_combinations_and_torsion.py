"""Expected values: the code's equations multiplied out by hand, and a published torsion spreadsheet."""

import pytest

from ecpcore.report.formula import symbol
from ecpcore.rules import torsion
from ecpcore.rules.combinations import KINDS, ultimate_combinations


def by_equation(*arguments):
    return {one.rule.source_under("2018").clause: one.factors for one in ultimate_combinations(*arguments)}


def test_every_equation_with_its_factors():
    assert by_equation(KINDS, "homes") == {
        "Eq 3-1": {"dead": 1.4, "live": 1.6},
        "Eq 3-4": {"dead": 1.12, "live": 1.28, "wind": 1.28},
        "Eq 3-5": {"dead": 1.12, "live": 0.25, "seismic": 1},
        "Eq 3-6": {"dead": 0.9},
        "Eq 3-8": {"dead": 0.9, "wind": 1.3},
        "Eq 3-9": {"dead": 0.9, "seismic": 1},
    }
    assert [by_equation(KINDS, use)["Eq 3-5"]["live"] for use in ("public", "stores")] == [0.5, 1]


def test_a_lateral_load_that_is_absent_brings_no_combination():
    assert list(by_equation(["dead", "live"])) == ["Eq 3-1", "Eq 3-6"]
    assert [one.lateral for one in ultimate_combinations(["dead", "wind"])] == [None, "wind", None, "wind"]


def test_the_published_torsion_stress():
    """scribd.com/doc/181195531: 300 × 1300 with x1 250 and y1 1250, under 25 kN·m."""
    x1, y1 = (torsion.stirrup_side(symbol("b", side), 20, 10) for side in (300, 1300))
    enclosed, perimeter = x1 * y1, 2 * (x1 + y1)
    area, thickness = torsion.flow_area(enclosed), torsion.wall_thickness(enclosed, perimeter)
    assert (area.value, thickness.value) == pytest.approx((265_625, 104.2), abs=0.05)
    assert torsion.torsion_stress(symbol("M", 25e6), area, thickness).value == pytest.approx(0.45, abs=0.005)
    at_threshold = symbol("M", torsion.negligible_torque(25, enclosed, perimeter).value)
    assert torsion.torsion_stress(at_threshold, area, thickness).value == pytest.approx(
        0.06 * (25 / 1.5) ** 0.5
    )
