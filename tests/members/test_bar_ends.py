"""Laps and hooks in slabs and footings. Expected values are the members' own sizes, and a hook's geometry."""

import csv
import math

import pytest

from ecpcore import design
from ecpcore.words import msg

PANEL = {"short": 3, "finish": 1.5, "live": 2, "t": 140, "fcu": 25}
BASE = {"P": 900, "c1": 500, "c2": 300, "q_allow": 200, "L": 2400, "B": 2200, "t": 600, "starters": "8T16"}


def verdicts_in_csv(report):
    file = next(one for one in report.downloads if one.filename == "bar-schedule.csv")
    _, *rows = csv.reader(file.build().decode().splitlines())
    return {row[-1] for row in rows}


@pytest.mark.parametrize("fy", [240, 360])
@pytest.mark.parametrize("long", [11.7, 14, 30])
def test_a_long_panel_s_bars_are_lapped_within_stock(long, fy):
    marks = design("slab", PANEL | {"long": long, "fy": fy}).results["schedule"]
    assert max(mark["length"] for mark in marks) <= 12
    along = [mark for mark in marks if mark["kind"] == "bottom"][1:]
    lines = min(mark["number"] for mark in along)
    pieces = sum(mark["number"] for mark in along) / lines
    reach = sum(mark["number"] * max(mark["outside"]) for mark in along) / lines
    # From cover to cover of supports 250 wide. Under 2001 a lap is at least 60 φ.
    lapped = reach - (1000 * long + 210)
    assert 60 <= lapped / (pieces - 1) / along[0]["diameter"] < 75 if pieces > 1 else lapped == 0
    assert (pieces == 1) == ((long, fy) == (11.7, 360))


def test_a_plain_slab_bar_is_cut_for_its_hooks_and_keeps_its_cover():
    bottom, *_ = design("slab", PANEL | {"long": 4, "fy": 240}).results["schedule"]
    bar = bottom["diameter"]
    assert max(bottom["outside"]) == 3210
    # Each end: a half turn at 2.5 φ and a tail of 4 φ, in place of the last 3 φ.
    assert 1000 * bottom["length"] == pytest.approx(3210 + 2 * (2.5 * math.pi + 4 - 3) * bar, abs=10)


@pytest.mark.parametrize(
    ("case", "inputs"),
    [
        ("slab", PANEL | {"long": 4, "ends_short": 1}),
        ("slab", PANEL | {"long": 4, "carried_by": "walls", "t": 110}),
        ("slab", PANEL | {"kind": "cantilever", "short": 1.2, "t": 180}),
        ("footing", BASE | {"fcu": 25}),
    ],
)
def test_every_plain_bar_has_two_hooks_and_no_ribbed_one_has_any(case, inputs):
    plain, ribbed = (design(case, inputs | {"fy": fy}) for fy in (240, 360))
    assert plain.to_text().count("both ends hooked") == len(plain.results["schedule"]) > 1
    assert "hooked" not in ribbed.to_text()


def test_a_footing_s_bar_past_stock_is_amber_in_its_csv_too():
    report = design("footing", BASE | {"fcu": 25, "fy": 360, "L": 10000, "t": 1400})
    assert (report.verdict, [one.key for one in report.breaches]) == ("caution", ["footing.past_stock"])
    assert verdicts_in_csv(report) == {report.voice.say(msg("status.caution"))}


def test_an_inadequate_slab_s_csv_says_so():
    report = design("slab", PANEL | {"short": 4.5, "long": 14, "t": 120, "fy": 360})
    assert verdicts_in_csv(report) == {report.voice.say(msg("block.inadequate"))}
