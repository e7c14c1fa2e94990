"""That it can be built. Each test reads the drawn bars; the limits are the rules', worked by hand."""

import json
import math
from collections import defaultdict
from dataclasses import replace
from functools import cache
from itertools import pairwise
from pathlib import Path

import pytest

from ecpcore import design
from ecpcore.frames.detailing.steel import Bar
from ecpcore.frames.sheet.detailing import plans_of
from tests.frames import fit, inspection
from tests.frames.designs import plans, portal
from tests.frames.shapes import frame
from tests.frames.test_detailing import assert_sound

pytestmark = pytest.mark.slow

FILES = {
    path.stem: path for path in sorted((Path(__file__).parents[1] / "fixtures" / "frames").glob("*.json"))
}
INADEQUATE = {"leaning-columns": "unstable", "tied-arch": "sagging_tie"}


def given(name):
    return json.loads(FILES[name].read_text())


@cache
def report_of(name):
    case = "continuous-beam" if "spans" in given(name) else "frame"
    return design(case, given(name), "tcm" if name == "exam-frame" else "si", suggest=False)


def drawn(name):
    return plans_of(report_of(name))


def keys(messages):
    return {message.key.rpartition(".")[2] for message in messages}


def with_bars(own, bars):
    return replace(own, detail=replace(own.detail, steel=replace(own.detail.steel, bars=bars)))


def depth_at(own, x, y):
    """Of a plumb column, measured on the concrete."""
    return 5 * inspection.in_concrete(own, [complex(x + dx + 2.5, y) for dx in range(-1500, 1500, 5)]).sum()


class TestRoom:
    @pytest.mark.parametrize("name", FILES)
    def test_the_bars_pass_each_other(self, name):
        failures = keys(report_of(name).failures)
        assert INADEQUATE[name] in failures if name in INADEQUATE else not failures
        assert fit.tight_places(drawn(name)) == []

    @pytest.mark.parametrize("name", ["flat-ridge", "portal-24m", "three-storeys", "transfer"])
    def test_they_still_carry_the_forces(self, name):
        assert_sound(drawn(name))

    @pytest.mark.parametrize(
        ("count", "other_end", "fits"), [(6, 9j, False), (4, 9j, True), (5, 0, False), (4, 0, True)]
    )
    def test_the_count_notices_a_crossing_and_a_lap(self, count, other_end, fits):
        # In 280 of room. Crossing: 12 or 8 × 25 against 224. Lapped: 250 + 4 × 25, or 200 + 3 × 25.
        own = plans("fixed")
        girder = tuple(one for one in own.design.result.bodies if one.is_beam)
        first = Bar((4000 + 5000j, 6000 + 5000j), 25, count, "main", girder)
        second = replace(first, points=(5000 + 5000j - 30 * other_end, 7000 + 5000j + 30 * other_end))
        assert (fit.tight_places(with_bars(own, [first, second])) == []) == fits

    def test_bars_with_no_room_to_lap_are_inadequate(self):
        # Two lapped pairs of Ø25 and their gap take 125, and a width of 185 has 119.
        inputs = {"spans": 14, "w": 6, "t": 1000, "fcu": 25, "fy": 360, "bar_dia": 25}
        narrow, wide = (design("continuous-beam", inputs | {"b": b}) for b in (185, 200))
        assert narrow.verdict == "inadequate"
        assert "room" in keys(narrow.failures)
        assert fit.tight_places(plans_of(narrow))
        assert not wide.failures
        assert fit.tight_places(plans_of(wide)) == []


