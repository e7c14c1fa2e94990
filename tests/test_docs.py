"""The generated pages are current, and every link in the docs leads somewhere."""

import re

import pytest

from docs import generate

PAGES = [generate.DOCS.parent / "README.md", *sorted(generate.DOCS.glob("*.md"))]


def test_generated_pages_are_current():
    stale = [path.name for path, text in generate.pages().items() if path.read_text("utf-8") != text]
    assert not stale, "run: python -m docs.generate"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
