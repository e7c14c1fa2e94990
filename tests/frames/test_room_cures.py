"""What Qitaa mends by itself so that a frame can be built, and the cure that it names when it may not."""

import pytest

from ecpcore import design
from ecpcore.frames.sheet.detailing import plans_of
from ecpcore.report.items import Link
from tests.frames import fit
from tests.frames.test_building import keys
from tests.frames.test_detailing import assert_sound

pytestmark = pytest.mark.slow

PORTAL = {"height": 6, "w_live": 10, "fcu": 30, "self_weight": "yes"}
CROWDED = {"template": "multi-bay", "span": 12, "height": 5, "w": 40, "t_girder": 1000, "t_column": 1000}
CROWDED |= {"fcu": 25, "fy": 500, "clear_cover": 75, "bar_dia": 25}


def test_a_hangers_own_lap_keeps_clear_of_the_main_bars():
    inputs = PORTAL | {"template": "fixed", "span": 18, "w_dead": 35, "fy": 420, "b": 350}
    report = design("frame", inputs, edition="2018")
    own = plans_of(report)
    assert any(bar.kind == "hanger" and bar.piece for bar in own.detail.steel.bars)
    assert report.verdict == "ok"
    assert fit.tight_places(own) == []
    assert_sound(own)


def test_a_sized_member_gets_bars_that_may_be_lapped():
    inputs = PORTAL | {"template": "pitched", "span": 18, "w_dead": 25, "fy": 350, "b": 250}
    report = design("frame", inputs, edition="2018")
    assert report.verdict == "ok"
    assert max(bar.diameter for bar in plans_of(report).detail.steel.bars) <= 28
    assert_sound(plans_of(report))


@pytest.mark.parametrize(("edition", "is_too_thick"), [("2018", True), ("2020", False)])
def test_the_thickest_lapped_bar_is_the_editions(edition, is_too_thick):
    inputs = {"spans": 14, "w": 20, "b": 350, "t": 1200, "fcu": 25, "fy": 420, "bar_dia": 32}
    assert ("thick_laps" in keys(design("continuous-beam", inputs, edition=edition).breaches)) == is_too_thick


class TestWidths:
    def test_one_that_was_not_given_is_raised(self):
        report = design("frame", CROWDED, edition="2020")
        assert not report.failures
        assert "widened" in keys(report.warnings)
        assert min(member["b"] for member in report.results["members"].values()) > 350
        assert fit.tight_places(plans_of(report)) == []

    def test_a_given_one_is_kept(self):
        report = design("frame", CROWDED | {"b": 350}, edition="2020", suggest=False)
        assert "room" in keys(report.failures)
        assert {member["b"] for member in report.results["members"].values()} == {350}

    def test_one_that_works_is_named(self):
        inputs = {"spans": [5, 5], "w": 30, "fcu": 25, "fy": 360}
        failures = design("continuous-beam", inputs | {"b": 120}).failures
        (cure,) = (text for text in failures if text.key == "frame.fault.roomy")
        assert not design("continuous-beam", inputs | {"b": cure.args["width"].value}).failures


@pytest.mark.parametrize(
    ("case", "inputs"),
    [
        ("continuous-beam", {"spans": 6, "b": 300, "clear_cover": 50}),
        ("continuous-beam", {"spans": [5, 5], "overhang_left": 1.5, "b": 300, "clear_cover": 70}),
        ("frame", {"template": "fixed", "span": 10, "height": 5, "clear_cover": 75}),
    ],
)
def test_the_ends_of_bars_keep_a_thick_cover(case, inputs):
    report = design(case, inputs | {"w": 30, "fcu": 25, "fy": 360}, suggest=False)
    assert not report.failures


def test_a_zones_own_sheet_opens_with_the_drawn_stirrups():
    report = design("continuous-beam", {"spans": 7, "w": 95, "b": 250, "t": 1000, "fcu": 25, "fy": 360})
    (drawn,) = {run.zone.diameter for run in plans_of(report).runs}
    cells = [cell for item in report.items for row in getattr(item, "rows", ()) for cell in row]
    links = [cell for cell in cells if isinstance(cell, Link) and cell.case == "shear"]
    assert drawn > 8
    assert len(links) > 1
    assert {design("shear", link.inputs).results["stirrup_dia"] for link in links} == {drawn}
