"""Decides which loads are ultimate, and says beside the verdict what was left out."""

from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.report.model import Report
from ecpcore.tables.combining import Combination, propose, read_combinations
from ecpcore.tables.entries import Entries, entries_of
from ecpcore.tables.forces import Forces
from ecpcore.tables.gravity import Definitions, are_under_dead_load, doubt_of_gravity
from ecpcore.tables.load_cases import LoadCase, choose, listed, looks_like_service
from ecpcore.words import Message, msg


@dataclass(frozen=True)
class Meaning:
    """`chosen` are the file's cases that are checked as they stand. `doubts` make a case's rows amber."""

    entries: Entries
    chosen: Sequence[LoadCase]
    combinations: Sequence[Combination]
    doubts: Sequence[tuple[Sequence[LoadCase], Message]]


def _names(cases: Sequence[LoadCase]) -> str:
    return listed(case.name for case in cases)


def _ask_for_combinations(cases: Sequence[LoadCase], values: Values) -> InputError:
    loads = [case for case in cases if case.nature in ("load", "spectrum")]
    if not loads:
        return InputError("cases", msg("table.nothing_chosen", names=_names(cases)))
    lines, unplaced = propose(cases, values["occupancy"])
    text = msg("table.not_ultimate", names=_names(loads))
    if lines:
        text = msg("table.joined", first=text, second=msg("table.proposal", lines="; ".join(lines)))
    if lines and unplaced:
        text = msg("table.joined", first=text, second=msg("table.unplaced", names=listed(unplaced)))
    return InputError("combinations", text)


def _doubts(
    chosen: Sequence[LoadCase], combinations: Sequence[Combination]
) -> list[tuple[Sequence[LoadCase], Message]]:
    doubts: list[tuple[Sequence[LoadCase], Message]] = []
    if bare := [case for case in chosen if not case.is_combination]:
        doubts.append((bare, msg("table.taken_as_ultimate", names=_names(bare))))
    typed = [LoadCase(one.name, "typed") for one in combinations]
    is_factored = any(factor > 1 for one in combinations for factor in one.factors.values())
    if not is_factored and all(looks_like_service(case.name) for case in chosen):
        doubts.append(([*chosen, *typed], msg("table.all_service", names=_names([*chosen, *typed]))))
    return doubts


def _say_left_out(report: Report, cases: Sequence[LoadCase], meaning: Meaning) -> None:
    used = {*meaning.chosen, *meaning.entries.combined}
    reasons: dict[str, list[LoadCase]] = {}
    for case in cases:
        if case not in used:
            reasons.setdefault("unchosen" if case.is_combination else case.nature, []).append(case)
    report.warnings += [msg(f"table.left_out.{why}", names=_names(own)) for why, own in reasons.items()]
    # Stated combinations hold the load cases. Where only names tell them apart, one may have been misread.
    if all(case.nature == "unstated" for case in meaning.chosen) and (
        loads := reasons.get("load", []) + reasons.get("spectrum", [])
    ):
        report.leave_unchecked("load_cases", names=_names(loads))
    service = [case for case in meaning.chosen if looks_like_service(case.name)]
    if service and len(service) < len(meaning.chosen) + len(meaning.combinations):
        report.warnings.append(msg("table.some_service", names=_names(service)))
    report.leave_unchecked("ultimate_rows" if meaning.chosen else "other_combinations")


def understand(file: Forces, values: Values, report: Report, definitions: Definitions) -> Meaning:
    cases = file.cases
    for field in ("cases", "combinations"):
        if field in values and not any(case.name for case in cases):
            raise InputError(field, msg("table.no_cases"))
    chosen, were_named = choose(cases, values.get("cases", ""))
    combinations = read_combinations(values.get("combinations", ""), cases)
    if not combinations and not were_named and all(looks_like_service(case.name) for case in chosen):
        if chosen and not any(case.nature == "load" for case in cases):
            raise InputError("cases", msg("table.only_service", names=_names(chosen)))
        chosen = []
    are_guessed = not (were_named or combinations) and all(case.nature == "unstated" for case in chosen)
    if chosen and are_guessed and are_under_dead_load(file, chosen):
        # Cases of unstated type that are lighter than the dead load are load cases too.
        cases = [LoadCase(case.name, "load") if case.is_combination else case for case in cases]
        chosen = []
    if not chosen and not combinations:
        raise _ask_for_combinations(cases, values)
    entries, doubts = entries_of(file, chosen, combinations), _doubts(chosen, combinations)
    every = [*chosen, *(LoadCase(one.name, "typed") for one in combinations)]
    if not doubts and (too_light := doubt_of_gravity(entries, chosen, definitions)):
        doubts.append((every, too_light))
    meaning = Meaning(entries, chosen, combinations, doubts)
    _say_left_out(report, cases, meaning)
    return meaning
