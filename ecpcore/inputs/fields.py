"""A case declares its fields once; forms, links, the command line, validation and the docs read them."""

import json
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ecpcore.errors import InputError
from ecpcore.inputs.numbers import excerpt, read_number, tidy, typed
from ecpcore.units import COUNT, NUMBER, STRESS, SYSTEMS, Amount, Quantity
from ecpcore.words import Message, first_known, msg

MAX_JSON_LENGTH = 4_000_000


@dataclass(frozen=True, kw_only=True)
class Field:
    """`advanced` fields are folded away. `only_if` = (a choice field, the choices that this one serves)."""

    name: str
    required: bool = False
    advanced: bool = False
    only_if: tuple[str, tuple[str, ...]] | None = None
    default: object = None

    def read(self, raw: object, units: str) -> Any:
        """The checked value, in engine units."""
        raise NotImplementedError

    def convert(self, raw: object, source: str, target: str) -> object:
        """The same input, as typed in the other unit system."""
        return raw

    def shown(self, value: Any) -> Message | Amount | str | None:
        """The value in the sheet's list of inputs; None leaves it out."""
        return None

    def label(self, case: str) -> Message:
        return first_known(f"field.{case}.{self.name}") or msg(f"field.{self.name}")

    def help(self, case: str) -> Message | None:
        return first_known(f"help.{case}.{self.name}", f"help.{self.name}")


@dataclass(frozen=True, kw_only=True)
class Number(Field):
    """`low`, `high` and `default` are in the SI system's user units (kN, m, mm, %)."""

    quantity: Quantity = NUMBER
    low: float
    high: float
    symbol: str = ""

    def limits(self) -> tuple[Amount, Amount]:
        low, high = (
            Amount(self.quantity.from_user(end, "si"), self.quantity) for end in (self.low, self.high)
        )
        return low, high

    def _in_range(self, number: float, units: str) -> bool:
        low, high = (end.value for end in self.limits())
        return low - 1e-12 * abs(low) <= self.quantity.from_user(number, units) <= high + 1e-12 * abs(high)

    def read(self, raw: object, units: str) -> float:
        number = read_number(self.name, raw)
        if not self._in_range(number, units):
            low, high = self.limits()
            problem = msg("error.range", value=typed(number), low=low, high=high)
            other = next(system for system in SYSTEMS if system != units)
            if self.quantity is STRESS and self._in_range(number, other):
                problem = msg(
                    "error.other_units", value=typed(number), unit=STRESS.label(other), low=low, high=high
                )
            raise InputError(self.name, problem)
        if self.quantity is COUNT and number != int(number):
            raise InputError(self.name, msg("error.whole"))
        # Rounding lets both unit systems take the same branch at a limit, and drops sizes below any meaning.
        return round(float(typed(self.quantity.from_user(number, units))), 9)

    def convert(self, raw: object, source: str, target: str) -> object:
        if self.quantity.size(source) == self.quantity.size(target):
            return raw
        return typed(
            self.quantity.to_user(self.quantity.from_user(read_number(self.name, raw), source), target)
        )

    def shown(self, value: float) -> Amount:
        return Amount(value, self.quantity)


@dataclass(frozen=True, kw_only=True)
class Choice(Field):
    choices: tuple[str, ...]

    def read(self, raw: object, units: str) -> str:
        if isinstance(raw, bool):
            raw = "yes" if raw else "no"
        text = typed(raw) if isinstance(raw, float) else tidy(excerpt(raw)).lower()
        if self.choices == YES_NO:
            text = {"true": "yes", "1": "yes", "false": "no", "0": "no"}.get(text, text)
        for choice in self.choices:
            if text == choice.lower():
                return choice
        raise InputError(self.name, msg("error.choice", value=excerpt(raw), choices=", ".join(self.choices)))

    def shown(self, value: str) -> Message | str:
        """Also the label of an option in the form."""
        return first_known(f"choice.{self.name}.{value}", f"choice.{value}") or value


YES_NO = ("yes", "no")


@dataclass(frozen=True, kw_only=True)
class Text(Field):
    """Free text, read further by the case. `sample` shows the form of it in an empty field."""

    max_length: int = 200
    multiline: bool = False
    sample: str = ""

    def read(self, raw: object, units: str) -> str:
        if isinstance(raw, bool) or not isinstance(raw, str | int | float):
            raise InputError(self.name, msg("error.not_text"))
        text = raw if isinstance(raw, str) else excerpt(raw)
        if len(text) > self.max_length:
            raise InputError(self.name, msg("error.too_long", limit=self.max_length))
        return text

    def shown(self, value: str) -> str | None:
        return None if self.multiline else value


@dataclass(frozen=True, kw_only=True)
class Nested(Field):
    """Lists and dicts, given as such or as JSON text. `parse` and `rescale` are as `read` and `convert`."""

    parse: Callable[[Any, str], Any]
    rescale: Callable[[Any, str, str], Any] | None = None
    sample: str = ""

    def _data(self, raw: object) -> Any:
        if not isinstance(raw, str):
            return raw
        if len(raw) > MAX_JSON_LENGTH:
            raise InputError(self.name, msg("error.too_long", limit=MAX_JSON_LENGTH))
        try:
            return json.loads(raw)
        except (ValueError, RecursionError):
            raise InputError(self.name, msg("error.json", sample=self.sample)) from None

    def read(self, raw: object, units: str) -> Any:
        return self.parse(self._data(raw), units)

    def convert(self, raw: object, source: str, target: str) -> object:
        if self.rescale is None:
            return raw
        data = self.rescale(self._data(raw), source, target)
        return json.dumps(data, separators=(",", ":"), ensure_ascii=False) if isinstance(raw, str) else data


Values = Mapping[str, Any]
