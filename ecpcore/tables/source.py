"""Which of a file's tables to take: the columns first, and the others if their members have sizes."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ecpcore.errors import InputError
from ecpcore.inputs.fields import Values
from ecpcore.inputs.numbers import excerpt, tidy
from ecpcore.inputs.reading import unknown_name
from ecpcore.report.model import Report
from ecpcore.tables import MAX_LINES, MAX_ROWS
from ecpcore.tables.blocks import Block, split_blocks
from ecpcore.tables.dialects import dialect_of
from ecpcore.tables.header import Header
from ecpcore.tables.properties import Properties
from ecpcore.tables.property_tables import describes_the_model, read_properties
from ecpcore.tables.reading import ForceTable, read_table, start
from ecpcore.tables.titles import looks_like_header, names_of
from ecpcore.words import msg

# By the title of their labels. A table with none of these comes after the columns and the frames.
_PREFERRED = {"column": 0, "frame": 1, "pier": 3, "beam": 4, "spandrel": 5, "brace": 6, "link": 7}
_UNRANKED = 2
_NO_MEMBERS = frozenset(("link", "sectioncut"))


@dataclass(frozen=True)
class Contents:
    """`offered` names the tables of forces that were not taken, and `unread` those of other things."""

    tables: Sequence[ForceTable]
    offered: Sequence[str]
    unread: Sequence[str]
    properties: Properties
    uses_sizes: bool


def holds_member_forces(cells: Sequence[str]) -> bool:
    return looks_like_header(cells) and not dialect_of(names_of(cells)).refusal


def sheets_named(wanted: str, names: Sequence[str]) -> list[str]:
    """One name, or several between commas."""
    known = {tidy(name).casefold(): name for name in names}
    asked = [tidy(wanted)] if tidy(wanted).casefold() in known else list(map(tidy, wanted.split(",")))
    for name in asked:
        if name.casefold() not in known:
            raise InputError("sheet", unknown_name(name, names))
    return [known[name.casefold()] for name in asked]


def _ranked_forces(blocks: Sequence[Block], values: Values) -> list[Block]:
    """The likeliest first. With no known header it is the first with rows, whose titles may be named."""
    ranked, refusals = [], []
    for block in blocks:
        if found := block.find(looks_like_header):
            names = names_of(found[1][1])
            if refusal := dialect_of(names).refusal:
                refusals.append(refusal)
            else:
                ranked.append(
                    (
                        min((_PREFERRED[name] for name in names if name in _PREFERRED), default=_UNRANKED),
                        block,
                    )
                )
    if ranked:
        return [block for _, block in sorted(ranked, key=lambda pair: pair[0])]
    if refusals and "col_N" not in values:
        raise InputError(blocks[0].field, msg(refusals[0]))
    filled = (block for block in blocks if block.text.strip() and not block.find(describes_the_model))
    return [next(filled, blocks[0])]


def _is_like(block: Block, first: Block) -> bool:
    """Whether it holds members' forces, titled as the first's are. A model's other tables are offered."""
    names, first_names = (
        names_of(found[1][1]) if (found := one.find(looks_like_header)) else [] for one in (block, first)
    )
    return dialect_of(names) is dialect_of(first_names) and _NO_MEMBERS.isdisjoint(names)


def _asked(blocks: Sequence[Block], forces: Sequence[Block], wanted: str) -> list[Block]:
    if wanted.strip() == "*":
        return list(forces)
    if not any(block.sheet for block in blocks) and len(blocks) == 1:
        # The name is left from the workbook that this text once came from.
        return list(forces)
    names = sheets_named(wanted, [name for block in blocks for name in (block.sheet, block.title) if name])
    named = [block for block in blocks if block.sheet in names or block.title in names]
    return [block for block in named if block in forces] or named


def _properties(blocks: Sequence[Block], values: Values, are_needed: bool) -> tuple[Properties, list[Block]]:
    try:
        return read_properties(blocks, values.get("decimal"))
    except InputError:
        if are_needed:
            raise
        return Properties(), []


def first_header(text: str, values: Values, system: str) -> Header:
    return start(_ranked_forces(split_blocks(text, "text"), values)[0], values, system)[0]


def gives_sizes(text: str) -> bool:
    return _properties(split_blocks(text, "text"), {}, are_needed=False)[0].gives_sizes


def _read(block: Block, values: Values, report: Report, is_alone: bool) -> ForceTable:
    try:
        return read_table(block, values, report)
    except InputError as error:
        if is_alone:
            raise
        named = msg("table.in_section", labels=block.name[:60], problem=error.problems[0][1])
        raise InputError(error.field, named) from None


def read_source(
    text: str,
    field: str,
    values: Values,
    report: Report,
    wants_sizes: bool = False,
    is_named: Callable[[ForceTable], bool] | None = None,
) -> Contents:
    """`values` has the user's corrections. `is_named` tells a table that has members with typed sections."""
    if max(text.count("\n"), text.count("\r") // 2) > MAX_LINES or (
        "\n" not in text and text.count("\r") > MAX_LINES
    ):
        raise InputError(field, msg("table.too_many_rows", limit=MAX_ROWS))
    blocks = split_blocks(text, field)
    forces = _ranked_forces(blocks, values)
    properties, described = _properties([one for one in blocks if one not in forces], values, wants_sizes)
    uses_sizes = wants_sizes and properties.gives_sizes
    if "sheet" in values:
        taken = _asked(blocks, forces, values["sheet"])
    else:
        first = forces[0]
        taken = [one for one in forces if one.name == first.name or (uses_sizes and _is_like(one, first))]
    tables, offered = [], []
    for block in (block for block in blocks if block in taken or block in forces):
        may_be_named = is_named is not None and "sheet" not in values
        try:
            table = _read(block, values, report, len(blocks) == 1) if block in taken or may_be_named else None
        except InputError:
            if block in taken:
                raise
            table = None
        if table and (block in taken or (is_named and is_named(table))):
            tables.append(table)
        else:
            offered.append(block.name)
    unread = [excerpt(one.name) for one in blocks if one not in (*forces, *taken, *described)]
    return Contents(tables, offered, unread, properties, uses_sizes)
