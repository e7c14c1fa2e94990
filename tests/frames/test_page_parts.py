"""The Python behind the frame's form and the page of joint details."""

import json

import pytest

from ecpcore import convert_inputs, design
from ecpcore.cases.frame.templates import TEMPLATES
from ecpcore.frames.detailing.joints import KINDS
from ecpcore.words import Voice
from page.extras.joint_details import FRAMES
from page.links import as_typed
from page.parts import continuous_beam, frame
from tests.frames.designs import EXAMPLES


@pytest.mark.parametrize("kind", KINDS)
def test_each_joint_detail_comes_from_a_sound_design_that_has_it(kind):
    report = design("frame", FRAMES[kind])
    assert report.status == "ok"
    assert any(kind in kinds for kinds in report.results["joints"].values())


@pytest.mark.parametrize("template", TEMPLATES)
def test_a_template_as_tables_has_the_same_reactions(template):
    _, example, units = EXAMPLES[template]
    inputs = as_typed(convert_inputs("frame", example, units, "si")) | {"analysis_only": "yes"}
    own = {
        name: value for name, value in inputs.items() if name in {field.name for field in frame.OF_TEMPLATE}
    }
    rest = {name: value for name, value in inputs.items() if name not in own or name == "self_weight"}
    before, after = (
        design("frame", given).results
        for given in (inputs, rest | frame.PART.actions["tables"](own, Voice()))
    )
    for node, reaction in before["reactions"].items():
        assert after["reactions"][node] == pytest.approx(reaction, abs=0.01)


def test_an_end_frame_as_tables_keeps_its_flange():
    own = {"template": "two-hinged", "span": 10, "height": 4, "t_girder": 700, "t_column": 600}
    own |= {"roof": "inaccessible", "roof_finish": 1}
    kept = {"frame_place": "end", "ts": 100, "spacing": 5, "self_weight": "yes"}
    tables = frame.PART.actions["tables"](as_typed(own | kept), Voice())
    before, after = (design("frame", given | kept | {"fcu": 25, "fy": 360}) for given in (own, tables))
    assert after.results["deflection"] == pytest.approx(before.results["deflection"], rel=1e-4)


@pytest.mark.parametrize(
    ("typed", "self_weight", "is_left_out"),
    [({}, "no", True), ({}, "yes", False), ({"w_dead": 5}, "no", False)],
)
def test_a_roof_frame_as_tables_stays_amber_without_its_own_weight(typed, self_weight, is_left_out):
    own = {"template": "two-hinged", "span": 10, "height": 4, "t_girder": 800, "t_column": 700, **typed}
    own |= {"roof": "inaccessible", "roof_finish": 1, "ts": 100, "spacing": 5}
    tables = frame.PART.actions["tables"](as_typed(own), Voice())
    report = design("frame", tables | {"self_weight": self_weight, "fcu": 25, "fy": 360})
    assert report.verdict == ("caution" if is_left_out else "ok")
    assert any(link.case == "footing" for link in report.links) != is_left_out


def test_the_sketch_shows_as_much_as_can_be_read():
    inputs = as_typed(EXAMPLES["custom"][1])
    nodes = json.loads(inputs["nodes"]) | {"D": ["x", 0], "<b>": [4, 2]}
    drawn = frame.PART.live(inputs | {"nodes": json.dumps(nodes), "fcu": "x"}, Voice())
    assert ["D 20 kN/m" in drawn, ">&lt;b&gt;<" in drawn, ">D<" in drawn] == [True, True, False]


def test_winds_that_never_act_together_are_not_lettered_as_a_sum():
    inputs = as_typed(EXAMPLES["custom"][1])
    node = next(iter(json.loads(inputs["nodes"])))
    winds = [
        {"node": node, "Fx": push, "case": "wind", "group": name} for name, push in (("a", 30), ("b", -20))
    ]
    assert "[W(a) 30 | W(b) −20] kN" in frame.PART.live(inputs | {"loads": json.dumps(winds)}, Voice())


@pytest.mark.parametrize("part", [frame.PART, continuous_beam.PART])
@pytest.mark.parametrize("text", ["", "0", "-1", "{", "[[]]", '{"A": 1}', "null", "6", "link"])
def test_the_sketch_never_fails(part, text):
    names = (
        "template",
        "span",
        "height",
        "lean",
        "nodes",
        "members",
        "supports",
        "loads",
        "spans",
        "w",
        "w_dead",
    )
    for base in ({}, as_typed(EXAMPLES["link"][1]), as_typed(EXAMPLES["custom"][1]), {"spans": "6 6"}):
        assert all("<svg" in part.live(base | {name: text}, Voice()) for name in names)
