"""A frame as the tables that a user would type, so that a template can be changed further."""

from ecpcore.frames.model import Frame, Load, Member, NodeLoad
from ecpcore.inputs.numbers import typed
from ecpcore.units import FORCE, LINE_LOAD, MOMENT, SIZE, SPAN, Quantity

_RELEASES = {(True, False): "start", (False, True): "end", (True, True): "both"}


def _number(value: float, quantity: Quantity, units: str) -> float:
    number = float(typed(round(quantity.to_user(value, units), 4)))
    return int(number) if number.is_integer() else number


def _member(member: Member, units: str) -> dict[str, object]:
    sizes = {name: _number(size, SIZE, units) for name, size in (("b", member.b), ("t", member.t)) if size}
    row = {
        "from": member.start,
        "to": member.end,
        "release": _RELEASES.get(member.hinges),
        "role": member.role,
    }
    return {key: value for key, value in {**row, **sizes}.items() if value}


def _load(load: Load, units: str) -> dict[str, object]:
    row: dict[str, object]
    if isinstance(load, NodeLoad):
        parts = zip(("Fx", "Fy", "M"), load.forces, (FORCE, FORCE, MOMENT), strict=True)
        row = {"node": load.node, **{key: _number(value, kind, units) for key, value, kind in parts if value}}
    elif load.is_point:
        row = {
            "member": load.member,
            "P": _number(load.value, FORCE, units),
            "at": _number(load.start, SPAN, units),
        }
    else:
        row = {"member": load.member, "w": _number(load.value, LINE_LOAD, units), "per": load.per}
    return row | {"case": load.case} | ({"group": load.group} if load.group else {})


def as_tables(frame: Frame, units: str) -> dict[str, object]:
    """For a template, whose uniform loads cover whole members."""
    return {
        "nodes": {name: [_number(x, SPAN, units) for x in point] for name, point in frame.nodes.items()},
        "members": {member.name: _member(member, units) for member in frame.members},
        "supports": frame.supports,
        "loads": [_load(load, units) for load in frame.loads],
    }
