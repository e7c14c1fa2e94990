"""A report on the page: the answer first, then the figures, then the calculation."""

from collections.abc import Mapping, Sequence

from ecpcore import InputError, cases
from ecpcore.report.items import Heading, Link
from ecpcore.report.model import Report
from ecpcore.units import Amount
from ecpcore.words import Message, Voice, first_known
from page import parts, sheet, tables
from page.html import Child, Markup, button, isolated, join, sentence, tag, words

_LONGEST_LIST = 40
_SELF_EVIDENT = ("answer.size", "book.chart")


def _verdict(report: Report) -> Markup:
    return tag("strong", words(report.voice, f"status.{report.verdict}"), class_=f"verdict {report.verdict}")


def _value(report: Report, name: str) -> Markup | None:
    """A result, with the hooks that programs read. Results too long for a line are left to the sheet."""
    value, voice = report.values[name], report.voice
    if isinstance(value, Amount | str | int | float):
        shown = first_known(f"{name}.{value}", f"choice.{value}") if isinstance(value, str) else None
        exact = report.in_user_units(value)
        return tag("dd", isolated(voice, shown or value), data_result=name, data_value=str(exact))
    if isinstance(value, list | tuple) and 0 < len(value) <= _LONGEST_LIST and isinstance(value[0], Amount):
        listed = tag("bdi", ", ".join(map(voice.say, value)))
        return tag("dd", listed, data_result=name, data_value=report.in_user_units(value))
    return None


def _results(report: Report, names: Sequence[str], style: str) -> Markup | None:
    values = ((name, _value(report, name)) for name in names)
    rows = [
        tag("div", tag("dt", isolated(report.voice, report.result_label(name) or name)), value)
        for name, value in values
        if value
    ]
    return tag("dl", rows, class_=style) if rows else None


def _gauge(report: Report) -> Markup | None:
    """Utilisation as a bar, with a mark at 1."""
    if "utilisation" not in report.values:
        return None
    used = report.in_user_units(report.values["utilisation"])
    style = f"--used: {min(used, 1.25) / 1.25:.3f}"
    return tag("div", class_="gauge over" if used > 1 + 1e-9 else "gauge", style=style, aria_hidden="true")


def messages(texts: Sequence[Message], voice: Voice, style: str) -> Markup | None:
    return tag("ul", (tag("li", sentence(voice, text)) for text in texts), class_=style) if texts else None


def not_checked(report: Report) -> Markup | None:
    if not report.not_checked:
        return None
    return tag("p", sentence(report.voice, report.not_checked_line()), class_="not-checked")


def _alternatives(links: Sequence[Link], report: Report) -> Markup | None:
    """This design again, with other bars or at a size that works."""
    if not links:
        return None
    title, style = ("page.cure", "button primary") if report.failures else ("page.other_bars", "button")
    buttons = (tables.link(link, report, class_=style) for link in links)
    return tag("div", tag("p", words(report.voice, title)), buttons, class_="alternatives")


def _answer(report: Report, headline: Sequence[str]) -> Markup:
    voice = report.voice
    alternatives = _alternatives([link for link in report.links if link.case == report.case], report)
    onward = [
        *(tables.link(link, report, class_="button") for link in report.links if link.case != report.case),
        *(
            button(voice.say(download.text), "download", data_index=index)
            for index, download in enumerate(report.downloads)
        ),
    ]
    return tag(
        "section",
        tag("h2", _verdict(report), tag("small", words(voice, "sheet.edition", edition=report.edition))),
        messages(report.failures, voice, "failures"),
        alternatives if report.failures else None,
        messages(report.breaches, voice, "warnings breaches"),
        sheet.facts(report.answer, voice, "facts") if report.answer else None,
        _results(report, headline, "headline"),
        _gauge(report),
        not_checked(report),
        messages(report.remarks, voice, "warnings"),
        None if report.failures else alternatives,
        tag("div", onward, class_="tools") if onward else None,
        class_=f"answer {report.verdict}",
        data_status=report.status,
        data_verdict=report.verdict,
    )


