"""The site check. Expected values are closed forms, or the same section described another way."""

import math

import pytest

from ecpcore import InputError, design
from tests.support.sections import SECTIONS

BOX = SECTIONS["rectangle"]["outline"]


def check(**inputs):
    return design("capacity", {"N": 800, "Mx": 100, "fcu": 25, "fy": 360, **inputs})


@pytest.mark.parametrize(
    "bars", ["8φ16", "8Φ16", "8T16", "8#16", " 8 Ø 16 ", "٨Ø١٦", "8y16", "8 16", "4Ø16 + 4ø16", "8 فاي 16"]
)
def test_bars_as_people_write_them(bars):
    assert check(b=300, t=600, bars=bars).section == check(b=300, t=600, bars="8Ø16").section


@pytest.mark.parametrize("bars", ["816", "8Ø17", "Ø16", "0Ø16", "7Ø16", "2000Ø16", "400Ø32", "8Ø16+"])
def test_bars_that_are_unclear_or_cannot_go_in(bars):
    with pytest.raises(InputError, match=r"^bars: "):
        check(b=300, t=600, bars=bars)


def test_the_largest_bars_take_the_corners():
    bars = check(b=300, t=600, bars="2Ø16+4Ø18").section["bars"]
    assert sorted((abs(x), abs(y), d) for x, y, d in bars) == [(108, 258, 18)] * 4 + [(109, 0, 16)] * 2


def test_axial_and_moment_capacities():
    found = check(b=300, t=600, bars="8Ø16").results
    assert found["Pu_max"] == pytest.approx((0.35 * 25 * 180_000 + 0.67 * 360 * 8 * math.pi * 64) / 1e3)
    assert check(b=300, t=600, bars="8Ø16", Mx=found["M_capacity"]).results["utilisation"] == pytest.approx(
        1, abs=1e-5
    )


def test_a_detailing_breach_warns_and_leaves_the_verdict():
    report = check(b=400, t=900, bars="4Ø10")
    warnings = " ".join(report.to_dict()["warnings"])
    assert report.status == "ok"
    assert all(part in warnings for part in ("minimum", "Least bar", "spacing"))


def test_a_polygon_may_be_clockwise_closed_and_off_centre():
    bars = [[x + 500, y - 40, d] for x, y, d in SECTIONS["unequal"]["bars"]]
    moved = {"outline": [[x + 500, y - 40] for x, y in [*BOX, BOX[0]]][::-1], "bars": bars}
    assert check(section=moved).results == pytest.approx(check(section=SECTIONS["unequal"]).results)


def test_a_free_ell_is_weaker_than_one_held_by_its_slab():
    beam = {"shape": "L", "b": 250, "t": 600, "B": 900, "ts": 120, "bars_bottom": "6Ø22", "N": 0}
    assert check(**beam).results["M_capacity"] < 0.95 * check(**beam, restrained=True).results["M_capacity"]


def test_the_largest_polygon():
    star = [[(3000 + 200 * (i % 2)) * f(i * math.pi / 100) for f in (math.cos, math.sin)] for i in range(200)]
    bars = [
        [(2000 + 200 * (i % 4)) * f(i * math.pi / 500) for f in (math.cos, math.sin)] + [25]
        for i in range(1000)
    ]
    assert check(section={"outline": star, "bars": bars}, My=50).status == "ok"


@pytest.mark.parametrize(
    ("section", "cause"),
    [
        ({"outline": [[0, 0], [300, 600], [300, 0], [0, 500]], "bars": [[20, 300, 12]]}, "crosses"),
        ({"outline": [[0, 0], [400, 0], [400, 400], [200, 0], [0, 400]], "bars": [[50, 50, 12]]}, "crosses"),
        ({"outline": [[0, 0], [100, 100], [300, 300]], "bars": [[50, 50, 12]]}, "no area"),
        ({"outline": BOX, "bars": [[0, 0, 12], [200, 0, 12]]}, "Bar 2 is outside"),
        ({"outline": BOX, "bars": [[145, 0, 20]]}, "Bar 1 is outside"),
        ({"outline": SECTIONS["ell"]["outline"], "bars": [[500, 500, 12]]}, "outside"),
        ({"outline": BOX, "bars": []}, "1 to 1000"),
        ({"outline": BOX, "bars": [[0, 0, 12]] * 1001}, "1 to 1000"),
        ({"outline": [[i, i * i] for i in range(201)], "bars": [[0, 0, 12]]}, "3 to 200"),
        ({"outline": BOX, "bars": [[0, 0]]}, "bar 1"),
        ({"outline": BOX, "bars": [[0, math.nan, 12]]}, "not a number"),
        ({"outline": BOX, "bars": [[0, 0, 12]], "holes": []}, "holes"),
        ("[1, 2", "JSON"),
        ("[1, 2]", "outline and bars"),
    ],
)
def test_a_bad_polygon_says_why(section, cause):
    with pytest.raises(InputError, match=f"^section: .*{cause}"):
        check(section=section)
