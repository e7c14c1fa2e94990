"""Common frames from a few dimensions."""

import math
from itertools import pairwise
from string import ascii_uppercase

from ecpcore.errors import InputError
from ecpcore.frames.model import Frame, Load, Member, MemberLoad, NodeLoad, Point
from ecpcore.inputs.fields import Choice, Field, Number, Values
from ecpcore.units import COUNT, FORCE, LINE_LOAD, SIZE, SPAN, Quantity
from ecpcore.words import msg

TEMPLATES = ("two-hinged", "three-hinged", "fixed", "pitched", "cantilevers", "link", "multi-bay")
UNIFORM_LOADS = {"w": "ultimate", "w_dead": "dead", "w_live": "live"}
_POINT = {"P": "ultimate", "P_dead": "dead", "P_live": "live"}


def _number(
    name: str,
    quantity: Quantity,
    low: float,
    high: float,
    templates: tuple[str, ...] = TEMPLATES,
    default: float | None = None,
    required: bool = False,
    advanced: bool = False,
) -> Number:
    return Number(
        name=name,
        quantity=quantity,
        low=low,
        high=high,
        default=default,
        required=required,
        advanced=advanced,
        only_if=("template", templates),
    )


FIELDS: tuple[Field, ...] = (
    _number("span", SPAN, 2, 60, required=True),
    _number("height", SPAN, 1.5, 30, required=True),
    _number("rise", SPAN, 0, 20, ("three-hinged", "pitched", "cantilevers", "link", "multi-bay")),
    _number("cantilever", SPAN, 0.8, 12, ("cantilevers",), default=2.5),
    _number("lean", SPAN, -15, 15, ("link",), default=1.5),
    _number("bays", COUNT, 2, 8, ("multi-bay",), default=2),
    Choice(
        name="feet",
        choices=("hinged", "fixed"),
        default="hinged",
        only_if=("template", ("pitched", "cantilevers", "multi-bay")),
    ),
    *(_number(name, LINE_LOAD, 0, 2000) for name in ("w_dead", "w_live", "w")),
    *(_number(name, FORCE, 0, 20_000, advanced=True) for name in _POINT),
    _number("points", COUNT, 1, 20, default=1, advanced=True),
    _number("H", FORCE, -5000, 5000, advanced=True),
    *(_number(name, SIZE, 200, 5000, advanced=True) for name in ("t_girder", "t_column")),
)


def _roof(values: Values) -> tuple[list[Point], list[int]]:
    """The girder's corners from left to right, and which of them stand on columns."""
    kind, span, height = values["template"], values["span"], values["height"]
    rise = values.get("rise", span / 6 if kind == "pitched" else 0.0)
    if kind == "link":
        return [(0, height), (span, height + rise)], [0, 1]
    roof, heads = [(0.0, height)], [0]
    for bay in range(int(values.get("bays", 1))):
        if rise or kind == "three-hinged":
            roof.append(((bay + 0.5) * span, height + rise))
        roof.append(((bay + 1) * span, height))
        heads.append(len(roof) - 1)
    if kind == "cantilevers":
        reach = values["cantilever"]
        return [(-reach, height), *roof, (span + reach, height)], [at + 1 for at in heads]
    return roof, heads


def _girder_loads(values: Values, nodes: dict[str, Point], girders: list[Member]) -> list[Load]:
    """Uniform loads per plan, and point loads evenly spaced in each bay and at the cantilevers' tips."""
    loads: list[Load] = [
        MemberLoad(girder.name, values[name], per="plan", case=case)
        for name, case in UNIFORM_LOADS.items()
        if values.get(name)
        for girder in girders
    ]
    span, count = values["span"], int(values["points"])
    places = [
        (bay + step / (count + 1)) * span
        for bay in range(int(values.get("bays", 1)))
        for step in range(1, count + 1)
    ]
    if "cantilever" in values:
        places += [-values["cantilever"], span + values["cantilever"]]
    for x in places:
        girder = next(girder for girder in girders if x <= nodes[girder.end][0] + 1e-6)
        start, end = nodes[girder.start], nodes[girder.end]
        at = math.dist(start, end) * (x - start[0]) / (end[0] - start[0])
        loads += [
            MemberLoad(girder.name, values[name], True, at, case=case)
            for name, case in _POINT.items()
            if values.get(name)
        ]
    return loads


def build(values: Values) -> tuple[Frame, dict[str, str]]:
    """The frame, and for each girder member the bay whose live load it shares."""
    kind = values["template"]
    roof, heads = _roof(values)
    letters = iter(ascii_uppercase)
    feet = [next(letters)]
    tops = [next(letters) for _ in roof]
    feet += [next(letters) for _ in heads[1:]]
    nodes = dict(zip(tops, roof, strict=True))
    nodes |= {foot: (roof[head][0], 0.0) for foot, head in zip(feet, heads, strict=True)}
    columns = [
        Member(foot + tops[head], foot, tops[head], t=values.get("t_column"), role="column")
        for foot, head in zip(feet, heads, strict=True)
    ]
    girders = [Member(a + b, a, b, t=values.get("t_girder"), role="girder") for a, b in pairwise(tops)]
    if kind == "three-hinged":
        girders[0] = girders[0]._replace(hinges=(False, True))
    if kind == "link":
        nodes[feet[1]] = (values["span"] + values["lean"], 0.0)
        columns[1] = columns[1]._replace(t=None, hinges=(True, True))
        if nodes[feet[1]][0] < 1000:
            raise InputError("lean", msg("frame.error.lean"))
    loads = _girder_loads(values, nodes, girders)
    if values.get("H"):
        loads.append(NodeLoad(tops[heads[0]], (values["H"], 0.0, 0.0), "live"))
    self_weight = values["self_weight"] == "yes"
    if not loads and not self_weight:
        raise InputError("w_dead", msg("frame.error.no_loads"))
    supports = dict.fromkeys(feet, "fixed" if kind == "fixed" else values.get("feet", "hinged"))
    bays = {girder.name: str(sum(head <= at for head in heads)) for at, girder in enumerate(girders)}
    members = [columns[0], *girders, *columns[1:]]
    return Frame(dict(sorted(nodes.items())), members, supports, loads, self_weight), bays
