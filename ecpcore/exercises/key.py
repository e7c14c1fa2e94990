"""The teacher's answer key: each student's loads and answers, as CSV."""

import re
from collections.abc import Iterator

from ecpcore.errors import InputError
from ecpcore.exercises.exercise import Exercise, Question
from ecpcore.exercises.marking import right_answers
from ecpcore.exercises.slips import Range
from ecpcore.exercises.statement import listings
from ecpcore.exercises.variants import for_student, read_student
from ecpcore.inputs.numbers import tidy
from ecpcore.report.items import Download
from ecpcore.report.model import Progress, Report
from ecpcore.report.spreadsheet import to_csv
from ecpcore.units import Amount, Quantity
from ecpcore.words import Voice, msg

MAX_STUDENTS = 500
_LONGEST_LIST = 20 * MAX_STUDENTS
_DIRECTION_MARKS = re.compile("[\u2066-\u2069]")
Row = dict[str, str | float]


def read_students(text: str) -> list[int]:
    """Numbers and ranges, such as "1-40" or "2021007, 2021012-2021020"."""
    if len(text) > _LONGEST_LIST:
        raise InputError("students", msg("exercise.many_students", limit=MAX_STUDENTS))
    numbers: list[int] = []
    for part in re.split(r"[\s,;]+", re.sub(r" *- *", "-", tidy(text)).strip(" ,;")):
        first, dash, last = part.partition("-")
        low, high = sorted(read_student(end, "students") for end in (first, last if dash else first))
        if len(numbers) + high - low >= MAX_STUDENTS:
            raise InputError("students", msg("exercise.many_students", limit=MAX_STUDENTS))
        numbers += range(low, high + 1)
    return list(dict.fromkeys(numbers))


def _title(voice: Voice, label: object, quantity: Quantity) -> str:
    unit = quantity.label(voice.units)
    return f"{voice.say(label)} ({unit})" if unit else voice.say(label)


def _number(amount: Amount, voice: Voice) -> float:
    return float(amount.number(voice.units).replace("−", "-"))


def _unbroken(ranges: list[Range]) -> Range:
    """The first range, joined with those that touch it."""
    least, most = ranges[0]
    touching = [(low, high) for low, high in ranges if low <= most and high >= least]
    return min(low for low, _ in touching), max(high for _, high in touching)


def _answers(report: Report, question: Question) -> Iterator[tuple[str, float]]:
    """The sheet's answer, then the range round it that agrees, at the sheet's own size."""
    voice, right = report.voice, right_answers(report, question)
    if not right:
        return
    value = report.values[question.name]
    exact = value if isinstance(value, Amount) else Amount(value, question.quantity)
    yield _title(voice, question.label, question.quantity), _number(exact, voice)
    if not question.ask.choice:
        for key, end in zip(("exercise.from", "exercise.to"), _unbroken(right), strict=True):
            title = _title(voice, msg(key, result=question.label), question.quantity)
            yield title, _number(Amount(end, question.quantity), voice)


def _row(teacher: Exercise, student: int) -> Row:
    report, voice = for_student(teacher, student).report, teacher.report.voice
    row: Row = {voice.say(msg("exercise.student")): str(student)}
    for fact in report.given:
        if isinstance(fact.value, Amount):
            title = _title(voice, fact.label, fact.value.quantity)
            row[title] = _number(fact.value, voice)
    unvaried = listings(teacher.report)
    row |= {voice.say(one.label): "; ".join(one.lines) for one in listings(report) if one not in unvaried}
    for question in teacher.questions:
        row |= dict(_answers(report, question))
    for fact in report.answer:
        row.setdefault(voice.say(fact.label), voice.say(fact.value))
    row[voice.say(msg("exercise.verdict"))] = voice.say(msg(f"status.{report.verdict}"))
    return row


def answer_key(exercise: Exercise, students: str, progress: Progress | None = None) -> Download:
    """Bad `students` are refused at once; the designs are made when the file is built."""
    numbers = read_students(students)

    def plain(cell: str | float) -> str | float:
        return _DIRECTION_MARKS.sub("", cell).replace("\u00a0", " ") if isinstance(cell, str) else cell

    def build() -> bytes:
        rows = []
        for done, number in enumerate(numbers):
            if progress:
                progress(msg("exercise.key"), done / len(numbers))
            rows.append(_row(exercise, number))
        titles = list(dict.fromkeys(title for row in rows for title in row))
        cells = ([row.get(title, "") for title in titles] for row in rows)
        return to_csv([map(plain, titles), *(map(plain, line) for line in cells)])

    return Download(msg("exercise.key"), "answer-key.csv", "text/csv", build)