class TestColumns:
    @pytest.mark.parametrize(("name", "floors"), [("three-storeys", (4350, 7350)), ("transfer", (5050,))])
    def test_bars_are_spliced_above_every_floor(self, name, floors):
        own = drawn(name)
        upright = [
            (bar, a.real, *sorted((a.imag, b.imag)))
            for bar in own.detail.steel.bars
            for a, b in pairwise(bar.points)
            if abs(a.real - b.real) < 1
        ]
        for floor in floors:
            standing_out = [(bar, x, high) for bar, x, low, high in upright if low < floor - 1 < high - 1]
            starting = [(bar, x) for bar, x, low, _ in upright if abs(low - floor) < 1]
            assert len(starting) >= 6
            # No bar stands more than two laps of 63 φ out of a floor, and each that starts there has one.
            assert all(high - floor <= 126 * bar.diameter for bar, _, high in standing_out)
            for bar, x in starting:
                under = [
                    one
                    for one, at, top in standing_out
                    if abs(at - x) < 5 and top - floor > 63 * bar.diameter - 1
                ]
                assert sum(one.count for one in under) >= bar.count

    @pytest.mark.parametrize(
        ("name", "xs", "ys"), [("transfer", (0, 9000), (2000, 6000)), ("crane", (0, 16000), (3000, 7000))]
    )
    def test_none_is_deeper_than_the_one_under_it(self, name, xs, ys):
        for x in xs:
            lower, upper = (depth_at(drawn(name), x, y) for y in ys)
            assert lower >= upper > 0

    @pytest.mark.parametrize(("push", "outgrows"), [(30, False), (110, True)])
    def test_a_sized_column_outgrows_a_given_one_only_with_a_warning(self, push, outgrows):
        nodes = {"A": [0, 0], "B": [0, 3], "C": [0, 6], "E": [8, 3]}
        loads = [{"node": "C", "Fx": push}, {"member": "BE", "w": 40}]
        inputs = frame(nodes, "AB BC BE", {"A": "fixed", "E": "hinged"}, loads, None)
        inputs["members"]["AB"]["t"] = 450
        report = design("frame", inputs, suggest=False)
        assert (depth_at(plans_of(report), 0, 4500) > 450) == outgrows
        assert ("overhanging_column" in keys(report.breaches)) == outgrows

    def test_one_that_is_slender_only_across_keeps_its_taper(self):
        own = drawn("portal-24m")
        assert depth_at(own, 0, 50) < 0.6 * depth_at(own, 0, 6900)
        column = next(one for one in own.design.result.bodies if not one.is_beam)
        proof = own.detail.steel.proofs[column]
        sideways = proof.cuts.stations[proof.where[proof.loads[:, 2] != 0]]
        assert sideways.min() < 2000 < 7000 < sideways.max()


class TestHinges:
    def test_no_girder_bar_turns_into_the_exam_frames_link(self):
        own = drawn("exam-frame")
        link = next(one for one in own.design.result.bodies if one.role == "link")
        for bar in own.detail.steel.bars:
            if link not in bar.elements:
                assert not any(point.real < 1000 and point.imag < 3400 for point in bar.points)

    @pytest.mark.parametrize("released", [{"AB": "end"}, {"BC": "both"}])
    def test_nor_into_a_column_that_is_hinged_under_it(self, released):
        nodes = {"A": [0, 0], "B": [0, 4], "C": [7, 4], "D": [7, 0]}
        loads = [{"member": "BC", "w": 25}, {"node": "B", "Fx": -10}]
        report = design("frame", frame(nodes, "AB BC CD", {"A": "fixed", "D": "fixed"}, loads, **released))
        assert not report.failures
        for bar in plans_of(report).detail.steel.bars:
            at_the_hinge = [point for point in bar.points if point.real < 3500]
            if bar.elements[0].name == "AB":
                assert max(point.real for point in at_the_hinge if point.imag > 0) <= 300
            else:
                assert all(point.imag >= 3700 for point in at_the_hinge)


def stirrup_force(own, low, high):
    """At fy/γs, of the level girder's stirrups between two x."""
    return sum(
        run.zone.legs * math.pi * run.zone.diameter**2 / 4 * 240 / 1.15
        for run in own.runs
        for foot, head in run.lines(25)
        if abs(foot.real - head.real) < 1 and low <= foot.real <= high
    )


