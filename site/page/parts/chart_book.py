"""Each chart says that it can be tapped, and the one that was read shows its ρ."""

from ecpcore.report.items import Figure
from ecpcore.report.model import Report
from page.html import Markup, tag, words
from page.parts import Part

_READ_CHART = "interaction"


def _reading(report: Report, figure: Figure) -> Markup:
    voice = report.voice
    is_read = figure.hook == _READ_CHART and "rho" in report.values
    rho = tag("strong", f"ρ = {voice.say(report.values['rho'])}", dir="ltr") if is_read else None
    return tag("p", rho, tag("span", words(voice, "page.tap_chart")), class_="chart-reading")


PART = Part(above_figure=_reading)
