"""Editions, sources, and a rule as each edition gives it."""

from enum import StrEnum
from typing import Generic, TypeVar

from ecpcore.report.items import Source

T = TypeVar("T")


class Edition(StrEnum):
    """Each edition is the one before it, but for the rules that say otherwise."""

    ECP_2001 = "2001"
    ECP_2018 = "2018"
    ECP_2020 = "2020"


DEFAULT_EDITION = Edition.ECP_2001

NOTES = Source("notes", verified=True)
PROGRAMS = Source("programs", verified=False)
RECALLED = Source("recalled", verified=False)
OWN_CHOICE = Source("choice", verified=True)
NOT_IN_EDITION = Source("absent", verified=True)


def legible(clause: str = "") -> Source:
    """Read in the code's own pages."""
    return Source("code", verified=True, clause=clause)


def damaged(clause: str = "") -> Source:
    """In the code's pages, but with a number that could not be read there, or only in another edition."""
    return Source("code", verified=False, clause=clause)


class Rule(Generic[T]):
    """`value` and `source` are those of the first edition. A later one gives its source, or (value, source).

    A rule that is only a formula has the value None, and is cited by the step that applies it.
    """

    def __init__(
        self,
        says: str,
        value: T,
        source: Source,
        *,
        in_2018: Source | tuple[T, Source] | None = None,
        in_2020: Source | tuple[T, Source] | None = None,
    ) -> None:
        self.says = says
        self._values: dict[str, T] = {}
        self._sources: dict[str, Source] = {}
        for edition, change in zip(Edition, (None, in_2018, in_2020), strict=True):
            if isinstance(change, tuple):
                value, source = change
            elif change:
                source = change
            self._values[edition], self._sources[edition] = value, source
        # A rule that varies has no `value`, so that no caller can forget the edition.
        if all(other == value for other in self._values.values()):
            self.value = value

    def under(self, edition: str) -> T:
        return self._values[edition]

    def source_under(self, edition: str) -> Source:
        return self._sources[edition]


# The words that tell how much of an edition's own text stands behind a sheet.
_BASIS = {
    Edition.ECP_2001: "edition.course",
    Edition.ECP_2018: "edition.text",
    Edition.ECP_2020: "edition.reported",
}


def basis_of(edition: Edition) -> str:
    return _BASIS[edition]
