"""A building's design. Expected values: the site check and the other cases, run on one member at a time."""

import io
import json
import re

import ezdxf
import numpy as np
import openpyxl
import pytest

import charts
from ecpcore import InputError, design
from ecpcore.report.items import Link
from ecpcore.report.workbook import Worksheet, to_xlsx
from ecpcore.tables.design.sorting import into_types
from tests.support.reference import Reference
from tests.tables.buildings import HEIGHT, building, workbook
from tests.tables.support import (
    MATERIALS,
    alone,
    checked,
    designed,
    download,
    export,
    exported_rows,
    said,
    sized,
    tables,
)

SHEETS = building()


@pytest.fixture(scope="module")
def six_storeys():
    return design("table", {"file": workbook(SHEETS), **MATERIALS}, edition="2018")


def members(report, kind):
    return {(one["storey"], one["label"]): one for one in report.results["members"] if one["kind"] == kind}


def rows_of(sheet, storey, label):
    titles = SHEETS[sheet][1]
    return [dict(zip(titles, row, strict=True)) for row in SHEETS[sheet][3:] if row[:2] == [storey, label]]


def beam(*rows, label="B1"):
    """Each row is (station, V2, M3), and may go on with P and T."""
    cells = [(*row, 0, 0)[:5] for row in rows]
    return [f"G,{label},U,Combination,,{x},{p},{v},0,{t},0,{m}" for x, v, m, p, t in cells]


def test_only_the_materials_need_typing(six_storeys):
    assert six_storeys.verdict == "ok"
    assert [len(members(six_storeys, kind)) for kind in ("column", "pier", "beam")] == [54, 6, 36]
    found = members(six_storeys, "column")["Story1", "C3"], members(six_storeys, "pier")["Story1", "P1"]
    assert [(one["b"], one["t"], one["length"]) for one in found] == [
        (300, 1000, HEIGHT),
        (250, 2500, HEIGHT),
    ]
    assert all(0 < ratio <= 1 for ratio in six_storeys.results["utilisations"])
    assert "boundary zones" in said(six_storeys, "not_checked")
    json.dumps(six_storeys.to_dict(), allow_nan=False)


@pytest.mark.parametrize("name", [("Story6", "C1"), ("Story3", "C2"), ("Story1", "C9")])
def test_a_column_s_bars_carry_each_case_in_the_site_check(six_storeys, name):
    column, rows, ratios = (
        members(six_storeys, "column")[name],
        rows_of("Element Forces - Columns", *name),
        [],
    )
    section = {key: column[key] for key in ("b", "t", "bars")} | {"height": HEIGHT, **MATERIALS}
    for bottom, top in zip(rows[::3], rows[2::3], strict=True):
        for end in (bottom, top):
            load = {"N": -end["P"], "Mx": bottom["M3"], "My": bottom["M2"], "M1": top["M3"], "M1y": top["M2"]}
            site = design("capacity", section | load, edition="2018")
            assert site.verdict == "ok"
            ratios.append(site.results["utilisation"])
    assert column["utilisation"] == pytest.approx(max(ratios), rel=1e-5)


def test_a_beam_s_bars_carry_each_station_in_the_site_check(six_storeys):
    found = members(six_storeys, "beam")["Story2", "B1"]
    for row in rows_of("Element Forces - Beams", "Story2", "B1"):
        top = found[{0: "bars_top_start", 6: "bars_top_end"}.get(row["Station"], "bars_top_middle")]
        bars = {
            "bars_top": top,
            "bars_bottom": found["bars_bottom"],
            "stirrup_dia": found["stirrups"]["diameter"],
        }
        site = design(
            "capacity", {"b": 250, "t": 600, "N": 0, "Mx": row["M3"], **bars, **MATERIALS}, edition="2018"
        )
        assert site.verdict == "ok"


def test_designed_members_agree_with_the_independent_model():
    report = design("table", {"file": workbook(building(1, 3, 2, 0)), "own_lengths": "no", **MATERIALS})
    for sheet, _, ratio, *_ in tables(report)["table.by_member"].rows[::2]:
        section = design(sheet.case, sheet.inputs).to_dict()["section"]
        n, mx, my = (float(sheet.inputs.get(name, 0)) for name in ("N", "Mx", "My"))
        expected = Reference(section, 25, 360).utilisation((1e3 * n, 1e6 * mx, 1e6 * my), bool(mx and my))
        assert ratio.value == pytest.approx(expected, rel=1e-3)


