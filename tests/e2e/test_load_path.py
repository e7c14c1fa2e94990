"""One load goes from a slab to the soil by taps alone. Expected values: statics, written out."""

import pytest

from ecpcore.words import Voice
from page.links import address

PANEL = {"short": 4, "long": 5, "finish": 1.5, "live": 2, "t": 140, "fcu": 25, "fy": 360}
# Half of the long edge beam's trapezoid, in m².
AREA = 3


def follow(app, text, case):
    app.page.locator(".answer a", has_text=text).click()
    app.page.wait_for_selector(f".case[data-case={case}] .answer")
    assert app.settle(figures=False) == "done"


def typed(app, name):
    return float(app.field(name).input_value())


def reach_the_beam(app):
    """Returns its dead and its live reaction."""
    assert app.open(address("slab", PANEL, Voice()), figures=False) == "done"
    follow(app, "long edge beam", "continuous-beam")
    return (25 * 0.14 + 1.5) * AREA + 25 * 0.25 * app.result("t") / 1000 * 2.5, 2 * AREA


def test_a_slab_s_load_reaches_the_soil_through_a_column(app):
    dead, live = reach_the_beam(app)
    follow(app, "A column under", "axial")
    follow(app, "Its footing", "footing")
    assert [typed(app, "P_dead"), typed(app, "P_live")] == pytest.approx([dead, live], abs=0.01)
    area = app.result("L") * app.result("B") / 1e6
    assert app.result("q_soil") * area == pytest.approx(dead + live, abs=0.01)


def test_a_slab_s_load_reaches_the_soil_through_a_frame(app):
    dead, live = reach_the_beam(app)
    follow(app, "on a trial frame", "frame")
    assert typed(app, "P_dead") == pytest.approx(dead, abs=0.01)
    app.type(self_weight="no", W=5)
    follow(app, "The footing at A", "footing")
    assert [typed(app, "P_dead"), typed(app, "P_live")] == pytest.approx([1.5 * dead, 1.5 * live], abs=0.01)
    assert "0.9 D + W" in app.field("other_cases").input_value()


def test_a_roof_s_loads_survive_the_change_to_tables(app):
    roof = {"roof": "inaccessible", "roof_finish": 1.5, "ts": 100, "spacing": 5, "town": "cairo"}
    portal = {"template": "pitched", "span": 12, "height": 5, "self_weight": "yes", "analysis_only": "yes"}
    assert app.open(address("frame", portal | roof, Voice())) == "done"
    moment = app.result("M_abs_max")
    app.page.click("#to-tables")
    app.page.wait_for_function("() => document.querySelector('[name=loads]').value.includes('RL')")
    app.page.wait_for_selector("[data-result=roof_dead]", state="detached")
    assert app.settle() == "done"
    assert app.result("M_abs_max") == pytest.approx(moment, rel=1e-4)
    assert not app.field("roof_finish").is_visible()
