"""Marks answers as a teacher does: in order, each with the choices that the student made before it."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.exercises.exercise import Exercise, Question, amount_of
from ecpcore.exercises.slips import SLIPS, Attempt, Range, around
from ecpcore.inputs.numbers import is_blank, read_number, typed
from ecpcore.report.model import Report
from ecpcore.rules.columns import PRINTED_ZETA_STEP
from ecpcore.rules.sizes import round_up
from ecpcore.units import AREA, COUNT, FORCE, MOMENT, UTILISATION, format_utilisation
from ecpcore.words import Message, msg

_JUST_OVER_ONE = 1.001


@dataclass(frozen=True)
class Mark:
    """`outcome` is agrees, unsafe (it agrees with the notes, but fails), high, low, wrong or unread."""

    outcome: str
    remarks: tuple[Message, ...] = ()
    slip: str = ""

    @property
    def is_right(self) -> bool:
        return self.outcome in ("agrees", "unsafe")


@dataclass(frozen=True)
class Marked:
    """`marks` leaves out what was not answered. `report` is the design with the student's `choices`."""

    marks: dict[str, Mark]
    choices: dict[str, object]
    report: Report


def _within(value: float, ranges: Iterable[Range]) -> bool:
    return any(least - 1e-6 <= value <= most + 1e-6 for least, most in ranges)


def right_answers(report: Report, question: Question, result: str = "") -> list[Range]:
    """The sheet's own answer, with room for rounding unless it is chosen or counted, and its leeway."""
    name = result or question.name
    found = amount_of(report, name)
    if found is None:
        return []
    is_exact = question.is_choice or found.quantity is COUNT
    ranges = [(found.value, found.value) if is_exact else around(found.value), *report.leeway.get(name, [])]
    if found.quantity is UTILISATION:
        return [_on_its_side_of_one(found.value, *ends) for ends in ranges]
    return ranges


def _on_its_side_of_one(utilisation: float, least: float, most: float) -> Range:
    """However close, an answer that turns the verdict is wrong. The sheet's own rounding is right."""
    most = max(most, float(format_utilisation(utilisation)))
    if utilisation <= 1:
        return least, min(most, 1.0)
    return max(least, min(utilisation, _JUST_OVER_ONE)), most


def _span(ranges: list[Range]) -> Range:
    return min(least for least, _ in ranges), max(most for _, most in ranges)


def _on_chart(attempt: Attempt, zeta: float) -> Report | None:
    """The same section, designed on the chart for this ζ."""
    sizes = {name: size for name, size in attempt.report.results.items() if name in ("b", "t", "D")}
    return attempt.exercise.redesign({**attempt.choices, **sizes, "d": None, "zeta": zeta})


def _other_charts(attempt: Attempt) -> Iterator[tuple[Report, float]]:
    """The design on each printed chart that the notes might read instead, with its ζ."""
    zeta = amount_of(attempt.report, "zeta")
    if zeta is None or attempt.question.quantity is not AREA:
        return
    step = PRINTED_ZETA_STEP.value
    zetas = [round(math.floor(zeta.value / step + 1e-9) * step, 9)]
    if "zeta" in attempt.question.ask.assumed and not attempt.exercise.is_given("zeta"):
        zetas.append(attempt.question.ask.assumed["zeta"])
    for other in zetas:
        if report := _on_chart(attempt, other):
            yield report, other


def _down_to(attempt: Attempt, printed: list[Range]) -> Range:
    """Rounding ζ down adds steel, and a student may also read between that chart and the real ζ.

    Under two moments the real ζ is the smaller of two, and its chart may be far from the sheet's answer.
    """
    real = _on_chart(attempt, attempt.report.values["zeta"].value)
    return _span(printed + (right_answers(real, attempt.question) if real else []))


