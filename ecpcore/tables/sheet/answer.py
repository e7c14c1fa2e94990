"""The answer: how many pass, what governs, and why the others fail or are amber."""

import numpy as np

from ecpcore.mechanics.planes import Index
from ecpcore.report.model import Report
from ecpcore.tables.design.building import CAUTION, INADEQUATE, LEFT_OUT, OK, Building
from ecpcore.tables.load_cases import listed
from ecpcore.tables.sheet.cells import section_name
from ecpcore.tables.sheet.members import greatest_shears, remedy
from ecpcore.units import FORCE, SPAN, Amount
from ecpcore.words import Message, msg

_MOST_FINDINGS = 8
_MOST_REMEDIES = 4


def _whom(building: Building, entries: Index) -> str:
    """The members' names; in a table with no labels, the section's."""
    members = np.unique(building.job.entries.member[entries]).tolist()
    names = [str(building.job.members[member].name) for member in members]
    checked = building.checked(int(entries[0]))
    return listed(names) if any(names) or not checked else section_name(checked, building.job.report.voice)


def _say_findings(report: Report, building: Building) -> None:
    """Those with the same words are said once, for all their members."""
    same: dict[tuple[bool, str], tuple[Message, list[Index]]] = {}
    for finding in building.job.findings:
        states = building.member_state[building.job.entries.member[finding.entries]]
        # Among many members, one that fails needs no second mention.
        if not finding.fails and len(building.job.members) > 1 and (states == INADEQUATE).all():
            continue
        same.setdefault((finding.fails, report.voice.say(finding.text)), (finding.text, []))[1].append(
            finding.entries
        )
    for fails, say in ((True, report.failures.append), (False, report.breach)):
        found = [
            (text, np.concatenate(parts))
            for (is_failure, _), (text, parts) in same.items()
            if is_failure == fails
        ]
        for text, entries in found[:_MOST_FINDINGS]:
            say(msg("table.in_section", labels=_whom(building, entries), problem=text))
        if len(found) > _MOST_FINDINGS:
            say(msg("table.more_findings", count=len(found) - _MOST_FINDINGS))


def _say_needed_stirrups(report: Report, building: Building) -> None:
    """Typed bars come with no stirrups, so those that the shear needs must be named."""
    shears = greatest_shears(building)
    needs = {
        member: ties
        for member, group in building.group_of.items()
        if not group.is_designed and (ties := group.shear.ties_of(member)) and ties.are_for_shear
    }
    if needs:
        member = max(needs, key=shears.__getitem__)
        name, force = _whom(building, building.job.entries.of([member])), Amount(shears[member], FORCE)
        report.warn(
            msg("table.needs_stirrups", count=len(needs), name=name, force=force, ties=needs[member].text)
        )


def _say_remedies(report: Report, building: Building) -> None:
    """The worst member's stands with the answer, and the next few under the failures."""
    named: list[Message | str] = []
    for member in building.failing[:_MOST_REMEDIES]:
        name, works = str(building.job.members[member].name), remedy(building, member)
        if works:
            named.append(msg("table.in_section", labels=name, problem=works) if name else works)
    if named:
        report.fact("answer.size_that_works", named[0])
    report.failures += [msg("table.works", size=size) for size in named[1:]]


def _row_in_words(building: Building, entry: int) -> Message | str:
    """Such as "9, for C2 on Story1, under ULS2, at 2.6 m"."""
    entries = building.job.entries
    file, row = entries.file, int(entries.row[entry])
    name, step = file.names[int(file.member[row])], entries.steps[int(entries.step[entry])]
    place = file.places[int(file.place[row])]
    parts = {
        "label": name.label,
        "storey": name.storey,
        "case": " ".join(filter(None, (step.case.name, step.step, step.bound.title()))),
        "place": Amount(float(file.position[row]), SPAN) if file.is_measured[row] else place,
    }
    text: Message | str = str(building.row_number(entry))
    for key, part in parts.items():
        if part != "":
            text = msg(f"table.row_with.{key}", row=text, part=part)
    return text


def write_answer(report: Report, building: Building, worst: int) -> None:
    entries, state = building.job.entries, building.state
    taken, failing = int((state != LEFT_OUT).sum()), int((state == INADEQUATE).sum())
    checked = building.checked(worst)
    if len(building.job.members) > 1:
        passing = int(np.isin(building.member_state, (OK, CAUTION)).sum())
        report.fact("table.members_passing", f"{passing} / {len(building.job.members)}")
    report.fact("table.rows_passing", f"{int(np.isin(state, (OK, CAUTION)).sum())} / {taken}")
    if checked:
        is_alone = len(building.sections) == 1
        report.fact(
            "answer.size" if is_alone else "table.governing_section", section_name(checked, report.voice)
        )
    report.fact("table.governing_row", _row_in_words(building, worst))
    if failing:
        row = building.row_number(int(building.severity.argmax()))
        report.failures.append(msg("table.rows_fail", count=failing, total=taken, row=row))
    _say_findings(report, building)
    _say_remedies(report, building)
    idle = np.flatnonzero(~np.isin(np.arange(len(building.job.members)), entries.member[entries.is_taken]))
    if len(idle):
        names = listed(str(building.job.members[member].name) for member in idle.tolist())
        report.breach(msg("table.no_loads", names=names))
    _say_needed_stirrups(report, building)
