"""The page's Python, without a browser."""

import gc
import json
import re
import sys

import pytest

from ecpcore import Report, SolverError, cases
from ecpcore.report.items import Link, Table
from ecpcore.units import Amount
from ecpcore.words import Voice, msg
from page import service, tables
from page.html import Markup, sentence, tag
from page.links import address, as_typed
from page.views import example_inputs
from page.worker import PackFinder, Worker

COLUMN = {"M": "300", "N": "3000", "b": "300", "fcu": "25", "fy": "360"}


def chosen(inputs=COLUMN, case="compression-bending", **more):
    return {"case": case, "inputs": inputs, "units": "si", "edition": "2001", "lang": "en"} | more


@pytest.fixture(autouse=True)
def _thawed():
    yield
    gc.unfreeze()


def ask(op, **args):
    request = {"op": op, "args": args, "design": chosen()}
    return json.loads(Worker().call(json.dumps(request)))


def test_text_is_escaped_and_markup_is_not():
    written = tag("p", "<b>", Markup("<i></i>"), None, title='"><', hidden=True, data_x=False)
    assert written == '<p title="&quot;&gt;&lt;" hidden>&lt;b&gt;<i></i></p>'


def test_an_address_holds_only_what_a_chat_app_leaves_alone():
    link = address("capacity", {"bars": "4Ø18+2_", "N": 1.5, "braced": True}, Voice("tcm", "ar"), "2018")
    assert link == "#/capacity?v=1&bars=4%C3%9818%2B2%5F&N=1.5&braced=yes&units=tcm&edition=2018&lang=ar"


def test_a_failed_search_and_a_fault_never_become_a_result(monkeypatch):
    def raising(error):
        def design(*_):
            raise error

        monkeypatch.setattr(service, "design", design)

    raising(SolverError("no root"))
    reply = ask("calculate")
    assert reply["state"] == "invalid"
    assert "did not converge" in reply["html"]
    raising(ZeroDivisionError())
    assert list(ask("calculate")) == ["crash"]


def test_an_import_from_a_pack_that_is_not_loaded_asks_for_it(monkeypatch):
    monkeypatch.delitem(sys.modules, "charts", raising=False)
    finder = PackFinder({"charts": ["here", "absent"]}, lambda pack: pack == "here")
    monkeypatch.setattr(sys, "meta_path", [finder, *sys.meta_path])
    assert ask("figure", index=0) == {"needs": ["absent"]}


def test_converting_leaves_alone_what_was_already_in_the_new_units_or_unreadable():
    session = service.Session(chosen(COLUMN | {"fcu": "250", "M": "abc"}))
    assert session.convert("tcm")["inputs"] == {"M": "abc", "N": "300", "b": "30", "fcu": "250", "fy": "3600"}


@pytest.mark.parametrize("name", cases.NAMES)
def test_every_exercise_asks_something_and_gives_nothing_away(name):
    case = cases.load(name)
    reply = service.Session(
        chosen(example_inputs(case, case.examples[0], "si"), name, exercise=True)
    ).calculate()
    assert 'name="answer-' in reply["html"]
    assert not any(mark in reply["html"] + reply["brief"] for mark in ("data-result", "verdict", "<figure"))


def test_an_analysis_alone_gets_no_green_tick():
    frame = cases.load("frame")
    inputs = example_inputs(frame, frame.examples[0], "si") | {"analysis_only": "yes"}
    reply = service.Session(chosen(inputs, "frame")).calculate()
    for html in (reply["html"], reply["brief"]):
        assert 'class="verdict analysed"' in html
        assert 'class="verdict ok"' not in html


def test_a_long_table_sorts_by_value_and_shows_one_page():
    rows = [[Link(f"C{number}", "axial", {"P": number}), Amount(-number)] for number in range(230, 0, -1)]
    table = Table(msg("page.given"), ["Name", "Value"], rows)
    by_name = tables.order(table, 0, Voice())
    assert [rows[index][0].text for index in by_name[8:11]] == ["C9", "C10", "C11"]
    last = tables.render(table, Report(), 4, 1, True, tables.order(table, 1, Voice()))
    assert last.count("<tr>") == 1 + 30
    assert "Rows 201 to 230 of 230" in last
    assert last.index("−201") < last.index("−230")


