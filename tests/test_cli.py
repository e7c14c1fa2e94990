"""The command line and its exit statuses."""

import json

import pytest

from ecpcore import SolverError, cli, design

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
