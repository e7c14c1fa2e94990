"""Phones, both languages, light and dark, and axe-core."""

import re

import pytest
from playwright.sync_api import expect

from builder.paths import NODE_MODULES
from ecpcore import cases
from page import extras
from tests.e2e.app import COLUMN, PHONE

PAGES = ["", "designs", *cases.NAMES, *extras.NAMES]
# A drawing is one labelled image, and checking each of its thousands of parts takes long.
_AXE = """async () => {
    const { violations } = await axe.run({exclude: ["svg > *", "math > *"]}, {resultTypes: ["violations"]});
    const grave = violations.filter(fault => ["serious", "critical"].includes(fault.impact));
    return grave.map(fault => `${fault.id}: ${fault.nodes[0].html.slice(0, 200)}`);
}"""


def grave_faults(app):
    if not app.page.evaluate("'axe' in window"):
        app.page.evaluate((NODE_MODULES / "axe-core/axe.min.js").read_text("utf-8"))
    return app.page.evaluate(_AXE)


def unfold(app):
    app.page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")


@pytest.mark.parametrize(("lang", "scheme"), [("en", "light"), ("ar", "dark")])
@pytest.mark.parametrize("name", PAGES)
def test_every_page_fits_a_phone_and_passes_axe(phone, name, lang, scheme):
    phone.page.emulate_media(color_scheme=scheme)
    assert phone.open(f"#/{name}?lang={lang}") == "done"
    unfold(phone)
    assert phone.sideways_scroll() == 0
    assert grave_faults(phone) == []


@pytest.mark.parametrize(("lang", "scheme"), [("en", "dark"), ("ar", "light")])
def test_errors_exercises_and_dialogs_do_too(phone, lang, scheme):
    phone.page.emulate_media(color_scheme=scheme)
    for extra in (f"t={'9' * 50}&{'x' * 40}=1", "exercise=1", "t=300"):
        phone.open(f"{COLUMN}&{extra}&lang={lang}")
        assert (phone.sideways_scroll(), grave_faults(phone)) == (0, [])
    phone.shared_link()
    assert grave_faults(phone) == []


def test_the_site_check_takes_one_tap_and_five_numbers(new_profile):
    app = new_profile(viewport=PHONE, has_touch=True, is_mobile=True)
    app.open("#/")
    app.page.get_by_role("link", name="Check a section").tap()
    app.field("b").tap()
    for value in ("250", "500", "6#16", "2600", "40"):
        app.page.keyboard.type(value)
        app.page.keyboard.press("Enter")
    assert app.settle(figures=False) == "done"
    assert "b=250&t=500&bars=6%2316&N=2600&Mx=40&" in app.fragment
    # 0.35 × 25 × 250 × 500 + 0.67 × 360 × 1206 is 1385 kN, far under the load.
    expect(app.page.locator("#brief")).to_contain_text("Inadequate")
    expect(app.page.locator("#brief")).to_be_in_viewport(ratio=1)


def test_the_answer_stays_in_view_and_a_minus_needs_no_key(phone):
    phone.open(COLUMN)
    phone.page.locator('[data-field="M"] .sign').click()
    expect(phone.field("M")).to_have_value("-300")
    expect(phone.field("M")).to_have_attribute("inputmode", "decimal")
    unfold(phone)
    phone.field("height").scroll_into_view_if_needed()
    phone.type(t=1100)
    phone.field("height").focus()
    expect(phone.page.locator("#brief")).to_contain_text("300 × 1100")
    expect(phone.page.locator("#brief")).to_be_in_viewport(ratio=1)


def test_arabic_is_right_to_left_with_formulas_left_to_right_in_the_bundled_fonts(app):
    app.open(COLUMN)
    app.type(t=1100, lang="ar")
    assert app.result("t") == 1100
    assert app.page.get_attribute("html", "dir") == "rtl"
    expect(app.page.locator("math").first).to_have_css("direction", "ltr")
    expect(app.field("M")).to_have_css("direction", "ltr")
    prose = app.page.locator(
        "main :is(h1, h2, h3, p, dt, summary, button, figcaption):visible"
    ).all_inner_texts()
    assert re.findall("[a-z]{5,}", " ".join(prose)) == []
    loaded = app.page.evaluate(
        "document.fonts.ready.then(fonts => [...fonts].filter(f => f.status === 'loaded').map(f => f.family))"
    )
    assert {"Qitaa Arabic", "Qitaa Math"} <= {family.strip('"') for family in loaded}


def test_the_policy_keeps_the_page_to_its_origin_and_runs_no_inline_script(app, host):
    outcome = app.page.evaluate(
        """async url => {
            document.body.append(Object.assign(document.createElement("script"), {text: "window.ran = true"}));
            return [await fetch(url, {mode: "no-cors"}).then(() => "fetched", () => "refused"), "ran" in window];
        }""",
        host.url,
    )
    assert outcome == ["refused", False]
    assert host.served == []
    assert app.faults
    app.faults.clear()
