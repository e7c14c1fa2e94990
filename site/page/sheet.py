"""The calculation, step by step, in MathML."""

from collections.abc import Sequence
from itertools import pairwise

from ecpcore.report import plain
from ecpcore.report.formula import Symbol
from ecpcore.report.items import Check, Fact, Heading, Note, Source, Step, Table
from ecpcore.report.model import Report
from ecpcore.report.notation import BrokenMathML, MathML, Text
from ecpcore.words import Voice
from page import tables
from page.html import Markup, isolated, join, sentence, tag, words

_EQUALS = '<mo form="infix">=</mo>'
# A part of the sheet is folded if it repeats at least this many steps.
_FEWEST_FOLDED = 5


def _math(content: str, style: str | None = None) -> Markup:
    # Browsers do not break a formula over lines, so each side of an equals sign is its own.
    return tag("span", tag("math", Markup(content), displaystyle="true"), class_=style)


def _side(content: str) -> Markup:
    """It breaks only if it is too long for a line of its own."""
    pieces = content.split(BrokenMathML.BREAK)
    return tag("span", map(_math, pieces), class_="pieces") if pieces[1:] else _math(content)


def _amount(text: str) -> Markup:
    number, _, unit = text.partition("\u00a0")
    return join(tag("mn", number), tag("mtext", f"\u00a0{unit}") if unit else None)


def _mark(source: Source | None, voice: Voice) -> Markup | None:
    text = plain.source_mark(source, voice)
    return tag("small", isolated(voice, text), class_="source") if text else None


def _working(step: Step, units: str) -> list[str]:
    is_long = any(len(side) > BrokenMathML.LONGEST_WHOLE for side in step.working(Text, units))
    return step.working(BrokenMathML if is_long else MathML, units)


def _step(step: Step, voice: Voice, *, is_folded: bool = False) -> Markup:
    name = MathML(voice.units).write(step.answer) if step.answer.name else ""
    first, *others = [*_working(step, voice.units), _amount(voice.say(step.answer))]
    sides = [name + _EQUALS + first if name else first, *(_EQUALS + side for side in others)]
    mark = _mark(step.source, voice)
    return tag(
        "div",
        tag("p", sentence(voice, step.why or ""), " ", mark),
        tag("div", map(_side, sides[:-1]), _math(sides[-1], "value"), class_="working", dir="ltr"),
        class_="step formula folded" if is_folded else "step formula",
    )


def _check(check: Check, voice: Voice) -> Markup:
    def side(symbol: Symbol, amount: str) -> str:
        return (MathML(voice.units).write(symbol) + _EQUALS if symbol.name else "") + _amount(amount)

    demand, limit = plain.compared_amounts(check, voice)
    sides = [side(check.demand, demand), tag("mo", check.sign, form="infix") + side(check.limit, limit)]
    outcome = "met" if check.ok else "advised" if check.advisory else "unmet"
    verdict = tag("strong", words(voice, f"page.{outcome}"), class_=outcome)
    return tag(
        "div",
        tag("p", sentence(voice, check.text), " ", verdict, " ", _mark(check.source, voice)),
        tag("div", map(_math, sides), class_="working", dir="ltr"),
        class_="step formula",
    )


def item(report: Report, index: int) -> Markup:
    entry, voice = report.items[index], report.voice
    if isinstance(entry, Heading):
        return tag("h3", voice.say(entry.text))
    if isinstance(entry, Note):
        return tag("p", sentence(voice, entry.text), " ", _mark(entry.source, voice), class_="step note")
    if isinstance(entry, Table):
        return tag("div", tables.render(entry, report), class_="step table", data_table=index)
    return _step(entry, voice) if isinstance(entry, Step) else _check(entry, voice)


def facts(listed: Sequence[Fact], voice: Voice, style: str) -> Markup:
    rows = (
        tag("div", tag("dt", voice.say(fact.label)), tag("dd", isolated(voice, fact.value)))
        for fact in listed
    )
    return tag("dl", rows, class_=style)


def given(report: Report) -> Markup:
    voice = report.voice
    return tag(
        "section", tag("h2", words(voice, "page.given")), facts(report.given, voice, "pairs"), class_="given"
    )


def _kind(step: Step) -> tuple[str, str]:
    return step.answer.name, step.why.key if step.why else ""


def _part(report: Report, indices: range, seen: set[tuple[str, str]]) -> Markup:
    """From a heading to the next. A phone folds steps that an earlier part has shown, but never a check."""
    own = {index: entry for index in indices if isinstance(entry := report.items[index], Step)}
    repeated = {index: step for index, step in own.items() if _kind(step) in seen}
    seen.update(map(_kind, own.values()))
    if len(repeated) < _FEWEST_FOLDED:
        return join(item(report, index) for index in indices)
    heading, *rest = (
        _step(repeated[index], report.voice, is_folded=True) if index in repeated else item(report, index)
        for index in indices
    )
    switch = tag("details", tag("summary", words(report.voice, "page.like_steps", count=len(repeated))))
    return join(heading, tag("div", switch, rest, class_="repeats"))


def steps(report: Report, indices: range) -> Markup:
    starts = [index for index in indices[1:] if isinstance(report.items[index], Heading)]
    seen: set[tuple[str, str]] = set()
    shown = [_part(report, range(*ends), seen) for ends in pairwise((indices.start, *starts, indices.stop))]
    return tag("section", tag("h2", words(report.voice, "page.calculation")), shown, class_="sheet")


def footnotes(report: Report) -> Markup:
    return tag("div", (tag("p", report.voice.say(note)) for note in report.footnotes()), class_="footnotes")
