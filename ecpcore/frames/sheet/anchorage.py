"""Anchorage, laps and bends on the sheet: the rules, the lengths that were used, and any that fall short."""

from ecpcore.frames.detailing.bond import Bond
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.shortfalls import is_a_lapped_tie, short_anchorages
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules import bond as rules
from ecpcore.rules.materials import Materials, is_plain
from ecpcore.units import SIZE, STRESS, Amount
from ecpcore.words import Message, msg


def _write_rules(report: Report, materials: Materials, thickest: float) -> None:
    top_factor, top_depth = rules.TOP_BARS.value
    surface = rules.surface_of(materials.grade)
    beta, _ = rules.SURFACE_FACTORS.value[surface]
    diameters, length = rules.LEAST_ANCHORAGE.value[surface]
    report.let("f_bu", rules.bond_stress(materials), STRESS, "frame.bond.stress", rules.BOND_STRESS)
    report.note(msg("frame.bond.formula", fy=Amount(materials.grade, STRESS)), rules.ANCHORAGE)
    if is_plain(materials.grade):
        hooks = msg("frame.bond.hooks", alpha=rules.HOOK_FACTOR.value)
        report.note(hooks, rules.HOOK_FACTOR)
        report.warnings.append(hooks)
    else:
        report.note(msg("frame.bond.no_hooks"))
    report.note(msg(f"frame.bond.{surface}", beta=beta), rules.SURFACE_FACTORS)
    top = {"eta": top_factor, "depth": Amount(top_depth, SIZE), "slope": rules.GENTLE_SLOPE.value}
    report.note(msg("frame.bond.top", **top), rules.TOP_BARS)
    least = msg("frame.bond.least", diameters=diameters, length=Amount(length, SIZE))
    report.note(least, rules.LEAST_ANCHORAGE)
    report.note(msg("frame.bond.laps", factor=rules.LAP_FACTOR.value), rules.LAP_FACTOR)
    if course := rules.COURSE_LENGTH.under(materials.edition):
        report.note(msg("frame.bond.course", diameters=course), rules.COURSE_LENGTH)
    report.note(msg("frame.bond.bends", diameters=rules.BEND_DIAMETERS.value[surface]), rules.BEND_DIAMETERS)
    heavy_above, heavy = rules.HEAVY_BEND.value
    if thickest > heavy_above and not is_plain(materials.grade):
        report.note(msg("frame.bond.heavy_bends", bar=heavy_above, diameters=heavy), rules.HEAVY_BEND)


def _length(length: float, diameter: float) -> Message:
    return msg("frame.bond.length", length=Amount(length, SIZE), diameters=round(length / diameter))


def _write_lengths(report: Report, bond: Bond, diameters: list[float]) -> None:
    rows: list[list[Cell]] = []
    results = []
    for diameter in diameters:
        bend = Amount(bond.bend_diameter(diameter), SIZE)
        for place, is_top in (("other", False), ("top", True)):
            anchorage, lap = bond.anchorage(diameter, is_top=is_top), bond.lap(diameter, is_top=is_top)
            lengths = _length(anchorage, diameter), _length(lap, diameter)
            rows.append([f"Ø{diameter:g}", msg(f"frame.bond.place.{place}"), *lengths, bend])
            results.append(
                {
                    "diameter": diameter,
                    "place": place,
                    "Ld": Amount(anchorage, SIZE),
                    "lap": Amount(lap, SIZE),
                    "bend": bend,
                }
            )
    add_table(report, "anchorage", "bar_size pour `Ld` lap bend", rows)
    report.values["anchorage"] = results


def _warn_of_shortfalls(report: Report, detail: Detail) -> None:
    for element in detail.steel.proofs:
        for short in short_anchorages(element, detail):
            report.breach(
                msg(
                    "frame.warning.anchorage",
                    place=msg("frame.at_node", name=element.name, node=short.tip.node),
                    length=int(short.provided / short.diameter),
                    needed=round(short.needed / short.diameter),
                )
            )
        if is_a_lapped_tie(element, detail):
            splice = msg("frame.warning.lapped_tie", name=element.name)
            report.note(splice, rules.TIE_SPLICES)
            report.breach(splice)


def write_anchorage(report: Report, detail: Detail, materials: Materials) -> None:
    diameters = sorted({float(bar.diameter) for bar in detail.steel.bars})
    report.heading("frame.head.anchorage")
    _write_rules(report, materials, thickest=max(diameters, default=0.0))
    _write_lengths(report, Bond(materials), diameters)
    _warn_of_shortfalls(report, detail)
