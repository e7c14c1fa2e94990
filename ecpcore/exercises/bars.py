"""The student's own bars, drawn and proved by the site check."""

from collections.abc import Mapping
from dataclasses import dataclass

from ecpcore.api import design
from ecpcore.errors import InputError, SolverError
from ecpcore.exercises.exercise import Exercise
from ecpcore.exercises.marking import Mark, Marked
from ecpcore.inputs.numbers import is_blank, read_number
from ecpcore.report.model import Report
from ecpcore.words import Message, msg

_BAR_INPUTS = ("bars", "bars_bottom", "bars_top", "bars_side")
_SIZES = ("b", "t", "D", "side")


@dataclass(frozen=True)
class Proved:
    """`report` is the site check of these bars; None if they could not be placed."""

    mark: Mark
    report: Report | None = None


def _check_inputs(report: Report) -> Mapping[str, object] | None:
    """What the design itself hands to the site check."""
    return next((link.inputs for link in report.links if link.text == msg("link.check_bars")), None)


def bar_questions(exercise: Exercise) -> dict[str, Message]:
    """Their names and labels. There are none where the design placed no bars in one section."""
    if _check_inputs(exercise.report) is None:
        return {}
    if "As2_provided" not in exercise.report.values:
        return {"bars": msg("field.bars")}
    return {name: msg(f"exercise.{name}") for name in ("bars", "bars_opposite", "bars_side")}


def _by_face(answers: Mapping[str, object], is_hogging: bool) -> dict[str, object]:
    pulled, opposite = ("bars_top", "bars_bottom") if is_hogging else ("bars_bottom", "bars_top")
    return {
        pulled: answers.get("bars"),
        opposite: answers.get("bars_opposite"),
        "bars_side": answers.get("bars_side"),
    }


def _judged(checked: Report) -> Mark:
    if checked.failures:
        return Mark("wrong", (msg("exercise.bars_fail"), *checked.failures))
    if checked.breaches:
        return Mark("wrong", (msg("exercise.bars_break_a_rule"), *checked.breaches))
    return Mark("agrees", (msg("exercise.bars_carry", utilisation=checked.values["utilisation"]),))


def prove_bars(exercise: Exercise, marked: Marked, answers: Mapping[str, object]) -> Proved | None:
    """In the section of the student's own size. None if no bars were entered."""
    asked, solution = bar_questions(exercise), _check_inputs(exercise.report)
    if solution is None or all(is_blank(answers.get(name)) for name in asked):
        return None
    if any(one.is_choice and one.name not in marked.choices for one in exercise.questions):
        return Proved(Mark("unread", (msg("exercise.size_first"),)))
    inputs = {name: raw for name, raw in solution.items() if name not in _BAR_INPUTS}
    inputs |= {
        name: size for name, size in marked.report.results.items() if name in _SIZES and name in inputs
    }
    if "bars_opposite" in asked:
        inputs |= _by_face(answers, is_hogging=read_number("Mx", inputs["Mx"]) < 0)
    else:
        inputs["bars"] = answers["bars"]
    report, voice = exercise.report, exercise.report.voice
    try:
        checked = design("capacity", inputs, voice.units, report.edition, voice.lang)
    except InputError as error:
        return Proved(Mark("unread", (error.problems[0][1],)))
    except SolverError:
        return Proved(Mark("unread", (msg("error.solver"),)))
    return Proved(_judged(checked), checked)
