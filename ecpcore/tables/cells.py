"""A table's load cells as numbers, with its decimal sign told from the table as a whole."""

import math
import re
from collections.abc import Sequence

import numpy as np

from ecpcore.errors import InputError
from ecpcore.inputs.numbers import excerpt, read_number, tidy
from ecpcore.mechanics.shape import Array
from ecpcore.words import msg

# 1,200 and 1.200 mean 1200 or 1.2, by the table's decimal sign.
_EITHER = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_SURE_SIGN = re.compile(r"[^.,]*([.,])[^.,]*|.*,[^.,]*(\.)\d*|.*\.[^.,]*(,)\d*")
_LONGEST_CELL = 100
_SIGNS = {"point": ".", "comma": ","}


def _plain(cells: Sequence[str]) -> Array | None:
    """The quick way, for cells that Python reads as they are."""
    try:
        return None if "_" in "".join(cells) else np.array(list(map(float, cells)))
    except ValueError:
        return None


def _decimal_sign(cells: Sequence[str]) -> str | None:
    """The one sign that the unambiguous cells use; "" if they show none, None if they show both."""
    sure = (_SURE_SIGN.fullmatch(cell) for cell in cells if not _EITHER.fullmatch(cell))
    signs = {found[found.lastindex or 0] for found in sure if found}
    return None if len(signs) > 1 else signs.pop() if signs else ""


def _number(cell: str) -> float:
    if cell.startswith("(") and cell.endswith(")"):
        cell = f"-{cell[1:-1]}"
    try:
        return read_number("", cell.replace("'", " ").replace("’", " "))
    except InputError:
        return math.nan


def read_cells(cells: Sequence[str], rows: Sequence[int], decimal: str | None, semicolons: bool) -> Array:
    """NaN marks a cell that is no number. `rows` numbers the table's rows, which share the cells equally."""
    dots_may_group = decimal == "comma" or (semicolons and decimal is None)
    if not dots_may_group and (numbers := _plain(cells)) is not None:
        return numbers
    cleaned = [tidy(cell) if len(cell) <= _LONGEST_CELL else "?" for cell in cells]
    sign = _SIGNS[decimal] if decimal else _decimal_sign(cleaned)
    for index, cell in enumerate(cleaned):
        if found := _EITHER.fullmatch(cell):
            if not sign and (found[1] == "," or semicolons or sign is None):
                row = rows[index * len(rows) // len(cells)]
                raise InputError("decimal", msg("table.ambiguous", row=row, value=excerpt(cell)))
            cleaned[index] = (
                cell.replace(",", ".") if found[1] == (sign or ".") else cell.replace(found[1], "")
            )
    numbers = _plain([cell.replace(",", ".") for cell in cleaned])
    return np.array(list(map(_number, cleaned))) if numbers is None else numbers
