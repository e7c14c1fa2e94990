"""The command line and its exit statuses."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from ecpcore import SolverError, cases, cli, design
from ecpcore.report.xlsx import to_xlsx

BEAM = ["flexure", "M=180", "b=250", "t=600", "fcu=25", "fy=360"]


def test_json_is_the_report(capsys):
    assert cli.main([*BEAM, "--json", "--edition", "2018"]) == 0
    inputs = dict(pair.split("=") for pair in BEAM[1:])
    assert json.loads(capsys.readouterr().out) == design("flexure", inputs, edition="2018").to_dict()


def test_the_sheet_in_tonnes_and_centimetres(capsys):
    assert cli.main(["flexure", "--units", "tcm", "M=6", "b=25", "t=45", "fcu=225", "fy=3600"]) == 0
    sheet = capsys.readouterr().out
    assert "11 × 25 × 40/3600" in sheet
    assert "responsible engineer" in sheet


def test_inadequate_is_1(capsys):
    assert cli.main([*BEAM[:1], "M=900", *BEAM[2:]]) == 1
    assert "A size that works" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("extra", "field"),
    [("fcu=30", "fcu"), ("cover", "cover"), ("depth=5", "depth"), ("--input=/", "--input")],
)
def test_bad_input_is_2(extra, field, capsys):
    assert cli.main([*BEAM, extra]) == 2
    printed = capsys.readouterr()
    assert (printed.out, printed.err.startswith(f"{field}: ")) == ("", True)


def test_a_solver_failure_is_no_verdict(monkeypatch, capsys):
    def fail(*arguments):
        raise SolverError("stuck")

    monkeypatch.setattr(cli, "design", fail)
    assert cli.main(BEAM) == 3
    assert capsys.readouterr().out == ""


def test_inputs_from_a_file_and_figures_to_a_folder(tmp_path):
    (tmp_path / "in.json").write_text('{"b": 250, "t": 600, "fcu": 25, "fy": 360}')
    assert cli.main(["flexure", "M=180", "--input", str(tmp_path / "in.json"), "--out", str(tmp_path)]) == 0
    assert sorted(path.name for path in tmp_path.glob("*.svg")) == ["1-section.svg", "2-strain.svg"]


def test_fields_are_listed_with_their_ranges(capsys):
    assert cli.main(["shear", "--fields"]) == 0
    assert "10 to 100\u00a0MPa; required" in capsys.readouterr().out


def without(package, monkeypatch):
    """As after a plain `pip install .`."""
    for name in [package, *(name for name in sys.modules if name.startswith(f"{package}."))]:
        monkeypatch.setitem(sys.modules, name, None)
    for name in [name for name in sys.modules if name.startswith(("ecpcore.", "charts.")) and "dxf" in name]:
        monkeypatch.delitem(sys.modules, name)


def test_a_missing_extra_gets_one_line_and_the_other_files_are_still_written(monkeypatch, capsys, tmp_path):
    example = cases.load("continuous-beam").examples[0]
    (tmp_path / "in.json").write_text(json.dumps(dict(example.inputs)))
    without("ezdxf", monkeypatch)
    command = ["continuous-beam", "--units", example.units, "--input", str(tmp_path / "in.json")]
    assert cli.main([*command, "--out", str(tmp_path)]) == 0
    printed = capsys.readouterr()
    assert printed.err == "This needs ezdxf, which is not installed. Run: python -m pip install ezdxf\n"
    assert "responsible engineer" in printed.out
    assert {path.suffix for path in tmp_path.iterdir()} == {".json", ".svg", ".csv", ".xlsx"}


def test_a_workbook_is_read_without_an_extra(monkeypatch, tmp_path):
    (tmp_path / "forces.xlsx").write_bytes(to_xlsx([["N", "Mx"], [1000, 100]]))
    command = ["table", f"file={tmp_path / 'forces.xlsx'}", "b=300", "t=600", "bars=8T16", "fcu=25", "fy=360"]
    without("openpyxl", monkeypatch)
    assert cli.main(command) == 0


@pytest.mark.parametrize("fault", [ZeroDivisionError(), MemoryError(), ModuleNotFoundError(name="ecpcore.x")])
def test_no_fault_exits_as_inadequate(monkeypatch, capsys, fault):
    def fail(*arguments):
        raise fault

    monkeypatch.setattr(cli, "design", fail)
    assert cli.main(BEAM) == 5
    assert capsys.readouterr().err.endswith("Please report it with these inputs.\n")


def test_a_reader_that_stops_early_leaves_the_verdict_as_the_status():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "ecpcore", *BEAM]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, cwd=Path(__file__).parents[1])
    os.close(writing)
    assert (done.returncode, done.stderr) == (0, b"")


def test_a_python_without_numpy_is_told_to_install_it():
    command = [sys.executable, "-S", "-m", "ecpcore", "axial", "P=1000", "fcu=25", "fy=360"]
    ran = subprocess.run(command, cwd=Path(cli.__file__).parents[1], capture_output=True, text=True)
    assert (ran.returncode, ran.stdout) == (4, "")
    assert ran.stderr == "This needs numpy, which is not installed. Run: python -m pip install numpy\n"