def test_members_open_their_own_sheets_and_their_stirrups_suffice(six_storeys):
    table = tables(six_storeys)["table.by_member"]
    found = {(one["storey"], one["label"]): one for one in six_storeys.results["members"]}
    for row in table.rows[::4]:
        member, (sheet, shear) = found[row[1], row[0].text], [cell for cell in row if isinstance(cell, Link)]
        opened = design(sheet.case, sheet.inputs, edition="2018")
        assert (opened.verdict, opened.results["utilisation"]) == (
            "ok",
            pytest.approx(member["utilisation"], rel=1e-5),
        )
        stirrups = design(shear.case, shear.inputs, edition="2018").results
        assert stirrups["qu"] <= stirrups["qcu"] or stirrups["per_metre"] <= member["stirrups"]["per_metre"]


def test_like_members_share_a_few_types(six_storeys):
    by_type = {}
    for (storey, _), column in members(six_storeys, "column").items():
        by_type.setdefault((column["type"], storey), set()).add((column["b"], column["t"], column["bars"]))
    assert {len(sections) for sections in by_type.values()} == {1}
    assert 3 <= len({name for name, _ in by_type}) <= 6
    assert 2 <= len({one["type"] for one in members(six_storeys, "beam").values()}) <= 5


def test_types_part_where_it_saves_steel():
    needs = np.array([[10, 1], [1, 10], [10.1, 1], [1, 10.1]])
    assert sorted(rows.tolist() for rows in into_types(needs, 5)) == [[0, 2], [1, 3]]
    assert len(into_types(needs, 1)) == 1


def test_the_schedules_as_drawings_dxf_and_xlsx(six_storeys):
    column = members(six_storeys, "column")["Story1", "C3"]
    figures = {figure.hook: figure for figure in six_storeys.figures}
    assert {"column-schedule", "pier-schedule", "beam-schedule"} <= figures.keys()
    cells = {(one["type"], one["storey"]): one["bars"] for one in members(six_storeys, "column").values()}
    bars = sum(int(re.match(r"\d+", text)[0]) for text in cells.values())
    assert len(figures["column-schedule"].build().circles) == bars
    assert "BT1" in charts.render(figures["beam-schedule"], six_storeys.voice)
    drawing = ezdxf.read(io.StringIO(download(six_storeys, "qitaa-schedules.dxf").decode()))
    assert not drawing.audit().has_errors
    assert {"Story1", "CT1", "PT1", "BT1"} <= {text.dxf.text for text in drawing.modelspace().query("TEXT")}
    assert "RESULT" in {text.dxf.text for text in drawing.paperspace().query("TEXT")}
    book = openpyxl.load_workbook(io.BytesIO(download(six_storeys, "qitaa-schedules.xlsx")))
    assert book.sheetnames == ["Column schedule", "Pier schedule", "Beam schedule", "Members"]
    rows = {row[0]: row for row in book["Column schedule"].values}
    cell = rows["Story1"][rows["Type"].index(column["type"])]
    assert cell.splitlines()[:2] == ["300 × 1000 mm", column["bars"].replace("\u00a0", " ")]


@pytest.mark.parametrize("braced", ["yes", "no"])
@pytest.mark.parametrize(
    "section",
    [
        {},
        {"bars": "", "bars_bottom": "5T20", "bars_top": "2T16"},
        {"shape": "circle", "b": "", "t": "", "D": 400},
    ],
    ids=["even", "unequal", "round"],
)
@pytest.mark.parametrize("far", [(60, 10), (-60, -18)], ids=["single curvature", "double"])
def test_a_slender_column_takes_its_own_two_end_moments(braced, section, far):
    height = 7 if braced == "yes" else 5.2
    text = export(
        "G,C1,U,Combination,,0,-900,0,0,0,20,70", f"G,C1,U,Combination,,{height},-900,0,0,0,{far[1]},{far[0]}"
    )
    expected = alone(900, 70, 20, M1=far[0], M1y=far[1], height=height, braced=braced, **section)
    report = checked(text, own_lengths="yes", braced=braced, **section)
    assert report.results["utilisation"] == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    "rows",
    [
        [(0, "", 40), (3.5, "", 70), (7, "", -40)],
        [(0, "Max", 70), (0, "Min", 10), (7, "Max", -10), (7, "Min", -60)],
    ],
    ids=["greatest between the ends", "envelope"],
)
def test_unrelated_end_moments_count_as_equal(rows):
    text = export(*(f"G,C1,U,Combination,{step},{x},-900,0,0,0,{moment},0" for x, step, moment in rows))
    report = checked(text, own_lengths="yes", braced="yes")
    assert report.results["utilisation"] == pytest.approx(alone(900, 0, 70, height=7, braced="yes"))