def figure(caption: str, hook: str, voice: Voice, svg: str = "", above: Child = None) -> Markup:
    """A figure with its tools. With no `svg` it waits for the script to bring one."""
    tools = (button(words(voice, f"page.{name}"), name, class_="link") for name in ("enlarge", "svg"))
    return tag(
        "figure",
        above,
        tag("div", Markup(svg), class_="drawing"),
        tag("figcaption", tag("span", caption), tag("span", tools, class_="tools")),
        data_chart=hook,
        aria_busy=None if svg else "true",
    )


def _reading(report: Report) -> tuple[Markup | None, int]:
    """The part of the sheet that stands with the answer, and where the rest starts."""
    field = parts.load(report.case).reading
    headings = [(index, item) for index, item in enumerate(report.items) if isinstance(item, Heading)]
    if not field or len(headings) < 2:
        return None, 0
    (start, heading), (end, _) = headings[:2]
    correct = button(words(report.voice, "page.correct"), "to-field", data_name=field, class_="link")
    items = (sheet.item(report, index) for index in range(start + 1, end))
    title = tag("h2", report.voice.say(heading.text))
    return tag("section", title, items, tag("div", correct, class_="tools"), id="reading"), end


def worked(report: Report) -> Markup:
    voice = report.voice
    headline = [name for name in cases.load(report.case).headline if name in report.values]
    others = _results(report, [name for name in report.values if name not in headline], "pairs")
    above = parts.load(report.case).above_figure
    figures = (
        figure(voice.say(shown.caption), shown.hook, voice, above=above(report, shown) if above else None)
        for shown in report.figures
    )
    reading, rest = _reading(report)
    return join(
        _answer(report, headline),
        reading,
        tag("div", figures, class_="figures"),
        sheet.steps(report, range(rest, len(report.items))),
        tag("details", tag("summary", words(voice, "page.all_results")), others) if others else None,
        sheet.footnotes(report),
    )


def brief(report: Report) -> Markup:
    """The line that stays in view while the form is edited."""
    voice = report.voice
    first = report.answer[:1]
    named = [(voice.say(fact.label), fact.value) for fact in report.answer[1:2]]
    if "utilisation" in report.values:
        named.insert(0, (words(voice, "page.used"), report.values["utilisation"]))
    # Before other facts the first is a size, which needs no label. Alone, it may be a lap or "none".
    if len(report.answer) == 1 and first[0].label.key not in _SELF_EVIDENT:
        named.insert(0, (voice.say(first[0].label), first[0].value))
        first = []
    return join(
        _verdict(report),
        tag("b", words(voice, "page.warnings", count=len(report.warnings)), class_="advised")
        if report.warnings
        else None,
        (isolated(voice, fact.value) for fact in first),
        (tag("span", label, " ", isolated(voice, value)) for label, value in named),
    )


def problem(title: str, *more: Child) -> Markup:
    return tag("section", tag("h2", title), more, class_="answer problem")


def field_labels(case: str, voice: Voice) -> dict[str, str]:
    """What the form calls each input. A saved design may be of a case that this release lacks."""
    fields = cases.load(case).fields if case in cases.NAMES else ()
    return {field.name: voice.say(field.label(case)) for field in fields}


def bad_input(error: InputError, case: str, inputs: Mapping[str, str]) -> Markup:
    """Every problem, each with a way to it or out of it."""
    voice = error.voice
    fields = {
        field.name: field for field in cases.load(case).fields if field.name not in parts.load(case).omitted
    }

    def line(name: str, text: str) -> Markup:
        if name in fields:
            label = button(voice.say(fields[name].label(case)), "to-field", data_name=name, class_="link")
            return tag("li", label, " ", text)
        return tag("li", text)

    other = "tcm" if voice.units == "si" else "si"
    cures = {
        "reread": any(message.key == "error.other_units" for _, message in error.problems),
        "drop-unknown": any(name not in fields for name in inputs),
    }
    units = words(voice, f"page.units.{other}")
    buttons = [
        button(words(voice, f"page.{cure}", units=units), cure) for cure, fits in cures.items() if fits
    ]
    return problem(
        words(voice, "page.invalid"),
        tag("ul", (line(name, text) for name, text in error.by_field().items())),
        tag("div", buttons, class_="tools") if buttons else None,
    )
