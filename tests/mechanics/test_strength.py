"""Expected values are closed forms, or things that must not change."""

import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from ecpcore import SolverError, design
from ecpcore.mechanics import diagrams, rays
from ecpcore.mechanics.required import four_faces, required_areas, scaled, two_faces
from ecpcore.mechanics.shape import flanged, hexagon, polygon, rectangle
from ecpcore.mechanics.strength import Strength, stack
from ecpcore.rules.materials import Materials
from tests.support.properties import seeded
from tests.support.reference import Reference
from tests.support.sections import SECTIONS, engine_section

YIELD = 400 / 1.15
loads = st.tuples(st.integers(-1500, 4000), st.integers(-400, 400), st.integers(-200, 200)).map(
    lambda load: (1e3 * load[0], 1e6 * load[1], 1e6 * load[2])
)


def test_singly_reinforced_beam_by_closed_form():
    pull = 1000 * YIELD
    capacity = pull * (550 - pull / (0.67 * 25 / 1.5 * 300) / 2)
    strength = Strength(rectangle(300, 600), Materials(25, 400).laws)
    assert strength.utilisations(np.array([[0.0, -250, 1000]]), [(0, capacity, 0)]) == pytest.approx([1])


def test_the_neutral_axis_is_not_square_to_the_moment():
    strength, steel = engine_section(SECTIONS["rectangle"])
    load = (800e3, 120e6, 120e6)
    failure = strength.worst_failure(steel, [load])
    assert math.degrees(math.atan2(*failure.normal[::-1])) < 25
    held_square, _ = Reference(SECTIONS["rectangle"], 25, 400)._at_angle(math.pi / 4, load, True)
    assert held_square < 1 < failure.utilisation


def test_unequal_steel_fails_by_too_little_moment():
    strength, steel = engine_section(SECTIONS["unequal"])
    too_little, enough, too_much = strength.utilisations(
        steel, [(-400e3, m, 0) for m in (25e6, 100e6, 300e6)]
    )
    assert enough < 1 < min(too_little, too_much)
    least, most = diagrams.moment_range(strength, steel, -400e3)
    assert 25e6 < least < 100e6 < most < 300e6


@pytest.mark.parametrize("name", SECTIONS)
def test_the_curve_closes_at_both_ends_and_lies_on_the_surface(name):
    strength, steel = engine_section(SECTIONS[name])
    curve = diagrams.interaction_curve(strength, steel)
    assert curve[0] == pytest.approx(curve[-1], abs=100)
    assert strength.utilisations(steel, np.column_stack([curve, 0 * curve[:, 0]])) == pytest.approx(
        1, abs=2e-3
    )
    if name in ("rectangle", "unequal", "hexagon"):
        assert curve[:, 0].min() == pytest.approx(-steel[:, 2].sum() * YIELD)
        assert curve[:, 0].max() == pytest.approx(
            0.35 * 25 * strength.shape.area + 0.67 * 400 * steel[:, 2].sum()
        )


@pytest.mark.parametrize("name", SECTIONS)
def test_contour_and_moment_capacity_lie_on_the_surface(name):
    strength, steel = engine_section(SECTIONS[name])
    contour = diagrams.contour(strength, steel, 700e3)
    on_contour = np.column_stack([np.full(len(contour), 700e3), contour])
    assert strength.solve(stack([steel]), on_contour, parabola=True).along_ray == pytest.approx(1, abs=1e-4)
    for direction in ((1, 0), (0, -1), (0.6, -0.8)):
        ends = [
            (700e3, *(m * np.array(direction)))
            for m in diagrams.moment_range(strength, steel, 700e3, direction)
        ]
        assert strength.utilisations(steel, ends) == pytest.approx(1, abs=1e-3)


@pytest.mark.parametrize("force", [-2000e3, 2200e3, 1e9])
def test_a_load_past_either_end_has_no_capacity(force):
    strength, steel = engine_section(SECTIONS["rectangle"])
    assert diagrams.moment_range(strength, steel, force) is None
    assert diagrams.contour(strength, steel, force) is None
    assert strength.utilisations(steel, [(force, 0, 0), (force, 1e6, 1e6)]).min() > 1


def test_a_search_that_does_not_converge_gives_no_verdict(monkeypatch):
    monkeypatch.setattr(rays, "_NEWTON_STEPS", 1)
    monkeypatch.setattr(rays, "find_roots", lambda residual, a, b, *rest: (a + b) / 2)
    with pytest.raises(SolverError):
        design(
            "capacity", {"N": 800, "Mx": 12, "My": 12, "fcu": 25, "fy": 400, "section": SECTIONS["rectangle"]}
        )


