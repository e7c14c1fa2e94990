"""Expected values are closed forms from statics and the standard beam tables, or PyNiteFEA's."""

import itertools
import subprocess
import sys

import pytest

from ecpcore import convert_inputs, design
from tests.frames import peer
from tests.frames.shapes import analyse, frame, grid, member, random_frame

BEAM = {"A": [0, 0], "B": [8, 0]}
SLOPE = {"A": [0, 0], "B": [4, 3]}
PORTAL = {"A": [0, 0], "B": [0, 5], "C": [10, 5], "D": [10, 0]}
SIMPLE = {"A": "hinged", "B": "roller"}
UNIFORM = [{"member": "AB", "w": 10}]


@pytest.mark.parametrize(
    ("supports", "moment", "left"),
    [
        (SIMPLE, 10 * 64 / 8, [0, 40, 0]),
        ({"A": "fixed", "B": "fixed"}, 10 * 64 / 12, [0, 40, 10 * 64 / 12]),
        ({"A": "fixed", "B": "roller"}, 10 * 64 / 8, [0, 50, 80]),
        ({"A": "fixed"}, 10 * 64 / 2, [0, 80, 320]),
    ],
)
def test_uniform_load_on_one_span(supports, moment, left):
    results = analyse(frame(BEAM, "AB", supports, UNIFORM))
    assert results["members"]["AB"]["M_abs_max"] == pytest.approx(moment)
    assert results["reactions"]["A"] == pytest.approx(left)


def test_a_peak_between_any_sample_points_is_exact():
    propped = analyse(frame(BEAM, "AB", {"A": "fixed", "B": "roller"}, UNIFORM))
    assert propped["members"]["AB"]["M_max"] == pytest.approx(9 * 10 * 64 / 128, rel=1e-12)
    point = analyse(frame(BEAM, "AB", SIMPLE, [{"member": "AB", "P": 100, "at": 2.3456}]))
    assert point["members"]["AB"]["M_abs_max"] == pytest.approx(100 * 2.3456 * 5.6544 / 8, rel=1e-12)


def test_two_hinged_portal_with_the_girders_shortening():
    results = analyse(frame(PORTAL, "AB BC CD", {"A": "hinged", "D": "hinged"}, [{"member": "BC", "w": 40}]))
    # Virtual work, with I/A = t²/12.
    thrust = (5 * 40 * 10**3 / 12) / (2 * 5**3 / 3 + 5**2 * 10 + 10 * 0.6**2 / 12)
    assert results["reactions"]["A"] == pytest.approx([thrust, 200, 0])
    assert results["members"]["BC"]["M_max"] == pytest.approx(500 - 5 * thrust)


@pytest.mark.parametrize("releases", [{"BE": "end"}, {"EC": "start"}, {"BE": "end", "EC": "start"}])
def test_a_hinge_is_the_same_whichever_member_holds_it(releases):
    loads = [{"member": name, "w": 40, "per": "plan"} for name in ("BE", "EC")]
    supports = {"A": "hinged", "D": "hinged"}
    results = analyse(frame({**PORTAL, "E": [5, 7]}, "AB BE EC CD", supports, loads, **releases))
    assert results["reactions"]["A"] == pytest.approx([40 * 100 / 8 / 7, 200, 0])
    assert results["members"]["BE"]["M_end"] == results["members"]["EC"]["M_start"] == 0


def test_a_joint_with_every_member_hinged_stands():
    nodes, loads = {**BEAM, "C": [4, 3]}, [{"node": "C", "Fy": -60}]
    members = analyse(frame(nodes, "AB AC CB", SIMPLE, loads, AB="both", AC="both", CB="both"))["members"]
    assert (members["AC"]["N_max"], members["AB"]["N_max"]) == pytest.approx((50, -40))


@pytest.mark.parametrize(
    ("per", "moment", "left"),
    [("length", 50 * 4 / 8, [0, 25, 0]), ("plan", 20, [0, 20, 0]), ("normal", 31.25, [-30, 8.75, 0])],
)
def test_loads_on_a_slope(per, moment, left):
    results = analyse(frame(SLOPE, "AB", SIMPLE, [{"member": "AB", "w": 10, "per": per}]))
    assert results["members"]["AB"]["M_max"] == pytest.approx(moment)
    assert results["reactions"]["A"] == pytest.approx(left)


@pytest.mark.parametrize(("name", "at"), [("AB", 5), ("AB", 5.002), ("BA", 0)])
def test_a_point_load_at_the_very_end_is_kept(name, at):
    results = analyse(frame(SLOPE, name, {"A": "fixed"}, [{"member": name, "P": 10, "at": at}]))
    assert results["reactions"]["A"] == pytest.approx([0, 10, 40])
    assert results["members"][name]["Q_abs_max"] == pytest.approx(8)


