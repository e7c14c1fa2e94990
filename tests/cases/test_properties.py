"""What must hold for any design. Strength and fit are judged by the independent models in `support`."""

import json
import math

import pytest
from hypothesis import assume, given, reject
from hypothesis import strategies as st
from shapely import Polygon

from ecpcore import InputError, convert_inputs, design
from tests.support.designs import DESIGN_CASES, PRACTICAL, SECTION_CASES, extreme
from tests.support.geometry import assert_bars_fit, steel_area
from tests.support.properties import seeded
from tests.support.reference import MOST_YIELD, Reference

pytestmark = pytest.mark.slow

EDITIONS = st.sampled_from(["2001", "2018", "2020"])
LOADS = ("P", "N", "T", "M", "Mx", "My", "Q")
MOMENTS = ("M", "Mx", "My")
SIZES = ("b", "t", "D", "side")


def run(case, inputs, units="si", edition="2001"):
    try:
        return design(case, inputs, units, edition)
    except InputError:
        reject()


def heavier(inputs, factor):
    return {name: value * factor if name in LOADS else value for name, value in inputs.items()}


def load_of(inputs):
    force = inputs.get("P", inputs.get("N", -inputs.get("T", 0)))
    return 1e3 * force, 1e6 * inputs.get("M", inputs.get("Mx", 0)), 1e6 * inputs.get("My", 0)


def assert_column_steel_within_limits(inputs, report):
    ratio = steel_area(report.section["bars"]) / Polygon(report.section["outline"]).area
    most = {"interior": 0.04, "edge": 0.05, "corner": 0.06}[inputs.get("position", "interior")]
    assert 0.006 - 1e-9 <= ratio <= most + 1e-9
    assert min(diameter for *_, diameter in report.section["bars"]) >= 12


@pytest.mark.parametrize("case", DESIGN_CASES)
@seeded(15)
@given(data=st.data(), edition=EDITIONS)
def test_ok_means_that_the_drawn_bars_fit_and_carry_the_load(case, data, edition):
    inputs = data.draw(PRACTICAL[case])
    report = run(case, inputs, edition=edition)
    assume(report.status == "ok")
    section, results, load = report.section, report.results, load_of(inputs)
    assert_bars_fit(section, least_gap=25 if edition == "2001" else 30)
    assert results["As_provided"] >= results["As"] * (1 - 1e-9)
    assert all(results[name] == inputs[name] for name in SIZES if name in inputs)
    if case not in ("flexure", "tension-bending") and inputs.get("member") != "beam":
        assert_column_steel_within_limits(inputs, report)
    is_slender = results.get("Madd_t", 0) or results.get("Madd_b", 0)
    if case == "spiral" and not is_slender:
        steel, fy = steel_area(section["bars"]), min(inputs["fy"], MOST_YIELD[edition])
        area = math.pi * results["D"] ** 2 / 4 - (0 if edition == "2001" else steel)
        assert load[0] <= 1.14 * (0.35 * inputs["fcu"] * area + 0.67 * fy * steel)
        return
    if is_slender:
        # The design moments are at least the load's own plus the added ones.
        sideways = 0 if "D" in results else results["Madd_b"]
        load = (
            load[0],
            load[1] + math.copysign(1e6 * results["Madd_t"], load[1]),
            load[2] + math.copysign(1e6 * sideways, load[2]),
        )
    parabola = "D" in results or "side" in results or bool(load[1] and load[2])
    expected = Reference(section, inputs["fcu"], inputs["fy"], edition).utilisation(load, parabola)
    assert results["utilisation"] <= 1
    assert expected <= results["utilisation"] * 1.005
    if not is_slender:
        assert results["utilisation"] == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("case", DESIGN_CASES)
@seeded(15)
@given(data=st.data(), units=st.sampled_from(["si", "tcm"]), edition=EDITIONS)
def test_the_link_opens_the_same_bars_with_no_detailing_warning(case, data, units, edition):
    report = run(case, convert_inputs(case, data.draw(PRACTICAL[case]), "si", units), units, edition)
    assume(report.status == "ok")
    # A given pitch may crowd a thick spiral, and then the design is amber too.
    assume(not any(getattr(text.args.get("check"), "key", "") == "spiral.gap" for text in report.breaches))
    checked = design("capacity", report.links[0].inputs, units, edition)
    assert checked.status == "ok"
    assert checked.layout.label() == report.layout.label()
    assert checked.results["utilisation"] == pytest.approx(report.results["utilisation"], rel=1e-6)
    assert [text.key for text in checked.warnings if text.key not in ("grades.steel", "detail.wall")] == []


