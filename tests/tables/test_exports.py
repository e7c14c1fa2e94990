"""Made-up files in real exports' layouts. Expected values: the site check, with the loads read off."""

from pathlib import Path

import pytest

from ecpcore import InputError, design
from tests.tables.support import SECTION, alone, exported_rows, said

FILES = Path(__file__).parents[1] / "fixtures" / "tables"


def run(name, **inputs):
    return design("table", {"file": FILES / name, **SECTION, **inputs})


@pytest.mark.parametrize(
    ("name", "inputs", "load", "utilisation"),
    [
        ("load-cases-only.csv", {"combinations": "1.4 Dead + 1.6 Live"}, (2780, 88, 17.6), 1.319),
        ("modal-among-combinations.csv", {}, (1200, 70, 12), 0.629),
        ("spectrum.csv", {}, (700, 30, 5), 0.346),
        ("envelope.csv", {}, (100, -250, 0), 1.141),
        ("saf-mx-is-torsion.csv", {}, (150, 15, 280), 2.886),
        ("saf-mx-is-torsion.csv", {"col_Mx": "Mz"}, (150, 280, 15), 1.294),
        ("staad-end-forces.csv", {}, (1200, 330, 8), 1.204),
        ("midas-tonf-in-titles.csv", {}, (2600, 220, 30), 1.501),
        ("several-sheets.xlsx", {}, (1500, 70, 12), 0.752),
        ("several-sheets.xlsx", {"sheet": "pier forces"}, (830, 120, 6), 0.578),
        ("sap-text-report.txt", {}, (850, 95, 12), 0.543),
        ("helper-formula-dragged-down.xlsx", {}, (830, 120, 6), 0.578),
        ("kip.csv", {}, (889.644, 94.907, 13.558), 0.562),
    ],
)
def test_each_file_gives_its_result(name, inputs, load, utilisation):
    report = run(name, **inputs)
    assert report.results["utilisation"] == pytest.approx(utilisation, abs=5e-4)
    assert report.results["utilisation"] == pytest.approx(alone(*load), rel=1e-4)
    assert report.status == ("ok" if utilisation <= 1 else "inadequate")


def test_load_cases_are_refused_with_the_code_s_combinations():
    with pytest.raises(InputError, match=r"^combinations: .*not ultimate.*1\.4 Dead \+ 1\.6 Live; 0\.9 Dead"):
        run("load-cases-only.csv")


@pytest.mark.parametrize(
    ("name", "case"), [("modal-among-combinations.csv", "Modal"), ("spectrum.csv", "SpecX")]
)
def test_what_is_left_out_is_said(name, case):
    report = run(name)
    assert report.results["utilisations"][0] is None
    assert case in said(report)
    assert [row["Verdict"] for row in exported_rows(report)] == ["Left out", "OK"]


def test_a_label_may_have_another_section_on_one_storey():
    assert "on every storey" in said(run("label-on-two-storeys.csv"), "not_checked")
    members = run("label-on-two-storeys.csv", sections="K1: 300x600 10T18\nroof / K1: 300x300 4T16").results[
        "members"
    ]
    assert [(one["storey"], one["label"], one["t"]) for one in members] == [
        ("Roof", "K1", 300),
        ("Ground", "K1", 600),
    ]
    assert [one["utilisation"] for one in members] == pytest.approx([4.078, 0.752], abs=5e-4)


def test_a_beam_has_its_own_label_and_its_shear():
    report = run("beam-label.csv")
    (beam,) = report.results["members"]
    assert (beam["label"], beam["kind"], beam["shear"], report.verdict) == ("G1", "beam", 400, "caution")
    assert "400 kN" in said(report)


def test_a_pier_s_rows_are_told_apart():
    assert [row["Case"] for row in exported_rows(run("pier-location.csv"))] == [
        "Ground · ULS1 · Top",
        "Ground · ULS1 · Bottom",
    ]


def test_both_of_staad_s_ends_are_in_compression():
    rows = exported_rows(run("staad-end-forces.csv"))
    assert [(row["Column"], float(row["N (kN)"])) for row in rows] == [
        ("31", n) for n in (1200, 1185, 900, 885)
    ]
    # The two end moments turn the same way, so they bend the member in double curvature.
    assert [float(row["Mx (kN·m)"]) for row in rows[:2]] == [-330, 20]


def test_the_other_sheets_are_offered():
    report = run("several-sheets.xlsx")
    assert [link.inputs for link in report.links if not link.case] == [
        {"sheet": "Element Forces - Beams"},
        {"sheet": "Pier Forces"},
    ]
    assert "Pier Forces" in said(report, "not_checked")
    assert [one["kind"] for one in run("several-sheets.xlsx", sheet="*").results["members"]] == [
        "beam",
        "column",
        "column",
        "pier",
    ]
    named = run("several-sheets.xlsx", sections="W1: 250x1500")
    assert [one["label"] for one in named.results["members"]] == ["K1", "K1", "W1"]
    with pytest.raises(InputError, match=r"^sheet: .*Pier Forces"):
        run("several-sheets.xlsx", sheet="Pier Force")


def test_stations_that_make_a_column_slender_are_named_and_may_be_used():
    assert "make it slender" in said(run("sap-text-report.txt"), "breaches")
    expected = alone(850, 95, 12, height=3, M1=5, M1y=0)
    assert run("sap-text-report.txt", own_lengths="yes").results["utilisation"] == pytest.approx(expected)
