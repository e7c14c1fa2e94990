"""A load goes from a slab to its beam, and from a column to its footing, by one tap each."""

import pytest

from ecpcore.words import Voice
from page.links import address

GRADES = {"fcu": 25, "fy": 360}


def follow(app, text):
    app.page.locator(".answer a", has_text=text).click()
    app.page.wait_for_selector(".case:not([data-case=slab], [data-case=axial]) .answer")
    app.settle()


def test_a_slab_s_load_reaches_its_beam(app):
    panel = {"short": 4, "long": 5, "finish": 1.5, "live": 2, "t": 140, **GRADES}
    assert app.open(address("slab", panel, Voice())) == "done"
    follow(app, "long edge beam")
    # Half the trapezoid, 10.2 × 2 × 0.6 × 2.5, and half the beam's own factored weight.
    own = 1.4 * 25 * 0.25 * app.result("t") / 1000 * 2.5
    assert 30.6 < app.result("Q_max") <= 30.6 + own + 0.01


def test_a_column_s_load_reaches_the_soil(app):
    assert app.open(address("axial", {"P_dead": 900, "P_live": 400, **GRADES}, Voice())) == "done"
    follow(app, "Its footing")
    app.type(q_allow=200)
    app.settle()
    assert app.result("q_soil") == pytest.approx(1300e6 / (app.result("L") * app.result("B")))
    assert 180 < app.result("q_soil") <= 200
