"""A report as HTML for a notebook: the verdict, the figures as SVG, and the formulas as MathML.

It brings its own few styles, inline, since notebooks differ in what they let through.
"""

import uuid
from collections.abc import Iterable, Sequence
from html import escape

from charts import render
from ecpcore.report import plain
from ecpcore.report.formula import Symbol
from ecpcore.report.items import Check, Fact, Figure, Heading, Item, Note, Source, Step, Table
from ecpcore.report.model import Report
from ecpcore.report.notation import MathML
from ecpcore.words import Message, Voice, has_arabic, msg

_MOST_ROWS = 60
# Each reads on a light and on a dark theme.
_GOOD, _BAD, _CAUTION = "#2a8f57", "#d9453b", "#b97a0a"
_VERDICT_COLOURS = {"ok": _GOOD, "inadequate": _BAD, "caution": _CAUTION}
_EQUALS = '<mo form="infix">=</mo>'


def _text(what: object, voice: Voice) -> str:
    said = voice.say(what)
    return f'<bdi dir="{"rtl" if has_arabic(said) else "ltr"}">{escape(said)}</bdi>'


def _title(text: Message, voice: Voice) -> str:
    return f"<h4>{_text(text, voice)}</h4>"


def _facts(facts: Iterable[Fact], voice: Voice) -> str:
    lines = (f"<li>{_text(fact.label, voice)}: <b>{_text(fact.value, voice)}</b></li>" for fact in facts)
    return f"<ul>{''.join(lines)}</ul>"


def _messages(texts: Sequence[Message], sign: str, colour: str, voice: Voice) -> str:
    return "".join(f'<p style="color:{colour}">{sign} {_text(text, voice)}</p>' for text in texts)


def _amount(text: str) -> str:
    number, _, unit = escape(text).partition("\u00a0")
    return f"<mn>{number}</mn><mtext>\u00a0{unit}</mtext>" if unit else f"<mn>{number}</mn>"


def _formula(sides: Iterable[str]) -> str:
    """Browsers do not break a formula over lines, so each side is its own."""
    written = " ".join(f'<math displaystyle="true" style="margin:0.2em 0">{side}</math>' for side in sides)
    return f'<div dir="ltr" style="margin:0 1.5em;overflow-x:auto">{written}</div>'


def _reason(text: str, source: Source | None, voice: Voice) -> str:
    mark = plain.source_mark(source, voice)
    small = f' <small style="opacity:0.75">{_text(mark, voice)}</small>' if mark else ""
    return f'<p style="margin:0.6em 0 0.1em">{text}{small}</p>'


def _step(step: Step, voice: Voice) -> str:
    first, *others = [*step.working(MathML, voice.units), _amount(voice.say(step.answer))]
    if step.answer.name:
        first = MathML(voice.units).write(step.answer) + _EQUALS + first
    reason = _reason(_text(step.why or "", voice), step.source, voice)
    return reason + _formula([first, *(_EQUALS + side for side in others)])


def _check(check: Check, voice: Voice) -> str:
    def side(symbol: Symbol, amount: str) -> str:
        return (MathML(voice.units).write(symbol) + _EQUALS if symbol.name else "") + _amount(amount)

    if check.ok:
        sign, colour = "✓", _GOOD
    elif check.advisory:
        sign, colour = "!", _CAUTION
    else:
        sign, colour = "✗", _BAD
    demand, limit = plain.compared_amounts(check, voice)
    reason = _reason(f'{_text(check.text, voice)} <b style="color:{colour}">{sign}</b>', check.source, voice)
    comparison = f'<mo form="infix">{escape(check.sign)}</mo>'
    return reason + _formula([side(check.demand, demand), comparison + side(check.limit, limit)])


def _table(table: Table, voice: Voice) -> str:
    count = len(table.rows)
    shown = min(count, _MOST_ROWS)
    header = "".join(f"<th>{_text(title, voice)}</th>" for title in table.header)
    rows = (
        "".join(f"<td>{_text(plain.cell_text(cell, voice), voice)}</td>" for cell in table.rows[index])
        for index in range(shown)
    )
    body = "".join(f"<tr>{row}</tr>" for row in rows)
    rest = f"<p>{_text(msg('notebook.rows', shown=shown, count=count), voice)}</p>" if shown < count else ""
    caption = _reason(_text(table.caption, voice), None, voice)
    return f'{caption}<div style="overflow-x:auto"><table><tr>{header}</tr>{body}</table></div>{rest}'


def _item(item: Item, voice: Voice) -> str:
    if isinstance(item, Heading):
        return _title(item.text, voice)
    if isinstance(item, Note):
        return _reason(_text(item.text, voice), item.source, voice)
    if isinstance(item, Table):
        return _table(item, voice)
    return _step(item, voice) if isinstance(item, Step) else _check(item, voice)


def _figure(figure: Figure, prefix: str, voice: Voice) -> str:
    """On white, since its ink is dark whatever the notebook's theme."""
    svg = render(figure, voice, prefix).replace("<svg ", '<svg style="max-width:100%;height:auto" ', 1)
    caption = f'<figcaption style="contain:inline-size">{_text(figure.caption, voice)}</figcaption>'
    paper = f'<div dir="ltr" style="background:#fff">{svg}</div>'
    style = "display:inline-block;max-width:100%;margin:0.5em 0.5em 0.5em 0;vertical-align:top"
    return f'<figure style="{style}">{paper}{caption}</figure>'


def _verdict(report: Report) -> str:
    voice = report.voice
    colour = _VERDICT_COLOURS.get(report.verdict, "inherit")
    facts = list(report.answer)
    if "utilisation" in report.values:
        facts.append(Fact(msg("result.utilisation"), report.values["utilisation"]))
    return "".join(
        [
            f'<h3 style="color:{colour}">{_text(msg(f"status.{report.verdict}"), voice)}</h3>',
            _messages(report.failures, "✗", _BAD, voice),
            _messages(report.breaches, "!", _CAUTION, voice),
            _facts(facts, voice),
            f"<p>{_text(report.not_checked_line(), voice)}</p>" if report.not_checked else "",
            _messages(report.remarks, "!", _CAUTION, voice),
        ]
    )


def to_html(report: Report) -> str:
    voice = report.voice
    # Reports share a notebook's page, so their figures' ids must differ.
    prefix = f"qitaa{uuid.uuid4().hex[:8]}"
    edition = msg("sheet.edition", edition=report.edition)
    parts = [
        f"<h3>{_text(msg(f'case.{report.case}'), voice)} · {_text(edition, voice)}</h3>",
        _verdict(report),
        _title(msg("notebook.given"), voice),
        _facts(report.given, voice),
        *(_figure(figure, f"{prefix}f{index}", voice) for index, figure in enumerate(report.figures)),
        f"<h3>{_text(msg('notebook.calculation'), voice)}</h3>",
        *(_item(item, voice) for item in report.items),
        *(f"<p><small>{_text(note, voice)}</small></p>" for note in report.footnotes()),
    ]
    direction, side = ("rtl", "right") if voice.lang == "ar" else ("ltr", "left")
    # MathJax would take a dollar sign in a user's label for the start of a formula.
    attributes = f'class="tex2jax_ignore mathjax_ignore" lang="{voice.lang}" dir="{direction}"'
    return f'<div {attributes} style="text-align:{side}">{"".join(parts)}</div>'
