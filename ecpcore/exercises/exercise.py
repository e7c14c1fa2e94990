"""An exercise: a design whose results are asked for, and whose solution opens by stages."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from ecpcore import cases
from ecpcore.api import design
from ecpcore.cases import Ask
from ecpcore.errors import InputError, SolverError
from ecpcore.inputs.fields import Number
from ecpcore.inputs.numbers import is_blank, read_number
from ecpcore.report.formula import Symbol
from ecpcore.report.items import Heading
from ecpcore.report.model import Report
from ecpcore.units import AREA_LOAD, COUNT, FORCE, LINE_LOAD, MOMENT, SIZE, Amount, Quantity
from ecpcore.words import Message, msg

MAX_STAGES = 5
# For a case that declares no questions of its own.
_USUAL_QUESTIONS = ("governing_row", "rows_failing", "utilisation")


@dataclass(frozen=True)
class Question:
    """A `choice`, such as a size, is the student's own: the questions after it are marked with it."""

    ask: Ask
    label: Message | str
    symbol: str
    quantity: Quantity
    is_choice: bool

    @property
    def name(self) -> str:
        return self.ask.result


@dataclass(frozen=True)
class Stage:
    """`items` are places in the report's sheet."""

    title: Message
    items: range


def _is_number(raw: object) -> bool:
    try:
        read_number("", raw)
    except InputError:
        return False
    return True


def amount_of(report: Report, result: str) -> Amount | None:
    """A result that is one number."""
    value = report.values.get(result)
    if isinstance(value, int | float):
        return Amount(value, COUNT)
    return value if isinstance(value, Amount) else None


@dataclass(frozen=True)
class Exercise:
    """`report` is the solution, as `design` gave it."""

    report: Report

    def is_given(self, name: str) -> bool:
        return not is_blank(self.report.inputs.get(name))

    @cached_property
    def loads(self) -> dict[str, Number]:
        """The fields of the loads that were given."""
        report, case = self.report, cases.load(self.report.case)
        return {
            field.name: field
            for field in case.fields
            if isinstance(field, Number)
            and (field.quantity in (FORCE, MOMENT, LINE_LOAD, AREA_LOAD) or field.name in case.load_ratios)
            and _is_number(report.inputs.get(field.name))
        }

    def redesign(self, changes: Mapping[str, object]) -> Report | None:
        """The same case with other inputs, of which None clears one. None if that has no answer."""
        report, voice = self.report, self.report.voice
        inputs = {name: raw for name, raw in {**report.inputs, **changes}.items() if raw is not None}
        try:
            return design(report.case, inputs, voice.units, report.edition, voice.lang, suggest=False)
        except (InputError, SolverError):
            return None

    def _follows_from_the_given(self, name: str) -> bool:
        if self.report.inputs.get("shape") == "square" and name in ("b", "t"):
            return name == "t" or self.is_given("t")
        return name == "t" and self.is_given("d")

    def _is_asked(self, ask: Ask) -> bool:
        if self.is_given(ask.result) or self._follows_from_the_given(ask.result):
            return False
        if ask.routes and self.report.values.get("route") not in ask.routes:
            return False
        return not ask.if_given or self.is_given(ask.if_given)

    @cached_property
    def questions(self) -> list[Question]:
        report, case = self.report, cases.load(self.report.case)
        inputs = {field.name for field in case.fields}
        asks = [Ask(ask) if isinstance(ask, str) else ask for ask in case.exercise or _USUAL_QUESTIONS]
        questions = []
        for ask in filter(self._is_asked, asks):
            if value := amount_of(report, ask.result):
                is_size = value.quantity is SIZE and ask.result in inputs
                label = report.result_label(ask.result) or ask.result
                symbol = value.name if isinstance(value, Symbol) else ""
                questions.append(Question(ask, label, symbol, value.quantity, ask.choice or is_size))
        return questions

    @cached_property
    def stages(self) -> list[Stage]:
        """One for each heading of the sheet. The last takes all that is left."""
        items = self.report.items
        headings = {index: item.text for index, item in enumerate(items) if isinstance(item, Heading)}
        titles = list(headings.values())[:MAX_STAGES] or [msg("exercise.solution")]
        if len(headings) > MAX_STAGES:
            titles[-1] = msg("exercise.the_rest")
        edges = [0, *list(headings)[1:MAX_STAGES], len(items)]
        return [Stage(title, range(*span)) for title, span in zip(titles, pairwise(edges), strict=True)]
