"""Common frames from a few dimensions."""

import math
from dataclasses import replace
from itertools import pairwise
from string import ascii_uppercase

from ecpcore.cases.frame.roof import fields as roof_fields
from ecpcore.cases.frame.roof.loads import worked_out_loads
from ecpcore.errors import InputError
from ecpcore.frames.model import Frame, Load, Member, MemberLoad, NodeLoad, Point
from ecpcore.inputs.fields import Choice, Field, Number, Values
from ecpcore.report.model import Report
from ecpcore.units import COUNT, FORCE, LINE_LOAD, SIZE, SPAN, Quantity
from ecpcore.words import msg

TEMPLATES = ("two-hinged", "three-hinged", "fixed", "pitched", "cantilevers", "link", "multi-bay", "exam")
UNIFORM_LOADS = {"w": "ultimate", "w_dead": "dead", "w_live": "live", "w_total": "total"}
_POINT = {"P": "ultimate", "P_dead": "dead", "P_live": "live", "P_total": "total"}
# The notes' frame rises 2 m in a span of 9 m, and the last 3 m of it are level.
_EXAM_RISE = 2 / 9
_EXAM_LEVEL = 1 / 3
_PITCH = 1 / 6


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
    _number("rise", SPAN, 0, 20, ("three-hinged", "pitched", "cantilevers", "link", "multi-bay", "exam")),
    _number("cantilever", SPAN, 0.8, 12, ("cantilevers", "exam"), default=2.5),
    _number("lean", SPAN, -15, 15, ("link", "exam"), default=1.5),
    _number("bays", COUNT, 2, 8, ("multi-bay",), default=2),
    Choice(
        name="feet",
        choices=("hinged", "fixed"),
        default="hinged",
        only_if=("template", ("pitched", "cantilevers", "multi-bay")),
    ),
    *(_number(name, LINE_LOAD, 0, 2000) for name in ("w_dead", "w_live", "w_total", "w")),
    _number("w_cantilever", LINE_LOAD, 0, 2000, ("exam",)),
    *(_number(name, FORCE, 0, 20_000, ("exam",)) for name in ("P_tip", "P_eaves")),
    _number("W", FORCE, -5000, 5000),
    *(_number(name, FORCE, 0, 20_000, advanced=True) for name in _POINT),
    _number(
        "points", COUNT, 1, 20, tuple(kind for kind in TEMPLATES if kind != "exam"), default=1, advanced=True
    ),
    _number("H", FORCE, -5000, 5000, advanced=True),
    *(_number(name, SIZE, 200, 5000, advanced=True) for name in ("t_girder", "t_column")),
    *roof_fields.FIELDS,
)


def _roof(values: Values) -> tuple[list[Point], list[int]]:
    """The girder's corners from left to right, and which of them stand on columns."""
    kind, span, height = values["template"], values["span"], values["height"]
    rise = values.get("rise", span * _PITCH if kind == "pitched" else 0.0)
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


def _by_bay(loads: list[Load], girders: list[Member], heads: list[int]) -> list[Load]:
    """The live load of a bay's two slopes comes and goes together."""
    bays = {
        girder.name: girders[left].start + girders[right - 1].end
        for left, right in pairwise(heads)
        if right - left > 1
        for girder in girders[left:right]
    }
    return [load._replace(group=bays.get(load[0], "")) if load.case == "live" else load for load in loads]


def _exam(values: Values) -> Frame:
    """A leaning link with a cantilever, a cranked girder, and a leaning column. Loads act per length."""
    span, height, lean = values["span"], values["height"], values["lean"]
    if span + 2 * lean < 1000:
        raise InputError("lean", msg("frame.error.lean"))
    top = height + values.get("rise", span * _EXAM_RISE)
    nodes = {"A": (-lean, 0.0), "B": (0.0, height), "C": (span * (1 - _EXAM_LEVEL), top), "D": (span, top)}
    nodes |= {"E": (span + lean, 0.0), "T": (-values["cantilever"], height)}
    girders = [Member(a + b, a, b, t=values.get("t_girder"), role="girder") for a, b in ("TB", "BC", "CD")]
    link = Member("AB", "A", "B", hinges=(True, True), role="column")
    column = Member("ED", "E", "D", t=values.get("t_column"), role="column")
    loaded = girders[1:] if "w_cantilever" in values else girders
    loads: list[Load] = []
    for name, case in UNIFORM_LOADS.items():
        loads += [MemberLoad(girder.name, values[name], case=case) for girder in loaded if values.get(name)]
    if values.get("w_cantilever"):
        loads.append(MemberLoad("TB", values["w_cantilever"], case="total"))
    points = [("T", "P_tip", "total"), ("B", "P_eaves", "total")]
    points += [(node, name, case) for node in "CD" for name, case in _POINT.items()]
    loads += [
        NodeLoad(node, (0.0, -values[name], 0.0), case) for node, name, case in points if values.get(name)
    ]
    return Frame(nodes, [link, *girders, column], {"A": "hinged", "E": "hinged"}, loads)


def _portal(values: Values) -> Frame:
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
    loads = _by_bay(_girder_loads(values, nodes, girders), girders, heads)
    supports = dict.fromkeys(feet, "fixed" if kind == "fixed" else values.get("feet", "hinged"))
    return Frame(dict(sorted(nodes.items())), [columns[0], *girders, *columns[1:]], supports, loads)


def build(values: Values, report: Report | None = None) -> Frame:
    """The steps of any loads that are worked out go on the `report`."""
    frame = _exam(values) if values["template"] == "exam" else _portal(values)
    eaves = frame.members[0].end
    sideways = [(values.get("H"), "live"), (values.get("W"), "wind")]
    loads = [*frame.loads, *(NodeLoad(eaves, (force, 0.0, 0.0), case) for force, case in sideways if force)]
    loads += worked_out_loads(frame, values, report or Report())
    self_weight = values["self_weight"] == "yes"
    if not loads and not self_weight:
        raise InputError("w_dead", msg("frame.error.no_loads"))
    return replace(frame, loads=loads, self_weight=self_weight)
