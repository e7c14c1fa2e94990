"""The views that need no calculation: the frame round every page, home, a case's page and My designs."""

from ecpcore import cases, convert_inputs
from ecpcore.api import EDITIONS
from ecpcore.cases import Case, Example
from ecpcore.units import SYSTEMS
from ecpcore.version import VERSION
from ecpcore.words import LANGUAGES, Voice
from page import extras, parts, sketches
from page.form import form
from page.html import Child, Markup, button, join, tag, words
from page.links import address, as_typed

_GROUPS = {
    "check": ("capacity", "table", "anchorage", "deflection", "cracking"),
    "columns": ("axial", "compression-bending", "biaxial", "circular", "spiral", "chart-book"),
    "beams": ("flexure", "tension-bending", "shear", "torsion"),
    "slabs": ("slab", "punching", "footing"),
}
_LAST_GROUP = "structures"


def example_inputs(case: Case, example: Example, units: str) -> dict[str, str]:
    return as_typed(convert_inputs(case.name, example.inputs, example.units, units))


def _examples(case: Case, voice: Voice) -> Markup:
    def link(example: Example) -> Markup:
        target = address(case.name, example_inputs(case, example, voice.units), voice)
        return tag("a", words(voice, f"example.{example.key}"), href=target, data_example=True)

    return tag("ul", (tag("li", link(example)) for example in case.examples), class_="examples")


def _option(name: str, option: str, voice: Voice) -> str:
    if name == "edition":
        return words(voice, "page.edition.named", year=option)
    return words(voice, f"page.{name}.{option}")


def _setting(name: str, options: tuple[str, ...], voice: Voice) -> Markup:
    return tag(
        "select",
        (tag("option", _option(name, option, voice), value=option) for option in options),
        name=name,
        data_setting=True,
        aria_label=words(voice, f"page.{name}"),
    )


def header(voice: Voice) -> Markup:
    name = join(tag("span", "Qitaa", lang="en"), tag("span", "قطاع", lang="ar"))
    settings = {"units": SYSTEMS, "edition": EDITIONS, "lang": LANGUAGES}
    return join(
        tag("a", name, href="#/", class_="brand"),
        tag("a", words(voice, "page.designs"), href="#/designs", class_="to-designs"),
        tag("div", (_setting(name, options, voice) for name, options in settings.items()), class_="settings"),
    )


def footer(voice: Voice) -> Markup:
    return join(
        tag("p", data_offline="waiting"),
        tag(
            "p",
            tag("a", words(voice, "page.one_file"), href="qitaa.html", download=True, data_action="one-file"),
            button(words(voice, "page.licences"), "licences", class_="link"),
            tag("span", f"Qitaa {VERSION}", dir="ltr"),
        ),
    )


def _card(name: str, key: str, voice: Voice, more: Child = None) -> Markup:
    title = tag("h3", tag("a", words(voice, key), href=f"#/{name}"))
    top = tag("div", sketches.for_card(name), title, tag("p", words(voice, f"{key}.about")), class_="top")
    return tag("article", top, more, class_="card")


def home(voice: Voice) -> Markup:
    groups: dict[str, list[Markup]] = {group: [] for group in (*_GROUPS, _LAST_GROUP)}
    for name in cases.NAMES:
        group = next((group for group, names in _GROUPS.items() if name in names), _LAST_GROUP)
        groups[group].append(_card(name, f"case.{name}", voice, _examples(cases.load(name), voice)))
    groups[_LAST_GROUP] += [_card(name, f"extra.{name}", voice) for name in extras.NAMES]
    return join(
        tag("h1", words(voice, "page.tagline"), tabindex=-1),
        tag("p", words(voice, "page.about"), class_="lede"),
        tag("p", tag("a", class_="button"), id="resume", hidden=True),
        (
            tag("section", tag("h2", words(voice, f"page.group.{group}")), tag("div", cards, class_="cards"))
            for group, cards in groups.items()
            if cards
        ),
    )


