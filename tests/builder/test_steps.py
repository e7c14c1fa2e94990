"""The build's checks on what it downloads and writes, and its advice when a step fails."""

import hashlib
import json
import re
import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement

from builder import assemble, packs, pythons, runtime, wheels
from builder.console import BuildError, run
from builder.node import node
from builder.paths import BUILDER, ROOT
from builder.prerender import FLOOR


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


def test_the_tools_are_pinned_inside_the_ranges_that_the_package_takes():
    lines = [line for file in BUILDER.glob("requirements-*.txt") for line in file.read_text().splitlines()]
    pins = [Requirement(line) for line in lines if not line.startswith(("#", "-r"))]
    assert all(re.fullmatch(r"==[\d.]+", str(pin.specifier)) for pin in pins)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = (line for extra in project["optional-dependencies"].values() for line in extra)
    for wanted in map(Requirement, [*project["dependencies"], *extras]):
        assert {limit.operator for limit in wanted.specifier} == {">=", "<"}
        versions = [str(pin.specifier)[2:] for pin in pins if pin.name == wanted.name]
        assert versions
        assert all(version in wanted.specifier for version in versions)


def test_the_tests_take_the_scipy_of_the_page_where_it_installs():
    shipped = json.loads((runtime.PYODIDE / "pyodide-lock.json").read_bytes())["packages"]["scipy"]["version"]
    assert f"scipy=={shipped};" in (BUILDER / "requirements-test.txt").read_text()


@pytest.mark.parametrize("version", [(3, 10, 9), (3, 15, 0)])
def test_another_python_is_stopped_at_once_with_the_reason(version):
    script = (
        f"import runpy, sys; sys.version_info = {version}; runpy.run_path('build.py', run_name='__main__')"
    )
    done = subprocess.run([sys.executable, "-S", "-c", script], capture_output=True, text=True, cwd=ROOT)
    assert (done.returncode, done.stdout) == (1, "")
    assert done.stderr.startswith("Building Qitaa needs 64-bit Python 3.11 to 3.14")


def test_the_docs_name_the_pythons_and_the_browsers_that_are_checked():
    oldest, newest = (".".join(map(str, pythons.VERSIONS[end])) for end in (0, -1))
    assert f"Python {oldest} to {newest}" in (ROOT / "README.md").read_text("utf-8")
    using = (ROOT / "docs/using.md").read_text("utf-8")
    assert all(f"{browser['name']} {browser['version']}" in using for browser in FLOOR)


def test_a_feature_newer_than_the_oldest_browser_is_found(tmp_path):
    (tmp_path / "new.js").write_text(
        "[].toSorted(); AbortSignal.any([]); document.body.append('.toReversed')"
    )
    with pytest.raises(BuildError) as raised:
        node(BUILDER / "floor.mjs", tmp_path)
    assert set(re.findall(r"(\S+) is not in Chrome 109", str(raised.value))) >= {
        ".toSorted",
        "AbortSignal.any",
    }
    assert not re.search("toReversed|append", str(raised.value))


def test_the_runtime_is_rebuilt_when_the_interpreter_or_its_library_changes():
    names = {file.name for file in runtime.recipe()}
    assert names >= {"pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"}


@pytest.mark.parametrize(
    ("old", "new", "reason"),
    [
        ("pyodide\\.asm\\.mjs$", "renamed$", "Pyodide was not patched"),
        ('["var memoryBase=', '["let memoryBase=', "Pyodide has changed"),
        ("dist.core-", "dist.renamed-", "PyScript was not patched"),
        ('["module:import(o)"', '["module:import(renamed)"', "PyScript has changed"),
    ],
)
def test_a_package_that_the_patches_no_longer_fit_stops_the_build(tmp_path, old, new, reason):
    bundler = (BUILDER / "bundle.mjs").read_text("utf-8")
    assert old in bundler
    (tmp_path / "bundle.mjs").write_text(bundler.replace(old, new), "utf-8")
    with pytest.raises(BuildError, match=reason):
        node(tmp_path / "bundle.mjs", tmp_path / "out")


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
