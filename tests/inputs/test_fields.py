"""Input as people type it, and errors that name the field."""

import math

import pytest

from ecpcore import InputError, cases, convert_inputs, design
from ecpcore.inputs.fields import Number
from ecpcore.inputs.numbers import read_number

COLUMN = {"M": 300, "N": 400, "b": 300, "fcu": 25, "fy": 360}


def refusal(inputs, **options):
    with pytest.raises(InputError) as caught:
        design("compression-bending", COLUMN | inputs, **options)
    return caught.value


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("٢٥", 25),
        ("۲۵", 25),
        ("٢٫٥", 2.5),
        ("2,5", 2.5),
        ("0,125", 0.125),
        (" 300 ", 300),
        ("\u200f300\u200e\u00a0", 300),
        ("−40", -40),
        ("1 200", 1200),
        ("١٬٢٠٠", 1200),
        ("1,200.5", 1200.5),
        ("1.200,5", 1200.5),
        ("1,200,000", 1.2e6),
        ("1.200", 1.2),
        ("3e2", 300),
    ],
)
def test_ordinary_numbers(text, value):
    assert read_number("x", text) == value


@pytest.mark.parametrize(
    "bad",
    [
        "",
        " ",
        None,
        -300,
        0,
        math.nan,
        "nan",
        math.inf,
        "1e999",
        10**400,
        1e9,
        "3 00",
        "30cm",
        "1,2,3",
        True,
        [300],
        "9" * 9999,
    ],
    ids=range(17),
)
def test_a_bad_width_is_named(bad):
    error = refusal({"b": bad})
    assert isinstance(error, ValueError)
    assert str(error).startswith("b: ")
    assert len(str(error)) < 200


def test_a_thousands_comma_is_ambiguous():
    assert "ambiguous: type 1200 or 1.200" in str(refusal({"N": "1,200"}))


def test_every_problem_is_found_in_one_pass_and_suggests_its_cure():
    found = refusal({"fcu": 250, "fy": 3600, "Fcu": 25, "member": "slab"}).by_field()
    assert found.keys() == {"fcu", "fy", "Fcu", "member"}
    assert "looks like kg/cm²" in found["fy"]
    assert "Did you mean fcu" in found["Fcu"]
    assert "looks like MPa" in str(refusal({}, units="tcm"))


@pytest.mark.parametrize(
    ("inputs", "options", "field"),
    [
        ({"t": 400, "cover": 250}, {}, "cover"),
        ({"t": 90}, {}, "t"),
        ({"N": -5}, {}, "N"),
        ({"M": 0, "N": 0}, {}, "M"),
        ({"bar_dia": 17}, {}, "bar_dia"),
        ({"bar_dia": 10}, {}, "bar_dia"),
        ({"M1": 400}, {}, "M1"),
        ({}, {"units": "imperial"}, "units"),
        ({}, {"edition": "2007"}, "edition"),
    ],
)
def test_other_refusals(inputs, options, field):
    assert refusal(inputs, **options).field == field


def test_an_unknown_case():
    with pytest.raises(InputError, match=r"^case: .*flexure"):
        design("flexur", {})


def test_an_input_that_does_not_apply_is_never_ignored_silently():
    inputs = {"P": 900, "D": 500, "fcu": 25, "fy": 360}
    with pytest.raises(InputError, match=r"^D: .*circle"):
        design("axial", inputs)
    assert "not used" in design("axial", inputs | {"shape": "square"}).to_dict()["warnings"][0]


def test_switching_units_keeps_what_cannot_be_read():
    typed = {"M": "47.8", "b": "3oo", "bar_dia": "16", "height": "٣", "t": ""}
    assert convert_inputs("compression-bending", typed, "si", "tcm") == typed | {"M": "4.78"}


@pytest.mark.parametrize("name", cases.NAMES)
def test_each_case_declares_sound_fields_and_examples_that_run(name):
    case = cases.load(name)
    assert len({field.name for field in case.fields}) == len(case.fields)
    assert all(field.low < field.high for field in case.fields if isinstance(field, Number))
    assert {design(name, example.inputs, example.units).status for example in case.examples} >= {"ok"}
