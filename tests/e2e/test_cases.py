"""Every published example, and every case's own examples with their figures, run by Python in the page."""

import pytest

from ecpcore import cases, design
from ecpcore.words import Voice
from page.links import address, as_typed
from tests.e2e.app import COLUMN
from tests.support.examples import EXAMPLES, assert_matches


def test_a_link_gives_the_column_its_drawings_and_its_sheet(app):
    assert app.open(COLUMN) == "done"
    # The size is the lecture notes' answer.
    assert app.result("t") == 1000
    assert "300 × 1000" in app.text(".answer")
    assert 0 < app.result("utilisation") <= 1
    for hook in ("section", "interaction"):
        assert app.page.locator(f'figure[data-chart="{hook}"] svg path').count() > 3
    assert app.page.locator(".sheet math mfrac").count() > 3
    assert "responsible engineer" in app.text(".footnotes")


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["id"])
def test_published_example(app, example):
    assert app.open(address(example["case"], example["inputs"], Voice(example["units"]))) == "done"
    assert app.page.get_attribute(".answer", "data-status") == example["status"]
    assert_matches(example, {name: app.result(name) for name in example["expect"]})
    assert app.page.locator("figure svg").count() == app.page.locator("figure").count()


@pytest.mark.parametrize("name", cases.NAMES)
def test_own_examples_match_the_engine_and_draw_every_figure(app, name):
    for number, example in enumerate(cases.load(name).examples):
        voice, edition = Voice(example.units, ("en", "ar")[number % 2]), ("2001", "2018")[number // 2 % 2]
        report = design(name, as_typed(example.inputs), voice.units, edition, voice.lang)
        assert app.open(address(name, example.inputs, voice, edition)) == "done"
        shown = app.page.eval_on_selector_all(
            "[data-result]",
            "all => Object.fromEntries(all.map(one => [one.dataset.result, one.dataset.value]))",
        )
        for result, value in report.results.items():
            if isinstance(value, int | float) and not isinstance(value, bool):
                assert float(shown[result]) == pytest.approx(value, rel=1e-6, abs=1e-6), (example.key, result)
        assert app.page.locator("figure svg").count() == len(report.figures)
