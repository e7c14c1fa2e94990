"""The design on the sheet: sizes, sections, slenderness, shear, the proof, and what was not checked."""

from collections.abc import Sequence

from ecpcore.bars.layout import bar_area, bar_label
from ecpcore.drawing.schedule import MASS
from ecpcore.frames.detailing.bodies import Body
from ecpcore.frames.detailing.steel import Bar
from ecpcore.frames.detailing.stirrups import Zone
from ecpcore.frames.elements import Element
from ecpcore.frames.plans import Cut, Plans
from ecpcore.frames.sheet.anchorage import write_anchorage
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.formula import constant, symbol
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules.bond import STOPPED_BARS
from ecpcore.rules.frames import SIZING, SPAN_TO_DEPTH, THIN_END
from ecpcore.rules.slenderness import LIMITS
from ecpcore.sections.problems import case_of, section_link, shear_link
from ecpcore.units import AREA, FORCE, MOMENT, SIZE, SPAN, Amount
from ecpcore.words import Message, msg


def size_of(body: Body, units: str) -> str:
    depths = "/".join(Amount(depth, SIZE).number(units) for depth in sorted({*body.depths}, reverse=True))
    return f"{Amount(body.element.b, SIZE).number(units)} × {depths}\u00a0{SIZE.label(units)}"


def bars_of(groups: Sequence[Bar]) -> str:
    return bar_label(bar.diameter for bar in groups for _ in range(bar.count)) or "–"


def _stirrups(zone: Zone) -> Message:
    return msg("shear.text", count=zone.per_metre, bar=f"{zone.diameter:g}", legs=zone.legs)


def _write_sizes(report: Report, plans: Plans) -> None:
    design, settings, units = plans.design, plans.design.settings, report.voice.units
    bodies = design.result.bodies
    report.heading("frame.head.sizes")
    if any(not element.t for element in bodies):
        key = "frame.note.beam_sizing" if settings.curtailment else "frame.note.sizing"
        report.note(msg(key, ratio=settings.column_ratio), SIZING)
    if any(body.is_tapered for body in bodies.values()):
        report.note(msg("frame.note.tapers"), THIN_END)
    rows: list[list[Cell]] = []
    for element, body in bodies.items():
        steps = [Amount(depths[element], SIZE).number(units) for depths in design.rounds]
        trail = " → ".join(step for at, step in enumerate(steps) if not at or step != steps[at - 1])
        how = "given" if element.t else "deepened" if element in design.deepened else "sized"
        rows.append(
            [
                element.name,
                msg(f"frame.role.{element.role}"),
                size_of(body, units),
                msg(f"frame.how.{how}"),
                trail,
            ]
        )
    add_table(report, "sizes", "member role size how rounds", rows)
    if len(design.rounds) > 1:
        report.note(msg("frame.note.rounds", count=len(design.rounds)))


def _place(cut: Cut) -> Message:
    element, station = cut.section.element, cut.section.critical.station
    if min(station, element.length - station) < 1:
        return msg("frame.at_node", name=element.name, node=element.nodes[station > 1])
    return msg("frame.at_station", name=element.name, at=Amount(round(station, -1), SPAN))


def _write_sections(report: Report, plans: Plans) -> None:
    report.heading("frame.head.sections")
    report.note(msg("frame.note.sections", unit=SIZE.label(report.voice.units)), SIZING)
    rows: list[list[Cell]] = []
    results = []
    for cut in plans.cuts:
        critical, sheet, element = cut.section.critical, cut.section.sheet, cut.section.element
        depth = Amount(sheet.designed.t, SIZE)
        size = f"{Amount(element.b, SIZE).number(report.voice.units)} × {depth.number(report.voice.units)}"
        main = cut.faces[critical.side]
        forces = {"M": Amount(critical.moment, MOMENT), "N": Amount(round(critical.force, 2), FORCE)}
        rows.append(
            [
                section_link(
                    msg("frame.section", number=cut.number, place=_place(cut)),
                    sheet.problem,
                    report.voice.units,
                ),
                *forces.values(),
                f"{sheet.slab.shape} {size}" if sheet.slab else size,
                bars_of(main),
                f"{cut.run.zone.per_metre}\u00a0Ø{cut.run.zone.diameter:g}/m" if cut.run else "–",
                Amount(round(cut.utilisation, 3)),
            ]
        )
        results.append(
            {
                "number": cut.number,
                "member": element.name,
                "at": Amount(critical.station, SPAN),
                **forces,
                "t": depth,
                "case": case_of(sheet.problem),
                "As": Amount(sheet.designed.steel, AREA),
                "As_provided": Amount(sum(bar.count * bar_area(bar.diameter) for bar in main), AREA),
                "bars": bars_of(main),
                "utilisation": cut.utilisation,
            }
        )
    add_table(report, "sections", "section `M` `N` size bars stirrups `U`", rows)
    report.values["sections"] = results
    report.values["As_provided"] = max(
        (row["As_provided"] for row in results), key=lambda area: getattr(area, "value", 0)
    )


