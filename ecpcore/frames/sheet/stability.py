"""Slenderness and sway on the sheet, and what they have cost."""

import math

from ecpcore.frames.design.slenderness import Direction
from ecpcore.frames.design.whole import Design
from ecpcore.frames.elements import Element
from ecpcore.frames.model import listed
from ecpcore.frames.sheet.tables import add_table
from ecpcore.frames.spans import Span
from ecpcore.frames.storeys import name_of
from ecpcore.report.formula import constant, symbol
from ecpcore.report.items import Cell, Check
from ecpcore.report.model import Report
from ecpcore.rules.frames import LEAST_BUCKLING_FACTOR, SECOND_ORDER, STIFF_FRAME, STOREY_SWAY, UNHELD_LENGTH
from ecpcore.rules.slenderness import LIMITS
from ecpcore.units import MOMENT, SIZE, SPAN, Amount
from ecpcore.words import msg

_SPACING_STEP = 100.0


def _row(element: Element, name: str, way: Direction) -> list[Cell]:
    buckling = way.strut.buckling
    bracing = "frame.braced" if buckling.is_braced else "frame.unbraced"
    added: Cell = msg("frame.too_slender" if way.is_past_the_limit else "frame.short")
    if way.added:
        added = Amount(way.added, MOMENT)
    ends = msg(bracing, first=buckling.bottom, second=buckling.top)
    height, ratio = Amount(round(way.height, -1), SPAN), Amount(round(way.ratio, 1))
    return [element.name, msg(f"frame.{name}"), height, ends, ratio, added]


def _write_columns(report: Report, design: Design) -> None:
    """Members whose rows would be the same share them."""
    report.note(msg("frame.note.slenderness"), LIMITS)
    alike: dict[str, tuple[list[list[Cell]], list[str]]] = {}
    for element, own in design.result.slender.items():
        pair = [_row(element, "along", own.along), _row(element, "across", own.across)]
        alike.setdefault(repr([list(map(report.voice.say, row[1:])) for row in pair]), (pair, []))[1].append(
            element.name
        )
    rows = [[listed(names), *row[1:]] for pair, names in alike.values() for row in pair]
    add_table(report, "slenderness", "member direction height ends `λ` `Madd`", rows)
    for slender in design.result.sway.storeys:
        sway = Amount(slender.deflection, SIZE)
        report.note(msg("frame.note.storey", names=name_of(slender.storey), deflection=sway), STOREY_SWAY)
    if any(own.loads for own in design.result.slender.values()):
        report.note(msg("frame.note.slender_proof"))


def _write_costs(report: Report, design: Design) -> None:
    for element, why in design.untapered.items():
        if why == "slender" and (own := design.result.slender.get(element)):
            ratios = {"along": round(own.along.ratio, 1), "across": round(own.across.ratio, 1)}
            report.note(msg("frame.note.untapered.slender", name=element.name, **ratios))
    if heavier := [
        one.name for one in design.result.bodies if design.detail.demand(one).has_bars_for_buckling
    ]:
        report.note(msg("frame.note.bars_for_buckling", names=listed(heavier)))


def _write_taken_as_short(report: Report, design: Design) -> None:
    report.note(msg("frame.warning.short"))
    report.warn(msg("frame.warning.short"))
    report.leave_unchecked("taken_as_short")
    too_slender = [element.name for element, own in design.result.slender.items() if own.is_past_the_limit]
    if too_slender:
        report.breach(msg("frame.warning.not_short", names=listed(too_slender)))
    if design.result.sway.factor < STIFF_FRAME.value:
        report.breach(msg("frame.warning.sways", factor=round(design.result.sway.factor, 1)))


def _unheld_limit(span: Span, design: Design) -> float:
    widths, squares = UNHELD_LENGTH.value["cantilever" if span.is_cantilever else "span"]
    b, d = min(one.b for one in span.elements), max(design.detail.demand(one).d for one in span.elements)
    return min(widths * b, squares * b**2 / d)


def write_unheld_beams(report: Report, design: Design) -> None:
    """A long, narrow beam with no slab tips over, unless something that the model does not show holds it."""
    limits = {}
    for span in (sag.span for sag in design.result.sags if sag.span.elements[0].is_beam):
        length, limit = sum(one.length for one in span.elements), _unheld_limit(span, design)
        if length > limit and not all(map(design.settings.slab_of, span.elements)):
            limits[span.name] = limit // _SPACING_STEP * _SPACING_STEP
    if limits:
        held = {"names": listed(limits), "spacing": Amount(min(limits.values()), SPAN)}
        report.note(msg("frame.note.unheld", **held), UNHELD_LENGTH)
        report.leave_unchecked("held_sideways", **held)


def write_stability(report: Report, design: Design) -> None:
    settings, factor = design.settings, design.result.sway.factor
    if not design.result.slender and math.isinf(factor):
        return
    report.heading("frame.head.slenderness")
    if not settings.slenderness:
        _write_taken_as_short(report, design)
    elif design.result.slender:
        _write_columns(report, design)
        _write_costs(report, design)
    if settings.braced:
        report.leave_unchecked("bracing", "held_sway")
    if not math.isinf(factor):
        if settings.slenderness:
            report.note(msg("frame.note.p_delta"), SECOND_ORDER)
        report.values["buckling_factor"] = found = symbol("λ_cr", factor)
        # The failure is one of the design's faults, which names the members to deepen.
        least, source = (
            constant(LEAST_BUCKLING_FACTOR.value),
            LEAST_BUCKLING_FACTOR.source_under(report.edition),
        )
        report.items.append(Check(msg("frame.check.stable"), least, found, source))
