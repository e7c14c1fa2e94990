"""Expected values are closed forms, worked here by hand, or sums round the critical section."""

import math

import numpy as np
import pytest

from ecpcore import design

R = math.sqrt(30 / 1.5)
BEAM = {"Mt": 30, "Q": 180, "b": 300, "t": 700, "fcu": 30, "fy": 360, "stirrup_dia": 12}
SLAB = {"Q": 500, "c1": 400, "c2": 400, "d": 200, "fcu": 30}


def results(case, inputs, edition="2018", **more):
    return design(case, inputs | more, edition=edition).results


def test_an_outer_leg_takes_the_torsion_and_its_share_of_the_shear():
    x, y, found = 238, 638, results("torsion", BEAM)
    leg = 30e6 / (1.7 * x * y * 240 / 1.15)
    shear = (180e3 / (300 * 650) - 0.12 * R) * 300 / (240 / 1.15)
    assert found["qtu"] == pytest.approx(30e6 * 2 * (x + y) / (1.7 * (x * y) ** 2))
    assert found["spacing_req"] == pytest.approx(36 * math.pi / (leg + shear / 2))
    assert found["Asl_req"] == pytest.approx(leg * 2 * (x + y) * 240 / 360)


def test_the_least_longitudinal_steel_is_on_the_whole_outline():
    inputs = {"Mt": 25, "Q": 110, "b": 300, "t": 1300, "fcu": 25, "fy": 400, "clear_cover": 21}
    assert results("torsion", inputs)["Asl"] == pytest.approx(1425, rel=0.001)


def test_small_torsion_needs_no_steel_of_its_own():
    found, alone = (
        results("torsion", BEAM, Mt=2),
        results("shear", {"Q": 180, "b": 300, "t": 700, "fcu": 30}, stirrup_dia=12),
    )
    assert (found["Asl"], found["per_metre"]) == (0, alone["per_metre"])


def test_stresses_that_pass_apart_fail_together():
    report = design("torsion", BEAM | {"Mt": 55, "Q": 450}, edition="2018")
    assert max(report.results["qu"], report.results["qtu"]) < report.results["qmax"]
    assert report.status == "inadequate"


@pytest.mark.parametrize(
    ("position", "length", "beta"), [("interior", 2400, 1.15), ("edge", 1600, 1.3), ("corner", 1000, 1.5)]
)
def test_simple_method(position, length, beta):
    found = results("punching", SLAB, position=position)
    assert (found["bo"], found["qup"]) == pytest.approx((length, beta * 5e5 / (length * 200)))


def test_a_long_column_is_weaker_whichever_way_it_is_typed():
    for sides in ({"c1": 250, "c2": 1000}, {"c1": 1000, "c2": 250}):
        assert results("punching", SLAB | sides)["qcup"] == pytest.approx(0.316 * 0.75 * R)


def test_alpha_is_three_at_an_edge():
    found = results("punching", SLAB, position="edge", c1=1200, c2=1200)
    assert found["qcup"] == pytest.approx(0.8 * (3 * 200 / 4000 + 0.2) * R)


def test_the_cap_follows_the_edition():
    assert [results("punching", SLAB, year, fcu=60)["qcup"] for year in ("2001", "2018")] == [1.6, 1.7]


@pytest.mark.parametrize("position", ["interior", "edge", "corner"])
@pytest.mark.parametrize(("mx", "my"), [(60, 25), (-60, 25), (-60, -25), (400, 0)])
def test_full_method_against_a_sum_round_the_section_without_beta(position, mx, my):
    b1, b2, d = 800 if position == "interior" else 700, 500 if position == "corner" else 600, 200
    steps = np.arange(0.5, 1000) / 1000
    sides = [(0j, b1 + 0j), (1j * b2, b1 + 1j * b2), (b1 + 0j, b1 + 1j * b2), (0j, 1j * b2)]
    sides = {"interior": sides, "edge": sides[:3], "corner": sides[1:3]}[position]
    length = sum(abs(end - start) for start, end in sides)
    centre = sum(abs(end - start) * (start + end) / 2 for start, end in sides) / length
    corners = np.array(sides).ravel() - centre
    stress = 5e5 / (length * d)
    for moment, way, ratio in ((mx, 1, b1 / b2), (my, 1j, b2 / b1)):
        polar = sum(
            abs(end - start) * d * np.mean(((start + steps * (end - start) - centre) / way).real ** 2)
            + abs(((end - start) / way).real) * d**3 / 12
            for start, end in sides
        )
        stress += (1 - 1 / (1 + 2 / 3 * math.sqrt(ratio))) * moment * 1e6 * (corners / way).real / polar
    found = results("punching", SLAB, c1=600, position=position, Mx=mx, My=my)
    assert found["qup"] == pytest.approx(abs(stress).max(), rel=1e-5)


