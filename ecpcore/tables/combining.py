"""Combinations as text: reading "1.4 Dead + 1.6 Live", and proposing the code's from the cases' names."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.inputs.reading import unknown_name
from ecpcore.rules.combinations import ultimate_combinations
from ecpcore.tables.load_cases import LoadCase, kind_of
from ecpcore.words import msg

MAX_COMBINATIONS = 500
_LARGEST_FACTOR = 10
_LONGEST_LINE = 2000
_DEEPEST = 5
_FACTOR = re.compile(r"(\d+(?:[.,]\d+)?|\.\d+)\s*(?:[*×·]|x(?=\s))?\s*")
_SIGNS = {"+/-": (1, -1), "+-": (1, -1), "±": (1, -1), "+": (1,), "-": (-1,)}
_NEXT_WORD = re.compile(r"[^-+±()]*")
Factors = dict[LoadCase, float]


@dataclass(frozen=True)
class Combination:
    name: str
    factors: Mapping[LoadCase, float]


def written(factors: Mapping[LoadCase, float]) -> str:
    terms = (f"{'-' if factor < 0 else '+'} {abs(factor):g} {case.name}" for case, factor in factors.items())
    return " ".join(terms).removeprefix("+ ")


class _Reader:
    """Reads one line from left to right. Each ± doubles the combinations that it stands for."""

    def __init__(self, text: str, cases: Sequence[LoadCase]) -> None:
        self.line = self.rest = text
        # The longest first, since names may hold signs and brackets: "EQ" and "EQ-X".
        self._cases = sorted((case for case in cases if case.name), key=lambda case: -len(case.name))

    def _skip(self, count: int) -> None:
        self.rest = self.rest[count:].lstrip()

    def unclear(self) -> InputError:
        return InputError("combinations", msg("table.combination_line", line=excerpt(self.line)))

    def _signs(self) -> tuple[int, ...] | None:
        for mark, signs in _SIGNS.items():
            if self.rest.startswith(mark):
                self._skip(len(mark))
                return signs
        return None

    def _case(self) -> LoadCase | None:
        for case in self._cases:
            start, after = self.rest[: len(case.name)], self.rest[len(case.name) :].lstrip()
            if start.casefold() == case.name.casefold() and after[:1] in ("", "+", "-", "±", ")"):
                self._skip(len(case.name))
                return case
        return None

    def _term(self, depth: int) -> list[Factors]:
        factor, case = 1.0, self._case()
        if not case and (number := _FACTOR.match(self.rest)):
            factor = float(number[1].replace(",", "."))
            self._skip(number.end())
            case = self._case()
        if case:
            return [{case: factor}]
        if self.rest.startswith("(") and depth < _DEEPEST:
            self._skip(1)
            inner = self.sum(depth + 1)
            if not self.rest.startswith(")"):
                raise self.unclear()
            self._skip(1)
            return [{case: factor * own for case, own in one.items()} for one in inner]
        word = _NEXT_WORD.match(self.rest)
        if not word or not word[0].strip():
            raise self.unclear()
        raise InputError("combinations", unknown_name(word[0].strip(), [case.name for case in self._cases]))

    def sum(self, depth: int = 0) -> list[Factors]:
        totals: list[Factors] = [{}]
        signs = self._signs() or (1,)
        while signs:
            terms = self._term(depth)
            totals = [
                total | {case: total.get(case, 0.0) + sign * factor for case, factor in term.items()}
                for total in totals
                for term in terms
                for sign in signs
            ]
            if len(totals) > MAX_COMBINATIONS:
                raise _too_many()
            signs = self._signs() or ()
        return totals


def _too_many() -> InputError:
    return InputError("combinations", msg("table.too_many_combinations", limit=MAX_COMBINATIONS))


def _read_line(line: str, cases: Sequence[LoadCase]) -> list[Combination]:
    named = re.fullmatch(r"([^:=]+)[:=](.+)", line)
    holds_such_a_name = any(re.search("[:=]", case.name) and case.name in line for case in cases)
    name, text = (named[1].strip(), named[2].strip()) if named and not holds_such_a_name else ("", line)
    reader = _Reader(text, cases)
    if len(line) > _LONGEST_LINE:
        raise reader.unclear()
    found = reader.sum()
    if reader.rest:
        raise reader.unclear()
    for case, factor in found[0].items():
        if case.nature == "mode":
            raise InputError("combinations", msg("table.not_a_load", name=excerpt(case.name)))
        if abs(factor) > _LARGEST_FACTOR:
            raise InputError(
                "combinations", msg("table.large_factor", line=excerpt(line), limit=_LARGEST_FACTOR)
            )
    if name and len(found) == 1:
        return [Combination(name[:60], found[0])]
    return [Combination(written(factors), factors) for factors in found]


def read_combinations(text: str, cases: Sequence[LoadCase]) -> list[Combination]:
    """One to a line, or between semicolons."""
    combinations: list[Combination] = []
    for line in filter(None, map(tidy, re.split(r"[\r\n;؛]", text))):
        combinations += _read_line(line, cases)
        if len(combinations) > MAX_COMBINATIONS:
            raise _too_many()
    by_name: dict[str, Combination] = {}
    for one in combinations:
        if by_name.setdefault(one.name, one) != one:
            raise InputError("combinations", msg("table.name_twice", name=excerpt(one.name)))
    return list(by_name.values())


def _kind(case: LoadCase) -> str | None:
    return {"spectrum": "seismic", "load": kind_of(case.name)}.get(case.nature)


def propose(cases: Sequence[LoadCase], occupancy: str) -> tuple[list[str], list[str]]:
    """The code's combinations as lines, and the load cases whose names do not tell their kind.

    All dead loads act together, and all live ones. Each wind or earthquake acts alone, either way.
    """
    kinds = {case: kind for case in cases if (kind := _kind(case))}
    unplaced = [case.name for case in cases if case.nature == "load" and case not in kinds]
    if "dead" not in kinds.values():
        return [], unplaced
    lines = []
    for rule in ultimate_combinations(set(kinds.values()), occupancy):
        factors = rule.factors
        gravity = written(
            {case: factors[kind] for case, kind in kinds.items() if kind in factors.keys() - {rule.lateral}}
        )
        if rule.lateral is None:
            lines.append(gravity)
            continue
        for case in (case for case, kind in kinds.items() if kind == rule.lateral):
            # A spectrum has no sign: it is always taken both ways.
            sign = "+" if case.nature == "spectrum" else "±"
            lines.append(f"{gravity} {sign} {factors[rule.lateral]:g} {case.name}")
    return lines, unplaced
