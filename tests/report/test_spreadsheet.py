"""Exports as workbooks. Expected values: what openpyxl reads back."""

import io

import openpyxl

from ecpcore.report.items import Download
from ecpcore.report.spreadsheet import to_csv, with_workbooks
from ecpcore.words import Voice, msg

ROWS = [
    ["عمود; C1", '=HYPERLINK("x")', "-3", "<b>&", "two\nlines", "'quoted", " 1/2"],
    [1.5, -2e-7, 1200, "", 0, "007", 1e21],
]


def test_each_csv_gains_a_workbook_in_which_numbers_are_numbers_and_text_is_text():
    export = Download(msg("table.download"), "results.csv", "text/csv", lambda: to_csv(ROWS))
    drawing = Download(msg("table.download"), "frame.dxf", "image/vnd.dxf", bytes)
    *same, workbook = with_workbooks([export, drawing], Voice())
    assert same == [export, drawing]
    assert (workbook.filename, Voice().say(workbook.text)) == ("results.xlsx", "Results as Excel")
    sheet = openpyxl.load_workbook(io.BytesIO(workbook.build())).active
    assert [["" if cell is None else cell for cell in row] for row in sheet.values] == ROWS
    assert {cell.data_type for cell in sheet[1]} == {"s"}
    assert len(with_workbooks([export, workbook], Voice())) == 2


def test_a_character_that_xml_forbids_does_not_spoil_the_workbook():
    export = Download(msg("table.download"), "a.csv", "text/csv", lambda: to_csv([["a\x07b", float("inf")]]))
    sheet = openpyxl.load_workbook(io.BytesIO(with_workbooks([export], Voice())[1].build())).active
    assert list(sheet.values) == [("a\ufffdb", "inf")]
