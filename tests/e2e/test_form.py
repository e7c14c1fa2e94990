"""Typing, bad input and the address."""

import pytest
from playwright.sync_api import expect

from ecpcore import design
from tests.e2e.app import COLUMN

INPUTS = {"M": 300, "N": 3000, "b": 300, "fcu": 25, "fy": 360}


def has_no_result(app):
    return app.page.locator("[data-result], figure, .verdict.ok").count() == 0


def test_the_result_and_the_address_follow_the_typing(app):
    app.open(COLUMN)
    app.field("N").fill("")
    app.field("N").press_sequentially("2400")
    assert app.settle() == "done"
    assert app.result("As") == pytest.approx(
        design("compression-bending", INPUTS | {"N": 2400}).results["As"]
    )
    assert "N=2400&" in app.fragment
    expect(app.field("N")).to_be_focused()


def test_a_result_is_withdrawn_in_the_same_moment_as_the_keystroke(app):
    app.open(COLUMN)
    after = app.field("N").evaluate(
        """box => {
            box.value = "10";
            box.dispatchEvent(new Event("input", {bubbles: true}));
            return [document.querySelector("main").dataset.state, document.querySelectorAll("[data-result]").length];
        }"""
    )
    assert after == ["working", 0]


def test_home_examples_and_back(app):
    app.page.get_by_role("link", name="Size a circular column").click()
    expect(app.field("shape")).to_have_value("circle")
    app.settle()
    assert app.result("D") == 750  # The lecture notes' answer.
    app.type(P_dead=900)
    app.page.get_by_role("link", name="Check or change these bars").click()
    app.page.wait_for_selector('[data-case="capacity"]')
    assert app.settle() == "done"
    app.page.go_back()
    expect(app.field("P_dead")).to_have_value("900")
    app.page.go_back()
    app.page.get_by_role("link", name="Continue: Axial column").click()
    expect(app.field("P_dead")).to_have_value("900")


def test_fields_and_sketch_follow_the_shape(app):
    app.open("#/capacity")
    for shape, shown, hidden in [("circle", "D", "b"), ("T", "ts", "D"), ("polygon", "section", "bars")]:
        app.type(shape=shape)
        expect(app.field(shown)).to_be_visible()
        expect(app.field(hidden)).to_be_hidden()
        expect(app.page.locator("#sketch svg:visible")).to_have_attribute("data-if", f"shape={shape}")
        assert f"&{hidden}=" not in app.fragment
    assert app.type(shape="rectangle") == "done"


@pytest.mark.parametrize(
    ("name", "typed", "message"),
    [
        ("b", "", "Enter a value"),
        ("b", "-300", "out of range"),
        ("b", "0", "out of range"),
        ("N", "NaN", "not a number"),
        ("M", "Infinity", "not a number"),
        ("M", "1e30", "out of range"),
        ("N", "1,200", "ambiguous"),
        ("fcu", "250", "looks like kg/cm²"),
        ("fy", "3600", "looks like kg/cm²"),
    ],
)
def test_bad_input_gets_a_message_at_its_field_and_no_result(app, name, typed, message):
    app.open(COLUMN, figures=False)
    assert app.type(**{name: typed}) == "invalid"
    assert message in app.text(f"#error-{name}")
    expect(app.field(name)).to_have_attribute("aria-invalid", "true")
    expect(app.field(name)).to_have_value(typed)
    assert has_no_result(app)
    assert app.type(**{name: INPUTS[name]}) == "done"
    assert app.text(f"#error-{name}") == ""


def test_a_cover_deeper_than_the_section_is_shown_unfolded(app):
    assert app.open(f"{COLUMN}&t=300&cover=200") == "invalid"
    expect(app.page.locator("#error-cover")).to_be_visible()


def test_digits_as_people_type_them(app):
    app.open(COLUMN)
    area = app.result("As")
    assert app.type(M="\u200f٣٠٠", N=" ۳۰۰۰ ", fcu="٢٥٫٠", fy="360,0") == "done"
    assert app.result("As") == area


def test_numbers_typed_in_the_other_units_can_be_read_as_such(app):
    assert app.open("#/compression-bending?M=30&N=300&b=30&fcu=250&fy=3600") == "invalid"
    app.press("Keep the numbers, and read them in t, cm")
    assert app.settle() == "done"
    assert app.result("t") == 100


def test_an_unknown_name_or_choice_in_a_link(app):
    assert app.open(f"{COLUMN}&fcuu=30") == "invalid"
    assert "Did you mean fcu?" in app.text()
    assert app.type(M=310) == "invalid"
    app.press("Remove the unknown names")
    assert app.settle() == "done"
    assert app.open("#/axial?P=1000&fcu=25&fy=360&shape=oval") == "invalid"
    assert "oval" in app.text("#error-shape")


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("#/compression-bending?v=1&fcu=25&fy=360&b=300&M=300&N=30", "cut short"),
        (f"{COLUMN}&z=AAAA", "damaged"),
        (f"{COLUMN}&z=%", "damaged"),
        (f"{COLUMN}&v=2", "newer version"),
        (f"{COLUMN}&units=imperial", "si, tcm"),
        (f"{COLUMN}&M=30", "M twice"),
        (f"{COLUMN}&local=gone", "not on this device"),
        (f"{COLUMN}&t=%E0%A4%A", "not a number"),
        (f"{COLUMN}&__proto__=1", "not a known name"),
        ("#/compression-bend?M=300", "leads nowhere"),
        ("#/constructor", "leads nowhere"),
    ],
)
def test_a_damaged_link_says_so_and_gives_no_result(app, link, message):
    assert app.open(link) == "invalid"
    assert message in app.text("main")
    assert has_no_result(app)


def test_switching_units_converts_the_form_and_keeps_the_design(app):
    app.open(COLUMN)
    area = app.result("As")
    app.field("units").select_option("tcm")
    expect(app.field("fcu")).to_have_value("250")
    app.settle()
    assert [app.field(name).input_value() for name in ("M", "N", "b", "fy")] == ["30", "300", "30", "3600"]
    assert app.text("#unit-M") == "t·m"
    assert app.result("As") == pytest.approx(area / 100)
    assert "units=tcm" in app.fragment


def test_settings_are_remembered_and_a_links_own_win(app):
    def settings():
        return [app.field(name).input_value() for name in ("units", "edition", "lang")]

    for name, value in (("units", "tcm"), ("edition", "2018"), ("lang", "ar")):
        app.type(**{name: value})
    tab = app.another_tab()
    tab.open("#/")
    assert tab.page.get_attribute("html", "dir") == "rtl"
    assert tab.field("units").input_value() == "tcm"
    tab.page.close()
    app.open(f"{COLUMN}&units=si&edition=2001&lang=en")
    assert settings() == ["si", "2001", "en"]
    # A link that names no units is in SI, whatever this user prefers.
    assert app.open(COLUMN) == "done"
    assert settings() == ["si", "2001", "ar"]
    app.open("#/axial")
    assert settings() == ["tcm", "2018", "ar"]


def test_a_cut_link_gives_no_result_until_it_is_accepted(app):
    app.open("#/compression-bending?v=1&fcu=25&fy=360&b=300&M=300&N=30")
    assert app.type(edition="2018") == "invalid"
    app.press("Use the inputs as shown")
    assert app.settle() == "done"
    assert app.fragment.endswith("&edition=2018&lang=en")
