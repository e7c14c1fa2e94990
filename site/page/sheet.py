"""The calculation, step by step, in MathML."""

from collections.abc import Sequence

from ecpcore.report import plain
from ecpcore.report.formula import Symbol
from ecpcore.report.items import Check, Fact, Heading, Note, Source, Step, Table
from ecpcore.report.model import Report
from ecpcore.report.notation import MathML
from ecpcore.words import Voice
from page import tables
from page.html import Markup, isolated, join, sentence, tag, words

_EQUALS = '<mo form="infix">=</mo>'


def _math(content: str, style: str | None = None) -> Markup:
    # Browsers do not break a formula over lines, so each side of an equals sign is its own.
    return tag("span", tag("math", Markup(content), displaystyle="true"), class_=style)


def _amount(text: str) -> Markup:
    number, _, unit = text.partition("\u00a0")
    return join(tag("mn", number), tag("mtext", f"\u00a0{unit}") if unit else None)


def _mark(source: Source | None, voice: Voice) -> Markup | None:
    text = plain.source_mark(source, voice)
    return tag("small", isolated(voice, text), class_="source") if text else None


def _step(step: Step, voice: Voice) -> Markup:
    name = MathML(voice.units).write(step.answer) if step.answer.name else ""
    first, *others = [*step.working(MathML, voice.units), _amount(voice.say(step.answer))]
    sides = [name + _EQUALS + first if name else first, *(_EQUALS + side for side in others)]
    mark = _mark(step.source, voice)
    return tag(
        "div",
        tag("p", sentence(voice, step.why or ""), " ", mark),
        tag("div", map(_math, sides[:-1]), _math(sides[-1], "value"), class_="working", dir="ltr"),
        class_="step formula",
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


def steps(report: Report, indices: range) -> Markup:
    shown = (item(report, index) for index in indices)
    return tag("section", tag("h2", words(report.voice, "page.calculation")), shown, class_="sheet")


def footnotes(report: Report) -> Markup:
    return tag("div", (tag("p", report.voice.say(note)) for note in report.footnotes()), class_="footnotes")
