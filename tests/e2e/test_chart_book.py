"""Reading a chart with a tap, and printing the charts."""

import pytest
from playwright.sync_api import expect

from ecpcore import design
from tests.e2e.test_print import printed

READ = 'figure[data-chart="interaction"]'


def tap(app, svg, across, up):
    """Taps these fractions along the axes, found from the drawn size alone, and gives the ratios there."""
    svg.evaluate("svg => svg.scrollIntoView({block: 'center'})")
    left, top, right, bottom = map(float, svg.get_attribute("data-tap-frame").split())
    far_right, far_up = map(float, svg.get_attribute("data-tap-reach").split())
    box = svg.bounding_box()
    scale = box["width"] / float(svg.get_attribute("viewBox").split()[2])
    x, y = left + across * (right - left), bottom - up * (bottom - top)
    app.page.mouse.click(box["x"] + scale * x, box["y"] + scale * y)
    app.settle()
    return pytest.approx(across * far_right, abs=far_right / 100), pytest.approx(
        up * far_up, abs=far_up / 100
    )


def typed(app, *names):
    return tuple(float(app.field(name).input_value()) for name in names)


@pytest.mark.parametrize("lang", ["en", "ar"])
def test_a_tap_reads_rho_beside_the_chart_enlarged_or_not(phone, lang):
    phone.open(f"#/chart-book?fy=360&zeta=0.9&lang={lang}")
    expect(phone.page.locator(".chart-reading")).to_contain_text("ρ")
    assert tap(phone, phone.page.locator(f"{READ} svg"), 0.3, 0.4) == typed(phone, "m", "n")
    m, n = typed(phone, "m", "n")
    rho = design("chart-book", {"fy": 360, "zeta": 0.9, "m": m, "n": n}).results["rho"]
    shown = phone.page.locator(".chart-reading strong")
    assert float(shown.inner_text().removeprefix("ρ = ")) == pytest.approx(rho, abs=0.06)
    expect(shown).to_be_in_viewport(ratio=1)
    expect(phone.page.locator(f"{READ} svg")).to_be_in_viewport(ratio=0.99)

    tap(phone, phone.page.locator(f"{READ} svg"), -0.05, 0.5)
    assert typed(phone, "m", "n") == (m, n)

    phone.page.click("[data-action=enlarge]")
    phone.page.locator("dialog .tools button").first.click()
    assert tap(phone, phone.page.locator(".zoomed svg"), 0.45, 0.5) == typed(phone, "m", "n")
    expect(shown).to_be_in_viewport(ratio=1)


def test_a_set_prints_four_to_a_page_and_a_tap_opens_one_of_them(phone):
    phone.open("#/chart-book?kind=biaxial&pages=set&fy=360")
    count = phone.page.locator("figure").count()
    on_pages = [page.extract_text().count("Two moments, ζ") for page in printed(phone)]
    full, rest = divmod(count, 4)
    assert [found for found in on_pages if found] == [4] * full + ([rest] if rest else [])

    last = phone.page.locator("figure svg").last
    chosen = last.evaluate("svg => JSON.parse(svg.dataset.tapInputs)")
    assert tap(phone, last, 0.3, 0.2) == typed(phone, "my", "mx")
    assert [phone.field(name).input_value() for name in ("pages", "Rb")] == ["one", chosen["Rb"]]
    expect(phone.page.locator(f"{READ} .chart-reading strong")).to_be_in_viewport(ratio=1)

    phone.page.emulate_media(media="print")
    widths = [phone.page.locator(part).bounding_box()["width"] for part in (f"{READ} svg", "#result")]
    assert widths[0] == pytest.approx(widths[1], abs=1)
