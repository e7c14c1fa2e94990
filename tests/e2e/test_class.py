"""One link for a class: the teacher's key, and each student's own solution."""

import csv

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from tests.e2e.app import COLUMN


def test_the_key_agrees_with_what_a_student_sees(app):
    app.open(COLUMN)
    teacher_s = app.page.locator('[data-chart="interaction"] svg').text_content()
    link = app.shared_link(as_exercise=True)
    app.page.fill("#students", "1-900")
    app.press("Answer key (CSV)")
    expect(app.page.locator("#answer-key .error")).to_contain_text("500")
    app.page.fill("#students", "7, 9")
    text = app.download(lambda: app.press("Answer key (CSV)")).read_text("utf-8-sig")
    _, seventh, ninth = csv.reader(text.splitlines(), quoting=csv.QUOTE_NONNUMERIC)
    assert (seventh[0], ninth[0]) == ("7", "9")

    app.shared_link(as_exercise=True)
    app.page.fill("#students", "7")
    with app.download(lambda: app.press("Answer key (Excel)")).open("rb") as file:
        assert list(list(load_workbook(file).active.values)[1]) == seventh

    app.open(link.removeprefix(app.url))
    app.field("student").fill("7")
    app.press("Show the whole solution")
    app.settle()
    assert pytest.approx(app.result("As"), rel=1e-3) in seventh
    assert app.page.locator('[data-chart="interaction"] svg').text_content() != teacher_s


def test_a_force_table_can_be_set_as_an_exercise(app):
    app.open("#/table", figures=False)
    app.open(app.shared_link(as_exercise=True).removeprefix(app.url))
    expect(app.page.locator(".listing pre").first).to_be_visible()
    expect(app.field("answer-utilisation")).to_be_visible()
    assert app.page.locator("[data-result]").count() == 0


def test_an_answer_of_the_notes_that_is_unsafe_is_amber(app):
    app.open("#/biaxial?N=2200&Mx=400&My=200&b=400&t=600&fcu=25&fy=360&position=edge&method=beta&exercise=1")
    # The notes' printed answer, by the β shortcut.
    app.field("answer-As").fill("7607")
    app.press("Check my answer")
    expect(app.page.locator('[data-outcome="unsafe"]')).to_have_css("color", "rgb(131, 82, 0)")
