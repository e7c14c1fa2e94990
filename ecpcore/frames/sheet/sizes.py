"""The sizes on the sheet, how each was come by, and what about them breaks a rule."""

from itertools import groupby

from ecpcore.frames.design.whole import Design
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.elements import Element, Role, Tip
from ecpcore.frames.model import listed
from ecpcore.frames.plans import Plans
from ecpcore.frames.sheet.tables import add_table
from ecpcore.frames.spans import Span
from ecpcore.frames.storeys import Neighbours
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules.bending import DEEP_BEAM
from ecpcore.rules.frames import CORBEL, SIZING, THIN_END
from ecpcore.rules.loads import CONCRETE_WEIGHT, HEAVY_SELF_WEIGHT
from ecpcore.rules.sizes import hand_cover
from ecpcore.sections.proportions import check_clear_cover, check_column_size, check_flange
from ecpcore.units import PERCENT, SIZE, SPAN, Amount
from ecpcore.words import Message, msg


def size_of(body: Body, units: str) -> str:
    depths = "/".join(Amount(depth, SIZE).number(units) for depth in sorted({*body.depths}, reverse=True))
    return f"{Amount(body.element.b, SIZE).number(units)} × {depths}\u00a0{SIZE.label(units)}"


def _to_the_face(tip: Tip, design: Design, neighbours: Neighbours) -> float:
    bodies = design.result.bodies
    columns = [bodies[other.element].t / 2 for other in neighbours.others(tip) if not other.element.is_beam]
    return max([design.settings.bearings.get(tip.node, 0.0) / 2, *columns])


def _clear_span(span: Span, design: Design, neighbours: Neighbours) -> float:
    return max(abs(span.chord) - sum(_to_the_face(tip, design, neighbours) for tip in span.held), 0.0)


def stubby_spans(design: Design) -> dict[Element, Message]:
    """The warning for each corbel, and for each deep beam. A cantilever is half of a span."""
    bodies, found = design.result.bodies, dict[Element, Message]()
    neighbours = Neighbours(bodies, design.frame.supports)
    for span in (sag.span for sag in design.result.sags if sag.span.elements[0].is_beam):
        t = max(bodies[element].t for element in span.elements)
        clear, d = _clear_span(span, design, neighbours), t - hand_cover(t).value
        sizes = {"name": span.name, "clear": Amount(round(clear, -1), SPAN), "d": Amount(d, SIZE)}
        if span.is_cantilever and (clear <= CORBEL.value * d or span.elements[0].asked_role == "corbel"):
            found |= dict.fromkeys(span.elements, msg("frame.warning.corbel", **sizes))
        elif (2 * clear if span.is_cantilever else clear) <= DEEP_BEAM.value * d:
            found |= dict.fromkeys(span.elements, msg("frame.warning.deep", **sizes))
    return found


def roles_of(design: Design) -> dict[Element, str]:
    corbels = {
        element for element, text in stubby_spans(design).items() if text.key == "frame.warning.corbel"
    }
    return {
        element: "corbel" if element in corbels else element.role.value for element in design.result.bodies
    }


def _warn_of_left_out_weight(report: Report, design: Design) -> None:
    """The user cannot have counted the weight of a depth that was still to be chosen."""
    sized = [body for element, body in design.result.bodies.items() if not element.t]
    if design.frame.self_weight or not sized:
        return
    beams = [body for body in sized if not body.element.is_steep]
    weight = sum(
        CONCRETE_WEIGHT.value * one.element.b * sum(one.depths) / 2 * one.element.length for one in beams
    )
    solution = design.analysis.solver.solution
    load = abs(
        float(solution.reactions[:, 1].sum(axis=0) @ design.analysis.structure.working(solution).all_on)
    )
    text = msg("frame.warning.self_weight", names=listed(body.element.name for body in sized))
    if load and weight > HEAVY_SELF_WEIGHT.value * load:
        report.breach(
            msg("frame.warning.heavy_self_weight", text=text, share=Amount(round(weight / load, 2), PERCENT))
        )
    else:
        report.warn(text)


def _check_proportions(report: Report, plans: Plans) -> None:
    """By the section cases' own limits, on the sections that are drawn."""
    breaking: dict[str, tuple[Message, list[str]]] = {}
    for cut in plans.cuts:
        element, slab, scratch = cut.section.element, cut.section.sheet.slab, report.scratch()
        if cut.layout:
            check_clear_cover(scratch, cut.layout)
            if element in plans.design.result.slender and not element.is_beam:
                check_column_size(scratch, cut.layout.shape)
        if slab:
            check_flange(scratch, slab.thickness)
        for breach in scratch.breaches:
            breaking.setdefault(repr(breach.args["check"]), (breach, []))[1].append(element.name)
        report.not_checked += [text for text in scratch.not_checked if text not in report.not_checked]
    for breach, names in breaking.values():
        report.breach(msg("frame.fault.section", name=listed(names), reason=breach))
    for text in stubby_spans(plans.design).values():
        report.breach(text)


def _row(element: Element, role: str, design: Design, units: str) -> list[Cell]:
    steps = (Amount(depths[element], SIZE).number(units) for depths in design.rounds)
    how = "given" if element.t else design.deepened.get(element, "sized")
    size, trail = (
        size_of(design.result.bodies[element], units),
        " → ".join(step for step, _ in groupby(steps)),
    )
    return [element.name, msg(f"frame.role.{role}"), size, msg(f"frame.how.{how}"), trail]


def write_sizes(report: Report, plans: Plans) -> None:
    design, settings = plans.design, plans.design.settings
    bodies = design.result.bodies
    report.heading("frame.head.sizes")
    if any(not element.t for element in bodies):
        key = "frame.note.beam_sizing" if settings.curtailment else "frame.note.sizing"
        report.note(msg(key, ratio=settings.column_ratio), SIZING)
    if any(body.is_tapered for body in bodies.values()):
        report.note(msg("frame.note.tapers"), THIN_END)
    if weak := [one.name for one, why in design.untapered.items() if why == "weak"]:
        report.note(msg("frame.note.untapered.weak", names=listed(weak)))
    if "stiffened" in design.deepened.values():
        report.note(msg("frame.note.stiffened"))
    if ties := [element.name for element in bodies if element.role == Role.TIE]:
        report.note(msg("frame.note.ties", names=listed(ties)))
    rows = [_row(element, role, design, report.voice.units) for element, role in roles_of(design).items()]
    add_table(report, "sizes", "member role size how rounds", rows)
    if len(design.rounds) > 1:
        report.note(msg("frame.note.rounds", count=len(design.rounds)))
    _warn_of_left_out_weight(report, design)
    _check_proportions(report, plans)
