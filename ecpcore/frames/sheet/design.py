"""The design on the sheet, part by part; its stirrups; and the proof of its bars."""

from ecpcore.drawing.schedule import MASS
from ecpcore.frames.design.shear_places import FORCE_STEP
from ecpcore.frames.design.whole import Design
from ecpcore.frames.detailing.proof import Proof
from ecpcore.frames.detailing.stirrups import Zone
from ecpcore.frames.elements import Element
from ecpcore.frames.model import listed
from ecpcore.frames.plans import Plans
from ecpcore.frames.sheet.anchorage import write_anchorage
from ecpcore.frames.sheet.building import write_building, write_widths
from ecpcore.frames.sheet.connections import write_hinges, write_joint_shear
from ecpcore.frames.sheet.loading import describe, write_assumptions
from ecpcore.frames.sheet.reactions import MOVEMENT
from ecpcore.frames.sheet.sections import write_sections
from ecpcore.frames.sheet.service import write_deflections, write_drifts
from ecpcore.frames.sheet.sizes import roles_of, write_sizes
from ecpcore.frames.sheet.stability import write_stability, write_unheld_beams
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.formula import constant, symbol
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules.bond import STOPPED_BARS
from ecpcore.sections.problems import shear_link
from ecpcore.units import FORCE, MOMENT, SIZE, SPAN, UTILISATION, Amount
from ecpcore.words import Message, msg


def _shear_row(element: Element, zone: Zone, units: str) -> list[Cell]:
    low, high = (Amount(round(end, -1), SPAN) for end in (zone.low, zone.high))
    place = msg("frame.zone", name=element.name, reach=f"{low.number(units)}–{high.text(units)}")
    problem, stresses = zone.sheet.problem, zone.sheet.stirrups.stresses
    acting: list[Cell] = [Amount(problem.force, FORCE), stresses.acting]
    return [
        shear_link(place, problem, units),
        # A zone with no shear is designed for a token one, which is not shown.
        *(acting if problem.force > FORCE_STEP else ["–", "–"]),
        stresses.alone,
        stresses.most,
        msg("shear.text", count=zone.per_metre, bar=f"{zone.diameter:g}", legs=zone.legs),
    ]


def _strictness(caveat: Message) -> list[float]:
    return [amount.value for amount in caveat.args.values() if isinstance(amount, Amount)]


def _carry_caveats(report: Report, design: Design) -> None:
    """What the zones' own sheets leave unchecked, each once and at its strictest."""
    zones = [zone for element, own in design.detail.zones.items() if element.slab != "no" for zone in own]
    caveats = sorted((caveat for zone in zones for caveat in zone.sheet.not_checked), key=_strictness)
    for caveat in caveats:
        if all(caveat.key != other.key for other in report.not_checked):
            report.not_checked.append(caveat)


def _write_shear(report: Report, design: Design) -> None:
    report.heading("frame.head.shear")
    report.note(msg("frame.note.shear"))
    zones = design.detail.zones.items()
    rows = [_shear_row(element, zone, report.voice.units) for element, own in zones for zone in own]
    add_table(report, "shear", "zone `Q` `qu` `qcu` `qmax` stirrups", rows)
    _carry_caveats(report, design)


def _proof_row(element: Element, proof: Proof) -> list[Cell]:
    worst = int(proof.ratios.argmax())
    force, moment, _ = proof.loads[worst].tolist()
    loading = proof.loading(worst)
    return [
        msg("frame.at_station", name=element.name, at=Amount(round(proof.worst_station, -1), SPAN)),
        Amount(proof.utilisation, UTILISATION),
        Amount(moment, MOMENT),
        Amount(force, FORCE),
        describe(loading) if loading else msg("frame.loading.buckling"),
    ]


def _write_proof(report: Report, design: Design) -> None:
    steel = design.detail.steel
    report.heading("frame.head.proof")
    report.note(msg("frame.note.proof"))
    share_of_d, diameters = STOPPED_BARS.value
    report.note(msg("frame.note.stopped_bars", share=share_of_d, diameters=diameters), STOPPED_BARS)
    if not design.settings.curtailment:
        report.note(msg("frame.note.curtailment"))
    if steel.strengthened:
        report.note(
            msg("frame.note.strengthened", names=listed(element.name for element in steel.strengthened))
        )
    add_table(
        report, "proof", "worst `U` `M` `N` combination", [_proof_row(*pair) for pair in steel.proofs.items()]
    )
    ratio = symbol("U", max(proof.utilisation for proof in steel.proofs.values()), UTILISATION)
    report.values["utilisation"] = ratio
    report.check("frame.check.proof", ratio, constant(1))


def _publish_members(report: Report, design: Design) -> None:
    members = report.values.setdefault("members", {})
    sags = {element: total for sag in design.result.sags for element, total in sag.of_elements.items()}
    for element, role in roles_of(design).items():
        own: dict[str, object] = {
            "role": role,
            "utilisation": design.detail.steel.proofs[element].utilisation,
        }
        if element in sags:
            own["deflection"] = Amount(sags[element], MOVEMENT)
        for part in element.parts:
            members.setdefault(design.frame.members[part.member].name, {}).update(own)


def _write_cure(report: Report, design: Design) -> None:
    works = {element: Amount(t, SIZE) for element, t in design.cure.items()}
    depths = ", ".join(f"{element.name}: {t.text(report.voice.units)}" for element, t in works.items())
    report.failures.append(msg("frame.fault.cure", depths=depths))
    members = design.frame.members
    report.values["t_works"] = {
        members[part.member].name: t for one, t in works.items() for part in one.parts
    }


def write_design(report: Report, plans: Plans) -> None:
    design = plans.design
    for fault in design.result.faults:
        if fault.reason not in report.failures:
            report.failures.append(fault.reason)
    write_assumptions(report, design.analysis.structure)
    write_sizes(report, plans)
    write_unheld_beams(report, design)
    write_sections(report, plans)
    write_stability(report, design)
    _write_shear(report, design)
    write_joint_shear(report, design)
    write_hinges(report, design)
    write_anchorage(report, design.detail, design.settings.materials)
    write_building(report, design.detail)
    _write_proof(report, design)
    write_deflections(report, design)
    write_drifts(report, design.analysis.structure, design.result.drifts)
    _publish_members(report, design)
    write_widths(report, design)
    if design.cure:
        _write_cure(report, design)
    report.values["steel_mass"] = Amount(plans.schedule.mass, MASS)
