"""The checked rows as a table on the sheet, made a row at a time, and as CSV."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import overload

import numpy as np

from ecpcore.inputs.numbers import typed
from ecpcore.mechanics.planes import Index
from ecpcore.mechanics.shape import Array
from ecpcore.report.items import Cell, Link
from ecpcore.report.spreadsheet import to_csv
from ecpcore.sections.links import load_inputs
from ecpcore.tables.checking import as_load
from ecpcore.tables.reading import ForceTable
from ecpcore.units import FORCE, MOMENT, Amount
from ecpcore.words import Message, Voice, msg

_QUANTITIES = (FORCE, MOMENT, MOMENT)


@dataclass(frozen=True)
class Outcomes:
    """Each row's utilisation (NaN if it has none), and its section's place in `names` and `inputs`."""

    table: ForceTable
    utilisations: Array
    sections: Index
    names: Sequence[str]
    inputs: Sequence[dict[str, object] | None]
    voice: Voice

    @property
    def severity(self) -> Array:
        """For ordering: a row with no utilisation is the worst."""
        return np.where(np.isnan(self.utilisations), np.inf, self.utilisations)

    def verdict(self, row: int) -> Message:
        return msg("status.ok" if self.utilisations[row] <= 1 else "status.inadequate")

    def governing_rows(self) -> Index:
        """The worst row of each column label, worst first."""
        order = np.argsort(-self.severity, kind="stable").tolist()
        first = {self.table.labels[row]: row for row in reversed(order)}
        return np.array([row for row in order if first[self.table.labels[row]] == row])

    def as_csv(self) -> bytes:
        return to_csv(self._records())

    def _records(self) -> Iterator[list[str | float]]:
        say, units, table = self.voice.say, self.voice.units, self.table
        loads = [
            f"{name} ({quantity.label(units)})"
            for name, quantity in zip(("N", "Mx", "My"), _QUANTITIES, strict=True)
        ]
        titles = [say(msg(f"table.title.{name}")) for name in ("row", "column", "case", "section", "verdict")]
        yield [*titles[:3], *loads, titles[3], say(msg("result.utilisation")), titles[4]]
        values = (table.loads / [quantity.size(units) for quantity in _QUANTITIES]).tolist()
        verdicts = {
            passes: say(msg("status.ok" if passes else "status.inadequate")) for passes in (True, False)
        }
        for row, ratio in enumerate(self.utilisations.tolist()):
            yield [
                table.numbers[row],
                table.labels[row],
                table.contexts[row],
                *(float(typed(value)) for value in values[row]),
                self.names[self.sections[row]],
                # Rounded up, so that a row that fails never reads 1.0.
                "" if math.isnan(ratio) else math.ceil(ratio * 1e4) / 1e4,
                verdicts[ratio <= 1],
            ]


@dataclass(frozen=True)
class Rows(Sequence[Sequence[Cell]]):
    """The `chosen` rows. Columns that the table lacks, or that are the same throughout, are left out."""

    outcomes: Outcomes
    chosen: Index

    @property
    def _columns(self) -> list[str]:
        header = self.outcomes.table.header
        left_out = {
            "column": header.label is None,
            "case": not header.context,
            "section": len(self.outcomes.names) == 1,
        }
        names = ("row", "column", "utilisation", "verdict", "N", "Mx", "My", "case", "section")
        return [name for name in names if not left_out.get(name)]

    @property
    def header(self) -> list[Message | str]:
        return [name if name in ("N", "Mx", "My") else msg(f"table.title.{name}") for name in self._columns]

    def __len__(self) -> int:
        return len(self.chosen)

    @overload
    def __getitem__(self, index: int) -> Sequence[Cell]: ...
    @overload
    def __getitem__(self, index: slice) -> "Rows": ...
    def __getitem__(self, index: int | slice) -> "Sequence[Cell] | Rows":
        if isinstance(index, slice):
            return Rows(self.outcomes, self.chosen[index])
        outcomes, row = self.outcomes, int(self.chosen[index])
        table, section, ratio = outcomes.table, outcomes.sections[row], float(outcomes.utilisations[row])
        load, inputs, number = as_load(table.loads[row]), outcomes.inputs[section], str(table.numbers[row])
        cells: dict[str, Cell] = {
            "row": Link(number, "capacity", load_inputs(load, outcomes.voice.units) | inputs)
            if inputs
            else number,
            "column": table.labels[row],
            "utilisation": "—" if math.isnan(ratio) else Amount(math.ceil(ratio * 1e3) / 1e3),
            "verdict": outcomes.verdict(row),
            "case": table.contexts[row],
            "section": outcomes.names[section],
        }
        cells |= dict(zip(("N", "Mx", "My"), map(Amount, load, _QUANTITIES), strict=True))
        return [cells[name] for name in self._columns]

    def order(self, column: int) -> list[int]:
        """Row numbers of this table, rising by one column, without making the rows."""
        outcomes, table, name = self.outcomes, self.outcomes.table, self._columns[column]
        if name in ("column", "case"):
            texts, chosen = table.labels if name == "column" else table.contexts, self.chosen.tolist()
            # By length first, so that C2 comes before C10.
            return sorted(
                range(len(chosen)),
                key=lambda i: (len(texts[chosen[i]]) * (name == "column"), texts[chosen[i]]),
            )
        keys = {
            "row": np.arange(len(table.numbers)),
            "section": outcomes.sections,
            **dict(zip(("N", "Mx", "My"), table.loads.T, strict=True)),
        }
        order: list[int] = np.argsort(keys.get(name, outcomes.severity)[self.chosen], kind="stable").tolist()
        return order
