"""Anchorage, laps and bends on the sheet: the rules, the lengths that were used, and any that fall short."""

from ecpcore.frames.detailing.bond import Bond
from ecpcore.frames.detailing.detail import Detail
from ecpcore.frames.detailing.shortfalls import is_lapped, short_anchorages
from ecpcore.frames.detailing.simple_supports import end_bonds
from ecpcore.frames.elements import End
from ecpcore.frames.model import listed
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules import bond as rules
from ecpcore.rules.laps import LARGEST_LAPPED
from ecpcore.rules.materials import Materials, is_plain
from ecpcore.rules.reinforcement import MIN_MAIN_BAR
from ecpcore.units import SIZE, SPAN, STRESS, Amount
from ecpcore.words import msg

_MOST_NAMED = 4


def _write_rules(report: Report, materials: Materials, thickest: float) -> None:
    top_factor, top_depth = rules.TOP_BARS.value
    surface = rules.surface_of(materials.grade)
    beta, _ = rules.SURFACE_FACTORS.value[surface]
    diameters, length = rules.LEAST_ANCHORAGE.value[surface]
    report.let("f_bu", rules.bond_stress(materials), STRESS, "frame.bond.stress", rules.BOND_STRESS)
    report.note(msg("frame.bond.formula", fy=Amount(materials.grade, STRESS)), rules.ANCHORAGE)
    if is_plain(materials.grade):
        report.note(msg("frame.bond.hooks", alpha=rules.HOOK_FACTOR.value), rules.HOOK_FACTOR)
        report.note(msg("frame.bond.hook_shape", tail=rules.HOOK_TAIL.value), rules.HOOK_TAIL)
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


def _write_lengths(report: Report, bond: Bond, diameters: list[float]) -> None:
    rows: list[list[Cell]] = []
    results = []
    for diameter in diameters:
        bend = Amount(bond.bend_diameter(diameter), SIZE)
        for place, is_top in (("other", False), ("top", True)):
            anchorage, lap = bond.anchorage(diameter, is_top=is_top), bond.lap(diameter, is_top=is_top)
            lengths = (
                Amount(length, SIZE).number(report.voice.units) for length in (anchorage, lap, bend.value)
            )
            rows.append([msg(f"frame.bond.place.{place}", bar=f"Ø{diameter:g}"), *lengths])
            results.append(
                {
                    "diameter": diameter,
                    "place": place,
                    "Ld": Amount(anchorage, SIZE),
                    "lap": Amount(lap, SIZE),
                    "bend": bend,
                }
            )
    thickest = max(diameters, default=MIN_MAIN_BAR.value)
    multiples = {
        f"{name}_{place}": round(length(thickest, is_top=is_top) / thickest)
        for name, length in (("anchorage", bond.anchorage), ("lap", bond.lap))
        for place, is_top in (("other", False), ("top", True))
    }
    report.note(msg("frame.bond.multiples", unit=SIZE.label(report.voice.units), **multiples))
    add_table(report, "anchorage", "bar_size `Ld` lap bend", rows)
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


def _warn_of_thick_laps(report: Report, detail: Detail, materials: Materials) -> None:
    largest = LARGEST_LAPPED.under(materials.edition)
    thick = [bar for bar in detail.steel.bars if bar.diameter > largest and is_lapped(bar, detail)]
    if thick:
        names = listed(element.name for bar in thick for element in bar.elements)
        text = msg("frame.warning.thick_laps", names=names, bar=largest)
        report.note(text, LARGEST_LAPPED)
        report.breach(text)


def _warn_of_missing_hooks(report: Report, detail: Detail) -> None:
    bare = [bar for bar in detail.steel.bars if not all(bar.hooks[end] or bar.couplers[end] for end in End)]
    if names := listed(element.name for bar in bare for element in bar.elements):
        report.breach(msg("frame.warning.no_hook", names=names))


def _write_couplers(report: Report, detail: Detail) -> None:
    if coupled := [bar for bar in detail.steel.bars if any(bar.couplers)]:
        names = listed(one.name for bar in coupled for one in bar.elements)
        # Each holds two ends.
        count = sum(bar.count * sum(bar.couplers) for bar in coupled) // 2
        text = msg(
            "frame.note.couplers", names=names, count=count, apart=Amount(rules.COUPLER_STAGGER.value, SPAN)
        )
        report.note(text, rules.TIE_SPLICES)
        report.warn(text)
        report.leave_unchecked("couplers")
        report.values["couplers"] = count


def _write_end_bonds(report: Report, detail: Detail) -> None:
    """Each simple support has a row. A point of inflection has one only if it falls short."""
    bonds = [bond for element in detail.zones for bond in end_bonds(detail.steel.proofs[element].cuts)]
    if not bonds:
        return
    report.note(msg("frame.note.end_bond", factor=rules.SIMPLE_SUPPORT.value), rules.SIMPLE_SUPPORT)
    rows: list[list[Cell]] = []
    short = []
    for bond in bonds:
        element = bond.tip.element
        place = msg("frame.at_node", name=element.name, node=bond.tip.node)
        if not bond.is_at_a_support:
            place = msg("frame.at_station", name=element.name, at=Amount(round(bond.station, -1), SPAN))
        provided, needed = Amount(round(bond.provided), SIZE), Amount(round(bond.needed), SIZE)
        if bond.is_at_a_support or not bond.holds:
            rows.append([place, provided, needed])
        if not bond.holds:
            short.append(msg("frame.warning.end_bond", place=place, provided=provided, needed=needed))
        elif bond.past_the_peak < bond.needed:
            provided = Amount(round(bond.past_the_peak), SIZE)
            short.append(msg("frame.warning.past_peak", place=place, provided=provided, needed=needed))
    add_table(report, "end_bond", "place provided needed", rows)
    for text in short[:_MOST_NAMED]:
        report.breach(text)


def write_anchorage(report: Report, detail: Detail, materials: Materials) -> None:
    diameters = sorted({float(bar.diameter) for bar in detail.steel.bars})
    report.heading("frame.head.anchorage")
    _write_rules(report, materials, thickest=max(diameters, default=0.0))
    _write_lengths(report, Bond(materials), diameters)
    _warn_of_shortfalls(report, detail)
    _warn_of_thick_laps(report, detail, materials)
    if is_plain(materials.grade):
        _warn_of_missing_hooks(report, detail)
    _write_couplers(report, detail)
    _write_end_bonds(report, detail)
