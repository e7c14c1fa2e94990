"""Cases, combinations and envelopes. Expected values: loads combined by hand, and put to the site check."""

from itertools import product

import pytest

from ecpcore import design
from ecpcore.tables.combining import propose, read_combinations, written
from ecpcore.tables.load_cases import LoadCase, kind_of, nature_of, split_bound
from tests.tables.support import MATERIALS, alone, checked, export, exported_rows, refusal, said

CASES = export(
    "G,C1,Dead,LinStatic,,0,-800,0,0,0,5,20",
    "G,C1,Live,LinStatic,,0,-300,0,0,0,2,10",
    "G,C1,EQ-X,LinStatic,,0,150,0,0,0,0,-110",
    "G,C1,Spec,LinRespSpec,Max,0,200,0,0,0,10,90",
)
MIXED = export(
    "G,C1,ULS1,Combination,,0,-1200,0,0,0,0,50",
    """G,C1,"ULS (2, wind)",Combination,,0,-900,0,0,0,0,90""",
    "G,C1,Drift X,Combination,,0,-100,0,0,0,0,400",
    "G,C1,Dead,LinStatic,,0,-700,0,0,0,0,10",
    "G,C1,Modal,LinModRitz,Mode,0,1,0,0,0,0,1",
)


def old_etabs(*rows):
    return "\n".join(
        ["Story,Pier,Load Case/Combo,Location,P,M2,M3", ",,,,kN,kN-m,kN-m", *(f"G,W1,{row}" for row in rows)]
    )


def taken(report):
    return [ratio is not None for ratio in report.results["utilisations"]]


@pytest.mark.parametrize(
    ("names", "nature"),
    [
        (
            [
                "Dead",
                "SDL",
                "1 DEAD LOAD",
                "Live 2",
                "LL",
                "EQ -X",
                "WX",
                "Own Weight",
                "1 LOAD CASE 1",
                "Soil(ST)",
            ],
            "load",
        ),
        (["Modal", "Mode 3"], "mode"),
        (["SPECX", "RSX", "RX(RS)"], "spectrum"),
        (
            ["ULS-EQ", "1.4D+1.6L", "1.4 Dead", "DCon2", "COMB1", "5 ULS", "3 COMBINATION LOAD CASE 3", "7"],
            "unstated",
        ),
    ],
)
def test_with_no_type_a_name_tells_only_a_bare_case(names, nature):
    assert {nature_of(name, "", "") for name in names} == {nature}


def test_kinds_by_name():
    kinds = {
        "Super Dead": "dead",
        "Walls": "dead",
        "Roof Live": "live",
        "Wind Y": "wind",
        "EQXP": "seismic",
        "Temp": None,
    }
    assert {name: kind_of(name) for name in kinds} == kinds


def test_the_proposal_is_the_code_s_and_names_what_it_cannot_place():
    cases = [LoadCase(name, "load") for name in ("Dead", "SDL", "Live", "WX", "EQX", "Temp")]
    lines, unplaced = propose(cases, "homes")
    assert (lines, unplaced) == (
        [
            "1.4 Dead + 1.4 SDL + 1.6 Live",
            "1.12 Dead + 1.12 SDL + 1.28 Live ± 1.28 WX",
            "1.12 Dead + 1.12 SDL + 0.25 Live ± 1 EQX",
            "0.9 Dead + 0.9 SDL",
            "0.9 Dead + 0.9 SDL ± 1.3 WX",
            "0.9 Dead + 0.9 SDL ± 1 EQX",
        ],
        ["Temp"],
    )
    assert len(read_combinations("\n".join(lines), cases)) == 10


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("U1: 1,4*dead+1.6LIVE", ["1.4 Dead + 1.6 Live"]),
        ("0.8 (1.4 Dead − 1.5 EQ-X)", ["1.12 Dead - 1.2 EQ-X"]),
        ("0.9 Dead +/- EQ; EQ-X - EQ", ["0.9 Dead + 1 EQ", "0.9 Dead - 1 EQ", "1 EQ-X - 1 EQ"]),
        ("١٫٤ 1 DL + 1 DL", ["2.4 1 DL"]),
    ],
)
def test_combinations_as_people_type_them(text, expected):
    cases = [LoadCase(name, "load") for name in ("Dead", "Live", "EQ", "EQ-X", "1 DL")]
    assert [written(one.factors) for one in read_combinations(text, cases)] == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1.4 Deed", "Dead"),
        ("1.4 Dead +", "not clear"),
        ("(Dead", "not clear"),
        ("14 Dead", "decimal point"),
        ("A: Dead\nA: Live", "Two"),
    ],
)
def test_an_unclear_combination_names_its_cause(text, cause):
    error = refusal(CASES, combinations=text)
    assert (error.field, cause in str(error)) == ("combinations", True)


def test_typed_combinations_both_ways_and_what_they_leave():
    report = checked(CASES, combinations="0.9 Dead ± EQ-X\n1.4 Dead")
    expected = [alone(570, -92, 4.5), alone(870, 128, 4.5), alone(1120, 28, 7)]
    assert report.results["utilisations"] == [None] * 4
    assert [float(row["Utilisation"]) for row in exported_rows(report)[4:]] == pytest.approx(
        expected, abs=1e-4
    )
    assert "(Live, Spec)" in said(report, "not_checked")


def test_a_spectrum_in_a_combination_acts_with_any_signs():
    corners = product((896 - 200, 896 + 200), (22.4 - 90, 22.4 + 90), (5.6 - 10, 5.6 + 10))
    found = checked(CASES, combinations="1.12 Dead + Spec").results["utilisation"]
    assert found == pytest.approx(max(alone(*corner) for corner in corners))


