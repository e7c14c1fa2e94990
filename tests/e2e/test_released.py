"""Links, a designs file and browser storage, as release 0.1.0 wrote them, open whole."""

import json
from pathlib import Path

from playwright.sync_api import expect

DESIGNS = Path(__file__).parents[1] / "released" / "designs-v1.json"
LINK = "#/compression-bending?v=1&M=300&N=3000&b=300&fcu=25&fy=360&units=si&edition=2001&lang=en"
TABLE = "#/table?v=1&b=300&t=600&bars=10T18&fcu=25&fy=360&{}&units=si&edition=2001&lang=en"
# Sixty rows, from 900,60,20 to 1490,119,20.
PACKED = (
    "z=eJwtzzFSxEAMRNGrUI4dTEuyJXEHOAEpKdEGS1HcnRbT2Vfgee2f4.H5fByvL8f7-fY8374.vnqt816nLSaY2GlM2-lM3xnM2Hkxr538.L53JjN3"
    "FrN2NrP.E4tcLjW9hJpgmppiuppkhppmXmqieav5YKaabJaabsolfJZcHmfJBd2SC7olF3RLLuiWXNAtuaBbcsHHSy7ollyj23KNbss1ui3X6LZco9ty"
    "jW7LNbot1-i2XKPbco1Qy3W688.7wByS3eYQ7T6HbI85hPs1h3S.5xDvOYd8rzk0wHsOLYhZAC2IWQAtiFkALYhZAC2IWQAtiFkALYhZAC2IWQAtiFkA"
    "LYhZgL3g-P0DuKyrQQ"
)
FILL_STORAGE = """([design, draft, notes]) => new Promise(done => {
    for (const [key, value] of Object.entries(notes)) localStorage.setItem("qitaa.v1." + key, value);
    const request = indexedDB.open("qitaa", 1);
    request.onupgradeneeded = () => {
        for (const name of ["designs", "drafts"]) request.result.createObjectStore(name, {keyPath: "id"});
    };
    request.onsuccess = () => {
        const writing = request.result.transaction(["designs", "drafts"], "readwrite");
        writing.objectStore("designs").put(design);
        writing.objectStore("drafts").put(draft);
        writing.oncomplete = () => done(request.result.close());
    };
})"""


def assert_opens_the_saved_column(app):
    app.page.locator("#designs .name", has_text="C12").click()
    expect(app.field("P")).to_have_value("464")
    assert app.settle() == "done"
    assert [app.field(name).input_value() for name in ("units", "edition", "lang")] == ["tcm", "2018", "ar"]
    assert "sheet.member=C12" in app.fragment
    assert app.result("b") == 65


def test_the_main_link_gives_the_column_and_its_diagram(app):
    assert app.open(LINK) == "done"
    assert (app.result("t"), app.result("route")) == (1000, "compression-failure")
    assert app.page.locator('figure[data-chart="interaction"] svg').count() == 1
    assert app.page.locator('figure[data-chart="section"] svg').count() == 1


def test_a_packed_link_and_an_exercise(app):
    assert app.open(TABLE.format(PACKED)) == "done"
    assert app.result("rows") == 60
    assert app.open(LINK.replace("&units", "&exercise=1&units")) == "done"
    assert app.page.locator('[data-result="As"]').count() == 0


def test_a_designs_file(app):
    app.page.evaluate("new Promise(done => { indexedDB.deleteDatabase('qitaa').onsuccess = () => done(); })")
    app.open("#/designs")
    app.page.set_input_files("#import-file", DESIGNS)
    assert_opens_the_saved_column(app)


def test_browser_storage(new_profile):
    app, last = new_profile(), TABLE.format("local=draft1")
    notes = {"units": "tcm", "edition": "2018", "lang": "ar", "last": last}
    draft = {"id": "draft1", "inputs": {"text": "N,Mx\n1200,80\n900,150\n"}}
    # Any page of the same origin can fill its storage before the app first runs.
    app.page.route(app.url + "blank", lambda route: route.fulfill(body="<p>", content_type="text/html"))
    app.page.goto(app.url + "blank")
    app.page.evaluate(FILL_STORAGE, [json.loads(DESIGNS.read_text("utf-8"))["designs"][0], draft, notes])
    app.page.goto(app.url + "#/")
    expect(app.field("edition")).to_have_value("2018")
    assert (app.field("units").input_value(), app.page.get_attribute("html", "lang")) == ("tcm", "ar")
    app.page.click("#resume a")
    expect(app.page.locator('[data-result="rows"]')).to_have_attribute("data-value", "2")
    app.open("#/designs")
    assert_opens_the_saved_column(app)
