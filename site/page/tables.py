"""A sheet's tables. A long one can be sorted, and shows one page at a time."""

import json
import re
from collections.abc import Sequence

from ecpcore.report.items import Cell, Link, Table
from ecpcore.report.model import Report
from ecpcore.report.plain import cell_text
from ecpcore.units import Amount
from ecpcore.words import Message, Voice
from page.html import Markup, button, isolated, join, tag, words
from page.links import address

PAGE_ROWS = 50
# Up to here a table is shown whole, so that the printed sheet is complete.
WHOLE_ROWS = 200
SORTABLE_ROWS = 12
_STYLES = {"status.inadequate": "unmet", "status.caution": "advised", "table.state.unchecked": "advised"}
_DIGITS = re.compile(r"\d+")


def _sort_key(cell: Cell, voice: Voice) -> tuple[float, str]:
    if isinstance(cell, Amount):
        return cell.value, ""
    # Padding puts C2 before C10.
    return float("inf"), _DIGITS.sub(lambda digits: digits[0].zfill(12), cell_text(cell, voice).casefold())


def order(table: Table, column: int, voice: Voice) -> Sequence[int]:
    """The rows' numbers, by rising value in one column."""
    # Rows that are made on demand can sort themselves far faster.
    if own := getattr(table.rows, "order", None):
        return list(own(column))
    keys = [_sort_key(row[column], voice) for row in table.rows]
    return sorted(range(len(keys)), key=keys.__getitem__)


def link(target: Link, report: Report, **attributes: object) -> Markup:
    """One that names no case changes the inputs of this design, through the script of its part."""
    if not target.case:
        return button(
            isolated(report.voice, target.text), "set-inputs", data_inputs=json.dumps(dict(target.inputs))
        )
    href = address(target.case, target.inputs, report.voice, report.edition)
    return tag("a", isolated(report.voice, target.text), href=href, **attributes)


def _cell(cell: Cell, report: Report) -> Markup:
    content = link(cell, report) if isinstance(cell, Link) else isolated(report.voice, cell)
    return tag("td", content, class_=_STYLES.get(cell.key) if isinstance(cell, Message) else None)


def _pager(total: int, page: int, voice: Voice) -> Markup:
    last = (total - 1) // PAGE_ROWS
    moves = {"first": 0, "previous": max(0, page - 1), "next": min(last, page + 1), "last": last}
    span = {"first": page * PAGE_ROWS + 1, "last": min(total, (page + 1) * PAGE_ROWS), "total": total}
    return tag(
        "div",
        tag("span", words(voice, "page.rows", **span)),
        (
            button(words(voice, f"page.{name}"), "turn", data_page=to, data_key=name, disabled=to == page)
            for name, to in moves.items()
        ),
        class_="pager",
    )


def render(
    table: Table,
    report: Report,
    page: int = 0,
    column: int | None = None,
    descending: bool = False,
    rising: Sequence[int] | None = None,
) -> Markup:
    """`rising` is the table's `order` by `column`."""
    voice, total = report.voice, len(table.rows)
    numbers = (rising or range(total))[:: -1 if descending else 1]
    if total > WHOLE_ROWS:
        numbers = numbers[page * PAGE_ROWS : (page + 1) * PAGE_ROWS]

    def title(index: int) -> Markup:
        text = isolated(voice, table.header[index])
        sortable = (total >= SORTABLE_ROWS or hasattr(table.rows, "order")) and voice.say(table.header[index])
        direction = None if index != column else "descending" if descending else "ascending"
        content = button(text, "sort", data_column=index, data_key=index) if sortable else text
        return tag("th", content, scope="col", aria_sort=direction)

    head = tag("thead", tag("tr", map(title, range(len(table.header)))))
    body = tag("tbody", (tag("tr", (_cell(cell, report) for cell in table.rows[row])) for row in numbers))
    caption = voice.say(table.caption)
    return join(
        tag("p", caption),
        tag("div", tag("table", head, body, aria_label=caption), class_="scrolls"),
        _pager(total, page, voice) if total > WHOLE_ROWS else None,
    )
