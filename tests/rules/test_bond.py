"""Expected values are Eq 4-66 worked by hand, and Table 4-9 of the 2025 edition where it is named."""

import pytest

from ecpcore.rules import bond
from ecpcore.rules.book import Edition
from ecpcore.rules.materials import Materials


def in_diameters(fcu, fy, edition="2018", bar=20):
    """Anchorage of a bottom and of a top bar, then their laps."""
    materials = Materials(fcu, fy, Edition(edition))
    lengths = (
        length(materials, bar, is_top=top) for length in (bond.anchorage, bond.lap) for top in (False, True)
    )
    return [length.value / bar for length in lengths]


@pytest.mark.parametrize(
    ("fy", "expected"), [(360, [48, 62, 62, 81]), (420, [56, 73, 73, 94.5]), (500, [66.6, 86.5, 86.5, 112.5])]
)
def test_the_formula(fy, expected):
    assert in_diameters(25, fy) == pytest.approx(expected, abs=0.5)


def test_the_course_keeps_its_60_diameters_where_they_are_longer():
    assert in_diameters(25, 360, "2001") == pytest.approx([60, 62, 62, 81], abs=0.5)
    assert in_diameters(45, 360, "2001") == pytest.approx([60, 60, 60, 60], abs=0.5)


@pytest.mark.parametrize(("fcu", "tabled"), [(20, 60), (25, 55), (30, 50), (35, 45), (40, 42), (45, 40)])
def test_it_is_never_shorter_than_table_4_9_and_within_its_rounding(fcu, tabled):
    assert tabled <= in_diameters(fcu, 420)[0] < tabled + 5


def test_the_least_lengths():
    assert in_diameters(60, 360)[0] == 40
    assert in_diameters(40, 240)[0] == 35
    assert bond.anchorage(Materials(40, 240, Edition("2018")), 8, is_top=False).value == 400
    assert bond.anchorage(Materials(60, 360, Edition("2018")), 6, is_top=False).value == 300


def test_hooks_and_compression():
    materials, straight = (
        Materials(20, 500, Edition("2020")),
        0.75 * 20 * 500 / 1.15 / (1.2 * (20 / 1.5) ** 0.5),
    )
    assert bond.anchorage(materials, 20, is_top=False, is_hooked=True).value == pytest.approx(0.75 * straight)
    assert bond.compression_anchorage(materials, 20).value == pytest.approx(straight * 0.5 / 0.75)


def test_a_bar_is_a_top_bar_with_over_300_below_it():
    assert [bond.is_top_bar(below) for below in (300, 301)] == [False, True]


@pytest.mark.parametrize(
    ("fy", "bar", "inside"), [(240, 8, 32), (240, 28, 112), (360, 25, 150), (420, 28, 224)]
)
def test_bend_diameters(fy, bar, inside):
    assert bond.bend_diameter(fy, bar) == inside