@pytest.mark.parametrize("name", SECTIONS)
def test_the_bracketing_search_alone_finds_the_same_planes(name, monkeypatch):
    strength, steel = engine_section(SECTIONS[name])
    cases = np.random.default_rng(1).normal(size=(30, 3)) * (1e6, 1e8, 1e8)
    expected = strength.utilisations(steel, cases)
    monkeypatch.setattr(rays, "_NEWTON_STEPS", 1)
    assert strength.utilisations(steel, cases) == pytest.approx(expected, rel=1e-5)


@seeded(60)
@given(st.sampled_from(list(SECTIONS)), loads)
def test_mirroring_or_turning_the_section_with_its_load_changes_nothing(name, load):
    def utilisation(move, moved_load):
        section = SECTIONS[name]
        strength, steel = engine_section(
            {
                "outline": [move(*p) for p in section["outline"]],
                "bars": [(*move(x, y), d) for x, y, d in section["bars"]],
            }
        )
        return strength.utilisations(steel, [moved_load])[0]

    n, mx, my = load
    expected = pytest.approx(utilisation(lambda x, y: (x, y), load), rel=1e-5)
    assert utilisation(lambda x, y: (-x, y), (n, mx, -my)) == expected
    assert utilisation(lambda x, y: (x + 70, -y), (n, -mx, my)) == expected
    assert utilisation(lambda x, y: (-y, x), (n, my, -mx)) == expected


def test_every_load_on_odd_sections_is_solved_and_scales_with_the_load():
    random = np.random.default_rng(2)
    for count in (1, 2, 3, 9) * 3:
        corners = zip(np.arange(7) * math.tau / 7, random.uniform(120, 600, 7), strict=True)
        shape = polygon((r * math.cos(a), r * math.sin(a)) for a, r in corners)
        points = random.uniform(shape.bounds[:2], shape.bounds[2:], (300, 2))
        points = points[shape.clearance(points) > 20][:count]
        steel = np.column_stack([points, np.full(count, shape.area * 10 ** random.uniform(-3, -1) / count)])
        strength = Strength(shape, Materials(random.uniform(10, 100), random.uniform(200, 700)).laws)
        cases = random.normal(size=(40, 3)) * (1e6, 1e8, 1e8) * 10 ** random.uniform(-3, 0, (40, 3))
        once, thrice = np.split(strength.utilisations(steel, np.vstack([cases, 3 * cases])), 2)
        assert thrice == pytest.approx(3 * once, rel=1e-5)


@pytest.mark.parametrize(
    ("pattern", "ratios", "parabola", "rho"),
    [
        (two_faces(450), (0.4, 0.04, 0), False, 1.76),
        (two_faces(450), (0.4, 0.04, 0), True, 2.03),
        (four_faces(450, 450), (0.3, 0.111, 0.083), True, 12.5),
        (four_faces(450, 450), (0.4, 0.111, 0.083), True, 15.1),
    ],
)
def test_chart_readings_agree_with_a_separate_fibre_model(pattern, ratios, parabola, rho):
    """That model's figures have three digits, and it lumps the four faces' steel into bars."""
    strength = Strength(rectangle(1000, 1000), Materials(25, 360).laws)
    load = tuple(25e6 * ratio * arm for ratio, arm in zip(ratios, (1, 1000, 1000), strict=True))
    assert required_areas(strength, [(pattern, load)], parabola)[0] / 2500 == pytest.approx(rho, rel=0.01)


def test_the_steel_read_from_a_chart_puts_the_load_on_the_surface():
    random, strength = np.random.default_rng(0), Strength(rectangle(400, 600), Materials(25, 360).laws)
    cases = [(random.uniform(2.5e6, 5e6), random.uniform(0, 3e8), 0.0) for _ in range(30)]
    cases += [(n / 3, 3e8, my) for n, my, _ in cases]
    pattern = four_faces(150, 250)
    areas = required_areas(strength, [(pattern, load) for load in cases])
    steels = stack([scaled(pattern, area) for area in areas])
    assert strength.solve(steels, cases).utilisation == pytest.approx(1, abs=1e-3)


def test_only_rectangles_tees_and_ells_take_the_rectangular_block():
    channel = polygon([(0, 0), (9, 0), (9, 6), (7, 6), (7, 2), (2, 2), (2, 6), (0, 6)])
    zed = polygon([(0, 0), (6, 0), (6, 4), (9, 4), (9, 6), (3, 6), (3, 2), (0, 2)])
    split_edge = polygon([(0, 0), (3, 0), (6, 0), (6, 4), (0, 4)])
    assert all(
        shape.is_beam_like for shape in (split_edge, flanged("T", 2, 6, 9, 1), flanged("L", 2, 6, 9, 1))
    )
    assert not any(shape.is_beam_like for shape in (channel, zed, hexagon(3)))
