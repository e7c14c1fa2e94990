"""The printed sheet, read back from its PDF, and figures as files."""

import io
import re
from xml.etree import ElementTree

import pytest
from pypdf import PdfReader

from ecpcore.version import VERSION
from tests.e2e.app import COLUMN

A4 = pytest.approx([595.3, 841.9], abs=1.5)
# The longest sheets: sized, slender, and bent about both axes.
SLENDER_COLUMNS = [
    "#/compression-bending?M=100&N=1200&b=300&member=column&height=4&fcu=25&fy=360",
    "#/biaxial?N=1500&Mx=150&My=80&b=400&t=600&height=6&method=beta&fcu=25&fy=360",
]
# Words at the top and the foot of every block that must stay whole, to find in the PDF.
_MARK_BLOCKS = """blocks => blocks.map((block, number) => {
    block.style.position = "relative";
    for (const [edge, word] of [["top", "Head"], ["bottom", "Foot"]]) {
        const mark = Object.assign(document.createElement("i"), {textContent: `${word}${number}x`, dir: "ltr"});
        mark.style.cssText = `position: absolute; ${edge}: 0; left: 0; font: 4px/1 monospace`;
        block.append(mark);
    }
}).length"""


def printed(app):
    return PdfReader(io.BytesIO(app.page.pdf(prefer_css_page_size=True))).pages


def test_the_sheet_is_a4_with_its_title_block_inputs_figures_and_steps(app):
    app.open(f"{COLUMN}&sheet.project=Nile%20Tower&sheet.member=C12")
    pages = printed(app)
    assert all([float(side) for side in page.mediabox[2:]] == A4 for page in pages)
    first, whole = pages[0].extract_text(), "".join(page.extract_text() for page in pages)
    for text in ("Nile Tower", "C12", "ECP 203-2001", f"Qitaa {VERSION}", "Given", "3000", "3 Ø25"):
        assert text in first.replace("\u00a0", " ")
    assert re.search(r"20\d\d-\d\d-\d\d", first)
    for text in ("Calculation", "The section and its bars", "responsible engineer"):
        assert text in whole
    for text in ("Share", "My designs", "More options", "Enlarge"):
        assert text not in whole


@pytest.mark.parametrize("lang", ["en", "ar"])
@pytest.mark.parametrize("link", [COLUMN, "#/axial?", *SLENDER_COLUMNS])
def test_one_column_prints_on_two_pages(app, link, lang):
    app.open(f"{link}&lang={lang}")
    assert len(printed(app)) <= 2


@pytest.mark.parametrize("link", [f"{COLUMN}&height=3", "#/biaxial?lang=ar"])
def test_no_formula_or_figure_is_split_across_pages(app, link):
    app.open(link)
    blocks = ".step:not(.table), figure:not([data-chart=column]), .answer"
    count = app.page.eval_on_selector_all(blocks, _MARK_BLOCKS)
    texts = [page.extract_text() for page in printed(app)]
    assert len(texts) > 1
    heads, feet = ([set(re.findall(rf"{word}(\d+)x", text)) for text in texts] for word in ("Head", "Foot"))
    assert heads == feet
    assert sum(map(len, heads)) == count


def test_a_figure_enlarges_and_saves_as_svg(phone):
    phone.open(f"{COLUMN}&lang=ar")
    figure = phone.page.locator('figure[data-chart="interaction"]')
    svg = ElementTree.parse(phone.download(figure.locator("[data-action=svg]").click)).getroot()
    assert svg.tag == "{http://www.w3.org/2000/svg}svg"
    assert len(svg.findall(".//{*}path")) > 3
    figure.locator("[data-action=enlarge]").click()
    enlarged = phone.page.locator(".zoomed svg")
    before = enlarged.bounding_box()["width"]
    phone.page.locator("dialog .tools button").first.click()
    assert enlarged.bounding_box()["width"] == pytest.approx(1.5 * before, abs=1)


def test_a_wide_drawing_prints_alone_at_its_true_size(app):
    app.open("#/frame")
    figure = app.page.locator("figure.wide").first
    size = [
        float(figure.locator("svg").get_attribute(side).removesuffix("pt")) for side in ("width", "height")
    ]
    assert "not to scale" in "".join(page.extract_text() for page in printed(app))
    app.page.evaluate("() => { window.print = () => {}; }")
    figure.get_by_role("button", name="Print to scale").click()
    app.page.emulate_media(media="print")
    box = app.page.locator("#plate svg").bounding_box()
    assert [0.75 * box["width"], 0.75 * box["height"]] == pytest.approx(size, abs=0.1)
    (page,) = printed(app)
    assert all(float(paper) > side + 2 * 28 for paper, side in zip(page.mediabox[2:], size, strict=True))

    # Android says that printing is over, then renders again when the paper is changed.
    app.page.evaluate("dispatchEvent(new Event('afterprint'))")
    (again,) = printed(app)
    assert again.mediabox == page.mediabox
    app.page.keyboard.press("Shift")
    assert len(printed(app)) > 1


def test_a_column_s_elevation_prints_apart_from_its_calculation(app):
    app.open(f"{COLUMN}&height=3")
    assert "The column in elevation" not in "".join(page.extract_text() for page in printed(app))
    app.page.evaluate("() => { window.print = () => {}; }")
    app.page.locator("[data-chart=column]").get_by_role("button", name="Print to scale").click()
    (page,) = printed(app)
    app.page.keyboard.press("Shift")
    assert "COLUMN ELEVATION" in " ".join(page.extract_text().split())
