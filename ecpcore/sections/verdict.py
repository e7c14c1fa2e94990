"""What members with several checks share: their utilisation, and the search for a thickness."""

from collections.abc import Callable, Iterable

from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.cracking import ONLY_LATER_TEXT
from ecpcore.sections.links import as_typed
from ecpcore.units import SIZE, UTILISATION, Amount
from ecpcore.words import msg


def note_borrowed_rules(report: Report) -> None:
    """Says so where an edition takes its rules from a later one."""
    if ONLY_LATER_TEXT.under(report.edition):
        report.note(msg("edition.borrowed"))


def publish_utilisation(report: Report, ratios: Iterable[float]) -> None:
    """Each ratio has had its own check on the sheet."""
    report.let("U", max(ratios), UTILISATION, "strip.worst", result="utilisation")


def steps_above(start: float, step: float, most: float) -> list[float]:
    return [count * step for count in range(int(start // step) + 1, int(most // step) + 1)]


def first_that_works(
    report: Report, attempt: Callable[[Report, float], object], sizes: Iterable[float]
) -> float | None:
    for size in sizes:
        trial = report.scratch()
        attempt(trial, size)
        if not trial.failures:
            return size
    return None


def offer_sizes(report: Report, sizes: dict[str, float]) -> None:
    """Names the sizes that work, and links to them. With none, says that there are none."""
    if not sizes:
        report.failures.append(msg("size.none_works"))
        return
    amounts = {name: Amount(size, SIZE) for name, size in sizes.items()}
    label = ", ".join(f"{name} = {report.voice.say(amount)}" for name, amount in amounts.items())
    for name, size in sizes.items():
        report.values[f"{name}_works"] = report.values[f"{name}_new"] = symbol(name, size, SIZE)
    report.fact("answer.size_that_works", label)
    report.reopen(msg("link.size_that_works", size=label), as_typed(amounts, report.voice.units))
