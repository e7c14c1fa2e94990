"""The worked examples and their published answers."""

import json
from pathlib import Path

import pytest

from ecpcore.cases import NAMES

FILES = [Path(__file__).parents[1] / "fixtures" / name for name in ("examples.json", "members.json")]
ALL = [example for file in FILES for example in json.loads(file.read_text("utf-8"))["examples"]]
EXAMPLES = [example for example in ALL if example["case"] in NAMES]
LISTS = ("M_supports", "M_spans")


def expectations(example):
    """(result name, published value, relative tolerance) for each published answer."""
    for name, value in example["expect"].items():
        has_own_tolerance = isinstance(value, list) and name not in LISTS
        yield (name, *value) if has_own_tolerance else (name, value, example["tolerance"])


def assert_matches(example, results):
    for name, value, tolerance in expectations(example):
        expected = value if isinstance(value, str) else pytest.approx(value, rel=tolerance)
        assert results[name] == expected, name
