"""Grows a size that Qitaa chose until real bars work, or finds the size to suggest for one that was fixed."""

from collections.abc import Callable, Mapping, Sequence

from ecpcore.inputs.limits import MAX_SIZE
from ecpcore.inputs.numbers import is_blank, read_number
from ecpcore.report.formula import symbol
from ecpcore.report.items import Check
from ecpcore.report.model import Report
from ecpcore.rules.sizes import SIZE_STEP
from ecpcore.sections.links import as_typed
from ecpcore.units import SIZE, Amount
from ecpcore.words import Voice, msg

ROUNDING = Amount(SIZE_STEP.value, SIZE)
# An excess falls about as the square of a size that grows.
_GROWTH_POWER = 1 / 2
Sizes = Mapping[str, float]
Attempt = Callable[[Report, Sizes], None]


def size_label(sizes: Sizes, voice: Voice) -> str:
    """ "300 × 600 mm", or "D = 500 mm"."""
    numbers = {name: Amount(value, SIZE).number(voice.units) for name, value in sizes.items()}
    unit = SIZE.label(voice.units)
    if "t" in numbers:
        return f"{numbers['b']} × {numbers['t']}\u00a0{unit}"
    return ", ".join(f"{name} = {number}\u00a0{unit}" for name, number in numbers.items())


def _excess(trial: Report) -> float | None:
    """The worst demand over its limit. None if the trial failed with no such measure."""
    unmet = [item for item in trial.items if isinstance(item, Check) and not (item.ok or item.advisory)]
    return max((item.demand.value / item.limit.value for item in unmet if item.limit.value > 0), default=None)


def _smallest(
    failure: Report, attempt: Attempt, sizes: Sizes, names: Sequence[str]
) -> tuple[Sizes, Report] | None:
    """Steps up by what each `failure` suggests until the design works, then closes the gap behind it."""

    def tried(steps: int) -> tuple[Sizes, Report]:
        grown = {
            **sizes,
            **{name: (sizes[name] // SIZE_STEP.value + steps) * SIZE_STEP.value for name in names},
        }
        trial = failure.scratch()
        attempt(trial, grown)
        return grown, trial

    most = int(MAX_SIZE // SIZE_STEP.value - max(sizes[name] for name in names) // SIZE_STEP.value)
    start = min(sizes[name] for name in names) / SIZE_STEP.value
    failed, steps, least_stride, found = 0, 0, 1, (sizes, failure)
    while found[1].failures:
        if steps >= most:
            return None
        excess = _excess(found[1])
        guess = round((start + steps) * ((excess or 1) ** (_GROWTH_POWER / len(names)) - 1))
        failed, steps = steps, min(steps + max(guess, least_stride), most)
        least_stride *= 2
        found = tried(steps)
        if excess and _excess(found[1]) == excess:
            return None  # These sizes have no bearing on what fails.
    # A guess is seldom far over, so the size just under it is tried first.
    smaller = steps - 1
    while steps - failed > 1:
        if (trial := tried(smaller))[1].failures:
            failed = smaller
        else:
            steps, found = smaller, trial
        smaller = (steps + failed) // 2
    return found


def _offer_size(report: Report, old: Sizes, new: Sizes) -> None:
    changes: dict[str, object] = {name: Amount(size, SIZE) for name, size in new.items()}
    if "t" in new and not is_blank(report.inputs.get("d")):
        # A typed d follows the new t if the two set the cover, and otherwise gives way to it.
        changes["d"] = None
        if not is_blank(report.inputs.get("t")):
            depth = SIZE.from_user(read_number("d", report.inputs["d"]), report.voice.units)
            changes["d"] = Amount(depth + new["t"] - old["t"], SIZE)
    text = msg("link.size_that_works", size=size_label(new, report.voice))
    report.reopen(text, as_typed(changes, report.voice.units))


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
    for name in free:
        report.allow(name, sizes[name], sizes[name])
    if trial.failures and free and (found := _smallest(trial, attempt, sizes, free)):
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
        if tuple(names) != tuple(free) and (found := _smallest(trial, attempt, sizes, names)):
            works = size_label(found[0], report.voice)
            report.fact("answer.size_that_works", works)
            report.note(
                msg("size.works", size=works, bars=found[1].layout.label() if found[1].layout else "")
            )
            _offer_size(report, sizes, found[0])
            for name in names:
                report.values[f"{name}_works"] = symbol(name, found[0][name], SIZE)
                report.values.setdefault(f"{name}_new", report.values[f"{name}_works"])
            return
    report.failures.append(msg("size.none_works"))
