"""An fcu for each of the file's concretes, and which of the others the one `fcu` may overrate."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from ecpcore.cases import fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Text
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.rules.buildings import CUBE_OVER_CYLINDER
from ecpcore.tables.units import stress_size
from ecpcore.words import msg

_LINE = re.compile(r"(?P<name>.+?) *[:=] *(?P<fcu>[^:=]+)")
_CYLINDER_AND_CUBE = re.compile(r"\D*\d\d/(\d\d)\D*")
# A lone number in a name is a strength in the unit whose range holds it: C30, C300, 4000Psi.
_RANGES = {"MPa": (15, 100), "kgf/cm2": (150, 1000), "psi": (2000, 15_000)}
# A strength that was converted from another unit may fall this far short.
_ROUNDING = 0.975


@dataclass(frozen=True, kw_only=True)
class Concretes(Text):
    """One to a line, or between semicolons: "C40: 40". Programs may also give a dict."""

    def _lines(self, raw: object) -> dict[str, str]:
        if isinstance(raw, Mapping):
            raw = "\n".join(f"{name}: {fcu}" for name, fcu in raw.items())
        found: dict[str, str] = {}
        for line in filter(None, map(tidy, re.split("[\r\n;؛]", super().read(raw, "si")))):
            match = _LINE.fullmatch(line)
            if not match or match["name"].casefold() in map(str.casefold, found):
                raise InputError(self.name, msg("table.concrete_line", line=excerpt(line)))
            found[match["name"]] = match["fcu"]
        return found

    def read(self, raw: object, units: str) -> Any:
        try:
            return {name: fields.FCU.read(fcu, units) for name, fcu in self._lines(raw).items()}
        except InputError as error:
            raise InputError(self.name, error.problems[0][1]) from None

    def convert(self, raw: object, source: str, target: str) -> object:
        lines = self._lines(raw).items()
        return "\n".join(f"{name}: {fields.FCU.convert(fcu, source, target)}" for name, fcu in lines)


def stated_strength(name: str, strengths: Mapping[str, float]) -> float | None:
    """In MPa, from the file's table of concretes, or else from the name."""
    if name.casefold() in strengths:
        return strengths[name.casefold()]
    if both := _CYLINDER_AND_CUBE.fullmatch(name):
        return float(both[1])
    numbers = re.findall(r"\d+(?:\.\d+)?", name)
    for unit, (low, high) in _RANGES.items():
        if len(numbers) == 1 and low <= float(numbers[0]) <= high and (size := stress_size(unit)):
            return float(numbers[0]) * size
    return None


def may_be_overrated(names: Collection[str], strengths: Mapping[str, float], fcu: float) -> list[str]:
    """Of the concretes that share `fcu`. The strongest may be stated by its cylinder; no other is excused."""
    stated = {name: stated_strength(name, strengths) for name in names}
    strongest = max(filter(None, stated.values()), default=None)

    def is_doubted(strength: float | None) -> bool:
        if strength is None:
            return len(names) > 1
        cube = strength * CUBE_OVER_CYLINDER.value if strength == strongest else strength
        return cube < _ROUNDING * fcu

    return [name for name, strength in stated.items() if is_doubted(strength)]
