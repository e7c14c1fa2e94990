"""Pages that are not cases, written at build time.

A module `some_name` here, with `render(voice) -> Markup`, is the page `#/some-name`. Its card on the home
page has the words `extra.some-name` and `extra.some-name.about`.
"""

import importlib
import pkgutil

from ecpcore.words import Voice
from page.html import Markup, join, tag, words

NAMES = tuple(module.name.replace("_", "-") for module in pkgutil.iter_modules(__path__))


def view(name: str, voice: Voice) -> Markup:
    return join(
        tag("h1", words(voice, f"extra.{name}"), tabindex=-1),
        tag("p", words(voice, f"extra.{name}.about"), class_="lede"),
        importlib.import_module(f"{__name__}.{name.replace('-', '_')}").render(voice),
    )
