"""Formulas written once, as Python expressions, that keep their value and their shape."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ecpcore.units import NUMBER, Amount, Quantity


class Formula:
    value: float

    def __add__(self, other: Operand) -> Formula:
        return Operation("+", (self, wrap(other)), self.value + wrap(other).value)

    def __sub__(self, other: Operand) -> Formula:
        return Operation("−", (self, wrap(other)), self.value - wrap(other).value)

    def __mul__(self, other: Operand) -> Formula:
        return Operation("×", (self, wrap(other)), self.value * wrap(other).value)

    def __truediv__(self, other: Operand) -> Formula:
        return Operation("/", (self, wrap(other)), self.value / wrap(other).value)

    def __pow__(self, power: int) -> Formula:
        return Operation("^", (self, wrap(power)), self.value**power)

    def __radd__(self, other: float) -> Formula:
        return wrap(other) + self

    def __rsub__(self, other: float) -> Formula:
        return wrap(other) - self

    def __rmul__(self, other: float) -> Formula:
        return wrap(other) * self

    def __rtruediv__(self, other: float) -> Formula:
        return wrap(other) / self


Operand = Formula | float


@dataclass(frozen=True)
class Symbol(Amount, Formula):
    """A named value. In the name, what follows `_` is a subscript. With no name it is a constant."""

    name: str = ""


@dataclass(frozen=True)
class Operation(Formula):
    operator: str
    operands: tuple[Formula, ...]
    value: float


def symbol(name: str, value: float, quantity: Quantity = NUMBER) -> Symbol:
    return Symbol(float(value), quantity, name)


def constant(value: float, quantity: Quantity = NUMBER) -> Symbol:
    """A number in a rule. Give it its quantity when it has a unit, so that it converts with the rest."""
    return Symbol(value, quantity)


def wrap(operand: Operand) -> Formula:
    return operand if isinstance(operand, Formula) else constant(operand)


def sqrt(operand: Operand) -> Formula:
    return Operation("√", (wrap(operand),), math.sqrt(wrap(operand).value))


def least(*operands: Operand) -> Formula:
    parts = tuple(map(wrap, operands))
    return Operation("min", parts, min(part.value for part in parts))


def greatest(*operands: Operand) -> Formula:
    parts = tuple(map(wrap, operands))
    return Operation("max", parts, max(part.value for part in parts))


PI = symbol("π", math.pi)