def test_a_verdict_comes_first_and_only_a_skipped_search_designs_again(monkeypatch):
    calls, real = [], service.design
    monkeypatch.setattr(service, "design", lambda *given: calls.append(given) or real(*given))
    small = service.Session(chosen(COLUMN | {"t": "500", "N": "4000"}))
    first, whole = small.calculate(verdict_first=True), small.calculate()
    assert (first["unfinished"], whole["unfinished"]) == (True, False)
    assert ["A size that works" in reply["html"] for reply in (first, whole)] == [False, True]
    assert 'data-status="inadequate"' in first["html"]

    overloaded = {"b": "300", "t": "600", "bars": "8T16", "fcu": "25", "fy": "360", "text": "N,Mx\n9000,100"}
    for session in (service.Session(chosen()), service.Session(chosen(overloaded, "table"))):
        calls.clear()
        assert session.calculate(verdict_first=True) == session.calculate()
        assert len(calls) == 1


@pytest.mark.parametrize("name", cases.NAMES)
def test_putting_the_verdict_first_loses_nothing_of_the_sheet(name):
    example = cases.load(name).examples[0]
    chosen = {"case": name, "inputs": as_typed(example.inputs), "units": example.units}
    hurried, whole = (service.Session(chosen | {"edition": "2001", "lang": "en"}) for _ in range(2))
    reply = hurried.calculate(verdict_first=True)
    if reply["unfinished"]:
        reply = hurried.calculate()
    assert reply == whole.calculate()


def test_a_student_s_figures_and_files_are_their_own_even_in_a_new_session():
    solved, restarted = (service.Session(chosen(exercise=True)) for _ in range(2))
    solved.calculate({"student": "7"}, shown=99)
    assert solved.figure(1, "7") == restarted.figure(1, "7") != restarted.figure(1)


def test_a_design_that_crashed_keeps_its_place_in_the_book():
    pieces = service.Session(chosen()).book_section(3, "C1", "", "", failure="Out of <memory>")
    assert pieces["verdict"] == "failed"
    assert all("Out of &lt;memory&gt;" in pieces[part] for part in ("rows", "section"))


@pytest.mark.parametrize(("lang", "label"), [("en", "Ultimate moment"), ("ar", "العزم الأقصى")])
def test_the_book_and_the_answer_key_call_a_bad_input_what_the_form_does(lang, label):
    session = service.Session(chosen(COLUMN | {"M": "lots"}, lang=lang))
    pieces = session.book_section(1, "C1", "", "")
    assert f"<li>{label}: " in pieces["rows"]
    assert f"<dt>{label}</dt><dd><bdi>lots</bdi>" in pieces["section"]
    assert session.check_key("1-3")["problem"].startswith(f"{label}: ")
    assert session.answer_key("1-3", as_workbook=False)["problem"].startswith(f"{label}: ")


def test_the_book_still_names_an_input_that_no_form_has():
    assert "depht" in service.Session(chosen(COLUMN | {"depht": "5"})).book_section(1, "C1", "", "")["rows"]


@pytest.mark.parametrize(("name", "label"), [("punching", "Stirrups"), ("anchorage", "Lap to provide")])
def test_a_lone_answer_keeps_its_label_in_the_line_above_the_form(name, label):
    case = cases.load(name)
    reply = service.Session(chosen(example_inputs(case, case.examples[0], "si"), name)).calculate()
    assert f"<span>{label} <bdi>" in reply["brief"]


def test_an_arabic_formula_wraps_whole_with_the_numbers_put_into_it():
    html = sentence(Voice("si", "ar"), msg("proof.growth", concrete=1.7, steel=1.3))
    blocks = [block.split("</bdi>")[0] for block in html.split('<bdi class="whole">')[1:]]
    assert [re.sub("[\u2066-\u2069]", "", block) for block in blocks] == ["γc = 1.7", "γs = 1.3"]
