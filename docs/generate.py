"""Writes the pages that come from the engine. Run it after changing a case or a rule."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from docs.rule_tables import rules_page
from ecpcore import cases, design
from ecpcore.inputs.describe import accepted
from ecpcore.units import format_number
from ecpcore.words import Voice, msg

DOCS = Path(__file__).parent
_FIXTURES = DOCS.parent / "tests" / "fixtures"
_EXAMPLES = ("examples.json", "members.json")
_MADE_BY = "Made by `python -m docs.generate`; a test fails when it is out of date."


def _row(*cells: object) -> str:
    return "| " + " | ".join(str(cell).replace("|", "\\|").replace("\u00a0", " ") for cell in cells) + " |"


def inputs_page() -> Iterator[str]:
    voice = Voice()
    yield "# Inputs\n"
    yield f"Every case's inputs and ranges, in SI units. {_MADE_BY}"
    for name in cases.NAMES:
        yield f"\n## `{name}`\n\n{voice.say(msg(f'case.{name}.about'))}\n"
        yield "| Name | Meaning | Accepts |\n|---|---|---|"
        for field in cases.load(name).fields:
            meaning = ". ".join(voice.say(text) for text in (field.label(name), field.help(name)) if text)
            yield _row(f"`{field.name}`", meaning, accepted(field, voice))


def _comparisons(example: dict[str, Any]) -> Iterator[tuple[str, str, str, str]]:
    report = design(example["case"], example["inputs"], example["units"])
    results = report.results
    pairs: list[tuple[str, Any, Any, Any]] = []
    if example.get("status_is_published", True):
        pairs.append(("status", example["status"], report.status, None))
    for name, published in example["expect"].items():
        ours, value = results[name], report.values[name]
        if isinstance(ours, list):
            pairs += [
                (f"{name}[{i}]", *parts) for i, parts in enumerate(zip(published, ours, value, strict=True))
            ]
        else:
            pairs.append((name, published[0] if isinstance(published, list) else published, ours, value))
    for name, published, ours, value in pairs:
        if isinstance(published, str):
            yield name, published, ours, "same" if published == ours else "**differs**"
        else:
            unit = value.quantity.label(example["units"]) if hasattr(value, "quantity") else ""
            difference = round(100 * (ours / published - 1), 2) + 0.0
            yield (
                f"{name} ({unit})" if unit else name,
                f"{published:g}",
                format_number(ours),
                f"{difference:+.2f}%",
            )


def validation_page() -> Iterator[str]:
    yield "# Published answers beside ours\n"
    yield f"All under the 2001 edition. {_MADE_BY}\n"
    yield "The larger differences are values of ρ that the notes read by eye from printed charts, and the"
    yield "areas that follow: see [the method](method.md#where-the-hand-method-and-the-proof-part)."
    files = (json.loads((_FIXTURES / name).read_text("utf-8")) for name in _EXAMPLES)
    for example in (example for file in files for example in file["examples"]):
        shown = {name: "…" if name == "section" else value for name, value in example["inputs"].items()}
        inputs = " ".join(f"{name}={value}".replace(" ", "") for name, value in shown.items())
        yield f"\n## {example['id']}\n"
        yield f"{example['source']}. `{example['case']} {inputs} --units {example['units']}`\n"
        if "remark" in example:
            yield f"{example['remark']}\n"
        yield "| Result | Published | Qitaa | Difference |\n|---|--:|--:|--:|"
        yield from (_row(*cells) for cells in _comparisons(example))


def pages() -> dict[Path, str]:
    return {
        DOCS / "inputs.md": "\n".join(inputs_page()) + "\n",
        DOCS / "rules.md": "\n".join(rules_page(_MADE_BY)) + "\n",
        DOCS / "validation.md": "\n".join(validation_page()) + "\n",
    }


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, "utf-8", newline="\n")
