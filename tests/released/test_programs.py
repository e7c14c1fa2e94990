"""Programs written for the release keep working. Expected names and values were recorded from it."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

import charts
from ecpcore import InputError, SolverError, cases, convert_inputs, design

HERE = Path(__file__).parent
EXAMPLES = json.loads((HERE / "examples.json").read_text("utf-8"))
FIELDS = json.loads((HERE / "fields.json").read_text("utf-8"))
COLUMN = {"M": 300, "N": 3000, "b": 300, "fcu": 25, "fy": 360}
PAIRS = [f"{name}={value}" for name, value in COLUMN.items()]


def command(*arguments):
    return subprocess.run(
        [sys.executable, "-m", "ecpcore", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        cwd=HERE.parents[1],
    )


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda example: example["key"])
def test_an_example_keeps_its_status_and_its_result_names(example):
    report = design(example["case"], example["inputs"], example["units"])
    assert report.status == example["status"]
    assert set(example["results"]) <= report.results.keys()
    for name, keys in example["nested"].items():
        rows = report.results[name]
        assert all(set(keys) <= row.keys() for row in (rows.values() if isinstance(rows, dict) else rows))
    assert set(example["figures"]) <= {figure.hook for figure in report.figures}
    if example["section"]:
        assert {"outline", "bars"} <= report.to_dict()["section"].keys()


@pytest.mark.parametrize("case", FIELDS)
def test_each_input_still_takes_what_it_took(case):
    fields = {field.name: field for field in cases.load(case).fields}
    for name, promised in FIELDS[case].items():
        field = fields[name]
        assert promised.get("required") or not field.required, name
        assert "default" not in promised or field.default == promised["default"], name
        for value in (*promised.get("choices", ()), *promised.get("range", ())):
            field.read(value, "si")
    assert not [name for name, field in fields.items() if field.required and name not in FIELDS[case]]


def test_the_python_interface():
    stages = []
    report = design(
        case="compression-bending",
        inputs=COLUMN,
        units="si",
        edition="2018",
        lang="ar",
        progress=lambda stage, fraction: stages.append(fraction),
        suggest=False,
    )
    data = json.loads(json.dumps(report.to_dict(), allow_nan=False))
    assert {
        "status",
        "results",
        "section",
        "answer",
        "failures",
        "warnings",
        "steps",
        "checks",
    } <= data.keys()
    assert (data["status"], data["edition"], data["results"]["t"]) == ("ok", "2018", 1050)
    assert {step["kind"] for step in data["steps"]} <= {"heading", "note", "step", "check", "table"}
    assert all({"demand", "limit", "ok"} <= check.keys() for check in data["checks"])
    assert any({"source", "verified", "clause"} <= step.keys() for step in data["steps"])
    assert charts.render(report.figures[0], report.voice).startswith("<svg")
    assert float(convert_inputs("compression-bending", COLUMN, "si", "tcm")["fcu"]) == 250
    checked = design("capacity", {"section": data["section"], "N": 3000, "Mx": 300, "fcu": 25, "fy": 360})
    assert checked.status == "ok"


def test_the_errors():
    with pytest.raises(InputError) as raised:
        design("compression-bending", COLUMN | {"b": "1,200", "fy": ""})
    assert isinstance(raised.value, ValueError)
    assert (raised.value.field, list(raised.value.by_field())) == ("b", ["b", "fy"])
    assert issubclass(SolverError, ArithmeticError)


def test_the_command_line(tmp_path):
    (tmp_path / "in.json").write_text('{"b": 30, "fcu": 250, "fy": 3600, "N": 1}')
    options = ["--units", "tcm", "--edition", "2001", "--lang", "ar", "--json", "--out", tmp_path]
    done = command("compression-bending", "M=30", "N=300", "--input", tmp_path / "in.json", *options)
    results = json.loads(done.stdout)["results"]
    assert (done.returncode, results["t"], results["route"]) == (0, 100, "compression-failure")
    assert {"1-section.svg", "2-interaction.svg"} <= {path.name for path in tmp_path.iterdir()}
    assert command("compression-bending", *PAIRS, "t=400").returncode == 1
    assert command("compression-bending", *PAIRS, "depth=400").returncode == 2
    assert "fy_stirrup" in command("shear", "--fields").stdout
