"""Works a sheet again with a slip in it, to find the number that the slip leads to."""

import operator
from collections.abc import Callable

from ecpcore.report.formula import Formula, Operation, Symbol
from ecpcore.report.items import Step
from ecpcore.report.model import Report

# Given a step and a symbol in its formula, the value that is put in by mistake, if any.
Misreading = Callable[[Step, Symbol], float | None]

_OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "−": operator.sub,
    "×": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "√": lambda value: float(max(value, 0.0) ** 0.5),
    "min": min,
    "max": max,
}


def replayed(report: Report, result: str, misread: Misreading) -> float | None:
    """None if the result comes from no step, or the slip leads nowhere."""
    changed: dict[Symbol, float] = {}

    def worked(step: Step, formula: Formula) -> float:
        if isinstance(formula, Operation):
            return _OPERATIONS[formula.operator](*(worked(step, part) for part in formula.operands))
        assert isinstance(formula, Symbol)
        mistaken = misread(step, formula)
        return changed.get(formula, formula.value) if mistaken is None else mistaken

    for step in report.items:
        if isinstance(step, Step) and step.formula is not None:
            try:
                changed[step.answer] = worked(step, step.formula)
            except ZeroDivisionError:
                return None
    answer = report.values.get(result)
    return changed.get(answer) if isinstance(answer, Symbol) else None
