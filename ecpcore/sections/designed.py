"""What a section's design found, for those who build on it."""

from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.bars.layout import Layout
from ecpcore.report.model import Report
from ecpcore.units import Amount
from ecpcore.words import Message


@dataclass(frozen=True)
class Designed:
    """Areas and sizes are 0 where the design ended without them."""

    report: Report

    def _number(self, result: str) -> float:
        found: Amount | None = self.report.values.get(result)
        return found.value if found else 0.0

    @property
    def failures(self) -> Sequence[Message]:
        return self.report.failures

    @property
    def layout(self) -> Layout | None:
        layout: Layout | None = self.report.layout
        return layout

    @property
    def t(self) -> float:
        return self._number("t")

    @property
    def flange_width(self) -> float:
        return self._number("B")

    @property
    def steel(self) -> float:
        """The hand method's As."""
        return self._number("As")

    @property
    def opposite_steel(self) -> float:
        """The hand method's area on the other face, which leaves out hangers."""
        return self._number("As2")

    @property
    def neglects_force(self) -> bool:
        return self.report.values.get("route") == "beam"
