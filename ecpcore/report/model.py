"""A report: filled in by a case from top to bottom, then read by the page, the charts and programs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from importlib import import_module
from typing import Any

from ecpcore.report import plain
from ecpcore.report.formula import Formula, Symbol, symbol
from ecpcore.report.items import Check, Cited, Download, Fact, Figure, Heading, Item, Link, Note, Source, Step
from ecpcore.units import NUMBER, Amount, Quantity
from ecpcore.version import VERSION
from ecpcore.words import Message, Voice, first_known, msg

Progress = Callable[[Message, float], None]


def _unwatched(stage: Message, fraction: float) -> None:
    """The progress callback when nobody is watching."""


def _extend(messages: list[Message], more: list[Message]) -> None:
    messages += [message for message in more if message not in messages]


@dataclass
class Report:
    """`values` holds results in engine units: amounts, text, and lists or dicts of those.

    `layout` carries the placed bars for the floors above. A report with no `edition` cites nothing.
    `basis` says how much of that edition's own text stands behind the sheet. `inputs` are as they were
    typed. `leeway` holds, by result, the other answers that the hand method allows, as (least, most).
    `offers` add links that cost a search, so they run only for the design that is kept. `aids` are
    figures that give no answer away, for an exercise's statement.
    """

    case: str = ""
    edition: str = ""
    voice: Voice = field(default_factory=Voice)
    progress: Progress = _unwatched
    suggests: bool = True
    is_analysis: bool = False
    given: list[Fact] = field(default_factory=list)
    answer: list[Fact] = field(default_factory=list)
    items: list[Item] = field(default_factory=list)
    values: dict[str, Any] = field(default_factory=dict)
    geometry: dict[str, Any] | None = None
    layout: Any = None
    failures: list[Message] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    breaches: list[Message] = field(default_factory=list)
    not_checked: list[Message] = field(default_factory=list)
    basis: Message | None = None
    figures: list[Figure] = field(default_factory=list)
    aids: list[Figure] = field(default_factory=list)
    links: list[Link] = field(default_factory=list)
    downloads: list[Download] = field(default_factory=list)
    inputs: Mapping[str, object] = field(default_factory=dict)
    leeway: dict[str, list[tuple[float, float]]] = field(default_factory=dict)
    offers: list[Callable[["Report"], None]] = field(default_factory=list)

    # Writing

    def scratch(self) -> "Report":
        """An empty report to try something on, so that a search uses the same rules as the sheet."""
        return Report(self.case, self.edition, self.voice)

    def absorb(self, trial: "Report") -> None:
        """Continues this sheet with all that was written on a scratch one."""
        self.answer += trial.answer
        self.items += trial.items
        self.values |= trial.values
        self.failures += trial.failures
        _extend(self.warnings, trial.warnings)
        _extend(self.breaches, trial.breaches)
        _extend(self.not_checked, trial.not_checked)
        self.figures += trial.figures
        self.links += trial.links
        self.downloads += trial.downloads
        self.leeway |= trial.leeway
        self.offers += trial.offers
        self.geometry, self.layout = trial.geometry, trial.layout

    def _source(self, rule: Cited | None) -> Source | None:
        return rule.source_under(self.edition) if rule and self.edition else None

    def heading(self, key: str, /, **args: object) -> None:
        self.items.append(Heading(msg(key, **args)))

    def note(self, text: Message, source: Cited | None = None) -> None:
        self.items.append(Note(text, self._source(source)))

    def let(
        self,
        name: str,
        formula: Formula | float,
        quantity: Quantity = NUMBER,
        why: Message | str | None = None,
        source: Cited | None = None,
        result: str | None = None,
    ) -> Symbol:
        """Writes a step and returns its symbol. `why` may be a bare key; `result` also publishes it."""
        written = formula if isinstance(formula, Formula) else None
        answer = symbol(name, formula.value if isinstance(formula, Formula) else formula, quantity)
        self.items.append(
            Step(answer, written, msg(why) if isinstance(why, str) else why, self._source(source))
        )
        if result:
            self.values[result] = answer
        return answer

    def check(
        self,
        key: Message | str,
        demand: Symbol,
        limit: Symbol,
        source: Cited | None = None,
        advisory: bool = False,
    ) -> bool:
        """Writes demand ≤ limit. A breach makes the design inadequate, or amber if it is advisory."""
        check = Check(
            msg(key) if isinstance(key, str) else key, demand, limit, self._source(source), advisory
        )
        self.items.append(check)
        if not check.ok:
            breach = msg("sheet.breach", check=check.text, comparison=plain.comparison(check, self.voice))
            if advisory:
                self.breach(breach)
            else:
                self.failures.append(breach)
        return check.ok

    def warn(self, text: Message) -> None:
        _extend(self.warnings, [text])

    def breach(self, text: Message) -> None:
        """A rule is broken, though the section is strong enough. It is a warning too."""
        self.warn(text)
        _extend(self.breaches, [text])

    def leave_unchecked(self, *names: str, **args: object) -> None:
        """Says beside the verdict what it does not cover. The words are `unchecked.<name>`."""
        _extend(self.not_checked, [msg(f"unchecked.{name}", **args) for name in names])

    def allow(self, result: str, least: float, most: float) -> None:
        """By hand, any value of a result in this range is as right as the sheet's own."""
        self.leeway.setdefault(result, []).append((least, most))

    def reopen(self, text: Message, changes: Mapping[str, object]) -> None:
        """Links to the same case with other inputs. A change to None clears that input."""
        if self.inputs:
            kept = {name: raw for name, raw in {**self.inputs, **changes}.items() if raw not in (None, "")}
            self.links.append(Link(text, self.case, kept))

    def fact(self, key: str, value: Message | Amount | str) -> None:
        self.answer.append(Fact(msg(key), value))

    def figure(self, kind: str, caption: Message, build: Callable[[], object], hook: str = "") -> None:
        self.figures.append(Figure(kind, caption, build, hook or kind))

    # Reading

    @property
    def status(self) -> str:
        return "inadequate" if self.failures else "ok"

    @property
    def verdict(self) -> str:
        """The status as people read it: an analysis alone is no "OK", and a breach makes it amber."""
        if self.failures:
            return self.status
        if self.is_analysis:
            return "analysed"
        return "caution" if self.breaches else self.status

    @property
    def remarks(self) -> list[Message]:
        """The warnings that break no rule."""
        return [text for text in self.warnings if text not in self.breaches]

    def not_checked_line(self) -> str:
        say = self.voice.say
        listed = say(msg("sheet.list_separator")).join(map(say, self.not_checked))
        return say(msg("sheet.not_checked", things=listed)) if listed else ""

    @property
    def results(self) -> dict[str, Any]:
        return {name: self.in_user_units(value) for name, value in self.values.items()}

    @property
    def section(self) -> dict[str, Any] | None:
        return None if self.geometry is None else dict(self.in_user_units(self.geometry))

    def result_label(self, name: str) -> Message | None:
        return first_known(f"result.{self.case}.{name}", f"result.{name}")

    def in_user_units(self, value: object) -> Any:
        if isinstance(value, Amount):
            return value.quantity.to_user(value.value, self.voice.units)
        if isinstance(value, Mapping):
            return {name: self.in_user_units(part) for name, part in value.items()}
        if isinstance(value, list | tuple):
            return [self.in_user_units(part) for part in value]
        return value

    def to_dict(self) -> dict[str, Any]:
        say = self.voice.say
        steps = [plain.as_data(item, self.voice) for item in self.items]
        return {
            "case": self.case,
            "version": VERSION,
            "units": self.voice.units,
            "edition": str(self.edition),
            "status": self.status,
            "verdict": self.verdict,
            "answer": [{"label": say(fact.label), "value": say(fact.value)} for fact in self.answer],
            "results": self.results,
            **({} if self.geometry is None else {"section": self.section}),
            "steps": steps,
            "checks": [step for step in steps if step["kind"] == "check"],
            "failures": [say(text) for text in self.failures],
            "warnings": [say(text) for text in self.warnings],
            "breaches": [say(text) for text in self.breaches],
            "not_checked": [say(text) for text in self.not_checked],
        }

    def to_text(self) -> str:
        say, ratio = self.voice.say, self.values.get("utilisation")
        lines = [
            f"{say(msg(f'case.{self.case}'))} · {say(msg('sheet.edition', edition=self.edition))}",
            "",
            *(f"  {say(fact.label)}: {say(fact.value)}" for fact in self.given),
            "",
            say(msg(f"status.{self.verdict}")).upper(),
            *(f"  ! {say(text)}" for text in self.breaches),
            *(f"  {say(fact.label)}: {say(fact.value)}" for fact in self.answer),
            *([f"  {say(msg('result.utilisation'))}: {say(ratio)}"] if ratio else []),
            *(f"  ✗ {say(text)}" for text in self.failures),
            *(f"  ! {say(text)}" for text in self.remarks),
            *([f"  {self.not_checked_line()}"] if self.not_checked else []),
            *(line for item in self.items for line in plain.as_lines(item, self.voice)),
            "",
            *(say(text) for text in self.footnotes()),
        ]
        return "\n".join(lines)

    def _repr_html_(self) -> str:
        """How a notebook shows it. The charts stand above the engine, so they are imported only here."""
        return str(import_module("charts.notebook").to_html(self))

    def footnotes(self) -> list[Message]:
        """The lines that close every sheet."""
        sources = [getattr(item, "source", None) for item in self.items]
        cites_clause = any(source and source.clause for source in sources)
        return [
            msg(f"sheet.base_units.{self.voice.units}"),
            *([self.basis] if self.basis else []),
            *([msg("sheet.clause_numbers")] if cites_clause else []),
            msg("sheet.disclaimer"),
        ]
