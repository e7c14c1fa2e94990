"""Expected marks: the notes' printed answers, and slips that are worked by hand in the test itself."""

import math
from functools import cache

import pytest

from ecpcore import cases, design
from ecpcore.exercises.bars import bar_questions, prove_bars
from ecpcore.exercises.exercise import MAX_STAGES, Exercise
from ecpcore.exercises.marking import mark
from ecpcore.exercises.statement import listings
from tests.support.examples import EXAMPLES, expectations

YIELD = 360 / 1.15
NOTES = [example for example in EXAMPLES if example["source"].startswith("Course notes")]


@cache
def exercise(case, units="si", **inputs):
    materials = {"fcu": 25 if units == "si" else 250} | ({} if case == "shear" else {"fy": "360/520"})
    return Exercise(design(case, materials | inputs, units, suggest=False))


def outcomes(problem, **answers):
    return [found.outcome for found in mark(problem, answers).marks.values()]


def slip(problem, **answers):
    last = list(mark(problem, answers).marks.values())[-1]
    assert not last.is_right
    return last.slip


def said(problem, found):
    return " ".join(map(problem.report.voice.say, found.remarks))


@pytest.mark.parametrize("example", NOTES, ids=lambda example: example["id"])
def test_a_printed_answer_is_right_and_a_wrong_one_is_not(example):
    problem = Exercise(design(example["case"], example["inputs"], example["units"], suggest=False))
    printed = {name: value for name, value, _ in expectations(example)}
    printed.setdefault("As", printed.get("As_req"))
    answers = {one.name: printed[one.name] for one in problem.questions if one.name in printed}
    assert answers
    assert outcomes(problem, **answers) == ["agrees"] * len(answers)
    for name, value in answers.items():
        # A wider column, and hangers on the other face, are right a long way up.
        for factor, outcome in ((0.6, "low"), (3 if name in ("b", "As2") else 1.6, "high")):
            assert mark(problem, answers | {name: value * factor}).marks[name].outcome == outcome, name


class TestSizes:
    def test_any_depth_from_1_1_to_1_3_times_t0(self):
        column = exercise("compression-bending", M=300, N=3000, b=300)
        marks = [outcomes(column, t=t)[0] for t in (950, 1000, 1100, 1150, 1200)]
        assert marks == ["low", "agrees", "agrees", "agrees", "high"]
        assert slip(column, t=1020) == "not_rounded"

    def test_with_a_tension_any_d_from_0_9_to_1_times_d0(self):
        beam = exercise("tension-bending", "tcm", M=30, T=30, b=30)
        assert [outcomes(beam, t=t)[0] for t in (65, 70, 75, 80)] == ["low", "agrees", "agrees", "high"]

    def test_steel_is_marked_at_the_student_s_own_size_even_a_wrong_one(self):
        beam = exercise("flexure", M=100, b=250)
        at_700 = 100e6 / (0.826 * 360 * 650)
        assert outcomes(beam, t=700, As=at_700) == ["high", "agrees"]
        assert outcomes(beam, t=500, As=at_700) == ["agrees", "low"]
        assert outcomes(beam, t=700, As=beam.report.results["As"]) == ["high", "high"]

    def test_a_rectangle_s_length_is_marked_at_the_student_s_width(self):
        column = exercise("axial", P=4640)
        assert outcomes(column, b=400, t=1050, As=4157) == ["agrees"] * 3
        assert outcomes(column, b=400, t=1400) == ["agrees", "high"]
        assert outcomes(column, b=250) == ["low"]

    def test_a_sized_column_s_ratio_may_be_taken_on_the_rounded_section(self):
        column = exercise("axial", P=4640, shape="circle")
        marks = [outcomes(column, D=750, As=area)[1] for area in (4157, 4300, 0.01 * math.pi * 375**2)]
        assert marks == ["agrees", "high", "agrees"]

    def test_what_follows_from_the_given_is_not_asked(self):
        assert [one.name for one in exercise("axial", P=4640, shape="square").questions] == ["b", "As"]
        assert [one.name for one in exercise("flexure", M=100, b=250, d=550).questions] == ["As"]

    @pytest.mark.parametrize("size", [0, -5, 1e9, "abc", 61])
    def test_an_impossible_size_is_marked_and_the_rest_still_are(self, size):
        assert "agrees" not in outcomes(exercise("flexure", M=100, b=250), t=size, As=5)


