"""An ok is proved again from the drawn bars, by the site check or by statics. Both unit systems agree."""

import json
import math
from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ecpcore import InputError, cases, convert_inputs, design
from ecpcore.api import EDITIONS
from ecpcore.inputs.fields import Choice, Number
from tests.members.test_slab_and_footing import NEW
from tests.support.properties import seeded

pytestmark = pytest.mark.slow

EDITION = st.sampled_from(EDITIONS)
GRADES = {"fcu": st.sampled_from([20, 25, 30, 40]), "fy": st.sampled_from([240, 360, 420])}


def sizes(low, high):
    return st.integers(low // 50, high // 50).map(lambda steps: 50 * steps)


def in_both_units(case, inputs, edition):
    report = design(case, inputs, edition=edition)
    other = design(case, convert_inputs(case, inputs, "si", "tcm"), "tcm", edition, suggest=False)
    assert other.verdict == report.verdict
    assert other.results.get("utilisation") == pytest.approx(report.results.get("utilisation"))
    for link in report.links:
        if getattr(link.text, "key", "") == "link.size_that_works":
            assert design(link.case, link.inputs, edition=edition).status == "ok"
    return report


def strip_carries(inputs, edition, t, depth, area, moment):
    """By strain compatibility. The metre's steel stands as ten equal bars."""
    bar = math.sqrt(area / 10 * 4 / math.pi)
    section = {
        "outline": [[0, 0], [1000, 0], [1000, t], [0, t]],
        "bars": [[50 + 100 * i, t - depth, bar] for i in range(10)],
    }
    check = {"section": section, "N": 0, "Mx": moment, "fcu": inputs["fcu"], "fy": inputs["fy"]}
    # A polygon takes the parabola, which differs a little from the block.
    return design("capacity", check, edition=edition, suggest=False).results["utilisation"] <= 1.01


@seeded(25)
@given(
    st.fixed_dictionaries(
        {
            "short": st.integers(2, 6),
            "long": st.integers(6, 9),
            "finish": st.integers(1, 4),
            "live": st.integers(1, 12),
            "ends_short": st.integers(0, 2),
            "ends_long": st.integers(0, 2),
            **GRADES,
        },
        optional={"t": sizes(100, 250)},
    ),
    EDITION,
)
def test_slab(inputs, edition):
    report = in_both_units("slab", inputs, edition)
    assert "t" in inputs or report.status == "ok"
    if report.status == "ok":
        found, clear = report.results, 20
        for bars in (bars for bars in found["bars"] if bars["place"] == "span"):
            area, depth = (
                bars["per_metre"] * math.pi * bars["diameter"] ** 2 / 4,
                found["t"] - clear - bars["diameter"] / 2,
            )
            assert 5 <= bars["per_metre"] <= 10
            assert area >= found[f"As_{bars['way']}"]
            assert strip_carries(inputs, edition, found["t"], depth, area, found[f"M_{bars['way']}"])
            clear += bars["diameter"]
        assert found["total"] <= inputs["short"] * 4


@seeded(20)
@given(
    st.fixed_dictionaries(
        {
            "P": st.integers(200, 2000),
            "c1": sizes(500, 900),
            "c2": sizes(350, 700),
            "q_allow": st.integers(100, 300),
            **GRADES,
        },
        optional={
            "M": st.integers(-100, 100),
            "H": st.integers(-30, 30),
            "t": sizes(300, 900),
            "t_plain": st.sampled_from([100, 300]),
        },
    ),
    EDITION,
)
def test_footing(inputs, edition):
    report = in_both_units("footing", inputs, edition)
    assert "t" in inputs or report.status == "ok"
    if report.status == "ok":
        found, plain = report.results, inputs.get("t_plain", 0)
        rim, clear = 600 if plain == 300 else 0, 50 if plain else 70
        length, width, t = (found["L"] + rim) / 1e3, (found["B"] + rim) / 1e3, found["t"]
        moment = abs(inputs.get("M", 0) + inputs.get("H", 0) * (t + plain) / 1e3)
        assert inputs["P"] / (length * width) + 6 * moment / (width * length**2) <= inputs["q_allow"] * (
            1 + 1e-9
        )
        for side, across, column, under in (("L", "B", "c1", 0), ("B", "L", "c2", found["bar_L"])):
            bar, count, z = found[f"bar_{side}"], found[f"count_{side}"], (found[side] - inputs[column]) / 2e3
            assert 100 <= (found[across] - 2 * clear - bar) / (count - 1) <= 200
            assert found[f"Mu_{side}"] >= 1.5e6 * inputs["P"] / (found["L"] * found["B"]) * z**2 / 2 * (
                1 - 1e-9
            )
            area = count * math.pi * bar**2 / 4 * 1000 / found[across]
            assert strip_carries(inputs, edition, t, t - clear - under - bar / 2, area, found[f"Mu_{side}"])


@seeded(30)
@given(
    st.fixed_dictionaries(
        {
            "Mt": st.integers(0, 60),
            "Q": st.integers(0, 300),
            "M": st.integers(-400, 400),
            "b": sizes(250, 600),
            "t": sizes(400, 1200),
            **GRADES,
        }
    ),
    EDITION,
)
def test_torsion(inputs, edition):
    report = in_both_units("torsion", inputs, edition)
    if report.status == "ok":
        found, bars = report.results, report.section["bars"]
        assert all(math.dist(a[:2], b[:2]) - (a[2] + b[2]) / 2 >= 25 - 1e-6 for a, b in combinations(bars, 2))
        assert found["As_total"] >= found["Asl"] + found.get("As", 0)
        assert found["legs"] >= (4 if inputs["b"] >= 400 else 2)
        if found["Asl"]:
            levels = sorted(y for _, y, _ in bars)
            assert max(high - low for low, high in pairwise(levels)) <= 300
            assert min(bar for *_, bar in bars) >= found["spacing"] / 15
        # The truss pulls on the section with the force of Asl.
        grades = {name: inputs[name] for name in GRADES}
        pull = found["Asl"] * inputs["fy"] / 1.15 / 1e3
        if pull or inputs["M"]:
            check = {"section": report.section, "N": -pull, "Mx": inputs["M"], **grades}
            assert design("capacity", check, edition=edition, suggest=False).results["utilisation"] <= 1.01


def anywhere(field):
    if isinstance(field, Number):
        return st.sampled_from([field.low, field.high, (field.low + field.high) / 2]) | st.floats(
            field.low, field.high
        )
    if isinstance(field, Choice):
        return st.sampled_from(field.choices)
    return st.sampled_from(["1T6", "3T16", "4T32+2T10", "60T25"])


@pytest.mark.parametrize("name", NEW)
@seeded(40)
@given(data=st.data(), edition=EDITION)
def test_no_traceback_within_the_ranges(name, data, edition):
    case = cases.load(name)
    example = data.draw(st.sampled_from(case.examples))
    inputs = convert_inputs(name, example.inputs, example.units, "si")
    for field in data.draw(st.lists(st.sampled_from(case.fields), min_size=1, max_size=4)):
        inputs[field.name] = data.draw(anywhere(field))
    try:
        report = design(name, inputs, edition=edition)
    except InputError as error:
        named = error.field
    else:
        named = None
        json.dumps(report.to_dict(), allow_nan=False)
        assert report.status == "inadequate" or report.results.get("utilisation", 0) <= 1 + 1e-9
    assert named is None or named in {field.name for field in case.fields}
