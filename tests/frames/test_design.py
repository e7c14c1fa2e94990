"""Sizing, sections and verdicts. The rules are the course's; the numbers are worked in each test."""

import json
import math

import pytest

from ecpcore import InputError, convert_inputs, design
from ecpcore.frames.design.sizing import hand_depth
from ecpcore.frames.detailing import reinforce
from ecpcore.frames.sheet.detailing import plans_of
from ecpcore.report.items import Link, Table
from ecpcore.rules.materials import Materials
from ecpcore.words import msg
from tests.frames.designs import EVERYTHING, plans, portal, report_of
from tests.frames.shapes import ODD_FRAMES, analyse, frame, grid, member


def links_of(report):
    tables = (item for item in report.items if isinstance(item, Table))
    return [cell for table in tables for row in table.rows for cell in row if isinstance(cell, Link)]


def test_the_girder_is_sized_at_its_largest_moment_and_the_sizes_have_settled():
    results = report_of("two-hinged").results
    d = 3.5 * math.sqrt(results["members"]["BC"]["M_abs_max"] * 1e6 / (25 * 350))
    assert results["t_girder"] == math.ceil(d / 50) * 50 + 50
    inputs = EVERYTHING["two-hinged"][1] | {"t_girder": results["t_girder"], "t_column": results["t_column"]}
    assert design("frame", inputs | {"taper": "yes"}).results["reactions"] == results["reactions"]


@pytest.mark.parametrize(("moment", "force"), [(300, 0), (300, 100), (300, 900), (40, 3000), (300, -200)])
def test_the_first_depth_is_the_section_cases_own(moment, force):
    column = next(iter(plans("two-hinged").design.result.bodies))
    case, axial = ("tension-bending", {"T": -force}) if force < 0 else ("compression-bending", {"N": force})
    sheet = design(case, {"M": moment, "b": 350, "fcu": 25, "fy": 360} | axial)
    assert hand_depth(column, moment * 1e6, force * 1e3, Materials(25, 360)) == sheet.results["t"]


def test_no_depths_are_sought_without_suggest():
    assert "t_works" not in design("frame", portal(t_girder=400, t_column=400, w=70), suggest=False).results


def test_the_cantilever_of_the_notes():
    """37.57 t·m on b = 35 cm gives t = 80 cm, As = 18.45 cm² at its unrounded d, and a tip of 50 cm."""
    inputs = frame(
        {"A": [0, 0], "B": [2.5, 0]}, "AB", {"A": "fixed"}, [{"node": "B", "Fy": -37.57 / 2.5}], None
    )
    inputs["members"]["AB"]["b"] = 35
    report = design("frame", inputs | {"fcu": 250, "fy": 3600, "spacing": 6}, "tcm")
    (body,) = plans_of(report).design.result.bodies.values()
    assert body.depths == (800, 500)
    assert report.results["sections"][0]["As"] == pytest.approx(18.45, rel=0.06)


def test_a_shallow_column_takes_the_girders_depth_unless_the_setting_says_otherwise():
    inputs = ODD_FRAMES["roller"]
    usual, free = (design("frame", inputs | more).results for more in ({}, {"column_ratio": 0}))
    assert usual["t_column"] == usual["t_girder"]
    assert free["t_column"] < 0.9 * free["t_girder"]


def test_each_kind_of_section_goes_to_its_own_case():
    def cases(name, member_name):
        return [row["case"] for row in report_of(name).results["sections"] if row["member"] == member_name]

    assert cases("two-hinged", "BC") == ["compression-bending", "flexure", "compression-bending"]
    assert cases("tied", "BC") == ["tension-bending"]
    assert cases("custom", "CD") == ["axial"]
    assert report_of("custom").results["members"]["CD"]["t"] == 350


@pytest.mark.parametrize("name", ["cantilevers", "tied", "notes"])
def test_each_section_opens_as_its_own_sheet(name):
    report = report_of(name)
    sections = [link for link in links_of(report) if link.text != msg("onward.open")]
    sheets = [design(link.case, link.inputs, report.voice.units) for link in sections]
    assert {sheet.status for sheet in sheets} == {"ok"}
    rows, areas = report.results["sections"], [one.results["As"] for one in sheets if one.case != "shear"]
    assert all(any(area == pytest.approx(row["As"]) for row in rows) for area in areas)
    # Places within 2% of each other share a row, and so a sheet.
    assert all(any(area == pytest.approx(row["As"], rel=0.021) for area in areas) for row in rows)
    assert all(row["As_provided"] >= row["As"] for row in rows)
    assert sheets[-1].case == "shear"