class TestCharts:
    def test_zeta_may_be_rounded_down_to_a_printed_chart(self):
        column = exercise("compression-bending", M=450, N=2200, b=300, t=900)
        assert [outcomes(column, As=area)[0] for area in (1100, 1457, 1750)] == ["low", "agrees", "high"]

    def test_a_circle_s_zeta_may_be_rounded_down_too(self):
        printed = exercise("circular", M=300, N=2000, D=500, zeta=0.8).report.results["As"]
        column = exercise("circular", M=300, N=2000, D=500)
        assert printed > 1.05 * column.report.results["As"]
        assert outcomes(column, As=printed) == ["agrees"]

    def test_an_eye_s_error_never_excuses_the_minimum(self):
        column = exercise("compression-bending", M=200, N=1200, b=300, t=800)
        assert (slip(column, As=600), outcomes(column, As=780)) == ("minimum", ["high"])

    def test_the_notes_may_assume_zeta_for_the_biaxial_chart(self):
        assert outcomes(exercise("biaxial", **BIAXIAL, zeta=0.9), As=8328) == ["agrees"]
        # At its real ζ the section needs more than that.
        assert outcomes(exercise("biaxial", **BIAXIAL), As=8328) == ["unsafe"]

    def test_a_wall_s_two_zetas_do_not_make_all_between_their_charts_right(self):
        inputs = {"N": 1500, "Mx": 700, "My": 20, "b": 250, "t": 1000}
        own, smaller = (
            exercise("biaxial", **inputs, **more).report.results["As"] for more in ({}, {"zeta": 0.6})
        )
        areas = (own, (own + smaller) / 2, smaller)
        assert [outcomes(exercise("biaxial", **inputs), As=area)[0] for area in areas] == [
            "agrees",
            "high",
            "agrees",
        ]

    def test_the_quick_test_s_route_is_right_too(self):
        beam = exercise("compression-bending", M=200, N=600, b=300, t=700, member="beam")
        assert [outcomes(beam, As=area)[0] for area in (397, 500, 630)] == ["agrees", "high", "agrees"]

    def test_the_notes_beta_answer_agrees_and_is_said_to_be_unsafe(self):
        column = exercise("biaxial", **BIAXIAL, method="beta")
        found = mark(column, {"As": 7607}).marks["As"]
        assert (found.outcome, found.is_right) == ("unsafe", True)
        assert "does not carry the load" in said(column, found)
        assert outcomes(column, As=9330) == ["agrees"]


BIAXIAL = {"N": 2200, "Mx": 400, "My": 200, "b": 400, "t": 600, "position": "edge"}


def test_a_tie_s_steel_in_all_or_on_each_face():
    tie = exercise("tension-bending", "tcm", M=0, T=40, b=35)
    assert [outcomes(tie, As=area)[0] for area in (12.78, 6.39, 11.1)] == ["agrees", "agrees", "high"]


def test_zone_a_s_steel_in_all_or_on_each_face():
    column = exercise("compression-bending", M=30, N=3000, b=300, t=800)
    total = (3000e3 - 0.35 * 25 * 300 * 800) / (0.67 * 360)
    assert [outcomes(column, As=total * share)[0] for share in (1, 0.75, 0.5)] == ["agrees", "high", "agrees"]


def test_a_utilisation_that_turns_the_verdict_is_wrong_however_close():
    load = 1.01 * (0.35 * 25 * 180_000 + 0.67 * 360 * 8 * math.pi * 8**2) / 1e3
    check = exercise("capacity", b=300, t=600, bars="8Ø16", N=load)
    assert [outcomes(check, utilisation=ratio)[0] for ratio in (0.99, 1, 1.03)] == ["low", "low", "agrees"]


def test_hangers_are_right_on_the_other_face():
    beam = exercise("tension-bending", "tcm", M=30, T=30, b=30)
    assert [outcomes(beam, As2=area)[0] for area in (0, 2.1, 4.1, 6)] == ["agrees"] * 3 + ["high"]


def test_stirrups_are_marked_with_the_student_s_own_bar_and_legs():
    beam = exercise("shear", Q=280, b=300, d=650)
    rest = 280e3 / (300 * 650) - 0.12 * math.sqrt(25 / 1.5)
    count = math.ceil(1000 * rest * 300 / (4 * 50.27 * 240 / 1.15))
    assert outcomes(beam, stirrup_dia=8, legs=4, per_metre=count) == ["agrees"] * 3
    assert outcomes(beam, stirrup_dia=8, legs=4, per_metre=count - 1)[-1] == "low"
    assert outcomes(beam, stirrup_dia=8, legs=2) == ["agrees", "wrong"]
    assert outcomes(beam, stirrup_dia=9) == ["wrong"]


