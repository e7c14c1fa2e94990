"""The table case opens files into its text box, and keeps its reading of them next to the answer."""

import base64
from collections.abc import Mapping

from ecpcore import cases
from ecpcore.tables.files import MAX_BYTES, file_text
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


def _text_or_file(voice: Voice) -> Markup:
    text = next(field for field in cases.load("table").fields if field.name == "text")
    opener = tag(
        "div",
        tag("button", words(voice, "page.table.open"), type="button", id="table-open"),
        tag("span", id="table-file-name", dir="auto"),
        tag("input", type="file", id="table-file", accept=_ACCEPTED, data_limit=MAX_BYTES, hidden=True),
        class_="open-file",
    )
    return join(opener, control(text, voice))


def _open(file: Mapping[str, str], voice: Voice) -> dict[str, str]:
    """The new inputs. Corrections made for another table must not bend this one."""
    text = file_text(base64.b64decode(file["base64"]), "text", file["sheet"].strip() or None)
    return {"text": text, **dict.fromkeys(_CORRECTIONS, "")}


PART = Part(
    controls={"text": _text_or_file},
    unfolded={"section": ("shape", ("polygon",))},
    folds={"page.table.corrections": (*_CORRECTIONS, "sheet")},
    omitted=("file",),
    reading=_CORRECTIONS[0],
    actions={"open": _open},
)
