"""On the sheet: the room that the bars have, the splices at the floors, and the hanger stirrups."""

from collections.abc import Iterator

from ecpcore.bars.layout import MAX_BARS
from ecpcore.frames.design.whole import Design
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.floors import columns_on_floors, stacked_columns
from ecpcore.frames.detailing.steel import Demand
from ecpcore.frames.elements import Element
from ecpcore.frames.model import listed
from ecpcore.report.model import Report
from ecpcore.rules.frames import CLOSEST_HANGERS, CROSSING_FILL, FLOOR_SPLICES, HUNG_LOADS, LAP_GAPS
from ecpcore.units import PERCENT, SIZE, SPAN, Amount
from ecpcore.words import Message, msg


def _write_room(report: Report, demands: list[Demand]) -> None:
    report.note(msg("frame.note.room", share=Amount(CROSSING_FILL.value, PERCENT)), CROSSING_FILL)
    report.note(msg("frame.note.lap_gaps"), LAP_GAPS)
    for count in sorted({demand.most_in_a_row for demand in demands} - {MAX_BARS}):
        names = listed(demand.element.name for demand in demands if demand.most_in_a_row == count)
        report.note(msg("frame.note.short_rows", names=names, count=count))


def _write_columns(report: Report, detail: Detail) -> None:
    bodies = detail.concrete.bodies
    on_floors = columns_on_floors({element: detail.demand(element) for element in bodies})
    if names := listed(element.name for element in bodies if element in on_floors):
        report.note(msg("frame.note.floor_splices", names=names), FLOOR_SPLICES)
    for lower, upper in stacked_columns(bodies):
        if not upper.t and bodies[upper].t > bodies[lower].t:
            depth = Amount(bodies[upper].t, SIZE)
            report.breach(
                msg("frame.warning.overhanging_column", upper=upper.name, lower=lower.name, depth=depth)
            )


def _write_hangers(report: Report, detail: Detail) -> None:
    if names := listed(element.name for element in detail.zones if detail.demand(element).hung):
        report.note(msg("frame.note.hangers", names=names, length=Amount(HUNG_LOADS.value, SPAN)), HUNG_LOADS)
    unhung = [element.name for element, zones in detail.zones.items() if any(one.is_unhung for one in zones)]
    if unhung:
        report.breach(msg("frame.warning.unhung", names=listed(unhung), count=CLOSEST_HANGERS.value))


def write_building(report: Report, detail: Detail) -> None:
    report.heading("frame.head.building")
    _write_room(report, [detail.demand(element) for element in detail.concrete.bodies])
    _write_columns(report, detail)
    _write_hangers(report, detail)


def _by_width(elements: list[Element], key: str) -> Iterator[Message]:
    for width in sorted({element.b for element in elements}):
        names = listed(element.name for element in elements if element.b == width)
        yield msg(key, names=names, width=Amount(width, SIZE))


def write_widths(report: Report, design: Design) -> None:
    """Those that were raised to make room for the bars, or that would make it."""
    for text in _by_width(design.widened, "frame.warning.widened"):
        report.warn(text)
    report.failures.extend(_by_width(design.roomy, "frame.fault.roomy"))
