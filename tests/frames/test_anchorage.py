"""Anchorage, laps and the section rules in frames. Expected values are the code's rules, worked by hand."""

import math
from dataclasses import replace
from functools import cache

import pytest

from ecpcore import design
from ecpcore.drawing.plane import part_of
from ecpcore.frames.sheet.detailing import plans_of
from tests.frames import inspection
from tests.frames.designs import plans, portal, report_of
from tests.frames.shapes import frame
from tests.frames.test_detailing import assert_sound

EDITIONS = ["2001", "2018", "2020"]


@cache
def strong_steel(edition):
    inputs = portal(fy=500, span=16, height=6, w=None, w_dead=28, w_live=6, ts=120, spacing=6)
    return design("frame", inputs | {"self_weight": "yes"}, edition=edition)


def beam(edition, **inputs):
    return design("continuous-beam", {"spans": 6, "b": 300, "fcu": 25, "fy": 360} | inputs, edition=edition)


def in_diameters(report):
    rows = report.results["anchorage"]
    return {(row["place"], row["Ld"] / row["diameter"], row["lap"] / row["diameter"]) for row in rows}


def with_bars(drawn, change):
    steel = replace(drawn.detail.steel, bars=[change(bar) for bar in drawn.detail.steel.bars])
    return replace(drawn, detail=replace(drawn.detail, steel=steel))


@pytest.mark.parametrize("edition", EDITIONS)
def test_grade_500_takes_67_diameters_and_87_in_a_top_bar(edition):
    report = strong_steel(edition)
    assert in_diameters(report) == {("other", 67, 87), ("top", 87, 113)}
    assert inspection.short_anchorages(plans_of(report)) == []
    assert_sound(plans_of(report))


@pytest.mark.parametrize(("edition", "least"), [("2001", 60), ("2018", 48), ("2020", 48)])
def test_the_course_length_holds_only_under_2001(edition, least):
    report = beam(edition, spans=[6, 6], w=40)
    assert in_diameters(report) == {("other", least, 63), ("top", 63, 81)}
    assert all(row["bend"] == 6 * row["diameter"] for row in report.results["anchorage"])
    assert report.verdict == "ok"
    assert_sound(plans_of(report))


def test_the_inspection_notices_short_laps_and_anchorages():
    def trimmed(bar):
        return replace(bar, points=tuple(part_of(bar.points, 150, bar.length - 150)))

    drawn = with_bars(plans("fixed"), trimmed)
    assert {kind for kind, *_ in inspection.short_laps(drawn)} == {"piece", "starter", "hanger"}
    assert inspection.short_anchorages(drawn)


def test_a_bar_is_a_top_bar_by_the_concrete_of_its_own_pour():
    drawn = plans("fixed")
    half, pours = report_of("fixed").results["t_girder"] / 2, drawn.detail.concrete.pours
    soffit = 5000 - half
    over_the_column = [[complex(x, soffit + above) for x in (-100, 900)] for above in (45, 299, 301)]
    assert [pours.is_top(path) for path in over_the_column] == [False, False, True]
    assert not pours.is_top([1000j, 5100j])
    assert pours.is_top([1000j, 5100j, 200 + 5100j])


def test_a_column_too_short_for_a_lap_is_cast_with_its_footing():
    inputs = frame({"A": [0, 0], "B": [0, 1.3]}, "AB", {"A": "fixed"}, [{"node": "B", "Fx": 100}])
    drawn = plans_of(design("frame", inputs | {"bar_dia": 25}))
    assert "starter" not in {bar.kind for bar in drawn.detail.steel.bars}
    assert inspection.short_anchorages(drawn) == []


def test_a_tie_longer_than_stock_has_couplers():
    def tie(length):
        inputs = frame(
            {"A": [0, 0], "B": [length, 0]}, "AB", {"A": "hinged", "B": "roller"}, [{"node": "B", "Fx": 300}]
        )
        return design("frame", inputs)

    bars = plans_of(tie(13)).detail.steel.bars
    assert tie(13).results["couplers"] == sum(bar.count for bar in bars) / 2
    assert not any(any(bar.laps) for bar in bars)
    assert "couplers" not in tie(6).results


@pytest.mark.parametrize(
    ("edition", "slab", "has_them"),
    [("2001", 80, False), ("2018", 80, True), ("2020", 80, True), ("2018", 120, False)],
)
def test_side_bars_start_600_below_the_slab(edition, slab, has_them):
    bars = plans_of(beam(edition, w=30, t=700, ts=slab, spacing=3)).detail.steel.bars
    assert any(bar.kind == "side" for bar in bars) == has_them


@pytest.mark.parametrize(("edition", "reaches"), [("2001", False), ("2018", True), ("2020", True)])
def test_side_bars_are_8_percent_of_the_tension_steel(edition, reaches):
    report = beam(edition, spans=8, w=200, b=450, t=1000, fcu=35)
    sides = sum(bar.area for bar in plans_of(report).detail.steel.bars if bar.kind == "side")
    assert (sides >= 0.08 * report.results["As_provided"]) == reaches


@pytest.mark.parametrize("edition", EDITIONS)
def test_stirrups_hold_compression_steel_at_15_diameters(edition):
    drawn = plans_of(beam(edition, spans=8, w=30, b=380, t=500, fcu=20, bar_dia=12, fy=420))
    (cut,) = drawn.cuts
    assert cut.section.sheet.designed.opposite_steel > 0
    assert 1000 / cut.run.zone.per_metre <= 15 * min(bar.diameter for bar in cut.faces[1])


@pytest.mark.parametrize("edition", ["2018", "2020"])
def test_ties_have_their_volume_and_rows_their_gap(edition):
    drawn = plans_of(strong_steel(edition))
    for cut in drawn.cuts:
        bars = cut.layout.bars
        gaps = [math.dist(a[:2], b[:2]) - (a.diameter + b.diameter) / 2 for a in bars for b in bars if a != b]
        assert min(gaps) >= 1.5 * 20 - 1e-6
    for run in (run for run in drawn.runs if not run.body.element.is_beam):
        length = sum(mark.length for mark in drawn.schedule.of_run[run])
        volume = run.zone.per_metre * length * math.pi * run.zone.diameter**2 / 4
        assert volume >= 0.0025 * 1000 * run.body.element.b * sum(run.body.depths) / 2
