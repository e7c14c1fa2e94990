"""Reads the tables of nodes, members, supports and loads. Every error names its table and its row."""

import json
from collections import Counter
from collections.abc import Callable, Collection, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from typing import Any, TypeVar

from ecpcore.errors import InputError
from ecpcore.frames.checking import row_error
from ecpcore.frames.model import (
    LOAD_CASES,
    MAX_LOADS,
    MAX_MEMBERS,
    RESTRAINTS,
    Load,
    Member,
    MemberLoad,
    NodeLoad,
    Point,
)
from ecpcore.inputs.fields import YES_NO, Choice, Nested, Number
from ecpcore.inputs.numbers import excerpt, is_blank, tidy
from ecpcore.inputs.reading import unknown_name
from ecpcore.rules.combinations import LATERAL_KINDS
from ecpcore.units import FORCE, LINE_LOAD, MOMENT, SIZE, SPAN
from ecpcore.words import msg

MAX_NAME = 40

_NUMBERS = {
    number.name: number
    for number in (
        *(Number(name=name, quantity=SPAN, low=-10_000, high=10_000) for name in ("x", "y")),
        *(Number(name=name, quantity=SPAN, low=-30_000, high=30_000) for name in ("at", "start", "end")),
        *(Number(name=name, quantity=FORCE, low=-1e6, high=1e6) for name in ("P", "Fx", "Fy")),
        Number(name="M", quantity=MOMENT, low=-1e6, high=1e6),
        *(Number(name=name, quantity=LINE_LOAD, low=-1e5, high=1e5) for name in ("w", "w_end")),
        Number(name="slab", quantity=SIZE, low=40, high=600),
        Number(name="b", quantity=SIZE, low=100, high=5000),
        Number(name="t", quantity=SIZE, low=100, high=10_000),
    )
}
_CHOICES = {
    choice.name: choice
    for choice in (
        Choice(name="release", choices=("none", "start", "end", "both")),
        Choice(name="role", choices=("girder", "column", "tie", "corbel")),
        Choice(name="per", choices=("length", "plan", "normal")),
        Choice(name="case", choices=LOAD_CASES),
        Choice(name="support", choices=tuple(RESTRAINTS)),
    )
}
_HAS_SLAB = Choice(name="slab", choices=YES_NO)
_GROUPED_CASES = ("live", *LATERAL_KINDS)
_MEMBER_KEYS = ("from", "to", "b", "t", "release", "role", "slab")
_LOAD_KEYS = {
    "node": ("node", "Fx", "Fy", "M", "case", "group"),
    "P": ("member", "P", "at", "per", "case", "group"),
    "w": ("member", "w", "w_end", "start", "end", "per", "case", "group"),
}
Default = TypeVar("Default")