def test_a_given_depth_is_kept_and_the_depths_that_it_suggests_work():
    report = design("frame", portal(t_girder=400, t_column=400, w=70))
    assert report.status == "inadequate"
    assert {row["t"] for row in report.results["members"].values()} == {400}
    works = {name: report.results["t_works"].get(name, 400) for name in ("AB", "BC")}
    assert design("frame", portal(t_girder=works["BC"], t_column=works["AB"], w=70)).status == "ok"


def test_a_given_depth_tapers_only_on_request():
    for taper, foot in (("auto", 900), ("yes", 450)):
        bodies = plans_of(design("frame", portal(t_column=900, taper=taper))).design.result.bodies
        assert next(iter(bodies.values())).depths == (foot, 900)


def test_shear_alone_can_deepen_a_member_or_fail_it():
    inputs = frame(
        {"A": [0, 0], "B": [4, 0]},
        "AB",
        {"A": "hinged", "B": "roller"},
        [{"member": "AB", "P": 900, "at": 0.3}],
    )
    assert "in shear" in design("frame", inputs).to_dict()["failures"][0]
    inputs["members"]["AB"]["t"] = None
    report = design("frame", inputs)
    assert report.status == "ok"
    assert report.results["t_girder"] > 900e3 * 3.7 / 4 / 300 / (0.7 * math.sqrt(25 / 1.5))


def test_a_slender_column_is_proved_for_its_added_moment():
    drawn = plans_of(design("frame", portal(height=7.5, b=300, t_column=600, t_girder=900)))
    column, slender = next(iter(drawn.design.result.slender.items()))
    clear, force = 7500 - 450, 250e3
    assert slender.along.ratio == pytest.approx(1.6 * clear / 600)
    assert slender.along.added == pytest.approx(force * (1.6 * clear / 600) ** 2 * 600 / 2000)
    assert slender.across.added == pytest.approx(force * (0.95 * clear / 300) ** 2 * 300 / 2000)
    proof, first_order = drawn.detail.steel.proofs[column], abs(drawn.cuts[0].section.critical.moment)
    worst = abs(proof.loads[proof.ratios.argmax()])
    assert worst == pytest.approx([force, first_order + slender.along.added, slender.across.added], rel=1e-6)
    assert proof.utilisation <= 1


def test_a_column_too_slender_across_is_inadequate_until_it_is_held():
    inputs = portal(height=10, b=250)
    assert "too slender across" in design("frame", inputs).to_dict()["failures"][0]
    assert design("frame", inputs | {"held_every": 3.5}).status == "ok"


def test_a_level_strut_buckles_like_a_column():
    def strut(length):
        loads = [{"node": "B", "Fx": -500}, {"member": "AB", "w": 2}]
        inputs = frame({"A": [0, 0], "B": [length, 0]}, "AB", {"A": "hinged", "B": "roller"}, loads)
        inputs["members"]["AB"] |= {"b": 250, "t": 300}
        return design("frame", inputs | {"fcu": 25, "fy": 360})

    assert "too slender" in strut(14).to_dict()["failures"][0]
    (proof,) = plans_of(strut(6)).detail.steel.proofs.values()
    added = [500e3 * (6000 / side) ** 2 * side / 2000 for side in (300, 250)]
    assert abs(proof.loads).max(0) == pytest.approx([500e3, 9e6 + added[0], added[1]], rel=1e-3)
    assert proof.utilisation <= 1


def test_an_analysis_alone_never_reads_as_ok():
    report = design("frame", portal() | {"analysis_only": True})
    assert (report.status, report.verdict) == ("ok", "analysed")
    assert "\nOK\n" not in report.to_text()


def test_a_bracket_does_not_shorten_its_column():
    heights = {
        element.name: own.along.height for element, own in plans("crane").design.result.slender.items()
    }
    assert heights["AE"] == heights["EB"] == heights["CD"]


