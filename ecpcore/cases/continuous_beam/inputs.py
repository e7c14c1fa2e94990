"""A continuous beam's spans and loads, made into a frame on one line."""

import re
from dataclasses import dataclass
from itertools import accumulate, pairwise
from string import ascii_uppercase
from typing import Any

from ecpcore.cases.frame import reading
from ecpcore.cases.frame.templates import UNIFORM_LOADS
from ecpcore.errors import InputError
from ecpcore.frames.checking import checked, row_error
from ecpcore.frames.model import Frame, Load, Member, MemberLoad
from ecpcore.inputs.fields import Nested, Number, Values
from ecpcore.inputs.numbers import is_blank, tidy
from ecpcore.units import COUNT, SPAN, Amount
from ecpcore.words import msg

MAX_SPANS = 20
MAX_LOADS = 200
_SPAN = Number(name="spans", quantity=SPAN, low=1, high=30)
_SPAN_NUMBER = Number(name="span", quantity=COUNT, low=0, high=MAX_SPANS + 1)
_SAMPLE = '[{"span":2,"w":45},{"span":1,"P":50,"at":2}]'
_KEYS = {
    "P": ("span", "P", "at", "case", "group"),
    "w": ("span", "w", "w_end", "start", "end", "case", "group"),
}


@dataclass(frozen=True, kw_only=True)
class _Spans(Nested):
    """A list, or text such as "6 6 4.5". A comma is a decimal point if something else parts the spans."""

    def _data(self, raw: object) -> Any:
        if not isinstance(raw, str) or raw.lstrip().startswith("["):
            return super()._data(raw)
        if len(raw) > 40 * MAX_SPANS:
            raise InputError(self.name, msg("error.too_long", limit=40 * MAX_SPANS))
        parts = re.split(r"\s*[;+]\s*|\s*,\s+|\s+,?", tidy(raw).strip(",;+ "))
        return parts if len(parts) > 1 else parts[0].split(",")

    def shown(self, value: list[float]) -> str:
        return " + ".join(Amount(span, SPAN).number("si") for span in value) + "\u00a0m"


def _spans(data: object, units: str) -> list[float]:
    spans = data if isinstance(data, list | tuple) else [data]
    if not 0 < len(spans) <= MAX_SPANS:
        raise InputError("spans", msg("beam.error.spans", limit=MAX_SPANS))
    return [_SPAN.read(span, units) for span in spans]


def _span_load(cells: reading.Cells, data: object) -> Load:
    """As a frame's load, on the member that the span's number names."""
    row = reading.known_keys(data, {key: None for keys in _KEYS.values() for key in keys})
    given = {key: raw for key, raw in row.items() if not is_blank(raw)}
    kind = next((key for key in _KEYS if key in given), None)
    if kind is None:
        raise InputError("", msg("beam.error.load_kind"))
    if stray := next((key for key in given if key not in _KEYS[kind]), None):
        raise InputError(stray, msg("frame.error.load_key", keys=", ".join(_KEYS[kind])))
    span = _SPAN_NUMBER.read(given.pop("span", ""), cells.units)
    return reading.read_load(cells, {"member": int(span), **given})


SPANS = _Spans(name="spans", parse=_spans, sample="6 6 6 6", required=True)
LOADS = Nested(
    name="loads",
    parse=lambda data, units: reading.listed_rows("loads", data, units, MAX_LOADS, _SAMPLE, _span_load),
    rescale=reading.rescale_rows,
    sample=_SAMPLE,
)


def build(values: Values) -> Frame:
    """Supports are A, B, C, …; a tip is named after its support. Overhangs are spans 0 and n + 1."""
    if "w" in values and values.keys() & {"w_dead", "w_live"}:
        raise InputError("w", msg("beam.error.both"))
    if not values.keys() & {*UNIFORM_LOADS, "loads"}:
        raise InputError("w", msg("beam.error.no_load"))
    left, right = values.get("overhang_left", 0.0), values.get("overhang_right", 0.0)
    places = dict(zip(ascii_uppercase, accumulate(values["spans"], initial=0.0), strict=False))
    supports = {name: "roller" if x else "hinged" for name, x in places.items()}
    last = list(places)[-1]
    places = ({"A′": -left} if left else {}) | places
    places |= {f"{last}′": places[last] + right} if right else {}
    members = [Member(a + b, a, b, values["b"], values.get("t")) for a, b in pairwise(places)]
    numbered = {str(number): member.name for number, member in enumerate(members, 0 if left else 1)}
    loads: list[Load] = []
    for row, load in enumerate(values.get("loads", []), 1):
        if load.member not in numbered:
            raise row_error("loads", row, msg("beam.error.no_span", spans=", ".join(numbered)))
        loads.append(load._replace(member=numbered[load.member]))
    loads += [
        MemberLoad(member.name, values[name], case=case)
        for name, case in UNIFORM_LOADS.items()
        if values.get(name)
        for member in members
    ]
    if not loads and values["self_weight"] == "no":
        raise InputError("w", msg("frame.error.no_loads"))
    nodes = {name: (x, 0.0) for name, x in places.items()}
    return checked(Frame(nodes, members, supports, loads, values["self_weight"] == "yes"))