def test_a_member_entered_right_to_left_changes_nothing():
    def results(name, at):
        loads = [{"member": name, "w": 12, "per": "plan"}, {"member": name, "P": 30, "at": at}]
        found = analyse(frame(SLOPE, name, {"A": "fixed", "B": "hinged"}, loads))
        peaks = [found["members"][name][key] for key in ("M_abs_max", "Q_abs_max", "N_max", "N_min")]
        return found["reactions"]["A"] + found["reactions"]["B"] + peaks

    assert results("BA", 3.5) == pytest.approx(results("AB", 1.5))


@pytest.mark.parametrize("parts", [100, 5000])
@pytest.mark.parametrize(("far_end", "moment"), [("roller", 80), (None, 320)])
def test_a_member_split_in_many_changes_nothing(parts, far_end, moment):
    inputs = {
        "nodes": {str(i): [8 * i / parts, 0] for i in range(parts + 1)},
        "members": {f"m{i}": member(str(i), str(i + 1)) for i in range(parts)},
        "supports": {"0": "fixed"} | ({str(parts): far_end} if far_end else {}),
        "loads": [{"member": f"m{i}", "w": 10} for i in range(parts)],
    }
    assert analyse(inputs)["M_abs_max"] == pytest.approx(moment, rel=1e-6)


def test_load_factors_self_weight_and_the_envelope():
    loads = [{"member": "AB", "w": w, "case": case} for w, case in ((10, "dead"), (-5, "live"), (2, "total"))]
    results = analyse(frame(BEAM, "AB", SIMPLE, loads) | {"self_weight": True})
    without_live = 1.4 * (10 + 25 * 0.3 * 0.6) + 1.5 * 2
    assert results["members"]["AB"]["M_abs_max"] == pytest.approx(without_live * 8)
    assert results["reactions"]["A"][1] == pytest.approx((without_live - 1.6 * 5) * 4)


def test_a_lighter_dead_load_joins_the_envelope():
    loads = [{"member": "AB", "w": 10, "case": "dead"}, {"member": "AB", "w": -10, "case": "live"}]
    results = analyse(frame(BEAM, "AB", SIMPLE, loads) | {"least_dead": 0.9})
    assert results["members"]["AB"]["M_min"] == pytest.approx((9 - 16) * 8)


def test_patterning_finds_the_worst_of_all_arrangements():
    inputs = grid(2, 2)
    live = [{"member": name, "w": 20, "case": "live"} for name in inputs["members"] if name.startswith("G")]
    patterned = analyse(inputs | {"loads": inputs["loads"] + live, "pattern": "yes"})["members"]
    each = [
        analyse(inputs | {"loads": inputs["loads"] + [{"member": r["member"], "w": 32} for r in chosen]})
        for count in range(5)
        for chosen in itertools.combinations(live, count)
    ]
    for name, found in patterned.items():
        for key, worst in (("M_max", max), ("M_min", min), ("Q_abs_max", max), ("N_min", min)):
            assert found[key] == pytest.approx(worst(one["members"][name][key] for one in each))


@pytest.mark.parametrize("seed", range(25))
def test_random_frames_agree_with_pynite(seed):
    inputs = random_frame(seed)
    model = peer.build(inputs)
    model.analyze_linear()
    results = analyse(inputs)
    for node, reaction in peer.reactions(model, inputs).items():
        assert results["reactions"][node] == pytest.approx(reaction, rel=1e-3, abs=1e-6)
    for name, found in results["members"].items():
        assert found["M_abs_max"] == pytest.approx(peer.peak_moment(model, name), rel=1e-3)


def test_the_sparse_solver_agrees_with_pynite():
    inputs = grid(10, 20)
    model = peer.build(inputs)
    model.analyze_linear(check_stability=False)
    results = analyse(inputs)
    for node, reaction in peer.reactions(model, inputs).items():
        assert results["reactions"][node] == pytest.approx(reaction, rel=1e-3)


def test_both_unit_systems_agree():
    inputs = random_frame(3)
    si, tcm = analyse(inputs), analyse(convert_inputs("frame", inputs, "si", "tcm"), units="tcm")
    assert [10 * value for value in tcm["reactions"]["N0_0"]] == pytest.approx(si["reactions"]["N0_0"])


def test_the_sheet_checks_equilibrium_and_reports_progress():
    seen = []
    report = design("frame", random_frame(1) | {"analysis_only": True}, progress=lambda _, x: seen.append(x))
    assert [check["ok"] for check in report.to_dict()["checks"]] == [True]
    assert len(seen) > 1
    assert seen == sorted(seen)


def test_a_small_frame_loads_neither_scipy_nor_a_drawing_library():
    code = (
        "import sys, ecpcore; from ecpcore.cases.frame.case import CASE;"
        "ecpcore.design('frame', CASE.examples[0].inputs).to_dict();"
        "print([name for name in ('scipy', 'matplotlib', 'ezdxf', 'charts') if name in sys.modules])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "[]"
