"""My designs: saving, two tabs, files, and storage that fails."""

import json

import pytest
from playwright.sync_api import expect

from tests.e2e.app import COLUMN

MARKUP = '<img src=x onerror="document.title=1"><b>C1</b>'
# A file as the first release wrote it. Every later release must open it.
FIRST_FORMAT = {
    "format": "qitaa-designs",
    "version": 1,
    "app": "0.1.0",
    "designs": [
        {
            "v": 1,
            "id": "a1",
            "name": MARKUP,
            "saved": "2026-12-20T08:00:00.000Z",
            "design": {
                "case": "axial",
                "inputs": {"shape": "circle", "P": "464", "fcu": "250", "fy": "3600"},
                "units": "tcm",
                "edition": "2001",
                "lang": "en",
                "project": MARKUP,
                "member": "",
                "exercise": False,
            },
        }
    ],
}


@pytest.fixture(autouse=True)
def _nothing_saved(app):
    app.page.evaluate("new Promise(done => { indexedDB.deleteDatabase('qitaa').onsuccess = () => done(); })")


def try_to_save(app, name):
    app.press("Save")
    app.page.fill("#design-name", name)
    app.page.keyboard.press("Enter")


def save(app, name):
    try_to_save(app, name)
    expect(app.page.locator("#notices")).to_contain_text(f"Saved as “{name}”")


def names(app):
    return app.page.locator("#designs .name")


def import_file(app, content, message):
    buffer = content if isinstance(content, bytes) else json.dumps(content).encode()
    app.page.evaluate("document.querySelector('#notices').replaceChildren()")
    app.page.set_input_files(
        "#import-file", {"name": "d.json", "mimeType": "application/json", "buffer": buffer}
    )
    expect(app.page.locator("#notices")).to_contain_text(message)


def test_save_reload_export_and_import_elsewhere(app, new_profile):
    app.open(COLUMN)
    app.type(t=1150)
    save(app, "عمود C1")
    assert app.reload() == "done"
    assert app.result("t") == 1150
    app.open("#/designs")
    expect(names(app)).to_have_text(["عمود C1"])
    exported = app.download(lambda: app.press("Export all")).read_bytes()
    assert json.loads(exported)["version"] == 1

    other = new_profile()
    other.open("#/designs")
    import_file(other, exported, "Imported: 1. Already here: 0")
    import_file(other, exported, "Imported: 0. Already here: 1")
    names(other).click()
    expect(other.field("t")).to_have_value("1150")


def test_two_tabs_keep_both_their_designs(app):
    tab = app.another_tab()
    tab.open("#/axial")
    app.open("#/flexure")
    save(app, "Same name")
    app.open("#/designs")
    save(tab, "Same name")
    tab.page.close()
    expect(names(app)).to_have_count(2)


def test_rename_delete_and_undo(app):
    app.open("#/designs")
    import_file(app, FIRST_FORMAT, "Imported: 1")
    app.press("Rename")
    app.page.fill("#design-name", "C2")
    app.page.keyboard.press("Enter")
    expect(names(app)).to_have_text(["C2"])
    app.press("Delete")
    expect(names(app)).to_have_count(0)
    app.press("Undo")
    expect(names(app)).to_have_text(["C2"])


def test_a_first_format_file_opens_and_its_markup_stays_text(app):
    app.open("#/designs")
    import_file(app, FIRST_FORMAT, "Imported: 1")
    expect(names(app)).to_have_text([MARKUP])
    names(app).click()
    expect(app.field("sheet.project")).to_have_value(MARKUP)
    assert app.settle() == "done"
    assert app.result("D") == 75  # The lecture notes' answer.
    assert app.type(P=MARKUP) == "invalid"
    assert app.page.locator("img, main b").count() == 0


def test_damaged_and_newer_files_change_nothing(app):
    app.open("#/designs")
    import_file(app, FIRST_FORMAT, "Imported: 1")
    good = FIRST_FORMAT["designs"][0] | {"name": "Another"}
    half_bad = FIRST_FORMAT | {"designs": [good, good | {"design": {"case": "axial"}}]}
    for content in (b"", b"null", json.dumps(FIRST_FORMAT).encode()[:-9], b"\x89PNG\xff", half_bad):
        import_file(app, content, "damaged")
    import_file(app, FIRST_FORMAT | {"version": 2}, "newer version")
    expect(names(app)).to_have_text([MARKUP])


def test_a_full_storage_says_so_and_keeps_what_it_had(app):
    app.open("#/axial")
    save(app, "Before")
    app.page.evaluate(
        """() => {
            const { add } = IDBObjectStore.prototype;
            IDBObjectStore.prototype.add = () => {
                IDBObjectStore.prototype.add = add;
                throw new DOMException("Full", "QuotaExceededError");
            };
        }"""
    )
    try_to_save(app, "After")
    expect(app.page.locator("#notices")).to_contain_text("storage is full")
    app.open("#/designs")
    expect(names(app)).to_have_text(["Before"])


def test_a_pasted_link_opens(app):
    app.open("#/designs")
    app.page.fill("#pasted-link", f"Look: https://example.org/qitaa/{COLUMN} thanks")
    app.press("Open")
    expect(app.field("N")).to_have_value("3000")


@pytest.mark.parametrize(
    ("vendor", "is_kept", "risk"),
    [
        ("Google Inc.", True, ""),
        ("Google Inc.", False, "short of space"),
        ("Apple Computer, Inc.", True, "seven days"),
    ],
)
def test_saving_says_when_the_browser_may_delete_designs_and_offers_the_export(app, vendor, is_kept, risk):
    app.open(COLUMN)
    app.page.evaluate(
        """([vendor, isKept]) => {
            Object.defineProperty(navigator, "vendor", {value: vendor, configurable: true});
            navigator.storage.persist = navigator.storage.persisted = async () => isKept;
        }""",
        [vendor, is_kept],
    )
    save(app, "C1")
    app.page.evaluate(
        "delete navigator.vendor, delete navigator.storage.persist, delete navigator.storage.persisted"
    )
    assert risk in app.text("#notices")
    assert ("Export a copy" in app.text("#notices")) == bool(risk)
    if risk:
        exported = json.loads(app.download(lambda: app.press("Export a copy")).read_bytes())
        assert [saved["name"] for saved in exported["designs"]] == ["C1"]
