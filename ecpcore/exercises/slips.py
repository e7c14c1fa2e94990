"""Common slips. Each gives the values that a student who makes it would find."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from ecpcore.exercises.exercise import Exercise, Question, amount_of
from ecpcore.exercises.replay import Misreading, replayed
from ecpcore.inputs.numbers import read_number
from ecpcore.report.model import Report
from ecpcore.rules.loads import DEAD_FACTOR, LIVE_FACTOR
from ecpcore.rules.sizes import SIZE_STEP
from ecpcore.units import AREA, SIZE, STRESS

Range = tuple[float, float]
# Room for rounding along the way.
TOLERANCE = 0.02
_LOAD_FACTORS = {"_dead": DEAD_FACTOR.value, "_live": LIVE_FACTOR.value}
_OTHER_UNITS = {SIZE: 10, AREA: 100, STRESS: 10}


def around(value: float) -> Range:
    slack = TOLERANCE * abs(value)
    return value - slack, value + slack


@dataclass(frozen=True)
class Attempt:
    """One question as the student met it: `report` has their `choices`, and `right` are its right answers."""

    exercise: Exercise
    question: Question
    choices: Mapping[str, object]
    report: Report
    right: list[Range]

    def near(self, report: Report | None, result: str = "") -> Iterator[Range]:
        if report and (found := amount_of(report, result or self.question.name)):
            yield (found.value, found.value) if self.question.is_choice else around(found.value)

    def misreading(self, misread: Misreading) -> Iterator[Range]:
        if (value := replayed(self.report, self.question.name, misread)) is not None:
            yield around(value)


def _other_units(attempt: Attempt) -> Iterator[Range]:
    if factor := _OTHER_UNITS.get(attempt.question.quantity):
        for least, most in attempt.right:
            yield from ((least * factor, most * factor), (least / factor, most / factor))


def _no_minimum(attempt: Attempt) -> Iterator[Range]:
    if attempt.question.name == "As":
        yield from attempt.near(attempt.report, "As_req")


def _d_for_t(attempt: Attempt) -> Iterator[Range]:
    if attempt.question.name == "t":
        yield from attempt.near(attempt.report, "d")


def _not_rounded(attempt: Attempt) -> Iterator[Range]:
    if attempt.question.is_choice and attempt.question.quantity is SIZE:
        least = min(least for least, _ in attempt.right)
        yield least - SIZE_STEP.value + 1, least


def _t_for_d(attempt: Attempt) -> Iterator[Range]:
    if depth := amount_of(attempt.report, "t"):
        yield from attempt.misreading(lambda _, symbol: depth.value if symbol.name == "d" else None)


def _no_force_term(attempt: Attempt) -> Iterator[Range]:
    if "Ms" in attempt.report.values:
        yield from attempt.misreading(
            lambda step, symbol: 0.0 if step.answer.name == "A_s,req" and symbol.name in ("N", "T") else None
        )


def _not_factored(attempt: Attempt) -> Iterator[Range]:
    exercise = attempt.exercise
    working = {
        name: read_number(name, raw) / factor
        for name, raw in exercise.report.inputs.items()
        for ending, factor in _LOAD_FACTORS.items()
        if name.endswith(ending) and name in exercise.loads
    }
    if working:
        yield from attempt.near(exercise.redesign(working))
        if attempt.choices:
            yield from attempt.near(exercise.redesign({**working, **attempt.choices}))


# The cheapest come first. The words are `slip.<name>`.
SLIPS: dict[str, Callable[[Attempt], Iterator[Range]]] = {
    "units": _other_units,
    "minimum": _no_minimum,
    "d_for_t": _d_for_t,
    "not_rounded": _not_rounded,
    "t_for_d": _t_for_d,
    "force_term": _no_force_term,
    "not_factored": _not_factored,
}
