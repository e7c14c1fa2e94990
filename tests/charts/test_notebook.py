"""A report in a notebook."""

from xml.etree import ElementTree

import pytest

from charts.notebook import to_html
from ecpcore import design
from ecpcore.report.items import Check, Step
from ecpcore.words import msg

COLUMN = {"M": 300, "N": 4000, "b": 300, "t": 500, "fcu": 25, "fy": 360}


@pytest.mark.parametrize("lang", ["en", "ar"])
def test_it_holds_the_verdict_every_formula_and_every_figure(lang):
    report = design("compression-bending", COLUMN, lang=lang)
    page = ElementTree.fromstring(to_html(report))
    assert page.get("dir") == {"en": "ltr", "ar": "rtl"}[lang]
    assert len(page.findall(".//{*}svg")) == len(report.figures) > 0
    assert len(page.findall("div[math]")) == sum(isinstance(item, Step | Check) for item in report.items) > 5
    assert page.findall(".//mfrac")
    text = "".join(page.itertext())
    assert report.failures
    assert all(report.voice.say(said) in text for said in (*report.failures, *report.footnotes()))


def test_an_amber_verdict_shows_its_breach_and_what_was_not_checked():
    report = design("compression-bending", COLUMN | {"t": 1400})
    report.breach(msg("sheet.disclaimer"))
    text = "".join(ElementTree.fromstring(to_html(report)).itertext())
    assert report.voice.say(msg("status.caution")) in text
    assert text.count(f"! {report.voice.say(report.breaches[-1])}") == 1
    assert report.not_checked
    assert report.not_checked_line() in text


def test_two_reports_share_no_id():
    report = design("compression-bending", COLUMN)
    first, second = (
        {node.get("id") for node in ElementTree.fromstring(to_html(report)).iter()} for _ in "12"
    )
    assert first & second == {None}
    assert len(first) > 1


def test_a_label_stays_text_and_a_long_table_says_that_it_is_cut():
    rows = "\n".join(f"<img src=x>{number},{1000 + number},50" for number in range(100))
    inputs = {"b": 300, "t": 600, "bars": "8T16", "fcu": 25, "fy": 360, "text": f"Label,N,Mx\n{rows}"}
    page = ElementTree.fromstring(to_html(design("table", inputs)))
    text = "".join(page.itertext())
    assert not page.findall(".//{*}img")
    assert "<img src=x>" in text
    assert "The first 60 of 100 rows" in text


def test_a_report_shows_itself():
    report = design("compression-bending", COLUMN)
    page = ElementTree.fromstring(report._repr_html_())
    assert len(page.findall(".//{*}svg")) == len(report.figures) > 0
    assert page.findall(".//mfrac")
