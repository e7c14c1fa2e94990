"""What a file itself says against a plain OK. Expected values: the code's factors, and the site check."""

import io
import math

import openpyxl
import pytest

from ecpcore import InputError, convert_inputs, design
from ecpcore.cases.table.concretes import stated_strength
from tests.tables.support import MATERIALS, alone, checked, designed, download, export, refusal, said, sized


def old_etabs(cases):
    """With no Case Type. `cases` gives each one's compression."""
    rows = (f"G,C1,{name},{station},{-force},5,20" for name, force in cases.items() for station in (0, 2))
    return "\n".join(["Story,Column,Load Case/Combo,Station,P,M2,M3", ",,,m,kN,kN-m,kN-m", *rows, ""])


def combinations(*names):
    return export(*(f"G,C1,{name},Combination,,0,-900,0,0,0,5,20" for name in names))


@pytest.mark.parametrize(
    "names", [("D.L", "L.L"), ("Own", "F.C", "L.L", "EQX"), ("DeadLoad", "S.D.L", "LiveLoad")]
)
def test_load_cases_as_offices_name_them_are_not_ultimate(names):
    error = refusal(old_etabs(dict.fromkeys(names, 300)))
    assert error.field == "combinations"
    assert f"1.4 {names[0]} + " in str(error)


@pytest.mark.parametrize("name", ["1.0D+1.0L", "DL+0.5LL", "D.L + L.L", "5 DL+LL"])
def test_a_sum_with_no_load_factors_is_a_service_combination(name):
    assert "service" in str(refusal(combinations(name)))


@pytest.mark.parametrize(
    ("force", "verdict"),
    [(900 + 300, "caution"), (1.2 * 900 + 1.6 * 300, "caution"), (1.4 * 900 + 1.6 * 300, "ok")],
)
def test_combinations_are_weighed_against_the_file_s_own_load_cases(force, verdict):
    report = checked(old_etabs({"Dead": 900, "Live": 300, "DCon2": force}))
    assert report.verdict == verdict
    assert ("1.4 Dead + 1.6 Live" in said(report, "breaches")) == (verdict == "caution")


def test_a_typed_combination_that_forgets_a_dead_load_is_amber():
    text = old_etabs({"Dead": 600, "SDL": 300, "Live": 200})
    assert "1.4 SDL" in said(checked(text, combinations="1.4 Dead + 1.6 Live"), "breaches")
    assert checked(text, combinations="1.5 (Dead + SDL + Live)").verdict == "ok"


@pytest.mark.parametrize(
    ("names", "verdict"),
    [
        (("1.4D", "1.2D+1.6L", "0.9D-1.0EQX"), "caution"),
        (("Dead", "Live"), "caution"),
        (("1.4D+1.6L", "0.9D+SpecX"), "ok"),
        (("1.5(DL+LL)",), "ok"),
        (("1.2D+1.6L", "ULS"), "ok"),
    ],
)
def test_names_that_spell_out_another_code_s_factors_are_amber(names, verdict):
    assert checked(combinations(*names)).verdict == verdict


@pytest.mark.parametrize(
    "titles", ["Name,Type,Load Name,SF", "ComboName,ComboType,CaseName,ScaleFactor"], ids=["ETABS", "SAP2000"]
)
@pytest.mark.parametrize(("dead", "verdict"), [(1.2, "caution"), (1.4, "ok")])
def test_the_definitions_are_followed_through_an_envelope(titles, dead, verdict):
    rows = ["DL,Linear Add,Dead,1", ",,SDL,1", "DCon1,Linear Add,DL,1.4", f"DCon2,Linear Add,DL,{dead}"]
    rows += [",,Live,1.6", "ENV,Envelope,DCon1,1", ",,DCon2,1"]
    text = combinations("ENV") + "\n".join(["TABLE:  Load Combination Definitions", titles, *rows])
    assert checked(text).verdict == verdict


def two_concretes(lower="C40", upper="C25"):
    forces = export(*(f"{storey},C1,U,Combination,,0,-2400,0,0,0,0,90" for storey in ("Roof", "G")))
    sections = sized(("Roof", "C1", 2, 0.3, 0.6), ("G", "C1", 2, 0.3, 0.60001))
    return forces + sections.replace("0.6,C25", f"0.6,{upper}").replace("1,C25,0.60001", f"1,{lower},0.6")


def verdicts(report):
    return [member["verdict"] for member in report.results["members"]]


def test_a_weaker_concrete_is_amber_until_it_has_its_own_fcu():
    assert verdicts(designed(two_concretes(), fcu=40)) == ["caution", "ok"]
    assert verdicts(designed(two_concretes(), fcu=25)) == ["ok", "ok"]
    report = designed(two_concretes(), fcu=40, concretes="c25: 25")
    assert report.verdict == "ok"
    for member, fcu in zip(report.results["members"], (25, 40), strict=True):
        assert member["fcu"] == fcu
        assert member["utilisation"] == pytest.approx(alone(2400, 90, bars=member["bars"], fcu=fcu))
    sheet = openpyxl.load_workbook(io.BytesIO(download(report, "qitaa-schedules.xlsx")))["Column schedule"]
    assert ["fcu 25" in sheet["B3"].value, "fcu 40" in sheet["B4"].value] == [True, True]
    assert any("fcu as beside each size" in (cell.value or "") for cell in sheet["A"])


