"""Where things stand, on a phone and on a desktop."""

import pytest
from playwright.sync_api import expect

from ecpcore import cases
from tests.e2e.app import COLUMN, PHONE

# A phone's keypad covers the rest of its 740 px.
ABOVE_KEYPAD = 460
_CLIPPED_CHOICES = """lists => lists.flatMap(list => {
    const pen = document.createElement("canvas").getContext("2d"), style = getComputedStyle(list);
    pen.font = `${style.fontSize} ${style.fontFamily}`;
    const arrowAndPadding = 30;
    return [...list.options].filter(option => {
        option.selected = true;
        const lines = Math.floor(list.clientHeight / parseFloat(style.lineHeight));
        const room = (list.clientWidth - arrowAndPadding) * (style.whiteSpace === "normal" ? lines : 1);
        return list.clientWidth && pen.measureText(option.text).width > room;
    }).map(option => option.text);
})"""


def edges(locator):
    return locator.evaluate_all("all => all.map(one => one.getBoundingClientRect().toJSON())")


@pytest.mark.parametrize("lang", ["en", "ar"])
def test_the_site_check_s_verdict_and_five_boxes_clear_the_keypad(phone, lang):
    phone.open(f"#/capacity?lang={lang}", figures=False)
    assert phone.page.evaluate("scrollY") == 0
    wanted = "#brief .verdict, " + ", ".join(f"[name={name}]" for name in ("b", "t", "bars", "N", "Mx"))
    boxes = edges(phone.page.locator(wanted))
    assert len(boxes) == 6
    assert all(0 < box["top"] < box["bottom"] <= ABOVE_KEYPAD for box in boxes), boxes


def test_a_shared_link_opens_on_its_answer_and_one_tap_leads_back_to_the_form(phone):
    phone.open(COLUMN, figures=False)
    expect(phone.page.locator(".answer .facts")).to_be_in_viewport(ratio=1)
    expect(phone.page.locator("[data-action=share]")).to_be_in_viewport(ratio=1)
    phone.page.click(".brief.past-form")
    expect(phone.field("M")).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize("lang", ["en", "ar"])
def test_home_is_short_with_every_case_one_tap_away(phone, lang):
    phone.open(f"#/?lang={lang}")
    for name in cases.NAMES:
        expect(phone.page.locator(f'.card a[href="#/{name}"]')).to_be_visible()
    assert phone.page.evaluate("document.documentElement.scrollHeight") < 2.5 * PHONE["height"]


@pytest.mark.parametrize("lang", ["en", "ar"])
def test_no_choice_is_clipped(phone, lang):
    clipped = []
    for name in cases.NAMES:
        # A link of a later version shows the form, and calculates nothing.
        phone.open(f"#/{name}?v=99&lang={lang}")
        phone.page.eval_on_selector_all("details", "all => all.forEach(one => one.open = true)")
        clipped += phone.page.eval_on_selector_all(".field > select", _CLIPPED_CHOICES)
    assert clipped == []


def test_figures_fill_their_rows_and_a_tall_form_scrolls_with_the_page(app):
    app.open("#/biaxial")
    figures = edges(app.page.locator(".figures > figure"))
    (whole,) = edges(app.page.locator(".figures"))
    assert len(figures) >= 3
    assert figures[-1]["right"] == pytest.approx(whole["right"], abs=1)

    app.page.eval_on_selector_all(".inputs details", "all => all.forEach(one => one.open = true)")
    form = app.page.locator(".inputs")
    assert form.evaluate("form => form.clientHeight > innerHeight && form.clientHeight >= form.scrollHeight")
    app.field("sheet.member").focus()
    expect(app.field("sheet.member")).to_be_in_viewport(ratio=1)
    expect(app.page.locator("#brief .verdict")).to_be_in_viewport(ratio=1)


def test_in_arabic_every_line_of_a_formula_ends_at_the_right(phone):
    phone.open(f"{COLUMN}&lang=ar", figures=False)
    gaps = phone.page.eval_on_selector_all(
        ".working",
        """all => all.filter(one => one.scrollWidth <= one.clientWidth).map(one => {
            const sides = [...one.children].map(side => side.getBoundingClientRect());
            const ends = sides.filter((side, at) => !(sides[at + 1]?.left >= side.right - 1));
            return ends.map(side => Math.round(one.getBoundingClientRect().right - side.right));
        })""",
    )
    assert any(len(lines) > 1 for lines in gaps)
    assert {gap for lines in gaps for gap in lines} == {0}


def test_a_size_that_works_and_other_bars_are_one_tap_away(phone):
    phone.open(f"{COLUMN}&t=400")
    cure = phone.page.locator(".alternatives a.primary")
    expect(cure).to_be_in_viewport(ratio=1)
    cure.click()
    expect(phone.page.locator(".answer")).to_have_attribute("data-status", "ok")
    phone.open(COLUMN)
    before = phone.text(".facts")
    phone.page.locator(".alternatives a").first.click()
    expect(phone.page.locator(".facts")).not_to_have_text(before, use_inner_text=True)


def test_a_grade_can_be_typed_on_the_decimal_keypad(phone):
    phone.open("#/axial", figures=False)
    # The key shows only on a touch screen.
    phone.page.locator('[data-field="fy"] .slash').dispatch_event("click")
    phone.page.keyboard.type("520")
    expect(phone.field("fy")).to_have_value("360/520")
    assert phone.settle(figures=False) == "done"
