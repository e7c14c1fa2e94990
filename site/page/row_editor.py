"""The markup of a field that is edited row by row. site/js/row-editor.js fills it from the field's JSON."""

from collections.abc import Sequence
from dataclasses import dataclass

from ecpcore.inputs.fields import Field
from ecpcore.units import Quantity
from ecpcore.words import Voice, first_known
from page.form import control
from page.html import Markup, button, tag, words


@dataclass(frozen=True)
class Cell:
    """Its label is the words `rows.<key>`, or else the key as a symbol; an option's is `rows.<key>.<option>`.

    `words` stands for the key in those names, where a key means something else in another table.
    `kinds` limits it to some options of the cell `kind`, which is not stored: a row is of the first kind
    that has all its keys. `width` is in twelfths of the row.
    """

    key: str
    width: int = 3
    quantity: Quantity | None = None
    signed: bool = False
    options: tuple[str, ...] = ()
    kinds: tuple[str, ...] = ()
    names_from: str = ""
    words: str = ""


def _cell(cell: Cell, voice: Voice) -> Markup:
    name = f"rows.{cell.words or cell.key}"
    label = voice.say(first_known(name) or cell.key)
    if cell.options:
        options = (tag("option", words(voice, f"{name}.{one}"), value=one) for one in cell.options)
        box = tag("select", options, data_cell=cell.key)
    else:
        typing = {"autocomplete": "off", "autocapitalize": "off", "spellcheck": "false", "dir": "ltr"}
        keypad = "decimal" if cell.quantity else None
        names = f"names-{cell.names_from}" if cell.names_from else None
        unit = cell.quantity.label(voice.units) if cell.quantity else ""
        label += f" \u2066({unit})\u2069" if unit else ""
        box = tag(
            "input", type="text", inputmode=keypad, list=names, data_cell=cell.key, aria_label=label, **typing
        )
    if cell.signed:
        flip = button("±", "sign", class_="sign", aria_label=words(voice, "page.sign"), tabindex=-1)
        box = tag("div", flip, box, class_="control", dir="ltr")
    # A label round a sign button would press it.
    return tag(
        "div" if cell.signed else "label",
        tag("span", label),
        box,
        class_=f"cell w{cell.width}",
        data_kinds=" ".join(cell.kinds) or None,
    )


def editor(field: Field, shape: str, cells: Sequence[Cell], voice: Voice) -> Markup:
    """`shape` is the JSON's: a `list` of rows, or by name `rows`, `pairs` (x and y) or single `values`."""
    remove = tag("button", "✕", type="button", class_="remove", aria_label=words(voice, "rows.remove"))
    row = tag("li", tag("div", (_cell(cell, voice) for cell in cells), class_="cells"), remove)
    return tag(
        "div",
        tag("template", row),
        tag("ol"),
        tag("datalist", id=f"names-{field.name}"),
        tag("button", words(voice, f"rows.add.{field.name}"), type="button", class_="add"),
        tag("details", tag("summary", words(voice, "rows.as_text")), control(field, voice)),
        class_="row-editor",
        data_table=field.name,
        data_shape=shape,
    )