def test_the_file_s_own_strengths_come_before_names():
    table = "TABLE:  Material Properties - Concrete Data\nMaterial,Fc\n,kN/m²\nCols,40000\n4000Psi,20000"
    assert verdicts(designed(two_concretes("Cols", "4000Psi"), fcu=25)) == ["ok", "caution"]
    assert verdicts(designed(two_concretes("Cols", "4000Psi") + table, fcu=25)) == ["caution", "ok"]


def test_a_lone_concrete_may_be_named_by_its_cylinder():
    text = two_concretes("C25", "C25")
    assert [designed(text, fcu=fcu).verdict for fcu in (30, 35)] == ["ok", "caution"]


@pytest.mark.parametrize(
    ("name", "strength"),
    [("C25/30", 30), ("fcu 250", 25), ("4000Psi", 27.58), ("A992Fy50", None), ("M1", None)],
)
def test_a_strength_in_a_name(name, strength):
    assert stated_strength(name, {}) == pytest.approx(strength, abs=0.01)


@pytest.mark.parametrize("line", ["C25", "C30: 30", "C25: 2500", "C25: 25; c25: 30"])
def test_a_bad_line_of_concretes_names_its_field(line):
    with pytest.raises(InputError) as caught:
        designed(two_concretes(), concretes=line)
    assert caught.value.field == "concretes"


def test_concretes_follow_the_units():
    assert convert_inputs("table", {"concretes": "C25/30: 30"}, "si", "tcm")["concretes"] == "C25/30: 300"


def test_a_pier_of_several_parts_is_amber_until_its_size_is_typed():
    text = export("G,P1,U,Combination,,0,-2000,0,0,0,0,900", label="Pier")
    text += "TABLE:  Pier Section Properties\nStory,Pier,# Area Objects,Width Bottom,Thickness Bottom\n"
    text += ",,,m,m\nG,P1,3,3,0.25"
    assert "several parts" in said(designed(text), "breaches")
    assert designed(text, sections="P1: 250x3000").verdict == "ok"


def test_units_that_were_assumed_stand_beside_the_verdict():
    assert "forces are in kN" in said(checked("Column,P,M2,M3\nC1,-150,1,9"), "not_checked")


def test_a_whole_model_s_other_tables_do_not_stop_it_and_members_with_no_forces_are_counted():
    text = combinations("U") + sized(("G", "C1", 2, 0.3, 0.6), ("G", "B1", 5, 0.3, 0.6))
    text += "TABLE:  Joint Loads Assignments - Force\nStory,Label,Load Pattern,FX,FY,FZ,MX,MY,MZ\n"
    text += "G,4,Live,0,0,-9,0,0,0\n" + export("G,K1,U,Combination,,0,-9,0,0,0,0,0", label="Link")
    report = designed(text)
    assert verdicts(report) == ["ok"]
    assert "no forces here (1)" in said(report, "not_checked")
    assert "the forces in Element Forces - Links" in said(report, "not_checked")


def test_the_middle_top_bars_carry_the_hogging_where_the_end_bars_stop():
    """A cantilever of 4 m under 30 kN/m, with three stations. At its quarter point M = w (3 m)² / 2."""
    rows = (f"G,B1,U,Combination,,{x},0,{30 * (4 - x)},0,0,0,{-15 * (4 - x) ** 2}" for x in (0, 2, 4))
    (beam,) = designed(export(*rows, label="Beam"), b=250, t=700).results["members"]
    bars = {"bars_top": beam["bars_top_middle"], "bars_bottom": beam["bars_bottom"]}
    assert design("capacity", {"b": 250, "t": 700, "N": 0, "Mx": -135, **bars, **MATERIALS}).status == "ok"


def test_a_given_beam_s_detailing_is_checked_on_both_faces():
    beam = {"b": 250, "t": 600, "bars_bottom": "6T25", "bars_top": "2T14", "member": "beam"}
    report = designed("N,Mx,My\n0,200,0\n0,-55,0", **beam)
    assert report.verdict == "caution"
    assert "Neutral axis" in said(report, "breaches")
    assert "minimum" in said(report, "breaches")
    pushed = designed("N,Mx,My\n50,200,0", **beam)
    listed = [{text.key for text in one.not_checked} for one in (report, pushed)]
    assert ["unchecked.buckling" in keys for keys in listed] == [False, True]


def test_the_governing_row_reads_as_a_sentence_and_utilisations_are_rounded_up():
    report = checked(export("Story1,C2,ULS2,Combination,,2.6,-900,0,0,0,5,120"))
    facts = {fact.label.key: report.voice.say(fact.value).replace("\u00a0", " ") for fact in report.answer}
    assert facts["table.governing_row"] == "4, for C2 on Story1, under ULS2, at 2.6 m"
    sheet = openpyxl.load_workbook(io.BytesIO(download(report, "qitaa-schedules.xlsx")))["Members"]
    assert sheet["C2"].value == math.ceil(100 * alone(900, 120, 5)) / 100


def test_frames_of_unstated_kind_are_told_apart_by_their_forces():
    rows = [f",1,U,Combination,,{x},-1500,0,0,0,0,50" for x in (0, 3)]
    rows += [f",2,U,Combination,,{x},-10,0,0,0,0,{m}" for x, m in ((0, -120), (3, 90), (6, -120))]
    report = designed(export(*rows, label="Frame") + sized(("", 1, 3, 0.3, 0.6), ("", 2, 6, 0.25, 0.6)))
    assert [member["kind"] for member in report.results["members"]] == ["column", "beam"]
    assert "are beams (2)" in said(report, "not_checked")
