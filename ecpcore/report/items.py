"""The things that a sheet is made of."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Protocol

from ecpcore.report.formula import Formula, Symbol
from ecpcore.report.notation import Text
from ecpcore.units import Amount
from ecpcore.words import Message


@dataclass(frozen=True)
class Source:
    """Where a rule comes from. An unverified rule is marked "not checked against the code text"."""

    kind: str
    verified: bool
    clause: str = ""


class Cited(Protocol):
    """A rule, whose source depends on the edition."""

    def source_under(self, edition: str) -> Source: ...


@dataclass(frozen=True)
class Heading:
    text: Message


@dataclass(frozen=True)
class Note:
    text: Message
    source: Source | None = None


@dataclass(frozen=True)
class Step:
    """`answer` = `formula`. A value that was chosen or searched for has no formula."""

    answer: Symbol
    formula: Formula | None
    why: Message | None = None
    source: Source | None = None

    def working(self, notation: type[Text], units: str) -> list[str]:
        """What stands between the name and the answer: the symbols, then the numbers."""
        if self.formula is None:
            return []
        symbols = notation(units).write(self.formula)
        if isinstance(self.formula, Symbol):
            return [symbols] if self.formula.name else []
        numbers = notation(units, numbers=True).write(self.formula)
        if "/" in self.answer.name and Text(units).write(self.formula) == Text(units).write(self.answer):
            return [numbers]
        return [symbols] if numbers == symbols else [symbols, numbers]


@dataclass(frozen=True)
class Check:
    """Holds when demand ≤ limit. An advisory check warns, and leaves the status alone."""

    text: Message
    demand: Symbol
    limit: Symbol
    source: Source | None = None
    advisory: bool = False

    @property
    def ok(self) -> bool:
        # Only rounding error is forgiven.
        return self.demand.value <= self.limit.value + 1e-9 * abs(self.limit.value)

    @property
    def sign(self) -> str:
        return "≤" if self.ok else ">"


@dataclass(frozen=True)
class Link:
    """Opens another case. `inputs` are as a user would type them, in the report's units."""

    text: Message | str
    case: str
    inputs: Mapping[str, object]


Cell = Message | Amount | Link | str


@dataclass(frozen=True)
class Table:
    """`rows` may be made on demand. Text and JSON show only the first `preview` of a very long table."""

    caption: Message
    header: Sequence[Message | str]
    rows: Sequence[Sequence[Cell]]
    preview: int | None = None


@dataclass(frozen=True)
class Fact:
    """One line of the answer, such as the size or the bars."""

    label: Message
    value: Message | Amount | str


@dataclass(frozen=True)
class Figure:
    """Drawn by the module `charts/<kind>.py`. `build` makes its data, only when it is drawn.

    `hook` is its `data-chart` name on the page.
    """

    kind: str
    caption: Message
    build: Callable[[], object]
    hook: str


@dataclass(frozen=True)
class Download:
    """A file that the report offers, made on request."""

    text: Message
    filename: str
    media_type: str
    build: Callable[[], bytes]


Item = Heading | Note | Step | Check | Table
