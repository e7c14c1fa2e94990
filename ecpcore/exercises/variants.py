"""A version of an exercise for each student's number. It is the same on every device."""

from collections.abc import Mapping

from ecpcore.errors import InputError
from ecpcore.exercises.exercise import Exercise
from ecpcore.exercises.statement import as_data
from ecpcore.inputs.numbers import is_blank, read_number, tidy, typed
from ecpcore.report.model import Report
from ecpcore.units import AREA_LOAD, FORCE, LINE_LOAD, MOMENT, NUMBER, STRESS, Quantity
from ecpcore.words import msg

MAX_DIGITS = 15
# How far the loads may move, at each try. A try is dropped if it turns into another kind of problem.
_SPREADS = (0.2, 0.2, 0.15, 0.1, 0.1, 0.05, 0.05)
# Each kind of load also moves by itself, by this share of the spread, so that no answer is a plain multiple.
_OWN_SHARE = 0.25
_ROW_LOADS = {"P": FORCE, "Fx": FORCE, "Fy": FORCE, "M": MOMENT, "w": LINE_LOAD}
# Steps of irrational shares of a prime: neighbouring numbers land far apart, and a class spreads evenly.
_PRIME = 1_000_003
_ALL_LOADS, _NEXT_TRY = 618_036, 302_777
_STEPS = {
    FORCE: 414_215,
    MOMENT: 732_053,
    LINE_LOAD: 236_069,
    STRESS: 645_753,
    NUMBER: 316_625,
    AREA_LOAD: 605_553,
}


def read_student(raw: object, field: str = "student") -> int:
    text = tidy(str(raw)[:100])
    if not (text.isascii() and text.isdecimal() and len(text) <= MAX_DIGITS):
        raise InputError(field, msg("exercise.student_number", limit=MAX_DIGITS))
    return int(text)


def _factors(student: int, attempt: int) -> dict[Quantity, float]:
    def draw(step: int) -> float:
        """From −1 to 1."""
        return 2 * ((student * step + attempt * _NEXT_TRY) % _PRIME) / _PRIME - 1

    together = (1 - _OWN_SHARE) * draw(_ALL_LOADS)
    return {
        kind: 1 + _SPREADS[attempt] * (together + _OWN_SHARE * draw(step)) for kind, step in _STEPS.items()
    }


def _scaled(raw: object, factor: float) -> str:
    """To three figures, which round alike in both unit systems."""
    return typed(float(f"{float(typed(read_number('', raw) * factor)):.3g}"))


def _scaled_row(row: Mapping[str, object], factors: Mapping[Quantity, float]) -> dict[str, object]:
    loads = {name: kind for name, kind in _ROW_LOADS.items() if not is_blank(row.get(name))}
    return {**row, **{name: _scaled(row[name], factors[kind]) for name, kind in loads.items()}}


def _changes(exercise: Exercise, factors: Mapping[Quantity, float]) -> dict[str, object]:
    inputs = exercise.report.inputs
    changes: dict[str, object] = {
        name: _scaled(inputs[name], factors[field.quantity]) for name, field in exercise.loads.items()
    }
    rows = as_data(inputs.get("loads"))
    if isinstance(rows, list) and all(isinstance(row, Mapping) for row in rows):
        changes["loads"] = [_scaled_row(row, factors) for row in rows]
    if not changes and exercise.is_given("fcu"):
        # A table of forces is left as its program wrote it, so the concrete varies instead.
        units = exercise.report.voice.units
        fcu = STRESS.from_user(read_number("fcu", inputs["fcu"]), units)
        changes["fcu"] = typed(STRESS.to_user(round(fcu * factors[STRESS]), units))
    return changes


def _kind_of_problem(report: Report) -> tuple[object, ...]:
    return report.verdict, report.values.get("route")


def for_student(exercise: Exercise, student: object) -> Exercise:
    """Loads within 20% of the teacher's, with the same verdict and route; failing that, the teacher's own."""
    number = read_student(student)
    for attempt in range(len(_SPREADS)):
        report = exercise.redesign(_changes(exercise, _factors(number, attempt)))
        if report and _kind_of_problem(report) == _kind_of_problem(exercise.report):
            return Exercise(report)
    return exercise