class TestStirrups:
    def test_hangers_carry_each_point_load_besides_the_shear(self):
        own = drawn("secondary-beams")
        for x in range(3000, 18_000, 3000):
            # 1.4 × 75 + 1.6 × 15 kN, and the least for shear: five stirrups of four Ø8 legs.
            assert stirrup_force(own, x - 500, x + 500) >= 129e3 + 20 * 50.26 * 240 / 1.15
        assert stirrup_force(own, 7000, 8000) < 0.7 * stirrup_force(own, 8500, 9500)

    def test_a_cantilevers_tip_has_them_and_a_column_has_none(self):
        assert stirrup_force(plans("balcony"), 2450, 3000) >= 80e3 + 0.5 * stirrup_force(
            plans("balcony"), 1000, 2000
        )
        assert max(run.zone.per_metre for run in drawn("transfer").runs) <= 10

    def test_a_load_too_heavy_to_hang_is_named(self):
        loads = [{"span": 1, "P": 900, "at": 3}]
        report = design(
            "continuous-beam", {"spans": 6, "b": 350, "t": 1300, "fcu": 30, "fy": 400, "loads": loads}
        )
        assert "unhung" in keys(report.breaches)
        assert "unhung" not in keys(report_of("secondary-beams").breaches)

    @pytest.mark.parametrize("name", FILES)
    def test_a_member_has_one_diameter(self, name):
        diameters = defaultdict(set)
        for run in drawn(name).runs:
            diameters[run.body.element].update(mark.diameter for mark in drawn(name).schedule.of_run[run])
        assert {len(own) for own in diameters.values()} == {1}

    def test_tension_takes_the_concretes_share_in_proportion(self):
        def at_the_support(pull):
            loads = [{"member": "AB", "w": 55}, {"node": "B", "Fx": pull}]
            inputs = frame({"A": [0, 0], "B": [6, 0]}, "AB", {"A": "hinged", "B": "roller"}, loads)
            own = plans_of(design("frame", inputs))
            assert inspection.worst_shear_ratio(own) <= 1
            return stirrup_force(own, 0, 1000)

        # δt is 0.98 under 10 kN, and 0 under 600.
        assert at_the_support(10) < 1.15 * at_the_support(0) < 0.75 * at_the_support(600)


class TestLikeness:
    @pytest.mark.parametrize("name", ["three-storeys", "five-storeys"])
    def test_a_building_has_few_sections(self, name):
        own = drawn(name)
        sections = {(cut.layout.bars, cut.run.zone.per_metre, cut.run.zone.diameter) for cut in own.cuts}
        assert len(sections) <= 16
        assert len(own.distinct_cuts) <= 16

    def test_a_girders_side_bars_are_all_cut_alike(self):
        own = drawn("portal-24m")
        sides = [bar for bar in own.detail.steel.bars if bar.kind == "side" and bar.elements[0].is_beam]
        assert len({own.schedule.of_bar[bar].number for bar in sides}) <= 3 < len(sides) / 3

    def test_like_floors_have_the_same_marks(self):
        own = drawn("three-storeys")
        bottom = {
            level: sorted(
                (bar.count, own.schedule.of_bar[bar].number)
                for bar in own.detail.steel.bars
                if bar.kind == "main"
                and bar.elements[0].is_beam
                and abs(min(p.imag for p in bar.points) - level + 305) < 10
                and max(p.imag for p in bar.points) < level + 250
            )
            for level in (4000, 7000)
        }
        assert bottom[4000] == bottom[7000] != []


class TestHooks:
    @pytest.mark.parametrize(
        ("case", "inputs"),
        [
            ("continuous-beam", {"spans": [7, 7], "w": 25, "b": 300, "fcu": 25}),
            ("frame", portal(template="fixed", span=12)),
        ],
    )
    def test_each_end_of_a_plain_bar_has_a_half_turn_and_a_tail(self, case, inputs):
        report = design(case, inputs | {"fy": 240})
        own = plans_of(report)
        assert "no_hook" not in keys(report.breaches)
        for bar, stem in zip(
            own.detail.steel.bars, inspection.without_hooks(own).detail.steel.bars, strict=True
        ):
            for tip, corner, end, inner in (bar.points[:4], bar.points[:-5:-1]):
                # Round a pin of 4 φ the centre line is 5 φ across, and the tail of 4 φ starts 2.5 φ back.
                heading = (end - inner) / abs(end - inner)
                assert abs(((corner - end) / heading).imag) == pytest.approx(5 * bar.diameter)
                assert (tip - corner) / heading == pytest.approx(-6.5 * bar.diameter)
            assert own.schedule.of_bar[bar].length > stem.length + 14 * bar.diameter
        assert_sound(own)

    def test_a_hook_with_no_room_is_named(self):
        inputs = {"spans": 3, "w": 5, "b": 300, "t": 180, "fcu": 25, "fy": 240, "bar_dia": 22}
        assert "no_hook" in keys(design("continuous-beam", inputs).breaches)

    def test_ribbed_bars_have_none(self):
        assert min(len(bar.points) for bar in plans("fixed").detail.steel.bars) == 2
