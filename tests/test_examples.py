"""Expected values: the published answers, whose sources the fixture names."""

import json

import pytest

from ecpcore import design
from tests.support.examples import EXAMPLES, assert_matches


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["id"])
def test_published_answer(example):
    report = json.loads(
        json.dumps(design(example["case"], example["inputs"], example["units"]).to_dict(), allow_nan=False)
    )
    assert report["status"] == example["status"]
    assert_matches(example, report["results"])