def test_a_member_that_lacks_a_case_is_not_combined_without_it():
    error = refusal(CASES + "G,C2,Dead,LinStatic,,0,-800,0,0,0,5,20", combinations="1.4 Dead + 1.6 Live")
    assert "G/C2 has no “Live” at the place of row 8" in str(error)


def test_a_station_that_is_listed_twice_is_combined_side_by_side():
    rows = [
        f"G,C1,{case},LinStatic,,1,{p},0,0,0,0,0"
        for case, p in (("D", -100), ("D", -500), ("L", -10), ("L", -50))
    ]
    made = exported_rows(checked(export(*rows), combinations="2 D + 2 L"))[4:]
    assert [float(row["N (kN)"]) for row in made] == [220, 1100]


@pytest.mark.parametrize(
    ("cases", "expected"),
    [
        ("", [True, True, True, False, False]),
        ("*", [True, True, True, False, False]),
        ("uls*", [True, True, False, False, False]),
        ("-Drift*", [True, True, False, False, False]),
        ("ULS (2, wind)", [False, True, False, False, False]),
        ("ULS1, D*", [True, False, True, False, False]),
    ],
)
def test_cases_are_chosen_by_name(cases, expected):
    assert taken(checked(MIXED, cases=cases)) == expected


@pytest.mark.parametrize("cases", ["SLS*", "Modal", "-*"])
def test_a_choice_that_leaves_no_load_is_refused(cases):
    assert refusal(MIXED, cases=cases).field in ("cases", "combinations")


@pytest.mark.parametrize("inputs", [{"cases": "Dead"}, {"combinations": "Dead + Live"}])
def test_unfactored_loads_that_are_asked_for_are_never_plain_ok(inputs):
    report = checked(CASES, **inputs)
    assert report.verdict == "caution"
    assert "OK" not in {row["Verdict"] for row in exported_rows(report)}


def test_service_combinations_alone_are_not_passed():
    assert refusal(export("G,C1,SLS1,Combination,,0,-900,0,0,0,0,9")).field == "cases"
    assert refusal(CASES + "G,C1,D+L,Combination,,0,-1100,0,0,0,7,30").field == "combinations"


def test_an_old_export_s_cases_are_told_by_their_names():
    report = checked(old_etabs("Dead,Top,-500,0,9", "ENV Max,Top,-100,0,60", "ENV Min,Top,-900,0,-250"))
    assert report.results["utilisations"] == [
        None,
        pytest.approx(alone(100, -250)),
        pytest.approx(alone(900, -250)),
    ]
    # A case with an unknown name is no combination if it is lighter than the dead load.
    assert (
        refusal(old_etabs("Dead,Top,-500,0,9", "Live,Top,-200,0,5", "Temp,Top,-9,0,9")).field
        == "combinations"
    )


@pytest.mark.parametrize("names", [("A", "B", "D", "E"), ("N max", "N min", "M max", "M min")])
def test_a_typed_table_s_names_change_none_of_its_rows(names):
    loads = [(1500, 20), (200, 60), (900, 150), (800, -10)]
    rows = [f"{name},{n},{m},0" for name, (n, m) in zip(names, loads, strict=True)]
    report = checked("\n".join(["Case,N,Mx,My", *rows]))
    assert report.results["utilisations"] == pytest.approx([alone(*load) for load in loads])


def test_a_typed_table_may_call_a_combination_wind():
    assert refusal("Case,N,Mx,My\nD,900,20,0\nL,70,90,0").field == "combinations"
    assert taken(checked("Case,N,Mx,My\nGravity,900,20,0\nWind,700,90,0")) == [True, True]
    assert refusal("Case,N,Mx,My\nDead,900,20,0\nWind,70,90,0").field == "combinations"


def test_unequal_faces_are_tried_at_all_eight_corners():
    text = export("G,C1,E,Combination,Max,0,-100,0,0,0,20,150", "G,C1,E,Combination,Min,0,-700,0,0,0,-5,-120")
    faces = {"bars": "", "bars_bottom": "5T20", "bars_top": "2T12"}
    corners = [alone(*corner, **faces) for corner in product((100, 700), (150, -120), (20, -5))]
    assert checked(text, **faces).results["utilisations"] == pytest.approx(
        [max(corners[:4]), max(corners[4:])]
    )


@pytest.mark.parametrize(("most", "least"), [("Max", "Min"), ("MAXIMUM", "Minimum"), ("max.", "min.")])
def test_bounds_whose_stations_differ_are_still_paired(most, least):
    text = export(
        f"G,C1,E,Combination,{most},0,-100,0,0,0,0,60", f"G,C1,E,Combination,{least},0.01,-900,0,0,0,0,-250"
    )
    assert checked(text).results["utilisation"] == pytest.approx(alone(100, -250))


def test_half_an_envelope_and_a_member_with_no_loads_are_amber():
    assert "other side" in said(checked(export("G,C1,E,Combination,Max,0,-100,0,0,0,0,9")), "breaches")
    report = checked(MIXED + "G,C2,Dead,LinStatic,,0,-700,0,0,0,0,10", cases="ULS*")
    assert (report.verdict, report.results["members"][1]["verdict"]) == ("caution", "unchecked")


def test_saf_tells_load_cases_by_their_column():
    text = "Member,Load case,Load combination,Section at [m],N [kN],My [kNm],Mz [kNm]\n"
    text += "K1,LC1,,0,-500,9,0\nK1,,CO1,0,-900,20,0"
    assert taken(design("table", {"text": text, "b": 300, "t": 600, **MATERIALS})) == [False, True]


@pytest.mark.parametrize("name", ["ENV Max", "ENV Maximum", "ENV (max.)"])
def test_a_bound_is_read_from_a_cases_name_however_it_is_spelt(name):
    assert split_bound(name, "") == ("ENV", "max")
