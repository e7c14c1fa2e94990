"""What is drawn, inspected by the independent checks of `inspection`."""

import random
from dataclasses import replace
from itertools import pairwise

import pytest

from ecpcore import design
from ecpcore.cases.frame.templates import TEMPLATES
from ecpcore.drawing.plane import distance_to, meeting, path_length
from ecpcore.frames.detailing.proof import prove, resistance
from ecpcore.frames.detailing.shortfalls import short_anchorages
from ecpcore.frames.detailing.steel import Bar
from ecpcore.frames.sheet.detailing import plans_of
from tests.frames import fit, inspection
from tests.frames.designs import EVERYTHING, EXAMPLES, plans, portal, report_of
from tests.frames.shapes import random_frame

pytestmark = pytest.mark.slow


def assert_sound(drawn):
    assert inspection.bars_with_little_cover(drawn, 25) == []
    assert max(bar.length for bar in drawn.detail.steel.bars) <= 12_000.001
    assert fit.tight_places(drawn) == []
    drawn = inspection.without_hooks(drawn)
    assert inspection.worst_ratio(drawn) <= 1.001
    assert inspection.worst_shear_ratio(drawn) <= 1
    assert inspection.bends_that_burst(drawn, drawn.detail.steel.bars) == []
    assert inspection.short_laps(drawn) == []
    named = {
        (e.name, short.tip.node) for e in drawn.detail.zones for short in short_anchorages(e, drawn.detail)
    }
    assert {(name, node) for name, node, _ in inspection.short_anchorages(drawn)} <= named


def test_every_template_has_an_example():
    assert set(TEMPLATES) <= set(EXAMPLES)


@pytest.mark.parametrize("name", EVERYTHING)
def test_the_drawn_bars_carry_the_envelope_and_stay_in_the_concrete(name):
    assert report_of(name).to_dict()["failures"] == []
    assert_sound(plans(name))


@pytest.mark.parametrize("seed", range(len(TEMPLATES)))
def test_random_templates_are_sound(seed):
    rng, template = random.Random(seed), TEMPLATES[seed]
    inputs = {
        "template": template,
        "span": rng.uniform(5, 18),
        "height": rng.uniform(3, 7),
        "w_dead": rng.uniform(5, 45),
        "w_live": rng.uniform(0, 25),
        "P_live": rng.choice([0, 80]),
        "H": rng.choice([0, -40, 90]),
        "b": rng.choice([350, 400, 500]),
        "fcu": rng.choice([20, 25, 40]),
        "fy": rng.choice([240, 360, 420]),
        "hinge": rng.choice(["dowels", "pad"]),
        "rise": None if template in ("two-hinged", "fixed") else rng.uniform(0, 3),
    }
    report = design("frame", inputs, edition=("2001", "2018", "2020")[seed % 3])
    assert report.to_dict()["failures"] == []
    assert_sound(plans_of(report))


@pytest.mark.parametrize("seed", [121, 245])
def test_crooked_frames_are_sound(seed):
    report = design("frame", random_frame(seed))
    assert report.to_dict()["failures"] == []
    assert_sound(plans_of(report))


@pytest.mark.parametrize("name", ["two-hinged", "notes"])
def test_the_reported_utilisation_is_the_independent_one(name):
    found = inspection.worst_ratio(plans(name), step=60)
    assert report_of(name).results["utilisation"] == pytest.approx(found, rel=0.005)


def girder_of(drawn):
    return next(element for element in drawn.design.result.bodies if element.role == "girder")


def test_both_checks_notice_bars_that_are_cut_short():
    drawn = plans("two-hinged")
    girder, steel = girder_of(drawn), drawn.detail.steel

    def halved(bar):
        if bar.kind != "main" or len(bar.points) > 2:
            return bar
        start, end = bar.points
        return replace(bar, points=(start + (end - start) * 0.42, start + (end - start) * 0.58))

    bars = [halved(bar) for bar in steel.bars]
    own = [bar for bar in bars if girder in bar.elements]
    assert (
        prove(
            steel.proofs[girder].cuts.demand,
            own,
            drawn.detail.concrete.pours,
            drawn.design.settings.materials,
        ).utilisation
        > 1.1
    )
    assert (
        inspection.worst_ratio(replace(drawn, detail=replace(drawn.detail, steel=replace(steel, bars=bars))))
        > 1.1
    )


def test_the_inspection_notices_a_bar_bent_round_the_inner_corner():
    drawn = plans("fixed")
    (corner,) = (c.point for c in drawn.detail.concrete.corners if c.node == "B" and not c.is_convex)
    bend = corner - 41 + 41j
    fatal = Bar((bend - 900j, bend, bend + 900), 16, 4, "main", ())
    assert inspection.bends_that_burst(drawn, [fatal]) == [fatal]


