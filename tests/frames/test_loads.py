"""Loads and their combinations. Expected values are closed forms, or the code's equations worked by hand."""

import itertools
import math

import pytest

from ecpcore import InputError, convert_inputs, design
from tests.frames.shapes import analyse, building, frame

BEAM = {"A": [0, 0], "B": [9, 0]}
SIMPLE = {"A": "hinged", "B": "roller"}
POST = {"A": [0, 0], "B": [0, 4]}


def beam(**inputs):
    return design("continuous-beam", {"b": 250, "t": 700, "fcu": 25, "fy": 360} | inputs)


@pytest.mark.parametrize(("name", "ends"), [("AB", (0, 12)), ("BA", (12, 0))])
def test_a_triangle(name, ends):
    loads = [{"member": name, "w": ends[0], "w_end": ends[1]}]
    simple = analyse(frame(BEAM, name, SIMPLE, loads))
    assert simple["M_abs_max"] == pytest.approx(12 * 81 / (9 * math.sqrt(3)), abs=1e-6)
    assert simple["reactions"]["B"][1] == pytest.approx(36)
    fixed = analyse(frame(BEAM, name, {"A": "fixed", "B": "fixed"}, loads))["reactions"]
    assert (fixed["A"][2], fixed["B"][2]) == pytest.approx((12 * 81 / 30, -12 * 81 / 20))


def test_a_slabs_trapezoid_on_a_beam():
    """M = w (3 L² − 4 a²)/24."""
    loads = [
        {"span": 1, "w": 0, "w_end": 30, "end": 2},
        {"span": 1, "w": 30, "start": 2, "end": 4},
        {"span": 1, "w": 30, "w_end": 0, "start": 4},
    ]
    results = beam(spans=6, loads=loads).results
    assert (results["M_sagging"], results["Q_max"]) == pytest.approx((30 * (108 - 16) / 24, 60))


def test_a_different_load_on_each_span():
    """The three-moment equation."""
    results = beam(spans=[4, 6], loads=[{"span": 1, "w": 20}, {"span": 2, "w": 45}]).results
    assert results["M_supports"][1] == pytest.approx((20 * 4**3 + 45 * 6**3) / 80)


def post(*loads, **more):
    gravity = [{"node": "B", "Fy": -100, "M": -10, "case": "dead"}, {"node": "B", "M": -20, "case": "live"}]
    return analyse(frame(POST, "AB", {"A": "fixed"}, [*gravity, *loads]) | more)


def test_wind_acts_both_ways_with_the_full_and_the_least_dead_load():
    results = post({"node": "B", "Fx": 25, "case": "wind"})
    column = results["members"]["AB"]
    assert column["M_min"] == pytest.approx(-0.8 * (14 + 32 + 160))
    assert column["M_max"] == pytest.approx(130 - 9)
    assert (column["N_max"], column["N_min"]) == pytest.approx((140, 90))
    assert "0.9 D − 1.3 W" in results["combinations"]
    # P H³/3EI, over H.
    assert results["drift"] == pytest.approx(25e3 * 4000**2 / (3 * 22_000 * 300 * 600**3 / 12))


def test_groups_of_wind_are_neither_reversed_nor_added():
    winds = [
        {"node": "B", "Fx": force, "case": "wind", "group": name} for name, force in (("a", 25), ("b", 15))
    ]
    column = post(*winds)["members"]["AB"]
    assert (column["M_min"], column["M_max"]) == pytest.approx((-0.8 * (14 + 32 + 160), -9))


@pytest.mark.parametrize(("occupancy", "share"), [("homes", 0.25), (None, 0.5), ("stores", 1)])
def test_an_earthquake_is_ultimate_and_never_meets_the_wind(occupancy, share):
    lateral = {"node": "B", "Fx": 50, "case": "seismic"}, {"node": "B", "Fx": 25, "case": "wind"}
    column = post(*lateral, occupancy=occupancy)["members"]["AB"]
    assert (column["M_min"], column["M_max"]) == pytest.approx((-(11.2 + 20 * share + 200), 200 - 9))


def test_a_total_load_holds_a_roof_down_only_with_its_dead_part():
    loads = [
        {"member": "AB", "w": 7, "case": "total"},
        {"member": "AB", "w": -8, "case": "wind", "group": "up"},
    ]
    girder = analyse(frame(BEAM, "AB", SIMPLE, loads))["members"]["AB"]
    assert girder["M_min"] == pytest.approx((0.9 * 4 - 1.3 * 8) * 81 / 8, rel=1e-3)


def test_live_loads_of_one_group_come_and_go_together():
    loads = [{"span": span, "w": 10, "case": "live", "group": "floor"} for span in (1, 2)]
    assert beam(spans=[6, 6], loads=loads).results["M_sagging"] == pytest.approx(9 * 16 * 36 / 128)


def test_sixty_live_loads_are_patterned_exactly():
    """The worst moment over a support, as the sum of each load's own adverse part."""
    inputs = building(10, 6)
    live = [load for load in inputs["loads"] if load["case"] == "live"]
    alone = (analyse(inputs | {"loads": [load], "self_weight": "no"})["members"]["C5_1"] for load in live)
    parts = [(own["M_start"], own["M_end"]) for own in alone]
    found = analyse(inputs | {"loads": live, "self_weight": "no"})["members"]["C5_1"]
    worst = (
        sum(max(sign * part[end], 0) for part in parts) for sign, end in itertools.product((1, -1), (0, 1))
    )
    assert found["M_abs_max"] == pytest.approx(max(worst))


def test_working_reactions_and_displacements():
    loads = [{"member": "AB", "w": 10, "case": "dead"}, {"member": "AB", "w": 4, "case": "live"}]
    results = analyse(frame(BEAM, "AB", {"A": "fixed"}, loads))
    lifts = [results[f"reactions_{name}"]["A"][1] for name in ("dead", "live", "service")]
    assert lifts == pytest.approx([90, 36, 126])
    rigidity = 22_000 * 300 * 600**3 / 12
    assert results["displacements"]["B"] == pytest.approx(
        [0, -14 * 9000**4 / 8 / rigidity, -14 * 9000**3 / 6 / rigidity]
    )
    assert "reactions_dead" not in analyse(frame(BEAM, "AB", SIMPLE, [{"member": "AB", "w": 10}]))


def test_the_new_cells_convert_with_the_units():
    inputs = frame(BEAM, "AB", SIMPLE, [{"member": "AB", "w": 10, "w_end": 30}])
    inputs["members"]["AB"]["slab"] = 120
    converted = convert_inputs("frame", inputs, "si", "tcm")
    assert (converted["loads"][0]["w_end"], converted["members"]["AB"]["slab"]) == (3, 12)


@pytest.mark.parametrize(
    "load",
    [
        {"span": 1},
        {"span": 1, "w": 5, "at": 2},
        {"span": 1, "P": 5, "at": 2, "w_end": 1},
        {"span": 1, "w": 5, "case": "dead", "group": "a"},
        {"span": 1, "w": 5, "end": 7},
        {"w": 5},
    ],
)
def test_a_bad_load_on_a_span(load):
    with pytest.raises(InputError) as caught:
        beam(spans=6, loads=[load])
    assert caught.value.field == "loads"
