"""A problem with its answer hidden: the student tries, then uncovers the steps one at a time."""

from collections.abc import Mapping

from ecpcore import InputError, cases
from ecpcore.inputs.numbers import is_blank, read_number
from ecpcore.report.formula import Symbol
from ecpcore.report.items import Heading
from ecpcore.report.model import Report
from ecpcore.units import Amount
from page import result, sheet
from page.form import symbol
from page.html import Markup, button, join, tag, words

# Room for rounding along the way, but not for the next size up or down.
TOLERANCE = 0.02


def _asked(report: Report, inputs: Mapping[str, str]) -> dict[str, Amount]:
    values = {name: report.values.get(name) for name in cases.load(report.case).exercise}
    return {
        name: value
        for name, value in values.items()
        if isinstance(value, Amount) and is_blank(inputs.get(name))
    }


def _judged(typed: str, expected: Amount, report: Report) -> tuple[str, str]:
    """The outcome's name, and its words."""
    voice = report.voice
    try:
        number = read_number("answer", typed)
    except InputError as error:
        return "unread", voice.say(error.problems[0][1])
    right = report.in_user_units(expected)
    agrees = abs(number - right) <= TOLERANCE * abs(right) + 1e-9
    outcome = "agrees" if agrees else "high" if number > right else "low"
    return outcome, words(voice, f"page.exercise.{outcome}")


def _question(name: str, expected: Amount, typed: str, report: Report) -> Markup:
    voice, key = report.voice, f"answer-{name}"
    outcome, text = (None, "") if is_blank(typed) else _judged(typed, expected, report)
    mark = symbol(expected.name) if isinstance(expected, Symbol) and expected.name else None
    box = tag(
        "input",
        type="text",
        inputmode="decimal",
        autocomplete="off",
        id=key,
        name=key,
        value=typed,
        data_key=key,
    )
    return tag(
        "div",
        tag("label", voice.say(report.result_label(name) or name), " ", mark, for_=key),
        tag(
            "div",
            box,
            tag("span", expected.quantity.label(voice.units), class_="unit"),
            class_="control",
            dir="ltr",
        ),
        tag("p", text, data_outcome=outcome),
        class_="field",
    )


def render(
    report: Report, inputs: Mapping[str, str], answers: Mapping[str, str], shown: int
) -> tuple[Markup, bool]:
    """The exercise with `shown` steps uncovered, and whether those are all of them."""
    voice = report.voice
    ends = [0, *(index + 1 for index, item in enumerate(report.items) if not isinstance(item, Heading))]
    total = len(ends) - 1
    questions = [
        _question(name, value, answers.get(f"answer-{name}", ""), report)
        for name, value in _asked(report, inputs).items()
    ]
    attempt = tag(
        "form",
        tag("h2", words(voice, "page.exercise.yours")),
        tag("p", words(voice, "page.exercise.how", percent=round(100 * TOLERANCE)), class_="help"),
        tag("div", questions, class_="fields"),
        tag("button", words(voice, "page.exercise.check"), class_="primary", data_key="check"),
        id="attempt",
        class_="answer",
    )
    opening = join(sheet.given(report), attempt if questions else None)
    if shown > total:
        return join(opening, result.worked(report)), True
    label = words(voice, "page.exercise.next", step=shown + 1, total=total)
    tools = [
        button(label, "reveal", data_shown=shown + 1, data_key="next") if shown < total else None,
        button(words(voice, "page.exercise.all"), "reveal", data_shown=total + 1, data_key="all"),
    ]
    steps = sheet.steps(report, range(ends[shown])) if shown else None
    return join(opening, steps, tag("div", tools, class_="tools"), sheet.footnotes(report)), False
