"""The calculation book: a section for each design, behind a cover, the contents and a summary."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from ecpcore import cases
from ecpcore.report.model import Report
from ecpcore.version import VERSION
from ecpcore.words import Voice
from page import result, sheet
from page.html import Child, Markup, button, isolated, join, tag, words

_FAILED = "failed"
# The worst first, as the cover counts them.
_VERDICTS = (_FAILED, "inadequate", "caution", "ok", "analysed")
_LONGEST_INPUT = 200
_LEADING_FACTS = 2


@dataclass(frozen=True)
class Entry:
    """A saved design at its place in the book. Its `voice` has its own units and the book's language."""

    number: int
    name: str
    case: str
    inputs: Mapping[str, str]
    edition: str
    project: str
    member: str
    voice: Voice

    @property
    def anchor(self) -> str:
        return f"section-{self.number}"

    @property
    def about(self) -> Markup:
        voice = self.voice
        title = words(voice, f"case.{self.case}") if self.case in cases.NAMES else self.case
        edition = words(voice, "sheet.edition", edition=self.edition)
        units = words(voice, f"page.units.{voice.units}")
        return join(tag("bdi", title), " · ", tag("bdi", edition), " · ", tag("bdi", units))


def _verdict(verdict: str, voice: Voice) -> Markup:
    if verdict == _FAILED:
        return tag("strong", words(voice, "page.book.failed"), class_="verdict inadequate")
    return tag("strong", words(voice, f"status.{verdict}"), class_=f"verdict {verdict}")


def _pairs(pairs: Iterable[tuple[str, str]], style: str) -> Markup:
    rows = (tag("div", tag("dt", name), tag("dd", tag("bdi", text))) for name, text in pairs)
    return tag("dl", rows, class_=style)


def _pieces(entry: Entry, verdict: str, outcome: Child, remarks: Child, body: Child) -> dict[str, str]:
    """What one design gives to the contents, to the summary and to the book's body."""
    voice, number, name = entry.voice, str(entry.number), tag("bdi", entry.name)
    about = tag("p", entry.about, class_="help")
    captions = {"page.sheet.project": entry.project, "page.sheet.member": entry.member}
    named = [(words(voice, key), text) for key, text in captions.items() if text]
    heading = tag("h2", tag("span", number, class_="number"), " ", name)
    cells = (number, (tag("strong", name), about), (_verdict(verdict, voice), outcome))
    return {
        "verdict": verdict,
        "line": tag("li", tag("a", name, href=f"#{entry.anchor}", data_action="to-section"), about),
        "rows": tag(
            "tbody",
            tag("tr", (tag("td", cell) for cell in cells)),
            tag("tr", tag("td"), tag("td", remarks, colspan=2)),
            data_verdict=verdict,
        ),
        "section": tag(
            "article",
            tag("header", heading, about, _pairs(named, "pairs") if named else None),
            body,
            id=entry.anchor,
            class_="chapter",
            data_case=entry.case,
            style=f"page: {entry.anchor}",
        ),
    }


def calculated(entry: Entry, report: Report) -> dict[str, str]:
    voice = entry.voice
    facts = [(voice.say(fact.label), fact.value) for fact in report.answer[:_LEADING_FACTS]]
    if "utilisation" in report.values:
        facts.append((words(voice, "page.used"), report.values["utilisation"]))
    outcome = [tag("p", label, ": ", isolated(voice, value)) for label, value in facts]
    remarks = (
        result.messages(report.failures, voice, "failures"),
        result.messages(report.warnings, voice, "warnings"),
        result.not_checked(report),
    )
    return _pieces(entry, report.verdict, outcome, remarks, (sheet.given(report), result.worked(report)))


def failed(entry: Entry, reasons: Sequence[str]) -> dict[str, str]:
    """A design with no result keeps its place, with the reasons and what was saved."""
    voice = entry.voice
    listed = tag("ul", (tag("li", reason) for reason in reasons), class_="failures")
    labels = result.field_labels(entry.case, voice)
    saved = [
        (labels.get(name, name), text if len(text) <= _LONGEST_INPUT else f"{text[:_LONGEST_INPUT]}…")
        for name, text in entry.inputs.items()
    ]
    body = (
        result.problem(words(voice, "page.book.failed"), listed),
        tag("section", tag("h2", words(voice, "page.book.as_saved")), _pairs(saved, "pairs"), class_="given"),
    )
    return _pieces(entry, _FAILED, None, listed, body)


def _cover(verdicts: Sequence[str], project: str, author: str, date: str, voice: Voice) -> Markup:
    counts = Counter(verdicts)
    tally = (
        tag("li", _verdict(verdict, voice), tag("span", str(counts[verdict])))
        for verdict in _VERDICTS
        if counts[verdict]
    )
    signed = {
        "page.book.author": author,
        "page.book.checker": "",
        "js.date": date,
        "js.version": f"Qitaa {VERSION}",
    }
    return tag(
        "section",
        tag("h1", words(voice, "page.book"), tabindex=-1),
        tag("p", tag("bdi", project), class_="project"),
        tag("ul", tally, class_="tally"),
        _pairs(((words(voice, key), text) for key, text in signed.items()), "signed"),
        tag("p", words(voice, "sheet.disclaimer"), class_="help"),
        class_="cover",
    )


def _section_marks(count: int, voice: Voice) -> Markup:
    """A page cannot learn where it will be broken for print, so each sheet's foot names its design."""

    def rule(number: int) -> str:
        text = f"{words(voice, 'page.book.design')} {number}"
        foot = f'content: "{text}"; font: 8pt "Qitaa Arabic", sans-serif'
        return f"@page section-{number} {{ @bottom-right {{ {foot} }} }}"

    return tag("style", Markup("".join(map(rule, range(1, count + 1)))))


def front(pieces: Sequence[Mapping[str, str]], project: str, author: str, date: str, voice: Voice) -> Markup:
    """`pieces` are what `calculated` and `failed` gave."""
    titles = ("#", words(voice, "page.book.design"), words(voice, "page.book.verdict"))
    head = tag("thead", tag("tr", (tag("th", title, scope="col") for title in titles)))
    return join(
        _section_marks(len(pieces), voice),
        tag(
            "div",
            button(words(voice, "page.print"), "print-book", class_="primary"),
            button(words(voice, "page.book.back"), "close-book"),
            class_="tools",
        ),
        _cover([piece["verdict"] for piece in pieces], project, author, date, voice),
        tag(
            "section",
            tag("h2", words(voice, "page.book.contents")),
            tag("p", words(voice, "page.book.numbering"), class_="help"),
            tag("ol", (Markup(piece["line"]) for piece in pieces)),
            class_="contents",
        ),
        tag(
            "section",
            tag("h2", words(voice, "page.book.summary")),
            tag("table", head, (Markup(piece["rows"]) for piece in pieces)),
            class_="summary",
        ),
    )
