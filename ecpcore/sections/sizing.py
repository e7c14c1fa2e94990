"""Grows a size that Qitaa chose until real bars work, or finds the size to suggest for one that was fixed."""

from collections.abc import Callable, Mapping, Sequence

from ecpcore.inputs.limits import MAX_SIZE
from ecpcore.report.formula import symbol
from ecpcore.report.model import Report
from ecpcore.rules.sizes import SIZE_STEP
from ecpcore.units import SIZE, Amount
from ecpcore.words import Voice, msg

ROUNDING = Amount(SIZE_STEP.value, SIZE)
Sizes = Mapping[str, float]
Attempt = Callable[[Report, Sizes], None]


def size_label(sizes: Sizes, voice: Voice) -> str:
    """ "300 × 600 mm", or "D = 500 mm"."""
    numbers = {name: Amount(value, SIZE).number(voice.units) for name, value in sizes.items()}
    unit = SIZE.label(voice.units)
    if "t" in numbers:
        return f"{numbers['b']} × {numbers['t']}\u00a0{unit}"
    return ", ".join(f"{name} = {number}\u00a0{unit}" for name, number in numbers.items())


def _smallest(
    report: Report, attempt: Attempt, sizes: Sizes, names: Sequence[str]
) -> tuple[Sizes, Report] | None:
    """Doubles the number of 50 mm steps until the design works, then halves its way back."""

    def tried(steps: int) -> tuple[Sizes, Report] | None:
        grown = {
            **sizes,
            **{name: (sizes[name] // SIZE_STEP.value + steps) * SIZE_STEP.value for name in names},
        }
        trial = report.scratch()
        attempt(trial, grown)
        return None if trial.failures else (grown, trial)

    most = int(MAX_SIZE // SIZE_STEP.value - max(sizes[name] for name in names) // SIZE_STEP.value)
    failed, steps, found = 0, 0, None
    while not found:
        if steps >= most:
            return None
        failed, steps = steps, min(max(1, 2 * steps), most)
        found = tried(steps)
    while steps - failed > 1:
        middle = (steps + failed) // 2
        if smaller := tried(middle):
            steps, found = middle, smaller
        else:
            failed = middle
    return found


def _adopt(report: Report, trial: Report, sizes: Sizes) -> None:
    report.fact("answer.size", size_label(sizes, report.voice))
    report.values |= {name: symbol(name, value, SIZE) for name, value in sizes.items()}
    report.absorb(trial)


def settle(
    report: Report,
    attempt: Attempt,
    sizes: Sizes,
    free: Sequence[str],
    remedies: Sequence[Sequence[str]],
    first: Attempt | None = None,
) -> None:
    """Designs at `sizes` (with `first`, if the hand method treats a size of its own choice differently).

    Only `free` sizes may grow. Each of `remedies` is a set of sizes that the user could enlarge together.
    """
    trial = report.scratch()
    (first or attempt)(trial, sizes)
    if trial.failures and free and (found := _smallest(report, attempt, sizes, free)):
        before, after = size_label(sizes, report.voice), size_label(found[0], report.voice)
        grown = msg("size.grown", before=before, after=after, reason=trial.failures[0])
        report.note(grown)
        report.warnings.append(grown)
        sizes, trial = found
    if max(sizes.values()) > MAX_SIZE:
        trial.failures.append(msg("size.too_large", limit=Amount(MAX_SIZE, SIZE)))
    _adopt(report, trial, sizes)
    if not trial.failures or not report.suggests:
        return
    for names in remedies:
        if tuple(names) != tuple(free) and (found := _smallest(report, attempt, sizes, names)):
            works = size_label(found[0], report.voice)
            report.fact("answer.size_that_works", works)
            report.note(
                msg("size.works", size=works, bars=found[1].layout.label() if found[1].layout else "")
            )
            for name in names:
                report.values[f"{name}_works"] = symbol(name, found[0][name], SIZE)
                report.values.setdefault(f"{name}_new", report.values[f"{name}_works"])
            return
    report.failures.append(msg("size.none_works"))
