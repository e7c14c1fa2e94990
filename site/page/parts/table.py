"""The table case opens files into its text box, and keeps its reading of them next to the answer."""

import base64
from collections.abc import Mapping
from typing import Any

from ecpcore import cases
from ecpcore.cases.table.case import proposed_combinations
from ecpcore.errors import InputError
from ecpcore.report.model import Progress
from ecpcore.tables.blocks import SHEET_MARK
from ecpcore.tables.files import MAX_BYTES, file_text
from ecpcore.tables.load_cases import listed
from ecpcore.tables.source import gives_sizes
from ecpcore.words import Voice
from page.form import control
from page.html import Markup, join, tag, words
from page.parts import Part

_CORRECTIONS = (
    "col_N",
    "col_Mx",
    "col_My",
    "col_label",
    "compression",
    "force_unit",
    "moment_unit",
    "decimal",
)
_ACCEPTED = ".csv,.tsv,.txt,.xlsx,.xlsm,text/csv,text/comma-separated-values,text/plain"


def _control(name: str, voice: Voice) -> Markup:
    return control(next(field for field in cases.load("table").fields if field.name == name), voice)


def _combinations(voice: Voice) -> Markup:
    return join(
        _control("combinations", voice),
        tag("button", words(voice, "page.table.propose"), type="button", id="table-propose"),
        tag("p", id="table-proposal", role="status"),
    )


def _text_or_file(voice: Voice) -> Markup:
    opener = tag(
        "div",
        tag("button", words(voice, "page.table.open"), type="button", id="table-open"),
        tag("span", id="table-file-name", dir="auto"),
        tag("input", type="file", id="table-file", accept=_ACCEPTED, data_limit=MAX_BYTES, hidden=True),
        class_="open-file",
    )
    return join(opener, _control("text", voice))


def _open(file: Mapping[str, Any], voice: Voice, progress: Progress | None = None) -> dict[str, str]:
    """The new inputs. Corrections made for another table must not bend this one."""
    data, sheet = base64.b64decode(file["base64"]), file["sheet"].strip()
    try:
        text = file_text(data, "text", sheet or None, progress)
    except InputError as error:
        # The sheet's name may be left from the file before.
        if error.field != "sheet" or not file["is_new"]:
            raise
        text, sheet = file_text(data, "text", None, progress), ""
    if not file["is_new"]:
        return {"text": text}
    sizes = "file" if gives_sizes(text) else ""
    return {
        "text": text,
        "sheet": sheet if SHEET_MARK in text else "",
        "sizes": sizes,
        **dict.fromkeys(_CORRECTIONS, ""),
    }


def _propose(inputs: Mapping[str, str], voice: Voice, progress: Progress | None = None) -> dict[str, str]:
    """The proposed lines go under any that are typed already."""
    lines, unplaced = proposed_combinations(inputs, voice)
    typed = [line for line in inputs["combinations"].splitlines() if line.strip()]
    note = [
        words(voice, "page.table.proposed"),
        words(voice, "table.unplaced", names=listed(unplaced)) if unplaced else "",
    ]
    return {"combinations": "\n".join(dict.fromkeys([*typed, *lines])), "note": " ".join(note).strip()}


PART = Part(
    controls={"text": _text_or_file, "combinations": _combinations},
    unfolded={"section": ("shape", ("polygon",))},
    folds={
        "field.concretes": ("concretes",),
        "page.table.cases": ("cases", "combinations", "occupancy"),
        "page.table.corrections": (*_CORRECTIONS, "sheet"),
    },
    omitted=("file",),
    reading=_CORRECTIONS[0],
    actions={"open": _open, "propose": _propose},
)
