"""The table case's page: pasting, files, corrections, sorting, paging, export and cancelling."""

import csv
import io
from pathlib import Path

import ezdxf
import openpyxl
import pytest
from playwright.sync_api import expect

from ecpcore import design
from tests.tables import buildings

SECTION = {"b": 400, "t": 600, "bars": "20T25", "fcu": 25, "fy": 360}
LINK = "#/table?b=400&t=600&bars=20T25&fcu=25&fy=360"
FILES = Path(__file__).parents[1] / "fixtures" / "tables"
EXPORT = [
    ["TABLE:  Element Forces - Columns"],
    ["Story", "Column", "Output Case", "P", "M2", "M3"],
    ["", "", "", "kN", "kN-m", "kN-m"],
    ["Story1", "عمود", "ULS1", -1210.5, -22.1, 71.9],
    ["Story1", "=C2", "<b>ULS2</b>", -2200, 200, 400],
]
_PASTE = """(box, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text", text);
    box.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def outside_the_browser(load):
    return design("table", SECTION | {"text": f"N,Mx,My\n{load}"}).results["utilisation"]


# The export's last row governs.
EXPECTED = outside_the_browser("2200,400,200")


def delimited(separator):
    return "\r\n".join(separator.join(map(str, row)) for row in EXPORT)


def workbook():
    book, out = openpyxl.Workbook(), io.BytesIO()
    for row in EXPORT:
        book.active.append([cell.lstrip("=") if isinstance(cell, str) else cell for cell in row])
    book.save(out)
    return out.getvalue()


def many_rows(count):
    return "N,Mx,My\n" + "".join(
        f"{500 + row * 7 % 2500},{row % 300}.5,{row * 3 % 150}\n" for row in range(count)
    )


def open_file(app, name, content):
    app.page.set_input_files("#table-file", {"name": name, "mimeType": "text/csv", "buffer": content})


def all_rows(app):
    return app.page.locator("[data-table]", has_text="Every row")


def test_pasted_cells_their_reading_and_its_correction(app):
    app.open(LINK)
    assert app.type(text=delimited("\t")) == "done"
    assert app.result("utilisation") == pytest.approx(EXPECTED)
    assert "M3 (6)" in app.text("#reading")
    assert app.page.locator('figure[data-chart="interaction"] svg').count() == 1
    assert app.page.locator("#result b").count() == 0
    app.press("Correct this reading")
    expect(app.field("col_N")).to_be_focused()
    app.type(col_Mx="M2", col_My="M3")
    assert app.result("utilisation") == pytest.approx(outside_the_browser("2200,200,400"))


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("arabic.csv", delimited(";").replace(".", ",").encode("cp1256")),
        ("unicode.txt", delimited("\t").encode("utf-16")),
        ("marked.csv", delimited(",").encode("utf-8-sig")),
        ("forces.xlsx", workbook()),
    ],
    ids=["cp1256", "utf-16", "utf-8", "xlsx"],
)
def test_files_as_people_save_them(app, name, content):
    app.open(f"{LINK}&force_unit=tonf")
    open_file(app, name, content)
    expect(app.page.locator("#table-file-name")).to_have_text(name)
    assert app.settle() == "done"
    assert app.result("utilisation") == pytest.approx(EXPECTED)
    assert "عمود" in all_rows(app).inner_text()


def test_a_file_that_is_no_table_is_refused_and_the_text_is_kept(app):
    app.open(LINK)
    app.type(text=delimited(","))
    open_file(app, "broken.xlsx", workbook()[:900])
    expect(app.page.locator("#notices")).to_contain_text("broken.xlsx was not opened")
    assert app.settle() == "done"
    assert app.result("utilisation") == pytest.approx(EXPECTED)


def test_a_link_cannot_name_a_file(app):
    assert app.open(f"{LINK}&file=/lib/python3.14/packs.json") == "invalid"
    assert "cannot give “file”" in app.text()


def test_the_export_keeps_text_from_becoming_a_formula(app):
    app.open(LINK)
    app.type(text=delimited(","))
    file = app.download(app.page.locator("[data-action=download]").first.click)
    cells = [cell for row in csv.reader(io.StringIO(file.read_text("utf-8-sig"))) for cell in row]
    assert "'=C2" in cells
    assert not any(cell.startswith("=") for cell in cells)


def test_switching_units_keeps_the_meaning_of_a_table_that_states_none(app):
    app.open(LINK)
    app.type(text="N,Mx,My\n2200,400,200")
    app.field("units").select_option("tcm")
    expect(app.field("b")).to_have_value("40")
    app.settle()
    assert app.result("utilisation") == pytest.approx(EXPECTED)
    app.type(t="60.0")
    assert app.result("utilisation") == pytest.approx(EXPECTED)


def test_a_large_table_pages_sorts_links_and_survives_leaving_the_page(app):
    app.open(LINK)
    app.field("text").evaluate(_PASTE, many_rows(40_000))
    assert app.settle() == "done"
    assert "40001 lines" in app.text(".long-text")
    worst, table = app.result("utilisation"), all_rows(app)
    expect(table.locator("tbody tr")).to_have_count(50)
    table.get_by_role("button", name="Last").click()
    expect(table).to_contain_text("Rows 39951 to 40000 of 40000")
    for direction in ("ascending", "descending"):
        table.get_by_role("button", name="Utilisation").click()
        expect(table.locator("[aria-sort]")).to_have_attribute("aria-sort", direction)
    app.press("Share")
    expect(app.page.locator("dialog")).to_contain_text("too large for a link")
    app.press("Close")

    table.locator("tbody a").first.click()
    app.page.wait_for_selector('[data-case="capacity"]')
    app.settle()
    assert app.result("utilisation") == pytest.approx(worst, rel=1e-6)
    app.page.go_back()
    expect(app.page.locator(".long-text")).to_contain_text("40001 lines")
    assert app.settle() == "done"
    assert app.result("utilisation") == worst


def test_long_work_shows_progress_and_can_be_cancelled(app):
    app.open(LINK)
    app.field("text").evaluate(_PASTE, many_rows(200_000))
    app.page.wait_for_selector("#progress progress[value]")
    app.press("Cancel")
    assert app.settle() == "invalid"
    assert "cancelled" in app.text()
    assert app.page.locator("[data-result]").count() == 0
    app.press("Clear")
    assert app.type(text=delimited(",")) == "done"
    assert app.result("utilisation") == pytest.approx(EXPECTED)


def open_fixture(app, name):
    app.open("#/table?b=300&t=600&bars=10T18&fcu=25&fy=360")
    open_file(app, name, (FILES / name).read_bytes())
    expect(app.page.locator("#table-file-name")).to_have_text(name)
    return app.settle()


def test_a_building_s_workbook_goes_from_the_picker_to_both_schedules(phone):
    app, data = phone, buildings.workbook(buildings.building())
    expected = design("table", {"file": data, "fcu": 25, "fy": 360}).results
    app.open(LINK)
    open_file(app, "tower.xlsx", data)
    expect(app.page.locator("#table-file-name")).to_have_text("tower.xlsx")
    assert app.settle() == "done"
    assert app.result("utilisation") == pytest.approx(expected["utilisation"])
    assert "96 / 96" in app.text(".answer")
    expect(app.page.locator('[data-chart="column-schedule"] svg')).to_contain_text("CT1")
    expect(app.page.locator('[data-chart="beam-schedule"] svg')).to_contain_text("BT1")
    assert app.sideways_scroll() == 0
    book = openpyxl.load_workbook(
        io.BytesIO(app.download(lambda: app.press("Schedules (XLSX)")).read_bytes())
    )
    assert {"Column schedule", "Beam schedule"} <= set(book.sheetnames)
    drawing = ezdxf.readfile(app.download(lambda: app.press("Schedules (DXF)")))
    assert {"CT1", "BT1"} <= {text.dxf.text for text in drawing.modelspace().query("TEXT")}

    app.page.locator("[data-table]", has_text="Every member").locator("tbody a").first.click()
    app.page.wait_for_selector('[data-case="capacity"]')
    app.settle()
    assert app.result("utilisation") == pytest.approx(expected["utilisation"], rel=1e-6)


def test_load_cases_wait_for_their_combinations_to_be_confirmed(app):
    assert open_fixture(app, "load-cases-only.csv") == "invalid"
    assert "not ultimate" in app.text()
    app.press("Propose the code's combinations")
    expect(app.field("combinations")).to_have_value("1.4 Dead + 1.6 Live\n0.9 Dead")
    assert app.settle() == "done"
    assert app.result("utilisation") == pytest.approx(1.319, abs=5e-4)


def test_another_sheet_is_one_tap_away(app):
    assert open_fixture(app, "several-sheets.xlsx") == "done"
    assert app.result("utilisation") == pytest.approx(0.752, abs=5e-4)
    app.press("Take “Pier Forces”")
    expect(app.field("sheet")).to_have_value("Pier Forces")
    app.settle()
    assert app.result("utilisation") == pytest.approx(0.578, abs=5e-4)
    open_file(app, "forces.xlsx", workbook())
    expect(app.field("sheet")).to_have_value("")


def test_a_combination_is_left_out_from_its_row(app):
    app.open(LINK)
    app.type(text=delimited(","))
    app.page.get_by_role("button", name="Leave out").last.click()
    expect(app.field("cases")).to_have_value("-<b>ULS2</b>")
    app.settle()
    assert app.result("utilisation") == pytest.approx(outside_the_browser("1210.5,71.9,-22.1"))