@pytest.mark.parametrize("name", ["two-hinged", "pitched", "link", "unequal"])
def test_the_drawn_resistance_lies_outside_the_moments(name):
    for proof in plans(name).detail.steel.proofs.values():
        moments = proof.cuts.demand.diagram.at(proof.cuts.stations)[2]
        for side in (1, -1):
            resisted = resistance(proof.cuts, plans(name).design.settings.materials, side)
            assert (resisted >= (-side * moments).max(axis=0) - 1).all()


def test_at_a_closing_joint_every_outer_bar_runs_round_the_corner():
    drawn = plans("two-hinged")
    assert report_of("two-hinged").results["joints"]["B"] == ["closing"]
    for cut in drawn.cuts[:2]:
        outer = cut.faces[cut.section.critical.side]
        assert [len(bar.elements) for bar in outer] == [2] * len(outer)
        assert len(outer) > 1


@pytest.mark.parametrize(("name", "node", "kind"), [("uplift", "B", "opening"), ("stair", "C", "kink")])
def test_on_a_re_entrant_side_the_bars_cross_and_are_anchored_beyond(name, node, kind):
    drawn = plans(name)
    assert report_of(name).results["joints"][node] == [kind]
    (corner,) = (c for c in drawn.detail.concrete.corners if c.node == node and not c.is_convex)
    passing = [
        (bar, at, leg)
        for bar in drawn.detail.steel.bars
        for at, leg in enumerate(pairwise(bar.points))
        if bar.kind == "main" and not (bar.row or bar.slot) and distance_to(corner.point, leg) < 60
    ]
    assert len({bar for bar, *_ in passing}) == 2
    crossing = meeting(passing[0][2], passing[1][2])
    for bar, at, _ in passing:
        before = path_length([*bar.points[: at + 1], crossing])
        first, last = inspection.held_lengths(drawn, bar)
        assert before >= first - 1
        assert bar.length - before >= last - 1


def test_top_bars_run_through_a_joint_of_three_members():
    assert report_of("cantilevers").results["joints"]["C"] == ["three"]
    roles = {frozenset(e.role for e in bar.elements) for bar in plans("cantilevers").detail.steel.bars}
    assert {role for role in roles if len(role) > 1} == {frozenset({"girder", "cantilever"})}


def test_no_main_bar_passes_through_a_hinge_or_round_a_link():
    for bar in plans("three-hinged").detail.steel.bars:
        xs, ys = [point.real for point in bar.points], [point.imag for point in bar.points]
        assert (min(xs) < 6000 < max(xs)) == (bar.kind == "dowel")
        assert (min(ys) < 0) == (bar.kind == "splitting")
    for bar in plans("link").detail.steel.bars:
        assert len(bar.elements) == 1 or "link" not in {element.role for element in bar.elements}


def test_a_hinged_foot_has_crossed_dowels_and_close_stirrups():
    drawn = plans("two-hinged")
    dowels = [bar for bar in drawn.detail.steel.bars if bar.kind == "dowel" and bar.elements[0].name == "AB"]
    assert [min(distance_to(0j, leg) for leg in pairwise(bar.points)) < 1 for bar in dowels] == [True, True]
    sideways = sum(bar.count * 3.14159 * bar.diameter**2 / 4 for bar in dowels) * 360 / 1.15 * 0.5
    assert sideways >= 1000 * report_of("two-hinged").results["reactions"]["A"][0]
    assert drawn.runs[0].zone.per_metre == 10


def test_a_fixed_foot_anchors_its_starters_and_has_equal_faces_if_the_moment_reverses():
    drawn = plans_of(design("frame", portal(template="fixed", w=None, w_dead=30, H=200, t_column=600)))
    foot = next(cut for cut in drawn.cuts if cut.section.critical.station == 0)
    assert sum(bar.count for bar in foot.faces[1]) == sum(bar.count for bar in foot.faces[-1]) > 3
    starters = [bar for bar in drawn.detail.steel.bars if bar.kind == "starter"]
    assert len(starters) > 4
    for bar in starters:
        # Eq 4-66 gives 47.9 φ. The lap is 1.3 of that, and the anchorage is the course's 60 φ.
        assert bar.points[0].imag == pytest.approx(63 * bar.diameter)
        assert bar.length >= 123 * bar.diameter - 1


def test_a_long_bar_is_lapped_away_from_its_peak_moment():
    drawn = plans("two-hinged")
    bottom = [bar for bar in drawn.detail.steel.bars if bar.elements == (girder_of(drawn),)]
    pieces = [bar for bar in bottom if bar.kind == "main" and not (bar.row or bar.slot)]
    spans = sorted(sorted(p.real for p in max(pairwise(b.points), key=path_length)) for b in pieces)
    (_, end), (start, _) = spans
    assert end - start == pytest.approx(63 * pieces[0].diameter)
    assert min(abs(start - 6000), abs(end - 6000)) > 3500


def test_stirrups_fill_the_knee():
    drawn = plans("fixed")
    column = [run for run in drawn.runs if run.body.element.name == "AB"]
    girder_top = 5000 + drawn.design.result.bodies[girder_of(drawn)].t / 2
    assert girder_top - 250 < max(column[-1].stations) < girder_top - 25
