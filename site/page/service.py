"""Answers the page's requests. It keeps the design last sent, for its figures, tables and files."""

import base64
from collections.abc import Mapping, Sequence
from typing import Any

from ecpcore import InputError, SolverError, cases, convert_inputs, design
from ecpcore.exercises.exercise import Exercise
from ecpcore.inputs.fields import Number
from ecpcore.report.items import Download, Table
from ecpcore.report.model import Progress, Report
from ecpcore.report.spreadsheet import with_workbooks
from ecpcore.words import Voice, msg
from page import exercise, parts, result, sheet, tables
from page.html import join, tag, words
from page.links import as_typed

Reply = dict[str, Any]

# Answered in one go: they make no search, or calculating them twice would cost more than it does.
_IN_ONE_GO = ("capacity", "table", "frame", "continuous-beam")


class Session:
    """One design, as the page holds it: case, inputs, units, edition, lang and exercise."""

    def __init__(self, chosen: Mapping[str, Any], progress: Progress | None = None) -> None:
        self.case: str = chosen["case"]
        self.inputs: dict[str, str] = chosen["inputs"]
        self.edition: str = chosen["edition"]
        self.voice = Voice(chosen["units"], chosen["lang"])
        self.is_exercise = bool(chosen.get("exercise"))
        self._progress = progress
        self._report: Report | None = None
        self._students: dict[str, Report] = {}
        self._orders: dict[tuple[str, int, int], Sequence[int]] = {}

    def _designed(self, suggest: bool) -> Report:
        for name in parts.load(self.case).omitted:
            if name in self.inputs:
                error = InputError(name, msg("page.omitted", name=name))
                error.voice = self.voice
                raise error
        units, lang = self.voice.units, self.voice.lang
        report = design(self.case, self.inputs, units, self.edition, lang, self._progress, suggest)
        report.downloads[:] = with_workbooks(report.downloads, self.voice)
        return report

    @property
    def report(self) -> Report:
        if self._report is None:
            self._report = self._designed(suggest=True)
        return self._report

    def _shown(self, student: str) -> Report:
        """In an exercise, a student's number gives a report of their own."""
        if not student:
            return self.report
        if student not in self._students:
            self._students = {student: exercise.students_report(self.report, student)}
        return self._students[student]

    def _report_without_search(self) -> Report:
        """An adequate design needs no search, so its report is completed and kept."""
        report = self._designed(suggest=False)
        if not report.failures:
            for offer in report.offers:
                offer(report)
            self._report = report
        return report

    def _stopped(self, title: str, html: str, errors: Mapping[str, str]) -> Reply:
        brief = tag("strong", words(self.voice, title), class_="verdict problem")
        return {"state": "invalid", "html": html, "brief": brief, "errors": errors}

    def calculate(
        self, answers: Mapping[str, str] | None = None, shown: int = 0, verdict_first: bool = False
    ) -> Reply:
        """With `verdict_first`, a reply may be `unfinished`: ask again, without it, for a size that works."""
        may_wait = self._report is None and self.case not in _IN_ONE_GO
        is_hurried = verdict_first and may_wait and not self.is_exercise
        try:
            report = self._report_without_search() if is_hurried else self.report
        except InputError as error:
            html = result.bad_input(error, self.case, self.inputs)
            return self._stopped("page.invalid", html, error.by_field())
        except SolverError:
            reason = tag("p", words(self.voice, "error.solver"))
            return self._stopped(
                "page.no_result", result.problem(words(self.voice, "page.no_result"), reason), {}
            )
        if self.is_exercise:
            html, solved = exercise.render(report, answers or {}, shown)
            if solved and answers:
                self._students = {answers.get("student", ""): solved}
        else:
            html, solved = join(sheet.given(report), result.worked(report)), report
        brief = result.brief(solved) if solved else tag("strong", words(self.voice, "page.exercise"))
        return {
            "state": "done",
            "html": html,
            "brief": brief,
            "errors": {},
            "unfinished": self._report is None,
        }

    def live(self) -> Reply:
        draw = parts.load(self.case).live
        return {"html": draw(self.inputs, self.voice) if draw else ""}

    def figure(self, index: int, student: str = "", prefix: str = "figure") -> Reply:
        """`prefix` keeps the ids of several designs' figures apart."""
        import charts  # Numbers must not wait for Matplotlib.

        return {"svg": charts.render(self._shown(student).figures[index], self.voice, f"{prefix}{index}")}

    def download(self, index: int, student: str = "") -> Reply:
        return _built(self._shown(student).downloads[index])

    def _key(self, students: str) -> Download:
        from ecpcore.exercises.key import answer_key

        return answer_key(Exercise(self.report), students, self._progress)

    def _reasons(self, error: InputError | SolverError) -> list[str]:
        if isinstance(error, SolverError):
            return [words(self.voice, "error.solver")]
        labels = result.field_labels(self.case, self.voice)
        said = ((labels.get(name), self.voice.say(text)) for name, text in error.problems)
        return [f"{label}: {text}" if label else text for label, text in said]

    def check_key(self, students: str) -> Reply:
        """What stands in the way of an answer key, if anything does."""
        try:
            self._key(students)
        except (InputError, SolverError) as error:
            if isinstance(error, InputError) and error.field == "students":
                return {"problem": self.voice.say(error.problems[0][1])}
            return {"problem": " ".join(self._reasons(error))}
        return {"problem": ""}

    def answer_key(self, students: str, as_workbook: bool) -> Reply:
        try:
            csv, workbook = with_workbooks([self._key(students)], self.voice)
            return _built(workbook if as_workbook else csv)
        except (InputError, SolverError) as error:
            return {"problem": " ".join(self._reasons(error))}

    def book_section(self, number: int, name: str, project: str, member: str, failure: str = "") -> Reply:
        """This design in the calculation book. `failure` says why an earlier try gave no reply."""
        from page import book

        entry = book.Entry(number, name, self.case, self.inputs, self.edition, project, member, self.voice)
        if failure:
            return book.failed(entry, [failure])
        try:
            return book.calculated(entry, self.report)
        except (InputError, SolverError) as error:
            return book.failed(entry, self._reasons(error))

    def book_front(self, pieces: Sequence[Mapping[str, str]], project: str, author: str, date: str) -> Reply:
        from page import book

        return {"html": book.front(pieces, project, author, date, self.voice)}

    def table(self, index: int, page: int, column: int | None, descending: bool, student: str = "") -> Reply:
        report = self._shown(student)
        table = report.items[index]
        assert isinstance(table, Table)
        if column is not None and (student, index, column) not in self._orders:
            self._orders = {(student, index, column): tables.order(table, column, self.voice)}
        rising = None if column is None else self._orders[student, index, column]
        return {"html": tables.render(table, report, page, column, descending, rising)}

    def convert(self, units: str) -> Reply:
        """The inputs in other units. A number that made sense only in those is left as it was typed."""
        converted = as_typed(convert_inputs(self.case, self.inputs, self.voice.units, units))
        for field in cases.load(self.case).fields:
            typed = self.inputs.get(field.name)
            if isinstance(field, Number) and typed and not _reads(field, typed, self.voice.units):
                converted[field.name] = typed if _reads(field, typed, units) else converted[field.name]
        return {"inputs": converted}

    def act(self, name: str, payload: object) -> Reply:
        try:
            return {"value": parts.load(self.case).actions[name](payload, self.voice, self._progress)}
        except InputError as error:
            return {"problem": self.voice.say(error.problems[0][1])}


def _built(file: Download) -> Reply:
    return {"name": file.filename, "type": file.media_type, "base64": base64.b64encode(file.build()).decode()}


def _reads(field: Number, typed: str, units: str) -> bool:
    try:
        field.read(typed, units)
    except InputError:
        return False
    return True
