"""A steel's yield stress, typed as a number or by the name of its grade."""

import re

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Number
from ecpcore.inputs.numbers import MAX_LENGTH, excerpt, tidy
from ecpcore.words import msg

# Yield over ultimate strength, as in "st. 360/520"; or a designation, as in "B420DWR" and "B240B-P".
_PAIR = re.compile(r"(?:st\.? *)?(\d{2,4}) */ *(\d{2,4})")
_DESIGNATION = re.compile(r"b *(\d{3}) *(?:[a-d](?:-?[pr]|-?wr)?)?")
# A pair is in kg/mm², MPa or kg/cm², and the number of its digits tells which.
_MPA_BY_DIGITS = {2: 10.0, 3: 1.0, 4: 0.1}


class Grade(Number):
    """A grade's name means the same steel in both unit systems."""

    def _named_yield(self, raw: object) -> float | None:
        """In MPa; None if this is not a name."""
        text = tidy(raw[:MAX_LENGTH]).lower() if isinstance(raw, str) else ""
        if designation := _DESIGNATION.fullmatch(text):
            return float(designation[1])
        pair = _PAIR.fullmatch(text)
        if pair and int(pair[1]) < int(pair[2]) < 2 * int(pair[1]):
            return int(pair[1]) * _MPA_BY_DIGITS[len(pair[1])]
        if "/" in text or text.startswith(("b", "st")):
            raise InputError(self.name, msg("error.grade", value=excerpt(raw)))
        return None

    def read(self, raw: object, units: str) -> float:
        named = self._named_yield(raw)
        if named is None:
            return super().read(raw, units)
        return super().read(self.quantity.to_user(named, units), units)

    def convert(self, raw: object, source: str, target: str) -> object:
        return super().convert(raw, source, target) if self._named_yield(raw) is None else raw
