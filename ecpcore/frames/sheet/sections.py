"""The critical sections on the sheet: the hand method's steps at each, and the bars that are drawn."""

from collections.abc import Sequence

from ecpcore.bars.layout import bar_label
from ecpcore.frames.detailing.steel import Bar
from ecpcore.frames.elements import Side
from ecpcore.frames.plans import Cut, Plans, stirrups_text
from ecpcore.frames.sheet.loading import describe
from ecpcore.frames.sheet.tables import add_table
from ecpcore.report.items import Cell
from ecpcore.report.model import Report
from ecpcore.rules.frames import SIZING
from ecpcore.sections.axial import Axial
from ecpcore.sections.problems import case_of, section_link
from ecpcore.units import AREA, FORCE, MOMENT, SIZE, SPAN, UTILISATION, Amount
from ecpcore.words import Message, msg

# Places with the same bars share a row if their moments and their hand areas are within this share.
_ALIKE = 0.02
_MOST_PLACES = 4
_HAND_STEPS = ("d", "C1", "J")


def bars_of(groups: Sequence[Bar]) -> str:
    return bar_label(bar.diameter for bar in groups for _ in range(bar.count)) or "–"


def _main_steel(cut: Cut) -> tuple[str, float]:
    """The tension face's bars and their area; under a thrust alone, all the bars."""
    if isinstance(cut.section.sheet.problem, Axial) and cut.layout:
        return cut.layout.label(), cut.layout.area()
    main = cut.faces[cut.section.critical.side]
    return bars_of(main), sum(bar.area for bar in main)


def _places(cuts: list[Cut]) -> Message:
    first, *others = cuts
    text = first.place
    for other in others[: _MOST_PLACES - 1]:
        text = msg("frame.places", first=text, second=other.place)
    return (
        msg("frame.more_places", places=text, count=len(cuts) - _MOST_PLACES) if cuts[_MOST_PLACES:] else text
    )


def _are_alike(first: Cut, second: Cut) -> bool:
    moments, other_moments = (abs(cut.section.critical.moment) for cut in (first, second))
    area, other_area = (cut.section.sheet.designed.steel for cut in (first, second))
    return abs(moments - other_moments) <= _ALIKE * moments and abs(area - other_area) <= _ALIKE * area


def merged(cuts: Sequence[Cut]) -> list[list[Cut]]:
    """The rows of the hand method, by their numbers. The place with the most steel leads each."""
    rows: dict[int, list[list[Cut]]] = {cut.number: [] for cut in cuts}
    for cut in sorted(cuts, key=lambda cut: -round(cut.section.sheet.designed.steel)):
        row = next((row for row in rows[cut.number] if _are_alike(row[0], cut)), None)
        if row:
            row.append(cut)
        else:
            rows[cut.number].append([cut])
    return [row for own in rows.values() for row in own]


def _hand_steps(cut: Cut) -> dict[str, Amount]:
    """Those that its route has: a column's chart gives no C1 or J."""
    found = cut.section.sheet.designed.report.values
    return {name: Amount(found[name].value, found[name].quantity) for name in _HAND_STEPS if name in found}


def _forces(cut: Cut) -> dict[str, Amount]:
    critical = cut.section.critical
    return {"M": Amount(critical.moment, MOMENT), "N": Amount(round(critical.force, 2), FORCE)}


def _hand_row(cuts: list[Cut], units: str) -> list[Cell]:
    cut, sheet = cuts[0], cuts[0].section.sheet
    steps = _hand_steps(cut)
    return [
        section_link(msg("frame.section", number=cut.number, place=_places(cuts)), sheet.problem, units),
        *_forces(cut).values(),
        *(steps.get(name, "–") for name in _HAND_STEPS),
        Amount(sheet.designed.steel, AREA),
        describe(cut.section.critical.loading),
    ]


def _pulled_bars(twins: list[Cut]) -> Message | str:
    """Those of both faces, if the moment pulls each in turn."""
    cut = twins[0]
    bars, _ = _main_steel(cut)
    if isinstance(cut.section.sheet.problem, Axial):
        return msg("frame.all_round", bars=bars)
    top, bottom = (bars_of(cut.faces[side]) for side in Side)
    if cut.section.element.is_steep and not cut.section.element.is_beam:
        pulled = {bars_of(twin.faces[twin.section.critical.side]) for twin in twins}
        return msg("frame.two_faces", first=top, second=bottom) if len(pulled) > 1 else bars
    sides = {twin.section.critical.side for twin in twins}
    return msg("frame.top_and_bottom", top=top, bottom=bottom) if len(sides) > 1 else bars


def _drawn_row(twins: list[Cut], units: str) -> list[Cell]:
    cut, sheet = twins[0], twins[0].section.sheet
    b, t = (Amount(size, SIZE).number(units) for size in (cut.section.element.b, sheet.designed.t))
    slab = next((twin.section.sheet.slab for twin in twins if twin.section.sheet.slab), None)
    return [
        str(cut.number),
        f"{slab.shape} {b} × {t}" if slab else f"{b} × {t}",
        _pulled_bars(twins),
        stirrups_text(cut.run, units).replace("Ø", " Ø").replace(" ", "\u00a0") if cut.run else "–",
        Amount(max(twin.utilisation for twin in twins), UTILISATION),
    ]


def _result(cut: Cut) -> dict[str, object]:
    section, (bars, area) = cut.section, _main_steel(cut)
    return {
        "number": cut.number,
        "member": section.element.name,
        "at": Amount(section.critical.station, SPAN),
        **_forces(cut),
        "combination": section.critical.loading.formula.replace("\u00a0", " "),
        "t": Amount(section.sheet.designed.t, SIZE),
        **_hand_steps(cut),
        "case": case_of(section.sheet.problem),
        "As": Amount(section.sheet.designed.steel, AREA),
        "As_provided": Amount(area, AREA),
        "bars": bars,
        "utilisation": cut.utilisation,
    }


def write_sections(report: Report, plans: Plans) -> None:
    units = report.voice.units
    report.heading("frame.head.sections")
    report.note(msg("frame.note.sections", unit=SIZE.label(units)), SIZING)
    rows = [_hand_row(cuts, units) for cuts in merged(plans.cuts)]
    add_table(report, "sections", "section `M` `N` `d` `C1` `J` `As` combination", rows)
    twins: dict[int, list[Cut]] = {}
    for cut in plans.cuts:
        twins.setdefault(cut.number, []).append(cut)
    add_table(
        report, "drawn", "section size bars stirrups `U`", [_drawn_row(own, units) for own in twins.values()]
    )
    report.values["sections"] = [_result(cut) for cut in plans.cuts]
    on_a_face = (sum(bar.area for bar in cut.faces[cut.section.critical.side]) for cut in plans.cuts)
    report.values["As_provided"] = Amount(max(on_a_face), AREA)
