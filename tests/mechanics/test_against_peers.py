"""Expected values: the separate SciPy model, and `structuralcodes` from PyPI. Both must agree to 0.5%."""

import math

import numpy as np
import pytest

from ecpcore.mechanics.shape import circle
from ecpcore.mechanics.strength import stack
from tests.support.peer import peer_section
from tests.support.reference import Reference
from tests.support.sections import BEAM_LIKE, SECTIONS, engine_section

LOADS = [
    (800e3, 250e6, 0),
    (800e3, -90e6, 0),
    (0, 0, 60e6),
    (2000e3, 0, 0),
    (2000e3, 40e6, -15e6),
    (600e3, -120e6, 120e6),
    (-300e3, 20e6, 35e6),
]
RING = {
    "outline": circle(600).outline,
    "bars": [[250 * math.cos(i * math.pi / 4), 250 * math.sin(i * math.pi / 4), 22] for i in range(8)],
}


@pytest.mark.parametrize("name", [*SECTIONS, "circle"])
def test_utilisation_agrees_with_the_scipy_model(name):
    section = SECTIONS.get(name, RING)
    strength, steel = engine_section(section)
    reference = Reference(section, 25, 400)
    expected = [
        reference.utilisation(load, name not in BEAM_LIKE or bool(load[1] and load[2])) for load in LOADS
    ]
    assert strength.utilisations(steel, LOADS) == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize(("force", "angle"), [(0, 0.0), (-150e3, 2.2), (500e3, 0.7), (900e3, 4.0)])
def test_a_capacity_from_structuralcodes_lies_on_our_surface(name, force, angle):
    """The peer has fixed safety factors, so it is given the g of the capacity that it finds."""
    strength, steel = engine_section(SECTIONS[name])
    reference, g = Reference(SECTIONS[name], 25, 400), 1.0
    for _ in range(4):
        found = peer_section(strength.shape.outline, steel, 25, 400, g).calculate_bending_strength(
            angle, -force
        )
        load = (force, -found.m_y, found.m_z)
        g = reference.growth(load)
    outcome = strength.solve(stack([steel]), np.array([load]), parabola=True)
    assert outcome.along_ray[0] == pytest.approx(1, rel=0.005)
