"""Addresses of designs, in the form that site/js/link.js reads."""

import json
import re
from collections.abc import Mapping

from ecpcore.inputs.numbers import typed
from ecpcore.rules.book import DEFAULT_EDITION
from ecpcore.words import Voice

_UNSAFE = re.compile(r"[^A-Za-z0-9._\-]+|(?<![A-Za-z0-9])_|_(?![A-Za-z0-9])")


def as_typed(inputs: Mapping[str, object]) -> dict[str, str]:
    """Inputs as the text of a form's fields."""

    def text(value: object) -> str:
        if isinstance(value, bool):
            return "yes" if value else "no"
        if isinstance(value, int | float):
            return typed(value)
        if isinstance(value, str):
            return value
        return json.dumps(value, separators=(",", ":"), ensure_ascii=False)

    return {name: text(value) for name, value in inputs.items() if value is not None}


def _encoded(text: str) -> str:
    return _UNSAFE.sub(lambda run: "".join(f"%{byte:02X}" for byte in run[0].encode(errors="replace")), text)


def address(case: str, inputs: Mapping[str, object], voice: Voice, edition: str = DEFAULT_EDITION) -> str:
    pairs = {"v": "1", **as_typed(inputs), "units": voice.units, "edition": edition, "lang": voice.lang}
    return f"#/{case}?" + "&".join(f"{_encoded(name)}={_encoded(value)}" for name, value in pairs.items())
