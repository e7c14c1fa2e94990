"""Everything that the page shows before Python has loaded, written by the same code that runs in it."""

import json
import sys
from collections.abc import Iterator
from typing import Any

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
VOICES = [Voice(units, lang) for lang in LANGUAGES for units in SYSTEMS]
FLOOR = json.loads((SITE / "floor.json").read_bytes())
DESCRIPTION = words(Voice(), "page.tagline")
# Each of their examples takes as long as twenty of a section's. Outside the default units, only the one that
# the case opens with is calculated.
_SLOW_TO_DRAW = ("frame", "continuous-beam")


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

    def label(key: str) -> str:
        return " · ".join(words(Voice(lang=lang), key) for lang in LANGUAGES)

    floor = ", ".join(f"{browser['name']} {browser['version']}+" for browser in FLOOR)
    address = tag("input", id="own-address", readonly=True, dir="ltr", aria_label=label("js.share.link"))
    stay = tag("button", label("page.trouble.stay"), id="stay")
    return join(
        tag("div", both("page.trouble.disk"), tag("a", "qitaa.html", href="qitaa.html"), id="from-disk"),
        tag("div", both("page.trouble.load"), tag("button", label("js.retry"), id="reload"), id="not-loaded"),
        tag("div", both("page.trouble.old"), tag("p", tag("strong", floor)), id="too-old"),
        tag("div", both("page.trouble.in_app"), address, stay, id="in-app"),
        tag("noscript", both("page.trouble.script")),
    )


def example_inputs(name: str, units: str) -> list[dict[str, str]]:
    case = cases.load(name)
    return [views.example_inputs(case, example, units) for example in case.examples]


def calculated_examples(name: str, voice: Voice, edition: str) -> list[dict[str, object]]:
    """What the worker would reply for each of the case's worked examples."""
    replies = []
    examples = example_inputs(name, voice.units)
    if name in _SLOW_TO_DRAW and voice.units != Voice().units:
        examples = examples[:1]
    for inputs in examples:
        session = Session({"case": name, "inputs": inputs, "edition": edition, **vars(voice)})
        reply = session.calculate()
        count = len(session.report.figures) if reply["state"] == "done" else 0
        figures = [session.figure(index)["svg"] for index in range(count)]
        replies.append(reply | {"figures": figures, "live": session.live()["html"]})
    return replies


def _views(voice: Voice) -> dict[str, Any]:
    written: dict[str, Any] = views.everything(voice)
    for name, view in written["cases"].items():
        view["examples"] = example_inputs(name, voice.units)
    return written


def assets() -> Iterator[tuple[str, object]]:
    for voice in VOICES:
        yield f"views/{voice.lang}-{voice.units}", _views(voice)
    for lang in LANGUAGES:
        for name in extras.NAMES:
            yield f"page/{name}/{lang}", {units: extras.view(name, Voice(units, lang)) for units in SYSTEMS}
