"""One link for a class: each student's loads, the answer key and the page."""

import csv
import io

import pytest

from ecpcore import InputError, cases, convert_inputs, design
from ecpcore.exercises.exercise import Exercise
from ecpcore.exercises.key import answer_key, read_students
from ecpcore.exercises.marking import mark
from ecpcore.exercises.variants import for_student
from page import exercise as page

COLUMN = {"M": 300, "N": 3000, "b": 300, "fcu": 25, "fy": 360}
TEACHER = Exercise(design("compression-bending", COLUMN))


def loads(exercise):
    return tuple(float(exercise.report.inputs[name]) for name in ("M", "N"))


def test_each_number_has_its_own_loads_and_the_same_kind_of_problem():
    versions = [for_student(TEACHER, number) for number in range(20210001, 20210031)]
    assert len(set(map(loads, versions))) == 30
    assert all(240 <= moment <= 360 and 2400 <= force <= 3600 for moment, force in map(loads, versions))
    assert {(one.report.status, one.report.results["route"]) for one in versions} == {
        ("ok", "compression-failure")
    }


def test_a_number_s_loads_are_the_same_in_either_script_and_unit_system():
    in_tonnes = convert_inputs("compression-bending", COLUMN, "si", "tcm")
    other = for_student(Exercise(design("compression-bending", in_tonnes, "tcm", lang="ar")), " ٠١٧")
    assert [10 * load for load in loads(other)] == pytest.approx(loads(for_student(TEACHER, 17)))


def test_a_section_near_its_limit_stays_adequate_for_everyone():
    inputs = {"b": 300, "t": 600, "bars": "8Ø16", "N": 1500, "Mx": 140, "fcu": 25, "fy": 360}
    teacher = Exercise(design("capacity", inputs))
    assert 0.9 < teacher.report.results["utilisation"] < 1
    assert {for_student(teacher, number).report.status for number in range(12)} == {"ok"}


@pytest.mark.parametrize(
    ("name", "index"), [(name, -1 if name in ("frame", "anchorage") else 0) for name in cases.NAMES]
)
def test_every_case_varies(name, index):
    example = cases.load(name).examples[index]
    teacher = Exercise(design(name, example.inputs, example.units, suggest=False))
    result = "rho" if name == "chart-book" else "utilisation"
    assert for_student(teacher, 2).report.results[result] != teacher.report.results[result]


def test_the_key_holds_each_student_s_loads_and_answers_that_are_marked_right():
    rows = list(csv.DictReader(io.StringIO(answer_key(TEACHER, "1-3, 40").build().decode("utf-8-sig"))))
    assert [row["Student's number"] for row in rows] == ["1", "2", "3", "40"]
    for row in rows:
        own = for_student(TEACHER, row["Student's number"])
        assert float(row["Ultimate compression (kN)"]) == loads(own)[1]
        answers = {"t": row["Overall depth (mm)"], "As": row["Steel needed (mm²)"]}
        assert [found.outcome for found in mark(own, answers).marks.values()] == ["agrees"] * 2
        assert float(row["Overall depth, to (mm)"]) > float(answers["t"])


@pytest.mark.parametrize("text", ["", "a", "1-", "1-501", "1-999999999999", "1.5", "9" * 16])
def test_a_bad_list_of_students_is_refused(text):
    with pytest.raises(InputError, match=r"^students: "):
        read_students(text)


def test_lists_as_teachers_type_them():
    assert read_students("٣ - ٥، 9;4\n12") == [3, 4, 5, 9, 12]


class TestPage:
    def html(self, shown=0, **answers):
        return page.render(TEACHER.report, answers, shown)[0]

    def test_the_solution_opens_by_stages(self):
        assert [self.html(shown).count("<h3>") for shown in range(5)] == [0, 1, 2, 3, 4]
        assert "data-result" not in self.html(4)
        assert "data-result" in self.html(5)

    def test_a_student_sees_their_own_loads_and_figures(self):
        html = self.html(9, student="7")
        assert f"{loads(for_student(TEACHER, 7))[1]:g}\u00a0kN" in html
        assert "3000\u00a0kN" not in html
        assert "data-chart" in html

    def test_what_is_typed_stays_text(self):
        html = self.html(student="<b>", **{"answer-t": "<i>", "answer-bars": '"><u>'})
        assert html.count('data-outcome="unread"') == 3
        assert not any(mark in html for mark in ("<b>", "<i>", "<u>"))

    def test_own_bars_are_drawn(self):
        html = self.html(
            **{
                "answer-t": "1000",
                "answer-bars": "6Ø18",
                "answer-bars_opposite": "6Ø18",
                "answer-bars_side": "3Ø12",
            }
        )
        assert "<svg" in html
        assert "Your bars carry the load" in html