@pytest.mark.parametrize(
    ("forces", "length", "kind"),
    [
        (["G,X,U,Combination,,0,-5200,0,0,0,0,60"], 3, "Column"),
        (["G,X,U,Combination,,0,-300,0,0,0,0,9"], 9, "Column"),
        (["G,X,U,Combination,,0,-300,600,0,0,0,9"], 3, "Column"),
        (beam((0, -100, -900), (3, 0, 200), (6, 100, -100), label="X"), 6, "Beam"),
        (beam((0, -600, -90), (3, 0, 60), (6, 100, -90), label="X"), 6, "Beam"),
    ],
    ids=["crushed", "too slender", "column's shear", "beam's moment", "beam's shear"],
)
def test_a_failure_comes_first_with_a_size_that_works(forces, length, kind):
    light = [f"G,A,U,Combination,,{x},-1,5,0,0,0,20" for x in (0, 1.5, 3)]
    text = export(*light, *forces, label=kind) + sized(("G", "A", 3, 0.3, 0.5), ("G", "X", length, 0.3, 0.5))
    report = designed(text)
    passing, failing = report.results["members"]
    assert (report.status, passing["verdict"], failing["verdict"]) == ("inadequate", "ok", "inadequate")
    assert passing["bars"] != failing["bars"] or failing["shear"] > 500
    assert len(tables(report)["table.failing_members"].rows) == 1
    assert designed(text, sections="X: {b:g}x{t:g}".format(**failing["size_that_works"])).status == "ok"


def test_a_shear_fails_only_its_own_row():
    """qu = 600/(300 × 550) = 3.6 MPa, past 0.7 √(25/1.5) = 2.86."""
    rows = [f"G,C1,U{n},Combination,,0,-900,{shear},0,0,0,20" for n, shear in enumerate((50, 600, 400, -620))]
    verdicts = [row["Verdict"] == "Inadequate" for row in exported_rows(checked(export(*rows)))]
    assert verdicts == [False, True, False, True]


def test_a_column_s_ties_are_those_of_the_shear_case_under_its_least_compression():
    rows = ["G,C1,U1,Combination,,0,-1500,240,0,0,0,20", "G,C1,U2,Combination,,0,150,230,0,0,0,20"]
    ties = designed(export(*rows), b=300, t=600).results["members"][0]["stirrups"]
    inputs = {
        "Q": 230,
        "N": -150,
        "b": 300,
        "d": 550,
        "t": 600,
        "fcu": 25,
        "member": "column",
        "pulled_concrete": "reduced",
    }
    expected = design("shear", inputs | {"legs": ties["legs"], "stirrup_dia": ties["diameter"]})
    assert (expected.status, ties["per_metre"]) == ("ok", expected.results["per_metre"])


def test_a_beam_s_faces_are_those_of_the_flexure_case():
    (found,) = designed(
        export(*beam((0, -90, -210), (3, 0, 120), (6, 90, -70)), label="Beam"), b=250, t=600
    ).results["members"]
    for part, moment in (("top_start", 210), ("bottom", 120), ("top_end", 70)):
        expected = design("flexure", {"M": moment, "b": 250, "t": 600, "hanger_dia": 12, **MATERIALS}).layout
        assert found[f"bars_{part}"] == expected.label("bottom")


def test_a_trace_of_sideways_moment_leaves_a_full_beam_plain_ok():
    rows = [f"G,B1,U,Combination,,{x},0,60,0,0,3,{m}" for x, m in ((0, -187), (3, 281), (6, -100))]
    assert designed(export(*rows, label="Beam"), b=250, t=600).verdict == "ok"


def test_a_beam_under_tension_and_a_sideways_moment_gets_the_steel_for_them():
    rows = [f"G,B1,U,Combination,,{x},400,20,0,0,25,{m}" for x, m in ((0, -60), (3, 40), (6, -60))]
    report = designed(export(*rows, label="Beam"), b=300, t=600)
    assert (report.status, max(report.results["utilisations"]) <= 1) == ("ok", True)


