"""Bad frames are refused at the table that is wrong, in words that name the row."""

import pytest

from ecpcore import InputError, design
from tests.frames.shapes import analyse, frame, grid, member

PORTAL = {"A": [0, 0], "B": [0, 5], "C": [10, 5], "D": [10, 0]}
FEET = {"A": "hinged", "D": "hinged"}
GRAVITY = [{"member": "BC", "w": 40}]
GOOD = frame(PORTAL, "AB BC CD", FEET, GRAVITY)


def refusal(inputs):
    with pytest.raises(InputError) as caught:
        analyse(inputs)
    return caught.value


@pytest.mark.parametrize(
    ("inputs", "joints"),
    [
        (frame(PORTAL, "AB BC CD", FEET, GRAVITY, BC="both"), "BC"),
        (frame(PORTAL, "AB BC CD", FEET, GRAVITY, AB="both", CD="both"), "BC"),
        (frame(PORTAL, "AB BC CD", {"A": "roller", "D": "roller"}, GRAVITY), "ABCD"),
        (frame(PORTAL, "AB BC CD", {"A": "hinged"}, GRAVITY), "C"),
        (frame(PORTAL, "AB BC CD", {"A": "fixed"}, GRAVITY, CD="start"), "D"),
        (frame(PORTAL, "AB BC CD", {"A": "fixed"}, GRAVITY, AB="start"), "C"),
        (frame({**PORTAL, "E": [20, 0], "F": [25, 0]}, "AB BC CD EF", FEET, GRAVITY), "EF"),
        (
            frame({"A": [0, 0], "B": [3, 1], "C": [6, 2], "D": [9, 3]}, "AB BC CD", FEET, GRAVITY, AB="end"),
            "B",
        ),
    ],
)
def test_a_mechanism_is_refused_even_if_the_load_does_not_move_it(inputs, joints):
    message = str(refusal(inputs))
    assert any(f"joint {joint} is free to move" in message for joint in joints)


def test_a_large_truss_stands_until_it_loses_one_diagonal():
    inputs = grid(1, 300)
    for j in range(300):
        inputs["members"][f"D{j}"] = member(f"N0_{j}", f"N1_{j + 1}")
    for row in inputs["members"].values():
        row["release"] = "both"
    assert sum(x for x, _, _ in analyse(inputs)["reactions"].values()) == pytest.approx(-3000)
    del inputs["members"]["D299"]
    assert "_300 is free to move" in str(refusal(inputs))


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"nodes": {**PORTAL, "C": [0, 5]}}, "members", "BC: The member has no length"),
        ({"nodes": {**PORTAL, "E": [3, 3]}}, "nodes", "E: No member meets"),
        ({"nodes": {**PORTAL, "C": [10]}}, "nodes", "C: Give the node as"),
        ({"nodes": {**PORTAL, "C": [10, float("nan")]}}, "nodes", "C, y:"),
        ({"nodes": "{"}, "nodes", "JSON"),
        ({"nodes": '{"A": [0, 0], "A": [0, 5]}'}, "nodes", "A: Given twice"),
        ({"nodes": []}, "nodes", "at least one row"),
        ({"members": {**GOOD["members"], "X": member("A", "Z")}}, "members", "“Z” is not a known name"),
        ({"members": {**GOOD["members"], "X": member("A", "C", relase="end")}}, "members", "mean release"),
        ({"members": {**GOOD["members"], "X": member("A", "C", -5)}}, "members", "X, t:"),
        ({"members": {**GOOD["members"], "X": member("A", ["C"])}}, "members", "X, to:"),
        ({"members": {str(i): {} for i in range(5001)}}, "members", "limit is 5000"),
        ({"supports": {"A": "hinged", "Z": "hinged"}}, "supports", "“Z”"),
        ({"supports": {"A": "pinned"}}, "supports", "hinged, fixed, roller"),
        ({"loads": [{"member": "CB", "w": 1}]}, "loads", "“CB”"),
        ({"loads": [{"node": "Z", "Fx": 1}]}, "loads", "“Z”"),
        ({"loads": [*GRAVITY, {"member": "BC", "P": 1, "at": 10.1}]}, "loads", "2: The load at 10.1"),
        ({"loads": [{"member": "BC", "P": 1, "at": -1}]}, "loads", "is off BC"),
        ({"loads": [{"member": "BC", "P": 1}]}, "loads", "1, at:"),
        ({"loads": [{"member": "BC", "W": 1}]}, "loads", "mean w"),
        ({"loads": [{"member": "BC", "w": 1, "at": 2}]}, "loads", "takes only"),
        ({"loads": [{"member": "BC", "w": 1, "start": 4, "end": 2}]}, "loads", "before its end"),
        ({"loads": [{"member": "BC", "w": 1, "case": "snow"}]}, "loads", "1, case:"),
        ({"loads": [{"node": "B"}]}, "loads", "Fx, Fy or M"),
        ({"loads": [5]}, "loads", "1:"),
        ({"loads": []}, "loads", "no load"),
        ({"selfweight": True}, "selfweight", "mean self_weight"),
    ],
)
def test_bad_tables(change, field, words):
    error = refusal(GOOD | change)
    assert error.field == field
    assert words in str(error)


def test_a_moment_on_a_joint_that_is_free_to_turn():
    inputs = frame(PORTAL, "AB BC CD", FEET, [{"node": "C", "M": 5}], BC="end", CD="start")
    assert "Joint C is free to turn" in str(refusal(inputs))


def test_cells_are_read_as_people_type_them():
    typed = GOOD | {"nodes": {**PORTAL, "C": ["١٠", " 5,0 "]}, "loads": '[{"member": "BC", "w": "٤٠"}]'}
    assert analyse(typed)["reactions"] == analyse(GOOD)["reactions"]


def test_a_template_needs_a_load():
    with pytest.raises(InputError, match="w_dead"):
        design("frame", {"template": "fixed", "span": 10, "height": 5, "fcu": 25, "fy": 360})