def _by_another_way(attempt: Attempt, value: float) -> Mark | None:
    """Right, though it is not what the sheet finds."""
    question, report = attempt.question, attempt.report
    if (total := question.ask.in_all.get(report.values.get("route", ""))) and _within(
        value, right_answers(report, question, total)
    ):
        return Mark("agrees", (msg("exercise.in_all"),))
    charts = list(_other_charts(attempt))
    for other, zeta in charts:
        if not (right := right_answers(other, question)):
            continue
        is_rounded_down = zeta <= report.values["zeta"].value
        readings = [_down_to(attempt, right)] if is_rounded_down else right
        if _within(value, readings) and not _is_the_shortcut(report, question, value):
            if is_rounded_down:
                return Mark("agrees", (msg("exercise.printed_chart", zeta=zeta),))
            outcome = "unsafe" if value < _span(attempt.right)[0] else "agrees"
            return Mark(outcome, (msg("exercise.assumed_chart", zeta=zeta),))
    if any(_is_the_shortcut(one, question, value) for one in (report, *(other for other, _ in charts))):
        if ratio := amount_of(report, "utilisation_notes"):
            area = report.values[f"{question.name}_notes"]
            return Mark("unsafe", (msg("exercise.notes_unsafe", area=area, utilisation=ratio),))
        return Mark("agrees")
    return None


def _is_the_shortcut(report: Report, question: Question, value: float) -> bool:
    """The notes' own way, where Qitaa departs from it."""
    return _within(value, report.leeway.get(f"{question.name}_notes", []))


def _is_off_the_steps(attempt: Attempt, value: float) -> bool:
    """A size inside the range that the notes allow must still be a round one."""
    if not attempt.question.is_choice or _within(value, attempt.near(attempt.report)):
        return False
    return not math.isclose(value, round_up(value))


def _mark_value(attempt: Attempt, value: float) -> Mark:
    if _within(value, attempt.right):
        if _is_off_the_steps(attempt, value):
            return Mark("wrong", (msg("slip.not_rounded"),), "not_rounded")
        return Mark("agrees")
    if not attempt.right:
        return Mark("wrong", (msg("exercise.no_answer"),))
    if found := _by_another_way(attempt, value):
        return found
    outcome = "high" if value > attempt.right[0][1] else "low"
    for name, slip in SLIPS.items():
        if _within(value, slip(attempt)):
            return Mark(outcome, (msg(f"slip.{name}"),), name)
    return Mark(outcome)


def _mark_free_choice(before: Report, after: Report | None) -> Mark:
    """For a choice with no rule of its own, such as a stirrup: any that works is right."""
    if after is None:
        return Mark("wrong", (msg("exercise.not_possible"),))
    faults = [
        text for text in after.failures + after.breaches if text not in before.failures + before.breaches
    ]
    return Mark("wrong", (faults[0],)) if faults else Mark("agrees")


def _same_choices(report: Report, choices: Mapping[str, object]) -> bool:
    results = report.results
    return all(name in results and typed(results[name]) == text for name, text in choices.items())


def mark(exercise: Exercise, answers: Mapping[str, object]) -> Marked:
    """`answers` are by question name, as typed, in the report's units."""
    units = exercise.report.voice.units
    marks: dict[str, Mark] = {}
    choices: dict[str, object] = {}
    designs = [exercise.report]
    for question in exercise.questions:
        if is_blank(answers.get(question.name)):
            continue
        try:
            number = read_number(question.name, answers[question.name])
        except InputError as error:
            marks[question.name] = Mark("unread", (error.problems[0][1],))
            continue
        # A size that the hand method chose keeps its own steel, beside that of the same size when given.
        fitting = [one for one in designs if _same_choices(one, choices)] or designs[-1:]
        # Forces may have been found before the sizes were chosen.
        if not question.is_choice and question.quantity in (FORCE, MOMENT):
            fitting = [*fitting, exercise.report]
        right = [allowed for one in fitting for allowed in right_answers(one, question)]
        attempt = Attempt(exercise, question, dict(choices), fitting[0], right)
        chosen = exercise.redesign({**choices, question.name: typed(number)}) if question.is_choice else None
        if question.ask.choice:
            found = _mark_free_choice(designs[-1], chosen)
        else:
            found = _mark_value(attempt, question.quantity.from_user(number, units))
        if not question.is_choice and not _same_choices(exercise.report, choices):
            found = Mark(found.outcome, (*found.remarks, msg("exercise.own_choice")), found.slip)
        marks[question.name] = found
        # A size in the wrong unit is no size to go on with.
        if chosen and found.slip != "units":
            choices[question.name] = typed(number)
            designs.append(chosen)
    return Marked(marks, choices, designs[-1])