@pytest.mark.parametrize(
    ("rows", "reason"),
    [
        # 0.06 √(25/1.5) × 2 × 0.85 × (192 × 542)²/1468 = 3.07 kN·m.
        (beam((0, -50, -50, 0, 3.1), (3, 0, 40), (6, 50, -50)), "torque is over 3.07 kN·m"),
        (beam((0, -50, -50, -400), (3, 0, 40), (6, 50, -50)), "acts as a column"),
        (beam((0, -50, -50), (6, 50, -50)), "no forces between the ends"),
    ],
)
def test_what_a_beam_s_design_does_not_cover_is_amber_in_its_row_and_its_exports(rows, reason):
    plain = beam((0, -50, -50, 0, 3.0), (3, 0, 40), (6, 50, -50), label="B2")
    report = designed(export(*rows, *plain, label="Beam"), b=250, t=600)
    assert [one["verdict"] for one in report.results["members"]] == ["caution", "ok"]
    assert reason in said(report, "breaches")
    assert exported_rows(report)[0]["Verdict"] == "OK, but breaks a rule"
    drawn = " ".join(label.text for label in report.figures[0].build().labels).replace("\u00a0", " ")
    assert "OK, but breaks a rule" in drawn
    assert reason in drawn
    sheet = openpyxl.load_workbook(io.BytesIO(download(report, "qitaa-schedules.xlsx")))["Beam schedule"]
    assert {row[-1]: row[-2] for row in list(sheet.values)[1:3]} == {
        "G: B1": "OK, but breaks a rule",
        "G: B2": "OK",
    }


def test_too_much_steel_and_a_deep_neutral_axis_are_amber_in_their_own_rows():
    report = checked("Column,N,Mx,My\nC1,900,50,0\nC2,900,50,0", sections="C2: 300x600 16T28")
    assert [row["Verdict"] for row in exported_rows(report)] == ["OK", "OK, but breaks a rule"]
    faces = {"bars": "", "bars_bottom": "10T25", "bars_top": "3T16", "member": "beam"}
    rows = exported_rows(checked("N,Mx,My\n0,100,0\n0,-90,0", **faces))
    assert [row["Verdict"] for row in rows] == ["OK, but breaks a rule", "OK"]
    assert "c/d" in rows[0]["Why"]


def test_a_typed_section_wins_unless_the_file_s_is_chosen_and_an_unknown_shape_is_never_passed():
    forces = export("G,C1,U,Combination,,0,-900,0,0,0,0,20", "G,C2,U,Combination,,0,-900,0,0,0,0,20")
    text = forces + sized(("G", "C1", 3, 0.4, 0.7))
    assert [one["t"] for one in checked(text).results["members"]] == [600, 600]
    assert "its own sizes" in said(checked(text))
    report = checked(text, sizes="file")
    assert [(one["t"], one["verdict"]) for one in report.results["members"]] == [
        (700, "ok"),
        (None, "unchecked"),
    ]
    assert (report.verdict, report.results["utilisations"][1]) == ("caution", None)
    with pytest.raises(InputError, match="no unit for Depth"):
        designed(text.replace(",,m,m", ",,,"))


def test_sap_s_tables_tell_circles_and_beams():
    text = """TABLE:  Element Forces - Frames
Frame,Station,OutputCase,CaseType,P,V2,V3,T,M2,M3
Text,m,Text,Text,KN,KN,KN,KN-m,KN-m,KN-m
1,0,U,Combination,-1500,10,0,0,0,30
1,3,U,Combination,-1490,10,0,0,0,0
2,0,U,Combination,0,-60,0,0,0,-60
2,3,U,Combination,0,0,0,0,0,40
2,6,U,Combination,0,60,0,0,0,-60
TABLE:  Frame Section Assignments
Frame,SectionType,AutoSelect,AnalSect,DesignSect,MatProp
Text,Text,Text,Text,Text,Text
1,Circle,N.A.,R,R,Default
2,Rectangular,N.A.,B,B,Default
TABLE:  Frame Section Properties 01 - General
SectionName,Material,Shape,t3,t2
Text,Text,Text,m,m
R,C25,Circle,0.5,
B,C25,Rectangular,0.6,0.25
"""
    assert "are beams" in said(designed(text), "not_checked")
    assert "Taken as columns" in said(designed(text, b=300, t=600))
    report = designed(
        text
        + "TABLE:  Frame Section Properties 03 - Concrete Beam\nSectionName,TopCover,BotCover\nB,0.05,0.05"
    )
    column, found = report.results["members"]
    assert (column["D"], column["length"], found["kind"], found["b"], found["t"]) == (
        500,
        3,
        "beam",
        250,
        600,
    )
    assert designed(text, sections="2: 250x600 beam").results["members"][1] == found


def test_no_text_in_a_workbook_can_become_a_formula():
    texts = ["=1+1", "@A1", "#REF!", "a\x00b", "-3"]
    book = openpyxl.load_workbook(io.BytesIO(to_xlsx([Worksheet("a/b:" * 20, [texts, [1.5]], ["=A1"])])))
    cells = [cell for row in book.active for cell in row if cell.value is not None]
    assert [cell.value for cell in cells] == ["=1+1", "@A1", "#REF!", "a b", "-3", 1.5, "=A1"]
    assert [cell.data_type for cell in cells] == [*"sssssns"]