def _tools(voice: Voice) -> Markup:
    actions = (button(words(voice, f"page.{action}"), action) for action in ("share", "save", "print"))
    return tag("div", actions, class_="tools")


def case_page(case: Case, voice: Voice) -> Markup:
    live = parts.load(case.name).live
    drawing = tag(
        "div", None if live else sketches.for_form(case.name, voice), id="sketch", data_live=bool(live)
    )
    examples = tag("details", tag("summary", words(voice, "page.examples")), _examples(case, voice))
    return join(
        tag(
            "div",
            tag("h1", words(voice, f"case.{case.name}"), tabindex=-1),
            tag("p", words(voice, f"case.{case.name}.about"), class_="lede"),
            _tools(voice),
            class_="heading",
        ),
        tag("dl", id="title-block"),
        button(
            tag("span", id="brief", role="status"),
            "to-answer",
            class_="brief",
            data_edit=words(voice, "page.edit"),
        ),
        tag(
            "div",
            tag("div", drawing, form(case, voice), examples, class_="inputs"),
            tag("div", id="result"),
            class_="case",
            data_case=case.name,
        ),
    )


def _book_form(voice: Voice) -> Markup:
    def box(name: str, label: str) -> Markup:
        typed = tag("input", type="text", id=name, maxlength=200, dir="auto")
        return tag("div", tag("label", words(voice, label), for_=name), typed, class_="field")

    choose = (button(words(voice, f"page.book.{which}"), f"choose-{which}") for which in ("all", "none"))
    boxes = (box("book-project", "page.sheet.project"), box("book-author", "page.book.author"))
    waiting = (
        tag("span", id="book-stage", role="status"),
        tag("progress", aria_labelledby="book-stage"),
        button(words(voice, "js.cancel"), "cancel-book"),
    )
    return tag(
        "form",
        tag("h2", words(voice, "page.book")),
        tag("p", words(voice, "page.book.about"), class_="help"),
        tag("div", choose, class_="tools"),
        tag("div", boxes, class_="fields"),
        tag("button", words(voice, "page.book.make"), id="make-book", class_="primary"),
        tag("div", waiting, id="book-progress", hidden=True),
        id="book-form",
        hidden=True,
    )


def designs_page(voice: Voice) -> Markup:
    return join(
        tag("h1", words(voice, "page.designs"), tabindex=-1),
        tag("p", words(voice, "page.designs.about"), class_="lede"),
        tag(
            "div",
            (button(words(voice, f"page.{action}"), action) for action in ("export", "import")),
            class_="tools",
        ),
        tag("input", type="file", id="import-file", accept=".json,application/json", hidden=True),
        tag("ul", id="designs"),
        _book_form(voice),
        tag(
            "form",
            tag("label", words(voice, "page.paste_link"), for_="pasted-link"),
            tag("input", type="text", id="pasted-link", dir="ltr", autocomplete="off", placeholder="#/…"),
            tag("button", words(voice, "page.open")),
            id="open-link",
            class_="one-line",
        ),
    )


def missing_page(voice: Voice) -> Markup:
    return join(
        tag("h1", words(voice, "page.missing"), tabindex=-1),
        tag("p", words(voice, "page.missing.about"), class_="lede"),
        tag("p", tag("a", words(voice, "page.all_cases"), href="#/", class_="button")),
    )


def everything(voice: Voice) -> dict[str, object]:
    """What the script needs to show any page, before Python has loaded."""
    loaded = [cases.load(name) for name in cases.NAMES]
    return {
        "header": header(voice),
        "footer": footer(voice),
        "home": home(voice),
        "designs": designs_page(voice),
        "missing": missing_page(voice),
        "cases": {
            case.name: {
                "title": words(voice, f"case.{case.name}"),
                "html": case_page(case, voice),
                "example": example_inputs(case, case.examples[0], voice.units),
            }
            for case in loaded
        },
    }
