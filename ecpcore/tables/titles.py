"""A column's title as a name and a unit."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from ecpcore.inputs.numbers import tidy
from ecpcore.tables.dialects import LOAD_TITLES, dialect_of
from ecpcore.tables.units import is_unit

HEADER_SEARCH = 60
_BRACKETED = re.compile(r"(.+?)\s*[(\[](.*)[)\]]", re.DOTALL)
_GAP = re.compile(r"[\s_,/]+")
_LIKE_A_UNIT = ("k", "t", "n", "lb")


def key_of(text: str) -> str:
    return re.sub(r"[\s_-]+", "", tidy(text[:100])).casefold()


@lru_cache(maxsize=4096)
def _split(title: str) -> tuple[str, str]:
    text = unicodedata.normalize("NFKC", tidy(title)).casefold()
    if found := _BRACKETED.fullmatch(text):
        name, unit = key_of(found[1]), found[2]
        if name in LOAD_TITLES or is_unit(unit):
            return name, unit
    for gap in _GAP.finditer(text):
        name, unit = key_of(text[: gap.start()]), text[gap.end() :]
        if is_unit(unit) or (name in LOAD_TITLES and unit.startswith(_LIKE_A_UNIT)):
            return name, unit
    return key_of(text), ""


def split_title(title: str) -> tuple[str, str]:
    """ "Mx (kN·m)" is ("mx", "kn·m")."""
    return _split(title[:100])


def names_of(titles: Sequence[str]) -> list[str]:
    return [split_title(title)[0] for title in titles]


def looks_like_header(cells: Sequence[str]) -> bool:
    """Of forces, whether or not they are a member's."""
    names = set(names_of(cells))
    dialect = dialect_of(names)
    if dialect.refusal:
        return True
    found = {role for role, titles in dialect.forces.items() if names.intersection(titles)}
    return "N" in found and bool(found & {"Mx", "My"})


def named_column(choice: str, titles: Sequence[str]) -> list[int]:
    """The columns that a user's choice may mean: by title, or else by number."""
    wanted = key_of(choice)
    matches = [i for i, title in enumerate(titles) if wanted in (key_of(title), split_title(title)[0])]
    is_number = wanted.isascii() and wanted.isdigit() and 1 <= int(wanted) <= len(titles)
    return [int(wanted) - 1] if is_number else matches
