"""Writes a formula as plain text or as MathML, with its symbols or with its numbers."""

import re
from dataclasses import dataclass
from html import escape

from ecpcore.report.formula import PI, Formula, Operation, Symbol
from ecpcore.units import split_power, superscript

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_PIECES = re.compile(r"&\w+;|[\d.]+|[^\W\d]+|.")


@dataclass(frozen=True)
class Text:
    """With `numbers`, each symbol gives way to its value in base units (N and mm, or kg and cm)."""

    units: str
    numbers: bool = False

    def write(self, formula: Formula) -> str:
        return self._ranked(formula)[0]

    def _ranked(self, formula: Formula) -> tuple[str, int]:
        if isinstance(formula, Symbol):
            return self._leaf(formula)
        assert isinstance(formula, Operation)
        operator, operands = formula.operator, formula.operands
        if operator in ("min", "max"):
            return self._call(operator, [self.write(part) for part in operands]), _ATOM
        if operator == "√":
            return self._root(operands[0]), _ATOM
        left, right = operands
        if operator == "^":
            return self._power(self._bound(left, _ATOM), int(right.value)), _POWER
        if operator == "/":
            return self._fraction(left, right)
        if operator == "×":
            return self._product(self._bound(left, _PRODUCT), self._bound(right, _PRODUCT), right), _PRODUCT
        return self.write(left) + self._operator(operator) + self._bound(right, _PRODUCT), _SUM

    def _shows_number(self, leaf: Symbol) -> bool:
        return not leaf.name or (self.numbers and leaf is not PI)

    def _leaf(self, leaf: Symbol) -> tuple[str, int]:
        if not self._shows_number(leaf):
            return self._name(leaf.name), _ATOM
        digits, power = split_power(leaf.quantity.to_base(leaf.value, self.units))
        text = self._number(digits)
        if power:
            tens = self._power(self._number("10"), power)
            text = tens if digits == "1" else text + self._operator("×") + tens
        return text, _SUM if digits.startswith("−") else _PRODUCT if power else _ATOM

    def _bound(self, formula: Formula, rank: int) -> str:
        text, own_rank = self._ranked(formula)
        return text if own_rank >= rank else self._brackets(text)

    def _product(self, left: str, right: str, second: Formula) -> str:
        while isinstance(second, Operation) and second.operator in "×/^":
            second = second.operands[0]
        needs_sign = self.numbers or (isinstance(second, Symbol) and self._shows_number(second))
        return left + (self._operator("×") if needs_sign else self._gap()) + right

    def _fraction(self, top: Formula, bottom: Formula) -> tuple[str, int]:
        return f"{self._bound(top, _PRODUCT)}/{self._bound(bottom, _POWER)}", _PRODUCT

    def _root(self, inner: Formula) -> str:
        return "√" + self._bound(inner, _ATOM)

    def _call(self, name: str, parts: list[str]) -> str:
        return f"{name}({', '.join(parts)})"

    def _name(self, name: str) -> str:
        return name.replace("_", "")

    def _number(self, digits: str) -> str:
        return digits

    def _operator(self, sign: str) -> str:
        return f" {sign} "

    def _gap(self) -> str:
        return " "

    def _brackets(self, text: str) -> str:
        return f"({text})"

    def _power(self, base: str, power: int) -> str:
        return base + superscript(power)


class MathML(Text):
    """The same, as the content of a `<math>` element."""

    def _fraction(self, top: Formula, bottom: Formula) -> tuple[str, int]:
        return f"<mfrac><mrow>{self.write(top)}</mrow><mrow>{self.write(bottom)}</mrow></mfrac>", _POWER

    def _root(self, inner: Formula) -> str:
        return f"<msqrt>{self.write(inner)}</msqrt>"

    def _call(self, name: str, parts: list[str]) -> str:
        return f"<mi>{name}</mi>" + self._brackets("<mo>,</mo>".join(parts))

    def _name(self, name: str) -> str:
        base, _, subscript = escape(name, quote=False).partition("_")
        # A browser sets a one-letter identifier in italics, so letters and signs are split apart.
        parts = [self._piece(part) for part in _PIECES.findall(base)]
        row = parts[0] if len(parts) == 1 else f"<mrow>{''.join(parts)}</mrow>"
        return f"<msub>{row}<mtext>{subscript}</mtext></msub>" if subscript else row

    def _piece(self, part: str) -> str:
        if part == " ":
            return self._gap()
        if part[0].isalpha():
            return f"<mi>{part}</mi>"
        return (
            self._number(part)
            if part[0].isdecimal()
            else f'<mo lspace="0" rspace="0" stretchy="false">{part}</mo>'
        )

    def _number(self, digits: str) -> str:
        return f"<mn>{digits}</mn>"

    def _operator(self, sign: str) -> str:
        return f"<mo>{sign}</mo>"

    def _gap(self) -> str:
        return '<mspace width="0.17em"></mspace>'

    def _brackets(self, text: str) -> str:
        return f"<mrow><mo>(</mo>{text}<mo>)</mo></mrow>"

    def _power(self, base: str, power: int) -> str:
        return f"<msup><mrow>{base}</mrow><mn>{str(power).replace('-', '−')}</mn></msup>"


class BrokenMathML(MathML):
    """With a `BREAK` wherever a line may end: after a comma, and before a plus, a minus or a factor min(…).

    Each stretch between two is whole MathML, so brackets round a break keep to the height of the text.
    """

    BREAK = "\n"
    # In letters of plain text: a longer formula may not fit a phone's line.
    LONGEST_WHOLE = 36

    @property
    def _whole(self) -> MathML:
        return MathML(self.units, self.numbers)

    def _ranked(self, formula: Formula) -> tuple[str, int]:
        is_one_block = isinstance(formula, Operation) and formula.operator in "√^"
        return self._whole._ranked(formula) if is_one_block else super()._ranked(formula)

    def _fraction(self, top: Formula, bottom: Formula) -> tuple[str, int]:
        """A long sum cannot break over a bar, so it takes brackets and a slash."""
        text, rank = Text(self.units, self.numbers)._ranked(top)
        if rank > _SUM or len(text) <= self.LONGEST_WHOLE:
            return self._whole._fraction(top, bottom)
        slash = f"{self.BREAK}<mo form='infix' stretchy='false'>/</mo>"
        return self._bound(top, _PRODUCT) + slash + self._whole._bound(bottom, _ATOM), _PRODUCT

    def _product(self, left: str, right: str, second: Formula) -> str:
        if self.numbers and isinstance(second, Operation) and second.operator in ("min", "max"):
            return f"{left}{self.BREAK}<mo form='infix'>×</mo>{right}"
        return super()._product(left, right, second)

    def _call(self, name: str, parts: list[str]) -> str:
        return f"<mi>{name}</mi>" + self._brackets(f"<mo form='infix'>,</mo>{self.BREAK}".join(parts))

    def _operator(self, sign: str) -> str:
        return super()._operator(sign) if sign == "×" else f"{self.BREAK}<mo form='infix'>{sign}</mo>"

    def _brackets(self, text: str) -> str:
        if self.BREAK not in text:
            return super()._brackets(text)
        return f"<mo stretchy='false'>(</mo>{text}<mo stretchy='false'>)</mo>"
