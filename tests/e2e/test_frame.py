"""Frames and beams in the page: from the form to the drawing, the tables, the files and the joint details."""

import csv
import json

import ezdxf
import pytest
from playwright.sync_api import expect

from ecpcore import design
from ecpcore.cases.frame.templates import TEMPLATES
from ecpcore.frames.detailing.joints import KINDS
from ecpcore.words import Voice
from page.links import address
from tests.frames.shapes import grid

PORTAL = "#/frame?template=two-hinged&span=8&height=4&w=40&fcu=25&fy=360"
# The browser's own measure of each label, less the blank above and below its letters.
_OVERLAPS = """figures => figures.flatMap(svg => {
    const shapes = [...svg.querySelectorAll("text")].map(text => {
        const {x, y, width, height} = text.getBBox();
        const points = [0, .25, .5, .75, 1].flatMap(u => [.3, .7].map(v => [x + u * width, y + v * height]));
        const turn = text.getCTM();
        return {text, turn, box: {x, y: y + .25 * height, width, height: height / 2},
                points: points.map(([px, py]) => new DOMPoint(px, py).matrixTransform(turn))};
    });
    const holds = ({turn, box}, point) => {
        const {x, y} = point.matrixTransform(turn.inverse());
        return x > box.x && x < box.x + box.width && y > box.y && y < box.y + box.height;
    };
    return shapes.flatMap(a => shapes.filter(b => a !== b && b.points.some(point => holds(a, point)))
        .map(b => [a.text.textContent, b.text.textContent]));
})"""


def rows(app, table):
    return app.page.locator(f'[data-table="{table}"] li')


def cell(app, table, row, key):
    return rows(app, table).nth(row).locator(f'[data-cell="{key}"]')


def add_row(app, table, **cells):
    app.page.click(f'[data-table="{table}"] .add')
    for key, value in cells.items():
        box = cell(app, table, -1, key)
        box.select_option(value) if key in ("kind", "support", "case") else box.fill(str(value))


@pytest.mark.parametrize("template", TEMPLATES)
def test_each_template_goes_from_the_form_to_its_drawing(app, template):
    app.open(PORTAL + "&analysis_only=yes", figures=False)
    app.field("template").select_option(template)
    app.field("span").fill("9")
    assert app.type(analysis_only="no") == "done"
    inputs = {"template": template, "span": 9, "height": 4, "w": 40, "fcu": 25, "fy": 360}
    assert app.result("steel_mass") == pytest.approx(design("frame", inputs).results["steel_mass"])
    assert app.page.get_attribute(".answer", "data-status") == "ok"
    parted = {"pitched": "4.5 m", "three-hinged": "4.5 m", "exam": "6 m"}
    assert parted.get(template, "9 m") in app.text("#sketch").replace("\u00a0", " ")
    for hook in (
        "loads",
        "moment",
        "shear",
        "normal",
        "deflection",
        "elevation",
        "section",
        "joints",
        "bars",
    ):
        assert app.page.locator(f'figure[data-chart="{hook}"] svg text').count() > 0
    assert app.page.eval_on_selector_all("figure svg", _OVERLAPS) == []


def test_a_frame_is_typed_into_the_tables_on_a_phone(phone):
    app = phone
    app.open("#/frame?template=custom&analysis_only=yes")
    add_row(app, "nodes", name="A", x=0, y=0)
    add_row(app, "nodes", name="B", x="٦", y=0)
    add_row(app, "members", name="AB", **{"from": "A", "to": "B"})
    add_row(app, "supports", name="A", support="hinged")
    add_row(app, "loads", kind="P", member="AB", P=30, at=2)
    assert app.settle() == "invalid"
    assert "joint B is free to move" in app.text("#error-supports")
    expect(app.page.locator("#sketch")).to_contain_text("30 kN")
    add_row(app, "supports", name="B", support="roller")
    assert app.settle() == "done"
    # P a b / L
    assert app.result("M_abs_max") == pytest.approx(40)
    rows(app, "loads").first.locator(".cell:visible .sign").click()
    app.settle()
    assert "Support A must hold the structure down, with up to 20" in app.text()
    assert app.sideways_scroll() == 0
    app.open(app.fragment + "&lang=ar")
    expect(cell(app, "nodes", 1, "x")).to_have_value("٦")
    assert app.sideways_scroll() == 0


