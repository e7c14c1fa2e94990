"""The entries as a table on the sheet, made a row at a time, and as CSV."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ecpcore.inputs.numbers import typed
from ecpcore.mechanics.planes import Index
from ecpcore.report.items import Cell
from ecpcore.report.spreadsheet import to_csv
from ecpcore.tables.design.building import LEFT_OUT, Building
from ecpcore.tables.dialects import LOADS
from ecpcore.tables.sheet.cells import MadeOnDemand, ratio_cell, rounded_up, section_name, sheet_link, verdict
from ecpcore.units import FORCE, MOMENT, Amount
from ecpcore.words import Message, msg

_QUANTITIES = (FORCE, MOMENT, MOMENT)


@dataclass(frozen=True)
class Rows(MadeOnDemand):
    """The `chosen` entries. Columns that the table lacks, or that are the same throughout, are left out."""

    building: Building
    chosen: Index

    @cached_property
    def _section_names(self) -> list[str]:
        """The last is for the entries that have none."""
        return [*(section_name(one, self.building.job.report.voice) for one in self.building.sections), ""]

    @cached_property
    def _columns(self) -> list[str]:
        entries = self.building.job.entries
        left_out = {
            "label": not any(name.label for name in entries.file.names),
            "case": not any(
                (*map(str, entries.steps), *entries.file.places, *(one.storey for one in entries.file.names))
            ),
            "section": len(self.building.sections) == 1,
        }
        names = ("row", "label", "utilisation", "verdict", *LOADS, "case", "section")
        return [name for name in names if not left_out.get(name)]

    @property
    def header(self) -> list[Message | str]:
        return [name if name in LOADS else msg(f"table.title.{name}") for name in self._columns]

    def __len__(self) -> int:
        return len(self.chosen)

    def _label(self, entry: int) -> str:
        entries = self.building.job.entries
        return entries.file.names[int(entries.member[entry])].label

    def _verdict(self, entry: int) -> Message:
        entries, state = self.building.job.entries, self.building.state[entry]
        if state == LEFT_OUT and entries.steps[int(entries.step[entry])].case in entries.combined:
            return msg("table.use.combined")
        return verdict(state)

    def row(self, index: int) -> Sequence[Cell]:
        building, entries, entry = self.building, self.building.job.entries, int(self.chosen[index])
        cells: dict[str, Cell] = {
            "row": sheet_link(building, entry, str(building.row_number(entry))),
            "label": self._label(entry),
            "utilisation": ratio_cell(float(building.ratio[entry])),
            "verdict": self._verdict(entry),
            "case": entries.context(entry),
            "section": self._section_names[building.section[entry]],
        }
        cells |= dict(zip(LOADS, map(Amount, building.loads[entry].tolist(), _QUANTITIES), strict=True))
        return [cells[name] for name in self._columns]

    def order(self, column: int) -> list[int]:
        """Row numbers of this table, rising by one column, without making the rows."""
        building, name = self.building, self._columns[column]
        if name in ("label", "case"):
            texts = list(
                map(self._label if name == "label" else building.job.entries.context, self.chosen.tolist())
            )
            # Labels by length first, so that C2 comes before C10.
            keys = [(len(text) if name == "label" else 0, text) for text in texts]
            return sorted(range(len(keys)), key=keys.__getitem__)
        numbers = {
            "row": building.job.entries.row,
            "section": building.section,
            "verdict": building.severity,
            "utilisation": np.where(np.isnan(building.ratio), building.severity - 1, building.ratio),
            **dict(zip(LOADS, building.loads.T, strict=False)),
        }
        order: list[int] = np.argsort(numbers[name][self.chosen], kind="stable").tolist()
        return order

    def as_csv(self) -> bytes:
        return to_csv(self._records())

    def _records(self) -> Iterator[list[str | float]]:
        building, entries, voice = self.building, self.building.job.entries, self.building.job.report.voice
        loads = [
            f"{name} ({quantity.label(voice.units)})"
            for name, quantity in zip(LOADS, _QUANTITIES, strict=True)
        ]
        titles = [
            voice.say(msg(f"table.title.{name}"))
            for name in ("row", "column", "case", "section", "verdict", "remarks")
        ]
        yield [*titles[:3], *loads, titles[3], voice.say(msg("result.utilisation")), *titles[4:]]
        values = (building.loads[:, :3] / [quantity.size(voice.units) for quantity in _QUANTITIES]).tolist()
        remarks: dict[int, dict[str, None]] = {}
        for finding in building.job.findings:
            said = voice.say(finding.text)
            for entry in finding.entries.tolist():
                remarks.setdefault(entry, {})[said] = None
        for entry in self.chosen.tolist():
            ratio = float(building.ratio[entry])
            yield [
                building.row_number(entry),
                self._label(entry),
                entries.context(entry),
                *(float(typed(value)) for value in values[entry]),
                self._section_names[building.section[entry]],
                "" if math.isnan(ratio) else rounded_up(ratio, 4),
                voice.say(self._verdict(entry)),
                " ".join(remarks.get(entry, ())),
            ]
