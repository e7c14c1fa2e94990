"""Every word of the page exists in both languages."""

import re

import pytest

from builder.paths import SITE
from builder.prerender import script_words
from ecpcore import cases
from ecpcore.words import LANGUAGES, Voice, catalogue
from page import extras, sketches, views
from page.words import WORDS


def is_translated(english, arabic):
    """A formula in backticks reads the same in both."""
    same_arguments = set(re.findall(r"\{\w+\}", english)) == set(re.findall(r"\{\w+\}", arabic))
    return english and same_arguments and re.search("[\u0621-\u064a]|^`[^`]+`$", arabic)


def test_each_has_arabic_with_the_same_arguments():
    assert [key for key, texts in WORDS.items() if not is_translated(*texts)] == []


def test_every_key_that_the_source_names_has_words():
    python = "".join(file.read_text("utf-8") for file in (SITE / "page").rglob("*.py"))
    assert set(re.findall(r'[( ]"(page\.[\w.-]+)"', python)) <= set(catalogue())
    scripts = "".join(file.read_text("utf-8") for file in (SITE / "js").rglob("*.js"))
    said = set(re.findall(r'\bsay\(\s*"([a-z][\w.]+)"', scripts))
    assert len(said) > 30
    assert said <= set(script_words()["ar"])


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_view_can_be_written(lang):
    assert list(views.everything(Voice("tcm", lang))["cases"]) == list(cases.NAMES)


@pytest.mark.parametrize("name", cases.NAMES)
def test_every_case_has_a_sketch_for_each_of_its_shapes(name):
    drawn = sketches.for_form(name, Voice())
    assert "<svg" in sketches.for_card(name)
    shapes = [field.choices for field in cases.load(name).fields if field.name == "shape"]
    if shapes and "data-if" in drawn:
        assert set(re.findall(r'data-if="shape=(\w+)"', drawn)) == set(shapes[0])


def test_no_two_cards_share_a_sketch():
    """A card hides its sketch's letters."""
    drawn = [re.sub("<text.*?</text>", "", sketches.for_card(name)) for name in (*cases.NAMES, *extras.NAMES)]
    assert len(set(drawn)) == len(drawn)