def test_a_template_becomes_tables_which_convert_with_the_units(app):
    app.open(PORTAL + "&t_girder=800&t_column=800&analysis_only=yes", figures=False)
    moment = app.result("M_abs_max")
    app.press("Change this frame as tables")
    expect(rows(app, "members")).to_have_count(3)
    app.settle(figures=False)
    assert app.result("M_abs_max") == pytest.approx(moment)
    app.page.locator('select:has(option[value="tcm"])').select_option("tcm")
    expect(cell(app, "members", 0, "t")).to_have_value("80")
    expect(cell(app, "loads", 0, "w")).to_have_value("4")
    cell(app, "nodes", 1, "name").fill("A")
    assert app.settle() == "invalid"
    assert "Given twice" in app.text("#error-nodes")
    rows(app, "nodes").nth(1).locator(".remove").click()
    assert list(json.loads(app.field("nodes").input_value())) == ["A", "C", "D"]


def test_a_misspelt_key_in_a_link_stays_as_text_with_its_error(app):
    inputs = grid(1, 1) | {"loads": [{"member": "G1_1", "W": 5}]}
    assert app.open(address("frame", inputs, Voice())) == "invalid"
    assert "Did you mean w?" in app.text("#error-loads")
    expect(app.field("loads")).to_be_visible()
    assert '"W"' in app.field("loads").input_value()


def test_the_files_download_and_a_section_opens_as_its_own_sheet(app):
    app.open(PORTAL)
    schedule = app.download(lambda: app.press("Bar schedule (CSV)")).read_text("utf-8-sig").splitlines()
    weights = [float(row[6]) for row in list(csv.reader(schedule))[1:]]
    assert sum(weights) == pytest.approx(app.result("steel_mass"), abs=1)
    drawing = ezdxf.readfile(app.download(lambda: app.press("Drawing (DXF)")))
    assert len(drawing.modelspace().query('LWPOLYLINE[layer=="BAR"]')) > 10
    inputs = {"template": "two-hinged", "span": 8, "height": 4, "w": 40, "fcu": 25, "fy": 360}
    area = design("frame", inputs).results["sections"][0]["As"]
    app.page.get_by_role("link", name="1: AB at B").first.click()
    expect(app.page.locator("h1")).not_to_have_text("Frame")
    app.settle()
    assert app.result("As") == pytest.approx(area)


def test_a_large_frame_loads_the_sparse_solver(app):
    inputs = grid(10, 20) | {"analysis_only": "yes"}
    assert app.open(address("frame", inputs, Voice()), figures=False) == "done"
    assert app.result("M_abs_max") == pytest.approx(design("frame", inputs).results["M_abs_max"])


def test_a_beam_takes_a_point_load_from_its_table(app):
    app.open("#/continuous-beam?spans=6,6&w=20&b=250&fcu=25&fy=360")
    assert app.result("M_supports")[1] == pytest.approx(20 * 36 / 9)
    add_row(app, "loads", kind="P", span=1, at=3, P=64)
    app.settle()
    # The three-moment equation: w L²/8 + 3 P L/32.
    assert app.result("M_supports")[1] == pytest.approx(90 + 36)
    assert app.page.eval_on_selector_all("figure svg", _OVERLAPS) == []


@pytest.mark.parametrize("lang", ["en", "ar"])
def test_a_beam_takes_a_triangle_on_one_span_on_a_phone(phone, lang):
    phone.open(f"#/continuous-beam?spans=6&w=0&self_weight=yes&b=250&t=600&fcu=25&fy=360&lang={lang}")
    add_row(phone, "loads", span=1, w=0, w_end=30, case="live")
    assert phone.settle() == "done"
    expect(phone.page.locator("#sketch")).to_contain_text("L 0→30")
    # w L/3, and half of the beam's own weight.
    assert phone.result("Q_max") == pytest.approx(1.6 * 60 + 1.4 * 3.75 * 3)
    assert phone.sideways_scroll() == 0


def test_wind_passes_from_a_template_to_the_tables(app):
    app.open(PORTAL + "&W=30&analysis_only=yes", figures=False)
    expect(app.page.locator("#sketch")).to_contain_text("±W 30")
    moment = app.result("M_abs_max")
    app.press("Change this frame as tables")
    expect(cell(app, "loads", 1, "case")).to_have_value("wind")
    app.settle(figures=False)
    assert app.result("M_abs_max") == pytest.approx(moment)
    cell(app, "loads", 1, "group").fill("left")
    expect(app.page.locator("#sketch")).to_contain_text("W(left) 30")


@pytest.mark.parametrize("lang", ["en", "ar"])
def test_the_joint_details_show_each_kind_beside_its_fatal_version(phone, lang):
    phone.go(f"#/joint-details?lang={lang}")
    figures = phone.page.locator(".joint-details figure")
    expect(figures).to_have_count(len(KINDS))
    assert figures.evaluate_all("all => all.map(one => one.dataset.chart)") == list(KINDS)
    assert all("✓" in text and "✗" in text for text in figures.all_text_contents())
    assert phone.sideways_scroll() == 0
