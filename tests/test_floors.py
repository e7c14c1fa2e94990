"""The engine's floors, as docs/architecture.md draws them."""

import ast
import re
from pathlib import Path

import pytest

ENGINE = Path(__file__).parents[1] / "ecpcore"
# From the ground up. A package may import only from the floors before its own.
FLOORS = [
    {"units", "version"},
    {"words"},
    {"errors"},
    {"report"},
    {"inputs"},
    {"mechanics"},
    {"rules"},
    {"bars"},
    {"drawing"},
    {"sections"},
    {"frames", "tables"},
    {"cases"},
    {"api"},
    {"exercises"},
    {"cli"},
    {"__init__", "__main__"},
]
LEVELS = {name: level for level, names in enumerate(FLOORS) for name in names}
SOURCES = sorted(ENGINE.rglob("*.py"))


def floor_of(path):
    return path.relative_to(ENGINE).parts[0].removesuffix(".py")


def engine_imports(path):
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import | ast.ImportFrom):
            prefix = f"{node.module}." if isinstance(node, ast.ImportFrom) else ""
            names = [prefix + alias.name for alias in node.names]
            yield from (name.split(".")[1] for name in names if name.startswith("ecpcore."))


@pytest.mark.parametrize("floor", sorted(set(map(floor_of, SOURCES))))
def test_a_floor_uses_only_those_below_it(floor):
    upward = [
        (path.name, other)
        for path in SOURCES
        if floor_of(path) == floor
        for other in engine_imports(path)
        if other != floor and LEVELS[other] >= LEVELS[floor]
    ]
    assert upward == []


def test_the_charts_only_print():
    engineering = {"rules", "sections", "tables", "frames", "cases", "api", "exercises"}
    charts = (ENGINE.parent / "charts").rglob("*.py")
    assert [
        (path.name, other) for path in charts for other in engine_imports(path) if other in engineering
    ] == []


def test_only_the_rule_book_knows_an_edition_or_makes_a_source():
    naming = re.compile(
        r"""ECP_20\d\d|["']20(01|18|20)["']|""" r"""\bedition (==|!=|is |in [({])|\b(Source|Rule)[(\[]"""
    )
    others = [
        *SOURCES,
        *(ENGINE.parent / "charts").rglob("*.py"),
        *(ENGINE.parent / "site/page").rglob("*.py"),
    ]
    outside = [
        path for path in others if "rules" not in path.parts and "words" not in (path.stem, path.parent.name)
    ]
    assert [path.name for path in outside if naming.search(path.read_text("utf-8"))] == []
