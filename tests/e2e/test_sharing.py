"""Links, QR codes and exercises."""

import base64
import io
import json
import math
import random
import re
from urllib.parse import quote

import openpyxl
import pytest
from PIL import Image
from playwright.sync_api import expect

from builder.paths import NODE_MODULES
from tests.e2e.app import COLUMN

# The lecture notes give t = 850 and As = 762.
BEAM = "#/compression-bending?M=300&N=400&b=300&member=beam&fcu=25&fy=360"


def scan(app, element):
    """Reads a QR code from a picture of the screen, with jsQR."""
    picture = Image.open(io.BytesIO(element.screenshot())).convert("RGBA")
    app.page.evaluate((NODE_MODULES / "jsqr/dist/jsQR.js").read_text("utf-8"))
    return app.page.evaluate(
        "([pixels, ...size]) => jsQR(new Uint8ClampedArray(Uint8Array.from(atob(pixels), c => c.charCodeAt(0))), ...size)?.data",
        [base64.b64encode(picture.tobytes()).decode(), *picture.size],
    )


def test_a_link_restores_everything_in_a_new_profile_after_a_chat_app(app, new_profile):
    app.open("#/capacity?b=30&t=60&bars=4Ø18+4Ø16&N=120&Mx=-9&fcu=250&fy=3600&units=tcm&edition=2018&lang=ar")
    app.page.get_by_text("المشروع والعنصر").click()
    app.type(**{"sheet.project": "برج (أ) *1* & 50%", "sheet.member": "C_1"})
    used, link = app.result("utilisation"), app.shared_link()
    assert re.fullmatch(r"[A-Za-z0-9._%&=?#/:-]+[a-z]", link)

    receiver = new_profile()
    receiver.page.goto(link.replace("&", "&amp;") + ").")
    assert receiver.settle(figures=False) == "done"
    assert receiver.result("utilisation") == used
    names = ("bars", "Mx", "sheet.project", "sheet.member", "units", "edition", "lang")
    restored = [receiver.field(name).input_value() for name in names]
    assert restored == ["4Ø18+4Ø16", "-9", "برج (أ) *1* & 50%", "C_1", "tcm", "2018", "ar"]


def test_long_inputs_are_packed_and_come_back_whole(app):
    def ring(radius, count):
        turns = [2 * math.pi * n / count for n in range(count)]
        return [[round(radius * math.cos(turn)), round(radius * math.sin(turn))] for turn in turns]

    section = json.dumps({"outline": ring(600, 60), "bars": [[*bar, 20] for bar in ring(540, 24)]})
    app.open("#/capacity?shape=polygon&N=5000&Mx=900&fcu=25&fy=360")
    assert app.type(section=section) == "done"
    link = app.shared_link()
    assert "&z=" in link
    assert len(link) < len(section)
    app.open("#/")
    assert app.open(link.removeprefix(app.url)) == "done"
    expect(app.field("section")).to_have_value(section)


def test_the_qr_code_and_the_clipboard_hold_the_link(app):
    app.page.emulate_media(color_scheme="dark")
    app.open(COLUMN)
    link = app.shared_link()
    app.press("Copy link")
    expect(app.page.locator("dialog")).to_contain_text("Copied")
    assert app.page.evaluate("navigator.clipboard.readText()") == link
    app.press("QR code, full screen")
    projected = app.page.locator("dialog.full .qr svg")
    assert projected.bounding_box()["height"] > 0.85 * app.page.viewport_size["height"]
    assert scan(app, projected) == link


def test_the_phones_share_sheet_gets_the_link(app):
    app.open(COLUMN)
    app.page.evaluate("() => { navigator.share = async data => { window.sent = data.url; }; }")
    link = app.shared_link()
    app.press("Send…")
    assert app.page.evaluate("delete navigator.share, window.sent") == link


def test_an_exercise_hides_the_answer_judges_a_try_and_reveals_it_by_stages(app):
    app.open(BEAM)
    assert app.open(app.shared_link(as_exercise=True).removeprefix(app.url)) == "done"
    assert not re.search("850|762|Ø16", app.page.text_content("#result") + app.page.text_content("#brief"))
    assert app.page.locator("[data-result], figure").count() == 0
    assert "400" in app.text(".given")

    def outcomes(depth, area):
        app.field("answer-t").fill(depth)
        app.field("answer-As").fill(area)
        app.press("Check my answer")
        app.settle()
        return [line.get_attribute("data-outcome") for line in app.page.locator("[data-outcome]").all()]

    assert outcomes("1100", "100") == ["high", "low"]
    assert outcomes("٨٥٠", "lots") == ["agrees", "unread"]
    assert outcomes("850", "762") == ["agrees", "agrees"]
    for step in (1, 2, 3):
        app.page.get_by_role("button", name=f"Show step {step} of").click()
        expect(app.page.locator(".sheet h3")).to_have_count(step)
    app.reload()
    expect(app.page.locator(".sheet h3")).to_have_count(3)
    expect(app.field("answer-As")).to_have_value("762")
    app.press("Show the whole solution")
    app.settle()
    assert app.result("As") == pytest.approx(762, rel=0.01)
    assert app.page.locator("figure svg").count() >= 2


def test_a_student_gets_loads_of_their_own_and_sees_their_bars_drawn(app):
    app.open(f"{BEAM}&exercise=1")
    teacher_s = app.text(".given")
    app.field("student").fill("7")
    app.field("answer-t").fill("850")
    app.field("answer-bars").fill("4T18")
    app.field("answer-bars_opposite").fill("2T12")
    app.press("Check my answer")
    app.settle()
    expect(app.page.locator("#own-bars svg")).to_be_visible()
    assert app.text(".given") != teacher_s


@pytest.mark.parametrize(
    "link",
    [
        f"{COLUMN}&fbclid=IwAR0x-y_z",
        f"{COLUMN}&v=1&lang=en?utm_source=telegram&utm_medium=social",
        COLUMN.replace("?", "?igshid=abc&"),
        "#/compression-bending&gclid=abc",
    ],
)
def test_what_an_app_adds_to_count_readers_is_ignored(app, link):
    assert app.open(link, figures=False) == "done"
    assert app.result("t") == 1000


def test_a_link_that_telegram_would_split_comes_with_a_warning(app):
    draw = random.Random(1).randrange
    for rows, is_split in ((20, False), (900, True)):
        text = "\n".join(["N,Mx", *(f"{draw(3000)},{draw(300)}" for _ in range(rows))])
        app.open(f"#/table?b=400&t=600&bars=20T25&fcu=25&fy=360&text={quote(text)}", figures=False)
        assert (len(app.shared_link()) > 4096) == is_split
        assert ("Telegram" in app.text("dialog")) == is_split
        app.page.keyboard.press("Escape")
        expect(app.page.locator("dialog")).to_have_count(0)


def test_an_export_is_also_a_workbook(app):
    app.open("#/table", figures=False)
    file = app.download(app.page.get_by_role("button", name="Excel").click)
    rows = list(openpyxl.load_workbook(io.BytesIO(file.read_bytes())).active.values)
    assert len(rows) > app.result("rows")
    assert any(isinstance(cell, float) for cell in rows[1])
