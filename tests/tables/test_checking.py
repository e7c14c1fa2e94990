"""Expected values: the separate SciPy model, and the site check run on one row at a time."""

import csv
import io
import json

import numpy as np
import pytest

from ecpcore import InputError, convert_inputs, design
from ecpcore.report.items import Table
from tests.support.geometry import assert_bars_fit
from tests.support.reference import Reference
from tests.support.sections import SECTIONS

MATERIALS = {"fcu": 25, "fy": 360}
LOADS = (np.random.default_rng(5).normal((900, 0, 0), (450, 70, 25), (700, 3))).round(1)
LOADS[:3] = [(900, 120, 0), (0, 0, 0), (-200, 10, 30)]
LABELLED = "Column,N,Mx,My\nC1,1200,80,20\nC2,2500,200,90\nC1,600,150,0\nC3,900,40,40"


def text(loads):
    return "N,Mx,My\n" + "\n".join(",".join(map(str, row)) for row in loads)


def tables(report):
    return {item.caption.key: item for item in report.items if isinstance(item, Table)}


def test_rows_agree_with_the_scipy_model_and_one_failure_fails_the_table():
    loads = [(800, 250, 0), (800, 120, 120), (-100, 30, 0)]
    report = design("table", {"text": text(loads), "section": SECTIONS["rectangle"], **MATERIALS})
    reference = Reference(SECTIONS["rectangle"], 25, 360)
    expected = [reference.utilisation((1e3 * n, 1e6 * x, 1e6 * y), bool(x and y)) for n, x, y in loads]
    assert report.results["utilisations"] == pytest.approx(expected, rel=0.005)
    assert (report.status, report.results["governing_row"], report.results["rows_failing"]) == (
        "inadequate",
        3,
        1,
    )
    assert report.results["utilisation"] == max(report.results["utilisations"])


@pytest.mark.parametrize(
    "section",
    [
        {"b": 300, "t": 600, "bars": "4Ø20+6Ø16"},
        {"b": 300, "t": 600, "bars": "10Ø16", "height": 6.5, "braced": "yes"},
        {"shape": "circle", "D": 500, "bars": "7Ø18"},
        {"shape": "hexagon", "side": 300},
        {"section": SECTIONS["ell"]},
    ],
)
def test_each_row_s_link_opens_a_sheet_with_the_same_utilisation(section):
    report = design("table", {"text": text(LOADS[:8]), **section, **MATERIALS})
    opened = [design(row[0].case, row[0].inputs) for row in tables(report)["table.all_rows"].rows]
    assert [one.results["utilisation"] for one in opened] == pytest.approx(
        report.results["utilisations"], rel=1e-4
    )


@pytest.mark.parametrize("size", [{"b": 400, "t": 600}, {"shape": "circle", "D": 550}])
def test_designed_bars_carry_every_row_and_fewer_would_not(size):
    report = design("table", {"text": text(LOADS), **size, "bar_dia": 16, **MATERIALS})
    assert report.status == "ok"
    assert_bars_fit(report.section)
    assert (
        max(
            design("table", {"text": text(LOADS), "section": report.section, **MATERIALS}).results[
                "utilisations"
            ]
        )
        <= 1
    )
    fewer = f"{len(report.section['bars']) - 2}Ø16"
    assert design("table", {"text": text(LOADS), **size, "bars": fewer, **MATERIALS}).status == "inadequate"


def test_a_size_that_no_bars_can_save_is_inadequate():
    report = design("table", {"text": text(LOADS), "b": 250, "t": 250, **MATERIALS})
    assert report.status == "inadequate"
    assert report.results["rows_failing"] > 0


def test_rows_of_a_column_that_is_too_slender_have_no_utilisation():
    report = design(
        "table", {"text": LABELLED, "b": 250, "t": 900, "bars": "20Ø20", "height": 9, **MATERIALS}
    )
    assert (report.status, report.results["utilisations"]) == ("inadequate", [None] * 4)
    json.dumps(report.to_dict(), allow_nan=False)


def test_a_section_for_each_label_in_both_unit_systems():
    inputs = {
        "text": LABELLED,
        "sections": "c1: 300x600 8Ø16\nC2 = 400×700",
        "shape": "circle",
        "D": 450,
        "bars": "8Ø16",
    }
    report = design("table", inputs | MATERIALS)
    alone = design("capacity", {"b": 300, "t": 600, "bars": "8Ø16", "N": 600, "Mx": 150, **MATERIALS})
    assert report.results["utilisations"][2] == pytest.approx(alone.results["utilisation"])
    assert sorted(row[0].text for row in tables(report)["table.by_member"].rows) == ["C1", "C2", "C3"]
    switched = design("table", convert_inputs("table", inputs | MATERIALS, "si", "tcm"), "tcm")
    assert switched.results["utilisations"] == report.results["utilisations"]


@pytest.mark.parametrize(
    "sections", ["C1: 300x600", "C9: 300x600", "C1: 300", "C1,C2,C3: 300x600 8Ø17", "C1,C1,C2,C3: D500"]
)
def test_a_missing_unknown_or_unclear_section_is_refused(sections):
    with pytest.raises(InputError, match=r"^sections: "):
        design("table", {"text": LABELLED, "sections": sections, **MATERIALS})


def test_separate_designs_give_a_light_column_less_steel():
    report = design("table", {"text": LABELLED, "b": 400, "t": 600, "separately": "yes", **MATERIALS})
    assert report.status == "ok"
    assert len({member["bars"] for member in report.results["members"]}) > 1


def test_sorting_needs_no_rows_made():
    table = tables(design("table", {"text": LABELLED, "b": 400, "t": 600, **MATERIALS}))["table.all_rows"]
    assert table.rows.order(table.header.index("N")) == [2, 3, 0, 1]


def test_no_text_in_the_export_can_become_a_formula():
    rows = 'Column,Story,N,Mx,My\n=1+1,@SUM(A1),500,-20,0\n"x;=2",-3+3,500,20,0'
    report = design("table", {"text": rows, "b": 300, "t": 600, **MATERIALS})
    exported = list(csv.reader(io.StringIO(report.downloads[0].build().decode("utf-8-sig"))))
    assert [row[1:5] for row in exported[1:]] == [
        ["'=1+1", "'@SUM(A1)", "500.0", "-20.0"],
        ["x;=2", "'-3+3", "500.0", "20.0"],
    ]


def test_long_work_reports_progress_and_can_be_stopped_there():
    seen = []

    def stop_half_way(stage, fraction):
        seen.append(fraction)
        if fraction > 0.5:
            raise KeyboardInterrupt

    inputs = {"text": text(np.tile(LOADS, (6, 1))), "b": 400, "t": 600, "bars": "12Ø20", **MATERIALS}
    with pytest.raises(KeyboardInterrupt):
        design("table", inputs, progress=stop_half_way)
    assert 0 < seen[0] < 0.5 < seen[-1] < 1
