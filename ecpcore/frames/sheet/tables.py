"""Tables on the sheet, and the frame as it was given, so that a printed sheet stands alone."""

from collections.abc import Sequence

from ecpcore.frames.model import Frame, Load, NodeLoad
from ecpcore.report.items import Cell, Table
from ecpcore.report.model import Report
from ecpcore.units import FORCE, LINE_LOAD, MOMENT, SPAN, Amount
from ecpcore.words import msg

MAX_ROWS = 120


def add_table(report: Report, name: str, columns: str, rows: Sequence[Sequence[Cell]]) -> None:
    """Its words are `frame.table.<name>` and `frame.col.<column>`; a column in backticks is a symbol."""
    header = [key.strip("`") if key[0] == "`" else msg(f"frame.col.{key}") for key in columns.split()]
    if rows:
        report.items.append(Table(msg(f"frame.table.{name}"), header, rows))


def _load_row(load: Load, units: str) -> list[Cell]:
    case = msg(f"frame.case.{load.case}")
    if load.group:
        case = msg("frame.case.grouped", case=case, group=load.group)
    if isinstance(load, NodeLoad):
        parts = zip(("Fx", "Fy", "M"), load.forces, (FORCE, FORCE, MOMENT), strict=True)
        text = ", ".join(
            f"{name} = {Amount(value, kind).text(units)}" for name, value, kind in parts if value
        )
        return [load.node, text or "0", "–", "–", case]
    start, end = Amount(load.start, SPAN), Amount(load.end or 0.0, SPAN)
    place = start.text(units) if load.is_point else f"{start.number(units)}–{end.text(units)}"
    way = "down" if load.is_point and load.per != "normal" else load.per
    size = Amount(load.last_value, FORCE if load.is_point else LINE_LOAD).text(units)
    if load.last_value != load.value:
        size = f"{Amount(load.value, LINE_LOAD).number(units)} → {size}"
    return [load.member, size, place, msg(f"frame.per.{way}"), case]


def write_model(report: Report, frame: Frame) -> None:
    report.heading("frame.head.model")
    nodes: list[list[Cell]] = [
        [
            name,
            Amount(x, SPAN),
            Amount(y, SPAN),
            msg(f"frame.support.{frame.supports[name]}") if name in frame.supports else "–",
        ]
        for name, (x, y) in list(frame.nodes.items())[:MAX_ROWS]
    ]
    add_table(report, "nodes", "node `x` `y` support", nodes)
    members: list[list[Cell]] = []
    for member in frame.members[:MAX_ROWS]:
        hinges = [
            node for node, hinged in zip((member.start, member.end), member.hinges, strict=True) if hinged
        ]
        members.append(
            [
                member.name,
                member.start,
                member.end,
                Amount(frame.length(member), SPAN),
                ", ".join(hinges) or "–",
            ]
        )
    add_table(report, "layout", "member from to length hinges", members)
    loads = [_load_row(load, report.voice.units) for load in frame.loads[:MAX_ROWS]]
    add_table(report, "loads", "on load place acting loading", loads)
    if max(len(frame.nodes), len(frame.members), len(frame.loads)) > MAX_ROWS:
        report.note(msg("frame.note.first_rows", shown=MAX_ROWS))
