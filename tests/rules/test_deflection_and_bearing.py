"""Expected values are worked by hand, summed over thin strips, or from a published footing sheet."""

from dataclasses import replace

import numpy as np
import pytest

from ecpcore.rules import bearing, deflection
from ecpcore.sections.deflection import ServiceSection, Steel

BEAM = ServiceSection(25, 250, 600, Steel(1200, 50), Steel(400, 40))


def by_strips(section):
    """(axis, Icr), from the first moment of 20,000 strips."""
    depths = (np.arange(20_000) + 0.5) * section.t / 20_000
    in_the_flange = (depths < section.flange_thickness) & (not section.is_hogging)
    strips = np.where(in_the_flange, section.flange_width, section.b) * section.t / 20_000
    n = 200_000 / 22_000
    bars = [
        (n * section.pulled.area, section.d),
        ((n - 1) * section.compressed.area, section.compressed.cover),
    ]

    def moment(axis, power):
        return strips @ np.maximum(axis - depths, 0) ** power + sum(a * (axis - y) ** power for a, y in bars)

    low, high = 0, section.t
    for _ in range(40):
        axis = (low + high) / 2
        low, high = (low, axis) if moment(axis, 1) > 0 else (axis, high)
    return axis, moment(axis, 2)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"flange_width": 1500, "flange_thickness": 120},
        {"flange_width": 500, "flange_thickness": 60},
        {"flange_width": 1500, "flange_thickness": 120, "is_hogging": True},
    ],
)
def test_the_cracked_section(changes):
    section = replace(BEAM, **changes)
    assert section.cracked == pytest.approx(by_strips(section), rel=1e-5)


def test_the_cracking_moment():
    assert BEAM.cracking_moment == pytest.approx(3 * 250 * 600**2 / 6)
    # Areas of 150,000 and 100,000 at 300 and 50 put the centroid 200 below the top.
    tee = replace(BEAM, flange_width=1250, flange_thickness=100)
    inertia = 4.5e9 + 150_000 * 100**2 + 1e9 / 12 + 100_000 * 150**2
    assert tee.cracking_moment == pytest.approx(3 * inertia / 400)
    assert replace(tee, is_hogging=True).cracking_moment == pytest.approx(3 * inertia / 200)


def test_the_effective_inertia():
    assert BEAM.effective_inertia(0) == BEAM.effective_inertia(45e6) == pytest.approx(4.5e9)
    assert BEAM.effective_inertia(90e6) == pytest.approx(4.5e9 / 8 + 7 / 8 * BEAM.cracked.inertia)
    assert replace(BEAM, bottom=Steel(20_000, 50)).effective_inertia(90e6) == 4.5e9
    assert [deflection.member_inertia(10, *ends).value for ends in ([], [4], [4, 2])] == pytest.approx(
        [10, 9.1, 7.9]
    )


def test_creep_and_limits():
    assert BEAM.creep_factor("2001").value == pytest.approx(2 - 1.2 / 3)
    assert replace(BEAM, is_hogging=True).creep_factor("2001").value == 0.6
    assert BEAM.creep_factor("2018").value == pytest.approx(2 / (1 + 50 * 400 / (250 * 550)))
    assert replace(BEAM, top=Steel()).creep_factor("2020", months=12).value == 1.4
    assert [deflection.total_limit(4500, is_cantilever=kind).value for kind in (False, True)] == [18, 10]


def test_bearing_under_a_column():
    """The sheet by "C.D.P." gives 1206 kN in the column and 2010 kN in its footing."""
    assert bearing.bearing_strength(30, 300**2).value == pytest.approx(1206e3)
    assert bearing.bearing_strength(25, 300**2, 1400**2).value == pytest.approx(2010e3)
    assert bearing.splitting_force(900, 100, 300).value == pytest.approx(180)
