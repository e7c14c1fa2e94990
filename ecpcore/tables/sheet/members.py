"""The members as results for programs, and as a table in which each opens its own sheets."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ecpcore.report.items import Cell
from ecpcore.sections.sizing import size_label
from ecpcore.tables.design.building import STATES, Building
from ecpcore.tables.entries import QB, QT
from ecpcore.tables.grouped import greatest_by
from ecpcore.tables.sheet.cells import (
    NOTHING,
    MadeOnDemand,
    ratio_cell,
    shear_cell,
    sheet_link,
    size_text,
    verdict,
)
from ecpcore.tables.sheet.schedules import Schedules, beam_bars
from ecpcore.units import FORCE, SIZE, SPAN, STRESS, Amount
from ecpcore.words import Message, msg

_FIRST = ("label", "storey", "utilisation", "verdict")


def remedy(building: Building, member: int) -> Message | str:
    if (sizes := building.remedies.get(member)) is None:
        return ""
    label = size_label(sizes, building.job.report.voice)
    return (
        msg("table.more_steel", size=label)
        if sizes == building.group_of[member].sections[0].section.sizes
        else label
    )


def greatest_shears(building: Building) -> list[float]:
    entries = building.job.entries
    shears = np.where(entries.is_taken, np.abs(entries.extreme[:, [QT, QB]]).max(1), 0)
    found: list[float] = greatest_by(entries.member, shears).tolist()
    return found


def member_results(schedules: Schedules) -> list[dict[str, object]]:
    building, results = schedules.building, []
    say, shears = building.job.report.voice.say, greatest_shears(building)
    for number, (member, entry) in enumerate(
        zip(building.job.members, building.governing.tolist(), strict=True)
    ):
        group = building.group_of.get(number)
        layout = building.layout(entry)
        ratio = float(building.ratio[entry])
        sizes = dict(group.sections[0].section.sizes) if group else {}
        if layout:
            sizes = {"b": layout.shape.width, "t": layout.shape.depth} | sizes
        if "D" in sizes:
            sizes |= {"b": sizes["D"], "t": sizes["D"]}
        ties, works = group.shear.ties_of(number) if group else None, building.remedies.get(number)
        result: dict[str, object] = {
            "storey": member.name.storey,
            "label": member.name.label,
            "kind": member.kind,
            "b": None,
            "t": None,
            **{name: Amount(size, SIZE) for name, size in sizes.items()},
            "bars": layout.label() if layout else None,
            "utilisation": None if math.isnan(ratio) else ratio,
            "verdict": STATES[building.member_state[number]],
            "fcu": Amount(group.fcu, STRESS) if group else None,
            "type": schedules.type_of.get(number),
            "length": Amount(member.length, SPAN) if member.length else None,
            "shear": Amount(shears[number], FORCE),
            "stirrups": {
                "diameter": ties.diameter,
                "per_metre": ties.per_metre,
                "legs": ties.legs,
                "cross_legs": ties.cross_legs,
            }
            if ties
            else None,
            "remarks": [say(text) for text in building.remarks.get(number, ())],
        }
        if group and member.kind == "beam":
            result |= {f"bars_{part}": bars for part, bars in beam_bars(group).items()}
        if works:
            result["size_that_works"] = {name: Amount(size, SIZE) for name, size in works.items()}
        results.append(result)
    return results


@dataclass(frozen=True)
class Members(MadeOnDemand):
    """The `chosen` members, with `last` as the columns after their verdicts."""

    schedules: Schedules
    chosen: Sequence[int]
    last: Sequence[str]

    @cached_property
    def _columns(self) -> list[str]:
        building = self.schedules.building
        left_out = {
            "storey": not any(member.name.storey for member in building.job.members),
            "type": not self.schedules.type_of,
            "shear": not any(greatest_shears(building)),
            "fcu": not building.job.has_own_concretes,
            "works": not building.remedies,
        }
        return [name for name in (*_FIRST, *self.last) if not left_out.get(name)]

    @property
    def header(self) -> list[Message]:
        return [msg(f"table.title.{name}") for name in self._columns]

    def __len__(self) -> int:
        return len(self.chosen)

    def cell(self, number: int, name: str) -> Cell:
        building = self.schedules.building
        member = building.job.members[number]
        entry = int(building.governing[number])
        group = building.group_of.get(number)
        voice, layout = building.job.report.voice, building.layout(entry)
        match name:
            case "label":
                return sheet_link(building, entry, member.name.label or NOTHING)
            case "storey":
                return member.name.storey
            case "utilisation":
                return ratio_cell(float(building.ratio[entry]))
            case "verdict":
                return verdict(building.member_state[number])
            case "kind":
                return msg(f"table.kind.{member.kind}")
            case "type":
                return self.schedules.type_of.get(number, NOTHING)
            case "size":
                return size_text(group.sections[0].section, voice) if group else NOTHING
            case "fcu":
                return Amount(group.fcu, STRESS) if group else NOTHING
            case "bars" if layout and group and group.sections[1:]:
                return msg("table.faces", top=layout.label("top"), bottom=layout.label("bottom"))
            case "bars":
                return layout.label() if layout else NOTHING
            case "stirrups":
                ties = group.shear.ties_of(number) if group else None
                return ties.text if ties else NOTHING
            case "shear":
                return shear_cell(building, number)
            case "works":
                return remedy(building, number) or NOTHING
            case "case":
                return str(building.job.entries.steps[building.job.entries.step[entry]]) if group else NOTHING
        return " ".join(map(voice.say, building.remarks.get(number, ())))

    def row(self, index: int) -> Sequence[Cell]:
        return [self.cell(self.chosen[index], name) for name in self._columns]
