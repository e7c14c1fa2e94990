"""Sheet items as JSON-ready data and as lines of text."""

from itertools import islice
from typing import Any

from ecpcore.report.formula import Symbol
from ecpcore.report.items import Cell, Check, Heading, Item, Link, Note, Source, Step, Table
from ecpcore.report.notation import Text
from ecpcore.units import format_number
from ecpcore.words import Voice, msg


def compared_amounts(check: Check, voice: Voice) -> tuple[str, str]:
    """Demand and limit, with as many figures as it takes for a breach not to read "1 > 1"."""
    sides = (check.demand, check.limit)
    texts = [voice.say(side) for side in sides]
    if not check.ok and texts[0] == texts[1]:
        texts = [
            text.replace(
                side.number(voice.units), format_number(side.quantity.to_user(side.value, voice.units), 10)
            )
            for text, side in zip(texts, sides, strict=True)
        ]
    return texts[0], texts[1]


def comparison(check: Check, voice: Voice) -> str:
    def named(side: Symbol, amount: str) -> str:
        return f"{Text(voice.units).write(side)} = {amount}" if side.name else amount

    demand, limit = compared_amounts(check, voice)
    return f"{named(check.demand, demand)} {check.sign} {named(check.limit, limit)}"


def cell_text(cell: Cell, voice: Voice) -> str:
    return voice.say(cell.text if isinstance(cell, Link) else cell)


def _source_data(source: Source | None) -> dict[str, Any]:
    return {"source": source.kind, "verified": source.verified, "clause": source.clause} if source else {}


def as_data(item: Item, voice: Voice) -> dict[str, Any]:
    if isinstance(item, Heading):
        return {"kind": "heading", "text": voice.say(item.text)}
    if isinstance(item, Table):
        return {
            "kind": "table",
            "text": voice.say(item.caption),
            "header": [voice.say(title) for title in item.header],
            "rows": [[cell_text(cell, voice) for cell in row] for row in islice(item.rows, item.preview)],
            "row_count": len(item.rows),
        }
    data: dict[str, Any]
    if isinstance(item, Note):
        data = {"kind": "note", "text": voice.say(item.text)}
    elif isinstance(item, Step):
        data = {
            "kind": "step",
            "text": voice.say(item.why) if item.why else "",
            "symbol": Text(voice.units).write(item.answer),
            "working": item.working(Text, voice.units),
            "value": item.answer.quantity.to_user(item.answer.value, voice.units),
            "unit": item.answer.quantity.label(voice.units),
        }
    else:
        data = {
            "kind": "check",
            "text": voice.say(item.text),
            "demand": item.demand.quantity.to_user(item.demand.value, voice.units),
            "limit": item.limit.quantity.to_user(item.limit.value, voice.units),
            "unit": item.demand.quantity.label(voice.units),
            "ok": item.ok,
            "advisory": item.advisory,
        }
    return data | _source_data(item.source)


def source_mark(source: Source | None, voice: Voice) -> str:
    """What the sheet prints beside a rule: its clause, a caution, both or nothing; or that it is ours."""
    if source is None:
        return ""
    if source.kind == "choice":
        return voice.say(msg("sheet.own_choice"))
    if source.verified:
        return source.clause
    return voice.say(
        msg("sheet.unverified_clause", clause=source.clause) if source.clause else msg("sheet.unverified")
    )


def as_lines(item: Item, voice: Voice) -> list[str]:
    if isinstance(item, Heading):
        return ["", voice.say(item.text)]
    if isinstance(item, Table):
        data = as_data(item, voice)
        rows = [data["header"], *data["rows"]]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        body = ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
        if len(data["rows"]) < data["row_count"]:
            body.append(voice.say(msg("sheet.more_rows", count=data["row_count"] - len(data["rows"]))))
        return [f"  {data['text']}", *(f"    {line}" for line in body)]
    mark = source_mark(item.source, voice)
    tail = f"  [{mark}]" if mark else ""
    if isinstance(item, Note):
        return [f"  {voice.say(item.text)}{tail}"]
    if isinstance(item, Check):
        return [f"  {'✓' if item.ok else '✗'} {voice.say(item.text)}: {comparison(item, voice)}{tail}"]
    parts = [Text(voice.units).write(item.answer), *item.working(Text, voice.units), voice.say(item.answer)]
    return [*([f"  {voice.say(item.why)}"] if item.why else []), f"    {' = '.join(parts)}{tail}"]
