"""HTML in which text is escaped unless it is marked as markup."""

import re
from collections.abc import Iterable
from html import escape

from ecpcore.words import Voice, has_arabic, msg

_VOID = ("input", "br", "img")
# In Arabic, a formula stands between these marks of direction, and so does each number put into it.
_OPEN, _LATIN, _CLOSE = "[\u2066\u2068]", "[^\u0600-\u06ff\u2066-\u2069]", "\u2069"
_FORMULA = re.compile(f"({_OPEN}(?:{_LATIN}|{_OPEN}{_LATIN}+{_CLOSE})+{_CLOSE})")


class Markup(str):
    """Text that is already HTML."""


Child = str | None | Iterable["Child"]


def join(*children: Child) -> Markup:
    return Markup(_written(children))


def _written(children: Iterable[Child]) -> str:
    pieces: list[str] = []
    for child in children:
        if isinstance(child, Markup):
            pieces.append(child)
        elif isinstance(child, str):
            pieces.append(escape(child, quote=False))
        elif child is not None:
            pieces.append(_written(child))
    return "".join(pieces)


def tag(element: str, /, *children: Child, **attributes: object) -> Markup:
    """`class_` and `data_x` become `class` and `data-x`. An attribute that is None or False is left out."""
    written = ""
    for name, value in attributes.items():
        if value is not None and value is not False:
            written += f" {name.rstrip('_').replace('_', '-')}"
            written += "" if value is True else f'="{escape(str(value))}"'
    closing = "" if element in _VOID else f"{_written(children)}</{element}>"
    return Markup(f"<{element}{written}>{closing}")


def words(voice: Voice, key: str, /, **args: object) -> str:
    return voice.say(msg(key, **args))


def isolated(voice: Voice, what: object) -> Markup:
    """A value that keeps its own direction in a line of either language."""
    text = voice.say(what)
    # Left to itself, a browser takes an Arabic phrase that starts with a formula for English.
    return tag("bdi", text, dir="rtl") if has_arabic(text) else tag("bdi", text)


def sentence(voice: Voice, what: object) -> Markup:
    """Each formula in it wraps as one block, since its pieces on two lines of Arabic cannot be read."""
    pieces = _FORMULA.split(voice.say(what))
    return join(tag("bdi", piece, class_="whole") if _FORMULA.fullmatch(piece) else piece for piece in pieces)


def button(label: Child, action: str, /, **attributes: object) -> Markup:
    """A click runs the script's handler for `action`."""
    return tag("button", label, type="button", data_action=action, **attributes)
