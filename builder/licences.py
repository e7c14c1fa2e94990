"""The licences of what the site ships."""

import json
from pathlib import Path

from builder.paths import BUILDER, NODE_MODULES

_PREFACE = """Qitaa's page includes the works below, each under its own licence.

Python and its packages are compiled to bytecode, with unused modules left out. Pyodide is changed to
restore shared libraries, and PyScript to start a classic worker. The fonts are subset. Pyodide's source is
at https://github.com/pyodide/pyodide."""
_FROM_NPM = (
    *("@pyscript/core", "polyscript", "coincident"),
    *("@fontsource/ibm-plex-sans-arabic", "@fontsource/stix-two-math", "@fontsource/stix-two-text"),
)


def text(runtime: Path) -> str:
    # These packages come without their licence's text.
    found = {file.stem: file.read_text("utf-8") for file in sorted((BUILDER / "licence_texts").iterdir())}
    found |= {name: (NODE_MODULES / name / "LICENSE").read_text("utf-8") for name in _FROM_NPM}
    found |= json.loads((runtime / "licences.json").read_bytes())
    return "\n\n".join([_PREFACE, *(f"{'=' * 40}\n{name}\n\n{licence}" for name, licence in found.items())])
