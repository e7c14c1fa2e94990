"""The numbers printed in a step, worked out again by Python, must give the printed answer."""

import math
import re
from xml.etree import ElementTree

import pytest

from ecpcore import cases, convert_inputs, design
from ecpcore.report.formula import Operation, sqrt, symbol
from ecpcore.report.items import Step
from ecpcore.report.notation import MathML, Text
from ecpcore.units import format_number

pytestmark = pytest.mark.slow

EXAMPLES = [(name, example) for name in cases.NAMES for example in cases.load(name).examples]
_DIGITS = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


def evaluate(text):
    text = re.sub("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+", lambda power: f"**({power[0].translate(_DIGITS)})", text)
    text = re.sub(r"√([\d.]+)", r"√(\1)", text).replace("√", "sqrt").replace("×", "*").replace("−", "-")
    return eval(text, {"sqrt": math.sqrt, "π": math.pi})


@pytest.mark.parametrize(("units", "edition"), [("si", "2001"), ("tcm", "2018")])
@pytest.mark.parametrize(("name", "example"), EXAMPLES, ids=[example.key for _, example in EXAMPLES])
def test_substituted_numbers_give_the_answer(name, example, units, edition):
    report = design(name, convert_inputs(name, example.inputs, example.units, units), units, edition)
    for step in report.items:
        if isinstance(step, Step) and isinstance(step.formula, Operation):
            working = step.working(Text, units)
            answer = step.answer.quantity.to_base(step.answer.value, units)
            # Printed numbers have four figures, and a difference of two such loses some.
            assert evaluate(working[-1]) == pytest.approx(answer, rel=0.01, abs=1e-6), working
            assert ElementTree.fromstring(f"<math>{''.join(step.working(MathML, units))}</math>") is not None


def test_brackets_follow_the_arithmetic():
    a, b, c = symbol("a", 2), symbol("b_1", -3), symbol("c", 4e6)
    formula = (a - (b + c)) / (a * b) * sqrt(a + 1) ** 2
    assert Text("si").write(formula) == "(a − (b1 + c))/(a b1) √(a + 1)²"
    assert evaluate(Text("si", numbers=True).write(formula)) == pytest.approx(formula.value)


@pytest.mark.parametrize(
    ("value", "text"),
    [(0.0, "0"), (415696.1, "415696"), (0.76604, "0.766"), (-2.5, "−2.5"), (999.96, "1000")],
)
def test_numbers(value, text):
    assert format_number(value) == text


def test_a_narrow_breach_does_not_read_as_equal():
    report = design("shear", {"Q": 540.0001, "b": 300, "d": 600, "fcu": 40})
    assert "qu = 3.0000005" in report.to_dict()["failures"][0]


def test_unverified_rules_are_marked_and_only_known_clauses_are_cited():
    # Each of these numbers was read in the code's text, or in the slides.
    equations = "3-1 3-15 3-16 4-9 4-10 4-11 4-12-a 4-12-b 4-12-c 4-12-d 4-24 4-27 4-28 4-29 4-30 4-33 4-40"
    equations += " 4-66 4-67 6-27 6-36 6-37 6-38 6-46 6-49"
    equations += " 4-44 4-45 4-46 4-47 4-57 4-58 4-60 4-63-a 4-63-b 4-70 4-71-a 4-71-b 4-73 4-76 4-83 4-86"
    equations += " 3-2 3-4 3-6 3-8 4-69 6-1a 6-4 6-7 6-8 6-22 6-25 6-57 6-59"
    known = {"Eq 4-74, 4-75", "Eq 6-2, 6-3", "Eq 6-20, 6-21", "Table 4-12"}
    known |= {"", "Eq 4-25, 4-26", "Eq 6-42, 6-43", "Table 6-10-a/b", "Table 6-12-b"}
    known |= {f"Eq {number}" for number in equations.split()}
    for name, example in EXAMPLES:
        report = design(name, example.inputs, example.units, "2018")
        steps = [step for step in report.to_dict()["steps"] if "source" in step]
        assert {step["clause"] for step in steps} <= known
        assert report.to_text().count("not checked against the code text]") == sum(
            not step["verified"] for step in steps
        )