def _write_slenderness(report: Report, plans: Plans) -> None:
    rows: list[list[Cell]] = []
    for element, own in plans.design.result.slender.items():
        for name, way in (("along", own.along), ("across", own.across)):
            bracing = "frame.braced" if way.buckling.is_braced else "frame.unbraced"
            ends = msg(bracing, first=way.buckling.bottom, second=way.buckling.top)
            verdict = (
                Amount(way.added, MOMENT)
                if way.added
                else msg("frame.too_slender" if way.is_slender else "frame.short")
            )
            rows.append(
                [
                    element.name,
                    msg(f"frame.{name}"),
                    Amount(round(way.height, -1), SPAN),
                    ends,
                    Amount(round(way.ratio, 1)),
                    verdict,
                ]
            )
    if rows:
        report.heading("frame.head.slenderness")
        report.note(msg("frame.note.slenderness"), LIMITS)
        add_table(report, "slenderness", "member direction height ends `λ` `Madd`", rows)
    if any(own.loads for own in plans.design.result.slender.values()):
        report.note(msg("frame.note.slender_proof"))


def _write_shear(report: Report, plans: Plans) -> None:
    report.heading("frame.head.shear")
    report.note(msg("frame.note.shear"))
    rows: list[list[Cell]] = []
    for element, zones in plans.detail.zones.items():
        for zone in zones:
            low, high = (Amount(round(end, -1), SPAN) for end in (zone.low, zone.high))
            reach = f"{low.number('si')}–{high.text('si')}"
            problem, found = zone.sheet.problem, zone.sheet.stirrups.stresses
            force, stresses = Amount(problem.force, FORCE), (found.acting, found.alone, found.most)
            place = msg("frame.zone", name=element.name, reach=reach)
            rows.append([shear_link(place, problem, report.voice.units), force, *stresses, _stirrups(zone)])
    add_table(report, "shear", "zone `Q` `qu` `qcu` `qmax` stirrups", rows)


def _write_proof(report: Report, plans: Plans) -> None:
    steel = plans.detail.steel
    report.heading("frame.head.proof")
    report.note(msg("frame.note.proof"))
    share_of_d, diameters = STOPPED_BARS.value
    report.note(msg("frame.note.stopped_bars", share=share_of_d, diameters=diameters), STOPPED_BARS)
    if not plans.design.settings.curtailment:
        report.note(msg("frame.note.curtailment"))
    if steel.strengthened:
        report.note(
            msg("frame.note.strengthened", names=", ".join(element.name for element in steel.strengthened))
        )
    rows: list[list[Cell]] = []
    for element, proof in steel.proofs.items():
        worst = int(proof.ratios.argmax())
        force, moment, _ = proof.loads[worst].tolist()
        at = Amount(round(proof.worst_station, -1), SPAN)
        place = msg("frame.at_station", name=element.name, at=at)
        cuts = str(len(proof.cuts.stations))
        rows.append(
            [place, cuts, Amount(moment, MOMENT), Amount(force, FORCE), Amount(round(proof.utilisation, 3))]
        )
    add_table(report, "proof", "worst cuts `M` `N` utilisation", rows)
    ratio = symbol("U", max(proof.utilisation for proof in steel.proofs.values()))
    report.values["utilisation"] = ratio
    report.check("frame.check.proof", ratio, constant(1))


def _warn_of_proportions(report: Report, element: Element, body: Body) -> None:
    held = ("both ends held", "one end held", "simple")[sum(element.pinned)]
    limit = SPAN_TO_DEPTH.value["cantilever" if element.role == "cantilever" else held]
    if body.clear[1] - body.clear[0] < (1 if element.role == "cantilever" else 2) * body.t:
        report.breach(msg("frame.warning.deep", name=element.name))
    if element.is_beam and element.length > limit * body.t:
        ratio = round(element.length / body.t, 1)
        report.breach(msg("frame.warning.deflection", name=element.name, ratio=ratio, limit=limit))


def write_design(report: Report, plans: Plans) -> None:
    design, units = plans.design, report.voice.units
    report.failures += [fault.reason for fault in design.result.faults]
    _write_sizes(report, plans)
    _write_sections(report, plans)
    _write_slenderness(report, plans)
    _write_shear(report, plans)
    write_anchorage(report, plans.detail, design.settings.materials)
    _write_proof(report, plans)
    for element, body in design.result.bodies.items():
        _warn_of_proportions(report, element, body)
        for at, _ in element.parts:
            own = report.values.get("members", {}).get(design.frame.members[at].name, {})
            own |= {"role": element.role.value, "utilisation": plans.detail.steel.proofs[element].utilisation}
    if design.cure:
        cures = ", ".join(
            f"{element.name}: {Amount(t, SIZE).text(units)}" for element, t in design.cure.items()
        )
        report.failures.append(msg("frame.fault.cure", depths=cures))
        names = {design.frame.members[at].name: t for e, t in design.cure.items() for at, _ in e.parts}
        report.values["t_works"] = {name: Amount(t, SIZE) for name, t in names.items()}
    report.values["steel_mass"] = Amount(plans.schedule.mass, MASS)
