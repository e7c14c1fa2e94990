"""An entry's and a section's cells, and the links to their own sheets."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import overload

from ecpcore.bars.layout import Layout
from ecpcore.inputs.numbers import typed
from ecpcore.report.items import Cell, Link
from ecpcore.report.model import Report
from ecpcore.sections.given import GivenSection
from ecpcore.sections.links import load_inputs, section_inputs
from ecpcore.sections.problems import shear_link
from ecpcore.sections.proof import publish_layout
from ecpcore.sections.sizing import size_label
from ecpcore.tables.design.building import STATES, Building
from ecpcore.tables.design.checking import Checked
from ecpcore.tables.design.demands import as_load, with_far_end
from ecpcore.units import FORCE, UTILISATION, Amount
from ecpcore.words import Message, Voice, msg

NOTHING = "—"
_OWN_WORDS = ("left_out", "unchecked")


class MadeOnDemand(Sequence[Sequence[Cell]]):
    """A table's rows, of which only those on show are made."""

    def row(self, index: int) -> Sequence[Cell]:
        raise NotImplementedError

    @overload
    def __getitem__(self, index: int) -> Sequence[Cell]: ...
    @overload
    def __getitem__(self, index: slice) -> Sequence[Sequence[Cell]]: ...
    def __getitem__(self, index: int | slice) -> Sequence[Cell] | Sequence[Sequence[Cell]]:
        if isinstance(index, slice):
            return [self.row(at) for at in range(len(self))[index]]
        return self.row(range(len(self))[index])


def verdict(state: int) -> Message:
    name = STATES[state]
    return msg(f"table.state.{name}" if name in _OWN_WORDS else f"status.{name}")


def rounded_up(ratio: float, digits: int) -> float:
    """So that a row that fails never reads 1.0."""
    return math.ceil(ratio * 10.0**digits) / 10.0**digits


def ratio_cell(ratio: float) -> Cell:
    return NOTHING if math.isnan(ratio) else Amount(ratio, UTILISATION)


def size_text(section: GivenSection, voice: Voice) -> str:
    return "" if section.polygon else size_label(section.sizes, voice)


def section_name(checked: Checked, voice: Voice) -> str:
    bars = checked.layouts[0].label() if checked.layouts else ""
    return ", ".join(filter(None, (size_text(checked.section, voice), bars)))


def _outline_inputs(report: Report, section: GivenSection, layout: Layout) -> dict[str, object]:
    outline: dict[str, object] = {"shape": section.shape, **section.sizes}
    if section.polygon:
        drawn = report.scratch()
        publish_layout(drawn, layout)
        outline["section"] = drawn.section
    outline["member"] = "column" if section.is_column else "beam"
    if section.is_restrained:
        outline["restrained"] = "yes"
    return outline


def sheet_link(building: Building, entry: int, text: Message | str) -> Cell:
    """To the site check of the entry's section under its load. Plain text if it has no section."""
    job, checked, layout = building.job, building.checked(entry), building.layout(entry)
    if not checked or not layout:
        return text
    load, units = building.loads[entry], job.report.voice.units
    brief = with_far_end(checked.section.brief, job.members[job.entries.member[entry]].buckling, load)
    inputs = section_inputs(brief, layout, _outline_inputs(job.report, checked.section, layout), units)
    return Link(text, "capacity", load_inputs(as_load(load), units) | inputs)


def shear_cell(building: Building, member: int) -> Cell:
    """The governing shear, which opens its own sheet."""
    job, group = building.job, building.group_of.get(member)
    if not group or not group.shear.ways:
        return NOTHING
    way, entry = group.shear.worst(job, job.entries.of([member]))
    problem, ties = way.under(job, entry), group.shear.ties_of(member)
    if not problem.force:
        return NOTHING
    bar: dict[str, object] = {}
    if ties:
        problem = replace(problem, legs=ties.legs if way is group.shear.ways[0] else ties.cross_legs)
        bar["stirrup_dia"] = typed(ties.diameter)
    else:
        problem = replace(problem, legs=None)
    link = shear_link(
        msg("table.shear_force", force=Amount(problem.force, FORCE)), problem, job.report.voice.units
    )
    return replace(link, inputs={**link.inputs, **bar})