@pytest.mark.parametrize("case", SECTION_CASES)
@seeded(15)
@given(data=st.data(), edition=EDITIONS)
def test_both_unit_systems_agree(case, data, edition):
    inputs = data.draw(PRACTICAL[case])
    si, tcm = (
        run(case, inputs, "si", edition),
        run(case, convert_inputs(case, inputs, "si", "tcm"), "tcm", edition),
    )
    assert si.status == tcm.status
    assert si.results.keys() == tcm.results.keys()
    factors = {"mm": 0.1, "mm²": 0.01, "kN": 0.1, "kN·m": 0.1, "MPa": 10}
    for name, value in si.results.items():
        quantity = getattr(si.values[name], "quantity", None)
        factor = factors.get(quantity.si[0], 1) if quantity and quantity.name != "bar" else 1
        assert tcm.results[name] == (value if isinstance(value, str) else pytest.approx(value * factor))


@pytest.mark.parametrize("case", DESIGN_CASES)
@seeded(15)
@given(data=st.data(), factor=st.sampled_from([1.001, 1.05, 1.4]), edition=EDITIONS)
def test_more_load_never_needs_less_hand_steel_within_one_route(case, data, factor, edition):
    inputs = data.draw(PRACTICAL[case])
    # The table of αb falls as Rb passes 0.2, so that method is not monotonic by its own definition.
    assume(inputs.get("method") != "unsymmetric")
    inputs |= {
        name: size for name, size in run(case, inputs, edition=edition).results.items() if name in SIZES
    }
    if case == "spiral":
        inputs |= {"spiral_dia": 10, "pitch": 50}
    before, after = (run(case, own, edition=edition).results for own in (inputs, heavier(inputs, factor)))
    assume("As" in after and before.get("route") == after.get("route"))
    assert after["As"] >= before["As"] * (1 - 1e-9)


@seeded(60)
@given(PRACTICAL["shear"], EDITIONS)
def test_more_shear_never_needs_fewer_stirrups_and_ok_stirrups_carry_it(inputs, edition):
    inputs |= {"legs": 4, "stirrup_dia": 10}
    before, after = run("shear", inputs, edition=edition), run("shear", heavier(inputs, 1.1), edition=edition)
    assume(after.status == "ok")
    assert after.results["per_metre"] >= before.results["per_metre"]
    stress, alone, most = (after.results[name] for name in ("qu", "qcu", "qmax"))
    by_stirrups = 4 * 78.54 * inputs.get("fy_stirrup", 240) / 1.15 / inputs["b"] / after.results["spacing"]
    assert stress <= min(most, max(alone, alone * (0.5 if edition == "2001" else 0.75) + by_stirrups))


@pytest.mark.parametrize(
    "case", ["compression-bending", "tension-bending", "circular", "biaxial", "capacity"]
)
@seeded(15)
@given(data=st.data(), edition=EDITIONS)
def test_reversing_the_moments_mirrors_the_design(case, data, edition):
    inputs = data.draw(PRACTICAL[case])
    first = run(case, inputs, edition=edition)
    second = run(
        case, {name: -value if name in MOMENTS else value for name, value in inputs.items()}, edition=edition
    )
    assert first.status == second.status
    mirrored, original = second.results, first.results
    assert mirrored.pop("route", None) == original.pop("route", None)
    assert mirrored == pytest.approx(original, rel=1e-4)
    if first.section:
        levels = [
            sorted((round(sign * y, 3), d) for _, y, d in one.section["bars"])
            for sign, one in ((1, first), (-1, second))
        ]
        assert levels[0] == levels[1]


@pytest.mark.parametrize("case", DESIGN_CASES)
@seeded(6)
@given(data=st.data(), edition=EDITIONS)
def test_the_suggested_size_works(case, data, edition):
    inputs = data.draw(PRACTICAL[case])
    inputs.pop("bar_dia", None)
    inputs = heavier(
        inputs,
        max(
            1, 4 / max(abs(part) / size for part, size in zip(load_of(inputs), (1e6, 1e8, 1e8), strict=True))
        ),
    )
    inputs |= {name: 250 for name in run(case, inputs).results if name in SIZES}
    report = run(case, inputs, edition=edition)
    assume(report.status == "inadequate")
    works = {
        name.removesuffix("_works"): value
        for name, value in report.results.items()
        if name.endswith("_works")
    }
    assert works
    assert design(case, inputs | works, edition=edition).status == "ok"


@pytest.mark.parametrize("case", SECTION_CASES)
@pytest.mark.filterwarnings("error")
@seeded(40)
@given(data=st.data(), edition=EDITIONS, lang=st.sampled_from(["en", "ar"]))
def test_no_input_within_the_ranges_gives_a_traceback_or_nan(case, data, edition, lang):
    try:
        report = design(case, data.draw(extreme(case)), edition=edition, lang=lang)
    except InputError as error:
        message = str(error)
    else:
        message = report.to_text()
        json.dumps(report.to_dict(), allow_nan=False)
        assert report.status == "inadequate" or report.results["utilisation"] <= 1 + 1e-9
    assert "{" not in message
