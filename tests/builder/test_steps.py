"""The build's checks on what it downloads and writes, and its advice when a step fails."""

import hashlib
import re
import subprocess
import sys
import tomllib

import pytest

from builder import assemble, packs, wheels
from builder.console import BuildError, run
from builder.paths import BUILDER, ROOT


def test_a_wheel_is_kept_only_if_its_hash_is_the_pinned_one(tmp_path, monkeypatch):
    monkeypatch.setattr(wheels, "FOLDER", tmp_path / "kept")
    for name in wheels._pyodide_pins():
        (tmp_path / name).write_bytes(b"something else")
    with pytest.raises(BuildError, match=r"(?s)not the pinned file.*--wheels-from"):
        wheels.fetch(str(tmp_path))
    assert not wheels.FOLDER.exists()
    wheels.keep("a.whl", b"right", hashlib.sha256(b"right").hexdigest())
    assert (wheels.FOLDER / "a.whl").read_bytes() == b"right"


def test_a_source_without_the_wheels_says_what_is_wanted(tmp_path):
    with pytest.raises(BuildError, match=r"(?s)could not be read.*Pyodide \d"):
        wheels.read_from(str(tmp_path), "numpy.whl")


def test_a_failed_tool_shows_its_output_and_the_cure():
    with pytest.raises(BuildError, match=r"(?s)  no route\n.*What to do: Reconnect"):
        run([sys.executable, "-c", "import sys; sys.exit('no ' + 'route')"], "Reconnect.")
    with pytest.raises(BuildError, match="could not be started"):
        run([ROOT / "no-such-tool"], "Install it.")


def test_another_site_is_never_overwritten(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    with pytest.raises(BuildError, match="another site"):
        assemble.write(tmp_path, {"index.html": b"ours"})
    assert (tmp_path / "index.html").read_text() == "mine"


def test_the_front_door_needs_only_the_standard_library():
    done = subprocess.run([sys.executable, "-S", ROOT / "build.py", "--help"], capture_output=True, text=True)
    assert done.returncode == 0
    assert "--serve" in done.stdout


def test_the_tools_are_pinned_to_the_versions_that_the_package_names():
    lines = [line for file in BUILDER.glob("requirements-*.txt") for line in file.read_text().splitlines()]
    pins = {line for line in lines if not line.startswith(("#", "-r"))}
    assert all(re.fullmatch(r"[\w-]+==[\d.]+", pin) for pin in pins)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    assert {
        *project["dependencies"],
        *(pin for extra in project["optional-dependencies"].values() for pin in extra),
    } <= pins


def test_a_module_that_no_trial_imports_still_loads_on_demand():
    used, unused, heavy = (
        f"{packs.PACKAGES}{name}.py" for name in ("numpy/__init__", "numpy/fft/__init__", "scipy/__init__")
    )
    imported = {name: {used} for name in packs.PACKS} | {"scipy": {used, heavy}}
    sorted_files = packs.sort_files([used, unused, heavy, f"{packs.PACKAGES}numpy/tests/a.py"], imported)
    assert {name: paths for name, paths in sorted_files.items() if paths} == {
        "core": [used],
        "spare": [unused],
        "scipy": [heavy],
    }
    assert packs.index(sorted_files) == {
        "numpy.fft": ["charts", "spare"],
        "scipy": ["charts", "spare", "scipy"],
    }
