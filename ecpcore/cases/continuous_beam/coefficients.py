"""The coefficient method, and diagrams that agree with it, against which bars can be curtailed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ecpcore.frames.analysis.cases import LoadCase
from ecpcore.frames.analysis.diagrams import TERMS, M, Q
from ecpcore.frames.analysis.envelope import Envelope
from ecpcore.inputs.fields import Values
from ecpcore.report.formula import Formula, Symbol, symbol
from ecpcore.report.items import Cited
from ecpcore.report.model import Report
from ecpcore.rules.frames import (
    END_SHEAR,
    INNER_SHEARS,
    MOMENT_DIVISORS,
    SPAN_RATIO,
    TWO_SPAN_DIVISORS,
    TWO_SPAN_SHEARS,
)
from ecpcore.units import FORCE, LINE_LOAD, MOMENT, SPAN
from ecpcore.words import msg


@dataclass(frozen=True)
class Coefficients:
    """The k of M = w L²/k at each support and in each span, and each span's two shears as shares of w L."""

    supports: list[int]
    spans: list[int]
    shears: list[tuple[float, float]]


def coefficients(count: int) -> Coefficients:
    if count == 2:
        k, (outer, middle) = TWO_SPAN_DIVISORS.value, TWO_SPAN_SHEARS.value
        supports = [k["end support"], k["inner support"], k["end support"]]
        return Coefficients(supports, [k["span"]] * 2, [(outer, middle), (middle, outer)])
    k, inner = MOMENT_DIVISORS.value, count - 2
    at_ends = [k["end support"], k["first inner support"]]
    end_span = END_SHEAR.value, INNER_SHEARS.value["first inner support"]
    inner_span = INNER_SHEARS.value["inner span"], INNER_SHEARS.value["inner span"]
    return Coefficients(
        [*at_ends, *[k["inner support"]] * (inner - 1), *at_ends[::-1]],
        [k["end span"], *[k["inner span"]] * inner, k["end span"]],
        [end_span, *[inner_span] * inner, end_span[::-1]],
    )


def _shear_rule(count: int, support: int) -> Cited:
    if count == 2:
        return TWO_SPAN_SHEARS
    return END_SHEAR if support in (0, count) else INNER_SHEARS


def suits(spans: Sequence[float]) -> bool:
    return len(spans) > 1 and max(spans) <= SPAN_RATIO.value * min(spans) * (1 + 1e-9)


def has_heavy_live_load(values: Values) -> bool:
    """An unloaded span may then hog all along, which the coefficients do not show."""
    return bool(values.get("w_live", 0) > values.get("w_dead", 0))


@dataclass(frozen=True)
class Forces:
    supports: list[Symbol]
    spans: list[Symbol]
    shears: list[tuple[Symbol, Symbol]]

    @property
    def reactions(self) -> list[float]:
        ends = [0.0, *(shear.value for pair in self.shears for shear in pair), 0.0]
        return [left + right for left, right in zip(ends[::2], ends[1::2], strict=True)]


def write_forces(report: Report, spans: Sequence[float], load: float, names: Sequence[str]) -> Forces:
    """A support takes the mean of its two spans."""
    table, w = coefficients(len(spans)), symbol("w_u", load, LINE_LOAD)
    source = MOMENT_DIVISORS if len(spans) > 2 else TWO_SPAN_DIVISORS
    lengths = [symbol(f"L_{at}", span, SPAN) for at, span in enumerate(spans, 1)]
    supports, sagging, shears = [], [], []
    for at, (name, k) in enumerate(zip(names, table.supports, strict=True)):
        beside = lengths[max(at - 1, 0) : at + 1]
        mean: Formula = beside[0] if beside[0].value == beside[-1].value else (beside[0] + beside[1]) / 2
        why = None if at else msg("beam.support_moments")
        supports.append(report.let(f"M_{name}", w * mean**2 / k, MOMENT, why, source))
    for at, (length, k) in enumerate(zip(lengths, table.spans, strict=True)):
        why = None if at else msg("beam.span_moments")
        sagging.append(report.let(f"M_{names[at]}{names[at + 1]}", w * length**2 / k, MOMENT, why, source))
    for at, (length, shares) in enumerate(zip(lengths, table.shears, strict=True)):
        left, right = (
            report.let(
                f"Q_{names[at + end]}{names[at + 1 - end]}",
                shares[end] * w * length,
                FORCE,
                None if at + end else msg("beam.shears"),
                _shear_rule(len(spans), at + end),
            )
            for end in (0, 1)
        )
        shears.append((left, right))
    return Forces(supports, sagging, shears)


def uniform_load(envelope: Envelope) -> float:
    return -float(envelope.all_on @ envelope.diagrams.terms[Q, :, 0, 1])


def _eased(left: float, right: float, span: float, w: float, length: float) -> tuple[float, float]:
    """The two end moments, both times the λ at which the parabola between them peaks at `span`."""
    # The peak is w L²/8 − λ (left + right)/2 + λ² (left − right)²/(2 w L²).
    a, b, c = (left - right) ** 2 / (2 * w * length**2), (left + right) / 2, w * length**2 / 8 - span
    share = 2 * c / (b + math.sqrt(b * b - 4 * a * c))
    return share * left, share * right


def with_coefficients(envelope: Envelope, spans: Sequence[float]) -> Envelope:
    """Each span gets two parabolas of the full load, and two shear lines that start from either end.

    One passes through its support moments. The other reaches the span's own moment, and starts from nothing
    at an end support, since the one that is drawn lets the beam turn.
    """
    w, last = uniform_load(envelope), len(spans) - 1
    forces = write_forces(Report(), spans, w, "-" * (len(spans) + 1))
    terms = np.zeros((3, 2, len(spans), TERMS))
    for at, length in enumerate(spans):
        held = forces.supports[at].value, forces.supports[at + 1].value
        turning = 0.0 if at == 0 else held[0], 0.0 if at == last else held[1]
        for case, (left, right) in enumerate((held, _eased(*turning, forces.spans[at].value, w, length))):
            terms[M, case, at, :3] = -left, w * length / 2 + (left - right) / length, -w / 2
        start, end = forces.shears[at]
        terms[Q, :, at, :2] = [[start.value, -w], [w * length - end.value, -w]]
    reactions = np.zeros((len(spans) + 1, 3, 2))
    reactions[:, 1, 0] = forces.reactions
    both = [LoadCase("ultimate")] * 2
    diagrams = replace(envelope.diagrams, terms=terms)
    return Envelope(both, diagrams, reactions, [envelope.recipes[0]] * 2, np.eye(2), np.zeros((2, 2)))
