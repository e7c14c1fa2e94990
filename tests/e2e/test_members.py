"""A load goes from a slab to its beam, and from a column to its footing, by one tap each."""

import pytest
from playwright.sync_api import expect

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


def test_a_footing_s_other_cases_are_edited_as_rows(phone):
    cases = '[{"name":"D+W","P":500,"M":60},{"Pu":700,"Mu":90}]'
    base = {"P": 450, "c1": 500, "c2": 300, "q_allow": 300, "L": 2000, "B": 2000, "t": 500, **GRADES}
    assert phone.open(address("footing", base | {"other_cases": cases}, Voice())) == "done"
    phone.page.get_by_text("More options").click()
    rows = phone.page.locator("[data-table=other_cases] li")
    expect(rows.locator("[data-cell=kind] :checked")).to_have_text(["Working", "Ultimate"])
    rows.last.locator("[data-cell=Pu]").fill("1000")
    phone.settle()
    assert phone.result("pressure") == pytest.approx(1000 / 4 + 90 / (2 * 2**2 / 6))


def test_a_phone_folds_a_slab_s_repeated_steps_and_prints_them_all(phone):
    phone.open("#/slab")
    folded = phone.page.locator(".folded")
    expect(folded.first).to_be_hidden()
    phone.page.locator(".repeats summary").first.click()
    expect(folded.first).to_be_visible()
    phone.page.emulate_media(media="print")
    is_printed = folded.last.is_visible()
    phone.page.emulate_media(media="screen")
    assert is_printed


@pytest.mark.parametrize("case", ["anchorage", "footing", "spiral"])
def test_no_formula_is_wider_than_a_phone(phone, case):
    phone.open(f"#/{case}")
    assert (
        phone.page.eval_on_selector_all(
            ".working", "rows => Math.max(...rows.map(row => row.scrollWidth - row.clientWidth))"
        )
        <= 1
    )
