"""Every word that a user reads, by key.

Words stand beside the code that says them, in a module `words` or a package `words/`, as
`WORDS = {key: (English, Arabic)}`. `{name}` stands for an argument, and `backticks` mark a formula, which
stays left-to-right in Arabic. The Arabic is model-made.
"""

import importlib
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache

from ecpcore.units import Amount, format_number

LANGUAGES = ("en", "ar")
_FORMULA = re.compile("`([^`]*)`")
_ARABIC = re.compile("[\u0620-\u064a]")
_LEFT_TO_RIGHT = "\u2066{}\u2069"
_OWN_DIRECTION = "\u2068{}\u2069"


@dataclass(frozen=True)
class Message:
    """Words not yet put in a language. Arguments are amounts, numbers, plain text or other messages."""

    key: str
    args: Mapping[str, object] = field(default_factory=dict)


def msg(key: str, /, **args: object) -> Message:
    return Message(key, args)


def has_arabic(text: str) -> bool:
    return bool(_ARABIC.search(text))


def word_modules() -> list[str]:
    engine = os.path.dirname(__path__[0])
    names = []
    for folder, subfolders, files in os.walk(engine):
        subfolders[:] = [name for name in subfolders if name != "__pycache__"]
        package = ["ecpcore", *folder.removeprefix(engine).split(os.sep)[1:]]
        for stem, suffix in map(os.path.splitext, files):
            if suffix in (".py", ".pyc") and stem != "__init__" and "words" in (stem, package[-1]):
                names.append(".".join([*package, stem]))
    return sorted(names)


@cache
def catalogue() -> dict[str, tuple[str, str]]:
    words: dict[str, tuple[str, str]] = {}
    for name in word_modules():
        words.update(importlib.import_module(name).WORDS)
    return words


def first_known(*keys: str) -> Message | None:
    """The first of the keys that has words: lets a case override a shared label."""
    return next((Message(key) for key in keys if key in catalogue()), None)


@dataclass(frozen=True)
class Voice:
    """Turns messages and amounts into plain text, in one language and one unit system."""

    units: str = "si"
    lang: str = "en"

    def say(self, what: object) -> str:
        if isinstance(what, Message):
            template = catalogue()[what.key][LANGUAGES.index(self.lang)]
            template = _FORMULA.sub(_LEFT_TO_RIGHT.format(r"\1") if self.lang == "ar" else r"\1", template)
            return template.format_map({name: self._inline(value) for name, value in what.args.items()})
        if isinstance(what, Amount):
            return what.text(self.units)
        if isinstance(what, float):
            return format_number(what)
        return str(what)

    def _inline(self, value: object) -> str:
        text = self.say(value)
        if self.lang == "en" or isinstance(value, Message):
            return text
        return (_OWN_DIRECTION if has_arabic(text) else _LEFT_TO_RIGHT).format(text)
