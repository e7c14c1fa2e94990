"""Every word exists once, in both languages, with the same arguments."""

import importlib
import re
from collections import Counter
from pathlib import Path

import pytest

from ecpcore import cases
from ecpcore.inputs.fields import Choice
from ecpcore.words import Voice, catalogue, msg, word_modules

ROOT = Path(__file__).parents[1]
MODULES = [importlib.import_module(name) for name in word_modules()]
ARABIC = re.compile("[\u0620-\u064a]")


def test_each_key_has_both_languages_with_the_same_arguments():
    for key, (english, arabic) in (entry for module in MODULES for entry in module.WORDS.items()):
        assert set(re.findall(r"{(\w+)}", english)) == set(re.findall(r"{(\w+)}", arabic)), key
        assert arabic.count("`") % 2 == english.count("`") % 2 == 0, key
        has_words = re.search("[a-z]{3}", re.sub(r"{\w+}|`[^`]*`", "", english))
        assert ARABIC.search(arabic) or not has_words, key
        assert not ARABIC.search(english), key


def test_no_key_is_defined_twice():
    assert [
        key for key, count in Counter(key for module in MODULES for key in module.WORDS).items() if count > 1
    ] == []


def test_each_key_in_the_source_has_words():
    groups = {key.split(".")[0] for key in catalogue()}
    prefixes = {key.rpartition(".")[0] for key in catalogue()}
    for path in [*(ROOT / "ecpcore").rglob("*.py"), *(ROOT / "charts").rglob("*.py")]:
        source = re.sub(r'Example\(\s*"', 'Example("example.', path.read_text("utf-8"))
        for key in re.findall(r'(?<!f)"([a-z]+\.[\w.-]+)"', source):
            is_file = key.endswith((".csv", ".svg", ".dxf"))
            assert is_file or key.split(".")[0] not in groups or key in catalogue() or key in prefixes, (
                path.name,
                key,
            )


@pytest.mark.parametrize("name", cases.NAMES)
def test_each_case_is_worded_in_arabic(name):
    case, voice = cases.load(name), Voice(lang="ar")
    said = [msg(f"case.{name}"), msg(f"case.{name}.about"), *(field.label(name) for field in case.fields)]
    said += [msg(f"example.{example.key}") for example in case.examples]
    for field in case.fields:
        if isinstance(field, Choice) and not field.name.endswith(("_dia", "_unit")):
            said += map(field.shown, field.choices)
    assert [text for text in map(voice.say, said) if not ARABIC.search(text)] == []


def test_formulas_and_numbers_stay_left_to_right_in_arabic():
    assert "\u2066K ≤ \u20660.04\u2069\u2069" in Voice(lang="ar").say(msg("route.why.beam", negligible=0.04))
    assert "`" not in Voice().say(msg("route.why.beam", negligible=0.04))