STIRRUPS = SLAB | {"Q": 900, "d": 240, "t": 280, "stirrups": "yes", "fy": 420}


def test_stirrups_add_to_the_cracked_share_with_a_capped_yield():
    found = results("punching", STIRRUPS)
    assert found["Ast_req"] == pytest.approx((found["qup"] - 0.12 * R) * 120 * 2560 / (350 / 1.15))
    outer = 1600 + 4 * math.sqrt(2) * (found["reach"] + 120)
    assert 1.15 * 9e5 / (outer * 240) <= min(0.316, 0.8 * (4 * 240 / outer + 0.2)) * R


@pytest.mark.parametrize(
    ("edition", "more"),
    [("2001", {}), ("2018", {"t": 245}), ("2018", {"Q": 1150}), ("2018", {"stirrups": "no"})],
)
def test_where_stirrups_cannot_help(edition, more):
    assert design("punching", STIRRUPS, edition="2018").status == "ok"
    assert design("punching", STIRRUPS | more, edition=edition).status == "inadequate"


def test_the_schedule_holds_every_leg_of_every_arm():
    found = results("punching", STIRRUPS)
    (mark,) = found["schedule"]
    assert 2 * mark["number"] == 4 * found["rows_of_stirrups"] * found["legs"]
    assert mark["outside"] == pytest.approx([400 / (found["legs"] - 1) + mark["diameter"], 280 - 40], abs=5)


def test_stirrups_overlap_where_neighbouring_legs_are_too_close_to_bend():
    report = design("punching", STIRRUPS | {"c1": 250, "c2": 800, "Q": 1150, "fy": 360}, edition="2018")
    assert (report.verdict, report.results["legs"], report.results["stirrup_dia"]) == ("ok", 4, 12)
    # Ø12 on a former of 6 φ is 96 wide, and neighbours on the short side would make 250/3 + 12.
    widths = sorted(mark["outside"][0] for mark in report.results["schedule"])
    assert widths == pytest.approx([2 * 250 / 3 + 12, 800 / 3 + 12], abs=5)
    assert "overlap" in report.to_text()


def test_a_stirrup_can_still_be_bent_once_its_size_is_rounded():
    """Ø12 on a former of 6 φ is 96 wide. Legs 254/3 apart would just do, but are scheduled 80 apart."""
    report = design("punching", STIRRUPS | {"c1": 254, "c2": 800, "Q": 1150, "fy": 360}, edition="2018")
    assert (report.verdict, report.results["legs"], report.results["stirrup_dia"]) == ("ok", 4, 12)
    assert min(mark["outside"][0] for mark in report.results["schedule"]) >= 96


def test_a_stirrup_that_cannot_be_bent_is_amber():
    narrow = {"c1": 100, "c2": 400, "Q": 650, "stirrup_dia": 16}
    report = design("punching", STIRRUPS | narrow, edition="2018")
    assert (report.verdict, report.breaches[0].args["check"].key) == ("caution", "punching.bendable")


def test_stirrups_keep_their_cover_from_a_free_edge():
    corner = {"position": "corner", "c1": 385, "c2": 385, "Q": 300, "stirrup_dia": 10}
    found = results("punching", STIRRUPS | corner)
    (mark,) = found["schedule"]
    # From a leg behind 20 of cover to one that is centred on the column's inner face.
    assert mark["outside"][0] == (385 - 20 - 5) / (found["legs"] - 1) + 10
