"""A case's form, generated from its fields."""

from dataclasses import replace

from ecpcore.cases import Case
from ecpcore.inputs.fields import Choice, Field, Nested, Number, Text
from ecpcore.inputs.grades import Grade
from ecpcore.inputs.numbers import typed
from ecpcore.units import COUNT
from ecpcore.words import Voice, first_known, msg
from page import parts
from page.html import Markup, button, join, sentence, tag, words
from page.sketches.pen import condition

_SHORT_SAMPLE = 12
# The most letters that a list shows whole in half a row.
_SHORT_CHOICE = 14
_AS_TYPED = {"autocomplete": "off", "autocapitalize": "off", "autocorrect": "off", "spellcheck": "false"}


def symbol(name: str) -> Markup:
    base, _, subscript = name.partition("_")
    return tag("var", base, tag("sub", subscript) if subscript else None, dir="ltr")


def _number(field: Number, voice: Voice, common: dict[str, object]) -> Markup:
    if field.default is not None:
        hint = typed(field.quantity.to_user(field.read(field.default, "si"), voice.units))
    else:
        hint = "" if field.required else words(voice, "page.optional")
    keypad = "numeric" if field.quantity is COUNT else "decimal"
    # A phone's decimal keypad has no minus key, and no slash.
    flip = button("±", "sign", class_="sign", aria_label=words(voice, "page.sign"), tabindex=-1)
    slash = button("/", "slash", class_="sign slash", aria_label=words(voice, "page.slash"), tabindex=-1)
    return tag(
        "div",
        flip if field.low < 0 else None,
        slash if isinstance(field, Grade) else None,
        tag(
            "input",
            type="text",
            inputmode=keypad,
            enterkeyhint="next",
            placeholder=hint,
            **common,
            **_AS_TYPED,
        ),
        tag("span", field.quantity.label(voice.units), class_="unit", id=f"unit-{field.name}"),
        class_="control",
        dir="ltr",
    )


def _choice(field: Choice, voice: Voice, common: dict[str, object]) -> Markup:
    default = "" if field.default is None else field.read(field.default, "si")
    options = [tag("option", voice.say(field.shown(choice)), value=choice) for choice in field.choices]
    usual = msg("page.choose" if field.required else "page.automatic")
    blank = tag("option", voice.say(first_known(f"page.blank.{field.name}") or usual), value="")
    return tag("select", None if default else blank, options, data_default=default, **common)


def control(field: Field, voice: Voice) -> Markup:
    """The generated input for a field."""
    described = [
        f"{part}-{field.name}" for part in ("unit", "about") if part != "unit" or isinstance(field, Number)
    ]
    common: dict[str, object] = {
        "name": field.name,
        "id": f"field-{field.name}",
        "aria_describedby": " ".join(described),
        "aria_required": "true" if field.required else None,
    }
    if isinstance(field, Number):
        return _number(field, voice, common)
    if isinstance(field, Choice):
        return _choice(field, voice, common)
    assert isinstance(field, Text | Nested)
    common |= {"placeholder": field.sample, "dir": "ltr", **_AS_TYPED}
    if field.multiline if isinstance(field, Text) else len(field.sample) > 30:
        return tag("textarea", rows=4, **common)
    return tag("input", type="text", enterkeyhint="next", **common)


def _is_wide(case: Case, field: Field, voice: Voice) -> bool:
    """Long text takes a whole row, and so does a choice that decides which fields follow."""
    if isinstance(field, Text | Nested):
        return isinstance(field, Nested) or field.multiline or len(field.sample) > _SHORT_SAMPLE
    if isinstance(field, Choice):
        longest = max(len(voice.say(field.shown(choice))) for choice in field.choices)
        if longest > _SHORT_CHOICE:
            return True
    return any(other.only_if and other.only_if[0] == field.name for other in case.fields)


def _row(case: Case, field: Field, voice: Voice) -> Markup:
    own = parts.load(case.name).controls.get(field.name)
    help_text = field.help(case.name)
    mark = symbol(field.symbol) if isinstance(field, Number) and field.symbol else None
    return tag(
        "div",
        tag(
            "label", voice.say(field.label(case.name)), mark and ("\u00a0", mark), for_=f"field-{field.name}"
        ),
        own(voice) if own else control(field, voice),
        tag(
            "div",
            tag("p", class_="error", id=f"error-{field.name}"),
            tag("p", sentence(voice, help_text), class_="help") if help_text else None,
            id=f"about-{field.name}",
        ),
        class_="field wide" if own or _is_wide(case, field, voice) else "field",
        data_field=field.name,
        data_if=condition(field.only_if),
        data_implies=field.name in parts.load(case.name).unfolded,
    )


def _caption_row(name: str, voice: Voice) -> Markup:
    return tag(
        "div",
        tag("label", voice.say(msg(f"page.{name}")), for_=name),
        tag("input", type="text", id=name, name=name, maxlength=200, dir="auto", autocomplete="off"),
        class_="field wide",
    )


def _fold(title: str, rows: Markup) -> Markup:
    return tag("details", tag("summary", title), tag("div", rows, class_="fields"))


def form(case: Case, voice: Voice) -> Markup:
    part = parts.load(case.name)
    folds: dict[str, list[Markup]] = {title: [] for title in ("", *part.folds, "page.more")}
    for field in (field for field in case.fields if field.name not in part.omitted):
        if field.name in part.unfolded:
            field = replace(field, advanced=False, only_if=part.unfolded[field.name])
        own = (title for title, names in part.folds.items() if field.name in names)
        folds[next(own, "page.more" if field.advanced else "")].append(_row(case, field, voice))
    folds["page.title_block"] = [_caption_row(name, voice) for name in ("sheet.project", "sheet.member")]
    return tag(
        "form",
        tag("div", folds.pop(""), class_="fields"),
        (_fold(words(voice, title), join(rows)) for title, rows in folds.items() if rows),
        novalidate=True,
        aria_label=words(voice, "page.inputs"),
    )
