"""The engine and the charts install with pip, and the command line then runs outside the checkout."""

import json
import os
import shutil
import subprocess
import sys

import pytest

from builder.paths import ROOT

pytestmark = pytest.mark.slow

COLUMN = ["compression-bending", "M=300", "N=3000", "b=300", "fcu=25", "fy=360", "--json"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, encoding="utf-8", **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def pip(*arguments):
    # NumPy, Matplotlib and setuptools are this environment's, so the test needs no network.
    return run(sys.executable, "-m", "pip", *arguments, "--no-deps", "--no-index", "--no-build-isolation")


@pytest.fixture(scope="module")
def source(tmp_path_factory):
    """A repository of the files as they are now, committed or not."""
    folder = tmp_path_factory.mktemp("source") / "qitaa"
    left_out = shutil.ignore_patterns(".*", "__pycache__", "node_modules", "dist", "build", "*.egg-info")
    shutil.copytree(ROOT, folder, ignore=left_out)
    identity = ["-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false"]
    for command in (["init"], ["add", "."], [*identity, "commit", "-m", "Test"]):
        run("git", *command, cwd=folder)
    return folder


@pytest.mark.parametrize("way", ["wheel", "git"])
def test_installed_command_line(source, tmp_path, way):
    requirement = f"git+{source.as_uri()}"
    if way == "wheel":
        pip("wheel", source, "--wheel-dir", tmp_path)
        (requirement,) = tmp_path.glob("*.whl")
    target = tmp_path / "installed"
    pip("install", requirement, "--target", target, "--no-compile")
    assert {path.parent.name for path in target.glob("*/__init__.py")} == {"ecpcore", "charts"}

    elsewhere = {"cwd": tmp_path, "env": os.environ | {"PYTHONPATH": str(target)}}
    report = json.loads(run(sys.executable, "-m", "ecpcore", *COLUMN, "--out", "figures", **elsewhere))
    assert report["results"]["t"] == 1000  # The lecture notes' answer.
    assert len(list((tmp_path / "figures").glob("*.svg"))) >= 2
    column = "ecpcore.design('axial', dict(P=900, fcu=25, fy=360))"
    shown = f"import charts.notebook, ecpcore; print(charts.notebook.to_html({column}))"
    assert "<math" in run(sys.executable, "-X", "utf8", "-c", shown, **elsewhere)
    assert json.loads(run(shutil.which("qitaa", path=target / "bin"), *COLUMN, **elsewhere)) == report