class TestSlips:
    def test_loads_not_factored(self):
        column = exercise("axial", P_dead=1500, P_live=1000, b=400, t=500)
        assert slip(column, As=(2500e3 - 8.75 * 200_000) / 241.2) == "not_factored"
        assert slip(exercise("axial", P_dead=2000, P_live=1150, shape="square"), b=550) == "not_factored"

    def test_t_for_d(self):
        assert slip(exercise("flexure", M=90, b=250, t=600), As=90e6 / (0.826 * 360 * 600)) == "t_for_d"
        assert slip(exercise("shear", Q=280, b=300, t=700), qu=280e3 / (300 * 700)) == "t_for_d"

    def test_the_force_s_term_left_out(self):
        beam = exercise("compression-bending", M=300, N=400, b=300, member="beam")
        assert slip(beam, t=850, As=450e6 / (0.766 * 360 * 800)) == "force_term"
        pulled = exercise("tension-bending", "tcm", M=30, T=30, b=30)
        assert slip(pulled, As=21e5 / (0.798 * 3600 * 65)) == "force_term"

    def test_the_minimum_forgotten(self):
        assert slip(exercise("flexure", M=30, b=250, t=600), As=30e6 / (0.826 * 360 * 550)) == "minimum"

    def test_cm_for_mm(self):
        beam = exercise("compression-bending", M=300, N=400, b=300, member="beam")
        assert (slip(beam, t=85), slip(beam, As=7.62)) == ("units", "units")
        assert outcomes(beam, t=85, As=762) == ["low", "agrees"]

    def test_sizes_left_unfinished(self):
        beam = exercise("flexure", M=100, b=250)
        assert (slip(beam, t=450), slip(beam, t=493)) == ("d_for_t", "not_rounded")

    def test_a_plain_mistake_gets_no_name(self):
        assert slip(exercise("flexure", M=90, b=250, t=600), As=900) == ""


class TestOwnBars:
    def proved(self, problem, **answers):
        return prove_bars(problem, mark(problem, answers), answers)

    def test_they_are_proved_in_the_student_s_own_section(self):
        column = exercise("compression-bending", M=300, N=3000, b=300)
        bars = {"bars": "6Ø18", "bars_opposite": "6Ø18", "bars_side": "4Ø12"}
        proved = self.proved(column, t=1100, **bars)
        assert (proved.mark.outcome, proved.report.layout.shape.depth) == ("agrees", 1100)
        assert proved.report.figures[0].hook == "section"
        assert self.proved(column, t=800, **bars).report.status == "inadequate"

    def test_the_tension_face_follows_the_moment(self):
        proved = self.proved(exercise("flexure", M=-90, b=250, t=600), bars="3Ø16", bars_opposite="2Ø10")
        assert (proved.mark.outcome, proved.report.layout.label("top")) == ("agrees", "3\u00a0Ø16")

    def test_bars_that_fail_or_break_a_rule_are_not_right(self):
        column = exercise("axial", P=4640, shape="square")
        marks = [
            self.proved(column, b=650, bars=bars).mark.outcome for bars in ("16Ø20", "12Ø16", "8Ø28", "many")
        ]
        assert marks == ["agrees", "wrong", "wrong", "unread"]
        assert self.proved(column, As=4157) is None

    def test_they_do_not_give_the_size_away(self):
        assert self.proved(exercise("axial", P=4640, shape="square"), bars="16Ø20").report is None


@pytest.mark.parametrize("name", cases.NAMES)
def test_every_case_has_an_exercise_that_its_own_answer_passes(name):
    example = cases.load(name).examples[0]
    problem = Exercise(design(name, example.inputs, example.units, suggest=False))
    own = {one.name: problem.report.results[one.name] for one in problem.questions}
    assert own
    assert outcomes(problem, **own) == ["agrees"] * len(own)
    last = problem.questions[-1].name
    assert outcomes(problem, **{last: 3 * own[last]}) == ["high"]
    assert 2 <= len(problem.stages) <= MAX_STAGES
    assert [index for stage in problem.stages for index in stage.items] == list(
        range(len(problem.report.items))
    )
    assert bool(bar_questions(problem)) == (
        "As" in problem.report.values and name not in ("torsion", "footing")
    )


def test_a_table_is_part_of_the_statement():
    table = exercise("table", text="N,Mx\n1200,80\n900,150", b=300, t=600, bars="8Ø16")
    assert [one.lines for one in listings(table.report)] == [["  1  N,Mx", "  2  1200,80", "  3  900,150"]]
