"""Everything that the page shows before Python has loaded, written by the same code that runs in it."""

import json
import sys
from collections.abc import Iterator

from builder.paths import SITE

# site/ cannot be a package, since the standard library has that name.
sys.path.insert(0, str(SITE))

from ecpcore import cases
from ecpcore.api import EDITIONS
from ecpcore.units import SYSTEMS
from ecpcore.words import LANGUAGES, Voice
from page import extras, views
from page.html import join, tag, words
from page.service import Session
from page.words import WORDS

OPTIONS = {"units": SYSTEMS, "edition": EDITIONS, "lang": LANGUAGES}
DESCRIPTION = words(Voice(), "page.tagline")


def as_json(value: object) -> str:
    """Compact, and safe inside a script element."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def script_words() -> dict[str, dict[str, str]]:
    return {
        lang: {key.removeprefix("js."): texts[index] for key, texts in WORDS.items() if key.startswith("js.")}
        for index, lang in enumerate(LANGUAGES)
    }


def troubles() -> str:
    """What the page says, in both languages, when its script cannot run."""

    def both(key: str) -> str:
        return join(tag("p", words(Voice(lang=lang), key), lang=lang, dir="auto") for lang in LANGUAGES)

    retry = " · ".join(words(Voice(lang=lang), "js.retry") for lang in LANGUAGES)
    return join(
        tag("div", both("page.trouble.disk"), tag("a", "qitaa.html", href="qitaa.html"), id="from-disk"),
        tag("div", both("page.trouble.load"), tag("button", retry, id="reload"), id="not-loaded"),
        tag("noscript", both("page.trouble.script")),
    )


def _example(name: str, voice: Voice) -> dict[str, object]:
    case = cases.load(name)
    inputs = views.example_inputs(case, case.examples[0], voice.units)
    session = Session({"case": name, "inputs": inputs, "edition": EDITIONS[0], **vars(voice)})
    figures = [session.figure(index)["svg"] for index in range(len(session.report.figures))]
    return session.calculate() | {"figures": figures, "live": session.live()["html"]}


def views_asset() -> dict[str, object]:
    voices = [Voice(units, lang) for lang in LANGUAGES for units in SYSTEMS]
    return {f"{voice.lang}-{voice.units}": views.everything(voice) for voice in voices}


def assets() -> Iterator[tuple[str, object]]:
    yield "views", views_asset()
    for lang in LANGUAGES:
        for name in cases.NAMES:
            yield f"example/{name}/{lang}", {units: _example(name, Voice(units, lang)) for units in SYSTEMS}
        for name in extras.NAMES:
            yield f"page/{name}/{lang}", {units: extras.view(name, Voice(units, lang)) for units in SYSTEMS}
