"""What the edition has to say about the grades that were typed."""

from ecpcore.report.items import Cited, Note
from ecpcore.report.model import Report
from ecpcore.rules.book import Edition
from ecpcore.rules.materials import (
    CONCRETE_FOR_STRONG_STEEL,
    CONCRETE_GRADES,
    LEAST_RIBBED_GRADE,
    PLAIN_STEEL_LIMIT,
    STRONGEST_GRADE,
    Materials,
    counted_yield,
)
from ecpcore.rules.shear import MAX_STIRRUP_YIELD
from ecpcore.units import STRESS, Amount
from ecpcore.words import Message, msg


def _note_once(report: Report, text: Message, rule: Cited) -> None:
    if Note(text, rule.source_under(report.edition)) not in report.items:
        report.note(text, rule)


def _write_cap(report: Report, key: str, grade: float, counted: float, rule: Cited) -> None:
    text = msg(key, grade=Amount(grade, STRESS), counted=Amount(counted, STRESS))
    if counted < grade and text not in report.warnings:
        report.note(text, rule)
        report.warnings.append(text)


def _leave_unknown_grades(report: Report, grade: float, counted: float, edition: Edition) -> None:
    """Says beside the verdict what is assumed of a steel that the edition does not describe."""
    if counted > STRONGEST_GRADE.under(edition):
        report.leave_unchecked("strong_steel", grade=Amount(STRONGEST_GRADE.under(edition), STRESS))
    if PLAIN_STEEL_LIMIT.value < grade < LEAST_RIBBED_GRADE.value:
        report.leave_unchecked("plain_steel", limit=Amount(PLAIN_STEEL_LIMIT.value, STRESS))


def write_concrete_grade(report: Report, fcu: float, edition: Edition) -> None:
    if (limits := CONCRETE_GRADES.under(edition)) and not limits[0] <= fcu <= limits[1]:
        text = msg("grades.concrete", low=Amount(limits[0], STRESS), high=Amount(limits[1], STRESS))
        _note_once(report, text, CONCRETE_GRADES)
        report.breach(text)


def write_grades(report: Report, materials: Materials) -> None:
    edition = materials.edition
    write_concrete_grade(report, materials.fcu, edition)
    _write_cap(report, "grades.steel", materials.grade, materials.fy, STRONGEST_GRADE)
    _leave_unknown_grades(report, materials.grade, materials.fy, edition)
    if advice := CONCRETE_FOR_STRONG_STEEL.under(edition):
        strong_steel, least_fcu = advice
        if materials.fy >= strong_steel and materials.fcu < least_fcu:
            text = msg("grades.weak_concrete", fcu=Amount(least_fcu, STRESS))
            _note_once(report, text, CONCRETE_FOR_STRONG_STEEL)


def write_stirrup_grade(report: Report, grade: float, edition: Edition) -> float:
    """Returns the fy that counts."""
    counted = min(grade, MAX_STIRRUP_YIELD.under(edition))
    _write_cap(report, "grades.stirrups", grade, counted, MAX_STIRRUP_YIELD)
    _leave_unknown_grades(report, grade, counted, edition)
    return counted


def write_spiral_grade(report: Report, grade: float, edition: Edition) -> float:
    """Returns the fyp that counts."""
    counted = counted_yield(grade, edition)
    _write_cap(report, "grades.spiral", grade, counted, STRONGEST_GRADE)
    _leave_unknown_grades(report, grade, counted, edition)
    return counted