def test_the_design_does_not_depend_on_how_the_frame_is_typed():
    plain = ODD_FRAMES["wind"]
    nodes = plain["nodes"] | {f"P{i}": [i / 10, 5] for i in range(1, 100)}
    chain = ["B", *(f"P{i}" for i in range(1, 100)), "C"]
    pieces = {f"m{i}": member(*(chain[i], chain[i + 1])[:: 1 if i % 3 else -1], None) for i in range(100)}
    members = {"BA": member("B", "A", None), **pieces, "DC": member("D", "C", None)}
    loads = [*({"member": name, "w": 5} for name in pieces), plain["loads"][1]]
    retyped = design("frame", plain | {"nodes": nodes, "members": members, "loads": loads}).results
    assert retyped["schedule"] == report_of("wind").results["schedule"]


def test_a_mirrored_frame_has_the_same_steel():
    inputs = ODD_FRAMES["sawtooth"]
    mirrored = design(
        "frame", inputs | {"nodes": {name: [-x, y] for name, (x, y) in inputs["nodes"].items()}}
    )
    assert mirrored.results["steel_mass"] == pytest.approx(
        report_of("sawtooth").results["steel_mass"], rel=0.005
    )


@pytest.mark.parametrize("name", ["cantilevers", "custom", "unequal"])
def test_both_unit_systems_give_one_design(name):
    case, inputs, _ = EVERYTHING[name]
    tcm, si = design(case, convert_inputs(case, inputs, "si", "tcm"), "tcm").results, report_of(name).results
    assert tcm["steel_mass"] == pytest.approx(si["steel_mass"])
    assert [10 * row["t"] for row in tcm["sections"]] == [row["t"] for row in si["sections"]]


@pytest.mark.parametrize("name", ["fixed", "three"])
def test_the_report_is_strict_json_in_both_languages_and_says_what_it_left_out(name):
    assert "Not checked" in report_of(name).to_text()
    arabic = design(*EVERYTHING[name], lang="ar")
    assert json.loads(json.dumps(arabic.to_dict(), allow_nan=False))["results"] == report_of(name).results


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        (grid(10, 10), "analysis_only"),
        (portal(fy=None), "fy"),
        (portal(spacing=0.3), "spacing"),
        (
            grid(1, 1)
            | {
                "members": {**grid(1, 1)["members"], "X": member("N0_0", "N1_1"), "Y": member("N1_0", "N0_1")}
            },
            "members",
        ),
        (grid(1, 1) | {"members": {**grid(1, 1)["members"], "X": member("N0_1", "N1_1")}}, "members"),
    ],
)
def test_what_cannot_be_designed_is_refused_but_can_be_analysed(inputs, field):
    with pytest.raises(InputError) as caught:
        design("frame", inputs)
    assert caught.value.field == field
    assert analyse(inputs)["M_abs_max"] > 0


@pytest.mark.parametrize(("span", "w", "b"), [(60, 2000, 150), (30, 500, 200)])
def test_an_absurd_load_is_inadequate_without_thousands_of_bars(span, w, b, monkeypatch):
    """The second needs over 600 bars on a face, in rows of two."""
    find_squeezes = reinforce.find_squeezes

    def counted(bars, demands):
        bars = list(bars)
        assert len(bars) < 500
        return find_squeezes(bars, demands)

    monkeypatch.setattr(reinforce, "find_squeezes", counted)
    assert design("frame", portal(span=span, w=w, b=b)).status == "inadequate"


def test_columns_are_not_deepened_without_end_under_a_given_girder_that_fails():
    inputs = portal(span=7.2, w=920, fcu=20, fy=420, b=350, t_girder=1240)
    report = design("frame", inputs, edition="2020", suggest=False)
    assert report.status == "inadequate"
    assert report.results["t_column"] < 4000  # The frame's own height.


def test_a_design_reports_its_progress():
    seen = []
    design("frame", portal(), progress=lambda _, fraction: seen.append(fraction))
    assert len(set(seen)) > 4
    assert seen == sorted(seen)


def test_cramped_joints_and_stubby_members_are_named():
    assert "AB at A: there is room to anchor" in report_of("truss").to_dict()["warnings"][0]
    assert "EF is a corbel" in " ".join(report_of("crane").to_dict()["warnings"])
    assert report_of("cantilevers").warnings == []


def test_the_sheet_lists_the_frame_as_it_was_given():
    tables = {step["text"]: step.get("rows") for step in report_of("custom").to_dict()["steps"]}
    assert tables["Nodes"][3] == ["D", "10\u00a0m", "0\u00a0m", "hinged"]
    assert tables["Loads, before their factors"][2] == ["BC", "60\u00a0kN", "4\u00a0m", "down", "Live loads"]