class Cells:
    """Reads the cells of one table. Large frames repeat their values, so each is checked once."""

    def __init__(self, table: str, units: str) -> None:
        self.table, self.units = table, units
        self.row: object = ""
        self._seen: dict[tuple[str, type, object], Any] = {}

    @contextmanager
    def naming_the_row(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            place = f"{excerpt(self.row)}, {error.field}" if error.field else excerpt(self.row)
            raise row_error(self.table, place, error.problems[0][1]) from None

    def value(self, key: str, raw: object) -> Any:
        field = _NUMBERS.get(key) or _CHOICES[key]
        if not isinstance(raw, str | int | float):
            return field.read(raw, self.units)
        entry = (key, type(raw), raw)
        if entry not in self._seen:
            self._seen[entry] = field.read(raw, self.units)
        return self._seen[entry]

    def optional(self, row: Mapping[str, object], key: str, default: Default) -> Any | Default:
        raw = row.get(key)
        return default if is_blank(raw) else self.value(key, raw)

    def required(self, row: Mapping[str, object], key: str) -> Any:
        if is_blank(row.get(key)):
            raise InputError(key, msg("error.required"))
        return self.value(key, row[key])


def _name(key: str, raw: object) -> str:
    is_name = isinstance(raw, str) or (type(raw) is int and abs(raw) < 10**9)
    name = tidy(str(raw)) if is_name else ""
    if not 0 < len(name) <= MAX_NAME or not name.isprintable():
        raise InputError(key, msg("frame.error.name", limit=MAX_NAME))
    return name


def known_keys(row: object, keys: Collection[str]) -> Mapping[str, object]:
    if not isinstance(row, Mapping):
        raise InputError("", msg("error.not_mapping"))
    for key in row:
        if key not in keys:
            raise InputError("", unknown_name(key, keys))
    return row


def _named_rows(table: str, data: object, units: str, limit: int, read: Callable[..., Any]) -> dict[str, Any]:
    if not isinstance(data, Mapping) or not data:
        raise InputError(table, msg("frame.error.table", sample=_SAMPLES[table]))
    if len(data) > limit:
        raise InputError(table, msg("frame.error.too_many", count=len(data), limit=limit))
    cells, rows = Cells(table, units), {}
    with cells.naming_the_row():
        for key, row in data.items():
            cells.row = key
            name = _name("", key)
            if name in rows:
                raise InputError("", msg("error.twice"))
            rows[name] = read(cells, name, row)
    return rows


def _node(cells: Cells, name: str, row: object) -> Point:
    if not isinstance(row, list | tuple) or len(row) != 2:
        raise InputError("", msg("frame.error.point"))
    return cells.value("x", row[0]), cells.value("y", row[1])


def _slab(cells: Cells, raw: object) -> float | str:
    """Yes, no, or its own thickness."""
    if is_blank(raw):
        return ""
    with suppress(InputError):
        return _HAS_SLAB.read(raw, cells.units)
    return float(cells.value("slab", raw))


def _member(cells: Cells, name: str, data: object) -> Member:
    row = known_keys(data, _MEMBER_KEYS)
    release = cells.optional(row, "release", "none")
    return Member(
        name,
        _name("from", row.get("from")),
        _name("to", row.get("to")),
        cells.optional(row, "b", None),
        cells.optional(row, "t", None),
        (release in ("start", "both"), release in ("end", "both")),
        cells.optional(row, "role", ""),
        _slab(cells, row.get("slab")),
    )


def read_load(cells: Cells, data: object) -> Load:
    row = known_keys(data, {key: None for keys in _LOAD_KEYS.values() for key in keys})
    given = [key for key, raw in row.items() if not is_blank(raw)]
    kind = next((key for key in _LOAD_KEYS if key in given), None)
    if kind is None or (kind == "node" and not {"Fx", "Fy", "M"}.intersection(given)):
        raise InputError("", msg("frame.error.load_kind"))
    for key in given:
        if key not in _LOAD_KEYS[kind]:
            raise InputError(key, msg("frame.error.load_key", keys=", ".join(_LOAD_KEYS[kind])))
    case = cells.optional(row, "case", "ultimate")
    group = _name("group", row["group"]) if "group" in given else ""
    if group and case not in _GROUPED_CASES:
        raise InputError("group", msg("frame.error.group"))
    if kind == "node":
        fx, fy, moment = (cells.optional(row, key, 0.0) for key in ("Fx", "Fy", "M"))
        return NodeLoad(_name("node", row["node"]), (fx, fy, moment), case, group)
    return MemberLoad(
        _name("member", row.get("member")),
        cells.required(row, kind),
        kind == "P",
        cells.required(row, "at") if kind == "P" else cells.optional(row, "start", 0.0),
        cells.optional(row, "end", None),
        cells.optional(row, "per", "length"),
        case,
        group,
        cells.optional(row, "w_end", None),
    )


def listed_rows(
    table: str, data: object, units: str, limit: int, sample: str, read: Callable[[Cells, object], Any]
) -> list[Any]:
    if not isinstance(data, list | tuple):
        raise InputError(table, msg("frame.error.table", sample=sample))
    if len(data) > limit:
        raise InputError(table, msg("frame.error.too_many", count=len(data), limit=limit))
    cells, rows = Cells(table, units), []
    with cells.naming_the_row():
        for cells.row, row in enumerate(data, 1):
            rows.append(read(cells, row))
    return rows


def rescale_rows(data: Any, source: str, target: str) -> Any:
    """A table in the other unit system. A cell that cannot be read stays as it was typed."""

    def cell(key: str, raw: object) -> object:
        if key == "slab" and raw in (0, 1, "0", "1"):
            return raw
        try:
            converted = _NUMBERS[key].convert(raw, source, target) if key in _NUMBERS else raw
        except InputError:
            return raw
        return raw if converted is raw else float(str(converted))

    def row(cells: object) -> object:
        return {key: cell(key, raw) for key, raw in cells.items()} if isinstance(cells, Mapping) else cells

    if isinstance(data, Mapping):
        return {name: row(cells) for name, cells in data.items()}
    return [row(cells) for cells in data] if isinstance(data, list | tuple) else data


_SAMPLES = {
    "nodes": '{"A": [0, 0], "B": [6, 0]}',
    "members": '{"AB": {"from": "A", "to": "B", "b": 350}}',
    "supports": '{"A": "hinged", "B": "roller"}',
    "loads": '[{"member": "AB", "w": 40}]',
}
_PARSERS: dict[str, Callable[[Any, str], Any]] = {
    "nodes": lambda data, units: _named_rows("nodes", data, units, 2 * MAX_MEMBERS, _node),
    "members": lambda data, units: _named_rows("members", data, units, MAX_MEMBERS, _member),
    "supports": lambda data, units: _named_rows(
        "supports", data, units, 2 * MAX_MEMBERS, lambda cells, _, kind: cells.value("support", kind)
    ),
    "loads": lambda data, units: listed_rows("loads", data, units, MAX_LOADS, _SAMPLES["loads"], read_load),
}


@dataclass(frozen=True, kw_only=True)
class _Table(Nested):
    def _data(self, raw: object) -> Any:
        """JSON keeps only the last of two rows with one name, which would drop a member unseen."""
        data = super()._data(raw)
        if isinstance(raw, str):
            json.loads(raw, object_pairs_hook=self._refuse_twins)
        return data

    def _refuse_twins(self, pairs: list[tuple[str, object]]) -> None:
        for name, count in Counter(name for name, _ in pairs).items():
            if count > 1:
                raise row_error(self.name, excerpt(name), msg("error.twice"))


TABLES = tuple(
    _Table(
        name=name,
        parse=parse,
        rescale=rescale_rows if name in ("members", "loads") else None,
        sample=_SAMPLES[name],
        required=name != "loads",
        only_if=("template", ("custom",)),
    )
    for name, parse in _PARSERS.items()
)
