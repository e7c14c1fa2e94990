"""A problem with its answer hidden: the student tries, then uncovers the solution by stages."""

from collections.abc import Mapping

from ecpcore import InputError
from ecpcore.exercises.bars import Proved, bar_questions, prove_bars
from ecpcore.exercises.exercise import Exercise
from ecpcore.exercises.marking import Mark, mark
from ecpcore.exercises.slips import TOLERANCE
from ecpcore.exercises.statement import listings
from ecpcore.exercises.variants import for_student
from ecpcore.inputs.numbers import is_blank
from ecpcore.report.items import Figure, Link
from ecpcore.report.model import Report
from ecpcore.report.spreadsheet import with_workbooks
from ecpcore.words import Voice, msg
from page import result, sheet, tables
from page.form import symbol
from page.html import Child, Markup, button, join, tag, words

_PREFIX = "answer-"


def _outcome(found: Mark | None, voice: Voice) -> Markup:
    if found is None:
        return tag("p")
    verdict = [] if found.outcome == "unread" else [words(voice, f"page.exercise.{found.outcome}") + "."]
    text = " ".join([*verdict, *map(voice.say, found.remarks)])
    return tag("p", text, data_outcome=found.outcome, data_slip=found.slip or None)


def _box(
    name: str, label: Child, typed: str, under: Child, unit: str = "", keypad: str = "decimal"
) -> Markup:
    box = tag(
        "input",
        type="text",
        inputmode=keypad,
        autocomplete="off",
        id=name,
        name=name,
        value=typed,
        data_key=name,
    )
    control = tag("div", box, tag("span", unit, class_="unit"), class_="control", dir="ltr")
    return tag("div", tag("label", label, for_=name), control, under, class_="field")


def _open(report: Report, key: str) -> Markup:
    link = tables.link(Link(msg(key), report.case, report.inputs), report, class_="button")
    return tag("div", link, class_="tools")


def _students_own(teacher: Exercise, number: str) -> tuple[Exercise, Mark | None]:
    """The student's version, and what is wrong with their number."""
    if is_blank(number):
        return teacher, None
    try:
        own = for_student(teacher, number)
    except InputError as error:
        return teacher, Mark("unread", (error.problems[0][1],))
    own.report.downloads[:] = with_workbooks(own.report.downloads, own.report.voice)
    return own, None


def _student(number: str, problem: Mark | None, voice: Voice) -> Markup:
    about = tag("p", words(voice, "page.exercise.student_help"), class_="help")
    under = _outcome(problem, voice) if problem else about
    box = _box("student", words(voice, "exercise.student"), number, under, keypad="numeric")
    use = tag("button", words(voice, "page.exercise.use_number"), data_key="use-number")
    return join(tag("div", box, class_="fields"), tag("div", use, class_="tools"))


def _drawing(figure: Figure, voice: Voice, prefix: str) -> Markup:
    """With no `data-chart`, the script does not take it for a figure of the solution."""
    import charts  # Only an exercise that shows a drawing waits for Matplotlib.

    return tag("div", Markup(charts.render(figure, voice, prefix)), class_="drawing")


def _drawn(proved: Proved | None) -> Markup | None:
    if not (proved and proved.report and proved.report.figures):
        return None
    report, voice = proved.report, proved.report.voice
    drawing = _drawing(report.figures[0], voice, "own")
    return tag(
        "section",
        tag("figure", drawing, tag("figcaption", words(voice, "page.exercise.your_bars"))),
        tag("p", report.not_checked_line(), class_="not-checked"),
        _open(report, "page.exercise.open_proof"),
        id="own-bars",
    )


def _attempt(exercise: Exercise, typed: Mapping[str, str], student: Markup) -> Markup:
    voice = exercise.report.voice
    marked = mark(exercise, typed)
    proved = prove_bars(exercise, marked, typed)
    numbers = [
        _box(
            _PREFIX + question.name,
            (voice.say(question.label), " ", symbol(question.symbol) if question.symbol else None),
            typed.get(question.name, ""),
            _outcome(marked.marks.get(question.name), voice),
            question.quantity.label(voice.units),
        )
        for question in exercise.questions
    ]
    bars = [
        _box(_PREFIX + name, voice.say(label), typed.get(name, ""), None, keypad="text")
        for name, label in bar_questions(exercise).items()
    ]
    own_bars = (
        tag("p", words(voice, "page.exercise.bars_help"), class_="help"),
        tag("div", bars, class_="fields"),
        _outcome(proved.mark if proved else None, voice),
    )
    how = words(voice, "page.exercise.how", percent=round(100 * TOLERANCE))
    if not numbers and not bars:
        return tag("p", words(voice, "page.exercise.nothing"), class_="help")
    form = tag(
        "form",
        student,
        tag("h2", words(voice, "page.exercise.yours")),
        tag("p", how, " ", words(voice, "page.exercise.leeway"), class_="help"),
        tag("div", numbers, class_="fields"),
        own_bars if bars else None,
        tag("button", words(voice, "page.exercise.check"), class_="primary", data_key="check"),
        id="attempt",
        class_="answer",
    )
    return join(form, _drawn(proved))


def _statement(report: Report) -> Markup:
    listed = (
        tag(
            "section",
            tag("h3", report.voice.say(listing.label)),
            tag("pre", "\n".join(listing.lines), class_="scrolls", dir="ltr", tabindex=0),
            class_="listing",
        )
        for listing in listings(report)
    )
    aids = (tag("section", _drawing(aid, report.voice, "aid"), class_="aid") for aid in report.aids)
    return join(sheet.given(report), listed, aids)


def _solution(exercise: Exercise, shown: int) -> Markup:
    report, stages, voice = exercise.report, exercise.stages, exercise.report.voice
    tools = [button(words(voice, "page.exercise.all"), "reveal", data_shown=len(stages) + 1, data_key="all")]
    if shown < len(stages):
        label = words(voice, "page.exercise.next", step=shown + 1, total=len(stages))
        title = voice.say(stages[shown].title)
        tools.insert(0, button(f"{label}: {title}", "reveal", data_shown=shown + 1, data_key="next"))
    steps = sheet.steps(report, range(stages[shown - 1].items.stop)) if shown > 0 else None
    return join(steps, tag("div", tools, class_="tools"), sheet.footnotes(report))


def students_report(report: Report, number: str) -> Report:
    """The solution that a student with this number sees."""
    return _students_own(Exercise(report), number)[0].report


def render(report: Report, answers: Mapping[str, str], shown: int) -> tuple[Markup, Report | None]:
    """The exercise with `shown` stages uncovered, and the student's solution once all of it shows."""
    number = answers.get("student", "")
    exercise, problem = _students_own(Exercise(report), number)
    typed = {name.removeprefix(_PREFIX): text for name, text in answers.items()}
    own = exercise.report
    opening = join(_statement(own), _attempt(exercise, typed, _student(number, problem, report.voice)))
    if shown <= len(exercise.stages):
        return join(opening, _solution(exercise, shown)), None
    return join(opening, result.worked(own)), own
