"""A verdict says what it covers, and an ok that breaks a rule is amber."""

import pytest

from ecpcore import cases, design
from page import result, sheet

COLUMN = {"N": 1200, "Mx": 120, "b": 300, "t": 600, "fcu": 25, "fy": 360}


@pytest.mark.parametrize("lang", ["en", "ar"])
@pytest.mark.parametrize("name", cases.NAMES)
def test_each_case_says_in_one_short_line_what_was_not_checked(name, lang):
    example = cases.load(name).examples[0]
    report = design(name, example.inputs, example.units, lang=lang)
    listed, line = report.to_dict()["not_checked"], report.not_checked_line()
    assert listed
    assert all(text in line for text in listed)
    assert len(line) < 260
    assert line in report.to_text().split("\n\n")[2]
    assert 'class="not-checked"' in result.worked(report).split("</section>")[0]


def test_buckling_is_listed_only_until_a_height_is_given():
    def listed(**more):
        return " ".join(design("capacity", COLUMN | {"bars": "8T16"} | more).to_dict()["not_checked"])

    assert "buckling" in listed()
    assert "buckling" not in listed(height=2.5)
    assert "storey" in listed(height=2.5)
    assert "hold its ends" in listed(height=2.5)
    assert "hold its ends" not in listed(height=2.5, top=2, bottom=2)
    assert "walls" in listed(height=2.5, braced="yes")


@pytest.mark.parametrize(
    ("inputs", "named"),
    [
        ({"bars": "14T32"}, "maximum"),
        ({"bars": "8T16", "clear_cover": 21, "stirrup_dia": 12}, "cover"),
        ({"N": 0, "Mx": 40, "b": 900, "t": 300, "bars_bottom": "2T25"}, "each leg"),
        ({"N": 0, "Mx": 50, "bars_bottom": "1T25", "bars_top": "1T12"}, "each leg"),
        ({"N": 0, "Mx": 15, "bars_bottom": "3T12", "bars_top": "2T6"}, "compressed face"),
        ({"bars": "8T16", "stirrup_dia": 6}, "tie"),
        ({"N": 0, "bars_bottom": "8T28", "bars_top": "2T12"}, "Neutral axis"),
        ({"N": 5, "bars_bottom": "8T28", "bars_top": "2T12", "bars_side": "1T12"}, "Neutral axis"),
        ({"member": "beam", "bars_bottom": "8T28", "bars_top": "8T28"}, "maximum"),
        ({"member": "beam", "N": 190, "Mx": 50, "bars_bottom": "2T10", "bars_top": "2T10"}, "minimum"),
        ({"member": "beam", "Mx": 10, "bars_bottom": "2T10", "bars_top": "2T10"}, "minimum"),
        ({"N": 0, "t": 1500, "bars_bottom": "4T22", "bars_top": "2T12", "bars_side": "1T16"}, "side bars"),
        ({"N": 0, "Mx": 60, "b": 800, "t": 250, "bars_bottom": "2T28", "bars_top": "2T12"}, "each leg"),
        ({"N": 300, "Mx": 0, "b": 150, "t": 250, "bars": "4T12"}, "Least size"),
        ({"N": 0, "shape": "T", "B": 900, "ts": 50, "bars_bottom": "4T16", "bars_top": "2T12"}, "flange"),
    ],
)
def test_a_strong_section_that_breaks_a_rule_is_amber_and_names_it(inputs, named):
    report = design("capacity", COLUMN | inputs)
    data = report.to_dict()
    assert (data["status"], data["verdict"]) == ("ok", "caution")
    assert any(named in text for text in data["breaches"])
    assert set(data["breaches"]) <= set(data["warnings"])
    assert "OK, BUT BREAKS A RULE\n  ! " in report.to_text()
    assert 'class="answer caution"' in result.worked(report)


@pytest.mark.parametrize(
    ("case", "inputs"),
    [("flexure", {"M": 200, "b": 300, "clear_cover": 15}), ("axial", {"P": 300, "b": 150, "t": 300})],
)
def test_a_design_is_as_amber_as_the_check_of_its_own_bars(case, inputs):
    report = design(case, inputs | {"fcu": 25, "fy": 360})
    assert report.verdict == "caution"
    assert design("capacity", report.links[0].inputs).to_dict()["breaches"] == report.to_dict()["breaches"]


def test_the_compressed_face_of_a_beam_takes_a_tenth_of_the_tension_bars_from_2018():
    beam = COLUMN | {"N": 0, "Mx": 200, "bars_bottom": "5T22", "bars_top": "2T10"}
    assert [design("capacity", beam, edition=year).verdict for year in ("2001", "2018")] == ["ok", "caution"]


def test_a_wall_is_remarked():
    assert (
        "wall"
        in design("axial", {"P": 3000, "b": 250, "t": 2000, "fcu": 25, "fy": 360}).to_dict()["warnings"][0]
    )


def test_a_sideways_moment_does_not_make_a_light_beam_brittle():
    beam = COLUMN | {"N": 0, "Mx": 40, "My": 15, "member": "beam", "bars_bottom": "3T16", "bars_top": "2T12"}
    assert design("capacity", beam).verdict == "ok"


def test_thin_cover_to_stirrups_is_amber():
    assert design("shear", {"Q": 50, "b": 250, "d": 450, "fcu": 25, "clear_cover": 15}).verdict == "caution"


def test_what_a_wall_and_an_angle_leave_is_named():
    wall = design("capacity", COLUMN | {"b": 200, "t": 1400, "bars": "14T14"})
    angle = design(
        "capacity", COLUMN | {"shape": "L", "B": 600, "ts": 120, "bars": "8T16", "member": "column"}
    )
    assert "walls" in wall.not_checked_line()
    assert "each leg" in angle.not_checked_line()


def test_a_table_is_amber_too():
    inputs = {"text": "N,Mx\n1200,120", "b": 300, "t": 600, "bars": "14T32", "fcu": 25, "fy": 360}
    assert design("table", inputs).verdict == "caution"


def test_a_remark_is_no_breach_and_a_failure_outranks_one():
    remarked = design("capacity", COLUMN | {"bars": "8T16", "fy": 500}, edition="2018")
    assert (remarked.verdict, len(remarked.warnings)) == ("ok", 1)
    assert design("capacity", COLUMN | {"bars": "4T10", "N": 3000}).verdict == "inadequate"


def test_a_limit_of_our_own_does_not_pass_for_the_codes():
    report = design("spiral", cases.load("spiral").examples[0].inputs)
    steps = [sheet.item(report, index) for index in range(len(report.items))]
    (marked,) = (step for step in steps if "own choice" in step)
    assert "gap between the turns" in marked
