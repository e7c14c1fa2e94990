"""More load cases on a footing, each already combined: wind, earthquake, or live load on some spans."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from ecpcore.cases import fields
from ecpcore.errors import InputError
from ecpcore.inputs.fields import Nested, Text
from ecpcore.inputs.limits import MAX_FORCE
from ecpcore.inputs.numbers import is_blank
from ecpcore.sections.footing_link import MAX_CASES, ULTIMATE_KEYS, WORKING_KEYS
from ecpcore.words import Message, msg

_NAME = "other_cases"
_SAMPLE = '[{"name":"D+W","P":300,"M":90,"H":20},{"Pu":270,"Mu":120}]'
_LABEL = Text(name="name", max_length=200)
_CELLS = {
    cell.name: cell
    for force, moment, *thrusts in (WORKING_KEYS, ULTIMATE_KEYS)
    for cell in (
        fields.force(force, 0.001),
        fields.moment(moment),
        *(fields.force(thrust, -MAX_FORCE) for thrust in thrusts),
    )
}


class OtherCase(NamedTuple):
    """`despite_tie` is the thrust that a tie leaves: all of it, unless the case says less."""

    name: str
    is_ultimate: bool
    force: float
    moment: float
    thrust: float
    despite_tie: float


def _rows(data: object) -> list[dict[str, Any]]:
    if not isinstance(data, list | tuple) or not all(isinstance(row, Mapping) for row in data):
        raise InputError(_NAME, msg("error.json", sample=_SAMPLE))
    if len(data) > MAX_CASES:
        raise InputError(_NAME, msg("footing.too_many_cases", limit=MAX_CASES))
    return [{key: raw for key, raw in row.items() if not is_blank(raw)} for row in data]


def _read_row(number: int, row: dict[str, Any], units: str) -> OtherCase:
    keys = ULTIMATE_KEYS if "Pu" in row else WORKING_KEYS
    if keys[0] not in row or row.keys() - {"name", *keys}:
        raise InputError(_NAME, msg("footing.case_keys", row=number))
    try:
        name = _LABEL.read(row.get("name", number), units)
        force, moment, thrust, left = (_CELLS[key].read(row.get(key, 0), units) for key in keys)
    except InputError as error:
        key, problem = error.problems[0]
        raise InputError(_NAME, msg("footing.case_cell", row=number, name=key, problem=problem)) from None
    return OtherCase(name, keys == ULTIMATE_KEYS, force, moment, thrust, left if keys[-1] in row else thrust)


def _read(data: object, units: str) -> list[OtherCase]:
    return [_read_row(number, row, units) for number, row in enumerate(_rows(data), 1)]


def _rescale(data: object, source: str, target: str) -> list[dict[str, object]]:
    return [
        {key: _CELLS[key].convert(raw, source, target) if key in _CELLS else raw for key, raw in row.items()}
        for row in _rows(data)
    ]


@dataclass(frozen=True, kw_only=True)
class _Cases(Nested):
    def shown(self, value: list[OtherCase]) -> Message:
        return msg("footing.case_count", count=len(value))


OTHER_CASES = _Cases(name=_NAME, parse=_read, rescale=_rescale, sample=_SAMPLE, advanced=True)
