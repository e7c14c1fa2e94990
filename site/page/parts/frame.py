"""The frame's tables, its live sketch, and the way from a template to tables."""

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Any

from ecpcore.cases.frame import reading, templates
from ecpcore.cases.frame.case import FIELDS
from ecpcore.cases.frame.roof import fields as roof
from ecpcore.cases.frame.roof.loads import leaves_out_own_weight
from ecpcore.cases.frame.writing import as_tables
from ecpcore.errors import InputError
from ecpcore.frames.checking import checked
from ecpcore.frames.model import LOAD_CASES, RESTRAINTS, Frame, Load
from ecpcore.inputs.reading import read_inputs
from ecpcore.report.model import Progress, Report
from ecpcore.units import FORCE, LINE_LOAD, MOMENT, SIZE, SPAN
from ecpcore.words import Voice
from page import sketches
from page.form import control
from page.frame_sketch import readable_values, sketch
from page.html import Markup, join, tag, words
from page.parts import Inputs, Part
from page.row_editor import Cell, editor

# Longer tables are left to the figure of the loads.
_LONGEST_SKETCHED = 12_000
_TABLES = {field.name: field for field in reading.TABLES}
OF_TEMPLATE = [
    field
    for field in FIELDS
    if field.name in ("template", "self_weight", "ts", "spacing") or field in templates.FIELDS
]
_ON_MEMBER = ("w", "P")
_CELLS = {
    "nodes": ("pairs", [Cell("name", 2), Cell("x", 5, SPAN, True), Cell("y", 5, SPAN, True)]),
    "members": (
        "rows",
        [
            Cell("name", 2),
            *(Cell(end, 2, names_from="nodes") for end in ("from", "to")),
            *(Cell(size, 3, SIZE) for size in ("b", "t")),
            Cell("release", 6, options=("", "start", "end", "both")),
            Cell("role", 6, options=("", "girder", "column", "tie", "corbel")),
            Cell("slab", 6, options=("", "yes", "no")),
        ],
    ),
    "supports": (
        "values",
        [Cell("name", 5, names_from="nodes"), Cell("support", 7, options=tuple(RESTRAINTS))],
    ),
    "loads": (
        "list",
        [
            Cell("kind", 6, options=(*_ON_MEMBER, "node")),
            Cell("member", 6, kinds=_ON_MEMBER, names_from="members"),
            Cell("node", 6, kinds=("node",), names_from="nodes"),
            *(Cell(name, 6, LINE_LOAD, True, kinds=("w",)) for name in ("w", "w_end")),
            Cell("P", 6, FORCE, True, kinds=("P",)),
            Cell("at", 6, SPAN, kinds=("P",)),
            *(Cell(end, 3, SPAN, kinds=("w",)) for end in ("start", "end")),
            *(Cell(name, 6, FORCE, True, kinds=("node",)) for name in ("Fx", "Fy")),
            Cell("M", 6, MOMENT, True, kinds=("node",)),
            Cell("per", 6, options=("", "plan", "normal"), kinds=_ON_MEMBER),
            Cell("case", 6, options=("", *LOAD_CASES[1:])),
            Cell("group", 6),
        ],
    ),
}


def _readable_rows(name: str, inputs: Inputs, units: str) -> Iterator[Any]:
    """Each row that can be read on its own, as a table of one row."""
    with suppress(ValueError, RecursionError):
        data = json.loads(inputs.get(name, ""))
        rows = [dict([pair]) for pair in data.items()] if isinstance(data, dict) else []
        for row in [[row] for row in data] if isinstance(data, list) else rows:
            with suppress(InputError):
                yield _TABLES[name].read(row, units)


def _from_tables(inputs: Inputs, units: str) -> Frame:
    """As much of the frame as makes sense so far."""
    nodes, members, supports = (
        {key: value for row in _readable_rows(name, inputs, units) for key, value in row.items()}
        for name in ("nodes", "members", "supports")
    )
    frame = Frame(nodes, [], {node: kind for node, kind in supports.items() if node in nodes}, [], True)
    joined = [member for member in members.values() if member.start in nodes and member.end in nodes]
    frame.members.extend(member for member in joined if frame.length(member) >= 1)
    used = {node: nodes[node] for member in frame.members for node in (member.start, member.end)}
    loads: list[Load] = []
    for row in _readable_rows("loads", inputs, units):
        with suppress(InputError):
            loads += checked(Frame(used, frame.members, {}, row)).loads
    return replace(frame, loads=loads)


def _live(inputs: Inputs, voice: Voice) -> Markup:
    values = readable_values(OF_TEMPLATE, inputs, voice)
    if values["template"] == "custom":
        if sum(len(inputs.get(name, "")) for name in _TABLES) <= _LONGEST_SKETCHED:
            frame = _from_tables(inputs, voice.units)
            if frame.members:
                return sketch(frame, voice)
    elif "span" in values and "height" in values:
        with suppress(InputError):
            return sketch(checked(templates.build({**values, "self_weight": "yes"})), voice)
    return sketches.for_form("frame", voice)


def _tables(inputs: Mapping[str, str], voice: Voice, progress: Progress | None = None) -> dict[str, str]:
    values = read_inputs(OF_TEMPLATE, inputs, Report(voice=voice))
    tables = {
        name: json.dumps(table, separators=(",", ":"))
        for name, table in as_tables(templates.build(values), voice.units).items()
    }
    return {"template": "custom", "from_roof": "yes" if leaves_out_own_weight(values) else "no", **tables}


def _template_control(voice: Voice) -> Markup:
    to_tables = tag(
        "button",
        words(voice, "rows.to_tables"),
        type="button",
        id="to-tables",
        class_="link",
        data_if=f"template={'|'.join(templates.TEMPLATES)}",
        data_fields=" ".join(field.name for field in OF_TEMPLATE),
    )
    return join(control(OF_TEMPLATE[0], voice), to_tables)


PART = Part(
    controls={
        "template": _template_control,
        **{name: partial(editor, _TABLES[name], *layout) for name, layout in _CELLS.items()},
    },
    folds={"roof.fold": tuple(field.name for field in roof.FIELDS)},
    live=_live,
    actions={"tables": _tables},
)
