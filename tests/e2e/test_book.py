"""The calculation book, read back from its PDF."""

import re

import pytest
from playwright.sync_api import expect

from tests.e2e.test_access import grave_faults
from tests.e2e.test_designs import import_file
from tests.e2e.test_print import A4, printed

MARKUP = "<img src=x onerror=alert(1)>"
SI, TONNES = {"fcu": "25", "fy": "360"}, {"fcu": "250", "fy": "3600"}
SECTION = {"b": "300", "t": "600", "bars": "8T16", **SI}
# Name: case, inputs, units, edition and the verdict that the summary must give.
DESIGNS = {
    "Column C1": ("axial", {"shape": "circle", "P": "464", **TONNES}, "tcm", "2018", "ok"),
    "Overloaded": ("capacity", SECTION | {"N": "9000"}, "si", "2001", "inadequate"),
    "Too few bars": ("capacity", SECTION | {"bars": "4T12", "N": "500"}, "si", "2001", "caution"),
    "Mistyped": ("flexure", {"M": "lots", "b": "250", **SI}, "si", "2001", "failed"),
    MARKUP: ("no-such-case", {"x": MARKUP}, "si", "2001", "failed"),
}


def saved(number, name, case, inputs, units, edition, _):
    captions = {"project": "Nile Tower", "member": "", "exercise": False}
    design = {"case": case, "inputs": inputs, "units": units, "edition": edition, "lang": "ar", **captions}
    return {
        "v": 1,
        "id": str(number),
        "name": name,
        "saved": f"2026-01-0{number}T08:00:00Z",
        "design": design,
    }


def fill_my_designs(app):
    app.page.evaluate("new Promise(done => { indexedDB.deleteDatabase('qitaa').onsuccess = () => done(); })")
    app.open("#/designs")
    designs = [saved(number, name, *DESIGNS[name]) for number, name in enumerate(DESIGNS, 1)]
    import_file(app, {"format": "qitaa-designs", "version": 1, "designs": designs}, str(len(designs)))
    app.page.evaluate("document.querySelector('#notices').replaceChildren()")


@pytest.fixture
def listed(phone):
    fill_my_designs(phone)
    return phone


def test_mixed_designs_print_as_one_book_and_none_is_dropped(listed):
    app = listed
    app.press("Choose all")
    # With no space to break at, it must still keep to the page.
    app.page.fill("#book-author", f"A. Engineer {'W' * 60}")
    app.press("Make the book")
    app.page.wait_for_selector("#book")
    verdicts = app.page.eval_on_selector_all(".summary tbody", "all => all.map(one => one.dataset.verdict)")
    assert verdicts == [design[-1] for design in DESIGNS.values()]
    assert app.page.locator("#book figure svg").count() == app.page.locator("#book figure").count() >= 5
    ids = app.page.eval_on_selector_all("#book svg [id]", "all => all.map(one => one.id)")
    assert len(ids) == len(set(ids))
    assert (app.page.locator("#book img").count(), app.sideways_scroll(), grave_faults(app)) == (0, 0, [])

    pages = printed(app)
    assert all([float(side) for side in page.mediabox[2:]] == A4 for page in pages)
    texts = [re.sub("[ \u00a0]+", " ", page.extract_text()) for page in pages]
    for number, text in enumerate(texts, 1):
        assert f"{number} / {len(texts)}" in text
    cover, front, *body = texts
    assert all(text in cover for text in ("Calculation book", "Nile Tower", "A. Engineer", "Not calculated"))
    for text in (*DESIGNS, "designs, not of pages", "Not checked", "203-2018", "t, cm", "kN, mm", "lots"):
        assert text in front
    # Every page names its design, and each design opens under the number that the contents gave it.
    marks = [int(re.search(r"Design (\d)", text)[1]) for text in body]
    assert marks == sorted(marks)
    for number, name in enumerate(DESIGNS, 1):
        assert f"{number} {name}" in body[marks.index(number)]
    assert not re.search("Make the book|Enlarge|My designs", "".join(texts))

    app.page.locator(".contents a").last.click()
    expect(app.page.locator("#section-5 > header")).to_be_in_viewport()
    assert app.fragment == "#/designs"


def test_it_can_be_cancelled_and_keeps_the_order_of_ticking(listed):
    app = listed
    app.press("Make the book")
    expect(app.page.locator("#notices")).to_contain_text("Tick at least one design")
    app.page.click("#notices button")
    for name in ("Mistyped", "Overloaded"):
        app.page.get_by_role("checkbox", name=name).check()
    # Cancels as soon as the progress shows, however quick the machine.
    stage = app.page.evaluate(
        """() => new Promise(done => {
            const stage = document.querySelector("#book-stage");
            new MutationObserver((_, watch) => {
                watch.disconnect();
                done(stage.checkVisibility() && stage.textContent);
                document.querySelector("[data-action=cancel-book]").click();
            }).observe(stage, {childList: true});
            document.querySelector("#make-book").click();
        })"""
    )
    assert stage == "Design 1 of 2: Mistyped"
    app.page.get_by_role("checkbox", name="Too few bars").check()
    app.press("Make the book")
    expect(app.page.locator(".contents a")).to_have_text(["Mistyped", "Overloaded", "Too few bars"])
    app.press("Back to My designs")
    expect(app.page.get_by_role("checkbox", name="Mistyped")).to_be_checked()
