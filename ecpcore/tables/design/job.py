"""What is to be designed, and what has been found so far."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ecpcore.mechanics.planes import Index
from ecpcore.report.model import Report
from ecpcore.sections.brief import Buckling
from ecpcore.sections.given import GivenSection
from ecpcore.tables.entries import Ends, Entries, ends_of
from ecpcore.tables.forces import Name
from ecpcore.words import Message, msg


@dataclass(frozen=True)
class Member:
    """`kind` is column, pier or beam. With `has_own_ends` its buckling takes the moments at its two ends."""

    name: Name
    kind: str
    length: float | None = None
    buckling: Buckling | None = None
    has_own_ends: bool = False

    @property
    def may_buckle(self) -> bool:
        """A height is meant for the columns of an export, but for whatever a typed table holds."""
        return self.kind != "beam" or not self.name.is_exported


@dataclass(frozen=True)
class Batch:
    """Members of one kind and size. They are built alike, unless they are to be sorted `into_types`."""

    section: GivenSection
    kind: str
    members: Sequence[int]
    into_types: bool = False


@dataclass(frozen=True)
class Finding:
    """Some entries are inadequate, or else they break a rule."""

    entries: Index
    text: Message
    fails: bool


@dataclass
class Job:
    """`members` are in the order of the file's names. `most_types` is for each size."""

    report: Report
    entries: Entries
    members: Sequence[Member]
    stirrup_grade: float
    most_types: int
    has_own_concretes: bool = False
    findings: list[Finding] = field(default_factory=list)
    _done: int = 0

    @cached_property
    def ends(self) -> Ends:
        return ends_of(self.entries)

    @cached_property
    def _total(self) -> int:
        return int(self.entries.is_taken.sum())

    def advance(self, count: int) -> None:
        self._done += count
        # Designing may go through the rows more than once, and then the bar starts again.
        self.report.progress(msg("table.stage.checking"), max(self._done - 1, 0) % self._total / self._total)

    def fail(self, entries: Index, text: Message) -> None:
        if len(entries):
            self.findings.append(Finding(entries, text, fails=True))

    def breach(self, entries: Index, text: Message) -> None:
        if len(entries):
            self.findings.append(Finding(entries, text, fails=False))
